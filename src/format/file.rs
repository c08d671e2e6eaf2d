//! Text files: reading, decoding, and positions in them.

use super::encoding::{decode_mixed, is_composed, is_mostly_utf8, legacy_encoding};
use super::{Diagnostic, Problems, is_story, limits};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::borrow::Cow;
use std::io::Read;
use std::ops::Range;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use unicode_normalization::UnicodeNormalization;

const BLOCK: usize = 4096;

/// A decoded file.
#[derive(Debug, Default)]
pub struct SourceFile {
    pub name: String,
    pub text: String,
    /// For a compiled file: from each offset on, the part of a story that it came from.
    origins: Vec<(usize, Span)>,
    line_starts: OnceLock<Vec<usize>>,
    /// Characters before each block of [`BLOCK`] bytes, since a whole file may be one line.
    block_starts: OnceLock<Vec<usize>>,
    /// It comes from a log of format 1, and keeps the meaning that it had when that was played.
    is_format_1: bool,
    needs_format_2: AtomicBool,
}

impl SourceFile {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Arc<Self> {
        Self::compiled(name, text.into(), Vec::new())
    }

    pub fn compiled(
        name: impl Into<String>,
        text: String,
        origins: Vec<(usize, Span)>,
    ) -> Arc<Self> {
        Arc::new(SourceFile { name: name.into(), text, origins, ..SourceFile::default() })
    }

    pub(super) fn in_format_1(&self) -> Arc<Self> {
        let (name, text) = (self.name.clone(), self.text.clone());
        Arc::new(SourceFile { name, text, is_format_1: true, ..SourceFile::default() })
    }

    pub(super) fn renamed(&self, name: String) -> Arc<Self> {
        let (text, is_format_1) = (self.text.clone(), self.is_format_1);
        Arc::new(SourceFile { name, text, is_format_1, ..SourceFile::default() })
    }

    /// Whether to heed something that format 1 passed over or refused. If so, a log of this file is of format 2.
    pub fn may_need_format_2(&self) -> bool {
        self.needs_format_2.store(!self.is_format_1, Ordering::Relaxed);
        !self.is_format_1
    }

    pub(super) fn needs_format_2(&self) -> bool {
        self.needs_format_2.load(Ordering::Relaxed)
    }

    /// Reads and decodes a file, which diagnostics will call by its path.
    pub fn read(path: &Path, problems: &mut Problems) -> Option<Arc<Self>> {
        let name = path.display().to_string();
        let mut bytes = Vec::new();
        let most = limits::JSON_BYTES as u64 + 1;
        if let Err(error) =
            std::fs::File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes))
        {
            let message = format!("cannot read this file: {error}");
            problems.add(
                Diagnostic::error("unreadable", &Span::file(&name), message).help("check the path"),
            );
            return None;
        }
        if bytes.len() > limits::JSON_BYTES {
            problems.add(too_large(&name, limits::JSON_BYTES));
            return None;
        }
        Self::decode(name, &bytes, problems)
    }

    /// Takes UTF-8 and UTF-16, marked or not; anything else is a guess, and is reported as one.
    pub fn decode(name: String, bytes: &[u8], problems: &mut Problems) -> Option<Arc<Self>> {
        if bytes.starts_with(&[0xff, 0xfe, 0, 0]) || bytes.starts_with(&[0, 0, 0xfe, 0xff]) {
            let problem =
                Diagnostic::error("encoding", &Span::file(&name), "the file is in UTF-32");
            problems.add(problem.help("save it as UTF-8"));
            return None;
        }
        let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(match bytes {
            [0, 1..=255, ..] => Some(UTF_16BE),
            [1..=255, 0, ..] => Some(UTF_16LE),
            _ => None,
        });
        let is_utf8 = marked.map_or_else(
            || str::from_utf8(bytes).is_ok() || is_mostly_utf8(bytes),
            |encoding| encoding == UTF_8,
        );
        let encoding =
            if is_utf8 { UTF_8 } else { marked.unwrap_or_else(|| legacy_encoding(bytes)) };
        let (mut text, _, mut damaged) = encoding.decode(bytes);
        let mut first_stray_line = None;
        if is_utf8 && damaged {
            first_stray_line =
                bytes.utf8_chunks().next().map(|chunk| chunk.valid().matches('\n').count());
            (text, damaged) = (decode_mixed(bytes).into(), false);
        }
        // macOS and some editors write `ż` as `z` and a dot, which would make it another name.
        // Text with escapes is composed once they are undone, or `\n` and an accent would become `\ń`.
        let has_escapes = || text.contains('\\') && !is_story(Path::new(&name));
        let text = if is_composed(&text) || has_escapes() { text } else { text.nfc().collect() };
        let text = text.trim_start_matches('\u{feff}');
        let file = match text.contains('\r') {
            true => SourceFile::new(name, text.replace("\r\n", "\n").replace('\r', "\n")),
            false => SourceFile::new(name, text),
        };
        let first = |wanted: fn(char) -> bool| {
            let at = file.text.find(wanted).unwrap_or(0);
            Span::new(&file, at..at)
        };
        if damaged {
            let message = format!("these bytes are not valid {}", encoding.name());
            let at = first(|c| c == char::REPLACEMENT_CHARACTER);
            problems
                .add(Diagnostic::error("encoding", &at, message).help("save the file as UTF-8"));
            return None;
        }
        if let Some(line) = first_stray_line {
            let at = file.line_starts().get(line).copied().unwrap_or(0);
            let message = "the file is UTF-8, but not all of this line is; reading such bytes as windows-1250";
            let problem = Diagnostic::warning("encoding", &Span::new(&file, at..at), message);
            problems.add(
                problem.help("if letters look wrong, type them again and save the file as UTF-8"),
            );
        } else if marked.is_none() && !is_utf8 {
            let message = format!("the file is not UTF-8; reading it as {}", encoding.name());
            let problem = Diagnostic::warning("encoding", &first(|c| !c.is_ascii()), message);
            problems.add(problem.help("if letters look wrong, save it as UTF-8"));
        }
        Some(file)
    }

    /// A string of this file, its escapes undone, with each letter and its accents as one character.
    pub(super) fn composed(&self, text: &str) -> String {
        if is_composed(text) || !self.may_need_format_2() {
            text.to_owned()
        } else {
            text.nfc().collect()
        }
    }

    fn characters_before(&self, offset: usize) -> usize {
        let is_continuation = |byte: &&u8| **byte & 0xc0 == 0x80;
        let count = |bytes: &[u8]| bytes.len() - bytes.iter().filter(is_continuation).count();
        let (bytes, block) = (self.text.as_bytes(), offset / BLOCK);
        let starts = self.block_starts.get_or_init(|| {
            let mut starts = vec![0];
            bytes
                .chunks(BLOCK)
                .for_each(|block| starts.push(starts[starts.len() - 1] + count(block)));
            starts
        });
        starts[block] + count(&bytes[block * BLOCK..offset])
    }

    fn line_starts(&self) -> &[usize] {
        let after_breaks = || self.text.match_indices('\n').map(|(at, _)| at + 1);
        self.line_starts.get_or_init(|| std::iter::once(0).chain(after_breaks()).collect())
    }
}

pub(super) fn too_large(name: &str, limit: usize) -> Diagnostic {
    let message = format!("the file is larger than the limit of {} MiB", limit >> 20);
    Diagnostic::error("limit", &Span::file(name), message).help("split it into several files")
}

/// A stretch of a file.
#[derive(Clone)]
pub struct Span {
    pub file: Arc<SourceFile>,
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(file: &Arc<SourceFile>, range: Range<usize>) -> Self {
        let boundary =
            |at: usize| (0..=at.min(file.text.len())).rfind(|&at| file.text.is_char_boundary(at));
        let clamp = |at: usize| boundary(at).unwrap_or(0) as u32;
        Span {
            file: Arc::clone(file),
            start: clamp(range.start),
            end: clamp(range.end.max(range.start)),
        }
    }

    /// A file as a whole, when there is no text to point into.
    pub fn file(name: &str) -> Self {
        Span::new(&SourceFile::new(name, ""), 0..0)
    }

    pub fn text(&self) -> &str {
        &self.file.text[self.start as usize..self.end as usize]
    }

    /// Narrows the span of a quoted string to a part of its value, unless escapes shift the positions.
    pub fn within_string(&self, range: Range<usize>) -> Span {
        let before = self.text().get(..=range.start);
        if before.is_none_or(|raw| {
            raw.contains('\\') || raw.starts_with("\"\"\"") || raw.starts_with("'''")
        }) {
            return self.clone();
        }
        let start = self.start as usize + 1;
        Span::new(&self.file, start + range.start..start + range.end)
    }

    /// The first place within it where a word stands by itself; all of it if there is none.
    pub fn narrowed_to(&self, word: &str) -> Span {
        // A place's span holds all that is in it, and its own keys come early.
        let text =
            Span::new(&self.file, self.offset()..(self.end as usize).min(self.offset() + BLOCK));
        let (text, is_inner) = (text.text(), |c: char| c.is_alphanumeric() || c == '_');
        let mut starts = text.match_indices(word).map(|(at, _)| at);
        starts
            .find(|&at| {
                !text[..at].ends_with(is_inner) && !text[at + word.len()..].starts_with(is_inner)
            })
            .map(|at| self.offset() + at)
            .map_or_else(|| self.clone(), |at| Span::new(&self.file, at..at + word.len()))
    }

    /// Where the author wrote it: in a compiled file, the part of the story that it came from.
    pub fn origin(&self) -> &Span {
        let origins = &self.file.origins;
        let after = origins.partition_point(|(start, _)| *start <= self.offset());
        origins.get(after.saturating_sub(1)).map_or(self, |(_, origin)| origin)
    }

    pub fn is_compiled(&self) -> bool {
        !self.file.origins.is_empty()
    }

    /// In bytes from the start of the file.
    pub fn offset(&self) -> usize {
        self.start as usize
    }

    /// Counted from 1.
    pub fn line(&self) -> usize {
        self.file.line_starts().partition_point(|&start| start <= self.start as usize)
    }

    /// Counted from 1, in characters.
    pub fn column(&self) -> usize {
        let line_start = self.offset() - self.split_line().0.len();
        self.file.characters_before(self.offset()) - self.file.characters_before(line_start) + 1
    }

    /// The line before the span, and from the span on.
    pub(super) fn split_line(&self) -> (&str, &str) {
        let (line, starts, at) = (self.line(), self.file.line_starts(), self.start as usize);
        let end = starts.get(line).map_or(self.file.text.len(), |next| next - 1);
        (&self.file.text[starts[line - 1]..at], &self.file.text[at..end])
    }
}

impl std::fmt::Debug for Span {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{}:{}", self.file.name, self.line())
    }
}

#[derive(Clone, Debug)]
pub struct Spanned<T> {
    pub value: T,
    pub span: Span,
}

/// Where a value stands is no part of what it is.
impl<T: PartialEq> PartialEq for Spanned<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

/// Makes text from a file safe to show: only line breaks survive of all control characters.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_bidi_override = |c: char| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let is_unsafe = |c: char| c != '\n' && (c.is_control() || is_bidi_override(c));
    if is_surely_printable(text, true) || !text.contains(is_unsafe) {
        return Cow::Borrowed(text);
    }
    let shown = |c: char| match c {
        '\t' | '\r' => ' ',
        c if is_unsafe(c) => char::REPLACEMENT_CHARACTER,
        c => c,
    };
    Cow::Owned(text.chars().map(shown).collect())
}

/// As [`printable`], for text that must stay on one line.
pub fn printable_line(text: &str) -> String {
    if is_surely_printable(text, false) {
        return text.to_owned();
    }
    printable(text).replace(['\n', '\u{2028}', '\u{2029}'], " ")
}

/// True of nearly all text, and found by bytes, many at a time. Each character that [`printable`] or
/// [`printable_line`] changes starts with one of these.
pub fn is_surely_printable(text: &str, may_break: bool) -> bool {
    let is_suspect = |byte: u8| {
        (byte < 0x20 && !(may_break && byte == b'\n')) | matches!(byte, 0x7f | 0xc2 | 0xe2)
    };
    !text.bytes().fold(false, |found, byte| found | is_suspect(byte))
}
