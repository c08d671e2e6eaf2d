//! Why not even the relaxed game has a way to the goal.
//!
//! By abduction: every fact out of reach may be assumed, at a price, and the cheapest way to the goal
//! then shows which one is missed. That one is explained in its turn, until the chain ends or closes.

use super::clause::Actor;
use super::fact::{Exact, Fact, Relation, Test};
use super::graph::{Costs, GOAL, Graph, Support};
use super::ground::Grounder;
use super::productions::Detail;
use super::relaxation::Relaxation;
use super::things::Thing;
use crate::format::{Sym, Value};
use crate::game::{Game, State};
use crate::search::goal::Goal;
use crate::world::{IS_DEAD, IS_WINNER, NodeId};

/// Dearer than any way that assumes nothing.
const ASSUMPTION: u32 = 1 << 24;
const FORBIDDEN: u32 = 1 << 30;
/// The most facts explained, so that the chain can be read as one sentence. A first guess, never tuned.
const MOST_ROUNDS: usize = 12;

/// A thing by its name, with a node if it has one yet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Subject(pub Sym, pub Option<NodeId>);

/// Something that the link before it needs.
#[derive(Clone, Debug, PartialEq)]
pub enum Link {
    /// The hero, there.
    Place(NodeId),
    /// In the hero's hands, or head.
    Thing(Subject),
    /// The thing of the link before lies there.
    LiesIn(NodeId),
    In(Subject, Subject),
    Gone(Subject),
    /// Whether the attribute must have this value, or any other.
    Value(Subject, Sym, Value, bool),
    /// As its author wrote it.
    Condition(String),
    /// A character, and a state of its diagram.
    Mind(Subject, Sym),
}

pub struct Obstacle {
    /// From the goal on.
    pub links: Vec<Link>,
    /// Whether nothing at all gives the last. Otherwise it is one of the earlier ones, or the chain was cut.
    pub is_dead_end: bool,
}

struct Abduction<'a> {
    game: &'a Game,
    state: &'a State,
    relaxation: &'a Relaxation,
    graph: Graph,
    /// By fact, with nothing assumed.
    is_reached: Vec<bool>,
}

impl Obstacle {
    /// `None` if the relaxed game has a way, or is too large.
    pub fn find(game: &Game, state: &State, goal: Goal<'_>) -> Option<Obstacle> {
        let relaxation = &Relaxation::new(game, state, goal, Detail::Full);
        let graph = Grounder::new(game, state, relaxation).keeping_the_impossible().ground()?;
        let mut costs = Costs::new(&graph);
        let holds = |fact: &Fact| relaxation.census.holds(fact, game, state);
        (!costs.spread(&graph, holds, false)).then_some(())?;
        let is_reached =
            (0..graph.facts.len()).map(|it| costs.cost(it as u32) < FORBIDDEN).collect();
        let mut abduction = Abduction { game, state, relaxation, graph, is_reached };
        abduction.allow_assumptions();
        Some(abduction.explain())
    }
}

impl Abduction<'_> {
    /// A thing that exists is the likeliest to be missed, and what no rule gives the least. The
    /// hero's place is never assumed, so that the door is blamed and not the room behind it.
    fn allow_assumptions(&mut self) {
        let mut is_given = vec![false; self.graph.facts.len()];
        self.graph.supports.iter().for_each(|support| is_given[support.fact as usize] = true);
        for fact in (0..self.graph.facts.len() as u32).filter(|&it| !self.is_reached[it as usize]) {
            let price = match self.link(fact) {
                None | Some(Link::Place(_)) => continue,
                Some(Link::Thing(Subject(_, Some(_)))) => 1,
                Some(_) if is_given[fact as usize] => 2,
                Some(_) => 3,
            };
            let (cost, actor) = (price * ASSUMPTION, Actor::Nobody);
            self.graph.add(Support { fact, cost, actor, is_particular: false }, &[]);
        }
    }

    fn explain(&self) -> Obstacle {
        let (mut costs, mut links) = (Costs::new(&self.graph), Vec::new());
        let (mut target, mut explained) = (GOAL, vec![GOAL]);
        for _ in 0..MOST_ROUNDS {
            let path = self.path_to_assumption(target, &explained, &mut costs);
            let Some(&missed) = path.last() else { return Obstacle { links, is_dead_end: true } };
            for link in path.iter().filter_map(|&fact| {
                let is_told =
                    |link: &Link| fact == missed || matches!(link, Link::Place(_) | Link::Thing(_));
                self.link(fact).filter(is_told)
            }) {
                // Of the rooms behind a door, the first is enough.
                if let (Some(Link::Place(_)), Link::Place(_)) = (links.last(), &link) {
                    links.pop();
                }
                links.push(link);
            }
            explained.extend(path);
            target = missed;
            if let Some(Link::Thing(Subject(_, Some(node)))) = self.link(missed) {
                let place = self.state.world.location_of(node);
                let there = Fact::new(Relation::In, [self.relaxation.hero, place.0]);
                let there = self.graph.facts.iter().position(|&fact| fact == there);
                if let Some(there) = there.filter(|&it| !self.is_reached[it]).map(|it| it as u32) {
                    links.push(Link::LiesIn(place));
                    if explained.contains(&there) {
                        break;
                    }
                    explained.push(there);
                    target = there;
                }
            }
        }
        Obstacle { links, is_dead_end: false }
    }

    /// The facts out of reach that lead from `target`, which is left out, to the one best assumed.
    fn path_to_assumption(&self, target: u32, explained: &[u32], costs: &mut Costs) -> Vec<u32> {
        let Abduction { game, state, relaxation, graph, .. } = self;
        // That a thing could be had if it lay elsewhere explains nothing.
        let is_elsewhere = |fact: u32| {
            let [own, wanted] = [fact, target].map(|it| graph.facts[it as usize]);
            (own.relation, wanted.relation, own.things[0])
                == (Relation::In, Relation::In, wanted.things[0])
        };
        costs.reprice(graph, u32::BITS - 1, |&Support { fact, cost, .. }| {
            let is_barred = cost >= ASSUMPTION && (explained.contains(&fact) || is_elsewhere(fact));
            if is_barred { FORBIDDEN } else { cost }
        });
        costs.spread(graph, |fact| relaxation.census.holds(fact, game, state), false);
        let dearest_need = |&fact: &u32| {
            let needs = graph.needs(costs.cheapest_support(fact)?).iter().copied();
            needs.filter(|&need| !self.is_reached[need as usize]).max_by_key(|&it| costs.cost(it))
        };
        let start = Some(target).filter(|_| costs.cost(target) < FORBIDDEN);
        std::iter::successors(start, dearest_need).skip(1).collect()
    }

    /// `None` for a fact that would mean nothing to an author.
    fn link(&self, fact: u32) -> Option<Link> {
        let Fact { relation, things: [first, second, _] } = self.graph.facts[fact as usize];
        let Relaxation { things, hero, census, .. } = self.relaxation;
        let subject = |thing: Thing| Subject(things.name(thing), census.nodes(thing).next());
        let is_place = (second as usize) < self.state.world.locations().len();
        Some(match relation {
            Relation::In if first == *hero => Link::Place(is_place.then_some(NodeId(second))?),
            Relation::In if second == *hero => Link::Thing(subject(first)),
            Relation::In => Link::In(subject(first), subject(second)),
            Relation::Gone if first != *hero => Link::Gone(subject(first)),
            Relation::Is(key, _) if first == *hero && (key == IS_WINNER || key == IS_DEAD) => {
                return None;
            }
            Relation::Is(key, Exact(value)) => Link::Value(subject(first), key, value, true),
            Relation::IsNot(key, Exact(value)) => Link::Value(subject(first), key, value, false),
            Relation::Holds(rule, index) => {
                Link::Condition(Test::of(&self.game.rules[rule], index)?.source().to_owned())
            }
            Relation::Mind(diagram, state) => {
                Link::Mind(subject(first), self.game.diagrams[diagram].states[state].name)
            }
            _ => return None,
        })
    }
}
