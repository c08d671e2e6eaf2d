//! Text that is only ever appended.

use crate::format::{printable, printable_line};
use std::io::{self, Write};

pub struct Page<'a> {
    out: &'a mut dyn Write,
    /// Lines are wrapped for a terminal, and left whole for a program.
    width: Option<usize>,
    is_after_gap: bool,
}

impl<'a> Page<'a> {
    pub fn new(out: &'a mut dyn Write, width: Option<usize>) -> Page<'a> {
        Page { out, width, is_after_gap: true }
    }

    /// Any text but a choice. Blank text prints nothing.
    pub fn say(&mut self, text: &str) -> io::Result<()> {
        let text = printable(text).replace(['\u{2028}', '\u{2029}'], "\n");
        let text = match self.width {
            Some(width) => textwrap::fill(&text, width),
            None => text,
        };
        text.trim().lines().try_for_each(|line| self.line(&unlike_a_choice(line)))
    }

    pub fn choice(&mut self, number: usize, label: &str) -> io::Result<()> {
        self.line(&format!("{number}. {}", printable_line(label)))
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
        self.is_after_gap = line.trim().is_empty();
        writeln!(self.out, "{}", line.trim_end())
    }
}

/// A script takes any line like `1. Go` for a choice, so prose that looks like one gets `(1)`.
fn unlike_a_choice(line: &str) -> String {
    match line.trim_start().split_once('.') {
        Some((number, rest))
            if !number.is_empty()
                && number.chars().all(char::is_numeric)
                && !rest.starts_with(char::is_numeric) =>
        {
            format!("({number}){rest}")
        }
        _ => line.to_owned(),
    }
}
