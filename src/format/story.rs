//! StoryGraph files as written: entries, nodes, preconditions. References are not resolved here.

mod instruction;

pub use instruction::{Assignment, Fate, Instruction, Operand};

use super::{
    Diagnostic, Fields, Item, Kind, Layer, Problems, SourceFile, Span, Spanned, Sym, Value, limits,
};
use std::sync::Arc;

/// The attributes that end a game, when the hero has them.
pub const IS_DEAD: &str = "IsDead";
pub const IS_WINNER: &str = "IsWinner";

/// A production, or a world.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    /// Empty if there is none; the span is then the entry's.
    pub title: Spanned<Sym>,
    pub parent: Option<Spanned<Sym>>,
    pub description: String,
    pub override_level: u8,
    pub locations: Vec<Node>,
    pub preconditions: Vec<Precondition>,
    pub instructions: Vec<Spanned<Instruction>>,
    /// Reading it reported an error, so it is good for checking only.
    pub has_errors: bool,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub span: Span,
    pub id: Option<Spanned<Sym>>,
    pub name: Option<Sym>,
    pub is_subject: bool,
    pub attributes: Attributes,
    /// By [`Layer::HELD`].
    pub children: [Vec<Node>; 3],
    pub connections: Vec<Connection>,
    /// It, its `Id` or its `Name` could not be read, which has been reported.
    pub is_illegible: bool,
}

/// A `null` value is `None`.
pub type Attributes = Vec<(Spanned<Sym>, Option<Value>)>;

#[derive(Clone, Debug)]
pub struct Connection {
    pub destination: Spanned<Sym>,
    pub attributes: Attributes,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Precondition {
    Cond(Spanned<String>),
    Count { nodes: Spanned<Sym>, min: usize, max: usize },
}

impl std::fmt::Display for Precondition {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match *self {
            Precondition::Cond(ref text) => out.write_str(&text.value),
            Precondition::Count { ref nodes, min, max } => match (nodes.value, min, max) {
                (nodes, _, usize::MAX) => write!(out, "count of {nodes} >= {min}"),
                (nodes, _, _) if min == max => write!(out, "count of {nodes} == {max}"),
                (nodes, 0, _) => write!(out, "count of {nodes} <= {max}"),
                (nodes, _, _) => write!(out, "{min} <= count of {nodes} <= {max}"),
            },
        }
    }
}

const ENTRY_KEYS: &[&str] = &[
    "LSide",
    "Title",
    "TitleGeneric",
    "Description",
    "Override",
    "Preconditions",
    "Instructions",
    "RSide",
    "Comment",
    "$schema",
];
const NODE_KEYS: &[&str] = &[
    "Name",
    "Id",
    "IsObject",
    "Attributes",
    "Characters",
    "Items",
    "Narration",
    "Connections",
    "Comment",
];

/// Reads a file's entries. One with an error is reported, and kept as far as it could be read.
pub fn parse(file: &Arc<SourceFile>, problems: &mut Problems) -> Vec<Entry> {
    Item::from_json(file, problems).map_or_else(Vec::new, |root| entries(&root, problems))
}

pub fn entries(root: &Item, problems: &mut Problems) -> Vec<Entry> {
    let mut entries = Vec::new();
    for item in root.list() {
        if problems.is_full() {
            break;
        }
        let title = match key(item, "Title").or_else(|| misspelt_key(item, "Title")) {
            Some(Item { kind: Kind::Text(title), span }) => {
                Spanned { value: Sym::new(title), span: span.clone() }
            }
            _ => Spanned { value: Sym::new(""), span: item.span.clone() },
        };
        let errors = problems.error_count();
        let entry = problems.in_production(title.value, |problems| entry(item, title, problems));
        let has_errors = problems.error_count() > errors;
        entries.extend(entry.map(|entry| Entry { has_errors, ..entry }));
    }
    entries
}

fn key<'a>(item: &'a Item, wanted: &str) -> Option<&'a Item> {
    let Kind::Table(entries) = &item.kind else { return None };
    entries.iter().find(|(key, _)| key.value.eq_ignore_ascii_case(wanted)).map(|(_, item)| item)
}

/// The misspelling is reported with the entry's other keys.
fn misspelt_key<'a>(item: &'a Item, wanted: &str) -> Option<&'a Item> {
    let Kind::Table(entries) = &item.kind else { return None };
    entries
        .iter()
        .find(|(key, _)| super::closest(&key.value, [wanted]).is_some())
        .map(|(_, item)| item)
}

fn entry(item: &Item, title: Spanned<Sym>, problems: &mut Problems) -> Option<Entry> {
    let mut entry = Entry {
        title,
        parent: None,
        description: String::new(),
        override_level: 0,
        locations: Vec::new(),
        preconditions: Vec::new(),
        instructions: Vec::new(),
        has_errors: false,
    };
    let or_illegible = |locations: Option<Vec<Node>>| {
        locations.filter(|list| !list.is_empty()).unwrap_or_else(|| vec![Node::illegible(item)])
    };
    if key(item, "Locations").is_some() && key(item, "LSide").is_none() {
        entry.locations = or_illegible(left_side(item, problems));
        return Some(entry);
    }
    let fields = item.open_fields("an entry", ENTRY_KEYS, problems)?;
    fields.text("Title", problems);
    entry.parent = fields.get("TitleGeneric").and_then(|parent| {
        let title = parent.text(problems).filter(|title| !title.trim().is_empty())?;
        Some(Spanned { value: Sym::new(title), span: parent.span.clone() })
    });
    entry.description = fields.text("Description", problems).unwrap_or("").to_owned();
    entry.override_level =
        fields.get("Override").and_then(|level| level.whole(2, problems)).unwrap_or(0) as u8;
    entry.locations =
        or_illegible(fields.require("LSide", problems).and_then(|side| left_side(side, problems)));
    for item in fields.list("Preconditions") {
        entry.preconditions.extend(precondition(item, problems));
    }
    for item in fields.list("Instructions") {
        entry.instructions.extend(
            instruction::read(item, problems)
                .map(|value| Spanned { value, span: item.span.clone() }),
        );
    }
    Some(entry)
}

fn left_side(item: &Item, problems: &mut Problems) -> Option<Vec<Node>> {
    let fields = item.open_fields("`LSide`", &["Locations", "Comment", "$schema"], problems)?;
    let list = fields.require("Locations", problems)?;
    if list.list().is_empty() {
        problems.add(
            Diagnostic::error("structure", &list.span, "`Locations` is empty")
                .help("add at least one location"),
        );
    }
    Some(locations(list, problems))
}

/// Reads a `Locations` list.
pub fn locations(list: &Item, problems: &mut Problems) -> Vec<Node> {
    nodes(list, Layer::Locations, 0, problems)
}

fn nodes(list: &Item, layer: Layer, depth: usize, problems: &mut Problems) -> Vec<Node> {
    let Some(name) = first_keyed_name(list) else {
        return list.list().iter().map(|item| node(item, layer, depth, problems)).collect();
    };
    let message = format!(
        "`{}` must be a list; nodes keyed by name are the 2020 format, which is not read",
        layer.key()
    );
    let help =
        format!(r#"write each as {{"Name": "{name}", …}} in a list, as StoryGraph 1.2 does"#);
    problems.add(Diagnostic::error("structure", &list.span, message).help(help));
    vec![Node::illegible(list)]
}

/// A lone node may stand for a list, so it takes a table with none of a node's keys to tell the two apart.
fn first_keyed_name(list: &Item) -> Option<&str> {
    let Kind::Table(entries) = &list.kind else { return None };
    let is_keyed_node = |(key, item): &(Spanned<String>, Item)| {
        matches!(item.kind, Kind::Table(_) | Kind::List(_))
            && !NODE_KEYS.iter().any(|known| known.eq_ignore_ascii_case(&key.value))
    };
    entries.first().filter(|_| entries.iter().all(is_keyed_node)).map(|(key, _)| key.value.as_str())
}

fn node(item: &Item, layer: Layer, depth: usize, problems: &mut Problems) -> Node {
    legible_node(item, layer, depth, problems).unwrap_or_else(|| Node::illegible(item))
}

fn legible_node(item: &Item, layer: Layer, depth: usize, problems: &mut Problems) -> Option<Node> {
    if depth > limits::NESTING {
        let message =
            format!("nodes are nested deeper than the limit of {} levels", limits::NESTING);
        problems.add(Diagnostic::error("limit", &item.span, message).help("flatten the nesting"));
        return None;
    }
    let fields = item.open_fields("a node", NODE_KEYS, problems)?;
    let children = Layer::HELD.map(|held| {
        let items = fields.list(held.key());
        if let (Layer::Narration, [first, ..]) = (layer, items) {
            let problem =
                Diagnostic::error("structure", &first.span, "a narration node holds nothing");
            problems.add(problem.help("move this beside the narration node"));
        }
        fields.get(held.key()).map_or_else(Vec::new, |list| nodes(list, held, depth + 1, problems))
    });
    if let (false, [first, ..]) = (layer == Layer::Locations, fields.list("Connections")) {
        let problem =
            Diagnostic::error("structure", &first.span, "only a location has `Connections`");
        problems.add(problem.help("move them to the location"));
    }
    let is_given = |name: &Spanned<Sym>| name.value != "";
    let errors = problems.error_count();
    let (id, name) = (fields.name("Id", problems), fields.name("Name", problems));
    Some(Node {
        span: item.span.clone(),
        id: id.filter(is_given),
        name: name.filter(is_given).map(|name| name.value),
        is_illegible: problems.error_count() > errors,
        is_subject: fields.flag("IsObject", problems),
        attributes: fields
            .get("Attributes")
            .map_or_else(Vec::new, |table| attributes(table, problems)),
        children,
        connections: fields
            .list("Connections")
            .iter()
            .filter_map(|item| connection(item, problems))
            .collect(),
    })
}

pub fn attributes(table: &Item, problems: &mut Problems) -> Attributes {
    let entries = table.entries(problems);
    if entries.len() > limits::ATTRIBUTES {
        let message =
            format!("a node has more than the limit of {} attributes", limits::ATTRIBUTES);
        problems.add(
            Diagnostic::error("limit", &table.span, message)
                .help("spread them over narration nodes"),
        );
        return Vec::new();
    }
    let attribute = |(key, item): &(Spanned<String>, Item)| {
        // A value that is an error must not pass for null, which would be a second one.
        let value =
            (!matches!(item.kind, Kind::Null)).then(|| item.value(problems).unwrap_or(Value::TRUE));
        (Spanned { value: Sym::new(&key.value), span: key.span.clone() }, value)
    };
    entries.iter().map(attribute).collect()
}

fn connection(item: &Item, problems: &mut Problems) -> Option<Connection> {
    let fields =
        item.open_fields("a connection", &["Destination", "Attributes", "Comment"], problems)?;
    let table = fields.get("Attributes").filter(|_| item.span.file.may_need_format_2());
    let attributes = table.map_or_else(Vec::new, |table| attributes(table, problems));
    let destination = fields.require("Destination", problems)?;
    // The reference implementation's logs put a copy of the location here.
    let named = key(destination, "Id").or_else(|| key(destination, "Name")).unwrap_or(destination);
    Some(Connection { destination: named.name(problems)?, attributes })
}

fn precondition(item: &Item, problems: &mut Problems) -> Option<Precondition> {
    let fields =
        item.open_fields("a precondition", &["Cond", "Count", "Min", "Max", "Comment"], problems)?;
    let has_bounds = fields.get("Min").or(fields.get("Max")).is_some();
    match (fields.get("Cond"), fields.get("Count")) {
        (Some(condition), None) if !has_bounds => {
            expression(condition, problems).map(Precondition::Cond)
        }
        (None, Some(nodes)) => Some(Precondition::Count {
            min: bound(&fields, "Min", problems).unwrap_or(0),
            max: bound(&fields, "Max", problems).unwrap_or(usize::MAX),
            nodes: nodes.name(problems)?,
        }),
        _ => {
            let message = "a precondition is either a `Cond`, or a `Count` with `Min` and `Max`";
            problems.add(
                Diagnostic::error("structure", &item.span, message)
                    .help("write one precondition for each"),
            );
            None
        }
    }
}

fn bound(fields: &Fields<'_>, key: &str, problems: &mut Problems) -> Option<usize> {
    fields.get(key)?.whole(u32::MAX as usize, problems)
}

fn expression(item: &Item, problems: &mut Problems) -> Option<Spanned<String>> {
    let is_literal = matches!(item.kind, Kind::Number(_) | Kind::Bool(_));
    let text = if is_literal { item.span.text() } else { item.text(problems)? };
    Some(Spanned { value: text.to_owned(), span: item.span.clone() })
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        (&self.id, self.name, self.is_subject) == (&other.id, other.name, other.is_subject)
            && (&self.children, &self.connections) == (&other.children, &other.connections)
            && are_alike(&self.attributes, &other.attributes)
    }
}

impl PartialEq for Connection {
    fn eq(&self, other: &Self) -> bool {
        self.destination == other.destination && are_alike(&self.attributes, &other.attributes)
    }
}

fn are_alike(one: &Attributes, other: &Attributes) -> bool {
    one.len() == other.len() && one.iter().all(|attribute| other.contains(attribute))
}

impl Node {
    /// Stands in for what could not be read as a node.
    fn illegible(item: &Item) -> Node {
        Node {
            span: item.span.clone(),
            id: None,
            name: None,
            is_subject: false,
            attributes: Vec::new(),
            children: Default::default(),
            connections: Vec::new(),
            is_illegible: true,
        }
    }

    /// Whether `?` stands for a name, a key or a value in this node or below.
    pub fn has_placeholder(&self) -> bool {
        let of_connections = self.connections.iter().flat_map(|way| &way.attributes);
        self.name.is_some_and(|name| name == "?")
            || self
                .attributes
                .iter()
                .chain(of_connections)
                .any(|(key, value)| key.value == "?" || value.is_some_and(is_placeholder))
            || self.children.iter().flatten().any(Node::has_placeholder)
    }
}

fn is_placeholder(value: Value) -> bool {
    matches!(value, Value::Text(text) if text == "?")
}

impl Entry {
    /// A template only orders the hierarchy; it is never applicable.
    pub fn is_template(&self) -> bool {
        self.locations.iter().any(Node::has_placeholder)
            || self.instructions.iter().any(|instruction| instruction.value.has_placeholder())
    }
}
