//! Python's syntax to a rhai script.
//!
//! The script is flat, one call to [`super::python`] a statement, and holds nothing from the source
//! but its structure: readings are `r0, r1, …`, literals `c0, c1, …`. So no name or text can
//! mean anything to rhai, and rhai's own operators, which differ from Python's, are never used.

use super::Rejection;
use super::lexer::{Mistake, Token, mistake, tokens};
use crate::format::{Sym, Value, limits};
use std::ops::Range;

/// Something an expression asks of its surroundings.
#[derive(Debug)]
pub enum Term<'a> {
    Attribute { node: &'a str, key: &'a str },
    Word(&'a str),
    Call { function: &'a str, arguments: &'a [Argument<'a>] },
}

#[derive(Clone, Copy, Debug)]
pub enum Argument<'a> {
    Text(Sym),
    Word(&'a str),
}

type Read<'r> = &'r mut dyn FnMut(Term<'_>) -> Result<(), Rejection>;
/// The name of the rhai variable that holds a result.
type Variable = Result<String, Mistake>;

const COMPARISONS: &[(&str, &str)] =
    &[("==", "eq"), ("!=", "ne"), ("<", "lt"), ("<=", "le"), (">", "gt"), (">=", "ge")];
const SUMS: &[(&str, &str)] = &[("+", "add"), ("-", "sub")];
const PRODUCTS: &[(&str, &str)] = &[("*", "mul"), ("/", "div"), ("//", "floor_div"), ("%", "rem")];

/// Returns the script and its literals. `read` is called once for each reading, in order.
pub fn to_rhai(text: &str, read: Read<'_>) -> Result<(String, Vec<Value>), Mistake> {
    if text.len() > limits::EXPRESSION_BYTES {
        let message = format!(
            "the expression is longer than the limit of {} bytes",
            limits::EXPRESSION_BYTES
        );
        return Err(mistake(0..1, message, "split it into several"));
    }
    let mut translator = Translator {
        tokens: tokens(text)?,
        next: 0,
        depth: 0,
        script: String::new(),
        constants: Vec::new(),
        readings: 0,
        temporaries: 0,
        read,
    };
    let result = translator.disjunction()?;
    if translator.peek() != Token::End {
        return Err(translator.unexpected("an operator"));
    }
    Ok((translator.script + result.as_str(), translator.constants))
}

struct Translator<'a, 'r> {
    tokens: Vec<(Token<'a>, Range<usize>)>,
    next: usize,
    depth: usize,
    script: String,
    constants: Vec<Value>,
    readings: usize,
    temporaries: usize,
    read: Read<'r>,
}

impl<'a> Translator<'a, '_> {
    fn peek(&self) -> Token<'a> {
        self.tokens[self.next].0
    }

    fn here(&self) -> Range<usize> {
        self.tokens[self.next].1.clone()
    }

    fn eat(&mut self, spellings: &[&str]) -> bool {
        let found = matches!(self.peek(), Token::Word(text) | Token::Symbol(text) if spellings.contains(&text));
        self.next += usize::from(found);
        found
    }

    fn eat_operator(&mut self, operators: &[(&str, &'static str)]) -> Option<&'static str> {
        operators.iter().find(|(symbol, _)| self.eat(&[symbol])).map(|&(_, function)| function)
    }

    fn expect(&mut self, symbol: &str) -> Result<(), Mistake> {
        if self.eat(&[symbol]) { Ok(()) } else { Err(self.unexpected(&format!("`{symbol}`"))) }
    }

    fn unexpected(&self, wanted: &str) -> Mistake {
        let found = match self.peek() {
            Token::End => "the end of the expression".to_owned(),
            Token::Word(text) | Token::Symbol(text) => format!("`{text}`"),
            Token::Attribute(node, key) => format!("`{node}.{key}`"),
            Token::Literal(value) => value.to_string(),
        };
        let help = "expressions have arithmetic, comparisons, `and`, `or`, `not`, `abs`, `min`, `max` and `round`";
        mistake(self.here(), format!("expected {wanted}, found {found}"), help)
    }

    fn nested(&mut self, part: fn(&mut Self) -> Variable) -> Variable {
        if self.depth == limits::EXPRESSION_NESTING {
            let message = format!(
                "the expression is nested deeper than the limit of {} levels",
                limits::EXPRESSION_NESTING
            );
            return Err(mistake(self.here(), message, "simplify it"));
        }
        self.depth += 1;
        let result = part(self);
        self.depth -= 1;
        result
    }

    fn call(&mut self, function: &str, arguments: &[&str]) -> String {
        self.temporaries += 1;
        self.script +=
            &format!("let t{}=py_{function}({});", self.temporaries, arguments.join(","));
        format!("t{}", self.temporaries)
    }

    /// Faults are values and nothing has effects, so `or` and `and` short-circuit by picking an operand.
    fn disjunction(&mut self) -> Variable {
        self.left_to_right(&[("or", "or"), ("||", "or")], Self::conjunction)
    }

    fn conjunction(&mut self) -> Variable {
        self.left_to_right(&[("and", "and"), ("&&", "and")], Self::negation)
    }

    fn left_to_right(
        &mut self,
        operators: &[(&str, &'static str)],
        operand: fn(&mut Self) -> Variable,
    ) -> Variable {
        let mut left = operand(self)?;
        while let Some(function) = self.eat_operator(operators) {
            let right = operand(self)?;
            left = self.call(function, &[&left, &right]);
        }
        Ok(left)
    }

    fn negation(&mut self) -> Variable {
        if !self.eat(&["not", "!"]) {
            return self.comparison();
        }
        let operand = self.nested(Self::negation)?;
        Ok(self.call("not", &[&operand]))
    }

    /// `a < b < c` means `a < b and b < c`.
    fn comparison(&mut self) -> Variable {
        let (mut left, mut chain) = (self.sum()?, None::<String>);
        while let Some(function) = self.eat_operator(COMPARISONS) {
            let right = self.sum()?;
            let link = self.call(function, &[&left, &right]);
            chain = Some(match chain {
                Some(earlier) => self.call("and", &[&earlier, &link]),
                None => link,
            });
            left = right;
        }
        Ok(chain.unwrap_or(left))
    }

    fn sum(&mut self) -> Variable {
        self.left_to_right(SUMS, |this| this.left_to_right(PRODUCTS, Self::signed))
    }

    fn signed(&mut self) -> Variable {
        if let Some(function) = self.eat_operator(&[("-", "neg"), ("+", "pos")]) {
            let operand = self.nested(Self::signed)?;
            return Ok(self.call(function, &[&operand]));
        }
        let base = self.atom()?;
        if !self.eat(&["**"]) {
            return Ok(base);
        }
        let exponent = self.nested(Self::signed)?;
        Ok(self.call("pow", &[&base, &exponent]))
    }

    fn atom(&mut self) -> Variable {
        let (token, range) = (self.peek(), self.here());
        if self.eat(&["("]) {
            let inner = self.nested(Self::disjunction)?;
            return self.expect(")").map(|()| inner);
        }
        if matches!(token, Token::Symbol(_) | Token::End | Token::Word("and" | "or" | "not")) {
            return Err(self.unexpected("a value"));
        }
        self.next += 1;
        match token {
            Token::Literal(value) => {
                self.constants.push(value);
                Ok(format!("c{}", self.constants.len() - 1))
            }
            Token::Attribute(node, key) => self.reading(Term::Attribute { node, key }, range),
            Token::Word(function) if self.eat(&["("]) => match function {
                "abs" | "min" | "max" | "round" => self.built_in(function, range),
                _ => self.foreign_call(function, range),
            },
            Token::Word(word) => self.reading(Term::Word(word), range),
            Token::Symbol(_) | Token::End => Err(self.unexpected("a value")),
        }
    }

    fn reading(&mut self, term: Term<'_>, range: Range<usize>) -> Variable {
        (self.read)(term).map_err(|rejection| (range, rejection))?;
        self.readings += 1;
        Ok(format!("r{}", self.readings - 1))
    }

    fn built_in(&mut self, function: &str, range: Range<usize>) -> Variable {
        let mut arguments = vec![self.nested(Self::disjunction)?];
        while self.eat(&[","]) {
            arguments.push(self.nested(Self::disjunction)?);
        }
        self.expect(")")?;
        match (function, arguments.as_slice()) {
            ("abs" | "round", [only]) => Ok(self.call(function, &[only])),
            ("round", [number, digits]) => Ok(self.call("round_to", &[number, digits])),
            ("min" | "max", [first, rest @ ..]) if !rest.is_empty() => Ok(rest
                .iter()
                .fold(first.clone(), |best, next| self.call(function, &[&best, next]))),
            _ => {
                let message = format!("`{function}` cannot take {} argument(s)", arguments.len());
                Err(mistake(
                    range,
                    message,
                    "`abs` takes one, `round` one or two, `min` and `max` two or more",
                ))
            }
        }
    }

    /// A function of the caller's takes only names, so its value is known before the script runs.
    fn foreign_call(&mut self, function: &str, range: Range<usize>) -> Variable {
        let mut arguments = Vec::new();
        while arguments.is_empty() || self.eat(&[","]) {
            arguments.push(match self.peek() {
                Token::Literal(Value::Text(text)) => Argument::Text(text),
                Token::Word(word) => Argument::Word(word),
                _ => break,
            });
            self.next += 1;
        }
        let variable = self.reading(Term::Call { function, arguments: &arguments }, range)?;
        self.expect(")").map(|()| variable)
    }
}
