//! A story as written. Every `&str` is a slice of a source file, so it is its own position.

use crate::format::Layer;
use crate::format::story::Fate;

/// All the files of a game, read into one.
#[derive(Default)]
pub struct Story<'a> {
    pub title: Option<&'a str>,
    pub language: Option<&'a str>,
    pub opening: Text<'a>,
    pub lead: Option<Text<'a>>,
    pub wait_label: Option<&'a str>,
    pub wait_prose: Text<'a>,
    pub kinds: Vec<Kind<'a>>,
    pub nodes: Vec<Declaration<'a>>,
    /// `about` blocks, which add to a node declared elsewhere.
    pub additions: Vec<Declaration<'a>>,
    pub variables: Vec<(&'a str, Constant<'a>)>,
    pub displays: Vec<Display<'a>>,
    pub rules: Vec<Rule<'a>>,
    pub rewordings: Vec<Rule<'a>>,
    pub omissions: Vec<&'a str>,
    pub routines: Vec<Routine<'a>>,
    pub missions: Vec<Mission<'a>>,
    pub endings: Vec<Closing<'a>>,
    pub epilogues: Vec<Closing<'a>>,
    pub translations: Vec<Translation<'a>>,
    /// The variables that count down to a timer's block.
    pub timers: Vec<&'a str>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constant<'a> {
    Bool(bool),
    Number(f64),
    Text(&'a str),
    /// A node's name; empty for `nothing`.
    Name(&'a str),
}

#[derive(Clone, Debug)]
pub struct Expr<'a> {
    pub at: &'a str,
    pub term: Term<'a>,
}

#[derive(Clone, Debug)]
pub enum Term<'a> {
    Constant(Constant<'a>),
    Word(&'a str),
    Attribute(&'a str, &'a str),
    Call(&'a str, Vec<Expr<'a>>),
    /// `Meal is poisoned`
    Is(&'a str, &'a str),
    Not(Box<Expr<'a>>),
    Negative(Box<Expr<'a>>),
    All(Vec<Expr<'a>>),
    Any(Vec<Expr<'a>>),
    Binary(&'static str, Box<[Expr<'a>; 2]>),
    OneOf(Vec<Constant<'a>>),
}

impl<'a> Expr<'a> {
    pub fn word(&self) -> Option<&'a str> {
        if let Term::Word(word) = self.term { Some(word) } else { None }
    }

    pub fn parts(&self) -> &[Expr<'a>] {
        match &self.term {
            Term::Call(_, parts) | Term::All(parts) | Term::Any(parts) => parts,
            Term::Not(part) | Term::Negative(part) => std::slice::from_ref(part),
            Term::Binary(_, parts) => &parts[..],
            _ => &[],
        }
    }

    /// The first of itself and all its parts that passes a test.
    pub fn find(&self, test: &dyn Fn(&Expr<'a>) -> bool) -> Option<&Expr<'a>> {
        if test(self) { Some(self) } else { self.parts().iter().find_map(|part| part.find(test)) }
    }

    /// A copy that speaks of another node.
    pub fn renamed(&self, old: &str, new: &'a str) -> Expr<'a> {
        let word = |word: &'a str| if word == old { new } else { word };
        let all = |parts: &[Expr<'a>]| parts.iter().map(|it| it.renamed(old, new)).collect();
        let term = match &self.term {
            Term::Word(own) => Term::Word(word(own)),
            Term::Attribute(own, key) => Term::Attribute(word(own), key),
            Term::Is(own, adjective) => Term::Is(word(own), adjective),
            Term::Call(function, parts) => Term::Call(function, all(parts)),
            Term::All(parts) => Term::All(all(parts)),
            Term::Any(parts) => Term::Any(all(parts)),
            Term::Not(part) => Term::Not(Box::new(part.renamed(old, new))),
            Term::Negative(part) => Term::Negative(Box::new(part.renamed(old, new))),
            Term::Binary(sign, sides) => {
                Term::Binary(sign, Box::new(sides.each_ref().map(|it| it.renamed(old, new))))
            }
            Term::Constant(_) | Term::OneOf(_) => self.term.clone(),
        };
        Expr { at: self.at, term }
    }

    /// What is joined by `and` at its top.
    pub fn conjuncts(&self) -> &[Expr<'a>] {
        if let Term::All(parts) = &self.term { parts } else { std::slice::from_ref(self) }
    }

    pub fn first_draw(&self) -> Option<&Expr<'a>> {
        self.find(&|part| matches!(part.term, Term::Call("random" | "chance", _) | Term::OneOf(_)))
    }
}

/// Statements that only say things.
pub type Text<'a> = Vec<Statement<'a>>;

#[derive(Clone, Debug)]
pub enum Statement<'a> {
    Say(&'a str),
    /// One of these, in rotation.
    Vary(Vec<&'a str>),
    Paragraph,
    If(Vec<Branch<'a>>),
    Do(&'a str, Effect<'a>),
}

#[derive(Clone, Debug)]
pub struct Branch<'a> {
    /// `None` for `else`.
    pub condition: Option<Expr<'a>>,
    pub body: Vec<Statement<'a>>,
}

impl Statement<'_> {
    /// Whether the narrator can work it out alone: it changes nothing and draws nothing.
    pub fn is_text(&self) -> bool {
        match self {
            Statement::If(branches) => branches.iter().all(|branch| {
                branch.condition.as_ref().and_then(Expr::first_draw).is_none()
                    && branch.body.iter().all(Statement::is_text)
            }),
            Statement::Do(..) => false,
            _ => true,
        }
    }
}

/// Shows `visit` every effect of a body, those under an `if` too.
pub fn each_effect<'s, 'a>(body: &'s [Statement<'a>], visit: &mut dyn FnMut(&'s Effect<'a>)) {
    for statement in body {
        match statement {
            Statement::Do(_, effect) => visit(effect),
            Statement::If(branches) => branches.iter().for_each(|b| each_effect(&b.body, visit)),
            _ => {}
        }
    }
}

#[derive(Clone, Debug)]
pub enum Effect<'a> {
    Move { what: Selection<'a>, to: Expr<'a> },
    Copy { what: Selection<'a>, to: Expr<'a>, times: usize },
    Remove { what: Selection<'a>, children: [Fate; 3] },
    Create { instance: Instance<'a>, holder: Option<Expr<'a>> },
    Assign { owner: Option<&'a str>, key: &'a str, operator: char, value: Expr<'a> },
    Unset { owner: Option<&'a str>, key: &'a str },
    Teach { pupil: &'a str, fact: &'a str },
    Forget { pupil: &'a str, fact: &'a str },
    End(&'a str),
    Win,
    Lose,
}

#[derive(Clone, Debug)]
pub enum Selection<'a> {
    One(&'a str),
    /// `all Sheep in Here`, `2 things within Chest`
    Many {
        what: &'a str,
        holder: &'a str,
        is_deep: bool,
        limit: Option<usize>,
    },
}

/// `3 Sheep`, `Purse(Coins 6)`
#[derive(Clone, Debug)]
pub struct Instance<'a> {
    pub count: usize,
    pub name: &'a str,
    pub properties: Vec<Property<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub enum Property<'a> {
    /// `food`, `not portable`
    Adjective(&'a str, bool),
    Value(&'a str, Constant<'a>),
}

pub type Lines<'a> = Vec<(&'a str, Text<'a>)>;

pub struct Kind<'a> {
    pub name: &'a str,
    pub parents: Vec<&'a str>,
    pub properties: Vec<Property<'a>>,
    pub lines: Lines<'a>,
}

#[derive(Default)]
pub struct Declaration<'a> {
    pub name: &'a str,
    /// `None` in an `about` block.
    pub layer: Option<Layer>,
    pub is_hero: bool,
    pub is_from_library: bool,
    pub holder: Option<&'a str>,
    pub properties: Vec<Property<'a>>,
    /// What the player reads, article and all.
    pub noun: Option<&'a str>,
    /// A fact's is its journal entry.
    pub description: Text<'a>,
    pub lines: Lines<'a>,
    pub holds: Vec<Instance<'a>>,
    pub ways: Vec<Way<'a>>,
    pub mission: Option<&'a str>,
}

pub struct Way<'a> {
    pub to: Instance<'a>,
    pub is_one_way: bool,
}

/// `show Money on hero: …`
pub struct Display<'a> {
    pub key: &'a str,
    pub on: Vec<&'a str>,
    pub max: Option<f64>,
    pub is_quiet: bool,
    pub text: Text<'a>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Trigger {
    /// The hero chooses it.
    #[default]
    Action,
    /// Anyone may do it.
    Rule,
    Event,
    EveryTurn,
}

#[derive(Clone, Default)]
pub struct Rule<'a> {
    /// The line that declares it.
    pub at: &'a str,
    pub title: &'a str,
    pub trigger: Trigger,
    pub is_once: bool,
    pub is_free: bool,
    pub is_template: bool,
    pub is_from_library: bool,
    /// Fires before the events that the author wrote.
    pub is_early: bool,
    /// Leaves out the parent's effects.
    pub is_instead: bool,
    pub menu: Option<&'a str>,
    /// The parent's title, and the `Override` level.
    pub parent: Option<(&'a str, u8)>,
    /// The words after `by`.
    pub actor: Option<Role<'a>>,
    pub roles: Vec<Role<'a>>,
    pub when: Vec<Expr<'a>>,
    /// Each with the reason to show while it does not hold.
    pub needs: Vec<(Expr<'a>, Option<Text<'a>>)>,
    pub body: Vec<Statement<'a>>,
    /// `label`, `seen`, `arrives` and `heard`.
    pub texts: Lines<'a>,
    pub note: &'a str,
    pub about: Vec<&'a str>,
    pub background: Option<usize>,
    /// For a line of a `talk` block: `topic` or `reply`, and with whom.
    pub talk: Option<(&'a str, &'a str)>,
}

#[derive(Clone, Default)]
pub struct Role<'a> {
    pub name: &'a str,
    pub adjectives: Vec<(&'a str, bool)>,
    pub position: Position<'a>,
}

#[derive(Clone, Default)]
pub enum Position<'a> {
    #[default]
    Here,
    In(&'a str),
    /// At the end of a way that leads from a place, and has these properties.
    Next(&'a str, Vec<Property<'a>>),
    Anywhere,
}

pub struct Routine<'a> {
    /// A name, or a kind.
    pub owner: &'a str,
    /// The lines above its first state, which stand first in each of `states`.
    pub shared: Vec<Transition<'a>>,
    pub states: Vec<(&'a str, Vec<Transition<'a>>)>,
}

#[derive(Clone, Default)]
pub struct Transition<'a> {
    pub at: &'a str,
    pub when: Option<Expr<'a>>,
    pub after: Option<usize>,
    pub chance: Option<f64>,
    pub action: Option<&'a str>,
    /// A role, and the name or kind that must fill it.
    pub with: Vec<(&'a str, &'a str)>,
    pub toward: Option<&'a str>,
    pub then: Option<&'a str>,
}

#[derive(Default)]
pub struct Mission<'a> {
    pub name: &'a str,
    pub title: &'a str,
    pub tier: Option<&'a str>,
    pub done: Option<Expr<'a>>,
    pub failed: Option<Expr<'a>>,
    pub lead: Option<Text<'a>>,
    pub hints: Vec<Text<'a>>,
}

/// An ending, or a paragraph of the epilogue.
#[derive(Default)]
pub struct Closing<'a> {
    pub name: &'a str,
    pub outcome: Option<&'a str>,
    pub title: Option<&'a str>,
    pub when: Vec<Expr<'a>>,
    /// Its `when` ends the game, and does not only pick among endings.
    pub is_triggered: bool,
    pub text: Text<'a>,
}

pub struct Translation<'a> {
    pub language: &'a str,
    pub is_from_library: bool,
    pub original: &'a str,
    pub text: &'a str,
}

/// The actor of a rule, and where it happens.
pub const WHO: &str = "Who";
pub const HERE: &str = "Here";
/// Whose description or routine it is, or who is spoken to.
pub const SELF: &str = "self";
/// On a person: the topic whose replies are on offer.
pub const TOPIC: &str = "_Topic";
/// On the hero: the name of the ending reached.
pub const ENDING: &str = "_Ending";

pub fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| !first.is_lowercase())
}

/// The words of a text as one identifier.
pub fn slug(text: &str) -> String {
    const MOST_WORDS: usize = 12;
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.take(MOST_WORDS).collect::<Vec<_>>().join("_").chars().take(120).collect()
}
