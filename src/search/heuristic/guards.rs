//! Guards as clauses. A guard is a black box, so its truth table tells which facts make it hold.

use super::clause::{Body, Variable};
use super::fact::{Exact, Relation};
use super::productions::{Translator, require_count};
use crate::format::{Layer, Sym, Value};
use crate::game::{Guard, GuardReading, Who};
use crate::rules::{Instruction, Operand};

/// A guard with a larger truth table than this is taken to hold. A first guess, never tuned.
const MOST_ROWS: usize = 256;
/// What a number that is no column of the table is tried as. It is never asked for, only allowed for.
const NUMBERS: [f64; 4] = [-1e9, 0.0, 1.0, 1e9];
const FALSE: Value = Value::Bool(false);

/// A reading, and the values that it is tried with. Numbers ascend.
struct Column {
    reading: GuardReading,
    values: Vec<Value>,
}

/// Columns, each with the index of the value that it must have.
type Way = Vec<(usize, usize)>;

impl Translator<'_> {
    /// A body for each least way in which the guard holds.
    pub fn with_guard(&self, body: Body, guard: &Guard, subject: Variable) -> Vec<Body> {
        let columns = self.columns(guard);
        let require = |way: Way| {
            let mut body = body.clone();
            for (column, index) in way {
                self.require_reading(&mut body, &columns[column], index, subject);
            }
            body
        };
        ways(guard, &columns).into_iter().map(require).collect()
    }

    fn columns(&self, guard: &Guard) -> Vec<Column> {
        let (mut columns, mut numeric) = (Vec::<Column>::new(), Vec::new());
        for &reading in guard.0.readings() {
            if columns.iter().all(|it| it.reading != reading) && !numeric.contains(&reading) {
                match self.values_of(reading, &guard.0.source.value) {
                    Some(values) => columns.push(Column { reading, values }),
                    None => numeric.push(reading),
                }
            }
        }
        // Two numbers may be compared with each other, and then the guard's own say little.
        if let [reading @ (GuardReading::Attribute(..) | GuardReading::CountIn(..))] = numeric[..] {
            columns.push(Column { reading, values: thresholds(&guard.0.source.value) });
            columns.pop_if(|it| it.values.is_empty());
            if rows(&columns) > MOST_ROWS {
                columns.pop();
            }
        }
        columns
    }

    /// `None` for a number, or the like. False stands for every text that the guard does not mention.
    fn values_of(&self, reading: GuardReading, source: &str) -> Option<Vec<Value>> {
        let key = match reading {
            GuardReading::Attribute(_, key) => key,
            GuardReading::Turn
            | GuardReading::State
            | GuardReading::Count(_)
            | GuardReading::CountIn(..)
            | GuardReading::Name(..) => return None,
            _ => return Some(vec![FALSE, Value::TRUE]),
        };
        let instructions = self.game.rules.iter().flat_map(|rule| &rule.instructions);
        let assigned = instructions.filter_map(|instruction| match instruction.value {
            Instruction::Assign { target, operand: Operand::Value(value), .. } => {
                (target.key == key).then_some(value)
            }
            _ => None,
        });
        let present = self.world.all_nodes().filter_map(|node| self.world[node].attribute(key));
        let (mut values, mut is_flag) = (vec![FALSE], true);
        for value in present.chain(assigned) {
            match value {
                Value::Number(_) => return None,
                Value::Text(text) => {
                    let is_quoted = source.split(['"', '\'']).any(|part| text == part);
                    values.extend((is_quoted && !values.contains(&value)).then_some(value));
                    is_flag = false;
                }
                _ => {}
            }
        }
        values.extend(is_flag.then_some(Value::TRUE));
        Some(values)
    }

    fn require_reading(
        &self,
        body: &mut Body,
        Column { reading, values }: &Column,
        index: usize,
        subject: Variable,
    ) {
        let (value, truth) = (values[index], values[index].is_truthy());
        let place_of = |body: &mut Body, node: Variable, wanted: &dyn Fn(Sym) -> bool| {
            let range = self.things.select(|name, layer| layer == Layer::Locations && wanted(name));
            let place = body.variable(range);
            body.require(Relation::In, &[node, place]);
            place
        };
        let node = |body: &mut Body, who: Who| match who {
            Who::Hero => body.variable(vec![self.hero]),
            Who::Place => place_of(body, subject, &|_| true),
            Who::Subject | Who::Role(_) => subject,
            Who::Story => body
                .variable(self.things.like(Some(Sym::new(crate::format::STORY)), Layer::Locations)),
            Who::Called(name) => body.variable(self.things.select(|own, _| own == name)),
            Who::Variable(_) => body.variable(self.things.select(|_, _| true)),
        };
        let named =
            |name: Sym| self.things.select(|own, layer| own == name && layer != Layer::Locations);
        let (holder, held) = match *reading {
            GuardReading::Attribute(who, key) => {
                let node = node(body, who);
                let relation = match value {
                    FALSE => {
                        let others = values[1..].iter().map(|&it| Relation::IsNot(key, Exact(it)));
                        return others.for_each(|relation| body.require(relation, &[node]));
                    }
                    Value::Number(_) if index == 0 => Relation::AtMost,
                    Value::Number(_) if index + 1 == values.len() => Relation::AtLeast,
                    _ => Relation::Is,
                };
                return body.require(relation(key, Exact(value)), &[node]);
            }
            GuardReading::CountIn(who, name) => {
                let count = value.as_number().map_or(0, |count| count as usize);
                if index > 0 && count > 0 {
                    let pair = [body.variable(named(name)), node(body, who)];
                    body.require(Relation::In, &pair);
                    require_count(body, pair, count);
                }
                return;
            }
            GuardReading::At(who, place) => {
                let node = node(body, who);
                place_of(body, node, &|name| (name == place) == truth);
                return;
            }
            GuardReading::Exists(name) if !truth => {
                for thing in named(name) {
                    let node = body.variable(vec![thing]);
                    body.require(Relation::Gone, &[node]);
                }
                return;
            }
            GuardReading::Exists(name) => {
                (body.variable(self.things.select(|_, l| l != Layer::Narration)), named(name))
            }
            GuardReading::Has(who, name)
            | GuardReading::Holds(who, name)
            | GuardReading::Knows(who, name) => (node(body, who), named(name)),
            GuardReading::Here(name) => (node(body, Who::Place), named(name)),
            GuardReading::HeroHere => (node(body, Who::Place), vec![self.hero]),
            GuardReading::Found { name, place } => {
                (body.variable(self.things.like(Some(place), Layer::Locations)), named(name))
            }
            GuardReading::Named(..)
            | GuardReading::Turn
            | GuardReading::State
            | GuardReading::Name(..)
            | GuardReading::Count(_) => return,
        };
        if truth {
            let held = body.variable(held);
            body.require(Relation::In, &[held, holder]);
        } else {
            body.exclude(&held, holder);
        }
    }
}

/// The numbers written in a guard, and their neighbours.
fn thresholds(source: &str) -> Vec<Value> {
    let words = source.split(|c: char| !(c.is_alphanumeric() || "._-".contains(c)));
    let written = words.filter_map(|word| word.parse::<f64>().ok());
    let mut numbers: Vec<f64> = written.flat_map(|it| [it - 1.0, it, it + 1.0]).collect();
    numbers.sort_by(f64::total_cmp);
    numbers.dedup();
    numbers.into_iter().filter_map(Value::number).collect()
}

fn rows(columns: &[Column]) -> usize {
    columns.iter().map(|column| column.values.len()).fold(1, usize::saturating_mul)
}

/// The prime implicants of the guard's truth table.
fn ways(guard: &Guard, columns: &[Column]) -> Vec<Way> {
    let row = |mut number: usize| -> Vec<usize> {
        let digit = |column: &Column| {
            let size = column.values.len();
            let rest = number / size;
            std::mem::replace(&mut number, rest) % size
        };
        columns.iter().map(digit).collect()
    };
    let holds = |row: &Vec<usize>| {
        NUMBERS.into_iter().any(|number| {
            let read = |reading: &_| match columns.iter().position(|it| it.reading == *reading) {
                Some(column) => Some(columns[column].values[row[column]]),
                None => Value::number(number),
            };
            guard.0.evaluate(read).is_ok_and(Value::is_truthy)
        })
    };
    let count = Some(rows(columns)).filter(|&count| count <= MOST_ROWS).unwrap_or(0);
    let (passing, failing): (Vec<_>, Vec<_>) = (0..count).map(row).partition(holds);
    let mut ways = Vec::new();
    for row in passing {
        let mut way: Way = row.into_iter().enumerate().collect();
        for spare in 0..columns.len() {
            let rest = || way.iter().filter(|&&(column, _)| column != spare);
            if failing.iter().all(|other| rest().any(|&(column, index)| other[column] != index)) {
                way.retain(|&(column, _)| column != spare);
            }
        }
        if !ways.contains(&way) {
            ways.push(way);
        }
    }
    // No row holds when the guard turns on values that were not tried.
    if ways.is_empty() { vec![Way::new()] } else { ways }
}
