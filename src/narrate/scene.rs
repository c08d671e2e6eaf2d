//! The place, and the hero, as the hero sees them.

use super::grammar::{capitalised, figure, listed};
use super::lines::{one_line, paragraphs};
use super::nouns::{AttributeText, Bearer};
use super::wording::Wording;
use super::{Bar, Hero, Scene, Subject};
use crate::format::{Layer, Value};
use crate::world::NodeId;
use std::collections::HashMap;

impl<'a> Wording<'a> {
    pub fn scene(&self) -> Scene {
        let place = self.place();
        let mut description = paragraphs(
            &self
                .about(place)
                .say_any(self.text_of(place).and_then(|text| text.description.as_ref())),
        );
        let traits = self.traits(place);
        if !traits.is_empty() {
            let last = description.pop().map_or_else(String::new, |last| last + " ");
            description.push(format!("{last}{}.", capitalised(&traits.join(", "))));
        }
        let exit = |&exit: &NodeId| {
            let name = self.noun(exit).definite();
            Subject {
                nodes: vec![exit],
                description: format!("The way to {name}."),
                name,
                brief: String::new(),
            }
        };
        Scene {
            place,
            title: capitalised(&self.noun(place).definite()),
            description: description.join("\n\n"),
            people: self.subjects(place, Layer::Characters),
            things: self.subjects(place, Layer::Items),
            exits: self
                .world()
                .neighbours(place)
                .iter()
                .filter(|&&exit| !self.is_hidden(exit))
                .map(exit)
                .collect(),
        }
    }

    pub fn hero(&self) -> Hero {
        let hero = self.hero_id();
        let bar = |(text, value): (&AttributeText, Value)| {
            let (value, max) = (value.as_number()?, text.max?);
            Some(Bar { label: one_line(text.label.as_ref()?), value, max, figure: figure(value) })
        };
        let description =
            self.own_description(hero).unwrap_or_else(|| "You, much as you remember.".to_owned());
        Hero {
            subject: Subject {
                nodes: vec![hero],
                name: "you".to_owned(),
                brief: String::new(),
                description,
            },
            bars: self.shown_attributes(hero).filter_map(bar).collect(),
            traits: self
                .shown_attributes(hero)
                .filter(|&shown| bar(shown).is_none())
                .filter_map(|(text, _)| self.attribute_words(hero, text))
                .collect(),
            belongings: self.subjects(hero, Layer::Items),
            companions: self.subjects(hero, Layer::Characters),
        }
    }

    pub fn is_hidden(&self, node: NodeId) -> bool {
        self.text_of(node).is_some_and(|text| text.is_hidden)
    }

    /// The children of one layer that show.
    pub fn visible(&self, holder: NodeId, layer: Layer) -> Vec<NodeId> {
        let is_someone_elses = || {
            self.world()
                .lineage(holder)
                .any(|node| node != self.hero_id() && self.world()[node].layer == Layer::Characters)
        };
        let is_concealed = |node: NodeId| {
            self.text_of(node).is_some_and(|text| text.is_concealed) && is_someone_elses()
        };
        let children =
            if self.is_closed(holder) { &[] } else { self.world()[holder].children(layer) };
        children
            .iter()
            .copied()
            .filter(|&node| node != self.hero_id() && !self.is_hidden(node) && !is_concealed(node))
            .collect()
    }

    /// Groups nodes by what `look` makes of them, in order of first appearance.
    fn alike<K: std::hash::Hash + Eq>(
        nodes: Vec<NodeId>,
        look: impl Fn(NodeId) -> K,
    ) -> Vec<Vec<NodeId>> {
        let (mut groups, mut positions) = (Vec::<Vec<NodeId>>::new(), HashMap::new());
        for node in nodes {
            let position = *positions.entry(look(node)).or_insert(groups.len());
            groups.resize_with(groups.len().max(position + 1), Vec::new);
            groups[position].push(node);
        }
        groups
    }

    /// "two swords", "an owl"
    pub fn counted(&self, nodes: Vec<NodeId>) -> Vec<String> {
        Self::alike(nodes, |node| self.noun(node).bare)
            .iter()
            .map(|group| self.noun(group[0]).counted(group.len()))
            .collect()
    }

    fn subjects(&self, holder: NodeId, layer: Layer) -> Vec<Subject> {
        let subject = |nodes: Vec<NodeId>| {
            let name = self.noun(nodes[0]).counted(nodes.len());
            Subject {
                brief: self.brief(&nodes),
                description: self.description(&nodes, &name),
                name,
                nodes,
            }
        };
        Self::alike(self.visible(holder, layer), |node| (self.noun(node).bare, self.traits(node)))
            .into_iter()
            .map(subject)
            .collect()
    }

    /// What follows the name of nodes that look alike.
    pub fn brief(&self, nodes: &[NodeId]) -> String {
        let own = one_line(
            &self
                .about(nodes[0])
                .say_any(self.text_of(nodes[0]).and_then(|text| text.brief.as_ref())),
        );
        let parts: Vec<String> = std::iter::once(own)
            .filter(|own| !own.is_empty())
            .chain(self.traits(nodes[0]))
            .collect();
        parts.join(", ")
    }

    fn own_description(&self, node: NodeId) -> Option<String> {
        let said =
            self.about(node).say_any(self.text_of(node).and_then(|text| text.description.as_ref()));
        Some(paragraphs(&said).join(" ")).filter(|said| !said.is_empty())
    }

    fn description(&self, nodes: &[NodeId], name: &str) -> String {
        let held = |layer: Layer| {
            listed(
                &self.counted(nodes.iter().flat_map(|&node| self.visible(node, layer)).collect()),
            )
        };
        let is_person = self.world()[nodes[0]].layer == Layer::Characters;
        let openings =
            if is_person { ["Carrying", "Followed by"] } else { ["It holds", "Inside you see"] };
        let contents = openings
            .into_iter()
            .zip([held(Layer::Items), held(Layer::Characters)])
            .filter(|(_, held)| !held.is_empty());
        let first =
            self.own_description(nodes[0]).unwrap_or_else(|| format!("{}.", capitalised(name)));
        contents
            .fold(first, |description, (opening, held)| format!("{description} {opening} {held}."))
    }

    pub fn shown_attributes(
        &self,
        node: NodeId,
    ) -> impl Iterator<Item = (&'a AttributeText, Value)> + use<'a> {
        let bearer = match self.world()[node].layer {
            _ if node == self.hero_id() => Bearer::Hero,
            Layer::Characters => Bearer::People,
            Layer::Locations => Bearer::Places,
            Layer::Items | Layer::Narration => Bearer::Things,
        };
        let (node, texts) = (&self.world()[node], self.book.attributes.iter());
        let for_bearer = texts.filter(move |text| text.on.is_empty() || text.on.contains(&bearer));
        for_bearer.filter_map(move |text| {
            Some((
                text,
                node.attribute(text.key.value).filter(|&value| value != Value::Bool(false))?,
            ))
        })
    }

    pub fn attribute_words(&self, node: NodeId, attribute: &AttributeText) -> Option<String> {
        let words = match (&attribute.text, &attribute.label) {
            (Some(text), _) => self.about(node).say(text),
            (None, label) => {
                format!("{} {}", label.as_ref()?, self.value(node, attribute.key.value))
            }
        };
        Some(one_line(&words)).filter(|words| !words.is_empty())
    }

    fn traits(&self, node: NodeId) -> Vec<String> {
        self.shown_attributes(node)
            .filter_map(|(text, _)| self.attribute_words(node, text))
            .collect()
    }
}
