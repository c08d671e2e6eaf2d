//! Places that the hero cannot get to, and diagram states that no character enters.

use crate::format::{Diagnostic, Layer, Problems, STORY, Sym};
use crate::game::{Diagram, Transition};
use crate::rules::{Instruction, NodeTest, Nodes, Pattern, RuleBook};
use crate::world::{NodeId, World};
use rustc_hash::FxHashMap;

pub(super) fn check_places(
    world: &World,
    hero: Option<NodeId>,
    rules: &RuleBook,
    has_story: bool,
    problems: &mut Problems,
) {
    let (reached, cause) = match hero {
        Some(hero) => {
            (reached_by(world, hero, rules), "no connection or production takes the hero to")
        }
        None => (entered(world), "no connection leads to"),
    };
    for &place in world.locations().iter().filter(|place| !reached[place.index()]) {
        if has_story && world[place].name == STORY {
            continue;
        }
        let Some(span) = world.source_span(place).filter(|_| !problems.has_enough_warnings())
        else {
            return;
        };
        let name = world[place].name;
        let destination = world.source_id(place).unwrap_or(name);
        let help = if span.is_compiled() {
            format!("add `ways {name}` to a place within reach")
        } else {
            format!(
                "connections are one-way; add `{{\"Destination\": \"{destination}\"}}` to a place within reach"
            )
        };
        problems.add(
            Diagnostic::warning("unreachable-place", span, format!("{cause} `{name}`")).help(help),
        );
    }
}

/// With no hero to start from: the first place, and those with a way in.
fn entered(world: &World) -> Vec<bool> {
    let mut entered: Vec<bool> = world.locations().iter().map(|place| place.index() == 0).collect();
    for &from in world.locations() {
        world.neighbours(from).iter().for_each(|&to| entered[to.index()] |= to != from);
    }
    entered
}

/// Generous: every connection can be walked, and every jump can be made.
fn reached_by(world: &World, hero: NodeId, rules: &RuleBook) -> Vec<bool> {
    let mut jumps = jumps(rules, world[hero].name);
    let mut reached = vec![false; world.locations().len()];
    let mut pending = vec![world.location_of(hero)];
    let mut tests_left = 5_000_000usize;
    while let Some(place) = pending.pop() {
        if std::mem::replace(&mut reached[place.index()], true) {
            continue;
        }
        pending.extend(world.neighbours(place));
        for from in [None, Some(world[place].name)] {
            for to in jumps.remove(&from).unwrap_or_default() {
                let places = to.name.map_or(world.locations(), |name| world.locations_named(name));
                let Some(left) = tests_left.checked_sub(places.len()) else {
                    return vec![true; reached.len()];
                };
                tests_left = left;
                pending.extend(
                    places
                        .iter()
                        .filter(|&&to_place| to.name.is_some() || to.accepts(&world[to_place])),
                );
            }
        }
    }
    reached
}

/// Where productions can take the hero along no connection, by the name of the place left, if any.
fn jumps(rules: &RuleBook, hero: Sym) -> FxHashMap<Option<Sym>, Vec<&NodeTest>> {
    let mut jumps: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for rule in rules.iter().filter(|rule| !rule.can_never_fire()) {
        let pattern = &rule.pattern;
        for instruction in &rule.instructions {
            let Instruction::Move { nodes, to, .. } = &instruction.value else { continue };
            let (from, to) = (pattern.location_of(nodes.root), pattern.location_of(to.owner));
            if from != to
                && !pattern.connections.contains(&(from, to))
                && may_carry(pattern, nodes, hero)
            {
                jumps.entry(pattern[from].test.name).or_default().push(&pattern[to].test);
            }
        }
    }
    jumps
}

fn may_carry(pattern: &Pattern, nodes: &Nodes, hero: Sym) -> bool {
    let is_moved = |slot| {
        std::iter::successors(Some(slot), |&slot| pattern[slot].parent)
            .any(|holder| holder == nodes.root)
    };
    let may_be_hero = |slot: usize| {
        pattern[slot].layer == Layer::Characters
            && pattern[slot].test.name.is_none_or(|name| name == hero)
    };
    match nodes.segments.is_empty() {
        true => pattern.slots().any(|slot| may_be_hero(slot) && is_moved(slot)),
        false => nodes.layer(pattern).is_none_or(|layer| layer == Layer::Characters),
    }
}

pub(super) fn check_states(diagram: &Diagram, problems: &mut Problems) {
    let mut reached = vec![false; diagram.states.len()];
    let mut pending = vec![diagram.start];
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut reached[state], true) {
            let transitions = &diagram.states[state].transitions;
            let tried = transitions
                .iter()
                .position(is_always_taken)
                .map_or(transitions.len(), |last| last + 1);
            let possible =
                transitions[..tried].iter().filter(|transition| transition.chance != Some(0.0));
            pending.extend(possible.filter_map(|transition| transition.then));
        }
    }
    for (state, _) in diagram.states.iter().zip(reached).filter(|(_, reached)| !reached) {
        let message =
            format!("no transition that can be taken leads to the state `{}`", state.name);
        let help = if state.span.is_compiled() {
            format!(
                "add `, then {}` to a line of a reachable state, ahead of any that is always taken",
                state.name
            )
        } else {
            format!(
                "add `then = \"{}\"` to a transition of a reachable state, ahead of any that is always enabled",
                state.name
            )
        };
        problems.add(Diagnostic::warning("unreachable-state", &state.span, message).help(help));
    }
}

fn is_always_taken(transition: &Transition) -> bool {
    !transition.has_errors
        && transition.guard.is_none()
        && transition.after == 0
        && transition.chance.is_none_or(|chance| chance >= 1.0)
        && transition.actions.is_empty()
        && transition.toward.is_none()
}
