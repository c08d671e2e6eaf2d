//! The prices that a heuristic puts on moves. Other prices give other plans, for a search that is begun again.

use super::clause::Actor;
use super::graph::Support;
use crate::format::mix;
use crate::game::Game;
use rustc_hash::FxHashMap;

/// Leaves room for prices between whole turns. A guess, with no tuning on record.
const TURN: u32 = 8;
/// The most that noise adds to a price. It is cubed, so most is small.
/// A guess, with no tuning on record.
const MOST_NOISE: u64 = 40 * TURN as u64;
/// What each plan that led nowhere adds to the price of its moves. A guess, with no tuning on record.
const FAILURE_PENALTY: u32 = 4 * TURN;
/// What a turn of waiting for someone is charged, in turns. A first guess, never tuned.
const PER_TURN_WAITED: u32 = 2;
/// Keeps prices far from overflowing.
const LONGEST_DELAY: u32 = 1_000;

pub struct CostNoise {
    attempt: u64,
    /// By transition, from 1: the turns that it must wait. A plan should not lean on someone slow.
    delays: Vec<u32>,
    penalties: FxHashMap<Actor, u32>,
}

impl CostNoise {
    pub fn new(game: &Game) -> CostNoise {
        let states = game.diagrams.iter().flat_map(|diagram| &diagram.states);
        let delays = states.flat_map(|it| &it.transitions).map(|it| it.after.min(LONGEST_DELAY));
        let delays = std::iter::once(0).chain(delays).collect();
        CostNoise { attempt: 0, delays, penalties: FxHashMap::default() }
    }

    /// `last_plan` is what the attempt before this one set out to do.
    pub fn advance(&mut self, attempt: u64, last_plan: impl Iterator<Item = Actor>) {
        self.attempt = attempt;
        if attempt == 0 {
            self.penalties.clear();
        } else {
            last_plan
                .for_each(|actor| *self.penalties.entry(actor).or_default() += FAILURE_PENALTY);
        }
    }

    /// See [`super::graph::Costs`]. The order is a guess, with no tuning on record.
    pub fn halvings(&self) -> u32 {
        [1, 31, 2, 0][(self.attempt % 4) as usize]
    }

    pub fn price(&self, support: &Support) -> u32 {
        let Actor::Npc(transition) = support.actor else { return self.varied(support) };
        self.varied(support) + self.delays[transition as usize] * TURN * PER_TURN_WAITED
    }

    /// Most attempts add noise; every third avoids what has failed. Walking and the like keep their price.
    fn varied(&self, support: &Support) -> u32 {
        let actor = match support.actor {
            Actor::Hero(rule) | Actor::Settling(rule)
                if self.attempt > 0 && support.is_particular =>
            {
                u64::from(rule.0)
            }
            Actor::Npc(transition) if self.attempt > 0 => u64::from(transition) << 32,
            _ => return support.cost * TURN,
        };
        if self.attempt.is_multiple_of(3) {
            return support.cost * TURN + self.penalties.get(&support.actor).copied().unwrap_or(0);
        }
        let draw = mix(mix(self.attempt) ^ actor) % 256;
        support.cost * TURN + ((draw.pow(3) * MOST_NOISE) >> 24) as u32
    }
}
