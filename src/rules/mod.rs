//! Productions compiled once: patterns, expressions, instructions, blocking and settling.

mod apply;
mod book;
mod compile;
mod dependency;
mod error;
pub mod expression;
mod hierarchy;
mod index;
mod menu;
mod pattern;
mod reference;
mod search;
mod settle;
#[cfg(test)]
mod tests;
mod variant;

pub use book::{RuleBook, Uses};
pub use error::{Effort, Failure, RuleError};
pub use hierarchy::{Embedding, Parent};
pub use menu::{Player, WhyNot};
pub use pattern::{NodeTest, Pattern, PatternNode, Slot};
pub use reference::{List, Nodes, Segment, Target};
pub use settle::{Agenda, SettleHooks};
pub use variant::{Move, Variant, Variants};

use crate::format::story::{Assignment, Entry, Fate};
use crate::format::{Layer, Spanned, Sym, Value};
use crate::world::{IS_DEAD, IS_WINNER, Sheaf};
use expression::Expression;
use std::sync::Arc;

/// A production's position in its [`RuleBook`]: files in the order given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RuleId(pub u32);

impl RuleId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Debug)]
pub struct Rule {
    pub id: RuleId,
    pub title: Sym,
    pub source: Arc<Entry>,
    pub uses: Uses,
    pub is_template: bool,
    pub pattern: Pattern,
    pub conditions: Vec<Condition>,
    pub instructions: Vec<Spanned<Instruction>>,
    /// How many random numbers applying it takes: one for each `random()`, used or not.
    pub draws: usize,
    pub parent: Option<Parent>,
    blocking: hierarchy::Blocking,
    actor_plan: search::Plan,
    automatic_plan: search::Plan,
}

impl Rule {
    /// The outcome's own attributes, and removing a character, are all that can end a game.
    pub fn may_end_game(&self) -> bool {
        self.may_win_game()
            || self.instructions.iter().any(|instruction| match &instruction.value {
                Instruction::Assign { target, .. } => target.key == IS_DEAD,
                Instruction::Delete { nodes, .. } => {
                    nodes.layer(&self.pattern) == Some(Layer::Characters)
                }
                _ => false,
            })
    }

    pub fn may_win_game(&self) -> bool {
        self.instructions.iter().any(|instruction| match &instruction.value {
            Instruction::Assign { target, .. } => target.key == IS_WINNER,
            other => matches!(other, Instruction::Winning { .. }),
        })
    }

    /// Whether a part was left out for an error, so that comparing it with others would mislead.
    pub fn is_damaged(&self) -> bool {
        self.source.has_errors
            || (!self.is_template && self.instructions.len() < self.source.instructions.len())
    }
}

#[derive(Debug)]
pub enum Condition {
    Holds(Expression<Reading>),
    Count { nodes: Spanned<Nodes>, min: usize, max: usize },
}

/// What a production's expression looks up.
#[derive(Clone, Copy, Debug)]
pub enum Reading {
    Attribute(Target),
    /// The index among the production's draws.
    Random(usize),
}

#[derive(Debug)]
pub enum Instruction {
    Move {
        nodes: Nodes,
        to: List,
        limit: usize,
    },
    Copy {
        nodes: Nodes,
        to: List,
        limit: usize,
        count: usize,
    },
    Create {
        to: List,
        sheaf: Sheaf,
        count: usize,
    },
    Delete {
        nodes: Nodes,
        limit: usize,
        children: [Fate; 3],
    },
    Assign {
        how: Assignment,
        target: Target,
        operand: Operand,
    },
    Unset {
        target: Target,
    },
    /// The first character of the first location, if the pattern has one.
    Winning {
        winner: Option<Slot>,
    },
}

#[derive(Debug)]
pub enum Operand {
    Value(Value),
    Expression(Expression<Reading>),
}
