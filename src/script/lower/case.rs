//! One production in the making.
//!
//! A pattern can say only "and", and its nodes must be different nodes. So a rule with `or`, with an
//! `if`, or about someone who may be here or elsewhere, becomes several cases that exclude each other.

use crate::format::Layer;
use crate::script::cast::{EntityId, Set};
use crate::script::formula::Ref;
use crate::script::syntax::{Constant, Instance, Statement};

/// An index into [`Case::nodes`].
pub type Slot = usize;

pub type Test<'a> = (&'a str, Option<Constant<'a>>);

#[derive(Clone)]
pub struct Node<'a> {
    pub id: &'a str,
    pub layer: Layer,
    pub holder: Option<Slot>,
    pub name: Option<&'a str>,
    pub tests: Vec<Test<'a>>,
    pub is_subject: bool,
    pub ways: Vec<(Slot, Vec<Test<'a>>)>,
    /// Who it may be, for all that the case says so far.
    pub among: Set,
    /// Names that it must not have.
    pub excluded: Vec<&'a str>,
}

#[derive(Clone)]
pub enum Instruction<'a> {
    /// The members of a JSON object.
    Written(String),
    /// Its attributes are known only when every rule has been read.
    Create { holder: Slot, entity: EntityId, instance: Instance<'a> },
}

#[derive(Clone, Default)]
pub struct Case<'a> {
    pub nodes: Vec<Node<'a>>,
    pub bound: Vec<(Ref<'a>, Slot)>,
    /// Expressions, each with whether it must hold or fail.
    pub conditions: Vec<(String, bool)>,
    /// Multireferences, each with its least and most.
    pub counts: Vec<(String, usize, usize)>,
    /// Whether a slot directly holds an entity, where a count says so.
    pub sightings: Vec<(Slot, EntityId, bool)>,
    pub instructions: Vec<Instruction<'a>>,
    /// Each with whether it speaks of something that a line above it has changed.
    pub told: Vec<(&'a Statement<'a>, bool)>,
    /// The title of the production that it specialises, and how many nodes it has from there.
    pub parent: Option<(&'a str, usize)>,
    /// The inherited nodes mark the scope of an `Override: 1`, so their names and values must stay as they are.
    pub is_frozen: bool,
    pub story: Option<Slot>,
}

impl<'a> Case<'a> {
    pub fn add(&mut self, id: &'a str, layer: Layer, holder: Option<Slot>, among: Set) -> Slot {
        self.nodes.push(Node {
            id,
            layer,
            holder,
            name: None,
            tests: Vec::new(),
            is_subject: false,
            ways: Vec::new(),
            among,
            excluded: Vec::new(),
        });
        self.nodes.len() - 1
    }

    pub fn slot(&self, node: Ref<'a>) -> Option<Slot> {
        self.bound.iter().find(|(known, _)| *known == node).map(|&(_, slot)| slot)
    }

    pub fn id(&self, slot: Slot) -> &'a str {
        self.nodes[slot].id
    }

    pub fn location_of(&self, slot: Slot) -> Slot {
        self.nodes[slot].holder.map_or(slot, |holder| self.location_of(holder))
    }

    pub fn is_inherited(&self, slot: Slot) -> bool {
        self.parent.is_some_and(|(_, count)| slot < count)
    }

    pub fn is_frozen(&self, slot: Slot) -> bool {
        self.is_frozen && self.is_inherited(slot)
    }

    /// `Who/Items`
    pub fn list(&self, holder: Slot, layer: Layer) -> String {
        format!("{}/{}", self.id(holder), layer.key())
    }

    pub fn sighting(&self, holder: Slot, entity: EntityId) -> Option<bool> {
        let mut own = self.sightings.iter().filter(|it| (it.0, it.1) == (holder, entity));
        own.next().map(|&(.., is_there)| is_there)
    }

    /// The value that the pattern asks of an attribute.
    pub fn fixed(&self, slot: Slot, key: &str) -> Option<Constant<'a>> {
        self.nodes[slot].tests.iter().find(|(own, _)| *own == key).and_then(|&(_, value)| value)
    }

    /// Asks for an attribute, and for its value if one is given. `None` if it is known to have another.
    pub fn test(mut self, slot: Slot, key: &'a str, value: Option<Constant<'a>>) -> Option<Self> {
        if let Some((known, wanted)) = self.fixed(slot, key).zip(value) {
            return (known == wanted).then_some(self);
        }
        if let Some(value) = value.filter(|_| self.is_frozen(slot)) {
            let condition = format!("{}.{key} == {}", self.id(slot), value.spell());
            return self.test(slot, key, None)?.suppose(condition, true);
        }
        self.ask(slot, key, value);
        Some(self)
    }

    /// As [`Self::test`], with no regard for what is known.
    pub fn ask(&mut self, slot: Slot, key: &'a str, value: Option<Constant<'a>>) {
        let tests = &mut self.nodes[slot].tests;
        match tests.iter_mut().find(|(own, _)| *own == key) {
            Some((_, own)) => *own = value.or(*own),
            None => tests.push((key, value)),
        }
    }

    /// `None` if the opposite has been supposed.
    pub fn suppose(mut self, condition: String, truth: bool) -> Option<Self> {
        match self.conditions.iter().find(|(known, _)| *known == condition) {
            Some(&(_, known)) => (known == truth).then_some(self),
            None => {
                self.conditions.push((condition, truth));
                Some(self)
            }
        }
    }

    /// `None` if no count is left between the bounds.
    pub fn count(mut self, nodes: String, least: usize, most: usize) -> Option<Self> {
        let index =
            self.counts.iter().position(|(known, ..)| *known == nodes).unwrap_or_else(|| {
                self.counts.push((nodes, 0, usize::MAX));
                self.counts.len() - 1
            });
        let (_, own_least, own_most) = &mut self.counts[index];
        (*own_least, *own_most) = (least.max(*own_least), most.min(*own_most));
        (own_least <= own_most).then_some(self)
    }

    /// Narrows who a node may be. `None` if nobody is left.
    pub fn narrow(mut self, slot: Slot, among: &Set) -> Option<Self> {
        self.nodes[slot].among.intersect_with(among);
        (!self.nodes[slot].among.is_clear()).then_some(self)
    }

    pub fn write(&mut self, members: String) {
        self.instructions.push(Instruction::Written(members));
    }

    pub fn assign(
        &mut self,
        operation: &str,
        slot: Slot,
        key: &str,
        operand: Result<Constant<'_>, String>,
    ) {
        let operand = match operand {
            Ok(value) => format!(r#""Value":{}"#, value.json()),
            Err(expression) => format!(r#""Expr":{}"#, quoted(&expression)),
        };
        let attribute = quoted(&format!("{}.{key}", self.id(slot)));
        self.write(format!(r#""Op":"{operation}","Attribute":{attribute},{operand}"#));
    }
}

/// A string in JSON, or in TOML.
pub fn quoted(text: &str) -> String {
    let json = serde_json::to_string(text).unwrap_or_default();
    if json.contains('\u{7f}') { json.replace('\u{7f}', "\\u007f") } else { json }
}

impl Constant<'_> {
    pub fn json(self) -> String {
        match self {
            Constant::Bool(truth) => truth.to_string(),
            Constant::Number(number) => number.to_string(),
            Constant::Text(text) | Constant::Name(text) => quoted(text),
        }
    }
}
