//! Sessions for tests, with their logs in a temporary folder.

use crate::format::Language;
use crate::game::Game;
use crate::log::read::{Reading, Strictness};
use crate::log::{load_narrator, verify};
use crate::play::{LogTo, Session};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use tempfile::TempDir;

/// Never remade: it is the proof that format 1 still reads.
pub const FROZEN: &str = include_str!("../../saves/format-1.jsonl");

/// The frozen sample's game, which has draws, a blocked move, NPCs made in play, and both endings.
pub fn goose_game() -> Arc<Game> {
    let reading =
        Reading::parse(Path::new("frozen"), FROZEN.as_bytes(), Strictness::Replay).unwrap();
    Arc::clone(reading.history.game())
}

pub struct Desk(TempDir);

impl Default for Desk {
    fn default() -> Desk {
        Desk(TempDir::new().unwrap())
    }
}

impl Desk {
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn log(&self) -> PathBuf {
        self.path("game.jsonl")
    }

    pub fn start(&self, game: &Arc<Game>, seed: u64) -> Session {
        start_at(&self.log(), game, seed).unwrap()
    }

    pub fn verified_turns(&self) -> usize {
        verify(&self.log()).unwrap().turns
    }
}

pub fn start_at(log: &Path, game: &Arc<Game>, seed: u64) -> Result<Session, crate::log::LogError> {
    Session::start(game, load_narrator(game, Language::En)?, Language::En, seed, LogTo::File(log))
}

/// Makes the choices with these labels.
pub fn choose(session: &mut Session, labels: &[&str]) {
    for label in labels {
        let choice = session.view().choices.iter().find(|choice| choice.label == *label).cloned();
        session.make(&choice.unwrap_or_else(|| panic!("no choice `{label}`"))).unwrap();
    }
}
