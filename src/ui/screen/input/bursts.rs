//! Telling pasted text from typing, on a terminal that does not mark it.

use super::gesture::{Input, Timed};
use crossterm::event::KeyCode;
use std::time::{Duration, Instant};

/// Keys closer together than this came at once.
const AT_ONCE: Duration = Duration::from_millis(2);
/// Two fingers can land together.
const FEWEST: usize = 3;
/// A long paste may come in parts, this far apart.
const BETWEEN_PARTS: Duration = Duration::from_millis(50);
const LONG: usize = 64;
/// More would not fit any line that it could be pasted into.
const KEPT: usize = 1024;

#[derive(Default)]
pub struct Bursts {
    letters: Vec<char>,
    /// When the last of them came.
    latest: Option<Instant>,
}

impl Bursts {
    pub fn push(&mut self, (at, input): Timed, out: &mut Vec<Timed>) {
        self.expire(at, out);
        let letter = match input {
            Input::Key(KeyCode::Enter) => '\n',
            Input::Key(KeyCode::Tab) => '\t',
            Input::Key(KeyCode::Char(letter)) if !letter.is_control() => letter,
            _ => {
                self.release(out);
                return out.push((at, input));
            }
        };
        self.letters.extend((self.letters.len() < KEPT).then_some(letter));
        self.latest = Some(at);
    }

    pub fn deadline(&self) -> Option<Instant> {
        let wait = match &self.letters[..] {
            // The commonest move need not wait where the start of a paste comes in one read.
            ['\n'] if cfg!(unix) => Duration::ZERO,
            [text @ .., _] if text.len() >= LONG => BETWEEN_PARTS,
            [text @ .., _] if text.len() >= FEWEST && text.contains(&'\n') => BETWEEN_PARTS,
            _ => AT_ONCE,
        };
        Some(self.latest? + wait)
    }

    pub fn expire(&mut self, now: Instant, out: &mut Vec<Timed>) {
        if self.deadline().is_some_and(|deadline| now > deadline) {
            self.release(out);
        }
    }

    fn release(&mut self, out: &mut Vec<Timed>) {
        let Some(at) = self.latest.take() else { return };
        if self.letters.len() >= FEWEST {
            return out.push((at, Input::Burst(self.letters.drain(..).collect())));
        }
        let key = |letter| match letter {
            '\n' => KeyCode::Enter,
            '\t' => KeyCode::Tab,
            _ => KeyCode::Char(letter),
        };
        out.extend(self.letters.drain(..).map(|letter| (at, Input::Key(key(letter)))));
    }
}
