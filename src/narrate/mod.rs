//! State and events to what a player may know: scene, journal, choices, prose.
//!
//! A player's screen gets its text only from here, so this is the one place where anything could leak.

mod accents;
mod alike;
mod changes;
mod choices;
pub mod coverage;
mod descriptions;
mod effects;
mod english;
mod fallback;
mod frame;
mod grammar;
mod journal;
mod lexicon;
mod lines;
mod lint;
mod memo;
pub mod messages;
mod naming;
mod nouns;
mod phrasebook;
mod polish;
mod productions;
mod rivals;
mod scene;
mod search;
mod summary;
mod tell;
mod telling;
mod template;
#[cfg(test)]
mod tests;
mod text;
mod textbook;
mod view;
mod word_lists;
mod wording;

pub use accents::folded;
pub use grammar::{Article, Noun, Pronoun, capitalised, counted, listed, listed_in};
pub use lint::{Consulted, lint};
pub use messages::Words;
pub(crate) use messages::{say, words};
pub use search::{best_fits, normal};
pub use view::{
    Bar, Choice, ChoiceKind, Ending, Entry, Hero, Journal, Passage, Scene, Section, Subject, Talk,
    Unavailable, View, Voice,
};

use crate::format::{Language, Problems, printable_line};
use crate::game::{Game, Outcome, State, Who};
use crate::rules::{RuleError, RuleId, Slot, Variants};
use crate::world::NodeId;
use lexicon::Lexicon;
use smol_str::SmolStr;
use std::sync::Arc;
use textbook::TextBook;
use wording::Wording;

#[derive(Debug)]
pub struct Narrator {
    game: Arc<Game>,
    book: TextBook,
    lexicon: Lexicon,
}

impl Narrator {
    /// `None` if the game's text has errors.
    pub fn load(game: &Arc<Game>, language: Language, problems: &mut Problems) -> Option<Narrator> {
        let book = problems.unless_failing(|problems| {
            Some(TextBook::load(&game.bundle, &game.rules, &game.manifest, language, problems))
        })?;
        Some(Narrator { game: Arc::clone(game), book, lexicon: Lexicon::new(game) })
    }

    /// As [`Self::load`] for a game that adds files to this narrator's, but reads only those.
    pub fn extended(&self, game: &Arc<Game>, problems: &mut Problems) -> Option<Narrator> {
        problems.unless_failing(|problems| {
            let mut book = self.book.clone();
            book.extend(&self.game, game, problems);
            Some(Narrator { game: Arc::clone(game), book, lexicon: Lexicon::new(game) })
        })
    }

    /// Whether the game's author worded its label, and not the phrasebook or its fallback.
    pub fn has_own_label(&self, rule: RuleId) -> bool {
        self.book.labeller(rule).is_some_and(|(_, text)| !text.is_from_phrasebook)
    }

    /// A pack's title; for loose files, one made from the world file's name.
    pub fn title(&self) -> String {
        printable_line(&self.book.frame.title.clone().unwrap_or_else(|| {
            fallback::game_title(&self.game.bundle.layout.world, self.book.language)
        }))
    }

    fn wording<'a>(&'a self, state: &'a State) -> Wording<'a> {
        Wording::new(&self.book, &self.lexicon, self.game.scope(state))
    }

    /// Where the hero is: "The inn".
    pub fn place_name(&self, state: &State) -> SmolStr {
        let wording = self.wording(state);
        wording.name(wording.place()).heading().clone()
    }

    /// A node as inside a sentence: "the innkeeper".
    pub fn name(&self, state: &State, node: NodeId) -> String {
        self.noun(state, node).definite()
    }

    pub fn noun(&self, state: &State, node: NodeId) -> Noun {
        self.wording(state).noun(node)
    }

    /// Whether a hero standing by its holder would see a node.
    pub fn shows(&self, state: &State, node: NodeId) -> bool {
        let holder = state.world.parent(node);
        let layer = state.world[node].layer;
        holder.is_none_or(|holder| {
            self.wording(state).visible(holder, layer).any(|seen| seen == node)
        })
    }

    /// `menu` holds the hero's unblocked variants.
    pub fn view(&self, state: &State, menu: &Variants) -> View {
        let (wording, outcome) = (self.wording(state), self.game.outcome(state));
        let is_playing = outcome == Outcome::Playing;
        let choices = if is_playing { wording.choices(menu) } else { Vec::new() };
        View {
            language: self.book.language,
            scene: wording.scene(),
            hero: wording.hero(),
            journal: wording.journal(),
            unavailable: if is_playing { wording.unavailable(&choices) } else { Vec::new() },
            choices,
            ending: (!is_playing).then(|| wording.ending(outcome)),
        }
    }

    pub fn choices(&self, state: &State, menu: &Variants) -> Vec<Choice> {
        self.wording(state).choices(menu)
    }

    /// What tells the game's endings apart: each one's name, or else its title.
    pub fn ending_names(&self) -> Vec<String> {
        let mut names = Vec::new();
        for ending in &self.book.frame.endings {
            let name = ending.name.as_ref().or(ending.title.as_ref()).map(|name| name.to_string());
            names.extend(name.filter(|name| !names.contains(name)));
        }
        names
    }

    /// The author's hints for a mission as things stand, from the gentlest on.
    pub fn hints(&self, state: &State, mission: usize) -> Vec<String> {
        let hints = self.book.frame.missions[mission].hints.iter();
        let said = hints.map(|hint| lines::one_paragraph(&self.wording(state).say(hint)).into());
        said.filter(|hint: &String| !hint.is_empty()).collect()
    }

    /// For a label that never varies: a key that is equal for equal wordings, and the slots it mentions.
    pub fn fixed_label(&self, rule: RuleId) -> Option<(String, Vec<Slot>)> {
        let (labeller, text) = self.book.labeller(rule)?;
        let [(None, label)] = text.label.0.as_slice() else { return None };
        let (mut key, mut slots) = (String::new(), Vec::new());
        for part in &label.only()?.0 {
            if let template::Part::Hole { who: Who::Role(slot), form, .. } = part {
                slots.push(labeller.slots[*slot]);
                key.push_str(&format!("{form:?}"));
            } else if !part.guards().is_empty() {
                return None;
            } else {
                key.push_str(&format!("{part:?}"));
            }
        }
        Some((key, slots))
    }

    /// What to tell a player whose move, or menu, ended in an error.
    pub fn failure(&self, error: &RuleError) -> &'static str {
        match error {
            RuleError::Runaway { .. } => {
                say!(self.book.language, "story-runaway")
            }
            _ if error.is_limit() => {
                say!(self.book.language, "story-limit")
            }
            _ => say!(self.book.language, "story-failed"),
        }
    }
}
