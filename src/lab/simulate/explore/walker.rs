//! A game that is played step by step, and remembers its script.

use crate::format::{Value, mix};
use crate::game::{Game, Outcome, Runner, State, Turn};
use crate::lab::simulate::Script;
use crate::rules::{Move, Variant, Variants};
use crate::world::World;
use std::sync::Arc;

pub const WAIT: u32 = u32::MAX;

pub struct Walker<'a> {
    pub game: &'a Arc<Game>,
    pub runner: Runner,
    pub state: State,
    /// The one last played.
    pub turn: Turn,
    pub menu: Variants,
    pub script: Script,
    /// A hash of what the seed decided at the opening, numbers aside.
    pub variation: u64,
    /// A rule error has ended the run. Its step is in the script, for the simulation to report.
    is_broken: bool,
}

fn variation(world: &World) -> u64 {
    let parts = world.all_nodes().flat_map(|node| {
        let words = world[node].attributes().iter().filter_map(|&(key, value)| match value {
            Value::Text(text) => Some(mix(key.digest()) ^ text.digest()),
            Value::Bool(true) => Some(key.digest()),
            _ => None,
        });
        words.chain([world[node].name.digest()])
    });
    parts.fold(0, |hash, part| mix(hash ^ part))
}

impl<'a> Walker<'a> {
    /// `None` if the game cannot start.
    pub fn open(game: &'a Arc<Game>, seed: u64) -> Option<Walker<'a>> {
        let mut runner = Runner::new(game);
        let (state, turn) = runner.start(seed).ok()?;
        let (menu, script) = (Variants::default(), Script { seed, steps: Vec::new() });
        let variation = if turn.used_chance { variation(&state.world) } else { 0 };
        let mut walker =
            Walker { game, runner, state, turn, menu, script, variation, is_broken: false };
        walker.look();
        Some(walker)
    }

    /// After so many turns of a script.
    pub fn at(game: &'a Arc<Game>, script: &Script, turns: usize) -> Option<Walker<'a>> {
        let mut walker = Walker::open(game, script.seed)?;
        script.steps.iter().take(turns).for_each(|&step| _ = walker.step(step));
        Some(walker)
    }

    fn look(&mut self) {
        self.is_broken |= self.runner.menu(&self.state, &mut self.menu).is_err();
        self.runner.passed_over().clear();
    }

    pub fn turns(&self) -> usize {
        self.script.steps.len()
    }

    pub fn can_go_on(&self) -> bool {
        !self.is_broken && self.game.outcome(&self.state) == Outcome::Playing
    }

    /// Whether the turn was played.
    pub fn step(&mut self, step: u32) -> bool {
        if !self.can_go_on() {
            return false;
        }
        self.script.steps.push(step);
        let choice = self.menu.get(step as usize);
        let is_played = self.runner.play(&mut self.state, choice, &mut self.turn).is_ok();
        self.is_broken = !is_played;
        self.look();
        is_played
    }

    pub fn position(&self, is_wanted: impl Fn(Variant<'_>) -> bool) -> Option<u32> {
        self.menu.iter().position(is_wanted).map(|index| index as u32)
    }

    /// A step of the planner's.
    pub fn make(&mut self, action: Option<&Move>) -> bool {
        let step = action.map_or(Some(WAIT), |action| self.position(|it| it == action.variant()));
        step.is_some_and(|step| self.step(step))
    }
}
