//! Guards as clauses. A guard is a black box, so its truth table tells which facts make it hold.

use super::clause::{Body, Variable};
use super::fact::{Exact, Relation};
use super::productions::Translator;
use crate::format::{Layer, Sym, Value};
use crate::game::{Guard, GuardReading, Who};

/// A guard with more yes-or-no readings than this is taken to hold.
const MOST_FLAGS: usize = 8;
/// What numbers are tried as. They are never asked for, only allowed for.
const NUMBERS: [f64; 4] = [-1e9, 0.0, 1.0, 1e9];

/// Readings that must be true, and others that must be false.
type Way = Vec<(GuardReading, bool)>;

impl Translator<'_> {
    /// A body for each least way in which the guard holds.
    pub fn with_guard(&self, body: Body, guard: &Guard, subject: Variable) -> Vec<Body> {
        let require = |way: Way| {
            let mut body = body.clone();
            for (reading, truth) in way {
                self.require_reading(&mut body, reading, truth, subject);
            }
            body
        };
        self.ways(guard).into_iter().map(require).collect()
    }

    fn is_flag(&self, reading: GuardReading) -> bool {
        match reading {
            GuardReading::Attribute(_, key) => self
                .world
                .all_nodes()
                .all(|node| matches!(self.world[node].attribute(key), None | Some(Value::Bool(_)))),
            GuardReading::Turn
            | GuardReading::State
            | GuardReading::Count(_)
            | GuardReading::CountIn(..)
            | GuardReading::Name(..) => false,
            _ => true,
        }
    }

    fn ways(&self, guard: &Guard) -> Vec<Way> {
        let mut flags = Vec::new();
        for &reading in guard.0.readings() {
            if !flags.contains(&reading) && self.is_flag(reading) {
                flags.push(reading);
            }
        }
        let holds = |row: usize| {
            NUMBERS.into_iter().any(|number| {
                let read = |reading: &GuardReading| match flags.iter().position(|f| f == reading) {
                    Some(bit) => Some(Value::Bool(row >> bit & 1 == 1)),
                    None => Value::number(number),
                };
                guard.0.evaluate(read).is_ok_and(Value::is_truthy)
            })
        };
        let rows = if flags.len() <= MOST_FLAGS { 1 << flags.len() } else { 0 };
        let table: Vec<bool> = (0..rows).map(holds).collect();
        let mut ways = Vec::new();
        for row in (0..rows).filter(|&row| table[row]) {
            let suffices =
                |bits: usize| (0..rows).all(|other| (other ^ row) & bits != 0 || table[other]);
            let needed = (0..flags.len()).fold(rows - 1, |bits, bit| {
                if suffices(bits & !(1 << bit)) { bits & !(1 << bit) } else { bits }
            });
            let bits = (0..flags.len()).filter(|bit| needed >> bit & 1 == 1);
            let way: Way = bits.map(|bit| (flags[bit], row >> bit & 1 == 1)).collect();
            if !ways.contains(&way) {
                ways.push(way);
            }
        }
        // No row holds when the guard turns on values that were not tried.
        if ways.is_empty() { vec![Way::new()] } else { ways }
    }

    fn require_reading(
        &self,
        body: &mut Body,
        reading: GuardReading,
        truth: bool,
        subject: Variable,
    ) {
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
        let (holder, held) = match reading {
            GuardReading::Attribute(who, key) => {
                let relation = if truth { Relation::Is } else { Relation::IsNot };
                let node = node(body, who);
                return body.require(relation(key, Exact(Value::TRUE)), &[node]);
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
            | GuardReading::CountIn(..)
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
