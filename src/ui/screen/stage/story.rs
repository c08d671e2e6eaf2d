//! The story so far. Only the turns in sight are told and wrapped, so a long game costs no more.

use crate::format::Language;
use crate::narrate::say;
use crate::narrate::{Passage, Voice};
use crate::ui::screen::canvas::Canvas;
use crate::ui::screen::command::Action;
use crate::ui::screen::list::WHEEL;
use crate::ui::screen::text::{Text, prose};
use crate::ui::theme::Role;
use ratatui::layout::Rect;
use std::collections::BTreeMap;
use std::sync::Arc;

/// Gives a turn's passages.
pub type Source<'a> = dyn FnMut(usize) -> Arc<[Passage]> + 'a;

/// A turn, and a row of it.
type Place = (usize, usize);

#[derive(Clone, Copy, Default, PartialEq)]
enum Anchor {
    /// The end, unless that would hide the start of the newest turn.
    #[default]
    Unread,
    At(Place),
    End,
}

#[derive(Default)]
pub struct Story {
    anchor: Anchor,
    /// Rows to scroll down at the next drawing, which knows how the text wraps.
    pending: isize,
    area: Rect,
    has_more: bool,
    looking_back: Option<usize>,
    fresh_letters: usize,
}

fn is_bookkeeping(voice: Voice) -> bool {
    matches!(voice, Voice::Change | Voice::Journal)
}

pub fn rows(passages: &[Passage], width: usize, is_roomy: bool) -> Vec<Text> {
    let (mut rows, mut last_voice) = (Vec::new(), Voice::Chosen);
    for Passage { voice, text } in passages {
        if is_roomy
            && last_voice != Voice::Chosen
            && !(is_bookkeeping(last_voice) && is_bookkeeping(*voice))
        {
            rows.push(Text::default());
        }
        let marked = |mark, role| Text::new(text, role).hang(Text::new(mark, role), width);
        rows.extend(match voice {
            Voice::Chosen => marked("› ", Role::Chosen),
            // With no room for a blank row, a new paragraph is indented, as in a book.
            Voice::Hero | Voice::World | Voice::Aside
                if !is_roomy && matches!(last_voice, Voice::Hero | Voice::World | Voice::Aside) =>
            {
                Text::new("  ", Role::Text).join(prose(text)).wrap(width)
            }
            Voice::Hero | Voice::World | Voice::Aside => prose(text).wrap(width),
            Voice::Change => marked("◆ ", Role::Changed),
            Voice::Journal => marked("+ ", Role::Journal),
            Voice::Offstage => marked("┆ ", Role::Offstage),
        });
        last_voice = *voice;
    }
    rows
}

/// The story as one column of rows, in which each turn but the first starts with a blank one.
struct Column<'a, 'b> {
    source: &'a mut Source<'b>,
    last: usize,
    width: usize,
    is_roomy: bool,
    wrapped: BTreeMap<usize, Vec<Text>>,
}

impl Column<'_, '_> {
    fn turn(&mut self, turn: usize) -> &[Text] {
        self.wrapped.entry(turn).or_insert_with(|| {
            let rows = rows(&(self.source)(turn), self.width, self.is_roomy);
            // The steps of a walk tell nothing, and leave no gap.
            let gap = (turn > 0 && (turn == self.last || !rows.is_empty())).then(Text::default);
            gap.into_iter().chain(rows).collect()
        })
    }

    fn up(&mut self, (mut turn, mut row): Place, mut count: usize) -> Place {
        while count > row && turn > 0 {
            count -= row;
            turn -= 1;
            row = self.turn(turn).len();
        }
        (turn, row.saturating_sub(count))
    }

    fn down(&mut self, (mut turn, row): Place, count: usize) -> Place {
        let mut row = row + count;
        while turn < self.last && row >= self.turn(turn).len() {
            row -= self.turn(turn).len();
            turn += 1;
        }
        (turn, row)
    }
}

impl Story {
    pub fn has_more(&self) -> bool {
        self.has_more
    }

    /// The turn at the top, while the newest is scrolled out of sight.
    pub(super) fn is_looking_back(&self) -> Option<usize> {
        self.looking_back
    }

    /// How much of the newest turn is in sight.
    pub fn fresh_letters(&self) -> usize {
        self.fresh_letters
    }

    pub(super) fn right_edge(&self) -> u16 {
        self.area.right()
    }

    pub fn act(&mut self, action: Action) {
        let page = (self.area.height as isize - 1).max(1);
        match action {
            Action::ScrollUp => self.pending -= WHEEL as isize,
            Action::ScrollDown => self.pending += WHEEL as isize,
            Action::Up => self.pending -= 1,
            Action::Down => self.pending += 1,
            Action::PageUp => self.pending -= page,
            Action::PageDown => self.pending += page,
            Action::First => self.anchor = Anchor::At((0, 0)),
            Action::Last => self.anchor = Anchor::End,
            _ => {}
        }
    }

    pub(super) fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        last: usize,
        source: &mut Source<'_>,
        is_roomy: bool,
        language: Language,
    ) {
        let (width, height) = (usize::from(area.width), usize::from(area.height));
        let newest = source(last);
        let prose =
            newest.iter().rposition(|it| !is_bookkeeping(it.voice)).map_or(0, |last| last + 1);
        let prose_end =
            (last, usize::from(last > 0) + rows(&newest[..prose], width, is_roomy).len());
        let mut column = Column { source, last, width, is_roomy, wrapped: BTreeMap::new() };
        let end = (last, column.turn(last).len());
        let (lowest, newest) = (column.up(end, height), (last, usize::from(last > 0)));
        let mut top = match self.anchor {
            // The player knows what they chose, so that line gives way if the rest then fits.
            Anchor::Unread if last > 0 && lowest == (last, 2) => lowest,
            Anchor::Unread => lowest.min(newest),
            Anchor::At(place) => lowest.min(place),
            Anchor::End => lowest,
        };
        let pending = std::mem::take(&mut self.pending);
        if pending != 0 {
            let rows = pending.unsigned_abs();
            top =
                lowest.min(if pending < 0 { column.up(top, rows) } else { column.down(top, rows) });
            self.anchor = if top == lowest { Anchor::End } else { Anchor::At(top) };
        }
        // The panes at the side show what has changed, so it is not worth a page of its own.
        (self.area, self.has_more) = (area, top < column.up(prose_end, height));
        self.looking_back = (top < lowest.min(newest)).then_some(top.0);

        if end == (0, 0) {
            canvas.lines(
                area,
                &Text::new(say!(language, "screen-no-story"), Role::Muted).wrap(width),
            );
        }
        self.fresh_letters = 0;
        let mut place = column.down(top, 0);
        for line in area.rows() {
            let Some(mut row) = column.turn(place.0).get(place.1).cloned() else { break };
            if line.bottom() == area.bottom() && top < lowest && !self.has_more {
                row = row.trailing_off(width);
            }
            self.fresh_letters += if place.0 == last { row.width() } else { 0 };
            // Earlier turns fade, until the player scrolls back to read them.
            let is_past = place.0 < last && self.looking_back.is_none();
            canvas.line(line, &if is_past { row.in_role(Role::Muted) } else { row });
            place = column.down(place, 1);
        }
        canvas.on_wheel(area, Action::ScrollUp, Action::ScrollDown);
    }
}
