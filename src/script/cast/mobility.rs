//! What the rules may do to each entity: where it may get to, and what may change.
//!
//! A rule that speaks of a node without saying where it is needs a production for each place it might
//! be in, so the fewer of those the better. The answers here may be too wide, never too narrow.

use super::table::{Cast, Set};
use crate::format::story::Fate;
use crate::format::{IS_DEAD, IS_WINNER, Layer, limits};
use crate::script::foreign::Foreign;
use crate::script::parse::{layer_of_plural, title_of};
use crate::script::syntax::{
    Constant, ENDING, Effect, Expr, HERE, Property, Role, Rule, Selection,
};
use crate::script::syntax::{Story, Term, Trigger, WHO, each_effect};
use rustc_hash::FxHashMap;

pub fn survey<'a>(story: &'a Story<'a>, foreign: &Foreign<'a>, cast: &mut Cast<'a>) {
    note_changes(story, cast);
    for routine in &story.routines {
        let owners = cast.owners(routine.owner);
        cast.agents.union_with(&owners);
    }
    if foreign.has_logic {
        assume_anything(cast);
    }
    let by_title: FxHashMap<&str, &Rule<'_>> =
        story.rules.iter().rev().map(|rule| (rule.title, rule)).collect();
    let mut spills = Vec::new();
    for rule in &story.rules {
        let parent = |rule: &&'a Rule<'a>| by_title.get(title_of(rule.parent?.0).as_str()).copied();
        let lineage: Vec<&Rule<'_>> =
            std::iter::successors(Some(rule), parent).take(limits::STORY_NESTING).collect();
        each_effect(&rule.body, &mut |effect| {
            Survey { cast, lineage: &lineage }.effect(effect, &mut spills)
        });
    }
    for (removed, layer) in spills {
        let mut above = cast.layer(Layer::Locations);
        removed.ones().for_each(|id| above.union_with(&cast[id].holders));
        for entity in cast
            .entities
            .iter_mut()
            .filter(|it| it.layer == layer && !it.holders.is_disjoint(&removed))
        {
            entity.holders.union_with(&above);
        }
    }
}

/// JSON rules are not read this closely.
fn assume_anything(cast: &mut Cast<'_>) {
    cast.changeable.extend(
        cast.attributes.keys().filter(|key| !cast.is_kind_flag(key)).copied().collect::<Vec<_>>(),
    );
    cast.agents = cast.layer(Layer::Characters);
    let (places, people) = (cast.layer(Layer::Locations), cast.layer(Layer::Characters));
    let variables = cast.everything();
    cast.variables.values_mut().for_each(|(_, named)| named.union_with(&variables));
    for entity in cast.entities.iter_mut().filter(|entity| entity.layer != Layer::Locations) {
        entity.holders.union_with(&places);
        entity.is_created |= entity.count == 0;
        if entity.layer != Layer::Characters {
            entity.holders.union_with(&people);
        }
    }
}

fn note_changes<'a>(story: &'a Story<'a>, cast: &mut Cast<'a>) {
    cast.changeable.extend([IS_DEAD, IS_WINNER, ENDING]);
    let mut overrides: Vec<Property<'a>> = cast
        .entities
        .iter()
        .flat_map(|it| &it.holds)
        .flat_map(|held| held.properties.clone())
        .collect();
    let mut namings: Vec<(&str, Option<Constant<'_>>)> =
        story.variables.iter().map(|&(key, value)| (key, Some(value))).collect();
    for rule in &story.rules {
        each_effect(&rule.body, &mut |effect| match effect {
            Effect::Assign { owner: None, key, value, .. } => match &value.term {
                Term::OneOf(options) => namings.extend(options.iter().map(|&it| (*key, Some(it)))),
                Term::Constant(constant) => namings.push((key, Some(*constant))),
                Term::Word(word)
                    if cast.lookup(word).is_some()
                        && rule.roles.is_empty()
                        && rule.parent.is_none() =>
                {
                    namings.push((key, Some(Constant::Name(word))))
                }
                _ => namings.push((key, None)),
            },
            Effect::Assign { key, .. } | Effect::Unset { key, .. } => {
                _ = cast.changeable.insert(key)
            }
            Effect::Create { instance, .. } => overrides.extend(&instance.properties),
            _ => {}
        });
    }
    for property in overrides {
        cast.changeable.extend(match property {
            Property::Adjective(adjective, _) => cast.adjectives.get(adjective).copied(),
            Property::Value(key, _) => Some(key),
        });
    }
    for (key, value) in namings {
        let named = match value {
            Some(Constant::Name(name)) => cast.lookup(name).map(|id| cast.only(id)),
            Some(_) => None,
            None => Some(cast.everything()),
        };
        if let Some(((_, known), named)) = cast.variables.get_mut(key).zip(named) {
            known.union_with(&named);
        }
    }
}

impl Cast<'_> {
    /// Those whom a name or a kind stands for.
    pub fn owners(&self, word: &str) -> Set {
        match (self.lookup(word), self.kinds.get(word)) {
            (Some(id), _) => self.only(id),
            (None, Some((_, members))) => members.clone(),
            (None, None) => self.none(),
        }
    }
}

struct Survey<'s, 'a> {
    cast: &'s mut Cast<'a>,
    /// A rule, then its ancestors.
    lineage: &'s [&'a Rule<'a>],
}

impl<'a> Survey<'_, 'a> {
    /// Who a word may stand for in the rule.
    fn may_be(&self, word: &str) -> Set {
        let cast = &*self.cast;
        let role = self.lineage.iter().flat_map(|rule| &rule.roles).find(|role| role.name == word);
        match (word, role) {
            (_, Some(Role { adjectives, .. })) => cast.described(adjectives).1,
            (HERE | "here" | "place", _) => cast.layer(Layer::Locations),
            (WHO | "self", _) if self.lineage[0].trigger == Trigger::Rule => {
                &cast.agents | &cast.only(cast.hero)
            }
            (WHO | "self", _) if self.lineage.iter().any(|rule| rule.actor.is_some()) => {
                cast.layer(Layer::Characters)
            }
            (WHO | "self", _) => cast.only(cast.hero),
            _ => cast
                .variables
                .get(word)
                .map_or_else(|| cast.owners(word), |(_, named)| named.clone()),
        }
    }

    fn destinations(&self, to: &Expr<'_>) -> Set {
        match &to.term {
            Term::Word(word) => self.may_be(word),
            Term::Call("where", _) => self.cast.layer(Layer::Locations),
            _ => self.cast.everything(),
        }
    }

    fn selected(&self, selection: &Selection<'_>) -> Set {
        match *selection {
            Selection::One(word) => self.may_be(word),
            Selection::Many { what, .. } => layer_of_plural(what)
                .map_or_else(|| self.cast.owners(what), |layer| self.cast.layer(layer)),
        }
    }

    fn put(&mut self, what: &Set, holders: &Set, is_new: bool) {
        for id in what.ones() {
            let entity = &mut self.cast.entities[id];
            entity.holders.union_with(holders);
            if is_new && !std::mem::replace(&mut entity.is_created, true) {
                self.create_contents(id);
            }
        }
    }

    fn create_contents(&mut self, holder: usize) {
        let mut pending = vec![holder];
        while let Some(holder) = pending.pop() {
            let held: Vec<usize> =
                self.cast[holder].holds.iter().filter_map(|it| self.cast.lookup(it.name)).collect();
            for id in held {
                self.cast.entities[id].holders.insert(holder);
                pending.extend(
                    (!std::mem::replace(&mut self.cast.entities[id].is_created, true))
                        .then_some(id),
                );
            }
        }
    }

    fn effect(&mut self, effect: &Effect<'_>, spills: &mut Vec<(Set, Layer)>) {
        match effect {
            Effect::Move { what, to } => {
                self.put(&self.selected(what), &self.destinations(to), false)
            }
            Effect::Copy { what, to, .. } => {
                self.put(&self.selected(what), &self.destinations(to), true)
            }
            Effect::Create { instance, holder } => {
                let anywhere = || &self.may_be(WHO) | &self.may_be(HERE);
                let holders = holder.as_ref().map_or_else(anywhere, |to| self.destinations(to));
                self.put(&self.cast.owners(instance.name), &holders, true)
            }
            Effect::Teach { pupil, fact } => {
                self.put(&self.may_be(fact), &self.may_be(pupil), true)
            }
            Effect::Remove { what, children } => {
                let left =
                    Layer::HELD.into_iter().filter(|&layer| children[layer as usize] == Fate::Move);
                spills.extend(left.map(|layer| (self.selected(what), layer)));
            }
            _ => {}
        }
    }
}
