//! The graph: nodes with stable ids, and changes that can be undone.

mod build;
mod change;
mod digest;
mod edit;
mod export;
mod features;
mod path;
mod positions;
#[cfg(test)]
mod tests;

pub use build::{Sheaf, find_destination};
pub use change::{Mark, Refusal, Touch};
pub use edit::Edit;
pub use features::{Features, Signature};

use crate::format::{Layer, Span, Sym, Value};
use rustc_hash::FxHashMap;
use std::sync::Arc;

pub use crate::format::{IS_DEAD, IS_WINNER};

/// Locations are numbered first, then all they hold in world order, then nodes in order of creation.
/// A deleted node's id is never reused. Logs store these ids.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize,
)]
pub struct NodeId(pub u32);

impl NodeId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub name: Sym,
    pub layer: Layer,
    features: Features,
    /// A location is its own parent. A deleted node remembers where it was.
    parent: NodeId,
    is_deleted: bool,
    attributes: Vec<(Sym, Value)>,
    positions: positions::Positions,
    children: [Vec<NodeId>; 3],
}

impl Node {
    #[inline]
    pub fn attribute(&self, key: Sym) -> Option<Value> {
        if self.attributes.is_empty() {
            return None;
        }
        let candidates = self.positions.candidates(&self.attributes, key);
        candidates.iter().find(|(known, _)| *known == key).map(|&(_, value)| value)
    }

    pub fn is(&self, flag: Sym) -> bool {
        self.attribute(flag) == Some(Value::TRUE)
    }

    pub fn attributes(&self) -> &[(Sym, Value)] {
        &self.attributes
    }

    pub fn features(&self) -> Features {
        self.features
    }

    pub fn children(&self, layer: Layer) -> &[NodeId] {
        self.children.get(layer as usize).map_or(&[], Vec::as_slice)
    }

    /// Characters, then items, then narration.
    pub fn all_children(&self) -> impl Iterator<Item = NodeId> + '_ {
        self.children.iter().flatten().copied()
    }
}

#[derive(Debug, PartialEq)]
struct Exit {
    to: NodeId,
    attributes: Vec<(Sym, Value)>,
}

/// What never changes during play; copies of a world share it.
#[derive(Debug)]
struct Fixed {
    title: Sym,
    description: String,
    /// By location, in the file's order.
    exits: Vec<Vec<Exit>>,
    /// By their two ends, the positions in `exits` of those that have attributes.
    marked_exits: FxHashMap<(NodeId, NodeId), Vec<usize>>,
    /// By location, in world order.
    neighbours: Vec<Vec<NodeId>>,
    locations: Vec<NodeId>,
    locations_by_name: FxHashMap<Sym, Vec<NodeId>>,
    /// By node, for those the file had: its `Id`, and where it stands.
    origins: Vec<(Option<Sym>, Span)>,
}

#[derive(Clone, Debug)]
pub struct World {
    nodes: Vec<Node>,
    living: usize,
    fixed: Arc<Fixed>,
    journal: Vec<change::Change>,
}

impl std::ops::Index<NodeId> for World {
    type Output = Node;

    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node.index()]
    }
}

impl World {
    pub fn title(&self) -> Sym {
        self.fixed.title
    }

    pub fn description(&self) -> &str {
        &self.fixed.description
    }

    /// How many ids have been given out. Check an id from outside against this before using it.
    pub fn id_count(&self) -> usize {
        self.nodes.len()
    }

    pub fn living_count(&self) -> usize {
        self.living
    }

    pub fn locations(&self) -> &[NodeId] {
        &self.fixed.locations
    }

    pub fn locations_named(&self, name: Sym) -> &[NodeId] {
        self.fixed.locations_by_name.get(&name).map_or(&[], Vec::as_slice)
    }

    /// Where a location's connections lead, in world order.
    pub fn neighbours(&self, location: NodeId) -> &[NodeId] {
        self.fixed.neighbours.get(location.index()).map_or(&[], Vec::as_slice)
    }

    pub fn is_connected(&self, from: NodeId, to: NodeId) -> bool {
        self.neighbours(from).binary_search(&to).is_ok()
    }

    /// The attributes of each connection between two locations that has any.
    pub fn connection_attributes(
        &self,
        from: NodeId,
        to: NodeId,
    ) -> impl Iterator<Item = &[(Sym, Value)]> {
        let marked = self.fixed.marked_exits.get(&(from, to)).into_iter().flatten();
        marked.map(move |&index| self.fixed.exits[from.index()][index].attributes.as_slice())
    }

    /// The node's `Id` in the world file.
    pub fn source_id(&self, node: NodeId) -> Option<Sym> {
        self.fixed.origins.get(node.index())?.0
    }

    pub fn source_span(&self, node: NodeId) -> Option<&Span> {
        self.fixed.origins.get(node.index()).map(|(_, span)| span)
    }

    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        Some(self[node].parent).filter(|&parent| parent != node)
    }

    /// The node, then its parents up to the location.
    pub fn lineage(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    /// The location whose sheaf holds the node, or last held it.
    pub fn location_of(&self, node: NodeId) -> NodeId {
        self.lineage(node).last().unwrap_or(node)
    }

    /// The location where a character stands, unless it is deleted or held inside another node.
    pub fn standing_place(&self, character: NodeId) -> Option<NodeId> {
        let node = &self[character];
        let stands = node.layer == Layer::Characters
            && !node.is_deleted
            && node.parent.index() < self.locations().len();
        stands.then_some(node.parent)
    }

    pub fn exists(&self, node: NodeId) -> bool {
        self.lineage(node).all(|node| !self[node].is_deleted)
    }

    /// The node and all it holds, in world order.
    pub fn subtree(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        let mut pending = vec![node];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(self[next].children.iter().flatten().rev());
            Some(next)
        })
    }

    /// Every node that exists, in world order.
    pub fn all_nodes(&self) -> impl Iterator<Item = NodeId> + '_ {
        self.locations().iter().flat_map(|&location| self.subtree(location))
    }

    /// Whether the node holds, at any depth, a node that is `wanted`.
    pub fn holds(&self, node: NodeId, wanted: &impl Fn(&Node) -> bool) -> bool {
        self[node]
            .children
            .iter()
            .any(|list| list.iter().any(|&child| wanted(&self[child]) || self.holds(child, wanted)))
    }
}
