//! A page is whatever has the keyboard. Pages form a stack, with dialogs on top.

use super::canvas::Canvas;
use super::command::{Action, Command};
use super::events::Event;
use crate::format::Language;
use crate::play::{Error, Session};
use crate::ui::settings::Settings;
use std::sync::mpsc::Sender;
use std::time::Instant;

pub trait Page {
    fn commands(&self) -> &'static [Command];

    fn draw(&mut self, canvas: &mut Canvas<'_>);

    fn act(&mut self, action: Action, context: &mut Context) -> Flow;

    /// Receives what was typed into a prompt that this page opened for `purpose`.
    fn entered(&mut self, _purpose: Action, _text: &str) -> Flow {
        Flow::Stay
    }

    /// `None` for a page that speaks as the one below it does.
    fn language(&self) -> Option<Language> {
        None
    }

    /// Whether the page below shows around it.
    fn is_dialog(&self) -> bool {
        false
    }

    /// When to send [`Action::Wake`]. Without an alarm the program sleeps until the next key.
    fn alarm(&self) -> Option<Instant> {
        None
    }

    /// Gives up the game that the page was playing.
    fn close(self: Box<Self>) -> Option<Session> {
        None
    }
}

pub struct Context {
    pub settings: Settings,
    pub events: Sender<Event>,
    /// When the event in hand arrived.
    pub now: Instant,
    /// That of the top page.
    pub language: Language,
    /// For a game started from the title screen.
    pub new_games_language: Language,
}

pub enum Flow {
    Stay,
    /// As `Stay`, after a click that only selected: the second half of a double click is welcome.
    Selected,
    Open(Box<dyn Page>),
    Close,
    /// Closes this page and passes an action to the one below.
    Reply(Action),
    /// Closes a prompt; see [`Page::entered`].
    Entered(Action, String),
    /// Closes every page and plays a game that has just been loaded, or says why not.
    Play {
        loaded: Result<Box<Session>, Error>,
        is_tester: bool,
    },
    Help,
    Themes,
    Title,
    Quit,
}

impl Flow {
    pub fn open(page: impl Page + 'static) -> Flow {
        Flow::Open(Box::new(page))
    }

    pub fn play(loaded: Result<Session, Error>, is_tester: bool) -> Flow {
        Flow::Play { loaded: loaded.map(Box::new), is_tester }
    }

    /// For the actions that mean the same on every page that does not take them itself.
    pub fn usual(action: Action) -> Flow {
        match action {
            Action::Help => Flow::Help,
            Action::Themes => Flow::Themes,
            Action::Title => Flow::Title,
            Action::Quit => Flow::Quit,
            _ => Flow::Stay,
        }
    }
}
