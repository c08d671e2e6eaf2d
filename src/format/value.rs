//! Attribute values and the layers of the graph.

use super::{Sym, mix};
use serde::{Deserialize, Serialize};
use std::fmt;

/// An attribute's value. Numbers are always finite.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    Bool(bool),
    Number(f64),
    Text(Sym),
}

impl Value {
    pub const TRUE: Value = Value::Bool(true);

    /// `None` unless the number is finite. Minus zero becomes zero, so equal values hash alike.
    pub fn number(number: f64) -> Option<Value> {
        number.is_finite().then_some(Value::Number(number + 0.0))
    }

    pub fn as_number(self) -> Option<f64> {
        match self {
            Value::Number(number) => Some(number),
            _ => None,
        }
    }

    /// Python's truth.
    pub fn is_truthy(self) -> bool {
        match self {
            Value::Bool(truth) => truth,
            Value::Number(number) => number != 0.0,
            Value::Text(text) => text != "",
        }
    }

    /// A hash that is the same on every platform.
    pub fn digest(self) -> u64 {
        match self {
            Value::Bool(truth) => 1 + u64::from(truth),
            Value::Number(number) => mix(number.to_bits()),
            Value::Text(text) => text.digest(),
        }
    }

    /// Whole numbers are written without a fraction.
    pub fn to_json(self) -> serde_json::Value {
        match self {
            Value::Bool(truth) => truth.into(),
            Value::Number(number) if number.fract() == 0.0 && number.abs() < 9e18 => {
                (number as i64).into()
            }
            Value::Number(number) => number.into(),
            Value::Text(text) => text.text().as_str().into(),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_json().fmt(out)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Layer {
    Characters,
    Items,
    Narration,
    Locations,
}

impl Layer {
    pub const ALL: [Layer; 4] =
        [Layer::Locations, Layer::Characters, Layer::Items, Layer::Narration];
    /// The lists a node holds, in world order. A layer's position here is `layer as usize`.
    pub const HELD: [Layer; 3] = [Layer::Characters, Layer::Items, Layer::Narration];

    pub fn key(self) -> &'static str {
        match self {
            Layer::Characters => "Characters",
            Layer::Items => "Items",
            Layer::Narration => "Narration",
            Layer::Locations => "Locations",
        }
    }

    pub fn held(key: &str) -> Option<Layer> {
        Layer::HELD.into_iter().find(|layer| layer.key().eq_ignore_ascii_case(key))
    }

    pub fn noun(self) -> &'static str {
        match self {
            Layer::Characters => "character",
            Layer::Items => "item",
            Layer::Narration => "narration node",
            Layer::Locations => "location",
        }
    }
}
