//! Standard output, messages and exit codes.

use crate::format::{Diagnostic, Problems, printable};
use std::fmt::{Display, Write as _};
use std::io::{self, Write};
use std::process::ExitCode;

pub type Finished = Result<ExitCode, Failure>;

/// Ends a command with a message on standard error.
#[derive(Debug)]
pub struct Failure {
    code: u8,
    message: String,
}

impl Failure {
    /// Exit 1: the question was understood, and the answer is no.
    pub fn no(message: impl Display) -> Failure {
        Failure { code: 1, message: format!("error: {message}") }
    }

    /// Exit 2: bad usage or unreadable input.
    pub fn bad_input(message: impl Display) -> Failure {
        Failure { code: 2, message: format!("error: {message}") }
    }

    /// Exit 2, for problems in files, which are worded as errors already.
    pub fn of_files(problems: impl Display) -> Failure {
        Failure { code: 2, message: problems.to_string() }
    }

    pub fn report(self) -> ExitCode {
        tell(self.message);
        ExitCode::from(self.code)
    }
}

impl From<Problems> for Failure {
    fn from(problems: Problems) -> Failure {
        Failure::of_files(problems)
    }
}

impl From<Diagnostic> for Failure {
    fn from(problem: Diagnostic) -> Failure {
        Problems::from(problem).into()
    }
}

/// A line on standard error.
pub fn tell(message: impl Display) {
    // There is nowhere left to report a failure to.
    let _ = writeln!(io::stderr(), "{}", printable(&message.to_string()));
}

/// A flag that cannot do its work says so. It is no error, since a script may pass it everywhere.
pub fn warn_if_idle(is_given: bool, flag: &str, why: &str) {
    if is_given {
        tell(format!("warning: {flag} has no effect {why}"));
    }
}

/// Text for a person on standard output, made safe for a terminal.
pub fn print(text: impl Display) -> Finished {
    write_line(printable(&text.to_string()).trim_end())
}

/// One JSON value on standard output.
pub fn print_json(value: &impl serde::Serialize) -> Finished {
    let json = serde_json::to_string_pretty(value).map_err(Failure::bad_input)?;
    // JSON itself only escapes the first 32 control characters.
    let mut escaped = String::with_capacity(json.len());
    for c in json.chars() {
        if c.is_control() && c != '\n' {
            let _ = write!(escaped, "\\u{:04x}", u32::from(c));
        } else {
            escaped.push(c);
        }
    }
    write_line(&escaped)
}

fn write_line(text: &str) -> Finished {
    match writeln!(io::stdout().lock(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::bad_input(format!("cannot write the output: {error}")))
        }
        _ => Ok(ExitCode::SUCCESS),
    }
}
