//! A production before and after. The after is worked out on the pattern, with no world.

use super::world::{attribute, attribute_lines, counted};
use super::{Card, Drawing, Flow, Outline, Panel, Tone};
use crate::format::story::{Assignment, Fate};
use crate::format::{Language, Layer, Sym};
use crate::rules::{Instruction, List, Nodes, Operand, Pattern, Rule, Segment, Slot, Target};
use crate::world::Sheaf;

pub fn rule(rule: &Rule, language: Language) -> Drawing {
    let mut sketch = Sketch::new(&rule.pattern);
    let before = sketch.panel("Before");
    rule.instructions.iter().for_each(|instruction| sketch.apply(&instruction.value));
    let mut notes = Vec::new();
    if let Some(parent) = &rule.source.parent {
        let level = rule.source.override_level;
        notes
            .push(format!("Child of “{}”, override {level}.", language.half(&parent.value.text())));
    }
    notes.extend(rule.is_template.then(|| "A template: it never applies.".to_owned()));
    notes.extend(rule.source.preconditions.iter().map(|condition| format!("Only if {condition}")));
    let mut legend = Tone::legend_of_layers();
    legend.push(Card::new("changed", Tone::White).outline(Outline::Bold));
    legend.push(Card::new("deleted", Tone::Grey).outline(Outline::Dashed));
    let title = language.half(&rule.title.text()).to_owned();
    Drawing { title, notes, legend, panels: vec![before, sketch.panel("After")] }
}

/// The pattern's nodes as the instructions so far have left them.
struct Sketch<'a> {
    pattern: &'a Pattern,
    holders: Vec<Option<Slot>>,
    /// Without the pattern's own children.
    cards: Vec<Card>,
    attributes: Vec<Vec<(Sym, String)>>,
    /// What happened to each node, in order.
    changes: Vec<Vec<String>>,
}

impl<'a> Sketch<'a> {
    fn new(pattern: &'a Pattern) -> Sketch<'a> {
        let mut sketch = Sketch {
            pattern,
            holders: pattern.nodes.iter().map(|node| node.parent).collect(),
            cards: Vec::new(),
            attributes: Vec::new(),
            changes: vec![Vec::new(); pattern.nodes.len()],
        };
        for node in &pattern.nodes {
            let mut card = Card::new(node.label.text(), Tone::of(node.layer));
            let name = node.test.name.filter(|&name| name != node.label);
            card.lines.extend(name.map(|name| format!("named {name}")));
            card.lines.extend(node.is_subject.then(|| "subject".to_owned()));
            sketch.cards.push(card);
            let shown = |&(key, value): &(Sym, Option<_>)| {
                (key, value.map_or_else(|| format!("{key}: any"), |value| attribute(key, value)))
            };
            sketch.attributes.push(node.test.attributes.iter().map(shown).collect());
        }
        sketch
    }

    fn panel(&self, caption: &str) -> Panel {
        let places = &self.pattern.locations;
        let cards = places.iter().map(|&slot| self.card(slot)).collect();
        let mut panel =
            Panel { caption: caption.to_owned(), flow: Flow::Right, cards, arrows: Vec::new() };
        let index = |slot: Slot| places.partition_point(|&place| place < slot);
        panel.connect_all(
            self.pattern.connections.iter().map(|&(from, to)| (index(from), index(to))),
        );
        panel
    }

    fn card(&self, slot: Slot) -> Card {
        let mut card = self.cards[slot].clone();
        card.lines
            .extend(attribute_lines(self.attributes[slot].iter().map(|(_, text)| text.clone())));
        card.lines.extend(self.changes[slot].iter().map(|change| format!("» {change}")));
        if !self.changes[slot].is_empty() && card.outline == Outline::Plain {
            card.outline = Outline::Bold;
        }
        card.inner.splice(..0, self.children(slot).map(|child| self.card(child)));
        card
    }

    fn children(&self, slot: Slot) -> impl Iterator<Item = Slot> + '_ {
        self.pattern.slots().filter(move |&child| self.holders[child] == Some(slot))
    }

    fn is_within(&self, slot: Slot, holder: Slot) -> bool {
        std::iter::successors(Some(slot), |&slot| self.holders[slot]).any(|slot| slot == holder)
    }

    /// The pattern's own nodes that a reference is sure to yield.
    fn surely_among(&self, nodes: &Nodes, limit: usize) -> Vec<Slot> {
        let mut found = vec![nodes.root];
        for segment in &nodes.segments {
            let is_next = |&slot: &Slot| match *segment {
                Segment::AnyDepth => found.iter().any(|&holder| self.is_within(slot, holder)),
                Segment::Children(layer, name) => {
                    self.holders[slot].is_some_and(|holder| found.contains(&holder))
                        && self.pattern[slot].layer == layer
                        && name.is_none_or(|name| self.pattern[slot].test.name == Some(name))
                }
            };
            found = self.pattern.slots().filter(is_next).collect();
        }
        // Under a limit, which ones are taken depends on the world.
        if limit == usize::MAX || (limit > 0 && nodes.segments.is_empty()) {
            found
        } else {
            Vec::new()
        }
    }

    /// Stands for the nodes of the world that a reference yields.
    fn reference_card(&self, nodes: &Nodes, limit: usize, deed: &str) -> Card {
        let mut heading = self.pattern[nodes.root].label.to_string();
        heading.extend(nodes.segments.iter().map(|segment| match segment {
            Segment::AnyDepth => "/**".to_owned(),
            Segment::Children(layer, name) => {
                format!("/{}/{}", layer.key(), name.map_or("*".into(), Sym::text))
            }
        }));
        let most = if limit == usize::MAX { String::new() } else { format!(", at most {limit}") };
        let tone = nodes.layer(self.pattern).map_or(Tone::White, Tone::of);
        Card::new(heading, tone).line(format!("» {deed}{most}")).outline(Outline::Bold)
    }

    fn apply(&mut self, instruction: &Instruction) {
        match *instruction {
            Instruction::Move { ref nodes, to, limit } => self.relocate(nodes, to, limit),
            Instruction::Copy { ref nodes, to, limit, count } => {
                let copies = counted(self.reference_card(nodes, limit, "copied"), count);
                self.cards[to.owner].inner.push(copies);
            }
            Instruction::Create { to, ref sheaf, count } => {
                let created = sheaf_card(sheaf, to.layer).line("» created").outline(Outline::Bold);
                self.cards[to.owner].inner.push(counted(created, count));
            }
            Instruction::Delete { ref nodes, limit, children } => {
                self.delete(nodes, limit, children)
            }
            Instruction::Assign { how, target, ref operand } => {
                let operand = match operand {
                    Operand::Value(value) => value.to_json().to_string(),
                    Operand::Expression(expression) => expression.source.value.clone(),
                };
                let sign = match how {
                    Assignment::Set => "=",
                    Assignment::Add => "+=",
                    Assignment::Mul => "*=",
                };
                self.change(target, format!("{} {sign} {operand}", target.key));
            }
            Instruction::Unset { target } => self.change(target, format!("{} unset", target.key)),
            Instruction::Winning { winner: Some(slot) } => {
                self.changes[slot].push("wins".to_owned())
            }
            Instruction::Winning { winner: None } => {
                self.changes[0].push("the first character here wins".to_owned())
            }
        }
    }

    fn change(&mut self, target: Target, text: String) {
        self.attributes[target.node].retain(|(key, _)| *key != target.key);
        self.changes[target.node].push(text);
    }

    fn relocate(&mut self, nodes: &Nodes, to: List, limit: usize) {
        for slot in self.surely_among(nodes, limit) {
            let is_possible =
                self.pattern[slot].layer == to.layer && !self.is_within(to.owner, slot);
            if is_possible {
                self.holders[slot] = Some(to.owner);
            }
            self.changes[slot]
                .push(if is_possible { "moved" } else { "cannot be moved there" }.to_owned());
        }
        if !nodes.segments.is_empty() {
            let moved = self.reference_card(nodes, limit, "moved");
            self.cards[to.owner].inner.push(moved);
        }
    }

    fn delete(&mut self, nodes: &Nodes, limit: usize, fates: [Fate; 3]) {
        let layers = |fate: Fate| {
            let layers =
                Layer::HELD.into_iter().filter(move |&layer| fates[layer as usize] == fate);
            Some(layers.map(Layer::key).collect::<Vec<_>>().join(", "))
                .filter(|list| !list.is_empty())
        };
        let mut deed = "deleted".to_owned();
        deed.extend(layers(Fate::Prohibit).map(|list| format!(" unless it has {list}")));
        deed.extend(layers(Fate::Move).map(|list| format!("; leaves its {list}")));
        for slot in self.surely_among(nodes, limit) {
            for child in self.children(slot).collect::<Vec<_>>() {
                if fates[self.pattern[child].layer as usize] == Fate::Move
                    && self.holders[slot].is_some()
                {
                    self.holders[child] = self.holders[slot];
                    self.changes[child].push("moved".to_owned());
                }
            }
            self.changes[slot].push(deed.clone());
            for gone in self.pattern.slots() {
                if self.is_within(gone, slot) {
                    (self.cards[gone].tone, self.cards[gone].outline) =
                        (Tone::Grey, Outline::Dashed);
                }
            }
        }
        if !nodes.segments.is_empty() {
            let deleted = Card { tone: Tone::Grey, ..self.reference_card(nodes, limit, &deed) };
            self.cards[nodes.root].inner.push(deleted.outline(Outline::Dashed));
        }
    }
}

fn sheaf_card(sheaf: &Sheaf, layer: Layer) -> Card {
    let children = Layer::HELD.into_iter().zip(&sheaf.children);
    Card {
        lines: attribute_lines(sheaf.attributes.iter().map(|&(key, value)| attribute(key, value))),
        inner: children
            .flat_map(|(layer, list)| list.iter().map(move |child| sheaf_card(child, layer)))
            .collect(),
        ..Card::new(sheaf.name.text(), Tone::of(layer))
    }
}
