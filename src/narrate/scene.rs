//! The place, and the hero, as the hero sees them.

use super::alike::{Group, are_surely_distinct, groups};
use super::grammar::{capitalised, figure, listed_in};
use super::lexicon::Name;
use super::lines::{one_line, one_paragraph, paragraphs};
use super::messages::say;
use super::nouns::{AttributeText, Bearer, NodeText};
use super::view::Nodes;
use super::wording::Wording;
use super::{Bar, Hero, Scene, Subject};
use crate::format::{Layer, Value};
use crate::world::NodeId;
use smol_str::SmolStr;

impl<'a> Wording<'a> {
    pub fn scene(&self) -> Scene {
        let place = self.place();
        let exit = |&exit: &NodeId| {
            let name = self.name(exit);
            Subject {
                nodes: Nodes::from_slice(&[exit]),
                name: name.definite().clone(),
                brief: SmolStr::default(),
                description: name.exit_description(self.book.language).clone(),
            }
        };
        let ways = self.world().neighbours(place);
        let mut exits = Vec::with_capacity(ways.len());
        exits.extend(ways.iter().filter(|&&exit| !self.is_hidden(exit)).map(exit));
        Scene {
            place,
            title: self.name(place).heading().clone(),
            description: self.place_description(place),
            people: self.subjects(place, Layer::Characters),
            things: self.subjects(place, Layer::Items),
            exits,
        }
    }

    fn place_description(&self, place: NodeId) -> SmolStr {
        let (own, traits) =
            (self.text_of(place).and_then(|text| text.description.as_ref()), self.traits(place));
        if own.is_none() && traits.is_empty() {
            return SmolStr::default();
        }
        let mut description = paragraphs(&self.about(place).say_any(own));
        if !traits.is_empty() {
            let last = description.pop().map_or_else(String::new, |last| last + " ");
            description.push(format!("{last}{}.", capitalised(&traits.join(", "))));
        }
        description.join("\n\n").into()
    }

    pub fn hero(&self) -> Hero {
        let (hero, mut bars, mut traits) = (self.hero_id(), Vec::new(), Vec::new());
        for (text, value) in self.shown_attributes(hero) {
            match (&text.label, value.as_number(), text.max) {
                (Some(label), Some(value), Some(max)) => bars.push(Bar {
                    label: one_line(label).into(),
                    value,
                    max,
                    figure: figure(value),
                }),
                _ => traits.extend(self.attribute_words(hero, text).map(String::from)),
            }
        }
        let stock = SmolStr::new_static(say!(self.book.language, "story-yourself"));
        Hero {
            subject: Subject {
                nodes: Nodes::from_slice(&[hero]),
                name: SmolStr::new_static(say!(self.book.language, "story-you")),
                brief: SmolStr::default(),
                description: self.own_description(hero).unwrap_or(stock),
            },
            bars,
            traits,
            belongings: self.subjects(hero, Layer::Items),
            companions: self.subjects(hero, Layer::Characters),
        }
    }

    pub fn is_hidden(&self, node: NodeId) -> bool {
        self.text_of(node).is_some_and(|text| text.is_hidden)
    }

    /// The children of one layer that show.
    pub fn visible(&self, holder: NodeId, layer: Layer) -> impl Iterator<Item = NodeId> {
        let is_someone_elses = move || {
            self.world()
                .lineage(holder)
                .any(|node| node != self.hero_id() && self.world()[node].layer == Layer::Characters)
        };
        let shows =
            move |text: &NodeText| !(text.is_hidden || text.is_concealed && is_someone_elses());
        let children =
            if self.is_closed(holder) { &[] } else { self.world()[holder].children(layer) };
        children
            .iter()
            .copied()
            .filter(move |&node| node != self.hero_id() && self.text_of(node).is_none_or(shows))
    }

    /// "two swords", "an owl"
    pub fn counted(&self, nodes: impl Iterator<Item = NodeId>) -> Vec<String> {
        let names: Vec<_> = nodes.map(|node| self.name(node)).collect();
        let groups = groups(names.len(), |index| &names[index].noun.bare);
        groups.iter().map(|group| names[group[0]].counted(group.len())).collect()
    }

    fn subjects(&self, holder: NodeId, layer: Layer) -> Vec<Subject> {
        let count = self.world()[holder].children(layer).len();
        if count == 0 {
            return Vec::new();
        }
        let mut named = Vec::with_capacity(count);
        named.extend(self.visible(holder, layer).map(|node| (node, self.name(node))));
        if are_surely_distinct(named.iter().map(|(_, name)| name.noun.bare.as_str())) {
            return named
                .iter()
                .map(|(node, name)| self.subject(Nodes::from_slice(&[*node]), name))
                .collect();
        }
        let look = |index: usize| (&named[index].1.noun.bare, self.traits(named[index].0));
        let subject = |group: &Group| {
            self.subject(group.iter().map(|&index| named[index].0).collect(), &named[group[0]].1)
        };
        groups(named.len(), look).iter().map(subject).collect()
    }

    /// Of nodes that look alike.
    fn subject(&self, nodes: Nodes, each: &Name) -> Subject {
        let (first, count) = (nodes[0], nodes.len());
        let name = if count == 1 { each.indefinite().clone() } else { each.counted(count).into() };
        let mut description = self.own_description(first).unwrap_or_else(|| match count {
            1 => each.stock_description().clone(),
            _ => format!("{}.", capitalised(&name)).into(),
        });
        let openings = match self.world()[first].layer {
            Layer::Characters => [
                (Layer::Items, say!(self.book.language, "story-carrying")),
                (Layer::Characters, say!(self.book.language, "story-followed")),
            ],
            _ => [
                (Layer::Items, say!(self.book.language, "story-holds")),
                (Layer::Characters, say!(self.book.language, "story-inside")),
            ],
        };
        for (layer, opening) in openings {
            if nodes.iter().any(|&node| !self.world()[node].children(layer).is_empty()) {
                let held = listed_in(
                    self.book.language,
                    &self.counted(nodes.iter().flat_map(|&node| self.visible(node, layer))),
                );
                if !held.is_empty() {
                    description = format!("{description} {opening} {held}.").into();
                }
            }
        }
        Subject { brief: self.brief(first), description, name, nodes }
    }

    /// What follows a node's name.
    pub fn brief(&self, node: NodeId) -> SmolStr {
        let (own, mut parts) =
            (self.text_of(node).and_then(|text| text.brief.as_ref()), self.traits(node));
        if let Some(own) = own.map(|own| one_line(&self.about(node).say(own)))
            && !own.is_empty()
        {
            parts.insert(0, own);
        }
        if parts.len() > 1 { parts.join(", ").into() } else { parts.pop().unwrap_or_default() }
    }

    fn own_description(&self, node: NodeId) -> Option<SmolStr> {
        let said = self.about(node).say(self.text_of(node)?.description.as_ref()?);
        Some(one_paragraph(&said)).filter(|said| !said.is_empty())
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
        let (world, story) =
            (self.world(), self.scope.game.story.filter(|_| bearer == Bearer::Hero));
        let is_bare = world[node].attributes().is_empty() && story.is_none();
        let texts = if is_bare { &[] } else { self.book.attributes.as_slice() };
        texts.iter().filter_map(move |text| {
            let (node, bearer) = match story {
                Some(story) if text.on.contains(&Bearer::Story) => (story, Bearer::Story),
                _ => (node, bearer),
            };
            let value =
                world[node].attribute(text.key.value).filter(|&it| it != Value::Bool(false))?;
            (text.on.is_empty() || text.on.contains(&bearer)).then_some((&**text, value))
        })
    }

    pub fn attribute_words(&self, node: NodeId, attribute: &AttributeText) -> Option<SmolStr> {
        let words = match (&attribute.text, &attribute.label) {
            (Some(text), _) => self.about(node).say(text),
            (None, label) => {
                format!("{} {}", label.as_ref()?, self.value(node, attribute.key.value))
            }
        };
        Some(one_line(&words)).filter(|words| !words.is_empty())
    }

    fn traits(&self, node: NodeId) -> Vec<SmolStr> {
        self.shown_attributes(node)
            .filter_map(|(text, _)| self.attribute_words(node, text))
            .collect()
    }
}
