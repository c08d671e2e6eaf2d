//! Firing automatic productions until the world is at rest.
//!
//! A production only changes the locations it matched, and in a settled world no automatic variant
//! does anything. So after a move only variants that match one of the move's locations need trying, and
//! only of the rules that depend on what it changed.

use super::dependency::{Changes, Dependencies};
use super::index::PlaceIndex;
use super::menu::collect;
use super::search::Query;
use super::{Effort, Rule, RuleBook, RuleError, RuleId, Variant, Variants};
use crate::format::{limits, mix};
use crate::world::{Mark, NodeId, World};
use smallvec::SmallVec;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Supplies the random numbers for automatic productions, and hears of each firing.
pub trait SettleHooks {
    fn draws(&mut self, rule: &Rule) -> SmallVec<[f64; 2]>;
    fn fired(&mut self, variant: Variant<'_>, draws: &[f64]);
}

#[derive(Debug, Default)]
pub(super) struct Triggers {
    /// Each pattern location of each automatic rule, and whether it is the anchor.
    by_place: PlaceIndex<(RuleId, bool)>,
    /// Rules that can wake with none of their locations touched: they draw, or a replacement looks further than they do.
    restless: Vec<RuleId>,
    /// By rule.
    dependencies: Vec<Dependencies>,
}

impl Triggers {
    pub fn new(book: &RuleBook) -> Triggers {
        let of = |rule: &Rule| match rule.uses.automatic {
            true => Dependencies::of(rule, book),
            false => Dependencies::default(),
        };
        let dependencies = book.iter().map(of).collect();
        let mut triggers = Triggers { dependencies, ..Triggers::default() };
        // One with no instructions can only block.
        let may_act = |rule: &&Rule| {
            rule.uses.automatic && !rule.can_never_fire() && !rule.instructions.is_empty()
        };
        for rule in book.iter().filter(may_act) {
            let locations = &rule.pattern.locations;
            if rule.draws > 0
                || rule
                    .blocking
                    .replacers()
                    .any(|child| book[child].pattern.locations.len() > locations.len())
            {
                triggers.restless.push(rule.id);
            } else {
                locations.iter().for_each(|&location| {
                    triggers.by_place.insert(&rule.pattern, location, (rule.id, location == 0))
                });
            }
        }
        triggers
    }
}

/// What remains to be tried, first variant first. Kept between turns for its buffers.
#[derive(Debug, Default)]
pub struct Agenda {
    /// A rule and its anchor; `None` stands for every location, and sorts first.
    pending: BinaryHeap<Reverse<(RuleId, Option<NodeId>)>>,
    variants: Variants,
    fired: Vec<RuleId>,
}

impl RuleBook {
    /// Settles a world that was at rest but for the `touched` nodes' sheaves; nodes other than
    /// locations are ignored. `since` is when it was last at rest, if that is known. On an error, undoing the firings so far is up to the caller.
    pub fn settle(
        &self,
        world: &mut World,
        (touched, since): (&[NodeId], Option<Mark>),
        agenda: &mut Agenda,
        effort: &mut Effort,
        hooks: &mut dyn SettleHooks,
    ) -> Result<(), RuleError> {
        agenda.pending.clear();
        agenda.fired.clear();
        self.wake(world, touched, since, agenda);
        while let Some(Reverse(task @ (id, anchor))) = agenda.pending.pop() {
            while agenda.pending.peek() == Some(&Reverse(task)) {
                agenda.pending.pop();
            }
            let (rule, before) = (&self[id], world.mark());
            let Some(nodes) =
                self.fire_first(rule, anchor, world, &mut agenda.variants, effort, hooks)?
            else {
                continue;
            };
            agenda.fired.push(id);
            if agenda.fired.len() > limits::FIRINGS {
                return Err(self.runaway(&agenda.fired));
            }
            agenda.pending.push(Reverse(task));
            let work = self.wake(world, &nodes, Some(before), agenda);
            effort.charge(work, rule.title)?;
        }
        Ok(())
    }

    /// Puts on the agenda whatever may now apply. Returns the work done, in search steps.
    fn wake(
        &self,
        world: &World,
        touched: &[NodeId],
        since: Option<Mark>,
        agenda: &mut Agenda,
    ) -> usize {
        let Triggers { by_place, restless, dependencies } = &self.triggers;
        let hopeful = restless.iter().filter(|&&id| self[id].pattern.finds_its_places(world));
        agenda.pending.extend(hopeful.map(|&id| Reverse((id, None))));
        let mut work = restless.len();
        for &location in touched
            .iter()
            .filter(|node| node.index() < world.locations().len() && !by_place.is_empty())
        {
            let (signature, size) = world.signature(location);
            let mut changes = None;
            let add = |(id, is_anchor): (RuleId, bool)| {
                let is_touched = since.is_none_or(|since| {
                    let changes =
                        changes.get_or_insert_with(|| Changes::at(location, world, since));
                    dependencies[id.index()].are_touched_by(changes, world)
                });
                if is_touched {
                    agenda.pending.push(Reverse((id, is_anchor.then_some(location))))
                }
            };
            work += size + by_place.visit(world[location].name, &signature, add);
        }
        work
    }

    /// Applies the rule's first unblocked variant that changes the world, and returns its nodes.
    fn fire_first(
        &self,
        rule: &Rule,
        anchor: Option<NodeId>,
        world: &mut World,
        variants: &mut Variants,
        effort: &mut Effort,
        hooks: &mut dyn SettleHooks,
    ) -> Result<Option<SmallVec<[NodeId; 8]>>, RuleError> {
        let anchor_at = |world: &World, index: usize| match (anchor, rule.pattern[0].test.name) {
            (Some(anchor), _) => (index == 0).then_some(anchor),
            (None, Some(name)) => world.locations_named(name).get(index).copied(),
            (None, None) => world.locations().get(index).copied(),
        };
        for index in 0.. {
            let Some(anchor) = anchor_at(world, index) else { break };
            if !rule.pattern.may_begin_at(world, anchor) {
                continue;
            }
            // The first variant nearly always does something, so the rest are found only if it does not.
            for (tried, most) in [(0, 1), (1, usize::MAX)] {
                variants.clear();
                let steps = &rule.automatic_plan.steps;
                let query = Query { world, steps, anchor, actor: None, pins: &[] };
                collect(rule, query, most, effort, variants, |nodes, effort| {
                    self.is_blocked(rule, world, nodes, effort)
                })?;
                for variant in variants.iter().skip(tried) {
                    let draws = if rule.draws == 0 { SmallVec::new() } else { hooks.draws(rule) };
                    match apply_if_it_changes(rule, world, variant.nodes, &draws, effort) {
                        Ok(false) => {}
                        Ok(true) => {
                            hooks.fired(variant, &draws);
                            return Ok(Some(SmallVec::from_slice(variant.nodes)));
                        }
                        Err(error) if error.is_limit() => return Err(error),
                        Err(error) => effort.pass_over(error),
                    }
                }
                if variants.is_empty() {
                    break;
                }
            }
        }
        Ok(None)
    }

    /// Names the rules that were still firing toward the end.
    fn runaway(&self, fired: &[RuleId]) -> RuleError {
        let mut looping = fired[fired.len() / 2..].to_vec();
        looping.sort_unstable();
        looping.dedup();
        RuleError::Runaway { rules: looping.into_iter().map(|id| self[id].title).collect() }
    }
}

/// Reordering siblings, or swapping a node for its twin, is no change.
fn apply_if_it_changes(
    rule: &Rule,
    world: &mut World,
    nodes: &[NodeId],
    draws: &[f64],
    effort: &mut Effort,
) -> Result<bool, RuleError> {
    let (start, living) = (world.mark(), world.living_count());
    rule.apply(world, nodes, draws, effort)?;
    if world.mark() == start || world.living_count() != living || world.has_surely_changed(start) {
        return Ok(world.mark() != start);
    }
    let locations = || rule.pattern.locations.iter().map(|&slot| nodes[slot]);
    let size: usize = locations().map(|location| world.signature(location).1).sum();
    effort.charge(4 * size, rule.title)?;
    let shape =
        |world: &World| locations().fold(0, |sum, location| mix(sum ^ world.shape(location)));
    let after = shape(world);
    world.roll_back(start);
    if shape(world) == after {
        return Ok(false);
    }
    rule.apply(world, nodes, draws, effort).map(|()| true)
}
