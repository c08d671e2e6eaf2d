//! Places on a grid, with neighbours near each other. A game's world has no geometry, so one is made up.

use crate::format::mix;

/// The columns between two labels, which a way needs to show or to pass.
pub const GAP: usize = 3;
/// Swaps tried for each place, and in all. More made no visible difference on twenty places.
const SWAPS_A_PLACE: usize = 3_000;
const MOST_SWAPS: usize = 300_000;
/// What a swap may add to the cost at first: about that of one way over two cells.
const FIRST_THRESHOLD: usize = 60;

pub struct Grid<'a> {
    pub columns: usize,
    pub rows: usize,
    /// The width of a column.
    pub pitch: usize,
    /// By place.
    pub widths: &'a [usize],
    pub neighbours: &'a [Vec<usize>],
}

impl Grid<'_> {
    /// Each place's column and row. Places are set down in order, each as near as can be to those
    /// before it, and then swapped about by threshold accepting.
    pub fn arrange(&self) -> Vec<(usize, usize)> {
        let (count, size) = (self.widths.len(), self.columns * self.rows);
        let (mut cells, mut occupants) = (Vec::with_capacity(count), vec![None; size]);
        let centre = self.rows / 2 * self.columns + (self.columns - 1) / 2;
        for place in 0..count {
            let cost = |&cell: &usize| {
                (self.cost(place, cell, &cells, &occupants), self.length(cell, centre))
            };
            let cell =
                (0..size).filter(|&cell| occupants[cell].is_none()).min_by_key(cost).unwrap_or(0);
            cells.push(cell);
            occupants[cell] = Some(place);
        }
        let swaps = (count * SWAPS_A_PLACE).min(MOST_SWAPS);
        for step in 0..swaps {
            let draw = mix(step as u64);
            let (from, to) = (cells[draw as u32 as usize % count], (draw >> 32) as usize % size);
            let cost = |cells: &[usize], occupants: &[Option<usize>]| -> usize {
                let of = |cell: usize| Some(self.cost(occupants[cell]?, cell, cells, occupants));
                [from, to].into_iter().filter_map(of).sum()
            };
            let before = cost(&cells, &occupants);
            swap(from, to, &mut cells, &mut occupants);
            if cost(&cells, &occupants) >= before + FIRST_THRESHOLD * (swaps - step) / swaps {
                swap(from, to, &mut cells, &mut occupants);
            }
        }
        cells.into_iter().map(|cell| (cell % self.columns, cell / self.columns)).collect()
    }

    /// Squared, so that one long way is worse than two short ones. A bend costs extra.
    fn length(&self, a: usize, b: usize) -> usize {
        let across = (a % self.columns).abs_diff(b % self.columns);
        let down = (a / self.columns).abs_diff(b / self.columns);
        10 * across * across + 8 * down * down + 3 * usize::from(across > 0 && down > 0)
    }

    /// Of the ways to the places that have been set down, and of labels that would touch.
    fn cost(
        &self,
        place: usize,
        cell: usize,
        cells: &[usize],
        occupants: &[Option<usize>],
    ) -> usize {
        const TOUCHING: usize = 25;
        let ways = self.neighbours[place].iter().filter_map(|&other| cells.get(other));
        let column = cell % self.columns;
        let beside =
            [(column > 0).then(|| cell - 1), (column + 1 < self.columns).then_some(cell + 1)];
        let touches = |&other: &usize| {
            (self.widths[place] + self.widths[other]).div_ceil(2) + GAP > self.pitch
        };
        let touching = beside.into_iter().filter_map(|cell| occupants[cell?]).filter(touches);
        ways.map(|&other| self.length(cell, other)).sum::<usize>() + TOUCHING * touching.count()
    }
}

fn swap(a: usize, b: usize, cells: &mut [usize], occupants: &mut [Option<usize>]) {
    occupants.swap(a, b);
    for cell in [a, b] {
        occupants[cell].into_iter().for_each(|place| cells[place] = cell);
    }
}
