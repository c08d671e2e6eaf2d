//! A search for when any way will do and time is short. It proves nothing.

use super::best_first::{self, BestFirst, Budget};
use super::explorer::Explorer;
use super::heuristic::Heuristic;
use super::shorten::shorten;
use super::tree::ROOT;
use super::{PlanStep, Puzzle, width};
use crate::game::Outcome;

/// Keeps a search within a few megabytes.
/// A guess, with no tuning on record.
const MOST_STATES: usize = 100_000;
/// The shares of the work that go to width search, when it is needed, and to shortening.
/// Guesses, with no tuning on record.
const WIDTH_SHARE: u64 = 8;
const SHORTENING_SHARE: u64 = 4;

/// With no heuristic if the game is too large for one.
pub struct SatisficingSearch(Option<Heuristic>);

impl SatisficingSearch {
    /// Good for the puzzle's goal, from its start or any later state.
    pub fn new(puzzle: Puzzle<'_>) -> SatisficingSearch {
        SatisficingSearch(Heuristic::new(puzzle.game, puzzle.start, puzzle.goal))
    }

    /// False where a search is unlikely to be worth its time.
    pub fn has_hope(&mut self, puzzle: Puzzle<'_>) -> bool {
        self.estimate(puzzle).is_some()
    }

    /// In turns, by the heuristic. `None` where it has no hope.
    pub fn estimate(&mut self, puzzle: Puzzle<'_>) -> Option<u32> {
        let Some(heuristic) = &mut self.0 else { return Some(0) };
        heuristic.estimate(puzzle.game, puzzle.start).map(|estimate| estimate.turns)
    }

    /// `work` is in the units of [`Budget`].
    pub fn find_way(&mut self, puzzle: Puzzle<'_>, work: u64) -> Option<Vec<PlanStep>> {
        let turns = work / best_first::turn_work(puzzle.start);
        Some(shorten(puzzle, self.find_any_way(puzzle, work)?, turns / SHORTENING_SHARE))
    }

    /// As [`Self::find_way`], with its detours left in.
    pub fn find_any_way(&mut self, puzzle: Puzzle<'_>, work: u64) -> Option<Vec<PlanStep>> {
        (puzzle.game.outcome(puzzle.start) == Outcome::Playing).then_some(())?;
        let turns = work / best_first::turn_work(puzzle.start);
        let budget = Budget { states: MOST_STATES, work };
        let best_first = |heuristic| BestFirst::new(puzzle, heuristic, budget).search(None);
        self.0.as_mut().and_then(best_first).or_else(|| {
            let states = MOST_STATES.min((turns / WIDTH_SHARE) as usize);
            let mut explorer = Explorer::new(puzzle, states, false);
            width::search(&mut explorer, vec![ROOT]);
            explorer.found
        })
    }
}
