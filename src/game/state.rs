//! Everything that changes in play, as one value that can be rolled back.

use super::Game;
use crate::format::{Layer, mix};
use crate::world::{Mark, NodeId, World};

/// How a game stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Outcome {
    /// It is not over.
    Playing,
    /// The hero has won.
    Won,
    /// The hero is dead or gone.
    Lost,
}

impl Outcome {
    /// As JSON has it.
    pub(crate) fn word(self) -> &'static str {
        match self {
            Outcome::Playing => "playing",
            Outcome::Won => "won",
            Outcome::Lost => "lost",
        }
    }
}

/// Where one character is in one diagram. Indices are into [`Game::diagrams`] and its states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mind {
    pub npc: NodeId,
    pub diagram: usize,
    pub state: usize,
    /// The turn in which it entered the state.
    pub since: u32,
}

#[derive(Clone, Debug)]
pub struct State {
    pub world: World,
    /// With `turn`, this is the whole state of the generator.
    pub seed: u64,
    /// Whole turns played.
    pub turn: u32,
    /// By character, then by diagram: the order in which NPCs act.
    pub(super) minds: Vec<Mind>,
    /// Earlier values of `minds`, by index.
    mind_journal: Vec<(usize, Mind)>,
    /// Nodes below this id have been given their minds.
    enrolled: usize,
}

/// A moment that a [`State`] can be rolled back to.
#[derive(Clone, Copy, Debug)]
pub struct Checkpoint {
    world: Mark,
    turn: u32,
    minds: usize,
    mind_journal: usize,
    enrolled: usize,
}

impl State {
    /// The world as the file has it, before the opening settle.
    pub fn new(game: &Game, seed: u64) -> State {
        let mut state = State {
            world: game.world.clone(),
            seed,
            turn: 0,
            minds: Vec::new(),
            mind_journal: Vec::new(),
            enrolled: 0,
        };
        state.enrol(game);
        state
    }

    pub fn minds(&self) -> &[Mind] {
        &self.minds
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            world: self.world.mark(),
            turn: self.turn,
            minds: self.minds.len(),
            mind_journal: self.mind_journal.len(),
            enrolled: self.enrolled,
        }
    }

    /// Returns to a checkpoint of this state's own past. Later checkpoints lose their meaning.
    pub fn roll_back(&mut self, to: Checkpoint) {
        self.world.roll_back(to.world);
        while self.mind_journal.len() > to.mind_journal
            && let Some((index, old)) = self.mind_journal.pop()
        {
            self.minds[index] = old;
        }
        self.minds.truncate(to.minds);
        (self.turn, self.enrolled) = (to.turn, to.enrolled);
    }

    /// Frees the history; no earlier checkpoint may be used afterwards.
    pub fn forget_history(&mut self) {
        self.world.forget_history();
        self.mind_journal.clear();
    }

    pub(super) fn enter(&mut self, mind: usize, state: usize) {
        self.mind_journal.push((mind, self.minds[mind]));
        self.minds[mind] = Mind { state, since: self.turn, ..self.minds[mind] };
    }

    /// Gives minds to the characters created since last time.
    pub(super) fn enrol(&mut self, game: &Game) {
        for npc in (self.enrolled..self.world.id_count()).map(|index| NodeId(index as u32)) {
            if self.world[npc].layer == Layer::Characters && npc != game.hero {
                let minds = game.casting.diagrams_for(self.world[npc].name).iter();
                self.minds.extend(minds.map(|&diagram| Mind {
                    npc,
                    diagram,
                    state: game.diagrams[diagram].start,
                    since: self.turn,
                }));
            }
        }
        self.enrolled = self.world.id_count();
    }

    /// The world and the NPCs' states. The log format defines this; it must never change.
    pub fn checksum(&self, game: &Game) -> u64 {
        self.minds.iter().fold(self.world.checksum(), |sum, mind| {
            let state = game.diagrams[mind.diagram].states[mind.state].name;
            [u64::from(mind.npc.0), state.digest(), u64::from(mind.since)]
                .into_iter()
                .fold(sum, |sum, part| mix(sum ^ part))
        })
    }
}
