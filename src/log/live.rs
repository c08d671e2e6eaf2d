//! The log of a game being played, which a front end's threads may look after too.

use super::error::LogError;
use super::saves;
use super::writer::{Care, Writer};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// The least time between syncs.
pub const SYNC_INTERVAL: Duration = Duration::from_millis(500);

/// The game's own hold on its log. Dropping it frees the file, whatever [`Keeper`]s there are.
pub struct LiveLog {
    keeper: Keeper,
    // Copies, so that asking never waits for the disk.
    path: PathBuf,
    problem: Option<String>,
}

/// Another thread's hold on a log.
#[derive(Clone)]
pub struct Keeper(Arc<(Mutex<Option<Shared>>, Condvar)>);

struct Shared {
    writer: Writer,
    title: String,
    /// When a record last brought a sync with it. `None` once a keeper sees to that.
    synced: Option<Instant>,
    /// Whether it has been played since it was last put first among the saved games.
    is_played: bool,
}

/// Where a game is saved.
pub struct Saved {
    pub path: PathBuf,
    /// The log that it began in, if that had to be left.
    pub left: Option<PathBuf>,
}

impl LiveLog {
    pub fn new(writer: Writer, title: String) -> LiveLog {
        let (path, problem) = (writer.path().to_owned(), writer.problem().map(str::to_owned));
        let (synced, is_played) = (Some(Instant::now()), !writer.is_synced());
        let shared = Mutex::new(Some(Shared { writer, title, synced, is_played }));
        LiveLog { keeper: Keeper(Arc::new((shared, Condvar::new()))), path, problem }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Why the log is behind the game, if it is.
    pub fn problem(&self) -> Option<&str> {
        self.problem.as_deref()
    }

    pub fn keeper(&self) -> Keeper {
        self.keeper.clone()
    }

    pub fn append(&mut self, line: &str) {
        // `problem` tells of a failure.
        let _ = self.with(|shared| {
            shared.writer.push(line);
            shared.is_played = true;
            let due = shared.synced.as_mut().filter(|synced| synced.elapsed() >= SYNC_INTERVAL);
            let is_due = due.map(|synced| *synced = Instant::now()).is_some();
            shared.writer.save(if is_due { Care::Sync } else { Care::Write })
        });
    }

    pub fn save(&mut self, care: Care) -> Result<(), LogError> {
        self.with(|shared| shared.writer.save(care))
    }

    fn with(
        &mut self,
        work: impl FnOnce(&mut Shared) -> Result<(), LogError>,
    ) -> Result<(), LogError> {
        let mut held = self.keeper.lock();
        let Some(shared) = held.as_mut() else { return Ok(()) };
        let (was_at_rest, result) = (shared.is_at_rest(), work(shared));
        if was_at_rest && !shared.is_at_rest() {
            self.keeper.0.1.notify_all();
        }
        shared.writer.path().clone_into(&mut self.path);
        self.problem = shared.writer.problem().map(str::to_owned);
        result
    }
}

impl Drop for LiveLog {
    fn drop(&mut self) {
        *self.keeper.lock() = None;
        self.keeper.0.1.notify_all();
    }
}

impl Keeper {
    fn lock(&self) -> MutexGuard<'_, Option<Shared>> {
        self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Blocks until something is written, and syncs it. False once the game has let go of its log.
    pub fn sync_next(&self) -> bool {
        let mut held = self.lock();
        held.iter_mut().for_each(|shared| shared.synced = None);
        let held = self.0.1.wait_while(held, |held| held.as_ref().is_some_and(Shared::is_at_rest));
        let mut held = held.unwrap_or_else(PoisonError::into_inner);
        let Some(shared) = held.as_mut() else { return false };
        // The game hears of a failure with its next record, or when it closes.
        let _ = shared.writer.save(Care::Sync);
        shared.note_played();
        true
    }

    /// Makes sure of the game: in its log, or else wherever a copy can be written.
    /// `None` once the game has let go of its log.
    pub fn secure(&self) -> Option<Result<Saved, LogError>> {
        let mut held = self.lock();
        let shared = held.as_mut()?;
        let saved = shared.writer.save(Care::Compare).or_else(|refusal| {
            let places = [saves::folder(), std::env::temp_dir()];
            let mut paths = places.iter().map(|folder| saves::new_path(folder, &shared.title));
            if paths.any(|path| shared.writer.move_to(&path).is_ok()) {
                Ok(())
            } else {
                Err(refusal)
            }
        });
        let (path, origin) = (shared.writer.path().to_owned(), shared.writer.origin());
        let left = (origin != path).then(|| origin.to_owned());
        shared.is_played |= left.is_some();
        shared.note_played();
        Some(saved.map(|()| Saved { path, left }))
    }
}

impl Shared {
    fn is_at_rest(&self) -> bool {
        self.writer.is_synced() && !self.is_played
    }

    fn note_played(&mut self) {
        if std::mem::take(&mut self.is_played) {
            saves::note_played(self.writer.path());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_keeper_syncs_a_record_that_no_turn_follows_and_ends_with_the_game() {
        let folder = tempfile::tempdir().unwrap();
        let writer = Writer::create(&folder.path().join("log"), b"head\n".into()).unwrap();
        let mut log = LiveLog::new(writer, String::new());
        let is_synced = |log: &LiveLog| log.keeper.lock().as_ref().unwrap().writer.is_synced();
        let (keeper, (sender, syncs)) = (log.keeper(), std::sync::mpsc::channel());
        let thread =
            std::thread::spawn(move || while keeper.sync_next() && sender.send(()).is_ok() {});
        syncs.recv().unwrap();
        log.append("turn\n");
        syncs.recv().unwrap();
        assert!(is_synced(&log));
        drop(log);
        thread.join().unwrap();
    }
}
