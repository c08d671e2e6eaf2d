//! An open log: locked against other writers, and able to tell whether it is still as it was left.

use super::error::LogError;
use std::fs::{self, File, Metadata, OpenOptions, TryLockError};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// Enough of a log's end to hold a record's checksum, and usually its time.
const TAIL: usize = 512;

#[derive(Clone, Copy, PartialEq)]
pub enum Opening {
    Existing,
    New,
    Either,
}

pub struct LogFile {
    file: File,
    /// A log may also be sent to a device, such as `/dev/null`.
    is_device: bool,
    /// `None` while what the file holds is in doubt.
    left: Option<Stamp>,
    /// Until these are synced, a power cut may take the file's name away.
    folders: Vec<PathBuf>,
}

/// What changes when a file is written to or replaced.
#[derive(PartialEq)]
struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
    /// The device and inode, and the time of change, which no program can set back.
    inode: Option<((u64, u64), (i64, i64))>,
}

impl Stamp {
    fn of(found: &Metadata) -> Stamp {
        #[cfg(unix)]
        let inode = {
            use std::os::unix::fs::MetadataExt;
            Some(((found.dev(), found.ino()), (found.ctime(), found.ctime_nsec())))
        };
        #[cfg(not(unix))]
        let inode = None;
        Stamp { length: found.len(), modified: found.modified().ok(), inode }
    }
}

impl LogFile {
    /// Shuts out other writers until it is dropped, and no reader.
    pub fn open(path: &Path, opening: Opening) -> Result<LogFile, LogError> {
        const SHARING_VIOLATION: i32 = 32;
        let folder = path.parent().unwrap_or(path);
        let folders = match opening {
            Opening::Existing => vec![folder.to_owned()],
            _ => make_folder(folder).map_err(LogError::io("write", path))?,
        };
        let mut options = OpenOptions::new();
        options.read(true).write(true);
        options.create(opening == Opening::Either).create_new(opening == Opening::New);
        // A lock is only advice here, and appending overwrites nothing even if it is ignored.
        options.append(cfg!(unix));
        // On Windows a lock would shut out readers too. Not sharing the right to write does not.
        #[cfg(windows)]
        {
            const FILE_SHARE_READ: u32 = 1;
            const FILE_SHARE_DELETE: u32 = 4;
            let shared = FILE_SHARE_READ | FILE_SHARE_DELETE;
            std::os::windows::fs::OpenOptionsExt::share_mode(&mut options, shared);
        }
        let file = options.open(path).map_err(|cause| match cause.kind() {
            ErrorKind::AlreadyExists => LogError::Exists(path.to_owned()),
            _ if cfg!(windows) && cause.raw_os_error() == Some(SHARING_VIOLATION) => {
                LogError::InUse(path.to_owned())
            }
            _ => LogError::io("write", path)(cause),
        })?;
        let is_device = file.metadata().is_ok_and(|found| !found.is_file());
        // Some file systems have no locks, which is no reason not to save.
        if cfg!(unix) && !is_device && matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            return Err(LogError::InUse(path.to_owned()));
        }
        Ok(LogFile { file, is_device, left: None, folders })
    }

    pub fn is_device(&self) -> bool {
        self.is_device
    }

    /// Whether it is certainly the file that was `found` under some name.
    pub fn is(&self, found: &Metadata) -> bool {
        let identity = |found: &Metadata| Stamp::of(found).inode.map(|(identity, _)| identity);
        let own = self.file.metadata().ok().and_then(|own| identity(&own));
        own.is_some() && own == identity(found)
    }

    /// Whether `path` still leads to this file, and it holds `text`, as far as a glance tells.
    pub fn is_as_left(&mut self, path: &Path, text: &[u8]) -> bool {
        let found = fs::metadata(path).ok().filter(|found| found.len() == text.len() as u64);
        if self.left.is_none() || self.left != found.as_ref().map(Stamp::of) {
            return false;
        }
        // A file's times move in ticks, and a quick program fits inside one.
        let (start, mut tail) = (text.len().saturating_sub(TAIL), [0; TAIL]);
        let tail = &mut tail[..text.len() - start];
        let read = self.file.seek(SeekFrom::Start(start as u64));
        read.and_then(|_| self.file.read_exact(tail)).is_ok() && *tail == text[start..]
    }

    pub fn truncate(&mut self, length: usize) -> io::Result<()> {
        self.left = None;
        self.file.set_len(length as u64)
    }

    pub fn append(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.left = None;
        if !cfg!(unix) && !self.is_device {
            self.file.seek(SeekFrom::End(0))?;
        }
        self.file.write_all(bytes)?;
        self.left = self.file.metadata().ok().as_ref().map(Stamp::of);
        Ok(())
    }

    /// Forces the file and its name onto the disk.
    pub fn sync(&mut self) -> io::Result<()> {
        if !self.is_device {
            where_supported(self.file.sync_data())?;
            self.folders.drain(..).try_for_each(|folder| sync_folder(&folder))?;
        }
        Ok(())
    }
}

/// Makes a folder for a new file, and gives the folders that will have a new entry.
fn make_folder(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let is_missing = |folder: &&Path| !folder.as_os_str().is_empty() && !folder.exists();
    let made = folder.ancestors().take_while(is_missing).count();
    fs::create_dir_all(folder)?;
    Ok(folder.ancestors().take(made + 1).map(Path::to_owned).collect())
}

fn sync_folder(folder: &Path) -> io::Result<()> {
    // Windows cannot open a folder so, and nor can someone who may only write to it.
    match File::open(Path::new(".").join(folder)) {
        Ok(folder) => where_supported(folder.sync_all()),
        Err(_) => Ok(()),
    }
}

/// A file system that cannot sync at all has not failed to.
fn where_supported(synced: io::Result<()>) -> io::Result<()> {
    synced.or_else(|cause| match cause.kind() {
        ErrorKind::InvalidInput | ErrorKind::Unsupported => Ok(()),
        _ => Err(cause),
    })
}

/// Gives a small file new text. After a crash or a power cut it has the old or the new, whole.
pub fn replace(path: &Path, text: &str) -> io::Result<()> {
    let folders = make_folder(path.parent().unwrap_or(path))?;
    let name = path.file_name().unwrap_or_default().display();
    let draft = path.with_file_name(format!(".{name}.{}", std::process::id()));
    let write = |mut file: File| {
        file.write_all(text.as_bytes())?;
        where_supported(file.sync_data())
    };
    (File::create(&draft).and_then(write))
        .and_then(|()| fs::rename(&draft, path))
        .inspect_err(|_| drop(fs::remove_file(&draft)))?;
    folders.iter().try_for_each(|folder| sync_folder(folder))
}
