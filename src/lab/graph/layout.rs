//! Where a panel's cards and arrows go.
//!
//! Cards are ranked by their distance from a root, whichever way the arrows point. An arrow then joins
//! cards of one rank or of neighbouring ones, so it runs in the gutter between ranks and crosses no card.
//! A longest-path ranking would string a map of two-way roads out into a thin line.
//!
//! All is worked out with ranks growing along x, and mirrored in the diagonal for a downward flow.

use super::card::{Font, Measured};
use super::pack::{self, Point, SCREEN, Size};
use super::{Arrow, Flow, Panel};

const CARD_GAP: f64 = 18.0;
const GROUP_GAP: f64 = 16.0;
const GUTTER: f64 = 64.0;
/// The straight end of an arrow, which holds its head.
const TIP: f64 = 14.0;
const SWEEPS: usize = 6;

#[derive(Debug, Default)]
pub(super) struct Layout<'a> {
    pub cards: Vec<(Point, Measured<'a>)>,
    pub routes: Vec<Route<'a>>,
    pub size: Size,
}

#[derive(Debug)]
pub(super) struct Route<'a> {
    pub arrow: &'a Arrow,
    /// From tail to head: a line, a cubic curve, a line.
    pub points: [Point; 6],
    pub label: String,
    pub label_centre: Point,
}

/// Connected cards, by rank.
struct Group<'a> {
    ranks: Vec<Vec<usize>>,
    /// 1 if some of the root's leaves lie before it, else 0.
    root_rank: usize,
    arrows: Vec<&'a Arrow>,
}

struct Arranger<'a> {
    cards: Vec<Measured<'a>>,
    neighbours: Vec<Vec<usize>>,
    rank_of: Vec<usize>,
    /// These two are rewritten for each direction tried.
    sizes: Vec<Size>,
    corners: Vec<Point>,
}

impl<'a> Layout<'a> {
    pub fn new(panel: &'a Panel) -> Layout<'a> {
        let count = panel.cards.len();
        let is_sound = |arrow: &&Arrow| arrow.from != arrow.to && arrow.from.max(arrow.to) < count;
        let mut arranger = Arranger {
            cards: panel.cards.iter().map(Measured::new).collect(),
            neighbours: vec![Vec::new(); count],
            rank_of: vec![0; count],
            sizes: vec![Size::default(); count],
            corners: vec![Point::default(); count],
        };
        let groups = arranger.groups(panel.arrows.iter().filter(is_sound).collect());
        let mut arranged: Vec<_> =
            groups.iter().map(|group| (group, arranger.arrange_best(group, panel.flow))).collect();
        // Single cards fill the columns left over.
        arranged.sort_by_key(|(group, _)| group.arrows.is_empty());
        let sizes: Vec<Size> = arranged.iter().map(|(_, (size, _))| *size).collect();
        let packed = pack::columns(&sizes, GROUP_GAP, SCREEN);
        let mut layout = Layout { size: packed.size, ..Layout::default() };
        for ((group, (_, routes)), (offset, _)) in arranged.into_iter().zip(packed.places) {
            for &card in group.ranks.iter().flatten() {
                arranger.corners[card] = arranger.corners[card] + offset;
            }
            layout.routes.extend(routes.into_iter().map(|route| route.map(|point| point + offset)));
        }
        layout.cards = arranger.corners.into_iter().zip(arranger.cards).collect();
        layout
    }
}

impl Route<'_> {
    fn map(self, change: impl Fn(Point) -> Point) -> Self {
        Route { points: self.points.map(&change), label_centre: change(self.label_centre), ..self }
    }
}

fn label_of(arrow: &Arrow) -> String {
    Font::DETAIL.wrap(&arrow.label).join(" ")
}

pub(super) fn label_size(label: &str) -> Size {
    match label {
        "" => Size::default(),
        _ => Size { width: Font::DETAIL.width(label) + 6.0, height: Font::DETAIL.line_height() },
    }
}

impl Arranger<'_> {
    fn groups<'a>(&mut self, arrows: Vec<&'a Arrow>) -> Vec<Group<'a>> {
        for arrow in &arrows {
            self.neighbours[arrow.from].push(arrow.to);
            self.neighbours[arrow.to].push(arrow.from);
        }
        let mut group_of = vec![None; self.cards.len()];
        let mut groups: Vec<Group<'a>> = Vec::new();
        for root in 0..self.cards.len() {
            if group_of[root].is_some() {
                continue;
            }
            group_of[root] = Some(groups.len());
            let (mut ranks, mut rank) = (Vec::new(), vec![root]);
            while !rank.is_empty() {
                let mut next = Vec::new();
                for &card in rank.iter().flat_map(|&card| &self.neighbours[card]) {
                    if group_of[card].replace(groups.len()).is_none() {
                        self.rank_of[card] = ranks.len() + 1;
                        next.push(card);
                    }
                }
                ranks.push(std::mem::replace(&mut rank, next));
            }
            groups.push(Group { ranks, root_rank: 0, arrows: Vec::new() });
        }
        for arrow in arrows {
            groups[group_of[arrow.from].unwrap_or(0)].arrows.push(arrow);
        }
        groups.iter_mut().for_each(|group| self.balance(group));
        groups
    }

    /// Puts some leaves of a crowded root on its other side. A tree keeps to one direction for longer.
    fn balance(&mut self, group: &mut Group<'_>) {
        let crowd = if group.arrows.iter().any(|arrow| arrow.both_ways) { 7 } else { 20 };
        let Some(around) = group.ranks.get_mut(1).filter(|around| around.len() >= crowd) else {
            return;
        };
        let half = around.len() / 2;
        let leaves = around.extract_if(.., |&mut card| self.neighbours[card].len() == 1);
        let moved: Vec<usize> = leaves.take(half).collect();
        if !moved.is_empty() {
            group.ranks.insert(0, moved);
            group.root_rank = 1;
            for (index, rank) in group.ranks.iter().enumerate() {
                rank.iter().for_each(|&card| self.rank_of[card] = index);
            }
        }
    }

    fn arrange_best<'a>(&mut self, group: &Group<'a>, flow: Flow) -> (Size, Vec<Route<'a>>) {
        let is_down = flow == Flow::Either
            && self.arrange(group, true).0.framed(SCREEN)
                < self.arrange(group, false).0.framed(SCREEN);
        self.arrange(group, is_down)
    }

    fn arrange<'a>(&mut self, group: &Group<'a>, is_down: bool) -> (Size, Vec<Route<'a>>) {
        let turn = |size: Size| {
            if is_down { Size { width: size.height, height: size.width } } else { size }
        };
        let mirror = |point: Point| if is_down { Point { x: point.y, y: point.x } } else { point };
        let cards = || group.ranks.iter().flatten().copied();
        cards().for_each(|card| self.sizes[card] = turn(self.cards[card].size));
        let height = self.spread(&group.ranks);

        let mut gutters = vec![Gutter::default(); group.ranks.len()];
        for arrow in &group.arrows {
            let gutter = &mut gutters[self.rank_of[arrow.from].min(self.rank_of[arrow.to])];
            let rise = (self.middle(arrow.from) - self.middle(arrow.to)).abs();
            gutter.curve = gutter.curve.max(GUTTER + (rise / 12.0).min(GUTTER));
            gutter.label = gutter.label.max(turn(label_size(&label_of(arrow))).width);
        }
        let mut x = 0.0;
        for (rank, gutter) in group.ranks.iter().zip(&mut gutters) {
            rank.iter().for_each(|&card| self.corners[card].x = x);
            gutter.start = x + rank.iter().map(|&card| self.sizes[card].width).fold(0.0, f64::max);
            x = gutter.start + gutter.curve + gutter.label;
        }
        let routes = self.routes(group, &gutters);
        cards().for_each(|card| self.corners[card] = mirror(self.corners[card]));
        (
            turn(Size { width: x, height }),
            routes.into_iter().map(|route| route.map(mirror)).collect(),
        )
    }

    fn middle(&self, card: usize) -> f64 {
        self.corners[card].y + self.sizes[card].height / 2.0
    }

    /// Sets every card's y, each as near its neighbours as the rank allows. Returns the height used.
    fn spread(&mut self, ranks: &[Vec<usize>]) -> f64 {
        let mut ranks = ranks.to_vec();
        ranks.iter().for_each(|rank| self.stack(rank, |_, _| 0.0));
        for sweep in 0..SWEEPS {
            let is_outward = sweep % 2 == 0;
            for step in 1..ranks.len() {
                let index = if is_outward { step } else { ranks.len() - 1 - step };
                let guide = if is_outward { index - 1 } else { index + 1 };
                if is_outward {
                    // Ties are siblings: each leans to the side where its other neighbours are.
                    let key = |card| (self.pull(card, |rank| rank == guide), self.lean(card));
                    let mut keyed: Vec<_> =
                        ranks[index].iter().map(|&card| (key(card), card)).collect();
                    keyed.sort_by(|(a, _), (b, _)| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
                    ranks[index] = keyed.into_iter().map(|(_, card)| card).collect();
                }
                self.stack(&ranks[index], |this, card| this.pull(card, |rank| rank == guide));
            }
        }
        let cards = || ranks.iter().flatten().copied();
        let top = cards().map(|card| self.corners[card].y).fold(f64::INFINITY, f64::min);
        cards().for_each(|card| self.corners[card].y = (self.corners[card].y - top).round());
        cards().map(|card| self.corners[card].y + self.sizes[card].height).fold(0.0, f64::max)
    }

    /// The mean middle of a card's neighbours in some ranks; its own if it has none there.
    fn pull(&self, card: usize, counts: impl Fn(usize) -> bool) -> f64 {
        let guides = self.neighbours[card].iter().filter(|&&other| counts(self.rank_of[other]));
        let (sum, count) =
            guides.fold((0.0, 0u32), |(sum, count), &other| (sum + self.middle(other), count + 1));
        if count == 0 { self.middle(card) } else { sum / f64::from(count) }
    }

    /// Equal for the siblings that arrows join, so that they end up side by side.
    fn lean(&self, card: usize) -> usize {
        let beside = self.neighbours[card]
            .iter()
            .filter(|&&other| self.rank_of[other] == self.rank_of[card]);
        beside.copied().fold(card, usize::min)
    }

    /// Places a rank in order, with the least squared distance from the wanted middles: cards that would
    /// overlap are pooled into a run, which sits at their mean.
    fn stack(&mut self, rank: &[usize], wanted: impl Fn(&Self, usize) -> f64) {
        let mut runs: Vec<(f64, usize)> = Vec::new();
        let (mut offsets, mut offset) = (Vec::with_capacity(rank.len()), 0.0);
        for &card in rank {
            let mut run = (wanted(self, card) - self.sizes[card].height / 2.0 - offset, 1);
            while let Some(last) =
                runs.pop_if(|last| last.0 / last.1 as f64 >= run.0 / run.1 as f64)
            {
                run = (run.0 + last.0, run.1 + last.1);
            }
            runs.push(run);
            offsets.push(offset);
            offset += self.sizes[card].height + CARD_GAP;
        }
        let shifts = runs
            .into_iter()
            .flat_map(|(sum, count)| std::iter::repeat_n(sum / count as f64, count));
        for ((&card, offset), shift) in rank.iter().zip(offsets).zip(shifts) {
            self.corners[card].y = offset + shift;
        }
    }

    /// Where each arrow meets its two cards: spread along a side, in the order of their other ends.
    fn ports(&self, arrows: &[&Arrow]) -> Vec<[Point; 2]> {
        let mut ends = Vec::new();
        for (index, arrow) in arrows.iter().enumerate() {
            for (end, (card, other)) in
                [(arrow.from, arrow.to), (arrow.to, arrow.from)].into_iter().enumerate()
            {
                let is_far_side = self.rank_of[other] >= self.rank_of[card];
                let rise = self.middle(other) - self.middle(card);
                // Loops within a rank take the outer ports, the shortest outermost, and so nest.
                let order =
                    if self.rank_of[other] == self.rank_of[card] { 1e12 / rise } else { rise };
                ends.push(((card, is_far_side), order, index, end));
            }
        }
        ends.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let mut ports = vec![[Point::default(); 2]; arrows.len()];
        for side in ends.chunk_by(|a, b| a.0 == b.0) {
            for (position, &((card, is_far_side), _, index, end)) in side.iter().enumerate() {
                let Size { width, height } = self.sizes[card];
                let y = height * (position as f64 + 0.5) / side.len() as f64;
                ports[index][end] =
                    self.corners[card] + Point { x: if is_far_side { width } else { 0.0 }, y };
            }
        }
        ports
    }

    fn routes<'a>(&self, group: &Group<'a>, gutters: &[Gutter]) -> Vec<Route<'a>> {
        let route = |(&arrow, [tail, head]): (&&'a Arrow, [Point; 2])| {
            let (from, to) = (self.rank_of[arrow.from], self.rank_of[arrow.to]);
            let gutter = gutters[from.min(to)];
            // A label stands at the end away from the root, where arrows have room.
            let is_label_first = from.min(to) < group.root_rank;
            let near = gutter.start + TIP + if is_label_first { gutter.label } else { 0.0 };
            let far = near + gutter.curve - 2.0 * TIP;
            let reach = (0.4 + (tail.y - head.y).abs() / 800.0).min(1.0);
            let at = |x: f64, level: Point| Point { x, y: level.y };
            let (leave, enter, bend) = match from.cmp(&to) {
                std::cmp::Ordering::Less => (near, far, (near + far) / 2.0),
                std::cmp::Ordering::Greater => (far, near, (near + far) / 2.0),
                std::cmp::Ordering::Equal => (near, near, near + (far - near) * reach),
            };
            let points =
                [tail, at(leave, tail), at(bend, tail), at(bend, head), at(enter, head), head];
            let label_centre = match from == to {
                true => Point { x: near + (bend - near) * 0.75, y: (tail.y + head.y) / 2.0 },
                false if is_label_first => {
                    at(near - gutter.label / 2.0, if from < to { tail } else { head })
                }
                false => at(far + gutter.label / 2.0, if from < to { head } else { tail }),
            };
            Route { arrow, points, label: label_of(arrow), label_centre }
        };
        group.arrows.iter().zip(self.ports(&group.arrows)).map(route).collect()
    }
}

/// The space after a rank: room for the arrows to curve, then for their labels.
#[derive(Clone, Copy, Default)]
struct Gutter {
    start: f64,
    curve: f64,
    label: f64,
}
