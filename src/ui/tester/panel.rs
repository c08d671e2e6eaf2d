//! The tester's desk on the full screen: beside the game where there is room, else over it.

use super::desk::{Desk, Line, Order, Reply, Sheet, export, export_name, refusal, run};
use super::watched::Watched;
use crate::format::Language;
use crate::narrate::Words;
use crate::rules::RuleError;
use crate::ui::screen::canvas::{Canvas, cells, split_top};
use crate::ui::screen::command::{self, Action, Command, key_bar};
use crate::ui::screen::dialog::{Prompt, edit, typed};
use crate::ui::screen::list::marked;
use crate::ui::screen::page::Flow;
use crate::ui::screen::text::Text;
use crate::ui::theme::Role;
use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::{Margin, Rect};

const GAME_COLUMNS: u16 = 80;
const FEWEST_COLUMNS: u16 = 56;
const SHEETS: [(Sheet, &str); 5] = [
    (Sheet::Moves, "Moves"),
    (Sheet::WhyNot, "Why not"),
    (Sheet::World, "World"),
    (Sheet::Npcs, "NPCs"),
    (Sheet::Events, "Events"),
];

/// The tester's view is in English only.
const fn command(
    label: &'static str,
    keys: &'static [(KeyCode, Action)],
    word: &'static str,
    help: &'static str,
) -> Command {
    command::command(label, keys).word(Words::Fixed(word)).help(Words::Fixed(help))
}

const TURN_SHEET: &[(KeyCode, Action)] = &[
    (KeyCode::Left, Action::Left),
    (KeyCode::BackTab, Action::Left),
    (KeyCode::Right, Action::Right),
    (KeyCode::Tab, Action::Right),
];
const MOVE: Command = command("↑↓", command::UP_DOWN, "", "Move through the sheet");
const PAGES: Command = command("", command::PAGES, "", "");
const TO_GAME: &[(KeyCode, Action)] =
    &[(Char('`'), Action::Tester), (KeyCode::F(2), Action::Tester)];
/// For the help of a replay.
pub const TO_PANEL: Command = command("F2", TO_GAME, "", "Go to the tester's panel, and back");
const FIND: Command =
    command("/", &[(Char('/'), Action::Filter)], "find", "Keep only the lines with some words");
const SAVE_WORLD: Command = command(
    "s",
    &[(Char('s'), Action::SaveWorld)],
    "save world",
    "Save the world as a StoryGraph file",
);
const COMMANDS: &[Command] = &[
    MOVE,
    command("Tab", TURN_SHEET, "sheet", "Turn to the next sheet; so do ← → and 1 to 5"),
    command(
        "Enter",
        command::ENTER,
        "do",
        "Play the variant, blocked or not, or act as the character",
    ),
    FIND,
    command("r", &[(Char('r'), Action::RunTurns)], "run", "Let a number of turns pass"),
    command("u", &[(Char('u'), Action::Undo)], "undo", "Undo a turn"),
    command("h", &[(Char('h'), Action::ActAsHero)], "hero", "Act as the hero again"),
    SAVE_WORLD,
    command("F2", TO_GAME, "game", "Go to the game, and back; so does `"),
    command("Esc", command::ESCAPE, "", "Show all lines again, or go to the game"),
    command::HELP,
    command::QUIT.word(Words::Fixed("")),
    command("", command::ENDS, "", ""),
    PAGES,
];
const FILTERING: &[Command] = &[
    MOVE,
    PAGES,
    command::ERASE,
    command("Enter", command::ENTER, "done", ""),
    command("Esc", command::ESCAPE, "show all", ""),
];

/// In a replay the arrows step through the turns, and nothing can be played.
const WATCHING: &[Command] = &[
    MOVE,
    command(
        "Tab",
        &[(KeyCode::BackTab, Action::Left), (KeyCode::Tab, Action::Right)],
        "sheet",
        "Turn to the next sheet; so do 1 to 5",
    ),
    command(
        "←→",
        &[(KeyCode::Left, Action::StepBack), (KeyCode::Right, Action::StepOn)],
        "step",
        "Step back or forward a turn",
    ),
    command("Enter", command::ENTER, "", "See a character's moves"),
    FIND,
    command("h", &[(Char('h'), Action::ActAsHero)], "hero", "See the hero's moves again"),
    SAVE_WORLD,
    command("F2", TO_GAME, "replay", "Go to the replay, and back; so does `"),
    command("Esc", command::ESCAPE, "", "Show all lines again, or go to the replay"),
    command::HELP,
    command::QUIT.word(Words::Fixed("")),
    command("", command::ENDS, "", ""),
    PAGES,
];

pub struct Panel {
    is_replay: bool,
    desk: Desk,
    pub has_keyboard: bool,
    sheet: usize,
    filter: String,
    is_filtering: bool,
    /// `None` until they are next needed.
    lines: Option<Vec<Line>>,
    selected: usize,
    top: usize,
    /// How many lines the last frame showed.
    shown: usize,
    reply: Text,
}

impl Panel {
    pub fn open(session: &mut impl Watched) -> Panel {
        Panel {
            is_replay: session.session().is_none(),
            desk: Desk::open(session),
            has_keyboard: true,
            sheet: 0,
            filter: String::new(),
            is_filtering: false,
            lines: None,
            selected: 0,
            top: 0,
            shown: 1,
            reply: Text::default(),
        }
    }

    pub fn commands(&self) -> &'static [Command] {
        match (self.is_filtering, self.is_replay) {
            (true, _) => FILTERING,
            (false, true) => WATCHING,
            (false, false) => COMMANDS,
        }
    }

    /// Call whenever the session has moved to another turn.
    pub fn refresh(&mut self) {
        (self.lines, self.selected, self.top) = (None, 0, 0);
    }

    pub fn tell(&mut self, reply: Reply) {
        self.reply = match reply {
            Ok(words) => Text::new(words, Role::Changed),
            Err(words) => Text::new(format!("! {words}"), Role::Bad),
        };
    }

    /// A player's choice has failed, and the game will not say why.
    pub fn show_failure(&mut self, error: &RuleError) {
        self.has_keyboard = true;
        self.tell(Err(refusal(error)));
    }

    fn lines(&mut self, session: &mut impl Watched) -> &[Line] {
        self.lines.get_or_insert_with(|| {
            let lines = self.desk.sheet(session, SHEETS[self.sheet].0, &self.filter);
            self.selected = usize::from(lines.first().is_some_and(is_heading) && lines.len() > 1);
            lines
        })
    }

    fn turn_to(&mut self, sheet: usize) {
        (self.sheet, self.filter) = (sheet % SHEETS.len(), String::new());
        self.refresh();
    }

    /// `None` if the action is the game's.
    pub fn act(&mut self, action: Action, session: &mut impl Watched) -> Option<Flow> {
        if action == Action::Tester {
            self.reply = Text::default();
            (self.has_keyboard, self.is_filtering) = (!self.has_keyboard, false);
            return Some(Flow::Stay);
        }
        if !self.has_keyboard || action == Action::Wake {
            return None;
        }
        self.reply = Text::default();
        match action {
            _ if self.is_filtering && edit(&mut self.filter, action) => self.refresh(),
            Action::Accept if self.is_filtering => self.is_filtering = false,
            Action::Filter => self.is_filtering = true,
            Action::Back if self.is_filtering || !self.filter.is_empty() => {
                self.is_filtering = false;
                self.turn_to(self.sheet);
            }
            Action::Back => self.has_keyboard = false,
            Action::Left => self.turn_to(self.sheet + SHEETS.len() - 1),
            Action::Right => self.turn_to(self.sheet + 1),
            Action::Type(digit @ '1'..='5') => self.turn_to(usize::from(digit as u8 - b'1')),
            Action::Row(row) if row != self.selected => self.selected = row,
            Action::Accept | Action::Row(_) => {
                self.lines(session);
                let order =
                    self.lines.as_ref().and_then(|lines| lines.get(self.selected)?.order.clone());
                order.iter().for_each(|order| self.obey(session, order));
            }
            Action::ActAsHero => self.obey(session, &Order::ActAs(session.game().hero)),
            Action::RunTurns => {
                let prompt =
                    Prompt::new("Let turns pass", "How many? Just Enter is one.", "", action);
                return Some(Flow::open(prompt));
            }
            Action::SaveWorld => {
                let prompt =
                    Prompt::new("Save the world", "As which file?", &export_name(session), action);
                return Some(Flow::open(prompt));
            }
            Action::Undo | Action::Help | Action::Quit | Action::Confirm => return None,
            Action::StepBack | Action::StepOn => return None,
            _ => self.move_cursor(action, session),
        }
        Some(Flow::Stay)
    }

    /// False if the prompt was not the panel's.
    pub fn entered(&mut self, purpose: Action, text: &str, session: &mut impl Watched) -> bool {
        match purpose {
            Action::RunTurns => self.tell(run(session, text)),
            Action::SaveWorld => self.tell(export(session, text)),
            _ => return false,
        }
        true
    }

    fn obey(&mut self, session: &mut impl Watched, order: &Order) {
        let reply = self.desk.obey(session, order);
        self.tell(reply);
        if matches!(order, Order::ActAs(_)) {
            self.turn_to(0);
        }
    }

    /// Headings are stepped over: there is nothing to do with them.
    fn move_cursor(&mut self, action: Action, session: &mut impl Watched) {
        let last = self.lines(session).len().saturating_sub(1);
        let (target, is_upward) = match action {
            Action::Up | Action::ScrollUp => (self.selected.saturating_sub(1), true),
            Action::Down | Action::ScrollDown => (self.selected + 1, false),
            Action::PageUp => (self.selected.saturating_sub(self.shown), true),
            Action::PageDown => (self.selected + self.shown, false),
            Action::First => (0, false),
            Action::Last => (last, true),
            _ => return,
        };
        let (target, lines) = (target.min(last), self.lines.as_deref().unwrap_or_default());
        let is_stop = |&index: &usize| lines.get(index).is_some_and(|line| !is_heading(line));
        let before = (0..=target).rfind(is_stop).filter(|_| is_upward);
        self.selected = before.or_else(|| (target..=last).find(is_stop)).unwrap_or(target);
    }

    /// The game's part of the screen and the panel's. Either is empty if it does not show.
    pub fn split(&self, screen: Rect) -> (Rect, Rect) {
        let for_game = match screen.width {
            width if width >= GAME_COLUMNS + FEWEST_COLUMNS => GAME_COLUMNS.max(width / 2),
            _ if self.has_keyboard => 0,
            width => width,
        };
        (
            Rect { width: for_game, ..screen },
            Rect { x: screen.x + for_game, width: screen.width - for_game, ..screen },
        )
    }

    /// Draws after the game, so that a click on the side without the keyboard only moves it there.
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, session: &mut impl Watched) {
        let (game, frame) = self.split(canvas.area());
        let reminder = Text::default().link("F2", Role::Key, Action::Tester).link(
            " tester",
            Role::Muted,
            Action::Tester,
        );
        if frame.is_empty() {
            return canvas.caption(
                Rect { x: game.width / 2 - 6, width: 14, ..game },
                reminder,
                Text::default(),
            );
        }
        canvas.panel(frame);
        let (tabs, rest) = split_top(frame.inner(Margin::new(1, 1)), 1);
        canvas.line(tabs, &self.tabs(tabs.width));
        let width = usize::from(rest.width.saturating_sub(2));
        let mut notes = if self.reply.width() > 0 { self.reply.wrap(width) } else { Vec::new() };
        notes.truncate(usize::from(rest.height / 3));
        if self.is_filtering || !self.filter.is_empty() {
            let words = if self.is_filtering {
                typed(&self.filter, width - 2)
            } else {
                Text::new(&self.filter, Role::Text)
            };
            notes.push(Text::new("/ ", Role::Key).join(words));
        }
        let (sheet, below) = split_top(rest, rest.height.saturating_sub(cells(notes.len())));
        let count = self.lines(session).len();
        self.draw_lines(canvas, sheet);
        canvas.lines(below.inner(Margin::new(1, 0)), &notes);

        let title = Text::new(format!("Tester: {}", self.desk.whereabouts(session)), Role::Title);
        let over = session
            .view()
            .ending
            .as_ref()
            .map_or(String::new(), |ending| format!(", {}", ending.outcome.word()));
        canvas.caption(
            frame,
            title,
            Text::new(format!("turn {}{over}", session.turn()), Role::Muted),
        );
        let position = if self.shown < count {
            format!("{}/{count}", self.selected + 1)
        } else {
            String::new()
        };
        let room = frame.width.saturating_sub(cells(position.len() + 7));
        let keys =
            if self.has_keyboard { key_bar(self.commands(), room, Language::En) } else { reminder };
        canvas.footer(frame, keys, Text::new(position, Role::Muted));
        canvas.on_click(if self.has_keyboard { game } else { frame }, Action::Tester);
    }

    fn tabs(&self, width: u16) -> Text {
        let tab = |tabs: Text, (index, (_, name)): (usize, (Sheet, &str))| {
            let (digit, is_open) = (char::from(b'1' + index as u8), index == self.sheet);
            let label = match (is_open, width < 52) {
                (true, _) => format!("[{digit} {name}]"),
                (false, true) => format!(" {digit} "),
                (false, false) => format!(" {digit} {name} "),
            };
            tabs.link(label, if is_open { Role::Key } else { Role::Muted }, Action::Type(digit))
        };
        SHEETS.into_iter().enumerate().fold(Text::new(" ", Role::Text), tab)
    }

    /// Lines wrap, and only those in sight are laid out.
    fn draw_lines(&mut self, canvas: &mut Canvas<'_>, area: Rect) {
        let lines = self.lines.as_deref().unwrap_or_default();
        if lines.is_empty() {
            return canvas.line(area, &Text::new("  Nothing to list.", Role::Muted));
        }
        let (width, height) = (usize::from(area.width.saturating_sub(3)), usize::from(area.height));
        let rows_of = |index: usize| rows(&lines[index], index == self.selected, width, height);
        let mut used = 0;
        let highest = (0..=self.selected).rev().take_while(|&index| {
            used += rows_of(index).len();
            used <= height
        });
        let highest = highest.last().unwrap_or(self.selected);
        self.top = self.top.min(self.selected.saturating_sub(1)).max(highest);
        let in_sight = (self.top..lines.len()).flat_map(|index| {
            rows_of(index).into_iter().enumerate().map(move |(row, text)| (index, row == 0, text))
        });
        canvas.on_wheel(area, Action::ScrollUp, Action::ScrollDown);
        for (place, (index, is_first, text)) in area.rows().zip(in_sight) {
            let is_selected = self.has_keyboard && index == self.selected;
            canvas.line(place, &marked(text, is_selected, is_first, place.width));
            canvas.on_click(place, Action::Row(index));
            self.shown = index + 1 - self.top;
        }
    }
}

fn is_heading(line: &Line) -> bool {
    line.role == Role::Heading
}

/// An aside that does not fit in the last row shows only on the selected line.
fn rows(line: &Line, is_selected: bool, width: usize, most: usize) -> Vec<Text> {
    let indent = " ".repeat((2 * line.depth).min(width / 2));
    let shown = |text: &str| text.chars().take(width * most).collect::<String>();
    let bare = Text::new(shown(&line.text), line.role).then(shown(&line.warning()), Role::Bad);
    let whole = bare.clone().then("  ", Role::Text).then(shown(&line.aside), Role::Muted);
    let [bare, whole] = [bare, whole].map(|text| text.hang(Text::new(&indent, Role::Text), width));
    if !line.aside.is_empty() && (is_selected || whole.len() == bare.len()) { whole } else { bare }
}
