//! The list of saved games, for loading or for watching.

use super::canvas::{Canvas, cells, centred, inside, split_top};
use super::command::{self, Action, Command, command, key_bar};
use super::dates;
use super::dialog::{Menu, Prompt};
use super::list::List;
use super::page::{Context, Flow, Page};
use super::text::{Text, cut};
use super::viewer::Viewer;
use crate::format::Language;
use crate::game::Outcome;
use crate::log::Damage;
use crate::log::saves::{self, SavedGame};
use crate::narrate::Words;
use crate::narrate::say;
use crate::narrate::words;
use crate::play::{Sample, Session, Timeline};
use crate::ui::theme::Role;
use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::Margin;
use std::path::Path;

const fn commands(enter: Words) -> [Command; 11] {
    [
        command("↑↓", command::UP_DOWN).help(words!("help-saves-select")),
        command("", command::PAGES),
        command("", command::ENDS),
        command("Enter", command::ENTER).word(enter).help(words!("help-saves-open")),
        command("w", &[(Char('w'), Action::Watch)])
            .word(words!("screen-key-watch"))
            .help(words!("help-saves-watch")),
        command("n", &[(Char('n'), Action::Name)])
            .word(words!("screen-key-name"))
            .help(words!("help-saves-name")),
        command("d", &[(KeyCode::Delete, Action::Delete), (Char('d'), Action::Delete)])
            .word(words!("screen-key-delete"))
            .help(words!("help-saves-delete")),
        command::THEMES,
        command::HELP,
        command("Esc", command::ESCAPE)
            .word(words!("screen-key-back"))
            .help(words!("help-saves-back")),
        command::QUIT,
    ]
}

pub struct Saves {
    games: Vec<SavedGame>,
    /// Listed after the games.
    samples: Vec<Sample>,
    /// What Enter does: [`Action::Load`] or [`Action::Watch`].
    purpose: Action,
    list: List,
    is_asking_to_delete: bool,
    language: Language,
}

/// Continues a game. If it is damaged, asks whether to [`recover`] it.
pub fn load(path: &Path, language: Language) -> Flow {
    let loaded = Session::resume(path);
    match loaded.as_ref().err().and_then(|error| error.damage()) {
        Some(damage @ Damage { good_turns: Some(good), .. }) => {
            let message = say!(language, "screen-damage", good, damage = damage.to_string());
            Flow::open(
                Menu::new(say!(language, "screen-damaged"), message)
                    .item(&say!(language, "screen-recover", good), "", Action::Confirm)
                    .item(say!(language, "screen-leave-damaged"), "", Action::Wake),
            )
        }
        _ => Flow::play(loaded, false),
    }
}

pub fn recover(path: &Path) -> Flow {
    Flow::play(Session::recover(path), false)
}

impl Saves {
    pub fn new(
        games: Vec<SavedGame>,
        samples: Vec<Sample>,
        purpose: Action,
        language: Language,
    ) -> Saves {
        Saves {
            games,
            samples,
            purpose,
            list: List::default(),
            is_asking_to_delete: false,
            language,
        }
    }

    fn all(&self) -> impl Iterator<Item = &SavedGame> {
        self.games.iter().chain(self.samples.iter().map(|sample| &sample.about))
    }

    fn columns(&self, index: usize, game: &SavedGame) -> [Text; 5] {
        let language = self.language;
        let name = match &game.name {
            Some(name) => {
                Text::new(name, Role::Speech).then(format!(" · {}", game.title), Role::Muted)
            }
            None => Text::new(&game.title, Role::Text),
        };
        let outcome = match (&game.problem, game.outcome) {
            (Some(_), _) => Text::new(say!(language, "screen-state-damaged"), Role::Bad),
            (None, Outcome::Playing) => {
                Text::new(say!(language, "screen-state-playing"), Role::Text)
            }
            (None, Outcome::Won) => Text::new(say!(language, "screen-state-won"), Role::Good),
            (None, Outcome::Lost) => Text::new(say!(language, "screen-state-lost"), Role::Bad),
        };
        let time = if index < self.games.len() {
            dates::brief(game.time, language)
        } else {
            say!(language, "screen-sample").to_owned()
        };
        let turn = Text::new(format!("{:>4}", game.turn), Role::Text);
        [name, Text::new(&game.place, Role::Text), turn, Text::new(time, Role::Muted), outcome]
    }

    fn act_on_game(&mut self, action: Action) -> Flow {
        let language = self.language;
        let Some(game) = self.games.get(self.list.selected) else {
            return match (self.samples.get(self.list.selected - self.games.len()), action) {
                (Some(sample), Action::Watch | Action::Load) => {
                    Viewer::open(sample.open(), false, language)
                }
                (Some(_), _) => Flow::open(Menu::notice(
                    language,
                    say!(language, "screen-sample-title"),
                    say!(language, "screen-sample-fixed"),
                )),
                (None, _) => Flow::Stay,
            };
        };
        match action {
            Action::Load => load(&game.path, language),
            Action::Watch => Viewer::open(Timeline::open(&game.path), false, language),
            Action::Name => {
                let name = game.name.as_deref().unwrap_or_default();
                Flow::open(Prompt::new(
                    say!(language, "screen-name-game"),
                    say!(language, "screen-name-optional"),
                    name,
                    action,
                ))
            }
            Action::Delete => {
                let name = game.name.as_ref().unwrap_or(&game.title);
                let message = say!(
                    language,
                    "screen-delete-question",
                    name,
                    turn = game.turn,
                    time = dates::brief(game.time, language)
                );
                Flow::open(Menu::confirm(
                    say!(language, "screen-delete"),
                    message,
                    say!(language, "screen-delete-no"),
                    say!(language, "screen-delete-yes"),
                ))
            }
            _ if !self.is_asking_to_delete => recover(&game.path),
            _ => match saves::delete(&game.path) {
                Ok(()) => {
                    self.games.remove(self.list.selected);
                    Flow::Stay
                }
                Err(error) => Flow::open(Menu::notice(
                    language,
                    say!(language, "screen-cannot-delete"),
                    error,
                )),
            },
        }
    }
}

/// Lines up the columns. The first two give way; in a narrow window the place and the time go.
fn table(rows: &[[Text; 5]], width: usize) -> Vec<Text> {
    let mut widths = [0, 1, 2, 3, 4]
        .map(|column| rows.iter().map(|row| row[column].width() + 2).max().unwrap_or(0));
    if width < 60 {
        widths[1] = 0;
        widths[3] *= usize::from(width >= 46);
    }
    let room = width.saturating_sub(widths[2..].iter().sum());
    widths[1] = widths[1].min((room * 2 / 5).max(room.saturating_sub(widths[0])));
    widths[0] = room - widths[1];
    let line = |row: &[Text; 5]| {
        let cells = row
            .iter()
            .zip(widths)
            .map(|(cell, width)| cell.clone().clipped(width.saturating_sub(2)).padded(width));
        cells.fold(Text::default(), Text::join)
    };
    rows.iter().map(line).collect()
}

impl Page for Saves {
    fn commands(&self) -> &'static [Command] {
        if self.purpose == Action::Load {
            const { &commands(words!("screen-key-load")) }
        } else {
            const { &commands(words!("screen-key-watch")) }
        }
    }

    fn language(&self) -> Option<Language> {
        Some(self.language)
    }

    fn draw(&mut self, canvas: &mut Canvas<'_>) {
        let language = self.language;
        let frame = centred(canvas.area(), 110, cells(self.all().count() + 8).max(24));
        canvas.panel(frame);
        let body = inside(frame).inner(Margin::new(0, 1));
        let width = usize::from(body.width);
        let heads = [
            say!(language, "screen-column-game"),
            say!(language, "screen-column-place"),
            say!(language, "screen-column-turn"),
            say!(language, "screen-column-time"),
            say!(language, "screen-column-outcome"),
        ]
        .map(|head| Text::new(head, Role::Heading));
        let rows: Vec<[Text; 5]> = std::iter::once(heads)
            .chain(self.all().enumerate().map(|(index, game)| self.columns(index, game)))
            .collect();
        let mut rows = table(&rows, width.saturating_sub(2));
        let (head, rest) = split_top(body, 1);
        let (list, foot) = split_top(rest, rest.height.saturating_sub(2));
        canvas.line(head, &Text::new("  ", Role::Text).join(rows.remove(0)));
        let place = self.list.draw(canvas, list, &rows);
        let detail = match self.games.get(self.list.selected) {
            Some(SavedGame { problem: Some(problem), .. }) => Text::new(problem, Role::Bad),
            Some(game) => Text::new(game.path.display().to_string(), Role::Muted),
            None if rows.is_empty() => {
                canvas.centre(
                    centred(list, list.width, 1),
                    &Text::new(say!(language, "screen-no-saves"), Role::Text),
                );
                Text::new(say!(language, "screen-no-saves-why"), Role::Muted)
            }
            None => Text::new(say!(language, "screen-sample-about"), Role::Muted),
        };
        canvas.lines(foot, &cut(detail.wrap(width), width, 2));
        let title = if self.purpose == Action::Load {
            say!(language, "screen-saves")
        } else {
            say!(language, "screen-watch-replay")
        };
        canvas.caption(frame, Text::new(title, Role::Title), place);
        canvas.footer(
            frame,
            key_bar(self.commands(), frame.width.saturating_sub(4), language),
            Text::default(),
        );
    }

    fn act(&mut self, action: Action, _: &mut Context) -> Flow {
        match action {
            Action::Back => Flow::Title,
            // The first click selects, since there is more than one thing to do with a game.
            Action::Row(row) if row != self.list.selected => {
                self.list.selected = row;
                Flow::Selected
            }
            Action::Confirm => self.act_on_game(action),
            Action::Watch | Action::Name | Action::Delete => {
                self.is_asking_to_delete = action == Action::Delete;
                self.act_on_game(action)
            }
            _ if self.list.act(action, self.games.len() + self.samples.len()) => {
                self.is_asking_to_delete = false;
                self.act_on_game(self.purpose)
            }
            _ => Flow::usual(action),
        }
    }

    fn entered(&mut self, _: Action, name: &str) -> Flow {
        let language = self.language;
        let Some(path) = self.games.get(self.list.selected).map(|game| game.path.clone()) else {
            return Flow::Stay;
        };
        if let Err(error) = saves::rename(&path, name) {
            return Flow::open(Menu::notice(language, say!(language, "screen-cannot-name"), error));
        }
        self.games = saves::list();
        self.list.selected = self.games.iter().position(|game| game.path == path).unwrap_or(0);
        Flow::Stay
    }
}
