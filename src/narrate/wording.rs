//! Naming nodes and filling in templates.

use super::grammar::{Article, Noun, Pronoun, capitalised, figure, spaced};
use super::lexicon::{Lexicon, Name};
use super::lines::one_line;
use super::nouns::NodeText;
use super::template::{Form, Part};
use super::text::Text;
use super::textbook::TextBook;
use super::view::Nodes;
use crate::format::{Layer, Sym, Value};
use crate::game::Scope;
use crate::world::{NodeId, World};
use smol_str::SmolStr;
use std::borrow::Cow;
use std::sync::Arc;

/// Texts may quote each other, through names and lines, and so also themselves.
const MOST_NESTED_TEXTS: u8 = 3;
const LONGEST_TEXT: usize = 20_000;
const MOST_PARTS: usize = 200;
const USUAL_LENGTH: usize = 64;

/// The text book, applied to one moment and one point of view.
#[derive(Clone, Copy)]
pub struct Wording<'a> {
    pub book: &'a TextBook,
    pub lexicon: &'a Lexicon,
    pub scope: Scope<'a>,
    depth: u8,
}

impl<'a> Wording<'a> {
    pub fn new(book: &'a TextBook, lexicon: &'a Lexicon, scope: Scope<'a>) -> Self {
        Wording { book, lexicon, scope, depth: 0 }
    }

    pub fn world(&self) -> &'a World {
        &self.scope.state.world
    }

    pub fn hero_id(&self) -> NodeId {
        self.scope.game.hero
    }

    pub fn place(&self) -> NodeId {
        self.world().location_of(self.hero_id())
    }

    /// With `self` as this node.
    pub fn about(self, subject: NodeId) -> Self {
        self.with_roles(subject, &[])
    }

    pub fn with_roles<'b>(self, subject: NodeId, roles: &'b [NodeId]) -> Wording<'b>
    where
        'a: 'b,
    {
        Wording {
            book: self.book,
            lexicon: self.lexicon,
            scope: Scope { subject, roles, ..self.scope },
            depth: self.depth,
        }
    }

    pub fn text_of(&self, node: NodeId) -> Option<&'a NodeText> {
        self.book.nodes.get(&self.world()[node].name).map(Arc::as_ref)
    }

    pub fn is_closed(&self, node: NodeId) -> bool {
        self.world()[node].layer == Layer::Items && self.world()[node].is(self.book.closed_key)
    }

    pub fn is_shut_away(&self, node: NodeId) -> bool {
        let holders =
            std::iter::successors(self.world().parent(node), |&node| self.world().parent(node));
        holders.into_iter().any(|holder| self.is_closed(holder))
    }

    pub fn noun(&self, id: NodeId) -> Noun {
        self.name(id).noun.clone()
    }

    pub fn name(&self, id: NodeId) -> Cow<'a, Name> {
        if id != self.hero_id() && self.is_shut_away(id) {
            let is_person = self.world()[id].layer == Layer::Characters;
            return Cow::Owned(
                Noun::proper(if is_person { "someone" } else { "something" }, Pronoun::It).into(),
            );
        }
        let fixed = || {
            let given = self.text_of(id).and_then(|text| text.name.as_ref());
            // Deep in other texts, a name is cut short.
            given
                .is_none_or(Text::is_fixed)
                .then(|| Wording { depth: 0, ..*self }.noun_in_sight(id))
        };
        let known = self.lexicon.name(id, fixed).filter(|_| self.depth <= MOST_NESTED_TEXTS);
        known.map_or_else(|| Cow::Owned(self.noun_in_sight(id).into()), Cow::Borrowed)
    }

    fn noun_in_sight(&self, id: NodeId) -> Noun {
        let (node, text) = (&self.world()[id], self.text_of(id));
        if id == self.hero_id() {
            return Noun::proper("you", Pronoun::You);
        }

        let text = text.filter(|_| !self.book.speaks_in_titles);
        let given = text
            .and_then(|text| text.name.as_ref())
            .map(|name| self.about(id).say(name))
            .filter(|name| !name.is_empty());
        let article = text.and_then(|text| text.article).unwrap_or(match node.layer {
            _ if self.book.speaks_in_titles => Article::None,
            Layer::Locations => Article::The,
            _ => Article::Counted,
        });
        let plain = || {
            if article == Article::None {
                spaced(&node.name.text())
            } else {
                spaced(&node.name.text()).to_lowercase()
            }
        };
        let usual_pronoun = if article == Article::Plural { Pronoun::They } else { Pronoun::It };
        Noun {
            bare: one_line(&self.among_namesakes(id, text, given.unwrap_or_else(plain))).into(),
            plural: text.and_then(|text| text.plural.as_deref()).map(|it| one_line(it).into()),
            article,
            pronoun: text.and_then(|text| text.pronoun).unwrap_or(usual_pronoun),
        }
    }

    /// Nobody can find their way through sixteen places all called the forest.
    fn among_namesakes(&self, id: NodeId, text: Option<&NodeText>, name: String) -> String {
        let namesakes = self.world().locations_named(self.world()[id].name);
        let Some(index) = namesakes.binary_search(&id).ok().filter(|_| namesakes.len() > 1) else {
            return name;
        };
        match text.and_then(|text| text.namesakes.get(index)) {
            Some(own) => own.clone(),
            None if namesakes.len() > 2 => format!("{name} {}", index + 1),
            None => name,
        }
    }

    /// Not yet safe to print: pass it through [`one_line`] or [`super::lines::paragraphs`].
    pub fn say(&self, text: &Text) -> String {
        self.say_noting(text, &mut Nodes::new())
    }

    pub fn say_any(&self, text: Option<&Text>) -> String {
        text.map_or_else(String::new, |text| self.say(text))
    }

    /// As [`Self::say`], adding the nodes it mentions to `mentioned`.
    pub fn say_noting(&self, text: &Text, mentioned: &mut Nodes) -> String {
        let mut said = String::new();
        let Some(template) = text.pick(self.scope).filter(|_| self.depth <= MOST_NESTED_TEXTS)
        else {
            return said;
        };
        said.reserve(USUAL_LENGTH);
        let inner = Wording { depth: self.depth + 1, ..*self };
        // Each level may quote far fewer texts than the one around it, which bounds the total.
        for part in template.0.iter().take(MOST_PARTS >> (2 * self.depth)) {
            match part {
                _ if said.len() > LONGEST_TEXT => break,
                Part::Literal(literal) => said.push_str(literal),
                Part::Hole { who, form, is_capital } => {
                    let node = self.scope.node(*who);
                    mentioned.extend((!mentioned.contains(&node)).then_some(node));
                    let words = inner.fill(node, form);
                    if *is_capital {
                        said.push_str(&capitalised(&words))
                    } else {
                        said.push_str(&words)
                    }
                }
            }
        }
        said
    }

    fn fill(&self, node: NodeId, form: &Form) -> SmolStr {
        match form {
            Form::Bare => self.name(node).noun.bare.as_str().into(),
            Form::Definite => self.name(node).definite().clone(),
            Form::Indefinite => self.name(node).indefinite().clone(),
            Form::Possessive => self.name(node).noun.possessive().into(),
            Form::Pronoun(case) => self.name(node).noun.pronoun.forms()[*case].into(),
            Form::Verb { one, many } => {
                if self.name(node).noun.takes_plural_verb() { many } else { one }.into()
            }
            Form::Attribute(key) => self.value(node, *key).into(),
            Form::Amount { key, one, many } => {
                let amount = self.value(node, *key);
                format!("{amount} {}", if amount == "1" { one } else { many }).into()
            }
            Form::Line(name, _) => {
                let own = self.text_of(node).and_then(|text| text.line(*name));
                let said = self.about(node).say_any(own);
                if said.is_empty() {
                    self.about(node).say_any(
                        self.book.nodes.get(&self.book.any_node).and_then(|text| text.line(*name)),
                    )
                } else {
                    said
                }
                .into()
            }
        }
    }

    pub fn value(&self, node: NodeId, key: Sym) -> String {
        match self.world()[node].attribute(key) {
            Some(Value::Text(text)) => self.book.language.half_of_prose(&text.text()).to_owned(),
            Some(Value::Bool(truth)) => if truth { "yes" } else { "no" }.to_owned(),
            Some(Value::Number(number)) => figure(number),
            None => "0".to_owned(),
        }
    }
}
