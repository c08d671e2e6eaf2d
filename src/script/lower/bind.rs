//! Giving a node that a rule speaks of a place in its pattern.

use super::case::{Case, Slot};
use super::context::Lowering;
use crate::format::Layer;
use crate::script::cast::{EntityId, Set};
use crate::script::formula::Ref;

/// How many people and things may lie between a place and a node whose position the rule leaves open.
const MOST_HOLDERS: usize = 2;

impl<'a> Lowering<'a> {
    /// The cases in which `node` has a slot: it is one that the pattern has, or it is somewhere new.
    pub fn bind(&mut self, cases: Vec<Case<'a>>, node: Ref<'a>) -> Vec<Case<'a>> {
        self.expand(cases, |this, case| match (case.slot(node), node) {
            (Some(_), _) => vec![case],
            (None, Ref::Entity(id)) => this.bind_entity(case, id),
            (None, Ref::Variable(key)) => this.bind_variable(case, key),
            (None, Ref::Role(_)) => Vec::new(),
        })
    }

    fn bind_entity(&mut self, mut case: Case<'a>, id: EntityId) -> Vec<Case<'a>> {
        let (cast, entity) = (self.cast, &self.cast[id]);
        if let Some(slot) = case.nodes.iter().position(|node| node.name == Some(entity.name)) {
            case.bound.push((Ref::Entity(id), slot));
            return vec![case];
        }
        let seen_in = case.sightings.iter().find(|it| it.1 == id && it.2).map(|it| it.0);
        let mut slots: Vec<(Case<'a>, Slot)> = (0..case.nodes.len())
            .filter(|&slot| case.nodes[slot].among.contains(id))
            .filter(|&slot| seen_in.is_none() || case.nodes[slot].holder == seen_in)
            .map(|slot| (case.clone(), slot))
            .collect();
        match seen_in {
            Some(holder) => {
                let slot = case.add(
                    self.free_id(&case, entity.name),
                    entity.layer,
                    Some(holder),
                    cast.only(id),
                );
                slots.push((case, slot));
            }
            None => slots.extend(self.add_anywhere(
                case,
                entity.name,
                entity.layer,
                cast.only(id),
                MOST_HOLDERS,
            )),
        }
        let named = slots.into_iter().filter_map(|(case, slot)| {
            let mut case = self.identify(case, slot, id, true)?;
            case.bound.push((Ref::Entity(id), slot));
            Some(case)
        });
        named.collect()
    }

    fn bind_variable(&mut self, case: Case<'a>, key: &'a str) -> Vec<Case<'a>> {
        let cast = self.cast;
        let Some((_, named)) = cast.variables.get(key) else { return Vec::new() };
        let known = (0..case.nodes.len())
            .filter_map(|slot| Some((case.clone().narrow(slot, named)?, slot)));
        let mut slots: Vec<(Case<'a>, Slot)> = known.collect();
        for layer in Layer::HELD.into_iter().chain([Layer::Locations]) {
            let among = named & &cast.layer(layer);
            slots.extend(self.add_anywhere(case.clone(), key, layer, among, MOST_HOLDERS));
        }
        let named = slots.into_iter().filter_map(|(mut case, slot)| {
            let story = self.story(&mut case);
            let condition =
                format!("{} == {}.{key}", self.name_of(&mut case, slot), case.id(story));
            case.ask(story, key, None);
            case.bound.push((Ref::Variable(key), slot));
            case.suppose(condition, true)
        });
        named.collect()
    }

    /// A new node in each holder that it may have.
    pub fn add_anywhere(
        &mut self,
        case: Case<'a>,
        id: &'a str,
        layer: Layer,
        mut among: Set,
        depth: usize,
    ) -> Vec<(Case<'a>, Slot)> {
        let cast = self.cast;
        self.strike_taken(&case, &mut among);
        let only = among.minimum().filter(|_| among.count_ones(..) == 1);
        let add = |this: &Self, mut case: Case<'a>, holder: Option<Slot>| {
            if only.zip(holder).is_some_and(|(id, holder)| case.sighting(holder, id) == Some(false))
            {
                return None;
            }
            let slot = case.add(this.free_id(&case, id), layer, holder, among.clone());
            Some((case, slot))
        };
        if among.is_clear() || !self.spend(20 + case.nodes.len() * case.nodes.len()) {
            return Vec::new();
        }
        if layer == Layer::Locations {
            return Vec::from_iter(add(self, case, None));
        }
        let mut holders = cast.none();
        among.ones().for_each(|id| holders.union_with(&cast[id].holders));
        let known = (0..case.nodes.len())
            .filter_map(|slot| Some((case.clone().narrow(slot, &holders)?, slot)));
        let mut positions: Vec<(Case<'a>, Slot)> = known.collect();
        for (outer, id) in [
            (Layer::Locations, "Elsewhere"),
            (Layer::Characters, "Someone"),
            (Layer::Items, "Something"),
        ] {
            if outer == Layer::Locations || depth > 0 {
                let among = &holders & &cast.layer(outer);
                positions.extend(self.add_anywhere(
                    case.clone(),
                    id,
                    outer,
                    among,
                    depth.saturating_sub(1),
                ));
            }
        }
        positions.into_iter().filter_map(|(case, holder)| add(self, case, Some(holder))).collect()
    }

    /// Leaves out those of whom there is only one, if the pattern has that one already.
    pub fn strike_taken(&self, case: &Case<'a>, among: &mut Set) {
        for node in case.nodes.iter().filter(|node| node.among.count_ones(..) == 1) {
            node.among
                .ones()
                .filter(|&id| self.cast[id].is_unique())
                .for_each(|id| among.remove(id));
        }
    }

    /// Supposes that a node is, or is not, of one name.
    pub fn identify(
        &mut self,
        mut case: Case<'a>,
        slot: Slot,
        id: EntityId,
        truth: bool,
    ) -> Option<Case<'a>> {
        let (entity, node) = (&self.cast[id], &case.nodes[slot]);
        if node.name.is_some() || !node.among.contains(id) {
            return ((node.name == Some(entity.name)) == truth).then_some(case);
        }
        if !truth {
            self.name_of(&mut case, slot);
            case.nodes[slot].excluded.push(entity.name);
            case.nodes[slot].among.remove(id);
            return (!case.nodes[slot].among.is_clear()).then_some(case);
        }
        if node.holder.is_some_and(|holder| case.sighting(holder, id) == Some(false)) {
            return None;
        }
        for (other, node) in case.nodes.iter_mut().enumerate().filter(|_| entity.is_unique()) {
            if other != slot && node.among.contains(id) {
                node.among.remove(id);
                if node.among.is_clear() {
                    return None;
                }
            }
        }
        case.nodes[slot].among = self.cast.only(id);
        if case.is_frozen(slot) {
            let condition = format!("{} == '{}'", self.name_of(&mut case, slot), entity.name);
            return case.suppose(condition, true);
        }
        case.nodes[slot].name = Some(entity.name);
        Some(case)
    }
}
