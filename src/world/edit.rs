//! Changes that no production makes: those that bring a world in line with another program's record of it.

use super::{NodeId, Refusal, Sheaf, World};
use crate::format::{Layer, Sym, Value, limits};
use serde::{Deserialize, Serialize};

/// Logs store these.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "op", rename_all = "lowercase")]
pub enum Edit {
    Set { node: NodeId, key: Sym, value: Value },
    Unset { node: NodeId, key: Sym },
    Move { node: NodeId, to: NodeId },
    Delete { node: NodeId },
    Create { name: Sym, layer: Layer, to: NodeId },
}

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum EditError {
    #[error("there is no node {}", .0.0)]
    NoNode(NodeId),
    #[error("a node would have more than the limit of {} attributes", limits::ATTRIBUTES)]
    TooManyAttributes,
    #[error(transparent)]
    Refused(#[from] Refusal),
}

impl World {
    /// The edit is not trusted. Returns the work done, in search steps.
    pub fn edit(&mut self, edit: Edit) -> Result<usize, EditError> {
        let count = self.id_count();
        let known =
            |id: NodeId| if id.index() < count { Ok(id) } else { Err(EditError::NoNode(id)) };
        match edit {
            Edit::Set { node, key, value } => {
                let own = &self[known(node)?];
                if own.attributes.len() >= limits::ATTRIBUTES && own.attribute(key).is_none() {
                    return Err(EditError::TooManyAttributes);
                }
                self.set(node, key, value.as_number().and_then(Value::number).unwrap_or(value));
                Ok(self[node].attributes.len())
            }
            Edit::Unset { node, key } => {
                self.unset(known(node)?, key);
                Ok(1 + self[node].attributes.len())
            }
            Edit::Move { node, to } => {
                Ok(self.move_node(node, known(to)?, self[known(node)?].layer)?)
            }
            Edit::Delete { node } => Ok(self.delete(known(node)?)?),
            Edit::Create { layer: Layer::Locations, .. } => Err(Refusal::Location.into()),
            Edit::Create { name, layer, to } => {
                let sheaf = Sheaf { name, attributes: Vec::new(), children: Default::default() };
                self.create(&sheaf, known(to)?, layer)?;
                Ok(sheaf.weight())
            }
        }
    }
}
