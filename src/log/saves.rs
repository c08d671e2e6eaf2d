//! The folder of saved games.

use super::LogError;
use super::file::{LogFile, Opening};
use super::header::{HEADER_BYTES, Head, SOURCE_KEY};
use super::history::tidy_name;
use super::last_played::LastPlayed;
use super::read::{RECORD_BYTES, Reading, Strictness, read_bytes, without_mark};
use super::record::{Kind, Record, now, time_at};
use super::writer::{Care, Writer, numbered};
use crate::format::printable_line;
use crate::game::Outcome;
use chrono::{DateTime, Local, TimeDelta};
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

const EXTENSION: &str = "jsonl";
/// Nearly always enough for a header up to its source, and for a last record.
const GLANCE_BYTES: u64 = 16 << 10;
const GLANCE_LINES: usize = 100;
/// How far the clocks of two computers may differ with neither being wrong.
const CLOCK_SLACK: TimeDelta = TimeDelta::minutes(1);
/// Follows the game's title wherever a tester's log is listed or watched.
pub const TESTERS_MARK: &str = " (tester)";

#[derive(Clone, Debug, PartialEq)]
pub struct SavedGame {
    pub path: PathBuf,
    pub title: String,
    pub place: String,
    pub turn: usize,
    /// When it was last played.
    pub time: DateTime<Local>,
    pub outcome: Outcome,
    pub name: Option<String>,
    /// Why it cannot be loaded, as far as a glance tells. Its title is then the file's name.
    pub problem: Option<String>,
}

impl SavedGame {
    pub fn new(path: &Path, title: &str, last: &Record) -> SavedGame {
        SavedGame {
            path: path.to_owned(),
            title: printable_line(title) + if last.tester { TESTERS_MARK } else { "" },
            place: printable_line(&last.place),
            turn: last.turn,
            time: last.time.into(),
            outcome: last.outcome,
            name: last.name.as_deref().and_then(tidy_name),
            problem: None,
        }
    }
}

/// Where a player's own files go.
pub fn home() -> PathBuf {
    let chosen = std::env::var_os("STORYGRAPH_HOME").filter(|home| !home.is_empty());
    let usual = || directories::ProjectDirs::from("", "", "storygraph");
    chosen
        .map(PathBuf::from)
        .or_else(|| usual().map(|folders| folders.data_dir().to_owned()))
        .unwrap_or_else(|| PathBuf::from(".storygraph"))
}

pub fn folder() -> PathBuf {
    home().join("saves")
}

/// The one last played first.
pub fn list() -> Vec<SavedGame> {
    list_in(&folder())
}

pub fn list_in(folder: &Path) -> Vec<SavedGame> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let is_log = |path: &PathBuf| path.extension() == Some(EXTENSION.as_ref()) && path.is_file();
    let mut games: Vec<SavedGame> = paths.filter(is_log).map(describe).collect();
    let (last, present) = (LastPlayed::read(folder), Local::now() + CLOCK_SLACK);
    games.sort_by_cached_key(|game| {
        // A time yet to come is wrong. The file's own may be right; if not, the game goes last.
        let mut times =
            std::iter::once(game.time).chain(std::iter::once_with(|| modified(&game.path)));
        let time = times.find(|&time| time <= present);
        let is_newer =
            last.as_ref().is_some_and(|last| game.time <= present && game.time > last.horizon);
        let is_last = last.as_ref().is_some_and(|last| last.is(&game.path));
        (is_newer, !is_newer && is_last, time, game.path.clone())
    });
    games.reverse();
    games
}

/// Puts a log first among the saved games, if it is one of them.
pub fn note_played(log: &Path) {
    let (folder, real) = (folder(), |path: &Path| fs::canonicalize(Path::new(".").join(path)).ok());
    let is_saved_game = real(&folder).is_some_and(|it| log.parent().and_then(real) == Some(it));
    if is_saved_game {
        note_played_in(&folder, log);
    }
}

pub(super) fn note_played_in(folder: &Path, log: &Path) {
    if !LastPlayed::read(folder).is_some_and(|last| last.is(log)) {
        let horizon = list_in(folder).iter().map(|game| game.time.to_utc()).max();
        LastPlayed::write(folder, log, horizon.unwrap_or_default());
    }
}

/// A blank name removes it.
pub fn rename(path: &Path, name: &str) -> Result<(), LogError> {
    let mut writer = Writer::open(path)?;
    let bytes = read_bytes(path)?;
    let Reading { mut history, records, is_imported, .. } =
        Reading::parse(path, &bytes, Strictness::Replay)?.undamaged(path)?;
    if is_imported {
        return Err(LogError::not_a_log(path, "the reference implementation's logs have no name"));
    }
    // Naming a game is not playing it, so it keeps its place in the list.
    let time = glance(path).map_or_else(|_| now(), |(_, last)| last.time);
    history.name = tidy_name(name);
    writer.continue_after(bytes, records.end);
    writer.push(&history.record(Kind::Name, time).line());
    writer.save(Care::Sync)
}

/// Refuses a game that is being played.
pub fn delete(path: &Path) -> Result<(), LogError> {
    match LogFile::open(path, Opening::Existing) {
        Err(taken @ LogError::InUse(_)) => Err(taken),
        _held => fs::remove_file(path).map_err(LogError::io("delete", path)),
    }
}

/// Starts a log at `path`, or else under a new name among the saved games.
pub fn create(path: Option<&Path>, title: &str, text: Vec<u8>) -> Result<Writer, LogError> {
    match path {
        Some(path) => Writer::create(path, text),
        None => create_in(&folder(), title, &text),
    }
}

/// A name for a new log of this game, which may be taken.
pub fn new_path(folder: &Path, title: &str) -> PathBuf {
    let title: String = title.chars().take(40).flat_map(char::to_lowercase).collect();
    let time = Local::now().format("%Y%m%d-%H%M%S").to_string();
    let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem = words.chain([time.as_str()]).collect::<Vec<_>>().join("-");
    folder.join(format!("{stem}.{EXTENSION}"))
}

fn create_in(folder: &Path, title: &str, text: &[u8]) -> Result<Writer, LogError> {
    let (path, mut number) = (new_path(folder, title), 1);
    loop {
        match Writer::create(&numbered(&path, number), text.to_vec()) {
            Err(LogError::Exists(_) | LogError::InUse(_)) => number += 1,
            created => return created,
        }
    }
}

fn modified(path: &Path) -> DateTime<Local> {
    let time = fs::metadata(path).and_then(|file| file.modified()).unwrap_or(UNIX_EPOCH);
    let age = time.duration_since(UNIX_EPOCH).unwrap_or_default();
    time_at(age.as_secs().try_into().unwrap_or(i64::MAX), age.subsec_nanos()).into()
}

fn describe(path: PathBuf) -> SavedGame {
    match glance(&path) {
        Ok((title, last)) => SavedGame::new(&path, &title, &last),
        Err(error) => SavedGame {
            title: printable_line(&path.file_name().unwrap_or_default().to_string_lossy()),
            place: String::new(),
            turn: 0,
            time: modified(&path),
            outcome: Outcome::Playing,
            name: None,
            problem: Some(printable_line(&error.to_string())),
            path,
        },
    }
}

fn glance(path: &Path) -> Result<(String, Record), LogError> {
    glance_at(path, File::open(path).map_err(LogError::io("read", path))?)
}

/// A log's title and last record, from its two ends.
pub fn glance_at(path: &Path, mut file: impl Read + Seek) -> Result<(String, Record), LogError> {
    let head = Head::parse(path, &head_line(&mut file).map_err(LogError::io("read", path))?)?;
    let last = last_record(&mut file).map_err(LogError::io("read", path))?;
    Ok((head.title, last.unwrap_or(head.opening)))
}

/// The header, without its source if that is quickly done.
fn head_line(file: impl Read) -> io::Result<Vec<u8>> {
    let (mut reader, mut line) = (BufReader::new(file), Vec::new());
    reader.by_ref().take(GLANCE_BYTES).read_until(b'\n', &mut line)?;
    if let Some(end) = memchr::memmem::find(&line, SOURCE_KEY.as_bytes()) {
        let short = [without_mark(&line[..end]), b"}"].concat();
        if serde_json::from_slice::<Head>(&short).is_ok() {
            return Ok(short);
        }
    }
    if !line.ends_with(b"\n") {
        reader.take(HEADER_BYTES as u64).read_until(b'\n', &mut line)?;
    }
    Ok(without_mark(&line).to_vec())
}

/// The last record that can be read, looking further back only when it must.
fn last_record(file: &mut (impl Read + Seek)) -> io::Result<Option<Record>> {
    let length = file.seek(SeekFrom::End(0))?;
    for reach in [GLANCE_BYTES, GLANCE_BYTES << 4, RECORD_BYTES as u64] {
        let mut tail = Vec::new();
        file.seek(SeekFrom::Start(length.saturating_sub(reach)))?;
        file.by_ref().take(reach).read_to_end(&mut tail)?;
        // What comes before the first line break is the header, or the end of some longer line.
        let start = memchr::memchr(b'\n', &tail).map_or(tail.len(), |end| end + 1);
        let mut lines = tail[start..].rsplit(|&byte| byte == b'\n').take(GLANCE_LINES);
        let record = lines.find_map(|line| serde_json::from_slice(line).ok());
        // A header ends by closing its files, its source and itself; a record never ends so.
        if record.is_some() || reach >= length || tail[..start].trim_ascii().ends_with(b"}}}") {
            return Ok(record);
        }
    }
    Ok(None)
}
