//! Declarations to entities.

use super::kinds::Kinds;
use super::table::{Cast, Entity, EntityId, STORY, Set, Type, layer_word};
use crate::format::{DEFAULT_HERO, IS_DEAD, IS_WINNER, Layer, limits};
use crate::script::foreign::Foreign;
use crate::script::syntax::{Constant, Declaration, ENDING, HERE, Instance, Property, Story, WHO};

/// What `about` calls the lines that stand in for anyone's own.
pub const ANYTHING: &str = "anything";

pub fn declare<'a>(
    story: &'a Story<'a>,
    foreign: &'a Foreign<'a>,
    kinds: &Kinds<'a>,
    cast: &mut Cast<'a>,
) {
    declare_attributes(story, foreign, cast);
    for node in &foreign.nodes {
        let id = cast.lookup(node.name).unwrap_or_else(|| cast.add(node.name, node.layer));
        let entity = &mut cast.entities[id];
        entity.is_foreign = true;
        entity.count += usize::from(!node.is_created);
        entity.is_created |= node.is_created;
        let is_new = |(key, _): &&(&str, _)| entity.attribute(key).is_none();
        let new: Vec<_> = node.attributes.iter().filter(is_new).copied().collect();
        entity.foreign_attributes.extend(new);
    }
    let mut declared: Vec<(EntityId, &Declaration<'_>)> =
        story.nodes.iter().filter_map(|node| Some((cast.declare(node)?, node))).collect();
    cast.choose_hero(story, foreign);
    let additions = story.additions.iter().filter(|node| node.name != ANYTHING);
    declared.extend(additions.filter_map(|node| Some((cast.find(node.name, None)?, node))));

    let mut entities = std::mem::take(&mut cast.entities);
    for entity in &mut entities {
        kinds.enrol(entity, layer_word(entity.layer), cast);
    }
    kinds.enrol(&mut entities[cast.hero], "hero", cast);
    for &(id, node) in declared.iter().take_while(|_| !cast.report.is_full()) {
        describe(&mut entities[id], node, kinds, cast);
    }
    cast.entities = entities;
    let of_nodes = story.nodes.iter().chain(&story.additions).flat_map(|node| &node.lines);
    cast.lines = of_nodes
        .chain(story.kinds.iter().flat_map(|kind| &kind.lines))
        .map(|(key, _)| *key)
        .collect();
    cast.gather_kinds();
    declared.iter().for_each(|&(id, node)| cast.place(id, node));
    cast.count_instances(foreign);
    cast.declare_variables(story);
}

fn declare_attributes<'a>(story: &'a Story<'a>, foreign: &Foreign<'a>, cast: &mut Cast<'a>) {
    for key in [IS_DEAD, IS_WINNER] {
        cast.add_attribute(key, Type::Truth);
    }
    cast.add_attribute(ENDING, Type::Text);
    let of_kinds = story.kinds.iter().rev().flat_map(|kind| &kind.properties);
    let of_nodes = story.nodes.iter().chain(&story.additions).flat_map(|node| &node.properties);
    for property in of_kinds.chain(of_nodes) {
        if let Property::Value(key, value) = *property {
            cast.declare_attribute(key, value);
        }
    }
    for &(key, value) in foreign.nodes.iter().flat_map(|node| &node.attributes) {
        cast.add_attribute(key, Type::of(value));
    }
}

fn describe<'a>(
    entity: &mut Entity<'a>,
    node: &'a Declaration<'a>,
    kinds: &Kinds<'a>,
    cast: &Cast<'a>,
) {
    let report = cast.report;
    // Kinds first, so that a node's own values win wherever they stand in its line.
    let is_kind = |property: &&Property<'_>| matches!(property, Property::Adjective(word, _) if cast.kinds.contains_key(word));
    let (sorts, values): (Vec<_>, Vec<_>) = node.properties.iter().partition(is_kind);
    sorts.into_iter().chain(values).for_each(|&property| kinds.apply(entity, property, cast));
    if !node.description.is_empty() {
        if node.layer == Some(Layer::Narration) && std::mem::replace(&mut entity.has_entry, true) {
            let help = format!("give it once, and write a bare `learn {}` elsewhere", node.name);
            report.fail(
                "duplicate-id",
                node.name,
                format!("`{}` has two journal entries", node.name),
                help,
            );
        }
        entity.description = &node.description;
        entity.mission = node.mission.or(entity.mission);
    }
    entity.noun = node.noun.or(entity.noun);
    node.lines.iter().for_each(|(key, text)| entity.set_line(key, text));
    entity.holds.extend(node.holds.iter().cloned());
    entity.ways.extend(&node.ways);
    if let Some(way) = node.ways.first().filter(|_| entity.layer != Layer::Locations) {
        report.fail(
            "wrong-kind",
            way.to.name,
            "only a place has ways",
            "move this line under a `place`",
        );
    }
}

impl<'a> Cast<'a> {
    fn add(&mut self, name: &'a str, layer: Layer) -> EntityId {
        self.by_name.insert(name, self.entities.len());
        self.entities.push(Entity {
            name,
            layer,
            kinds: Vec::new(),
            attributes: Vec::new(),
            foreign_attributes: Vec::new(),
            is_foreign: false,
            grammar: Vec::new(),
            noun: None,
            description: &[],
            lines: Vec::new(),
            mission: None,
            has_entry: false,
            holds: Vec::new(),
            ways: Vec::new(),
            count: 0,
            is_created: false,
            holders: Set::new(),
        });
        self.entities.len() - 1
    }

    fn declare(&mut self, node: &Declaration<'a>) -> Option<EntityId> {
        let (name, layer) = (node.name, node.layer?);
        match self.lookup(name) {
            // Every `learn` declares its fact.
            Some(id) if layer == Layer::Narration && self[id].layer == layer => Some(id),
            Some(id) => {
                let there = match self[id].is_foreign {
                    true => "in a JSON file".to_owned(),
                    false => format!("at {}", self.report.position(self[id].name)),
                };
                let help = format!("rename one, or add to the one {there} with `about {name}`");
                self.report.error("duplicate-id", name, format!("`{name}` is declared twice"), help)
            }
            None if [STORY, WHO, HERE, "True", "False"].contains(&name) => self.report.error(
                "duplicate-id",
                name,
                format!("`{name}` is a word of the language"),
                "choose another name",
            ),
            None if self.entities.len() >= limits::STORY_NAMES => {
                let message =
                    format!("the story has more than the limit of {} names", limits::STORY_NAMES);
                self.report.error("limit", "", message, "make it smaller")
            }
            None => Some(self.add(name, layer)),
        }
    }

    /// With no `hero` line, the hero is that of `game.toml`, or a nameless one in the first place.
    fn choose_hero(&mut self, story: &'a Story<'a>, foreign: &Foreign<'a>) {
        let mut heroes = story.nodes.iter().filter(|node| node.is_hero);
        let name = heroes.next().map(|hero| hero.name).or(foreign.hero).unwrap_or(DEFAULT_HERO);
        if let Some(second) = heroes.next() {
            self.report.fail(
                "duplicate-id",
                second.name,
                "there are two heroes",
                "make one a `person`",
            );
        }
        self.hero = self.lookup(name).unwrap_or_else(|| self.add(name, Layer::Characters));
    }

    fn gather_kinds(&mut self) {
        let count = self.entities.len();
        self.kinds.values_mut().for_each(|(_, members)| members.grow(count));
        self.agents.grow(count);
        for (id, entity) in self.entities.iter_mut().enumerate() {
            entity.holders.grow(count);
            for kind in &entity.kinds {
                self.kinds.entry(kind).and_modify(|(_, members)| members.insert(id));
            }
        }
    }

    fn place(&mut self, id: EntityId, node: &Declaration<'a>) {
        if let Some(holder) = node.holder.and_then(|holder| self.find(holder, None)) {
            let instance = Instance { count: 1, name: self[id].name, properties: Vec::new() };
            self.entities[holder].holds.push(instance);
        }
    }

    /// Drops what cannot be held as written, and counts the rest.
    fn count_instances(&mut self, foreign: &Foreign<'a>) {
        for id in 0..self.entities.len() {
            let mut holds = std::mem::take(&mut self.entities[id].holds);
            holds.retain(|instance| self.check_instance(instance, self[id].layer).is_some());
            self.entities[id].holds = holds;
        }
        let is_held =
            |entity: &Entity<'_>| entity.holds.iter().any(|held| held.name == self[self.hero].name);
        let places = self.layer(Layer::Locations);
        if self[self.hero].count == 0 && !self.entities.iter().any(is_held) {
            let hero = Instance { count: 1, name: self[self.hero].name, properties: Vec::new() };
            match places.minimum() {
                Some(first) => self.entities[first].holds.insert(0, hero),
                None => self.report.fail(
                    "structure",
                    "",
                    "the story has no place",
                    "add one, like `place Hall`",
                ),
            }
        }
        let mut room = limits::STORY_NODES;
        let foreign_holders =
            self.filter(&self.everything(), |entity| entity.is_foreign && entity.count > 0);
        for id in places.union(&foreign_holders).collect::<Vec<_>>() {
            self.entities[id].count = self[id].count.max(1);
            self.count_within(id, self[id].count, 0, &mut room);
        }
        for node in &foreign.nodes {
            if let Some((id, holder)) =
                self.lookup(node.name).zip(node.holder.and_then(|holder| self.lookup(holder)))
            {
                self.entities[id].holders.insert(holder);
            }
        }
    }

    /// Counts what `times` nodes of an entity hold.
    pub(super) fn count_within(
        &mut self,
        holder: EntityId,
        times: usize,
        depth: usize,
        room: &mut usize,
    ) {
        for index in 0..self[holder].holds.len() {
            let Instance { name, count, .. } = self[holder].holds[index];
            let (Some(id), count) = (self.lookup(name), count.saturating_mul(times)) else {
                continue;
            };
            if depth == limits::STORY_NESTING || count >= *room {
                let message = match depth == limits::STORY_NESTING {
                    true => format!(
                        "`{name}` holds itself, or lies deeper than the limit of {depth} levels"
                    ),
                    false => format!(
                        "the world has more than the limit of {} nodes",
                        limits::STORY_NODES
                    ),
                };
                if std::mem::take(room) > 0 {
                    self.report.fail("limit", name, message, "check its `in` and `holds`");
                }
                return;
            }
            *room -= count.max(1);
            self.entities[id].count += count;
            self.entities[id].holders.insert(holder);
            self.count_within(id, count, depth + 1, room);
        }
    }

    /// Whether a node of one layer can hold an instance, and the instance has the attributes that it sets.
    pub fn check_instance(&self, instance: &Instance<'a>, holder: Layer) -> Option<EntityId> {
        let id = self.find(instance.name, None)?;
        if self[id].layer == Layer::Locations || holder == Layer::Narration {
            let message =
                format!("a {} cannot be in a {}", layer_word(self[id].layer), layer_word(holder));
            return self.report.error(
                "wrong-kind",
                instance.name,
                message,
                "join places with `ways`; a fact holds nothing",
            );
        }
        for (key, value) in
            instance.properties.iter().filter_map(|&property| self.setting(property))
        {
            let Some(default) = self[id].attribute(key).filter(|_| !self.is_kind_flag(key)) else {
                let advice = format!("give it a default where `{}` is declared", instance.name);
                let help =
                    self.suggest(key, self[id].attributes.iter().map(|(key, _)| *key), &advice);
                return self.report.error(
                    "unknown-attribute",
                    key,
                    format!("`{}` has no attribute `{key}`", instance.name),
                    help,
                );
            };
            if Type::of(default) != Type::of(value) {
                let message = format!("`{key}` is {}", Type::of(default).words());
                return self.report.error(
                    "wrong-type",
                    key,
                    message,
                    "give it a value of that type",
                );
            }
        }
        Some(id)
    }

    fn declare_variables(&mut self, story: &'a Story<'a>) {
        for &(key, value) in &story.variables {
            let first = self.variables.get_key_value(key).map(|(first, _)| *first);
            if let Some(other) = first.or_else(|| self.lookup(key).map(|id| self[id].name)) {
                let help = format!("rename one; the other is at {}", self.report.position(other));
                self.report.fail("duplicate-id", key, format!("`{key}` is declared twice"), help);
            }
            self.variables.insert(key, (value, self.none()));
        }
        let of_nodes = self.entities.iter().flat_map(|entity| &entity.attributes);
        for &(_, value) in story.variables.iter().chain(of_nodes) {
            if let Constant::Name(name) = value
                && !name.is_empty()
            {
                self.find(name, None);
            }
        }
    }
}
