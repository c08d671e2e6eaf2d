//! A production of a JSON file, as the parent of a story's rule.

use super::case::{Case, Instruction, Slot};
use super::context::Lowering;
use super::production::{List, Production, Source};
use super::rule::Family;
use crate::format::Layer;
use crate::format::story::{Node, Precondition};
use crate::script::foreign::{ForeignProduction, constant};
use crate::script::formula::Ref;
use crate::script::scope::{Binding, Scope};
use crate::script::syntax::{HERE, Rule, WHO};

impl<'a> Lowering<'a> {
    /// Its `Id`s are roles. The first subject is also `Who`, and where that stands is also `Here`.
    pub fn import(&mut self, parent: &'a ForeignProduction<'a>, child: &'a Rule<'a>) -> Family<'a> {
        let (cast, entry) = (self.cast, &parent.entry);
        let mut case = Case::default();
        let places: Vec<Slot> = entry
            .locations
            .iter()
            .map(|node| self.import_node(&mut case, node, Layer::Locations, None))
            .collect();
        for (node, &from) in entry.locations.iter().zip(&places) {
            for way in &node.connections {
                let is_meant = |&&slot: &&Slot| {
                    let wanted = way.destination.value;
                    wanted == case.id(slot)
                        || case.nodes[slot].name.is_some_and(|name| wanted == name)
                };
                let tests = way.attributes.iter().map(|(key, value)| {
                    (cast.report.keep(key.value.text()), value.map(|it| constant(it, cast.report)))
                });
                let to = places.iter().find(is_meant).map(|&to| (to, tests.collect()));
                case.nodes[from].ways.extend(to);
            }
        }
        for precondition in &entry.preconditions {
            match precondition {
                Precondition::Cond(text) => case.conditions.push((text.value.clone(), true)),
                Precondition::Count { nodes, min, max } => {
                    case.counts.push((nodes.value.to_string(), *min, *max))
                }
            }
        }
        let members = |text: &str| {
            text.trim().trim_start_matches('{').strip_suffix('}').unwrap_or("").to_owned()
        };
        case.instructions = entry
            .instructions
            .iter()
            .map(|it| Instruction::Written(members(it.span.text())))
            .collect();
        let who = case.nodes.iter().position(|node| node.is_subject);
        let mut roles: Vec<(&str, Slot)> = vec![(HERE, who.map_or(0, |who| case.location_of(who)))];
        roles.extend(who.map(|who| (WHO, who)));
        roles.extend(case.nodes.iter().map(|node| node.id).zip(0..));
        case.bound = roles.iter().map(|&(role, slot)| (Ref::Role(role), slot)).collect();
        let binding = |&(role, slot): &(&'a str, Slot)| Binding {
            role,
            among: case.nodes[slot].among.clone(),
        };
        let actor = who.map_or(Ref::Entity(cast.hero), |_| Ref::Role(WHO));
        let scope = Scope { cast, roles: roles.iter().map(binding).collect(), actor };
        let source = Source {
            rule: child,
            scope,
            texts: Vec::new(),
            menu: None,
            about: &[],
            reason: None,
            is_heros: parent.is_heros,
        };
        let production = Production::internal(parent.title, case, List::Npcs);
        Family { source, productions: vec![production] }
    }

    fn import_node(
        &self,
        case: &mut Case<'a>,
        node: &Node,
        layer: Layer,
        holder: Option<Slot>,
    ) -> Slot {
        let (cast, report) = (self.cast, self.cast.report);
        let name = node.name.map(|name| report.keep(name.text()));
        let id = node.id.as_ref().map(|id| report.keep(id.value.text())).or(name).unwrap_or("Node");
        let among = name.map_or_else(|| cast.layer(layer), |name| cast.owners(name));
        let slot = case.add(self.free_id(case, id), layer, holder, among);
        (case.nodes[slot].name, case.nodes[slot].is_subject) = (name, node.is_subject);
        for (key, value) in &node.attributes {
            case.ask(
                slot,
                report.keep(key.value.text()),
                value.map(|value| constant(value, report)),
            );
        }
        for (layer, children) in Layer::HELD.into_iter().zip(&node.children) {
            children.iter().for_each(|child| _ = self.import_node(case, child, layer, Some(slot)));
        }
        slot
    }
}
