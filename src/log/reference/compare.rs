//! Comparing our world with a recorded one, which also tells which node has which address.

use super::document::{Address, RecordedNode};
use crate::format::{Layer, Value};
use crate::world::{IS_WINNER, NodeId, World};
use serde_json::Value as Json;
use std::collections::{BTreeSet, HashMap, VecDeque};

pub struct Addresses(HashMap<Address, NodeId>);

impl Addresses {
    pub fn new(world: &World) -> Addresses {
        let entry = |node| Some((Address(world.source_id(node)?.to_string()), node));
        Addresses(world.all_nodes().filter_map(entry).collect())
    }

    pub fn node(&self, address: &Address) -> Option<NodeId> {
        self.0.get(address).copied()
    }

    /// Gives the first difference. If there is none it learns the addresses anew: a created node's
    /// first shows here, and may be one that a deleted node had.
    pub fn compare(&mut self, world: &World, locations: &[RecordedNode]) -> Result<(), String> {
        let mut comparison = Comparison { world, known: self, seen: Vec::new() };
        comparison.lists("the world", world.locations(), locations)?;
        let seen = comparison.seen;
        self.0.extend(seen);
        Ok(())
    }
}

struct Comparison<'a> {
    world: &'a World,
    known: &'a Addresses,
    seen: Vec<(Address, NodeId)>,
}

impl Comparison<'_> {
    /// Pairs nodes by address, and the rest by name, in order. Their own order is not compared.
    fn lists(
        &mut self,
        owner: &str,
        ours: &[NodeId],
        theirs: &[RecordedNode],
    ) -> Result<(), String> {
        let world = self.world;
        let mut unpaired: BTreeSet<NodeId> = ours.iter().copied().collect();
        let mut by_address = |recorded: &RecordedNode| {
            let node = self.known.node(recorded.id.as_ref()?)?;
            let fits = unpaired.contains(&node) && world[node].name == recorded.name.trim();
            fits.then(|| unpaired.take(&node))?
        };
        let paired: Vec<Option<NodeId>> = theirs.iter().map(&mut by_address).collect();
        let mut by_name: HashMap<smol_str::SmolStr, VecDeque<NodeId>> = HashMap::new();
        for &node in ours.iter().filter(|node| unpaired.contains(node)) {
            by_name.entry(world[node].name.text()).or_default().push_back(node);
        }
        for (recorded, node) in theirs.iter().zip(paired) {
            let name = recorded.name.trim();
            let node = node.or_else(|| by_name.get_mut(name)?.pop_front());
            let node = node.ok_or_else(|| format!("only the log has `{name}` in {owner}"))?;
            unpaired.remove(&node);
            self.nodes(node, recorded)?;
        }
        match unpaired.first() {
            Some(&node) => Err(format!("the log lacks `{}` in {owner}", world[node].name)),
            None => Ok(()),
        }
    }

    fn nodes(&mut self, node: NodeId, recorded: &RecordedNode) -> Result<(), String> {
        let ours = &self.world[node];
        let owner = format!("`{}`", ours.name);
        self.seen.extend(recorded.id.clone().map(|address| (address, node)));
        attributes(&owner, ours.attributes(), recorded)?;
        let exits = recorded.connections.iter().flatten();
        let exits: BTreeSet<_> = exits.map(|exit| self.known.node(&exit.destination)).collect();
        if !exits.into_iter().eq(self.world.neighbours(node).iter().copied().map(Some)) {
            return Err(format!("{owner} has other connections in the log"));
        }
        let mut layers = Layer::HELD.into_iter();
        layers.try_for_each(|layer| {
            self.lists(&owner, ours.children(layer), recorded.children(layer))
        })
    }
}

fn attributes(
    owner: &str,
    ours: &[(crate::format::Sym, Value)],
    recorded: &RecordedNode,
) -> Result<(), String> {
    let theirs = recorded.attributes.as_ref();
    for &(key, value) in ours {
        match theirs.and_then(|theirs| theirs.get(key.text().as_str())) {
            Some(recorded) if is_same(value, recorded) => {}
            Some(recorded) => {
                return Err(format!("`{key}` of {owner} is {value}, but the log has {recorded}"));
            }
            // `winning` is not recorded.
            None if key == IS_WINNER => {}
            None => return Err(format!("`{key}` of {owner} is {value}, but the log has none")),
        }
    }
    let is_extra = |(key, value): &(&String, &Json)| {
        !value.is_null() && !ours.iter().any(|(known, _)| *known == key.as_str())
    };
    match theirs.into_iter().flatten().find(is_extra) {
        Some((key, value)) => Err(format!("{owner} has no `{key}`, but the log has {value}")),
        None => Ok(()),
    }
}

fn is_same(ours: Value, theirs: &Json) -> bool {
    match ours {
        Value::Bool(truth) => theirs.as_bool() == Some(truth),
        Value::Number(number) => theirs.as_f64() == Some(number),
        Value::Text(text) => theirs.as_str() == Some(&text.text()),
    }
}
