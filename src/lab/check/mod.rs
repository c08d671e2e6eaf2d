//! Every problem of a game in one run: what the loaders report, and what only shows in the whole.

mod echoes;
mod files;
mod hierarchy;
mod labels;
mod names;
mod production;
mod reach;
#[cfg(test)]
mod tests;

pub use files::{check_files, pack_above};
pub use hierarchy::Link;

use crate::format::{Bundle, Diagnostic, Language, Problems, Severity, Span};
use crate::game::{Game, Parts, Runner};
use crate::narrate::{self, Narrator};
use crate::quests::errands;
use crate::rules::Variants;
use crate::world::NodeId;
use std::sync::Arc;

/// What a check found.
#[derive(Debug, Default)]
pub struct Report {
    /// By file, then by position.
    pub problems: Vec<Diagnostic>,
    /// What could not be checked, and why.
    pub notes: Vec<String>,
}

impl Report {
    pub fn count(&self, severity: Severity) -> usize {
        self.problems.iter().filter(|problem| problem.severity == severity).count()
    }

    fn new(bundle: &Bundle, problems: &Problems) -> Report {
        let mut report = Report { problems: problems.iter().cloned().collect(), notes: Vec::new() };
        if problems.is_cut_short() {
            report
                .notes
                .push("there are more problems than these; mend them and check again".into());
        }
        echoes::remove(bundle, &mut report);
        report.sort();
        report
    }

    pub fn merge(&mut self, other: Report) {
        self.problems.extend(other.problems);
        self.notes.extend(other.notes);
        self.sort();
    }

    fn sort(&mut self) {
        fn key(problem: &Diagnostic) -> (&str, usize, &str, &str) {
            (&problem.span.file.name, problem.span.offset(), problem.code, &problem.message)
        }
        self.problems.sort_by(|a, b| key(a).cmp(&key(b)));
        self.problems.dedup_by(|a, b| key(a) == key(b));
    }
}

/// Checks a whole game. `problems` has those met while reading its files.
pub fn check_game(bundle: Option<Bundle>, mut problems: Problems) -> Report {
    let Some(bundle) = bundle else { return Report::new(&Bundle::default(), &problems) };
    let bundle = Bundle { is_strict: true, ..bundle };
    if bundle.is_pack() {
        errands::lint(&bundle, &mut problems);
    }
    let mut parts = Parts::load(&bundle, &mut problems);
    // Against a world of which nothing could be read, every name would seem to be missing.
    parts.world.take_if(|world| world.all_nodes().all(|node| world[node].name == ""));
    let hero = parts.find_hero(&bundle, &mut problems);
    let is_loadable = problems.error_count() == 0;
    lint(&parts, hero, &mut problems);
    narrate::lint(&bundle, &parts, &mut problems);
    // Labels are compared in play, which takes a game that loads. Its problems are all known by now.
    let mut known = Problems::default();
    let game = is_loadable.then(|| Game::assemble(bundle.clone(), parts, &mut known));
    if let Some(game) = game.flatten() {
        if let Err(problem) = try_starting(&game) {
            problems.add(problem);
        } else if !problems.has_enough_warnings()
            && let Some(narrator) = Narrator::load(&game, Language::En, &mut known)
        {
            labels::check(&game, &narrator, &mut problems);
        }
    }
    Report::new(&bundle, &problems)
}

/// Sound files can still make a game whose opening never settles, or whose first menu has no end.
fn try_starting(game: &Arc<Game>) -> Result<(), Diagnostic> {
    let mut runner = Runner::new(game);
    let started =
        runner.start(1).and_then(|(state, _)| runner.menu(&state, &mut Variants::default()));
    started.map_err(|error| {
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
    })
}

/// The checks that need no text, on whatever parts there are.
fn lint(parts: &Parts, hero: Option<NodeId>, problems: &mut Problems) {
    hierarchy::check(&parts.rules, problems);
    for rule in parts.rules.iter() {
        problems.in_production(rule.title, |problems| production::check(rule, problems));
    }
    names::check(parts, problems);
    if let Some(world) = &parts.world {
        reach::check_places(world, hero, &parts.rules, parts.manifest.format >= 2, problems);
    }
    parts.diagrams.iter().for_each(|diagram| reach::check_states(diagram, problems));
}
