//! Appending to a log, and catching up after the disk has refused.

use super::LogError;
use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// Every record reaches the system at once, which is enough to survive a kill. Forcing it onto
/// the disk, against a power cut, is too slow to do for each turn of a script.
const SYNC_INTERVAL: Duration = Duration::from_secs(1);

pub struct Writer {
    path: PathBuf,
    /// Locked for as long as it is open.
    file: Option<File>,
    /// How many bytes of the file are good. Any after them are half a record.
    saved: u64,
    /// The file's length when it was last seen, to notice that someone else has written to it.
    seen: u64,
    pending: Vec<u8>,
    problem: Option<String>,
    synced: Instant,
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

/// Opens a log for appending and takes its lock.
pub fn lock(path: &Path, create: bool) -> Result<File, LogError> {
    if let Some(folder) = path.parent().filter(|_| create) {
        fs::create_dir_all(folder).map_err(LogError::io("write", path))?;
    }
    let file = OpenOptions::new().read(true).write(true).create(create).truncate(false).open(path);
    let file = file.map_err(LogError::io("write", path))?;
    // Some file systems have no locks, which is no reason not to save.
    match is_ordinary(&file).then(|| file.try_lock()) {
        Some(Err(TryLockError::WouldBlock)) => Err(LogError::InUse(path.to_owned())),
        _ => Ok(file),
    }
}

/// A log may also be sent to a device, such as `/dev/null`.
fn is_ordinary(file: &File) -> bool {
    file.metadata().is_ok_and(|metadata| metadata.is_file())
}

impl Writer {
    fn new(path: &Path, file: Option<File>) -> Writer {
        let (path, pending, synced) = (path.to_owned(), Vec::new(), Instant::now());
        Writer { path, file, saved: 0, seen: 0, pending, problem: None, synced }
    }

    /// Starts a new log. It fails only if the path is taken: a disk that refuses is tried again later.
    pub fn create(path: &Path, text: Vec<u8>) -> Result<Writer, LogError> {
        check_unused(path)?;
        let mut writer = Writer::new(path, None);
        writer.pending = text;
        match writer.save() {
            Err(taken @ (LogError::InUse(_) | LogError::Exists(_))) => Err(taken),
            _ => Ok(writer),
        }
    }

    /// Takes an existing log's lock, which must come before reading it. A read-only log opens too.
    pub fn open(path: &Path) -> Result<Writer, LogError> {
        if !fs::metadata(path).map_err(LogError::io("read", path))?.is_file() {
            return Err(LogError::not_a_log(path, "it is not an ordinary file"));
        }
        match lock(path, false) {
            Err(taken @ LogError::InUse(_)) => Err(taken),
            file => Ok(Writer::new(path, file.ok())),
        }
    }

    /// Says that of the file's `bytes`, the first `good` are to be kept.
    pub fn continue_after(&mut self, bytes: &[u8], good: usize) {
        (self.saved, self.seen) = (good as u64, bytes.len() as u64);
        if !bytes[..good].ends_with(b"\n") {
            self.pending.push(b'\n');
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Why the log is behind the game, if it is.
    pub fn problem(&self) -> Option<&str> {
        self.problem.as_deref()
    }

    pub fn append(&mut self, line: &str) {
        self.pending.extend_from_slice(line.as_bytes());
        // `problem` tells of a failure.
        let _ = self.save();
    }

    /// Writes all that is waiting.
    pub fn save(&mut self) -> Result<(), LogError> {
        let result = if self.pending.is_empty() { Ok(()) } else { self.write_pending() };
        self.problem = result.as_ref().err().map(ToString::to_string);
        result
    }

    fn write_pending(&mut self) -> Result<(), LogError> {
        if self.file.is_some() && self.path.try_exists().is_ok_and(|exists| !exists) {
            // The log was deleted or moved during play. Write all of it again.
            self.pending = self.whole_text().map_err(LogError::io("write", &self.path))?;
            (self.file, self.saved, self.seen) = (None, 0, 0);
        }
        let file = match &mut self.file {
            Some(file) => file,
            None => {
                let file = lock(&self.path, self.saved == 0)?;
                if file.metadata().is_ok_and(|metadata| metadata.len() != self.seen) {
                    return Err(LogError::Exists(self.path.clone()));
                }
                self.file.insert(file)
            }
        };
        let is_torn = self.seen != self.saved;
        // Until the write is known to be whole.
        self.seen = u64::MAX;
        write_at(file, self.saved, is_torn, &self.pending)
            .map_err(LogError::io("write", &self.path))?;
        self.saved += self.pending.len() as u64;
        self.seen = self.saved;
        self.pending = Vec::new();
        if self.synced.elapsed() >= SYNC_INTERVAL {
            self.sync();
        }
        Ok(())
    }

    /// Forces what is written onto the disk, where the file system can.
    pub fn sync(&mut self) {
        let _ = self.file.as_ref().map(File::sync_data);
        self.synced = Instant::now();
    }

    /// The log as it should be, saved or not.
    pub fn whole_text(&self) -> io::Result<Vec<u8>> {
        let mut text = Vec::new();
        if self.saved > 0 {
            let mut file =
                self.file.as_ref().map_or_else(|| File::open(&self.path), File::try_clone)?;
            file.rewind()?;
            file.take(self.saved).read_to_end(&mut text)?;
        }
        text.extend_from_slice(&self.pending);
        Ok(text)
    }
}

fn write_at(file: &mut File, start: u64, is_torn: bool, bytes: &[u8]) -> io::Result<()> {
    if is_ordinary(file) {
        if is_torn {
            file.set_len(start)?;
        }
        file.seek(io::SeekFrom::Start(start))?;
    }
    file.write_all(bytes)
}
