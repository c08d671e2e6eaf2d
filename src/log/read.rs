//! Reading a log by replaying it. Nothing in the file is trusted.

use super::audit::Audit;
use super::header::{self, Head};
use super::history::{History, PlayedTurn, tidy_name};
use super::record::{Kind, Record};
use super::{Damage, LogError, reference};
use crate::format::limits::LOG_BYTES;
use crate::format::{Bundle, Language, Problems};
use crate::game::{Game, Outcome, Runner, State};
use serde::de::IgnoredAny;
use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

pub const RECORD_BYTES: usize = 16 << 20;
const GZIP_MARK: &[u8] = &[0x1f, 0x8b];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strictness {
    Replay,
    /// Also ask whether play could have made each move.
    Audit,
}

/// As much of a log as is good.
pub struct Reading {
    pub history: History,
    pub language: Language,
    /// The bytes of the good records after the header.
    pub records: Range<usize>,
    pub damage: Option<Damage>,
    /// Whether a crash left half a record at the end, which is no damage.
    pub is_cut_short: bool,
    /// Whether it is the reference implementation's.
    pub is_imported: bool,
    /// Warnings of what an imported game is played without.
    pub left_out: Problems,
}

/// What `replay --verify` finds in a sound log.
#[derive(serde::Serialize)]
pub struct Verdict {
    pub turns: usize,
    pub outcome: Outcome,
    pub forced_turns: usize,
    pub tester: bool,
    pub cut_short: bool,
    pub world: serde_json::Value,
    #[serde(skip)]
    pub left_out: Problems,
}

pub fn verify(path: &Path) -> Result<Verdict, LogError> {
    let reading = Reading::open(path, Strictness::Audit)?.undamaged(path)?;
    let history = &reading.history;
    Ok(Verdict {
        turns: history.last_turn(),
        outcome: history.present().outcome,
        forced_turns: (1..=history.last_turn()).filter(|&turn| history.step(turn).forced).count(),
        tester: history.is_testers,
        cut_short: reading.is_cut_short,
        world: history.state.world.to_json(),
        left_out: reading.left_out,
    })
}

/// The game in a log of either kind; `None` for a file that is no log.
pub fn source_of(path: &Path) -> Result<Option<Bundle>, LogError> {
    // A pipe could not be read again.
    let Some(bytes) = path.is_file().then(|| read_bytes(path).ok()).flatten() else {
        return Ok(None);
    };
    let first_line = without_mark(&bytes[..line_length(&bytes)]);
    let is_table = bytes.iter().find(|byte| byte.is_ascii_graphic()) == Some(&b'{');
    let bundle = match Head::parse(path, first_line) {
        Err(LogError::NotALog { .. }) if is_table && reference::is_likely(&bytes) => {
            reference::source(path, &bytes)
        }
        Err(LogError::NotALog { .. }) => return Ok(None),
        head => head.and_then(|_| header::parse_source(path, first_line)),
    };
    Ok(Some(bundle?.inside(path)))
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, LogError> {
    let too_large =
        || LogError::not_a_log(path, format!("it is past the limit of {} MiB", LOG_BYTES >> 20));
    let file = File::open(path).map_err(LogError::io("read", path))?;
    let length = file.metadata().map_or(0, |metadata| metadata.len());
    if length > LOG_BYTES {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(length as usize);
    file.take(LOG_BYTES + 1).read_to_end(&mut bytes).map_err(LogError::io("read", path))?;
    if bytes.len() as u64 > LOG_BYTES { Err(too_large()) } else { Ok(bytes) }
}

/// The length of the first line, its line break included.
fn line_length(bytes: &[u8]) -> usize {
    memchr::memchr(b'\n', bytes).map_or(bytes.len(), |end| end + 1)
}

pub fn without_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}

impl Reading {
    pub fn open(path: &Path, strictness: Strictness) -> Result<Reading, LogError> {
        Reading::parse(path, &read_bytes(path)?, strictness)
    }

    pub fn parse(path: &Path, bytes: &[u8], strictness: Strictness) -> Result<Reading, LogError> {
        let start = line_length(bytes);
        let first_line = without_mark(&bytes[..start]);
        let head = match Head::parse(path, first_line) {
            Err(LogError::NotALog { .. }) if reference::is_likely(bytes) => {
                return reference::import(path, bytes).map(|it| Reading::imported(it, strictness));
            }
            Err(LogError::NotALog { .. }) if bytes.starts_with(GZIP_MARK) => {
                return Err(LogError::not_a_log(path, "it is compressed; unpack it with gunzip"));
            }
            head => head?,
        };
        let bundle = header::parse_source(path, first_line)?;
        let altered = (!head.was_written_with(&bundle)).then(|| {
            Damage::new(
                0,
                Some(1),
                "the header's source or seed is not the one it was written with",
            )
        });
        let damaged = |damage| LogError::Damaged { path: path.to_owned(), damage };
        let mut problems = Problems::default();
        let Some(game) = Game::load(bundle, &mut problems) else {
            return Err(altered.map_or(LogError::Source(problems), damaged));
        };
        let history = open_game(&game, &head, strictness).map_err(|cause| {
            damaged(altered.clone().unwrap_or_else(|| Damage::new(0, Some(1), cause)))
        })?;
        let mut reading = Reading {
            history,
            language: head.language,
            records: start..start,
            damage: None,
            is_cut_short: false,
            is_imported: false,
            left_out: Problems::default(),
        };
        reading.follow(bytes, strictness);
        // An altered source may still play, if the change was to a word of its text.
        let good_turns = Some(reading.history.last_turn());
        reading.damage = altered.or(reading.damage).map(|damage| Damage { good_turns, ..damage });
        Ok(reading)
    }

    /// Only verifying counts it as damage that the log's engine differs from ours.
    fn imported(import: reference::Import, strictness: Strictness) -> Reading {
        let reference::Import { history, damage, left_out } = import;
        let difference = (0..=history.last_turn())
            .filter(|_| strictness == Strictness::Audit)
            .find_map(|turn| {
                let first = history.step(turn).turn.corrections.first()?;
                Some(Damage::new(turn, None, &first.difference))
            });
        Reading {
            history,
            language: Language::default(),
            records: 0..0,
            damage: difference.or(damage),
            is_cut_short: false,
            is_imported: true,
            left_out,
        }
    }

    pub fn undamaged(mut self, path: &Path) -> Result<Reading, LogError> {
        match self.damage.take() {
            Some(damage) => Err(LogError::Damaged { path: path.to_owned(), damage }),
            None => Ok(self),
        }
    }

    /// Applies records until the end or the first bad one.
    fn follow(&mut self, bytes: &[u8], strictness: Strictness) {
        loop {
            let rest = bytes[self.records.end..].trim_ascii_start();
            let (start, line) = (bytes.len() - rest.len(), &rest[..line_length(rest)]);
            if line.is_empty() {
                return;
            }
            let is_unfinished = !line.ends_with(b"\n") && line.len() <= RECORD_BYTES;
            if is_unfinished && serde_json::from_slice::<IgnoredAny>(line).is_err() {
                self.is_cut_short = true;
                return;
            }
            if let Err(cause) =
                parse_record(line).and_then(|record| apply(&mut self.history, record, strictness))
            {
                let number = memchr::memchr_iter(b'\n', &bytes[..start]).count() + 1;
                self.damage = Some(Damage::new(self.history.last_turn() + 1, Some(number), cause));
                return;
            }
            self.records.end = start + line.len();
        }
    }
}

fn parse_record(line: &[u8]) -> Result<Record, String> {
    if line.len() > RECORD_BYTES {
        return Err(format!("its record is past the limit of {} MiB", RECORD_BYTES >> 20));
    }
    serde_json::from_slice(line).map_err(|error| {
        // The parser saw one line, so its own line number would mislead.
        let cause = error.to_string();
        let cause = cause.rsplit_once(" at line ").map_or(cause.as_str(), |(cause, _)| cause);
        format!("its record cannot be read: {cause} at column {}", error.column())
    })
}

fn open_game(game: &Arc<Game>, head: &Head, strictness: Strictness) -> Result<History, String> {
    if (head.opening.kind, head.opening.turn) != (Kind::Turn, 0) {
        return Err("the opening is not recorded as turn 0".to_owned());
    }
    let (mut runner, mut state) = (Runner::new(game), State::new(game, head.seed));
    let opening = replay(&mut runner, &mut state, &head.opening, strictness)?;
    Ok(History::new(runner, state, opening))
}

/// On an error the history is as it was.
fn apply(history: &mut History, record: Record, strictness: Strictness) -> Result<(), String> {
    let present = history.last_turn();
    let checkpoint = record.checkpoint.as_deref().and_then(tidy_name).unwrap_or_default();
    match record.kind {
        Kind::Turn => {
            check_number(&record, present + 1)?;
            let before = history.state.checkpoint();
            let step = replay(&mut history.runner, &mut history.state, &record, strictness)?;
            history.push(before, step);
        }
        Kind::Undo => {
            check_standing(&record, record.turn, history.step(record.turn))?;
            if !history.undo_to(record.turn) {
                return Err(format!("an undo to turn {} takes nothing back", record.turn));
            }
        }
        Kind::Checkpoint => {
            check_standing(&record, present, history.present())?;
            if checkpoint.is_empty() || !history.add_checkpoint(&checkpoint, record.time) {
                return Err(format!("the checkpoint `{checkpoint}` has no name of its own"));
            }
        }
        Kind::Return => {
            let target = history.checkpoint_target(&checkpoint);
            let (turn, step) = target.ok_or(format!("there is no checkpoint `{checkpoint}`"))?;
            check_standing(&record, turn, step)?;
            history.return_to(&checkpoint);
        }
        Kind::Name => check_standing(&record, present, history.present())?,
    }
    history.is_testers |= record.tester;
    history.name = record.name.as_deref().and_then(tidy_name);
    Ok(())
}

/// On an error the state is as it was.
fn replay(
    runner: &mut Runner,
    state: &mut State,
    record: &Record,
    strictness: Strictness,
) -> Result<PlayedTurn, String> {
    let game = Arc::clone(runner.game());
    let (turn, before) = (record.to_turn(&game)?, state.checkpoint());
    let is_audited = strictness == Strictness::Audit && !record.forced;
    let mut audit = is_audited.then(|| Audit::new(&game, state, &turn));
    runner
        .replay(state, &turn, &mut |state, event| {
            audit.iter_mut().for_each(|audit| audit.inspect(state, event));
        })
        .map_err(|error| error.to_string())?;
    let step = PlayedTurn::new(&game, state, turn, record.place.clone(), record.time);
    audit
        .and_then(|audit| audit.objection)
        .map_or_else(|| check_standing(record, record.turn, &step), Err)
        .inspect_err(|_| state.roll_back(before))?;
    Ok(PlayedTurn { forced: record.forced, continues: record.continues, ..step })
}

fn check_number(record: &Record, expected: usize) -> Result<(), String> {
    if record.turn == expected {
        return Ok(());
    }
    Err(format!(
        "the record is of turn {}, not {expected}: records are missing, repeated or out of order",
        record.turn
    ))
}

fn check_standing(record: &Record, turn: usize, step: &PlayedTurn) -> Result<(), String> {
    check_number(record, turn)?;
    let (recorded, replayed) = (record.checksum, step.checksum);
    if recorded != replayed {
        return Err(format!("the state's checksum is {replayed}, but the log has {recorded}"));
    }
    if record.outcome != step.outcome {
        let (recorded, replayed) = (record.outcome.word(), step.outcome.word());
        return Err(format!("the outcome is `{replayed}`, but the log has `{recorded}`"));
    }
    Ok(())
}
