//! Matches of productions.

use super::RuleId;
use crate::world::NodeId;
use smallvec::SmallVec;

/// A production with a world node for each node of its pattern, in pattern order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variant<'a> {
    pub rule: RuleId,
    pub nodes: &'a [NodeId],
}

/// A [`Variant`] that can be kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Move {
    pub rule: RuleId,
    pub nodes: SmallVec<[NodeId; 8]>,
}

impl Variant<'_> {
    pub fn to_move(self) -> Move {
        Move { rule: self.rule, nodes: SmallVec::from_slice(self.nodes) }
    }
}

impl Move {
    pub fn variant(&self) -> Variant<'_> {
        Variant { rule: self.rule, nodes: &self.nodes }
    }
}

/// A list of variants in two flat buffers, so that reusing it allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Variants {
    /// Each variant's rule, and the range of its nodes.
    heads: Vec<(RuleId, u32, u32)>,
    nodes: Vec<NodeId>,
}

impl Variants {
    pub fn clear(&mut self) {
        self.heads.clear();
        self.nodes.clear();
    }

    pub fn push(&mut self, variant: Variant<'_>) {
        let start = self.nodes.len() as u32;
        self.nodes.extend_from_slice(variant.nodes);
        self.heads.push((variant.rule, start, self.nodes.len() as u32));
    }

    pub fn len(&self) -> usize {
        self.heads.len()
    }

    pub fn is_empty(&self) -> bool {
        self.heads.is_empty()
    }

    pub fn get(&self, index: usize) -> Option<Variant<'_>> {
        self.heads.get(index).map(|&(rule, start, end)| Variant {
            rule,
            nodes: &self.nodes[start as usize..end as usize],
        })
    }

    pub fn iter(&self) -> impl Iterator<Item = Variant<'_>> {
        (0..self.len()).filter_map(|index| self.get(index))
    }

    pub fn retain(&mut self, mut keep: impl FnMut(Variant<'_>) -> bool) {
        let nodes = &self.nodes;
        self.heads.retain(|&(rule, start, end)| {
            keep(Variant { rule, nodes: &nodes[start as usize..end as usize] })
        });
    }
}
