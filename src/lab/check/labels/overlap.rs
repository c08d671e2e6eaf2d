//! Pairs with one label where, from their text alone, one can apply wherever the other does.

use super::Clashes;
use crate::format::{Sym, Value, limits};
use crate::narrate::Narrator;
use crate::rules::expression::Expression;
use crate::rules::{Condition, Embedding, Reading, Rule, RuleBook, Slot};
use std::collections::{BTreeMap, BTreeSet};

/// A production, with the slots that its label mentions.
type Labelled<'a> = (&'a Rule, Vec<Slot>);
/// An attribute of a node, by the slots of the more special production.
type Variable = (Slot, Sym);

pub(super) fn find(rules: &RuleBook, narrator: &Narrator) -> Clashes {
    let mut by_label: BTreeMap<String, Vec<Labelled<'_>>> = BTreeMap::new();
    for rule in rules.iter().filter(|rule| rule.uses.hero && !rule.can_never_fire()) {
        if let Some((wording, slots)) = narrator.fixed_label(rule.id) {
            by_label.entry(wording).or_default().push((rule, slots));
        }
    }
    let overriding = rules.iter().filter(|rule| rule.source.override_level > 0);
    let overridden: BTreeSet<_> =
        overriding.filter_map(|rule| Some(rule.parent.as_ref()?.rule)).collect();
    let (mut clashes, mut steps) = (Clashes::new(), limits::EMBEDDING_STEPS);
    for group in by_label.values() {
        // What a child blocks depends on the world, so that is left to play.
        for general in group.iter().filter(|(rule, _)| !overridden.contains(&rule.id)) {
            for special in group.iter().filter(|(rule, _)| rule.id != general.0.id) {
                if steps == 0 {
                    return clashes;
                }
                if let Some(evidence) = overlap(general, special, &mut steps) {
                    let (a, b) = (general.0.id, special.0.id);
                    clashes.entry((a.min(b), a.max(b))).or_insert(evidence);
                }
            }
        }
    }
    clashes
}

fn overlap(general: &Labelled<'_>, special: &Labelled<'_>, steps: &mut usize) -> Option<String> {
    let ((general, named), (special, also_named)) = (general, special);
    *steps = steps.saturating_sub(20 + general.instructions.len());
    if general.source.instructions == special.source.instructions {
        return None;
    }
    let is_same_choice = |embedding: &&Embedding| {
        let is_actor = |slot| special.pattern.actor_slots().any(|actor| actor == embedding[slot]);
        named.iter().map(|&slot| embedding[slot]).eq(also_named.iter().copied())
            && (!general.pattern.has_subjects() || general.pattern.actor_slots().any(is_actor))
    };
    let embeddings = general.embeddings_in(special, steps);
    embeddings.iter().filter(is_same_choice).find_map(|embedding| {
        let pair = Pair { general, special, embedding };
        pair.counts_agree().then(|| pair.common_values(steps))?
    })
}

struct Pair<'a> {
    general: &'a Rule,
    special: &'a Rule,
    embedding: &'a Embedding,
}

impl Pair<'_> {
    /// Whether the special one counts all that the general one does, with bounds that meet.
    fn counts_agree(&self) -> bool {
        self.general.conditions.iter().all(|condition| {
            let Condition::Count { nodes, min, max } = condition else { return true };
            let mut bounds = self
                .special
                .conditions
                .iter()
                .filter_map(|other| match other {
                    Condition::Count { nodes: same, min, max }
                        if same.value.root == self.embedding[nodes.value.root]
                            && same.value.segments == nodes.value.segments =>
                    {
                        Some((min, max))
                    }
                    _ => None,
                })
                .peekable();
            bounds.peek().is_some() && bounds.all(|(least, most)| min.max(least) <= max.min(most))
        })
    }

    /// Tries the numbers around those that the conditions mention, for values under which all hold.
    fn common_values(&self, steps: &mut usize) -> Option<String> {
        let same: Embedding = self.special.pattern.slots().collect();
        let tests: Vec<(&Expression<Reading>, &Embedding)> = (expressions(self.special)
            .map(|test| (test, &same)))
        .chain(expressions(self.general).map(|test| (test, self.embedding)))
        .collect();
        let fixed = |(slot, key): Variable| {
            let attributes = &self.special.pattern[slot].test.attributes;
            attributes.iter().find(|(known, _)| *known == key).and_then(|&(_, value)| value)
        };
        let read_by = |rule, slots| -> BTreeSet<Variable> {
            let readings = expressions(rule).flat_map(Expression::readings);
            readings
                .filter_map(|reading| variable(reading, slots))
                .filter(|&read| fixed(read).is_none())
                .collect()
        };
        let free = read_by(self.special, &same);
        // Conditions on different attributes may be kept apart by the story.
        if !read_by(self.general, self.embedding).is_subset(&free) {
            return None;
        }
        let (free, samples) = (Vec::from_iter(free), samples(tests.iter().map(|(test, _)| *test)));
        let cost: usize = tests.iter().map(|(test, _)| test.cost()).sum();
        let value = |attempt: usize, index: usize| {
            samples[attempt / samples.len().pow(index as u32) % samples.len()]
        };
        for attempt in 0..samples.len().checked_pow(free.len() as u32)? {
            *steps = steps.saturating_sub(cost);
            let holds = |&(test, slots): &(&Expression<Reading>, &Embedding)| {
                let read = |reading: &Reading| {
                    let read = variable(reading, slots)?;
                    fixed(read).or_else(|| Some(value(attempt, free.binary_search(&read).ok()?)))
                };
                test.evaluate(read).is_ok_and(Value::is_truthy)
            };
            if *steps == 0 {
                return None;
            } else if tests.iter().all(holds) {
                let shown = free.iter().enumerate().map(|(index, &(slot, key))| {
                    format!(
                        "`{}.{key}` is {}",
                        self.special.pattern[slot].label,
                        value(attempt, index)
                    )
                });
                return Some(match shown.collect::<Vec<_>>().join(" and ").as_str() {
                    "" => "one applies whenever the other does".to_owned(),
                    values => format!("both apply when {values}"),
                });
            }
        }
        None
    }
}

fn expressions(rule: &Rule) -> impl Iterator<Item = &Expression<Reading>> {
    rule.conditions.iter().filter_map(|condition| match condition {
        Condition::Holds(expression) => Some(expression),
        Condition::Count { .. } => None,
    })
}

fn variable(reading: &Reading, slots: &Embedding) -> Option<Variable> {
    match reading {
        Reading::Attribute(target) => Some((slots[target.node], target.key)),
        Reading::Random(_) => None,
    }
}

/// Whole numbers only: `HP <= 5` and `HP >= 6` are meant to be exclusive.
fn samples<'a>(tests: impl Iterator<Item = &'a Expression<Reading>>) -> Vec<Value> {
    let digits =
        tests.flat_map(|test| test.source.value.split(|c: char| !c.is_alphanumeric() && c != '_'));
    let mentioned = digits.filter_map(|word| word.parse::<u32>().ok()).chain([1]);
    let around: BTreeSet<u32> =
        mentioned.flat_map(|n| [n.saturating_sub(1), n, n.saturating_add(1)]).collect();
    around.into_iter().map(|number| Value::Number(f64::from(number))).collect()
}
