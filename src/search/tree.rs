//! The states of a search. Each is stored as its parent and a move, and is reached again by rolling
//! one real state back to a common ancestor and replaying from there.

use super::{PlanStep, Puzzle};
use crate::game::{Checkpoint, Runner, State, Turn};
use crate::rules::{RuleError, RuleId, Variant, Variants};

pub type StateId = u32;

pub const ROOT: StateId = 0;
const WAIT: Variant<'static> = Variant { rule: RuleId(u32::MAX), nodes: &[] };

pub struct Tree<'a> {
    puzzle: Puzzle<'a>,
    runner: Runner,
    pub state: State,
    /// The turn last played.
    pub turn: Turn,
    /// Turns played, replays included, since this was last reset.
    pub plays: u64,
    /// By state: its parent, and its depth.
    links: Vec<(StateId, u32)>,
    moves: Variants,
    /// From the root to where `state` is.
    path: Vec<(StateId, Checkpoint)>,
    descent: Vec<StateId>,
}

/// Waiting, which comes last, is `None`.
pub fn choices(menu: &Variants) -> impl Iterator<Item = Option<Variant<'_>>> {
    menu.iter().map(Some).chain([None])
}

impl<'a> Tree<'a> {
    pub fn new(puzzle: Puzzle<'a>) -> Self {
        let mut moves = Variants::default();
        moves.push(WAIT);
        Tree {
            puzzle,
            runner: Runner::new(puzzle.game),
            state: puzzle.start.clone(),
            turn: Turn::default(),
            plays: 0,
            links: vec![(ROOT, 0)],
            moves,
            path: vec![(ROOT, puzzle.start.checkpoint())],
            descent: Vec::new(),
        }
    }

    pub fn size(&self) -> usize {
        self.links.len()
    }

    /// The nodes created on the way to `state`. Each makes a turn, and a key, a little slower.
    pub fn growth(&self) -> u64 {
        (self.state.world.id_count() - self.puzzle.start.world.id_count()) as u64
    }

    pub fn depth(&self, id: StateId) -> u32 {
        self.links[id as usize].1
    }

    pub fn add(&mut self, parent: StateId, choice: Option<Variant<'_>>) -> StateId {
        self.links.push((parent, self.depth(parent) + 1));
        self.moves.push(choice.unwrap_or(WAIT));
        self.links.len() as StateId - 1
    }

    /// Makes `state` this state. That can only fail for one whose move was never tried.
    pub fn visit(&mut self, id: StateId) -> Result<(), RuleError> {
        self.descent.clear();
        let mut ancestor = id;
        while self.path.get(self.depth(ancestor) as usize).is_none_or(|&(on, _)| on != ancestor) {
            self.descent.push(ancestor);
            ancestor = self.links[ancestor as usize].0;
        }
        self.path.truncate(self.depth(ancestor) as usize + 1);
        self.take_back();
        while let Some(next) = self.descent.pop() {
            let choice = self.moves.get(next as usize).filter(|&variant| variant != WAIT);
            self.plays += 1;
            self.runner.play(&mut self.state, choice, &mut self.turn)?;
            self.path.push((next, self.state.checkpoint()));
        }
        Ok(())
    }

    pub fn menu(&mut self, menu: &mut Variants) -> Result<(), RuleError> {
        self.puzzle.menu(&mut self.runner, &self.state, menu)
    }

    /// Plays a turn from the state last visited.
    pub fn try_out(&mut self, choice: Option<Variant<'_>>) -> Result<(), RuleError> {
        self.take_back();
        self.plays += 1;
        self.runner.play(&mut self.state, choice, &mut self.turn)
    }

    fn take_back(&mut self) {
        if let Some(&(_, checkpoint)) = self.path.last() {
            self.state.roll_back(checkpoint);
        }
    }

    pub fn route(&self, id: StateId) -> Vec<PlanStep> {
        let line = std::iter::successors(Some(id), |&id| Some(self.links[id as usize].0));
        let step =
            |id: StateId| self.moves.get(id as usize).filter(|&v| v != WAIT).map(Variant::to_move);
        let mut route: Vec<PlanStep> = line.take_while(|&id| id != ROOT).map(step).collect();
        route.reverse();
        route
    }
}
