//! The logs in `saves/`, which are part of the binary so that there is always something to watch.

use super::Timeline;
use crate::log::LogError;
use crate::log::saves::{SavedGame, glance_at};
use include_dir::{Dir, File, include_dir};
use std::io::Cursor;

static SAVES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/saves");

pub struct Sample {
    /// Its path is only a name: there is no such file.
    pub about: SavedGame,
    bytes: &'static [u8],
}

pub fn samples() -> Vec<Sample> {
    let sample = |file: &'static File<'_>| {
        let (title, last) = glance_at(file.path(), Cursor::new(file.contents())).ok()?;
        Some(Sample { about: SavedGame::new(file.path(), &title, &last), bytes: file.contents() })
    };
    SAVES.files().filter_map(sample).collect()
}

impl Sample {
    pub fn open(&self) -> Result<Timeline, LogError> {
        Timeline::parse(&self.about.path, self.bytes)
    }
}
