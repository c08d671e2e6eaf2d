//! Finding choices by their words.

use crate::format::Language;
use crate::narrate::folded;
use crate::narrate::{ChoiceKind, View};
use crate::ui::screen::text::width;
use std::collections::BTreeMap;

/// The labels that have every word of `filter`, the best first: the label typed in full, then those
/// in which the words are whole, then those in which they start words, then the rest.
pub fn matching<'l>(labels: impl Iterator<Item = &'l str>, filter: &str) -> Vec<usize> {
    let filter = folded(filter);
    let rank = |(index, label): (usize, &str)| {
        let label = folded(label);
        let words = || label.split(|letter: char| !letter.is_alphanumeric());
        let looseness = |typed: &str| match label.contains(typed) {
            true if words().any(|word| word == typed) => Some(0),
            true if words().any(|word| word.starts_with(typed)) => Some(1),
            found => found.then_some(2),
        };
        let looseness: usize = filter.split_whitespace().map(looseness).sum::<Option<usize>>()?;
        Some((label != filter, looseness, index))
    };
    let mut found: Vec<_> = labels.enumerate().filter_map(rank).collect();
    found.sort_unstable();
    found.into_iter().map(|(.., index)| index).collect()
}

/// The first words of the folded choices, as many as fit: "steal, sell, give". Those that concern
/// the scene come before those that go everywhere with the hero, and then the rarest first.
pub fn folded_verbs(view: &View, room: usize) -> String {
    let mut ranks: BTreeMap<String, (bool, usize)> = BTreeMap::new();
    for choice in view.choices.iter().filter(|choice| choice.kind == ChoiceKind::Folded) {
        let verb = choice.label.split_whitespace().next().unwrap_or_default().to_lowercase();
        // A Polish label has a colon after its verb.
        let verb = if view.language == Language::Pl { verb.replace(':', "") } else { verb };
        let (is_carried_along, count) = ranks.entry(verb).or_insert((true, 0));
        let mut present = view.scene.people.iter().chain(&view.scene.things);
        *is_carried_along &= !present.any(|subject| choice.concerns(subject));
        *count += 1;
    }
    let mut verbs: Vec<&str> = ranks.keys().map(String::as_str).collect();
    verbs.sort_by_key(|&verb| ranks[verb]);
    let lists = (1..=verbs.len()).map(|count| verbs[..count].join(", "));
    lists.take_while(|list| width(list) <= room).last().unwrap_or_default()
}
