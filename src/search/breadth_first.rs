//! Breadth-first search: the source of every proof, and of dead ends.

use super::explorer::Explorer;
use super::tree::{ROOT, StateId};
use super::{DeadEnds, Puzzle};
use crate::game::Outcome;

/// A search is narrow while fewer than one state in this many waits to be expanded. Such a space
/// is likely to end, so it is followed past the usual allowance. A guess, with no tuning on record.
const NARROW: usize = 6;
/// What is left of the growth from one layer to the next, a layer later. A first guess, never tuned.
const SLOWING: f64 = 0.85;

/// How many states are worth storing, unless the search is narrow.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub to_find: usize,
    /// Once the goal is found, only exhausting the space is left to gain.
    pub to_exhaust: usize,
    pub in_all: usize,
}

pub struct BreadthFirst<'a> {
    pub explorer: Explorer<'a>,
    /// By state. Ids are in breadth-first order.
    outcomes: Vec<Outcome>,
    /// For each expanded state, where its part of `successors` ends.
    ends: Vec<usize>,
    successors: Vec<StateId>,
}

impl<'a> BreadthFirst<'a> {
    pub fn search(puzzle: Puzzle<'a>, allowance: Allowance) -> Self {
        let plain = BreadthFirst::run(puzzle, allowance, false);
        if !plain.met_unexpected_chance() {
            return plain;
        }
        drop(plain);
        BreadthFirst::run(puzzle, allowance, true)
    }

    fn run(puzzle: Puzzle<'a>, allowance: Allowance, is_exact: bool) -> Self {
        puzzle.token.restart();
        let mut search = BreadthFirst {
            explorer: Explorer::new(puzzle, allowance.in_all, is_exact),
            outcomes: vec![puzzle.game.outcome(puzzle.start)],
            ends: Vec::new(),
            successors: Vec::new(),
        };
        let mut children = Vec::new();
        while search.goes_on(allowance) {
            let BreadthFirst { explorer, outcomes, ends, successors } = &mut search;
            if outcomes[ends.len()] == Outcome::Playing {
                explorer.expand(ends.len() as StateId, |child, _| {
                    outcomes.extend(child.is_new.then_some(child.outcome));
                    children.push(child.id);
                });
                children.sort_unstable();
                children.dedup();
                successors.append(&mut children);
            }
            ends.push(successors.len());
        }
        search
    }

    /// States that were taken for the same may then have different futures.
    fn met_unexpected_chance(&self) -> bool {
        self.explorer.met_chance && !self.explorer.is_exact
    }

    fn goes_on(&self, allowance: Allowance) -> bool {
        let (explorer, states) = (&self.explorer, self.outcomes.len());
        let waiting = states - self.ends.len();
        let allowed =
            if explorer.found.is_some() { allowance.to_exhaust } else { allowance.to_find };
        // With the turn in the key, waiting alone gives new states for ever.
        let may_end = !explorer.is_exact && !explorer.puzzle.reads_turn();
        waiting > 0
            && (states <= allowed || (waiting * NARROW < states && may_end))
            && (explorer.has_room() || explorer.gap.is_none())
            && !explorer.is_strained(allowed)
            && !self.met_unexpected_chance()
            && !explorer.puzzle.token.is_cancelled()
    }

    pub fn is_exhausted(&self) -> bool {
        self.ends.len() == self.outcomes.len() && self.explorer.gap.is_none()
    }

    /// A number of turns that any way to the goal is proved to take.
    pub fn lower_bound(&self) -> usize {
        let Explorer { tree, found, gap, .. } = &self.explorer;
        let is_waiting = self.ends.len() < self.outcomes.len();
        let unexpanded = is_waiting.then(|| tree.depth(self.ends.len() as StateId));
        let unseen = gap.iter().copied().chain(unexpanded).map(|depth| depth as usize + 1);
        unseen.chain(found.as_ref().map(Vec::len)).min().unwrap_or(usize::MAX)
    }

    /// Roughly how many states lie within so many turns, if each layer outgrows the one before by a
    /// little less than the last did.
    pub fn forecast(&self, turns: usize) -> f64 {
        let (tree, waiting) = (&self.explorer.tree, self.ends.len());
        if waiting == self.outcomes.len() {
            return waiting as f64;
        }
        let depth = tree.depth(waiting as StateId);
        let size = |depth| {
            (0..self.outcomes.len()).filter(|&id| tree.depth(id as StateId) == depth).count() as f64
        };
        let (mut layer, mut states) = (size(depth), waiting as f64);
        let mut growth = layer / size(depth.saturating_sub(1)) - 1.0;
        for _ in depth as usize..turns {
            growth *= SLOWING;
            layer *= 1.0 + growth;
            states += layer;
        }
        states
    }

    /// The explorer, with the states that it has not expanded.
    pub fn into_frontier(self) -> (Explorer<'a>, Vec<StateId>) {
        let waiting = self.ends.len()..self.outcomes.len();
        let alive = waiting.filter(|&id| self.outcomes[id] == Outcome::Playing);
        (self.explorer, alive.map(|id| id as StateId).collect())
    }

    /// For an exhausted space.
    pub fn dead_ends(&self) -> DeadEnds {
        let mut predecessors: Vec<(StateId, StateId)> = Vec::with_capacity(self.successors.len());
        for (&end, parent) in self.ends.iter().zip(ROOT..) {
            let children = &self.successors[predecessors.len()..end];
            predecessors.extend(children.iter().map(|&child| (child, parent)));
        }
        predecessors.sort_unstable();
        let mut can_win: Vec<bool> = self.outcomes.iter().map(|&o| o == Outcome::Won).collect();
        let mut pending: Vec<StateId> =
            (ROOT..).zip(&can_win).filter(|p| *p.1).map(|p| p.0).collect();
        while let Some(state) = pending.pop() {
            let first = predecessors.partition_point(|&(child, _)| child < state);
            for &(_, parent) in predecessors[first..].iter().take_while(|&&(c, _)| c == state) {
                if !std::mem::replace(&mut can_win[parent as usize], true) {
                    pending.push(parent);
                }
            }
        }
        let is_dead_end = |&id: &usize| !can_win[id] && self.outcomes[id] == Outcome::Playing;
        let dead_ends = || (0..self.outcomes.len()).filter(is_dead_end);
        let way_in = dead_ends().next().map(|id| self.explorer.tree.route(id as StateId));
        DeadEnds { count: dead_ends().count(), way_in }
    }
}
