//! Best-first search by the [`Compass`]: new situations first, and among them the nearest to the goal.
//!
//! A bearing costs many turns' worth of time, so a move is queued under its parent's, and is only
//! played when its own time comes.

use super::compass::Compass;
use super::tree::{ROOT, StateId, Tree, choices};
use super::{Puzzle, Step};
use crate::format::mix;
use crate::game::{Outcome, State};
use crate::rules::Variants;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// How many helpful moves are tried for each move of any kind.
const HELPFUL_SHARE: usize = 5;

/// What bounds a search: not the clock, so that its answer is the same on every machine.
#[derive(Clone, Copy)]
pub struct Budget {
    pub states: usize,
    /// In visits to one fact or support of the compass.
    pub work: u64,
}

/// What a turn is charged, in those units.
pub fn turn_work(state: &State) -> u64 {
    const PER_ACTOR: u64 = 150;
    PER_ACTOR * (2 + state.minds().len() as u64)
}

pub struct Guided {
    pub route: Option<Vec<Step>>,
    pub states: usize,
    pub work: u64,
}

/// How often the parent's situation had been met, the parent's priority, and the move's state.
type Queue = BinaryHeap<Reverse<(u32, u32, StateId)>>;

/// With a `thrift` above 0, a turn already played counts that many tenths of one to come. The search is then
/// slower and its way shorter; it gives only ways of fewer than `under` turns.
pub fn search(
    puzzle: Puzzle<'_>,
    compass: &mut Compass,
    budget: Budget,
    thrift: u32,
    under: usize,
) -> Guided {
    let (game, mut tree, mut keys) = (puzzle.game, Tree::new(puzzle), puzzle.keys());
    let (mut helpful, mut all) = (Queue::new(), Queue::from([Reverse((0, 0, ROOT))]));
    let (mut seen, mut situations) = (FxHashSet::default(), FxHashMap::<u64, u32>::default());
    let (mut menu, mut result) = (Variants::default(), Guided { route: None, states: 0, work: 0 });
    let turn_work = turn_work(puzzle.start);
    for round in 0.. {
        result.work = result.states as u64 * compass.size() + tree.plays * turn_work;
        if result.work >= budget.work || puzzle.watch.is_stopped() {
            break;
        }
        let prefers_helpful = round % (HELPFUL_SHARE + 1) != 0;
        let (first, second) =
            if prefers_helpful { (&mut helpful, &mut all) } else { (&mut all, &mut helpful) };
        let Some(Reverse((_, _, id))) = first.pop().or_else(|| second.pop()) else { break };
        if tree.visit(id).is_err() {
            continue;
        }
        if id != ROOT && puzzle.is_reached(&tree.state, &tree.turn) {
            result.route = Some(tree.route(id));
            break;
        }
        // The same throw of the dice may fall differently on a later turn.
        let luck = if tree.turn.used_chance { mix(tree.state.turn.into()) } else { 0 };
        let depth = tree.depth(id);
        if game.outcome(&tree.state) != Outcome::Playing
            || depth as usize + 1 >= under
            || !seen.insert(keys.whole(game, &tree.state) ^ luck)
        {
            continue;
        }
        result.states += 1;
        puzzle.watch.advance(1);
        let Some(bearing) = compass.bearing(game, &tree.state) else { continue };
        if tree.menu(&mut menu).is_err() {
            menu.clear();
        }
        if tree.size() + menu.len() >= budget.states {
            break;
        }
        let repeats = situations.entry(bearing.situation).or_default();
        let priority =
            bearing.distance.saturating_mul(10).saturating_add(depth.saturating_mul(thrift));
        for choice in choices(&menu) {
            let helps = choice.map_or(bearing.waiting_helps, |v| compass.helps(&tree.state, v));
            let queue = if helps { &mut helpful } else { &mut all };
            queue.push(Reverse((*repeats, priority, tree.add(id, choice))));
        }
        *repeats += 1;
    }
    result
}
