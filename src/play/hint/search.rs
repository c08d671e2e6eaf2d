//! Finding the way behind a hint: to the end of the mission, else to a win, else from an earlier turn.

use super::way::{self, Step, Way, moment};
use super::words;
use crate::format::Vocabulary;
use crate::game::{Checkpoint, Game, Outcome, Runner, State, Turn};
use crate::narrate::Narrator;
use crate::play::Session;
use crate::rules::Variants;
use crate::search::{CancellationToken, Goal, Puzzle, SatisficingSearch};
use std::sync::Arc;

/// The work of each search. Guesses, checked only in that together they keep the slowest hint of the
/// `hints` benchmark under two seconds.
const WORK_FOR_MISSION: u64 = 12_000_000;
const WORK_AFTER_MISSION: u64 = 15_000_000;
const WORK_NOW: u64 = 70_000_000;
const WORK_THEN: u64 = 5_000_000;
/// Each estimate costs more in a larger game, so it gets that work again for every so many productions.
/// Royal Envoy needs twice as much on some seeds.
const PRODUCTIONS_A_SHARE: usize = 500;
/// The states that may be stored to prove that there is no way. A guess, with no tuning on record.
const STATES_TO_PROVE: usize = 5_000;
/// How many turns back are looked at one by one. Beyond them only the opening is tried.
/// A guess, with no tuning on record.
const RECALL: usize = 400;
/// How far behind the last hopeful turn each earlier search starts. Guesses, with no tuning on record.
const SETBACKS: [usize; 4] = [0, 2, 8, 24];

/// All that the search needs of a session.
pub struct Question {
    game: Arc<Game>,
    narrator: Arc<Narrator>,
    mission: Option<usize>,
    present: State,
    /// The turn before `recent`, and the state after it.
    past: (usize, State),
    recent: Vec<Turn>,
    vocabulary: Vocabulary,
}

impl Question {
    pub fn of(session: &Session) -> Question {
        let first = session.turn().saturating_sub(RECALL);
        let recent = (first + 1..=session.turn()).filter_map(|turn| session.record(turn).cloned());
        Question {
            game: Arc::clone(session.game()),
            narrator: Arc::clone(session.narrator()),
            mission: session.mission_in_hand(),
            present: session.state().clone(),
            past: (first, session.vocabulary.within(|| session.state_at(first))),
            recent: recent.collect(),
            vocabulary: session.vocabulary.clone(),
        }
    }

    pub fn answer(&self, token: &CancellationToken) -> Way {
        self.vocabulary.within(|| self.search(token))
    }

    fn search(&self, token: &CancellationToken) -> Way {
        let win =
            Puzzle { game: &self.game, start: &self.present, goal: Goal::Win, filter: None, token };
        let way =
            |steps, is_detour| Way { mission: self.mission, is_detour, steps, dead_end: None };
        let to_mission = self.mission.and_then(|mission| {
            let puzzle = Puzzle { goal: Goal::Mission(mission), ..win };
            self.steps(puzzle, &mut SatisficingSearch::new(puzzle), WORK_FOR_MISSION)
        });
        let mut planner = SatisficingSearch::new(win);
        // Finishing a mission must not cost the game.
        let is_safe = to_mission.as_ref().is_some_and(|(_, after)| {
            self.game.outcome(after) == Outcome::Won
                || planner
                    .find_any_way(Puzzle { start: after, ..win }, self.scaled(WORK_AFTER_MISSION))
                    .is_some()
        });
        let to_win = if is_safe { None } else { self.steps(win, &mut planner, WORK_NOW) };
        if let Some((steps, _)) = to_win {
            return way(steps, self.mission.is_some());
        }
        let is_spoilt = !is_safe && !planner.has_hope(win);
        drop(planner);
        // A mission is not worth the walk in a game that an undo would save.
        let earlier = (is_spoilt || to_mission.is_none()).then(|| self.earlier_way(win)).flatten();
        if let Some((steps, _)) = to_mission.filter(|_| earlier.is_none()) {
            return way(steps, false);
        }
        let is_proved = win.is_proved_impossible(STATES_TO_PROVE);
        let (undo_to, steps) = earlier.unzip();
        let hint = words::nothing(is_proved, undo_to, self.past.0 + self.recent.len());
        let dead_end = Some((moment(&self.game, &self.present), hint));
        Way { dead_end, ..way(steps.unwrap_or_default(), false) }
    }

    fn scaled(&self, work: u64) -> u64 {
        work * (1 + self.game.rules.iter().count() / PRODUCTIONS_A_SHARE).min(4) as u64
    }

    /// A way that a player can follow, and the state at its end.
    fn steps(
        &self,
        puzzle: Puzzle<'_>,
        planner: &mut SatisficingSearch,
        work: u64,
    ) -> Option<(Vec<Step>, State)> {
        let pickable =
            |state: &State, menu: &mut Variants| way::keep_pickable(&self.narrator, state, menu);
        // Wording every menu is slow, and most ways keep to such moves unasked.
        let mut along = |puzzle: Puzzle<'_>| {
            let route = planner.find_way(puzzle, self.scaled(work))?;
            Some(way::along(&self.game, &self.narrator, puzzle.start, &route))
        };
        along(puzzle)?.or_else(|| along(Puzzle { filter: Some(&pickable), ..puzzle })?)
    }

    /// A late turn from which there is a way to win, and that way.
    fn earlier_way(&self, win: Puzzle<'_>) -> Option<(usize, Vec<Step>)> {
        let (mut runner, mut state) = (Runner::new(&self.game), self.past.1.clone());
        let mut planner = SatisficingSearch::new(Puzzle { start: &state, ..win });
        let mut hopeful: Vec<(usize, Checkpoint)> = Vec::new();
        for (number, turn) in (self.past.0..).zip(&self.recent) {
            if win.token.is_cancelled() || !planner.has_hope(Puzzle { start: &state, ..win }) {
                break;
            }
            hopeful.push((number, state.checkpoint()));
            runner.replay(&mut state, turn, &mut |_, _| {}).ok()?;
        }
        for &(turn, checkpoint) in SETBACKS.iter().filter_map(|&it| hopeful.iter().rev().nth(it)) {
            state.roll_back(checkpoint);
            if let Some((steps, _)) =
                self.steps(Puzzle { start: &state, ..win }, &mut planner, WORK_THEN)
            {
                return Some((turn, steps));
            }
        }
        let (opening, _) = runner.start(state.seed).ok().filter(|_| !self.recent.is_empty())?;
        let puzzle = Puzzle { start: &opening, ..win };
        Some((0, self.steps(puzzle, &mut SatisficingSearch::new(puzzle), WORK_NOW)?.0))
    }
}
