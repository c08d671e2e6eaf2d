//! Endings that an earlier one always takes the place of.

use crate::format::{Diagnostic, Problems};
use crate::game::Manifest;
use crate::search::Ending;

/// More than any story has, and few enough to compare in pairs.
const MOST_ENDINGS: usize = 1_000;

fn hides(first: &(Ending, Vec<String>), later: &(Ending, Vec<String>)) -> bool {
    (first.0.outcome.is_none() || first.0.outcome == later.0.outcome)
        && first.1.iter().all(|condition| later.1.contains(condition))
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
    let with_conditions = |ending: Ending| {
        let conditions = ending.guard.as_ref().map(|guard| conjuncts(&guard.0.source.value));
        (ending, conditions.unwrap_or_default())
    };
    let endings = Ending::all(manifest).into_iter().take(MOST_ENDINGS);
    let endings = Vec::from_iter(endings.map(with_conditions));
    for (index, later) in endings.iter().enumerate() {
        let Some(first) = endings[..index].iter().find(|first| hides(first, later)) else {
            continue;
        };
        let (name, other) = (&later.0.name, &first.0.name);
        let message = format!(
            "the ending `{name}` is never told: `{other}` comes first, and fits whenever this one does"
        );
        let help = match hides(later, first) {
            true => format!("give `{other}` a `when` that tells the two apart"),
            false => format!("move this one above `{other}`"),
        };
        problems.add(Diagnostic::warning("hidden-ending", &later.0.span, message).help(help));
    }
}
