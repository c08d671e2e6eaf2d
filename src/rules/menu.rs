//! What an actor can do.

use super::error::Spent;
use super::search::{Query, Stop};
use super::{Effort, Move, Rule, RuleBook, RuleError, RuleId, Slot, Variant, Variants};
use crate::format::limits;
use crate::world::{NodeId, World};
use smallvec::SmallVec;

/// Whose productions an actor may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Player {
    Hero,
    Npc,
}

/// The first thing that keeps a production from applying.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WhyNot {
    Template,
    /// The actor stands nowhere, or no subject stands in the anchor.
    NoActor,
    /// Nothing fits this pattern node, given those before it.
    Node(Slot),
    /// The pattern matches; this is the furthest any match gets through the preconditions.
    Condition(usize),
}

impl Rule {
    pub fn is_for(&self, player: Player) -> bool {
        if player == Player::Hero { self.uses.hero } else { self.uses.npcs }
    }

    fn query<'a>(&'a self, world: &'a World, actor: NodeId) -> Option<Query<'a>> {
        let anchor = world
            .standing_place(actor)
            .filter(|_| self.actor_plan.admits_actors() && !self.is_template)?;
        Some(Query { world, steps: &self.actor_plan.steps, anchor, actor: Some(actor), pins: &[] })
    }

    /// Whether these nodes, which may come from outside, are an applicable variant, blocked or not.
    pub fn is_applicable(&self, world: &World, nodes: &[NodeId], effort: &mut Effort) -> bool {
        if self.is_template || nodes.len() != self.pattern.nodes.len() {
            return false;
        }
        let anchor = nodes[self.anchor()];
        let pins: SmallVec<[Option<NodeId>; 8]> = nodes.iter().copied().map(Some).collect();
        anchor.index() < world.locations().len()
            && self.is_applicable_with(world, anchor, &pins, effort).unwrap_or(false)
    }

    /// As [`Self::query`], but an automatic production is tried where the actor stands.
    fn inquiry<'a>(&'a self, world: &'a World, actor: NodeId) -> Option<Query<'a>> {
        if !self.uses.is_only_automatic() {
            return self.query(world, actor);
        }
        let anchor = world.standing_place(actor).filter(|_| !self.is_template)?;
        Some(Query { world, steps: &self.automatic_plan.steps, anchor, actor: None, pins: &[] })
    }

    /// Adds the actor's applicable variants, blocked ones too.
    pub fn add_applicable(
        &self,
        world: &World,
        actor: NodeId,
        effort: &mut Effort,
        out: &mut Variants,
    ) -> Result<(), RuleError> {
        self.query(world, actor)
            .map_or(Ok(()), |query| collect(self, query, usize::MAX, effort, out, |_, _| Ok(false)))
    }

    /// The first match for which this precondition is the first to fail.
    pub fn match_stopped_by(
        &self,
        condition: usize,
        world: &World,
        actor: NodeId,
        effort: &mut Effort,
    ) -> Result<Option<Move>, RuleError> {
        let mut found = None;
        let mut note = |bound: &[NodeId], effort: &mut Effort| {
            if self.failing_condition(world, bound, effort)? != Some(condition) {
                return Ok(());
            }
            found = Some(
                Variant { rule: self.id, nodes: &bound[..self.pattern.nodes.len()] }.to_move(),
            );
            Err(Stop::Enough)
        };
        match self.inquiry(world, actor).map(|query| query.run(effort, &mut note)) {
            None | Some(Ok(()) | Err(Stop::Enough)) => Ok(found),
            Some(Err(stop)) => Err(self.explain(stop)),
        }
    }

    /// `None` if the actor has an applicable variant.
    pub fn why_not(
        &self,
        world: &World,
        actor: NodeId,
        effort: &mut Effort,
    ) -> Result<Option<WhyNot>, RuleError> {
        let Some(query) = self.inquiry(world, actor) else {
            return Ok(Some(if self.is_template { WhyNot::Template } else { WhyNot::NoActor }));
        };
        for (last, step) in query.steps.iter().enumerate() {
            match (Query { steps: &query.steps[..=last], ..query })
                .run(effort, &mut |_, _| Err(Stop::Enough))
            {
                Ok(()) => return Ok(Some(WhyNot::Node(step.slot))),
                Err(Stop::Enough) => {}
                Err(stop) => return Err(self.explain(stop)),
            }
        }
        let mut furthest = 0;
        let mut note = |bound: &[NodeId], effort: &mut Effort| {
            furthest =
                furthest.max(self.failing_condition(world, bound, effort)?.ok_or(Stop::Enough)?);
            Ok(())
        };
        match query.run(effort, &mut note) {
            Ok(()) => Ok(Some(WhyNot::Condition(furthest))),
            Err(Stop::Enough) => Ok(None),
            Err(stop) => Err(self.explain(stop)),
        }
    }
}

impl RuleBook {
    /// Fills `menu` with the hero's unblocked variants, in order.
    pub fn hero_menu(
        &self,
        world: &World,
        hero: NodeId,
        effort: &mut Effort,
        menu: &mut Variants,
    ) -> Result<(), RuleError> {
        menu.clear();
        let Some(place) = world.standing_place(hero) else { return Ok(()) };
        let mut candidates = SmallVec::<[RuleId; 64]>::new();
        self.for_hero.visit(world[place].name, &world.signature(place).0, |id| candidates.push(id));
        if !candidates.is_sorted() {
            candidates.sort_unstable();
        }
        candidates.iter().try_for_each(|&id| self.add_unblocked(id, world, hero, effort, menu))
    }

    /// Adds an actor's unblocked variants of one production.
    pub fn add_unblocked(
        &self,
        id: RuleId,
        world: &World,
        actor: NodeId,
        effort: &mut Effort,
        out: &mut Variants,
    ) -> Result<(), RuleError> {
        let rule = &self[id];
        let Some(query) = rule.query(world, actor) else { return Ok(()) };
        collect(rule, query, usize::MAX, effort, out, |nodes, effort| {
            self.is_blocked(rule, world, nodes, effort)
        })
    }

    /// As [`Self::add_unblocked`], for the variants with one given node.
    pub fn add_unblocked_with(
        &self,
        id: RuleId,
        world: &World,
        actor: NodeId,
        (slot, node): (Slot, NodeId),
        effort: &mut Effort,
        out: &mut Variants,
    ) -> Result<(), RuleError> {
        let rule = &self[id];
        let Some(query) =
            rule.query(world, actor).filter(|_| rule.pattern[slot].test.accepts(&world[node]))
        else {
            return Ok(());
        };
        let mut pins: SmallVec<[Option<NodeId>; 8]> = SmallVec::from_elem(None, slot);
        pins.push(Some(node));
        collect(rule, Query { pins: &pins, ..query }, usize::MAX, effort, out, |nodes, effort| {
            self.is_blocked(rule, world, nodes, effort)
        })
    }

    /// Every applicable variant, blocked ones too, found with no index or shortcut.
    pub fn applicable(
        &self,
        world: &World,
        actor: NodeId,
        player: Player,
        effort: &mut Effort,
    ) -> Result<Variants, RuleError> {
        let mut variants = Variants::default();
        for rule in self.iter().filter(|rule| rule.is_for(player)) {
            rule.add_applicable(world, actor, effort, &mut variants)?;
        }
        Ok(variants)
    }
}

/// Adds the applicable matches of a query that are not `rejected`, until `out` has `most`.
pub(super) fn collect(
    rule: &Rule,
    query: Query<'_>,
    most: usize,
    effort: &mut Effort,
    out: &mut Variants,
    rejected: impl Fn(&[NodeId], &mut Effort) -> Result<bool, Spent>,
) -> Result<(), RuleError> {
    let mut keep = |bound: &[NodeId], effort: &mut Effort| {
        let nodes = &bound[..rule.pattern.nodes.len()];
        if rule.failing_condition(query.world, nodes, effort)?.is_none()
            && !rejected(nodes, effort)?
        {
            if out.len() == limits::VARIANTS {
                return Err(Stop::TooManyVariants);
            }
            out.push(Variant { rule: rule.id, nodes });
        }
        if out.len() == most { Err(Stop::Enough) } else { Ok(()) }
    };
    match query.run(effort, &mut keep) {
        Ok(()) | Err(Stop::Enough) => Ok(()),
        Err(stop) => Err(rule.explain(stop)),
    }
}
