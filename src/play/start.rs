//! Starting a new game, from the command line or the title screen.

use crate::format::{Bundle, DEFAULT_GAME, Language, Problems};
use crate::game::Game;
use crate::log::LogError;
use crate::narrate::Narrator;
use crate::play::Session;
use crate::quests::{self, errands};
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct NewGame {
    pub bundle: Bundle,
    /// A fresh one if `None`.
    pub seed: Option<u64>,
    pub language: Language,
    /// Among the saved games if `None`.
    pub log: Option<PathBuf>,
}

impl NewGame {
    /// The default game with the default settings.
    pub fn bundled() -> NewGame {
        let bundle = Bundle::open(Path::new(DEFAULT_GAME), &mut Problems::default());
        NewGame { bundle: bundle.unwrap_or_default(), ..NewGame::default() }
    }
}

/// Warnings are added to `problems`; errors come back with those already there.
pub fn new_game(new: NewGame, problems: &mut Problems) -> Result<Session, LogError> {
    let NewGame { bundle, seed, language, log } = new;
    let seed = seed.unwrap_or_else(fresh_seed);
    if bundle.is_pack() {
        quests::warm_up();
    }
    let loaded = Game::load(bundle, problems).and_then(|game| {
        let narrator = Narrator::load(&game, language, problems)?;
        match errands::deal(&game, &narrator, seed, problems) {
            Some(game) => Some((narrator.extended(&game, problems)?, game)),
            None => (problems.error_count() == 0).then_some((narrator, game)),
        }
    });
    let (narrator, game) = loaded.ok_or_else(|| LogError::Source(std::mem::take(problems)))?;
    Session::start(&game, narrator, language, seed, log.as_deref())
}

/// The same game from the start, with a fresh seed and a new log.
pub fn play_again(session: &Session) -> Result<Session, LogError> {
    let (bundle, language) = (errands::without_errands(&session.game().bundle), session.language());
    new_game(NewGame { bundle, language, ..NewGame::default() }, &mut Problems::default())
}

/// Short enough to read out, and for any JSON reader to keep exact.
pub fn fresh_seed() -> u64 {
    RandomState::new().hash_one(0) % 1_000_000_000
}
