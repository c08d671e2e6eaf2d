//! A history with its narrator: what a session and a timeline have in common.

use crate::format::Language;
use crate::game::{Outcome, Runner, State};
use crate::log::header::Source;
use crate::log::history::History;
use crate::log::read::Reading;
use crate::log::record::Record;
use crate::log::{LogError, load_narrator};
use crate::narrate::{Narrator, Passage};
use crate::rules::{RuleError, Variants};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::sync::Arc;

/// Turns told together, since reaching the first costs more than telling it.
const TOLD_AT_ONCE: usize = 8;

/// By a turn's identity, and whether offstage events are told.
type Told = FxHashMap<(usize, bool), Arc<[Passage]>>;

pub struct Chronicle {
    pub history: History,
    pub narrator: Arc<Narrator>,
    pub language: Language,
    told: RefCell<Told>,
}

impl Chronicle {
    pub fn new(history: History, narrator: Arc<Narrator>, language: Language) -> Chronicle {
        Chronicle { history, narrator, language, told: RefCell::default() }
    }

    /// The first line of a new log of this game.
    pub fn header(&self) -> String {
        self.header_with(self.history.step(0).record(self.history.game(), 0))
    }

    pub fn header_with(&self, opening: Record) -> String {
        let (source, seed) = (Source::new(self.history.game()), self.history.state.seed);
        source.header(self.narrator.title(), seed, self.language, opening)
    }

    /// Narrates on demand, so that opening a long log narrates none of it.
    pub fn passages(&self, turn: usize, offstage: bool) -> Arc<[Passage]> {
        let history = &self.history;
        if turn > history.last_turn() {
            return Arc::default();
        }
        let key = |turn: usize| (history.identity(turn), offstage);
        let mut told = self.told.borrow_mut();
        if let Some(passages) = told.get(&key(turn)) {
            return Arc::clone(passages);
        }
        let block = turn - turn % TOLD_AT_ONCE;
        let first = (block..turn).find(|&turn| !told.contains_key(&key(turn))).unwrap_or(turn);
        let mut state = match first.checked_sub(1) {
            Some(before) => history.state_at(before),
            None => State::new(history.game(), history.state.seed),
        };
        let mut runner = Runner::new(history.game());
        for number in first..=history.last_turn().min(block + TOLD_AT_ONCE - 1) {
            let turn = &history.step(number).turn;
            let passages = self.narrator.tell(&mut runner, &mut state, turn, offstage);
            told.insert(key(number), passages.unwrap_or_default().into());
        }
        told.get(&key(turn)).cloned().unwrap_or_default()
    }

    /// As the player read it: of a walk or a long wait, only the last turn is told.
    pub fn told_briefly(&self, turn: usize) -> Arc<[Passage]> {
        let history = &self.history;
        if turn < history.last_turn() && history.step(turn + 1).continues {
            return Arc::default();
        }
        let passages = self.passages(turn, false);
        if history.step(turn).continues { self.with_run(turn, &passages) } else { passages }
    }

    /// A turn's passages, with a line for the steps that led up to it.
    pub fn with_run(&self, turn: usize, passages: &[Passage]) -> Arc<[Passage]> {
        let (history, game) = (&self.history, self.history.game());
        let first = history.start_of_run(turn);
        let start_of_step = |turn: usize| {
            let step = history.step(turn).turn.hero_move()?;
            Some(step.nodes[game.rules[step.rule].pattern.anchor])
        };
        let passed: Vec<_> = (first + 1..=turn).filter_map(start_of_step).collect();
        self.narrator.tell_run(&history.state, &passed, turn + 1 - first, passages).into()
    }
}

impl Reading {
    pub(super) fn into_chronicle(self) -> Result<Chronicle, LogError> {
        let narrator = load_narrator(self.history.game(), self.language)?;
        Ok(Chronicle::new(self.history, Arc::new(narrator), self.language))
    }
}

/// The hero's unblocked variants; none once the game is over.
pub(super) fn menu(runner: &mut Runner, state: &State) -> Result<Variants, RuleError> {
    let mut menu = Variants::default();
    fill_menu(runner, state, &mut menu).map(|()| menu)
}

pub(super) fn fill_menu(
    runner: &mut Runner,
    state: &State,
    menu: &mut Variants,
) -> Result<(), RuleError> {
    menu.clear();
    if runner.game().outcome(state) == Outcome::Playing { runner.menu(state, menu) } else { Ok(()) }
}
