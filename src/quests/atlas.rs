//! Where the hero can go and come back from, found by asking the game's own productions.

use crate::format::Layer;
use crate::game::Game;
use crate::rules::{Effort, Variants};
use crate::world::{NodeId, World};
use std::collections::{BTreeMap, VecDeque};

/// A quest keeps to this many places around the hero, however large the world.
const MOST_PLACES: usize = 64;

type Exits = BTreeMap<NodeId, Vec<NodeId>>;

#[derive(Debug)]
pub struct Atlas {
    /// By start, then by goal: the place before the goal, and the number of steps.
    routes: BTreeMap<NodeId, BTreeMap<NodeId, (NodeId, usize)>>,
}

impl Atlas {
    pub fn survey(game: &Game, world: &World) -> Atlas {
        let start = world.location_of(game.hero);
        let (mut world, mut exits) = (world.clone(), Exits::new());
        let mut pending = VecDeque::from([start]);
        while let Some(place) = pending.pop_front().filter(|_| exits.len() < MOST_PLACES) {
            exits.entry(place).or_insert_with(|| {
                let open = open_exits(game, &mut world, place);
                pending.extend(&open);
                open
            });
        }
        let routes = exits.keys().map(|&place| (place, search(&exits, place)));
        Atlas { routes: routes.filter(|(_, goals)| goals.contains_key(&start)).collect() }
    }

    pub fn places(&self) -> impl Iterator<Item = NodeId> + '_ {
        self.routes.keys().copied()
    }

    pub fn distance(&self, from: NodeId, to: NodeId) -> Option<usize> {
        Some(self.routes.get(&from)?.get(&to)?.1)
    }

    /// The places after `from`, up to and with `to`; none if there is no way.
    pub fn route(&self, from: NodeId, to: NodeId) -> Vec<NodeId> {
        let goals = self.routes.get(&from).filter(|goals| goals.contains_key(&to));
        let way_back = std::iter::successors(goals.map(|_| to), |stop| Some(goals?.get(stop)?.0));
        let mut stops: Vec<NodeId> = way_back.take_while(|&stop| stop != from).collect();
        stops.reverse();
        stops
    }
}

fn open_exits(game: &Game, world: &mut World, place: NodeId) -> Vec<NodeId> {
    let (mut effort, mut variants) = (Effort::default(), Variants::default());
    if world.move_node(game.hero, place, Layer::Characters).is_err() {
        return Vec::new();
    }
    for rule in game.rules.iter().filter(|rule| rule.uses.hero && game.walks_to(rule.id).is_some())
    {
        effort.renew();
        // A production that runs into a limit is no way to travel.
        let _ = game.rules.add_unblocked(rule.id, world, game.hero, &mut effort, &mut variants);
    }
    variants.iter().filter_map(|walk| Some(walk.nodes[game.walks_to(walk.rule)?])).collect()
}

fn search(exits: &Exits, start: NodeId) -> BTreeMap<NodeId, (NodeId, usize)> {
    let mut reached = BTreeMap::from([(start, (start, 0))]);
    let mut pending = VecDeque::from([(start, 0)]);
    while let Some((place, steps)) = pending.pop_front() {
        for &next in exits.get(&place).into_iter().flatten() {
            if exits.contains_key(&next) && !reached.contains_key(&next) {
                reached.insert(next, (place, steps + 1));
                pending.push_back((next, steps + 1));
            }
        }
    }
    reached
}
