//! Paths such as `3/Characters/0/Items/1`, which name a node by position.

use super::{NodeId, World};
use crate::format::Layer;

impl World {
    /// The steps from the node's location down to it. Comparing these compares world order.
    pub fn position(&self, node: NodeId) -> Vec<(Layer, usize)> {
        let step = |node: NodeId| {
            let layer = self[node].layer;
            let siblings = self.parent(node).map(|parent| self[parent].children(layer));
            (
                layer,
                siblings
                    .and_then(|list| list.iter().position(|&sibling| sibling == node))
                    .unwrap_or(node.index()),
            )
        };
        let mut steps: Vec<(Layer, usize)> = self.lineage(node).map(step).collect();
        steps.reverse();
        steps
    }

    pub fn path(&self, node: NodeId) -> String {
        let step = |(layer, index): (Layer, usize)| match layer {
            Layer::Locations => index.to_string(),
            _ => format!("/{}/{index}", layer.key()),
        };
        self.position(node).into_iter().map(step).collect()
    }

    /// The node at a path, or what is wrong with the path.
    pub fn node_at(&self, path: &str) -> Result<NodeId, String> {
        let malformed = || format!("`{path}` is not a path; one looks like `3/Characters/0`");
        let pick = |list: &[NodeId], layer: Layer, index: Option<&str>| {
            let index: usize = index.and_then(|index| index.parse().ok()).ok_or_else(malformed)?;
            let missing = || {
                format!(
                    "there is no node at `{path}`: that `{}` list has {}, counted from 0",
                    layer.key(),
                    list.len()
                )
            };
            list.get(index).copied().ok_or_else(missing)
        };
        let mut parts = path.split('/').map(str::trim);
        let mut node = pick(self.locations(), Layer::Locations, parts.next())?;
        while let Some(key) = parts.next() {
            let layer = Layer::held(key).ok_or_else(malformed)?;
            node = pick(self[node].children(layer), layer, parts.next())?;
        }
        Ok(node)
    }
}
