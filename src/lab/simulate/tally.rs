//! What the runs add up to. Every figure is a sum or a minimum, so the order of runs cannot matter.

use super::cause::{Cause, Loss, cause_of_loss};
use crate::format::Sym;
use crate::game::{Game, MissionStatus, Outcome, State, TransitionId, Turn};
use crate::rules::{RuleError, RuleId};
use crate::search::Ending;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// A moment of one run. The lesser of two is the one that is quicker to reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sample {
    pub turn: u32,
    pub run: u64,
}

/// One distinct error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault {
    pub runs: u64,
    pub sample: Sample,
    /// Whether it kept the sample's last turn from being played.
    pub stopped_play: bool,
}

#[derive(Debug, Default, PartialEq)]
pub struct Tally {
    pub runs: u64,
    pub turns: u64,
    pub won: u64,
    pub lost: u64,
    pub stuck: u64,
    /// Runs in which a move failed or a limit was hit.
    pub errors: u64,
    /// How many runs had each length.
    pub lengths: BTreeMap<u32, u64>,
    pub deaths: BTreeMap<Cause, u64>,
    /// Runs that were lost to a clock.
    pub timeouts: u64,
    /// By position in the manifest.
    pub endings: BTreeMap<usize, u64>,
    /// By mission, the runs that ended with it done, and with it failed.
    pub missions: Vec<[u64; 2]>,
    pub shortest_win: Option<Sample>,
    pub quickest_stuck: Option<Sample>,
    pub faults: FxHashMap<RuleError, Fault>,
    fired: Vec<bool>,
    /// By diagram, state and transition.
    taken: Vec<Vec<Vec<bool>>>,
}

fn least(a: Option<Sample>, b: Option<Sample>) -> Option<Sample> {
    a.into_iter().chain(b).min()
}

impl Tally {
    pub(super) fn new(game: &Game) -> Tally {
        let taken = game.diagrams.iter().map(|diagram| {
            diagram.states.iter().map(|state| vec![false; state.transitions.len()]).collect()
        });
        Tally {
            missions: vec![[0; 2]; game.manifest.missions.len()],
            fired: vec![false; game.rules.iter().len()],
            taken: taken.collect(),
            ..Tally::default()
        }
    }

    pub fn has_fired(&self, rule: RuleId) -> bool {
        self.fired[rule.index()]
    }

    /// Whether it fired in a settling that never ended, and so was undone.
    pub fn has_looped(&self, title: Sym) -> bool {
        self.faults
            .keys()
            .any(|error| matches!(error, RuleError::Runaway { rules } if rules.contains(&title)))
    }

    pub fn was_taken(&self, id: TransitionId) -> bool {
        self.taken[id.diagram][id.state][id.transition]
    }

    /// The length that `share` of the runs do not exceed.
    pub fn length_at(&self, share: f64) -> u32 {
        let mut seen = 0;
        let reaches = |&(_, &runs): &(&u32, &u64)| {
            seen += runs;
            seen as f64 >= share * self.runs as f64
        };
        self.lengths.iter().find(reaches).map_or(0, |(&length, _)| length)
    }

    pub(super) fn note_turn(&mut self, turn: &Turn) {
        for event in &turn.events {
            self.fired[event.action.rule.index()] = true;
        }
        for id in &turn.transitions {
            self.taken[id.diagram][id.state][id.transition] = true;
        }
    }

    pub(super) fn note_fault(&mut self, error: RuleError, fault: Fault) {
        let known = self.faults.entry(error).or_insert(Fault { runs: 0, ..fault });
        let runs = known.runs + fault.runs;
        *known = Fault { runs, ..if fault.sample < known.sample { fault } else { *known } };
    }

    pub(super) fn note_stuck(&mut self, sample: Sample) {
        self.stuck += 1;
        self.quickest_stuck = least(self.quickest_stuck, Some(sample));
    }

    pub(super) fn note_end(
        &mut self,
        game: &Game,
        endings: &[Ending],
        run: u64,
        state: &State,
        last: &Turn,
    ) {
        if let Some(ending) = Ending::reached(endings, game, state) {
            *self.endings.entry(ending).or_default() += 1;
        }
        self.runs += 1;
        self.turns += u64::from(state.turn);
        *self.lengths.entry(state.turn).or_default() += 1;
        match game.outcome(state) {
            Outcome::Won => {
                self.won += 1;
                self.shortest_win =
                    least(self.shortest_win, Some(Sample { turn: state.turn, run }));
            }
            Outcome::Lost => {
                self.lost += 1;
                match cause_of_loss(game, state, last) {
                    Some(Loss::Death(cause)) => *self.deaths.entry(cause).or_default() += 1,
                    Some(Loss::Timeout) => self.timeouts += 1,
                    None => {}
                }
            }
            Outcome::Playing => {}
        }
        for (mission, [done, failed]) in game.manifest.missions.iter().zip(&mut self.missions) {
            match mission.status(game.scope(state)) {
                MissionStatus::Done => *done += 1,
                MissionStatus::Failed => *failed += 1,
                MissionStatus::Open => {}
            }
        }
    }

    pub(super) fn absorb(&mut self, other: Tally) {
        self.runs += other.runs;
        self.turns += other.turns;
        self.won += other.won;
        self.lost += other.lost;
        self.stuck += other.stuck;
        self.errors += other.errors;
        self.timeouts += other.timeouts;
        for (ending, runs) in other.endings {
            *self.endings.entry(ending).or_default() += runs;
        }
        for (length, runs) in other.lengths {
            *self.lengths.entry(length).or_default() += runs;
        }
        for (cause, runs) in other.deaths {
            *self.deaths.entry(cause).or_default() += runs;
        }
        let missions = self.missions.iter_mut().flatten().zip(other.missions.iter().flatten());
        missions.for_each(|(own, more)| *own += more);
        self.shortest_win = least(self.shortest_win, other.shortest_win);
        self.quickest_stuck = least(self.quickest_stuck, other.quickest_stuck);
        other.faults.into_iter().for_each(|(error, fault)| self.note_fault(error, fault));
        let own = self.fired.iter_mut().chain(self.taken.iter_mut().flatten().flatten());
        let more = other.fired.iter().chain(other.taken.iter().flatten().flatten());
        own.zip(more).for_each(|(own, more)| *own |= more);
    }
}
