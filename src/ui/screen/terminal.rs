//! Taking the terminal, drawing on it, and giving it back whatever happens.

use super::paint::paint;
use crate::ui::ascii;
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, Clear, ClearType, DisableLineWrap, EnableLineWrap,
    EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

/// Columns or rows beyond this stay blank, so a terminal cannot ask for gigabytes.
const LARGEST: u16 = 1000;

/// Buttons and the wheel, in SGR form. crossterm would ask for every movement too.
const REPORT_CLICKS: &str = "\x1b[?1000h\x1b[?1006h";
/// Primary device attributes, which every terminal since the VT100 reports.
const QUESTION: &str = "\x1b[c";

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// Stands in for ratatui's own, which prints, and so panics, when the terminal has gone away.
pub struct Terminal {
    shown: Buffer,
    is_ascii: bool,
}

impl Terminal {
    pub fn take() -> io::Result<Terminal> {
        let mut terminal = Terminal { shown: Buffer::default(), is_ascii: ascii::is_needed() };
        terminal.retake().map(|()| terminal)
    }

    /// For when others may have drawn on the terminal or changed its modes.
    pub fn retake(&mut self) -> io::Result<()> {
        release();
        terminal::enable_raw_mode()?;
        IS_TAKEN.store(true, Ordering::SeqCst);
        self.forget();
        // Older consoles lack these two, and play goes on without them.
        let _ = match cfg!(unix) {
            true => execute!(io::stdout(), style::Print(REPORT_CLICKS), EnableBracketedPaste),
            false => execute!(io::stdout(), EnableMouseCapture, EnableBracketedPaste),
        };
        execute!(io::stdout(), EnterAlternateScreen, DisableLineWrap, cursor::Hide)
    }

    /// The next frame is drawn whole.
    pub fn forget(&mut self) {
        self.shown = Buffer::default();
    }

    pub fn draw(&mut self, fill: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let (width, height) = match terminal::size()? {
            (0, 0) => (80, 24),
            size => size,
        };
        let mut frame = Buffer::empty(Rect::new(0, 0, width.min(LARGEST), height.min(LARGEST)));
        fill(&mut frame);
        let mut bytes = Vec::new();
        queue!(bytes, BeginSynchronizedUpdate)?;
        if self.shown.area != frame.area {
            self.shown = Buffer::empty(frame.area);
            queue!(bytes, Clear(ClearType::All))?;
        }
        paint(&self.shown, &frame, self.is_ascii, &mut bytes)?;
        queue!(bytes, EndSynchronizedUpdate)?;
        self.shown = frame;
        let mut out = io::stdout().lock();
        out.write_all(&bytes).and_then(|()| out.flush())
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        release();
    }
}

/// Asks for an [`Answer`](super::input::Input::Answer). False if none can come.
pub fn ask() -> bool {
    cfg!(unix) && execute!(io::stdout(), style::Print(QUESTION)).is_ok()
}

/// Stops mouse reports. False if the terminal is given back already, or gone.
pub fn mute() -> bool {
    IS_TAKEN.load(Ordering::SeqCst) && execute!(io::stdout(), DisableMouseCapture).is_ok()
}

/// The one place that restores the terminal. Any thread may call it, any number of times.
pub fn release() {
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        // Each step is tried even if the one before fails.
        let _ = execute!(io::stdout(), DisableMouseCapture, DisableBracketedPaste);
        let _ = execute!(
            io::stdout(),
            style::ResetColor,
            EnableLineWrap,
            LeaveAlternateScreen,
            cursor::Show
        );
        let _ = terminal::disable_raw_mode();
    }
}
