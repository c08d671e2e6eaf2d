//! Drawing that cannot leave the screen, and that remembers what a click would mean.

use super::command::Action;
use super::text::Text;
use crate::format::Language;
use crate::ui::theme::{Role, Theme};
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Block, BorderType, Clear, Widget};

/// What the mouse does where, in the frame last drawn. Later entries lie on top.
#[derive(Default)]
pub struct Targets {
    clicks: Vec<(Rect, Action)>,
    wheels: Vec<(Rect, [Action; 2])>,
}

impl Targets {
    pub fn click(&self, at: Position) -> Option<Action> {
        self.clicks.iter().rfind(|(area, _)| area.contains(at)).map(|&(_, action)| action)
    }

    pub fn wheel(&self, at: Position, is_down: bool) -> Option<Action> {
        let (_, actions) = self.wheels.iter().rfind(|(area, _)| area.contains(at))?;
        Some(actions[usize::from(is_down)])
    }
}

pub struct Canvas<'a> {
    buffer: &'a mut Buffer,
    theme: &'a Theme,
    pub targets: Targets,
    /// That of the page being drawn.
    pub language: Language,
}

/// For sizes, which never come near the limit.
pub fn cells(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// What a frame around `area` leaves for text.
pub fn inside(area: Rect) -> Rect {
    area.inner(Margin::new(2, 1))
}

pub fn centred(area: Rect, width: u16, height: u16) -> Rect {
    let (width, height) = (width.min(area.width), height.min(area.height));
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}

/// The first `height` rows, and the rest.
pub fn split_top(area: Rect, height: u16) -> (Rect, Rect) {
    let height = height.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: &'a Theme) -> Canvas<'a> {
        buffer.set_style(buffer.area, theme.style(Role::Text));
        Canvas { buffer, theme, targets: Targets::default(), language: Language::default() }
    }

    pub fn area(&self) -> Rect {
        self.buffer.area
    }

    pub fn on_click(&mut self, area: Rect, action: Action) {
        self.targets.clicks.push((area, action));
    }

    pub fn on_wheel(&mut self, area: Rect, up: Action, down: Action) {
        self.targets.wheels.push((area, [up, down]));
    }

    /// Writes on the first row of `area`.
    pub fn line(&mut self, area: Rect, text: &Text) {
        let area = area.intersection(self.buffer.area);
        let mut x = area.x;
        for piece in text.pieces.iter().filter(|_| !area.is_empty()) {
            let room = usize::from(area.right() - x);
            let style = Style::reset().patch(self.theme.style(piece.role));
            let style = if piece.is_italic { style.italic() } else { style };
            let (end, _) = self.buffer.set_stringn(x, area.y, &piece.text, room, style);
            let covered = Rect::new(x, area.y, end - x, 1);
            // The second cell of a wide letter shows if a dialog covers the first.
            self.buffer.set_style(covered, style);
            if let Some(action) = piece.action {
                self.on_click(covered, action);
            }
            x = end;
        }
    }

    pub fn centre(&mut self, area: Rect, text: &Text) {
        self.line(
            centred(Rect { height: area.height.min(1), ..area }, cells(text.width()), 1),
            text,
        );
    }

    pub fn lines(&mut self, area: Rect, rows: &[Text]) {
        area.rows().zip(rows).for_each(|(row, text)| self.line(row, text));
    }

    /// Clears `area` and draws a border on its edge. Frames that share an edge are joined.
    pub fn frame(&mut self, area: Rect) {
        let area = area.intersection(self.buffer.area);
        let sides: Vec<(Position, u8)> = area
            .positions()
            .filter(|at| {
                at.x == area.x
                    || at.x + 1 == area.right()
                    || at.y == area.y
                    || at.y + 1 == area.bottom()
            })
            .map(|at| (at, self.arms(at)))
            .collect();
        self.panel(area);
        for (at, before) in sides {
            let joined = JOINTS.iter().find(|&&(_, arms)| arms == before | self.arms(at));
            if let (Some(&(symbol, _)), Some(cell)) = (joined, self.buffer.cell_mut(at)) {
                cell.set_symbol(symbol);
            }
        }
    }

    fn arms(&self, at: Position) -> u8 {
        let symbol = self.buffer.cell(at).map_or("", |cell| cell.symbol());
        JOINTS.iter().find(|&&(known, _)| known == symbol).map_or(0, |&(_, arms)| arms)
    }

    /// A frame that lies over whatever was there.
    pub fn panel(&mut self, area: Rect) {
        self.clear(area);
        let block = Block::bordered().border_type(BorderType::Rounded);
        block.border_style(self.theme.style(Role::Border)).render(area, self.buffer);
    }

    pub fn clear(&mut self, area: Rect) {
        let area = area.intersection(self.buffer.area);
        // A wide letter just outside would spill over the edge.
        for y in (area.top()..area.bottom()).filter(|_| area.x > 0) {
            let cell = &mut self.buffer[(area.x - 1, y)];
            if super::text::width(cell.symbol()) > 1 {
                cell.set_symbol(" ");
            }
        }
        Clear.render(area, self.buffer);
        self.buffer.set_style(area, self.theme.style(Role::Text));
    }

    /// Fades all that is drawn so far, and takes it out of the mouse's reach.
    pub fn veil(&mut self) {
        self.targets = Targets::default();
        self.buffer
            .set_style(self.buffer.area, Style::reset().patch(self.theme.style(Role::Border)));
    }

    /// Writes into a frame's top edge, on the left and on the right. The right gives way.
    pub fn caption(&mut self, frame: Rect, left: Text, right: Text) {
        let edge =
            Rect { x: frame.x + 1, width: frame.width.saturating_sub(2), height: 1, ..frame };
        let spaced = |text: Text| match text.width() {
            0 => text,
            _ => Text::new(" ", Role::Text).join(text).then(" ", Role::Text),
        };
        let left = spaced(left.clipped(usize::from(edge.width.saturating_sub(2))));
        let right = spaced(right);
        self.line(edge, &left);
        if left.width() + right.width() < usize::from(edge.width) {
            let width = cells(right.width());
            self.line(Rect { x: edge.right() - width, width, ..edge }, &right);
        }
    }

    /// As [`Self::caption`], for the bottom edge.
    pub fn footer(&mut self, frame: Rect, left: Text, right: Text) {
        self.caption(Rect { y: frame.bottom().saturating_sub(1), ..frame }, left, right);
    }
}

/// Border symbols with their arms: up 1, right 2, down 4, left 8.
const JOINTS: [(&str, u8); 11] = [
    ("│", 5),
    ("─", 10),
    ("╭", 6),
    ("╮", 12),
    ("╰", 3),
    ("╯", 9),
    ("├", 7),
    ("┤", 13),
    ("┬", 14),
    ("┴", 11),
    ("┼", 15),
];
