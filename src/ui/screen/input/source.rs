//! Reading the terminal.

use super::gesture::Input;
use crate::ui::screen::command::ctrl;
use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use ratatui::layout::Position;
use std::io::{self, ErrorKind, Read};
use std::time::Duration;

pub enum Raw {
    Bytes(Vec<u8>),
    /// A Windows console sends whole events.
    Input(Input),
}

/// Blocks. `None` once the terminal has gone away.
pub fn read() -> Option<Raw> {
    if cfg!(unix) { read_bytes().map(Raw::Bytes) } else { read_console().map(Raw::Input) }
}

/// Not every hang-up brings a signal or wakes `poll`, but each one ends a read.
fn read_bytes() -> Option<Vec<u8>> {
    let mut bytes = [0; 1 << 13];
    loop {
        match io::stdin().read(&mut bytes) {
            Ok(length) => return (length > 0).then(|| bytes[..length].to_vec()),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            // Some other program has left the terminal non-blocking.
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                std::thread::sleep(Duration::from_millis(10));
            }
            Err(_) => return None,
        }
    }
}

fn read_console() -> Option<Input> {
    std::iter::from_fn(|| crossterm::event::read().ok()).find_map(|event| match event {
        Event::Key(key) if key.kind != KeyEventKind::Release => key_code(key).map(Input::Key),
        Event::Mouse(mouse) => {
            Some(Input::Mouse(mouse.kind, Position::new(mouse.column, mouse.row)))
        }
        Event::Paste(text) => Some(Input::Paste(text)),
        Event::Resize(..) => Some(Input::Resize),
        _ => None,
    })
}

/// `None` for Alt and a key, which means nothing here.
fn key_code(key: KeyEvent) -> Option<KeyCode> {
    let held = |modifier| key.modifiers.contains(modifier);
    match (key.code, held(KeyModifiers::CONTROL), held(KeyModifiers::ALT)) {
        (KeyCode::Char('h'), true, false) => Some(KeyCode::Backspace),
        (KeyCode::Char('j'), true, false) => Some(KeyCode::Enter),
        (KeyCode::Char(letter), true, false) => letter.is_ascii().then_some(ctrl(letter)),
        (_, false, true) => None,
        // Windows reports AltGr, which types Polish letters, as both.
        (code, ..) => Some(code),
    }
}
