//! Walking toward a place or a character, by the game's own rules.
//!
//! Asking the rules about every connection would be slow. So the shortest route is found on the bare
//! map, only its steps are put to the rules, and a step they refuse is struck out before trying again.

use super::{Action, Game};
use crate::format::{Layer, Sym};
use crate::rules::{Effort, Instruction, Move, Rule, RuleBook, RuleError, RuleId, Slot, Variants};
use crate::world::{NodeId, World};
use rustc_hash::FxHashSet;

/// The productions that walk.
#[derive(Debug)]
pub(super) struct Ways {
    /// By rule.
    destinations: Vec<Option<Slot>>,
    open_to_npcs: Vec<RuleId>,
}

impl Ways {
    pub fn new(rules: &RuleBook) -> Ways {
        let destinations: Vec<Option<Slot>> = rules.iter().map(destination_slot).collect();
        let is_open = |rule: &&Rule| {
            rule.uses.npcs && !rule.can_never_fire() && destinations[rule.id.index()].is_some()
        };
        Ways {
            open_to_npcs: rules.iter().filter(is_open).map(|rule| rule.id).collect(),
            destinations,
        }
    }
}

/// Where a production takes its only subject along a connection, if it does.
pub(super) fn destination_slot(rule: &Rule) -> Option<Slot> {
    let (pattern, mut subjects) = (&rule.pattern, rule.pattern.actor_slots());
    let walker = subjects.next().filter(|_| subjects.next().is_none())?;
    rule.instructions.iter().find_map(|instruction| match &instruction.value {
        Instruction::Move { nodes, to, .. }
            if nodes.root == walker && nodes.segments.is_empty() =>
        {
            pattern.connections.contains(&(pattern.anchor, to.owner)).then_some(to.owner)
        }
        _ => None,
    })
}

impl Game {
    /// The slot of the place that a production walks its subject to, if it is one that walks.
    pub fn walks_to(&self, rule: RuleId) -> Option<Slot> {
        self.ways.destinations[rule.index()]
    }
}

/// Buffers for the breadth-first search.
#[derive(Debug, Default)]
pub(super) struct RouteFinder {
    /// Each location reached, with the index of the one it was reached from.
    reached: Vec<(NodeId, usize)>,
    /// By location. All false between searches, so that a short route costs little in a large world.
    is_reached: Vec<bool>,
    refused: FxHashSet<(NodeId, NodeId)>,
    /// From the goal back to the start.
    route: Vec<NodeId>,
}

impl RouteFinder {
    /// Leaves the route in `self.route`, which is empty if there is none.
    fn search(&mut self, world: &World, start: NodeId, is_goal: impl Fn(NodeId) -> bool) {
        self.is_reached.resize(world.locations().len(), false);
        self.route.clear();
        self.reached.push((start, 0));
        self.is_reached[start.index()] = true;
        let mut next = 0;
        while let Some(&(place, _)) = self.reached.get(next) {
            if is_goal(place) {
                let way_back = std::iter::successors(Some(next), |&index| {
                    (index > 0).then(|| self.reached[index].1)
                });
                self.route.extend(way_back.map(|index| self.reached[index].0));
                break;
            }
            for &neighbour in world.neighbours(place) {
                if !self.is_reached[neighbour.index()]
                    && (self.refused.is_empty() || !self.refused.contains(&(place, neighbour)))
                {
                    self.is_reached[neighbour.index()] = true;
                    self.reached.push((neighbour, next));
                }
            }
            next += 1;
        }
        self.reached.iter().for_each(|(place, _)| self.is_reached[place.index()] = false);
    }
}

pub(super) struct Router<'a> {
    pub effort: &'a mut Effort,
    pub variants: &'a mut Variants,
    pub finder: &'a mut RouteFinder,
}

impl Router<'_> {
    /// The first step of a shortest permitted route; `None` if there is none, or the walker has arrived.
    pub(super) fn step_toward(
        &mut self,
        game: &Game,
        world: &mut World,
        walker: NodeId,
        goal: Sym,
        actions: &[Action],
    ) -> Result<Option<Move>, RuleError> {
        let Some(start) = world.standing_place(walker) else { return Ok(None) };
        let hero_place = (goal == "hero").then(|| world.location_of(game.hero));
        let is_place = !world.locations_named(goal).is_empty();
        self.finder.refused.clear();
        loop {
            self.finder.reached.clear();
            self.finder.search(world, start, |place| match hero_place {
                Some(wanted) => place == wanted,
                None if is_place => world[place].name == goal,
                None => world[place]
                    .children(Layer::Characters)
                    .iter()
                    .any(|&other| other != walker && world[other].name == goal),
            });
            self.effort.charge(4 * self.finder.reached.len(), goal)?;
            let [.., first_stop, _] = self.finder.route[..] else { return Ok(None) };
            let Some(step) = self.step(game, world, walker, first_stop, actions)? else {
                self.finder.refused.insert((start, first_stop));
                continue;
            };
            let before = world.mark();
            let refusal = self.first_refusal(game, world, walker, actions);
            world.roll_back(before);
            match refusal? {
                Some(connection) => self.finder.refused.insert(connection),
                None => return Ok(Some(step)),
            };
        }
    }

    /// Stands the walker on each later stop of the route in turn, and asks the rules for the next step.
    fn first_refusal(
        &mut self,
        game: &Game,
        world: &mut World,
        walker: NodeId,
        actions: &[Action],
    ) -> Result<Option<(NodeId, NodeId)>, RuleError> {
        for index in (1..self.finder.route.len() - 1).rev() {
            let (from, to) = (self.finder.route[index], self.finder.route[index - 1]);
            if world.move_node(walker, from, Layer::Characters).is_err()
                || self.step(game, world, walker, to, actions)?.is_none()
            {
                return Ok(Some((from, to)));
            }
        }
        Ok(None)
    }

    fn step(
        &mut self,
        game: &Game,
        world: &World,
        walker: NodeId,
        to: NodeId,
        actions: &[Action],
    ) -> Result<Option<Move>, RuleError> {
        let given = actions.iter().map(|action| (action.rule, Some(action)));
        let any =
            game.ways.open_to_npcs.iter().filter(|_| actions.is_empty()).map(|&rule| (rule, None));
        for (rule, action) in given.chain(any) {
            let Some(slot) = game.walks_to(rule) else { continue };
            self.variants.clear();
            game.rules.add_unblocked_with(
                rule,
                world,
                walker,
                (slot, to),
                self.effort,
                self.variants,
            )?;
            if let Some(found) = self.variants.iter().find(|&variant| {
                action.is_none_or(|action| action.admits(variant, world, walker, game.hero))
            }) {
                return Ok(Some(found.to_move()));
            }
        }
        Ok(None)
    }
}
