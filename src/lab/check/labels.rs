//! Two outcomes behind one label. A choice runs its first variant, so the other is out of a player's reach.
//!
//! Most pairs with one label are kept apart by facts of the story that no analysis of two productions can
//! see. So a pair is reported only with evidence: from their text alone, or from a game in which it happened.

mod overlap;
mod witness;

use crate::format::{Diagnostic, Language, Problems};
use crate::game::Game;
use crate::lab::why::is_from_library;
use crate::narrate::Narrator;
use crate::rules::RuleId;
use std::collections::BTreeMap;
use std::sync::Arc;

/// The evidence, by the production that runs and the one that it hides.
type Clashes = BTreeMap<(RuleId, RuleId), String>;

pub(super) fn check(game: &Arc<Game>, narrator: &Narrator, problems: &mut Problems) {
    let mut clashes = overlap::find(&game.rules, narrator);
    clashes.extend(witness::find(game, narrator));
    for ((first, hidden), evidence) in clashes {
        let (rule, other) = (&game.rules[hidden], Language::En.half_of(game.rules[first].title));
        // Twins on the floor and in a box share a label by the library's own design.
        if is_from_library(&rule.source.title.span) {
            continue;
        }
        // Nor can an author help how we word a game that has no text.
        if !narrator.has_own_label(hidden) {
            continue;
        }
        let (what, help) = if first == hidden {
            (
                "two variants of this production with different outcomes share a label".to_owned(),
                "name the role that differs in the label, or narrow the pattern",
            )
        } else {
            (
                format!("this production hides behind the label of `{other}`, which runs instead"),
                "make their preconditions exclusive, make one the other's child with `Override` 2, or reword a label",
            )
        };
        let message = format!("{what}: {evidence}");
        let problem =
            Diagnostic::warning("shared-label", &rule.source.title.span, message).help(help);
        problems.add(Diagnostic { production: Some(rule.title), ..problem });
    }
}
