//! The lines of text that no run showed.

use super::excursion::Context;
use super::misses::{Miss, Missed};
use super::walker::Walker;
use crate::format::{Language, Problems};
use crate::game::State;
use crate::lab::simulate::Script;
use crate::lab::simulate::parallel::in_parallel;
use crate::lab::why::is_from_library;
use crate::narrate::Narrator;
use crate::narrate::coverage::{Owner, Shown};

/// Returns how many lines the game has. `replayed` says how much of each run others had played before.
pub fn add_unshown(
    context: Context<'_>,
    replayed: &[usize],
    jobs: usize,
    misses: &mut Vec<Miss>,
) -> Option<usize> {
    let (game, archive) = (context.game, context.archive);
    let narrator = Narrator::load(game, Language::En, &mut Problems::default())
        .filter(|_| game.bundle.is_pack())?;
    let runs: Vec<_> = archive.scripts.iter().zip(replayed).collect();
    let tell = |runs: &&[(&Script, &usize)]| {
        let mut shown = Shown::default();
        for &(script, &replayed) in runs.iter().take_while(|_| !context.token.is_cancelled()) {
            narrate(
                &narrator,
                Walker::at(game, script, replayed),
                &script.steps[replayed..],
                &mut shown,
            );
        }
        shown
    };
    let mut shown = Shown::default();
    in_parallel(&Vec::from_iter(runs.chunks(50)), jobs, tell)
        .into_iter()
        .for_each(|it| shown.absorb(it));
    let (mut count, lines) = narrator.unshown_lines(&shown);
    for line in lines {
        let position = narrator.position_of(&line);
        if position.as_ref().is_some_and(is_from_library) {
            count -= 1;
            continue;
        }
        let (nearest, owner) = match line.owner {
            Owner::Rule(id) => (
                archive.finds.get(&archive.rule(id)).copied(),
                format!("`{}`", Language::En.half_of(game.rules[id].title)),
            ),
            Owner::Node(name) => (None, format!("`{name}`")),
            Owner::Frame => (None, "the opening, lead or ending".to_owned()),
        };
        let lacking = match (line.owner, line.guard) {
            (Owner::Rule(_), _) if nearest.is_none() => format!("{owner} never fired"),
            (_, Some(guard)) => {
                format!("`{}` never held when {owner} was told", guard.0.source.value)
            }
            (Owner::Rule(_), None) => {
                format!("{owner} fired, but out of the hero's sight, or with other words")
            }
            _ => format!("this text of {owner} never came up"),
        };
        let what = Missed::Line(line.text.to_owned());
        misses.push(Miss { what, position, nearest, lacking });
    }
    Some(count)
}

fn narrate(
    narrator: &Narrator,
    walker: Option<Walker<'_>>,
    steps: &[u32],
    shown: &mut Shown,
) -> Option<()> {
    let mut walker = walker?;
    if walker.turns() == 0 {
        let mut start = State::new(walker.game, walker.script.seed);
        let opening = narrator.tell(&mut walker.runner, &mut start, &walker.turn, false).ok()?;
        shown.add(&opening, &narrator.view(&walker.state, &walker.menu));
    }
    for &step in steps {
        let before = walker.state.checkpoint();
        walker.step(step).then_some(())?;
        walker.state.roll_back(before);
        let passages =
            narrator.tell(&mut walker.runner, &mut walker.state, &walker.turn, false).ok()?;
        shown.add(&passages, &narrator.view(&walker.state, &walker.menu));
    }
    Some(())
}
