//! Productions that nobody can start, or that are blocked wherever they apply.

use crate::format::{Diagnostic, Language, Problems, Sym};
use crate::game::Parts;
use crate::rules::{Embedding, Rule, RuleBook, RuleId};
use rustc_hash::FxHashSet;

/// A published game leaves its NPCs to the player, who here moves them only as a tester.
pub(super) fn check_actors(parts: &Parts, hero: Sym, problems: &mut Problems) {
    let states = parts.diagrams.iter().flat_map(|diagram| &diagram.states);
    let transitions = || states.clone().flat_map(|state| &state.transitions);
    let done: FxHashSet<RuleId> =
        transitions().flat_map(|it| &it.actions).map(|it| it.rule).collect();
    let only_shown =
        parts.manifest.productions("unavailable", &parts.rules, &mut Problems::default());
    let someone_walks = transitions().any(|it| it.toward.is_some() && it.actions.is_empty());
    for rule in parts.rules.iter().filter(|rule| !rule.can_never_fire() && !rule.uses.automatic) {
        let actors = || rule.pattern.actor_slots().map(|slot| rule.pattern[slot].test.name);
        let is_heros = rule.uses.hero && actors().any(|name| name.is_none_or(|it| it == hero));
        let is_walked = someone_walks && !rule.pattern.connections.is_empty();
        let span = &rule.source.title.span;
        // With no actor at all, `no-subject` has said it.
        let Some(actor) = actors().next() else { continue };
        if is_heros
            || is_walked
            || done.contains(&rule.id)
            || only_shown.contains(&rule.id)
            || span.is_compiled()
        {
            continue;
        }
        let whose = actor.map_or_else(|| "an NPC".to_owned(), |name| format!("`{name}`"));
        let message = format!("only {whose} can start this production, and no diagram does");
        let other =
            if rule.uses.hero { "make the hero a subject" } else { "list it under `rules`" };
        let title = Language::En.half_of(rule.title);
        let help = format!("add `do = \"{title}\"` to a transition of a diagram, or {other}");
        let problem = Diagnostic::warning("nobody-starts", span, message).help(help);
        problems.add(Diagnostic { production: Some(rule.title), ..problem });
    }
}

pub(super) fn check_blocking(rules: &RuleBook, problems: &mut Problems) {
    for child in rules.iter().filter(|rule| !rule.is_template && !rule.is_damaged()) {
        let Some(link) = &child.parent else { continue };
        let parent = &rules[link.rule];
        let level = child.source.override_level;
        let blocks_all = |embedding: &Embedding| match level {
            1 => has_whole_scope(parent, child, embedding),
            2 => asks_no_more(parent, child, embedding),
            _ => false,
        };
        // A child that adds only a connection is how the specification turns teleporting into walking.
        let adds_way = child.pattern.connections.len() > parent.pattern.connections.len();
        let span = &child.source.title.span;
        if parent.is_template || adds_way || span.is_compiled() || parent.id == child.id {
            continue;
        }
        if link.embeddings.iter().any(blocks_all) {
            let title = Language::En.half_of(parent.title);
            let message =
                format!("this production blocks `{title}` everywhere, so that never fires");
            let help = match level == 1
                && !link.embeddings.iter().any(|it| asks_no_more(parent, child, it))
            {
                true => "to block it only where this one applies, write `\"Override\": 2`",
                false => "narrow this one's pattern or add a precondition, or remove the parent",
            };
            let problem = Diagnostic::warning("always-blocked", span, message).help(help);
            problems.add(Diagnostic { production: Some(child.title), ..problem });
        }
    }
}

/// Only the names and values of the embedded nodes narrow what `Override` 1 blocks.
fn has_whole_scope(parent: &Rule, child: &Rule, embedding: &Embedding) -> bool {
    parent.pattern.nodes.iter().zip(embedding).all(|(own, &slot)| {
        let asked = &child.pattern[slot].test;
        let mut values = asked.attributes.iter().filter(|(_, value)| value.is_some());
        asked.name == own.test.name && values.all(|it| own.test.attributes.contains(it))
    })
}

fn asks_no_more(parent: &Rule, child: &Rule, embedding: &Embedding) -> bool {
    let mut pairs = parent.pattern.nodes.iter().zip(embedding);
    child.pattern.nodes.len() == embedding.len()
        && child.pattern.connection_tests.is_empty()
        && child.source.preconditions.iter().all(|it| parent.source.preconditions.contains(it))
        && pairs.all(|(own, &slot)| child.pattern[slot].test.is_implied_by(&own.test))
}
