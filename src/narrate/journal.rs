//! The journal and the ending.

use super::english::is_english;
use super::frame::Closing;
use super::lines::{one_paragraph, paragraphs};
use super::messages::say;
use super::polish::Case;
use super::text::Text;
use super::wording::Wording;
use super::{Ending, Entry, Journal, Section};
use crate::format::{Language, Layer, Value};
use crate::game::{MissionStatus, Outcome};
use crate::world::NodeId;

impl Wording<'_> {
    /// `None` for a silent flag.
    pub fn entry(&self, node: NodeId) -> Option<Entry> {
        let said = match (
            self.text_of(node).and_then(|text| text.journal.as_ref()),
            self.world()[node].attribute(self.book.knowledge_key),
        ) {
            _ if self.is_hidden(node) => return None,
            (Some(journal), _) => self.say(journal),
            (None, Some(Value::Text(knowledge))) => {
                let text = knowledge.text();
                let half = self.book.language.half_of_prose(&text);
                let is_foreign = self.book.guesses
                    && self.book.tongue == Language::En
                    && !self.lexicon.english_texts.get(knowledge, || is_english(half))
                    && self.lexicon.has_english(self.scope.game);
                match is_foreign {
                    true => say!(
                        self.book.tongue,
                        "stock-known",
                        topic = self.name(node).bent(Case::Locative)
                    ),
                    false => half.to_owned(),
                }
            }
            (None, _) => return None,
        };
        Some(Entry { node, text: one_paragraph(&said).into() })
            .filter(|entry| !entry.text.is_empty())
    }

    pub fn facts(&self) -> &[NodeId] {
        self.world()[self.hero_id()].children(Layer::Narration)
    }

    fn mission_of(&self, fact: NodeId) -> Option<usize> {
        let name = self.text_of(fact)?.mission.as_ref()?.value;
        self.scope.game.manifest.missions.iter().position(|mission| mission.name == name)
    }

    pub fn journal(&self) -> Journal {
        let lead = |text: &Option<Text>| String::from(one_paragraph(&self.say_any(text.as_ref())));
        if self.facts().is_empty() {
            return Journal { lead: lead(&self.book.frame.lead), sections: Vec::new() };
        }
        let mut told = foldhash::HashSet::default();
        // Each section moves to the front as it gains an entry.
        let mut grouped: Vec<(Option<usize>, Vec<Entry>)> = Vec::new();
        for entry in self
            .facts()
            .iter()
            .filter_map(|&fact| self.entry(fact))
            .filter(|entry| told.insert(entry.text.clone()))
        {
            let mission = self.mission_of(entry.node);
            let mut entries = grouped
                .iter()
                .position(|(known, _)| *known == mission)
                .map_or_else(Vec::new, |index| grouped.remove(index).1);
            entries.push(entry);
            grouped.insert(0, (mission, entries));
        }
        let section = |(mission, entries): (Option<usize>, Vec<Entry>)| {
            let Some(index) = mission else {
                return Section {
                    title: say!(self.book.language, "story-notes").to_owned(),
                    mission: None,
                    status: None,
                    lead: String::new(),
                    entries,
                };
            };
            let mission = &self.scope.game.manifest.missions[index];
            let status = mission.status(self.scope);
            let lead = if status == MissionStatus::Open {
                lead(&self.book.frame.missions[index].lead)
            } else {
                String::new()
            };
            Section {
                title: self.book.frame.missions[index].title.as_str().into(),
                mission: Some(index),
                status: Some(status),
                lead,
                entries,
            }
        };
        let mut sections: Vec<Section> = grouped.into_iter().map(section).collect();
        sections.sort_by_key(|section| {
            (section.status != Some(MissionStatus::Open), section.status.is_some())
        });
        Journal { lead: lead(&self.book.frame.lead), sections }
    }

    pub fn ending(&self, outcome: Outcome) -> Ending {
        let fits = |closing: &&Closing| {
            closing.outcome.is_none_or(|own| own == outcome)
                && closing.guard.as_ref().is_none_or(|guard| guard.holds(self.scope))
        };
        let language = self.book.language;
        let (stock_title, stock_text) = match outcome {
            Outcome::Won => (say!(language, "story-won"), say!(language, "story-won-text")),
            _ => (say!(language, "story-died"), say!(language, "story-died-text")),
        };
        let ending = self.book.frame.endings.iter().find(fits);
        let mut told = ending.map_or_else(
            || vec![stock_text.to_owned()],
            |ending| paragraphs(&self.say_any(ending.text.as_ref())),
        );
        told.extend(
            self.book
                .frame
                .epilogues
                .iter()
                .filter(fits)
                .flat_map(|epilogue| paragraphs(&self.say_any(epilogue.text.as_ref()))),
        );
        Ending {
            outcome,
            name: ending.and_then(|ending| ending.name.clone()),
            title: ending
                .and_then(|ending| ending.title.as_deref())
                .unwrap_or(stock_title)
                .to_owned(),
            paragraphs: told,
        }
    }
}
