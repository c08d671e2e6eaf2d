//! The last screen: the final turn, the epilogue, and what can be done now.

use crate::format::Language;
use crate::game::Outcome;
use crate::narrate::Words;
use crate::narrate::say;
use crate::narrate::words;
use crate::narrate::{Ending, Passage};
use crate::ui::screen::canvas::{Canvas, cells, centred, inside, split_top};
use crate::ui::screen::command::Action;
use crate::ui::screen::list::{Scroll, numbered};
use crate::ui::screen::reader::MEASURE;
use crate::ui::screen::stage::{Stage, story};
use crate::ui::screen::text::{Text, prose};
use crate::ui::theme::Role;
use ratatui::layout::{Margin, Rect};

const OPTIONS: [(Words, Action); 4] = [
    (words!("screen-undo"), Action::Undo),
    (words!("screen-play-again"), Action::NewGame),
    (words!("screen-watch-this"), Action::Watch),
    (words!("screen-title"), Action::Title),
];

#[derive(Default)]
pub struct EndingScreen {
    scroll: Scroll,
    /// `None` until the player moves the cursor.
    selected: Option<usize>,
    afterword: Vec<String>,
}

impl EndingScreen {
    pub fn new(afterword: Vec<String>) -> EndingScreen {
        EndingScreen { afterword, ..EndingScreen::default() }
    }

    fn selected(&self, ending: &Ending) -> usize {
        self.selected.unwrap_or(if ending.outcome == Outcome::Won { OPTIONS.len() - 1 } else { 0 })
    }

    /// Gives the action of an option, if one is picked.
    pub fn act(&mut self, action: Action, ending: &Ending) -> Option<Action> {
        let (options, selected) = (OPTIONS.map(|(_, action)| action), self.selected(ending));
        match action {
            Action::Accept if self.scroll.has_more => self.scroll.act(Action::PageDown),
            Action::Accept => return Some(options[selected]),
            Action::Type(digit @ '1'..='9') => {
                return options.get(usize::from(digit as u8 - b'1')).copied();
            }
            Action::Left => self.selected = Some((selected + options.len() - 1) % options.len()),
            Action::Right => self.selected = Some((selected + 1) % options.len()),
            _ => self.scroll.act(action),
        }
        None
    }

    /// Gives the frame that it drew.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        stage: &Stage,
        last_turn: &[Passage],
        note: &Text,
    ) -> Rect {
        let Some(ending) = &stage.view.ending else { return area };
        let language = stage.view.language;
        let width = usize::from(MEASURE.min(area.width).saturating_sub(8));
        let mut rows = text(ending, last_turn, width);
        for paragraph in &self.afterword {
            rows.push(Text::default());
            rows.extend(
                Text::new(paragraph, Role::Journal).hang(Text::new("◇ ", Role::Journal), width),
            );
        }
        let option_rows = [note.wrap(width), self.option_rows(ending, width, language)].concat();
        let frame = centred(area, MEASURE, cells(rows.len() + option_rows.len() + 5).max(24));
        let (page, bar) =
            split_top(frame, frame.height.saturating_sub(cells(option_rows.len() + 2)));
        let page = Rect { height: page.height + 1, ..page };
        canvas.frame(page);
        canvas.frame(bar);
        let (verdict, role) = match ending.outcome {
            Outcome::Won => (say!(language, "screen-won"), Role::Good),
            _ => (say!(language, "screen-lost"), Role::Bad),
        };
        let tally =
            format!("{} · {}", stage.title, say!(language, "screen-turns", count = stage.turn));
        canvas.caption(page, Text::new(verdict, role), Text::new(tally, Role::Muted));
        let body = inside(page).inner(Margin::new(2, 1));
        self.scroll.draw(canvas, centred(body, body.width, cells(rows.len())), &rows);
        canvas.caption(bar, Text::default(), self.scroll.sign(language));
        let option_rows = [note.wrap(width), self.option_rows(ending, width, language)].concat();
        inside(bar).rows().zip(&option_rows).for_each(|(place, row)| canvas.centre(place, row));
        frame
    }

    fn option_rows(&self, ending: &Ending, width: usize, language: Language) -> Vec<Text> {
        let mut rows: Vec<Text> = Vec::new();
        for (index, (label, action)) in OPTIONS.into_iter().enumerate() {
            let is_lit = index == self.selected(ending) && !self.scroll.has_more;
            let option = Text::new(if is_lit { "▸ " } else { "  " }, Role::Text)
                .join(numbered(
                    index,
                    Text::default().link(label.said(language), Role::Text, action),
                ))
                .then(" ", Role::Text);
            let option = if is_lit { option.in_role(Role::Selected) } else { option };
            match rows.last_mut() {
                Some(row) if row.width() + option.width() <= width => {
                    row.pieces.extend(option.pieces)
                }
                _ => rows.push(option),
            }
        }
        rows
    }
}

fn text(ending: &Ending, last_turn: &[Passage], width: usize) -> Vec<Text> {
    let centre = |row: Text| {
        Text::new(" ".repeat(width.saturating_sub(row.width()) / 2), Role::Text).join(row)
    };
    let mut title: Vec<Text> =
        Text::new(&ending.title, Role::Title).wrap(width).into_iter().map(centre).collect();
    title.push(centre(Text::new("───── ◆ ─────", Role::Border)));
    let paragraphs = ending.paragraphs.iter().map(|paragraph| prose(paragraph).wrap(width));
    let blocks = [title, story::rows(last_turn, width, true)].into_iter().chain(paragraphs);
    blocks.filter(|rows| !rows.is_empty()).collect::<Vec<_>>().join(&Text::default())
}
