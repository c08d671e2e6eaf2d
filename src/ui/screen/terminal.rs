//! Taking the terminal, drawing on it, and giving it back whatever happens.

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, Clear, ClearType, DisableLineWrap, EnableLineWrap,
    EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

/// Columns or rows beyond this stay blank, so a terminal cannot ask for gigabytes.
const LARGEST: u16 = 1000;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// Stands in for ratatui's own, which prints, and so panics, when the terminal has gone away.
pub struct Terminal {
    shown: Buffer,
}

impl Terminal {
    pub fn take() -> io::Result<Terminal> {
        // The theme decides about NO_COLOR, since the player may overrule it.
        style::force_color_output(true);
        let mut terminal = Terminal { shown: Buffer::default() };
        terminal.retake().map(|()| terminal)
    }

    /// For when others may have drawn on the terminal or changed its modes.
    pub fn retake(&mut self) -> io::Result<()> {
        release();
        terminal::enable_raw_mode()?;
        IS_TAKEN.store(true, Ordering::SeqCst);
        self.forget();
        // Older consoles lack these two, and play goes on without them.
        let _ = execute!(io::stdout(), EnableMouseCapture, EnableBracketedPaste);
        execute!(io::stdout(), EnterAlternateScreen, DisableLineWrap, cursor::Hide)
    }

    /// The next frame is drawn whole.
    pub fn forget(&mut self) {
        self.shown = Buffer::default();
    }

    pub fn draw(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let (width, height) = match terminal::size()? {
            (0, 0) => (80, 24),
            size => size,
        };
        let mut frame = Buffer::empty(Rect::new(0, 0, width.min(LARGEST), height.min(LARGEST)));
        paint(&mut frame);
        let mut bytes = Vec::new();
        queue!(bytes, BeginSynchronizedUpdate)?;
        if self.shown.area != frame.area {
            self.shown = Buffer::empty(frame.area);
            queue!(bytes, Clear(ClearType::All))?;
        }
        CrosstermBackend::new(&mut bytes).draw(self.shown.diff(&frame).into_iter())?;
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
