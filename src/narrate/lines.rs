//! Making text safe to print, as a line or as paragraphs.

use crate::format::{is_surely_printable, printable, printable_line};
use smol_str::SmolStr;

const LONGEST_LINE: usize = 300;

/// One safe line of bounded length.
pub fn one_line(text: &str) -> SmolStr {
    if text.len() <= LONGEST_LINE && is_surely_printable(text, false) {
        return text.trim().into();
    }
    let end = text.char_indices().nth(LONGEST_LINE).map_or(text.len(), |(end, _)| end);
    (printable_line(text[..end].trim()) + if end < text.len() { "…" } else { "" }).into()
}

/// Splits at blank lines; a single line break is only a space.
pub fn paragraphs(text: &str) -> Vec<String> {
    let mut paragraphs: Vec<String> = Vec::new();
    let mut is_open = false;
    for line in text.lines().map(str::trim) {
        match paragraphs.last_mut() {
            _ if line.is_empty() => {}
            Some(last) if is_open => last.extend([" ", &printable(line)]),
            _ => paragraphs.push(printable(line).into_owned()),
        }
        is_open = !line.is_empty();
    }
    paragraphs
}

/// The paragraphs run together.
pub fn one_paragraph(text: &str) -> SmolStr {
    if is_surely_printable(text, false) {
        text.trim().into()
    } else {
        paragraphs(text).join(" ").into()
    }
}
