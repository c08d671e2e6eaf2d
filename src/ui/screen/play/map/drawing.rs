//! A map as labels and lines on a sheet of cells. Lines never join, so `┼` is always a crossing.

use super::layout::{GAP, Grid};
use crate::narrate::capitalised;
use crate::play::Map;
use crate::ui::screen::text::width;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A label's row, and two for ways.
const ROW_PITCH: usize = 3;
const WIDEST_LABEL: usize = 20;
/// A column may be this narrow although a label is wider, since its neighbours seldom are.
const WIDEST_COLUMN: usize = 19;
/// How far a line may stray from the box around its two labels.
const DETOUR: (usize, usize) = (12, 4);
/// More lines than this for each place would only be a tangle. The longest are left out.
const LINES_A_PLACE: usize = 3;

/// Up, right, down and left. A cell's arms are the bits of these indices.
const STEPS: [(isize, isize); 4] = [(0, -1), (1, 0), (0, 1), (-1, 0)];

pub struct Label {
    pub name: String,
    pub x: usize,
    pub y: usize,
    /// With a cell for a sign on each side of the name.
    pub width: usize,
}

pub struct Line {
    pub ends: [usize; 2],
    pub cells: Vec<((usize, usize), char)>,
}

pub struct Drawing {
    pub width: usize,
    pub height: usize,
    /// By place.
    pub labels: Vec<Label>,
    pub lines: Vec<Line>,
}

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Label(usize),
    Arms(u8),
}

impl Drawing {
    /// As large as it must be, but within `room` if it can.
    pub fn new(map: &Map, room: (usize, usize)) -> Drawing {
        let mut neighbours = vec![Vec::new(); map.places.len()];
        let mut pairs = Vec::new();
        for (from, place) in map.places.iter().enumerate() {
            pairs.extend(
                place.ways.iter().filter(|&&to| to != from).map(|&to| [from.min(to), from.max(to)]),
            );
        }
        pairs.sort_unstable();
        pairs.dedup();
        for &[a, b] in &pairs {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        let mut drawing = Drawing::of_labels(map, &neighbours, room);
        let span = |&[a, b]: &[usize; 2]| {
            let (a, b) = (&drawing.labels[a], &drawing.labels[b]);
            a.middle().abs_diff(b.middle()) + 6 * a.y.abs_diff(b.y)
        };
        pairs.sort_by_key(span);
        let mut sheet: FxHashMap<(usize, usize), Cell> = FxHashMap::default();
        for (place, label) in drawing.labels.iter().enumerate() {
            sheet.extend(
                (label.x..label.x + label.width).map(|x| ((x, label.y), Cell::Label(place))),
            );
        }
        for [a, b] in pairs.into_iter().take(LINES_A_PLACE * map.places.len()) {
            // A way back is only known to be lacking from a place that has been visited.
            let is_one_way = |from: usize, to: usize| {
                map.places[to].is_visited && !map.places[to].ways.contains(&from)
            };
            let (from, to) = if is_one_way(b, a) { (b, a) } else { (a, b) };
            let line = drawing
                .route(from, to, &sheet)
                .map(|path| trace(&path, is_one_way(from, to), &mut sheet));
            drawing.lines.extend(line.map(|cells| Line { ends: [a, b], cells }));
        }
        drawing
    }

    fn of_labels(map: &Map, neighbours: &[Vec<usize>], room: (usize, usize)) -> Drawing {
        let bare = |name: &str| capitalised(name.strip_prefix("the ").unwrap_or(name));
        let names: Vec<String> = map.places.iter().map(|place| bare(&place.name)).collect();
        let widths: Vec<usize> =
            names.iter().map(|name| (width(name) + 2).min(WIDEST_LABEL)).collect();
        let least_pitch = (widths.iter().max().unwrap_or(&0) + GAP + 1).min(WIDEST_COLUMN);
        let (mut columns, mut rows) =
            ((room.0 / least_pitch).max(1), room.1.div_ceil(ROW_PITCH).max(1));
        let pitch = (room.0 / columns).clamp(least_pitch, WIDEST_LABEL + GAP);
        // A quarter of the cells stay empty, for the ways to pass.
        while columns * rows * 3 < names.len() * 4 {
            if rows > 2 * columns { columns += 1 } else { rows += 1 }
        }
        let cells = Grid { columns, rows, pitch, widths: &widths, neighbours }.arrange();
        let label = |(place, name): (usize, String)| {
            let (column, row) = cells[place];
            let is_crowding = |(other, &(x, y)): (usize, &(usize, usize))| {
                y == row
                    && x.abs_diff(column) == 1
                    && (widths[place] + widths[other]).div_ceil(2) + GAP > pitch
            };
            let most =
                if cells.iter().enumerate().any(is_crowding) { pitch - GAP } else { WIDEST_LABEL };
            let width = widths[place].min(most);
            let x = (column * pitch + pitch / 2)
                .saturating_sub(width / 2)
                .min((columns * pitch).saturating_sub(width));
            Label { name, x, y: row * ROW_PITCH, width }
        };
        let labels = names.into_iter().enumerate().map(label).collect();
        Drawing {
            width: columns * pitch,
            height: (rows - 1) * ROW_PITCH + 1,
            labels,
            lines: Vec::new(),
        }
    }

    /// The cheapest line between two labels, by Dijkstra's algorithm: each cell with the step that
    /// entered it, and last the cell of the second label.
    fn route(
        &self,
        from: usize,
        to: usize,
        sheet: &FxHashMap<(usize, usize), Cell>,
    ) -> Option<Vec<((usize, usize), usize)>> {
        const BEND: usize = 5;
        const CROSSING: usize = 30;
        let (start, goal) = (&self.labels[from], &self.labels[to]);
        let xs = start.x.min(goal.x).saturating_sub(DETOUR.0)
            ..(start.x.max(goal.x) + WIDEST_LABEL + DETOUR.0).min(self.width);
        let ys = start.y.min(goal.y).saturating_sub(DETOUR.1)
            ..(start.y.max(goal.y) + DETOUR.1 + 1).min(self.height);
        // A line that meets a name near its middle is plainly that name's.
        let port = |label: &Label, x: usize, step: usize| match step % 2 {
            0 if x == label.x || x + 1 == label.x + label.width => None,
            0 => Some(label.middle().abs_diff(x)),
            _ => Some(0),
        };
        let (mut queue, mut came_from) = (BinaryHeap::new(), FxHashMap::default());
        for (x, step) in
            (start.x..start.x + start.width).flat_map(|x| (0..4).map(move |step| (x, step)))
        {
            queue
                .extend(port(start, x, step).map(|cost| Reverse((cost, (x, start.y), step, None))));
        }
        while let Some(Reverse((cost, at, step, before))) = queue.pop() {
            if came_from.contains_key(&(at, step)) {
                continue;
            }
            came_from.insert((at, step), before);
            let here = sheet.get(&at).copied();
            if here == Some(Cell::Label(to)) {
                let back = std::iter::successors(Some((at, step)), |state| came_from[state]);
                let mut path: Vec<_> = back.collect();
                path.pop();
                path.reverse();
                return Some(path);
            }
            for next_step in (0..4).filter(|&it| it == step || here.is_none() && it % 2 != step % 2)
            {
                let (across, down) = STEPS[next_step];
                let next = (at.0.wrapping_add_signed(across), at.1.wrapping_add_signed(down));
                let toll = match sheet.get(&next) {
                    _ if !xs.contains(&next.0) || !ys.contains(&next.1) => None,
                    None => Some(0),
                    Some(&Cell::Label(place)) if place == to => port(goal, next.0, next_step),
                    Some(&Cell::Arms(arms)) if arms == 0b1010 >> (next_step % 2) => Some(CROSSING),
                    Some(_) => None,
                };
                let price =
                    if next_step % 2 == 0 { 4 } else { 2 } + BEND * usize::from(next_step != step);
                queue.extend(
                    toll.map(|toll| {
                        Reverse((cost + price + toll, next, next_step, Some((at, step))))
                    }),
                );
            }
        }
        None
    }
}

impl Label {
    pub fn middle(&self) -> usize {
        self.x + self.width / 2
    }
}

/// Enters a path on the sheet, and gives its symbols.
fn trace(
    path: &[((usize, usize), usize)],
    has_arrow: bool,
    sheet: &mut FxHashMap<(usize, usize), Cell>,
) -> Vec<((usize, usize), char)> {
    let mut cells = Vec::new();
    for (index, pair) in path.windows(2).enumerate() {
        let ((at, entered), (_, left)) = (pair[0], pair[1]);
        let own = 1 << ((entered + 2) % 4) | 1 << left;
        let arms = if sheet.contains_key(&at) { 0b1111 } else { own };
        sheet.insert(at, Cell::Arms(arms));
        cells.push((
            at,
            match arms {
                _ if has_arrow && index + 2 == path.len() => ['↑', '→', '↓', '←'][left],
                0b0101 => '│',
                0b1010 => '─',
                0b0110 => '╭',
                0b1100 => '╮',
                0b0011 => '╰',
                0b1001 => '╯',
                _ => '┼',
            },
        ));
    }
    cells
}
