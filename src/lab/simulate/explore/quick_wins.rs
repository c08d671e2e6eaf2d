//! Whether the shortest win skips the game.

use super::archive::Find;
use super::excursion::Context;
use crate::game::{Mission, MissionStatus, Outcome};
use crate::lab::simulate::{Sample, Script};

/// No game is meant to be won in so few turns.
const INSTANT: u32 = 3;
/// A win is a short cut if every win by another last move takes this many times as long.
const SHORT_CUT: u32 = 4;

pub struct QuickWin {
    pub at: Sample,
    pub reason: String,
}

pub fn find(context: Context<'_>) -> Option<QuickWin> {
    let (game, at) = (context.game, *context.archive.finds.get(&Find::Win)?);
    let quickest = context.walker_at(at)?;
    let missions = &game.manifest.missions;
    let is_done = |it: &Mission| it.status(game.scope(&quickest.state)) == MissionStatus::Done;
    let last_move = quickest.turn.hero_move().map(|action| context.archive.rule(action.rule));
    let other_win = |(script, run): (&Script, u64)| {
        let at = Sample { turn: script.steps.len() as u32, run };
        let end = context.walker_at(at).filter(|it| game.outcome(&it.state) == Outcome::Won)?;
        (end.turn.hero_move().map(|it| context.archive.rule(it.rule)) != last_move)
            .then_some(at.turn)
    };
    let reason = if at.turn <= INSTANT {
        "it takes next to no play".to_owned()
    } else if !missions.is_empty() && !missions.iter().any(is_done) {
        "no mission is done".to_owned()
    } else {
        let others = context.archive.scripts.iter().zip(0..).filter_map(other_win).min();
        format!("any other way takes {} turns", others.filter(|&it| it >= at.turn * SHORT_CUT)?)
    };
    Some(QuickWin { at, reason })
}
