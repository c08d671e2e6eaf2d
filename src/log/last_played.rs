//! Which saved game was played last. The times in logs cannot say, since clocks are sometimes wrong.

use super::file;
use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

#[derive(Serialize, Deserialize)]
pub struct LastPlayed {
    /// The log's name in the folder of saved games.
    log: String,
    /// The latest time in any saved game at that moment. One with a later time has been played
    /// since, by a host program or on another computer.
    pub horizon: DateTime<Utc>,
}

/// Beside the folder, which holds only logs.
fn path(saves: &Path) -> PathBuf {
    saves.with_file_name("last-played.json")
}

fn name(log: &Path) -> String {
    log.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

impl LastPlayed {
    pub fn read(saves: &Path) -> Option<LastPlayed> {
        let path = Some(path(saves)).filter(|path| path.is_file())?;
        serde_json::from_slice(&std::fs::read(path).ok()?).ok()
    }

    /// If it cannot be written, the times have to do.
    pub fn write(saves: &Path, log: &Path, horizon: DateTime<Utc>) {
        let line = super::record::json(&LastPlayed { log: name(log), horizon }) + "\n";
        let _ = file::replace(&path(saves), &line);
    }

    pub fn is(&self, log: &Path) -> bool {
        self.log == name(log)
    }
}
