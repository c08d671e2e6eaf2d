//! Names that nothing supplies, and names that live in two layers.

use crate::format::{Layer, Problems, Span, Sym};
use crate::game::{Guard, Mention, Parts, warn_of_unsupplied};
use crate::rules::{Condition, Instruction, Nodes, Rule, Segment};
use rustc_hash::{FxHashMap, FxHashSet};

struct Mentions<'a> {
    supplied: Vec<Mention<'a>>,
    wanted: Vec<Mention<'a>>,
}

pub(super) fn check(parts: &Parts, problems: &mut Problems) {
    let mut mentions = Mentions { supplied: parts.supplied_names(), wanted: Vec::new() };
    parts.rules.iter().filter(|rule| !rule.is_template).for_each(|rule| mentions.add_rule(rule));
    mentions.wanted.extend(parts.names_in_diagrams());
    for mission in &parts.manifest.missions {
        mentions.wanted.extend(
            std::iter::once(&mission.done).chain(&mission.failed).flat_map(Guard::mentions),
        );
    }
    mentions.check_layers(problems);

    if parts.world.is_some() {
        let meant = parts.rules.iter().filter(|rule| rule.is_damaged()).flat_map(created_in_source);
        let supplied = mentions.supplied.iter().map(|mention| mention.name).chain(meant);
        warn_of_unsupplied(&mentions.wanted, supplied, problems);
    }
}

impl<'a> Mentions<'a> {
    fn add_rule(&mut self, rule: &'a Rule) {
        let mention =
            |name, layer, span| Mention { name, layer: Some(layer), span, rule: Some(rule.title) };
        let in_reference = |nodes: &'a Nodes, span| {
            nodes.segments.iter().filter_map(move |segment| match *segment {
                Segment::Children(layer, Some(name)) => Some(mention(name, layer, span)),
                _ => None,
            })
        };
        let named = rule.pattern.nodes.iter();
        self.wanted.extend(
            named.filter_map(|node| Some(mention(node.test.name?, node.layer, &node.span))),
        );
        for condition in &rule.conditions {
            if let Condition::Count { nodes, .. } = condition {
                self.wanted.extend(in_reference(&nodes.value, &nodes.span));
            }
        }
        for instruction in &rule.instructions {
            match &instruction.value {
                Instruction::Move { nodes, .. }
                | Instruction::Copy { nodes, .. }
                | Instruction::Delete { nodes, .. } => {
                    self.wanted.extend(in_reference(nodes, &instruction.span));
                }
                _ => {}
            }
        }
    }

    fn check_layers(&self, problems: &mut Problems) {
        let mut first: FxHashMap<Sym, (Layer, &Span)> = FxHashMap::default();
        let mut reported = FxHashSet::default();
        for mention in self.supplied.iter().chain(&self.wanted).filter(|mention| mention.name != "")
        {
            let Mention { name, layer: Some(layer), span, .. } = *mention else { continue };
            let (usual, there) = *first.entry(name).or_insert((layer, span));
            if usual != layer && reported.insert((name, layer as u8)) {
                let message = format!(
                    "`{name}` is among the `{}` here, but among the `{}` at {}:{}",
                    layer.key(),
                    usual.key(),
                    there.file.name,
                    there.line()
                );
                let help =
                    "a pattern matches within one layer only; move one of them, or rename it";
                mention.warn("name-in-two-layers", message, help.to_owned(), problems);
            }
        }
    }
}

/// A `create` with a bad `In` is not compiled, but still shows what it was meant to supply.
fn created_in_source(rule: &Rule) -> Vec<Sym> {
    let sheaves =
        rule.source.instructions.iter().filter_map(|instruction| match &instruction.value {
            crate::format::story::Instruction::Create { sheaf, .. } => Some(sheaf),
            _ => None,
        });
    let (mut pending, mut names) = (sheaves.collect::<Vec<_>>(), Vec::new());
    while let Some(node) = pending.pop() {
        names.extend(node.name);
        pending.extend(node.children.iter().flatten());
    }
    names
}
