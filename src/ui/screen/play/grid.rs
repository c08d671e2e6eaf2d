//! Labels and their keys, flowed into columns, and columns into pages. No label is cut short.

use crate::format::Language;
use crate::narrate::say;
use crate::ui::screen::canvas::{Canvas, cells};
use crate::ui::screen::command::Action;
use crate::ui::screen::list::marked;
use crate::ui::screen::text::Text;
use crate::ui::theme::Role;
use ratatui::layout::Rect;
use std::ops::RangeInclusive;

/// The pointer before a label, and the space after it.
const MARGINS: usize = 3;
/// Labels wrap rather than start a new page, if their column can be this wide.
const NARROWEST: usize = 30;

#[derive(Clone)]
pub struct Item {
    /// May be empty.
    pub key: String,
    pub label: Text,
}

struct Cell {
    item: usize,
    y: usize,
    rows: Vec<Text>,
}

struct Column {
    page: usize,
    x: usize,
    width: usize,
    cells: Vec<Cell>,
}

#[derive(Default)]
pub struct Grid {
    columns: Vec<Column>,
}

impl Grid {
    pub fn new(items: &[Item], width: usize, height: usize) -> Grid {
        // Even halves keep the second column still from turn to turn. Failing that, columns are as
        // wide as their labels; failing that, one long label must not push the rest off the page.
        let half = if width < 2 * NARROWEST { width } else { width / 2 };
        let ranges = [half..=width, 0..=width, 0..=width.saturating_sub(NARROWEST).max(half)];
        let mut best: Option<Grid> = None;
        for widths in ranges {
            let grid = Grid::flow(items, width, height, &widths);
            if grid.pages() <= 1 {
                return grid;
            }
            best = best.filter(|best| best.pages() <= grid.pages()).or(Some(grid));
        }
        best.unwrap_or_default()
    }

    fn flow(items: &[Item], width: usize, height: usize, widths: &RangeInclusive<usize>) -> Grid {
        let digits = items.iter().map(|item| item.key.len()).max().unwrap_or(0).max(1);
        let (mut columns, mut next, mut page, mut x) = (Vec::new(), 0, 0, 0);
        while next < items.len() {
            let upcoming = items[next..].iter().take(height.max(1));
            let natural =
                upcoming.map(|item| item.label.width()).max().unwrap_or(0) + digits + 1 + MARGINS;
            if x > 0 && width.saturating_sub(x) < natural.min(NARROWEST) {
                (page, x) = (page + 1, 0);
            }
            let room = natural.clamp(*widths.start(), *widths.end()).min(width - x);
            let (mut cells, mut y) = (Vec::new(), 0);
            while let Some(item) = items.get(next) {
                let number = Text::new(format!("{:>digits$} ", item.key), Role::Key);
                let rows = item.label.hang(number, room.saturating_sub(MARGINS));
                if y > 0 && y + rows.len() > height {
                    break;
                }
                let below = y + rows.len().max(1);
                cells.push(Cell { item: next, y, rows });
                (next, y) = (next + 1, below);
            }
            columns.push(Column { page, x, width: room, cells });
            x += room.max(1);
        }
        Grid { columns }
    }

    pub fn pages(&self) -> usize {
        self.columns.last().map_or(0, |column| column.page + 1)
    }

    /// Whether it is one page with every row of every label on it.
    pub fn fits(&self, height: usize) -> bool {
        let mut cells = self.columns.iter().flat_map(|column| &column.cells);
        self.pages() <= 1 && cells.all(|cell| cell.y + cell.rows.len() <= height)
    }

    fn find(&self, item: usize) -> Option<(usize, &Cell)> {
        let mut columns = self.columns.iter().enumerate();
        columns.find_map(|(index, column)| {
            Some((index, column.cells.iter().find(|cell| cell.item == item)?))
        })
    }

    /// The item level with `item` in the next column, or in the one before.
    pub fn beside(&self, item: usize, step: isize) -> Option<usize> {
        let (column, from) = self.find(item)?;
        let cells = &self.columns.get(column.checked_add_signed(step)?)?.cells;
        cells.iter().rfind(|cell| cell.y <= from.y).map(|cell| cell.item)
    }

    /// Draws the page that has the selected item, and gives a sign for the others.
    pub fn draw(
        &self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        selected: usize,
        is_lit: bool,
        language: Language,
    ) -> Text {
        let page = self.find(selected).map_or(0, |(column, _)| self.columns[column].page);
        canvas.on_wheel(area, Action::Up, Action::Down);
        for column in self.columns.iter().filter(|column| column.page == page) {
            for cell in &column.cells {
                for (index, row) in cell.rows.iter().enumerate() {
                    let (x, y) =
                        (area.x + cells(column.x), area.y.saturating_add(cells(cell.y + index)));
                    let line = Rect::new(x, y, cells(column.width), 1).intersection(area);
                    let is_selected = is_lit && cell.item == selected;
                    canvas.line(line, &marked(row.clone(), is_selected, index == 0, line.width));
                    canvas.on_click(line, Action::Row(cell.item));
                }
            }
        }
        if self.pages() <= 1 {
            return Text::default();
        }
        let turn_to = |page: usize| {
            let first = self.columns.iter().find(|column| column.page == page % self.pages());
            Action::Select(
                first.and_then(|column| column.cells.first()).map_or(0, |cell| cell.item),
            )
        };
        Text::default()
            .link("← ", Role::Key, turn_to(page + self.pages() - 1))
            .link(
                say!(language, "screen-page", page = page + 1, count = self.pages()),
                Role::Changed,
                turn_to(page + 1),
            )
            .link(" →", Role::Key, turn_to(page + 1))
    }
}
