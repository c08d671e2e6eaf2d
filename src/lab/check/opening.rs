//! Sound files can still make a game whose opening never settles, or ends it.

use crate::format::{Diagnostic, Language, Span};
use crate::game::{Game, Outcome, Runner, Turn};
use crate::rules::{RuleError, Variants};
use std::sync::Arc;

/// How many seeds are tried of an opening that draws.
const SEEDS: u64 = 16;

pub(super) fn try_starting(game: &Arc<Game>) -> Result<(), Diagnostic> {
    let mut runner = Runner::new(game);
    for seed in 1..=SEEDS {
        let failed = |error| cannot_start(game, &error);
        let (state, opening) = match runner.start(seed) {
            // Play starts with any seed, so one that fails late here has failed for players all along.
            Err(_) if seed > 1 => break,
            started => started.map_err(failed)?,
        };
        if seed == 1 {
            runner.menu(&state, &mut Variants::default()).map_err(failed)?;
        }
        match game.outcome(&state) {
            Outcome::Playing if opening.used_chance => {}
            Outcome::Playing => break,
            outcome => return Err(over_at_once(game, outcome, &opening, seed)),
        }
    }
    Ok(())
}

fn cannot_start(game: &Game, error: &RuleError) -> Diagnostic {
    let culprit =
        error.rule().and_then(|title| game.rules.find(&title.text())).map(|id| &game.rules[id]);
    let span = culprit.map_or_else(
        || Span::file(&game.bundle.layout.world),
        |rule| rule.source.title.span.clone(),
    );
    let problem =
        Diagnostic::error("cannot-start", &span, format!("the game cannot start: {error}"));
    Diagnostic { production: culprit.map(|rule| rule.title), ..problem }
        .help("narrow its pattern or add a precondition, so that it applies less often")
}

fn over_at_once(game: &Game, outcome: Outcome, opening: &Turn, seed: u64) -> Diagnostic {
    let how = if outcome == Outcome::Won { "won" } else { "lost" };
    let when = if seed > 1 { format!("with seed {seed}, ") } else { String::new() };
    let message = format!("{when}the game is {how} before the first turn");
    let fired = || opening.events.iter().map(|event| event.action.rule);
    let Some(last) = fired().rfind(|&id| game.rules[id].may_end_game()).map(|id| &game.rules[id])
    else {
        let file = Span::file(&game.bundle.layout.world);
        let span = game.world.source_span(game.hero).unwrap_or(&file);
        let problem = Diagnostic::warning("over-at-start", span, message);
        return problem.help("take `IsDead` and `IsWinner` off the hero");
    };
    let counts = game.rules.ids().map(|id| (fired().filter(|&it| it == id).count(), id));
    let help = match counts.max().filter(|&(count, _)| count > 2) {
        Some((count, id)) => format!(
            "`{}` fired {count} times first, since an automatic production fires for as long as it applies; for once a turn, move it to `npc_rules` and have a diagram `do` it, or write `every turn` in a .story file",
            Language::En.half_of(game.rules[id].title)
        ),
        None => "it applies to the world as it starts; make it wait for something that a move brings about".to_owned(),
    };
    let message = format!("{message}, by `{}`", Language::En.half_of(last.title));
    let problem = Diagnostic::warning("over-at-start", &last.source.title.span, message).help(help);
    Diagnostic { production: Some(last.title), ..problem }
}
