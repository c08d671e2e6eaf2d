//! Measuring text and cards.

use super::Card;
use super::drawing::wrapped;
use super::pack::{self, Point, Size};
use unicode_width::UnicodeWidthChar;

pub(super) const PADDING: f64 = 7.0;
const GAP: f64 = 5.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Font {
    pub size: f64,
    pub is_bold: bool,
    columns: usize,
}

impl Font {
    pub const TITLE: Font = Font { size: 20.0, is_bold: true, columns: 70 };
    pub const NOTE: Font = Font { size: 13.0, is_bold: false, columns: 110 };
    pub const HEADING: Font = Font { size: 14.0, is_bold: true, columns: 30 };
    pub const DETAIL: Font = Font { size: 12.0, is_bold: false, columns: 38 };

    pub fn wrap(self, text: &str) -> Vec<String> {
        wrapped(text, self.columns)
    }

    pub fn line_height(self) -> f64 {
        (self.size * 1.25).ceil()
    }

    /// An SVG cannot measure its own text, so this estimates Helvetica's width, on the safe side.
    pub fn width(self, line: &str) -> f64 {
        let ems = |c: char| match c {
            'i' | 'j' | 'l' | 'I' | ' ' | '.' | ',' | ':' | ';' | '\'' | '/' | '!' => 0.3,
            'f' | 't' | 'r' | '(' | ')' | '-' | '"' | '*' => 0.39,
            'm' | 'w' | 'M' | 'W' | '@' | '%' => 0.95,
            'A'..='Z' | '&' => 0.74,
            c if c.is_ascii() => 0.58,
            c if c.is_lowercase() => 0.66,
            c => c.width().unwrap_or(0).min(1) as f64 * 1.05,
        };
        let boldness = if self.is_bold { 1.07 } else { 1.0 };
        (line.chars().map(ems).sum::<f64>() * self.size * boldness).ceil()
    }
}

/// Lines of text, one under another.
#[derive(Debug, Default)]
pub(super) struct Block {
    pub lines: Vec<(Font, String)>,
    pub size: Size,
}

impl Block {
    pub fn new(heading: (Font, &str), rest: (Font, &[String])) -> Block {
        let texts = rest.1.iter().map(|text| (rest.0, text.as_str()));
        let mut block = Block::default();
        for (font, text) in std::iter::once(heading).chain(texts) {
            for line in font.wrap(text) {
                block.size.width = block.size.width.max(font.width(&line));
                block.size.height += font.line_height();
                block.lines.push((font, line));
            }
        }
        block
    }
}

#[derive(Debug)]
pub(super) struct Measured<'a> {
    pub card: &'a Card,
    pub size: Size,
    pub text: Block,
    /// Each with its corner within this card.
    pub inner: Vec<(Point, Measured<'a>)>,
}

impl<'a> Measured<'a> {
    pub fn new(card: &'a Card) -> Measured<'a> {
        let text = Block::new((Font::HEADING, &card.heading), (Font::DETAIL, &card.lines));
        let inner: Vec<Measured<'a>> = card.inner.iter().map(Measured::new).collect();
        let sizes: Vec<Size> = inner.iter().map(|inner| inner.size).collect();
        // A short list reads best as one column.
        let is_short = sizes.iter().map(|size| size.height).sum::<f64>() < 360.0;
        let packed = pack::columns(&sizes, GAP, if is_short { 0.01 } else { 0.9 });
        let top = PADDING + text.size.height + if inner.is_empty() { 0.0 } else { GAP };
        let width = text.size.width.max(packed.size.width);
        let place = |((corner, column), mut inner): ((Point, f64), Measured<'a>)| {
            inner.widen(if column < packed.size.width { column } else { width });
            (corner + Point { x: PADDING, y: top }, inner)
        };
        let inner = packed.places.iter().copied().zip(inner).map(place).collect();
        let size =
            Size { width: width + 2.0 * PADDING, height: top + packed.size.height + PADDING };
        Measured { card, size, text, inner }
    }

    fn widen(&mut self, width: f64) {
        self.size.width = width;
        if self.inner.iter().all(|(corner, _)| corner.x == PADDING) {
            self.inner.iter_mut().for_each(|(_, inner)| inner.widen(width - 2.0 * PADDING));
        }
    }
}
