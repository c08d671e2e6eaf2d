//! Why a production is not on offer.

mod authored;

pub use authored::{is_bookkeeping, is_from_library, position};

use crate::format::Language;
use crate::game::Game;
use crate::rules::{Condition, Effort, Player, Reading, Rule, RuleError, Slot, Variants, WhyNot};
use crate::world::{NodeId, World};

/// What stands between a production and the menu, from the least on; `None` comes last, as the least worth telling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Distance {
    Fault,
    Blocked,
    Condition,
    Node,
    Place,
    Never,
    None,
}

pub fn verdict(
    game: &Game,
    world: &World,
    rule: &Rule,
    actor: NodeId,
    player: Player,
) -> (Distance, String) {
    let mut inquiry = Inquiry { game, world, actor, player, effort: Effort::default() };
    inquiry.verdict(rule).unwrap_or_else(|error| (Distance::Fault, error.to_string()))
}

struct Inquiry<'a> {
    game: &'a Game,
    world: &'a World,
    actor: NodeId,
    player: Player,
    effort: Effort,
}

impl Inquiry<'_> {
    fn verdict(&mut self, rule: &Rule) -> Result<(Distance, String), RuleError> {
        let is_automatic = rule.uses.is_only_automatic();
        if !is_automatic && !rule.is_for(self.player) {
            return Ok((Distance::Never, "only NPCs may use it".to_owned()));
        }
        Ok(match rule.why_not(self.world, self.actor, &mut self.effort)? {
            Some(WhyNot::Template) => (Distance::Never, "it is a template".to_owned()),
            Some(WhyNot::NoActor) if self.world.standing_place(self.actor).is_none() => (
                Distance::Never,
                format!("`{}` stands in no location", self.world[self.actor].name),
            ),
            Some(WhyNot::NoActor) => {
                (Distance::Never, "no subject stands directly in a location".to_owned())
            }
            Some(WhyNot::Node(slot)) => {
                let (distance, reason) = self.missing_node(rule, slot);
                (distance, authored::missing(rule, slot, self.game, self.world).unwrap_or(reason))
            }
            Some(WhyNot::Condition(index)) => (
                Distance::Condition,
                authored::unwanted(rule, index).unwrap_or(self.failing_condition(rule, index)?),
            ),
            None if is_automatic => (
                Distance::None,
                "it applies here, but is blocked, fails or changes nothing".to_owned(),
            ),
            None => self.blocking(rule)?,
        })
    }

    fn missing_node(&self, rule: &Rule, slot: Slot) -> (Distance, String) {
        let (pattern, world) = (&rule.pattern, self.world);
        let (wanted, is_automatic) = (pattern.describe(slot), rule.uses.is_only_automatic());
        if slot == if is_automatic { 0 } else { pattern.anchor } {
            let place = world[world.location_of(self.actor)].name;
            return (Distance::Place, format!("`{place}` does not fit the {wanted}"));
        }
        let is_actor = !is_automatic && pattern.actor_slots().eq([slot]);
        let is_linked = pattern.connections.iter().any(|&(from, to)| from == slot || to == slot);
        let reason = match (is_actor, is_linked) {
            (true, _) => format!("`{}` does not fit the {wanted}", world[self.actor].name),
            (_, true) => format!("nothing connected as the pattern asks fits the {wanted}"),
            _ => format!("nothing fits the {wanted}"),
        };
        (Distance::Node, reason)
    }

    /// With the values of one match that gets that far.
    fn failing_condition(&mut self, rule: &Rule, index: usize) -> Result<String, RuleError> {
        let reason =
            format!("precondition {} fails: {}", index + 1, rule.source.preconditions[index]);
        let Some(found) = rule.match_stopped_by(index, self.world, self.actor, &mut self.effort)?
        else {
            return Ok(reason);
        };
        let mut values: Vec<String> = Vec::new();
        match &rule.conditions[index] {
            Condition::Count { nodes, .. } => {
                values.push(format!(
                    "the count is {}",
                    nodes.value.count(self.world, &found.nodes).0
                ));
            }
            Condition::Holds(expression) => {
                for reading in expression.readings() {
                    let Reading::Attribute(target) = reading else { continue };
                    let (node, role) =
                        (&self.world[found.nodes[target.node]], rule.pattern[target.node].label);
                    let value = node
                        .attribute(target.key)
                        .map_or("missing".to_owned(), |value| value.to_json().to_string());
                    let name =
                        if node.name == role { String::new() } else { format!(" ({})", node.name) };
                    let value = format!("{role}.{}{name} is {value}", target.key);
                    values.extend((!values.contains(&value)).then_some(value));
                }
            }
        }
        Ok(if values.is_empty() { reason } else { format!("{reason}; {}", values.join(", ")) })
    }

    fn blocking(&mut self, rule: &Rule) -> Result<(Distance, String), RuleError> {
        let (rules, mut variants) = (&self.game.rules, Variants::default());
        rule.add_applicable(self.world, self.actor, &mut self.effort, &mut variants)?;
        let (mut blockers, mut free) = (Vec::new(), 0);
        for variant in variants.iter() {
            let found = rules.blockers(self.world, variant, &mut self.effort)?;
            free += usize::from(found.is_empty());
            blockers.extend(found);
        }
        blockers.sort_unstable();
        blockers.dedup();
        let blockers: Vec<String> =
            blockers.into_iter().map(|id| Language::En.half_of(rules[id].title)).collect();
        Ok(match free {
            0 => (
                Distance::Blocked,
                format!("it applies, but is blocked by {}", blockers.join(", ")),
            ),
            _ => (
                Distance::None,
                format!("it is on offer, in {free} of {} variants", variants.len()),
            ),
        })
    }
}
