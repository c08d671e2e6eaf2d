//! The world file, and the sheaves that rules create.

use super::output::Output;
use crate::format::Layer;
use crate::format::limits;
use crate::format::story::Node;
use crate::script::cast::{Cast, EntityId, NAME, STORY};
use crate::script::foreign::{Foreign, constant};
use crate::script::lower::{CLOCK, Needs, Test, quoted};
use crate::script::syntax::{Constant, Instance, Property};
use std::cell::Cell;

pub struct Sheaves<'s, 'a> {
    cast: &'a Cast<'a>,
    needs: &'s Needs<'a>,
    /// How many more nodes may be written. What a rule creates may hold itself.
    room: Cell<usize>,
}

pub fn attributes(tests: &[Test<'_>], out: &mut String) {
    for (index, (key, value)) in tests.iter().enumerate() {
        out.push_str(if index == 0 { r#","Attributes":{"# } else { "," });
        out.extend([&quoted(key), ":", &value.map_or_else(|| "null".to_owned(), Constant::json)]);
    }
    out.extend((!tests.is_empty()).then_some('}'));
}

/// A list under a key, if it has anything in it.
pub fn list(key: &str, items: impl IntoIterator<Item = String>, out: &mut String) {
    let items: Vec<String> = items.into_iter().collect();
    if !items.is_empty() {
        out.extend([",\"", key, "\":[", &items.join(","), "]"]);
    }
}

pub fn connection(destination: &str, tests: &[Test<'_>]) -> String {
    let mut out = format!(r#"{{"Destination":{}"#, quoted(destination));
    attributes(tests, &mut out);
    out + "}"
}

impl<'s, 'a> Sheaves<'s, 'a> {
    pub fn new(cast: &'a Cast<'a>, needs: &'s Needs<'a>) -> Self {
        Sheaves { cast, needs, room: Cell::new(4 * limits::STORY_NODES) }
    }

    pub fn world(&self, foreign: &Foreign<'a>, title: &str, has_clock: bool) -> Output {
        let (cast, mut out) = (self.cast, Output::default());
        out.mark(cast.report.span(""));
        out.push(&format!(r#"[{{"Title":{},"TitleGeneric":"","Description":"","Override":0,"LSide":{{"Locations":["#, quoted(title)));
        let ways = self.ways();
        let own = cast.layer(Layer::Locations);
        let mut separator = "\n";
        let mut add = |origin, place: String| {
            out.push(std::mem::replace(&mut separator, ",\n"));
            out.mark(origin);
            out.push(&place);
        };
        for place in &foreign.world {
            add(place.span.clone(), self.foreign_node(place, &ways));
        }
        for id in own.ones().filter(|&id| !cast[id].is_foreign) {
            let mut place = self.open(id, Vec::new(), &[], 0);
            list("Connections", ways[id].iter().cloned(), &mut place);
            add(cast.report.span(cast[id].name), place + "}");
        }
        if has_clock || !cast.variables.is_empty() || !self.needs.story.is_empty() {
            add(cast.report.span(""), self.story(has_clock));
        }
        out.push("\n]},\"Preconditions\":[],\"Instructions\":[]}]\n");
        out
    }

    fn story(&self, has_clock: bool) -> String {
        let declared = self.cast.variables.iter().map(|(key, (value, _))| (*key, Some(*value)));
        let own = self.needs.story.iter().map(|(key, value)| (*key, Some(*value)));
        let mut story = format!(r#"{{"Name":"{STORY}""#);
        attributes(&declared.chain(own).collect::<Vec<_>>(), &mut story);
        list("Characters", has_clock.then(|| format!(r#"{{"Name":"{CLOCK}"}}"#)), &mut story);
        story + "}"
    }

    /// By entity.
    fn ways(&self) -> Vec<Vec<String>> {
        let cast = self.cast;
        let mut ways: Vec<Vec<(EntityId, String)>> = vec![Vec::new(); cast.entities.len()];
        let mut written = Vec::new();
        for (from, way) in cast
            .entities
            .iter()
            .enumerate()
            .flat_map(|(id, it)| it.ways.iter().map(move |way| (id, way)))
        {
            if let Some(to) = cast.find(way.to.name, Some(Layer::Locations)) {
                written.push((from, to, way));
            }
        }
        // A way's own line comes before the way back that another line implies.
        let back = written
            .iter()
            .filter(|(.., way)| !way.is_one_way)
            .map(|&(from, to, way)| (to, from, way));
        for (from, to, way) in written.iter().copied().chain(back) {
            if ways[from].iter().all(|(known, _)| *known != to) {
                ways[from]
                    .push((to, connection(cast[to].name, &self.settings(&way.to.properties))));
            }
        }
        ways.into_iter().map(|ways| ways.into_iter().map(|(_, way)| way).collect()).collect()
    }

    fn settings(&self, properties: &[Property<'a>]) -> Vec<Test<'a>> {
        properties
            .iter()
            .filter_map(|&it| self.cast.setting(it))
            .map(|(key, value)| (key, Some(value)))
            .collect()
    }

    pub fn sheaf(&self, instance: &Instance<'a>, depth: usize) -> String {
        let id = self.cast.lookup(instance.name).unwrap_or(self.cast.hero);
        self.open(id, self.settings(&instance.properties), &[], depth) + "}"
    }

    /// A node without its closing brace. `own` are the values that it has in place of its entity's.
    fn open(
        &self,
        id: EntityId,
        mut own: Vec<Test<'a>>,
        foreign_children: &[Vec<String>],
        depth: usize,
    ) -> String {
        let (cast, entity) = (self.cast, &self.cast[id]);
        let defaults = self.needs.defaults.iter().filter(|(_, (_, owners))| owners.contains(id));
        let defaults = defaults.map(|(&key, &(value, _))| {
            (key, if key == NAME { Constant::Name(entity.name) } else { value })
        });
        let copied =
            if foreign_children.is_empty() { entity.foreign_attributes.as_slice() } else { &[] };
        for (key, value) in entity.attributes.iter().chain(copied).copied().chain(defaults) {
            if own.iter().all(|(known, _)| *known != key) {
                own.push((key, Some(value)));
            }
        }
        let mut out = format!(r#"{{"Name":{}"#, quoted(entity.name));
        attributes(&own, &mut out);
        if depth == limits::STORY_NESTING || self.room.get() == 0 {
            let message = "this holds itself, or is past the limit on what a story's nodes hold";
            if self.room.replace(0) > 0 || cast.report.failures() == 0 {
                cast.report.fail("limit", entity.name, message, "check its `holds`");
            }
            return out;
        }
        self.room.set(self.room.get() - 1);
        for layer in Layer::HELD {
            let held = entity
                .holds
                .iter()
                .filter(|it| cast.lookup(it.name).is_some_and(|id| cast[id].layer == layer));
            let held = held.flat_map(|it| {
                (0..it.count).take_while(|_| self.room.get() > 0).map(|_| self.sheaf(it, depth + 1))
            });
            list(
                layer.key(),
                foreign_children.get(layer as usize).into_iter().flatten().cloned().chain(held),
                &mut out,
            );
        }
        out
    }

    /// A node of a JSON world, with what the story adds to it.
    fn foreign_node(&self, node: &Node, ways: &[Vec<String>]) -> String {
        let (cast, report) = (self.cast, self.cast.report);
        let Some(id) = node.name.and_then(|name| cast.lookup(&name.text())) else {
            return "{}".to_owned();
        };
        let values = |table: &[(
            crate::format::Spanned<crate::format::Sym>,
            Option<crate::format::Value>,
        )]|
         -> Vec<Test<'a>> {
            table
                .iter()
                .map(|(key, value)| {
                    (report.keep(key.value.text()), value.map(|it| constant(it, report)))
                })
                .collect()
        };
        let children = node
            .children
            .each_ref()
            .map(|list| list.iter().map(|child| self.foreign_node(child, ways)).collect());
        let mut out = self.open(id, values(&node.attributes), &children, 0);
        out.extend(node.id.iter().map(|id| format!(r#","Id":{}"#, quoted(&id.value.text()))));
        let own = node
            .connections
            .iter()
            .map(|way| connection(&way.destination.value.text(), &values(&way.attributes)));
        list("Connections", own.chain(ways[id].iter().cloned()), &mut out);
        out + "}"
    }
}
