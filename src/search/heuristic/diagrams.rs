//! NPC diagrams as clauses. Timers, chances and the order of transitions are relaxed away.

use super::clause::{Actor, Body, Literal, Variable};
use super::fact::Relation;
use super::productions::{Translator, require_attributes};
use super::things::Thing;
use crate::format::{Layer, Sym};
use crate::game::{Diagram, RoleTest, Selector, Transition};
use crate::world::NodeId;

/// A transition, with where it stands.
#[derive(Clone, Copy)]
struct Arrow<'a> {
    index: usize,
    diagram: &'a Diagram,
    state: usize,
    transition: &'a Transition,
    actor: Actor,
}

impl Translator<'_> {
    pub fn add_diagrams(&mut self) {
        let mut count = 0;
        for (index, diagram) in self.game.diagrams.iter().enumerate() {
            let mut cast = self.things.like(None, Layer::Characters);
            cast.retain(|&thing| thing != self.hero && self.is_named(&diagram.selector, thing));
            for (state, node) in diagram.states.iter().enumerate() {
                for transition in &node.transitions {
                    count += 1;
                    let arrow =
                        Arrow { index, diagram, state, transition, actor: Actor::Npc(count) };
                    match &transition.toward {
                        Some(goal) => self.add_walk(arrow, &cast, goal.value),
                        None => self.add_deed(arrow, &cast),
                    }
                }
            }
        }
    }

    fn is_named(&self, selector: &Selector, thing: Thing) -> bool {
        let name = self.things.name(thing);
        selector.names.is_empty() || selector.names.iter().any(|wanted| wanted.value == name)
    }

    /// Adds the change of state, and returns the ways in which the transition is enabled.
    fn enable(&mut self, arrow: Arrow<'_>, mut body: Body, npc: Variable) -> Vec<Body> {
        body.require(Relation::Mind(arrow.index, arrow.state), &[npc]);
        require_attributes(&mut body, npc, &arrow.diagram.selector.attributes);
        let ways = match &arrow.transition.guard {
            Some(guard) => self.with_guard(body, guard, npc),
            None => vec![body],
        };
        for (body, next) in ways.iter().filter_map(|body| Some((body, arrow.transition.then?))) {
            let head = Literal::new(Relation::Mind(arrow.index, next), &[npc]);
            self.program.add(head, body.clone(), arrow.actor);
        }
        ways
    }

    fn add_deed(&mut self, arrow: Arrow<'_>, cast: &[Thing]) {
        if arrow.transition.actions.is_empty() {
            let mut body = Body::default();
            let npc = body.variable(cast.to_vec());
            self.enable(arrow, body, npc);
        }
        for action in &arrow.transition.actions {
            let rule = &self.game.rules[action.rule];
            for (mut body, npc) in self.bodies_for(rule, cast) {
                for (slot, test) in &action.roles {
                    body.narrow(*slot, |thing| match test {
                        RoleTest::Actor => cast.contains(&thing),
                        RoleTest::Hero => thing == self.hero,
                        RoleTest::Like(selector) => self.is_named(selector, thing),
                    });
                    if let RoleTest::Like(selector) = test {
                        require_attributes(&mut body, *slot, &selector.attributes);
                    }
                }
                for body in self.enable(arrow, body, npc) {
                    self.add_effects(rule, &body, arrow.actor);
                }
            }
        }
    }

    /// Toward a place, a step is one that gets nearer on the bare map. A character may be anywhere.
    fn add_walk(&mut self, arrow: Arrow<'_>, cast: &[Thing], goal: Sym) {
        let rings = self.rings_around(self.world.locations_named(goal));
        let everywhere = self.things.like(None, Layer::Locations);
        let mut steps: Vec<_> = rings.windows(2).map(|pair| (&pair[1], &pair[0])).collect();
        if rings.is_empty() {
            steps.push((&everywhere, &everywhere));
        }
        for (from, to) in steps {
            let mut body = Body::default();
            let [npc, from, to] = [cast, from, to].map(|range| body.variable(range.to_vec()));
            body.require(Relation::Exit, &[from, to]);
            body.require(Relation::In, &[npc, from]);
            for body in self.enable(arrow, body, npc) {
                self.program.add(Literal::new(Relation::In, &[npc, to]), body.clone(), arrow.actor);
                self.program.add(Literal::new(Relation::NotIn, &[npc, from]), body, arrow.actor);
            }
        }
    }

    /// The locations by their distance to the nearest of `centres`.
    fn rings_around(&self, centres: &[NodeId]) -> Vec<Vec<Thing>> {
        let (mut rings, mut ring) = (Vec::new(), centres.to_vec());
        let mut outside = self.world.locations().to_vec();
        outside.retain(|place| !centres.contains(place));
        while !ring.is_empty() {
            rings.push(ring.iter().map(|place| place.0).collect());
            let leads_in = |place: &mut NodeId| {
                self.world.neighbours(*place).iter().any(|next| ring.binary_search(next).is_ok())
            };
            ring = outside.extract_if(.., leads_in).collect();
        }
        rings
    }
}
