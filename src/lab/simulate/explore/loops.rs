//! Rounds of moves that yield money, health or the like, again and again.

use super::excursion::Context;
use super::walker::{WAIT, Walker};
use crate::format::{Sym, Value, mix};
use crate::lab::simulate::policy::move_key;
use crate::lab::simulate::{Sample, Script};
use crate::rules::RuleId;
use std::collections::{BTreeMap, BTreeSet};

const LONGEST_LAP: usize = 12;
/// A loop must gain on each of this many laps.
const LAPS: usize = 40;
/// How often a kind of loop is tried in vain.
const MOST_TRIES: u32 = 6;

pub struct Loop {
    pub attribute: Sym,
    /// In the first lap.
    pub gain: f64,
    /// The hero's moves; `None` is a wait.
    pub lap: Vec<Option<RuleId>>,
    /// The end of the first lap.
    pub at: Sample,
}

/// What is kept of a turn.
struct Moment {
    /// Where the hero is, and the things that they have.
    situation: u64,
    numbers: Vec<(Sym, f64)>,
    /// The move that led here, with its key.
    action: Option<(RuleId, u64)>,
}

fn numbers(walker: &Walker<'_>) -> Vec<(Sym, f64)> {
    let (game, world) = (walker.game, &walker.state.world);
    let attributes =
        [game.hero].into_iter().chain(game.story).flat_map(|it| world[it].attributes());
    let numbers = attributes.filter_map(|&(key, value)| match value {
        Value::Number(number) if !key.text().starts_with('_') => Some((key, number)),
        _ => None,
    });
    numbers.collect()
}

fn changes(before: &[(Sym, f64)], after: &[(Sym, f64)]) -> Vec<(Sym, f64)> {
    let change =
        |&(key, new): &(Sym, f64)| Some((key, new - before.iter().find(|it| it.0 == key)?.1));
    after.iter().filter_map(change).filter(|&(_, change)| change != 0.0).collect()
}

fn moments(context: Context<'_>, script: &Script) -> Option<Vec<Moment>> {
    let mut walker = Walker::open(context.game, script.seed)?;
    let moment = |walker: &Walker<'_>, action| {
        let (world, hero) = (&walker.state.world, walker.game.hero);
        let own = world.subtree(hero).chain([world.location_of(hero)]);
        let situation =
            own.fold(0, |sum: u64, node| sum.wrapping_add(mix(world[node].name.digest())));
        Moment { situation, numbers: numbers(walker), action }
    };
    let mut moments = vec![moment(&walker, None)];
    for &step in &script.steps {
        let action =
            walker.menu.get(step as usize).map(|it| (it.rule, move_key(&walker.state, it)));
        if walker.step(step) && walker.can_go_on() {
            moments.push(moment(&walker, action));
        }
    }
    Some(moments)
}

pub fn find(context: Context<'_>) -> Vec<Loop> {
    // By the attribute, and the production that raises it.
    let mut found: BTreeMap<(Sym, RuleId), Loop> = BTreeMap::new();
    let (mut tries, mut spent) = (BTreeMap::new(), BTreeSet::new());
    for (script, run) in context.archive.scripts.iter().zip(0..) {
        let moments =
            moments(context, script).filter(|_| !context.token.is_cancelled()).unwrap_or_default();
        for end in 1..moments.len() {
            let (now, before) = (&moments[end], &moments[end - 1]);
            spent.extend(
                changes(&before.numbers, &now.numbers)
                    .iter()
                    .filter(|it| it.1 < 0.0)
                    .map(|it| it.0),
            );
            let mut starts = end.saturating_sub(LONGEST_LAP)..end;
            let Some(start) = starts.rfind(|&it| moments[it].situation == now.situation) else {
                continue;
            };
            let lap = &moments[start + 1..=end];
            for (attribute, gain) in changes(&moments[start].numbers, &now.numbers) {
                let raises = |pair: &&[Moment]| {
                    changes(&pair[0].numbers, &pair[1].numbers)
                        .iter()
                        .any(|it| it.0 == attribute && it.1 > 0.0)
                };
                let raiser =
                    moments[start..=end].windows(2).filter(raises).find_map(|pair| pair[1].action);
                let Some(key) = raiser.filter(|_| gain > 0.0).map(|(rule, _)| (attribute, rule))
                else {
                    continue;
                };
                let failures: &mut u32 = tries.entry(key).or_default();
                let at = Sample { turn: end as u32, run };
                if *failures == MOST_TRIES
                    || found.get(&key).is_some_and(|it| (it.lap.len(), it.at) <= (lap.len(), at))
                {
                    continue;
                }
                if goes_on_gaining(context, at, lap, attribute).is_some() {
                    let lap = lap.iter().map(|it| it.action.map(|(rule, _)| rule)).collect();
                    found.insert(key, Loop { attribute, gain, lap, at });
                } else {
                    *failures += 1;
                }
            }
        }
    }
    // What is never spent or lost is only a count.
    found.into_values().filter(|it| spent.contains(&it.attribute)).collect()
}

/// Whether each further lap gains, more than waiting would, and costs nothing that waiting does not.
fn goes_on_gaining(context: Context<'_>, at: Sample, lap: &[Moment], attribute: Sym) -> Option<()> {
    let (mut walker, mut idler) = (context.walker_at(at)?, context.walker_at(at)?);
    let start = numbers(&idler);
    lap.iter().for_each(|_| _ = idler.step(WAIT));
    let by_itself = changes(&start, &numbers(&idler));
    let beyond_waiting = |&(key, change): &(Sym, f64)| {
        (key, change - by_itself.iter().find(|it| it.0 == key).map_or(0.0, |it| it.1))
    };
    for _ in 0..LAPS {
        let before = numbers(&walker);
        for Moment { action, .. } in lap {
            let step = action.map_or(Some(WAIT), |(_, key)| {
                walker.position(|it| move_key(&walker.state, it) == key)
            })?;
            walker.step(step).then_some(())?;
        }
        let net: Vec<_> = changes(&before, &numbers(&walker)).iter().map(beyond_waiting).collect();
        let gains = net.iter().any(|&(key, change)| key == attribute && change > 0.0);
        (gains && net.iter().all(|&(_, change)| change >= 0.0)).then_some(())?;
    }
    Some(())
}
