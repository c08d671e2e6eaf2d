//! The lines that an author wrote, and whether a player has been shown them.
//!
//! A line is known by its words, so that telling a story need not keep count.

use super::phrasebook;
use super::template::{Part, Template};
use super::text::Text;
use super::{Narrator, Passage, View};
use crate::format::{Span, Sym};
use crate::game::Guard;
use crate::rules::RuleId;
use std::collections::BTreeSet;

/// Fewer letters than this may be shown by chance, in another line.
const SHORTEST_PHRASE: usize = 12;

/// A stretch of text with no placeholder in it.
pub struct Line<'a> {
    pub text: &'a str,
    pub owner: Owner,
    /// The innermost condition under which it is shown.
    pub guard: Option<&'a Guard>,
    /// Its longest run of plain words, which no capital, wrapping or emphasis alters.
    phrase: &'a str,
}

#[derive(Clone, Copy)]
pub enum Owner {
    Rule(RuleId),
    Node(Sym),
    /// The opening, a lead or an ending.
    Frame,
}

/// All the text that has been shown.
#[derive(Default)]
pub struct Shown(BTreeSet<String>);

impl Shown {
    /// Anything in the view that a player could look at counts.
    pub fn add(&mut self, passages: &[Passage], view: &View) {
        let View { scene, hero, journal, .. } = view;
        let subjects =
            [&scene.people, &scene.things, &scene.exits, &hero.belongings, &hero.companions];
        let subjects = subjects.into_iter().flatten().chain([&hero.subject]);
        let mut texts: Vec<&str> = vec![&scene.title, &scene.description, &journal.lead];
        texts.extend(passages.iter().map(|passage| passage.text.as_str()));
        texts.extend(subjects.flat_map(|it| [&*it.name, &it.brief, &it.description]));
        texts.extend(view.choices.iter().map(|choice| choice.label()));
        texts.extend(view.unavailable().flat_map(<[&str; 2]>::from));
        texts.extend(view.ending.iter().flat_map(|it| &it.paragraphs).map(String::as_str));
        for section in &journal.sections {
            texts.extend(section.entries.iter().map(|it| it.text.as_str()).chain([&*section.lead]));
        }
        for text in texts {
            if !self.0.contains(text) {
                self.0.insert(text.to_owned());
            }
        }
    }

    pub fn absorb(&mut self, mut other: Shown) {
        self.0.append(&mut other.0);
    }
}

impl Narrator {
    /// How many lines the game has, hints aside, and those that are not among the `shown`.
    pub fn unshown_lines(&self, shown: &Shown) -> (usize, Vec<Line<'_>>) {
        let book = &self.book;
        let mut texts: Vec<(&Text, Owner)> = Vec::new();
        for id in self.game.rules.ids() {
            let own = book.rule(id).filter(|text| !text.is_from_phrasebook);
            texts.extend(own.iter().flat_map(|it| it.texts()).map(|text| (text, Owner::Rule(id))));
        }
        let nodes = book.nodes.iter().filter(|(_, text)| text.span.file.name != phrasebook::NAME);
        for (&name, node) in nodes.collect::<std::collections::BTreeMap<_, _>>() {
            texts.extend(node.texts().map(|text| (text, Owner::Node(name))));
        }
        let is_hint = |text: &&Text| {
            book.frame.missions.iter().flat_map(|it| &it.hints).any(|it| std::ptr::eq(it, *text))
        };
        texts.extend(book.frame.texts().filter(|it| !is_hint(it)).map(|text| (text, Owner::Frame)));

        let (mut lines, mut phrases) = (Vec::new(), BTreeSet::new());
        for (text, owner) in texts {
            text.alternatives()
                .for_each(|(guard, template)| gather(template, owner, guard, &mut lines));
        }
        lines.retain(|line| phrases.insert(line.phrase));
        let all = Vec::from_iter(shown.0.iter().map(String::as_str)).join("\n").to_lowercase();
        let count = lines.len();
        lines.retain(|it| {
            memchr::memmem::find(all.as_bytes(), it.phrase.to_lowercase().as_bytes()).is_none()
        });
        (count, lines)
    }

    /// Where its author wrote it.
    pub fn position_of(&self, line: &Line<'_>) -> Option<Span> {
        let bundle = &self.game.bundle;
        let keys = bundle.layout.text.values().flatten().chain(&bundle.layout.manifests);
        keys.filter_map(|key| bundle.files.get(key)).find_map(|file| {
            let at = file.text.find(line.phrase)?;
            // A compiled text knows only the block of the story that it came from.
            let block = Span::new(file, at..at).origin().clone();
            let (text, start) = (&block.file.text, block.offset());
            let exact = text[start..]
                .find(line.phrase)
                .map(|at| start + at)
                .or_else(|| text.find(line.phrase));
            Some(exact.map_or_else(|| block.clone(), |at| Span::new(&block.file, at..at)))
        })
    }
}

fn gather<'a>(
    template: &'a Template,
    owner: Owner,
    guard: Option<&'a Guard>,
    lines: &mut Vec<Line<'a>>,
) {
    for part in &template.0 {
        match part {
            Part::Literal(text) => {
                let runs = text.split(|c: char| !(c.is_alphanumeric() || c == ' ' || c == ','));
                let phrase =
                    runs.flat_map(|run| run.split("  ")).map(str::trim).max_by_key(|it| it.len());
                let phrase = phrase.filter(|phrase| phrase.len() >= SHORTEST_PHRASE);
                lines.extend(phrase.map(|phrase| Line { text: text.trim(), owner, guard, phrase }));
            }
            Part::If(branches) => {
                branches
                    .iter()
                    .for_each(|(own, it)| gather(it, owner, own.as_ref().or(guard), lines));
            }
            _ => part.branches().into_iter().for_each(|it| gather(it, owner, guard, lines)),
        }
    }
}
