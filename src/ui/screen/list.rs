//! A cursor in a list, and a place in a long text.

use super::canvas::Canvas;
use super::command::Action;
use super::text::Text;
use crate::format::Language;
use crate::narrate::say;
use crate::ui::theme::Role;
use ratatui::layout::Rect;

/// Rows that one notch of the wheel moves.
pub const WHEEL: usize = 3;

/// A list of one-row items, one of them selected.
#[derive(Default)]
pub struct List {
    pub selected: usize,
    top: usize,
    height: usize,
}

impl List {
    pub fn at(selected: usize) -> List {
        List { selected, ..List::default() }
    }

    /// Moves the cursor. True if the action also picks the selected item.
    pub fn act(&mut self, action: Action, count: usize) -> bool {
        let Some(last) = count.checked_sub(1) else { return false };
        self.selected = last.min(match action {
            Action::Up => self.selected.checked_sub(1).unwrap_or(last),
            Action::Down => (self.selected + 1) % count,
            Action::ScrollUp => self.selected.saturating_sub(1),
            Action::ScrollDown => self.selected + 1,
            Action::PageUp => self.selected.saturating_sub(self.height),
            Action::PageDown => self.selected + self.height,
            Action::First => 0,
            Action::Last => last,
            Action::Row(row) => row,
            _ => self.selected,
        });
        matches!(action, Action::Accept | Action::Row(_))
    }

    /// As [`Self::act`], for a list whose first nine items are numbered.
    pub fn act_numbered(&mut self, action: Action, count: usize) -> bool {
        let row = match action {
            Action::Type(digit @ '1'..='9') => Some(usize::from(digit as u8 - b'1')),
            _ => None,
        };
        self.act(row.filter(|&row| row < count).map_or(action, Action::Row), count)
    }

    /// Gives a word on the items out of sight, for the frame.
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect, items: &[Text]) -> Text {
        self.height = usize::from(area.height).max(1);
        self.selected = self.selected.min(items.len().saturating_sub(1));
        self.top = self.top.min(items.len().saturating_sub(self.height));
        self.top = self.top.clamp((self.selected + 1).saturating_sub(self.height), self.selected);
        canvas.on_wheel(area, Action::ScrollUp, Action::ScrollDown);
        for (row, (index, item)) in area.rows().zip(items.iter().enumerate().skip(self.top)) {
            canvas.line(row, &marked(item.clone(), index == self.selected, true, row.width));
            canvas.on_click(row, Action::Row(index));
        }
        match items.len() > self.height {
            true => Text::new(
                say!(
                    canvas.language,
                    "screen-position",
                    number = self.selected + 1,
                    count = items.len()
                ),
                Role::Muted,
            ),
            false => Text::default(),
        }
    }
}

/// A row of an item, with room for the pointer that shows the selection without colour.
pub fn marked(row: Text, is_selected: bool, is_first_row: bool, width: u16) -> Text {
    let pointer = if is_selected && is_first_row { "▸ " } else { "  " };
    let row = Text::new(pointer, Role::Text).join(row).padded(usize::from(width));
    if is_selected { row.in_role(Role::Selected) } else { row }
}

/// A label behind the key that picks it, if it is among the first nine.
pub fn numbered(index: usize, label: Text) -> Text {
    let number = if index < 9 { format!("{} ", index + 1) } else { "  ".to_owned() };
    Text::new(number, Role::Key).join(label)
}

/// A window on more rows than fit.
#[derive(Default)]
pub struct Scroll {
    top: usize,
    height: usize,
    pub has_more: bool,
}

impl Scroll {
    pub fn act(&mut self, action: Action) {
        let page = self.height.saturating_sub(1).max(1);
        self.top = match action {
            Action::Up => self.top.saturating_sub(1),
            Action::Down => self.top.saturating_add(1),
            Action::ScrollUp => self.top.saturating_sub(WHEEL),
            Action::ScrollDown => self.top.saturating_add(WHEEL),
            Action::PageUp => self.top.saturating_sub(page),
            Action::PageDown => self.top.saturating_add(page),
            Action::First => 0,
            Action::Last => usize::MAX,
            _ => self.top,
        };
    }

    pub fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect, rows: &[Text]) {
        self.height = usize::from(area.height);
        let lowest = rows.len().saturating_sub(self.height);
        self.top = self.top.min(lowest);
        self.has_more = self.top < lowest;
        canvas.lines(area, &rows[self.top..]);
        canvas.on_wheel(area, Action::ScrollUp, Action::ScrollDown);
    }

    /// For the frame: which way there is more to read.
    pub fn sign(&self, language: Language) -> Text {
        match (self.has_more, self.top) {
            (true, _) => more_sign(language),
            (false, 0) => Text::default(),
            (false, _) => Text::default().link("▴ PgUp", Role::Muted, Action::PageUp),
        }
    }
}

pub fn more_sign(language: Language) -> Text {
    Text::default().link(
        format!(" ▾ {} ", say!(language, "screen-more")),
        Role::Selected,
        Action::PageDown,
    )
}
