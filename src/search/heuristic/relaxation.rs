//! A game and a goal as clauses, from which graphs are made.

use super::clause::{Actor, Body, Literal, Program};
use super::fact::{Census, Exact, Relation};
use super::pairs;
use super::productions::{Detail, Effect, Translator, carrying_limits};
use super::things::{Thing, Things};
use crate::format::{Sym, Value};
use crate::game::{Game, Guard, Outcome, State};
use crate::search::goal::Goal;
use crate::world::{IS_DEAD, IS_WINNER};

pub struct Relaxation {
    pub things: Things,
    pub hero: Thing,
    pub program: Program,
    /// By production, what the hero can bring about with it.
    pub hero_effects: Vec<Vec<Effect>>,
    /// Of the state that it was made for.
    pub census: Census,
}

impl Relaxation {
    pub fn new(game: &Game, state: &State, goal: Goal<'_>, detail: Detail) -> Relaxation {
        let things = Things::new(game, &state.world);
        let hero = things.of(&state.world, game.hero);
        let mut translator = Translator {
            game,
            world: &state.world,
            things: &things,
            hero,
            goal,
            detail,
            pairs: pairs::entangled(&game.rules),
            limits: carrying_limits(&game.rules),
            program: Program::default(),
            hero_effects: Vec::new(),
        };
        translator.add_productions();
        translator.add_diagrams();
        translator.add_goal();
        let Translator { program, hero_effects, pairs, .. } = translator;
        let mut census = Census::new(pairs);
        census.take(&things, &state.world);
        Relaxation { things, hero, program, hero_effects, census }
    }
}

impl Translator<'_> {
    fn add_goal(&mut self) {
        match self.goal {
            Goal::Win => self.add_way(Outcome::Won, None),
            Goal::Mission(index) => {
                self.add_way(Outcome::Playing, Some(&self.game.manifest.missions[index].done));
            }
            // It is among the production's effects.
            Goal::Fire(_) => {}
            Goal::Ending(endings, name) => {
                for ending in endings.iter().filter(|ending| ending.name == name) {
                    for outcome in [Outcome::Won, Outcome::Lost] {
                        if ending.outcome.is_none_or(|own| own == outcome) {
                            self.add_way(outcome, ending.guard.as_ref());
                        }
                    }
                }
            }
        }
    }

    fn add_way(&mut self, outcome: Outcome, guard: Option<&Guard>) {
        let is = |flag: &str| Some(Relation::Is(Sym::new(flag), Exact(Value::TRUE)));
        let fates = match outcome {
            Outcome::Playing => vec![None],
            Outcome::Won => vec![is(IS_WINNER)],
            Outcome::Lost => vec![is(IS_DEAD), Some(Relation::Gone)],
        };
        for fate in fates {
            let mut body = Body::default();
            let hero = body.variable(vec![self.hero]);
            fate.into_iter().for_each(|fate| body.require(fate, &[hero]));
            let ways = match guard {
                Some(guard) => self.with_guard(body, guard, hero),
                None => vec![body],
            };
            for body in ways {
                self.program.add(Literal::new(Relation::Goal, &[]), body, Actor::Nobody);
            }
        }
    }
}
