//! A page of text to scroll through: help, the journal, a long look at a place.

use super::canvas::{Canvas, cells, centred, inside};
use super::command::{self, Action, Command, command, key_bar};
use super::list::Scroll;
use super::page::{Context, Flow, Page};
use super::text::{self, Text};
use crate::format::Language;
use crate::narrate::say;
use crate::narrate::words;
use crate::ui::theme::Role;
use crossterm::event::KeyCode;
use ratatui::layout::Margin;

/// Wider lines are hard to read.
pub const MEASURE: u16 = 86;

const CLOSING_KEYS: &[(KeyCode, Action)] = &[
    (KeyCode::Char('j'), Action::Back),
    (KeyCode::Char('?'), Action::Back),
    (KeyCode::Char('q'), Action::Back),
    (KeyCode::Enter, Action::Back),
    (KeyCode::Esc, Action::Back),
];

const COMMANDS: &[Command] = &[
    command("↑↓", command::UP_DOWN).word(words!("screen-key-scroll")).obvious(),
    command("", command::PAGES),
    command("", command::SPACE),
    command("", command::ENDS),
    command("Esc", CLOSING_KEYS).word(words!("screen-key-back")),
];

pub struct Reader {
    title: String,
    /// Gives the rows for a width.
    rows: Box<dyn Fn(usize) -> Vec<Text>>,
    scroll: Scroll,
}

impl Reader {
    pub fn new(title: &str, rows: impl Fn(usize) -> Vec<Text> + 'static) -> Reader {
        Reader { title: title.to_owned(), rows: Box::new(rows), scroll: Scroll::default() }
    }

    pub fn help(commands: &'static [Command], language: Language) -> Reader {
        let explained =
            move || commands.iter().filter(move |command| !command.help.said(language).is_empty());
        let column =
            explained().map(|command| text::width(command.label.said(language))).max().unwrap_or(0)
                + 2;
        Reader::new(say!(language, "screen-help"), move |width| {
            let rows = |command: &Command| {
                let keys = Text::new(command.label.said(language), Role::Key).padded(column);
                Text::new(command.help.said(language), Role::Text).hang(keys, width)
            };
            explained().flat_map(rows).collect()
        })
    }
}

impl Page for Reader {
    fn commands(&self) -> &'static [Command] {
        COMMANDS
    }

    fn draw(&mut self, canvas: &mut Canvas<'_>) {
        let screen = canvas.area();
        let rows = (self.rows)(usize::from(MEASURE.min(screen.width).saturating_sub(6)));
        let frame = centred(screen, MEASURE, cells(rows.len() + 4).max(24));
        canvas.on_click(screen, Action::Back);
        canvas.on_click(frame, Action::Wake);
        canvas.panel(frame);
        self.scroll.draw(canvas, inside(frame).inner(Margin::new(1, 1)), &rows);
        canvas.caption(frame, Text::new(&self.title, Role::Title), Text::default());
        let sign = self.scroll.sign(canvas.language);
        canvas.footer(
            frame,
            key_bar(COMMANDS, frame.width.saturating_sub(cells(sign.width() + 8)), canvas.language),
            sign,
        );
    }

    fn act(&mut self, action: Action, _: &mut Context) -> Flow {
        self.scroll.act(action);
        if action == Action::Back { Flow::Close } else { Flow::Stay }
    }
}
