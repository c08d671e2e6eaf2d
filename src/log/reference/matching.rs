//! From a logged move to the nodes and the mover that it may mean.

use super::document::{Pair, RecordedMove};
use super::snapshot::{Addresses, word};
use crate::format::Layer;
use crate::game::{Agent, Game};
use crate::rules::{Rule, Slot};
use crate::world::{NodeId, World};

const MOST_READINGS: usize = 16;

/// The node lists, in pattern order, that fit the logged pairs. There are several if an address is several nodes'.
pub fn readings(
    world: &World,
    addresses: &Addresses,
    rule: &Rule,
    mut unused: Vec<Pair>,
) -> Result<Vec<Vec<NodeId>>, String> {
    let pattern = &rule.pattern;
    if unused.len() != pattern.nodes.len() {
        return Err(format!("has {} nodes matched, not {}", unused.len(), pattern.nodes.len()));
    }
    let mut readings = vec![Vec::new()];
    for slot in pattern.slots() {
        let label = pattern[slot].label;
        let named = unused.iter().position(|pair| pair.role.as_deref().map(word) == Some(label));
        let pair = unused.remove(named.unwrap_or(0));
        let extended = readings.iter().flat_map(|chosen: &Vec<NodeId>| {
            let nodes = candidates(world, addresses, rule, slot, &pair, chosen).into_iter();
            nodes.map(|node| [chosen.as_slice(), &[node]].concat())
        });
        readings = extended.take(MOST_READINGS).collect();
        if readings.is_empty() {
            let ours = addresses.nodes(&pair.address).first().map(|&node| world[node].name);
            return Err(match (ours, pair.name.as_deref().map(word)) {
                (None, _) => format!("matches `{label}` to an unknown node id"),
                (Some(ours), Some(theirs)) if ours != theirs => {
                    format!("matches `{label}` to `{theirs}`, but that id is `{ours}`")
                }
                _ => "does not apply to the recorded nodes".to_owned(),
            });
        }
    }
    Ok(readings)
}

/// By address; failing that, by name among the nodes whose address is not known.
fn candidates(
    world: &World,
    addresses: &Addresses,
    rule: &Rule,
    slot: Slot,
    pair: &Pair,
    chosen: &[NodeId],
) -> Vec<NodeId> {
    let (role, name) = (&rule.pattern[slot], pair.name.as_deref().map(word));
    let list =
        role.parent.map_or(world.locations(), |holder| world[chosen[holder]].children(role.layer));
    let fitting = || {
        let free = list.iter().copied().filter(|node| !chosen.contains(node));
        free.filter(|&node| name.is_none_or(|name| name == world[node].name))
    };
    let addressed: Vec<NodeId> =
        fitting().filter(|&node| addresses.of(node) == Some(&pair.address)).collect();
    if addressed.is_empty() && name.is_some() {
        return fitting().filter(|&node| addresses.is_open(node)).collect();
    }
    addressed
}

/// The log gives the mover's name only. A tester may have moved anyone.
pub fn agent(
    game: &Game,
    world: &World,
    rule: &Rule,
    nodes: &[NodeId],
    made: &RecordedMove,
) -> Result<Agent, String> {
    if made.is_automatic() {
        return Ok(Agent::Automatic);
    }
    let candidates = match rule.pattern.has_subjects() {
        true => rule.pattern.actor_slots().map(|slot| nodes[slot]).collect(),
        false => world[nodes[rule.pattern.anchor]].children(Layer::Characters).to_vec(),
    };
    let mover = word(&made.object);
    let named = candidates.into_iter().filter(|&node| world[node].name == mover);
    match named.min_by_key(|&node| node != game.hero) {
        Some(hero) if hero == game.hero => Ok(Agent::Hero),
        Some(npc) => Ok(Agent::Npc(npc)),
        None => Err(format!("cannot have been made by `{}`", made.object)),
    }
}
