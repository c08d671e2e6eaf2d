//! The prices that a compass puts on moves. Other prices give other plans, for a search that is begun again.

use super::clause::Doer;
use super::graph::Support;
use crate::format::mix;
use rustc_hash::FxHashMap;

/// Leaves room for prices between whole turns.
const TURN: u32 = 8;
/// The most that a whim adds to a price. Most whims are small.
const WHIM: u64 = 40 * TURN as u64;
/// What each plan that led nowhere adds to the price of its moves.
const GRUDGE: u32 = 4 * TURN;

#[derive(Default)]
pub struct Taste {
    attempt: u64,
    grudges: FxHashMap<Doer, u32>,
}

impl Taste {
    /// `last_plan` is what the attempt before this one set out to do.
    pub fn advance(&mut self, attempt: u64, last_plan: impl Iterator<Item = Doer>) {
        self.attempt = attempt;
        if attempt == 0 {
            self.grudges.clear();
        } else {
            last_plan.for_each(|doer| *self.grudges.entry(doer).or_default() += GRUDGE);
        }
    }

    /// See [`super::graph::Costs`].
    pub fn halvings(&self) -> u32 {
        [1, 31, 2, 0][(self.attempt % 4) as usize]
    }

    /// Most attempts go by whim; every third avoids what has failed. Walking and the like keep their price.
    pub fn price(&self, support: &Support) -> u32 {
        let doer = match support.doer {
            Doer::Hero(rule) | Doer::Settling(rule)
                if self.attempt > 0 && support.is_particular =>
            {
                u64::from(rule.0)
            }
            Doer::Npc(transition) if self.attempt > 0 => u64::from(transition) << 32,
            _ => return support.cost * TURN,
        };
        if self.attempt.is_multiple_of(3) {
            return support.cost * TURN + self.grudges.get(&support.doer).copied().unwrap_or(0);
        }
        let whim = mix(mix(self.attempt) ^ doer) % 256;
        support.cost * TURN + ((whim.pow(3) * WHIM) >> 24) as u32
    }
}
