//! `game.toml`: what the turn and the tools need of it. Its prose is read by `narrate`.

use super::{Guard, Scope};
use crate::format::{
    Diagnostic, Item, Kind, MANIFEST_KEYS, Problems, SourceFile, Span, Spanned, Sym,
};
use crate::rules::{RuleBook, RuleId};
use std::sync::Arc;

/// Empty for loose files.
#[derive(Debug, Default)]
pub struct Manifest {
    /// The highest that any of its files states.
    pub format: u64,
    pub title: Option<String>,
    pub missions: Vec<Mission>,
    /// What the pack has no text for is told as for loose files, and is no fault.
    pub has_partial_text: bool,
    /// The pack has all its own text, and wants no stock names or attributes.
    pub shuns_phrasebook: bool,
    pub(super) hero: Option<Spanned<Sym>>,
    documents: Vec<Item>,
}

#[derive(Debug)]
pub struct Mission {
    pub name: Sym,
    pub title: String,
    pub tier: Option<Sym>,
    pub done: Guard,
    pub failed: Option<Guard>,
    pub lead: Option<Item>,
    /// From the gentlest on.
    pub hints: Vec<Item>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MissionStatus {
    Open,
    Done,
    Failed,
}

fn values<'a>(document: &'a Item, key: &'a str) -> impl Iterator<Item = &'a Item> {
    let entries = if let Kind::Table(entries) = &document.kind { entries.as_slice() } else { &[] };
    entries
        .iter()
        .filter(move |(known, _)| known.value.eq_ignore_ascii_case(key))
        .map(|(_, item)| item)
}

impl Manifest {
    pub fn parse(files: &[&Arc<SourceFile>], problems: &mut Problems) -> Manifest {
        let mut manifest = Manifest::default();
        for file in files {
            let Some(document) = Item::from_toml(file, problems) else { continue };
            let Some(fields) = document.fields("game.toml", MANIFEST_KEYS, problems) else {
                continue;
            };
            manifest.title = manifest
                .title
                .or(fields.text("title", problems).map(|title| title.trim().to_owned()))
                .filter(|title| !title.is_empty());
            manifest.has_partial_text |= fields.flag("partial_text", problems);
            let format = fields.get("format").and_then(|it| it.number(&mut Problems::default()));
            manifest.format = manifest.format.max(format.map_or(1, |format| format as u64));
            manifest.shuns_phrasebook |=
                fields.get("phrasebook").is_some() && !fields.flag("phrasebook", problems);
            let newer = ["free", "talk", "unavailable", "phrasebook"]
                .into_iter()
                .find_map(|key| fields.get(key));
            if let Some(item) = newer.filter(|_| manifest.format < 2) {
                let problem = Diagnostic::error(
                    "structure",
                    &item.span,
                    "a pack of format 1 cannot say this",
                );
                problems.add(problem.help("write `format = 2`"));
            }
            manifest.hero = manifest.hero.or(fields.name("hero", &mut Problems::default()));
            for mission in fields
                .list("mission")
                .iter()
                .filter_map(|item| Mission::parse(item, problems))
                .collect::<Vec<_>>()
            {
                if manifest.missions.iter().any(|known| known.name == mission.name) {
                    let problem = Diagnostic::error(
                        "duplicate-id",
                        &mission.span,
                        format!("two missions are called `{}`", mission.name),
                    );
                    problems.add(problem.help("rename one"));
                }
                manifest.missions.push(mission);
            }
            manifest.documents.push(document);
        }
        manifest
    }

    /// What each manifest file has under a top-level key.
    pub fn values<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a Item> {
        self.documents.iter().flat_map(move |document| values(document, key))
    }

    /// The productions that a key lists by title.
    pub fn productions(&self, key: &str, rules: &RuleBook, problems: &mut Problems) -> Vec<RuleId> {
        let find = |title: &Item| {
            let found =
                rules.resolve(title.text(problems).filter(|_| !problems.is_full())?, &title.span);
            found.map_err(|problem| problems.add(problem)).ok()
        };
        self.values(key).flat_map(Item::list).filter_map(find).collect()
    }

    /// By name or title, in any letter case.
    pub fn find_mission(&self, wanted: &str) -> Option<usize> {
        let is = |text: &str| text.eq_ignore_ascii_case(wanted.trim());
        let by_name = self.missions.iter().position(|mission| is(&mission.name.text()));
        by_name.or_else(|| self.missions.iter().position(|mission| is(&mission.title)))
    }
}

impl Mission {
    fn parse(item: &Item, problems: &mut Problems) -> Option<Mission> {
        let fields = item.fields(
            "a mission",
            &["name", "title", "tier", "done", "failed", "lead", "hints"],
            problems,
        )?;
        let name = fields.require("name", problems)?.name(problems)?;
        Some(Mission {
            name: name.value,
            title: fields.text("title", problems).unwrap_or(&name.value.text()).trim().to_owned(),
            tier: fields.name("tier", problems).map(|tier| tier.value),
            failed: fields.get("failed").and_then(|guard| Guard::parse(guard, None, problems)),
            done: Guard::parse(fields.require("done", problems)?, None, problems)?,
            lead: fields.get("lead").cloned(),
            hints: fields.list("hints").to_vec(),
            span: name.span,
        })
    }

    pub fn status(&self, scope: Scope<'_>) -> MissionStatus {
        if self.done.holds(scope) {
            MissionStatus::Done
        } else if self.failed.as_ref().is_some_and(|failed| failed.holds(scope)) {
            MissionStatus::Failed
        } else {
            MissionStatus::Open
        }
    }
}
