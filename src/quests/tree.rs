//! A quest as the grammar derived it.

use super::notation::{Compound, Role, Verb};
use super::tables::{Plot, Strategy};
use crate::format::Sym;
use crate::world::NodeId;
use std::rc::Rc;

#[derive(Debug)]
pub struct Tree {
    pub kind: Kind,
    /// In play order; for a fork, its arms.
    pub children: Vec<Tree>,
}

#[derive(Debug)]
pub enum Kind {
    Quest(Rc<Story>),
    Compound(Compound, Vec<NodeId>),
    Act(Act),
    Or,
    /// The first arm is for a hero who has this much money.
    IfRich(f64),
    Arm,
    /// Nothing follows it.
    Twist,
}

/// Who has which role. A role may have several nodes.
#[derive(Clone, Debug, Default)]
pub struct Cast(pub Vec<(Role, NodeId)>);

impl Cast {
    pub fn all(&self, role: Role) -> impl Iterator<Item = NodeId> + '_ {
        self.0.iter().filter(move |(known, _)| *known == role).map(|&(_, node)| node)
    }

    pub fn get(&self, role: Role) -> Option<NodeId> {
        self.all(role).next()
    }

    pub fn set(&mut self, role: Role, node: Option<NodeId>) {
        self.0.retain(|(known, _)| *known != role);
        self.0.extend(node.map(|node| (role, node)));
    }
}

/// A quest or a subquest: a strategy, cast and given its reasons.
#[derive(Debug)]
pub struct Story {
    pub strategy: &'static Strategy,
    pub task: &'static str,
    pub plot: &'static Plot,
    pub giver: NodeId,
    pub cast: Cast,
}

#[derive(Debug)]
pub struct Act {
    pub verb: Verb,
    pub flavour: Option<Sym>,
    pub story: Rc<Story>,
    pub cast: Cast,
    /// Of the nearest `learn` around it.
    pub clue: Option<Rc<Clue>>,
    pub person: Option<NodeId>,
    pub goods: Vec<Good>,
    /// Where it happens, if nobody has moved.
    pub site: NodeId,
    /// What paying or buying costs here.
    pub fee: f64,
}

/// What a `learn` step is to find out, and from whom or what.
#[derive(Debug)]
pub struct Clue {
    pub about: NodeId,
    pub source: NodeId,
    pub topic: &'static str,
    pub answer: &'static str,
    /// The one that this one leads to.
    pub outer: Option<Rc<Clue>>,
}

/// A thing that an act needs, and where the act leaves it.
#[derive(Clone, Copy, Debug)]
pub struct Good {
    pub node: NodeId,
    pub from: Spot,
    pub to: Spot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Hero,
    Person,
    Ground,
}

impl Tree {
    pub fn leaf(act: Act) -> Tree {
        Tree { kind: Kind::Act(act), children: Vec::new() }
    }

    /// Atomic actions on all branches together, travel included.
    pub fn actions(&self) -> usize {
        let own = usize::from(matches!(self.kind, Kind::Act(_)));
        own + self.children.iter().map(Tree::actions).sum::<usize>()
    }
}

impl Act {
    /// Whether this is the last act of its story.
    pub fn closes(&self) -> bool {
        matches!(self.verb, Verb::Report | Verb::Give) && self.person == Some(self.story.giver)
    }

    /// The clue that this act is a step toward, if it does not deal with the source itself.
    pub fn distant_clue(&self) -> Option<&Clue> {
        let reads = self.goods.first().filter(|_| self.verb == Verb::Read).map(|good| good.node);
        let mut clues = std::iter::successors(self.clue.as_deref(), |clue| clue.outer.as_deref());
        clues.find(|clue| Some(clue.source) != self.person.or(reads))
    }

    pub fn is(&self, flavour: &str) -> bool {
        self.flavour.is_some_and(|own| own == flavour)
    }
}
