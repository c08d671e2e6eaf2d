//! Making text safe to print, as a line or as paragraphs.

use crate::format::{printable, printable_line};

const LONGEST_LINE: usize = 300;

/// One safe line of bounded length.
pub fn one_line(text: &str) -> String {
    let end = text.char_indices().nth(LONGEST_LINE).map_or(text.len(), |(end, _)| end);
    printable_line(text[..end].trim()) + if end < text.len() { "…" } else { "" }
}

/// Splits at blank lines; a single line break is only a space.
pub fn paragraphs(text: &str) -> Vec<String> {
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    lines
        .split(|line| line.is_empty())
        .filter(|lines| !lines.is_empty())
        .map(|lines| printable(&lines.join(" ")).into_owned())
        .collect()
}
