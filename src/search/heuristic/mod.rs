//! How far a state seems from the goal, and which moves seem to help.
//!
//! The answer comes from a relaxed game, read off the rules, in which nothing is ever lost: a fact once
//! true stays true, and namesakes are one thing. A plan for that is quick to find, and its length is
//! the estimate, as in the FF planner. It is advice; no claim of proof rests on it.

mod clause;
mod diagrams;
mod fact;
mod graph;
mod ground;
mod guards;
mod noise;
mod pairs;
mod productions;
mod things;

use super::Goal;
use crate::format::{Sym, Value, mix};
use crate::game::{Game, State};
use crate::rules::Variant;
use crate::world::IS_WINNER;
use clause::{Actor, Body, Literal, Program};
use fact::{Census, Exact, Fact, Relation, Test};
use graph::{Costs, GOAL, Graph};
use ground::Grounder;
use noise::CostNoise;
use productions::{Effect, Translator};
use things::{Thing, Things};

/// A guess at what each node missing from a count will take.
const TURNS_TO_FETCH: u32 = 4;

#[derive(Clone, Copy)]
pub struct Estimate {
    /// The turns that the relaxed plan takes.
    pub distance: u32,
    /// A hash of all that the plan depends on, and of nothing else: dropping a spoon leaves it as it was.
    pub situation: u64,
    /// Whether the plan has an NPC do something that it is ready to do.
    pub waiting_helps: bool,
}

pub struct Heuristic {
    things: Things,
    graph: Graph,
    hero_effects: Vec<Vec<Effect>>,
    costs: Costs,
    noise: CostNoise,
    census: Census,
    /// The latest plan's facts, and by fact whether it is one of them.
    plan: Vec<u32>,
    is_planned: Vec<bool>,
    /// The facts that the hero brings about in the latest plan.
    wanted: Vec<Fact>,
}

impl Heuristic {
    /// Good for `state` and all that follow from it. `None` if the game is too large.
    pub fn new(game: &Game, state: &State, goal: Goal) -> Option<Heuristic> {
        let things = Things::new(game, &state.world);
        let hero = things.of(&state.world, game.hero);
        let mut translator = Translator {
            game,
            world: &state.world,
            things: &things,
            hero,
            goal,
            pairs: pairs::entangled(&game.rules),
            program: Program::default(),
            hero_effects: Vec::new(),
        };
        translator.add_productions();
        translator.add_diagrams();
        let mut body = Body::default();
        let hero = body.variable(vec![hero]);
        let ways = match goal {
            Goal::Win => {
                body.require(Relation::Is(Sym::new(IS_WINNER), Exact(Value::TRUE)), &[hero]);
                vec![body]
            }
            Goal::Mission(index) => {
                translator.with_guard(body, &game.manifest.missions[index].done, hero)
            }
            Goal::Fire(_) => Vec::new(),
        };
        let Translator { mut program, hero_effects, pairs, .. } = translator;
        for body in ways {
            program.add(Literal::new(Relation::Goal, &[]), body, Actor::Nobody);
        }
        let mut census = Census::new(pairs);
        census.take(&things, &state.world);
        let graph = Grounder::new(game, state, &things, &census, &program).ground()?;
        let graph = graph.trimmed(|fact| census.holds(fact, game, state));
        Some(Heuristic {
            costs: Costs::new(&graph),
            is_planned: vec![false; graph.facts.len()],
            things,
            graph,
            hero_effects,
            census,
            noise: CostNoise::default(),
            plan: Vec::new(),
            wanted: Vec::new(),
        })
    }

    /// Prepares for an attempt from `start`, given that those numbered below it have failed.
    pub fn vary(&mut self, attempt: u64, game: &Game, start: &State) {
        if attempt > 0 {
            self.estimate(game, start);
        }
        let supports = self.plan.iter().filter_map(|&fact| self.costs.cheapest_support(fact));
        self.noise.advance(attempt, supports.map(|index| self.graph.supports[index].actor));
        self.costs.reprice(&self.graph, self.noise.halvings(), |support| self.noise.price(support));
    }

    /// The work of one [`Self::estimate`].
    pub fn size(&self) -> u64 {
        (self.graph.facts.len() + self.graph.supports.len()) as u64
    }

    /// `None` if even the relaxed game has no way to the goal.
    pub fn estimate(&mut self, game: &Game, state: &State) -> Option<Estimate> {
        self.plan.drain(..).for_each(|fact| self.is_planned[fact as usize] = false);
        self.wanted.clear();
        self.census.take(&self.things, &state.world);
        let holds = |fact: &Fact| self.census.holds(fact, game, state);
        self.costs.spread(&self.graph, holds, true).then_some(())?;
        let place = state.world.location_of(game.hero);
        let mut estimate =
            Estimate { distance: 0, situation: mix(place.0.into()), waiting_helps: false };
        let mut counted = Vec::new();
        self.plan.push(GOAL);
        let mut next = 0;
        while let Some(&number) = self.plan.get(next) {
            next += 1;
            let (fact, support) =
                (self.graph.facts[number as usize], self.costs.cheapest_support(number));
            let detail = self.detail(&fact, support.is_none(), game, state);
            estimate.situation = estimate.situation.wrapping_add(mix(mix(number.into()) ^ detail));
            let Some(index) = support else { continue };
            let support = self.graph.supports[index];
            if !(support.is_particular && counted.contains(&support.actor)) {
                estimate.distance += support.cost;
                counted.extend(support.is_particular.then_some(support.actor));
            }
            if let Relation::Several(count) = fact.relation {
                let missing =
                    count.saturating_sub(self.census.count_in(fact.things[0], fact.things[1]));
                estimate.distance += TURNS_TO_FETCH * missing.min(1000) as u32;
            }
            match support.actor {
                Actor::Hero(_) => self.wanted.push(fact.step()),
                Actor::Npc(_) => {
                    estimate.waiting_helps |=
                        self.graph.needs(index).iter().all(|&need| self.costs.cost(need) == 0)
                }
                Actor::Nobody | Actor::Settling(_) => {}
            }
            for &need in self.graph.needs(index) {
                if !std::mem::replace(&mut self.is_planned[need as usize], true) {
                    self.plan.push(need);
                }
            }
        }
        Some(estimate)
    }

    /// Progress that the fact itself does not show: the coins saved toward a price, the time an NPC has waited.
    fn detail(&self, fact: &Fact, holds: bool, game: &Game, state: &State) -> u64 {
        let value = |at: usize, key: Sym| {
            self.census.value(&state.world, fact.things[at], key).map_or(0, Value::digest)
        };
        match (fact.relation, holds) {
            (Relation::Mind(..), true) => {
                let minds =
                    self.census.nodes(fact.things[0]).filter_map(|n| game.mind_of(state, n));
                minds.fold(1, |sum, mind| {
                    sum.wrapping_add(super::key::mind_digest(game, state, mind))
                })
            }
            (_, true) => 1,
            (Relation::Several(_), _) => {
                2 + self.census.count_in(fact.things[0], fact.things[1]) as u64
            }
            (Relation::Is(key, _), _) => value(0, key),
            (Relation::Both(pair), _) => {
                self.census.pairs[pair].iter().fold(0, |sum, &(key, _)| mix(sum ^ value(0, key)))
            }
            (Relation::Holds(rule, index), _) => Test::of(&game.rules[rule], index)
                .map_or(0, |test| {
                    test.inputs().fold(0, |sum, (at, key)| mix(sum ^ value(at, key)))
                }),
            _ => 0,
        }
    }

    /// Whether a move, in the state of the latest estimate, brings about something in its plan.
    pub fn helps(&self, state: &State, variant: Variant<'_>) -> bool {
        let bound =
            |variable: usize| Some(self.things.of(&state.world, *variant.nodes.get(variable)?));
        self.hero_effects[variant.rule.index()].iter().any(|Effect { head, body }| {
            // A variable beyond the pattern stands for a node that a multireference yields, or a new one.
            let is_yielded = |variable: usize, thing: Thing| {
                let lists = body
                    .literals
                    .iter()
                    .filter(|l| l.relation == Relation::In && l.variables[0] == variable);
                let mut holders = lists.filter_map(|literal| bound(literal.variables[1]));
                holders.all(|holder| self.census.is_in(thing, holder))
            };
            let fits = |(&variable, thing): (&usize, Thing)| {
                body.ranges[variable].binary_search(&thing).is_ok()
                    && bound(variable)
                        .map_or_else(|| is_yielded(variable, thing), |own| own == thing)
            };
            let mut alike = self.wanted.iter().filter(|fact| fact.relation == head.relation);
            alike.any(|fact| head.variables.iter().zip(fact.things).all(fits))
        })
    }
}
