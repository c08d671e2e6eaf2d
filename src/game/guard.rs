//! Guards: the expressions of diagrams, missions and text, which look at the game as a whole.

use super::{Game, State};
use crate::format::{Item, Kind, Layer, Problems, Spanned, Sym, Value, did_you_mean};
use crate::rules::expression::{Argument, Expression, Fault, Rejection, Term};
use crate::rules::{Pattern, Slot};
use crate::world::{Node, NodeId};

#[derive(Debug)]
pub struct Guard(pub Expression<GuardReading>);

/// A node that a guard or a text speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Who {
    Subject,
    Hero,
    Place,
    Role(Slot),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GuardReading {
    Attribute(Who, Sym),
    Named(Who, Sym),
    Turn,
    State,
    At(Who, Sym),
    Here(Sym),
    Count(Sym),
    HeroHere,
    Has(Who, Sym),
    Knows(Who, Sym),
    Found { name: Sym, place: Sym },
    Exists(Sym),
}

/// What a guard is evaluated against.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub game: &'a Game,
    pub state: &'a State,
    /// Who `self` is.
    pub subject: NodeId,
    /// A variant's nodes, for a guard compiled with its pattern.
    pub roles: &'a [NodeId],
}

const FUNCTIONS: &[(&str, &str)] = &[
    ("at", r#""Place""#),
    ("hero_at", r#""Place""#),
    ("here", r#""Name""#),
    ("count", r#""Name""#),
    ("hero_here", ""),
    ("has", r#""Name""#),
    ("hero_has", r#""Name""#),
    ("knows", r#""Name""#),
    ("hero_knows", r#""Name""#),
    ("found", r#""Name", "Place""#),
    ("exists", r#""Name""#),
    ("named", r#"Role, "Name""#),
];

impl Who {
    /// A role of the pattern, or one of the standing words.
    pub fn parse(word: &str, pattern: Option<&Pattern>) -> Result<Who, Rejection> {
        match (pattern.map(|pattern| pattern.find(word)), word) {
            (Some(Ok(slot)), _) => Ok(Who::Role(slot)),
            (_, "self" | "npc") => Ok(Who::Subject),
            (_, "hero") => Ok(Who::Hero),
            (_, "place") => Ok(Who::Place),
            (Some(Err(rejection)), _) => Err(Rejection { code: "unknown-role", ..rejection }),
            (None, _) => Err(Rejection {
                code: "unknown-role",
                message: format!("`{word}` names nobody here"),
                help: did_you_mean(word, ["self", "hero", "place"]),
            }),
        }
    }
}

impl Guard {
    /// With a `pattern`, its roles may be read.
    pub fn parse(item: &Item, pattern: Option<&Pattern>, problems: &mut Problems) -> Option<Guard> {
        let text = if matches!(item.kind, Kind::Bool(_)) {
            item.span.text()
        } else {
            item.text(problems)?
        };
        let source = Spanned { value: text.to_owned(), span: item.span.clone() };
        Expression::compile(&source, &mut |term| reading(term, pattern))
            .map(Guard)
            .map_err(|problem| problems.add(problem))
            .ok()
    }

    pub fn evaluate(&self, scope: Scope<'_>) -> Result<bool, Fault> {
        self.0.evaluate(|&reading| Some(scope.read(reading))).map(Value::is_truthy)
    }

    /// A guard that cannot be evaluated is false.
    pub fn holds(&self, scope: Scope<'_>) -> bool {
        self.evaluate(scope).unwrap_or(false)
    }

    pub fn reads_turn(&self) -> bool {
        self.0.readings().contains(&GuardReading::Turn)
    }
}

fn reading(term: Term<'_>, pattern: Option<&Pattern>) -> Result<GuardReading, Rejection> {
    use Argument::{Text, Word};
    let reject =
        |message: String, help: String| Err(Rejection { code: "expression", message, help });
    Ok(match term {
        Term::Attribute { node, key } => {
            GuardReading::Attribute(Who::parse(node, pattern)?, Sym::new(key))
        }
        Term::Word("turn") => GuardReading::Turn,
        Term::Word("state") => GuardReading::State,
        Term::Word(word) => {
            return reject(
                format!("`{word}` has no value"),
                format!("write an attribute as `self.{word}`, and text in quotes"),
            );
        }
        Term::Call { function, arguments } => match (function, arguments) {
            ("at", &[Text(name)]) => GuardReading::At(Who::Subject, name),
            ("hero_at", &[Text(name)]) => GuardReading::At(Who::Hero, name),
            ("here", &[Text(name)]) => GuardReading::Here(name),
            ("count", &[Text(name)]) => GuardReading::Count(name),
            ("hero_here", []) => GuardReading::HeroHere,
            ("has", &[Text(name)]) => GuardReading::Has(Who::Subject, name),
            ("hero_has", &[Text(name)]) => GuardReading::Has(Who::Hero, name),
            ("knows", &[Text(name)]) => GuardReading::Knows(Who::Subject, name),
            ("hero_knows", &[Text(name)]) => GuardReading::Knows(Who::Hero, name),
            ("found", &[Text(name), Text(place)]) => GuardReading::Found { name, place },
            ("exists", &[Text(name)]) => GuardReading::Exists(name),
            ("named", &[Word(who), Text(name)]) => {
                GuardReading::Named(Who::parse(who, pattern)?, name)
            }
            _ => {
                return match FUNCTIONS.iter().find(|(known, _)| *known == function) {
                    Some((_, usage)) => reject(
                        format!("wrong arguments for `{function}`"),
                        format!("write `{function}({usage})`"),
                    ),
                    None => reject(
                        format!("there is no function `{function}`"),
                        did_you_mean(function, FUNCTIONS.iter().map(|&(name, _)| name)),
                    ),
                };
            }
        },
    })
}

impl Scope<'_> {
    pub fn node(&self, who: Who) -> NodeId {
        match who {
            Who::Subject => self.subject,
            Who::Hero => self.game.hero,
            Who::Place => self.state.world.location_of(self.subject),
            Who::Role(slot) => self.roles.get(slot).copied().unwrap_or(self.subject),
        }
    }

    pub fn read(&self, reading: GuardReading) -> Value {
        let world = &self.state.world;
        let any_holds = |places: &[NodeId], name: Sym| {
            places.iter().any(|&place| world.holds(place, &|node: &Node| node.name == name))
        };
        Value::Bool(match reading {
            GuardReading::Attribute(who, key) => {
                return world[self.node(who)].attribute(key).unwrap_or(Value::Bool(false));
            }
            GuardReading::Turn => return Value::Number(f64::from(self.state.turn)),
            GuardReading::Count(name) => return Value::Number(self.count_here(name) as f64),
            GuardReading::State => match self.game.mind_of(self.state, self.subject) {
                Some(mind) => {
                    return Value::Text(self.game.diagrams[mind.diagram].states[mind.state].name);
                }
                None => false,
            },
            GuardReading::Named(who, name) => world[self.node(who)].name == name,
            GuardReading::At(who, name) => world[world.location_of(self.node(who))].name == name,
            GuardReading::Here(name) => self.count_here(name) > 0,
            GuardReading::HeroHere => world.location_of(self.game.hero) == self.node(Who::Place),
            GuardReading::Has(who, name) => world.holds(self.node(who), &|node: &Node| {
                node.name == name && node.layer != Layer::Narration
            }),
            GuardReading::Knows(who, name) => world[self.node(who)]
                .children(Layer::Narration)
                .iter()
                .any(|&fact| world[fact].name == name),
            GuardReading::Found { name, place } => any_holds(world.locations_named(place), name),
            GuardReading::Exists(name) => any_holds(world.locations(), name),
        })
    }

    fn count_here(&self, name: Sym) -> usize {
        let world = &self.state.world;
        let place = &world[self.node(Who::Place)];
        let count = |layer: Layer| {
            place
                .children(layer)
                .iter()
                .filter(|&&node| world[node].name == name && node != self.subject)
                .count()
        };
        count(Layer::Characters) + count(Layer::Items)
    }
}
