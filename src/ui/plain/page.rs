//! Text that is only ever appended.

use crate::format::{is_surely_printable, printable, printable_line};
use std::borrow::Cow;
use std::io::{self, Write};

pub struct Page<'a> {
    out: &'a mut dyn Write,
    /// Lines are wrapped for a terminal, and left whole for a program.
    width: Option<usize>,
    is_after_gap: bool,
    /// Kept to spare an allocation for each line.
    draft: String,
}

impl<'a> Page<'a> {
    pub fn new(out: &'a mut dyn Write, width: Option<usize>) -> Page<'a> {
        Page { out, width, is_after_gap: true, draft: String::new() }
    }

    /// Any text but a choice. Blank text prints nothing.
    pub fn say(&mut self, text: &str) -> io::Result<()> {
        if self.width.is_none() && is_surely_printable(text, true) {
            return self.lines(text);
        }
        let text = printable(text).replace(['\u{2028}', '\u{2029}'], "\n");
        match self.width {
            Some(width) => self.lines(&textwrap::fill(&text, width)),
            None => self.lines(&text),
        }
    }

    /// As [`Self::say`], with what `write` adds to an empty string.
    pub fn say_written(&mut self, write: impl FnOnce(&mut String)) -> io::Result<()> {
        let mut draft = std::mem::take(&mut self.draft);
        draft.clear();
        write(&mut draft);
        self.say(&draft).map(|()| self.draft = draft)
    }

    fn lines(&mut self, text: &str) -> io::Result<()> {
        let mut rest = text.trim();
        while !rest.is_empty() {
            let end = memchr::memchr(b'\n', rest.as_bytes()).unwrap_or(rest.len());
            self.line(&unlike_a_choice(&rest[..end]))?;
            rest = rest.get(end + 1..).unwrap_or_default();
        }
        Ok(())
    }

    pub fn choice(&mut self, number: usize, label: &str) -> io::Result<()> {
        match u8::try_from(number) {
            Ok(digit @ ..10) => self.out.write_all(&[b'0' + digit, b'.', b' ']),
            _ => write!(self.out, "{number}. "),
        }?;
        if is_surely_printable(label, false) {
            self.line(label)
        } else {
            self.line(&printable_line(label))
        }
    }

    /// Lines of a listing, which keep their indentation and are never wrapped.
    pub fn listing(&mut self, lines: &[String]) -> io::Result<()> {
        self.gap()?;
        lines.iter().try_for_each(|line| self.line(&unlike_a_choice(&printable_line(line))))
    }

    /// One blank line, however often it is asked for.
    pub fn gap(&mut self) -> io::Result<()> {
        if self.is_after_gap { Ok(()) } else { self.line("") }
    }

    pub fn paragraph(&mut self, text: &str) -> io::Result<()> {
        self.gap()?;
        self.say(text)
    }

    /// Sends all that is written, with a mark to type after if someone is typing.
    pub fn flush(&mut self, with_prompt: bool) -> io::Result<()> {
        if with_prompt {
            self.out.write_all(b"> ")?;
        }
        self.out.flush()
    }

    fn line(&mut self, line: &str) -> io::Result<()> {
        let line = line.trim_end();
        self.is_after_gap = line.is_empty();
        self.out.write_all(line.as_bytes())?;
        self.out.write_all(b"\n")
    }
}

/// A script takes any line like `1. Go` for a choice, so prose that looks like one gets `(1)`.
fn unlike_a_choice(line: &str) -> Cow<'_, str> {
    let numbered = Some(line.trim_start()).filter(|line| line.starts_with(char::is_numeric));
    match numbered.and_then(|line| line.split_once('.')) {
        Some((number, rest))
            if number.chars().all(char::is_numeric) && !rest.starts_with(char::is_numeric) =>
        {
            format!("({number}){rest}").into()
        }
        _ => line.into(),
    }
}
