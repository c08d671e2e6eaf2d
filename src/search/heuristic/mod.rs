//! How far a state seems from the goal, and which moves seem to help.
//!
//! The answer comes from a relaxed game, read off the rules, in which nothing is ever lost: a fact once
//! true stays true, and namesakes are one thing. A plan for that is quick to find, and its length is
//! the estimate, as in the FF planner. It is advice; no claim of proof rests on it.

mod clause;
mod counters;
mod diagrams;
mod fact;
mod graph;
mod ground;
mod guards;
mod noise;
mod obstacle;
mod pairs;
mod productions;
mod relaxation;
mod relaxed_plan;
#[cfg(test)]
mod tests;
mod things;
mod vitals;

pub use obstacle::{Link, Obstacle, Subject};
pub use relaxed_plan::Lookahead;

use super::goal::Goal;
use crate::format::{Sym, Value, mix};
use crate::game::{Game, State};
use crate::rules::Variant;
use clause::Actor;
use counters::Counter;
use fact::{Census, Exact, Fact, Relation, Shift, Test};
use graph::{Costs, Graph};
use ground::Grounder;
use noise::CostNoise;
use productions::{Detail, Effect};
use relaxation::Relaxation;
use relaxed_plan::RelaxedPlan;
use things::{Thing, Things};
use vitals::Vitals;

/// What each node missing from a count, and each further step of a counter, is taken to cost. A first
/// guess, never tuned.
const TURNS_TO_REPEAT: u32 = 4;
/// A game with more than this is first tried in outline. A first guess, never tuned.
const MANY_PRODUCTIONS: usize = 500;

#[derive(Clone, Copy)]
pub struct Estimate {
    /// The turns that the relaxed plan takes.
    pub turns: u32,
    /// Those of its moves that are not walking. This falls as things get done, however far off the next is.
    pub deeds: u32,
    /// A hash of all that the plan depends on, and of nothing else: dropping a spoon leaves it as it was.
    pub situation: u64,
    /// Whether the plan has an NPC do something that it is ready to do.
    pub waiting_helps: bool,
}

pub struct Heuristic {
    things: Things,
    hero: Thing,
    graph: Graph,
    hero_effects: Vec<Vec<Effect>>,
    costs: Costs,
    noise: CostNoise,
    census: Census,
    vitals: Vitals,
    /// The latest.
    plan: RelaxedPlan,
    /// The facts that the hero brings about in it.
    wanted: Vec<Fact>,
}

impl Heuristic {
    /// Good for `state` and all that follow from it. `None` if the game is too large.
    pub fn new(game: &Game, state: &State, goal: Goal<'_>) -> Option<Heuristic> {
        let outline = (game.rules.iter().count() > MANY_PRODUCTIONS)
            .then(|| Heuristic::in_detail(game, state, goal, Detail::Outline))
            .flatten();
        // Trimming leaves no support unless the goal can be reached.
        let outline = outline.filter(|it| !it.graph.supports.is_empty());
        outline.or_else(|| Heuristic::in_detail(game, state, goal, Detail::Full))
    }

    fn in_detail(game: &Game, state: &State, goal: Goal<'_>, detail: Detail) -> Option<Heuristic> {
        let relaxation = Relaxation::new(game, state, goal, detail);
        let graph = Grounder::new(game, state, &relaxation).ground()?;
        let Relaxation { things, hero, hero_effects, census, .. } = relaxation;
        let graph = graph.trimmed(|fact| census.holds(fact, game, state));
        Some(Heuristic {
            costs: Costs::new(&graph),
            plan: RelaxedPlan::new(&graph),
            things,
            hero,
            graph,
            hero_effects,
            census,
            vitals: Vitals::new(game),
            noise: CostNoise::new(game),
            wanted: Vec::new(),
        })
    }

    /// Prepares for an attempt from `start`, given that those numbered below it have failed.
    pub fn vary(&mut self, attempt: u64, game: &Game, start: &State) {
        if attempt > 0 {
            self.estimate(game, start);
        }
        let supports = self.plan.facts.iter().filter_map(|&it| self.costs.cheapest_support(it));
        self.noise.advance(attempt, supports.map(|index| self.graph.supports[index].actor));
        self.costs.reprice(&self.graph, self.noise.halvings(), |support| self.noise.price(support));
    }

    /// The work of one [`Self::estimate`].
    pub fn size(&self) -> u64 {
        (self.graph.facts.len() + self.graph.supports.len()) as u64
    }

    /// `None` if even the relaxed game has no way to the goal.
    pub fn estimate(&mut self, game: &Game, state: &State) -> Option<Estimate> {
        self.plan.clear();
        self.wanted.clear();
        self.census.take(&self.things, &state.world);
        let holds = |fact: &Fact| self.census.holds(fact, game, state);
        self.costs.spread(&self.graph, holds, true).then_some(())?;
        self.plan.extract(&self.graph, &self.costs, self.hero);
        let situation = mix(state.world.location_of(game.hero).0.into());
        let mut estimate = Estimate { turns: 0, deeds: 0, situation, waiting_helps: false };
        let mut counted = Vec::new();
        for &number in &self.plan.facts {
            let (fact, support) =
                (self.graph.facts[number as usize], self.costs.cheapest_support(number));
            let detail = self.detail(&fact, support.is_none(), game, state);
            estimate.situation = estimate.situation.wrapping_add(mix(mix(number.into()) ^ detail));
            let Some(index) = support else { continue };
            let (support, needs) = (self.graph.supports[index], self.graph.needs(index));
            let repeats = self.repeats(&fact, needs, game, state);
            let is_step = fact.relation == Relation::In && fact.things[0] == self.hero;
            if !(support.is_particular && counted.contains(&support.actor)) {
                let is_counter = support.actor == Actor::Nobody && repeats.is_some();
                estimate.turns += if is_counter { 0 } else { support.cost };
                estimate.deeds += u32::from(!is_step && matches!(support.actor, Actor::Hero(_)));
                counted.extend(support.is_particular.then_some(support.actor));
            }
            estimate.turns += TURNS_TO_REPEAT * repeats.unwrap_or(0);
            estimate.deeds += repeats.unwrap_or(0);
            match support.actor {
                Actor::Hero(_) => self.wanted.push(fact.step()),
                Actor::Npc(_) => {
                    estimate.waiting_helps |= needs.iter().all(|&need| self.costs.cost(need) == 0);
                }
                Actor::Nobody | Actor::Settling(_) => {}
            }
        }
        Some(estimate)
    }

    /// For a fact about a count or a counter, how many times more than once its cause must come about.
    fn repeats(&self, fact: &Fact, needs: &[u32], game: &Game, state: &State) -> Option<u32> {
        if let Relation::Several(count) = fact.relation {
            let present = self.census.count_in(fact.things[0], fact.things[1]);
            return Some(count.saturating_sub(present + 1).min(1000) as u32);
        }
        let Fact { relation, things: [thing, ..] } = self.graph.facts[*needs.first()? as usize];
        let Relation::Assigned(key, Shift::By(Exact(step))) = relation else { return None };
        let counter = Counter { thing, key, step: step.as_number()? };
        Some(counter.repeats_for(fact, game, &state.world, &self.census)? - 1)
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
            (Relation::Is(key, _) | Relation::AtLeast(key, _) | Relation::AtMost(key, _), _) => {
                value(0, key)
            }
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

    /// Of the latest estimate's plan.
    pub fn lookaheads(&self) -> Vec<Lookahead> {
        self.plan.lookaheads(&self.graph, &self.costs)
    }

    /// Whether a move is a preferred operator: one that brings about something in the latest estimate's plan.
    pub fn prefers(&self, state: &State, variant: Variant<'_>) -> bool {
        self.gives_any(state, variant, &self.wanted)
    }

    /// How much of the hero's health, or the like, is gone, in percent.
    pub fn health_lost(&self, game: &Game, state: &State) -> u32 {
        self.vitals.loss(game, state)
    }

    /// Whether a move may bring some of that back.
    pub fn heals(&self, variant: Variant<'_>) -> bool {
        self.hero_effects[variant.rule.index()].iter().any(|it| self.vitals.is_restored_by(it))
    }

    /// Whether a move brings about a fact of a [`Lookahead`].
    pub fn gives(&self, state: &State, variant: Variant<'_>, fact: u32) -> bool {
        self.gives_any(state, variant, &[self.graph.facts[fact as usize].step()])
    }

    fn gives_any(&self, state: &State, variant: Variant<'_>, facts: &[Fact]) -> bool {
        let thing_of = |node| self.things.of(&state.world, node);
        self.hero_effects[variant.rule.index()].iter().any(|Effect { head, body }| {
            // A variable beyond the pattern stands for a node that a multireference yields, or a new one.
            let is_yielded = |variable: usize, thing: Thing| {
                let lists = body
                    .literals
                    .iter()
                    .filter(|l| l.relation == Relation::In && l.variables[0] == variable);
                let mut holders = lists.filter_map(|it| variant.nodes.get(it.variables[1]));
                holders.all(|&it| state.world[it].all_children().any(|own| thing_of(own) == thing))
            };
            let fits = |(&variable, thing): (&usize, Thing)| {
                let bound = variant.nodes.get(variable);
                body.ranges[variable].binary_search(&thing).is_ok()
                    && bound
                        .map_or_else(|| is_yielded(variable, thing), |&it| thing_of(it) == thing)
            };
            let mut alike = facts.iter().filter(|fact| fact.relation == head.relation);
            alike.any(|fact| head.variables.iter().zip(fact.things).all(fits))
        })
    }
}
