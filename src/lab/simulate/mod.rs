//! Whole games played with nobody at the keyboard.

mod cause;
pub mod explore;
mod parallel;
mod player;
mod policy;
mod tally;
#[cfg(test)]
mod tests;

pub use policy::{Policy, Script};
pub use tally::{Fault, Sample, Tally};

use crate::format::mix;
use crate::game::{Game, State, Turn};
use crate::rules::Move;
use crate::search::CancellationToken;
use player::Player;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The most runs that a thread takes at once.
const BATCH: u64 = 16;

pub struct Simulation {
    pub game: Arc<Game>,
    pub policy: Policy,
    pub runs: u64,
    /// The most turns of one run.
    pub turns: u32,
    pub seed: u64,
}

pub struct Retraced {
    /// Those that were committed, the opening first.
    pub turns: Vec<Turn>,
    /// After them.
    pub state: State,
    /// The hero's move in a further turn that ended in an error.
    pub failed_move: Option<Move>,
}

/// The first is the simulation's own, so that any run can be repeated by itself; the others have 53 bits,
/// which every JSON reader keeps whole.
fn derived_seed(seed: u64, number: u64) -> u64 {
    if number == 0 { seed } else { mix(mix(seed) ^ number) >> 11 }
}

impl Simulation {
    pub fn seed_of(&self, run: u64) -> u64 {
        match &self.policy {
            Policy::Scripts(scripts) => scripts[run as usize].seed,
            _ => derived_seed(self.seed, run),
        }
    }

    /// Plays all the runs, or those finished when `token` is cancelled.
    pub fn play(&self, jobs: usize, token: &CancellationToken) -> Tally {
        let jobs = (jobs as u64).clamp(1, self.runs.max(1));
        let batch = (self.runs / jobs / 8).clamp(1, BATCH);
        let next = AtomicU64::new(0);
        let work = || {
            let (mut player, mut tally) = (Player::new(self), Tally::new(&self.game));
            loop {
                let first = next.fetch_add(batch, Relaxed);
                let runs = first..first.saturating_add(batch).min(self.runs);
                if runs.is_empty() {
                    return tally;
                }
                for run in runs.clone() {
                    if token.is_cancelled() {
                        return tally;
                    }
                    player.play(run, self.turns, token, &mut tally, |_| {});
                }
                token.advance(runs.end - runs.start);
            }
        };
        let mut whole = Tally::new(&self.game);
        parallel::on_threads(jobs as usize, work).for_each(|tally| whole.absorb(tally));
        whole
    }

    /// Plays one run again.
    pub fn retrace(&self, sample: Sample) -> Retraced {
        let (mut turns, mut unused) = (Vec::new(), Tally::new(&self.game));
        let keep = |turn: &Turn| turns.push(turn.clone());
        let mut player = Player::new(self);
        player.play(sample.run, sample.turn, &CancellationToken::default(), &mut unused, keep);
        let (state, failed_move) = player.into_ending();
        Retraced { turns, state, failed_move }
    }
}
