//! Styled text, wrapped by display width.

use super::action::Action;
use crate::format::printable;
use crate::ui::theme::Role;
use ratatui::buffer::CellWidth;
use unicode_segmentation::UnicodeSegmentation;

#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub text: String,
    pub role: Role,
    pub is_italic: bool,
    /// What a click on it does.
    pub action: Option<Action>,
}

/// A run of pieces: a paragraph, or one row of it once wrapped.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    pub pieces: Vec<Piece>,
}

impl Text {
    pub fn new(text: impl AsRef<str>, role: Role) -> Text {
        Text::default().then(text, role)
    }

    pub fn then(self, text: impl AsRef<str>, role: Role) -> Text {
        self.with(text.as_ref(), role, None)
    }

    pub fn link(self, text: impl AsRef<str>, role: Role, action: Action) -> Text {
        self.with(text.as_ref(), role, Some(action))
    }

    fn with(mut self, text: &str, role: Role, action: Option<Action>) -> Text {
        if !text.is_empty() {
            self.pieces.push(Piece {
                text: printable(text).into_owned(),
                role,
                is_italic: false,
                action,
            });
        }
        self
    }

    pub fn join(mut self, other: Text) -> Text {
        self.pieces.extend(other.pieces);
        self
    }

    pub fn in_role(mut self, role: Role) -> Text {
        self.pieces.iter_mut().for_each(|piece| piece.role = role);
        self
    }

    pub fn width(&self) -> usize {
        self.pieces.iter().map(|piece| width(&piece.text)).sum()
    }

    /// Extends the last piece if it looks and acts `like` this one.
    fn append(&mut self, text: &str, like: &Piece) {
        match self.pieces.last_mut() {
            Some(last)
                if (last.role, last.is_italic, last.action)
                    == (like.role, like.is_italic, like.action) =>
            {
                last.text += text
            }
            _ => self.pieces.push(Piece { text: text.to_owned(), ..*like }),
        }
    }

    fn graphemes(&self) -> impl Iterator<Item = (&str, &Piece)> {
        self.pieces.iter().flat_map(|piece| piece.text.graphemes(true).map(move |g| (g, piece)))
    }

    /// Words, spaces and line ends. A word wider than `room` comes a grapheme at a time.
    fn atoms(&self, room: usize) -> Vec<(&str, &Piece)> {
        let mut atoms = Vec::new();
        for piece in &self.pieces {
            for chunk in piece.text.split_inclusive([' ', '\n']) {
                let (word, gap) =
                    chunk.split_at(chunk.len() - usize::from(chunk.ends_with([' ', '\n'])));
                if width(word) > room {
                    atoms.extend(word.graphemes(true).map(|grapheme| (grapheme, piece)));
                } else {
                    atoms.extend((!word.is_empty()).then_some((word, piece)));
                }
                atoms.extend((!gap.is_empty()).then_some((gap, piece)));
            }
        }
        atoms
    }

    /// Cut to one row, with an ellipsis if anything is lost.
    pub fn clipped(self, room: usize) -> Text {
        if self.width() <= room { self } else { self.trailing_off(room) }
    }

    /// Ends in an ellipsis within `room`.
    pub fn trailing_off(&self, room: usize) -> Text {
        let (mut row, mut used) = (Text::default(), 1);
        let mut graphemes = self.graphemes().peekable();
        while let Some((grapheme, piece)) = graphemes.next() {
            used += width(grapheme);
            // The ellipsis takes the place of a last full stop.
            if used > room || (grapheme == "." && graphemes.peek().is_none()) {
                break;
            }
            row.append(grapheme, piece);
        }
        if room == 0 { row } else { row.then("…", Role::Muted) }
    }

    /// Cut or filled to exactly `room`.
    pub fn padded(self, room: usize) -> Text {
        let row = self.clipped(room);
        let gap = " ".repeat(room.saturating_sub(row.width()));
        row.then(gap, Role::Text)
    }

    /// Breaks at spaces and line ends, and inside a word only if it is wider than a row.
    pub fn wrap(&self, room: usize) -> Vec<Text> {
        let all = self.atoms(room);
        let (mut rows, mut start) = (Vec::new(), 0);
        while start < all.len() {
            let (mut end, mut used, mut last_space) = (start, 0, None);
            while let Some(&(atom, _)) = all.get(end).filter(|&&(next, _)| next != "\n") {
                last_space = if atom == " " && end > start { Some(end) } else { last_space };
                used += width(atom);
                if used > room && end > start {
                    end = last_space.unwrap_or(end);
                    break;
                }
                end += 1;
            }
            let mut row = Text::default();
            all[start..end].iter().for_each(|&(atom, piece)| row.append(atom, piece));
            rows.push(row);
            start = end + all[end..].iter().take_while(|&&(next, _)| next == " ").count();
            start += usize::from(all.get(start).is_some_and(|&(next, _)| next == "\n"));
        }
        rows
    }

    /// Wraps beside a bullet or a number, which the later rows leave blank.
    pub fn hang(&self, mark: Text, room: usize) -> Vec<Text> {
        let indent = Text::new(" ".repeat(mark.width()), Role::Text);
        let rows = self.wrap(room.saturating_sub(mark.width()));
        let marks = std::iter::once(mark).chain(std::iter::repeat(indent));
        marks.zip(rows).map(|(mark, row)| mark.join(row)).collect()
    }
}

/// The first `height` rows, trailing off if there were more.
pub fn cut(mut rows: Vec<Text>, width: usize, height: usize) -> Vec<Text> {
    if rows.len() > height {
        rows.truncate(height);
        if let Some(last) = rows.last_mut() {
            *last = last.trailing_off(width);
        }
    }
    rows
}

/// The cells that ratatui gives it: a grapheme at a time, and none to a control character.
pub fn width(text: &str) -> usize {
    if text.is_ascii() {
        return text.bytes().filter(|byte| !byte.is_ascii_control()).count();
    }
    let drawn = text.graphemes(true).filter(|grapheme| !grapheme.contains(char::is_control));
    drawn.map(|grapheme| usize::from(grapheme.cell_width())).sum()
}

/// Text in which `*words*` between asterisks are italic. An asterisk that opens or closes nothing stays.
pub fn emphasised(mut text: &str, role: Role) -> Text {
    let mut result = Text::default();
    let is_word = |letter: Option<char>| letter.is_some_and(char::is_alphanumeric);
    loop {
        let around = |at: usize| (text[..at].chars().next_back(), text[at + 1..].chars().next());
        let mut stars = text.match_indices('*').map(|(at, _)| at);
        let open = stars.find(|&at| {
            !is_word(around(at).0) && around(at).0 != Some('*') && is_word(around(at).1)
        });
        let close = stars.next().filter(|&at| around(at).0 != Some(' ') && !is_word(around(at).1));
        let Some((open, close)) = open.zip(close) else { return result.then(text, role) };
        result = result.then(&text[..open], role).then(&text[open + 1..close], role);
        result.pieces.last_mut().into_iter().for_each(|piece| piece.is_italic = true);
        text = &text[close + 1..];
    }
}

/// Prose in which quoted speech has its own role.
pub fn prose(text: &str) -> Text {
    let (mut result, mut start, mut is_speech) = (Text::default(), 0, false);
    for (at, quote) in text.match_indices(['\'', '"', '‘', '’', '“', '”', '„']) {
        let end = at + quote.len();
        let (before, after) = (text[..at].chars().next_back(), text[end..].chars().next());
        if !is_speech && before.is_none_or(char::is_whitespace) {
            result = result.join(emphasised(&text[start..at], Role::Text));
            (start, is_speech) = (at, true);
        } else if is_speech && after.is_none_or(|next| !next.is_alphanumeric()) {
            // After a letter, a single quote before a space is more likely a plural's apostrophe.
            if !(matches!(quote, "'" | "’") && before == Some('s') && after == Some(' ')) {
                result = result.join(emphasised(&text[start..end], Role::Speech));
                (start, is_speech) = (end, false);
            }
        }
    }
    result.join(emphasised(&text[start..], Role::Text))
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn plain(row: &Text) -> String {
        row.pieces.iter().map(|piece| piece.text.as_str()).collect()
    }

    fn wrapped(text: &str, room: usize) -> Vec<String> {
        Text::new(text, Role::Text).wrap(room).iter().map(plain).collect()
    }

    #[test]
    fn wraps_by_display_width() {
        assert_eq!(wrapped("żółta łódź płynie", 10), ["żółta łódź", "płynie"]);
        assert_eq!(wrapped("竜の卵を取る", 5), ["竜の", "卵を", "取る"]);
        assert_eq!(wrapped("e\u{301}e\u{301} b", 4), ["e\u{301}e\u{301} b"]);
        assert_eq!(wrapped("one\n\ntwo", 9), ["one", "", "two"]);
    }

    #[test]
    fn control_characters_are_defused() {
        assert_eq!(wrapped("a\x1b[2Jb", 20), ["a\u{fffd}[2Jb"]);
    }

    #[test]
    fn speech_is_told_from_apostrophes() {
        let text = prose("'It's the kings' road,' she says of Granny's lane. 'Go.'");
        let spoken = text.pieces.iter().filter(|piece| piece.role == Role::Speech);
        let spoken: Vec<&str> = spoken.map(|piece| piece.text.as_str()).collect();
        assert_eq!(spoken, ["'It's the kings' road,'", "'Go.'"]);
    }

    #[test]
    fn only_paired_asterisks_are_emphasis() {
        let text = prose("'It is a *hobby*, sir.' *Very* well: 2*3, a * b, **, *open");
        let italic = text.pieces.iter().filter(|piece| piece.is_italic);
        assert_eq!(Vec::from_iter(italic.map(|piece| piece.text.as_str())), ["hobby", "Very"]);
        assert_eq!(plain(&text), "'It is a hobby, sir.' Very well: 2*3, a * b, **, *open");
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn text_is_as_wide_as_it_is_drawn(text in "[a竜ｶﾞﾟ⚠👩لا\u{fe0f}\u{200d}\u{301}\t ]{0,20}") {
            let mut buffer = ratatui::buffer::Buffer::empty(ratatui::layout::Rect::new(0, 0, 60, 1));
            let (end, _) = buffer.set_stringn(0, 0, &text, 60, ratatui::style::Style::new());
            prop_assert_eq!(width(&text), usize::from(end));
        }

        #[test]
        fn wrapping_fits_and_loses_nothing(text in "([ab竜ż' \n]|ｶﾞ|⚠\u{fe0f}){0,40}", room in 3..12usize) {
            let rows = prose(&text).wrap(room);
            prop_assert!(rows.iter().all(|row| row.width() <= room));
            let letters = |text: &str| text.replace([' ', '\n'], "");
            prop_assert_eq!(letters(&rows.iter().map(plain).collect::<String>()), letters(&text));
        }
    }
}
