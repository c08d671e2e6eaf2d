//! Filling in templates.

use super::english;
use super::grammar::{Noun, Pronoun, capitalised, figure};
use super::lexicon::{Lexicon, Name};
use super::messages::say;
use super::nouns::NodeText;
use super::polish;
use super::template::{Form, Part, Template};
use super::text::{Text, in_rotation};
use super::textbook::TextBook;
use super::view::Nodes;
use crate::format::{Language, Layer, Sym, Value};
use crate::game::{Reach, Scope, Who};
use crate::world::{NodeId, World};
use smol_str::SmolStr;
use std::sync::Arc;

/// Texts may quote each other, through names and lines, and so also themselves.
pub const MOST_NESTED_TEXTS: u8 = 3;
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

    /// Not yet safe to print: pass it through [`super::lines::one_line`] or [`super::lines::paragraphs`].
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
                    if matches!(form, Form::Case(_)) {
                        polish::vocalise(said, &words);
                    }
                    if self.is_second_person(*who, *reach, form) {
                        polish::drop_pronoun(said, say!(self.book.tongue, "story-you"), &words)
                    } else if *is_capital {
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
                            .map_or(value.clone(), |(one, many)| self.amount(&value, one, many)),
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

    /// Whether a placeholder gives a Polish verb that has a form for the hero, and is the hero's.
    fn is_second_person(&self, who: Who, reach: Reach, form: &Form) -> bool {
        self.book.tongue == Language::Pl
            && matches!(form, Form::Verb { many, .. } if many.contains('/'))
            && self.scope.reach(who, reach) == Some(self.hero_id())
    }

    fn fill_hole(&self, who: Who, reach: Reach, form: &Form, mentioned: &mut Nodes) -> SmolStr {
        let (tongue, word) = (self.book.tongue, |word| Name::from(Noun::proper(word, Pronoun::It)));
        let stand_in = match (self.scope.reach(who, reach), who, reach) {
            // An author who names a thing means it to be named, in sight or not.
            (Some(node), Who::Called(_) | Who::Variable(_), Reach::Itself)
                if self.is_shut_away(node) =>
            {
                return inflected(&self.name_in_sight(node), form)
                    .unwrap_or_else(|| self.fill(node, form));
            }
            (Some(node), ..) => {
                mentioned.extend((!mentioned.contains(&node)).then_some(node));
                return self.fill(node, form);
            }
            (None, Who::Called(name), Reach::Itself) => self.name_to_be(name, Layer::Items),
            (None, _, Reach::Itself) => word(say!(tongue, "stock-nothing")),
            (None, _, Reach::Place) => word(say!(tongue, "stock-nowhere")),
            (None, _, Reach::Holder) => word(say!(tongue, "stock-nobody")),
        };
        inflected(&stand_in, form).unwrap_or_default()
    }

    fn fill(&self, node: NodeId, form: &Form) -> SmolStr {
        match form {
            Form::Attribute(key) => self.value(node, *key).into(),
            Form::Amount { key, one, many } => {
                self.amount(&self.value(node, *key), one, many).into()
            }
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
        let (book, lexicon, node) = (self.book, self.lexicon, &self.world()[id]);
        let is_in = |kind: &Sym| {
            book.guesses && book.nodes.get(kind).is_some_and(|it| it.line(line).is_some())
        };
        let is_container = || {
            let at_start = &self.scope.game.world;
            node.attribute(book.closed_key).is_some()
                || id.index() < at_start.id_count() && at_start[id].all_children().next().is_some()
                || lexicon.containers.get(node.name, || english::is_container(&node.name.text()))
        };
        let is_drink = || lexicon.drinks.get(node.name, || english::is_drink(&node.name.text()));
        let drink = Some(book.drink).filter(|it| is_in(it) && is_drink());
        let solid = Some(book.solid).filter(|it| is_in(it) && !is_container());
        drink.into_iter().chain(solid).chain([book.any_node, book.container])
    }

    pub fn value(&self, node: NodeId, key: Sym) -> String {
        self.words_for(self.world()[node].attribute(key))
    }

    fn words_for(&self, value: Option<Value>) -> String {
        match value {
            Some(Value::Text(text)) => self.book.language.half_of_prose(&text.text()).to_owned(),
            Some(Value::Bool(true)) => say!(self.book.tongue, "stock-yes").to_owned(),
            Some(Value::Bool(false)) => say!(self.book.tongue, "stock-no").to_owned(),
            Some(Value::Number(number)) => figure(number),
            None => "0".to_owned(),
        }
    }

    /// In Polish, `many` may be two forms: "monety/monet".
    fn amount(&self, number: &str, one: &str, many: &str) -> String {
        match many.split_once('/').filter(|_| self.book.tongue == Language::Pl) {
            Some((few, many)) => {
                format!("{number} {}", polish::plural(number, one, few.trim(), many.trim()))
            }
            None => format!("{number} {}", if number == "1" { one } else { many }),
        }
    }
}

/// `None` for a form that needs more than the name.
fn inflected(name: &Name, form: &Form) -> Option<SmolStr> {
    Some(match form {
        Form::Bare => name.noun.bare.as_str().into(),
        Form::Definite => name.definite().clone(),
        Form::Indefinite => name.indefinite().clone(),
        Form::Possessive => name.noun.possessive().into(),
        Form::Case(case) => name.bent(*case),
        Form::Pronoun(case) => name.noun.pronoun.forms()[*case].into(),
        Form::Verb { one, many } => name.verb(one, many).into(),
        Form::Attribute(_) | Form::Amount { .. } | Form::Line(..) => return None,
    })
}
