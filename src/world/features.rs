//! Small Bloom filters, which let most rules be dismissed without a search.

use super::{NodeId, World};
use crate::format::{Layer, Sym, Value};
use std::ops::Range;

/// One word for a node's name and attribute keys, and one for which of them are `true`.
/// A world node has at least the bits of every pattern node that matches it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features([u64; 2]);

const ONE_NODE: u64 = 1;
const TWO_NODES: u64 = 2;
/// A story's people have dozens of keys each, which must not drown the names.
const KEY_BITS: Range<u64> = 2..20;
const NAME_BITS: Range<u64> = 20..64;

fn bit(hash: u64, among: Range<u64>) -> u64 {
    1 << (among.start + (((hash & 0xffff) * (among.end - among.start)) >> 16))
}

fn two_bits(word: Sym, among: Range<u64>) -> u64 {
    bit(word.digest() >> 16, among.clone()) | bit(word.digest() >> 32, among)
}

impl Features {
    pub fn of(
        name: Option<Sym>,
        attributes: impl IntoIterator<Item = (Sym, Option<Value>)>,
    ) -> Self {
        let mut words = [ONE_NODE | name.map_or(0, |name| two_bits(name, NAME_BITS)), 0];
        for (key, value) in attributes {
            words[0] |= bit(key.digest(), KEY_BITS);
            if value == Some(Value::TRUE) {
                words[1] |= two_bits(key, 0..64);
            }
        }
        Features(words)
    }

    #[inline]
    pub fn covers(self, needed: Features) -> bool {
        self.lacking(needed) == 0
    }

    #[inline]
    fn lacking(self, Features(needed): Features) -> u64 {
        needed[0] & !self.0[0] | needed[1] & !self.0[1]
    }
}

/// The features of a whole sheaf, kept apart by layer and by whether the location holds the node directly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Signature([Features; 6]);

impl Signature {
    #[inline]
    pub fn add(&mut self, layer: Layer, is_direct: bool, Features(features): Features) {
        let Features([names, flags]) = &mut self.0[match (layer, is_direct) {
            (Layer::Characters, true) => 0,
            (Layer::Locations, _) => 1,
            (Layer::Items, true) => 2,
            (Layer::Characters, false) => 3,
            (Layer::Items, false) => 4,
            (Layer::Narration, _) => 5,
        }];
        *names |= features[0] | ((*names & ONE_NODE) * TWO_NODES);
        *flags |= features[1];
    }

    /// Who is there rules out the most, so it is asked first.
    #[inline]
    pub fn covers(&self, needed: &Signature) -> bool {
        let others = self.0.iter().zip(&needed.0).skip(1);
        self.0[0].covers(needed.0[0])
            && others.fold(0, |lacking, (had, &needed)| lacking | had.lacking(needed)) == 0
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
