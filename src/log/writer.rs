//! Keeping a game in a log, whatever the disk or another program does.
//!
//! The whole text stays in memory, since the file may be overwritten at any time. A file is only
//! ever added to, and only if it holds the start of that text. Otherwise the game moves to a new log.

use super::error::LogError;
use super::file::{LogFile, Opening};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

pub struct Writer {
    path: PathBuf,
    /// The path that it began with.
    origin: PathBuf,
    file: Option<LogFile>,
    /// The log as it should be.
    text: Vec<u8>,
    /// How much of it the file held when last seen.
    written: usize,
    /// Half a record that a crash left after that.
    scrap: Vec<u8>,
    is_synced: bool,
    /// The system may drop what it failed to sync, and report success the next time. So a file
    /// that has failed once is never trusted again.
    failed_sync: Option<String>,
    problem: Option<String>,
}

/// How far saving goes. Each does all that the one before does.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Care {
    /// Hands the text to the system, which is enough to survive a kill.
    Write,
    /// Forces it onto the disk, against a power cut. Too slow for each turn of a script.
    Sync,
    /// Compares every byte of the file first.
    Compare,
}

/// Fails if writing a new log here would overwrite something. An empty file is nothing.
pub fn check_unused(path: &Path) -> Result<(), LogError> {
    match fs::metadata(path) {
        Ok(found) if found.is_dir() => {
            Err(LogError::io("write a log to", path)(ErrorKind::IsADirectory.into()))
        }
        Ok(found) if found.len() > 0 => Err(LogError::Exists(path.to_owned())),
        _ => Ok(()),
    }
}

/// `game.jsonl`, `game-2.jsonl`, `game-3.jsonl` and so on.
pub fn numbered(path: &Path, number: u64) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    if number > 1 {
        name.push(format!("-{number}"));
    }
    path.with_file_name(name).with_added_extension(path.extension().unwrap_or_default())
}

impl Writer {
    fn new(path: &Path, file: Option<LogFile>, text: Vec<u8>) -> Writer {
        let (path, origin) = (path.to_owned(), path.to_owned());
        let (written, scrap, failed_sync, problem) = Default::default();
        Writer { path, origin, file, text, written, scrap, is_synced: true, failed_sync, problem }
    }

    /// Starts a new log. It fails only if the path is taken: a disk that refuses is tried again later.
    pub fn create(path: &Path, text: Vec<u8>) -> Result<Writer, LogError> {
        check_unused(path)?;
        let mut writer = Writer::new(path, None, text);
        match writer.write(Care::Write) {
            Err(taken @ (LogError::InUse(_) | LogError::Exists(_))) => return Err(taken),
            written => writer.problem = written.err().map(|error| error.to_string()),
        }
        Ok(writer)
    }

    /// Takes an existing log's lock, which must come before reading it. A read-only log opens too.
    pub fn open(path: &Path) -> Result<Writer, LogError> {
        if !fs::metadata(path).map_err(LogError::io("read", path))?.is_file() {
            return Err(LogError::not_a_log(path, "it is not an ordinary file"));
        }
        match LogFile::open(path, Opening::Existing) {
            Err(taken @ LogError::InUse(_)) => Err(taken),
            file => Ok(Writer::new(path, file.ok(), Vec::new())),
        }
    }

    /// Says that of the file's `bytes`, the first `good` are to be kept.
    pub fn continue_after(&mut self, mut bytes: Vec<u8>, good: usize) {
        self.scrap = bytes.split_off(good);
        (self.text, self.written) = (bytes, good);
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn origin(&self) -> &Path {
        &self.origin
    }

    /// Why the log is behind the game, if it is.
    pub fn problem(&self) -> Option<&str> {
        self.problem.as_deref()
    }

    pub fn is_synced(&self) -> bool {
        self.is_synced
    }

    /// Adds to the text, for [`Self::save`] to write.
    pub fn push(&mut self, line: &str) {
        if !self.text.ends_with(b"\n") {
            self.text.push(b'\n');
        }
        self.text.extend_from_slice(line.as_bytes());
    }

    /// Makes a log hold the text: this one, or else a new one beside it.
    pub fn save(&mut self, care: Care) -> Result<(), LogError> {
        let written = self.write(care);
        if care >= Care::Sync && !self.is_synced {
            self.is_synced = written.is_ok();
            let failure = self.file.as_mut().and_then(|file| file.sync().err());
            self.failed_sync = self.failed_sync.take().or(failure.map(|cause| cause.to_string()));
        }
        let saved = match (written, self.failed_sync.clone()) {
            (Err(LogError::Exists(_) | LogError::InUse(_)), _) => {
                self.move_aside("another program has taken it over")
            }
            (_, Some(cause)) => self.move_aside(&cause),
            (written, None) => written,
        };
        self.problem = saved.as_ref().err().map(ToString::to_string);
        saved
    }

    fn write(&mut self, care: Care) -> Result<(), LogError> {
        let is_as_left = self.file.as_mut().is_some_and(|file| {
            file.is_device()
                || care < Care::Compare && file.is_as_left(&self.path, &self.text[..self.written])
        });
        if !is_as_left {
            self.look_again()?;
        }
        if let Some(file) = self.file.as_mut().filter(|_| self.written < self.text.len()) {
            self.is_synced = false;
            if !self.scrap.is_empty() {
                file.truncate(self.written).map_err(LogError::io("write", &self.path))?;
                self.scrap.clear();
            }
            file.append(&self.text[self.written..]).map_err(LogError::io("write", &self.path))?;
            self.written = self.text.len();
        }
        Ok(())
    }

    /// Finds how much of the text is at the path now, and opens it if there is more to write.
    fn look_again(&mut self) -> Result<(), LogError> {
        match fs::metadata(&self.path) {
            Ok(found) if found.is_file() => drop(self.file.take_if(|file| !file.is(&found))),
            Ok(found) if found.is_dir() || self.written > 0 => return Err(self.give_up()),
            Err(cause) if cause.kind() != ErrorKind::NotFound => {
                return Err(LogError::io("write", &self.path)(cause));
            }
            _ => (self.file, self.written) = (None, 0),
        }
        let opened = self.file.take().map(Ok).unwrap_or_else(|| {
            self.is_synced = false;
            LogFile::open(&self.path, Opening::Either)
        });
        let opened = opened.map(|file| self.file.insert(file).is_device());
        if matches!(opened, Ok(true)) {
            return Ok(());
        }
        let mut found = Vec::new();
        let longest = (self.text.len() + self.scrap.len()) as u64 + 1;
        let read =
            File::open(&self.path).and_then(|file| file.take(longest).read_to_end(&mut found));
        if let Err(cause) = read {
            return opened.and(Err(LogError::io("read", &self.path)(cause)));
        }
        if found.get(self.written..) == Some(&self.scrap) {
            found.truncate(self.written);
        } else {
            self.scrap.clear();
        }
        // With less than a header, it may be a copy of some other game that has only just begun.
        let header = memchr::memchr(b'\n', &self.text).unwrap_or(self.text.len());
        if !self.text.starts_with(&found) || found.len() < header.min(self.written) {
            return Err(self.give_up());
        }
        self.written = found.len();
        if self.written == self.text.len() { Ok(()) } else { opened.map(drop) }
    }

    /// What is at the path is someone else's.
    fn give_up(&mut self) -> LogError {
        self.file = None;
        LogError::Exists(self.path.clone())
    }

    fn move_aside(&mut self, why: &str) -> Result<(), LogError> {
        self.move_to(&self.origin.clone()).map_err(|error| {
            let cause = format!("{why}; and as for a new log, {error}");
            LogError::io("write", &self.path)(io::Error::other(cause))
        })
    }

    /// Goes on in a new log, under the first of the [`numbered`] names that is free.
    pub fn move_to(&mut self, wanted: &Path) -> Result<(), LogError> {
        let mut number = 1;
        let (path, mut file) = loop {
            let path = numbered(wanted, number);
            match LogFile::open(&path, Opening::New) {
                Err(LogError::Exists(_)) if path.symlink_metadata().is_ok() => number += 1,
                opened => break (path, opened?),
            }
        };
        if let Err(cause) = file.append(&self.text).and_then(|()| file.sync()) {
            // Half a copy would only pass for the latest game.
            let _ = fs::remove_file(&path);
            return Err(LogError::io("write", &path)(cause));
        }
        let (origin, text) = (std::mem::take(&mut self.origin), std::mem::take(&mut self.text));
        *self = Writer { origin, written: text.len(), ..Writer::new(&path, Some(file), text) };
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_log_that_failed_to_sync_is_left_for_a_new_one() {
        let folder = tempfile::tempdir().unwrap();
        let mut writer =
            Writer::create(&folder.path().join("a.b.jsonl"), b"head\n".into()).unwrap();
        writer.failed_sync = Some("Input/output error".to_owned());
        writer.push("turn\n");
        writer.save(Care::Write).unwrap();
        assert_eq!(writer.path(), folder.path().join("a.b-2.jsonl"));
        assert_eq!(fs::read_to_string(writer.path()).unwrap(), "head\nturn\n");
    }
}
