//! One run of an exploration: back to a known state, by the planner to a target if it has one, and then on by curiosity.

use super::archive::{Archive, Feature, Find};
use super::walker::{WAIT, Walker};
use crate::game::{Game, Generator, State};
use crate::lab::simulate::policy::move_key;
use crate::lab::simulate::{Sample, Script};
use crate::search::{CancellationToken, Goal, Puzzle, SatisficingSearch};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// A run ends after this many turns with nothing that no run has seen.
const PATIENCE: usize = 20;
/// One run in this many only waits once it has returned, since much happens only to a hero who stays.
const IDLE_ODDS: usize = 8;
const WAIT_ODDS: usize = 10;
const STATES_FOR_SHORTEST_WIN: usize = 60_000;

pub struct Plan {
    /// For a run that starts afresh.
    pub seed: u64,
    /// The planner starts from the most promising of these; a run without it, from the first.
    pub starts: Vec<Sample>,
    /// With the work that the planner may do.
    pub target: Option<(Find, u64)>,
    /// Whether to win as soon as can be, from the opening.
    pub is_hasty: bool,
    pub generator: Generator,
}

#[derive(Default)]
pub struct Excursion {
    pub script: Script,
    pub variation: u64,
    /// How many of its turns only led back.
    pub replayed: usize,
    /// Those that were new or quicker than known, each with its turn.
    pub features: Vec<(Feature, u32)>,
    pub tried: FxHashMap<u64, u32>,
    /// The planner's work that came to nothing.
    pub wasted: u64,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub game: &'a Arc<Game>,
    pub archive: &'a Archive,
    pub most_turns: usize,
    pub token: &'a CancellationToken,
}

impl<'a> Context<'a> {
    pub fn puzzle<'p>(self, goal: Goal<'p>, start: &'p State) -> Puzzle<'p>
    where
        'a: 'p,
    {
        Puzzle { game: self.game, start, goal, filter: None, token: self.token }
    }

    pub fn walker_at(self, at: Sample) -> Option<Walker<'a>> {
        Walker::at(self.game, self.archive.script(at), at.turn as usize)
    }

    /// A cell at which the game ended is gone on from just before.
    fn return_to(self, at: Sample) -> Option<Walker<'a>> {
        let earlier = || self.walker_at(Sample { turn: at.turn.checked_sub(1)?, ..at });
        self.walker_at(at).filter(Walker::can_go_on).or_else(earlier)
    }

    fn goal(self, find: Find) -> Option<Goal<'a>> {
        let endings = &self.archive.endings;
        match find {
            Find::Win => Some(Goal::Win),
            Find::Ending(index) => Some(Goal::Ending(endings, &endings[index].name)),
            Find::Mission(index) => Some(Goal::Mission(index)),
            Find::Rule(rule) => Some(Goal::Fire(rule)),
            Find::FailedMission(_) | Find::Transition(_) => None,
        }
    }

    pub fn play(self, plan: &Plan) -> Excursion {
        let seed = plan.starts.first().map_or(plan.seed, |&at| self.archive.script(at).seed);
        let Some(opening) = Walker::open(self.game, seed) else {
            return Excursion {
                script: Script { seed, steps: Vec::new() },
                ..Excursion::default()
            };
        };
        let aim = plan.target.and_then(|(find, work)| Some((self.goal(find)?, work)));
        let (walker, route, wasted) = match aim {
            _ if plan.is_hasty => {
                let puzzle = self.puzzle(Goal::Win, &opening.state);
                let route = puzzle.solve(&opening.turn, STATES_FOR_SHORTEST_WIN).route;
                (opening, route.unwrap_or_default(), 0)
            }
            Some((goal, work)) => {
                let mut search = SatisficingSearch::new(self.puzzle(goal, &opening.state));
                // A heuristic serves only the states that follow from the one it was made in.
                let starts = plan.starts.iter().filter(|&&at| self.archive.script(at).seed == seed);
                let mut walkers: Vec<_> = starts.filter_map(|&at| self.return_to(at)).collect();
                let mut distance = |it: &Walker<'_>| search.estimate(self.puzzle(goal, &it.state));
                let nearest = walkers
                    .iter()
                    .map(&mut distance)
                    .enumerate()
                    .filter_map(|(index, it)| Some((it?, index)))
                    .min();
                let walker = nearest.map_or(opening, |(_, index)| walkers.swap_remove(index));
                let puzzle = self.puzzle(goal, &walker.state);
                let work = if search.has_hope(puzzle) { work } else { work / 16 };
                let route = search.find_any_way(puzzle, work);
                let wasted = if route.is_some() { 0 } else { work };
                (walker, route.unwrap_or_default(), wasted)
            }
            None => (
                plan.starts.first().and_then(|&at| self.return_to(at)).unwrap_or(opening),
                Vec::new(),
                0,
            ),
        };
        let excursion = Excursion { replayed: walker.turns(), wasted, ..Excursion::default() };
        let mut run =
            Run { context: self, walker, excursion, seen: FxHashSet::default(), last_news: 0 };
        run.observe();
        for action in route.iter().take(self.most_turns.saturating_sub(run.walker.turns())) {
            if !run.walker.make(action.as_ref()) {
                break;
            }
            run.observe();
        }
        run.wander(plan.generator.clone());
        Excursion { script: run.walker.script, variation: run.walker.variation, ..run.excursion }
    }
}

struct Run<'a> {
    context: Context<'a>,
    walker: Walker<'a>,
    excursion: Excursion,
    seen: FxHashSet<Feature>,
    /// The last turn that showed what no run had seen.
    last_news: usize,
}

impl Run<'_> {
    fn observe(&mut self) {
        let (archive, turn) = (self.context.archive, self.walker.turns());
        archive.features(&self.walker, |feature| {
            if archive.is_new(feature, turn as u32) && self.seen.insert(feature) {
                self.excursion.features.push((feature, turn as u32));
                self.last_news = if archive.is_unseen(feature) { turn } else { self.last_news };
            }
        });
    }

    fn wander(&mut self, mut generator: Generator) {
        self.last_news = self.walker.turns();
        let is_idle = generator.below(IDLE_ODDS) == 0;
        let patience = if is_idle { 3 * PATIENCE } else { PATIENCE };
        while self.walker.turns() < self.context.most_turns.min(self.last_news + patience) {
            let waits = is_idle || generator.below(WAIT_ODDS) == 0;
            let step = if waits { None } else { self.least_tried(&mut generator) };
            if !self.walker.step(step.unwrap_or(WAIT)) {
                return;
            }
            self.observe();
        }
    }

    /// A production that has never fired, else a move that has seldom been tried.
    fn least_tried(&mut self, generator: &mut Generator) -> Option<u32> {
        let (archive, tried) = (self.context.archive, &mut self.excursion.tried);
        let ranked = self.walker.menu.iter().zip(0..).map(|(variant, index)| {
            let (key, rule) =
                (move_key(&self.walker.state, variant), Feature::Find(archive.rule(variant.rule)));
            let has_fired = !archive.is_unseen(rule) || self.seen.contains(&rule);
            let count: u32 = [&archive.tried, tried].iter().filter_map(|it| it.get(&key)).sum();
            // Walking is tried far oftener than anything else, and must not stop for that.
            let weight = if self.walker.game.walks_to(variant.rule).is_some() {
                count.min(1)
            } else {
                count
            };
            ((has_fired, u64::from(weight + 1) * (1 + generator.next_u64() % 1024)), index, key)
        });
        let (_, index, key) = ranked.min()?;
        *tried.entry(key).or_default() += 1;
        Some(index)
    }
}
