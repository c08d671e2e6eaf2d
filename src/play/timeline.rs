//! A recorded game to watch, from any turn and in either direction.

use super::chronicle::{Chronicle, menu};
use crate::format::{Problems, printable_line};
use crate::game::{Correction, Game, State, Turn};
use crate::log::history::PlayedTurn;
use crate::log::read::{Reading, Strictness};
use crate::log::saves::TESTERS_MARK;
use crate::log::{Damage, LogError};
use crate::narrate::{Passage, View, Voice, say};
use chrono::{DateTime, Utc};
use std::path::Path;
use std::sync::Arc;

/// It shows the turns that lead to the log's end, and none that were undone.
pub struct Timeline {
    pub(super) chronicle: Chronicle,
    damage: Option<Damage>,
    is_imported: bool,
    left_out: Problems,
    turn: usize,
    pub(super) state: State,
    view: View,
}

impl Timeline {
    /// Opens a log of ours or of the reference implementation, at its opening. It takes no lock.
    pub fn open(path: &Path) -> Result<Timeline, LogError> {
        Timeline::new(Reading::open(path, Strictness::Replay)?, 0)
    }

    /// As [`Self::open`], for a log that has been read.
    pub fn parse(name: &Path, bytes: &[u8]) -> Result<Timeline, LogError> {
        Timeline::new(Reading::parse(name, bytes, Strictness::Replay)?, 0)
    }

    pub(super) fn at_end(reading: Reading) -> Result<Timeline, LogError> {
        let last = reading.history.last_turn();
        Timeline::new(reading, last)
    }

    pub(super) fn new(mut reading: Reading, turn: usize) -> Result<Timeline, LogError> {
        let (damage, is_imported) = (reading.damage.take(), reading.is_imported);
        let left_out = std::mem::take(&mut reading.left_out);
        let mut chronicle = reading.into_chronicle()?;
        let (state, view) = look(&mut chronicle, turn);
        Ok(Timeline { chronicle, damage, is_imported, left_out, turn, state, view })
    }

    pub fn title(&self) -> String {
        let mark = if self.chronicle.history.is_testers { TESTERS_MARK } else { "" };
        format!("{}{mark}", self.chronicle.narrator.title())
    }

    /// Says so if the log is damaged and only its good part is shown.
    pub fn warning(&self) -> Option<String> {
        let last = self.last_turn();
        self.damage.as_ref().map(|damage| {
            say!(self.chronicle.language, "play-log-damaged", last, damage = damage.to_string())
        })
    }

    /// Warnings of what an imported game is played without.
    pub fn left_out(&self) -> &Problems {
        &self.left_out
    }

    /// Whether this engine would have played a turn otherwise, so that the log's world was taken.
    pub fn differs(&self, turn: usize) -> bool {
        self.record(turn).is_some_and(|turn| !turn.corrections.is_empty())
    }

    pub fn game(&self) -> &Arc<Game> {
        self.chronicle.history.game()
    }

    /// After the turn shown.
    pub fn state(&self) -> &State {
        &self.state
    }

    pub fn record(&self, turn: usize) -> Option<&Turn> {
        (turn <= self.last_turn()).then(|| &self.chronicle.history.step(turn).turn)
    }

    pub fn last_turn(&self) -> usize {
        self.chronicle.history.last_turn()
    }

    /// The turn just shown, 0 being the opening.
    pub fn turn(&self) -> usize {
        self.turn
    }

    /// Past the end is the end.
    pub fn seek(&mut self, turn: usize) {
        self.turn = turn.min(self.last_turn());
        (self.state, self.view) = look(&mut self.chronicle, self.turn);
    }

    pub fn view(&self) -> &View {
        &self.view
    }

    pub fn passages(&self, turn: usize, offstage: bool) -> Arc<[Passage]> {
        let told = self.chronicle.passages(turn, offstage);
        let Some(turn) = self.record(turn).filter(|_| self.differs(turn)) else { return told };
        let passage = |voice, text: &str| Passage { voice, text: printable_line(text).into() };
        let title = turn.unmade_move().map(|title| self.chronicle.language.half_of(title));
        let chosen = title.map(|title| passage(Voice::Chosen, &title));
        let note = |Correction { difference, .. }: &Correction| {
            let text = say!(self.chronicle.language, "play-log-differs", difference);
            passage(Voice::Change, &text)
        };
        chosen
            .into_iter()
            .chain(told.iter().cloned())
            .chain(turn.corrections.iter().map(note))
            .collect()
    }

    /// Where the hero was after a turn, as recorded.
    pub fn place(&self, turn: usize) -> String {
        printable_line(&self.chronicle.history.step(turn).place)
    }

    /// When a turn was played. Clocks get reset, so a later turn may have an earlier time.
    pub fn time(&self, turn: usize) -> DateTime<Utc> {
        self.chronicle.history.step(turn).time
    }

    /// A log of the turns up to the one shown.
    pub(super) fn log_so_far(&self) -> Result<String, LogError> {
        let (history, last) = (&self.chronicle.history, self.last_step()?);
        let record = |turn: usize| {
            let step = if turn == self.turn { &last } else { history.step(turn) };
            step.record(history.game(), turn)
        };
        let mut text = self.chronicle.header_with(record(0));
        text.extend((1..=self.turn).map(|turn| record(turn).line()));
        Ok(text)
    }

    /// The turn shown. The reference implementation leaves worlds unsettled, and our turns need them at rest.
    fn last_step(&self) -> Result<PlayedTurn, LogError> {
        let history = &self.chronicle.history;
        let step = history.step(self.turn).clone();
        if !self.is_imported {
            return Ok(step);
        }
        let (mut state, mut settling, mut turn) = (self.state.clone(), Turn::default(), step.turn);
        crate::game::Runner::new(history.game()).open(&mut state, &mut settling)?;
        turn.events.append(&mut settling.events);
        let place = self.chronicle.narrator.place_name(&state);
        Ok(PlayedTurn {
            forced: true,
            ..PlayedTurn::new(history.game(), &state, turn, place, step.time)
        })
    }
}

fn look(chronicle: &mut Chronicle, turn: usize) -> (State, View) {
    let state = chronicle.history.state_at(turn);
    // A menu past the limits is shown empty.
    let menu = menu(&mut chronicle.history.runner, &state).unwrap_or_default();
    let view = chronicle.narrator.view(&state, &menu);
    (state, view)
}
