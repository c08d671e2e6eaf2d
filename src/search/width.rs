//! Best-first width search. It needs no knowledge of the goal and leaves out no state, but turns
//! first to those that show something new, and among them to those where most has happened.

use super::explorer::Explorer;
use super::tree::{StateId, Tree};
use crate::format::{Layer, mix};
use crate::game::{Agent, Game, Outcome};
use crate::world::NodeId;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The bits of the table of what has been seen. A collision only makes a state wait longer.
/// A guess, with no tuning on record.
const TABLE_BITS: usize = 1 << 25;

/// The greatest is expanded first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    /// 2 for a new fact, 1 for a new pair of facts, 0 for neither.
    novelty: u8,
    progress: u8,
    id: Reverse<StateId>,
    /// A bit for each production fired on the way; those 64 apart share one.
    fired: u64,
}

struct Novelty(Vec<u64>);

impl Novelty {
    fn is_new(&mut self, key: u64) -> bool {
        let bit = (mix(key) % TABLE_BITS as u64) as usize;
        let (word, mask) = (&mut self.0[bit / 64], 1 << (bit % 64));
        std::mem::replace(word, *word | mask) & mask == 0
    }

    /// Looks only at what the turn touched around the hero, so NPCs on their rounds are never news.
    fn of_turn(&mut self, game: &Game, tree: &Tree<'_>, progress: u8) -> u8 {
        let world = &tree.state.world;
        let identity = |node: NodeId| match world[node].layer {
            Layer::Locations => u64::from(node.0),
            _ => world[node].name.digest(),
        };
        let place = world.location_of(game.hero);
        let mut novelty = 0;
        let is_near = |nodes: &[NodeId]| nodes.contains(&place);
        let events = tree.turn.events.iter();
        for event in events.filter(|event| event.by == Agent::Hero || is_near(&event.action.nodes))
        {
            for &node in &event.action.nodes {
                let holder = world.parent(node).filter(|_| world.exists(node)).map_or(0, identity);
                let values = world[node].attributes().iter();
                let values = values.map(|(key, value)| key.digest() ^ value.digest());
                for fact in values.chain([holder, u64::from(event.action.rule.0) << 32]) {
                    let fact = mix(identity(node)).wrapping_add(fact) ^ u64::from(progress) << 56;
                    novelty = novelty.max(2 * u8::from(self.is_new(fact)));
                }
                let position = mix(mix(identity(node)) ^ holder);
                for context in world[game.hero].all_children().chain([place]) {
                    let pair = position.wrapping_add(identity(context));
                    novelty = novelty.max(u8::from(self.is_new(pair)));
                }
            }
        }
        novelty
    }
}

/// Goes on from the unexpanded states until the goal is found or there is no more room. Returns
/// whether it ran out of states instead.
pub fn search(explorer: &mut Explorer<'_>, frontier: Vec<StateId>) -> bool {
    let puzzle = explorer.puzzle;
    let unseen = |id| Waiting { novelty: 2, progress: 0, id: Reverse(id), fired: 0 };
    let mut queue: BinaryHeap<Waiting> = frontier.into_iter().map(unseen).collect();
    let mut seen = Novelty(vec![0; TABLE_BITS / 64]);
    while explorer.found.is_none()
        && explorer.has_room()
        && !explorer.is_strained(usize::MAX)
        && !puzzle.token.is_cancelled()
    {
        let Some(parent) = queue.pop() else { return true };
        explorer.expand(parent.id.0, |child, tree| {
            if child.is_new && child.outcome == Outcome::Playing {
                let events = tree.turn.events.iter().filter(|e| !matches!(e.by, Agent::Npc(_)));
                let fired = events.fold(parent.fired, |bits, e| bits | 1 << (e.action.rule.0 % 64));
                let progress = fired.count_ones() as u8;
                let novelty = seen.of_turn(puzzle.game, tree, progress);
                queue.push(Waiting { novelty, progress, id: Reverse(child.id), fired });
            }
        });
    }
    false
}
