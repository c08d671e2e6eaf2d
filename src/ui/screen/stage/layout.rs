//! Where the panes go. Neighbouring frames share an edge, so they overlap by one cell.

use crate::ui::screen::canvas::{cells, centred};
use ratatui::layout::Rect;

/// From this size on there are three columns.
const WIDE: (u16, u16) = (128, 22);
/// Below this width the journal pane is left out, and the hero goes under the scene.
const NARROW: u16 = 68;
/// Beyond this the eye has too far to travel.
const LARGEST: (u16, u16) = (184, 64);
/// From this height on, blank rows set things apart.
pub const ROOMY: u16 = 32;
const LEAST_STORY: usize = 4;

/// What the pane below the story may take.
#[derive(Clone, Copy)]
pub struct Budget {
    pub width: usize,
    /// Rows that nobody will miss.
    pub comfortable: usize,
    pub most: usize,
}

/// In rows of text.
pub struct Needs<'a> {
    /// The rows the scene takes when allowed so many.
    pub scene: &'a dyn Fn(usize) -> usize,
    pub least_scene: usize,
    /// The whole description, and a row to a person.
    pub plain_scene: usize,
    /// The newest turn.
    pub story: usize,
    pub hero: &'a dyn Fn(usize) -> usize,
    /// With the things that missions speak of named.
    pub least_hero: usize,
    /// The most pressing lead.
    pub journal: usize,
    pub below: &'a dyn Fn(Budget) -> usize,
}

pub struct Panes {
    pub scene: Rect,
    pub story: Rect,
    pub hero: Rect,
    pub journal: Option<Rect>,
    pub below: Rect,
}

#[derive(Clone, Copy)]
pub enum Columns {
    One(Rect),
    Two { whole: Rect, main: Rect, side: Rect },
    Three { left: Rect, main: Rect, right: Rect },
}

fn split_left(area: Rect, width: u16) -> (Rect, Rect) {
    let step = width.min(area.width).saturating_sub(1);
    (Rect { width: step + 1, ..area }, Rect { x: area.x + step, width: area.width - step, ..area })
}

/// A frame around so many rows of text, and the frame below it.
fn split_rows(area: Rect, rows: usize) -> (Rect, Rect) {
    let step = cells(rows.saturating_add(1)).min(area.height.saturating_sub(1));
    (
        Rect { height: step + 1, ..area },
        Rect { y: area.y + step, height: area.height - step, ..area },
    )
}

/// The rows of text in so many frames stacked in `area`.
fn text_rows(area: Rect, frames: u16) -> usize {
    usize::from(area.height.saturating_sub(frames + 1))
}

fn text_width(frame: Rect) -> usize {
    usize::from(frame.width.saturating_sub(4))
}

/// The part of the screen that a game uses.
pub fn playing_area(screen: Rect) -> Rect {
    centred(screen, LARGEST.0, LARGEST.1)
}

impl Columns {
    pub fn of(area: Rect) -> Columns {
        if area.width >= WIDE.0 && area.height >= WIDE.1 {
            let (left, rest) = split_left(area, area.width * 28 / 100);
            let (main, right) = split_left(rest, rest.width - area.width * 24 / 100);
            Columns::Three { left, main, right }
        } else if area.width >= NARROW {
            let (main, side) = split_left(area, area.width - (area.width * 3 / 10).clamp(25, 40));
            Columns::Two { whole: area, main, side }
        } else {
            Columns::One(area)
        }
    }

    pub fn is_wide(self) -> bool {
        matches!(self, Columns::Three { .. })
    }

    /// Blank rows above and below the text of a pane.
    pub fn padding(self) -> u16 {
        u16::from(matches!(self, Columns::Three { main, .. } if main.height >= ROOMY))
    }

    /// Of the scene, the hero, the story and the journal.
    pub fn text_widths(self) -> [usize; 4] {
        match self {
            Columns::One(area) => [area; 4],
            Columns::Two { main, side, .. } => [main, side, main, side],
            Columns::Three { left, main, right } => [left, left, main, right],
        }
        .map(text_width)
    }

    pub fn panes(self, needs: &Needs<'_>) -> Panes {
        match self {
            Columns::One(area) => {
                let (hero, rest) = split_rows(
                    area,
                    (needs.hero)(
                        usize::from(area.height / 6)
                            .max(needs.least_hero.min(usize::from(area.height / 4))),
                    ),
                );
                let (above, below) = split_off_below(rest, 3, needs);
                let (scene, story) = share(above, needs);
                Panes { scene, story, hero, journal: None, below }
            }
            Columns::Two { whole, main, side } => {
                let (above, below) = split_off_below(whole, 3, needs);
                let (scene, story) = share(Rect { height: above.height, ..main }, needs);
                let side = Rect { height: above.height, ..side };
                let rows = text_rows(side, 2);
                let most = rows.saturating_sub(needs.journal).clamp(rows / 3, rows * 2 / 3);
                let most = most.max(needs.least_hero.min(rows.saturating_sub(1)));
                let (hero, journal) = split_rows(side, (needs.hero)(most));
                Panes { scene, story, hero, journal: Some(journal), below }
            }
            Columns::Three { left, main, right } => {
                let (story, below) = split_off_below(main, 2, needs);
                let rows = text_rows(left, 2);
                let whole_scene = (needs.scene)(usize::MAX) + 2 * usize::from(self.padding());
                let hero = (needs.hero)(usize::MAX) + 2 * usize::from(self.padding());
                let most = rows - hero.min((rows / 3).max(rows.saturating_sub(whole_scene)));
                // Level with the story's lower edge, if both fit that way.
                let (scene, hero) =
                    split_rows(left, whole_scene.max(text_rows(story, 1)).min(most));
                Panes { scene, story, hero, journal: Some(right), below }
            }
        }
    }
}

fn split_off_below(area: Rect, frames: u16, needs: &Needs<'_>) -> (Rect, Rect) {
    let rows = text_rows(area, frames);
    let comfortable = if frames == 2 { rows / 3 } else { rows / 4 }.max(2);
    let budget = Budget { width: text_width(area), comfortable, most: (rows / 2).max(comfortable) };
    let below = (needs.below)(budget).min(budget.most);
    split_rows(area, text_rows(area, 2).saturating_sub(below))
}

/// The scene gives way to a long turn, but only so far; after that the story turns pages.
fn share(area: Rect, needs: &Needs<'_>) -> (Rect, Rect) {
    let rows = text_rows(area, 2);
    let most = rows.saturating_sub(LEAST_STORY).max(rows / 3).max(1);
    let spare = rows.saturating_sub(needs.story);
    // Earlier turns are worth more than the scene's blank rows, and less than its words.
    let wanted = spare.min(needs.plain_scene.max(rows * 3 / 5));
    let allowed = wanted.max(needs.least_scene).min(most);
    split_rows(area, (needs.scene)(allowed).max(1))
}
