//! Formulas as the guards of a compiled pack.

use crate::format::Layer;
use crate::script::cast::EntityId;
use crate::script::formula::{Form, Formula, Ref};
use crate::script::lower::{Case, TURN};
use crate::script::scope::Scope;
use crate::script::syntax::{Constant, Expr, Routine, SELF};

/// Spells the expressions of one scope.
#[derive(Clone, Copy)]
pub struct Guards<'s, 'a> {
    pub scope: &'s Scope<'a>,
    /// That of the production whose text this is.
    pub case: Option<&'s Case<'a>>,
    /// The rules count turns themselves, and text must agree with them.
    pub has_clock: bool,
    /// `None` if diagrams may also come from other files.
    pub routines: Option<&'a [Routine<'a>]>,
}

impl<'a> Guards<'_, 'a> {
    pub fn condition(&self, expr: &Expr<'a>) -> String {
        self.scope
            .condition(expr)
            .map_or_else(|| "False".to_owned(), |formula| self.spell(&formula))
    }

    pub fn all(&self, conditions: &[Expr<'a>]) -> String {
        let parts = conditions.iter().filter_map(|it| self.scope.condition(it)).collect();
        self.spell(&Formula { at: "", form: Form::All(parts) })
    }

    pub fn spell(&self, formula: &Formula<'a>) -> String {
        formula.walk(&mut |part| self.check_state(part));
        formula.spell(&mut |reading| self.reading(reading))
    }

    fn check_state(&self, formula: &Formula<'a>) {
        let (Some(routines), [Formula { form: Form::State, .. }, other]) =
            (self.routines, formula.parts())
        else {
            return;
        };
        let known = || routines.iter().flat_map(|routine| &routine.states).map(|(name, _)| *name);
        if let Form::Constant(Constant::Text(state)) = other.form
            && known().all(|known| known != state)
        {
            let (cast, message) = (self.scope.cast, format!("no routine has a state `{state}`"));
            cast.report.fail(
                "unknown-state",
                other.at,
                message,
                cast.suggest(state, known(), "name one of its `state` lines"),
            );
        }
    }

    /// The id of a node in the pattern. A name stands for the role that the rule has given it to.
    pub fn role(&self, node: Ref<'a>) -> Option<&'a str> {
        let case = self.case?;
        let name = if let Ref::Entity(id) = node { Some(self.scope.cast[id].name) } else { None };
        let named = || case.nodes.iter().position(|own| own.name.is_some() && own.name == name);
        case.slot(node).or_else(named).map(|slot| case.id(slot))
    }

    /// The word for a node that has one: a role, `self`, `hero` or `place`.
    pub fn word(&self, node: Ref<'a>) -> Option<&'a str> {
        match (node, self.role(node)) {
            (Ref::Entity(id), _) if id == self.scope.cast.hero => Some("hero"),
            (_, Some(id)) => Some(id),
            (Ref::Role(SELF), None) => Some(SELF),
            (Ref::Role(_), None) => Some("place"),
            _ => None,
        }
    }

    /// A node as a function's argument, or in a placeholder.
    pub fn node(&self, node: Ref<'a>) -> String {
        match (self.word(node), node) {
            (Some(word), _) | (None, Ref::Role(word)) => word.to_owned(),
            (None, Ref::Entity(id)) => self.name(id),
            (None, Ref::Variable(key)) => format!("'var({key})'"),
        }
    }

    fn name(&self, id: EntityId) -> String {
        Constant::Name(self.scope.cast[id].name).spell()
    }

    fn reading(&self, reading: &Formula<'a>) -> String {
        let cast = self.scope.cast;
        let joined = |names: &crate::script::cast::Set,
                      sign: &str,
                      none: &str,
                      each: &dyn Fn(EntityId) -> String| {
            let parts: Vec<String> =
                names.ones().filter(|&id| cast[id].is_supplied()).map(each).collect();
            match parts.as_slice() {
                [] => none.to_owned(),
                [only] => only.clone(),
                _ => format!("({})", parts.join(sign)),
            }
        };
        match reading.form {
            Form::Variable(key) => format!("story.{key}"),
            Form::Turn if self.has_clock => format!("story.{TURN}"),
            Form::Turn => "turn".to_owned(),
            Form::State => "state".to_owned(),
            Form::Attribute(node, key) => match self.word(node) {
                Some(word) => format!("{word}.{key}"),
                None => format!("attribute({}, '{key}')", self.node(node)),
            },
            Form::NameOf(node) => format!("name({})", self.node(node)),
            Form::Where(node) => format!("where({})", self.node(node)),
            Form::Holder(node) => format!("holder({})", self.node(node)),
            Form::Count(holder, ref names) => joined(names, " + ", "0", &|id| {
                format!("count({}, {})", self.node(holder), self.name(id))
            }),
            Form::Holds { holder, ref names, is_deep } => {
                joined(names, " or ", "False", &|id| self.holds(holder, id, is_deep))
            }
            Form::HoldsRole { holder, role } => {
                format!("(holder({}) == name({}))", self.node(role), self.node(holder))
            }
            Form::At { who, place: Ref::Entity(place) } => {
                format!("at({}, {})", self.node(who), self.name(place))
            }
            Form::At { who, place } => {
                format!("(where({}) == name({}))", self.node(who), self.node(place))
            }
            Form::Exists(id) => format!("exists({})", self.name(id)),
            _ => {
                let help = "write variations like `{this|that}`, or draw a variable in a rule; a routine has `chance 0.3`";
                cast.report.fail("expression", reading.at, "only a rule can draw", help);
                "0".to_owned()
            }
        }
    }

    fn holds(&self, holder: Ref<'a>, id: EntityId, is_deep: bool) -> String {
        let (cast, name) = (self.scope.cast, self.name(id));
        let function = match holder {
            Ref::Entity(place) if is_deep && cast[place].layer == Layer::Locations => {
                return format!("found({name}, {})", self.name(place));
            }
            _ if id == cast.hero && self.word(holder) == Some("place") => {
                return "hero_here()".to_owned();
            }
            _ if cast[id].layer == Layer::Narration => "knows",
            _ if is_deep => "has",
            _ => "holds",
        };
        format!("{function}({}, {name})", self.node(holder))
    }
}
