//! Actions, rules and events: their first lines, and the lines that say when they apply.

use super::body::Dialect;
use super::expression::expression;
use super::outline::Line;
use super::reader::{Reader, Usage};
use super::token::{self, Parsed, expected, keyword, list, peek_word, require, symbol, word};
use crate::script::syntax::{Constant, Expr, HERE, Position, Role, Rule, Statement, Term};
use crate::script::syntax::{Trigger, WHO, is_name};

pub const CLAUSES: &[Usage] = &[
    ("when", "when has(Key) and not Door.IsOpen"),
    ("needs", "needs Who.Money >= 8: 8 coins; you have {Who.Money}"),
    ("with", "with food Meal held, person Friend here"),
    ("by", "by Guard"),
    ("at", "at Forest"),
    ("replaces", "replaces Walk"),
    ("restricts", "restricts Walk"),
    ("extends", "extends Walk"),
    ("instead", "instead"),
    ("label", "label: Go to {the To}"),
    ("seen", "seen: {The Who} leaves."),
    ("arrives", "arrives: {The Who} comes in."),
    ("heard", "heard: A bell rings."),
    ("note", "note: What this rule is for."),
    ("about", "about Door"),
    ("background", "background 3"),
    ("*", "* Ask about the weather"),
];

pub const RULE: Dialect =
    Dialect { place: "in a rule", own: CLAUSES, has_effects: true, has_named_lines: false };

const RELATIONS: [(&str, u8); 3] = [("replaces", 2), ("restricts", 1), ("extends", 0)];

/// A label without its braces: "Buy a Thing (Thing.Price)".
pub fn title_of(label: &str) -> String {
    let (mut title, mut is_skipping) = (String::new(), false);
    let mut depth = 0_usize;
    for c in label.chars() {
        match c {
            '{' => depth += 1,
            '}' => (depth, is_skipping) = (depth.saturating_sub(1), false),
            ':' | '|' if depth > 0 => is_skipping = true,
            // These would read as a title's Polish half, and as the number of a case.
            '/' | '#' if !is_skipping => title.push('-'),
            c if !is_skipping => title.push(c),
            _ => {}
        }
    }
    title.split_whitespace().collect::<Vec<_>>().join(" ")
}

impl<'a> Rule<'a> {
    fn take_option(&mut self, option: &'a str) -> bool {
        match option {
            "once" => self.is_once = true,
            "free" => self.is_free = true,
            "template" => self.is_template = true,
            "story" | "travel" | "routine" | "folded" => self.menu = Some(option),
            _ => return false,
        }
        true
    }

    /// Takes the options off the end of a first line, and returns the rest.
    pub(super) fn take_options(&mut self, mut header: &'a str) -> &'a str {
        while let Some((before, option)) = header.rsplit_once(',')
            && self.take_option(option.trim())
        {
            header = before;
        }
        header.trim()
    }
}

impl<'a> Reader<'_, 'a> {
    /// `action`, `rule`, `event` and `reword`.
    pub fn rule(&mut self, line: &Line<'a>) -> Option<Rule<'a>> {
        let word = peek_word(line.text);
        let mut rule = Rule { at: line.text, is_from_library: self.is_library, ..Rule::default() };
        let mut title = rule.take_options(&line.text[word.len()..]);
        rule.trigger = match word {
            "action" => Trigger::Action,
            "event" => Trigger::Event,
            _ => Trigger::Rule,
        };
        if word == "rule" || word == "event" {
            if let Some((before, condition)) = title.split_once(" when ") {
                rule.when.extend(self.parse_from(condition, CLAUSES[0].1, expression));
                title = rule.take_options(before);
            }
            for (relation, level) in RELATIONS {
                if let Some((before, parent)) = title.split_once(&format!(" {relation} ")) {
                    (title, rule.parent) = (before, Some((parent.trim(), level)));
                }
            }
        }
        rule.title = self.report.keep(title_of(title));
        if rule.title.is_empty() {
            let help = format!("write it like `{word} Open the door`");
            return self.report.error(
                "syntax",
                line.text,
                format!("this {word} has no name"),
                help,
            );
        }
        let mut rule = self.rule_block(rule, line, &mut Self::stray_topic);
        if word == "action" && rule.texts.iter().all(|(key, _)| *key != "label") {
            rule.texts.push(("label", vec![Statement::Say(title)]));
        }
        Some(rule)
    }

    /// `every turn`, `every 3 turns`, `at start` and `at turn 40`.
    pub fn timed_rule(&mut self, line: &Line<'a>, usages: &[Usage]) -> Option<Rule<'a>> {
        let at = line.text;
        let mut rule = Rule { at, is_from_library: self.is_library, ..Rule::default() };
        let header = rule.take_options(at);
        let part = |term| Expr { at, term };
        let number = |number: usize| part(Term::Constant(Constant::Number(number as f64)));
        let binary = |sign, left, right| part(Term::Binary(sign, Box::new([left, right])));
        let turn = || part(Term::Word("turn"));
        let name = self.parse(header, usages, |input| {
            if peek_word(at) == "every" {
                rule.trigger = Trigger::EveryTurn;
                if !keyword(input, "turn") {
                    let period = number(token::count(input)?.max(1));
                    require(input, "`turns`")?;
                    rule.when.push(binary("==", binary("%", turn(), period), number(0)));
                }
            } else {
                (rule.trigger, rule.is_once) = (Trigger::Event, true);
                if !keyword(input, "start") {
                    require(input, "`turn`")?;
                    rule.when.push(binary(">=", turn(), number(token::count(input)?)));
                }
            }
            if keyword(input, "when") {
                rule.when.push(expression(input)?);
            }
            Ok(if symbol(input, ":") { token::rest(input) } else { "" })
        })?;
        rule.title = self.report.keep(title_of(if name.is_empty() { header } else { name }));
        Some(self.rule_block(rule, line, &mut Self::stray_topic))
    }

    pub fn stray_topic(&mut self, line: &Line<'a>) {
        let help = "put topics under `talk NAME`, or make this an `action`";
        self.report.fail("syntax", line.text, "a topic cannot stand here", help);
    }

    pub fn rule_block(
        &mut self,
        mut rule: Rule<'a>,
        line: &Line<'a>,
        topic: &mut dyn FnMut(&mut Self, &Line<'a>),
    ) -> Rule<'a> {
        self.title = rule.title;
        rule.body = self.block(&line.children, RULE, &mut |reader, line| {
            match peek_word(line.text) {
                "" => topic(reader, line),
                _ => drop(reader.clause(line, &mut rule)),
            }
            reader.title = rule.title;
        });
        rule
    }

    fn clause(&mut self, line: &Line<'a>, rule: &mut Rule<'a>) -> Option<()> {
        let (text, clause) = (line.text, peek_word(line.text));
        if matches!(clause, "label" | "seen" | "arrives" | "heard") {
            return self.named_text(line).map(|text| rule.texts.push(text));
        }
        if clause == "needs" {
            let (condition, reason) = self.parse(text, CLAUSES, |input| {
                Ok((expression(input)?, symbol(input, ":").then(|| token::rest(input))))
            })?;
            let reason = reason.map(|first| self.text(first, &line.children));
            reason.is_none().then(|| self.forbid_block(line));
            rule.needs.push((condition, reason));
            return Some(());
        }
        self.forbid_block(line);
        self.parse(text, CLAUSES, |input| {
            match clause {
                "when" => rule.when.push(expression(input)?),
                "with" => rule.roles.extend(list(input, role)?),
                "by" => rule.actor = Some(actor(input)?),
                "at" => {
                    let at = token::name(input)?;
                    let place = Expr { at, term: Term::Word(at) };
                    rule.when.push(Expr { at, term: Term::Call("at", vec![place]) });
                }
                "about" => rule.about.extend(list(input, word)?),
                "background" => rule.background = Some(token::count(input)?),
                "instead" => rule.is_instead = true,
                "note" => rule.note = require(input, "`:`").map(|()| token::rest(input))?,
                _ => {
                    let level = RELATIONS.iter().find(|(known, _)| *known == clause);
                    rule.parent = Some((token::title(input)?, level.map_or(0, |known| known.1)));
                }
            }
            Ok(())
        })
    }
}

/// `by Guard`, `by ill person`, `by hero`, `by nobody`
fn actor<'a>(input: &mut &'a str) -> Parsed<Role<'a>> {
    match peek_word(input) {
        "" => expected(input, "a name, a kind, `hero`, `anyone` or `nobody`"),
        "hero" | "anyone" | "nobody" => Ok(Role { name: word(input)?, ..Role::default() }),
        next if is_name(next) => Ok(Role { name: word(input)?, ..Role::default() }),
        _ => Ok(Role { name: "anyone", adjectives: token::adjectives(input)?, ..Role::default() }),
    }
}

fn role<'a>(input: &mut &'a str) -> Parsed<Role<'a>> {
    let adjectives = token::adjectives(input)?;
    if adjectives.is_empty() {
        return expected(input, "a kind before the role's name, such as `thing` or `person`");
    }
    let name = token::name(input)?;
    let position = if keyword(input, "held") {
        Position::In(WHO)
    } else if keyword(input, "in") {
        Position::In(word(input)?)
    } else if keyword(input, "next") {
        let from = if keyword(input, "to") { word(input)? } else { HERE };
        Position::Next(from, token::bracketed_properties(input)?)
    } else if keyword(input, "anywhere") {
        Position::Anywhere
    } else {
        keyword(input, "here");
        Position::Here
    };
    Ok(Role { name, adjectives, position })
}
