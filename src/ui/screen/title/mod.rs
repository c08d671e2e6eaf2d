//! The title screen.

mod art;

use super::canvas::{Canvas, cells, centred, split_top};
use super::command::{self, Action, Command, command, key_bar};
use super::list::{List, numbered};
use super::page::{Context, Flow, Page};
use super::saves::{self, Saves};
use super::text::Text;
use crate::format::DEFAULT_GAME;
use crate::format::Language;
use crate::game::Outcome;
use crate::log::saves::SavedGame;
use crate::narrate::capitalised;
use crate::narrate::say;
use crate::narrate::words;
use crate::play::new_game;
use crate::ui::theme::Role;
use crossterm::event::KeyCode::Char;

const COMMANDS: &[Command] = &[
    command("↑↓", command::UP_DOWN)
        .word(words!("screen-key-select"))
        .obvious()
        .help(words!("help-title-move")),
    command("Enter", command::ENTER)
        .word(words!("screen-key-choose"))
        .obvious()
        .help(words!("help-title-choose")),
    command("", command::ENDS),
    command(
        "",
        &[
            (Char('c'), Action::Continue),
            (Char('n'), Action::NewGame),
            (Char('l'), Action::Load),
            (Char('w'), Action::Watch),
            (Char('t'), Action::Themes),
        ],
    ),
    command::THEMES,
    command::HELP,
    command::QUIT,
];

pub struct Title {
    /// The latest first.
    games: Vec<SavedGame>,
    list: List,
    language: Language,
}

impl Title {
    pub fn new(games: Vec<SavedGame>, language: Language) -> Title {
        let mut title = Title { games, list: List::default(), language };
        // After a win there is nothing to go on with; after a death there is undo.
        title.list.selected =
            usize::from(title.latest().is_some_and(|game| game.outcome == Outcome::Won));
        title
    }

    fn latest(&self) -> Option<&SavedGame> {
        self.games.iter().find(|game| game.problem.is_none())
    }

    fn items(&self) -> Vec<(&'static str, Action)> {
        let always = [
            (say!(self.language, "screen-new-game"), Action::NewGame),
            (say!(self.language, "screen-load-game"), Action::Load),
            (say!(self.language, "screen-watch-replay"), Action::Watch),
            (say!(self.language, "screen-theme"), Action::Themes),
            (say!(self.language, "screen-quit"), Action::Quit),
        ];
        self.latest()
            .map(|_| (say!(self.language, "screen-continue"), Action::Continue))
            .into_iter()
            .chain(always)
            .collect()
    }

    fn about(&self, action: Action) -> String {
        match (action, self.latest()) {
            (Action::Continue, Some(game)) => {
                let turn = say!(self.language, "screen-turn", turn = game.turn);
                format!("{} · {} · {turn}", game.name.as_ref().unwrap_or(&game.title), game.place)
            }
            (Action::NewGame, Some(_)) => say!(self.language, "screen-about-afresh").to_owned(),
            (Action::NewGame, None) => say!(self.language, "screen-about-first-game").to_owned(),
            (Action::Load, _) => say!(self.language, "screen-about-load").to_owned(),
            (Action::Watch, _) => say!(self.language, "screen-about-watch").to_owned(),
            (Action::Themes, _) => say!(self.language, "screen-about-theme").to_owned(),
            _ => String::new(),
        }
    }
}

impl Page for Title {
    fn commands(&self) -> &'static [Command] {
        COMMANDS
    }

    fn language(&self) -> Option<Language> {
        Some(self.language)
    }

    fn draw(&mut self, canvas: &mut Canvas<'_>) {
        let items = self.items();
        let screen = canvas.area();
        let (screen, foot) = split_top(screen, screen.height.saturating_sub(1));
        let name = DEFAULT_GAME.split('-').map(capitalised).collect::<Vec<_>>().join(" ");
        let below_art = cells(items.len() + 4);
        let art = art::fit(
            &name,
            usize::from(screen.width),
            usize::from(screen.height.saturating_sub(below_art)),
        );
        let (above, rest) = split_top(
            centred(screen, screen.width, cells(art.len()) + below_art),
            cells(art.len()),
        );
        above.rows().zip(&art).for_each(|(place, row)| canvas.centre(place, row));
        canvas.centre(rest, &Text::new(say!(self.language, "screen-subtitle", name), Role::Muted));
        let (menu, rest) = split_top(split_top(rest, 2).1, cells(items.len()));
        let labels: Vec<Text> = items
            .iter()
            .enumerate()
            .map(|(index, (label, _))| numbered(index, Text::new(label, Role::Text)))
            .collect();
        self.list.draw(canvas, centred(menu, 22, menu.height), &labels);
        let about = Text::new(self.about(items[self.list.selected].1), Role::Chosen);
        canvas.centre(split_top(rest, 1).1, &about.clipped(usize::from(rest.width)));
        canvas.centre(foot, &key_bar(COMMANDS, foot.width, self.language));
    }

    fn act(&mut self, action: Action, context: &mut Context) -> Flow {
        let items = self.items();
        let action = if self.list.act_numbered(action, items.len()) {
            items[self.list.selected].1
        } else {
            action
        };
        match (action, self.latest()) {
            (Action::Continue, Some(game)) => saves::load(&game.path, self.language),
            (Action::Confirm, Some(game)) => saves::recover(&game.path),
            (Action::NewGame, _) => Flow::play(new_game(context.new_games_language), false),
            (Action::Load, _) => {
                Flow::open(Saves::new(self.games.clone(), Vec::new(), action, self.language))
            }
            (Action::Watch, _) => Flow::open(Saves::new(
                self.games.clone(),
                crate::play::samples(),
                action,
                self.language,
            )),
            _ => Flow::usual(action),
        }
    }
}
