//! What the words of an expression mean, where it stands.

use super::cast::{Cast, Set, Type, layer_word};
use super::formula::{Form, Formula, Ref};
use super::syntax::{Constant, Expr, HERE, SELF, Term, WHO, is_name};
use crate::format::{IS_DEAD, IS_WINNER, Layer};

const FUNCTIONS: &[(&str, &str)] = &[
    ("has", "has(Key)` or `has(Butler, Key)"),
    ("knows", "knows(Secret)` or `knows(Widow, Secret)"),
    ("here", "here(Wolf)"),
    ("at", "at(Forest)` or `at(Wolf, Forest)"),
    ("count", "count(Sheep)` or `count(Chest, Coin)"),
    ("found", "found(Key, Kitchen)"),
    ("exists", "exists(Dragon)"),
    ("where", "where(Key)"),
    ("holder", "holder(Key)"),
    ("random", "random()` or `random(1, 6)"),
    ("chance", "chance(0.3)"),
    ("abs", "abs(Score)"),
    ("min", "min(Score, 10)"),
    ("max", "max(Score, 0)"),
    ("round", "round(Score)` or `round(Score, 1)"),
];

#[derive(Clone)]
pub struct Binding<'a> {
    pub role: &'a str,
    pub among: Set,
}

#[derive(Clone)]
pub struct Scope<'a> {
    pub cast: &'a Cast<'a>,
    pub roles: Vec<Binding<'a>>,
    /// Whom `has(Key)` and `at(Hall)` ask about.
    pub actor: Ref<'a>,
}

type Typed<'a> = Option<(Form<'a>, Type)>;

impl<'a> Scope<'a> {
    /// Outside a rule. `subject` is who `self` may be.
    pub fn around(cast: &'a Cast<'a>, subject: Set, is_acting: bool) -> Self {
        let here = Binding { role: HERE, among: cast.layer(Layer::Locations) };
        let actor = if is_acting { Ref::Role(SELF) } else { Ref::Entity(cast.hero) };
        Scope { cast, roles: vec![Binding { role: SELF, among: subject }, here], actor }
    }

    fn role(&self, word: &str) -> Option<&Binding<'a>> {
        let is_meant = |role: &str| match word {
            "here" | "place" => role == HERE,
            SELF => role == SELF || role == WHO,
            _ => role == word,
        };
        self.roles.iter().find(|binding| is_meant(binding.role))
    }

    pub fn lookup(&self, word: &'a str) -> Option<Ref<'a>> {
        let variable = || match self.cast.variables.get(word) {
            Some((Constant::Name(_), _)) => Some(Ref::Variable(word)),
            _ => None,
        };
        let entity = || self.cast.lookup(word).map(Ref::Entity);
        self.role(word).map(|binding| Ref::Role(binding.role)).or_else(entity).or_else(variable)
    }

    pub fn node(&self, word: &'a str) -> Option<Ref<'a>> {
        self.lookup(word).or_else(|| self.unknown(word))
    }

    fn unknown<T>(&self, word: &str) -> Option<T> {
        let cast = self.cast;
        if cast.variables.contains_key(word) {
            let help = "name a place, a person or a thing here";
            return cast.report.error(
                "wrong-type",
                word,
                format!("the variable `{word}` holds no name"),
                help,
            );
        }
        let advice = if cast.attributes.contains_key(word) {
            format!("say whose it is: `hero.{word}`")
        } else if word == WHO {
            "only a rule has a `Who`; write `hero` or `self`".to_owned()
        } else if is_name(word) {
            format!(
                "declare it with `thing {word}`, `var {word} = 0`, `learn {word}` or the like; put text in quotes"
            )
        } else {
            "names start with a capital letter, and text is in quotes".to_owned()
        };
        let names =
            cast.entities.iter().map(|entity| entity.name).chain(cast.variables.keys().copied());
        let known = self
            .roles
            .iter()
            .map(|binding| binding.role)
            .chain(["hero", "turn", "state"])
            .chain(names);
        let help = if cast.attributes.contains_key(word) {
            advice
        } else {
            cast.suggest(word, known, &advice)
        };
        cast.report.error("unknown-name", word, format!("nothing is called `{word}`"), help)
    }

    /// Who a node may be.
    pub fn among(&self, node: Ref<'a>) -> Set {
        match node {
            Ref::Role(role) => self.role(role).map(|binding| binding.among.clone()),
            Ref::Entity(id) => Some(self.cast.only(id)),
            Ref::Variable(key) => self.cast.variables.get(key).map(|(_, named)| named.clone()),
        }
        .unwrap_or_else(|| self.cast.none())
    }

    /// Checks that a node may be of one of some layers.
    pub fn require(
        &self,
        node: Ref<'a>,
        layers: &[Layer],
        at: &str,
        help: &str,
    ) -> Option<Ref<'a>> {
        let among = self.among(node);
        let own = among.ones().map(|id| self.cast[id].layer);
        match own.clone().next().filter(|_| !own.clone().any(|layer| layers.contains(&layer))) {
            Some(layer) => self.cast.report.error(
                "wrong-kind",
                at,
                format!("`{at}` is a {}", layer_word(layer)),
                help,
            ),
            None => Some(node),
        }
    }

    pub fn attribute(&self, node: Ref<'a>, owner: &str, key: &'a str) -> Option<Type> {
        let (cast, among) = (self.cast, self.among(node));
        cast.note_read(key);
        let is_built_in = matches!(key, IS_DEAD | IS_WINNER) || key.starts_with('_');
        let has_it = is_built_in
            || among.is_clear()
            || among.ones().any(|id| cast[id].attribute(key).is_some());
        if let Some(&known) = cast.attributes.get(key).filter(|_| has_it) {
            return Some(known);
        }
        let own = among
            .ones()
            .flat_map(|id| cast[id].attributes.iter().chain(&cast[id].foreign_attributes));
        let advice = format!(
            "declare it with a default, on the node or on its kind: `kind person, {key} 0`"
        );
        let help = cast.suggest(key, own.map(|(key, _)| *key), &advice);
        cast.report.error(
            "unknown-attribute",
            key,
            format!("`{owner}` has no attribute `{key}`"),
            help,
        )
    }

    pub fn condition(&self, expr: &Expr<'a>) -> Option<Formula<'a>> {
        let at = expr.at;
        match expr.word().and_then(|word| self.lookup(word)) {
            Some(Ref::Entity(id)) if self.cast[id].layer == Layer::Narration => {
                let (holder, names) = (Ref::Entity(self.cast.hero), self.cast.only(id));
                Some(Formula { at, form: Form::Holds { holder, names, is_deep: false } })
            }
            Some(Ref::Entity(_) | Ref::Role(_)) => {
                let help = format!("write `has({at})`, `here({at})` or `at({at})`");
                self.cast.report.error("wrong-type", at, format!("`{at}` is no condition"), help)
            }
            _ => self.value(expr).map(|(formula, _)| formula),
        }
    }

    pub fn value(&self, expr: &Expr<'a>) -> Option<(Formula<'a>, Type)> {
        let (form, own) = match &expr.term {
            Term::Constant(constant) => (Form::Constant(*constant), Type::of(*constant)),
            Term::Word(word) => self.word(word)?,
            &Term::Attribute(owner, key) => {
                let node = self.node(owner)?;
                (Form::Attribute(node, key), self.attribute(node, owner, key)?)
            }
            &Term::Is(owner, adjective) => {
                (self.is(self.node(owner)?, adjective, expr.at)?, Type::Truth)
            }
            Term::Not(part) => (Form::Not(Box::new(self.condition(part)?)), Type::Truth),
            Term::Negative(part) => {
                (Form::Function("-", vec![self.typed(part, Type::Number)?]), Type::Number)
            }
            Term::All(parts) => (Form::All(each(parts, |part| self.condition(part))?), Type::Truth),
            Term::Any(parts) => (Form::Any(each(parts, |part| self.condition(part))?), Type::Truth),
            Term::Binary(sign, parts) => self.binary(sign, parts, expr.at)?,
            Term::Call(function, arguments) => self.call(function, arguments, expr.at)?,
            Term::OneOf(options) => {
                let own = Type::of(*options.first()?);
                each(options, |option| match *option {
                    _ if Type::of(*option) != own => self.mismatch(expr.at, own, Type::of(*option)),
                    Constant::Name(name) if !name.is_empty() => {
                        self.cast.find(name, None).map(drop)
                    }
                    _ => Some(()),
                })?;
                (Form::OneOf(options.clone()), own)
            }
        };
        Some((Formula { at: expr.at, form }, own))
    }

    pub fn typed(&self, expr: &Expr<'a>, wanted: Type) -> Option<Formula<'a>> {
        let is_fact =
            || matches!(expr.word().and_then(|word| self.lookup(word)), Some(Ref::Entity(_)));
        if wanted == Type::Truth && is_fact() {
            return self.condition(expr);
        }
        let (formula, own) = self.value(expr)?;
        // As in Python, true and false count as 1 and 0.
        let fits = own == wanted || (wanted, own) == (Type::Number, Type::Truth);
        if fits { Some(formula) } else { self.mismatch(expr.at, wanted, own) }
    }

    fn mismatch<T>(&self, at: &str, wanted: Type, found: Type) -> Option<T> {
        let help = match (wanted, found) {
            (Type::Name, Type::Text) => "write a name without quotes",
            (Type::Text, Type::Name) => "put text in quotes",
            _ => "an attribute or a variable keeps the type of its first value",
        };
        let message = format!("`{at}` is {}, where {} is needed", found.words(), wanted.words());
        self.cast.report.error("wrong-type", at, message, help)
    }

    fn word(&self, word: &'a str) -> Typed<'a> {
        let hero = Ref::Entity(self.cast.hero);
        Some(match (self.lookup(word), word) {
            (Some(Ref::Entity(id)), _) => {
                (Form::Constant(Constant::Name(self.cast[id].name)), Type::Name)
            }
            (Some(role @ Ref::Role(_)), _) => (Form::NameOf(role), Type::Name),
            (_, "turn") => (Form::Turn, Type::Number),
            (_, "state") => (Form::State, Type::Text),
            (_, "won") => (Form::Attribute(hero, IS_WINNER), Type::Truth),
            (_, "lost") => (Form::Attribute(hero, IS_DEAD), Type::Truth),
            _ => match self.cast.variables.get(word) {
                Some(&(value, _)) => (Form::Variable(word), Type::of(value)),
                None => self.unknown(word)?,
            },
        })
    }

    pub fn is(&self, node: Ref<'a>, adjective: &'a str, at: &'a str) -> Option<Form<'a>> {
        let cast = self.cast;
        Some(match cast.kinds.get(adjective) {
            _ if adjective == "hero" => self.is_called(node, cast.hero, at).form,
            Some((layer, members)) if layer_word(*layer) == adjective => {
                Form::Constant(Constant::Bool(!members.is_disjoint(&self.among(node))))
            }
            _ => {
                let key = cast.flag(adjective)?;
                cast.note_read(key);
                Form::Attribute(node, key)
            }
        })
    }

    fn name_of(&self, node: Ref<'a>, at: &'a str) -> Formula<'a> {
        let form = match node {
            Ref::Entity(id) => Form::Constant(Constant::Name(self.cast[id].name)),
            Ref::Variable(key) => Form::Variable(key),
            Ref::Role(_) => Form::NameOf(node),
        };
        Formula { at, form }
    }

    pub fn is_called(&self, node: Ref<'a>, id: usize, at: &'a str) -> Formula<'a> {
        let sides = [node, Ref::Entity(id)].map(|node| self.name_of(node, at));
        Formula { at, form: Form::Binary("==", Box::new(sides)) }
    }

    fn binary(&self, sign: &'static str, [left, right]: &[Expr<'a>; 2], at: &'a str) -> Typed<'a> {
        if let Some(form) = self
            .position(left, right, at)
            .or_else(|| self.position(right, left, at))
            .filter(|_| matches!(sign, "==" | "!="))
        {
            let form = form?;
            return Some((
                if sign == "==" { form } else { Form::Not(Box::new(Formula { at, form })) },
                Type::Truth,
            ));
        }
        let is_comparison = matches!(sign, "==" | "!=" | "<" | "<=" | ">" | ">=");
        let Some((first, own)) = self.value(left) else { return self.value(right).and(None) };
        let shared = match own {
            _ if matches!(sign, "==" | "!=") => own,
            Type::Text if sign == "+" || is_comparison => own,
            Type::Number | Type::Truth => Type::Number,
            _ => return self.mismatch(left.at, Type::Number, own),
        };
        let sides = Box::new([first, self.typed(right, shared)?]);
        Some((Form::Binary(sign, sides), if is_comparison { Type::Truth } else { shared }))
    }

    /// `where(X) == Y` and `holder(X) == Y` are said without reading names, and hold of any X.
    fn position(&self, call: &Expr<'a>, other: &Expr<'a>, at: &'a str) -> Option<Option<Form<'a>>> {
        let (Term::Call(function @ ("where" | "holder"), arguments), Some(holder)) =
            (&call.term, other.word().and_then(|word| self.lookup(word)))
        else {
            return None;
        };
        let [what] = arguments.as_slice() else { return None };
        Some(match *function {
            "where" => self.at(what, holder, other.at, at),
            _ => self.holds(holder, what, false, at),
        })
    }

    pub fn argument(&self, expr: &Expr<'a>) -> Option<Ref<'a>> {
        match expr.term {
            Term::Word(word) => self.node(word),
            Term::Constant(Constant::Text(text)) => self.cast.report.error(
                "wrong-type",
                expr.at,
                "a name takes no quotes",
                format!("write `{text}`"),
            ),
            _ => self.cast.report.error(
                "wrong-type",
                expr.at,
                "a name is needed here",
                "name a place, a person, a thing or a role",
            ),
        }
    }

    /// The names that a kind, or a name, stands for.
    fn names(&self, expr: &Expr<'a>) -> Option<Result<Set, Ref<'a>>> {
        let kind = expr.word().filter(|word| self.lookup(word).is_none());
        if let Some((_, members)) = kind.and_then(|word| self.cast.kinds.get(word)) {
            return Some(Ok(members.clone()));
        }
        Some(match self.argument(expr)? {
            Ref::Entity(id) => Ok(self.cast.only(id)),
            other => Err(other),
        })
    }

    fn holds(
        &self,
        holder: Ref<'a>,
        what: &Expr<'a>,
        is_deep: bool,
        at: &'a str,
    ) -> Option<Form<'a>> {
        let node = match self.names(what)? {
            Ok(names) if names.ones().any(|id| self.cast[id].layer == Layer::Locations) => {
                let help = format!("write `at({})`", what.at);
                return self.cast.report.error(
                    "wrong-kind",
                    what.at,
                    "a place is in nothing",
                    help,
                );
            }
            Ok(names) => return Some(Form::Holds { holder, names, is_deep }),
            Err(node) => node,
        };
        let among = self.among(node);
        let is_fact = among.ones().any(|id| self.cast[id].layer == Layer::Narration);
        if matches!(node, Ref::Role(_)) && !is_fact && !is_deep {
            return Some(Form::HoldsRole { holder, role: node });
        }
        let for_name = |id| {
            let holds =
                Formula { at, form: Form::Holds { holder, names: self.cast.only(id), is_deep } };
            Formula { at, form: Form::All(vec![self.is_called(node, id, at), holds]) }
        };
        let held = among.ones().filter(|&id| self.cast[id].layer != Layer::Locations);
        Some(Form::Any(held.map(for_name).collect()))
    }

    fn at(&self, who: &Expr<'a>, place: Ref<'a>, place_at: &str, at: &'a str) -> Option<Form<'a>> {
        self.require(
            place,
            &[Layer::Locations],
            place_at,
            "name a place; `here`, `has` and `holder` ask about the rest",
        )?;
        match self.names(who)? {
            Err(who) => Some(Form::At { who, place }),
            Ok(names) if names.contains(self.cast.hero) && names.count_ones(..) == 1 => {
                Some(Form::At { who: Ref::Entity(self.cast.hero), place })
            }
            Ok(_) => self.holds(place, who, true, at),
        }
    }

    fn call(&self, function: &'a str, arguments: &[Expr<'a>], at: &'a str) -> Typed<'a> {
        let truth = |form: Option<Form<'a>>| form.map(|form| (form, Type::Truth));
        let part = |form| Formula { at, form };
        let binary = |sign, left, right| part(Form::Binary(sign, Box::new([left, right])));
        let here = Ref::Role(HERE);
        match (function, arguments) {
            ("has" | "knows", [what]) => truth(self.carries(function, self.actor, what, at)),
            ("has" | "knows", [who, what]) => {
                truth(self.carries(function, self.argument(who)?, what, at))
            }
            ("here", [what]) => truth(self.holds(here, what, false, at)),
            ("found", [what, holder]) => truth(self.holds(self.argument(holder)?, what, true, at)),
            ("at", [place]) => {
                let here_at = Expr {
                    at,
                    term: Term::Word(if matches!(self.actor, Ref::Entity(_)) {
                        "hero"
                    } else {
                        HERE
                    }),
                };
                truth(self.at(&here_at, self.argument(place)?, place.at, at))
            }
            ("at", [who, place]) => truth(self.at(who, self.argument(place)?, place.at, at)),
            ("count", [what] | [_, what]) => {
                let holder =
                    if let [holder, _] = arguments { self.argument(holder)? } else { here };
                let names =
                    self.names(what)?.or_else(|_| self.misused(function, at).ok_or(())).ok()?;
                Some((Form::Count(holder, names), Type::Number))
            }
            ("exists", [what]) => {
                let names: Set =
                    self.names(what)?.or_else(|_| self.misused(function, at).ok_or(())).ok()?;
                truth(Some(Form::Any(names.ones().map(|id| part(Form::Exists(id))).collect())))
            }
            ("where", [what]) => Some((Form::Where(self.argument(what)?), Type::Name)),
            ("holder", [what]) => Some((Form::Holder(self.argument(what)?), Type::Name)),
            ("random", []) => Some((Form::Random, Type::Number)),
            ("random", [least, most]) => {
                let (least, most) =
                    (self.typed(least, Type::Number)?, self.typed(most, Type::Number)?);
                let one = || part(Form::Constant(Constant::Number(1.0)));
                let span = binary("+", binary("-", most, least.clone()), one());
                let step = binary("//", binary("*", part(Form::Random), span), one());
                let is_plain = arguments[0].parts().is_empty();
                is_plain
                    .then(|| (binary("+", least, step).form, Type::Number))
                    .or_else(|| self.misused(function, at))
            }
            ("chance", [odds]) => {
                truth(Some(binary("<", part(Form::Random), self.typed(odds, Type::Number)?).form))
            }
            ("abs", [_]) | ("round", [_] | [_, _]) | ("min" | "max", [_, _, ..]) => {
                let numbers = each(arguments, |argument| self.typed(argument, Type::Number))?;
                Some((Form::Function(function, numbers), Type::Number))
            }
            _ => self.misused(function, at),
        }
    }

    fn carries(
        &self,
        function: &str,
        holder: Ref<'a>,
        what: &Expr<'a>,
        at: &'a str,
    ) -> Option<Form<'a>> {
        if let Some(node) = what.word().and_then(|word| self.lookup(word)) {
            match function {
                "has" => self.require(
                    node,
                    &[Layer::Items, Layer::Characters],
                    what.at,
                    "write `knows` for a fact, and `at` for a place",
                ),
                _ => self.require(
                    node,
                    &[Layer::Narration],
                    what.at,
                    "`knows` takes a fact; write `has` for a thing",
                ),
            }?;
        }
        self.holds(holder, what, false, at)
    }

    fn misused<T>(&self, function: &str, at: &str) -> Option<T> {
        let report = self.cast.report;
        match FUNCTIONS.iter().find(|(known, _)| *known == function) {
            Some((_, usage)) => report.error(
                "expression",
                at,
                format!("wrong arguments for `{function}`"),
                format!("write `{usage}`"),
            ),
            None => {
                let advice = "there are `has`, `knows`, `here`, `at`, `count`, `found`, `exists`, `where`, `holder` and `chance`";
                let known = FUNCTIONS.iter().map(|(name, _)| *name);
                let help = self.cast.suggest(function.trim_start_matches("hero_"), known, advice);
                report.error(
                    "expression",
                    function,
                    format!("there is no function `{function}`"),
                    help,
                )
            }
        }
    }
}

/// Goes on after a failure, so that every part's faults are told.
pub fn each<T, U>(items: &[T], read: impl FnMut(&T) -> Option<U>) -> Option<Vec<U>> {
    items.iter().map(read).collect::<Vec<_>>().into_iter().collect()
}
