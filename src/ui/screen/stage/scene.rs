//! The place and who and what is in it, told as fully as the room allows.

use super::names::{Emphasis, listed};
use crate::narrate::say;
use crate::narrate::{Scene, Subject, capitalised};
use crate::ui::screen::text::{Text, cut, prose};
use crate::ui::theme::Role;

/// From most to least.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Detail {
    Spaced,
    Close,
    /// The exits are among the choices anyway.
    NoExits,
    RunOn,
    NamesOnly,
}

pub(super) fn fit(scene: &Scene, emphasis: Emphasis<'_>, width: usize, height: usize) -> Vec<Text> {
    let description = prose(&scene.description).wrap(width);
    for detail in [Detail::Spaced, Detail::Close, Detail::NoExits] {
        let mut rows = description.clone();
        for group in contents(scene, emphasis, width, detail) {
            rows.extend((detail == Detail::Spaced && !rows.is_empty()).then(Text::default));
            rows.extend(group);
        }
        if rows.len() <= height {
            return rows;
        }
    }
    let kept = if has_arrived(scene, emphasis) { description.len() } else { 0 };
    let present = |detail| contents(scene, emphasis, width, detail).concat();
    let present = [(Detail::NoExits, kept), (Detail::RunOn, kept.min(height / 3))]
        .into_iter()
        .find_map(|(detail, kept)| Some(present(detail)).filter(|rows| rows.len() + kept <= height))
        .unwrap_or_else(|| present(Detail::NamesOnly));
    let room = height.saturating_sub(present.len()).max(kept.min(height / 3));
    cut([first_sentences(&scene.description, width, room), present].concat(), width, height)
}

/// As many whole sentences as fit, or else the start of the first.
fn first_sentences(text: &str, width: usize, height: usize) -> Vec<Text> {
    let ends = text.match_indices(". ").map(|(at, _)| at + 1).chain([text.len()]);
    let starts = ends.map(|end| prose(&text[..end]).wrap(width));
    let whole = starts.take_while(|rows| rows.len() <= height).last();
    whole.unwrap_or_else(|| cut(prose(text).wrap(width), width, height))
}

/// The description is read on arrival; after that it can make way.
fn has_arrived(scene: &Scene, emphasis: Emphasis<'_>) -> bool {
    emphasis.before.is_none_or(|old| old.scene.place != scene.place)
}

pub(super) fn least(scene: &Scene, emphasis: Emphasis<'_>, width: usize) -> usize {
    let description =
        if has_arrived(scene, emphasis) { prose(&scene.description).wrap(width).len() } else { 0 };
    (description + contents(scene, emphasis, width, Detail::RunOn).concat().len()).max(1)
}

pub(super) fn plain(scene: &Scene, emphasis: Emphasis<'_>, width: usize) -> usize {
    prose(&scene.description).wrap(width).len()
        + contents(scene, emphasis, width, Detail::NoExits).concat().len()
}

/// The rows for people, for things and for exits, less the groups that have none.
fn contents(scene: &Scene, emphasis: Emphasis<'_>, width: usize, detail: Detail) -> Vec<Vec<Text>> {
    let before = emphasis.before.map(|view| &view.scene).filter(|old| old.place == scene.place);
    let has_brief = |subject: &Subject| !subject.brief.is_empty() && detail < Detail::NamesOnly;
    let person = |person: &Subject| {
        let known = before.map(|old| &old.people[..]);
        let name = emphasis.name(person, &capitalised(&person.name), Role::Person, known);
        if has_brief(person) { name.then(format!(", {}", person.brief), Role::Text) } else { name }
    };
    let sentence = |start: &str, subjects: &[Subject], role, known: Option<&[Subject]>| {
        let named = |subject: &Subject| {
            let name = emphasis.name(subject, &subject.name, role, known);
            if has_brief(subject) {
                name.then(format!(" ({})", subject.brief), Role::Text)
            } else {
                name
            }
        };
        match subjects {
            [] => Text::default(),
            _ => Text::new(format!("{start} "), Role::Text)
                .join(listed(subjects.iter().map(named), emphasis.language))
                .then(".", Role::Text),
        }
    };
    let things = sentence(
        say!(emphasis.language, "screen-seen"),
        &scene.things,
        Role::Thing,
        before.map(|old| &old.things[..]),
    );
    let start = if scene.exits.len() == 1 {
        say!(emphasis.language, "screen-exit")
    } else {
        say!(emphasis.language, "screen-exits")
    };
    let exits = sentence(start, &scene.exits, Role::Exit, before.map(|old| &old.exits[..]));
    let people = scene.people.iter().map(person);
    let mut groups = if detail >= Detail::RunOn {
        let people = people.fold(Text::default(), |all, one| all.join(one).then(". ", Role::Text));
        vec![people.join(things).wrap(width)]
    } else {
        let people = people.flat_map(|one| one.hang(Text::new("• ", Role::Muted), width));
        vec![people.collect(), things.wrap(width)]
    };
    groups.extend((detail < Detail::NoExits).then(|| exits.wrap(width)));
    groups.retain(|rows| !rows.is_empty());
    groups
}
