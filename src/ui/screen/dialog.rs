//! Small boxes over a page: a menu, a question, a line to type.

use super::canvas::{Canvas, cells, centred, inside, split_top};
use super::command::{self, Action, Command, command, key_bar};
use super::list::{List, numbered};
use super::page::{Context, Flow, Page};
use super::text::{self, Text};
use crate::format::Language;
use crate::narrate::say;
use crate::narrate::words;
use crate::ui::theme::Role;
use crossterm::event::KeyCode;
use ratatui::layout::{Margin, Rect};
use std::fmt::Display;
use unicode_segmentation::UnicodeSegmentation;

const WIDTH: u16 = 58;

pub const MENU_COMMANDS: &[Command] = &[
    command("↑↓", command::UP_DOWN).word(words!("screen-key-select")).obvious(),
    command("", command::PAGES),
    command("", command::ENDS),
    command("Enter", command::ENTER).word(words!("screen-key-choose")).obvious(),
    command("Esc", &[(KeyCode::Char('q'), Action::Back), (KeyCode::Esc, Action::Back)])
        .word(words!("screen-key-back")),
];

/// Draws a box with a message, and gives the `rows` below it. A click outside closes it.
pub fn draw_box(
    canvas: &mut Canvas<'_>,
    title: &str,
    message: &Text,
    rows: usize,
    commands: &[Command],
) -> Rect {
    let screen = canvas.area();
    let mut message = message.wrap(usize::from(WIDTH.min(screen.width).saturating_sub(6)));
    if !message.is_empty() && rows > 0 {
        message.push(Text::default());
    }
    let frame = centred(screen, WIDTH, cells(message.len() + rows + 4));
    canvas.on_click(screen, Action::Back);
    canvas.on_click(frame, Action::Wake);
    canvas.clear(frame.outer(Margin::new(1, 0)));
    canvas.panel(frame);
    canvas.caption(frame, Text::new(title, Role::Title), Text::default());
    canvas.footer(
        frame,
        key_bar(commands, frame.width.saturating_sub(4), canvas.language),
        Text::default(),
    );
    let body = inside(frame).inner(Margin::new(1, 1));
    let room = body.height.saturating_sub(cells(rows.min(3)));
    let (above, below) = split_top(body, cells(message.len()).min(room));
    canvas.lines(above, &message);
    below
}

/// Replies with the action of the item chosen.
pub struct Menu {
    title: String,
    message: Text,
    items: Vec<(Text, Action)>,
    list: List,
}

impl Menu {
    pub fn new(title: &str, message: impl Display) -> Menu {
        let message = Text::new(message.to_string(), Role::Text);
        Menu { title: title.to_owned(), message, items: Vec::new(), list: List::default() }
    }

    /// A message that only needs to be seen.
    pub fn notice(language: Language, title: &str, message: impl Display) -> Menu {
        Menu::new(title, message).item(say!(language, "screen-ok"), "", Action::Wake)
    }

    /// Replies [`Action::Confirm`] for yes. No comes first, so that a stray Enter is harmless.
    pub fn confirm(title: &str, message: impl Display, no: &str, yes: &str) -> Menu {
        Menu::new(title, message).item(no, "", Action::Wake).item(yes, "", Action::Confirm)
    }

    pub fn item(mut self, label: &str, aside: &str, action: Action) -> Menu {
        let label = Text::new(label, Role::Text).then("  ", Role::Text).then(aside, Role::Muted);
        self.items.push((numbered(self.items.len(), label), action));
        self
    }
}

impl Page for Menu {
    fn commands(&self) -> &'static [Command] {
        MENU_COMMANDS
    }

    fn is_dialog(&self) -> bool {
        true
    }

    fn draw(&mut self, canvas: &mut Canvas<'_>) {
        canvas.veil();
        let area = draw_box(canvas, &self.title, &self.message, self.items.len(), MENU_COMMANDS);
        let labels: Vec<Text> = self.items.iter().map(|(label, _)| label.clone()).collect();
        let place = self.list.draw(canvas, area, &labels);
        canvas.centre(Rect { y: area.bottom(), ..area }, &place);
    }

    fn act(&mut self, action: Action, context: &mut Context) -> Flow {
        let is_yes =
            |letter| letter == 'y' || say!(context.language, "screen-yes").starts_with(letter);
        let is_question = self.items.iter().any(|&(_, reply)| reply == Action::Confirm);
        match action {
            Action::Back => Flow::Close,
            Action::Type('n') if is_question => Flow::Close,
            Action::Type(letter) if is_question && is_yes(letter) => Flow::Reply(Action::Confirm),
            _ if self.list.act_numbered(action, self.items.len()) => {
                Flow::Reply(self.items[self.list.selected].1)
            }
            _ => Flow::Stay,
        }
    }
}

/// Applies typing and erasing to a line. False for any other action.
pub fn edit(line: &mut String, action: Action) -> bool {
    const LONGEST: usize = 60;
    match action {
        Action::Type(letter) | Action::Paste(letter) => {
            line.extend((line.chars().count() < LONGEST).then_some(letter));
        }
        Action::Erase => {
            line.truncate(line.grapheme_indices(true).next_back().map_or(0, |(at, _)| at))
        }
        Action::EraseAll => line.clear(),
        _ => return false,
    }
    true
}

/// The end of a line being typed, with a cursor.
pub fn typed(mut line: &str, room: usize) -> Text {
    while text::width(line) >= room
        && let Some(first) = line.graphemes(true).next()
    {
        line = &line[first.len()..];
    }
    Text::new(line, Role::Changed).then("█", Role::Key)
}

/// Asks for one line, and hands it to [`Page::entered`].
pub struct Prompt {
    title: &'static str,
    message: Text,
    line: String,
    purpose: Action,
}

impl Prompt {
    pub fn new(title: &'static str, message: &str, line: &str, purpose: Action) -> Prompt {
        Prompt { title, message: Text::new(message, Role::Muted), line: line.to_owned(), purpose }
    }
}

impl Page for Prompt {
    fn commands(&self) -> &'static [Command] {
        const COMMANDS: &[Command] = &[
            command::ERASE,
            command("Enter", command::ENTER).word(words!("screen-key-done")),
            command("Esc", command::ESCAPE).word(words!("screen-key-cancel")),
        ];
        COMMANDS
    }

    fn is_dialog(&self) -> bool {
        true
    }

    fn draw(&mut self, canvas: &mut Canvas<'_>) {
        canvas.veil();
        let area = draw_box(canvas, self.title, &self.message, 1, self.commands());
        let line = typed(&self.line, usize::from(area.width.saturating_sub(2)));
        canvas.line(area, &Text::new("› ", Role::Key).join(line));
    }

    fn act(&mut self, action: Action, _: &mut Context) -> Flow {
        edit(&mut self.line, action);
        match action {
            Action::Accept => Flow::Entered(self.purpose, self.line.trim().to_owned()),
            Action::Back => Flow::Close,
            _ => Flow::Stay,
        }
    }
}
