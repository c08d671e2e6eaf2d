//! The one list of choices, and the ways to narrow it: focus, conversation and filter.

use super::grid::{Grid, Item};
use super::keypad::{Keypad, key_name, key_of};
use super::listing::{Listing, Pick, Row, name};
use crate::narrate::say;
use crate::narrate::{ChoiceKind, View};
use crate::play::Session;
use crate::ui::menu::{self, Entry};
use crate::ui::screen::canvas::{Canvas, cells, inside, split_top};
use crate::ui::screen::command::Action;
use crate::ui::screen::dialog::{edit, typed};
use crate::ui::screen::stage::{Budget, subjects};
use crate::ui::screen::text::{Text, cut, prose};
use crate::ui::theme::Role;
use crate::world::NodeId;
use ratatui::layout::{Margin, Rect};
use rustc_hash::FxHashMap;

/// A pane this tall can spare a blank row at its top.
const SPACIOUS: usize = 10;

/// A listing as it is shown: in the order of its keys.
#[derive(Default)]
struct Shown {
    items: Vec<Item>,
    picks: Vec<Option<Pick>>,
    /// By the listing's own order, which the keypad goes by.
    listed: Vec<Option<Pick>>,
    keypad: Keypad,
}

#[derive(Default)]
pub struct Chooser {
    scope: Listing,
    shown: Shown,
    /// Those of the main list, whichever shows.
    main_items: Vec<Item>,
    /// For the place where the hero is.
    keypads: FxHashMap<Listing, Keypad>,
    place: Option<NodeId>,
    selected: usize,
    /// Whether the player has moved the cursor, and so has their eye on it.
    pub is_engaged: bool,
    /// The last key was the full stop, which starts the keys past nine.
    is_after_stop: bool,
    wrong_key: Option<String>,
    grid: Grid,
}

impl Chooser {
    /// Call whenever the session has moved to another turn. A conversation stays open while there is more to say.
    pub fn refresh(&mut self, session: &Session) {
        if self.place.replace(session.view().scene.place) != self.place {
            self.keypads.clear();
        }
        self.narrow(Listing::Main, session);
        self.main_items = self.shown.items.clone();
        let walk = self
            .shown
            .picks
            .iter()
            .position(|it| matches!(it, Some(Pick::Action(Action::WalkTo(_)))));
        self.selected = walk.unwrap_or(0);
        let has_more = |&person: &NodeId| {
            let choices = session.view().choices();
            let lines = menu::lines_with(session, person);
            lines.len() > 1
                || lines.iter().any(|&it| choices[it].talk.is_some_and(|it| it.is_reply))
        };
        if let Some(person) = session.partner().filter(has_more) {
            self.narrow(Listing::Talk(person), session);
        }
        self.is_engaged = false;
    }

    pub fn focus(&self) -> Option<NodeId> {
        self.scope.focus()
    }

    pub fn is_filtering(&self) -> bool {
        matches!(self.scope, Listing::Filter(_))
    }

    /// Whether Esc has nothing to undo here.
    pub fn is_at_rest(&self) -> bool {
        self.scope == Listing::Main && !self.is_after_stop
    }

    /// A digit that starts a word of the filter, as in "buy (3 coins)", is not a choice's key.
    fn is_spelling_a_figure(&self) -> bool {
        matches!(&self.scope, Listing::Filter(filter) if filter.ends_with(|last: char| !last.is_alphabetic()))
    }

    fn narrow(&mut self, scope: Listing, session: &Session) {
        let (rows, is_filter) = (scope.rows(session), matches!(scope, Listing::Filter(_)));
        // Replies are gone with the next line, so their keys start from 1 and are not kept.
        let is_reply = |row: &Row| matches!(row.pick, Some(Pick::Choice(it)) if session.view().choices[it].talk.is_some_and(|it| it.is_reply));
        let is_kept =
            !(is_filter || matches!(scope, Listing::Talk(_)) && rows.iter().any(is_reply));
        let mut keypad = self.keypads.get(&scope).filter(|_| is_kept).cloned().unwrap_or_default();
        let keyed = rows.iter().take_while(|row| row.pick.is_some()).take(if is_filter {
            9
        } else {
            usize::MAX
        });
        keypad.assign(keyed.map(|row| row.identity.clone()).collect());
        let listed = rows.iter().map(|row| row.pick).collect();
        let mut rows: Vec<_> = (0..).map(|index| keypad.key(index)).zip(rows).collect();
        rows.sort_by_key(|(key, _)| key.unwrap_or(usize::MAX));
        let rows = rows
            .into_iter()
            .map(|(key, row)| (key.map(key_name).unwrap_or_default(), row.text, row.pick));
        let last =
            scope.last_row(session.view()).map(|(text, pick)| ("0".to_owned(), text, Some(pick)));
        let (items, picks) =
            rows.chain(last).map(|(key, label, pick)| (Item { key, label }, pick)).unzip();
        if is_kept {
            self.keypads.insert(scope.clone(), keypad.clone());
        }
        (self.scope, self.shown) = (scope, Shown { items, picks, listed, keypad });
        (self.selected, self.is_engaged, self.is_after_stop, self.wrong_key) =
            (0, true, false, None);
    }

    /// Puts the cursor on a choice, unfolding it if need be.
    pub fn point_at(&mut self, session: &Session, index: usize) {
        let (view, choice) = (session.view(), &session.view().choices[index]);
        let holder = subjects(view).find(|(subject, _)| choice.concerns(subject));
        let is_main = menu::main(session, None).contains(&Entry::Choice(index));
        let scope = match (choice.talk, holder.and_then(|(subject, _)| subject.nodes.first())) {
            (Some(talk), _) if !is_main => Listing::Talk(talk.person),
            (_, Some(&node)) if choice.kind == ChoiceKind::Folded => Listing::Focus(node),
            _ => Listing::Main,
        };
        self.narrow(scope, session);
        self.selected =
            self.shown.picks.iter().position(|&it| it == Some(Pick::Choice(index))).unwrap_or(0);
    }

    pub fn act(&mut self, action: Action, session: &Session) -> Option<Pick> {
        let (count, is_after_stop) =
            (self.shown.items.len().max(1), std::mem::take(&mut self.is_after_stop));
        let was_wrong = self.wrong_key.take().is_some();
        match action {
            Action::Accept if was_wrong => {}
            Action::Accept => return *self.shown.picks.get(self.selected)?,
            Action::Row(row) => return *self.shown.picks.get(row)?,
            Action::Type('0') if !self.is_filtering() => return *self.shown.picks.last()?,
            Action::Type(digit @ '1'..='9') if !self.is_spelling_a_figure() => {
                let key = key_of(usize::from(digit as u8 - b'0'), is_after_stop);
                let pick = self.shown.keypad.pick(key).and_then(|index| self.shown.listed[index]);
                self.wrong_key = pick.is_none().then(|| key_name(key));
                return pick;
            }
            // The decimal key of a number pad gives a comma in much of Europe.
            Action::Type('.' | ',') if !self.is_filtering() => self.is_after_stop = true,
            Action::Back | Action::Erase if is_after_stop => {}
            Action::Up => self.selected = (self.selected + count - 1) % count,
            Action::Down => self.selected = (self.selected + 1) % count,
            Action::Left => self.selected = self.grid.beside(self.selected, -1)?,
            Action::Right => self.selected = self.grid.beside(self.selected, 1)?,
            Action::Select(row) => self.selected = row,
            Action::Subjects => self.narrow(Listing::Subjects, session),
            Action::FarPlaces => self.narrow(Listing::FarPlaces, session),
            Action::Talk(person) => self.narrow(Listing::Talk(person), session),
            Action::Focus(node) if self.scope != Listing::Focus(node) => {
                self.narrow(Listing::Focus(node), session)
            }
            Action::Focus(_) | Action::Back => self.narrow(Listing::Main, session),
            Action::NextSubject => self.step_focus(session, 1),
            Action::PreviousSubject => self.step_focus(session, -1),
            Action::Filter => self.narrow(Listing::Filter(String::new()), session),
            _ => self.edit_filter(action, session)?,
        }
        self.is_engaged = true;
        None
    }

    /// Goes round the subjects, with the whole list between the last and the first.
    fn step_focus(&mut self, session: &Session, step: isize) {
        let nodes =
            subjects(session.view()).filter_map(|(subject, _)| subject.nodes.first().copied());
        let stops: Vec<Listing> =
            std::iter::once(Listing::Main).chain(nodes.map(Listing::Focus)).collect();
        let at = stops.iter().position(|stop| *stop == self.scope).unwrap_or(0);
        self.narrow(
            stops[(at as isize + step).rem_euclid(stops.len() as isize) as usize].clone(),
            session,
        );
    }

    fn edit_filter(&mut self, action: Action, session: &Session) -> Option<()> {
        let mut filter =
            if let Listing::Filter(filter) = &self.scope { filter.clone() } else { String::new() };
        edit(&mut filter, action).then(|| {
            self.narrow(
                if filter.is_empty() { Listing::Main } else { Listing::Filter(filter) },
                session,
            );
        })
    }

    /// What stands above the list: a note from the game, and the focused subject's description.
    fn preface(&self, view: &View, note: &Text, width: usize) -> Vec<Text> {
        let description =
            self.scope.subject(view).filter(|_| matches!(self.scope, Listing::Focus(_)));
        let description = description.map(|subject| prose(&subject.description));
        [note.wrap(width), description.unwrap_or_default().wrap(width)].concat()
    }

    pub fn height(&self, view: &View, note: &Text, budget: Budget) -> usize {
        let Budget { width, comfortable, most } = budget;
        let rows = |items: &[Item], preface: usize| {
            let fits = |rows: usize| Grid::new(items, width + 2, rows).fits(rows);
            let heights: Vec<usize> = (comfortable..most).collect();
            comfortable + heights.partition_point(|&all| all <= preface || !fits(all - preface))
        };
        // Narrowing the list keeps the pane's size, so that the story stays still; but talk needs the room.
        let kept =
            if matches!(self.scope, Listing::Talk(_)) { 0 } else { rows(&self.main_items, 0) };
        rows(&self.shown.items, self.preface(view, note, width).len()).max(kept)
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
        let (area, items) = (inside(frame), &self.shown.items);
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
        self.grid = Grid::new(items, usize::from(below.width), usize::from(below.height));
        let pages = self.grid.draw(canvas, below, self.selected, is_lit, view.language);
        if items.is_empty() {
            canvas.line(
                below,
                &Text::new(
                    format!(" {}", say!(view.language, "screen-nothing-found")),
                    Role::Muted,
                ),
            );
        }
        let heading = match (&self.scope, self.scope.subject(view)) {
            (Listing::Filter(filter), _) => {
                Text::new(format!("{} ", say!(view.language, "screen-find")), Role::Heading)
                    .join(typed(filter, width / 2))
            }
            (Listing::FarPlaces, _) => {
                Text::new(say!(view.language, "screen-where-to"), Role::Heading)
            }
            (Listing::Subjects, _) => {
                Text::new(say!(view.language, "screen-look-at"), Role::Heading)
            }
            (Listing::Talk(_), Some(subject)) => {
                Text::new(say!(view.language, "screen-talking", name = subject.name), Role::Heading)
            }
            (_, Some(subject)) => Text::new(name(subject, view), Role::Title),
            _ => Text::new(say!(view.language, "screen-prompt"), Role::Heading),
        };
        let digits = match &self.wrong_key {
            Some(key) => format!("  {}", say!(view.language, "screen-wrong-key", key)),
            None if self.is_after_stop => {
                format!("  .█ {}", say!(view.language, "screen-and-a-digit"))
            }
            _ => String::new(),
        };
        canvas.caption(frame, heading.then(digits, Role::Changed), Text::default());
        pages
    }
}
