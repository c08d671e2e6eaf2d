//! Python-style expressions, translated once and run on rhai.
//!
//! An expression never sees the world. It is a pure function of its *readings*, which the caller
//! looks up; that is what sandboxes it, and what lets results be remembered.

mod lexer;
mod python;
#[cfg(test)]
mod tests;
mod translate;

pub use python::{Fault, number};
pub use translate::{Argument, Term};

use crate::format::{Diagnostic, Spanned, Value};
use smallvec::SmallVec;
use std::cell::RefCell;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

/// `R` is the caller's compiled form of a [`Term`].
#[derive(Debug)]
pub struct Expression<R> {
    pub source: Spanned<String>,
    readings: Vec<R>,
    program: Program,
}

#[derive(Debug)]
struct Program {
    serial: u64,
    script: String,
    constants: Vec<Value>,
    /// Compiled on first use: most of a large game's expressions are not needed for its first screen.
    compiled: OnceLock<Option<rhai::AST>>,
}

/// Why a term means nothing here, and the likely fix.
pub struct Rejection {
    pub code: &'static str,
    pub message: String,
    pub help: String,
}

type Inputs = SmallVec<[Option<Value>; 4]>;

struct Memo {
    serial: u64,
    inputs: Inputs,
    result: Result<Value, Fault>,
}

const MEMO_SLOTS: usize = 1 << 13;

thread_local! {
    /// The latest result for each hash of (program, inputs). A rhai run costs as much as a whole turn.
    static MEMOS: RefCell<Vec<Option<Memo>>> = RefCell::new((0..MEMO_SLOTS).map(|_| None).collect());
}

impl<R> Expression<R> {
    pub fn compile(
        source: &Spanned<String>,
        resolve: &mut dyn FnMut(Term<'_>) -> Result<R, Rejection>,
    ) -> Result<Self, Diagnostic> {
        static SERIALS: AtomicU64 = AtomicU64::new(0);
        let mut readings = Vec::new();
        let mut read = |term: Term<'_>| resolve(term).map(|reading| readings.push(reading));
        let (script, constants) =
            translate::to_rhai(&source.value, &mut read).map_err(|(range, rejection)| {
                Diagnostic::error(
                    rejection.code,
                    &source.span.within_string(range),
                    rejection.message,
                )
                .help(rejection.help)
            })?;
        let program = Program {
            serial: SERIALS.fetch_add(1, Ordering::Relaxed),
            script,
            constants,
            compiled: OnceLock::new(),
        };
        Ok(Expression { source: source.clone(), readings, program })
    }

    pub fn readings(&self) -> &[R] {
        &self.readings
    }

    /// What an evaluation is charged, in search steps, remembered or not.
    pub fn cost(&self) -> usize {
        40 + 2 * self.program.script.len()
    }

    /// `read` gives `None` for a missing attribute, which is a fault only if its value is needed.
    pub fn evaluate(&self, mut read: impl FnMut(&R) -> Option<Value>) -> Result<Value, Fault> {
        let mut inputs = Inputs::new();
        let mut hash = self.program.serial;
        for reading in &self.readings {
            let input = read(reading);
            let bits = match input {
                Some(Value::Number(number)) => number.to_bits(),
                other => other.map_or(3, Value::digest),
            };
            hash = (hash.rotate_left(29) ^ bits).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            inputs.push(input);
        }
        self.program.run(inputs, (hash ^ (hash >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15))
    }
}

impl Program {
    fn run(&self, inputs: Inputs, hash: u64) -> Result<Value, Fault> {
        MEMOS.with_borrow_mut(|memos| match &mut memos[(hash >> 40) as usize % MEMO_SLOTS] {
            Some(memo) if memo.serial == self.serial && memo.inputs == inputs => memo.result,
            slot => {
                let compiled = self.compiled.get_or_init(|| python::compile(&self.script)).as_ref();
                let result = compiled.map_or(Err(Fault::TooComplex), |script| {
                    python::run(script, &inputs, &self.constants)
                });
                *slot = Some(Memo { serial: self.serial, inputs, result });
                result
            }
        })
    }
}
