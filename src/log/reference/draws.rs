//! The log has no draws, so they are worked out from the attributes that a move left behind.

use crate::format::{Sym, Value};
use crate::rules::{Effort, Instruction, Operand, Reading, Rule, Target};
use crate::world::{NodeId, World};
use smallvec::SmallVec;

pub type Draws = SmallVec<[f64; 2]>;

const GRID: u16 = 100;
/// A second round lets an earlier draw answer a later one.
const ROUNDS: usize = 2;

/// The draws to try first.
pub fn middling(rule: &Rule) -> Draws {
    SmallVec::from_elem(0.5, rule.draws)
}

/// The attributes that a production assigns, each with the draw that is all its expression reads.
fn assignments(rule: &Rule) -> impl Iterator<Item = (Target, Option<usize>)> {
    rule.instructions.iter().filter_map(|instruction| match &instruction.value {
        Instruction::Assign { target, operand: Operand::Expression(expression), .. } => {
            let only = if let [Reading::Random(draw)] = expression.readings() {
                Some(*draw)
            } else {
                None
            };
            Some((*target, only))
        }
        _ => None,
    })
}

/// The draws that come nearest to the `logged` attributes. The world is left as it was.
pub fn recover(
    rule: &Rule,
    nodes: &[NodeId],
    world: &mut World,
    effort: &mut Effort,
    logged: impl Fn(NodeId, Sym) -> Option<Value>,
) -> Draws {
    let (mut draws, mut wanted) = (middling(rule), Vec::new());
    for (target, only) in assignments(rule) {
        let Some(value) = logged(nodes[target.node], target.key) else { continue };
        wanted.push((target, value));
        // Published games store a draw as it is.
        if let (Some(draw), Some(stored)) =
            (only, value.as_number().filter(|it| (0.0..1.0).contains(it)))
        {
            draws[draw] = stored;
        }
    }
    let mut search = Search { rule, nodes, world, effort, wanted, draws };
    for draw in (0..ROUNDS).flat_map(|_| 0..rule.draws) {
        if search.miss(draw, search.draws[draw]).0 == 0 || !search.can_go_on() {
            break;
        }
        search.improve(draw);
    }
    search.draws
}

struct Search<'a> {
    rule: &'a Rule,
    nodes: &'a [NodeId],
    world: &'a mut World,
    effort: &'a mut Effort,
    wanted: Vec<(Target, Value)>,
    draws: Draws,
}

impl Search<'_> {
    fn can_go_on(&mut self) -> bool {
        self.effort.charge(usize::from(GRID) * self.wanted.len(), self.rule.title).is_ok()
    }

    /// By how much each attribute exceeds the logged one, with one draw changed. Empty if the move fails.
    fn errors(&mut self, draw: usize, value: f64) -> Vec<f64> {
        let (mark, kept) = (self.world.mark(), std::mem::replace(&mut self.draws[draw], value));
        let applied = self.rule.apply(self.world, self.nodes, &self.draws, self.effort);
        let error = |&(target, theirs): &(Target, Value)| match (
            self.world[self.nodes[target.node]].attribute(target.key),
            theirs,
        ) {
            (Some(Value::Number(ours)), Value::Number(theirs)) => ours - theirs,
            (ours, theirs) => f64::from(ours != Some(theirs)),
        };
        let errors = self.wanted.iter().filter(|_| applied.is_ok()).map(error).collect();
        self.world.roll_back(mark);
        self.draws[draw] = kept;
        errors
    }

    /// How many attributes are wrong, and by how much in all.
    fn miss(&mut self, draw: usize, value: f64) -> (usize, f64) {
        let errors = self.errors(draw, value);
        let right = errors.iter().filter(|&&error| error == 0.0).count();
        let distance = errors.iter().map(|error| error.abs()).reduce(|a, b| a + b);
        (self.wanted.len() - right, distance.unwrap_or(f64::INFINITY))
    }

    /// Tries even steps, and between two where an attribute passes the logged value, the exact place.
    fn improve(&mut self, draw: usize) {
        let steps =
            (0..GRID).map(|step| f64::from(step) / f64::from(GRID)).chain([1f64.next_down()]);
        let grid: Vec<(f64, Vec<f64>)> =
            steps.map(|value| (value, self.errors(draw, value))).collect();
        let mut candidates = vec![self.draws[draw]];
        for attribute in 0..self.wanted.len() {
            let is_over = |errors: &[f64]| errors.get(attribute).map(|&error| error > 0.0);
            let crossing =
                grid.array_windows().find(|[low, high]| is_over(&low.1) != is_over(&high.1));
            let Some([start, end]) = crossing.filter(|_| self.can_go_on()) else { continue };
            // Fractions are ordered as their bits are.
            let (mut low, mut high) = (start.0.to_bits(), end.0.to_bits());
            while high - low > 1 {
                let middle = low.midpoint(high);
                let is_as_at_start =
                    is_over(&self.errors(draw, f64::from_bits(middle))) == is_over(&start.1);
                *if is_as_at_start { &mut low } else { &mut high } = middle;
            }
            candidates.extend([low, high].map(f64::from_bits));
        }
        candidates.extend(grid.iter().map(|(value, _)| value));
        let scored = candidates.into_iter().map(|value| (self.miss(draw, value), value));
        let best = scored.min_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        best.into_iter().for_each(|(_, value)| self.draws[draw] = value);
    }
}
