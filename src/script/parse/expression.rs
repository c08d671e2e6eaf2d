//! The one expression language, with Python's precedence.

use super::token::{self, Parsed, expected, keyword, list, require, skip_space, symbol};
use crate::format::limits;
use crate::script::syntax::{Constant, Expr, Term};

const COMPARISONS: &[&str] = &["==", "!=", "<=", ">=", "<", ">"];
const PRODUCTS: &[&str] = &["*", "//", "/", "%"];

pub fn expression<'a>(input: &mut &'a str) -> Parsed<Expr<'a>> {
    skip_space(input);
    Grammar { length: input.len(), depth: 0 }.disjunction(input)
}

/// A condition, or on the right of `=` a draw among constants.
pub fn value<'a>(input: &mut &'a str) -> Parsed<Expr<'a>> {
    skip_space(input);
    let start = *input;
    if !keyword(input, "one") {
        return expression(input);
    }
    require(input, "`of`")?;
    let term = Term::OneOf(list(input, token::constant)?);
    Ok(spanning(start, input, term))
}

/// An expression that began at `start` and ends where `rest` begins.
fn spanning<'a>(start: &'a str, rest: &str, term: Term<'a>) -> Expr<'a> {
    Expr { at: start[..start.len() - rest.len()].trim(), term }
}

#[derive(Clone, Copy)]
struct Grammar {
    /// Of the input when the expression began.
    length: usize,
    depth: usize,
}

type Level<'a> = fn(Grammar, &mut &'a str) -> Parsed<Expr<'a>>;

impl<'a> Grammar {
    fn deeper(self, input: &mut &str) -> Parsed<Grammar> {
        if self.depth == limits::STORY_NESTING {
            return expected(input, "less nesting (the limit is 24 levels)");
        }
        Ok(Grammar { depth: self.depth + 1, ..self })
    }

    fn disjunction(self, input: &mut &'a str) -> Parsed<Expr<'a>> {
        self.joined(input, ["or", "||"], Self::conjunction, Term::Any)
    }

    fn conjunction(self, input: &mut &'a str) -> Parsed<Expr<'a>> {
        self.joined(input, ["and", "&&"], Self::negation, Term::All)
    }

    fn joined(
        self,
        input: &mut &'a str,
        [word, sign]: [&str; 2],
        operand: Level<'a>,
        join: fn(Vec<Expr<'a>>) -> Term<'a>,
    ) -> Parsed<Expr<'a>> {
        let start = *input;
        let first = operand(self, input)?;
        let mut parts = Vec::new();
        while keyword(input, word) || symbol(input, sign) {
            parts.push(operand(self, input)?);
        }
        if parts.is_empty() {
            return Ok(first);
        }
        parts.insert(0, first);
        Ok(spanning(start, input, join(parts)))
    }

    fn negation(self, input: &mut &'a str) -> Parsed<Expr<'a>> {
        let start = *input;
        if !keyword(input, "not") && !symbol(input, "!") {
            return self.comparison(input);
        }
        let operand = self.deeper(input)?.negation(input)?;
        Ok(spanning(start, input, Term::Not(Box::new(operand))))
    }

    fn comparison(self, input: &mut &'a str) -> Parsed<Expr<'a>> {
        let start = *input;
        let left = self.sum(input)?;
        if let Some(word) = left.word().filter(|_| keyword(input, "is")) {
            let is_negated = keyword(input, "not");
            let _ = keyword(input, "a") || keyword(input, "an");
            if !token::peek_word(input).starts_with(char::is_lowercase) {
                return expected(input, "a kind or an adjective; compare names with `==`");
            }
            let term = Term::Is(word, token::word(input)?);
            let test = spanning(start, input, term);
            let negated = |test| spanning(start, input, Term::Not(Box::new(test)));
            return Ok(if is_negated { negated(test) } else { test });
        }
        let comparator = |input: &mut &str| COMPARISONS.iter().find(|sign| symbol(input, sign));
        let Some(operator) = comparator(input) else {
            return match input.trim_start().starts_with('=') {
                true => expected(input, "`==`, which compares"),
                false => Ok(left),
            };
        };
        let middle = self.sum(input)?;
        let again = Some(&middle).filter(|middle| middle.parts().is_empty()).cloned();
        let first = spanning(start, input, Term::Binary(operator, Box::new([left, middle])));
        let Some((middle, operator)) = again.and_then(|middle| Some((middle, comparator(input)?)))
        else {
            return Ok(first);
        };
        let term = Term::Binary(operator, Box::new([middle, self.sum(input)?]));
        let second = spanning(start, input, term);
        Ok(spanning(start, input, Term::All(vec![first, second])))
    }

    fn sum(self, input: &mut &'a str) -> Parsed<Expr<'a>> {
        let sign = |input: &mut &str| {
            if symbol(input, "+") { Some("+") } else { token::minus(input).then_some("-") }
        };
        self.left_to_right(input, sign, Self::product)
    }

    fn product(self, input: &mut &'a str) -> Parsed<Expr<'a>> {
        let sign = |input: &mut &str| PRODUCTS.iter().copied().find(|sign| symbol(input, sign));
        self.left_to_right(input, sign, Self::signed)
    }

    fn left_to_right(
        mut self,
        input: &mut &'a str,
        sign: fn(&mut &str) -> Option<&'static str>,
        operand: Level<'a>,
    ) -> Parsed<Expr<'a>> {
        let start = *input;
        let mut left = operand(self, input)?;
        while let Some(operator) = sign(input) {
            // Each operator deepens the tree, which later passes walk by recursion.
            self = self.deeper(input)?;
            let term = Term::Binary(operator, Box::new([left, operand(self, input)?]));
            left = spanning(start, input, term);
        }
        Ok(left)
    }

    fn signed(self, input: &mut &'a str) -> Parsed<Expr<'a>> {
        let start = *input;
        if token::minus(input) {
            let term = match self.deeper(input)?.signed(input)? {
                Expr { term: Term::Constant(Constant::Number(number)), .. } => {
                    Term::Constant(Constant::Number(0.0 - number))
                }
                operand => Term::Negative(Box::new(operand)),
            };
            return Ok(spanning(start, input, term));
        }
        let base = self.atom(input)?;
        if !symbol(input, "**") {
            return Ok(base);
        }
        let term = Term::Binary("**", Box::new([base, self.deeper(input)?.signed(input)?]));
        Ok(spanning(start, input, term))
    }

    fn atom(self, input: &mut &'a str) -> Parsed<Expr<'a>> {
        if self.length - input.len() > limits::STORY_EXPRESSION_BYTES {
            return expected(input, "a shorter expression (the limit is 1000 bytes)");
        }
        let (start, next) = (*input, token::peek_word(input));
        let term = if symbol(input, "(") {
            let inner = self.deeper(input)?.disjunction(input)?;
            require(input, "`)`")?;
            inner.term
        } else if token::starts_number(input)
            || token::starts_text(input)
            || token::named_constant(next).is_some()
        {
            Term::Constant(token::constant(input)?)
        } else if matches!(next, "" | "and" | "or" | "not" | "is") {
            return expected(input, "a value");
        } else {
            self.after_word(token::word(input)?, input)?
        };
        Ok(spanning(start, input, term))
    }

    fn after_word(self, word: &'a str, input: &mut &'a str) -> Parsed<Term<'a>> {
        if input.starts_with('.') && symbol(input, ".") {
            return token::word(input).map(|key| Term::Attribute(word, key));
        }
        if !symbol(input, "(") {
            return Ok(Term::Word(word));
        }
        if symbol(input, ")") {
            return Ok(Term::Call(word, Vec::new()));
        }
        let inner = self.deeper(input)?;
        let arguments = list(input, |input| inner.disjunction(input))?;
        require(input, "`)`").map(|()| Term::Call(word, arguments))
    }
}
