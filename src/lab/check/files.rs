//! Checking single files, whose kind has to be told from what they hold.

use super::{Report, check_game, lint};
use crate::format::{Bundle, DEFAULT_HERO, Item, Kind, Layer, Problems, SourceFile, story};
use crate::game::{Diagram, Manifest, Parts};
use crate::rules::{RuleBook, Uses};
use crate::world::World;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A file that belongs to a pack is checked with that pack. The others are checked as one game.
pub fn check_files(paths: &[PathBuf]) -> Report {
    let mut by_pack: BTreeMap<PathBuf, BTreeSet<&Path>> = BTreeMap::new();
    let mut loose = Vec::new();
    for path in paths {
        match pack_above(path) {
            Some(pack) => _ = by_pack.entry(pack).or_default().insert(path),
            None => loose.push(path.as_path()),
        }
    }
    let mut whole = Report::default();
    for (pack, paths) in by_pack {
        whole.merge(check_within_pack(&pack, paths, &mut loose));
    }
    whole.merge(check_loose(&loose));
    whole
}

/// The folder of the pack that a file lies in. `text/en/file.toml` is as deep as a pack's layout goes.
pub fn pack_above(file: &Path) -> Option<PathBuf> {
    let has_manifest = |folder: &&Path| folder.join("game.toml").is_file();
    let as_written = file.ancestors().skip(1).take(3).find(has_manifest).map(Path::to_owned);
    let resolved = || {
        let file = file.canonicalize().ok()?;
        file.ancestors().skip(1).take(3).find(has_manifest).map(Path::to_owned)
    };
    as_written.or_else(resolved).filter(|_| file.is_file())
}

/// Keeps the problems of the given files. Those that the pack does not use go to `strays`.
fn check_within_pack<'a>(
    pack: &Path,
    paths: BTreeSet<&'a Path>,
    strays: &mut Vec<&'a Path>,
) -> Report {
    let (manifest, mut problems) = (pack.join("game.toml"), Problems::default());
    let bundle = crate::script::open(&manifest, &mut problems);
    let real = |path: &Path| path.canonicalize().ok();
    let members: BTreeMap<PathBuf, String> =
        (bundle.iter().flat_map(|bundle| bundle.files.values()))
            .filter_map(|file| Some((real(Path::new(&file.name))?, file.name.clone())))
            .collect();
    let mut wanted = BTreeSet::new();
    for path in paths {
        match real(path).and_then(|path| members.get(&path)) {
            Some(name) => _ = wanted.insert(name),
            None => strays.push(path),
        }
    }
    if wanted.is_empty() {
        return Report::default();
    }
    let mut report = check_game(bundle, problems);
    let found = report.problems.len();
    report.problems.retain(|problem| wanted.contains(&problem.span.file.name));
    report.files.retain(|(file, _)| wanted.contains(&file.name));
    if report.problems.len() < found {
        let elsewhere = found - report.problems.len();
        report.notes.push(format!("{elsewhere} more in other files of {}", manifest.display()));
    }
    report
}

#[derive(Default)]
struct Sorted {
    worlds: Vec<Arc<SourceFile>>,
    entries: Vec<(story::Entry, Uses)>,
    has_rules: bool,
    diagrams: Vec<Arc<SourceFile>>,
    notes: Vec<String>,
}

fn check_loose(paths: &[&Path]) -> Report {
    let (mut problems, mut sorted) = (Problems::default(), Sorted::default());
    let (mut bundle, mut seen) = (Bundle::default(), BTreeSet::new());
    for path in paths.iter().filter(|path| seen.insert(**path)) {
        if bundle.has_room(&path.display().to_string(), &mut problems)
            && let Some(file) = SourceFile::read(path, &mut problems)
        {
            sorted.add(path, &file, &mut problems);
            bundle.insert(file.name.clone(), file);
        }
    }
    let Sorted { worlds, entries, has_rules, diagrams, mut notes } = sorted;
    bundle.layout.npcs = diagrams.iter().map(|file| file.name.clone()).collect();
    let rules = RuleBook::compile(entries, &mut problems);
    let diagrams =
        diagrams.iter().filter_map(|file| Diagram::parse(file, &rules, &mut problems)).collect();
    let mut parts = Parts { world: None, rules, diagrams, manifest: Manifest::default() };
    if let [only] = worlds.as_slice() {
        parts.world = World::parse(only, &mut problems);
    } else {
        // Nothing says which of them the rules are meant for.
        worlds.iter().for_each(|file| check_world_alone(file, &mut problems));
    }
    lint(&parts, usual_hero(&parts), &mut problems);
    if problems.error_count() == 0 && has_rules {
        let text = crate::narrate::lint(&bundle, &parts, &mut Problems::default());
        super::attributes::check(&bundle, &parts, text, &mut problems);
    }
    let mut report = Report::new(&bundle, &problems);
    if !has_rules && !parts.diagrams.is_empty() {
        report.problems.retain(|problem| problem.code != "unknown-production");
        notes
            .push("with no rule files, the productions that diagrams name were not checked".into());
    }
    report.notes.extend(notes);
    report
}

fn check_world_alone(file: &Arc<SourceFile>, problems: &mut Problems) {
    let (world, rules) = (World::parse(file, problems), RuleBook::default());
    let parts = Parts { world, rules, diagrams: Vec::new(), manifest: Manifest::default() };
    lint(&parts, usual_hero(&parts), problems);
}

fn usual_hero(parts: &Parts) -> Option<crate::world::NodeId> {
    let world = parts.world.as_ref()?;
    let is_hero =
        |node: &crate::world::Node| node.layer == Layer::Characters && node.name == DEFAULT_HERO;
    world.all_nodes().find(|&node| is_hero(&world[node]))
}

impl Sorted {
    fn add(&mut self, path: &Path, file: &Arc<SourceFile>, problems: &mut Problems) {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        if name.ends_with(".toml") {
            return self.add_toml(file, problems);
        }
        // A world is parsed again as one, and reports these itself.
        let mut early = Problems::default();
        match Item::from_json(file, &mut early) {
            Some(root) if is_world(&root, &name) => self.worlds.push(Arc::clone(file)),
            root => {
                early.iter().cloned().for_each(|problem| problems.add(problem));
                let uses = if name.contains("automat") || name.starts_with("auto.") {
                    Uses::AUTOMATIC
                } else {
                    Uses::ANYONE
                };
                let entries = root.map_or_else(Vec::new, |root| story::entries(&root, problems));
                self.entries.extend(entries.into_iter().map(|entry| (entry, uses)));
                self.has_rules = true;
            }
        }
    }

    fn add_toml(&mut self, file: &Arc<SourceFile>, problems: &mut Problems) {
        let Some(root) = Item::from_toml(file, problems) else { return };
        let has = |keys: &[&str]| keys.iter().any(|key| value(&root, key).is_some());
        if has(&["character", "where", "state", "start"]) {
            self.diagrams.push(Arc::clone(file));
        } else if has(&["node", "attribute", "rule", "wait"]) {
            self.notes
                .push(format!("{} is text outside a pack: only its syntax was checked", file.name));
        } else if has(&["title", "hero", "world", "rules", "mission"]) {
            Manifest::parse(&[file], problems);
        } else {
            self.diagrams.push(Arc::clone(file));
        }
    }
}

fn value<'a>(table: &'a Item, key: &str) -> Option<&'a Item> {
    let Kind::Table(entries) = &table.kind else { return None };
    entries.iter().find(|(known, _)| known.value.eq_ignore_ascii_case(key)).map(|(_, item)| item)
}

/// One entry with nothing that only a production has. Where both readings fit, the name decides.
fn is_world(root: &Item, file_name: &str) -> bool {
    let [entry] = root.list() else { return false };
    let is_filled = |key: &str| match value(entry, key).map(|item| &item.kind) {
        None | Some(Kind::Null) => false,
        Some(Kind::List(items)) => !items.is_empty(),
        Some(Kind::Text(text)) => !text.trim().is_empty(),
        Some(_) => true,
    };
    let looks_like_rule =
        || is_filled("TitleGeneric") || is_filled("Preconditions") || has_subject(entry);
    !is_filled("Instructions") && (file_name.contains("world") || !looks_like_rule())
}

fn has_subject(item: &Item) -> bool {
    match &item.kind {
        Kind::List(items) => items.iter().any(has_subject),
        Kind::Table(entries) => {
            value(item, "IsObject").is_some_and(|flag| matches!(flag.kind, Kind::Bool(true)))
                || entries.iter().any(|(_, item)| has_subject(item))
        }
        _ => false,
    }
}
