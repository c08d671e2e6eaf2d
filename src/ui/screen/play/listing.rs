//! The rows of each list that the pane of choices can show.

use super::find;
use super::keypad::Identity;
use crate::format::Language;
use crate::narrate::say;
use crate::narrate::{Choice, ChoiceKind, Subject, Unavailable, View, capitalised};
use crate::play::{Place, Session};
use crate::ui::menu::{self, Entry};
use crate::ui::screen::command::Action;
use crate::ui::screen::stage::subjects;
use crate::ui::screen::text::{Text, emphasised, width};
use crate::ui::theme::Role;
use crate::world::NodeId;

/// What half of an 80-column screen has for "Look closer" and its verbs.
const CLOSER_ROOM: usize = 30;
/// In a smaller world, a list of far places would save nothing.
const FEWEST_FAR_PLACES: usize = 4;

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub enum Listing {
    #[default]
    Main,
    /// Who and what there is to focus on.
    Subjects,
    /// The known places that are more than a step away.
    FarPlaces,
    Focus(NodeId),
    /// What can be said to someone.
    Talk(NodeId),
    Filter(String),
}

/// What picking a row asks of the game.
#[derive(Clone, Copy, PartialEq)]
pub enum Pick {
    Choice(usize),
    Action(Action),
}

pub struct Row {
    pub identity: Identity,
    pub text: Text,
    /// `None` for a choice that is only shown.
    pub pick: Option<Pick>,
}

impl Row {
    fn of_action(label: impl AsRef<str>, role: Role, aside: &str, action: Action) -> Row {
        let identity = Identity { label: label.as_ref().into(), step: None };
        let gap = if aside.is_empty() { "" } else { "  " };
        let text = Text::new(label, role).then(format!("{gap}{aside}"), Role::Muted);
        Row { identity, text, pick: Some(Pick::Action(action)) }
    }

    fn of_entry(entry: Entry, session: &Session) -> Row {
        let (label, note) = (entry.label(session), entry.note(session));
        let (role, step, pick) = match entry {
            Entry::Talk(person) => (Role::Speech, None, Pick::Action(Action::Talk(person))),
            Entry::Choice(index) => {
                let choice = &session.view().choices[index];
                let role = match choice.kind {
                    ChoiceKind::Story => Role::Speech,
                    ChoiceKind::Travel => Role::Exit,
                    ChoiceKind::Routine | ChoiceKind::Wait | ChoiceKind::Folded => Role::Text,
                };
                (role, choice.moves.first().cloned(), Pick::Choice(index))
            }
        };
        let text = emphasised(&label, role)
            .then(note.map(|it| format!(" ({it})")).unwrap_or_default(), Role::Changed);
        Row { identity: Identity { label, step }, text, pick: Some(pick) }
    }

    fn of_unavailable(Unavailable { choice, reason }: &Unavailable) -> Row {
        let text = emphasised(&format!("{} ({reason})", choice.label), Role::Muted);
        Row { identity: Identity { label: choice.label.clone(), step: None }, text, pick: None }
    }
}

pub fn name(subject: &Subject, view: &View) -> String {
    match subject {
        _ if *subject == view.hero.subject => say!(view.language, "screen-yourself").to_owned(),
        _ if view.hero.belongings.contains(subject) => {
            say!(view.language, "screen-yours", name = capitalised(&subject.name))
        }
        _ => capitalised(&subject.name),
    }
}

fn wait_more(language: Language) -> Row {
    let until = say!(language, "screen-wait-until");
    Row::of_action(say!(language, "screen-wait-more"), Role::Text, until, Action::WaitMore)
}

impl Listing {
    pub fn focus(&self) -> Option<NodeId> {
        if let Listing::Focus(node) | Listing::Talk(node) = *self { Some(node) } else { None }
    }

    pub fn subject<'a>(&self, view: &'a View) -> Option<&'a Subject> {
        let node = self.focus()?;
        subjects(view).map(|(subject, _)| subject).find(|subject| subject.nodes.contains(&node))
    }

    /// Those that can be picked come first.
    pub fn rows(&self, session: &Session) -> Vec<Row> {
        let view = session.view();
        let offered = |is_wanted: &dyn Fn(&Choice) -> bool| {
            let indices = (0..view.choices.len()).filter(|&index| is_wanted(&view.choices[index]));
            Vec::from_iter(indices.map(|index| Row::of_entry(Entry::Choice(index), session)))
        };
        let with_unavailable = |mut rows: Vec<Row>, is_wanted: &dyn Fn(&Choice) -> bool| {
            rows.extend(
                view.unavailable.iter().filter(|it| is_wanted(&it.choice)).map(Row::of_unavailable),
            );
            rows
        };
        match self {
            Listing::Main => {
                let entries = menu::main(session, None);
                let walk = session.unfinished_walk().map(|(place, name)| {
                    Row::of_action(
                        say!(view.language, "screen-walk-on", name),
                        Role::Exit,
                        "",
                        Action::WalkTo(place),
                    )
                });
                let has_waited = session.turn() > 0
                    && session.record(session.turn()).is_some_and(|it| it.hero_move().is_none());
                let rows = entries.iter().map(|&entry| Row::of_entry(entry, session));
                let further = (far_rows(session).len() >= FEWEST_FAR_PLACES).then(|| {
                    let label = say!(view.language, "screen-go-further");
                    Row::of_action(label, Role::Exit, "", Action::FarPlaces)
                });
                let rows = rows
                    .chain(walk)
                    .chain(further)
                    .chain(has_waited.then(|| wait_more(view.language)));
                let is_behind = |it: &Choice| {
                    it.talk.is_some_and(|it| entries.contains(&Entry::Talk(it.person)))
                };
                with_unavailable(rows.collect(), &|it| {
                    it.kind != ChoiceKind::Folded && !is_behind(it)
                })
            }
            Listing::Subjects => subject_rows(view),
            Listing::FarPlaces => far_rows(session),
            Listing::Focus(_) => {
                let is_about =
                    |choice: &Choice| self.subject(view).is_some_and(|it| choice.concerns(it));
                with_unavailable(offered(&is_about), &is_about)
            }
            Listing::Talk(person) => {
                let is_line = |choice: &Choice| choice.talk.is_some_and(|it| it.person == *person);
                with_unavailable(offered(&is_line), &is_line)
            }
            Listing::Filter(filter) => {
                let talks = menu::main(session, None).into_iter();
                let talks = talks.filter(|entry| matches!(entry, Entry::Talk(_)));
                let mut rows = offered(&|_| true);
                rows.extend(talks.map(|entry| Row::of_entry(entry, session)));
                rows.extend(far_rows(session).into_iter().chain([wait_more(view.language)]));
                let mut rows: Vec<_> =
                    with_unavailable(rows, &|_| true).into_iter().map(Some).collect();
                let found = find::matching(
                    rows.iter().flatten().map(|row| row.identity.label.as_str()),
                    filter,
                );
                let mut rows: Vec<Row> =
                    found.into_iter().filter_map(|index| rows[index].take()).collect();
                rows.sort_by_key(|row| row.pick.is_none());
                rows
            }
        }
    }

    /// The row that `0` picks.
    pub fn last_row(&self, view: &View) -> Option<(Text, Pick)> {
        let words = say!(view.language, "screen-look-closer");
        let closer = |verbs: String| match verbs.as_str() {
            "" => Text::new(format!("{words}…"), Role::Thing),
            verbs => Text::new(words, Role::Thing).then(format!(", {verbs}…"), Role::Muted),
        };
        match self {
            Listing::Main => {
                let verbs = find::folded_verbs(view, CLOSER_ROOM.saturating_sub(width(words)));
                Some((closer(verbs), Pick::Action(Action::Subjects)))
            }
            Listing::Filter(_) => None,
            _ => Some((
                Text::new(say!(view.language, "screen-back"), Role::Muted),
                Pick::Action(Action::Back),
            )),
        }
    }
}

/// Those that a lead points to come first, then the nearest.
fn far_rows(session: &Session) -> Vec<Row> {
    let (mut places, language) = (session.map().places, session.language());
    places.sort_by_key(|place| (!place.is_lead, place.distance));
    let row = |place: Place| {
        let count = place.distance.filter(|&steps| steps > 1)?;
        let label = say!(language, "story-go-to", place = place.name);
        let steps = say!(language, "play-steps", count);
        Some(Row::of_action(label, Role::Exit, &steps, Action::WalkTo(place.node)))
    };
    places.into_iter().filter_map(row).collect()
}

fn subject_rows(view: &View) -> Vec<Row> {
    let row = |(subject, role): (&Subject, Role)| {
        let about = || view.choices.iter().filter(|choice| choice.concerns(subject));
        // An exit is only worth a row if it hides something.
        if role == Role::Exit && about().all(|choice| choice.kind != ChoiceKind::Folded) {
            return None;
        }
        let aside = Some(about().count())
            .filter(|&count| count > 0)
            .map(|count| say!(view.language, "screen-choices", count));
        let action = Action::Focus(*subject.nodes.first()?);
        Some(Row::of_action(name(subject, view), role, &aside.unwrap_or_default(), action))
    };
    let place =
        Row::of_action(say!(view.language, "screen-this-place"), Role::Exit, "", Action::Look);
    subjects(view).filter_map(row).chain([place]).collect()
}
