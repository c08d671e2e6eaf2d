//! What can go wrong while rules run, and the budget that bounds them.

use super::expression::{Expression, Fault};
use super::{Reading, Rule};
use crate::format::{Sym, limits};
use crate::world::Refusal;

/// Why an instruction failed, or a condition had no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error(transparent)]
    Expression(#[from] Fault),
    #[error("`{node}` has no attribute `{key}`")]
    MissingAttribute { node: Sym, key: Sym },
    #[error("there is no character to win")]
    NoWinner,
    #[error("the limit of {} search steps is used up", limits::STEPS)]
    OutOfSteps,
}

impl Failure {
    pub(super) fn of(fault: Fault, expression: &Expression<Reading>, rule: &Rule) -> Failure {
        match fault {
            Fault::Missing(index)
                if let Some(Reading::Attribute(target)) = expression.readings().get(index) =>
            {
                Failure::MissingAttribute { node: rule.pattern[target.node].label, key: target.key }
            }
            _ => Failure::Expression(fault),
        }
    }
}

/// Worded for authors and testers. `position` counts from 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub enum RuleError {
    #[error("`{rule}` fails at instruction {position}: {cause}")]
    Instruction { rule: Sym, position: usize, cause: Failure },
    #[error("precondition {position} of `{rule}` cannot be evaluated, so it is false: {cause}")]
    Condition { rule: Sym, position: usize, cause: Failure },
    #[error("the guard `{guard}` cannot be evaluated, so it is false: {cause}")]
    Guard { guard: Sym, cause: Fault },
    #[error(
        "`{rule}` takes the menu past the limit of {} variants; name more of its pattern's nodes",
        limits::VARIANTS
    )]
    TooManyVariants { rule: Sym },
    #[error(
        "`{rule}` takes the search past the limit of {} steps; name more of its pattern's nodes, or stop it repeating",
        limits::STEPS
    )]
    TooManySteps { rule: Sym },
    #[error("automatic productions have not settled after the limit of {} firings; these loop: {}", limits::FIRINGS, quoted(.rules))]
    Runaway { rules: Vec<Sym> },
}

fn quoted(titles: &[Sym]) -> String {
    titles.iter().map(|title| format!("`{title}`")).collect::<Vec<_>>().join(", ")
}

impl RuleError {
    /// The title of the production to blame, or of the first of several.
    pub fn rule(&self) -> Option<Sym> {
        match self {
            RuleError::Instruction { rule, .. }
            | RuleError::Condition { rule, .. }
            | RuleError::TooManyVariants { rule }
            | RuleError::TooManySteps { rule } => Some(*rule),
            RuleError::Runaway { rules } => rules.first().copied(),
            RuleError::Guard { .. } => None,
        }
    }

    /// Whether nothing failed: a condition or a guard had no value, and so was false.
    pub fn is_warning(&self) -> bool {
        matches!(self, RuleError::Condition { .. } | RuleError::Guard { .. })
    }

    /// Whether a limit was hit. That ends the turn, whereas an NPC's or automatic move that merely fails is skipped.
    pub fn is_limit(&self) -> bool {
        match self {
            RuleError::Instruction { cause, .. } => matches!(
                cause,
                Failure::OutOfSteps
                    | Failure::Refused(Refusal::TooDeep | Refusal::TooManyNodes)
                    | Failure::Expression(Fault::TextTooLong)
            ),
            RuleError::Condition { .. } | RuleError::Guard { .. } => false,
            _ => true,
        }
    }
}

/// The search steps left for one menu or turn, and the errors passed over on the way.
#[derive(Debug)]
pub struct Effort {
    steps: usize,
    /// Conditions with no value, and NPC or automatic moves that failed; each once. Tester tools drain this.
    pub passed_over: Vec<RuleError>,
}

/// The budget is used up.
#[derive(Debug)]
pub(super) struct Spent;

impl From<Spent> for Failure {
    fn from(_: Spent) -> Self {
        Failure::OutOfSteps
    }
}

impl Default for Effort {
    fn default() -> Self {
        Effort { steps: limits::STEPS, passed_over: Vec::new() }
    }
}

impl Effort {
    pub fn renew(&mut self) {
        self.steps = limits::STEPS;
    }

    pub fn spent(&self) -> usize {
        limits::STEPS - self.steps
    }

    #[inline]
    pub(super) fn spend(&mut self, steps: usize) -> Result<(), Spent> {
        self.steps = self.steps.checked_sub(steps).ok_or(Spent)?;
        Ok(())
    }

    /// Spends steps on work outside the rules, blaming `purpose` if they run out.
    pub fn charge(&mut self, steps: usize, purpose: Sym) -> Result<(), RuleError> {
        self.spend(steps).map_err(|Spent| RuleError::TooManySteps { rule: purpose })
    }

    pub fn pass_over(&mut self, error: RuleError) {
        if self.passed_over.len() < limits::PROBLEMS && !self.passed_over.contains(&error) {
            self.passed_over.push(error);
        }
    }
}
