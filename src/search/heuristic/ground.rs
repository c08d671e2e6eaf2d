//! From clauses to a graph of particular facts. It works backwards from the goal, so a fact that
//! cannot matter is never made.

use super::clause::{Actor, Clause, Program};
use super::counters::Counter;
use super::fact::{Census, Exact, Fact, Relation, Shift, Test};
use super::graph::{Graph, Support};
use super::relaxation::Relaxation;
use super::things::{Thing, Things};
use crate::format::{Sym, Value};
use crate::game::{Game, State};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// Past any of these a game is too large to be worth a graph. Guesses, with no tuning on record.
const MOST_SUPPORTS: usize = 2_000_000;
const MOST_FACTS: usize = 1_000_000;
const MOST_BINDINGS: usize = 50_000_000;
/// What a change of unknown size is charged, in turns, on top of the one it takes.
/// A guess, with no tuning on record.
const GUESS: u32 = 2;
/// What reaching a count by moving nodes is charged, over creating them: in the relaxed game, putting
/// one coin down and picking it up again makes two. A guess, with no tuning on record.
const SHUFFLE: u32 = 20;
/// The most repeats of a change that count when ways are compared. They are those of the first state,
/// so more would mislead later on. A first guess, never tuned.
const MOST_REPEATS: u32 = 8;
/// What each of them is charged, in turns. A guess, with no tuning on record.
const PER_REPEAT: u32 = 2;

#[derive(Clone, Copy)]
enum Standing {
    Always,
    Never,
    Numbered(u32),
}

pub struct Grounder<'a> {
    game: &'a Game,
    state: &'a State,
    things: &'a Things,
    program: &'a Program,
    census: &'a Census,
    shifts: FxHashMap<Sym, Vec<Shift>>,
    known: FxHashMap<Fact, Standing>,
    graph: Graph,
    bindings: usize,
    keeps_impossible: bool,
}

impl<'a> Grounder<'a> {
    pub fn new(game: &'a Game, state: &'a State, relaxation: &'a Relaxation) -> Self {
        let Relaxation { things, census, program, .. } = relaxation;
        // In the order of the clauses, so that the graph is the same on every platform.
        let mut heads: Vec<_> = program.by_head.iter().collect();
        heads.sort_unstable_by_key(|(_, clauses)| clauses.first());
        let mut shifts: FxHashMap<Sym, Vec<Shift>> = FxHashMap::default();
        for (relation, _) in heads {
            if let Relation::Assigned(key, shift) = *relation {
                shifts.entry(key).or_default().push(shift);
            }
        }
        let (known, graph) = (FxHashMap::default(), Graph::default());
        Grounder {
            game,
            state,
            things,
            program,
            census,
            shifts,
            known,
            graph,
            bindings: 0,
            keeps_impossible: false,
        }
    }

    /// Facts that nothing gives stay in the graph, to be blamed.
    pub fn keeping_the_impossible(self) -> Self {
        Grounder { keeps_impossible: true, ..self }
    }

    /// The goal is the graph's first fact. `None` if the game is too large.
    pub fn ground(mut self) -> Option<Graph> {
        self.graph.facts.push(Fact::new(Relation::Goal, []));
        let mut next = 0;
        while let Some(&fact) = self.graph.facts.get(next) {
            for (clause, mut bound) in self.clauses_for(fact) {
                self.bind(next as u32, clause, &mut bound, 0);
            }
            for (cause, cost) in self.causes(fact) {
                if let Standing::Numbered(cause) = self.standing(cause) {
                    let support = Support {
                        fact: next as u32,
                        cost,
                        actor: Actor::Nobody,
                        is_particular: false,
                    };
                    self.graph.add(support, &[cause]);
                }
            }
            self.bindings += self.program.by_head.get(&fact.relation).map_or(0, Vec::len);
            if self.is_too_large() {
                return None;
            }
            next += 1;
        }
        Some(self.graph)
    }

    fn is_too_large(&self) -> bool {
        self.graph.supports.len() > MOST_SUPPORTS
            || self.known.len() > MOST_FACTS
            || self.bindings > MOST_BINDINGS
    }

    /// The clauses whose head fits, each with the variables that this settles.
    fn clauses_for(
        &self,
        fact: Fact,
    ) -> impl Iterator<Item = (&'a Clause, SmallVec<[Option<Thing>; 16]>)> + use<'a> {
        let program = self.program;
        program.by_head.get(&fact.step().relation).into_iter().flatten().filter_map(move |&index| {
            let clause = &program.clauses[index];
            let ranges = &clause.body.ranges;
            let pairs = || clause.head.iter().zip(fact.things);
            pairs().try_for_each(|(&v, thing)| ranges[v].binary_search(&thing).ok().map(|_| ()))?;
            let mut bound: SmallVec<[Option<Thing>; 16]> = ranges.iter().map(|_| None).collect();
            let agrees = pairs().all(|(&v, thing)| *bound[v].get_or_insert(thing) == thing);
            agrees.then_some((clause, bound))
        })
    }

    /// Adds a support for each way to bind the variables of the literals from `from` on.
    fn bind(&mut self, fact: u32, clause: &Clause, bound: &mut [Option<Thing>], from: usize) {
        let literals = &clause.body.literals;
        for (index, literal) in literals.iter().enumerate().skip(from) {
            for &variable in &literal.variables {
                match (bound[variable], &*clause.body.ranges[variable]) {
                    (Some(_), _) => {}
                    (None, &[only]) => bound[variable] = Some(only),
                    (None, range) => {
                        self.bindings += range.len();
                        for &thing in range {
                            if self.is_too_large() {
                                break;
                            }
                            bound[variable] = Some(thing);
                            self.bind(fact, clause, bound, index);
                        }
                        bound[variable] = None;
                        return;
                    }
                }
            }
        }
        let mut needs = SmallVec::<[u32; 16]>::new();
        // Connections first: they rule out the most, and must do so before any fact is made.
        for wants_exits in [true, false] {
            for literal in literals.iter().filter(|l| (l.relation == Relation::Exit) == wants_exits)
            {
                let things = literal.variables.iter().filter_map(|&variable| bound[variable]);
                match self.standing(Fact::new(literal.relation, things)) {
                    Standing::Never => return,
                    Standing::Numbered(need) if !needs.contains(&need) => needs.push(need),
                    _ => {}
                }
            }
        }
        if !needs.contains(&fact) {
            let is_particular = clause.head.iter().all(|&variable| !clause.body.is_open(variable));
            let is_moved =
                || literals.iter().any(|literal| literal.variables.contains(&clause.head[0]));
            let is_count = matches!(self.graph.facts[fact as usize].relation, Relation::Several(_));
            let cost = u32::from(matches!(clause.actor, Actor::Hero(_) | Actor::Npc(_)))
                + if is_count && is_moved() { SHUFFLE } else { 0 };
            self.graph.add(Support { fact, cost, actor: clause.actor, is_particular }, &needs);
        }
    }

    fn standing(&mut self, fact: Fact) -> Standing {
        let holds = || self.census.holds(&fact, self.game, self.state);
        if fact.relation == Relation::Exit {
            return if holds() { Standing::Always } else { Standing::Never };
        }
        if let Some(&known) = self.known.get(&fact) {
            return known;
        }
        let can_follow = |fact: Fact| self.clauses_for(fact).next().is_some();
        let is_caused = |(cause, _): (Fact, u32)| {
            !matches!(cause.relation, Relation::Assigned(..)) || can_follow(cause)
        };
        let standing = if self.escapes_by_name(fact) || self.is_settled(fact) && holds() {
            Standing::Always
        } else if self.keeps_impossible
            || holds()
            || can_follow(fact)
            || self.causes(fact).into_iter().any(is_caused)
        {
            self.graph.facts.push(fact);
            Standing::Numbered(self.graph.facts.len() as u32 - 1)
        } else {
            Standing::Never
        };
        self.known.insert(fact, standing);
        standing
    }

    /// Whether it is about attributes that no production changes, of things that are there.
    fn is_settled(&self, fact: Fact) -> bool {
        let is_fixed = |at: usize, key: Sym| {
            !self.things.is_changeable(key) && self.census.nodes(fact.things[at]).len() > 0
        };
        match fact.relation {
            Relation::Has(key) | Relation::Is(key, _) => is_fixed(0, key),
            Relation::Holds(rule, index) => Test::of(&self.game.rules[rule], index)
                .is_some_and(|test| test.inputs().all(|(at, key)| is_fixed(at, key))),
            _ => false,
        }
    }

    fn escapes_by_name(&self, fact: Fact) -> bool {
        let Relation::Escapes(rule, index) = fact.relation else { return false };
        let tests = self.game.rules[rule].scopes().nth(index).unwrap_or_default().iter();
        tests
            .zip(fact.things)
            .any(|((_, test), thing)| test.name.is_some_and(|name| name != self.things.name(thing)))
    }

    /// For a fact about attributes, the single facts that it follows from, each with a cost.
    fn causes(&self, fact: Fact) -> Vec<(Fact, u32)> {
        let mut causes = Vec::new();
        let mut consider = |thing: Thing, key: Sym, cost: &dyn Fn(Shift) -> Option<u32>| {
            for &shift in self.shifts.get(&key).into_iter().flatten() {
                let cause = Fact::new(Relation::Assigned(key, shift), [thing]);
                causes.extend(cost(shift).map(|cost| (cause, cost)));
            }
        };
        let thing = fact.things[0];
        match fact.relation {
            Relation::Has(key) => {
                consider(thing, key, &|shift| (shift != Shift::Unset).then_some(0))
            }
            Relation::Is(key, wanted) => consider(thing, key, &|shift| match shift {
                Shift::To(value) => (value == wanted).then_some(0),
                Shift::By(_) => wanted.0.as_number().map(|_| 0),
                Shift::Unset => None,
                Shift::Unknown => Some(GUESS),
            }),
            Relation::IsNot(key, unwanted) => {
                consider(thing, key, &|shift| (shift != Shift::To(unwanted)).then_some(0));
            }
            Relation::AtLeast(key, _) | Relation::AtMost(key, _) => {
                let is_floor = matches!(fact.relation, Relation::AtLeast(..));
                consider(thing, key, &|shift| match shift {
                    Shift::To(Exact(value)) => fact.relation.admits(value).then_some(0),
                    Shift::By(Exact(step)) => ((step.as_number()? > 0.0) == is_floor).then_some(0),
                    Shift::Unset => None,
                    Shift::Unknown => Some(GUESS),
                });
            }
            Relation::Holds(rule, index) => {
                let Some(test) = Test::of(&self.game.rules[rule], index) else { return causes };
                for input in test.inputs() {
                    let cost = |shift| self.cost_to_pass(&test, fact, input, shift);
                    consider(fact.things[input.0], input.1, &cost);
                }
            }
            Relation::Escapes(rule, index) => {
                let tests = self.game.rules[rule].scopes().nth(index).unwrap_or_default().iter();
                for ((_, test), thing) in tests.zip(fact.things) {
                    let values =
                        test.attributes.iter().filter_map(|&(key, v)| Some((key, Exact(v?))));
                    causes.extend(
                        values.map(|(k, v)| (Fact::new(Relation::IsNot(k, v), [thing]), 0)),
                    );
                }
            }
            _ => {}
        }
        causes
    }

    /// How many more turns it seems to take until a change to one input makes the test pass.
    fn cost_to_pass(
        &self,
        test: &Test<'_>,
        fact: Fact,
        input: (usize, Sym),
        shift: Shift,
    ) -> Option<u32> {
        let now = |at: usize, key: Sym| self.census.value(&self.state.world, fact.things[at], key);
        let passes_with = |value: Option<Value>| {
            test.passes(|at, key| {
                if (at, key) == input { value } else { now(at, key).or(Value::number(1.0)) }
            })
        };
        match shift {
            Shift::To(Exact(value)) => passes_with(Some(value)).then_some(0),
            Shift::Unset => None,
            Shift::Unknown => Some(GUESS),
            Shift::By(Exact(step)) => {
                let (thing, key) = (fact.things[input.0], input.1);
                let counter = Counter { thing, key, step: step.as_number()? };
                let repeats = counter.repeats_for(&fact, self.game, &self.state.world, self.census);
                repeats.map(|repeats| PER_REPEAT * (repeats.min(MOST_REPEATS) - 1))
            }
        }
    }
}
