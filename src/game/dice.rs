//! Which stream a draw comes from. The log format defines this.
//!
//! In format 1 a stream is keyed by the actor's id, so a new node early in the world file changes every
//! later character's luck. In format 2 keys come from names, and each rule draws from a stream of its own.

use super::Generator;
use crate::format::{CASE_MARK, fnv1a, mix};
use crate::rules::{RuleBook, RuleId};
use crate::world::{NodeId, World};
use rustc_hash::FxHashMap;

#[derive(Debug, Default)]
pub struct Dice {
    is_by_name: bool,
    /// For the nodes of the world file.
    nodes: Vec<u64>,
    /// By production.
    rules: Vec<u64>,
}

/// A title without the number of its case.
pub fn rule_of_case(title: &str) -> &str {
    match title.rsplit_once(CASE_MARK) {
        Some((rule, number)) if number.parse::<u32>().is_ok() => rule,
        _ => title,
    }
}

impl Dice {
    pub fn by_name(world: &World, rules: &RuleBook) -> Dice {
        let mut namesakes: FxHashMap<u64, u64> = FxHashMap::default();
        let key = |index: usize| {
            let name = world[NodeId(index as u32)].name.digest();
            let earlier = namesakes.entry(name).and_modify(|count| *count += 1).or_default();
            mix(name ^ *earlier)
        };
        Dice {
            is_by_name: true,
            nodes: (0..world.id_count()).map(key).collect(),
            rules: rules.iter().map(|rule| fnv1a(rule_of_case(&rule.title.text()))).collect(),
        }
    }

    /// Whether two productions are cases of one rule.
    pub(super) fn are_one(&self, a: RuleId, b: RuleId) -> bool {
        a == b || (self.is_by_name && self.rules[a.index()] == self.rules[b.index()])
    }

    /// What stands for a node in chance and in the rotation of text.
    pub fn key(&self, world: &World, node: NodeId) -> u64 {
        match self.nodes.get(node.index()) {
            _ if !self.is_by_name => u64::from(node.0),
            Some(&key) => key >> 32,
            None => {
                let name = world[node].name;
                let earlier = (0..node.0).filter(|&id| world[NodeId(id)].name == name).count();
                mix(name.digest() ^ earlier as u64) >> 32
            }
        }
    }

    /// The stream of an actor's diagram in one turn; in format 1, of its moves as well.
    pub fn for_actor(&self, seed: u64, turn: u32, world: &World, actor: NodeId) -> Generator {
        Generator::new(seed, &[u64::from(turn) << 32 | self.key(world, actor)])
    }

    /// The stream of one application of a production, if that has its own. `earlier` are the turn's moves so far.
    pub fn for_rule(
        &self,
        moment: &Generator,
        rule: RuleId,
        earlier: impl Iterator<Item = RuleId>,
    ) -> Option<Generator> {
        let key = *self.rules.get(rule.index())?;
        let repeats = earlier.filter(|other| self.rules[other.index()] == key).count();
        Some(moment.branch(&[key, repeats as u64]))
    }
}
