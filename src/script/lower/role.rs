//! The actor and the roles of a rule, as the first nodes of its pattern.

use super::case::{Case, Slot};
use super::context::Lowering;
use crate::format::Layer;
use crate::script::cast::{Set, layer_word};
use crate::script::formula::{Formula, Ref};
use crate::script::scope::{Binding, Scope};
use crate::script::syntax::{HERE, Position, Property, Role, Rule, Trigger, WHO};

type Cases<'a> = Vec<Case<'a>>;

impl<'a> Lowering<'a> {
    /// The one case that a rule with no parent starts from.
    pub fn stage(&mut self, rule: &Rule<'a>, is_for_hero: bool) -> (Case<'a>, Scope<'a>) {
        let cast = self.cast;
        let (mut case, places) = (Case::default(), cast.layer(Layer::Locations));
        let here = Binding { role: HERE, among: places.clone() };
        let mut scope = Scope { cast, roles: vec![here], actor: Ref::Entity(cast.hero) };
        let slot = case.add(HERE, Layer::Locations, None, places);
        case.bound.push((Ref::Role(HERE), slot));
        let is_automatic = matches!(rule.trigger, Trigger::Event | Trigger::EveryTurn);
        let is_nobodys = rule.actor.as_ref().is_some_and(|actor| actor.name == "nobody");
        if is_nobodys && is_automatic || self.roaming_role(rule).is_some() {
            return (case, scope);
        }
        let mut among =
            if is_automatic { cast.layer(Layer::Characters) } else { self.performers.clone() };
        among.set(cast.hero, is_automatic || is_for_hero);
        scope.roles.push(Binding { role: WHO, among: among.clone() });
        scope.actor = Ref::Role(WHO);
        let who = case.add(WHO, Layer::Characters, Some(slot), among);
        case.nodes[who].is_subject = !is_automatic;
        case.bound.push((Ref::Role(WHO), who));
        (case, scope)
    }

    /// An event with no `by`, whose first role may be anywhere, happens where that is. The hero is
    /// then no actor, and so can fill the role like anyone else.
    pub fn roaming_role(&self, rule: &Rule<'a>) -> Option<&'a str> {
        let role = rule.roles.first().filter(|role| matches!(role.position, Position::Anywhere))?;
        let is_place = |(kind, _): &(&str, bool)| {
            self.cast.kinds.get(kind).is_some_and(|it| it.0 == Layer::Locations)
        };
        let is_own = rule.is_automatic() && rule.actor.is_none() && rule.parent.is_none();
        (is_own && !role.adjectives.iter().any(is_place)).then_some(role.name)
    }

    /// Narrows the actor by `by`. With none, an action or a first event is the hero's.
    pub fn cast_actor(
        &mut self,
        cases: Cases<'a>,
        rule: &Rule<'a>,
        scope: &mut Scope<'a>,
    ) -> Option<Cases<'a>> {
        let (cast, who) = (self.cast, Ref::Role(WHO));
        let is_heros = rule.trigger == Trigger::Action
            || (rule.trigger != Trigger::Rule && rule.parent.is_none());
        let hero = Role { name: if is_heros { "hero" } else { "anyone" }, ..Role::default() };
        let Role { name, adjectives, .. } = rule.actor.as_ref().unwrap_or(&hero);
        let Some(actor) = scope.roles.iter_mut().find(|binding| binding.role == WHO) else {
            return Some(cases);
        };
        if *name == "nobody" {
            let help = "only an `event` or an `every turn` can be `by nobody`";
            return cast.report.error("syntax", name, "somebody must do this", help);
        }
        let named = (*name != "anyone")
            .then(|| cast.find(name, Some(Layer::Characters)))
            .map_or(Some(None), |id| id.map(Some))?;
        actor.among =
            named.map_or_else(|| &actor.among & &cast.described(adjectives).1, |id| cast.only(id));
        let cases = self.expand(cases, |this, case| match named {
            Some(id) => case.slot(who).and_then(|slot| this.identify(case, slot, id, true)),
            None => case.slot(who).filter(|&slot| !case.nodes[slot].among.is_clear()).map(|_| case),
        });
        self.describe(cases, who, adjectives, scope)
    }

    pub fn add_role(
        &mut self,
        cases: Cases<'a>,
        role: &Role<'a>,
        scope: &mut Scope<'a>,
    ) -> Option<Cases<'a>> {
        let (cast, name) = (self.cast, role.name);
        let is_acting = role.adjectives.contains(&("acting", true));
        let adjectives: Vec<_> =
            role.adjectives.iter().copied().filter(|it| it.0 != "acting").collect();
        let (layer, among) = cast.described(&adjectives);
        let is_taken = scope.roles.iter().any(|binding| binding.role == name);
        scope.roles.push(Binding {
            role: name,
            among: layer.map_or_else(|| cast.none(), |_| among.clone()),
        });
        if is_taken {
            return cast.report.error(
                "duplicate-id",
                name,
                format!("the rule has a `{name}` already"),
                "choose another name",
            );
        }
        let Some(layer) = layer else {
            let is_known =
                |it: &(&str, bool)| cast.kinds.contains_key(it.0) || cast.flag(it.0).is_some();
            if adjectives.iter().all(is_known) {
                let help = format!(
                    "write `thing {name}`, `person {name}`, `place {name}` or `fact {name}`"
                );
                cast.report.fail("unknown-kind", name, format!("`{name}` is of no kind"), help);
            }
            return None;
        };
        let cases =
            self.position(cases, role, layer, &cast.filter(&among, |it| it.is_supplied()), scope)?;
        let cases = self.expand(cases, |_, mut case| {
            let slot = case.slot(Ref::Role(name))?;
            case.nodes[slot].is_subject = is_acting;
            Some(case)
        });
        self.describe(cases, Ref::Role(name), &adjectives, scope)
    }

    fn position(
        &mut self,
        cases: Cases<'a>,
        role: &Role<'a>,
        layer: Layer,
        among: &Set,
        scope: &Scope<'a>,
    ) -> Option<Cases<'a>> {
        let (cast, name) = (self.cast, role.name);
        let bound = |mut case: Case<'a>, slot: Slot| {
            case.bound.push((Ref::Role(name), slot));
            case
        };
        let (anchor, way) = match (&role.position, layer) {
            (Position::Anywhere, _) => {
                return Some(self.expand(cases, |this, case| {
                    let placed = this.add_anywhere(case, name, layer, among.clone(), 2);
                    placed.into_iter().map(|(case, slot)| bound(case, slot)).collect::<Vec<_>>()
                }));
            }
            (Position::Next(from, way), Layer::Locations) => (
                scope.require(
                    scope.node(from)?,
                    &[Layer::Locations],
                    from,
                    "a way leads from a place",
                )?,
                Some(way),
            ),
            (Position::Next(..), _) | (_, Layer::Locations) => {
                let help = "a place is `next` or `anywhere`; anything else is `here`, `held`, `in` something or `anywhere`";
                return cast.report.error(
                    "wrong-kind",
                    name,
                    format!("a {} cannot be there", layer_word(layer)),
                    help,
                );
            }
            (Position::Here, _) => (Ref::Role(HERE), None),
            (Position::In(holder), _) => {
                let layers = [Layer::Locations, Layer::Characters, Layer::Items];
                (scope.require(scope.node(holder)?, &layers, holder, "a fact holds nothing")?, None)
            }
        };
        let tests = |way: &Vec<Property<'a>>| {
            way.iter()
                .filter_map(|&it| cast.setting(it))
                .map(|(key, value)| (key, Some(value)))
                .collect::<Vec<_>>()
        };
        let (cases, way) = (self.bind(cases, anchor), way.map(tests));
        Some(self.expand(cases, |this, mut case| {
            let anchor = case.slot(anchor)?;
            let holders = &case.nodes[anchor].among;
            let mut among =
                cast.filter(among, |it| way.is_some() || !it.holders.is_disjoint(holders));
            this.strike_taken(&case, &mut among);
            let slot =
                case.add(this.free_id(&case, name), layer, way.is_none().then_some(anchor), among);
            case.nodes[anchor].ways.extend(way.clone().map(|tests| (slot, tests)));
            (!case.nodes[slot].among.is_clear()).then(|| bound(case, slot))
        }))
    }

    fn describe(
        &mut self,
        cases: Cases<'a>,
        role: Ref<'a>,
        adjectives: &[(&'a str, bool)],
        scope: &Scope<'a>,
    ) -> Option<Cases<'a>> {
        adjectives.iter().try_fold(cases, |cases, &(at, truth)| {
            let form = scope.is(role, at, at)?;
            Some(self.assume(cases, &Formula { at, form }, truth))
        })
    }
}
