//! A string with placeholders, parsed.

use crate::format::{Diagnostic, Problems, Span, Sym};
use crate::game::Who;
use crate::rules::Pattern;
use crate::rules::expression::Rejection;

#[derive(Clone, Debug)]
pub struct Template(pub Vec<Part>);

#[derive(Clone, Debug)]
pub enum Part {
    Literal(String),
    Hole { who: Who, form: Form, is_capital: bool },
}

#[derive(Clone, Debug)]
pub enum Form {
    Bare,
    Definite,
    Indefinite,
    Possessive,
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

impl Template {
    pub fn parse(
        text: &str,
        span: &Span,
        pattern: Option<&Pattern>,
        problems: &mut Problems,
    ) -> Template {
        let (mut parts, mut literal, mut rest) = (Vec::new(), String::new(), text);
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
            match rest
                .get(1..length - 1)
                .ok_or_else(unmatched_brace)
                .and_then(|inside| hole(inside, &span, pattern))
            {
                Ok(hole) => parts.extend([Part::Literal(std::mem::take(&mut literal)), hole]),
                Err(Rejection { code, message, help }) => {
                    problems.add(Diagnostic::error(code, &span, message).help(help));
                    if problems.is_full() || length == 1 {
                        break;
                    }
                }
            }
            rest = &rest[length..];
        }
        literal.push_str(rest);
        parts.push(Part::Literal(literal));
        Template(parts)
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

fn hole(inside: &str, span: &Span, pattern: Option<&Pattern>) -> Result<Part, Rejection> {
    let (mut is_capital, inside) = (false, inside.trim());
    let (role, form) = if let Some((head, words)) = inside.split_once(':') {
        let forms = words
            .split_once('/')
            .map(|(one, many)| (one.trim().to_owned(), many.trim().to_owned()));
        let (one, many) = forms.ok_or_else(|| {
            malformed("two forms must follow the colon", "write them like `{Role: flies/fly}`")
        })?;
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
            _ => {
                return Err(malformed(
                    &format!("a placeholder cannot start with `{word}`"),
                    "use `the`, `a`, `he`, `him` or `his`",
                ));
            }
        }
    } else {
        (inside, Form::Bare)
    };
    Ok(Part::Hole { who: Who::parse(role.trim(), pattern)?, form, is_capital })
}
