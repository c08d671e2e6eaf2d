//! From a file's entry to a world.

use super::positions::Positions;
use super::{Exit, Features, Fixed, Node, NodeId, World};
use crate::format::{
    Diagnostic, Layer, Problems, SourceFile, Span, Spanned, Sym, Value, limits, story,
};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// A node with all it holds, outside any world: what `create` and `copy` stamp out.
#[derive(Clone, Debug, PartialEq)]
pub struct Sheaf {
    pub name: Sym,
    pub attributes: Vec<(Sym, Value)>,
    pub children: [Vec<Sheaf>; 3],
}

impl Sheaf {
    pub fn from_source(source: &story::Node, problems: &mut Problems) -> Sheaf {
        let (name, attributes) = concrete(source, problems);
        let children = source
            .children
            .each_ref()
            .map(|list| list.iter().map(|child| Sheaf::from_source(child, problems)).collect());
        Sheaf { name, attributes, children }
    }

    pub fn size(&self) -> usize {
        1 + self.children.iter().flatten().map(Sheaf::size).sum::<usize>()
    }

    /// What making one costs, in search steps.
    pub fn weight(&self) -> usize {
        8 + self.attributes.len() + self.children.iter().flatten().map(Sheaf::weight).sum::<usize>()
    }

    pub(super) fn height(&self) -> usize {
        1 + self.children.iter().flatten().map(Sheaf::height).max().unwrap_or(0)
    }
}

/// A real node, unlike a pattern's, needs a name and values.
fn concrete(source: &story::Node, problems: &mut Problems) -> (Sym, Vec<(Sym, Value)>) {
    if source.name.is_none() && !source.is_illegible {
        let problem = Diagnostic::error("missing-name", &source.span, "this node has no `Name`");
        problems.add(problem.help("name it; only a pattern's nodes may go without"));
    }
    (source.name.unwrap_or_else(|| Sym::new("")), values(&source.attributes, problems))
}

fn values(attributes: &story::Attributes, problems: &mut Problems) -> Vec<(Sym, Value)> {
    let values =
        attributes.iter().filter_map(|(key, value)| {
            if value.is_none() {
                let problem = Diagnostic::error(
                    "null-attribute",
                    &key.span,
                    format!("the attribute `{}` is null", key.value),
                );
                problems.add(problem.help(
                    "give it a value or remove it; null means \"any value\" in patterns only",
                ));
            }
            Some((key.value, (*value)?))
        });
    values.collect()
}

/// Resolves a `Destination`, given the location with that `Id` and those with that `Name`.
pub fn find_destination<'a, T: Copy>(
    destination: &Spanned<Sym>,
    with_id: Option<T>,
    with_name: &[T],
    locations: impl IntoIterator<Item = &'a story::Node>,
    problems: &mut Problems,
) -> Option<T> {
    let Spanned { value: wanted, span } = destination;
    let problem = match (with_id, with_name) {
        (Some(found), _) | (None, &[found]) => return Some(found),
        _ if problems.is_full() => return None,
        _ if *wanted == "" => {
            Diagnostic::error("unknown-reference", span, "the `Destination` is empty")
                .help("give a location's `Id` or `Name`, or remove the connection")
        }
        (None, []) => {
            let locations: Vec<_> = locations.into_iter().take(500).collect();
            if locations.iter().any(|location| location.is_illegible) {
                return None;
            }
            let known =
                locations.iter().flat_map(|node| [node.id.as_ref().map(|id| id.value), node.name]);
            Diagnostic::error(
                "unknown-reference",
                span,
                format!("the `Destination` `{wanted}` is no location's `Id` or `Name`"),
            )
            .suggest(&wanted.text(), known.flatten().map(Sym::text))
        }
        _ => Diagnostic::error(
            "ambiguous-reference",
            span,
            format!("several locations are called `{wanted}`"),
        )
        .help("give the one you mean an `Id`, and use that"),
    };
    problems.add(problem);
    None
}

impl Node {
    pub(super) fn new(
        name: Sym,
        layer: Layer,
        parent: NodeId,
        attributes: Vec<(Sym, Value)>,
    ) -> Node {
        let features = Features::default();
        let mut node = Node {
            name,
            layer,
            features,
            parent,
            is_deleted: false,
            attributes,
            positions: Positions::default(),
            children: Default::default(),
        };
        node.reindex();
        node
    }

    /// After an attribute has come or gone.
    pub(super) fn reindex(&mut self) {
        self.positions = Positions::of(&self.attributes);
        self.refresh_features();
    }

    /// Returns the old value.
    pub(super) fn replace(&mut self, position: usize, value: Value) -> Value {
        let old = std::mem::replace(&mut self.attributes[position].1, value);
        if [old, value].contains(&Value::TRUE) {
            self.refresh_features();
        }
        old
    }

    fn refresh_features(&mut self) {
        self.features = Features::of(
            Some(self.name),
            self.attributes.iter().map(|&(key, value)| (key, Some(value))),
        );
    }
}

impl World {
    /// Reads a world file. The world is returned even with errors, if it can be, so that checking can go on.
    pub fn parse(file: &Arc<SourceFile>, problems: &mut Problems) -> Option<World> {
        let errors = problems.error_count();
        let entries = story::parse(file, problems);
        let (span, message) = match entries.as_slice() {
            [world] if world.instructions.is_empty() => return World::from_entry(world, problems),
            [] if problems.error_count() > errors => return None,
            [] => (Span::new(file, 0..0), "the file holds no world"),
            [production] => {
                (production.title.span.clone(), "this entry has instructions, so it is not a world")
            }
            [_, second, ..] => {
                (second.title.span.clone(), "a world file holds one entry, and this is a second")
            }
        };
        problems.add(
            Diagnostic::error("not-a-world", &span, message)
                .help("a world is one entry with an `LSide`; productions go in rule files"),
        );
        None
    }

    pub fn from_entry(entry: &story::Entry, problems: &mut Problems) -> Option<World> {
        let mut builder =
            Builder { nodes: Vec::new(), origins: Vec::new(), ids: FxHashMap::default(), problems };
        let locations: Vec<NodeId> = entry
            .locations
            .iter()
            .map(|source| builder.add(source, Layer::Locations, None))
            .collect();
        for (source, &location) in entry.locations.iter().zip(&locations) {
            builder.add_children(source, location);
        }
        let Builder { nodes, origins, ids, .. } = builder;
        if nodes.len() > limits::WORLD_NODES {
            let message =
                format!("the world has more than the limit of {} nodes", limits::WORLD_NODES);
            problems.add(
                Diagnostic::error("limit", &entry.title.span, message).help("make it smaller"),
            );
            return None;
        }
        let mut locations_by_name: FxHashMap<Sym, Vec<NodeId>> = FxHashMap::default();
        for &location in &locations {
            locations_by_name.entry(nodes[location.index()].name).or_default().push(location);
        }
        let mut resolve = |story::Connection { destination, attributes }: &story::Connection| {
            let attributes = values(attributes, problems);
            let with_id =
                ids.get(&destination.value).copied().filter(|node| node.index() < locations.len());
            let with_name =
                locations_by_name.get(&destination.value).map_or(&[][..], Vec::as_slice);
            let to = find_destination(destination, with_id, with_name, &entry.locations, problems)?;
            Some(Exit { to, attributes })
        };
        let exits: Vec<Vec<Exit>> = entry
            .locations
            .iter()
            .map(|source| source.connections.iter().filter_map(&mut resolve).collect())
            .collect();
        let (mut neighbours, mut marked_exits) = (Vec::new(), FxHashMap::<_, Vec<_>>::default());
        for (&from, exits) in locations.iter().zip(&exits) {
            let mut list: Vec<NodeId> = exits.iter().map(|exit| exit.to).collect();
            list.sort_unstable();
            list.dedup();
            neighbours.push(list);
            for (index, exit) in
                exits.iter().enumerate().filter(|(_, it)| !it.attributes.is_empty())
            {
                marked_exits.entry((from, exit.to)).or_default().push(index);
            }
        }
        let (title, description) = (entry.title.value, entry.description.clone());
        let fixed = Fixed {
            title,
            description,
            exits,
            marked_exits,
            neighbours,
            locations,
            locations_by_name,
            origins,
        };
        Some(World { living: nodes.len(), nodes, fixed: Arc::new(fixed), journal: Vec::new() })
    }

    pub fn sheaf(&self, node: NodeId) -> Sheaf {
        let node = &self[node];
        let children = node
            .children
            .each_ref()
            .map(|list| list.iter().map(|&child| self.sheaf(child)).collect());
        Sheaf { name: node.name, attributes: node.attributes.clone(), children }
    }
}

struct Builder<'a> {
    nodes: Vec<Node>,
    origins: Vec<(Option<Sym>, Span)>,
    ids: FxHashMap<Sym, NodeId>,
    problems: &'a mut Problems,
}

impl Builder<'_> {
    fn add(&mut self, source: &story::Node, layer: Layer, parent: Option<NodeId>) -> NodeId {
        let node = NodeId(self.nodes.len() as u32);
        if let Some(id) = &source.id
            && self.ids.insert(id.value, node).is_some()
        {
            let problem = Diagnostic::error(
                "duplicate-id",
                &id.span,
                format!("two nodes have the `Id` `{}`", id.value),
            );
            self.problems.add(problem.help("give each its own"));
        }
        let (name, attributes) = concrete(source, self.problems);
        self.nodes.push(Node::new(name, layer, parent.unwrap_or(node), attributes));
        self.origins.push((source.id.as_ref().map(|id| id.value), source.span.clone()));
        node
    }

    fn add_children(&mut self, source: &story::Node, parent: NodeId) {
        for (layer, children) in Layer::HELD.into_iter().zip(&source.children) {
            for child in children {
                let node = self.add(child, layer, Some(parent));
                self.nodes[parent.index()].children[layer as usize].push(node);
                self.add_children(child, node);
            }
        }
    }
}
