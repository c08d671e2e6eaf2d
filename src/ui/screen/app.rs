//! The stack of pages: routes input to the top one, and draws what shows. Knows no terminal.

use super::canvas::{Canvas, Targets, cells, centred};
use super::command::{self, Action};
use super::dialog::Menu;
use super::page::{Context, Flow, Page};
use super::play::Play;
use super::reader::Reader;
use super::text::Text;
use super::themes::ThemeMenu;
use super::title::Title;
use crate::format::Language;
use crate::log::saves;
use crate::narrate::say;
use crate::play::Session;
use crate::ui::theme::Role;
use crossterm::event::{KeyCode, MouseButton, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Size};
use std::time::{Duration, Instant};

const SMALLEST: Size = Size::new(40, 14);
const DOUBLE_CLICK: Duration = Duration::from_millis(500);

pub struct App {
    /// Empty once the player has quit.
    pages: Vec<Box<dyn Page>>,
    pub context: Context,
    targets: Targets,
    /// Where and when the last click was, if another there would make it a double click.
    clicked: Option<(Position, Instant)>,
    is_cramped: bool,
    /// The game of a page that has been closed.
    left: Option<Session>,
}

impl App {
    pub fn new(first: Box<dyn Page>, context: Context) -> App {
        App {
            pages: vec![first],
            context,
            targets: Targets::default(),
            clicked: None,
            is_cramped: false,
            left: None,
        }
    }

    pub fn is_running(&self) -> bool {
        !self.pages.is_empty()
    }

    fn language(&self) -> Language {
        self.pages.iter().rev().find_map(|page| page.language()).unwrap_or(self.context.language)
    }

    pub fn alarm(&self) -> Option<Instant> {
        self.pages.last().filter(|_| !self.is_cramped)?.alarm()
    }

    pub fn key(&mut self, code: KeyCode) {
        let Some(page) = self.pages.last() else { return };
        self.clicked = None;
        // Nobody should make a move that they cannot see.
        if self.is_cramped {
            if code == KeyCode::Char('q') {
                self.close_all();
            }
        } else if let Some(action) = command::action_for(page.commands(), code) {
            self.act(action);
        }
    }

    /// Pasted text is never a command, nor a choice's number.
    pub fn paste(&mut self, text: &str) {
        let letters = text.chars().filter(|letter| !letter.is_control());
        if !self.is_cramped {
            letters.take(200).for_each(|letter| self.act(Action::Paste(letter)));
        }
    }

    /// Text that came at once is pasted. One search is let through, since that is how a script or
    /// a link that has stalled delivers it, and no other text looks like one.
    pub fn burst(&mut self, text: &str) {
        let slash = KeyCode::Char('/');
        let action = self.pages.last().and_then(|page| command::action_for(page.commands(), slash));
        let line = text.strip_suffix('\n').unwrap_or(text);
        match line.strip_prefix('/').filter(|words| !words.contains(['\n', '/'])) {
            Some(words) if action == Some(Action::Filter) => {
                self.key(slash);
                self.paste(words);
                if line != text {
                    self.key(KeyCode::Enter);
                }
            }
            _ => self.paste(text),
        }
    }

    /// False if the event means nothing.
    pub fn mouse(&mut self, kind: MouseEventKind, at: Position) -> bool {
        let action = match kind {
            MouseEventKind::Down(MouseButton::Left) => self.click(at),
            MouseEventKind::ScrollUp => self.targets.wheel(at, false),
            MouseEventKind::ScrollDown => self.targets.wheel(at, true),
            _ => None,
        };
        action.map(|action| self.act(action)).is_some()
    }

    /// The second half of a double click would land on whatever the first has put there, so it
    /// counts only where no harm can come of it.
    fn click(&mut self, at: Position) -> Option<Action> {
        let (action, now) = (self.targets.click(at)?, self.context.now);
        let is_double = self.clicked.is_some_and(|(first, then)| {
            now < then + DOUBLE_CLICK && first.x.abs_diff(at.x) <= 2 && first.y.abs_diff(at.y) <= 1
        });
        let is_harmless = matches!(
            action,
            Action::PageUp
                | Action::PageDown
                | Action::Select(_)
                | Action::Seek(_)
                | Action::Faster
        );
        if is_double && !is_harmless {
            return None;
        }
        self.clicked = Some((at, now));
        Some(action)
    }

    pub fn act(&mut self, action: Action) {
        self.context.language = self.language();
        if let Some(page) = self.pages.last_mut() {
            let flow = page.act(action, &mut self.context);
            self.follow(flow);
        }
    }

    fn follow(&mut self, flow: Flow) {
        let language = self.language();
        match flow {
            Flow::Stay => {}
            Flow::Selected => self.clicked = None,
            Flow::Open(page) => self.pages.push(page),
            Flow::Close if self.pages.len() == 1 => self.follow(Flow::Title),
            // The page below may have missed news while it was covered.
            Flow::Close => self.follow(Flow::Reply(Action::Wake)),
            Flow::Reply(action) => {
                self.close_top();
                self.act(action);
            }
            Flow::Entered(purpose, text) => {
                self.close_top();
                let flow = self.pages.last_mut().map(|page| page.entered(purpose, &text));
                self.follow(flow.unwrap_or(Flow::Stay));
            }
            Flow::Play { loaded: Ok(session), is_tester } => {
                let home = self.context.settings.home().to_owned();
                self.start_afresh(|| Box::new(Play::new(*session, is_tester, &home)));
            }
            Flow::Play { loaded: Err(error), .. } => {
                self.follow(Flow::open(Menu::notice(
                    language,
                    say!(language, "screen-cannot-open"),
                    error,
                )));
            }
            Flow::Help => {
                let commands = self.pages.last().map_or(&[][..], |page| page.commands());
                self.follow(Flow::open(Reader::help(commands, language)));
            }
            Flow::Themes => self.follow(Flow::open(ThemeMenu::new(&self.context.settings))),
            Flow::Title => self.start_afresh(|| Box::new(Title::new(saves::list(), language))),
            Flow::Quit => self.close_all(),
        }
    }

    /// The page is made only once the game is closed, so that it finds the log whole and unlocked.
    fn start_afresh(&mut self, page: impl FnOnce() -> Box<dyn Page>) {
        let language = self.language();
        self.close_all();
        let trouble = self.left.take().and_then(|session| match session.close() {
            Ok(saved) => saved.left.map(|_| {
                say!(language, "screen-saved-elsewhere", path = saved.path.display().to_string())
            }),
            Err(cause) => Some(say!(language, "screen-left-unsaved", cause = cause.to_string())),
        });
        self.pages.push(page());
        self.pages.extend(trouble.map(|text| {
            Box::new(Menu::notice(language, say!(language, "screen-game-left"), text)) as _
        }));
    }

    fn close_top(&mut self) {
        self.left = self.pages.pop().and_then(Page::close).or(self.left.take());
    }

    fn close_all(&mut self) {
        while self.is_running() {
            self.close_top();
        }
    }

    /// Closes every page, and gives the game that was being played.
    pub fn finish(mut self) -> Option<Session> {
        self.close_all();
        self.left
    }

    pub fn draw(&mut self, buffer: &mut Buffer) {
        let area = buffer.area;
        let mut canvas = Canvas::new(buffer, &self.context.settings.theme);
        canvas.language = self.language();
        self.is_cramped = area.width < SMALLEST.width || area.height < SMALLEST.height;
        if self.is_cramped {
            ask_for_room(&mut canvas);
        } else {
            let lowest = self.pages.iter().rposition(|page| !page.is_dialog()).unwrap_or(0);
            self.pages.iter_mut().skip(lowest).for_each(|page| page.draw(&mut canvas));
        }
        self.targets = canvas.targets;
    }
}

fn ask_for_room(canvas: &mut Canvas<'_>) {
    let (area, language) = (canvas.area(), canvas.language);
    let [size, least] = [area.as_size(), SMALLEST].map(|it| format!("{}×{}", it.width, it.height));
    let sizes = format!("\n{}", say!(language, "screen-sizes", size, least));
    let text = Text::new(say!(language, "screen-too-small"), Role::Title).then(sizes, Role::Muted);
    let rows = text.wrap(usize::from(area.width));
    for (place, row) in centred(area, area.width, cells(rows.len())).rows().zip(&rows) {
        canvas.centre(place, row);
    }
}
