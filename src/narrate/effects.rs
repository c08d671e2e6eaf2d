//! What a production does, in stock words, for one whose `Description` is in another language.

use super::grammar::Pronoun;
use super::messages::say;
use super::polish::Case;
use super::wording::Wording;
use crate::format::{Layer, Value};
use crate::rules::{Instruction, List, Operand, Rule};
use crate::world::{IS_DEAD, NodeId};
use smol_str::SmolStr;

impl Wording<'_> {
    /// `self.scope.roles` is the variant, and the world is as it was before the move.
    pub fn effects(&self, rule: &Rule) -> Vec<String> {
        const MOST_TOLD: usize = 4;
        let told = rule.instructions.iter().filter_map(|it| self.effect(&it.value, rule));
        let mut sentences: Vec<String> = told.take(MOST_TOLD).collect();
        sentences.dedup();
        sentences
    }

    fn effect(&self, instruction: &Instruction, rule: &Rule) -> Option<String> {
        let (world, roles) = (self.world(), self.scope.roles);
        let stage = roles[rule.anchor()];
        let shows = |node: NodeId| world[node].layer != Layer::Narration && !self.is_hidden(node);
        let on_stage =
            |node: NodeId| Some(node).filter(|&it| shows(it) && world.location_of(it) == stage);
        let tongue = self.book.tongue;
        match instruction {
            Instruction::Move { nodes, to, .. } if nodes.segments.is_empty() => {
                let (node, to) = (roles[nodes.root], roles[to.owner]);
                on_stage(node).or(on_stage(to)).filter(|_| shows(node) && shows(to))?;
                self.movement(node, to, stage)
            }
            Instruction::Create {
                to: List { owner, layer: layer @ (Layer::Items | Layer::Characters) },
                sheaf,
                count,
            } => {
                let holder = on_stage(roles[*owner])?;
                let things = self.name_to_be(sheaf.name, *layer).counted(*count);
                let (who, person) = self.subject_of_clause(holder);
                match world[holder].layer {
                    Layer::Locations => Some(say!(tongue, "stock-appears", things)),
                    Layer::Characters => Some(say!(tongue, "stock-gets", who, person, things)),
                    _ => None,
                }
            }
            Instruction::Delete { nodes, .. } if nodes.segments.is_empty() => {
                let node = on_stage(roles[nodes.root]).filter(|&it| it != self.hero_id())?;
                let (who, person) = self.subject_of_clause(node);
                let thing = self.name(node).bent(Case::Genitive);
                Some(match world.parent(node) == Some(self.hero_id()) {
                    true => say!(tongue, "stock-spent", thing),
                    false => say!(tongue, "stock-gone", who, person, thing),
                })
            }
            Instruction::Assign { target, operand: Operand::Value(Value::TRUE), .. }
                if target.key == IS_DEAD =>
            {
                let (who, person) = self.subject_of_clause(on_stage(roles[target.node])?);
                Some(say!(tongue, "stock-dies", who, person))
            }
            _ => None,
        }
    }

    fn movement(&self, node: NodeId, to: NodeId, stage: NodeId) -> Option<String> {
        let (world, tongue) = (self.world(), self.book.tongue);
        let from = world.parent(node).filter(|&from| from != to)?;
        let genitive = |node: NodeId| self.name(node).bent(Case::Genitive);
        let is_gain = world[node].layer == Layer::Items && world[to].layer == Layer::Characters;
        let (who, person) = self.subject_of_clause(if is_gain { to } else { node });
        let thing = self.name(node).bent(Case::Accusative);
        Some(match (world[node].layer, world[to].layer) {
            (Layer::Characters, Layer::Locations) if to != stage => {
                let (place, toward) = (self.noun(to).definite(), self.name(to).bent(Case::Toward));
                say!(tongue, "stock-goes", who, person, place, toward)
            }
            (Layer::Characters, Layer::Locations) => say!(tongue, "stock-comes", who, person),
            (Layer::Characters, Layer::Characters) => {
                say!(tongue, "stock-follows", who, person, leader = genitive(to))
            }
            _ if is_gain && world[from].layer == Layer::Characters => {
                say!(tongue, "stock-gets-from", who, person, thing, giver = genitive(from))
            }
            _ if is_gain => say!(tongue, "stock-takes", who, person, thing),
            _ if to == stage => say!(tongue, "stock-lies", who, person, thing),
            _ => say!(tongue, "stock-goes-into", who, person, thing, holder = genitive(to)),
        })
    }

    /// A node's name at the start of a sentence, and the variant of a message that agrees with it.
    fn subject_of_clause(&self, node: NodeId) -> (SmolStr, &'static str) {
        let name = self.name(node);
        let is_hero = name.noun.pronoun == Pronoun::You;
        (name.heading().clone(), if is_hero { "you" } else { name.verb("singular", "plural") })
    }
}
