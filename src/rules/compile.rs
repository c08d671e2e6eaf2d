//! One entry to one rule. Every reference is resolved here, so none can fail in play.

use super::expression::{Expression, Rejection, Term};
use super::search::Plan;
use super::{
    Condition, Instruction, List, Nodes, Operand, Pattern, Reading, Rule, RuleId, Target, Uses,
};
use crate::format::story::{self, Entry, Precondition};
use crate::format::{Diagnostic, Layer, Problems, Severity, Spanned, Sym, did_you_mean};
use crate::world::Sheaf;
use std::sync::Arc;

/// What an author who has written guards is likely to try in a precondition.
const GUARD_FUNCTIONS: [&str; 7] = ["knows", "has", "here", "at", "count", "found", "exists"];

/// A condition or instruction with an error is reported and left out, so that checking can go on.
pub(super) fn rule(
    id: RuleId,
    source: Arc<Entry>,
    uses: Uses,
    is_loose: bool,
    problems: &mut Problems,
) -> Option<Rule> {
    let pattern = Pattern::compile(&source, problems)?;
    let is_template = source.is_template();
    // A template never runs, and its placeholders need not resolve.
    let mut ignored = Problems::default();
    let mut compiler = Compiler {
        pattern: &pattern,
        draws: 0,
        problems: if is_template { &mut ignored } else { problems },
    };
    let conditions =
        source.preconditions.iter().filter_map(|condition| compiler.condition(condition)).collect();
    let instructions = source.instructions.iter().filter_map(|Spanned { value, span }| {
        let compiled = compiler.instruction(value, is_loose && !is_template);
        compiled.map(|value| Spanned { value, span: span.clone() })
    });
    let instructions = instructions.collect();
    Some(Rule {
        id,
        title: source.title.value,
        uses,
        is_template,
        conditions,
        instructions,
        draws: compiler.draws,
        parent: None,
        blocking: Default::default(),
        actor_plan: Plan::new(&pattern, pattern.anchor),
        automatic_plan: Plan::new(&pattern, 0),
        pattern,
        source,
    })
}

struct Compiler<'a> {
    pattern: &'a Pattern,
    draws: usize,
    problems: &'a mut Problems,
}

impl Compiler<'_> {
    fn resolve<T>(
        &mut self,
        text: &Spanned<Sym>,
        parse: fn(&str, &Pattern) -> Result<T, Rejection>,
    ) -> Option<T> {
        if self.problems.is_full() {
            return None;
        }
        let report = |Rejection { code, message, help }| {
            self.problems.add(Diagnostic::error(code, &text.span, message).help(help))
        };
        parse(&text.value.text(), self.pattern).map_err(report).ok()
    }

    fn condition(&mut self, condition: &Precondition) -> Option<Condition> {
        Some(match condition {
            Precondition::Cond(text) => Condition::Holds(self.expression(text, false)?),
            Precondition::Count { nodes, min, max } => {
                let nodes =
                    Spanned { value: self.resolve(nodes, Nodes::parse)?, span: nodes.span.clone() };
                Condition::Count { nodes, min: *min, max: *max }
            }
        })
    }

    /// The reference implementation skips an instruction that names no node, and published files have some.
    fn instruction(&mut self, source: &story::Instruction, may_skip: bool) -> Option<Instruction> {
        if !may_skip || self.problems.is_full() {
            return self.strict_instruction(source);
        }
        let mut found = Problems::default();
        let mut trial = Compiler { problems: &mut found, ..*self };
        let compiled = trial.strict_instruction(source);
        if compiled.is_some() {
            self.draws = trial.draws;
        }
        for mut problem in found.iter().cloned() {
            if problem.code == "unknown-reference" && problem.span.file.may_need_format_2() {
                problem.severity = Severity::Warning;
                problem.message.push_str(", so the instruction is skipped");
            }
            self.problems.add(problem);
        }
        compiled
    }

    fn strict_instruction(&mut self, instruction: &story::Instruction) -> Option<Instruction> {
        use story::Instruction as Source;
        Some(match *instruction {
            Source::Move { ref nodes, ref to, limit } => {
                let (nodes, to) =
                    self.resolve(nodes, Nodes::parse).zip(self.resolve(to, List::parse))?;
                Instruction::Move { nodes, to, limit }
            }
            Source::Copy { ref nodes, ref to, limit, count } => {
                let (nodes, to) =
                    self.resolve(nodes, Nodes::parse).zip(self.resolve(to, List::parse))?;
                Instruction::Copy { nodes, to, limit, count }
            }
            Source::Create { ref to, ref sheaf, count } => {
                let sheaf = Sheaf::from_source(sheaf, self.problems);
                Instruction::Create { to: self.resolve(to, List::parse)?, sheaf, count }
            }
            Source::Delete { ref nodes, limit, children } => {
                Instruction::Delete { nodes: self.resolve(nodes, Nodes::parse)?, limit, children }
            }
            Source::Assign { how, ref attribute, ref operand } => {
                let operand = match operand {
                    story::Operand::Value(value) => Some(Operand::Value(*value)),
                    story::Operand::Expr(text) => {
                        self.expression(text, true).map(Operand::Expression)
                    }
                };
                Instruction::Assign {
                    how,
                    target: self.resolve(attribute, Target::parse)?,
                    operand: operand?,
                }
            }
            Source::Unset { ref attribute } => {
                Instruction::Unset { target: self.resolve(attribute, Target::parse)? }
            }
            Source::Winning => {
                let is_first_character = |node: &super::PatternNode| {
                    node.parent == Some(0) && node.layer == Layer::Characters
                };
                Instruction::Winning {
                    winner: self.pattern.nodes.iter().position(is_first_character),
                }
            }
        })
    }

    fn expression(
        &mut self,
        text: &Spanned<String>,
        may_draw: bool,
    ) -> Option<Expression<Reading>> {
        if self.problems.is_full() {
            return None;
        }
        let reject =
            |message: String, help: String| Err(Rejection { code: "expression", message, help });
        let mut resolve = |term: Term<'_>| {
            match term {
            Term::Attribute { node, key } => Ok(Reading::Attribute(Target {
                node: self.pattern.find(node)?,
                key: Sym::new(key),
            })),
            Term::Call { function: "random", arguments: [] } if may_draw => {
                self.draws += 1;
                Ok(Reading::Random(self.draws - 1))
            }
            Term::Call { function: "random", .. } => reject(
                "`random()` takes no arguments, and works in instructions only".into(),
                "set an attribute to it in one production, and test that in another".into(),
            ),
            Term::Call { function, .. } if GUARD_FUNCTIONS.contains(&function.trim_start_matches("hero_")) => reject(
                format!("a production cannot call `{function}`, which is for guards"),
                format!(
                    "put the node in the pattern, or count it: `{{\"Count\": \"Who/Narration/Fact\", \"Max\": 0}}` is \"does not know\"; in a .story file, write `when {}(Name)`",
                    function.trim_start_matches("hero_")
                ),
            ),
            Term::Word("turn") => reject(
                "a production cannot read `turn`".into(),
                "write the rule in a .story file, where `at start`, `at turn 40` and `when turn >= 40` work; in JSON, have an NPC add 1 to an attribute each turn, and test that".into(),
            ),
            Term::Call { function, .. } => reject(
                format!("there is no function `{function}`"),
                did_you_mean(function, ["abs", "min", "max", "round", "random"]),
            ),
            Term::Word(word) => reject(
                format!("`{word}` has no value"),
                format!("write an attribute as `Node.{word}`, and text in quotes"),
            ),
        }
        };
        Expression::compile(text, &mut resolve).map_err(|problem| self.problems.add(problem)).ok()
    }
}
