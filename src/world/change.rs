//! The only ways a world changes. Each is journalled, so trying a move costs no copy of the world.

use super::{Node, NodeId, Sheaf, World};
use crate::format::{Layer, Sym, Value, limits};

#[derive(Clone, Copy, Debug)]
pub(super) enum Change {
    Added { node: NodeId, key: Sym },
    Replaced { node: NodeId, position: u32, key: Sym, old: Value },
    Removed { node: NodeId, position: u32, key: Sym, old: Value },
    Moved { node: NodeId, from: NodeId, position: u32 },
    Deleted { node: NodeId, position: u32, size: u32 },
    Created { node: NodeId },
}

/// A change, as far as a rule could notice it.
#[derive(Clone, Copy, Debug)]
pub enum Touch {
    Attribute(NodeId, Sym),
    /// Moved, or made.
    Placed(NodeId),
    Deleted(NodeId),
}

/// A point in a world's history.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark(usize);

/// Why a change cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub enum Refusal {
    #[error("a location cannot be moved, copied or deleted")]
    Location,
    #[error("`{0}` belongs in `{own}`, not in `{other}`", own = .1.key(), other = .2.key())]
    OtherLayer(Sym, Layer, Layer),
    #[error("`{0}` cannot be moved into itself")]
    IntoItself(Sym),
    #[error("the narration node `{0}` cannot hold anything")]
    IntoNarration(Sym),
    #[error("`{0}` has been deleted")]
    Deleted(Sym),
    #[error("nodes would be nested deeper than the limit of {} levels", limits::NESTING)]
    TooDeep,
    #[error(
        "the world would have more than the limit of {} nodes, or {} counting deleted ones",
        limits::WORLD_NODES,
        limits::NODE_IDS
    )]
    TooManyNodes,
}

impl World {
    pub fn mark(&self) -> Mark {
        Mark(self.journal.len())
    }

    pub fn touches(&self, since: Mark) -> impl Iterator<Item = Touch> {
        self.journal[since.0..].iter().map(|change| match *change {
            Change::Added { node, key }
            | Change::Replaced { node, key, .. }
            | Change::Removed { node, key, .. } => Touch::Attribute(node, key),
            Change::Moved { node, .. } | Change::Created { node } => Touch::Placed(node),
            Change::Deleted { node, .. } => Touch::Deleted(node),
        })
    }

    /// Whether some node has had a value replaced for good, and no twin can have traded places with it.
    pub fn has_surely_changed(&self, since: Mark) -> bool {
        let changes = &self.journal[since.0..];
        let replaced = |change: &Change| match *change {
            Change::Replaced { node, key, old, .. } => Some((node, key, old)),
            _ => None,
        };
        let Some((node, key, old)) = changes.first().and_then(replaced) else { return false };
        let is_apart =
            |(other, ..): (NodeId, _, _)| other == node || self[other].name != self[node].name;
        self[node].attribute(key) != Some(old)
            && changes.iter().all(|it| replaced(it).is_some_and(is_apart))
    }

    /// Drops the history, and with it the meaning of every earlier mark.
    pub fn forget_history(&mut self) {
        self.journal.clear();
    }

    fn node_mut(&mut self, node: NodeId) -> &mut Node {
        &mut self.nodes[node.index()]
    }

    /// The list that a node other than a location sits in.
    fn siblings(&mut self, node: NodeId) -> &mut Vec<NodeId> {
        let Node { parent, layer, .. } = self[node];
        &mut self.node_mut(parent).children[layer as usize]
    }

    fn unlink(&mut self, node: NodeId) -> u32 {
        let siblings = self.siblings(node);
        let position = siblings.iter().position(|&sibling| sibling == node).unwrap_or(0);
        siblings.remove(position);
        position as u32
    }

    pub fn set(&mut self, node: NodeId, key: Sym, value: Value) {
        let target = self.node_mut(node);
        let change = match target.positions.find(&target.attributes, key) {
            Some(position) if target.attributes[position].1 == value => return,
            Some(position) => {
                let old = target.replace(position, value);
                Change::Replaced { node, position: position as u32, key, old }
            }
            None => {
                target.attributes.push((key, value));
                target.reindex();
                Change::Added { node, key }
            }
        };
        self.journal.push(change);
    }

    pub fn unset(&mut self, node: NodeId, key: Sym) {
        let target = self.node_mut(node);
        if let Some(position) = target.positions.find(&target.attributes, key) {
            let (_, old) = target.attributes.remove(position);
            target.reindex();
            self.journal.push(Change::Removed { node, position: position as u32, key, old });
        }
    }

    /// Checks that `node`, or a copy of it, belongs in a list of `layer`.
    pub fn check_layer(&self, node: NodeId, layer: Layer) -> Result<(), Refusal> {
        match self[node].layer {
            Layer::Locations => Err(Refusal::Location),
            own if own != layer => Err(Refusal::OtherLayer(self[node].name, own, layer)),
            _ => Ok(()),
        }
    }

    fn check_exists(&self, node: NodeId) -> Result<(), Refusal> {
        if self.exists(node) { Ok(()) } else { Err(Refusal::Deleted(self[node].name)) }
    }

    fn check_room(&self, parent: NodeId, height: usize) -> Result<(), Refusal> {
        self.check_exists(parent)?;
        if self[parent].layer == Layer::Narration {
            return Err(Refusal::IntoNarration(self[parent].name));
        }
        if self.lineage(parent).count() - 1 + height > limits::NESTING {
            Err(Refusal::TooDeep)
        } else {
            Ok(())
        }
    }

    /// The levels and the number of nodes in a subtree.
    fn measure(&self, node: NodeId) -> (usize, usize) {
        let mut whole = (1, 1);
        for list in &self[node].children {
            for &child in list {
                let (height, size) = self.measure(child);
                whole = (whole.0.max(height + 1), whole.1 + size);
            }
        }
        whole
    }

    /// Moves a node to the end of a list of `parent`. Returns the work done, in search steps.
    pub fn move_node(
        &mut self,
        node: NodeId,
        parent: NodeId,
        layer: Layer,
    ) -> Result<usize, Refusal> {
        self.check_layer(node, layer)?;
        self.check_exists(node)?;
        // Nothing gets deeper, or into itself, by moving to a location.
        let mut work = 1;
        if self[parent].layer != Layer::Locations {
            if self.lineage(parent).any(|holder| holder == node) {
                return Err(Refusal::IntoItself(self[node].name));
            }
            let (height, size) = self.measure(node);
            self.check_room(parent, height)?;
            work = size;
        }
        work += self.siblings(node).len() / 16;
        let (from, position) = (self[node].parent, self.unlink(node));
        self.node_mut(node).parent = parent;
        self.siblings(node).push(node);
        self.journal.push(Change::Moved { node, from, position });
        Ok(work)
    }

    /// Removes a node with all it holds; it can still be read. Returns the work done, in search steps.
    pub fn delete(&mut self, node: NodeId) -> Result<usize, Refusal> {
        if self[node].layer == Layer::Locations {
            return Err(Refusal::Location);
        }
        self.check_exists(node)?;
        let ((_, size), position) = (self.measure(node), self.unlink(node));
        self.node_mut(node).is_deleted = true;
        self.living -= size;
        self.journal.push(Change::Deleted { node, position, size: size as u32 });
        Ok(size + self.siblings(node).len() / 16)
    }

    pub fn create(&mut self, sheaf: &Sheaf, parent: NodeId, layer: Layer) -> Result<(), Refusal> {
        self.check_room(parent, sheaf.height())?;
        if layer == Layer::Narration && sheaf.size() > 1 {
            return Err(Refusal::IntoNarration(sheaf.name));
        }
        if self.living + sheaf.size() > limits::WORLD_NODES
            || self.nodes.len() + sheaf.size() > limits::NODE_IDS
        {
            return Err(Refusal::TooManyNodes);
        }
        self.stamp(sheaf, parent, layer);
        Ok(())
    }

    fn stamp(&mut self, sheaf: &Sheaf, parent: NodeId, layer: Layer) {
        let node = NodeId(self.nodes.len() as u32);
        self.nodes.push(Node::new(sheaf.name, layer, parent, sheaf.attributes.clone()));
        self.siblings(node).push(node);
        self.living += 1;
        self.journal.push(Change::Created { node });
        for (layer, children) in Layer::HELD.into_iter().zip(&sheaf.children) {
            children.iter().for_each(|child| self.stamp(child, node, layer));
        }
    }

    /// Undoes every change since `mark`, restoring order and ids too.
    pub fn roll_back(&mut self, mark: Mark) {
        while self.journal.len() > mark.0
            && let Some(change) = self.journal.pop()
        {
            self.undo(change);
        }
    }

    fn undo(&mut self, change: Change) {
        match change {
            Change::Added { node, .. } => {
                self.edit_attributes(node, |attributes| attributes.truncate(attributes.len() - 1))
            }
            Change::Replaced { node, position, old, .. } => {
                _ = self.node_mut(node).replace(position as usize, old)
            }
            Change::Removed { node, position, key, old } => {
                self.edit_attributes(node, |attributes| {
                    attributes.insert(position as usize, (key, old))
                });
            }
            Change::Moved { node, from, position } => {
                self.siblings(node).pop();
                self.node_mut(node).parent = from;
                self.siblings(node).insert(position as usize, node);
            }
            Change::Deleted { node, position, size } => {
                self.node_mut(node).is_deleted = false;
                self.siblings(node).insert(position as usize, node);
                self.living += size as usize;
            }
            Change::Created { node } => {
                self.siblings(node).pop();
                self.nodes.pop();
                self.living -= 1;
            }
        }
    }

    fn edit_attributes(&mut self, node: NodeId, edit: impl FnOnce(&mut Vec<(Sym, Value)>)) {
        let node = self.node_mut(node);
        edit(&mut node.attributes);
        node.reindex();
    }
}
