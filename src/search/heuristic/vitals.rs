//! The hero's numbers that end the game when they run out. Nothing runs out in the relaxed game, so
//! its plans would never stop for a meal.

use super::fact::{Exact, Relation, Shift, Test};
use super::productions::{Effect, is_death_of};
use crate::format::{Sym, Value};
use crate::game::{Game, State};
use crate::rules::Rule;

/// Each attribute, with its value as the world is written.
pub struct Vitals(Vec<(Sym, f64)>);

impl Vitals {
    pub fn new(game: &Game) -> Vitals {
        let mut vitals = Vec::new();
        for rule in game.rules.iter().filter(|rule| rule.uses.automatic) {
            for vital in watched_by(rule, game) {
                if !vitals.contains(&vital) {
                    vitals.push(vital);
                }
            }
        }
        Vitals(vitals)
    }

    /// How much of the lowest is gone, in percent.
    pub fn loss(&self, game: &Game, state: &State) -> u32 {
        let loss = |&(key, full): &(Sym, f64)| {
            let now = state.world[game.hero].attribute(key)?.as_number()?;
            Some((100.0 * (1.0 - now / full)).clamp(0.0, 100.0) as u32)
        };
        self.0.iter().filter_map(loss).max().unwrap_or(0)
    }

    pub fn is_restored_by(&self, effect: &Effect) -> bool {
        let Relation::Assigned(key, Shift::By(Exact(value)) | Shift::To(Exact(value))) =
            effect.head.relation
        else {
            return false;
        };
        value.as_number() > Some(0.0) && self.0.iter().any(|&(own, _)| own == key)
    }
}

/// Those for which the production kills someone who has none left, and spares one who has it all.
fn watched_by(rule: &Rule, game: &Game) -> Vec<(Sym, f64)> {
    let tests = (0..rule.conditions.len()).filter_map(|index| Test::of(rule, index));
    let mut vitals = Vec::new();
    for test in tests {
        for input in test.inputs().filter(|&(at, _)| is_death_of(rule, test.slots[at])) {
            let written = |key: Sym| game.world[game.hero].attribute(key);
            let kills_at = |number: f64| {
                test.passes(
                    |at, key| if (at, key) == input { Value::number(number) } else { written(key) },
                )
            };
            let full = written(input.1).and_then(Value::as_number);
            let full = full.filter(|&full| full > 0.0 && !kills_at(full) && kills_at(-full));
            vitals.extend(full.map(|full| (input.1, full)));
        }
    }
    vitals
}
