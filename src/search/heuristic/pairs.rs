//! Two values that a pattern wants of one node at once, where some production changes both.
//!
//! Taken one at a time they deceive: a free hero has no days to serve and an arrest jails him, so
//! "jailed with no days to serve" looks one step away, though the arrest also sets the days.

use super::fact::{Exact, Pair, Setting};
use crate::format::Value;
use crate::format::story::Assignment;
use crate::rules::{Instruction, NodeTest, Operand, Reading, Rule, RuleBook, Slot, Target};

/// Pairs beyond these are taken one value at a time. A guess, with no tuning on record.
const MOST_PAIRS: usize = 64;

/// What a production does to one half of a pair.
#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Untouched,
    MayGive,
    Spoils,
}

pub fn wanted_by(test: &NodeTest) -> Vec<Pair> {
    let mut settings: Vec<Setting> =
        test.attributes.iter().filter_map(|&(key, value)| Some((key, Exact(value?)))).collect();
    settings.sort_by_key(|&(key, _)| key);
    settings.truncate(MOST_PAIRS.isqrt());
    let with_later = |(index, &first): (usize, &Setting)| {
        settings[index + 1..].iter().map(move |&second| [first, second])
    };
    settings.iter().enumerate().flat_map(with_later).collect()
}

pub fn targets(rule: &Rule) -> impl Iterator<Item = Target> + '_ {
    rule.instructions.iter().filter_map(|instruction| match instruction.value {
        Instruction::Assign { target, .. } | Instruction::Unset { target } => Some(target),
        _ => None,
    })
}

pub fn entangled(rules: &RuleBook) -> Vec<Pair> {
    let changes_both = |rule: &Rule, [(first, _), (second, _)]: Pair| {
        let mut firsts = targets(rule).filter(|target| target.key == first);
        firsts.any(|target| targets(rule).any(|other| other == Target { key: second, ..target }))
    };
    let (mut pairs, mut tried) = (Vec::new(), rustc_hash::FxHashSet::default());
    let tests = rules.iter().flat_map(|rule| &rule.pattern.nodes).map(|node| &node.test);
    for pair in tests.flat_map(wanted_by).filter(|&pair| tried.insert(pair)).take(MOST_PAIRS.pow(2))
    {
        if pairs.len() < MOST_PAIRS && rules.iter().any(|rule| changes_both(rule, pair)) {
            pairs.push(pair);
        }
    }
    pairs
}

/// For the first of the pair, given that the second is to hold afterwards too.
pub fn verdict(rule: &Rule, node: Slot, [(key, Exact(wanted)), other]: Pair) -> Verdict {
    let (own, other_target) = (Target { node, key }, Target { node, key: other.0 });
    let gives = |value: Value| if value == wanted { Verdict::MayGive } else { Verdict::Spoils };
    let mut is_other_final = true;
    for instruction in rule.instructions.iter().rev() {
        match &instruction.value {
            Instruction::Unset { target } if *target == own => return Verdict::Spoils,
            Instruction::Assign { how: Assignment::Set, target, operand } if *target == own => {
                let result = match operand {
                    Operand::Value(value) => Ok(*value),
                    Operand::Expression(expression) => expression.evaluate(|reading| {
                        let is_other =
                            matches!(reading, Reading::Attribute(read) if *read == other_target);
                        (is_other && is_other_final).then_some(other.1.0)
                    }),
                };
                return result.map_or(Verdict::MayGive, gives);
            }
            Instruction::Assign { target, .. } if *target == own => return Verdict::MayGive,
            Instruction::Assign { target, .. } if *target == other_target => is_other_final = false,
            _ => {}
        }
    }
    Verdict::Untouched
}
