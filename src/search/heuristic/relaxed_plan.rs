//! The cheapest way to the goal in the relaxed game, and the parts of it that can be begun at once.

use super::clause::Actor;
use super::fact::Relation;
use super::graph::{Costs, GOAL, Graph};
use super::things::Thing;
use smallvec::SmallVec;

/// Facts for the hero to bring about, a move each: a walk, and most often a deed at its end.
pub type Lookahead = SmallVec<[u32; 6]>;

/// What must be done before a fact of the plan holds.
#[derive(Clone, Copy, PartialEq)]
enum Before {
    Nothing,
    /// Only walking, as far as this fact.
    Walk(u32),
    Deed,
}

pub struct RelaxedPlan {
    /// Each after those that it needs.
    pub facts: Vec<u32>,
    /// By fact of the graph. `None` for those outside the plan.
    before: Vec<Option<Before>>,
}

impl RelaxedPlan {
    pub fn new(graph: &Graph) -> RelaxedPlan {
        RelaxedPlan { facts: Vec::new(), before: vec![None; graph.facts.len()] }
    }

    pub fn clear(&mut self) {
        self.facts.drain(..).for_each(|fact| self.before[fact as usize] = None);
    }

    /// For costs by which the goal can be reached.
    pub fn extract(&mut self, graph: &Graph, costs: &Costs, hero: Thing) {
        let mut stack = vec![GOAL];
        while let Some(&fact) = stack.last() {
            let support = costs.cheapest_support(fact);
            let needs = support.map_or(&[][..], |support| graph.needs(support));
            if let Some(&need) = needs.iter().find(|&&need| self.before[need as usize].is_none()) {
                stack.push(need);
                continue;
            }
            let actor = support.map_or(Actor::Nobody, |support| graph.supports[support].actor);
            let own = graph.facts[fact as usize];
            let is_step = own.relation == Relation::In && own.things[0] == hero;
            self.before[fact as usize] = Some(match (actor, self.before_all(needs, costs)) {
                (Actor::Nobody, before) => before,
                (Actor::Hero(_), before) if is_step && before != Before::Deed => Before::Walk(fact),
                _ => Before::Deed,
            });
            self.facts.extend(stack.pop());
        }
    }

    /// Of two walks, the longer.
    fn before_all(&self, needs: &[u32], costs: &Costs) -> Before {
        let each = needs.iter().filter_map(|&need| self.before[need as usize]);
        let weight = |before: &Before| match *before {
            Before::Nothing => 0,
            Before::Walk(fact) => costs.cost(fact),
            Before::Deed => u32::MAX,
        };
        each.max_by_key(weight).unwrap_or(Before::Nothing)
    }

    /// One for each deed that waits only for the hero to walk somewhere, the shortest first.
    pub fn lookaheads(&self, graph: &Graph, costs: &Costs) -> Vec<Lookahead> {
        let walk_before =
            |fact: u32| match self.before_all(graph.needs(costs.cheapest_support(fact)?), costs) {
                Before::Walk(last) => Some(last),
                Before::Nothing | Before::Deed => None,
            };
        let (mut lookaheads, mut known) = (Vec::new(), Vec::new());
        for &fact in &self.facts {
            let Some(support) = costs.cheapest_support(fact) else { continue };
            let actor = graph.supports[support].actor;
            // One move gives all the facts of a particular production; a general one is a move for each.
            let is_general =
                matches!(actor, Actor::Hero(_)) && !graph.supports[support].is_particular;
            let deed = (actor, is_general.then_some(fact));
            let is_deed =
                actor != Actor::Nobody && self.before[fact as usize] == Some(Before::Deed);
            if (is_deed || fact == GOAL)
                && let Some(last) = walk_before(fact)
                && !known.contains(&(last, deed))
            {
                known.push((last, deed));
                let mut steps: Lookahead =
                    std::iter::successors(Some(last), |&step| walk_before(step)).collect();
                steps.reverse();
                steps.extend(matches!(actor, Actor::Hero(_)).then_some(fact));
                lookaheads.push(steps);
            }
        }
        lookaheads.sort_by_key(Lookahead::len);
        lookaheads
    }
}
