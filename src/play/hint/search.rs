//! Finding the way behind a hint: from the present, or else from as late a turn as possible.

use super::way::{Hint, Way, moment};
use super::words;
use crate::format::Vocabulary;
use crate::game::{Checkpoint, Game, Outcome, Runner, State, Turn};
use crate::narrate::Narrator;
use crate::play::Session;
use crate::rules::Variants;
use crate::search::{CancellationToken, Goal, Puzzle, SatisficingSearch};
use std::sync::Arc;

/// The work of a search from the present, and of each from an earlier turn.
const WORK_NOW: u64 = 70_000_000;
const WORK_THEN: u64 = 8_000_000;
/// How many turns back are looked at one by one. Beyond them only the opening is tried.
const RECALL: usize = 400;
/// How far behind the last hopeful turn each earlier search starts.
const SETBACKS: [usize; 4] = [0, 2, 8, 24];

/// All that the search needs of a session.
pub struct Question {
    game: Arc<Game>,
    narrator: Arc<Narrator>,
    present: State,
    /// The state before `recent`.
    past: State,
    recent: Vec<Turn>,
    vocabulary: Vocabulary,
}

pub struct Answer {
    pub hint: Hint,
    pub known: Way,
}

impl Question {
    pub fn of(session: &Session) -> Question {
        let first = session.turn().saturating_sub(RECALL);
        let recent = (first + 1..=session.turn()).filter_map(|turn| session.record(turn).cloned());
        Question {
            game: Arc::clone(session.game()),
            narrator: Arc::clone(session.narrator()),
            present: session.state().clone(),
            past: session.vocabulary.within(|| session.state_at(first)),
            recent: recent.collect(),
            vocabulary: session.vocabulary.clone(),
        }
    }

    pub fn answer(&self, token: &CancellationToken) -> Answer {
        self.vocabulary.within(|| self.search(token))
    }

    fn search(&self, token: &CancellationToken) -> Answer {
        if self.game.outcome(&self.present) == Outcome::Won {
            return Answer { hint: words::already_won(), known: Vec::new() };
        }
        let mut planner = SatisficingSearch::new(self.puzzle(&self.present, token));
        if let Some(known) = self.hints_from(&self.present, &mut planner, WORK_NOW, token)
            && let Some((_, first)) = known.first()
        {
            return Answer { hint: first.clone(), known };
        }
        drop(planner);
        let mut known = self.hints_from_earlier(token).unwrap_or_default();
        let undo_to = known.first().map(|&((turn, _), _)| turn as usize);
        let hint = words::nothing(undo_to, self.present.turn as usize);
        known.push((moment(&self.game, &self.present), hint.clone()));
        Answer { hint, known }
    }

    fn puzzle<'a>(&'a self, start: &'a State, token: &'a CancellationToken) -> Puzzle<'a> {
        Puzzle { game: &self.game, start, goal: Goal::Win, filter: None, token }
    }

    fn hints_from(
        &self,
        start: &State,
        planner: &mut SatisficingSearch,
        work: u64,
        token: &CancellationToken,
    ) -> Option<Way> {
        let pickable =
            |state: &State, menu: &mut Variants| words::keep_pickable(&self.narrator, state, menu);
        // Wording every menu is slow, and most ways keep to such moves unasked.
        let mut along = |puzzle: Puzzle<'_>| {
            let route = planner.find_way(puzzle, work)?;
            Some(words::along(&self.game, &self.narrator, start, &route))
        };
        let puzzle = self.puzzle(start, token);
        along(puzzle)?.or_else(|| along(Puzzle { filter: Some(&pickable), ..puzzle })?)
    }

    fn hints_from_earlier(&self, token: &CancellationToken) -> Option<Way> {
        let (mut runner, mut state) = (Runner::new(&self.game), self.past.clone());
        let mut planner = SatisficingSearch::new(self.puzzle(&state, token));
        let mut hopeful: Vec<Checkpoint> = Vec::new();
        for turn in &self.recent {
            if token.is_cancelled() || !planner.has_hope(self.puzzle(&state, token)) {
                break;
            }
            hopeful.push(state.checkpoint());
            runner.replay(&mut state, turn, &mut |_, _| {}).ok()?;
        }
        for &checkpoint in SETBACKS.iter().filter_map(|&back| hopeful.iter().rev().nth(back)) {
            state.roll_back(checkpoint);
            if let Some(known) = self.hints_from(&state, &mut planner, WORK_THEN, token) {
                return Some(known);
            }
        }
        let (opening, _) = runner.start(state.seed).ok().filter(|_| self.present.turn > 0)?;
        self.hints_from(
            &opening,
            &mut SatisficingSearch::new(self.puzzle(&opening, token)),
            WORK_NOW,
            token,
        )
    }
}
