//! The places that the hero knows, and the ways between them.

use super::memory::{KnownWay, Memory};
use super::session::Session;
use crate::format::Language;
use crate::game::MissionStatus;
use crate::narrate::{View, best_fits, capitalised, listed_in, normal, say};
use crate::world::NodeId;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// What a way that was shut counts for, in steps: it may have opened, but any other is tried first.
const SHUT_WAY: usize = 1_000;

pub struct Map {
    /// In the order in which they were first seen.
    pub places: Vec<Place>,
    /// An index into `places`.
    pub here: usize,
    pub language: Language,
}

pub struct Place {
    pub node: NodeId,
    /// "the inn"
    pub name: String,
    /// If not, only the way in has been seen.
    pub is_visited: bool,
    /// A lead of the journal names it, or someone or something last seen there.
    pub is_lead: bool,
    /// Indices into the map's places.
    pub ways: Vec<usize>,
    /// The steps from here, if any known way leads there.
    pub distance: Option<usize>,
}

impl Map {
    /// The places whose names best fit what was typed.
    pub fn find(&self, typed: &str) -> Vec<&Place> {
        let fits = best_fits(typed, self.places.iter().map(|place| place.name.as_str()));
        fits.into_iter().map(|index| &self.places[index]).collect()
    }

    /// A sentence for each place, the nearest first.
    pub fn lines(&self) -> Vec<String> {
        let mut order: Vec<usize> = (0..self.places.len()).collect();
        order.sort_by_key(|&index| self.places[index].distance.unwrap_or(usize::MAX));
        order.into_iter().map(|index| self.line(index)).collect()
    }

    pub fn line(&self, index: usize) -> String {
        let place = &self.places[index];
        let distance = match place.distance {
            Some(0) => say!(self.language, "play-here").to_owned(),
            Some(count) => say!(self.language, "play-steps", count),
            None => say!(self.language, "play-unreachable").to_owned(),
        };
        let lead = if place.is_lead {
            format!("; {}", say!(self.language, "play-lead"))
        } else {
            String::new()
        };
        let ways = Vec::from_iter(place.ways.iter().map(|&to| self.places[to].name.clone()));
        let ways = match (place.is_visited, ways.is_empty()) {
            (false, _) => say!(self.language, "play-unvisited").to_owned(),
            (true, true) => say!(self.language, "play-dead-end").to_owned(),
            (true, false) => {
                say!(self.language, "play-leads-to", places = listed_in(self.language, &ways))
            }
        };
        format!("{} ({distance}{lead}): {ways}.", capitalised(&place.name))
    }
}

impl Memory {
    /// By place: the way by which the best route from here arrives, with the place that it leaves.
    pub fn routes(&self) -> Vec<Option<(usize, KnownWay)>> {
        let mut arrivals = vec![None; self.places.len()];
        let mut costs = vec![usize::MAX; self.places.len()];
        let mut queue = BinaryHeap::from([Reverse((0, self.here))]);
        costs[self.here] = 0;
        while let Some(Reverse((cost, from))) = queue.pop() {
            // The hero can see that a way from here is shut.
            for way in self.places[from].ways.iter().filter(|it| it.is_open || from != self.here) {
                let cost = cost + if way.is_open { 1 } else { SHUT_WAY };
                if cost < costs[way.to] {
                    (costs[way.to], arrivals[way.to]) = (cost, Some((from, *way)));
                    queue.push(Reverse((cost, way.to)));
                }
            }
        }
        arrivals
    }
}

/// The steps to a place, the last first. Empty if no known way leads there.
pub fn way_back(routes: &[Option<(usize, KnownWay)>], to: usize) -> impl Iterator<Item = KnownWay> {
    std::iter::successors(routes[to], |&(from, _)| routes[from]).map(|(_, way)| way)
}

/// The journal's leads as words, with a space on each side of each.
fn leads(view: &View) -> String {
    let open = view.journal.sections.iter().filter(|it| it.status == Some(MissionStatus::Open));
    let leads = open.map(|section| &section.lead).chain([&view.journal.lead]);
    leads.map(|lead| spaced(lead)).collect()
}

fn spaced(text: &str) -> String {
    let text = normal(text).replace(|c: char| !c.is_alphanumeric(), " ");
    format!(" {} ", Vec::from_iter(text.split_whitespace()).join(" "))
}

/// Whether a text from [`leads`] names someone or something, with whatever article.
fn names(leads: &str, name: &str) -> bool {
    let name = spaced(name);
    let bare = [" the", " a", " an", " some"]
        .iter()
        .find_map(|it| name.strip_prefix(it).filter(|it| it.starts_with(' ')));
    Some(bare.unwrap_or(&name)).is_some_and(|name| !name.trim().is_empty() && leads.contains(name))
}

impl View {
    /// Whether a lead or an entry of an open mission speaks of a thing, if only by the last word of its name.
    pub(crate) fn is_wanted(&self, name: &str) -> bool {
        let name = name.rsplit(' ').next().unwrap_or(name);
        let open = self.journal.sections.iter().filter(|it| it.status == Some(MissionStatus::Open));
        let entries = open.flat_map(|section| &section.entries);
        names(&leads(self), name) || entries.into_iter().any(|it| names(&spaced(&it.text), name))
    }
}

impl Session {
    pub(crate) fn map(&self) -> Map {
        let (memory, leads) = (self.memory(), leads(self.view()));
        let routes = memory.routes();
        let place = |(index, place): (usize, &super::memory::KnownPlace)| Place {
            node: place.node,
            name: place.name.to_string(),
            is_visited: place.is_visited,
            is_lead: names(&leads, &place.name),
            ways: place.ways.iter().map(|way| way.to).collect(),
            distance: Some(way_back(&routes, index).count())
                .filter(|&steps| steps > 0 || index == memory.here),
        };
        let mut places: Vec<Place> = memory.places.iter().enumerate().map(place).collect();
        for (name, seen) in memory.sightings.values() {
            if let Some(index) = seen.filter(|_| names(&leads, name)) {
                places[index].is_lead = true;
            }
        }
        Map { places, here: memory.here, language: self.language() }
    }
}
