//! Moves after which a living hero can no longer win, and the game does not say so.

use super::archive::Find;
use super::excursion::Context;
use super::walker::{WAIT, Walker};
use crate::game::{Agent, MissionStatus, Outcome, State};
use crate::lab::simulate::Sample;
use crate::lab::simulate::parallel::in_parallel;
use crate::lab::why::is_bookkeeping;
use crate::rules::RuleId;
use crate::search::{Goal, SatisficingSearch};
use std::collections::BTreeMap;

/// The planner's work on one state. With too little, winnable states pass for traps.
const WORK: u64 = 40_000_000;
/// The states that a proof may store.
const STATES_TO_PROVE: usize = 10_000;
/// How many runs are searched for a trap that the heuristic cannot see, for each hundred runs.
const SEARCHED_PER_HUNDRED: usize = 2;
const MOST_CONFIRMED: usize = 12;
/// A game that ends by itself within so many turns has said that it is lost.
const GRACE: usize = 12;

pub struct Trap {
    /// Just after the turn that springs it.
    pub at: Sample,
    /// Whether every state that can follow has been seen.
    pub is_proved: bool,
    /// If waiting would have sprung it too: what else happened in that turn, walking aside.
    pub others: Vec<RuleId>,
}

/// Asks whether the states of one seed can be won.
struct Oracle<'a> {
    context: Context<'a>,
    search: SatisficingSearch,
}

impl<'a> Oracle<'a> {
    fn new(context: Context<'a>, seed: u64) -> Option<Oracle<'a>> {
        let opening = Walker::open(context.game, seed)?;
        Some(Oracle {
            context,
            search: SatisficingSearch::new(context.puzzle(Goal::Win, &opening.state)),
        })
    }

    fn has_hope(&mut self, state: &State) -> bool {
        self.search.has_hope(self.context.puzzle(Goal::Win, state))
    }

    fn can_win(&mut self, state: &State) -> bool {
        let puzzle = self.context.puzzle(Goal::Win, state);
        let work = if self.has_hope(state) { WORK } else { WORK / 16 };
        self.search.find_any_way(puzzle, work).is_some()
    }

    /// The first turn of a run after which `is_open` fails, if it fails at the run's last living turn.
    fn bisect(&mut self, run: u64, is_open: fn(&mut Self, &State) -> bool) -> Option<Sample> {
        let context = self.context;
        let whole = Sample { turn: u32::MAX, run };
        let last = context.walker_at(whole)?;
        let won = context.game.outcome(&last.state) == Outcome::Won;
        let (mut open, mut shut) =
            (0, (last.turns() as u32).checked_sub(u32::from(!last.can_go_on()))?);
        let mut is_open = |turn| {
            context.walker_at(Sample { turn, run }).is_none_or(|it| is_open(self, &it.state))
        };
        if won || shut == 0 || is_open(shut) {
            return None;
        }
        while shut - open > 1 {
            let middle = open.midpoint(shut);
            *(if is_open(middle) { &mut open } else { &mut shut }) = middle;
        }
        Some(Sample { turn: shut, run })
    }

    fn confirm(&mut self, at: Sample) -> Option<Trap> {
        let (context, game) = (self.context, self.context.game);
        let (after, mut before) =
            (context.walker_at(at)?, context.walker_at(Sample { turn: at.turn - 1, ..at })?);
        let missions = &game.manifest.missions;
        let is_told = !missions.is_empty()
            && missions
                .iter()
                .all(|it| it.status(game.scope(&after.state)) == MissionStatus::Failed);
        (!is_told
            && !offers_to_give_up(context, at, &before)
            && self.can_win(&before.state)
            && !self.can_win(&after.state))
        .then_some(())?;
        before.step(WAIT);
        let is_others_doing = after.turn.hero_move().is_none() || !self.can_win(&before.state);
        // Any step is the fatal one when time is running out.
        let mut idler = context.walker_at(at)?;
        (0..GRACE).for_each(|_| _ = idler.step(WAIT));
        (idler.can_go_on() && !context.token.is_cancelled()).then_some(())?;
        let is_proved =
            context.puzzle(Goal::Win, &after.state).is_proved_impossible(STATES_TO_PROVE);
        let events = after.turn.events.iter().filter(|it| is_others_doing && it.by != Agent::Hero);
        let rules = events.map(|event| &game.rules[event.action.rule]);
        let others = rules.filter(|it| game.walks_to(it.id).is_none() && !is_bookkeeping(game, it));
        Some(Trap { at, is_proved, others: others.map(|rule| rule.id).collect() })
    }
}

/// Whether the turn brought a new choice, tied to no place, that loses the game at once.
fn offers_to_give_up(context: Context<'_>, at: Sample, before: &Walker<'_>) -> bool {
    let (game, menu) =
        (context.game, context.walker_at(at).map(|after| after.menu).unwrap_or_default());
    menu.iter().zip(0..).any(|(variant, step)| {
        let loses = |mut it: Walker<'_>| it.step(step) && game.outcome(&it.state) == Outcome::Lost;
        let rule = &game.rules[variant.rule];
        rule.may_end_game()
            && rule.pattern[rule.pattern.anchor].test.accepts_anything()
            && before.position(|it| it.rule == variant.rule).is_none()
            && context.walker_at(at).is_some_and(loses)
    })
}

/// None in a game that no run has won, where all would be traps.
pub fn find(context: Context<'_>, jobs: usize) -> Vec<Trap> {
    let scripts = &context.archive.scripts;
    let Some(&win) = context.archive.finds.get(&Find::Win) else { return Vec::new() };
    let seed = context.archive.script(win).seed;
    let of_seed = |wanted: u64| {
        Vec::from_iter(
            (0..scripts.len() as u64).filter(|&run| scripts[run as usize].seed == wanted),
        )
    };
    let runs = [
        of_seed(scripts[0].seed),
        if seed == scripts[0].seed { Vec::new() } else { of_seed(seed) },
    ];
    // Each task makes a heuristic, so the cheap test takes many runs at once.
    let quick = runs.iter().flat_map(|runs| runs.chunks(100)).map(|runs| (runs, false));
    let stride = 100 / SEARCHED_PER_HUNDRED;
    let thorough = runs[0]
        .chunks(1)
        .step_by(stride.min(runs[0].len().div_ceil(20)).max(1))
        .map(|run| (run, true));
    let suspects =
        in_parallel(&Vec::from_iter(quick.chain(thorough)), jobs, |&(runs, is_thorough)| {
            let mut oracle = Oracle::new(context, scripts[runs[0] as usize].seed)?;
            let is_open = if is_thorough { Oracle::can_win } else { Oracle::has_hope };
            let runs = runs.iter().take_while(|_| !context.token.is_cancelled());
            Some(Vec::from_iter(runs.filter_map(|&run| oracle.bisect(run, is_open))))
        });
    // The soonest of each move, by its production and the names of its nodes.
    let mut by_move = BTreeMap::new();
    let mut suspects: Vec<Sample> = suspects.into_iter().flatten().flatten().collect();
    suspects.sort_unstable();
    for at in suspects {
        let Some(Walker { turn, state, .. }) = context.walker_at(at) else { continue };
        let key = turn.hero_move().map(|action| {
            let place =
                context.game.walks_to(action.rule).map(|slot| state.world[action.nodes[slot]].name);
            (context.archive.rule(action.rule), place)
        });
        by_move.entry(key).or_insert(at);
    }
    let mut suspects: Vec<Sample> = by_move.into_values().collect();
    suspects.sort_unstable();
    suspects.truncate(MOST_CONFIRMED);
    let confirm = |&at: &Sample| Oracle::new(context, context.archive.script(at).seed)?.confirm(at);
    let mut traps: Vec<Trap> =
        in_parallel(&suspects, jobs, confirm).into_iter().flatten().collect();
    // What others do is one trap, whatever the hero was busy with.
    let mut blamed: Vec<RuleId> = Vec::new();
    traps.retain(|trap| {
        let is_new = trap.others.iter().all(|rule| !blamed.contains(rule));
        blamed.extend(&trap.others);
        is_new
    });
    traps
}
