//! What a production does, in plain English, for one whose `Description` is in another language.

use super::grammar::{Noun, capitalised};
use super::wording::Wording;
use crate::format::{Layer, Value};
use crate::rules::{Instruction, List, Operand, Rule};
use crate::world::{IS_DEAD, NodeId};

fn clause(who: &Noun, one: &str, many: &str, rest: &str) -> String {
    let verb = if who.takes_plural_verb() { many } else { one };
    capitalised(&format!("{} {verb}{rest}.", who.definite()))
}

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
        let other = |node: NodeId| {
            on_stage(node).filter(|&it| it != self.hero_id()).map(|it| self.noun(it))
        };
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
                let (holder, made) =
                    (on_stage(roles[*owner])?, self.noun_to_be(sheaf.name, *layer));
                match world[holder].layer {
                    Layer::Locations => Some(format!("You see {}.", made.counted(*count))),
                    Layer::Characters => {
                        Some(clause(&self.noun(holder), "gets ", "get ", &made.counted(*count)))
                    }
                    _ => None,
                }
            }
            Instruction::Delete { nodes, .. } if nodes.segments.is_empty() => {
                Some(clause(&other(roles[nodes.root])?, "is", "are", " gone"))
            }
            Instruction::Assign { target, operand: Operand::Value(Value::TRUE), .. }
                if target.key == IS_DEAD =>
            {
                Some(clause(&self.noun(on_stage(roles[target.node])?), "falls", "fall", " dead"))
            }
            _ => None,
        }
    }

    fn movement(&self, node: NodeId, to: NodeId, stage: NodeId) -> Option<String> {
        let world = self.world();
        let (moved, target) = (self.noun(node), self.noun(to));
        let from = world.parent(node).filter(|&from| from != to)?;
        Some(match (world[node].layer, world[to].layer) {
            (Layer::Characters, Layer::Locations) if node == self.hero_id() => {
                format!("You make your way to {}.", target.definite())
            }
            (Layer::Characters, Layer::Locations) if to != stage => {
                clause(&moved, "leaves for ", "leave for ", &target.definite())
            }
            (Layer::Characters, Layer::Locations) => clause(&moved, "is", "are", " here"),
            (Layer::Characters, Layer::Characters) => {
                clause(&moved, "goes with ", "go with ", &target.definite())
            }
            (_, Layer::Characters) if world[from].layer == Layer::Characters => {
                let rest = format!("{} from {}", moved.definite(), self.noun(from).definite());
                clause(&target, "gets ", "get ", &rest)
            }
            (_, Layer::Characters) => clause(&target, "takes ", "take ", &moved.definite()),
            _ if to == stage => clause(&moved, "is", "are", " left lying here"),
            _ => clause(&moved, "goes into ", "go into ", &target.definite()),
        })
    }
}
