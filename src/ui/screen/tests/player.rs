//! Drives pages as a player would, on a screen that is only a buffer.

use crate::format::Language;
use crate::format::{Bundle, Problems};
use crate::play::{Game, LogTo, Session};
use crate::ui::screen::app::App;
use crate::ui::screen::command::Action;
use crate::ui::screen::events::Event;
use crate::ui::screen::page::{Context, Page};
use crate::ui::screen::play::Play;
use crate::ui::screen::text;
use crate::ui::settings::Settings;
use crate::ui::theme::Depth;
use crossterm::event::{KeyCode, MouseButton, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use tempfile::TempDir;

pub fn ferry() -> Bundle {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/games/ferry");
    crate::script::open(&folder, &mut Problems::default()).unwrap()
}

pub fn start(bundle: Bundle, log: PathBuf) -> Session {
    Game::read(Default::default(), |_| Some(bundle))
        .and_then(|game| game.begin(1, LogTo::File(&log), &mut Problems::default()))
        .unwrap_or_else(|error| panic!("{error}"))
}

pub struct Player {
    pub(super) app: App,
    pub buffer: Buffer,
    pub home: TempDir,
    events: Receiver<Event>,
}

impl Player {
    /// At 80×24. `page` is given a folder for its files.
    pub fn at<P: Page + 'static>(page: impl FnOnce(&Path) -> P) -> Player {
        let (home, (sender, events)) = (tempfile::tempdir().unwrap(), mpsc::channel());
        let settings = Settings::new(home.path().to_owned(), Depth::Full);
        let app = App::new(
            Box::new(page(home.path())),
            Context {
                settings,
                events: sender,
                now: Instant::now(),
                language: Language::En,
                new_games_language: Language::En,
            },
        );
        let mut player = Player { app, buffer: Buffer::default(), home, events };
        player.resize(80, 24);
        player
    }

    pub fn playing(bundle: Bundle, is_tester: bool) -> Player {
        Player::at(|home| Play::new(start(bundle, home.join("game.jsonl")), is_tester, home))
    }

    pub fn resize(&mut self, width: u16, height: u16) -> &mut Player {
        self.buffer = Buffer::empty(Rect::new(0, 0, width, height));
        self.app.draw(&mut self.buffer);
        self
    }

    fn redraw(&mut self) -> &mut Player {
        self.resize(self.buffer.area.width, self.buffer.area.height)
    }

    /// A second after the last key.
    pub fn press(&mut self, code: KeyCode) -> &mut Player {
        self.app.context.now += Duration::from_secs(1);
        self.app.key(code);
        self.redraw()
    }

    /// A line break is Enter, a tab is Tab, and `\x1b` is Esc.
    pub fn types(&mut self, keys: &str) -> &mut Player {
        for key in keys.chars() {
            self.press(match key {
                '\n' => KeyCode::Enter,
                '\t' => KeyCode::Tab,
                '\x1b' => KeyCode::Esc,
                letter => KeyCode::Char(letter),
            });
        }
        self
    }

    /// Lets time pass until the page's alarm, or else until its other thread is done.
    pub fn wait(&mut self) -> &mut Player {
        match self.app.alarm() {
            Some(alarm) => self.app.context.now = alarm,
            None => drop(self.events.recv_timeout(Duration::from_secs(60)).unwrap()),
        }
        self.app.act(Action::Wake);
        self.redraw()
    }

    /// The last place where `words` show.
    fn find(&self, words: &str) -> Position {
        let screen = self.screen();
        let at = screen.rfind(words).unwrap_or_else(|| panic!("no `{words}` in\n{screen}"));
        let before: Vec<&str> = screen[..at].split('\n').collect();
        Position::new(text::width(before[before.len() - 1]) as u16, before.len() as u16 - 1)
    }

    /// Uses the mouse on `words`, a second after whatever came before.
    pub fn mouse(&mut self, kind: MouseEventKind, words: &str) -> &mut Player {
        self.app.context.now += Duration::from_secs(1);
        self.app.mouse(kind, self.find(words));
        self.redraw()
    }

    pub fn double_click(&mut self, words: &str) -> &mut Player {
        let at = self.find(words);
        self.click(words).app.context.now += Duration::from_millis(200);
        self.app.mouse(MouseEventKind::Down(MouseButton::Left), at);
        self.redraw()
    }

    pub fn click(&mut self, words: &str) -> &mut Player {
        self.mouse(MouseEventKind::Down(MouseButton::Left), words)
    }

    pub fn screen(&self) -> String {
        let row = |row: Rect| {
            let mut line = String::new();
            for at in row.positions() {
                if text::width(&line) <= usize::from(at.x) {
                    line += self.buffer[at].symbol();
                }
            }
            line.trim_end().to_owned()
        };
        self.buffer.area.rows().map(row).collect::<Vec<_>>().join("\n")
    }

    #[track_caller]
    pub fn sees(&mut self, words: &str) -> &mut Player {
        assert!(self.screen().contains(words), "no `{words}` in\n{}", self.screen());
        self
    }

    #[track_caller]
    pub fn sees_no(&mut self, words: &str) -> &mut Player {
        assert!(!self.screen().contains(words), "`{words}` in\n{}", self.screen());
        self
    }
}
