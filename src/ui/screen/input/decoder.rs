//! A terminal's bytes to keys, wherever the reads happen to cut them.
//!
//! The parser in crossterm, and those in terminput and termina, give up on a sequence at the first
//! byte that they do not expect, and the rest of it is then typed. This one finds a sequence's
//! end first, as ECMA-48 defines it, and only then asks what it means.

use super::gesture::{Input, Timed};
use crossterm::event::{KeyCode, MouseButton, MouseEventKind};
use ratatui::layout::Position;
use std::time::{Duration, Instant};

const ESC: u8 = 0x1b;
/// Until this has passed, Esc may be the start of a sequence.
const ESCAPE_WAIT: Duration = Duration::from_millis(100);
/// How long the rest of a sequence may take.
const SEQUENCE_WAIT: Duration = Duration::from_secs(2);
/// Of a longer sequence only the two ends are kept.
const LONGEST: usize = 4096;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

#[derive(Default)]
pub struct Decoder {
    /// The start of something, and when its latest part came.
    unfinished: Option<(Vec<u8>, Instant)>,
    /// When an Esc came that has been taken for the key, if nothing has come since.
    escaped: Option<Instant>,
    /// Whether the sequence in hand began with such an Esc.
    is_late: bool,
}

impl Decoder {
    pub fn push(&mut self, at: Instant, read: &[u8], out: &mut Vec<Timed>) {
        let mut bytes = self.unfinished.take().map_or_else(Vec::new, |(bytes, _)| bytes);
        let escaped = self.escaped.take().filter(|&escaped| at < escaped + SEQUENCE_WAIT);
        if escaped.is_some() && matches!(read, [b'[', ..] | [b'O', b'A'..=b'Z']) {
            (bytes, self.is_late) = (vec![ESC], true);
        } else if bytes == [ESC] && !matches!(read, [b'[' | b'O' | b']', ..] | [b'P', _, ..]) {
            // Alt and a key come in one read, so these are two keys.
            out.push((at, Input::Key(KeyCode::Esc)));
            bytes.clear();
        }
        bytes.extend_from_slice(read);
        let mut rest = &bytes[..];
        while let Some((length, input)) = first(rest) {
            // Esc has changed the screen, so a late key or click would land on something else.
            let is_late = std::mem::take(&mut self.is_late);
            let input = input.filter(|input| !is_late || *input == Input::Answer);
            out.extend(input.map(|input| (at, input)));
            rest = &rest[length..];
        }
        let mut rest = rest.to_vec();
        if rest.len() > LONGEST {
            rest.drain(LONGEST / 2..rest.len() - PASTE_END.len());
        }
        self.unfinished = (!rest.is_empty()).then_some((rest, at));
    }

    pub fn deadline(&self) -> Option<Instant> {
        let (bytes, at) = self.unfinished.as_ref()?;
        Some(*at + if *bytes == [ESC] { ESCAPE_WAIT } else { SEQUENCE_WAIT })
    }

    pub fn expire(&mut self, now: Instant, out: &mut Vec<Timed>) {
        let is_due = self.deadline().is_some_and(|deadline| now > deadline);
        let Some((bytes, at)) = self.unfinished.take_if(|_| is_due) else { return };
        self.is_late = false;
        if bytes == [ESC] {
            self.escaped = Some(at);
            out.push((at, Input::Key(KeyCode::Esc)));
        } else if let Some(text) = bytes.strip_prefix(PASTE_START) {
            out.push((at, paste(text)));
        }
    }
}

/// The length of the first thing in `bytes` and its meaning, if it has one. `None` if it is unfinished.
fn first(bytes: &[u8]) -> Option<(usize, Option<Input>)> {
    let key = |length, code| Some((length, Some(Input::Key(code))));
    match bytes {
        [] | [ESC] | [ESC, b'O'] | [ESC, b'[', b'['] => None,
        [ESC, ESC, ..] => key(1, KeyCode::Esc),
        _ if let Some(rest) = bytes.strip_prefix(PASTE_START) => {
            let end = memchr::memmem::find(rest, PASTE_END)?;
            Some((PASTE_START.len() + end + PASTE_END.len(), Some(paste(&rest[..end]))))
        }
        // The Linux console's F1 to F5.
        [ESC, b'[', b'[', last @ b'A'..=b'E', ..] => key(4, KeyCode::F(last - b'A' + 1)),
        // A mouse report in the oldest form: three bytes, each 32 more than its number.
        [ESC, b'[', b'M', rest @ ..] => {
            let numbers = rest.first_chunk::<3>()?.map(|byte| u16::from(byte.saturating_sub(32)));
            Some((6, mouse(&numbers)))
        }
        [ESC, b'[' | b'O', rest @ ..] => {
            // rxvt ends some keys with `$`, which elsewhere comes only in replies.
            let is_last =
                |&byte: &u8| !(b' '..=b'?').contains(&byte) || byte == b'$' && rest[0] != b'?';
            let end = rest.iter().position(is_last)?;
            Some(match rest[end] {
                last @ b' '..=b'~' => (end + 3, sequence(&rest[..end], last)),
                _ => (end + 2, None),
            })
        }
        // A string: the reply to some other program's question.
        [ESC, b']' | b'P' | b'_', rest @ ..] => {
            let end = rest.iter().position(u8::is_ascii_control)?;
            Some((end + 2 + usize::from(rest[end] == 0x07), None))
        }
        // Alt and a key, which means nothing here; or the end of a string.
        [ESC, rest @ ..] => first(rest).map(|(length, _)| (length + 1, None)),
        [b'\r', b'\n', ..] => key(2, KeyCode::Enter),
        [b'\r' | b'\n', ..] => key(1, KeyCode::Enter),
        [b'\t', ..] => key(1, KeyCode::Tab),
        [0x08 | 0x7f, ..] => key(1, KeyCode::Backspace),
        _ => {
            let start = &bytes[..bytes.len().min(4)];
            match start.utf8_chunks().next()?.valid().chars().next() {
                Some(letter) => key(letter.len_utf8(), KeyCode::Char(letter)),
                None => Some((str::from_utf8(start).err()?.error_len()?, None)),
            }
        }
    }
}

fn paste(text: &[u8]) -> Input {
    Input::Paste(String::from_utf8_lossy(text).into_owned())
}

fn sequence(parameters: &[u8], last: u8) -> Option<Input> {
    let parameters = str::from_utf8(parameters).ok()?;
    let numbers = |text: &str| -> Option<Vec<u16>> {
        text.split_terminator(';').map(|number| number.parse().ok()).collect()
    };
    match (parameters.split_at_checked(1), last) {
        (Some(("?", _)), b'c') => return Some(Input::Answer),
        (Some(("<", report)), b'M') => return mouse(&numbers(report)?),
        _ => {}
    }
    let numbers = numbers(parameters)?;
    // The second number is one more than the modifiers' bits, of which Alt is 2.
    if numbers.get(1).is_some_and(|modifiers| modifiers.saturating_sub(1) & 2 != 0) {
        return None;
    }
    Some(Input::Key(match (last, numbers.first()) {
        (b'A', _) => KeyCode::Up,
        (b'B', _) => KeyCode::Down,
        (b'C', _) => KeyCode::Right,
        (b'D', _) => KeyCode::Left,
        (b'Z', _) => KeyCode::BackTab,
        (b'M', None) => KeyCode::Enter,
        (b'H', _) | (b'~', Some(1 | 7)) => KeyCode::Home,
        (b'F', _) | (b'~', Some(4 | 8)) => KeyCode::End,
        (b'P', _) | (b'~', Some(11)) => KeyCode::F(1),
        (b'Q', _) | (b'~', Some(12)) => KeyCode::F(2),
        (b'~', Some(3)) => KeyCode::Delete,
        (b'~', Some(5)) => KeyCode::PageUp,
        (b'~', Some(6)) => KeyCode::PageDown,
        _ => return None,
    }))
}

fn mouse(numbers: &[u16]) -> Option<Input> {
    const MODIFIERS: u16 = 4 | 8 | 16;
    let &[button, column, row] = numbers else { return None };
    let kind = match button & !MODIFIERS {
        0 => MouseEventKind::Down(MouseButton::Left),
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        _ => return None,
    };
    Some(Input::Mouse(kind, Position::new(column.checked_sub(1)?, row.checked_sub(1)?)))
}
