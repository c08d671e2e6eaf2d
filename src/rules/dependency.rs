//! Which changes can give an automatic production something to do.
//!
//! In a settled world it has nothing, so it need not be tried again until a change touches what it reads.
//! The answers err only toward trying.

use super::{Condition, Instruction, Nodes, Operand, Reading, Rule, RuleBook, Segment, Slot};
use crate::format::story::Fate;
use crate::format::{Layer, Sym};
use crate::world::{Features, Mark, NodeId, Touch, World};
use smallvec::SmallVec;

/// A Bloom filter of attribute keys.
#[derive(Clone, Copy, Debug, Default)]
struct Keys([u64; 4]);

impl Keys {
    fn add(&mut self, key: Sym) {
        let bit = (key.digest() >> 48) as usize % 256;
        self.0[bit / 64] |= 1 << (bit % 64);
    }

    fn meets(&self, other: &Keys) -> bool {
        self.0.iter().zip(other.0).fold(0, |shared, (own, other)| shared | own & other) != 0
    }
}

/// What has happened in one location.
#[derive(Debug, Default)]
pub(super) struct Changes {
    keys: Keys,
    /// The nodes that have come, or changed their holder.
    arrived: SmallVec<[NodeId; 4]>,
    /// Those, and the ones that have gone.
    displaced: SmallVec<[NodeId; 4]>,
}

impl Changes {
    pub fn at(location: NodeId, world: &World, since: Mark) -> Changes {
        let mut changes = Changes::default();
        let is_here = |node: NodeId| world.location_of(node) == location;
        for touch in world.touches(since) {
            match touch {
                Touch::Attribute(node, key) if is_here(node) => changes.keys.add(key),
                Touch::Attribute(..) => {}
                // Where it came from may have moved since, so every location is told.
                Touch::Placed(node) => {
                    changes.arrived.extend(is_here(node).then_some(node));
                    changes.displaced.push(node);
                }
                Touch::Deleted(node) => changes.displaced.push(node),
            }
        }
        changes
    }
}

#[derive(Debug, Default)]
pub(super) struct Dependencies {
    is_on_everything: bool,
    keys: Keys,
    /// The pattern's own nodes: one more such may make a match.
    wanted: Vec<(Layer, Features)>,
    /// What is counted, referred to or may block: one more or one fewer may matter.
    watched: Vec<(Layer, Features)>,
}

impl Dependencies {
    pub fn of(rule: &Rule, book: &RuleBook) -> Dependencies {
        let mut all = Dependencies { is_on_everything: may_swap_twins(rule), ..Default::default() };
        all.add_conditions(rule);
        all.wanted = held_nodes(rule, &[]).collect();
        for (_, test) in rule.scopes().flatten() {
            test.attributes.iter().for_each(|&(key, _)| all.keys.add(key));
        }
        for (child, embedding) in rule.blocking.replacements() {
            all.add_conditions(&book[child]);
            all.watched.extend(held_nodes(&book[child], embedding));
        }
        for instruction in &rule.instructions {
            match &instruction.value {
                Instruction::Move { nodes, .. }
                | Instruction::Copy { nodes, .. }
                | Instruction::Delete { nodes, .. } => all.watch(nodes),
                Instruction::Assign { target, operand, .. } => {
                    all.keys.add(target.key);
                    if let Operand::Expression(expression) = operand {
                        all.add_readings(expression.readings());
                    }
                }
                Instruction::Unset { target } => all.keys.add(target.key),
                Instruction::Winning { .. } => all.is_on_everything = true,
                Instruction::Create { .. } => {}
            }
        }
        all
    }

    fn add_conditions(&mut self, rule: &Rule) {
        let tests = rule.pattern.nodes.iter().flat_map(|node| &node.test.attributes);
        tests.for_each(|&(key, _)| self.keys.add(key));
        for condition in &rule.conditions {
            match condition {
                Condition::Holds(expression) => self.add_readings(expression.readings()),
                Condition::Count { nodes, .. } => self.watch(&nodes.value),
            }
        }
    }

    fn add_readings(&mut self, readings: &[Reading]) {
        for reading in readings {
            if let Reading::Attribute(target) = reading {
                self.keys.add(target.key);
            }
        }
    }

    fn watch(&mut self, nodes: &Nodes) {
        for segment in &nodes.segments {
            match *segment {
                Segment::Children(layer, name) => {
                    self.watched.push((layer, Features::of(name, [])))
                }
                Segment::AnyDepth => {
                    let holders = [Layer::Characters, Layer::Items];
                    self.watched.extend(holders.map(|layer| (layer, Features::default())));
                }
            }
        }
    }

    pub fn are_touched_by(&self, changes: &Changes, world: &World) -> bool {
        // A pattern has every holder between a node and its location, so the outermost newcomer tells.
        let fits = |nodes: &[NodeId], tests: &[(Layer, Features)]| {
            nodes.iter().map(|&node| &world[node]).any(|node| {
                tests.iter().any(|&(layer, it)| node.layer == layer && node.features().covers(it))
            })
        };
        self.is_on_everything
            || self.keys.meets(&changes.keys)
            || fits(&changes.arrived, &self.wanted)
            || fits(&changes.displaced, &self.watched)
    }
}

fn held_nodes<'a>(
    rule: &'a Rule,
    except: &'a [Slot],
) -> impl Iterator<Item = (Layer, Features)> + 'a {
    let slots = rule.pattern.slots().filter(|slot| !except.contains(slot));
    let nodes = slots.map(|slot| &rule.pattern[slot]).filter(|node| node.parent.is_some());
    nodes.map(|node| (node.layer, node.test.features))
}

/// Whether it could apply and yet change nothing, for reasons that lie anywhere within the nodes it handles.
fn may_swap_twins(rule: &Rule) -> bool {
    let (mut moves, mut makes, mut deletes, mut edited) = (0, false, false, Vec::new());
    for instruction in &rule.instructions {
        match &instruction.value {
            Instruction::Delete { children, .. } if children.contains(&Fate::Prohibit) => {
                return true;
            }
            Instruction::Delete { .. } => deletes = true,
            Instruction::Move { .. } => moves += 1,
            Instruction::Copy { .. } | Instruction::Create { .. } => makes = true,
            Instruction::Assign { target, .. } | Instruction::Unset { target } => {
                edited.push(target.node)
            }
            Instruction::Winning { .. } => {}
        }
    }
    edited.sort_unstable();
    edited.dedup();
    let may_be_twins = |a: Slot, b: Slot| {
        let (one, other) = (&rule.pattern[a], &rule.pattern[b]);
        let names = one.test.name.zip(other.test.name);
        a != b && one.layer == other.layer && names.is_none_or(|(one, other)| one == other)
    };
    let edits_twins = edited.iter().any(|&a| edited.iter().any(|&b| may_be_twins(a, b)));
    moves > 1 || if makes { deletes } else { edits_twins }
}
