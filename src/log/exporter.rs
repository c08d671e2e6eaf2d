//! Writing whole logs of games that were played without one.

use super::LogError;
use super::header::{Source, load_narrator};
use super::history::PlayedTurn;
use super::record::now;
use super::writer::{Care, Writer};
use crate::format::Language;
use crate::game::{Game, Runner, State, Turn};
use crate::narrate::Narrator;
use std::path::Path;
use std::sync::Arc;

/// Holds what all logs of one game share. Threads may use it together.
pub struct LogExporter {
    game: Arc<Game>,
    narrator: Narrator,
    source: Source,
}

impl LogExporter {
    pub fn new(game: &Arc<Game>) -> Result<LogExporter, LogError> {
        let narrator = load_narrator(game, Language::default())?;
        Ok(LogExporter { game: Arc::clone(game), narrator, source: Source::new(game) })
    }

    /// `turns` are those after the opening, which follows from the seed. Never overwrites.
    pub fn write(&self, path: &Path, seed: u64, turns: &[Turn]) -> Result<(), LogError> {
        let (mut runner, time) = (Runner::new(&self.game), now());
        let record = |state: &State, turn: Turn, number: usize| {
            PlayedTurn::new(&self.game, state, turn, self.narrator.place_name(state), time)
                .record(&self.game, number)
        };
        let (mut state, opening) = runner.start(seed)?;
        let (title, opening) = (self.narrator.title(), record(&state, opening, 0));
        let mut text = self.source.header(title, seed, Language::default(), opening);
        for (turn, number) in turns.iter().filter(|turn| !turn.is_opening).zip(1..) {
            runner.replay(&mut state, turn, &mut |_, _| {})?;
            state.forget_history();
            text.push_str(&record(&state, turn.clone(), number).line());
        }
        Writer::create(path, text.into_bytes())?.save(Care::Write)
    }
}
