//! Blocks of prose, `if` and effects.

use super::effect::{EFFECTS, is_assignment};
use super::expression::expression;
use super::outline::Line;
use super::reader::{Reader, Usage};
use super::token::{self, keyword, peek_word, symbol};
use crate::format::Layer;
use crate::script::syntax::{Branch, Declaration, Effect, Expr, Rule, Statement, Term, Text};
use crate::script::syntax::{Constant, Trigger, is_name};

const BRANCHES: &[Usage] = &[
    ("if", "if has(Key): The key turns."),
    ("elif", "elif has(Key): The key turns."),
    ("else", "else: It is locked."),
];

/// What a block may hold beside prose.
#[derive(Clone, Copy)]
pub struct Dialect {
    /// For errors: "in a rule".
    pub place: &'static str,
    /// The lines that the block's owner reads.
    pub own: &'static [Usage],
    pub has_effects: bool,
    /// Any word and a colon starts one of the owner's lines.
    pub has_named_lines: bool,
}

impl Dialect {
    /// Prose may start in lower case here, since there are no keywords to misspell.
    const TEXT: Dialect =
        Dialect { place: "", own: &[], has_effects: false, has_named_lines: false };

    fn is_own(&self, line: &str) -> bool {
        let word = peek_word(line);
        let is_named_line = || !is_name(word) && line[word.len()..].starts_with(':');
        let is_topic = || line.split_whitespace().next().is_some_and(|mark| "*+•".contains(mark));
        match word {
            "" => self.own.iter().any(|(known, _)| *known == "*") && is_topic(),
            "else" => false,
            _ => {
                self.own.iter().any(|(known, _)| *known == word)
                    || (self.has_named_lines && is_named_line())
            }
        }
    }

    fn is_effect(&self, line: &str) -> bool {
        let word = peek_word(line);
        self.has_effects && (EFFECTS.iter().any(|(known, _)| *known == word) || is_assignment(line))
    }

    /// Whether a line is more of the prose above it.
    fn continues(&self, prose: &str, line: &Line<'_>) -> bool {
        let (text, word) = (line.text, peek_word(line.text));
        let is_code = self.is_own(text)
            || self.is_effect(text)
            || BRANCHES.iter().any(|(known, _)| *known == word);
        let is_mid_sentence = !prose.ends_with(['.', '!', '?', '…', '\'', '"', '’', '”', '}', '*']);
        line.is_adjacent
            && !text.starts_with('|')
            && match is_code {
                true => is_mid_sentence && reads_as_prose(text),
                false => is_mid_sentence || self.place.is_empty() || !looks_like_code(text),
            }
    }
}

/// A wrapped sentence may start a line with a keyword: "move the table", "when he wakes".
fn reads_as_prose(line: &str) -> bool {
    let mut words = line.split_whitespace();
    let (first, second) = (words.next().unwrap_or(""), words.next().unwrap_or(""));
    let is_plain = |word: &str| word.trim_end_matches([',', '.']).chars().all(char::is_lowercase);
    let is_ours =
        ["not", "hero", "all", "self", "turn", "if", "when", "way", "state", "won", "lost"];
    first.chars().all(char::is_lowercase)
        && !second.is_empty()
        && is_plain(second)
        && !is_ours.contains(&second)
        && match first {
            "with" => words.take(2).all(|word| !is_name(word)),
            "end" | "by" | "is" => words.next().is_some() || second.ends_with(['.', ',']),
            _ => true,
        }
}

fn looks_like_code(line: &str) -> bool {
    line.starts_with(char::is_lowercase)
        || ["->", "==", "~", "* ", "+ "].iter().any(|mark| line.starts_with(mark))
}

pub type Owner<'o, 'r, 'a> = &'o mut dyn FnMut(&mut Reader<'r, 'a>, &Line<'a>);

impl<'r, 'a> Reader<'r, 'a> {
    /// The text after a line's colon, with the block under it.
    pub fn text(&mut self, first: &'a str, lines: &[Line<'a>]) -> Text<'a> {
        let start = Vec::from_iter((!first.is_empty()).then_some(Statement::Say(first)));
        self.block_after(start, lines, Dialect::TEXT, &mut |_, _| {})
    }

    /// Reads `key: text`.
    pub fn named_text(&mut self, line: &Line<'a>) -> Option<(&'a str, Text<'a>)> {
        let key = peek_word(line.text);
        let first = self.parse_from(&line.text[key.len()..], &format!("{key}: text"), |input| {
            token::require(input, "`:`").map(|()| token::rest(input))
        })?;
        Some((key, self.text(first, &line.children)))
    }

    /// The statements of a block. Lines of the dialect's own go to `owner`.
    pub fn block(
        &mut self,
        lines: &[Line<'a>],
        dialect: Dialect,
        owner: Owner<'_, 'r, 'a>,
    ) -> Vec<Statement<'a>> {
        self.block_after(Vec::new(), lines, dialect, owner)
    }

    pub fn block_after(
        &mut self,
        mut body: Vec<Statement<'a>>,
        lines: &[Line<'a>],
        dialect: Dialect,
        owner: Owner<'_, 'r, 'a>,
    ) -> Vec<Statement<'a>> {
        // Whether the line above is the body's last statement, and not one of the owner's.
        let mut is_last = true;
        for line in lines {
            if self.report.is_full() {
                break;
            }
            if line.follows_blank && !body.is_empty() && !is_later_branch(line.text) {
                body.push(Statement::Paragraph);
            }
            if let Some(Statement::Say(prose)) = body.last_mut()
                && is_last
                && dialect.continues(prose, line)
            {
                dialect.has_effects.then(|| self.check_prose(line.text));
                *prose = self.joined(prose, self.wrapped(line.text, line));
                continue;
            }
            is_last = !dialect.is_own(line.text);
            match is_last {
                true => self.statement(line.text, line, dialect, &mut body),
                false => owner(self, line),
            }
        }
        body
    }

    /// Prose that starts in a line, and hangs on in those indented under it.
    fn wrapped(&self, prose: &'a str, line: &Line<'a>) -> &'a str {
        let hanging = line.children.iter().take_while(|child| {
            let dialect = Dialect { place: "here", has_effects: true, ..Dialect::TEXT };
            child.children.is_empty() && dialect.continues("", child)
        });
        let count = hanging.count();
        if let Some(stray) = line.children.get(count) {
            let message = "this line is indented under prose";
            self.report.fail("indentation", stray.text, message, "line it up with the prose");
        }
        line.children[..count].last().map_or(prose, |last| self.joined(prose, last.text))
    }

    fn statement(
        &mut self,
        text: &'a str,
        line: &Line<'a>,
        dialect: Dialect,
        body: &mut Vec<Statement<'a>>,
    ) {
        if BRANCHES.iter().any(|(known, _)| *known == peek_word(text)) {
            self.branch(line, dialect, body);
        } else if let Some(variation) = text.strip_prefix('|') {
            let variation = self.wrapped(variation.trim_start(), line);
            match body.last_mut() {
                Some(Statement::Vary(variations)) => variations.push(variation),
                _ => body.push(Statement::Vary(vec![variation])),
            }
        } else if dialect.is_effect(text) {
            body.extend(self.acting(text, line).map(|effect| Statement::Do(text, effect)));
        } else if !dialect.place.is_empty() && looks_like_code(text) {
            let effects = if dialect.has_effects { EFFECTS } else { &[] };
            self.unknown_keyword(text, &[dialect.own, effects, BRANCHES], dialect.place);
        } else if is_assignment(text) {
            let help = "put it in an action, a topic or an event";
            self.report.fail("syntax", text, "nothing can be changed here", help);
        } else {
            self.check_prose(text);
            body.push(Statement::Say(self.wrapped(text, line)));
        }
    }

    fn branch(&mut self, line: &Line<'a>, dialect: Dialect, body: &mut Vec<Statement<'a>>) {
        let word = peek_word(line.text);
        let parsed = self.parse(line.text, BRANCHES, |input| {
            let is_tested = word != "else" || keyword(input, "if");
            let condition = is_tested.then(|| expression(input)).transpose()?;
            Ok((condition, if symbol(input, ":") { token::rest(input) } else { "" }))
        });
        // A faulty `if` still has its block read, and still has an `else`.
        let stand_in = || Expr { at: line.text, term: Term::Constant(Constant::Bool(true)) };
        let (condition, first) = parsed.unwrap_or_else(|| (Some(stand_in()), ""));
        let mut inner = Vec::new();
        if dialect.is_effect(first) && !reads_as_prose(first) {
            inner.extend(self.acting(first, line).map(|effect| Statement::Do(first, effect)));
        } else {
            inner.extend((!first.is_empty()).then_some(Statement::Say(first)));
            inner = self.block_after(inner, &line.children, dialect, &mut |reader, line| {
                let help = "move it out of the `if`, and give it a condition of its own";
                reader.report.fail(
                    "syntax",
                    line.text,
                    "this line cannot stand under an `if`",
                    help,
                );
            });
        }
        let branch = Branch { condition, body: inner };
        match body.last_mut() {
            _ if word == "if" => body.push(Statement::If(vec![branch])),
            Some(Statement::If(branches)) if branches.iter().all(|b| b.condition.is_some()) => {
                branches.push(branch)
            }
            _ => {
                let help = "put it straight after an `if` or `elif`, at the same indentation";
                self.report.fail("syntax", word, format!("this `{word}` follows no `if`"), help);
            }
        }
    }

    /// An effect, with the two kinds that take a block.
    fn acting(&mut self, text: &'a str, line: &Line<'a>) -> Option<Effect<'a>> {
        match peek_word(text) {
            "learn" => self.learn(text, line),
            "in" => self.timer(text, line),
            _ => {
                self.forbid_block(line);
                self.effect(text)
            }
        }
    }

    fn learn(&mut self, text: &'a str, line: &Line<'a>) -> Option<Effect<'a>> {
        let (name, mission, entry) = self.parse(text, EFFECTS, |input| {
            let name = (!input.starts_with(':')).then(|| token::name(input)).transpose()?;
            let mission = keyword(input, "for").then(|| token::word(input)).transpose()?;
            Ok((name, mission, symbol(input, ":").then(|| token::rest(input))))
        })?;
        let name = name.unwrap_or_else(|| self.make_up("Learnt", self.title));
        let description = self.text(entry.unwrap_or(""), &line.children);
        let (layer, mission) = (Some(Layer::Narration), mission.or(self.mission));
        self.story.nodes.push(Declaration {
            name,
            layer,
            mission,
            description,
            ..Declaration::default()
        });
        Some(Effect::Teach { pupil: "hero", fact: name })
    }

    /// `in 3 turns` starts a count that the clock takes down to 1, where an event runs the block.
    fn timer(&mut self, text: &'a str, line: &Line<'a>) -> Option<Effect<'a>> {
        let turns = self.parse(text, EFFECTS, |input| {
            let turns = token::count(input)?;
            if !keyword(input, "turn") {
                token::require(input, "`turns`")?;
            }
            symbol(input, ":");
            Ok(turns)
        })?;
        let key = self.make_up("Timer", self.title);
        let number = |number| Expr { at: text, term: Term::Constant(Constant::Number(number)) };
        let set = |to| Effect::Assign { owner: None, key, operator: '=', value: number(to) };
        let timer = Expr { at: text, term: Term::Word(key) };
        let is_due = Expr { at: text, term: Term::Binary("==", Box::new([timer, number(1.0)])) };
        let dialect = Dialect { place: "in a timer", has_effects: true, ..Dialect::TEXT };
        let start = vec![Statement::Do(text, set(0.0))];
        let body = self.block_after(start, &line.children, dialect, &mut |_, _| {});
        let title = self.report.keep(format!("{}, {text}", self.title));
        let (at, trigger, when) = (text, Trigger::Event, vec![is_due]);
        self.story.rules.push(Rule { at, title, trigger, when, body, ..Rule::default() });
        self.story.variables.push((key, Constant::Number(0.0)));
        self.story.timers.push(key);
        // One more for the turn in which it starts.
        Some(set(turns as f64 + 2.0))
    }
}

fn is_later_branch(line: &str) -> bool {
    matches!(peek_word(line), "elif" | "else")
}
