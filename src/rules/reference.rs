//! References from instructions and preconditions into the pattern and on into the world.

use super::expression::Rejection;
use super::{Pattern, Slot};
use crate::format::{Layer, Sym, limits};
use crate::world::{NodeId, World};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

/// `Ref`, or a multireference such as `Hero/**/Items/Sword`.
#[derive(Clone, Debug, PartialEq)]
pub struct Nodes {
    pub root: Slot,
    pub segments: Vec<Segment>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    /// `**`
    AnyDepth,
    /// `Items/Sword`, or with no name `Items/*`.
    Children(Layer, Option<Sym>),
}

/// `Ref/Items`
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct List {
    pub owner: Slot,
    pub layer: Layer,
}

/// `Ref.HP`
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    pub node: Slot,
    pub key: Sym,
}

pub(super) type Found = SmallVec<[NodeId; 16]>;

fn malformed(text: &str, what: &str, help: &str) -> Rejection {
    Rejection {
        code: "bad-reference",
        message: format!("`{text}` is not {what}"),
        help: help.to_owned(),
    }
}

impl Nodes {
    pub(super) fn parse(text: &str, pattern: &Pattern) -> Result<Nodes, Rejection> {
        let wrong = || {
            malformed(
                text,
                "a reference to nodes",
                "write one like `Hero`, `Hero/Items/*` or `Hero/**/Items/Sword`",
            )
        };
        let mut parts = text.split('/').map(str::trim);
        let mut nodes =
            Nodes { root: pattern.find(parts.next().unwrap_or(""))?, segments: Vec::new() };
        while let Some(part) = parts.next() {
            nodes.segments.push(match part {
                "**" => Segment::AnyDepth,
                _ => {
                    let layer = Layer::held(part).ok_or_else(wrong)?;
                    let name = parts
                        .next()
                        .filter(|name| !name.is_empty() && *name != "**")
                        .ok_or_else(wrong)?;
                    Segment::Children(layer, (name != "*").then(|| Sym::new(name)))
                }
            });
        }
        if nodes.segments.len() > limits::REFERENCE_STEPS {
            let message = format!(
                "the reference has more than the limit of {} steps",
                limits::REFERENCE_STEPS
            );
            return Err(Rejection {
                code: "limit",
                message,
                help: "one `**` reaches any depth".to_owned(),
            });
        }
        Ok(nodes)
    }

    /// The layer of all it can yield, if that is one layer.
    pub fn layer(&self, pattern: &Pattern) -> Option<Layer> {
        match self.segments.last() {
            None => Some(pattern[self.root].layer),
            Some(Segment::Children(layer, _)) => Some(*layer),
            Some(Segment::AnyDepth) => None,
        }
    }

    /// Distinct nodes, breadth first, and the work done in search steps.
    pub(super) fn expand(&self, world: &World, bound: &[NodeId]) -> (Found, usize) {
        let mut found = Found::from_slice(&[bound[self.root]]);
        let mut work = 1;
        for segment in &self.segments {
            match *segment {
                Segment::AnyDepth => {
                    // Starting from several nodes takes a set and a sort.
                    let weight = if found.len() > 1 { 16 } else { 1 };
                    found = with_descendants(world, found);
                    work += weight * found.len();
                }
                Segment::Children(layer, name) => {
                    let parents = std::mem::take(&mut found);
                    for &parent in &parents {
                        let children = world[parent].children(layer);
                        work += children.len();
                        found.extend(
                            children
                                .iter()
                                .copied()
                                .filter(|&child| name.is_none_or(|name| name == world[child].name)),
                        );
                    }
                }
            }
            work += found.len();
            if found.is_empty() || work > limits::STEPS {
                break;
            }
        }
        (found, work)
    }

    /// How many nodes it yields, and the work done.
    pub fn count(&self, world: &World, bound: &[NodeId]) -> (usize, usize) {
        // By far the commonest form, and it needs no list.
        if let [Segment::Children(layer, name)] = self.segments[..] {
            let children = world[bound[self.root]].children(layer);
            let count = name.map_or(children.len(), |name| {
                children.iter().filter(|&&child| world[child].name == name).count()
            });
            return (count, 1 + children.len());
        }
        if let [Segment::AnyDepth, Segment::Children(layer, name)] = self.segments[..] {
            return count_within(world, bound[self.root], layer, name);
        }
        let (found, work) = self.expand(world, bound);
        (found.len(), work)
    }
}

fn count_within(world: &World, holder: NodeId, layer: Layer, name: Option<Sym>) -> (usize, usize) {
    world[holder].all_children().fold((0, 1), |(count, work), child| {
        let node = &world[child];
        let is_meant = node.layer == layer && name.is_none_or(|name| name == node.name);
        let (within, more) = match node.layer {
            Layer::Narration => (0, 1),
            _ => count_within(world, child, layer, name),
        };
        (count + within + usize::from(is_meant), work + more)
    })
}

fn with_descendants(world: &World, mut nodes: Found) -> Found {
    // Of several starting nodes, one may lie within another.
    let starts: Option<FxHashSet<NodeId>> =
        (nodes.len() > 1).then(|| nodes.iter().copied().collect());
    let mut next = 0;
    while let Some(&node) = nodes.get(next) {
        nodes.extend(
            world[node]
                .all_children()
                .filter(|child| starts.as_ref().is_none_or(|starts| !starts.contains(child))),
        );
        next += 1;
    }
    if starts.is_some() {
        nodes.sort_by_cached_key(|&node| world.lineage(node).count());
    }
    nodes
}

impl List {
    pub(super) fn parse(text: &str, pattern: &Pattern) -> Result<List, Rejection> {
        let wrong = || {
            malformed(
                text,
                "a list",
                "write one like `Hero/Items`, `Inn/Characters` or `Hero/Narration`",
            )
        };
        let (owner, layer) = text.split_once('/').ok_or_else(wrong)?;
        Ok(List {
            layer: Layer::held(layer.trim()).ok_or_else(wrong)?,
            owner: pattern.find(owner.trim())?,
        })
    }
}

impl Target {
    pub(super) fn parse(text: &str, pattern: &Pattern) -> Result<Target, Rejection> {
        let parts = text.rsplit_once('.').filter(|(_, key)| !key.trim().is_empty());
        let (node, key) =
            parts.ok_or_else(|| malformed(text, "an attribute", "write one like `Hero.HP`"))?;
        Ok(Target { node: pattern.find(node.trim())?, key: Sym::new(key.trim()) })
    }
}
