//! Endings that an earlier one always takes the place of.

use crate::format::{Diagnostic, Item, Problems, Span};
use crate::game::Manifest;

/// More than any story has, and few enough to compare in pairs.
const MOST_ENDINGS: usize = 1_000;

struct Ending<'a> {
    name: &'a str,
    outcome: Option<String>,
    /// All must hold.
    conditions: Vec<String>,
    span: &'a Span,
}

impl<'a> Ending<'a> {
    fn read(item: &'a Item) -> Option<Ending<'a>> {
        let known = &mut Problems::default();
        let keys = ["text", "name", "outcome", "when", "title"];
        let fields = item.fields("an ending", &keys, known)?;
        let name = fields.get("name").or(fields.get("title")).or(fields.get("text"))?;
        Some(Ending {
            name: name.text(known).unwrap_or_default(),
            outcome: fields.text("outcome", known).map(|it| it.trim().to_lowercase()),
            conditions: fields.get("when").map_or_else(Vec::new, |when| {
                conjuncts(when.text(known).unwrap_or(when.span.text()))
            }),
            span: &name.span,
        })
    }

    fn hides(&self, later: &Ending<'_>) -> bool {
        (self.outcome.is_none() || self.outcome == later.outcome)
            && self.conditions.iter().all(|condition| later.conditions.contains(condition))
    }
}

/// A guard with an `or`, or with brackets round an `and`, is kept whole.
fn conjuncts(guard: &str) -> Vec<String> {
    let tidy = |part: &str| part.replace('\'', "\"").split_whitespace().collect::<String>();
    let is_balanced = |part: &str| part.matches('(').count() == part.matches(')').count();
    match !guard.contains(" or ") && guard.split(" and ").all(is_balanced) {
        true => guard.split(" and ").map(tidy).collect(),
        false => vec![tidy(guard)],
    }
}

pub(super) fn check(manifest: &Manifest, problems: &mut Problems) {
    let items = manifest.values("ending").flat_map(Item::list).take(MOST_ENDINGS);
    let endings: Vec<Ending<'_>> = items.filter_map(Ending::read).collect();
    for (index, ending) in endings.iter().enumerate() {
        let Some(first) = endings[..index].iter().find(|first| first.hides(ending)) else {
            continue;
        };
        let message = format!(
            "the ending `{}` is never told: `{}` comes first, and fits whenever this one does",
            ending.name, first.name
        );
        let help = match ending.hides(first) {
            true => format!("give `{}` a `when` that tells the two apart", first.name),
            false => format!("move this one above `{}`", first.name),
        };
        problems.add(Diagnostic::warning("hidden-ending", ending.span, message).help(help));
    }
}
