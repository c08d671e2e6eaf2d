//! What goes wrong, as a host hears of it. It is all plain text, so it can outlive its game.

use crate::format::{Diagnostic, Problems, Severity};
use crate::log::{Damage, LogError};
use std::fmt;

/// Why something could not be done. It displays as a whole message, with the likely fix if one is known.
#[derive(Debug)]
pub struct Error(Box<Details>);

#[derive(Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    problems: Vec<Problem>,
    cause: Option<Box<dyn std::error::Error + Send + Sync>>,
    damage: Option<Damage>,
}

/// What sort of [`Error`] it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The game's files cannot be read or have errors, which [`Error::problems`] lists; or its opening fails.
    InvalidGame,
    /// There is no such choice, mission or language.
    InvalidArgument,
    /// The choice was on offer, but its turn cannot be played. Nothing has changed. The message is
    /// fit for the player, and [`source`](std::error::Error::source) has the cause for the author.
    ChoiceFailed,
    /// A log cannot be read or written.
    Io,
    /// The file is not a log, or is of a later format.
    InvalidLog,
    /// The log is not what playing would have written.
    DamagedLog,
    /// Another session is playing the log.
    LogInUse,
    /// A new log would overwrite a file.
    LogExists,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl fmt::Display) -> Error {
        Error(Box::new(Details {
            kind,
            message: message.to_string(),
            problems: Vec::new(),
            cause: None,
            damage: None,
        }))
    }

    pub(super) fn caused_by(mut self, cause: impl fmt::Display) -> Error {
        self.0.cause = Some(cause.to_string().into());
        self
    }

    /// What sort of error it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The errors and warnings of a game that does not load. Empty for any other error.
    pub fn problems(&self) -> &[Problem] {
        &self.0.problems
    }

    pub(crate) fn damage(&self) -> Option<&Damage> {
        self.0.damage.as_ref()
    }

    // Not `From`, which would make these types part of the public API.
    pub(super) fn of_problems(problems: &Problems) -> Error {
        let mut error = Error::new(ErrorKind::InvalidGame, problems);
        error.0.problems = problems.iter().map(Problem::new).collect();
        error
    }

    pub(super) fn of_log(cause: LogError) -> Error {
        let kind = match &cause {
            LogError::Source(problems) => return Error::of_problems(problems),
            LogError::Start(_) => ErrorKind::InvalidGame,
            LogError::Io { .. } => ErrorKind::Io,
            LogError::NotALog { .. } | LogError::Newer { .. } => ErrorKind::InvalidLog,
            LogError::Damaged { .. } | LogError::Unfit(_) => ErrorKind::DamagedLog,
            LogError::InUse(_) => ErrorKind::LogInUse,
            LogError::Exists(_) => ErrorKind::LogExists,
        };
        let mut error = Error::new(kind, &cause);
        if let LogError::Damaged { damage, .. } = cause {
            error.0.damage = Some(damage);
        }
        error
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.cause.as_deref().map(|cause| cause as _)
    }
}

/// An error or a warning about a game's files. It displays as `storygraph check` prints it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    is_error: bool,
    code: &'static str,
    file: String,
    line: usize,
    column: usize,
    message: String,
    help: Option<String>,
    shown: String,
}

impl Problem {
    pub(crate) fn new(found: &Diagnostic) -> Problem {
        Problem {
            is_error: found.severity == Severity::Error,
            code: found.code,
            file: found.span.file.name.clone(),
            line: found.span.line(),
            column: found.span.column(),
            message: found.message.clone(),
            help: found.help.clone(),
            shown: found.to_string(),
        }
    }

    /// False for a warning.
    pub fn is_error(&self) -> bool {
        self.is_error
    }

    /// The kind of problem, such as `unknown-production`. Codes do not change; messages may.
    pub fn code(&self) -> &str {
        self.code
    }

    /// The file's name.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// Counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// In characters, counted from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// What is wrong. It may quote the file, control characters and all; the displayed form is safe to print.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The likely fix.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.shown)
    }
}
