//! Every problem of a game in one run: what the loaders report, and what only shows in the whole.

mod attributes;
mod echoes;
mod endings;
mod files;
mod hierarchy;
mod labels;
mod letter;
mod names;
mod names_file;
mod opening;
mod production;
mod reach;
mod starters;
mod states;
mod strays;
#[cfg(test)]
mod tests;

pub use files::{check_files, pack_above};
pub use hierarchy::Link;
pub use names_file::NameLists;
pub use reach::dead_ends;

use crate::format::{Bundle, Diagnostic, Language, Problems, Severity, SourceFile, Span, Sym};
use crate::game::{Game, Parts};
use crate::narrate::{self, Narrator};
use crate::quests::errands;
use crate::world::NodeId;
use std::sync::Arc;

/// The warnings of what the specification forbids, which a strict check makes errors.
const AGAINST_THE_LETTER: [&str; 14] = [
    "attribute-case",
    "deleted-node",
    "duplicate-key",
    "encoding",
    "filled-right-side",
    "idle-instruction",
    "idle-subject",
    "loose-json",
    "name-in-two-layers",
    "naming",
    "two-limiters",
    "unknown-key",
    "unknown-placeholder",
    "unlisted-name",
];

/// What a check found.
#[derive(Debug, Default)]
pub struct Report {
    /// By file, then by position.
    pub problems: Vec<Diagnostic>,
    /// What could not be checked, and why.
    pub notes: Vec<String>,
    /// The StoryGraph files checked, each with whether it is loose.
    files: Vec<(Arc<SourceFile>, bool)>,
}

impl Report {
    pub fn count(&self, severity: Severity) -> usize {
        self.problems.iter().filter(|problem| problem.severity == severity).count()
    }

    /// Adds what the specification forbids and we read all the same. A pack is read by no other tool, so the
    /// form of its JSON and its naming count only if `is_strict`.
    pub fn held_to_specification(mut self, is_strict: bool, names: Option<&NameLists>) -> Report {
        let problems = &mut Problems::default();
        for (file, is_loose) in &self.files {
            letter::check(file, is_strict || *is_loose, names, problems);
        }
        self.problems.extend(problems.iter().cloned());
        for problem in self.problems.iter_mut().filter(|_| is_strict) {
            if AGAINST_THE_LETTER.contains(&problem.code) {
                problem.severity = Severity::Error;
            }
        }
        self.sort();
        self
    }

    fn new(bundle: &Bundle, problems: &Problems) -> Report {
        let is_written = |file: &&Arc<SourceFile>| {
            !file.name.to_lowercase().ends_with(".toml") && !Span::new(file, 0..0).is_compiled()
        };
        let files = bundle.files.values().filter(is_written);
        let mut report = Report {
            problems: problems.iter().cloned().collect(),
            notes: Vec::new(),
            files: files.map(|file| (Arc::clone(file), bundle.is_loose(file))).collect(),
        };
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
        self.files.extend(other.files);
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
    let text = narrate::lint(&bundle, &parts, &mut problems);
    strays::check(&bundle, &mut problems);
    // What a faulty line would have read, written or started is not known.
    if problems.error_count() == 0 {
        attributes::check(&bundle, &parts, text, &mut problems);
        endings::check(&parts.manifest, &mut problems);
        starters::check_actors(&parts, Sym::new(bundle.layout.hero.trim()), &mut problems);
    }
    // Labels are compared in play, which takes a game that loads. Its problems are all known by now.
    let mut known = Problems::default();
    let game = is_loadable.then(|| Game::assemble(bundle.clone(), parts, &mut known));
    if let Some(game) = game.flatten() {
        if let Err(problem) = opening::try_starting(&game) {
            problems.add(problem);
        } else if !problems.has_enough_warnings()
            && let Some(narrator) = Narrator::load(&game, Language::En, &mut known)
        {
            labels::check(&game, &narrator, &mut problems);
        }
    }
    Report::new(&bundle, &problems)
}

/// The checks that need no text, on whatever parts there are.
fn lint(parts: &Parts, hero: Option<NodeId>, problems: &mut Problems) {
    hierarchy::check(&parts.rules, problems);
    starters::check_blocking(&parts.rules, problems);
    for rule in parts.rules.iter() {
        problems.in_production(rule.title, |problems| production::check(rule, problems));
    }
    names::check(parts, problems);
    if let Some(world) = &parts.world {
        reach::check_places(world, hero, &parts.rules, parts.manifest.format >= 2, problems);
    }
    parts.diagrams.iter().for_each(|diagram| states::check(diagram, problems));
}
