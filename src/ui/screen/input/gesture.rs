//! What comes from the terminal, whole.

use crossterm::event::{KeyCode, MouseEventKind};
use ratatui::layout::Position;
use std::time::Instant;

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    /// A letter with Ctrl held is its control character.
    Key(KeyCode),
    Mouse(MouseEventKind, Position),
    /// Text that the terminal marked as pasted.
    Paste(String),
    /// Text that came faster than anyone types. Enter is a line break in it.
    Burst(String),
    Resize,
    /// The terminal's reply to being asked what it is.
    Answer,
}

/// An input, and when it arrived.
pub type Timed = (Instant, Input);
