//! Playing a branch to its ending on the real engine, with the NPCs moving as they do in play.

use super::beats::Beat;
use super::script::Script;
use super::traits::number;
use super::tree::Spot;
use crate::format::{Sym, Value};
use crate::game::{Game, MissionStatus, Outcome, Runner, State, Turn};
use crate::rules::Variants;
use crate::world::NodeId;
use std::sync::Arc;

/// Turns allowed for getting to one beat.
const PATIENCE: usize = 100;

pub struct Prover {
    runner: Runner,
    state: State,
    menu: Variants,
    turn: Turn,
}

impl Prover {
    pub fn start(game: &Arc<Game>, seed: u64) -> Result<Prover, String> {
        let mut runner = Runner::new(game);
        let (state, turn) = runner.start(seed).map_err(|error| error.to_string())?;
        Ok(Prover { runner, state, menu: Variants::default(), turn })
    }

    /// Returns the turns played so far, or why the branch does not reach its ending.
    pub fn finish(mut self, script: &Script<'_>, branch: &[usize]) -> Result<u32, String> {
        branch.iter().try_for_each(|&beat| self.play(script, beat))?;
        let game = self.runner.game();
        let mission = game.manifest.find_mission(&script.mission());
        let status = mission.map(|at| game.manifest.missions[at].status(game.scope(&self.state)));
        let expected = if script.setting.board.is_some() { Outcome::Playing } else { Outcome::Won };
        match status == Some(MissionStatus::Done) && game.outcome(&self.state) == expected {
            true => Ok(self.state.turn),
            false => Err("the hero does not live to see the ending".to_owned()),
        }
    }

    /// Walks after whoever or whatever the beat needs until it is on the menu, and chooses it.
    pub fn play(&mut self, script: &Script<'_>, index: usize) -> Result<(), String> {
        let (game, beat) = (Arc::clone(self.runner.game()), &script.beats.all[index]);
        let label = &script.words[index].label;
        let rule = game.rules.find(&script.words[index].title);
        if script.words[index].follows {
            let has_fired = self.turn.events.iter().any(|event| Some(event.action.rule) == rule);
            return has_fired.then_some(()).ok_or_else(|| format!("\"{label}\" does not follow"));
        }
        let quarry = self.quarry(script, beat);
        for _ in 0..PATIENCE {
            if game.outcome(&self.state) != Outcome::Playing {
                return Err(format!("the game is over before \"{label}\""));
            }
            self.fit_purse(script, beat);
            self.runner.menu(&self.state, &mut self.menu).map_err(|error| error.to_string())?;
            let world = &self.state.world;
            let goal = quarry.map_or(beat.act.site, |node| world.location_of(node));
            let route = script.setting.atlas.route(world.location_of(game.hero), goal);
            let wanted = self.menu.iter().find(|variant| Some(variant.rule) == rule);
            let walk = self.menu.iter().find(|variant| {
                let to = game.walks_to(variant.rule).map(|slot| variant.nodes[slot]);
                to.is_some() && to == route.first().copied()
            });
            self.runner
                .play(&mut self.state, wanted.or(walk), &mut self.turn)
                .map_err(|error| error.to_string())?;
            if wanted.is_some() {
                return Ok(());
            }
        }
        Err(format!("\"{label}\" never becomes possible"))
    }

    /// The person or thing to go to. Marks shift the ids of the world file, so it is found by name.
    fn quarry(&self, script: &Script<'_>, beat: &Beat<'_>) -> Option<NodeId> {
        let lying = beat.act.goods.iter().find(|good| good.from == Spot::Ground);
        let node = beat.act.person.or(lying.map(|good| good.node))?;
        let (world, name) = (&self.state.world, Sym::new(&script.handle(node)));
        world.all_nodes().find(|&node| world[node].name == name)
    }

    /// What a player has spent by now is the player's business, so the proof supplies each case.
    fn fit_purse(&mut self, script: &Script<'_>, beat: &Beat<'_>) {
        let (hero, purse) = (self.runner.game().hero, &script.setting.tables.traits.purse);
        let (Some(can_pay), fee) = (beat.can_pay, beat.act.fee) else { return };
        if number(&self.state.world[hero], purse).is_some_and(|money| (money >= fee) != can_pay) {
            let money = if can_pay { fee } else { fee - 1.0 };
            self.state.world.set(hero, Sym::new(purse), Value::Number(money));
        }
    }
}
