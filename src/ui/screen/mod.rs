//! The full-screen front end. [`run`] is its loop; [`page`] says how its parts fit together.

mod action;
mod app;
pub(super) mod canvas;
pub(super) mod command;
mod dates;
pub(super) mod dialog;
mod events;
mod inbox;
mod input;
pub(super) mod list;
pub(super) mod page;
mod paint;
mod play;
pub(super) mod reader;
mod saves;
mod stage;
mod terminal;
#[cfg(test)]
pub(super) mod tests;
pub(super) mod text;
mod themes;
mod title;
mod viewer;

use super::settings::Settings;
use crate::format::Language;
use crate::play::{Session, Timeline};
use app::App;
use command::{Action, ctrl};
use events::Event;
use inbox::Inbox;
use input::Input;
use page::{Context, Page};
use std::io;
use std::time::Instant;
use terminal::Terminal;

pub enum Start {
    Title,
    Play { session: Box<Session>, is_tester: bool },
    Watch { timeline: Box<Timeline>, shows_offstage: bool, is_tester: bool },
}

impl Start {
    fn page(self, home: &std::path::Path, language: Language) -> Box<dyn Page> {
        match self {
            Start::Title => Box::new(title::Title::new(crate::log::saves::list(), language)),
            Start::Play { session, is_tester } => {
                Box::new(play::Play::new(*session, is_tester, home))
            }
            Start::Watch { timeline, shows_offstage, is_tester } => {
                Box::new(viewer::Viewer::new(*timeline, shows_offstage, is_tester))
            }
        }
    }
}

enum Stop {
    Quit,
    #[cfg(unix)]
    Signal(i32),
}

/// Holds the terminal until the player quits. Once it is given back, a game still open goes to `close`.
/// `language` is for the title screen and the games started from it; any other game has its own.
pub fn run<T>(
    start: Start,
    settings: Settings,
    language: Language,
    close: impl FnOnce(Session) -> T,
) -> io::Result<Option<T>> {
    let (sender, events) = events::channel()?;
    let first = start.page(settings.home(), language);
    let context = Context {
        settings,
        events: sender.clone(),
        now: Instant::now(),
        language,
        new_games_language: language,
    };
    let mut app = App::new(first, context);
    let stop = Terminal::take().and_then(|mut terminal| {
        events::read_input(sender)?;
        let mut inbox = Inbox::new(events);
        serve(&mut app, &mut terminal, &mut inbox).inspect(|_| inbox.drain())
    });
    let closed = app.finish().map(close);
    match stop? {
        Stop::Quit => {}
        // Dying of the signal, now that all is in order, tells the parent what happened.
        #[cfg(unix)]
        Stop::Signal(signal) => signal_hook::low_level::emulate_default_handler(signal)?,
    }
    Ok(closed)
}

fn serve(app: &mut App, terminal: &mut Terminal, inbox: &mut Inbox) -> io::Result<Stop> {
    let mut is_stale = true;
    while app.is_running() {
        let waiting = inbox.next(Some(Instant::now()));
        // Keys and clicks mean what the last frame showed, so only a resize may skip one.
        let is_resizing = matches!(waiting, Some(Event::Input(_, Input::Resize)));
        if std::mem::replace(&mut is_stale, true) && !is_resizing {
            terminal.draw(|buffer| app.draw(buffer))?;
        }
        let event = waiting.or_else(|| inbox.next(app.alarm())).unwrap_or(Event::Wake);
        app.context.now = if let Event::Input(at, _) = event { at } else { Instant::now() };
        match event {
            Event::Input(_, input) => match input {
                Input::Key(code) if code == ctrl('c') => break,
                Input::Key(code) if code == ctrl('l') => terminal.forget(),
                #[cfg(unix)]
                Input::Key(code) if code == ctrl('z') => {
                    is_stale = !events::unix::suspend_job(|| inbox.drain());
                }
                Input::Key(code) => app.key(code),
                Input::Mouse(kind, at) => is_stale = app.mouse(kind, at),
                Input::Paste(text) => app.paste(&text),
                Input::Burst(text) => app.burst(&text),
                Input::Resize => terminal.forget(),
                Input::Answer => is_stale = false,
            },
            Event::Read(..) => is_stale = false,
            Event::Wake => app.act(Action::Wake),
            #[cfg(unix)]
            Event::Signal(signal @ signal_hook::consts::SIGTSTP) => {
                inbox.drain();
                terminal::release();
                signal_hook::low_level::emulate_default_handler(signal)?;
                terminal.retake()?;
            }
            #[cfg(unix)]
            Event::Signal(signal_hook::consts::SIGCONT) => terminal.retake()?,
            #[cfg(unix)]
            Event::Signal(signal) => return Ok(Stop::Signal(signal)),
            Event::Closed => break,
            Event::Panicked => return Err(io::Error::other("the game met an internal error")),
        }
    }
    Ok(Stop::Quit)
}
