//! A world: its places with all they hold, and the connections.

use super::{Card, Drawing, Outline, Panel, Tone};
use crate::format::{Layer, Sym, Value};
use crate::world::{NodeId, World};
use rustc_hash::FxHashMap;

/// The `hero`, if there is one, is outlined.
pub fn world(world: &World, hero: Option<NodeId>) -> Drawing {
    let cards = world.locations().iter().map(|&place| card(world, place, hero)).collect();
    let mut panel = Panel { cards, ..Panel::default() };
    panel.connect_all(
        world.locations().iter().flat_map(|&from| {
            world.neighbours(from).iter().map(move |to| (from.index(), to.index()))
        }),
    );
    let mut legend = Tone::legend_of_layers();
    legend.extend(hero.map(|_| Card::new("hero", Tone::Blue).outline(Outline::Bold)));
    let title = Some(world.title().text()).filter(|title| !title.trim().is_empty());
    Drawing {
        title: title.as_deref().unwrap_or("World").to_owned(),
        legend,
        panels: vec![panel],
        ..Drawing::default()
    }
}

fn card(world: &World, id: NodeId, hero: Option<NodeId>) -> Card {
    let node = &world[id];
    let mut card = Card::new(node.name.text(), Tone::of(node.layer));
    card.lines =
        attribute_lines(node.attributes().iter().map(|&(key, value)| attribute(key, value)));
    if node.layer == Layer::Locations && world.locations_named(node.name).len() > 1 {
        card.lines.splice(..0, world.source_id(id).map(|id| format!("Id {id}")));
    }
    if hero == Some(id) {
        card.outline = Outline::Bold;
    }
    // Twins are drawn once, with their number.
    let mut distinct: Vec<(NodeId, usize)> = Vec::new();
    let mut positions = FxHashMap::default();
    for child in node.all_children() {
        let likeness = (world.shape(child), world[child].layer as u8, hero == Some(child));
        let position = *positions.entry(likeness).or_insert_with(|| {
            distinct.push((child, 0));
            distinct.len() - 1
        });
        distinct[position].1 += 1;
    }
    let twins = |(child, count): (NodeId, usize)| counted(self::card(world, child, hero), count);
    card.inner = distinct.into_iter().map(twins).collect();
    card
}

pub(super) fn counted(card: Card, count: usize) -> Card {
    if count == 1 { card } else { Card { heading: format!("{} × {count}", card.heading), ..card } }
}

pub(super) fn attribute(key: Sym, value: Value) -> String {
    if value == Value::TRUE { key.to_string() } else { format!("{key}: {}", value.to_json()) }
}

/// Short attributes share a line, and none is split between two.
pub(super) fn attribute_lines(attributes: impl Iterator<Item = String>) -> Vec<String> {
    const COLUMNS: usize = 28;
    let mut lines: Vec<String> = Vec::new();
    for attribute in attributes {
        match lines.last_mut().filter(|line| line.len() + attribute.len() < COLUMNS) {
            Some(line) => line.extend([", ", &attribute]),
            None => lines.push(attribute),
        }
    }
    lines
}
