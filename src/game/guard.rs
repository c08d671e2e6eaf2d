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
    /// The hidden location that holds a story's variables.
    Story,
    /// The first node of this name.
    Called(Sym),
    /// The node that a variable names.
    Variable(Sym),
}

/// From a node to the one that is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Itself,
    Place,
    Holder,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GuardReading {
    Attribute(Who, Sym),
    Named(Who, Sym),
    /// The name of a node, or of one above it.
    Name(Who, Reach),
    /// Whether it holds a node of this name directly.
    Holds(Who, Sym),
    CountIn(Who, Sym),
    Turn,
    State,
    At(Who, Sym),
    Here(Sym),
    Count(Sym),
    HeroHere,
    Has(Who, Sym),
    Knows(Who, Sym),
    Found {
        name: Sym,
        place: Sym,
    },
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
    ("holds", r#"Role, "Name""#),
    ("attribute", r#""Name", "Key""#),
    ("name", "Role"),
    ("where", r#""Name""#),
    ("holder", r#""Name""#),
];

impl Who {
    /// What stands in quotes: a name, or `var(Key)`.
    pub fn quoted(text: &str) -> Who {
        match text.strip_prefix("var(").and_then(|rest| rest.strip_suffix(')')) {
            Some(key) => Who::Variable(Sym::new(key)),
            None => Who::Called(Sym::new(text)),
        }
    }

    /// A role of the pattern, or one of the standing words.
    pub fn parse(word: &str, pattern: Option<&Pattern>) -> Result<Who, Rejection> {
        match (pattern.map(|pattern| pattern.find(word)), word) {
            (Some(Ok(slot)), _) => Ok(Who::Role(slot)),
            (_, "self" | "npc") => Ok(Who::Subject),
            (_, "hero") => Ok(Who::Hero),
            (_, "place") => Ok(Who::Place),
            (_, "story") => Ok(Who::Story),
            (Some(Err(rejection)), _) => Err(Rejection { code: "unknown-role", ..rejection }),
            (None, _) => Err(Rejection {
                code: "unknown-role",
                message: format!("`{word}` names nobody here"),
                help: match crate::format::closest(word, ["self", "hero", "place"]) {
                    Some(likely) => format!("did you mean `{likely}`?"),
                    None => format!(
                        "outside a production there are `self`, `hero`, `place`, and any node by its Name in quotes, like `'{word}'`; for one picked in play, write `var {word} = one of …` in a .story file"
                    ),
                },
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
        Guard::compile(
            &Spanned { value: text.to_owned(), span: item.span.clone() },
            pattern,
            problems,
        )
    }

    pub fn compile(
        source: &Spanned<String>,
        pattern: Option<&Pattern>,
        problems: &mut Problems,
    ) -> Option<Guard> {
        Expression::compile(source, &mut |term| reading(term, pattern))
            .map(Guard)
            .map_err(|problem| problems.add(problem))
            .ok()
    }

    pub fn evaluate(&self, scope: Scope<'_>) -> Result<bool, Fault> {
        self.value(scope).map(Value::is_truthy)
    }

    pub fn value(&self, scope: Scope<'_>) -> Result<Value, Fault> {
        self.0.evaluate(|&reading| Some(scope.read(reading)))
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
    let who = |argument: Argument<'_>| match argument {
        Word(word) => Who::parse(word, pattern),
        Text(text) => Ok(Who::quoted(&text.text())),
    };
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
            ("at", &[node, Text(name)]) => GuardReading::At(who(node)?, name),
            ("has", &[node, Text(name)]) => GuardReading::Has(who(node)?, name),
            ("knows", &[node, Text(name)]) => GuardReading::Knows(who(node)?, name),
            ("holds", &[node, Text(name)]) => GuardReading::Holds(who(node)?, name),
            ("count", &[node, Text(name)]) => GuardReading::CountIn(who(node)?, name),
            ("attribute", &[node, Text(key)]) => GuardReading::Attribute(who(node)?, key),
            ("name", &[node]) => GuardReading::Name(who(node)?, Reach::Itself),
            ("where", &[node]) => GuardReading::Name(who(node)?, Reach::Place),
            ("holder", &[node]) => GuardReading::Name(who(node)?, Reach::Holder),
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
    /// `None` if the game has never had such a node.
    pub fn node(&self, who: Who) -> Option<NodeId> {
        match who {
            Who::Subject => Some(self.subject),
            Who::Hero => Some(self.game.hero),
            Who::Place => Some(self.place()),
            Who::Role(slot) => Some(self.roles.get(slot).copied().unwrap_or(self.subject)),
            Who::Story => self.game.story,
            Who::Called(name) => self.called(name),
            Who::Variable(key) => match self.state.world[self.game.story?].attribute(key)? {
                Value::Text(name) => self.called(name),
                _ => None,
            },
        }
    }

    /// What is gone is nowhere, and nobody holds it.
    pub fn reach(&self, who: Who, reach: Reach) -> Option<NodeId> {
        let (world, node) = (&self.state.world, self.node(who)?);
        match reach {
            Reach::Itself => Some(node),
            _ if !world.exists(node) => None,
            Reach::Place => Some(world.location_of(node)),
            Reach::Holder => world.parent(node),
        }
    }

    /// A removed node can still be spoken of, if no other has its name.
    fn called(&self, name: Sym) -> Option<NodeId> {
        let world = &self.state.world;
        let namesakes =
            || (0..world.id_count() as u32).map(NodeId).filter(|&id| world[id].name == name);
        namesakes().find(|&id| world.exists(id)).or_else(|| namesakes().next())
    }

    fn place(&self) -> NodeId {
        self.state.world.location_of(self.subject)
    }

    pub fn read(&self, reading: GuardReading) -> Value {
        let world = &self.state.world;
        let any_holds = |places: &[NodeId], name: Sym| {
            places.iter().any(|&place| world.holds(place, &|node: &Node| node.name == name))
        };
        let test = |who: Who, test: &dyn Fn(NodeId) -> bool| self.node(who).is_some_and(test);
        let count = |holder: NodeId, name: Sym| {
            world[holder].all_children().filter(|&child| world[child].name == name).count()
        };
        Value::Bool(match reading {
            GuardReading::Attribute(who, key) => {
                let value = self.node(who).and_then(|node| world[node].attribute(key));
                return value.unwrap_or(Value::Bool(false));
            }
            GuardReading::Turn => return Value::Number(f64::from(self.state.turn)),
            GuardReading::Count(name) => return Value::Number(self.count_here(name) as f64),
            GuardReading::CountIn(who, name) => {
                return Value::Number(self.node(who).map_or(0, |node| count(node, name)) as f64);
            }
            GuardReading::Name(who, reach) => {
                let node = self.reach(who, reach);
                return Value::Text(node.map_or_else(|| Sym::new(""), |node| world[node].name));
            }
            GuardReading::State => match self.game.mind_of(self.state, self.subject) {
                Some(mind) => {
                    return Value::Text(self.game.diagrams[mind.diagram].states[mind.state].name);
                }
                None => false,
            },
            GuardReading::Named(who, name) => test(who, &|node| world[node].name == name),
            GuardReading::At(who, name) => {
                test(who, &|node| world[world.location_of(node)].name == name)
            }
            GuardReading::Here(name) => self.count_here(name) > 0,
            GuardReading::HeroHere => world.location_of(self.game.hero) == self.place(),
            GuardReading::Holds(who, name) => test(who, &|node| count(node, name) > 0),
            GuardReading::Has(who, name) => test(who, &|holder| {
                world.holds(holder, &|node: &Node| {
                    node.name == name && node.layer != Layer::Narration
                })
            }),
            GuardReading::Knows(who, name) => test(who, &|node| {
                world[node].children(Layer::Narration).iter().any(|&fact| world[fact].name == name)
            }),
            GuardReading::Found { name, place } => any_holds(world.locations_named(place), name),
            GuardReading::Exists(name) => any_holds(world.locations(), name),
        })
    }

    fn count_here(&self, name: Sym) -> usize {
        let world = &self.state.world;
        let place = &world[self.place()];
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
