//! Playing for coverage, as Go-Explore does: keep the states that showed something new, return to them, and
//! go on from there. The planner is aimed at what has never happened.
//!
//! Runs are planned and merged in rounds, so the number of threads changes nothing.
//! The constants in this folder are first guesses. They see all of Royal Envoy in time, and were never tuned.

mod archive;
mod excursion;
mod lines;
mod loops;
mod misses;
mod quick_wins;
#[cfg(test)]
mod tests;
mod traps;
mod walker;

pub use archive::Find;
pub use loops::Loop;
pub use misses::{Miss, Missed};
pub use quick_wins::QuickWin;
pub use traps::Trap;

use super::parallel::in_parallel;
use super::{Policy, Sample, Simulation, derived_seed};
use crate::game::{Game, Generator};
use crate::lab::why::is_bookkeeping;
use crate::search::CancellationToken;
use archive::Archive;
use excursion::{Context, Plan};
use std::collections::BTreeMap;
use std::sync::Arc;

const ROUND: u64 = 16;
/// The planner is left alone for this share of the runs, in which chance finds all that is easy.
const UNAIMED_SHARE: u64 = 8;
/// The planner's work on a first attempt at a target. Each later one gets as much more.
const WORK_FOR_AN_ATTEMPT: u64 = 2_000_000;
/// Its fruitless work in all, for each run asked for.
const WASTE_PER_RUN: u64 = 1_500_000;
const MOST_ATTEMPTS: u64 = 12;
/// How many cells an attempt chooses its start among.
const STARTS: usize = 6;
/// One run in this many starts afresh with another seed.
const FRESH_ODDS: usize = 25;

pub struct Exploration {
    /// Plays its runs again.
    pub simulation: Simulation,
    /// The soonest moment of each.
    pub finds: BTreeMap<Find, Sample>,
    pub misses: Vec<Miss>,
    /// How many lines of text the game has.
    pub lines: usize,
    pub traps: Vec<Trap>,
    pub quick_win: Option<QuickWin>,
    pub loops: Vec<Loop>,
}

/// The policy of `simulation` is not looked at.
pub fn explore(simulation: Simulation, jobs: usize, token: &CancellationToken) -> Exploration {
    let (game, quiet) = (&simulation.game, token.child());
    let most_turns = simulation.turns as usize;
    let mut archive = Archive::new(game);
    let mut scheduler = Scheduler::new(game, &archive, &simulation);
    let mut replayed = Vec::new();
    while (archive.scripts.len() as u64) < simulation.runs && !token.is_cancelled() {
        let first = archive.scripts.len() as u64;
        let runs = first..simulation.runs.min(first + ROUND);
        let plans: Vec<Plan> = runs.map(|run| scheduler.plan(run, &mut archive)).collect();
        let context = Context { game, archive: &archive, most_turns, token: &quiet };
        for excursion in in_parallel(&plans, jobs, |plan| context.play(plan)) {
            scheduler.waste_left = scheduler.waste_left.saturating_sub(excursion.wasted);
            for (key, count) in excursion.tried {
                *archive.tried.entry(key).or_default() += count;
            }
            replayed.push(excursion.replayed);
            archive.add(excursion.script, excursion.variation, &excursion.features);
            token.advance(1);
        }
    }
    let context = Context { game, archive: &archive, most_turns, token: &quiet };
    let mut misses = misses::find(context, jobs);
    let lines = lines::add_unshown(context, &replayed, jobs, &mut misses).unwrap_or(0);
    let (loops, traps, quick_win) =
        (loops::find(context), traps::find(context, jobs), quick_wins::find(context));
    let (runs, policy) = (archive.scripts.len() as u64, Policy::Scripts(archive.scripts));
    let simulation = Simulation { runs, policy, ..simulation };
    Exploration { simulation, finds: archive.finds, misses, lines, traps, quick_win, loops }
}

/// Decides what each run is for.
struct Scheduler {
    seed: u64,
    runs: u64,
    /// Each with how often the planner has tried for it.
    targets: Vec<(Find, u64)>,
    waste_left: u64,
}

impl Scheduler {
    fn new(game: &Arc<Game>, archive: &Archive, simulation: &Simulation) -> Scheduler {
        let rules =
            game.rules.iter().filter(|rule| !rule.can_never_fire() && !is_bookkeeping(game, rule));
        let rules = rules
            .map(|rule| Find::Rule(rule.id))
            .filter(|&it| matches!(it, Find::Rule(id) if archive.rule(id) == it));
        let ends = (0..game.manifest.missions.len()).map(Find::Mission);
        let ends = ends.chain([Find::Win]).chain((0..archive.endings.len()).map(Find::Ending));
        let Simulation { seed, runs, .. } = *simulation;
        let targets = ends.chain(rules).map(|target| (target, 0)).collect();
        Scheduler { seed, runs, targets, waste_left: runs.saturating_mul(WASTE_PER_RUN) }
    }

    fn plan(&mut self, run: u64, archive: &mut Archive) -> Plan {
        let mut generator = Generator::new(self.seed, &[run]);
        let is_aimed = run >= self.runs / UNAIMED_SHARE && run % 2 == 1 && self.waste_left > 0;
        self.targets.retain(|(target, attempts)| {
            *attempts < MOST_ATTEMPTS && !archive.finds.contains_key(target)
        });
        let next =
            self.targets.iter_mut().min_by_key(|(_, attempts)| *attempts).filter(|_| is_aimed);
        let target = next.map(|(target, attempts)| {
            *attempts += 1;
            (*target, *attempts * WORK_FOR_AN_ATTEMPT)
        });
        // However a win was first found, the planner gets to try for one from the opening, as a hasty player would.
        if run + 1 == self.runs && run > 0 {
            return Plan {
                seed: self.seed,
                starts: Vec::new(),
                target: None,
                is_hasty: true,
                generator,
            };
        }
        let is_fresh = run >= ROUND && generator.below(FRESH_ODDS) == 0;
        let starts = match target {
            _ if is_fresh => 0,
            Some(_) => STARTS,
            None => 1,
        };
        Plan {
            seed: derived_seed(self.seed, if is_fresh { run } else { 0 }),
            starts: (0..starts).filter_map(|_| archive.pick_cell(&mut generator)).collect(),
            target,
            is_hasty: false,
            generator,
        }
    }
}
