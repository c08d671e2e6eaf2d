//! What the JSON files of a mixed pack declare, so that a story can speak of it.

use super::report::Report;
use super::syntax::Constant;
use crate::format::story::{self, Entry, Instruction, Node};
use crate::format::{Bundle, Language, Layer, Problems, Value, limits};

#[derive(Default)]
pub struct Foreign<'a> {
    pub hero: Option<&'a str>,
    /// The locations of the world file.
    pub world: Vec<Node>,
    /// Every node of that world, and every node that a production creates.
    pub nodes: Vec<ForeignNode<'a>>,
    pub productions: Vec<ForeignProduction<'a>>,
    /// There are productions or diagrams, which may do anything.
    pub has_logic: bool,
}

pub struct ForeignNode<'a> {
    pub name: &'a str,
    pub layer: Layer,
    pub holder: Option<&'a str>,
    pub attributes: Vec<(&'a str, Constant<'a>)>,
    pub is_created: bool,
}

pub struct ForeignProduction<'a> {
    pub title: &'a str,
    pub entry: Entry,
    pub is_heros: bool,
}

pub fn constant<'a>(value: Value, report: &Report<'a>) -> Constant<'a> {
    match value {
        Value::Bool(truth) => Constant::Bool(truth),
        Value::Number(number) => Constant::Number(number),
        Value::Text(text) => Constant::Text(report.keep(text.text())),
    }
}

impl<'a> Foreign<'a> {
    /// The world file is replaced by a compiled one, so its faults are told here. Those of the rules are told on loading.
    pub fn read(bundle: &Bundle, report: &Report<'a>, problems: &mut Problems) -> Foreign<'a> {
        let layout = &bundle.layout;
        let mut foreign = Foreign { has_logic: !layout.npcs.is_empty(), ..Foreign::default() };
        foreign.hero = bundle.is_pack().then(|| report.keep(layout.hero.trim()));
        let world = bundle
            .files
            .get(&layout.world)
            .and_then(|file| story::parse(file, problems).into_iter().next());
        let world = world.map_or_else(Vec::new, |entry| entry.locations);
        world.iter().for_each(|place| foreign.add(place, Layer::Locations, None, false, report));
        foreign.world = world;
        for (keys, is_heros) in
            [(&layout.rules, true), (&layout.npc_rules, false), (&layout.automatic, false)]
        {
            let files = keys.iter().filter_map(|key| bundle.files.get(key));
            for entry in files.flat_map(|file| story::parse(file, &mut Problems::default())) {
                for instruction in &entry.instructions {
                    if let Instruction::Create { to, sheaf, .. } = &instruction.value
                        && let Some(layer) = to
                            .value
                            .text()
                            .rsplit('/')
                            .next()
                            .and_then(|key| Layer::held(key.trim()))
                    {
                        foreign.add(sheaf, layer, None, true, report);
                    }
                }
                foreign.has_logic = true;
                foreign.productions.push(ForeignProduction {
                    title: report.keep(entry.title.value.text()),
                    entry,
                    is_heros,
                });
            }
        }
        foreign
    }

    fn add(
        &mut self,
        node: &Node,
        layer: Layer,
        holder: Option<&'a str>,
        is_created: bool,
        report: &Report<'a>,
    ) {
        if self.nodes.len() == limits::STORY_NAMES {
            let message = format!(
                "a pack with stories has more than the limit of {} nodes in JSON",
                limits::STORY_NAMES
            );
            return report.fail("limit", "", message, "make it smaller");
        }
        let Some(name) = node.name.map(|name| report.keep(name.text())) else { return };
        let values = node.attributes.iter().filter_map(|(key, value)| {
            Some((report.keep(key.value.text()), constant((*value)?, report)))
        });
        self.nodes.push(ForeignNode {
            name,
            layer,
            holder,
            attributes: values.collect(),
            is_created,
        });
        for (layer, children) in Layer::HELD.into_iter().zip(&node.children) {
            children
                .iter()
                .for_each(|child| self.add(child, layer, Some(name), is_created, report));
        }
    }

    /// By its title, or that title's English half.
    pub fn production(&self, title: &str) -> Option<&ForeignProduction<'a>> {
        let find =
            |half: fn(&str) -> &str| self.productions.iter().find(|it| half(it.title) == title);
        find(str::trim).or_else(|| find(|title| Language::En.half(title)))
    }

    pub fn titles(&self) -> impl Iterator<Item = &'a str> {
        self.productions.iter().map(|production| Language::En.half(production.title))
    }
}
