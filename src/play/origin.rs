//! Where a saved game's files were, so that a change to them can be noticed.
//!
//! Logs get passed around, so they name no folder. The paths are kept in `origins/` beside the saved
//! games, in a file named by the digest of the game's source. Losing one loses only the notice.

use super::error::Error;
use super::game::Game;
use super::retrace::{Trail, report};
use super::session::{LogTo, Session};
use super::source::Source;
use crate::format::{Bundle, Language, bundled_games, is_story};
use crate::log::{header, home};
use crate::quests::errands;
use serde::{Deserialize, Serialize};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

/// A game as the command line named it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Origin {
    /// A pack, or with `is_world` a world file.
    pub base: PathBuf,
    pub is_world: bool,
    pub rules: Vec<PathBuf>,
    pub automatic: Vec<PathBuf>,
    pub npcs: Vec<PathBuf>,
    pub hero: Option<String>,
}

/// Errands differ by seed, and are no part of a game's files.
pub(super) fn digest(bundle: &Bundle) -> u64 {
    header::digest(&errands::without_errands(bundle))
}

fn note_of(session: &Session) -> PathBuf {
    home().join("origins").join(format!("{:016x}.json", digest(&session.game().bundle)))
}

impl Origin {
    pub(super) fn is_bundled(&self) -> bool {
        !self.is_world && bundled_games().any(|name| self.base == Path::new(name))
    }

    pub(super) fn added(&self) -> impl Iterator<Item = &PathBuf> {
        self.rules.iter().chain(&self.automatic).chain(&self.npcs)
    }

    pub fn is_only_a_pack(&self) -> bool {
        !self.is_world && self.hero.is_none() && self.added().next().is_none()
    }

    /// Notes that a session was started from here. A note that cannot be written is done without.
    pub fn remember(&self, session: &Session) {
        if self.is_bundled() && self.is_only_a_pack() {
            return;
        }
        let (mut own, is_bundled, note) = (self.clone(), self.is_bundled(), note_of(session));
        let Origin { base, rules, automatic, npcs, .. } = &mut own;
        for path in
            [rules, automatic, npcs].into_iter().flatten().chain((!is_bundled).then_some(base))
        {
            *path = std::path::absolute(&path).unwrap_or_else(|_| path.clone());
        }
        let _ = note.parent().map(std::fs::create_dir_all);
        let _ = serde_json::to_vec(&own).map(|text| std::fs::write(note, text));
    }

    /// By the note, or else the bundled game of the session's title.
    pub fn recall(session: &Session) -> Option<Origin> {
        let noted = std::fs::read(note_of(session)).ok();
        noted.and_then(|text| serde_json::from_slice(&text).ok()).or_else(|| {
            let name = session.game().manifest.title.as_ref()?.to_lowercase().replace(' ', "-");
            Some(Origin { base: name.into(), ..Origin::default() }).filter(Origin::is_bundled)
        })
    }

    /// The game as it is now.
    pub fn load(&self, language: Language) -> Result<Game, Error> {
        let mut source =
            if self.is_world { Source::world(&self.base) } else { Source::new(&self.base) };
        source = self.rules.iter().fold(source, Source::rules);
        source = self.automatic.iter().fold(source, Source::automatic);
        source = self.npcs.iter().fold(source, Source::npcs);
        Game::load(&self.hero.iter().fold(source, Source::hero).language(language.code()))
    }

    /// A new saved game of `game`, which was loaded from here, with a trail's choices; and what to tell the player.
    pub fn take(&self, game: &Game, trail: &Trail) -> Result<(Session, String), Error> {
        let (session, misfit) = trail.retrace(game, LogTo::Saves, false)?;
        self.remember(&session);
        let report = report(&session, misfit.as_ref());
        Ok((session, report))
    }

    /// Changes whenever one of its files is saved. Asking is cheap, and unlike a subscription to the
    /// system's events it works on every file system and with every editor's way of saving.
    pub(super) fn stamp(&self) -> u64 {
        const DEPTH: usize = 4;
        let (mut hasher, mut room) = (DefaultHasher::new(), 2 * crate::format::limits::GAME_FILES);
        let root = match self.base.parent().filter(|_| !self.is_world && self.base.is_file()) {
            Some(folder) => &Path::new(".").join(folder),
            None => &self.base,
        };
        for path in
            self.added().chain([&self.base, root].into_iter().filter(|_| !self.is_bundled()))
        {
            stamp(path, DEPTH, &mut room, &mut hasher);
        }
        hasher.finish()
    }
}

fn stamp(path: &Path, depth: usize, room: &mut usize, hasher: &mut DefaultHasher) {
    let Ok(about) = std::fs::metadata(path) else { return };
    if !about.is_dir() {
        return (path, about.len(), about.modified().ok()).hash(hasher);
    }
    let entries = std::fs::read_dir(path).into_iter().flatten().flatten().take(*room);
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
    *room -= paths.len();
    paths.sort();
    let is_source = |path: &Path| {
        let ending = path.extension().unwrap_or_default();
        is_story(path) || ending.eq_ignore_ascii_case("json") || ending.eq_ignore_ascii_case("toml")
    };
    let is_hidden =
        |path: &Path| path.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."));
    for path in
        paths.iter().filter(|it| !is_hidden(it) && (is_source(it) || depth > 0 && it.is_dir()))
    {
        stamp(path, depth.saturating_sub(1), room, hasher);
    }
}

/// The game of a saved game as it is now, where that differs.
pub struct NewerVersion {
    pub origin: Origin,
    game: Game,
}

impl NewerVersion {
    pub fn of(session: &Session) -> Option<NewerVersion> {
        let origin = (session.is_resumed && session.view().ending.is_none())
            .then(|| Origin::recall(session))??;
        let game = origin.load(session.language()).ok()?;
        (digest(&game.model.bundle) != digest(&session.game().bundle))
            .then_some(NewerVersion { origin, game })
    }

    /// See [`Origin::take`].
    pub fn take(&self, session: &Session) -> Result<(Session, String), Error> {
        self.origin.take(&self.game, &session.trail())
    }
}
