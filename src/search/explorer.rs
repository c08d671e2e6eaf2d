//! A search that leaves out no move, and so can prove things.

use super::key::{self, Keys};
use super::tree::{ROOT, StateId, Tree, choices};
use super::{PlanStep, Puzzle};
use crate::game::Outcome;
use crate::rules::{RuleError, Variant, Variants};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;

/// A successor, reported while the tree's state and turn are its own.
#[derive(Clone, Copy)]
pub struct Child {
    pub id: StateId,
    pub is_new: bool,
    pub outcome: Outcome,
}

pub struct Explorer<'a> {
    pub puzzle: Puzzle<'a>,
    pub tree: Tree<'a>,
    /// The first way found to the goal.
    pub found: Option<Vec<PlanStep>>,
    /// Whether states have [exact](key::exact) keys.
    pub is_exact: bool,
    pub met_chance: bool,
    /// The least depth at which a move could not be followed, for a limit of the engine or of the search.
    pub gap: Option<u32>,
    pub limit: Option<RuleError>,
    /// The [growth](Tree::growth) of every turn played, added up.
    strain: u64,
    most_states: usize,
    keys: Keys,
    seen: FxHashMap<u64, StateId>,
    menu: Variants,
}

impl<'a> Explorer<'a> {
    pub fn new(puzzle: Puzzle<'a>, most_states: usize, is_exact: bool) -> Self {
        let mut keys = puzzle.keys();
        let (game, start) = (puzzle.game, puzzle.start);
        let root = if is_exact { key::exact(game, start) } else { keys.whole(game, start) };
        Explorer {
            puzzle,
            tree: Tree::new(puzzle),
            found: None,
            is_exact,
            met_chance: false,
            gap: None,
            limit: None,
            strain: 0,
            most_states,
            keys,
            seen: FxHashMap::from_iter([(root, ROOT)]),
            menu: Variants::default(),
        }
    }

    pub fn has_room(&self) -> bool {
        self.tree.size() < self.most_states
    }

    /// Whether it has had the time that this many states should take. In a world that keeps growing, a
    /// count of states alone would allow quadratic time.
    pub fn is_strained(&self, states: usize) -> bool {
        // Guesses, with no tuning on record.
        const PER_STATE: u64 = 200;
        const LEAST: u64 = 1_000_000;
        self.strain > LEAST + PER_STATE * states.min(self.most_states) as u64
    }

    /// Tries every choice in a state.
    pub fn expand(&mut self, parent: StateId, mut report: impl FnMut(Child, &Tree<'a>)) {
        let (mut menu, before) = (std::mem::take(&mut self.menu), self.tree.size());
        if let Err(error) = self.tree.visit(parent).and_then(|()| self.tree.menu(&mut menu)) {
            self.note_limit(parent, error);
            menu.clear();
        }
        if !self.is_exact {
            self.keys.whole(self.puzzle.game, &self.tree.state);
        }
        for choice in choices(&menu) {
            match self.tree.try_out(choice) {
                Ok(()) => {
                    self.arrive(parent, choice).into_iter().for_each(|c| report(c, &self.tree))
                }
                Err(error) if error.is_limit() => self.note_limit(parent, error),
                Err(_) => {}
            }
        }
        self.menu = menu;
        self.strain += std::mem::take(&mut self.tree.plays) * self.tree.growth();
        self.puzzle.token.advance((self.tree.size() - before) as u64);
    }

    fn arrive(&mut self, parent: StateId, choice: Option<Variant<'_>>) -> Option<Child> {
        let (game, Tree { state, turn, .. }) = (self.puzzle.game, &self.tree);
        self.met_chance |= turn.used_chance;
        if self.found.is_none() && self.puzzle.is_reached(state, turn) {
            let last = choice.map(Variant::to_move);
            self.found = Some(self.tree.route(parent).into_iter().chain([last]).collect());
        }
        let key = match self.is_exact {
            true => key::exact(game, state),
            false => self.keys.successor(game, state, turn),
        };
        let (outcome, has_room) = (game.outcome(state), self.has_room());
        match self.seen.entry(key) {
            Entry::Occupied(known) => Some(Child { id: *known.get(), is_new: false, outcome }),
            Entry::Vacant(place) if has_room => {
                let id = *place.insert(self.tree.add(parent, choice));
                Some(Child { id, is_new: true, outcome })
            }
            Entry::Vacant(_) => {
                self.note_gap(parent);
                None
            }
        }
    }

    fn note_limit(&mut self, parent: StateId, error: RuleError) {
        self.limit.get_or_insert(error);
        self.note_gap(parent);
    }

    fn note_gap(&mut self, parent: StateId) {
        let depth = self.tree.depth(parent);
        self.gap = Some(self.gap.map_or(depth, |known| known.min(depth)));
    }
}
