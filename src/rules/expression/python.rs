//! The rhai sandbox, whose only functions are Python's operations.

use crate::format::{Sym, Value, limits};
use rhai::{AST, Engine, Scope};
use std::cmp::Ordering;
use std::sync::LazyLock;

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub enum Fault {
    /// Holds the index of the reading.
    #[error("an attribute is missing")]
    Missing(usize),
    #[error("text is used where a number is needed")]
    NotANumber,
    #[error("division by zero")]
    DivisionByZero,
    #[error("the result is not a finite number")]
    NotFinite,
    #[error("the joined text is longer than the limit of {} bytes", limits::JOINED_TEXT_BYTES)]
    TextTooLong,
    #[error("the expression is too complex")]
    TooComplex,
}

type Outcome = Result<Value, Fault>;

/// Wrapped so that rhai carries a fault along as a value instead of unwinding.
#[derive(Clone, Copy)]
struct Operand(Outcome);

type Unary = fn(Value) -> Outcome;
type Binary = fn(Value, Value) -> Outcome;

const UNARY: &[(&str, Unary)] = &[
    ("not", |a| Ok(Value::Bool(!a.is_truthy()))),
    ("neg", |a| finite(-number(a)?)),
    ("pos", |a| finite(number(a)?)),
    ("abs", |a| finite(number(a)?.abs())),
    ("round", |a| finite(number(a)?.round_ties_even())),
];

const BINARY: &[(&str, Binary)] = &[
    ("add", add),
    ("sub", |a, b| finite(number(a)? - number(b)?)),
    ("mul", multiply),
    ("div", |a, b| finite(number(a)? / divisor(b)?)),
    ("rem", |a, b| finite(remainder(number(a)?, divisor(b)?))),
    ("floor_div", |a, b| {
        finite(((number(a)? - remainder(number(a)?, divisor(b)?)) / divisor(b)?).round())
    }),
    // The platform's own `pow` may differ in the last bit.
    ("pow", |a, b| finite(libm::pow(number(a)?, number(b)?))),
    ("eq", |a, b| Ok(Value::Bool(order(a, b) == Ok(Ordering::Equal)))),
    ("ne", |a, b| Ok(Value::Bool(order(a, b) != Ok(Ordering::Equal)))),
    ("lt", |a, b| Ok(Value::Bool(order(a, b)?.is_lt()))),
    ("le", |a, b| Ok(Value::Bool(order(a, b)?.is_le()))),
    ("gt", |a, b| Ok(Value::Bool(order(a, b)?.is_gt()))),
    ("ge", |a, b| Ok(Value::Bool(order(a, b)?.is_ge()))),
    ("min", |a, b| Ok(if order(b, a)?.is_lt() { b } else { a })),
    ("max", |a, b| Ok(if order(b, a)?.is_gt() { b } else { a })),
    ("round_to", |a, digits| finite(round_to(number(a)?, number(digits)?))),
];

static ENGINE: LazyLock<Engine> = LazyLock::new(|| {
    // A raw engine has no printing, modules, clock or standard library.
    let mut engine = Engine::new_raw();
    engine.disable_symbol("eval");
    engine.set_max_operations(20 * limits::EXPRESSION_BYTES as u64);
    engine.set_max_variables(4 * limits::EXPRESSION_BYTES);
    engine.set_max_expr_depths(16);
    engine.set_max_string_size(limits::JOINED_TEXT_BYTES);
    for &(name, operation) in UNARY {
        engine
            .register_fn(format!("py_{name}"), move |a: Operand| Operand(a.0.and_then(operation)));
    }
    for &(name, operation) in BINARY {
        engine.register_fn(format!("py_{name}"), move |a: Operand, b: Operand| {
            Operand(a.0.and_then(|a| operation(a, b.0?)))
        });
    }
    engine.register_fn(
        "py_and",
        |a: Operand, b: Operand| if a.0.is_ok_and(Value::is_truthy) { b } else { a },
    );
    engine.register_fn(
        "py_or",
        |a: Operand, b: Operand| if a.0.is_ok_and(|a| !a.is_truthy()) { b } else { a },
    );
    engine
});

pub fn compile(script: &str) -> Option<AST> {
    ENGINE.compile(script).ok()
}

pub fn run(script: &AST, readings: &[Option<Value>], constants: &[Value]) -> Outcome {
    let mut scope = Scope::new();
    for (index, reading) in readings.iter().enumerate() {
        scope.push(format!("r{index}"), Operand(reading.ok_or(Fault::Missing(index))));
    }
    for (index, &constant) in constants.iter().enumerate() {
        scope.push(format!("c{index}"), Operand(Ok(constant)));
    }
    ENGINE
        .eval_ast_with_scope::<Operand>(&mut scope, script)
        .map_or(Err(Fault::TooComplex), |result| result.0)
}

/// As in Python, a boolean counts as 0 or 1.
pub fn number(value: Value) -> Result<f64, Fault> {
    match value {
        Value::Number(number) => Ok(number),
        Value::Bool(truth) => Ok(f64::from(truth)),
        Value::Text(_) => Err(Fault::NotANumber),
    }
}

fn divisor(value: Value) -> Result<f64, Fault> {
    Some(number(value)?).filter(|&divisor| divisor != 0.0).ok_or(Fault::DivisionByZero)
}

fn finite(number: f64) -> Outcome {
    Value::number(number).ok_or(Fault::NotFinite)
}

fn add(a: Value, b: Value) -> Outcome {
    match (a, b) {
        (Value::Text(a), Value::Text(b))
            if a.text().len() + b.text().len() > limits::JOINED_TEXT_BYTES =>
        {
            Err(Fault::TextTooLong)
        }
        (Value::Text(a), Value::Text(b)) => Ok(Value::Text(Sym::new(&format!("{a}{b}")))),
        _ => finite(number(a)? + number(b)?),
    }
}

fn multiply(a: Value, b: Value) -> Outcome {
    let ((Value::Text(text), times) | (times, Value::Text(text))) = (a, b) else {
        return finite(number(a)? * number(b)?);
    };
    match number(times)? {
        times if times.fract() != 0.0 => Err(Fault::NotANumber),
        times if times * text.text().len() as f64 > limits::JOINED_TEXT_BYTES as f64 => {
            Err(Fault::TextTooLong)
        }
        times => Ok(Value::Text(Sym::new(&text.text().repeat(times as usize)))),
    }
}

/// Takes the divisor's sign.
fn remainder(a: f64, b: f64) -> f64 {
    let rest = a % b;
    if rest != 0.0 && (rest < 0.0) != (b < 0.0) { rest + b } else { rest }
}

fn order(a: Value, b: Value) -> Result<Ordering, Fault> {
    match (a, b) {
        (Value::Text(a), Value::Text(b)) => Ok(a.cmp(&b)),
        _ => Ok(number(a)?.total_cmp(&number(b)?)),
    }
}

/// Python rounds the exact decimal expansion, which scaling by a power of ten would disturb.
fn round_to(number: f64, digits: f64) -> f64 {
    if digits >= 0.0 {
        return format!("{number:.0$}", digits.min(330.0) as usize).parse().unwrap_or(number);
    }
    let scale = libm::pow(10.0, (-digits.trunc()).min(308.0));
    (number / scale).round_ties_even() * scale
}
