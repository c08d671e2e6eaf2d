//! A string with placeholders, parsed.

use super::polish::Case;
use crate::format::{Diagnostic, Problems, Span, Spanned, Sym, limits};
use crate::game::{Guard, Reach, Who};
use crate::rules::Pattern;
use crate::rules::expression::Rejection;

#[derive(Debug, Default)]
pub struct Template(pub Vec<Part>);

#[derive(Debug)]
pub enum Part {
    Literal(String),
    Hole {
        who: Who,
        reach: Reach,
        form: Form,
        is_capital: bool,
    },
    /// An expression's value, and the words for one and for many of it.
    Value(Box<Guard>, Option<(String, String)>),
    /// The first whose guard holds; `else` has none.
    If(Vec<(Option<Guard>, Template)>),
    /// One of these, in rotation.
    Either(Vec<Template>),
    /// Filled in from the world as the move leaves it.
    After(Template),
}

#[derive(Clone, Debug)]
pub enum Form {
    Bare,
    Definite,
    Indefinite,
    Possessive,
    Case(Case),
    /// Indexes `Pronoun::forms`.
    Pronoun(usize),
    Verb {
        one: String,
        many: String,
    },
    Attribute(Sym),
    Amount {
        key: Sym,
        one: String,
        many: String,
    },
    Line(Sym, Span),
}

impl Part {
    pub fn branches(&self) -> Vec<&Template> {
        match self {
            Part::If(branches) => branches.iter().map(|(_, template)| template).collect(),
            Part::Either(variations) => variations.iter().collect(),
            Part::After(template) => vec![template],
            _ => Vec::new(),
        }
    }

    pub fn guards(&self) -> Vec<&Guard> {
        match self {
            Part::If(branches) => branches.iter().filter_map(|(guard, _)| guard.as_ref()).collect(),
            Part::Value(guard, _) => vec![&**guard],
            _ => Vec::new(),
        }
    }
}

impl Template {
    pub fn parse(
        text: &str,
        span: &Span,
        pattern: Option<&Pattern>,
        problems: &mut Problems,
    ) -> Template {
        // Most texts are plain, and a list that grows has room for four parts.
        if memchr::memchr2(b'{', b'}', text.as_bytes()).is_none() {
            return Template(vec![Part::Literal(text.to_owned())]);
        }
        let mut parser = Parser { whole: Template::default(), open: Vec::new(), pattern, problems };
        let (mut literal, mut rest) = (String::new(), text);
        while let Some(at) = rest.find(['{', '}']) {
            literal.push_str(&rest[..at]);
            rest = &rest[at..];
            if rest.starts_with("{{") || rest.starts_with("}}") {
                literal.push_str(&rest[..1]);
                rest = &rest[2..];
                continue;
            }
            let (start, length) =
                (text.len() - rest.len(), rest.find('}').map_or(1, |end| end + 1));
            let span = span.within_string(start..start + length);
            parser.add(Part::Literal(std::mem::take(&mut literal)));
            let inside = rest.get(1..length - 1).ok_or_else(unmatched_brace);
            if let Err(Rejection { code, message, help }) =
                inside.and_then(|it| parser.placeholder(it.trim(), &span))
            {
                parser.problems.add(Diagnostic::error(code, &span, message).help(help));
                if parser.problems.is_full() || length == 1 {
                    break;
                }
            }
            rest = &rest[length..];
        }
        parser.add(Part::Literal(literal + rest));
        if !parser.open.is_empty() {
            let problem =
                Diagnostic::error("placeholder", span, "an `{if}` or `{either}` never ends");
            parser.problems.add(problem.help("add `{end}`"));
        }
        parser.whole
    }

    /// Its parts, and those within them.
    pub fn all_parts(&self) -> Vec<&Part> {
        let (mut parts, mut next) = (Vec::from_iter(&self.0), 0);
        while let Some(&part) = parts.get(next) {
            parts.extend(part.branches().into_iter().flat_map(|template| &template.0));
            next += 1;
        }
        parts
    }
}

struct Parser<'a> {
    whole: Template,
    /// Each `If` and `Either` that has not met its `{end}`.
    open: Vec<Part>,
    pattern: Option<&'a Pattern>,
    problems: &'a mut Problems,
}

impl Parser<'_> {
    fn add(&mut self, part: Part) {
        let inner = match self.open.last_mut() {
            Some(Part::If(branches)) => branches.last_mut().map(|(_, template)| template),
            Some(Part::Either(variations)) => variations.last_mut(),
            Some(Part::After(template)) => Some(template),
            _ => None,
        };
        inner.unwrap_or(&mut self.whole).0.push(part);
    }

    fn guard(&mut self, text: &str, span: &Span) -> Option<Guard> {
        Guard::compile(
            &Spanned { value: text.to_owned(), span: span.clone() },
            self.pattern,
            self.problems,
        )
    }

    fn placeholder(&mut self, inside: &str, span: &Span) -> Result<(), Rejection> {
        let (word, rest) = inside.split_once(' ').unwrap_or((inside, ""));
        let is_keyword = ["if", "elif", "else", "either", "or", "after", "end", "value", "amount"]
            .contains(&word);
        // A role may be called like any of these.
        let is_role = |pattern: &Pattern| {
            let role = inside.split(['.', ':', '@']).next().unwrap_or(inside).trim();
            pattern.nodes.iter().any(|node| node.label == role)
        };
        if !is_keyword || self.pattern.is_some_and(is_role) {
            return hole(inside, span, self.pattern).map(|hole| self.add(hole));
        }
        if self.open.len() > 2 * limits::STORY_NESTING {
            return Err(malformed("placeholders are nested deeper than the limit", "flatten them"));
        }
        let (forms, text) = match rest.split_once(':').filter(|_| word == "amount") {
            Some((forms, text)) => (Some(two_forms(forms)?), text),
            None => (None, rest),
        };
        let guard = matches!(word, "if" | "elif" | "value" | "amount")
            .then(|| self.guard(text, span))
            .flatten();
        match (word, self.open.last_mut()) {
            ("if", _) => self.open.push(Part::If(vec![(guard, Template::default())])),
            ("after", _) => self.open.push(Part::After(Template::default())),
            ("either", _) => self.open.push(Part::Either(vec![Template::default()])),
            ("elif" | "else", Some(Part::If(branches))) => {
                branches.push((guard, Template::default()))
            }
            ("or", Some(Part::Either(variations))) => variations.push(Template::default()),
            ("end", Some(_)) => self.open.pop().into_iter().for_each(|part| self.add(part)),
            ("value" | "amount", _) => guard
                .into_iter()
                .zip([forms])
                .for_each(|(it, forms)| self.add(Part::Value(it.into(), forms))),
            _ => {
                let help = "write `{if …}…{elif …}…{else}…{end}` or `{either}…{or}…{end}`";
                return Err(malformed(&format!("this `{word}` belongs to nothing"), help));
            }
        }
        Ok(())
    }
}

fn unmatched_brace() -> Rejection {
    malformed(
        "this brace has no partner",
        "close the placeholder, or write `{{` and `}}` for plain braces",
    )
}

fn malformed(message: &str, help: &str) -> Rejection {
    Rejection { code: "placeholder", message: message.to_owned(), help: help.to_owned() }
}

fn two_forms(words: &str) -> Result<(String, String), Rejection> {
    let forms =
        words.split_once('/').map(|(one, many)| (one.trim().to_owned(), many.trim().to_owned()));
    forms.ok_or_else(|| {
        malformed("two forms must follow the colon", "write them like `{Role: flies/fly}`")
    })
}

fn hole(inside: &str, span: &Span, pattern: Option<&Pattern>) -> Result<Part, Rejection> {
    let mut is_capital = false;
    let is_role = pattern.is_some_and(|pattern| pattern.find(inside).is_ok());
    if inside == "turn" && !is_role {
        return Err(malformed("`turn` is a value, not a role", "write `{value turn}`"));
    } else if inside.contains('|') && !inside.contains(':') && !is_role {
        return Err(malformed(
            "`|` means nothing in a pack's text",
            "write `{either}this{or}that{end}`",
        ));
    } else if inside.contains('/') && !inside.contains(':') && !is_role {
        let help = "give what you want to name a role in the pattern, or test for it: `{if holds(Box, 'Key')}a key{end}`";
        return Err(malformed("a placeholder cannot list what a node holds", help));
    }
    let (role, form) = if let Some((head, words)) = inside.split_once(':') {
        let (one, many) = two_forms(words)?;
        match head.split_once('.') {
            Some((role, key)) => (role, Form::Amount { key: Sym::new(key.trim()), one, many }),
            None => (head, Form::Verb { one, many }),
        }
    } else if let Some((role, line)) = inside.split_once('@') {
        (role, Form::Line(Sym::new(line.trim()), span.clone()))
    } else if let Some((role, key)) = inside.split_once('.') {
        (role, Form::Attribute(Sym::new(key.trim())))
    } else if let Some((word, role)) = inside.split_once(' ') {
        is_capital = word.starts_with(char::is_uppercase);
        match (
            word.to_lowercase().as_str(),
            role.strip_suffix("'s").or_else(|| role.strip_suffix("’s")),
        ) {
            ("the", Some(owner)) => (owner, Form::Possessive),
            ("the", None) => (role, Form::Definite),
            ("a" | "an", _) => (role, Form::Indefinite),
            ("he", _) => (role, Form::Pronoun(0)),
            ("him", _) => (role, Form::Pronoun(1)),
            ("his", _) => (role, Form::Pronoun(2)),
            (lower, _) => match Case::named(lower) {
                Some(case) => (role, Form::Case(case)),
                None => {
                    let message = format!("a placeholder cannot start with `{word}`");
                    return Err(malformed(&message, "use `the`, `a`, `he`, `him` or `his`"));
                }
            },
        }
    } else {
        (inside, Form::Bare)
    };
    let (who, reach) = subject(role.trim(), pattern)?;
    Ok(Part::Hole { who, reach, form, is_capital })
}

/// A role or a name in quotes, alone or within `where(…)` or `holder(…)`.
fn subject(text: &str, pattern: Option<&Pattern>) -> Result<(Who, Reach), Rejection> {
    let within = |function: &str| text.strip_prefix(function)?.strip_suffix(')');
    let (inner, reach) = match (within("where("), within("holder(")) {
        (Some(inner), _) => (inner, Reach::Place),
        (_, Some(inner)) => (inner, Reach::Holder),
        _ => (text, Reach::Itself),
    };
    let is_role =
        || pattern.is_some_and(|pattern| pattern.nodes.iter().any(|node| node.label == text));
    match inner.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')) {
        None if reach == Reach::Itself => Ok((Who::parse(text, pattern)?, reach)),
        _ if is_role() => Ok((Who::parse(text, pattern)?, Reach::Itself)),
        Some(name) => Ok((Who::quoted(name), reach)),
        None => Ok((Who::parse(inner, pattern)?, reach)),
    }
}
