//! Small Bloom filters, which let most rules be dismissed without a search.

use super::{NodeId, World};
use crate::format::{Layer, Sym, Value};

/// Bits for a node's name, its attribute keys, and which of them are `true`.
/// A world node has at least the bits of every pattern node that matches it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features(u64);

const ONE_NODE: u64 = 1;
const TWO_NODES: u64 = 2;

impl Features {
    pub fn of(
        name: Option<Sym>,
        attributes: impl IntoIterator<Item = (Sym, Option<Value>)>,
    ) -> Self {
        let bit = |hash: u64| 4u64 << (((hash & 0xffff) * 62) >> 16);
        let named = name.map_or(0, |name| bit(name.digest()) | bit(name.digest() >> 32));
        Features(attributes.into_iter().fold(ONE_NODE | named, |bits, (key, value)| {
            bits | bit(key.digest())
                | if value == Some(Value::TRUE) { bit(key.digest() >> 16) } else { 0 }
        }))
    }

    pub fn covers(self, needed: Features) -> bool {
        needed.0 & !self.0 == 0
    }
}

/// The features of a whole sheaf, kept apart by layer and by whether the location holds the node directly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Signature([u64; 6]);

impl Signature {
    #[inline]
    pub fn add(&mut self, layer: Layer, is_direct: bool, features: Features) {
        let word = &mut self.0[match (layer, is_direct) {
            (Layer::Locations, _) => 0,
            (Layer::Characters, true) => 1,
            (Layer::Items, true) => 2,
            (Layer::Characters, false) => 3,
            (Layer::Items, false) => 4,
            (Layer::Narration, _) => 5,
        }];
        *word |= features.0 | ((*word & ONE_NODE) * TWO_NODES);
    }

    #[inline]
    pub fn covers(&self, needed: &Signature) -> bool {
        self.0.iter().zip(&needed.0).fold(0, |lacking, (had, needed)| lacking | (needed & !had))
            == 0
    }
}

impl World {
    /// The signature of a location's sheaf, and how many nodes that has.
    pub fn signature(&self, location: NodeId) -> (Signature, usize) {
        let mut signature = Signature::default();
        signature.add(Layer::Locations, true, self[location].features);
        let size = self.add_children(location, true, &mut signature);
        (signature, size + 1)
    }

    fn add_children(&self, parent: NodeId, is_direct: bool, signature: &mut Signature) -> usize {
        let mut size = 0;
        for layer in Layer::HELD {
            let children = self[parent].children(layer);
            size += children.len();
            for &child in children {
                let node = &self[child];
                signature.add(layer, is_direct, node.features);
                if layer != Layer::Narration && node.children.iter().any(|list| !list.is_empty()) {
                    size += self.add_children(child, false, signature);
                }
            }
        }
        size
    }
}
