//! Kinds, and the attributes that come with them.

use super::table::{Cast, Entity, Set, Type, layer_word};
use crate::format::Layer;
use crate::script::syntax::{Constant, Kind, Property, Story};
use std::collections::BTreeMap;

const LAYERS: [Layer; 4] = [Layer::Locations, Layer::Characters, Layer::Items, Layer::Narration];
/// Adjectives that are about how a node is told.
pub const GRAMMAR: &[&str] =
    &["he", "she", "it", "they", "plural", "proper", "hidden", "concealed"];
const MOST_ANCESTORS: usize = 64;

pub struct Kinds<'a> {
    /// A kind may be declared again, to add to it. The first declaration has the last word, so that a game overrides the library.
    declarations: BTreeMap<&'a str, Vec<&'a Kind<'a>>>,
}

impl<'a> Kinds<'a> {
    pub fn new(story: &'a Story<'a>, cast: &mut Cast<'a>) -> Self {
        let mut kinds = Kinds { declarations: BTreeMap::new() };
        for layer in LAYERS {
            cast.kinds.insert(layer_word(layer), (layer, Set::new()));
        }
        cast.kinds.insert("hero", (Layer::Characters, Set::new()));
        for kind in story.kinds.iter().rev() {
            kinds.declarations.entry(kind.name).or_default().push(kind);
        }
        for (&name, declarations) in &kinds.declarations {
            if cast.kinds.contains_key(name) {
                continue;
            }
            let ancestry = kinds.ancestry(name);
            let mut layers = ancestry.iter().filter_map(|&kind| base_layer(kind));
            let layer = layers.next();
            if layer.is_none()
                || layers.any(|other| Some(other) != layer)
                || GRAMMAR.contains(&name)
            {
                let message = format!(
                    "`{name}` must be a kind of exactly one of place, person, thing and fact"
                );
                let help = format!("write it like `kind {name} is thing`");
                cast.report.fail("unknown-kind", declarations[0].name, message, help);
            }
            cast.kinds.insert(name, (layer.unwrap_or(Layer::Items), Set::new()));
            cast.declare_flag(name);
        }
        cast.declare_flag("hero");
        kinds
    }

    /// A kind and all that it is a kind of, the most general first.
    fn ancestry(&self, kind: &'a str) -> Vec<&'a str> {
        let (mut line, mut next) = (vec![kind], 0);
        while let Some(&kind) = line.get(next).filter(|_| line.len() < MOST_ANCESTORS) {
            for &parent in self.declared(kind).flat_map(|kind| &kind.parents) {
                line.extend((!line.contains(&parent)).then_some(parent));
            }
            next += 1;
        }
        line.reverse();
        line
    }

    fn declared(&self, kind: &str) -> impl Iterator<Item = &'a Kind<'a>> {
        self.declarations.get(kind).into_iter().flatten().copied()
    }

    /// Makes an entity one of a kind.
    pub fn enrol(&self, entity: &mut Entity<'a>, kind: &'a str, cast: &Cast<'a>) {
        for kind in self.ancestry(kind) {
            if entity.kinds.contains(&kind) {
                continue;
            }
            if !cast.kinds.contains_key(kind) {
                self.apply(entity, Property::Adjective(kind, true), cast);
                continue;
            }
            entity.kinds.push(kind);
            if let Some(&flag) = cast.adjectives.get(kind).filter(|_| kind != "hero") {
                entity.set(flag, Constant::Bool(true));
            }
            for declaration in self.declared(kind) {
                for &property in &declaration.properties {
                    self.apply(entity, property, cast);
                }
                declaration.lines.iter().for_each(|(key, text)| entity.set_line(key, text));
            }
        }
    }

    pub fn apply(&self, entity: &mut Entity<'a>, property: Property<'a>, cast: &Cast<'a>) {
        match property {
            Property::Adjective(word, truth) if GRAMMAR.contains(&word) => {
                entity.grammar.retain(|own| *own != word);
                entity.grammar.extend(truth.then_some(word));
            }
            Property::Adjective(kind, truth) if cast.kinds.contains_key(kind) => {
                let layer = cast.kinds[kind].0;
                if layer != entity.layer || !truth || kind == "hero" {
                    let message = format!(
                        "`{}` cannot be `{}{kind}`",
                        entity.name,
                        if truth { "" } else { "not " }
                    );
                    let help = format!(
                        "`{kind}` is a kind of {}, for those that are said to be one",
                        layer_word(layer)
                    );
                    cast.report.fail("wrong-kind", kind, message, help);
                } else if !entity.kinds.contains(&kind) {
                    self.enrol(entity, kind, cast);
                }
            }
            _ => cast.setting(property).into_iter().for_each(|(key, value)| entity.set(key, value)),
        }
    }
}

fn base_layer(kind: &str) -> Option<Layer> {
    LAYERS.into_iter().find(|&layer| layer_word(layer) == kind)
}

impl<'a> Entity<'a> {
    pub fn set(&mut self, key: &'a str, value: Constant<'a>) {
        match self.attributes.iter_mut().find(|(own, _)| *own == key) {
            Some((_, own)) => *own = value,
            None => self.attributes.push((key, value)),
        }
    }

    pub fn set_line(&mut self, key: &'a str, text: &'a [crate::script::syntax::Statement<'a>]) {
        if key == "description" {
            self.description = text;
        } else {
            self.lines.retain(|(own, _)| *own != key);
            self.lines.push((key, text));
        }
    }
}

impl<'a> Cast<'a> {
    fn declare_flag(&mut self, kind: &'a str) {
        let mut letters = kind.chars();
        let first: String = letters.next().into_iter().flat_map(char::to_uppercase).collect();
        let key = self.report.keep(format!("Is{first}{}", letters.as_str()));
        self.attributes.insert(key, Type::Truth);
        self.adjectives.insert(kind, key);
    }

    /// An attribute has one type in the whole game.
    pub(super) fn declare_attribute(&mut self, key: &'a str, value: Constant<'a>) {
        let own = Type::of(value);
        let (&first, &known) = match self.attributes.get_key_value(key) {
            Some(known) => known,
            None => return self.add_attribute(key, own),
        };
        if known != own {
            let message =
                format!("`{key}` is {} here, but {} elsewhere", own.words(), known.words());
            let help =
                format!("give it one type; it is first set at {}", self.report.position(first));
            self.report.fail("wrong-type", key, message, help);
        }
    }

    pub(super) fn add_attribute(&mut self, key: &'a str, own: Type) {
        self.attributes.entry(key).or_insert(own);
        let mut letters = key.strip_prefix("Is").unwrap_or("").chars();
        if let Some(first) =
            letters.next().filter(|first| first.is_uppercase() && own == Type::Truth)
        {
            let adjective =
                self.report.keep(format!("{}{}", first.to_lowercase(), letters.as_str()));
            if !self.kinds.contains_key(adjective) {
                self.adjectives.insert(adjective, key);
            }
        }
    }
}
