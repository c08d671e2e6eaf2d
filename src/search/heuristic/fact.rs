//! The facts of the relaxed game, and which of them hold in a state.

use super::things::{Thing, Things};
use crate::format::{Layer, Sym, Value};
use crate::game::{Game, State};
use crate::rules::expression::Expression;
use crate::rules::{Condition, Reading, Rule, RuleId, Slot};
use crate::world::{Node, NodeId, World};
use smallvec::SmallVec;
use std::hash::{Hash, Hasher};

/// The most things that one fact relates.
pub const ARITY: usize = 3;

/// A value as a key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Exact(pub Value);

impl Eq for Exact {}

impl Hash for Exact {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0.digest());
    }
}

pub type Setting = (Sym, Exact);
pub type Pair = [Setting; 2];

/// What an instruction does to an attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shift {
    To(Exact),
    /// By about this number.
    By(Exact),
    Unset,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Goal,
    /// The first thing lies directly in the second.
    In,
    /// At least this many of its nodes do. Whatever brings one in is taken to bring them all.
    Several(usize),
    NotIn,
    /// It holds no more than this many nodes of a layer. Whatever takes one out is taken to make room.
    Room(Layer, usize),
    Gone,
    Exit,
    Has(Sym),
    Is(Sym, Exact),
    IsNot(Sym, Exact),
    AtLeast(Sym, Exact),
    AtMost(Sym, Exact),
    /// One of the [entangled](super::pairs::entangled) pairs of values.
    Both(usize),
    /// A precondition, of the things that it reads.
    Holds(RuleId, usize),
    /// The things lie outside one of the scopes that block a production.
    Escapes(RuleId, usize),
    Assigned(Sym, Shift),
    /// A diagram and its state.
    Mind(usize, usize),
    /// A part of a pattern matches.
    Part(usize),
}

impl Relation {
    /// For a bound on a number.
    pub fn admits(self, value: Value) -> bool {
        value.as_number().is_some_and(|number| match self {
            Relation::AtLeast(_, Exact(least)) => Some(number) >= least.as_number(),
            Relation::AtMost(_, Exact(most)) => Some(number) <= most.as_number(),
            _ => false,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fact {
    pub relation: Relation,
    /// Padded with zeros.
    pub things: [Thing; ARITY],
}

impl Fact {
    /// The fact that a move brings about on the way to this one.
    pub fn step(self) -> Fact {
        match self.relation {
            Relation::Several(_) => Fact { relation: Relation::In, ..self },
            _ => self,
        }
    }

    pub fn new(relation: Relation, things: impl IntoIterator<Item = Thing>) -> Fact {
        let mut fact = Fact { relation, things: [0; ARITY] };
        fact.things.iter_mut().zip(things).for_each(|(own, thing)| *own = thing);
        fact
    }
}

/// A production's precondition, with the slots that it reads.
pub struct Test<'a> {
    pub expression: &'a Expression<Reading>,
    pub slots: SmallVec<[Slot; ARITY]>,
}

impl<'a> Test<'a> {
    pub fn of(rule: &'a Rule, condition: usize) -> Option<Test<'a>> {
        let Condition::Holds(expression) = &rule.conditions[condition] else { return None };
        let mut slots = SmallVec::new();
        for reading in expression.readings() {
            if let Reading::Attribute(target) = reading
                && !slots.contains(&target.node)
            {
                slots.push(target.node);
            }
        }
        (slots.len() <= ARITY).then_some(Test { expression, slots })
    }

    pub fn source(&self) -> &'a str {
        &self.expression.source.value
    }

    /// What it reads: a position in `slots`, and an attribute.
    pub fn inputs(&self) -> impl Iterator<Item = (usize, Sym)> + '_ {
        self.expression.readings().iter().filter_map(|reading| self.input(reading))
    }

    fn input(&self, reading: &Reading) -> Option<(usize, Sym)> {
        let Reading::Attribute(target) = reading else { return None };
        Some((self.slots.iter().position(|&slot| slot == target.node)?, target.key))
    }

    pub fn passes(&self, read: impl Fn(usize, Sym) -> Option<Value>) -> bool {
        let read = |reading: &Reading| self.input(reading).and_then(|(at, key)| read(at, key));
        self.expression.evaluate(read).is_ok_and(Value::is_truthy)
    }
}

/// A state's nodes, by thing, each with the thing that holds it.
pub struct Census {
    by_thing: Vec<SmallVec<[(NodeId, Thing); 2]>>,
    pub pairs: Vec<Pair>,
}

impl Census {
    pub fn new(pairs: Vec<Pair>) -> Census {
        Census { by_thing: Vec::new(), pairs }
    }

    pub fn take(&mut self, things: &Things, world: &World) {
        self.by_thing.iter_mut().for_each(SmallVec::clear);
        self.by_thing.resize(things.count(), SmallVec::new());
        for &location in world.locations() {
            self.count(things, world, location, Thing::MAX);
        }
    }

    fn count(&mut self, things: &Things, world: &World, node: NodeId, holder: Thing) {
        let thing = things.of(world, node);
        self.by_thing[thing as usize].push((node, holder));
        world[node].all_children().for_each(|child| self.count(things, world, child, thing));
    }

    pub fn nodes(&self, thing: Thing) -> impl ExactSizeIterator<Item = NodeId> + '_ {
        self.by_thing[thing as usize].iter().map(|&(node, _)| node)
    }

    pub fn count_in(&self, thing: Thing, holder: Thing) -> usize {
        self.by_thing[thing as usize].iter().filter(|&&(_, own)| own == holder).count()
    }

    pub fn is_in(&self, thing: Thing, holder: Thing) -> bool {
        self.by_thing[thing as usize].iter().any(|&(_, own)| own == holder)
    }

    /// The attribute of the thing's first node that has it.
    pub fn value(&self, world: &World, thing: Thing, key: Sym) -> Option<Value> {
        self.nodes(thing).find_map(|node| world[node].attribute(key))
    }

    /// What cannot be told yet, of a thing still to be created, is taken to hold.
    #[inline]
    pub fn holds(&self, fact: &Fact, game: &Game, state: &State) -> bool {
        let (world, [first, second, _]) = (&state.world, fact.things);
        let nodes = self.by_thing.get(first as usize).map_or(&[][..], SmallVec::as_slice);
        let any = |test: &dyn Fn(&Node) -> bool| nodes.iter().any(|&(node, _)| test(&world[node]));
        match fact.relation {
            Relation::In => self.is_in(first, second),
            Relation::Several(count) => self.count_in(first, second) >= count,
            Relation::NotIn => !self.is_in(first, second),
            Relation::Room(layer, most) => {
                nodes.is_empty() || any(&|node| node.children(layer).len() <= most)
            }
            Relation::Gone => nodes.is_empty(),
            Relation::Exit => world.is_connected(NodeId(first), NodeId(second)),
            Relation::Has(key) => any(&|node| node.attribute(key).is_some()),
            Relation::Is(key, Exact(value)) => any(&|node| node.attribute(key) == Some(value)),
            Relation::IsNot(key, Exact(value)) => {
                nodes.is_empty() || any(&|node| node.attribute(key) != Some(value))
            }
            Relation::AtLeast(key, _) | Relation::AtMost(key, _) => {
                any(&|node| node.attribute(key).is_some_and(|it| fact.relation.admits(it)))
            }
            Relation::Both(pair) => any(&|node| {
                self.pairs[pair]
                    .iter()
                    .all(|&(key, Exact(value))| node.attribute(key) == Some(value))
            }),
            Relation::Holds(rule, condition) => Test::of(&game.rules[rule], condition)
                .is_none_or(|test| self.passes(&test, &fact.things[..test.slots.len()], world)),
            Relation::Mind(diagram, wanted) => {
                let is_start = game.diagrams[diagram].start == wanted;
                let is_in_it = |&(npc, _): &(NodeId, Thing)| {
                    let mind = game.mind_of(state, npc).filter(|mind| mind.diagram == diagram);
                    mind.map_or(is_start, |mind| mind.state == wanted)
                };
                nodes.iter().any(is_in_it) || (nodes.is_empty() && is_start)
            }
            Relation::Goal | Relation::Escapes(..) | Relation::Assigned(..) | Relation::Part(_) => {
                false
            }
        }
    }

    /// Tries each namesake once, not every combination of them.
    fn passes(&self, test: &Test<'_>, things: &[Thing], world: &World) -> bool {
        let counts = || things.iter().map(|&thing| self.by_thing[thing as usize].len());
        counts().any(|count| count == 0)
            || (0..counts().max().unwrap_or(1)).any(|round| {
                test.passes(|at, key| {
                    let nodes = &self.by_thing[things[at] as usize];
                    world[nodes[round % nodes.len()].0].attribute(key)
                })
            })
    }
}
