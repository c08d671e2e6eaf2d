//! What a lost game was lost to.

use crate::format::{Layer, Sym, Value};
use crate::game::{Agent, Event, Game, State, Turn};
use crate::rules::{Instruction, Rule, RuleId, Target};

/// A move, and the name of the NPC who made it.
pub type Cause = (RuleId, Option<Sym>);

pub enum Loss {
    Death(Cause),
    Timeout,
}

/// The last move, automatic ones aside, unless that was a clock's. Then it is what
/// harmed the hero, if anything did.
pub fn cause_of_loss(game: &Game, state: &State, last: &Turn) -> Option<Loss> {
    let deed = last.events.iter().rposition(|event| event.by != Agent::Automatic);
    let events = &last.events[deed.or(last.events.len().checked_sub(1))?..];
    let blamed = |event: &Event| {
        let by = if let Agent::Npc(npc) = event.by { Some(state.world[npc].name) } else { None };
        Loss::Death((event.action.rule, by))
    };
    Some(match is_clockwork(game, &events[0]) {
        true => events.iter().find(|event| harms(game, state, event)).map_or(Loss::Timeout, blamed),
        false => blamed(&events[0]),
    })
}

/// A clock goes on wherever the hero is. In a pack it takes a second production for when they are beside it.
fn is_clockwork(game: &Game, event: &Event) -> bool {
    let rule = &game.rules[event.action.rule];
    let hero = event.action.nodes.iter().position(|&node| node == game.hero);
    let is_far = |rule: &Rule, slot| rule.pattern.location_of(slot) != rule.pattern.anchor;
    let is_set_from_afar = |key: Sym| {
        let mut others = game.rules.iter().filter(|it| it.uses.npcs);
        others.any(|other| targets(other).any(|it| it.key == key && is_far(other, it.node)))
    };
    matches!(event.by, Agent::Npc(_))
        && targets(rule).count() == rule.instructions.len()
        && hero.is_none_or(|hero| {
            is_far(rule, hero) || targets(rule).all(|it| is_set_from_afar(it.key))
        })
}

fn targets(rule: &Rule) -> impl Iterator<Item = Target> {
    rule.instructions.iter().filter_map(|instruction| match instruction.value {
        Instruction::Assign { target, .. } => Some(target),
        _ => None,
    })
}

/// Health is told from a countdown by this: other characters have it too.
fn harms(game: &Game, state: &State, event: &Event) -> bool {
    let world = &state.world;
    let is_shared = |key: Sym| {
        let mut others =
            world.all_nodes().filter(|&it| it != game.hero && world[it].layer == Layer::Characters);
        others.any(|other| world[other].attribute(key).is_some())
    };
    targets(&game.rules[event.action.rule]).any(|Target { node, key }| {
        event.action.nodes[node] == game.hero
            && matches!(world[game.hero].attribute(key), Some(Value::Number(_)))
            && is_shared(key)
    })
}
