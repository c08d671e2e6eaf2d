//! The symbol table.

use crate::format::{Layer, did_you_mean};
use crate::script::report::Report;
use crate::script::syntax::{Constant, Instance, Property, Statement, Way};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
use std::collections::BTreeMap;

pub use crate::format::STORY;

/// A pattern cannot read a node's name, so the nodes that need to be told by it carry it in this attribute.
pub const NAME: &str = "_Name";

pub type EntityId = usize;
/// Of entities.
pub type Set = fixedbitset::FixedBitSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Truth,
    Number,
    Text,
    Name,
}

impl Type {
    pub fn of(constant: Constant<'_>) -> Type {
        match constant {
            Constant::Bool(_) => Type::Truth,
            Constant::Number(_) => Type::Number,
            Constant::Text(_) => Type::Text,
            Constant::Name(_) => Type::Name,
        }
    }

    pub fn words(self) -> &'static str {
        match self {
            Type::Truth => "true or false",
            Type::Number => "a number",
            Type::Text => "text",
            Type::Name => "a name",
        }
    }
}

pub fn layer_word(layer: Layer) -> &'static str {
    match layer {
        Layer::Characters => "person",
        Layer::Items => "thing",
        Layer::Narration => "fact",
        Layer::Locations => "place",
    }
}

/// All the nodes of one name.
pub struct Entity<'a> {
    pub name: &'a str,
    pub layer: Layer,
    pub kinds: Vec<&'a str>,
    pub attributes: Vec<(&'a str, Constant<'a>)>,
    /// What its nodes in JSON files have of their own.
    pub foreign_attributes: Vec<(&'a str, Constant<'a>)>,
    pub is_foreign: bool,
    /// `he`, `plural`, `hidden` and the like.
    pub grammar: Vec<&'a str>,
    pub noun: Option<&'a str>,
    pub description: &'a [Statement<'a>],
    pub lines: Vec<(&'a str, &'a [Statement<'a>])>,
    pub mission: Option<&'a str>,
    /// A fact's journal entry has been given.
    pub has_entry: bool,
    pub holds: Vec<Instance<'a>>,
    pub ways: Vec<&'a Way<'a>>,
    /// In the world as it begins.
    pub count: usize,
    pub is_created: bool,
    /// All that may ever hold it directly.
    pub holders: Set,
}

impl<'a> Entity<'a> {
    pub fn attribute(&self, key: &str) -> Option<Constant<'a>> {
        let mut all = self.attributes.iter().chain(&self.foreign_attributes);
        all.find(|(own, _)| *own == key).map(|&(_, value)| value)
    }

    pub fn is_unique(&self) -> bool {
        self.count <= 1 && !self.is_created
    }

    pub fn is_supplied(&self) -> bool {
        self.count > 0 || self.is_created
    }
}

pub struct Cast<'a> {
    pub report: &'a Report<'a>,
    pub entities: Vec<Entity<'a>>,
    pub by_name: FxHashMap<&'a str, EntityId>,
    pub hero: EntityId,
    /// Those who have a routine.
    pub agents: Set,
    /// By the kind's name: its layer and its members.
    pub kinds: BTreeMap<&'a str, (Layer, Set)>,
    pub attributes: BTreeMap<&'a str, Type>,
    /// `locked` stands for `IsLocked`, and a kind for its own flag.
    pub adjectives: BTreeMap<&'a str, &'a str>,
    /// The attributes that some node may come to have another value of.
    pub changeable: FxHashSet<&'a str>,
    /// Each with its first value, and the nodes that it may come to name.
    pub variables: BTreeMap<&'a str, (Constant<'a>, Set)>,
    /// The names of the lines that anything has.
    pub lines: std::collections::BTreeSet<&'a str>,
    /// The attributes and lines that something reads.
    pub read: RefCell<FxHashSet<&'a str>>,
}

impl<'a> std::ops::Index<EntityId> for Cast<'a> {
    type Output = Entity<'a>;

    fn index(&self, id: EntityId) -> &Entity<'a> {
        &self.entities[id]
    }
}

impl<'a> Cast<'a> {
    pub(super) fn new(report: &'a Report<'a>) -> Self {
        Cast {
            report,
            entities: Vec::new(),
            by_name: FxHashMap::default(),
            hero: 0,
            agents: Set::new(),
            kinds: BTreeMap::new(),
            attributes: BTreeMap::new(),
            adjectives: BTreeMap::new(),
            changeable: FxHashSet::default(),
            variables: BTreeMap::new(),
            lines: Default::default(),
            read: RefCell::default(),
        }
    }

    pub fn none(&self) -> Set {
        Set::with_capacity(self.entities.len())
    }

    pub fn only(&self, id: EntityId) -> Set {
        let mut set = self.none();
        set.insert(id);
        set
    }

    pub fn filter(&self, among: &Set, test: impl Fn(&Entity<'a>) -> bool) -> Set {
        let mut set = self.none();
        set.extend(among.ones().filter(|&id| test(&self[id])));
        set
    }

    pub fn layer(&self, layer: Layer) -> Set {
        self.kinds.get(layer_word(layer)).map_or_else(|| self.none(), |(_, all)| all.clone())
    }

    pub fn everything(&self) -> Set {
        let mut set = self.none();
        set.insert_range(..);
        set
    }

    pub fn lookup(&self, word: &str) -> Option<EntityId> {
        if word == "hero" { Some(self.hero) } else { self.by_name.get(word).copied() }
    }

    /// As [`Self::lookup`], reporting a name that is unknown or of another layer.
    pub fn find(&self, word: &str, layer: Option<Layer>) -> Option<EntityId> {
        let wanted = layer.map_or("place, person or thing", layer_word);
        let Some(id) = self.lookup(word) else {
            let known =
                self.entities.iter().filter(|it| layer.is_none_or(|layer| it.layer == layer));
            let help =
                self.suggest(word, known.map(|it| it.name), &format!("declare it as a {wanted}"));
            return self.report.error(
                "unknown-name",
                word,
                format!("no {wanted} is called `{word}`"),
                help,
            );
        };
        if layer.is_some_and(|layer| layer != self[id].layer) {
            let message = format!("`{word}` is a {}", layer_word(self[id].layer));
            return self.report.error("wrong-kind", word, message, format!("name a {wanted} here"));
        }
        Some(id)
    }

    /// The closest of the `known` words, or else some `advice`.
    pub fn suggest<'k>(
        &self,
        wrong: &str,
        known: impl Iterator<Item = &'k str>,
        advice: &str,
    ) -> String {
        if self.report.is_full() {
            return String::new();
        }
        let help = did_you_mean(wrong, known.filter(|known| !known.starts_with('_')));
        if help.starts_with("did you mean") { help } else { advice.to_owned() }
    }

    /// The attribute behind an adjective or a kind.
    pub fn flag(&self, adjective: &str) -> Option<&'a str> {
        let key = self.adjectives.get(adjective).copied();
        if key.is_none() {
            let known = self.adjectives.keys().chain(self.kinds.keys()).copied();
            let advice = format!(
                "declare it with `kind {adjective} is thing`, or as a true-or-false attribute"
            );
            let help = self.suggest(adjective, known, &advice);
            let message = format!("`{adjective}` is no kind, and no attribute's adjective");
            self.report.fail("unknown-kind", adjective, message, help);
        }
        key
    }

    pub fn is_kind_flag(&self, key: &str) -> bool {
        self.kinds.keys().any(|kind| self.adjectives.get(kind) == Some(&key))
    }

    /// Those of `among` whose attribute may at some time be `value`. One that lacks it counts as false.
    pub fn may_have(&self, among: &Set, key: &str, value: Constant<'a>) -> Set {
        let is_changeable = self.changeable.contains(key);
        self.filter(among, |entity| match entity.attribute(key) {
            Some(own) => is_changeable || own == value || entity.is_foreign,
            None => value == Constant::Bool(false),
        })
    }

    /// The layer that a role's adjectives give it, and who may fill it. Unknown adjectives are passed over.
    pub fn described(&self, adjectives: &[(&str, bool)]) -> (Option<Layer>, Set) {
        let (mut layer, mut among) = (None, self.everything());
        for &(adjective, truth) in adjectives {
            match (self.kinds.get(adjective), self.adjectives.get(adjective)) {
                (Some((own, members)), _) if truth => {
                    among.intersect_with(members);
                    layer = Some(*own);
                }
                (Some((_, members)), _) => among.difference_with(members),
                (None, Some(key)) => among = self.may_have(&among, key, Constant::Bool(truth)),
                (None, None) => {}
            }
        }
        (layer, among)
    }

    /// The attribute and value that a property stands for.
    pub fn setting(&self, property: Property<'a>) -> Option<(&'a str, Constant<'a>)> {
        match property {
            Property::Adjective(adjective, truth) => {
                Some((self.flag(adjective)?, Constant::Bool(truth)))
            }
            Property::Value(key, value) => Some((key, value)),
        }
    }

    pub fn note_read(&self, key: &'a str) {
        self.read.borrow_mut().insert(key);
    }
}
