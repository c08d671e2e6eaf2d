//! When two states are the same to the search.

use crate::format::{Layer, mix};
use crate::game::{Game, Mind, State, Turn};
use crate::rules::Instruction;
use crate::world::NodeId;

/// An NPC's state, and its time there as far as any `after` can tell.
pub fn mind_digest(game: &Game, state: &State, mind: Mind) -> u64 {
    let transitions = &game.diagrams[mind.diagram].states[mind.state].transitions;
    let longest = transitions.iter().map(|transition| transition.after).max().unwrap_or(0);
    let waited = state.turn.saturating_sub(mind.since).min(longest);
    mix(mix((mind.diagram as u64) << 32 | mind.state as u64) ^ u64::from(waited))
}

/// Keys that ignore sibling order and which twin is which. A key is a sum over locations, so a
/// successor's costs only the locations that its turn touched.
#[derive(Default)]
pub struct Keys {
    /// Whether the turn number matters, because a guard reads it.
    counts_turns: bool,
    /// Whether sibling order matters after all, because a `Limit` takes the first few of a list.
    keeps_order: bool,
    /// By location, for the state last given to [`Self::whole`].
    terms: Vec<u64>,
    sum: u64,
    /// By node. All zero between calls.
    salts: Vec<u64>,
    touched: Vec<NodeId>,
}

impl Keys {
    pub fn new(game: &Game, counts_turns: bool) -> Keys {
        let rules = game.rules.iter().filter(|rule| !rule.can_never_fire());
        let keeps_order = rules.flat_map(|rule| &rule.instructions).any(|step| match &step.value {
            Instruction::Move { nodes, limit, .. }
            | Instruction::Copy { nodes, limit, .. }
            | Instruction::Delete { nodes, limit, .. } => {
                *limit != usize::MAX && !nodes.segments.is_empty()
            }
            _ => false,
        });
        Keys { counts_turns, keeps_order, ..Keys::default() }
    }

    pub fn whole(&mut self, game: &Game, state: &State) -> u64 {
        self.salt(game, state);
        self.terms.clear();
        for &location in state.world.locations() {
            self.terms.push(self.term(state, location));
        }
        self.sum = self.terms.iter().fold(0, |sum, &term| sum.wrapping_add(term));
        self.finish(self.sum, game, state)
    }

    /// For a state that `turn` led to from the one last given to [`Self::whole`].
    pub fn successor(&mut self, game: &Game, state: &State, turn: &Turn) -> u64 {
        self.salt(game, state);
        let world = &state.world;
        let matched = turn.events.iter().flat_map(|event| event.action.nodes.iter().copied());
        self.touched.clear();
        self.touched.extend(matched.filter(|&node| world[node].layer == Layer::Locations));
        self.touched.extend(state.minds().iter().map(|mind| world.location_of(mind.npc)));
        self.touched.sort_unstable();
        self.touched.dedup();
        let sum = self.touched.iter().fold(self.sum, |sum, &location| {
            sum.wrapping_sub(self.terms[location.index()]).wrapping_add(self.term(state, location))
        });
        self.finish(sum, game, state)
    }

    fn salt(&mut self, game: &Game, state: &State) {
        self.salts.resize(state.world.id_count(), 0);
        self.salts[game.hero.index()] = 1;
        for &mind in state.minds() {
            let salt = &mut self.salts[mind.npc.index()];
            *salt = salt.wrapping_add(mind_digest(game, state, mind));
        }
    }

    fn term(&self, state: &State, location: NodeId) -> u64 {
        let shape = state.world.salted_shape(location, &|node| self.salts[node.index()]);
        let order = if self.keeps_order { state.world.ordered_digest(location) } else { 0 };
        mix(shape ^ order ^ u64::from(location.0))
    }

    fn finish(&mut self, sum: u64, game: &Game, state: &State) -> u64 {
        self.salts[game.hero.index()] = 0;
        state.minds().iter().for_each(|mind| self.salts[mind.npc.index()] = 0);
        if self.counts_turns { sum ^ mix(u64::from(state.turn)) } else { sum }
    }
}

/// A key for a game of chance. What is drawn depends on the turn and the actor's id, and what a
/// draw picks depends on sibling order, so none of those may be ignored.
pub fn exact(game: &Game, state: &State) -> u64 {
    let ids = state.minds().iter().map(|mind| state.world.location_of(mind.npc).0);
    let parts = ids.chain([state.turn, state.world.id_count() as u32]);
    parts.fold(state.checksum(game), |key, part| mix(key ^ u64::from(part)))
}
