//! Where lines are read and written.

use std::io::{self, BufRead, Read, Write};

const LONGEST_LINE: u64 = 4096;

pub struct Console<'a> {
    pub input: &'a mut dyn BufRead,
    pub output: &'a mut dyn Write,
    /// The terminal's, if the output goes to one.
    pub width: Option<usize>,
    /// Whether a person is typing, who needs a prompt.
    pub is_typed: bool,
    pub is_tester: bool,
    /// Where the player's discoveries are kept.
    pub home: &'a std::path::Path,
}

pub fn read_line(input: &mut dyn BufRead) -> io::Result<Option<String>> {
    let mut line = Vec::new();
    if (&mut *input).take(LONGEST_LINE).read_until(b'\n', &mut line)? as u64 == LONGEST_LINE
        && !line.ends_with(b"\n")
    {
        input.skip_until(b'\n')?;
    }
    Ok((!line.is_empty()).then(|| String::from_utf8_lossy(&line).replace('\u{feff}', "")))
}
