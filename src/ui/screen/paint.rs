//! A frame to the bytes that show it.
//!
//! ratatui's backend sends named colours as palette numbers, which a 16-colour terminal does not
//! know, and loses its place after an emoji with a variation selector.

use crate::ui::ascii;
use anstyle::{AnsiColor, Effects};
use crossterm::cursor::MoveTo;
use crossterm::queue;
use ratatui::buffer::{Buffer, Cell, CellWidth};
use ratatui::style::{Color, Modifier};
use std::io::{self, Write};

const EFFECTS: [(Modifier, Effects); 5] = [
    (Modifier::BOLD, Effects::BOLD),
    (Modifier::DIM, Effects::DIMMED),
    (Modifier::ITALIC, Effects::ITALIC),
    (Modifier::UNDERLINED, Effects::UNDERLINE),
    (Modifier::REVERSED, Effects::INVERT),
];

/// Writes the rows of `frame` that differ from those `shown`. Each is written whole, so that what
/// a terminal makes of a wide letter never depends on what was there before.
pub fn paint(shown: &Buffer, frame: &Buffer, is_ascii: bool, out: &mut Vec<u8>) -> io::Result<()> {
    let columns = usize::from(frame.area.width.max(1));
    let rows = frame.content.chunks(columns).zip(shown.content.chunks(columns));
    let mut pen = anstyle::Style::new();
    for (y, (row, _)) in (0..).zip(rows).filter(|(_, (row, before))| row != before) {
        let mut x = 0;
        queue!(out, MoveTo(x, y))?;
        while let Some(cell) = row.get(usize::from(x)) {
            let (symbol, width, style) = (cell.symbol(), cell.cell_width().max(1), style(cell));
            if std::mem::replace(&mut pen, style) != style {
                write!(out, "{}{style}", anstyle::Reset)?;
            }
            if is_ascii && !symbol.is_ascii() {
                write!(out, "{:1$.1$}", ascii::spelling(symbol), usize::from(width))?;
            } else if width == 1 && symbol.chars().nth(1).is_none() {
                out.write_all(symbol.as_bytes())?;
            } else {
                // Terminals disagree on these widths. Blank the cells, and say where to go on.
                write!(out, "{:1$}", "", usize::from(width))?;
                queue!(out, MoveTo(x, y))?;
                out.write_all(symbol.as_bytes())?;
                queue!(out, MoveTo(x.saturating_add(width).min(frame.area.width - 1), y))?;
            }
            x = x.saturating_add(width);
        }
    }
    write!(out, "{}", anstyle::Reset)
}

fn style(cell: &Cell) -> anstyle::Style {
    let effects = EFFECTS.iter().filter(|(modifier, _)| cell.modifier.contains(*modifier));
    let effects = effects.fold(Effects::new(), |all, &(_, effect)| all | effect);
    anstyle::Style::new().fg_color(color(cell.fg)).bg_color(color(cell.bg)).effects(effects)
}

fn color(color: Color) -> Option<anstyle::Color> {
    Some(anstyle::Color::Ansi(match color {
        Color::Reset => return None,
        Color::Indexed(index) => return Some(index.into()),
        Color::Rgb(r, g, b) => return Some((r, g, b).into()),
        Color::Black => AnsiColor::Black,
        Color::Red => AnsiColor::Red,
        Color::Green => AnsiColor::Green,
        Color::Yellow => AnsiColor::Yellow,
        Color::Blue => AnsiColor::Blue,
        Color::Magenta => AnsiColor::Magenta,
        Color::Cyan => AnsiColor::Cyan,
        Color::Gray => AnsiColor::White,
        Color::DarkGray => AnsiColor::BrightBlack,
        Color::LightRed => AnsiColor::BrightRed,
        Color::LightGreen => AnsiColor::BrightGreen,
        Color::LightYellow => AnsiColor::BrightYellow,
        Color::LightBlue => AnsiColor::BrightBlue,
        Color::LightMagenta => AnsiColor::BrightMagenta,
        Color::LightCyan => AnsiColor::BrightCyan,
        Color::White => AnsiColor::BrightWhite,
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use ratatui::layout::Rect;
    use ratatui::style::Style;

    fn row(text: &str) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, 12, 1));
        buffer.set_string(0, 0, text, Style::new());
        buffer
    }

    fn painted(before: &str, text: &str, is_ascii: bool) -> String {
        let mut bytes = Vec::new();
        paint(&row(before), &row(text), is_ascii, &mut bytes).unwrap();
        String::from_utf8(bytes).unwrap()
    }

    #[test]
    fn what_follows_an_emoji_is_placed_whatever_was_there_and_however_wide_it_comes_out() {
        let over_text = painted("abcdefgh", "a⚠\u{fe0f}b", false);
        assert_eq!(over_text, painted("", "a⚠\u{fe0f}b", false));
        assert!(over_text.contains("a  \x1b[1;2H⚠\u{fe0f}\x1b[1;4Hb"), "{over_text:?}");
    }

    #[test]
    fn ascii_keeps_every_column_in_its_place() {
        assert_eq!(painted("", "│Łódź…竜ß▸ │", true), "\x1b[1;1H|Lodz.Los> |\x1b[0m");
    }

    #[test]
    fn a_row_that_has_not_changed_is_not_sent() {
        assert_eq!(painted("same", "same", false), "\x1b[0m");
    }
}
