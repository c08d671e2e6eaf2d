//! A game as the generator sees it: who and what may take part, and what they are like.

use super::NoQuest;
use super::atlas::Atlas;
use super::tables::{Prop, Tables, tables};
use super::traits::{Personality, Trait, Traits, attribute, number};
use crate::format::{Layer, Sym, Value};
use crate::game::{Game, Outcome, Runner, State};
use crate::narrate::{Narrator, Noun, Pronoun};
use crate::rules::{Instruction, PatternNode, Rule, Slot};
use crate::world::{Node, NodeId, World};
use std::collections::BTreeMap;
use std::sync::Arc;

/// The hero wins against anyone up to this many times as strong.
const ODDS: f64 = 2.0;

#[derive(Debug)]
pub struct Profile {
    pub noun: Noun,
    pub traits: Traits,
    /// Where a character who moves about may be found; empty for one who stays.
    pub haunts: Vec<NodeId>,
    /// Its `Name` alone picks it out, in a pattern or a guard.
    pub is_unique: bool,
    /// May be given a part. The rest are only there to be named.
    pub is_castable: bool,
    pub prop: Option<&'static Prop>,
}

#[derive(Debug)]
pub struct Setting {
    pub game: Arc<Game>,
    pub tables: &'static Tables,
    /// Settled, as the player first sees it.
    pub world: World,
    pub atlas: Atlas,
    pub profiles: BTreeMap<NodeId, Profile>,
    /// Set for errands, which may harm nothing but their own props.
    pub board: Option<Board>,
}

/// Where errands start, and what the game lets them pay.
#[derive(Debug)]
pub struct Board {
    pub node: NodeId,
    pub coins: f64,
    /// The attributes of something to eat; without any, there is no such reward.
    pub treat: Vec<(Sym, Value)>,
}

impl Setting {
    pub fn survey(game: &Arc<Game>, narrator: &Narrator, seed: u64) -> Result<Setting, NoQuest> {
        let tables = tables().map_err(NoQuest::Defect)?;
        let (state, _) = Runner::new(game).start(seed).map_err(|error| {
            NoQuest::Missing(format!("a start: its automatic productions fail ({error})"))
        })?;
        if game.outcome(&state) != Outcome::Playing || !game.can_act(&state.world, game.hero) {
            return Err(NoQuest::Missing("a hero who can still act when the game starts".into()));
        }
        let atlas = Atlas::survey(game, &state.world);
        let profiles = profiles(game, narrator, &state, &atlas, tables);
        let (game, world) = (Arc::clone(game), state.world);
        let mut setting = Setting { game, tables, world, atlas, profiles, board: None };
        setting.derive_for_characters();
        setting.derive_for_things();
        setting.derive_danger();
        Ok(setting)
    }

    pub fn has(&self, node: NodeId, which: Trait) -> bool {
        self.profiles.get(&node).is_some_and(|profile| profile.traits.contains(&which))
    }

    pub fn is_prop(&self, node: NodeId) -> bool {
        self.profiles.get(&node).is_some_and(|profile| profile.prop.is_some())
    }

    /// "the innkeeper"
    pub fn name(&self, node: NodeId) -> String {
        self.profiles.get(&node).map_or_else(String::new, |profile| profile.noun.definite())
    }

    pub fn castable(&self, layer: Layer) -> impl Iterator<Item = NodeId> + '_ {
        let castable = self.profiles.iter().filter(|(_, profile)| profile.is_castable);
        castable.map(|(&node, _)| node).filter(move |&node| self.world[node].layer == layer)
    }

    pub fn personality(&self, person: NodeId) -> Personality {
        match (self.has(person, Trait::Evil), self.has(person, Trait::Good)) {
            (true, _) => Personality::Evil,
            (_, true) => Personality::Good,
            _ => Personality::Neutral,
        }
    }

    /// By `Friends` if either has it; else villains stick together, and so do other neighbours.
    pub fn are_friends(&self, one: NodeId, other: NodeId) -> bool {
        let lists = |owner: NodeId, listed: NodeId| match attribute(&self.world[owner], "Friends")?
        {
            Value::Text(names) => {
                Some(names.text().split(',').any(|name| self.world[listed].name == name.trim()))
            }
            _ => None,
        };
        match (lists(one, other), lists(other, one)) {
            (None, None) if !self.has(one, Trait::Person) || !self.has(other, Trait::Person) => {
                false
            }
            (None, None) => match (self.has(one, Trait::Evil), self.has(other, Trait::Evil)) {
                (false, false) => self.are_neighbours(one, other),
                (is_evil, is_other_evil) => is_evil == is_other_evil,
            },
            (lists, is_listed) => lists == Some(true) || is_listed == Some(true),
        }
    }

    /// At the start, in the same place or in connected ones.
    pub fn are_neighbours(&self, one: NodeId, other: NodeId) -> bool {
        let (one, other) = (self.world.location_of(one), self.world.location_of(other));
        self.atlas.distance(one, other).is_some_and(|steps| steps <= 1)
    }

    pub fn can_beat(&self, foe: NodeId) -> bool {
        let odds = self.tables.traits.strength.iter().find_map(|key| {
            number(&self.world[self.game.hero], key).zip(number(&self.world[foe], key))
        });
        odds.is_none_or(|(own, theirs)| theirs <= ODDS * own)
    }

    pub fn purse(&self) -> Option<f64> {
        number(&self.world[self.game.hero], &self.tables.traits.purse)
    }

    fn grant(&mut self, which: Trait, layer: Layer, deserves: impl Fn(&Setting, NodeId) -> bool) {
        let nodes = self.profiles.keys().copied().filter(|&node| self.world[node].layer == layer);
        for node in nodes.filter(|&node| deserves(self, node)).collect::<Vec<_>>() {
            self.profiles.entry(node).and_modify(|profile| _ = profile.traits.insert(which));
        }
    }

    fn derive_for_characters(&mut self) {
        self.grant(Trait::Person, Layer::Characters, |setting, node| {
            !setting.has(node, Trait::Beast) && !setting.has(node, Trait::Monster)
        });
        for profile in self.profiles.values_mut() {
            profile.is_castable &= !profile.traits.contains(&Trait::Captive);
            if profile.traits.contains(&Trait::Person) && profile.noun.pronoun == Pronoun::It {
                profile.noun.pronoun = Pronoun::They;
            }
        }
    }

    fn derive_for_things(&mut self) {
        let (table, world) = (&self.tables.traits, &self.world);
        let things = || world.all_nodes().map(|node| &world[node]);
        let says_what_is_portable =
            things().any(|thing| table.stated(thing, Trait::Portable) == Some(true));
        let mut prices: Vec<f64> = things().filter_map(|thing| table.worth(thing)).collect();
        prices.sort_by(f64::total_cmp);
        let median = prices.get(prices.len() / 2).copied();
        self.grant(Trait::Portable, Layer::Items, |setting, node| {
            table.stated(&setting.world[node], Trait::Portable).is_none()
                && !says_what_is_portable
                && !setting.has(node, Trait::Fixture)
        });
        for (&node, profile) in &mut self.profiles {
            if self.game.rules.iter().any(|rule| consumes_when_held(rule, &self.world[node])) {
                profile.traits.remove(&Trait::Portable);
            }
        }
        self.grant(Trait::Valuable, Layer::Items, |setting, node| {
            let thing = &setting.world[node];
            table.stated(thing, Trait::Valuable).is_none()
                && table.worth(thing).is_some_and(|worth| worth > 0.0 && Some(worth) >= median)
        });
        self.grant(Trait::Luxury, Layer::Items, |setting, node| {
            setting.has(node, Trait::Valuable) || setting.has(node, Trait::Edible)
        });
        self.grant(Trait::Owned, Layer::Items, |setting, node| {
            table.stated(&setting.world[node], Trait::Owned).is_none()
                && setting.has(setting.world.location_of(node), Trait::Private)
        });
    }

    fn derive_danger(&mut self) {
        self.grant(Trait::Dangerous, Layer::Locations, |setting, place| {
            let is_fearsome = |&node: &NodeId| {
                setting.has(node, Trait::Monster) && !setting.has(node, Trait::Vermin)
            };
            setting.tables.traits.stated(&setting.world[place], Trait::Dangerous).is_none()
                && setting.world[place].children(Layer::Characters).iter().any(is_fearsome)
        });
        self.grant(Trait::Exposed, Layer::Characters, |setting, node| {
            let mut dangers =
                setting.atlas.places().filter(|&at| setting.has(at, Trait::Dangerous));
            dangers.any(|danger| setting.are_neighbours(node, danger))
        });
    }
}

/// The places within reach, who stands there, and what lies there or is carried.
fn profiles(
    game: &Game,
    narrator: &Narrator,
    state: &State,
    atlas: &Atlas,
    tables: &Tables,
) -> BTreeMap<NodeId, Profile> {
    let world = &state.world;
    let mut namesakes: rustc_hash::FxHashMap<Sym, usize> = Default::default();
    world.all_nodes().for_each(|node| *namesakes.entry(world[node].name).or_default() += 1);
    let mut nodes = Vec::new();
    for place in atlas.places() {
        let others = world[place].children(Layer::Characters).iter().copied();
        let others = others.filter(|&other| other != game.hero && game.can_act(world, other));
        for holder in std::iter::once(place).chain(others) {
            nodes.push(holder);
            nodes.extend(world[holder].children(Layer::Items));
        }
    }
    let profile = |node: NodeId| {
        let (name, noun) = (world[node].name, narrator.noun(state, node));
        let is_plain = name != "" && name.text().chars().all(is_plain);
        Profile {
            traits: tables.traits.read(&world[node], &noun.bare),
            noun,
            haunts: haunts(game, state, atlas, node),
            is_unique: is_plain && namesakes.get(&name) == Some(&1),
            // What the opening settle made is not in the world file, where twins are told apart.
            is_castable: node.index() < game.world.id_count()
                && game.world.exists(node)
                && world.lineage(node).all(|node| narrator.shows(state, node)),
            prop: None,
        }
    };
    nodes.into_iter().map(|node| (node, profile(node))).collect()
}

/// A purse that empties itself into the hero's pocket cannot be delivered. The proof would find
/// that out too, but at the cost of an attempt.
fn consumes_when_held(rule: &Rule, thing: &Node) -> bool {
    let is_held = |slot: Slot| {
        let PatternNode { test, layer, parent, .. } = &rule.pattern[slot];
        (*layer, parent.map(|holder| rule.pattern[holder].layer))
            == (thing.layer, Some(Layer::Characters))
            && !test.accepts_anything()
            && test.accepts(thing)
    };
    rule.uses.automatic
        && rule.conditions.is_empty()
        && rule.instructions.iter().any(|instruction| {
            matches!(&instruction.value, Instruction::Delete { nodes, .. } if nodes.segments.is_empty() && is_held(nodes.root))
        })
}

fn is_plain(c: char) -> bool {
    c.is_alphanumeric() || "_- ".contains(c)
}

/// Its own place, and those on the way to wherever its diagram sends it.
fn haunts(game: &Game, state: &State, atlas: &Atlas, node: NodeId) -> Vec<NodeId> {
    let Some(mind) = game.mind_of(state, node) else { return Vec::new() };
    let home = state.world.location_of(node);
    let transitions = game.diagrams[mind.diagram].states.iter().flat_map(|s| &s.transitions);
    let mut haunts = vec![home];
    for goal in transitions.filter_map(|transition| transition.toward.as_ref()) {
        let places = state.world.locations_named(goal.value).iter();
        for stop in places.take(1).flat_map(|&place| atlas.route(home, place)) {
            haunts.extend((!haunts.contains(&stop)).then_some(stop));
        }
    }
    if haunts.len() > 1 { haunts } else { Vec::new() }
}
