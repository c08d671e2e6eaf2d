//! Filling the phrases in.

use super::NoQuest;
use super::notation::word;
use super::setting::Setting;
use super::tables::Variations;
use super::tree::{Act, Cast};
use crate::game::Generator;
use crate::narrate::{Noun, Pronoun, capitalised, listed};
use crate::world::NodeId;

/// Says phrases, and keeps any from coming up twice.
pub struct Speaker<'a> {
    setting: &'a Setting,
    dice: Generator,
    pub(super) said: Vec<&'static str>,
    /// The first mistake found in the data files.
    fault: Option<String>,
}

/// What a phrase's placeholders stand for.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub act: &'a Act,
    cast: &'a Cast,
    /// These come before the act's own `person`, `goods` and `site`.
    nodes: &'a [(&'a str, NodeId)],
    words: &'a [(&'a str, &'a str)],
}

impl<'a> Context<'a> {
    pub fn of(act: &'a Act) -> Context<'a> {
        Context { act, cast: &act.cast, nodes: &[], words: &[] }
    }

    /// With the roles of the act's whole story, for the words of its plot.
    pub fn in_story(self) -> Context<'a> {
        Context { cast: &self.act.story.cast, ..self }
    }

    pub fn with(self, nodes: &'a [(&'a str, NodeId)]) -> Context<'a> {
        Context { nodes, ..self }
    }

    pub fn saying(self, words: &'a [(&'a str, &'a str)]) -> Context<'a> {
        Context { words, ..self }
    }

    fn nodes(&self, name: &str) -> Vec<NodeId> {
        match (self.nodes.iter().find(|(known, _)| *known == name), name) {
            (Some(&(_, node)), _) => vec![node],
            (None, "person") => self.act.person.into_iter().collect(),
            (None, "goods") => self.act.goods.iter().map(|good| good.node).collect(),
            (None, "site") => vec![self.act.site],
            _ => word(name).map_or_else(|_| Vec::new(), |role| self.cast.all(role).collect()),
        }
    }
}

pub fn coins(amount: f64) -> String {
    format!("{amount} {}", if amount == 1.0 { "coin" } else { "coins" })
}

impl<'a> Speaker<'a> {
    pub fn new(setting: &'a Setting, dice: Generator) -> Speaker<'a> {
        Speaker { setting, dice, said: Vec::new(), fault: None }
    }

    pub fn finish(self) -> Result<(), NoQuest> {
        self.fault.map_or(Ok(()), |fault| Err(NoQuest::Defect(fault)))
    }

    pub fn note_fault(&mut self, fault: String) -> String {
        self.fault.get_or_insert(fault);
        String::new()
    }

    fn pick(&mut self, variations: &'static Variations) -> &'static str {
        let all = || variations.all().iter().map(String::as_str);
        let mut fresh: Vec<&str> = all().filter(|phrase| !self.said.contains(phrase)).collect();
        if fresh.is_empty() {
            fresh = all().collect();
        }
        let phrase = fresh.get(self.dice.below(fresh.len())).copied().unwrap_or_default();
        self.said.push(phrase);
        phrase
    }

    pub fn say(&mut self, variations: &'static Variations, context: Context<'_>) -> String {
        let phrase = self.pick(variations);
        self.fill(phrase, context)
    }

    /// One of the `[line]` phrases, as it is written.
    pub fn raw_line(&mut self, name: &str) -> &'static str {
        match self.setting.tables.phrases.line.get(name) {
            Some(variations) => self.pick(variations),
            None => {
                self.note_fault(format!("no line is called `{name}`"));
                ""
            }
        }
    }

    pub fn line(&mut self, name: &str, context: Context<'_>) -> String {
        let phrase = self.raw_line(name);
        self.fill(phrase, context)
    }

    pub fn fill(&mut self, phrase: &str, context: Context<'_>) -> String {
        let mut pieces = phrase.split('{');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (hole, rest) = piece.split_once('}').unwrap_or((piece, ""));
            let words = self.hole(&hole.to_lowercase(), context).unwrap_or_else(|| {
                self.note_fault(format!("nothing fills `{{{hole}}}` in \"{phrase}\""))
            });
            let is_capital = hole.starts_with(char::is_uppercase);
            text.push_str(&if is_capital { capitalised(&words) } else { words });
            text.push_str(rest);
        }
        text
    }

    fn hole(&mut self, hole: &str, context: Context<'_>) -> Option<String> {
        let (act, story) = (context.act, &*context.act.story);
        if let Some((_, words)) = context.words.iter().find(|(known, _)| *known == hole) {
            return Some((*words).to_owned());
        }
        let in_story = context.in_story();
        Some(match hole {
            "ask" => self.fill(&story.plot.ask, in_story),
            "found" => self.fill(story.plot.found.as_ref()?, in_story),
            "thanks" => self.fill(&story.plot.thanks, in_story),
            "instead" => self.fill(story.plot.instead.as_ref()?, in_story),
            "task" => self.fill(story.task, in_story),
            "topic" => self.fill(act.clue.as_ref()?.topic, context),
            "answer" => self.fill(act.clue.as_ref()?.answer, context),
            "fee" => coins(act.fee),
            _ => self.name(hole, context)?,
        })
    }

    /// `the giver`, `a thing`, `bare thing`, `the npc's`, `at site`, `him goods`, `goods: is/are`.
    fn name(&self, hole: &str, context: Context<'_>) -> Option<String> {
        let (form, role) = match hole.split_once(": ") {
            Some((role, verbs)) => (verbs, role),
            None => hole.split_once(' ')?,
        };
        let nodes = context.nodes(role.trim_end_matches("'s"));
        let nouns: Vec<&Noun> =
            nodes.iter().filter_map(|node| Some(&self.setting.profiles.get(node)?.noun)).collect();
        let (first, is_several) = (*nouns.first()?, nouns.len() > 1);
        let each = |name: fn(&Noun) -> String| {
            listed(&nouns.iter().map(|noun| name(noun)).collect::<Vec<_>>())
        };
        let [he, him, _] = if is_several { Pronoun::They } else { first.pronoun }.forms();
        Some(match (form, form.split_once('/')) {
            (_, Some((_, many))) if is_several || first.takes_plural_verb() => many.to_owned(),
            (_, Some((one, _))) => one.to_owned(),
            ("the", _) if role.ends_with("'s") => first.possessive(),
            ("the", _) => each(Noun::definite),
            ("a", _) => each(Noun::indefinite),
            ("bare", _) => first.bare.clone(),
            ("he", _) => he.to_owned(),
            ("him", _) => him.to_owned(),
            ("at", _) => {
                let preposition = self.setting.tables.traits.preposition(&first.bare);
                format!("{preposition} {}", first.definite())
            }
            _ => return None,
        })
    }
}
