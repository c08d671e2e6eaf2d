//! Hashes of what a world holds. They depend on names and values only, never on memory layout.

use super::{Node, NodeId, World};
use crate::format::mix;

impl Node {
    /// The name and the attributes, in any order.
    fn own_digest(&self) -> u64 {
        let attributes = self
            .attributes
            .iter()
            .map(|(key, value)| mix(key.digest().wrapping_add(value.digest().rotate_left(1))));
        attributes.fold(self.name.digest(), u64::wrapping_add)
    }
}

impl World {
    /// The whole world, sibling order included. The log format defines this; it must never change.
    pub fn checksum(&self) -> u64 {
        self.locations().iter().fold(0, |sum, &location| mix(sum ^ self.ordered_digest(location)))
    }

    /// A node with all it holds, sibling order included.
    pub fn ordered_digest(&self, node: NodeId) -> u64 {
        self[node].children.iter().fold(self[node].own_digest(), |digest, list| {
            list.iter().fold(mix(digest ^ list.len() as u64), |digest, &child| {
                mix(digest ^ self.ordered_digest(child))
            })
        })
    }

    /// A node with all it holds, ignoring sibling order: equal for twins.
    pub fn shape(&self, node: NodeId) -> u64 {
        self.salted_shape(node, &|_| 0)
    }

    /// As [`Self::shape`], with something from outside the world, such as an NPC's state, added to each node.
    pub fn salted_shape(&self, id: NodeId, salt: &impl Fn(NodeId) -> u64) -> u64 {
        let node = &self[id];
        let mut sum = node.own_digest().wrapping_add(node.layer as u64).wrapping_add(salt(id));
        for list in &node.children {
            for &child in list {
                sum = sum.wrapping_add(self.salted_shape(child, salt));
            }
        }
        mix(sum)
    }
}
