//! What a node is like, read from its attributes and, failing those, its name.

use crate::format::Value;
use crate::world::Node;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Trait {
    Person,
    Beast,
    Monster,
    Vermin,
    Captive,
    Mortal,
    Evil,
    Good,
    Dangerous,
    /// In or beside a dangerous place.
    Exposed,
    Private,
    Owned,
    Portable,
    Fixture,
    Stealable,
    Valuable,
    OnSale,
    Edible,
    Luxury,
    Material,
    Damaged,
    Written,
}

pub type Traits = BTreeSet<Trait>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Personality {
    Good,
    Neutral,
    Evil,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TraitTable {
    pub strength: Vec<String>,
    pub worth: Vec<String>,
    pub purse: String,
    pub health: String,
    #[serde(rename = "in")]
    inside: Vec<String>,
    on: Vec<String>,
    rule: BTreeMap<Trait, TraitRule>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct TraitRule {
    flags: Vec<String>,
    words: Vec<String>,
    heads: Vec<String>,
    usually: bool,
}

pub fn attribute(node: &Node, key: &str) -> Option<Value> {
    node.attributes().iter().find(|(known, _)| *known == key).map(|&(_, value)| value)
}

pub fn number(node: &Node, key: &str) -> Option<f64> {
    attribute(node, key)?.as_number()
}

fn words(name: &str) -> Vec<String> {
    let words = name.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}

impl TraitTable {
    /// What the node's own attributes say of a trait, if anything.
    pub fn stated(&self, node: &Node, which: Trait) -> Option<bool> {
        let flags = &self.rule.get(&which)?.flags;
        flags.iter().find_map(|flag| attribute(node, flag)).map(Value::is_truthy)
    }

    pub fn flags(&self, which: Trait) -> &[String] {
        self.rule.get(&which).map_or(&[], |rule| &rule.flags)
    }

    /// The traits that need no look at the rest of the world. `shown` is the name a player reads.
    pub fn read(&self, node: &Node, shown: &str) -> Traits {
        let names = [words(&node.name.text()), words(shown)];
        let suggests = |rule: &TraitRule| {
            rule.usually
                || names.iter().flatten().any(|word| rule.words.contains(word))
                || names.iter().filter_map(|name| name.last()).any(|head| rule.heads.contains(head))
        };
        let found = self
            .rule
            .iter()
            .filter(|&(&which, rule)| self.stated(node, which).unwrap_or_else(|| suggests(rule)));
        let mut traits: Traits = found.map(|(&which, _)| which).collect();
        if let Some(Value::Text(stated)) = attribute(node, "Personality") {
            traits.retain(|which| !matches!(which, Trait::Good | Trait::Evil));
            for (word, which) in [("good", Trait::Good), ("evil", Trait::Evil)] {
                traits.extend(stated.text().trim().eq_ignore_ascii_case(word).then_some(which));
            }
        }
        traits
    }

    pub fn worth(&self, node: &Node) -> Option<f64> {
        self.worth.iter().find_map(|key| number(node, key))
    }

    pub fn preposition(&self, place: &str) -> &'static str {
        match words(place).pop() {
            Some(head) if self.inside.contains(&head) => "in",
            Some(head) if self.on.contains(&head) => "on",
            _ => "at",
        }
    }
}
