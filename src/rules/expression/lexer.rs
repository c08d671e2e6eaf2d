//! An expression's text to tokens.

use super::Rejection;
use crate::format::{Sym, Value};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Literal(Value),
    Word(&'a str),
    /// `Node.Attribute`. One token, so that a node may be called like any keyword.
    Attribute(&'a str, &'a str),
    Symbol(&'static str),
    End,
}

pub type Mistake = (Range<usize>, Rejection);

pub fn mistake(range: Range<usize>, message: impl Into<String>, help: &str) -> Mistake {
    (range, Rejection { code: "expression", message: message.into(), help: help.to_owned() })
}

/// How published files ask for a random number. It is recognised, never executed.
const RANDOM_IDIOM: &str = r#"exec("import random") or random.random()"#;
const SYMBOLS: &[&str] = &[
    "**", "//", "<=", ">=", "==", "!=", "&&", "||", "+", "-", "*", "/", "%", "<", ">", "!", "(",
    ")", ",",
];

/// The last token is always [`Token::End`].
pub fn tokens(text: &str) -> Result<Vec<(Token<'_>, Range<usize>)>, Mistake> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let (token, length) = if rest.starts_with(RANDOM_IDIOM) {
            let call = [Token::Word("random"), Token::Symbol("(")];
            tokens.extend(call.map(|token| (token, start..start + RANDOM_IDIOM.len())));
            (Token::Symbol(")"), RANDOM_IDIOM.len())
        } else if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) {
            number(rest, start)?
        } else if is_word_char(first) {
            word(rest)
        } else if first == '"' || first == '\'' {
            string(rest, first, start)?
        } else if let Some(symbol) = SYMBOLS.iter().find(|symbol| rest.starts_with(**symbol)) {
            (Token::Symbol(symbol), symbol.len())
        } else {
            let help = if first == '=' {
                "compare with `==`"
            } else {
                "use arithmetic, comparisons, `and`, `or` and `not`"
            };
            return Err(mistake(
                start..start + first.len_utf8(),
                format!("`{first}` has no meaning in an expression"),
                help,
            ));
        };
        tokens.push((token, start..start + length));
        rest = rest[length..].trim_start();
    }
    tokens.push((Token::End, text.len()..text.len()));
    Ok(tokens)
}

fn is_word_char(c: char) -> bool {
    let is_combining_accent = ('\u{300}'..='\u{36f}').contains(&c);
    c.is_alphanumeric() || c == '_' || is_combining_accent
}

fn leading_word(text: &str) -> &str {
    &text[..text.find(|c| !is_word_char(c)).unwrap_or(text.len())]
}

fn word(text: &str) -> (Token<'_>, usize) {
    let word = leading_word(text);
    let key = text[word.len()..].strip_prefix('.').map(leading_word).filter(|key| !key.is_empty());
    match (word, key) {
        (node, Some(key)) => (Token::Attribute(node, key), node.len() + 1 + key.len()),
        ("True" | "true", _) => (Token::Literal(Value::Bool(true)), word.len()),
        ("False" | "false", _) => (Token::Literal(Value::Bool(false)), word.len()),
        _ => (Token::Word(word), word.len()),
    }
}

fn number(text: &str, start: usize) -> Result<(Token<'static>, usize), Mistake> {
    let continues = |&(at, c): &(usize, char)| {
        is_word_char(c) || c == '.' || (matches!(c, '+' | '-') && text[..at].ends_with(['e', 'E']))
    };
    let digits =
        &text[..text.char_indices().find(|c| !continues(c)).map_or(text.len(), |(at, _)| at)];
    // Python refuses `010`, which other languages read as eight.
    let looks_octal = digits.starts_with('0')
        && digits.bytes().all(|b| b.is_ascii_digit())
        && digits.bytes().any(|b| b != b'0');
    match digits.parse().ok().and_then(Value::number) {
        Some(value) if !looks_octal => Ok((Token::Literal(value), digits.len())),
        _ => Err(mistake(
            start..start + digits.len(),
            format!("`{digits}` is not a number"),
            "write one like `12` or `0.5`",
        )),
    }
}

fn string(text: &str, quote: char, start: usize) -> Result<(Token<'static>, usize), Mistake> {
    let mut value = String::new();
    let mut chars = text.char_indices().skip(1);
    while let Some((at, c)) = chars.next() {
        value.push(match c {
            c if c == quote => return Ok((Token::Literal(Value::Text(Sym::new(&value))), at + 1)),
            '\\' => match chars.next() {
                Some((_, 'n')) => '\n',
                Some((_, 't')) => '\t',
                Some((_, c @ ('\\' | '\'' | '"'))) => c,
                _ => {
                    return Err(mistake(
                        start + at..start + at + 1,
                        "unknown escape in text",
                        r#"use \n, \t, \\, \' or \""#,
                    ));
                }
            },
            c => c,
        });
    }
    Err(mistake(start..start + text.len(), "this text never ends", "add the closing quote"))
}
