//! An expression with its names resolved and its types checked.

use super::cast::{EntityId, Set};
use super::syntax::Constant;

/// A node that an expression speaks of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ref<'a> {
    Role(&'a str),
    Entity(EntityId),
    /// The node that a variable names.
    Variable(&'a str),
}

#[derive(Clone, Debug)]
pub struct Formula<'a> {
    pub at: &'a str,
    pub form: Form<'a>,
}

#[derive(Clone, Debug)]
pub enum Form<'a> {
    Constant(Constant<'a>),
    Variable(&'a str),
    Turn,
    State,
    Attribute(Ref<'a>, &'a str),
    /// The name of a role's node.
    NameOf(Ref<'a>),
    Where(Ref<'a>),
    Holder(Ref<'a>),
    Count(Ref<'a>, Set),
    /// A node of one of these names is in the holder.
    Holds {
        holder: Ref<'a>,
        names: Set,
        is_deep: bool,
    },
    /// This very node is directly in the holder.
    HoldsRole {
        holder: Ref<'a>,
        role: Ref<'a>,
    },
    At {
        who: Ref<'a>,
        place: Ref<'a>,
    },
    Exists(EntityId),
    Random,
    OneOf(Vec<Constant<'a>>),
    Not(Box<Formula<'a>>),
    All(Vec<Formula<'a>>),
    Any(Vec<Formula<'a>>),
    Binary(&'static str, Box<[Formula<'a>; 2]>),
    /// `abs`, `min`, `max`, `round`, or `-`.
    Function(&'a str, Vec<Formula<'a>>),
}

impl<'a> Formula<'a> {
    pub fn parts(&self) -> &[Formula<'a>] {
        match &self.form {
            Form::All(parts) | Form::Any(parts) | Form::Function(_, parts) => parts,
            Form::Not(part) => std::slice::from_ref(part),
            Form::Binary(_, parts) => &parts[..],
            _ => &[],
        }
    }

    /// Shows `visit` itself and all its parts.
    pub fn walk<'s>(&'s self, visit: &mut dyn FnMut(&'s Formula<'a>)) {
        visit(self);
        self.parts().iter().for_each(|part| part.walk(visit));
    }

    /// In Python's syntax, which both productions and guards have. `reading` spells what is asked of the world.
    pub fn spell(&self, reading: &mut dyn FnMut(&Formula<'a>) -> String) -> String {
        let mut part = |part: &Formula<'a>, least: u8| match part.precedence() < least {
            true => format!("({})", part.spell(reading)),
            false => part.spell(reading),
        };
        let own = self.precedence();
        let mut joined = |parts: &[Formula<'a>], sign: &str, least: u8| {
            parts.iter().map(|it| part(it, least)).collect::<Vec<_>>().join(sign)
        };
        match &self.form {
            Form::Constant(constant) => constant.spell(),
            Form::All(parts) if parts.is_empty() => "True".to_owned(),
            Form::Any(parts) if parts.is_empty() => "False".to_owned(),
            Form::All(parts) => joined(parts, " and ", own),
            Form::Any(parts) => joined(parts, " or ", own),
            Form::Not(_) => format!("not {}", joined(self.parts(), "", own)),
            Form::Binary(sign, parts) => joined(&parts[..], &format!(" {sign} "), own + 1),
            Form::Function(name, parts) => format!("{name}({})", joined(parts, ", ", 0)),
            _ => reading(self),
        }
    }

    fn precedence(&self) -> u8 {
        match self.form {
            Form::Any(_) => 1,
            Form::All(_) => 2,
            Form::Not(_) => 3,
            Form::Binary("==" | "!=" | "<" | "<=" | ">" | ">=", _) => 4,
            Form::Binary("+" | "-", _) => 5,
            Form::Binary("**", _) => 8,
            Form::Binary(..) => 6,
            Form::Function("-", _) => 7,
            Form::Constant(Constant::Number(number)) if number < 0.0 => 7,
            _ => 9,
        }
    }
}

impl Constant<'_> {
    /// In an expression.
    pub fn spell(self) -> String {
        match self {
            Constant::Bool(truth) => if truth { "True" } else { "False" }.to_owned(),
            Constant::Number(number) => number.to_string(),
            Constant::Text(text) | Constant::Name(text) => {
                format!("'{}'", text.replace('\\', "\\\\").replace('\'', "\\'"))
            }
        }
    }
}
