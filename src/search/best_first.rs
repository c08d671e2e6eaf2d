//! Best-first search by the [`Heuristic`].
//!
//! A search that goes well needs a few hundred states, while one that has walked into a trap the
//! relaxed game cannot see (a hero too weak to pass the wolf) would need millions to climb out. So it
//! is cut short and begun again, a little longer each time, with a heuristic that favours other plans.

use super::heuristic::Heuristic;
use super::tree::{ROOT, StateId, Tree, choices};
use super::{PlanStep, Puzzle};
use crate::format::mix;
use crate::game::{Outcome, State};
use crate::rules::Variants;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// How many helpful moves are tried for each other move.
const HELPFUL_SHARE: usize = 5;
/// The estimates that the first attempt may take, and how many more each later one may.
const FIRST_ESTIMATES: usize = 200;
const MORE_ESTIMATES: usize = 20;

/// What a state's priority is made of: each turn that seems to be left, each earlier state in the same
/// situation, and each deed on the way that brought the goal no nearer and may have done harm.
const PER_TURN_LEFT: u32 = 10;
const PER_REPEAT: u32 = 20;
const PER_FRUITLESS_DEED: u32 = 10;
/// When a shorter way is sought, each turn played counts too.
const PER_TURN_PLAYED: u32 = 5;

/// What bounds a search: not the clock, so that its answer is the same on every machine.
#[derive(Clone, Copy)]
pub struct Budget {
    pub states: usize,
    /// In visits to one fact or support of the heuristic.
    pub work: u64,
}

/// In those units: for each node created so far, every turn; and for filtering a menu.
const PER_NEW_NODE: u64 = 10;
const PER_FILTERING: u64 = 5_000;

/// What a turn is charged, in those units.
pub fn turn_work(state: &State) -> u64 {
    const PER_ACTOR: u64 = 150;
    PER_ACTOR * (2 + state.minds().len() as u64)
}

/// An estimate costs many turns' worth of time, so a move waits under its parent's, and is only played
/// when it is taken from the queue.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    priority: u32,
    id: StateId,
    distance: u32,
    fruitless_deeds: u32,
}

enum End {
    Found(Vec<PlanStep>),
    CutShort,
    /// Nothing is left to try, or no budget to try it with.
    Final,
}

pub struct BestFirst<'a> {
    puzzle: Puzzle<'a>,
    heuristic: &'a mut Heuristic,
    /// What is left.
    pub budget: Budget,
    attempts: u64,
}

impl<'a> BestFirst<'a> {
    pub fn new(puzzle: Puzzle<'a>, heuristic: &'a mut Heuristic, budget: Budget) -> Self {
        BestFirst { puzzle, heuristic, budget, attempts: 0 }
    }

    /// With `to_beat`, only a way of fewer turns will do.
    pub fn search(&mut self, to_beat: Option<usize>) -> Option<Vec<PlanStep>> {
        loop {
            self.heuristic.vary(self.attempts, self.puzzle.game, self.puzzle.start);
            let end =
                self.attempt(FIRST_ESTIMATES + MORE_ESTIMATES * self.attempts as usize, to_beat);
            self.attempts += 1;
            match end {
                End::Found(route) => return Some(route),
                End::CutShort => {}
                End::Final => return None,
            }
        }
    }

    fn attempt(&mut self, most_estimates: usize, to_beat: Option<usize>) -> End {
        let BestFirst { puzzle, heuristic, budget, .. } = self;
        let (game, mut tree, mut keys) = (puzzle.game, Tree::new(*puzzle), puzzle.keys());
        let mut queues = [BinaryHeap::from([Reverse(Waiting::default())]), BinaryHeap::new()];
        let (mut seen, mut situations) = (FxHashSet::default(), FxHashMap::<u64, u32>::default());
        let (mut menu, mut round) = (Variants::default(), 0);
        while seen.len() < most_estimates {
            let plays = std::mem::take(&mut tree.plays);
            budget.work = budget
                .work
                .saturating_sub(plays * (turn_work(puzzle.start) + tree.growth() * PER_NEW_NODE));
            round += 1;
            let first = usize::from(round % (HELPFUL_SHARE + 1) != 0);
            let next = queues[first].pop().or_else(|| queues[1 - first].pop());
            let can_go_on =
                budget.work > 0 && tree.size() < budget.states && !puzzle.token.is_cancelled();
            let Some(Reverse(parent)) = next.filter(|_| can_go_on) else { return End::Final };
            let (id, depth) = (parent.id, tree.depth(parent.id));
            if tree.visit(id).is_err() {
                continue;
            }
            if id != ROOT && puzzle.is_reached(&tree.state, &tree.turn) {
                return End::Found(tree.route(id));
            }
            // The same throw of the dice may fall differently on a later turn.
            let luck = if tree.turn.used_chance { mix(tree.state.turn.into()) } else { 0 };
            if game.outcome(&tree.state) != Outcome::Playing
                || to_beat.is_some_and(|turns| depth as usize + 1 >= turns)
                || !seen.insert(keys.whole(game, &tree.state) ^ luck)
            {
                continue;
            }
            puzzle.token.advance(1);
            *budget = Budget {
                states: budget.states - 1,
                work: budget
                    .work
                    .saturating_sub(heuristic.size() + puzzle.filter.map_or(0, |_| PER_FILTERING)),
            };
            let Some(estimate) = heuristic.estimate(game, &tree.state) else { continue };
            let distance = estimate.distance;
            let was_deed =
                tree.turn.hero_move().is_some_and(|step| game.walks_to(step.rule).is_none());
            let fruitless_deeds =
                parent.fruitless_deeds + u32::from(was_deed && distance >= parent.distance);
            let repeats = situations.entry(estimate.situation).or_default();
            let priority = distance * PER_TURN_LEFT
                + *repeats * PER_REPEAT
                + fruitless_deeds * PER_FRUITLESS_DEED
                + to_beat.map_or(0, |_| depth * PER_TURN_PLAYED);
            *repeats += 1;
            if tree.menu(&mut menu).is_err() {
                menu.clear();
            }
            for choice in choices(&menu) {
                let helps =
                    choice.map_or(estimate.waiting_helps, |v| heuristic.helps(&tree.state, v));
                let waiting =
                    Waiting { priority, id: tree.add(id, choice), distance, fruitless_deeds };
                queues[usize::from(helps)].push(Reverse(waiting));
            }
        }
        End::CutShort
    }
}
