//! Where an imported log differs from this engine, and the world that the log has is taken.

use crate::format::Sym;
use crate::rules::Effort;
use crate::world::{Edit, World};
use serde::{Deserialize, Serialize};

/// Logs store these.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Correction {
    /// The move of the turn that it replaces, or else comes before; counted from 1.
    pub position: usize,
    /// The move is told, and the edits are made in place of its instructions.
    pub replaces: bool,
    /// The title of the production that the log has.
    pub rule: Sym,
    pub difference: String,
    pub edits: Vec<Edit>,
}

impl Correction {
    pub fn apply(&self, world: &mut World, effort: &mut Effort) -> Result<(), String> {
        self.edits.iter().try_for_each(|&edit| {
            let work = world.edit(edit).map_err(|error| error.to_string())?;
            effort.charge(work, self.rule).map_err(|error| error.to_string())
        })
    }
}
