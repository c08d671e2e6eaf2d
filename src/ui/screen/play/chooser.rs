//! The one list of choices, and the ways to narrow it: focus and filter.

use super::find;
use super::grid::{Grid, Item};
use crate::narrate::{Choice, ChoiceKind, Subject, View, capitalised, counted};
use crate::ui::screen::canvas::{Canvas, cells, inside, split_top};
use crate::ui::screen::command::Action;
use crate::ui::screen::dialog::{edit, typed};
use crate::ui::screen::stage::{Budget, subjects};
use crate::ui::screen::text::{Text, cut, prose};
use crate::ui::theme::Role;
use crate::world::NodeId;
use ratatui::layout::{Margin, Rect};

/// What half of an 80-column screen leaves beside "Look closer".
const VERBS_ROOM: usize = 19;
/// A pane this tall can spare a blank row at its top.
const SPACIOUS: usize = 10;

#[derive(Clone, Default, PartialEq)]
enum Listing {
    #[default]
    Unfolded,
    /// Lists who and what there is to focus on.
    Subjects,
    Focus(NodeId),
    Filter(String),
}

/// What picking a row asks of the game.
#[derive(Clone, Copy, PartialEq)]
pub enum Pick {
    Choice(usize),
    Action(Action),
}

#[derive(Default)]
pub struct Chooser {
    scope: Listing,
    selected: usize,
    /// Whether the player has moved the cursor, and so has their eye on it.
    pub is_engaged: bool,
    /// The first digits of a number that may have more.
    number: Option<usize>,
    wrong_number: Option<usize>,
    grid: Grid,
}

fn name(subject: &Subject, view: &View) -> String {
    let is_carried = view.hero.belongings.contains(subject);
    match *subject == view.hero.subject {
        true => "Yourself".to_owned(),
        false => {
            format!("{}{}", capitalised(&subject.name), if is_carried { " (yours)" } else { "" })
        }
    }
}

impl Chooser {
    pub fn focus(&self) -> Option<NodeId> {
        if let Listing::Focus(node) = self.scope { Some(node) } else { None }
    }

    pub fn is_filtering(&self) -> bool {
        matches!(self.scope, Listing::Filter(_))
    }

    /// Whether Esc has nothing to undo here.
    pub fn is_at_rest(&self) -> bool {
        self.scope == Listing::Unfolded && self.number.is_none()
    }

    /// A digit that starts a word of the filter, as in "buy (3 coins)", is not a choice's number.
    fn is_spelling_a_figure(&self) -> bool {
        matches!(&self.scope, Listing::Filter(filter) if filter.ends_with(|last: char| !last.is_alphabetic()))
    }

    fn focused<'a>(&self, view: &'a View) -> Option<&'a Subject> {
        let node = self.focus()?;
        subjects(view).map(|(subject, _)| subject).find(|subject| subject.nodes.contains(&node))
    }

    fn narrow(&mut self, scope: Listing) {
        *self = Chooser { scope, is_engaged: true, ..Chooser::default() };
    }

    /// Puts the cursor on a choice, unfolding it if need be.
    pub fn point_at(&mut self, view: &View, index: usize) {
        let choice = &view.choices[index];
        let holder = subjects(view).find(|(subject, _)| choice.concerns(subject));
        self.narrow(match holder.and_then(|(subject, _)| subject.nodes.first()) {
            Some(&node) if choice.kind == ChoiceKind::Folded => Listing::Focus(node),
            _ => Listing::Unfolded,
        });
        self.selected =
            self.rows(view).1.iter().position(|&pick| pick == Pick::Choice(index)).unwrap_or(0);
    }

    fn rows(&self, view: &View) -> (Vec<Item>, Vec<Pick>) {
        let choices = |wanted: &dyn Fn(&Choice) -> bool| -> Vec<(Text, Pick)> {
            let shown = view.choices.iter().enumerate().filter(|(_, choice)| wanted(choice));
            shown.map(|(index, choice)| (label(choice), Pick::Choice(index))).collect()
        };
        let back = (Text::new("Back", Role::Muted), Pick::Action(Action::Back));
        let (rows, zero) = match &self.scope {
            Listing::Unfolded => {
                let closer = match find::folded_verbs(view, VERBS_ROOM).as_str() {
                    "" => Text::new("Look closer…", Role::Thing),
                    verbs => Text::new("Look closer", Role::Thing)
                        .then(format!(", {verbs}…"), Role::Muted),
                };
                (
                    choices(&|choice| choice.kind != ChoiceKind::Folded),
                    Some((closer, Pick::Action(Action::Subjects))),
                )
            }
            Listing::Subjects => (subject_rows(view), Some(back)),
            Listing::Focus(_) => {
                let subject = self.focused(view);
                (
                    choices(&|choice| subject.is_some_and(|subject| choice.concerns(subject))),
                    Some(back),
                )
            }
            Listing::Filter(filter) => {
                let row = |index: usize| (label(&view.choices[index]), Pick::Choice(index));
                (find::matching(&view.choices, filter).into_iter().map(row).collect(), None)
            }
        };
        let numbered = (1..).zip(rows).chain(zero.map(|row| (0, row)));
        numbered.map(|(number, (label, pick))| (Item { number, label }, pick)).unzip()
    }

    pub fn act(&mut self, action: Action, view: &View) -> Option<Pick> {
        let (items, picks) = self.rows(view);
        let (count, number) = (items.len().max(1), self.number.take());
        let was_wrong = self.wrong_number.take().is_some();
        match action {
            Action::Accept if was_wrong => {}
            Action::Accept => return picks.get(self.selected).copied(),
            Action::Row(row) => return picks.get(row).copied(),
            Action::Type(digit @ '0'..='9') if !self.is_spelling_a_figure() => {
                let typed = number.unwrap_or(0) * 10 + usize::from(digit as u8 - b'0');
                let Some(row) = items.iter().position(|item| item.number == typed) else {
                    self.wrong_number = Some(typed);
                    return None;
                };
                self.selected = row;
                if typed == 0 || items.iter().all(|item| item.number < typed * 10) {
                    return Some(picks[self.selected]);
                }
                self.number = Some(typed);
            }
            Action::Back | Action::Erase if number.is_some() => {}
            Action::Up => self.selected = (self.selected + count - 1) % count,
            Action::Down => self.selected = (self.selected + 1) % count,
            Action::Left => self.selected = self.grid.beside(self.selected, -1)?,
            Action::Right => self.selected = self.grid.beside(self.selected, 1)?,
            Action::Select(row) => self.selected = row,
            Action::Subjects => self.narrow(Listing::Subjects),
            Action::Focus(node) if self.focus() != Some(node) => self.narrow(Listing::Focus(node)),
            Action::Focus(_) | Action::Back => self.narrow(Listing::Unfolded),
            Action::NextSubject => self.step_focus(view, 1),
            Action::PreviousSubject => self.step_focus(view, -1),
            Action::Filter => self.narrow(Listing::Filter(String::new())),
            _ => self.edit_filter(action)?,
        }
        self.is_engaged = true;
        None
    }

    /// Goes round the subjects, with the whole list between the last and the first.
    fn step_focus(&mut self, view: &View, step: isize) {
        let nodes = subjects(view).filter_map(|(subject, _)| subject.nodes.first().copied());
        let stops: Vec<Listing> =
            std::iter::once(Listing::Unfolded).chain(nodes.map(Listing::Focus)).collect();
        let at = stops.iter().position(|stop| *stop == self.scope).unwrap_or(0);
        self.narrow(stops[(at as isize + step).rem_euclid(stops.len() as isize) as usize].clone());
    }

    fn edit_filter(&mut self, action: Action) -> Option<()> {
        let mut filter =
            if let Listing::Filter(filter) = &self.scope { filter.clone() } else { String::new() };
        edit(&mut filter, action).then(|| {
            self.narrow(if filter.is_empty() {
                Listing::Unfolded
            } else {
                Listing::Filter(filter)
            });
        })
    }

    /// What stands above the list: a note from the game, and the focused subject's description.
    fn preface(&self, view: &View, note: &Text, width: usize) -> Vec<Text> {
        let description = self.focused(view).map(|subject| prose(&subject.description));
        [note.wrap(width), description.unwrap_or_default().wrap(width)].concat()
    }

    pub fn height(&self, view: &View, note: &Text, budget: Budget) -> usize {
        let Budget { width, comfortable, most } = budget;
        let rows = |chooser: &Chooser, note: &Text| {
            let (items, preface) = (chooser.rows(view).0, chooser.preface(view, note, width).len());
            let fits = |rows: usize| Grid::new(&items, width + 2, rows).fits(rows);
            let heights: Vec<usize> = (comfortable..most).collect();
            comfortable + heights.partition_point(|&all| all <= preface || !fits(all - preface))
        };
        // Narrowing the list never shrinks the pane, so the story above it stays still.
        match self.scope {
            Listing::Unfolded => rows(self, note),
            _ => rows(self, note).max(rows(&Chooser::default(), &Text::default())),
        }
    }

    /// With `is_lit` false no row shows as selected, because Enter would not pick it.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        frame: Rect,
        view: &View,
        note: &Text,
        is_lit: bool,
    ) -> Text {
        let (area, (items, _)) = (inside(frame), self.rows(view));
        let (width, height) = (usize::from(area.width), usize::from(area.height));
        let mut preface =
            cut(self.preface(view, note, width), width, height.saturating_sub(items.len().min(2)));
        if !preface.is_empty() && preface.len() + items.len() < height {
            preface.push(Text::default());
        }
        if height >= SPACIOUS && preface.len() + items.len() < height {
            preface.insert(0, Text::default());
        }
        let (above, below) = split_top(frame.inner(Margin::new(1, 1)), cells(preface.len()));
        canvas.lines(above.inner(Margin::new(1, 0)), &preface);
        self.grid = Grid::new(&items, usize::from(below.width), usize::from(below.height));
        let pages = self.grid.draw(canvas, below, self.selected, is_lit);
        if items.is_empty() {
            canvas.line(
                below,
                &Text::new(" No choice has those words. Esc shows them all.", Role::Muted),
            );
        }
        let heading = match (&self.scope, self.focused(view)) {
            (Listing::Filter(filter), _) => {
                Text::new("Find: ", Role::Heading).join(typed(filter, width / 2))
            }
            (Listing::Subjects, _) => Text::new("Look closer at…", Role::Heading),
            (_, Some(subject)) => Text::new(name(subject, view), Role::Title),
            _ => Text::new("What do you do?", Role::Heading),
        };
        let digits = match (self.number, self.wrong_number) {
            (Some(number), _) => format!("  {number}█ Enter for {number}, or one more digit"),
            (_, Some(number)) => format!("  There is no choice {number}."),
            _ => String::new(),
        };
        canvas.caption(frame, heading.then(digits, Role::Changed), Text::default());
        pages
    }
}

fn label(choice: &Choice) -> Text {
    let role = match choice.kind {
        ChoiceKind::Story => Role::Speech,
        ChoiceKind::Travel => Role::Exit,
        ChoiceKind::Routine | ChoiceKind::Wait | ChoiceKind::Folded => Role::Text,
    };
    Text::new(&choice.label, role)
}

fn subject_rows(view: &View) -> Vec<(Text, Pick)> {
    let row = |(subject, role): (&Subject, Role)| {
        let about = || view.choices.iter().filter(|choice| choice.concerns(subject));
        // An exit is only worth a row if it hides something.
        if role == Role::Exit && about().all(|choice| choice.kind != ChoiceKind::Folded) {
            return None;
        }
        let aside = match about().count() {
            0 => String::new(),
            count => format!("  {}", counted(count, "choice")),
        };
        let label = Text::new(name(subject, view), role).then(aside, Role::Muted);
        Some((label, Pick::Action(Action::Focus(*subject.nodes.first()?))))
    };
    let place = (Text::new("This place", Role::Exit), Pick::Action(Action::Look));
    subjects(view).filter_map(row).chain([place]).collect()
}
