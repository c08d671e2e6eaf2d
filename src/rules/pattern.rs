//! A production's left side, flattened into pattern order.

use super::expression::Rejection;
use crate::format::{Diagnostic, Layer, Problems, Span, Sym, Value, did_you_mean, limits, story};
use crate::world::{Features, Node, NodeId, Signature, World, find_destination};

/// A pattern node's position in pattern order, and so in a variant's node list.
pub type Slot = usize;

#[derive(Debug)]
pub struct Pattern {
    pub nodes: Vec<PatternNode>,
    pub locations: Vec<Slot>,
    pub connections: Vec<(Slot, Slot)>,
    /// Those of the connections that ask for attributes.
    pub connection_tests: Vec<ConnectionTest>,
    /// The first location that directly holds a subject, else the first location.
    pub anchor: Slot,
    /// A node could not be read, which has been reported. Any unknown `Ref` may mean that one.
    pub is_partial: bool,
}

#[derive(Debug)]
pub struct PatternNode {
    pub id: Option<Sym>,
    /// What messages call it: its `Id`, else its `Name`, else its layer.
    pub label: Sym,
    pub layer: Layer,
    pub parent: Option<Slot>,
    pub is_subject: bool,
    pub test: NodeTest,
    pub span: Span,
}

/// What a node must be called and have. An attribute with no value need only exist.
#[derive(Clone, Debug, PartialEq)]
pub struct NodeTest {
    pub(super) features: Features,
    pub name: Option<Sym>,
    pub attributes: Vec<(Sym, Option<Value>)>,
}

impl NodeTest {
    pub fn new(name: Option<Sym>, attributes: Vec<(Sym, Option<Value>)>) -> Self {
        NodeTest { features: Features::of(name, attributes.iter().copied()), name, attributes }
    }

    #[inline]
    pub fn accepts(&self, node: &Node) -> bool {
        node.features().covers(self.features)
            && self.name.is_none_or(|name| name == node.name)
            && self.attributes.iter().all(|&(key, wanted)| {
                node.attribute(key).is_some_and(|value| wanted.is_none_or(|wanted| wanted == value))
            })
    }

    /// Whether `other` asks for all that this does.
    pub fn is_implied_by(&self, other: &NodeTest) -> bool {
        let is_asked = |&(key, value): &(Sym, Option<Value>)| {
            other.attributes.iter().any(|&(k, v)| k == key && (value.is_none() || v == value))
        };
        (self.name.is_none() || self.name == other.name) && self.attributes.iter().all(is_asked)
    }

    pub fn accepts_anything(&self) -> bool {
        self.name.is_none() && self.attributes.is_empty()
    }
}

/// Some connection between two nodes must have all these attributes, as a node would.
#[derive(Clone, Debug)]
pub struct ConnectionTest {
    pub ends: (Slot, Slot),
    pub test: NodeTest,
}

impl ConnectionTest {
    pub(super) fn accepts(&self, attributes: &[(Sym, Value)]) -> bool {
        self.test.attributes.iter().all(|&(key, wanted)| {
            attributes.iter().any(|&(k, value)| k == key && wanted.is_none_or(|it| it == value))
        })
    }
}

fn asked(attributes: &story::Attributes) -> Vec<(Sym, Option<Value>)> {
    attributes.iter().map(|(key, value)| (key.value, *value)).collect()
}

impl std::ops::Index<Slot> for Pattern {
    type Output = PatternNode;

    fn index(&self, slot: Slot) -> &PatternNode {
        &self.nodes[slot]
    }
}

impl Pattern {
    pub(super) fn compile(entry: &story::Entry, problems: &mut Problems) -> Option<Pattern> {
        let mut pattern = Pattern {
            nodes: Vec::new(),
            locations: Vec::new(),
            connections: Vec::new(),
            connection_tests: Vec::new(),
            anchor: 0,
            is_partial: false,
        };
        for location in &entry.locations {
            pattern.locations.push(pattern.nodes.len());
            pattern.add(location, Layer::Locations, None, problems)?;
        }
        for (source, &from) in entry.locations.iter().zip(&pattern.locations) {
            for story::Connection { destination, attributes } in &source.connections {
                let locations = || pattern.locations.iter().copied();
                let with_id = locations().find(|&slot| pattern[slot].id == Some(destination.value));
                let with_name: Vec<Slot> = locations()
                    .filter(|&slot| pattern[slot].test.name == Some(destination.value))
                    .collect();
                let to =
                    find_destination(destination, with_id, &with_name, &entry.locations, problems);
                let Some(ends) = to.map(|to| (from, to)) else { continue };
                if !pattern.connections.contains(&ends) {
                    pattern.connections.push(ends);
                }
                if !attributes.is_empty() {
                    let test = NodeTest::new(None, asked(attributes));
                    pattern.connection_tests.push(ConnectionTest { ends, test });
                }
            }
        }
        let holders =
            pattern.nodes.iter().filter(|node| node.is_subject).filter_map(|node| node.parent);
        pattern.anchor =
            holders.filter(|&holder| pattern[holder].parent.is_none()).min().unwrap_or(0);
        Some(pattern)
    }

    fn add(
        &mut self,
        source: &story::Node,
        layer: Layer,
        parent: Option<Slot>,
        problems: &mut Problems,
    ) -> Option<()> {
        let slot = self.nodes.len();
        if slot == limits::PATTERN_NODES {
            let message =
                format!("the pattern has more than the limit of {} nodes", limits::PATTERN_NODES);
            problems.add(
                Diagnostic::error("limit", &source.span, message)
                    .help("use a `Count` precondition for many nodes"),
            );
            return None;
        }
        if let Some(id) =
            source.id.as_ref().filter(|id| self.nodes.iter().any(|node| node.id == Some(id.value)))
        {
            let problem = Diagnostic::error(
                "duplicate-id",
                &id.span,
                format!("two nodes have the `Id` `{}`", id.value),
            );
            problems.add(problem.help("give each its own"));
        }
        let id = source.id.as_ref().map(|id| id.value);
        self.is_partial |= source.is_illegible;
        self.nodes.push(PatternNode {
            id,
            label: id.or(source.name).unwrap_or_else(|| Sym::new(layer.noun())),
            layer,
            parent,
            is_subject: source.is_subject && layer == Layer::Characters,
            test: NodeTest::new(source.name, asked(&source.attributes)),
            span: source.span.clone(),
        });
        for (layer, children) in Layer::HELD.into_iter().zip(&source.children) {
            children.iter().try_for_each(|child| self.add(child, layer, Some(slot), problems))?;
        }
        Some(())
    }

    pub fn slots(&self) -> std::ops::Range<Slot> {
        0..self.nodes.len()
    }

    /// The subjects that an actor can be: those standing in the anchor.
    pub fn actor_slots(&self) -> impl Iterator<Item = Slot> + '_ {
        self.slots().filter(|&slot| self[slot].is_subject && self[slot].parent == Some(self.anchor))
    }

    pub fn has_subjects(&self) -> bool {
        self.nodes.iter().any(|node| node.is_subject)
    }

    pub fn location_of(&self, slot: Slot) -> Slot {
        self[slot].parent.map_or(slot, |parent| self.location_of(parent))
    }

    /// For messages: "item `Food` in `Hero`, with `IsPoison: true`".
    pub fn describe(&self, slot: Slot) -> String {
        let node = &self[slot];
        let name = node
            .test
            .name
            .filter(|&name| name != node.label)
            .map(|name| format!("the Name `{name}`"));
        let attributes = node.test.attributes.iter().take(8).map(|(key, value)| match value {
            Some(value) => format!("`{key}: {}`", value.to_json()),
            None => format!("`{key}`"),
        });
        let asked: Vec<String> = name.into_iter().chain(attributes).collect();
        let label = node.id.or(node.test.name).map_or(String::new(), |label| format!(" `{label}`"));
        let within =
            node.parent.map_or(String::new(), |holder| format!(" in `{}`", self[holder].label));
        let with =
            if asked.is_empty() { String::new() } else { format!(", with {}", asked.join(", ")) };
        format!("{}{label}{within}{with}", node.layer.noun())
    }

    /// Resolves a `Ref`: an `Id`, else a `Name` that only one node has.
    pub fn find(&self, reference: &str) -> Result<Slot, Rejection> {
        let is = |name: Option<Sym>| name.is_some_and(|name| name == reference);
        let mut named = self.slots().filter(|&slot| is(self[slot].test.name));
        match (self.slots().find(|&slot| is(self[slot].id)), named.next(), named.next()) {
            (Some(slot), ..) | (None, Some(slot), None) => Ok(slot),
            (None, None, _) if self.is_partial => Ok(0),
            (None, None, _) => Err(Rejection {
                code: "unknown-reference",
                message: format!("the pattern has no node `{reference}`"),
                help: did_you_mean(
                    reference,
                    self.nodes.iter().filter_map(|node| node.id.or(node.test.name)).map(Sym::text),
                ),
            }),
            _ => Err(Rejection {
                code: "ambiguous-reference",
                message: format!("several nodes of the pattern are called `{reference}`"),
                help: "give the one you mean an `Id`, and use that".to_owned(),
            }),
        }
    }

    /// A quick look at whether a location, and what stands directly in it, could be the pattern's first.
    #[inline]
    pub(super) fn may_begin_at(&self, world: &World, location: NodeId) -> bool {
        let fits = |id: NodeId, node: &PatternNode| world[id].features().covers(node.test.features);
        let mut direct = self.nodes.iter().filter(|node| node.parent == Some(0));
        fits(location, &self[0])
            && direct
                .all(|node| world[location].children(node.layer).iter().any(|&it| fits(it, node)))
    }

    /// Whether each location that it names is as it asks, whatever is in them.
    pub(super) fn finds_its_places(&self, world: &World) -> bool {
        self.locations.iter().map(|&slot| &self[slot].test).all(|test| {
            let fits = |&place: &NodeId| test.accepts(&world[place]);
            test.name.is_none_or(|name| world.locations_named(name).iter().any(fits))
        })
    }

    /// What a world location must have for this pattern location to match it.
    pub(super) fn signature(&self, location: Slot) -> Signature {
        let mut signature = Signature::default();
        for slot in self.slots().filter(|&slot| self.location_of(slot) == location) {
            signature.add(
                self[slot].layer,
                self[slot].parent == Some(location),
                self[slot].test.features,
            );
        }
        signature
    }
}
