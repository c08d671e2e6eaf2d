//! Who and what can take a role: the preconditions and the restrictions.
//!
//! A name has one part in a quest. So no subquest can rob, harm or use up what an outer one needs,
//! and the arms of a fork cannot disagree about anything that comes after it.

use super::expand::{Expander, Inherited};
use super::notation::{Need, Relation, Role, Situation, Test};
use super::traits::{Personality, Trait};
use crate::format::Layer;
use crate::world::NodeId;

/// Distances, in steps.
const NEARBY: usize = 2;
/// How much longer a journey may get for the sake of asking the way.
const DETOUR: usize = 4;
/// How far a favour may send the hero.
const FAVOUR_REACH: usize = 4;
/// A `thing+` is two things about one time in this many.
const ODDS_OF_TWO: usize = 3;

impl Expander<'_> {
    /// Fills the open roles of `needs` and tests the others. With a `victim`, a twist's former giver
    /// must be the one it is done to.
    pub(super) fn meet(
        &mut self,
        needs: &[Need],
        scope: &mut Inherited,
        victim: Option<NodeId>,
    ) -> bool {
        let Some((need, later)) = needs.split_first() else { return true };
        if let Some(node) = scope.cast.get(need.role) {
            return self.passes(need, node, scope) && self.meet(later, scope, victim);
        }
        if need.role == Role::Holder {
            return false;
        }
        let mut candidates = self.candidates(need, scope, victim);
        self.shuffle(&mut candidates);
        for node in candidates {
            let (cast, busy) = (scope.cast.clone(), self.progress.busy.len());
            self.assign(need.role, node, scope);
            if need.is_many && self.dice.below(ODDS_OF_TWO) == 0 {
                let others = self.candidates(need, scope, victim);
                if let Some(&other) = self.draw(&others) {
                    self.assign(need.role, other, scope);
                }
            }
            if self.meet(later, scope, victim) {
                return true;
            }
            scope.cast = cast;
            self.progress.busy.truncate(busy);
        }
        false
    }

    fn candidates(&self, need: &Need, scope: &Inherited, victim: Option<NodeId>) -> Vec<NodeId> {
        let is_named = |holder: NodeId| {
            need.tests.iter().any(|(test, _)| {
                matches!(*test, Test::Stands(_, role) if scope.cast.get(role) == Some(holder))
            })
        };
        let is_available = |&node: &NodeId| match (victim, self.holder(node)) {
            (Some(victim), None) => node == victim,
            (Some(victim), Some(holder)) => holder == victim && self.is_free(node),
            (None, holder) => {
                self.is_free(node)
                    && holder.is_none_or(|holder| self.is_free(holder) || is_named(holder))
            }
        };
        let is_in_reach = |&node: &NodeId| {
            scope.patrons.len() == 1
                || self.steps_to(node).is_some_and(|steps| steps <= FAVOUR_REACH)
        };
        let nodes = self.setting.castable(need.role.layer()).filter(is_in_reach);
        nodes.filter(is_available).filter(|&node| self.passes(need, node, scope)).collect()
    }

    fn assign(&mut self, role: Role, node: NodeId, scope: &mut Inherited) {
        let holder = self.holder(node);
        if role == Role::Thing && scope.cast.get(role).is_none() {
            scope.cast.set(Role::Holder, holder);
        }
        scope.cast.0.push((role, node));
        std::iter::once(node).chain(holder).for_each(|node| self.engage(node));
    }

    pub(super) fn engage(&mut self, node: NodeId) {
        self.progress.busy.push(self.world[node].name);
    }

    pub(super) fn is_free(&self, node: NodeId) -> bool {
        !self.progress.busy.contains(&self.world[node].name) && self.world.exists(node)
    }

    pub(super) fn holder(&self, node: NodeId) -> Option<NodeId> {
        self.world.parent(node).filter(|&parent| self.world[parent].layer == Layer::Characters)
    }

    fn steps_to(&self, node: NodeId) -> Option<usize> {
        self.setting.atlas.distance(self.here(), self.site(node))
    }

    fn passes(&self, need: &Need, node: NodeId, scope: &Inherited) -> bool {
        need.tests.iter().all(|&(test, wanted)| {
            let answer = match test {
                Test::Has(which) => self.setting.has(node, which),
                Test::Is(situation) => self.is_in(situation, node, scope),
                Test::Stands(relation, role) => {
                    scope.cast.get(role).is_some_and(|to| self.stands(node, relation, to, scope))
                }
            };
            answer == wanted
        })
    }

    fn is_in(&self, situation: Situation, node: NodeId, scope: &Inherited) -> bool {
        let (setting, holder, place) = (self.setting, self.holder(node), self.site(node));
        let is_person = |node: NodeId| setting.has(node, Trait::Person);
        match situation {
            Situation::Here => place == self.here(),
            Situation::Nearby => self.steps_to(node).is_some_and(|steps| steps <= NEARBY),
            Situation::Known => self.progress.known.contains(&node),
            Situation::Unique => setting.profiles.get(&node).is_some_and(|it| it.is_unique),
            Situation::Loose => holder.is_none(),
            Situation::Fetchable => {
                let can_get = match holder {
                    Some(holder) => is_person(holder) || self.may_kill(holder, scope),
                    None => !setting.has(node, Trait::Owned) || self.may_steal(node, scope),
                };
                can_get && setting.has(node, Trait::Portable)
            }
            Situation::Stealable => self.may_steal(node, scope),
            Situation::Beatable => setting.can_beat(node),
            Situation::Killable => self.may_kill(node, scope),
            Situation::FirstJourney => self.progress.journeys == 0,
            Situation::MayPay => {
                setting.purse().is_some() && setting.board.as_ref().is_none_or(|it| it.coins > 0.0)
            }
        }
    }

    fn stands(&self, node: NodeId, relation: Relation, to: NodeId, scope: &Inherited) -> bool {
        let setting = self.setting;
        match relation {
            Relation::Apart => self.site(node) != self.site(to),
            Relation::Near => setting.are_neighbours(node, to),
            Relation::OnTheWay => {
                let (start, stop, goal) = (self.here(), self.site(node), self.site(to));
                let legs = self.steps_to(node).zip(setting.atlas.distance(stop, goal));
                let is_short = |((first, second), direct)| first + second <= direct + DETOUR;
                stop != goal && legs.zip(setting.atlas.distance(start, goal)).is_some_and(is_short)
            }
            Relation::HeldBy => self.holder(node) == Some(to),
            Relation::Friend => setting.are_friends(node, to),
            Relation::Rival => self.may_wrong(node, scope),
            Relation::Threat => {
                scope.cast.get(Role::Former) == Some(node)
                    || self.is_villain(node)
                    || self.is_villain(to) && setting.has(node, Trait::Person)
            }
        }
    }

    fn is_villain(&self, node: NodeId) -> bool {
        self.setting.has(node, Trait::Monster) || self.setting.has(node, Trait::Evil)
    }

    /// Nobody whom the hero is working for has a friend harmed, and only villains have the good harmed.
    fn may_wrong(&self, victim: NodeId, scope: &Inherited) -> bool {
        let setting = self.setting;
        let allows = |&patron: &NodeId| {
            let has_no_scruple = match setting.personality(patron) {
                Personality::Evil => true,
                Personality::Neutral => !setting.has(victim, Trait::Good),
                Personality::Good => false,
            };
            patron != victim
                && !setting.are_friends(patron, victim)
                && (has_no_scruple || self.is_villain(victim))
        };
        let is_feud = scope.patrons.len() == 1 && scope.cast.get(Role::Former) == Some(victim);
        (setting.board.is_none() || setting.is_prop(victim))
            && (is_feud || scope.patrons.iter().all(allows))
    }

    fn may_steal(&self, thing: NodeId, scope: &Inherited) -> bool {
        let setting = self.setting;
        let is_allowed = match self.holder(thing) {
            Some(holder) => setting.has(holder, Trait::Person) && self.may_wrong(holder, scope),
            None => {
                let owners = self.world[self.site(thing)].children(Layer::Characters).iter();
                let mut owners = owners.filter(|&&owner| setting.has(owner, Trait::Person));
                setting.has(thing, Trait::Owned)
                    && owners.all(|&owner| self.may_wrong(owner, scope))
                    && scope.patrons.iter().all(|&patron| !setting.has(patron, Trait::Good))
            }
        };
        is_allowed && setting.has(thing, Trait::Portable) && setting.has(thing, Trait::Stealable)
    }

    /// Killing for a thing is for monsters, or on a villain's orders.
    fn may_kill(&self, victim: NodeId, scope: &Inherited) -> bool {
        let is_ruthless = scope.patrons.iter().all(|&patron| self.is_villain(patron));
        let is_fair_game = self.setting.has(victim, Trait::Monster)
            || is_ruthless && self.setting.has(victim, Trait::Person);
        is_fair_game && self.setting.can_beat(victim) && self.may_wrong(victim, scope)
    }
}
