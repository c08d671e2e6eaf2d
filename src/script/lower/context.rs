//! What lowering one rule shares with the next.

use super::case::{Case, Slot};
use crate::format::{Layer, limits};
use crate::script::cast::{Cast, EntityId, NAME, STORY, Set};
use crate::script::syntax::Constant;
use std::collections::BTreeMap;

pub const TURN: &str = "_Turn";
/// True from the clock's move until the every-turn rules have had theirs.
pub const IS_TICKING: &str = "_IsTicking";

/// What the rules turn out to need of the world.
#[derive(Default)]
pub struct Needs<'a> {
    /// The compiler's own attributes of the story's hidden place.
    pub story: BTreeMap<&'a str, Constant<'a>>,
    /// Attributes that these entities must have, if they have not declared them.
    pub defaults: BTreeMap<&'a str, (Constant<'a>, Set)>,
    /// Flags that the clock raises every turn.
    pub due: Vec<&'a str>,
    /// Attributes of the story that hold the next draw of a condition.
    pub rolls: Vec<&'a str>,
    /// The entities whose whereabouts an attribute of the story follows.
    pub tracked: BTreeMap<EntityId, &'a str>,
}

pub struct Lowering<'a> {
    /// The people whose routines may do the rule in hand.
    pub performers: crate::script::cast::Set,
    pub cast: &'a Cast<'a>,
    pub needs: Needs<'a>,
    /// The title of the rule in hand.
    pub title: &'a str,
    /// The draws of its conditions: where each is written, and the attribute that holds it.
    pub draws: Vec<(&'a str, &'a str)>,
    /// Bounds the work that a hostile story can ask for.
    fuel: usize,
}

impl<'a> Lowering<'a> {
    pub fn new(cast: &'a Cast<'a>) -> Self {
        Lowering {
            cast,
            needs: Needs::default(),
            title: "",
            draws: Vec::new(),
            performers: cast.agents.clone(),
            fuel: limits::STORY_STEPS,
        }
    }

    /// Carries each case on to those that follow from it.
    pub fn expand<Next: IntoIterator<Item = Case<'a>>>(
        &mut self,
        cases: Vec<Case<'a>>,
        mut step: impl FnMut(&mut Self, Case<'a>) -> Next,
    ) -> Vec<Case<'a>> {
        let mut next = Vec::new();
        for case in cases {
            let size =
                case.nodes.len() * (1 + self.cast.entities.len() / 256) + case.instructions.len();
            let cost = 1 + size + case.conditions.len() + case.counts.len() + case.told.len();
            if case.nodes.len() > limits::PATTERN_NODES - 2 || !self.spend(cost) {
                return self.give_up();
            }
            next.extend(step(self, case));
            if next.len() > limits::STORY_CASES {
                return self.give_up();
            }
        }
        next
    }

    pub fn spend(&mut self, cost: usize) -> bool {
        self.fuel = self.fuel.saturating_sub(cost);
        self.fuel > 0
    }

    pub fn is_spent(&self) -> bool {
        self.fuel == 0
    }

    pub fn give_up(&mut self) -> Vec<Case<'a>> {
        let message = match self.is_spent() {
            true => {
                "the rules up to this one are past the limit on the work of compiling".to_owned()
            }
            false => format!(
                "this rule is past the limit of {} cases or {} nodes",
                limits::STORY_CASES,
                limits::PATTERN_NODES
            ),
        };
        let help = "each `or` and `if` doubles its cases; say where what it names is, with `here` or `has`, or split it";
        self.cast.report.fail("limit", "", message, help);
        Vec::new()
    }

    /// The story's hidden place, whose attributes are the variables. No other node can be it, so it splits nothing.
    pub fn story(&self, case: &mut Case<'a>) -> Slot {
        if let Some(slot) = case.story {
            return slot;
        }
        let id = self.free_id(case, STORY);
        let slot = case.add(id, Layer::Locations, None, self.cast.none());
        case.nodes[slot].name = Some(STORY);
        *case.story.insert(slot)
    }

    /// Declares an attribute of the story for the compiler's own use.
    pub fn own_variable(&mut self, key: impl AsRef<str>, value: Constant<'a>) -> &'a str {
        let key = self.cast.report.keep(key);
        self.needs.story.insert(key, value);
        key
    }

    pub fn give_default(&mut self, key: &'a str, value: Constant<'a>, to: &Set) {
        let none = self.cast.none();
        self.needs.defaults.entry(key).or_insert((value, none)).1.union_with(to);
    }

    /// How an expression reads a node's name.
    pub fn name_of(&mut self, case: &mut Case<'a>, slot: Slot) -> String {
        if let Some(name) = case.nodes[slot].name {
            return Constant::Name(name).spell();
        }
        self.give_default(NAME, Constant::Name(""), &case.nodes[slot].among);
        case.ask(slot, NAME, None);
        format!("{}.{NAME}", case.id(slot))
    }

    pub fn free_id(&self, case: &Case<'a>, wanted: &'a str) -> &'a str {
        let is_taken = |id: &str| case.nodes.iter().any(|node| node.id == id);
        if !is_taken(wanted) {
            return wanted;
        }
        let mut numbered = (2..).map(|number: usize| format!("{wanted}_{number}"));
        self.cast.report.keep(numbered.find(|id| !is_taken(id)).unwrap_or_default())
    }
}
