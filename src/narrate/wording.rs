//! Naming nodes and filling in templates.

use super::english;
use super::grammar::{Article, Noun, Pronoun, capitalised, figure, spaced};
use super::lexicon::{Lexicon, Name};
use super::lines::one_line;
use super::nouns::NodeText;
use super::template::{Form, Part, Template};
use super::text::{Text, in_rotation};
use super::textbook::TextBook;
use super::view::Nodes;
use crate::format::{Layer, Sym, Value};
use crate::game::{Reach, Scope, Who};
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
    /// While a move is told whose text asks for it: the state that the move leaves.
    pub after: Option<&'a crate::game::State>,
    pub depth: u8,
}

impl<'a> Wording<'a> {
    pub fn new(book: &'a TextBook, lexicon: &'a Lexicon, scope: Scope<'a>) -> Self {
        Wording { book, lexicon, scope, after: None, depth: 0 }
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
            after: self.after,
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

        if text.is_none() && self.book.guesses {
            let noun = self.guessed_noun(node.name, node.layer);
            return Noun { bare: self.among_namesakes(id, None, noun.bare), ..noun };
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

    fn guessed_noun(&self, name: Sym, layer: Layer) -> Noun {
        let (bare, article) =
            english::noun(&one_line(&name.text()), layer, self.lexicon.cast(self.scope.game));
        let pronoun = if article == Article::Plural { Pronoun::They } else { Pronoun::It };
        Noun { bare, plural: None, article, pronoun }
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
        // Each level may quote far fewer texts than the one around it, which bounds the total.
        let mut parts_left = MOST_PARTS >> (2 * self.depth);
        if self.write(template, &mut parts_left, &mut said, mentioned) {
            // A branch that says nothing would leave the spaces on both sides of it.
            said = said.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
        }
        said
    }

    /// Returns whether the template has branches.
    fn write(
        &self,
        template: &Template,
        parts_left: &mut usize,
        said: &mut String,
        mentioned: &mut Nodes,
    ) -> bool {
        let (inner, mut has_branches) = (Wording { depth: self.depth + 1, ..*self }, false);
        for part in &template.0 {
            if *parts_left == 0 || said.len() > LONGEST_TEXT {
                break;
            }
            *parts_left -= 1;
            match part {
                Part::Literal(literal) => said.push_str(literal),
                Part::Hole { who, reach, form, is_capital } => {
                    let words = inner.fill_hole(*who, *reach, form, mentioned);
                    if *is_capital {
                        said.push_str(&capitalised(&words))
                    } else {
                        said.push_str(&words)
                    }
                }
                Part::Value(guard, forms) => {
                    let value = self.words_for(guard.value(self.scope).ok());
                    said.push_str(
                        &forms
                            .as_ref()
                            .map_or(value.clone(), |(one, many)| amount(&value, one, many)),
                    );
                }
                Part::If(branches) => {
                    let mut fitting = branches
                        .iter()
                        .filter(|(guard, _)| guard.as_ref().is_none_or(|it| it.holds(self.scope)));
                    fitting
                        .next()
                        .map(|(_, branch)| self.write(branch, parts_left, said, mentioned));
                    has_branches = true;
                }
                Part::After(template) => {
                    let scope =
                        Scope { state: self.after.unwrap_or(self.scope.state), ..self.scope };
                    has_branches |=
                        Wording { scope, ..*self }.write(template, parts_left, said, mentioned);
                }
                Part::Either(variations) => {
                    in_rotation(variations, self.scope)
                        .map(|it| self.write(it, parts_left, said, mentioned));
                    has_branches = true;
                }
            }
        }
        has_branches
    }

    fn fill_hole(&self, who: Who, reach: Reach, form: &Form, mentioned: &mut Nodes) -> SmolStr {
        let stand_in = match (self.scope.reach(who, reach), who, reach) {
            // An author who names a thing means it to be named, in sight or not.
            (Some(node), Who::Called(_) | Who::Variable(_), Reach::Itself)
                if self.is_shut_away(node) =>
            {
                return inflected(&self.noun_in_sight(node).into(), form)
                    .unwrap_or_else(|| self.fill(node, form));
            }
            (Some(node), ..) => {
                mentioned.extend((!mentioned.contains(&node)).then_some(node));
                return self.fill(node, form);
            }
            (None, Who::Called(name), Reach::Itself) => self.noun_to_be(name, Layer::Items),
            (None, _, Reach::Itself) => Noun::proper("nothing", Pronoun::It),
            (None, _, Reach::Place) => Noun::proper("nowhere", Pronoun::It),
            (None, _, Reach::Holder) => Noun::proper("nobody", Pronoun::It),
        };
        inflected(&stand_in.into(), form).unwrap_or_default()
    }

    /// For something that has not been created yet.
    pub fn noun_to_be(&self, name: Sym, layer: Layer) -> Noun {
        let text = self.book.nodes.get(&name);
        if text.is_none() && self.book.guesses {
            return self.guessed_noun(name, layer);
        }
        let given =
            text.and_then(|text| text.name.as_ref()).map(|name| one_line(&self.say(name)).into());
        Noun {
            bare: given.unwrap_or_else(|| one_line(&spaced(&name.text()).to_lowercase()).into()),
            plural: None,
            article: text.and_then(|text| text.article).unwrap_or(Article::Counted),
            pronoun: text.and_then(|text| text.pronoun).unwrap_or(Pronoun::It),
        }
    }

    fn fill(&self, node: NodeId, form: &Form) -> SmolStr {
        match form {
            Form::Attribute(key) => self.value(node, *key).into(),
            Form::Amount { key, one, many } => amount(&self.value(node, *key), one, many).into(),
            Form::Line(name, _) => {
                let own = [self.world()[node].name].into_iter();
                let texts =
                    own.chain(self.kinds(node, *name)).filter_map(|it| self.book.nodes.get(&it));
                let mut said = texts.map(|text| self.about(node).say_any(text.line(*name)));
                said.find(|said| !said.is_empty()).unwrap_or_default().into()
            }
            _ => inflected(&self.name(node), form).unwrap_or_default(),
        }
    }

    /// The texts that a node takes a line from if it has none of its own, in order.
    fn kinds(&self, id: NodeId, line: Sym) -> impl Iterator<Item = Sym> {
        let (book, node) = (self.book, &self.world()[id]);
        let is_in = |kind: &Sym| {
            book.guesses && book.nodes.get(kind).is_some_and(|it| it.line(line).is_some())
        };
        let is_container = || {
            let at_start = &self.scope.game.world;
            node.attribute(book.closed_key).is_some()
                || id.index() < at_start.id_count() && at_start[id].all_children().next().is_some()
                || english::is_container(&node.name.text())
        };
        let drink = Some(book.drink).filter(|it| is_in(it) && english::is_drink(&node.name.text()));
        let solid = Some(book.solid).filter(|it| is_in(it) && !is_container());
        drink.into_iter().chain(solid).chain([book.any_node, book.container])
    }

    pub fn value(&self, node: NodeId, key: Sym) -> String {
        self.words_for(self.world()[node].attribute(key))
    }

    fn words_for(&self, value: Option<Value>) -> String {
        match value {
            Some(Value::Text(text)) => self.book.language.half_of_prose(&text.text()).to_owned(),
            Some(Value::Bool(truth)) => if truth { "yes" } else { "no" }.to_owned(),
            Some(Value::Number(number)) => figure(number),
            None => "0".to_owned(),
        }
    }
}

fn amount(number: &str, one: &str, many: &str) -> String {
    format!("{number} {}", if number == "1" { one } else { many })
}

/// `None` for a form that needs more than the name.
fn inflected(name: &Name, form: &Form) -> Option<SmolStr> {
    Some(match form {
        Form::Bare => name.noun.bare.as_str().into(),
        Form::Definite => name.definite().clone(),
        Form::Indefinite => name.indefinite().clone(),
        Form::Possessive => name.noun.possessive().into(),
        Form::Pronoun(case) => name.noun.pronoun.forms()[*case].into(),
        Form::Verb { one, many } => if name.noun.takes_plural_verb() { many } else { one }.into(),
        Form::Attribute(_) | Form::Amount { .. } | Form::Line(..) => return None,
    })
}
