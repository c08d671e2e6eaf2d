//! Which of our nodes each logged one is. What a node is counts for more than its address.

use super::document::Address;
use super::snapshot::{Addresses, Snapshot, shape};
use crate::format::{Layer, Sym};
use crate::world::{NodeId, World};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::HashMap;

/// What two nodes must share to be paired.
#[derive(Clone, Copy, PartialEq)]
enum Likeness {
    AddressAndShape,
    Shape,
    AddressAndName,
    Address,
    Name,
}

type Key<'a> = (Layer, Option<&'a Address>, u64);

impl Likeness {
    fn key(
        self,
        layer: Layer,
        address: Option<&Address>,
        name: Sym,
        shape: u64,
    ) -> Option<Key<'_>> {
        Some(match self {
            Likeness::AddressAndShape => (layer, Some(address?), shape),
            Likeness::Shape => (layer, None, shape),
            Likeness::AddressAndName => (layer, Some(address?), name.digest()),
            Likeness::Address => (layer, Some(address?), 0),
            Likeness::Name => (layer, None, name.digest()),
        })
    }
}

/// By logged node, ours; `None` for one that we lack. Worlds that are equal but for order pair list by list.
pub fn pair(
    world: &World,
    hero: NodeId,
    addresses: &Addresses,
    logged: &Snapshot,
) -> Vec<Option<NodeId>> {
    let mut pairing = Pairing {
        world,
        addresses,
        logged,
        shapes: FxHashMap::default(),
        paired: vec![None; logged.nodes.len()],
        taken: FxHashSet::default(),
    };
    world.locations().iter().for_each(|&location| _ = pairing.measure(location));
    for likeness in [Likeness::AddressAndName, Likeness::Address, Likeness::Name] {
        pairing.pair_by(likeness, world.locations(), &logged.locations);
    }
    let mut is_in_world = vec![false; logged.nodes.len()];
    for (index, holder) in logged.nodes.iter().enumerate() {
        // Nothing can be moved into a location that we lack.
        is_in_world[index] =
            holder.parent.map_or(pairing.paired[index].is_some(), |up| is_in_world[up]);
        if is_in_world[index] && !holder.children.is_empty() {
            pairing.pair_children(index, hero);
        }
    }
    pairing.paired
}

struct Pairing<'a> {
    world: &'a World,
    addresses: &'a Addresses,
    logged: &'a Snapshot,
    /// Of every node that exists.
    shapes: FxHashMap<NodeId, u64>,
    paired: Vec<Option<NodeId>>,
    taken: FxHashSet<NodeId>,
}

impl Pairing<'_> {
    fn measure(&mut self, id: NodeId) -> u64 {
        let node = &self.world[id];
        let held = node.all_children().map(|child| self.measure(child)).fold(0, u64::wrapping_add);
        let own = shape(node.name, node.layer, node.attributes(), held);
        self.shapes.insert(id, own);
        own
    }

    fn pair_children(&mut self, holder: usize, hero: NodeId) {
        const MOST_ALIASES: usize = 16;
        let (world, logged) = (self.world, self.logged);
        let ours = self.paired[holder].into_iter().flat_map(|node| world[node].all_children());
        let (ours, theirs): (Vec<NodeId>, _) = (ours.collect(), &logged.nodes[holder].children);
        for likeness in [Likeness::AddressAndShape, Likeness::Shape, Likeness::AddressAndName] {
            self.pair_by(likeness, &ours, theirs);
        }
        // What the log has here may be elsewhere in our world.
        let unpaired = theirs.iter().filter(|&&index| self.paired[index].is_none());
        let addresses = unpaired.filter_map(|&index| logged.nodes[index].address.as_ref());
        let elsewhere = addresses.flat_map(|it| self.addresses.nodes(it).iter().take(MOST_ALIASES));
        self.pair_by(Likeness::AddressAndName, &elsewhere.copied().collect::<Vec<_>>(), theirs);
        self.pair_by(Likeness::Name, &ours, theirs);
        self.pair_by(Likeness::Name, &[hero], theirs);
    }

    fn pair_by(&mut self, likeness: Likeness, ours: &[NodeId], theirs: &[usize]) {
        if theirs.iter().all(|&index| self.paired[index].is_some()) {
            return;
        }
        let mut waiting: HashMap<Key<'_>, Vec<NodeId>> = HashMap::new();
        for &id in ours.iter().rev() {
            let (node, address) = (&self.world[id], self.addresses.of(id));
            let key = self
                .shapes
                .get(&id)
                .and_then(|&shape| likeness.key(node.layer, address, node.name, shape));
            key.into_iter().for_each(|key| waiting.entry(key).or_default().push(id));
        }
        for &index in theirs {
            let node = &self.logged.nodes[index];
            let key = likeness.key(node.layer, node.address.as_ref(), node.name, node.shape);
            if let (None, Some(alike)) =
                (self.paired[index], key.and_then(|key| waiting.get_mut(&key)))
            {
                self.paired[index] =
                    std::iter::from_fn(|| alike.pop()).find(|&id| self.taken.insert(id));
            }
        }
    }
}
