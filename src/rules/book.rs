//! All of a game's productions.

use super::index::PlaceIndex;
use super::settle::Triggers;
use super::{Rule, RuleId, compile, hierarchy};
use crate::format::story::Entry;
use crate::format::{Diagnostic, Problems, SourceFile, Sym, Titles, limits};
use std::sync::Arc;

/// Who may use a production. One loaded from several lists has the uses of all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Uses {
    pub hero: bool,
    pub npcs: bool,
    pub automatic: bool,
}

impl Uses {
    pub const ANYONE: Uses = Uses { hero: true, npcs: true, automatic: false };
    pub const NPCS: Uses = Uses { hero: false, npcs: true, automatic: false };
    pub const AUTOMATIC: Uses = Uses { hero: false, npcs: false, automatic: true };

    pub fn is_only_automatic(self) -> bool {
        self == Uses::AUTOMATIC
    }
}

#[derive(Debug, Default)]
pub struct RuleBook {
    pub(super) rules: Vec<Rule>,
    /// Every entry as its file has it, repeats included.
    given: Vec<Arc<Entry>>,
    titles: Titles,
    pub(super) for_hero: PlaceIndex<RuleId>,
    pub(super) triggers: Triggers,
}

impl std::ops::Index<RuleId> for RuleBook {
    type Output = Rule;

    fn index(&self, id: RuleId) -> &Rule {
        &self.rules[id.index()]
    }
}

impl RuleBook {
    /// Compiles entries in order. If it reports errors, the book is good for checking only.
    pub fn compile(
        entries: impl IntoIterator<Item = (impl Into<Arc<Entry>>, Uses)>,
        problems: &mut Problems,
    ) -> RuleBook {
        RuleBook::compile_loosely(entries, |_| false, problems)
    }

    /// In the files that are loose, an instruction that names no node is skipped with a warning.
    pub fn compile_loosely(
        entries: impl IntoIterator<Item = (impl Into<Arc<Entry>>, Uses)>,
        is_loose: impl Fn(&Arc<SourceFile>) -> bool,
        problems: &mut Problems,
    ) -> RuleBook {
        let mut book = RuleBook::default();
        for (entry, uses) in entries {
            let entry: Arc<Entry> = entry.into();
            book.given.push(Arc::clone(&entry));
            if book.rules.len() == limits::PRODUCTIONS {
                let message = format!(
                    "the game has more than the limit of {} productions",
                    limits::PRODUCTIONS
                );
                problems.add(
                    Diagnostic::error("limit", &entry.title.span, message).help("remove some"),
                );
                break;
            }
            let is_loose = is_loose(&entry.title.span.file);
            problems.in_production(entry.title.value, |problems| {
                book.add(entry, uses, is_loose, problems)
            });
        }
        hierarchy::link(&mut book, problems);
        for rule in book.rules.iter().filter(|rule| rule.uses.hero && !rule.can_never_fire()) {
            book.for_hero.insert(&rule.pattern, rule.pattern.anchor, rule.id);
        }
        book.triggers = Triggers::new(&book);
        book
    }

    fn add(&mut self, mut entry: Arc<Entry>, uses: Uses, is_loose: bool, problems: &mut Problems) {
        if entry.title.value.text().trim().is_empty() {
            // Logs and commands name a production by its title.
            Arc::make_mut(&mut entry).title.value =
                Sym::new(&format!("Untitled production {}", self.rules.len() + 1));
        }
        let Some(known) = self.titles.exact(entry.title.value).map(|index| &mut self.rules[index])
        else {
            if let Some(rule) =
                compile::rule(RuleId(self.rules.len() as u32), entry, uses, is_loose, problems)
            {
                self.titles.push(rule.title);
                self.rules.push(rule);
            }
            return;
        };
        if known.source == entry {
            let Uses { hero, npcs, automatic } = known.uses;
            known.uses = Uses {
                hero: hero || uses.hero,
                npcs: npcs || uses.npcs,
                automatic: automatic || uses.automatic,
            };
        } else {
            let first = known.source.title.span.origin();
            let help = format!("rename one; the other is at {}:{}", first.file.name, first.line());
            problems.add(
                Diagnostic::error(
                    "duplicate-title",
                    &entry.title.span,
                    "two different productions have this title",
                )
                .help(help),
            );
            // It gets no place in the book, but its own faults are still worth hearing of.
            compile::rule(known.id, entry, uses, is_loose, problems);
        }
    }

    /// The entries of a file that went into this book, so that it need not be parsed again.
    pub fn entries_of(&self, file: &Arc<SourceFile>) -> Option<Vec<Arc<Entry>>> {
        let mut own = self.given.iter().filter(|entry| Arc::ptr_eq(&entry.title.span.file, file));
        let first = own.next()?;
        // A file in two lists was given twice.
        let rest = own.take_while(|entry| entry.title.span.offset() > first.title.span.offset());
        Some(std::iter::once(first).chain(rest).cloned().collect())
    }

    pub fn iter(&self) -> std::slice::Iter<'_, Rule> {
        self.rules.iter()
    }

    pub fn ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.rules.len() as u32).map(RuleId)
    }

    /// By the exact title, else by its English half when that is unique.
    pub fn find(&self, title: &str) -> Option<RuleId> {
        self.titles.find(title).map(|index| RuleId(index as u32))
    }

    /// As [`Self::find`], for a title that someone wrote at `span`.
    pub fn resolve(&self, title: &str, span: &crate::format::Span) -> Result<RuleId, Diagnostic> {
        self.find(title).ok_or_else(|| self.titles.not_found(title, span))
    }
}
