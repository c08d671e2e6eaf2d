//! The small pieces of a line. Each parser skips the space before it.

use crate::format::limits;
use crate::script::syntax::{Constant, Instance, Property, is_name};
use winnow::ascii::digit1;
use winnow::combinator::{alt, eof, fail, opt, separated};
use winnow::error::ContextError;
use winnow::prelude::*;
use winnow::token::{one_of, take_till, take_while};

/// The error's context says what was expected.
pub type Parsed<T> = winnow::Result<T, ContextError<&'static str>>;

pub fn skip_space(input: &mut &str) {
    *input = input.trim_start();
}

pub fn expected<T>(input: &mut &str, what: &'static str) -> Parsed<T> {
    skip_space(input);
    fail.context(what).parse_next(input)
}

fn is_word_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub fn word<'a>(input: &mut &'a str) -> Parsed<&'a str> {
    skip_space(input);
    let letters = (one_of(char::is_alphabetic), take_while(0.., is_word_char));
    letters.take().context("a word").parse_next(input)
}

pub fn peek_word(mut input: &str) -> &str {
    word(&mut input).unwrap_or("")
}

pub fn name<'a>(input: &mut &'a str) -> Parsed<&'a str> {
    match is_name(peek_word(input)) {
        true => word(input),
        false => expected(input, "a name, with a capital first letter"),
    }
}

pub fn adjective<'a>(input: &mut &'a str) -> Parsed<&'a str> {
    match peek_word(input) {
        next if next.is_empty() || is_name(next) => expected(input, "a word in lower case"),
        _ => word(input),
    }
}

/// Takes a keyword, if it is next.
pub fn keyword(input: &mut &str, wanted: &str) -> bool {
    peek_word(input) == wanted && word(input).is_ok()
}

/// Takes a symbol, if it is next.
pub fn symbol(input: &mut &str, wanted: &str) -> bool {
    input.trim_start().strip_prefix(wanted).map(|rest| *input = rest).is_some()
}

/// Word processors turn a hyphen into a dash.
pub fn minus(input: &mut &str) -> bool {
    ["-", "–", "−"].iter().any(|dash| symbol(input, dash))
}

/// `wanted` is in backquotes, as the error shows it.
pub fn require(input: &mut &str, wanted: &'static str) -> Parsed<()> {
    let bare = wanted.trim_matches('`');
    let take = if bare.starts_with(char::is_alphabetic) { keyword } else { symbol };
    if take(input, bare) { Ok(()) } else { expected(input, wanted) }
}

/// The end of a line, which may have a comment.
pub fn end(input: &mut &str) -> Parsed<()> {
    skip_space(input);
    alt((eof, "#", "//")).void().context("the end of the line").parse_next(input)
}

/// All that is left, as text.
pub fn rest<'a>(input: &mut &'a str) -> &'a str {
    let text = input.trim();
    *input = &input[input.len()..];
    text
}

/// A production's title, which runs to a comma.
pub fn title<'a>(input: &mut &'a str) -> Parsed<&'a str> {
    skip_space(input);
    take_till(1.., [',', '#']).map(str::trim_end).context("a rule's title").parse_next(input)
}

pub fn starts_number(input: &str) -> bool {
    input.trim_start().starts_with(|c: char| c.is_ascii_digit())
}

pub fn number(input: &mut &str) -> Parsed<f64> {
    skip_space(input);
    let digits = (digit1, opt(('.', digit1))).take().parse_to::<f64>();
    digits.verify(|number| number.is_finite()).context("a number").parse_next(input)
}

pub fn count(input: &mut &str) -> Parsed<usize> {
    skip_space(input);
    let whole = digit1.parse_to::<usize>().verify(|&count| count <= limits::COUNT);
    whole.context("a whole number up to 10000").parse_next(input)
}

const QUOTES: [&[char]; 2] = [&['"', '“', '”', '„'], &['\'', '‘', '’', '‚']];

pub fn starts_text(input: &str) -> bool {
    QUOTES.iter().any(|quotes| input.trim_start().starts_with(*quotes))
}

pub fn text<'a>(input: &mut &'a str) -> Parsed<&'a str> {
    skip_space(input);
    let quotes = QUOTES[usize::from(!input.starts_with(QUOTES[0]))];
    let inside = take_till(0.., |c| quotes.contains(&c) || matches!(c, '{' | '}'));
    let closing = one_of(quotes).context("a closing quote");
    (one_of(quotes), inside, closing).map(|(_, text, _)| text).parse_next(input)
}

/// A constant that is a word of the language.
pub fn named_constant(word: &str) -> Option<Constant<'static>> {
    match word {
        "true" | "True" => Some(Constant::Bool(true)),
        "false" | "False" => Some(Constant::Bool(false)),
        "nothing" | "nobody" | "nowhere" => Some(Constant::Name("")),
        _ => None,
    }
}

pub fn constant<'a>(input: &mut &'a str) -> Parsed<Constant<'a>> {
    if minus(input) {
        number(input).map(|number| Constant::Number(0.0 - number))
    } else if starts_number(input) {
        number(input).map(Constant::Number)
    } else if starts_text(input) {
        text(input).map(Constant::Text)
    } else if let Some(constant) = named_constant(peek_word(input)) {
        word(input).map(|_| constant)
    } else if is_name(peek_word(input)) {
        word(input).map(Constant::Name)
    } else {
        expected(input, "a number, text in quotes, a name, `true`, `false` or `nothing`")
    }
}

/// One or more, with commas between.
pub fn list<'a, T>(
    input: &mut &'a str,
    mut item: impl FnMut(&mut &'a str) -> Parsed<T>,
) -> Parsed<Vec<T>> {
    // Not `separated`, which would step back from a faulty item and blame the comma.
    let mut items = vec![item(input)?];
    while symbol(input, ",") {
        items.push(item(input)?);
    }
    Ok(items)
}

/// `not portable food`
pub fn adjectives<'a>(input: &mut &'a str) -> Parsed<Vec<(&'a str, bool)>> {
    let signed = |input: &mut &'a str| {
        let truth = !keyword(input, "not");
        adjective(input).map(|adjective| (adjective, truth))
    };
    separated(0.., signed, ' ').parse_next(input)
}

pub fn property<'a>(input: &mut &'a str) -> Parsed<Property<'a>> {
    if !is_name(peek_word(input)) {
        let truth = !keyword(input, "not");
        return adjective(input).map(|adjective| Property::Adjective(adjective, truth));
    }
    let key = word(input)?;
    symbol(input, "=");
    let is_bare = input.trim_start().chars().next().is_none_or(|c| ",:)#".contains(c));
    Ok(Property::Value(key, if is_bare { Constant::Bool(true) } else { constant(input)? }))
}

pub fn bracketed_properties<'a>(input: &mut &'a str) -> Parsed<Vec<Property<'a>>> {
    if !symbol(input, "(") {
        return Ok(Vec::new());
    }
    let properties = list(input, property)?;
    require(input, "`)`").map(|()| properties)
}

pub fn instance<'a>(input: &mut &'a str) -> Parsed<Instance<'a>> {
    let count = if starts_number(input) { count(input)? } else { 1 };
    Ok(Instance { count, name: name(input)?, properties: bracketed_properties(input)? })
}
