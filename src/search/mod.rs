//! Finds a way to a goal through the real turn.
//!
//! Three searches take over from one another: breadth first while that is affordable, then best first
//! by an estimate drawn from the rules, then by novelty alone. A glance by best first tells how deep
//! the goal lies, and so whether breadth first can get there.

mod best_first;
mod breadth_first;
mod cancellation;
mod explorer;
mod goal;
mod heuristic;
mod key;
mod knot;
mod open_list;
mod satisficing;
mod shorten;
#[cfg(test)]
mod tests;
mod tree;
mod width;

pub use cancellation::CancellationToken;
pub use goal::{Ending, Goal};
pub use knot::name_knot;
pub use satisficing::SatisficingSearch;

use crate::game::{Game, Runner, State, Turn};
use crate::rules::{Move, RuleError, Variants};
use best_first::{BestFirst, Budget};
use breadth_first::{Allowance, BreadthFirst};
use heuristic::Heuristic;
use key::Keys;
use std::sync::Arc;

/// The states that breadth-first search may store in a wide space: before best first has a glance, to
/// find the goal, and once it has. Guesses, with no tuning on record.
const BREADTH_TO_SURVEY: usize = 4096;
const BREADTH_TO_FIND: usize = 50_000;
const BREADTH_TO_EXHAUST: usize = 20_000;
/// How many times its allowance the forecast must be for breadth first to be given up. On 48 puzzles
/// of `benches/planner`, of 10 to 35 rooms, it proved nothing where the forecast was above 3.5 times.
const FORECAST_MARGIN: f64 = 5.0;
/// The best-first search's work, for each state that may be stored. A guess, with no tuning on record.
const WORK_PER_STATE: u64 = 1_500;
/// Its work before breadth first is tried in earnest. A first guess, which does for dungeons of 100 rooms.
const WORK_FOR_A_GLANCE: u64 = 100_000_000;
/// Its work in looking for a shorter way, as a multiple of what the first took. On Royal Envoy's
/// missions 30 gave 379 turns in all, and 10 gave 382.
const TIMES_TO_IMPROVE: u64 = 30;
/// The bounds of that work, and of shortening. Guesses, with no tuning on record.
const LEAST_TO_IMPROVE: u64 = 10_000_000;
const MOST_TO_IMPROVE: u64 = 60_000_000;
const TURNS_TO_SHORTEN: u64 = 50_000;
/// The share of the states for a goal that the relaxed game cannot reach. A first guess, never tuned.
const HOPELESS_SHARE: usize = 50;

/// The hero's move in one turn. `None` is a wait.
pub type PlanStep = Option<Move>;

/// Takes out of a menu the moves that may not be used.
pub type MoveFilter<'a> = &'a dyn Fn(&State, &mut Variants);

#[derive(Clone, Copy)]
pub struct Puzzle<'a> {
    pub game: &'a Arc<Game>,
    pub start: &'a State,
    pub goal: Goal<'a>,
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

impl Solution {
    /// Given a number of turns that any way is proved to take.
    fn knowing(self, lower_bound: usize) -> Solution {
        let is_shortest = self.route.as_ref().is_some_and(|route| route.len() <= lower_bound);
        Solution { is_shortest, ..self }
    }
}

impl Puzzle<'_> {
    /// `arrival` is the turn that led to the start.
    pub fn solve(self, arrival: &Turn, most_states: usize) -> Solution {
        let share =
            |wanted: usize| wanted.min(most_states / 2).max(most_states.min(BREADTH_TO_SURVEY));
        let (to_find, to_exhaust) = (share(BREADTH_TO_FIND), share(BREADTH_TO_EXHAUST));
        let breadth_first = |to_find| {
            BreadthFirst::search(self, Allowance { to_find, to_exhaust, in_all: most_states })
        };
        if self.is_reached(self.start, arrival) {
            let solution = proved_by(&breadth_first(to_exhaust));
            return Solution { route: Some(Vec::new()), is_shortest: true, ..solution };
        }
        let is_settled = |solution: &Solution| {
            solution.route.is_some() || solution.dead_ends.is_some() || self.token.is_cancelled()
        };
        let survey = breadth_first(share(BREADTH_TO_SURVEY));
        let mut glance = proved_by(&survey);
        if is_settled(&glance) {
            return glance;
        }
        let mut heuristic = Heuristic::new(self.game, self.start, self.goal);
        self.search_best_first(heuristic.as_mut(), most_states, WORK_FOR_A_GLANCE, &mut glance);
        let is_too_deep =
            |route: &Vec<PlanStep>| survey.forecast(route.len()) > FORECAST_MARGIN * to_find as f64;
        if glance.route.as_ref().is_some_and(is_too_deep) || self.token.is_cancelled() {
            return glance.knowing(survey.lower_bound());
        }
        drop(survey);
        let breadth = breadth_first(to_find);
        let mut solution = proved_by(&breadth);
        let lower_bound = breadth.lower_bound();
        solution.route = solution.route.or(glance.route);
        if is_settled(&solution) {
            return solution.knowing(lower_bound);
        }
        let (mut explorer, frontier) = breadth.into_frontier();
        self.search_best_first(heuristic.as_mut(), most_states, u64::MAX, &mut solution);
        drop(heuristic);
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
        solution.knowing(lower_bound)
    }

    /// As [`Self::solve`], where only whether there is a way matters, and not how long it is. A goal
    /// that even the relaxed game cannot reach gets a small share of the states.
    pub fn solve_any_way(self, arrival: &Turn, most_states: usize) -> Solution {
        let mut planner = SatisficingSearch::new(self);
        if !planner.has_hope(self) {
            return self.solve(arrival, most_states.div_ceil(HOPELESS_SHARE));
        }
        let work = WORK_FOR_A_GLANCE.min(most_states as u64 * WORK_PER_STATE);
        match planner.find_any_way(self, work) {
            None => self.solve(arrival, most_states),
            route => Solution { route, ..Solution::default() },
        }
    }

    /// Whether all that can be reached fits in so many states, and the goal is not among them.
    pub fn is_proved_impossible(self, states: usize) -> bool {
        let allowance = Allowance { to_find: states, to_exhaust: 0, in_all: states };
        let breadth = BreadthFirst::search(self, allowance);
        breadth.is_exhausted() && breadth.explorer.found.is_none()
    }

    /// `most_work` bounds the search for a first way.
    fn search_best_first(
        self,
        heuristic: Option<&mut Heuristic>,
        most_states: usize,
        most_work: u64,
        solution: &mut Solution,
    ) {
        let Some(heuristic) = heuristic else { return };
        let room = most_states - solution.states;
        let allowed = room as u64 * WORK_PER_STATE;
        let work = most_work.min(allowed);
        let mut best_first = BestFirst::new(self, heuristic, Budget { states: room, work });
        let mut found = best_first.search(None);
        let spent = work - best_first.budget.work;
        best_first.budget.work = spent
            .saturating_mul(TIMES_TO_IMPROVE)
            .clamp(LEAST_TO_IMPROVE, MOST_TO_IMPROVE)
            .min(allowed - spent);
        while let Some(route) = found {
            let route = solution.route.insert(shorten::shorten(self, route, TURNS_TO_SHORTEN));
            found = best_first.search(Some(route.len()));
        }
        solution.states += room - best_first.budget.states;
    }

    fn is_reached(&self, state: &State, turn: &Turn) -> bool {
        self.goal.is_reached(self.game, state, turn)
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
        let mut guards = states.flat_map(|it| &it.transitions).filter_map(|it| it.guard.as_ref());
        guards.any(|guard| guard.reads_turn()) || self.goal.reads_turn(self.game)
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
        limit: breadth.explorer.limit.clone(),
    }
}
