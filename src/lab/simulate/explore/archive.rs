//! What has been seen so far, and the quickest known way to each thing.

use super::walker::Walker;
use crate::format::{Layer, mix};
use crate::game::{Game, Generator, MissionStatus, Outcome, TransitionId};
use crate::lab::simulate::{Sample, Script};
use crate::rules::RuleId;
use crate::search::Ending;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// Something that a tester wants to have seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Find {
    Win,
    /// By position in the manifest.
    Ending(usize),
    Mission(usize),
    FailedMission(usize),
    /// Of the cases of a story's rule, the first stands for all.
    Rule(RuleId),
    Transition(TransitionId),
}

/// What makes a state worth returning to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Feature {
    Find(Find),
    /// A hash of a place that the hero is in, a thing that they hold, or a move with its names.
    Other(u64),
}

/// A state to go on from, as a moment of a run.
pub struct Cell {
    pub at: Sample,
    pub visits: u32,
}

pub struct Archive {
    pub endings: Vec<Ending>,
    /// By production: the first case of its rule.
    first_cases: Vec<RuleId>,
    pub scripts: Vec<Script>,
    pub finds: BTreeMap<Find, Sample>,
    pub cells: Vec<Cell>,
    known: FxHashMap<Feature, usize>,
    /// The openings that are explored each for itself.
    variations: Vec<u64>,
    /// How often each move was tried, by its `move_key`.
    pub tried: FxHashMap<u64, u32>,
}

impl Archive {
    pub fn new(game: &Game) -> Archive {
        let first_case = |id| game.rules.ids().find(|&it| game.is_same_rule(it, id)).unwrap_or(id);
        Archive {
            endings: Ending::all(&game.manifest),
            first_cases: game.rules.ids().map(first_case).collect(),
            scripts: Vec::new(),
            finds: BTreeMap::new(),
            cells: Vec::new(),
            known: FxHashMap::default(),
            variations: Vec::new(),
            tried: FxHashMap::default(),
        }
    }

    pub fn rule(&self, id: RuleId) -> Find {
        Find::Rule(self.first_cases[id.index()])
    }

    /// Those of the turn that a walker has just played.
    pub fn features(&self, walker: &Walker<'_>, mut report: impl FnMut(Feature)) {
        let Walker { game, state, turn, .. } = walker;
        let mut find = |find| report(Feature::Find(find));
        turn.events.iter().for_each(|event| find(self.rule(event.action.rule)));
        turn.transitions.iter().for_each(|&id| find(Find::Transition(id)));
        for (index, mission) in game.manifest.missions.iter().enumerate() {
            match mission.status(game.scope(state)) {
                MissionStatus::Done => find(Find::Mission(index)),
                MissionStatus::Failed => find(Find::FailedMission(index)),
                MissionStatus::Open => {}
            }
        }
        Ending::reached(&self.endings, game, state)
            .into_iter()
            .for_each(|it| find(Find::Ending(it)));
        match game.outcome(state) {
            Outcome::Won => find(Find::Win),
            Outcome::Lost => {}
            Outcome::Playing => {
                let world = &state.world;
                let salt = if self.explores(walker.variation) { walker.variation } else { 0 };
                let other = |hash: u64| Feature::Other(hash ^ salt);
                let own = world.subtree(game.hero).chain([world.location_of(game.hero)]);
                for node in own.map(|node| &world[node]) {
                    report(other(node.name.digest() ^ u64::from(node.layer == Layer::Locations)));
                }
                // A story's case, or a production's use in another place, may lead somewhere new.
                let place = world[world.location_of(game.hero)].name.digest();
                let deed = turn.hero_move().filter(|action| game.walks_to(action.rule).is_none());
                deed.into_iter().for_each(|it| report(other(mix(place) ^ u64::from(it.rule.0))));
            }
        }
    }

    /// A game that picks a culprit must be seen with each, but one that picks a hundred things cannot be.
    fn explores(&self, variation: u64) -> bool {
        const MOST_VARIATIONS: usize = 4;
        self.variations.len() < MOST_VARIATIONS || self.variations.contains(&variation)
    }

    /// Whether nothing has shown it by this turn.
    pub fn is_new(&self, feature: Feature, turn: u32) -> bool {
        self.known.get(&feature).is_none_or(|&cell| turn < self.cells[cell].at.turn)
    }

    pub fn is_unseen(&self, feature: Feature) -> bool {
        !self.known.contains_key(&feature)
    }

    pub fn add(&mut self, script: Script, variation: u64, features: &[(Feature, u32)]) {
        if self.explores(variation) && !self.variations.contains(&variation) {
            self.variations.push(variation);
        }
        let run = self.scripts.len() as u64;
        self.scripts.push(script);
        for &(feature, turn) in features {
            if !self.is_new(feature, turn) {
                continue;
            }
            let at = Sample { turn, run };
            if let Feature::Find(find) = feature {
                self.finds.insert(find, at);
            }
            let cell = *self.known.entry(feature).or_insert(self.cells.len());
            match self.cells.get_mut(cell) {
                Some(cell) => cell.at = at,
                None => self.cells.push(Cell { at, visits: 0 }),
            }
        }
    }

    /// The least visited of a few, so that what is new is soon gone on from.
    pub fn pick_cell(&mut self, generator: &mut Generator) -> Option<Sample> {
        const TOURNAMENT: usize = 4;
        let drawn = [(); TOURNAMENT].map(|()| generator.below(self.cells.len()));
        let index =
            drawn.into_iter().min_by_key(|&index| self.cells.get(index).map(|it| it.visits))?;
        let cell = self.cells.get_mut(index)?;
        cell.visits += 1;
        Some(cell.at)
    }

    pub fn script(&self, at: Sample) -> &Script {
        &self.scripts[at.run as usize]
    }
}
