//! The matcher: a pattern compiles to a list of steps, which a small backtracking loop runs.
//!
//! Steps follow pattern order and try nodes in world order, so variants come out already sorted.
//! Matching the most selective node first would need a sort afterwards; signatures dismiss
//! hopeless rules more cheaply.

use super::error::Spent;
use super::pattern::ConnectionTest;
use super::{Condition, Effort, Failure, NodeTest, Pattern, Reading, Rule, RuleError, Slot};
use crate::format::{Layer, Sym, limits};
use crate::world::{NodeId, World};

#[derive(Debug)]
pub(super) struct Plan {
    pub steps: Vec<Binding>,
    /// There are subjects, but none stands in the anchor.
    admits_no_actor: bool,
}

/// Binds one pattern node.
#[derive(Debug)]
pub(super) struct Binding {
    pub slot: Slot,
    source: Source,
    test: NodeTest,
    /// Earlier slots that draw from the same list. No other can hold the same node.
    rivals: Vec<Slot>,
    /// Connections that can be checked once this location is bound, and that `source` does not imply.
    connections: Vec<(Slot, Slot)>,
    connection_tests: Vec<ConnectionTest>,
    /// Set on the last subject: it must be the actor unless one of these earlier subjects is.
    actor_unless: Option<Vec<Slot>>,
}

#[derive(Clone, Copy, Debug)]
enum Source {
    Anchor,
    Children(Slot, Layer),
    Neighbours(Slot),
    LocationsNamed(Sym),
    Locations,
}

impl Plan {
    pub fn new(pattern: &Pattern, anchor: Slot) -> Plan {
        let order: Vec<Slot> =
            std::iter::once(anchor).chain(pattern.slots().filter(|&slot| slot != anchor)).collect();
        let mut subjects: Vec<Slot> = pattern.actor_slots().collect();
        let last_subject = subjects.pop();
        let step = |(position, &slot): (usize, &Slot)| {
            let (node, earlier) = (&pattern[slot], &order[..position]);
            let way_in = pattern
                .connections
                .iter()
                .copied()
                .find(|&(from, to)| to == slot && earlier.contains(&from));
            let is_bound = |other: Slot| other == slot || earlier.contains(&other);
            let is_due = |&(from, to): &(Slot, Slot)| {
                (from == slot || to == slot) && is_bound(from) && is_bound(to)
            };
            Binding {
                slot,
                source: match (node.parent, way_in, node.test.name) {
                    _ if slot == anchor => Source::Anchor,
                    (Some(parent), ..) => Source::Children(parent, node.layer),
                    (None, Some((from, _)), _) => Source::Neighbours(from),
                    (None, None, Some(name)) => Source::LocationsNamed(name),
                    (None, None, None) => Source::Locations,
                },
                test: node.test.clone(),
                rivals: earlier
                    .iter()
                    .copied()
                    .filter(|&other| {
                        (pattern[other].parent, pattern[other].layer) == (node.parent, node.layer)
                    })
                    .collect(),
                connections: pattern
                    .connections
                    .iter()
                    .copied()
                    .filter(|&link| is_due(&link) && Some(link) != way_in)
                    .collect(),
                connection_tests: pattern
                    .connection_tests
                    .iter()
                    .filter(|test| is_due(&test.ends))
                    .cloned()
                    .collect(),
                actor_unless: (Some(slot) == last_subject).then(|| subjects.clone()),
            }
        };
        Plan {
            steps: order.iter().enumerate().map(step).collect(),
            admits_no_actor: pattern.has_subjects() && last_subject.is_none(),
        }
    }

    pub fn admits_actors(&self) -> bool {
        !self.admits_no_actor
    }
}

/// Why a search ended early.
pub(super) enum Stop {
    Enough,
    Spent,
    TooManyVariants,
}

impl From<Spent> for Stop {
    fn from(_: Spent) -> Self {
        Stop::Spent
    }
}

pub(super) type Visitor<'a> = &'a mut dyn FnMut(&[NodeId], &mut Effort) -> Result<(), Stop>;

/// What to look for.
#[derive(Clone, Copy)]
pub(super) struct Query<'a> {
    pub world: &'a World,
    pub steps: &'a [Binding],
    pub anchor: NodeId,
    /// Must be one of the subjects.
    pub actor: Option<NodeId>,
    /// By slot: nodes fixed beforehand. May be empty.
    pub pins: &'a [Option<NodeId>],
}

impl Query<'_> {
    /// Shows each match to `visit`, by slot; the slice is longer than the pattern.
    pub fn run(self, effort: &mut Effort, visit: Visitor<'_>) -> Result<(), Stop> {
        Search { query: self, bound: [NodeId(0); limits::PATTERN_NODES], effort, visit }
            .descend(self.steps)
    }
}

struct Search<'a, 'v> {
    query: Query<'a>,
    bound: [NodeId; limits::PATTERN_NODES],
    effort: &'a mut Effort,
    visit: Visitor<'v>,
}

impl Search<'_, '_> {
    fn descend(&mut self, steps: &[Binding]) -> Result<(), Stop> {
        let Some((step, rest)) = steps.split_first() else {
            return (self.visit)(&self.bound, self.effort);
        };
        let Query { world, anchor, actor, pins, .. } = self.query;
        let (anchor, mut only) = ([anchor], pins.get(step.slot).copied().flatten());
        let pool = match step.source {
            Source::Anchor => &anchor,
            Source::Children(parent, layer) => world[self.bound[parent]].children(layer),
            Source::Neighbours(from) => world.neighbours(self.bound[from]),
            Source::LocationsNamed(name) => world.locations_named(name),
            Source::Locations => only.map_or(world.locations(), |pin| {
                world.locations().get(pin.index()..=pin.index()).unwrap_or(&[])
            }),
        };
        if let (Some(subjects), Some(actor)) = (&step.actor_unless, actor)
            && !subjects.iter().any(|&subject| self.bound[subject] == actor)
        {
            if only.is_some_and(|pin| pin != actor) {
                return Ok(());
            }
            only = Some(actor);
        }
        self.effort
            .spend(1 + pool.len() * (1 + step.test.attributes.len() + step.connections.len()))?;
        for &node in pool {
            if only.is_some_and(|only| only != node)
                || !step.test.accepts(&world[node])
                || step.rivals.iter().any(|&rival| self.bound[rival] == node)
            {
                continue;
            }
            self.bound[step.slot] = node;
            if step
                .connections
                .iter()
                .all(|&(from, to)| world.is_connected(self.bound[from], self.bound[to]))
                && (step.connection_tests.is_empty() || self.passes(&step.connection_tests)?)
            {
                if rest.is_empty() {
                    (self.visit)(&self.bound, self.effort)?
                } else {
                    self.descend(rest)?
                }
            }
        }
        Ok(())
    }

    #[cold]
    fn passes(&mut self, tests: &[ConnectionTest]) -> Result<bool, Spent> {
        for asked in tests {
            let (from, to) = (self.bound[asked.ends.0], self.bound[asked.ends.1]);
            let mut is_met = false;
            for attributes in self.query.world.connection_attributes(from, to) {
                self.effort.spend(attributes.len() * asked.test.attributes.len())?;
                is_met |= asked.accepts(attributes);
            }
            if !is_met {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Rule {
    /// The index of the first precondition that does not hold for a match.
    #[inline]
    pub(super) fn failing_condition(
        &self,
        world: &World,
        bound: &[NodeId],
        effort: &mut Effort,
    ) -> Result<Option<usize>, Spent> {
        for index in 0..self.conditions.len() {
            if !self.condition_holds(index, world, bound, effort)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    fn condition_holds(
        &self,
        index: usize,
        world: &World,
        bound: &[NodeId],
        effort: &mut Effort,
    ) -> Result<bool, Spent> {
        match &self.conditions[index] {
            Condition::Count { nodes, min, max } => {
                let (count, work) = nodes.value.count(world, bound);
                effort.spend(work).map(|()| (*min..=*max).contains(&count))
            }
            Condition::Holds(expression) => {
                effort.spend(expression.cost())?;
                let value = expression.evaluate(|reading| reading.value(world, bound, &[]));
                if let Err(fault) = value {
                    let cause = Failure::of(fault, expression, self);
                    effort.pass_over(RuleError::Condition {
                        rule: self.title,
                        position: index + 1,
                        cause,
                    });
                }
                Ok(value.is_ok_and(|value| value.is_truthy()))
            }
        }
    }

    /// Whether some applicable variant agrees with `pins`, whoever would act.
    pub(super) fn is_applicable_with(
        &self,
        world: &World,
        anchor: NodeId,
        pins: &[Option<NodeId>],
        effort: &mut Effort,
    ) -> Result<bool, Spent> {
        let query = Query { world, steps: &self.home_plan().steps, anchor, actor: None, pins };
        let mut stop_at_first = |bound: &[NodeId], effort: &mut Effort| match self
            .failing_condition(world, bound, effort)?
        {
            None => Err(Stop::Enough),
            Some(_) => Ok(()),
        };
        match query.run(effort, &mut stop_at_first) {
            Ok(()) => Ok(false),
            Err(Stop::Enough) => Ok(true),
            Err(_) => Err(Spent),
        }
    }

    fn home_plan(&self) -> &Plan {
        if self.uses.is_only_automatic() { &self.automatic_plan } else { &self.actor_plan }
    }

    /// The anchor, minding that automatic productions ignore their subjects.
    pub fn anchor(&self) -> Slot {
        self.home_plan().steps[0].slot
    }

    pub(super) fn explain(&self, stop: Stop) -> RuleError {
        match stop {
            Stop::TooManyVariants => RuleError::TooManyVariants { rule: self.title },
            Stop::Spent | Stop::Enough => RuleError::TooManySteps { rule: self.title },
        }
    }
}

impl Reading {
    pub(super) fn value(
        self,
        world: &World,
        bound: &[NodeId],
        draws: &[f64],
    ) -> Option<crate::format::Value> {
        match self {
            Reading::Attribute(target) => world[bound[target.node]].attribute(target.key),
            Reading::Random(index) => {
                draws.get(index).copied().and_then(crate::format::Value::number)
            }
        }
    }
}
