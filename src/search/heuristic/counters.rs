//! How often a number must change before a fact about it holds.

use super::fact::{Census, Exact, Fact, Relation, Test};
use super::things::Thing;
use crate::format::{Sym, Value};
use crate::game::Game;
use crate::world::World;

/// More repeats than this are not told apart. A first guess, never tuned.
const MOST_REPEATS: u32 = 1 << 12;
/// How far a test that passes for only some values in between is followed, step by step. A first
/// guess, never tuned.
const MOST_TRIALS: u32 = 64;

/// One attribute of one thing, and what a move adds to it.
#[derive(Clone, Copy)]
pub struct Counter {
    pub thing: Thing,
    pub key: Sym,
    pub step: f64,
}

impl Counter {
    /// At least 1. `None` if the steps lead away from the fact, or past it.
    pub fn repeats_for(
        self,
        fact: &Fact,
        game: &Game,
        world: &World,
        census: &Census,
    ) -> Option<u32> {
        let start = census.value(world, self.thing, self.key).and_then(Value::as_number);
        let after = |repeats: u32| start.unwrap_or(0.0) + self.step * f64::from(repeats);
        match fact.relation {
            Relation::Is(_, Exact(wanted))
            | Relation::AtLeast(_, Exact(wanted))
            | Relation::AtMost(_, Exact(wanted)) => {
                let repeats = ((wanted.as_number()? - after(0)) / self.step).ceil();
                (repeats >= 1.0).then_some(MOST_REPEATS.min(repeats as u32))
            }
            Relation::Holds(rule, index) => {
                let test = Test::of(&game.rules[rule], index)?;
                let passes = |repeats: u32| {
                    test.passes(|at, key| match fact.things[at] {
                        thing if (thing, key) == (self.thing, self.key) => {
                            Value::number(after(repeats))
                        }
                        thing => census.value(world, thing, key).or(Value::number(1.0)),
                    })
                };
                if passes(u32::MAX) {
                    return Some(first_that(passes));
                }
                let has_window = ["==", " and "].iter().any(|it| test.source().contains(it));
                (1..=MOST_TRIALS).take_while(|_| has_window).find(|&repeats| passes(repeats))
            }
            _ => None,
        }
    }
}

/// By exponential search, for a test that goes on passing once it has.
fn first_that(passes: impl Fn(u32) -> bool) -> u32 {
    let mut high = 1;
    while high < MOST_REPEATS && !passes(high) {
        high *= 2;
    }
    let mut low = high / 2;
    while high - low > 1 {
        let middle = low.midpoint(high);
        *(if passes(middle) { &mut high } else { &mut low }) = middle;
    }
    high
}
