//! Running a production's instructions as one transaction.

use super::expression::Fault;
use super::{
    Effort, Failure, Instruction, List, Nodes, Operand, Rule, RuleError, reference::Found,
};
use crate::format::story::{Assignment, Fate};
use crate::format::{Layer, Sym, Value};
use crate::world::{IS_WINNER, NodeId, Refusal, Sheaf, World};

impl Rule {
    /// Applies a variant that is known to match, with [`Rule::draws`] random numbers. On failure the world is unchanged.
    pub fn apply(
        &self,
        world: &mut World,
        nodes: &[NodeId],
        draws: &[f64],
        effort: &mut Effort,
    ) -> Result<(), RuleError> {
        let start = world.mark();
        let mut transaction = Transaction { rule: self, world, bound: nodes, draws, effort };
        for instruction in &self.instructions {
            if let Err(cause) = transaction.run(&instruction.value) {
                world.roll_back(start);
                // As the file counts them, skipped ones too.
                let written = &self.source.instructions;
                let position =
                    written.partition_point(|it| it.span.offset() <= instruction.span.offset());
                return Err(RuleError::Instruction { rule: self.title, position, cause });
            }
        }
        Ok(())
    }
}

struct Transaction<'a> {
    rule: &'a Rule,
    world: &'a mut World,
    bound: &'a [NodeId],
    draws: &'a [f64],
    effort: &'a mut Effort,
}

impl Transaction<'_> {
    fn run(&mut self, instruction: &Instruction) -> Result<(), Failure> {
        self.effort.spend(4)?;
        match *instruction {
            Instruction::Move { ref nodes, to, limit } => {
                for &node in self.expand(nodes)?.iter().take(limit) {
                    self.move_node(node, self.bound[to.owner], to.layer)?;
                }
            }
            Instruction::Copy { ref nodes, to, limit, count } => {
                // All are read first, since the copies may land inside the originals.
                let mut sheaves = Vec::new();
                for &node in self.expand(nodes)?.iter().take(limit) {
                    self.world.check_layer(node, to.layer)?;
                    let sheaf = self.world.sheaf(node);
                    self.effort.spend(sheaf.weight())?;
                    sheaves.push(sheaf);
                }
                sheaves.iter().try_for_each(|sheaf| self.create(sheaf, to, count))?;
            }
            Instruction::Create { to, ref sheaf, count } => self.create(sheaf, to, count)?,
            Instruction::Delete { ref nodes, limit, children } => {
                self.delete(nodes, limit, children)?
            }
            Instruction::Assign { how, target, ref operand } => {
                let node = self.bound[target.node];
                let value =
                    combine(how, self.world[node].attribute(target.key), self.value(operand)?)?;
                self.world.set(node, target.key, value);
            }
            Instruction::Unset { target } => self.world.unset(self.bound[target.node], target.key),
            Instruction::Winning { winner } => {
                let first_present =
                    || self.world[self.bound[0]].children(Layer::Characters).first().copied();
                let winner = winner
                    .map(|slot| self.bound[slot])
                    .or_else(first_present)
                    .ok_or(Failure::NoWinner)?;
                self.world.set(winner, Sym::new(IS_WINNER), Value::TRUE);
            }
        }
        Ok(())
    }

    fn expand(&mut self, nodes: &Nodes) -> Result<Found, Failure> {
        // What a deleted node held went with it.
        if !nodes.segments.is_empty() && !self.world.exists(self.bound[nodes.root]) {
            return Ok(Found::new());
        }
        let (found, work) = nodes.expand(self.world, self.bound);
        self.effort.spend(work)?;
        Ok(found)
    }

    fn move_node(&mut self, node: NodeId, parent: NodeId, layer: Layer) -> Result<(), Failure> {
        let work = self.world.move_node(node, parent, layer)?;
        Ok(self.effort.spend(work)?)
    }

    fn create(&mut self, sheaf: &Sheaf, to: List, count: usize) -> Result<(), Failure> {
        for _ in 0..count {
            self.world.create(sheaf, self.bound[to.owner], to.layer)?;
            self.effort.spend(sheaf.weight())?;
        }
        Ok(())
    }

    fn delete(&mut self, nodes: &Nodes, mut limit: usize, fates: [Fate; 3]) -> Result<(), Failure> {
        let layers = |fate: Fate| {
            Layer::HELD.into_iter().filter(move |&layer| fates[layer as usize] == fate)
        };
        for node in self.expand(nodes)? {
            let is_spared =
                layers(Fate::Prohibit).any(|layer| !self.world[node].children(layer).is_empty());
            if limit == 0 || is_spared || !self.world.exists(node) {
                continue;
            }
            let parent = self.world.parent(node).ok_or(Refusal::Location)?;
            for layer in layers(Fate::Move) {
                while let Some(&child) = self.world[node].children(layer).first() {
                    self.move_node(child, parent, layer)?;
                }
            }
            let work = self.world.delete(node)?;
            self.effort.spend(work)?;
            limit -= 1;
        }
        Ok(())
    }

    fn value(&mut self, operand: &Operand) -> Result<Value, Failure> {
        match operand {
            Operand::Value(value) => Ok(*value),
            Operand::Expression(expression) => {
                self.effort.spend(expression.cost())?;
                let value = expression
                    .evaluate(|reading| reading.value(self.world, self.bound, self.draws));
                value.map_err(|fault| Failure::of(fault, expression, self.rule))
            }
        }
    }
}

fn combine(how: Assignment, old: Option<Value>, operand: Value) -> Result<Value, Fault> {
    let old = old.and_then(Value::as_number);
    let result = match how {
        Assignment::Set => return Ok(operand),
        Assignment::Add => old.unwrap_or(0.0) + super::expression::number(operand)?,
        Assignment::Mul => old.unwrap_or(1.0) * super::expression::number(operand)?,
    };
    Value::number(result).ok_or(Fault::NotFinite)
}
