//! The lines that change the world.

use super::expression::{expression, value};
use super::reader::{Reader, Usage};
use super::token::{self, Parsed, expected, keyword, peek_word, require, symbol, word};
use crate::format::Layer;
use crate::format::story::Fate;
use crate::script::syntax::{Effect, Selection};

pub const EFFECTS: &[Usage] = &[
    ("learn", "learn Freed: The lumberjack is free."),
    ("teach", "teach Widow Theft"),
    ("forget", "forget Theft"),
    ("move", "move Key to hero"),
    ("remove", "remove Wolf, leaving things"),
    ("create", "create Purse(Coins 3) in Bandit"),
    ("copy", "copy Letter to Desk"),
    ("unset", "unset Lamp.Oil"),
    ("end", "end solved"),
    ("win", "win"),
    ("lose", "lose"),
    ("in", "in 3 turns"),
];

/// The layer that a plural stands for.
pub fn layer_of_plural(word: &str) -> Option<Layer> {
    match word {
        "people" => Some(Layer::Characters),
        "things" => Some(Layer::Items),
        "facts" => Some(Layer::Narration),
        _ => None,
    }
}

pub fn is_assignment(mut line: &str) -> bool {
    target(&mut line).and_then(|_| operator(&mut line)).is_ok()
}

fn target<'a>(input: &mut &'a str) -> Parsed<(Option<&'a str>, &'a str)> {
    let first = word(input)?;
    match input.starts_with('.') && symbol(input, ".") {
        true => Ok((Some(first), word(input)?)),
        false => Ok((None, first)),
    }
}

fn operator(input: &mut &str) -> Parsed<char> {
    let sign =
        ['+', '*', '/'].into_iter().find(|sign| symbol(input, sign.encode_utf8(&mut [0; 4])));
    let sign = sign.or_else(|| token::minus(input).then_some('-'));
    require(input, "`=`").map(|()| sign.unwrap_or('='))
}

impl<'a> Reader<'_, 'a> {
    pub fn effect(&self, line: &'a str) -> Option<Effect<'a>> {
        if is_assignment(line) {
            return self.parse_from(line, "Who.HP -= 5", |input| {
                let (owner, key) = target(input)?;
                Ok(Effect::Assign { owner, key, operator: operator(input)?, value: value(input)? })
            });
        }
        self.parse(line, EFFECTS, |input| {
            Ok(match peek_word(line) {
                "move" => Effect::Move { what: selection(input)?, to: destination(input)? },
                "copy" => {
                    let (what, to) = (selection(input)?, destination(input)?);
                    let times = symbol(input, ",").then(|| token::count(input)).transpose()?;
                    times.map(|_| require(input, "`times`")).transpose()?;
                    Effect::Copy { what, to, times: times.unwrap_or(1) }
                }
                "remove" => Effect::Remove { what: selection(input)?, children: fates(input)? },
                "create" => Effect::Create {
                    instance: token::instance(input)?,
                    holder: keyword(input, "in").then(|| expression(input)).transpose()?,
                },
                "unset" => target(input).map(|(owner, key)| Effect::Unset { owner, key })?,
                "teach" => Effect::Teach { pupil: word(input)?, fact: token::name(input)? },
                "forget" => match (word(input)?, peek_word(input)) {
                    (fact, "") => Effect::Forget { pupil: "hero", fact },
                    (pupil, _) => Effect::Forget { pupil, fact: token::name(input)? },
                },
                "end" => Effect::End(word(input)?),
                "win" => Effect::Win,
                _ => Effect::Lose,
            })
        })
    }
}

fn destination<'a>(input: &mut &'a str) -> Parsed<crate::script::syntax::Expr<'a>> {
    require(input, "`to`").and_then(|()| expression(input))
}

fn selection<'a>(input: &mut &'a str) -> Parsed<Selection<'a>> {
    let limit = token::starts_number(input).then(|| token::count(input)).transpose()?;
    if limit.is_none() && !keyword(input, "all") {
        return word(input).map(Selection::One);
    }
    let (what, is_deep) = (word(input)?, keyword(input, "within"));
    if !is_deep {
        require(input, "`in`")?;
    }
    Ok(Selection::Many { what, holder: word(input)?, is_deep, limit })
}

/// `, leaving things`, `, unless holding people`
fn fates(input: &mut &str) -> Parsed<[Fate; 3]> {
    let mut fates = [Fate::Delete; 3];
    while symbol(input, ",") {
        let fate = if keyword(input, "leaving") {
            Fate::Move
        } else if keyword(input, "unless") {
            require(input, "`holding`").map(|()| Fate::Prohibit)?
        } else {
            return expected(input, "`leaving` or `unless holding`");
        };
        match layer_of_plural(peek_word(input)) {
            Some(layer) => fates[layer as usize] = fate,
            None if matches!(peek_word(input), "everything" | "anything") => fates = [fate; 3],
            None => return expected(input, "`things`, `people`, `facts` or `everything`"),
        }
        word(input)?;
    }
    Ok(fates)
}
