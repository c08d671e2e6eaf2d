//! Finds a way to a goal through the real turn.
//!
//! Three searches take over from one another: breadth first while that is affordable, then best first
//! by an estimate drawn from the rules, then by novelty alone.

mod best_first;
mod breadth_first;
mod cancellation;
mod explorer;
mod heuristic;
mod key;
mod satisficing;
mod shorten;
#[cfg(test)]
mod tests;
mod tree;
mod width;

pub use cancellation::CancellationToken;
pub use satisficing::SatisficingSearch;

use crate::game::{Game, Outcome, Runner, State, Turn};
use crate::rules::{Move, RuleError, RuleId, Variants};
use best_first::{BestFirst, Budget};
use breadth_first::{Allowance, BreadthFirst};
use heuristic::Heuristic;
use key::Keys;
use std::sync::Arc;

/// The states that breadth-first search may store in a wide space: to find the goal, and once it has.
const BREADTH_TO_FIND: usize = 50_000;
const BREADTH_TO_EXHAUST: usize = 20_000;
/// The best-first search's work, for each state that may be stored.
const WORK_PER_STATE: u64 = 1_500;
/// Its work in looking for a shorter way than its first.
const WORK_TO_IMPROVE: u64 = 60_000_000;
const TURNS_TO_SHORTEN: u64 = 50_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Win,
    /// An index into the manifest's missions.
    Mission(usize),
    /// Anyone may fire it: the hero, an NPC, or settling.
    Fire(RuleId),
}

/// The hero's move in one turn. `None` is a wait.
pub type PlanStep = Option<Move>;

/// Takes out of a menu the moves that may not be used.
pub type MoveFilter<'a> = &'a dyn Fn(&State, &mut Variants);

#[derive(Clone, Copy)]
pub struct Puzzle<'a> {
    pub game: &'a Arc<Game>,
    pub start: &'a State,
    pub goal: Goal,
    pub filter: Option<MoveFilter<'a>>,
    pub token: &'a CancellationToken,
}

#[derive(Debug, Default)]
pub struct Solution {
    pub route: Option<Vec<PlanStep>>,
    pub is_shortest: bool,
    /// Present if, and only if, every reachable state was seen.
    pub dead_ends: Option<DeadEnds>,
    pub states: usize,
    /// Whether the goal is out of reach even if nothing is ever used up. That is an estimate, not a proof.
    pub seems_impossible: bool,
    /// The first limit of the engine that kept a move from being followed.
    pub limit: Option<RuleError>,
}

/// States in which the hero lives but cannot win.
#[derive(Debug)]
pub struct DeadEnds {
    pub count: usize,
    /// A shortest one.
    pub way_in: Option<Vec<PlanStep>>,
}

impl Puzzle<'_> {
    /// `arrival` is the turn that led to the start.
    pub fn solve(self, arrival: &Turn, most_states: usize) -> Solution {
        let share = |wanted: usize| wanted.min(most_states / 2).max(most_states.min(4096));
        let (to_find, to_exhaust) = (share(BREADTH_TO_FIND), share(BREADTH_TO_EXHAUST));
        let is_there = self.is_reached(self.start, arrival);
        let to_find = if is_there { to_exhaust } else { to_find };
        let breadth =
            BreadthFirst::search(self, Allowance { to_find, to_exhaust, in_all: most_states });
        let mut solution = proved_by(&breadth);
        if is_there {
            return Solution { route: Some(Vec::new()), is_shortest: true, ..solution };
        }
        if solution.route.is_some() || solution.dead_ends.is_some() || self.token.is_cancelled() {
            return solution;
        }
        let lower_bound = breadth.lower_bound();
        let (mut explorer, frontier) = breadth.into_frontier();
        self.search_best_first(most_states - solution.states, &mut solution);
        if solution.route.is_none() {
            let ran_out = width::search(&mut explorer, frontier);
            (solution.states, solution.limit) = (explorer.tree.size(), explorer.limit.take());
            if ran_out && explorer.gap.is_none() && explorer.found.is_none() {
                // The space fits after all, and only breadth first knows the shortest ways in it.
                drop(explorer);
                let all =
                    Allowance { to_find: usize::MAX, to_exhaust: usize::MAX, in_all: most_states };
                return proved_by(&BreadthFirst::search(self, all));
            }
            solution.route =
                explorer.found.map(|route| shorten::shorten(self, route, TURNS_TO_SHORTEN));
        }
        solution.is_shortest = solution.route.as_ref().is_some_and(|r| r.len() <= lower_bound);
        solution.seems_impossible &= solution.route.is_none();
        solution
    }

    /// Whether all that can be reached fits in so many states, and the goal is not among them.
    pub fn is_proved_impossible(self, states: usize) -> bool {
        let allowance = Allowance { to_find: states, to_exhaust: 0, in_all: states };
        let breadth = BreadthFirst::search(self, allowance);
        breadth.is_exhausted() && breadth.explorer.found.is_none()
    }

    fn search_best_first(self, room: usize, solution: &mut Solution) {
        let Some(mut heuristic) = Heuristic::new(self.game, self.start, self.goal) else { return };
        solution.seems_impossible = heuristic.estimate(self.game, self.start).is_none();
        let budget = Budget { states: room, work: room as u64 * WORK_PER_STATE };
        let mut best_first = BestFirst::new(self, &mut heuristic, budget);
        while let Some(route) = best_first.search(solution.route.as_ref().map(Vec::len)) {
            solution.route = Some(shorten::shorten(self, route, TURNS_TO_SHORTEN));
            best_first.budget.work = best_first.budget.work.min(WORK_TO_IMPROVE);
        }
        solution.states += room - best_first.budget.states;
    }

    fn is_reached(&self, state: &State, turn: &Turn) -> bool {
        match self.goal {
            Goal::Win => self.game.outcome(state) == Outcome::Won,
            Goal::Mission(index) => {
                self.game.outcome(state) != Outcome::Lost
                    && self.game.manifest.missions[index].done.holds(self.game.scope(state))
            }
            Goal::Fire(rule) => {
                turn.events.iter().any(|event| self.game.is_same_rule(event.action.rule, rule))
            }
        }
    }

    fn menu(
        &self,
        runner: &mut Runner,
        state: &State,
        menu: &mut Variants,
    ) -> Result<(), RuleError> {
        runner.menu(state, menu)?;
        self.filter.into_iter().for_each(|filter| filter(state, menu));
        Ok(())
    }

    fn reads_turn(&self) -> bool {
        let states = self.game.diagrams.iter().flat_map(|diagram| &diagram.states);
        let guards = states.flat_map(|state| &state.transitions).filter_map(|t| t.guard.as_ref());
        let goal = match self.goal {
            Goal::Mission(index) => Some(&self.game.manifest.missions[index].done),
            Goal::Win | Goal::Fire(_) => None,
        };
        guards.chain(goal).any(|guard| guard.reads_turn())
    }

    fn keys(&self) -> Keys {
        Keys::new(self.game, self.reads_turn())
    }
}

fn proved_by(breadth: &BreadthFirst<'_>) -> Solution {
    let route = breadth.explorer.found.clone();
    Solution {
        is_shortest: route.as_ref().is_some_and(|route| route.len() <= breadth.lower_bound()),
        route,
        dead_ends: breadth.is_exhausted().then(|| breadth.dead_ends()),
        states: breadth.explorer.tree.size(),
        seems_impossible: false,
        limit: breadth.explorer.limit.clone(),
    }
}
