//! A `WorldAfter` in our own terms, and the addresses that it gives to our nodes.

use super::document::{Address, RecordedNode};
use crate::format::{Layer, Sym, Value, limits, mix};
use crate::world::{IS_WINNER, NodeId, World};
use rustc_hash::FxHashMap;
use serde_json::Value as Json;
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

/// Its nodes are in world order, so a holder comes before what it holds.
#[derive(Default)]
pub struct Snapshot {
    pub nodes: Vec<LoggedNode>,
    pub locations: Vec<usize>,
}

pub struct LoggedNode {
    pub address: Option<Address>,
    pub name: Sym,
    pub layer: Layer,
    pub attributes: Vec<(Sym, Value)>,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    pub exits: Vec<Address>,
    pub shape: u64,
}

/// As a file's name, key or title would be read.
pub fn word(text: &str) -> Sym {
    Sym::new(&text.trim().nfc().collect::<String>())
}

/// Equal for twins, given the sum of the shapes that a node holds. `winning` is not recorded, so it does not count.
pub fn shape(name: Sym, layer: Layer, attributes: &[(Sym, Value)], held: u64) -> u64 {
    let counted = attributes.iter().filter(|(key, _)| *key != IS_WINNER);
    let digests = counted.map(|(key, value)| mix(key.digest() ^ value.digest().rotate_left(1)));
    mix(digests.fold(mix(name.digest() ^ layer as u64), u64::wrapping_add).wrapping_add(mix(held)))
}

impl Snapshot {
    pub fn new(locations: Vec<RecordedNode>) -> Result<Snapshot, String> {
        let mut snapshot = Snapshot::default();
        for location in locations {
            let index = snapshot.add(location, Layer::Locations, None)?;
            snapshot.locations.push(index);
        }
        Ok(snapshot)
    }

    fn add(
        &mut self,
        recorded: RecordedNode,
        layer: Layer,
        parent: Option<usize>,
    ) -> Result<usize, String> {
        let RecordedNode { id, name, attributes, characters, items, narration, connections } =
            recorded;
        let attributes = attributes.iter().flatten();
        let attributes: Vec<_> =
            attributes.filter_map(|(key, it)| Some((word(key), value(it)?))).collect();
        if attributes.len() > limits::ATTRIBUTES {
            return Err(format!("has a node past the limit of {} attributes", limits::ATTRIBUTES));
        }
        let (index, name) = (self.nodes.len(), word(&name));
        let exits = connections.into_iter().flatten().map(|exit| exit.destination).collect();
        let children = Vec::new();
        self.nodes.push(LoggedNode {
            address: id,
            name,
            layer,
            attributes,
            parent,
            children,
            exits,
            shape: 0,
        });
        let mut held = 0u64;
        for (layer, list) in Layer::HELD.into_iter().zip([characters, items, narration]) {
            for child in list.into_iter().flatten() {
                let child = self.add(child, layer, Some(index))?;
                held = held.wrapping_add(self.nodes[child].shape);
                self.nodes[index].children.push(child);
            }
        }
        self.nodes[index].shape = shape(name, layer, &self.nodes[index].attributes, held);
        Ok(index)
    }
}

fn value(recorded: &Json) -> Option<Value> {
    match recorded {
        Json::Null => None,
        Json::Bool(truth) => Some(Value::Bool(*truth)),
        Json::Number(number) => number.as_f64().and_then(Value::number),
        Json::String(text) => Some(Value::Text(Sym::new(&text.nfc().collect::<String>()))),
        other => Some(Value::Text(Sym::new(&other.to_string()))),
    }
}

/// Several nodes may have one address: asked to move a twin, the reference implementation takes the first
/// equal one out of the list, and so leaves the twin in two places.
#[derive(Default)]
pub struct Addresses {
    nodes: HashMap<Address, Vec<NodeId>>,
    of_node: FxHashMap<NodeId, Address>,
    /// They come from `WorldSource`, whose ids may be stale.
    are_doubtful: bool,
}

impl Addresses {
    pub fn of_source(world: &World) -> Addresses {
        let entry = |node| Some((Address(world.source_id(node)?.text()), node));
        Addresses { are_doubtful: true, ..Addresses::new(world.all_nodes().filter_map(entry)) }
    }

    /// `ours` has our node for each of the snapshot's.
    pub fn of_snapshot(snapshot: &Snapshot, ours: &[Option<NodeId>]) -> Addresses {
        let pairs = snapshot.nodes.iter().zip(ours);
        Addresses::new(pairs.filter_map(|(logged, &node)| logged.address.clone().zip(node)))
    }

    fn new(pairs: impl Iterator<Item = (Address, NodeId)>) -> Addresses {
        let mut addresses = Addresses::default();
        for (address, node) in pairs {
            addresses.nodes.entry(address.clone()).or_default().push(node);
            addresses.of_node.insert(node, address);
        }
        addresses
    }

    pub fn nodes(&self, address: &Address) -> &[NodeId] {
        self.nodes.get(address).map_or(&[], Vec::as_slice)
    }

    pub fn of(&self, node: NodeId) -> Option<&Address> {
        self.of_node.get(&node)
    }

    /// Whether the log may know the node by an address that we have not seen.
    pub fn is_open(&self, node: NodeId) -> bool {
        self.are_doubtful || self.of(node).is_none()
    }
}
