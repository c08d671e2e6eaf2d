//! Why a log cannot be read or written.

use super::header::FORMAT;
use crate::format::{Problems, printable_line};
use crate::rules::RuleError;
use std::fmt;
use std::path::PathBuf;

#[derive(Debug, thiserror::Error)]
pub enum LogError {
    #[error("cannot {action} {}: {cause}", .path.display())]
    Io { action: &'static str, path: PathBuf, cause: std::io::Error },
    #[error("{} is not a usable game log: {cause}", .path.display())]
    NotALog { path: PathBuf, cause: String },
    #[error(
        "{} is in log format {format}, newer than the {FORMAT} this storygraph reads; install a newer storygraph",
        .path.display()
    )]
    Newer { path: PathBuf, format: u64 },
    #[error("{} is in use: another storygraph is playing it; quit that one first", .0.display())]
    InUse(PathBuf),
    #[error(
        "{} already exists, and a log is never overwritten; choose another name, or continue it with `storygraph resume`",
        .0.display()
    )]
    Exists(PathBuf),
    #[error("{}: {damage}", .path.display())]
    Damaged { path: PathBuf, damage: Damage },
    #[error("{0}")]
    Source(Problems),
    #[error("the game cannot start: {0}")]
    Start(#[from] RuleError),
    #[error("the turns to write do not fit the game: {0}")]
    Unfit(#[from] crate::game::ReplayError),
}

impl LogError {
    pub(super) fn io(
        action: &'static str,
        path: &std::path::Path,
    ) -> impl FnOnce(std::io::Error) -> LogError {
        move |cause| LogError::Io { action, path: path.to_owned(), cause }
    }

    pub(super) fn not_a_log(path: &std::path::Path, cause: impl fmt::Display) -> LogError {
        LogError::NotALog { path: path.to_owned(), cause: brief(cause) }
    }
}

/// The first place where a log is not what playing would have written.
#[derive(Clone, Debug)]
pub struct Damage {
    pub turn: usize,
    /// Counted from 1. The reference implementation's logs have no line to a turn.
    pub line: Option<usize>,
    pub cause: String,
    /// The turn that the good part ends on, if there is a good part.
    pub good_turns: Option<usize>,
}

impl Damage {
    pub(super) fn new(turn: usize, line: Option<usize>, cause: impl fmt::Display) -> Damage {
        Damage { turn, line, cause: brief(cause), good_turns: turn.checked_sub(1) }
    }
}

impl fmt::Display for Damage {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "turn {} differs", self.turn)?;
        self.line.iter().try_for_each(|line| write!(out, " (line {line})"))?;
        write!(out, ": {}", self.cause)
    }
}

/// Causes quote the log, which may hold anything at any length.
pub(super) fn brief(cause: impl fmt::Display) -> String {
    const LONGEST: usize = 500;
    printable_line(&cause.to_string().chars().take(LONGEST).collect::<String>())
}
