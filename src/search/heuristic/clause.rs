//! Clauses: "this fact follows from those", with variables that range over things.
//!
//! Trying every binding of a whole pattern would take the product of its variables' ranges. So a
//! clause is split, one variable at a time, into parts of two or three, which clauses then share.

use super::fact::{ARITY, Relation};
use super::things::Thing;
use crate::rules::RuleId;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::rc::Rc;

/// An index into [`Body::ranges`]. A production's slots come first.
pub type Variable = usize;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Literal {
    pub relation: Relation,
    pub variables: SmallVec<[Variable; ARITY]>,
}

impl Literal {
    pub fn new(relation: Relation, variables: &[Variable]) -> Literal {
        Literal { relation, variables: SmallVec::from_slice(variables) }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Body {
    /// By variable, the things it may be, in order.
    pub ranges: Vec<Rc<[Thing]>>,
    pub literals: Vec<Literal>,
}

impl Body {
    pub fn variable(&mut self, range: Vec<Thing>) -> Variable {
        self.ranges.push(range.into());
        self.ranges.len() - 1
    }

    pub fn require(&mut self, relation: Relation, variables: &[Variable]) {
        let literal = Literal::new(relation, variables);
        if !self.literals.contains(&literal) {
            self.literals.push(literal);
        }
    }

    /// Requires that the holder has none of these.
    pub fn exclude(&mut self, things: &[Thing], holder: Variable) {
        for &thing in things {
            let unwanted = self.variable(vec![thing]);
            self.require(Relation::NotIn, &[unwanted, holder]);
        }
    }

    pub fn narrow(&mut self, variable: Variable, keep: impl Fn(Thing) -> bool) {
        self.ranges[variable] =
            self.ranges[variable].iter().copied().filter(|&t| keep(t)).collect();
    }

    pub fn is_open(&self, variable: Variable) -> bool {
        self.ranges[variable].len() > 1
    }

    /// The open variables that share a literal with this one.
    fn neighbours(&self, variable: Variable) -> Vec<Variable> {
        let literals = self.literals.iter().filter(|literal| literal.variables.contains(&variable));
        let mut others: Vec<Variable> = literals
            .flat_map(|literal| literal.variables.iter().copied())
            .filter(|&other| other != variable && self.is_open(other))
            .collect();
        others.sort_unstable();
        others.dedup();
        others
    }

    /// A body of just these literals, with variables numbered in order of appearance after `first`.
    fn extract(&self, first: &[Variable], literals: &[Literal]) -> Body {
        let mut order = first.to_vec();
        let mut renumber = |variable: &Variable| {
            order.iter().position(|known| known == variable).unwrap_or_else(|| {
                order.push(*variable);
                order.len() - 1
            })
        };
        let literals = literals.iter().map(|literal| Literal {
            relation: literal.relation,
            variables: literal.variables.iter().map(&mut renumber).collect(),
        });
        let literals = literals.collect();
        Body { ranges: order.iter().map(|&old| Rc::clone(&self.ranges[old])).collect(), literals }
    }
}

/// Whose turn it takes to use a clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Actor {
    /// It is only logic.
    Nobody,
    Settling(RuleId),
    Hero(RuleId),
    /// A transition, numbered across all diagrams.
    Npc(u32),
}

pub struct Clause {
    /// The variables of the fact that follows.
    pub head: SmallVec<[Variable; ARITY]>,
    pub body: Body,
    pub actor: Actor,
}

#[derive(Default)]
pub struct Program {
    pub clauses: Vec<Clause>,
    /// Indices into `clauses`, by the relation that follows.
    pub by_head: FxHashMap<Relation, Vec<usize>>,
    parts: FxHashMap<(usize, Body), Relation>,
}

impl Program {
    pub fn add(&mut self, head: Literal, mut body: Body, actor: Actor) {
        if body.ranges.iter().any(|range| range.is_empty()) {
            return;
        }
        loop {
            let variables = body.literals.iter().flat_map(|literal| &literal.variables).copied();
            let inner = variables.filter(|v| body.is_open(*v) && !head.variables.contains(v));
            let cheapest = inner.map(|v| (body.neighbours(v), v)).min_by_key(|(others, v)| {
                let sizes = others.iter().chain([v]).map(|&v| body.ranges[v].len());
                (others.len(), sizes.fold(1, usize::saturating_mul))
            });
            let Some((others, variable)) = cheapest else { break };
            let mentions = |literal: &mut Literal| literal.variables.contains(&variable);
            let joined: Vec<Literal> = body.literals.extract_if(.., mentions).collect();
            // A knot too tight to split is left out, which only relaxes the game further.
            if others.len() <= ARITY {
                let part = self.part(others.len(), body.extract(&others, &joined));
                body.require(part, &others);
            }
        }
        self.push(head.relation, Clause { head: head.variables, body, actor });
    }

    fn part(&mut self, arity: usize, body: Body) -> Relation {
        let key = (arity, body);
        if let Some(&known) = self.parts.get(&key) {
            return known;
        }
        let relation = Relation::Part(self.parts.len());
        let clause =
            Clause { head: (0..arity).collect(), body: key.1.clone(), actor: Actor::Nobody };
        self.push(relation, clause);
        self.parts.insert(key, relation);
        relation
    }

    fn push(&mut self, relation: Relation, clause: Clause) {
        self.by_head.entry(relation).or_default().push(self.clauses.len());
        self.clauses.push(clause);
    }
}
