//! One turn of the hero's, as reports show it.

use crate::format::{Sym, printable_line};
use crate::game::{Game, State};
use crate::rules::Move;
use std::fmt::{self, Display, Formatter};

#[derive(serde::Serialize)]
pub struct ReportedMove {
    /// `None` for a wait.
    rule: Option<Sym>,
    nodes: Vec<String>,
    names: Vec<Sym>,
}

impl ReportedMove {
    /// `state` is the one before the move.
    pub fn new(game: &Game, state: &State, action: Option<&Move>) -> ReportedMove {
        let nodes = || action.iter().flat_map(|action| action.nodes.iter().copied());
        ReportedMove {
            rule: action.map(|action| game.rules[action.rule].title),
            nodes: nodes().map(|node| state.world.path(node)).collect(),
            names: nodes().map(|node| state.world[node].name).collect(),
        }
    }
}

impl Display for ReportedMove {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Some(rule) = self.rule else { return out.write_str("(wait)") };
        let names: Vec<_> = self.names.iter().map(|name| name.text()).collect();
        out.write_str(&printable_line(&format!("{rule}  ({})", names.join(", "))))
    }
}
