//! The story's frame: its opening, missions, endings and translations.

use super::body::Dialect;
use super::expression::expression;
use super::outline::Line;
use super::reader::{Reader, Usage};
use super::token::{self, expected, keyword, peek_word, require, symbol, word};
use crate::script::syntax::{Closing, Constant, ENDING, Effect, Expr, Mission, Rule, Statement};
use crate::script::syntax::{Term, Translation, Trigger};

const GAME: &[Usage] = &[("lead", ""), ("language", "language pl")];
const MISSION: &[Usage] = &[
    ("done", "done when Freed"),
    ("failed", "failed when Oak_felled"),
    ("tier", "tier opening"),
    ("lead", ""),
    ("hint", ""),
];
const CLOSING: &[Usage] = &[("when", "when turn >= 40")];

const fn dialect(place: &'static str, own: &'static [Usage], has_effects: bool) -> Dialect {
    Dialect { place, own, has_effects, has_named_lines: false }
}

fn language<'a>(input: &mut &'a str) -> token::Parsed<&'a str> {
    match peek_word(input) {
        "en" | "pl" => word(input),
        _ => expected(input, "`en` or `pl`"),
    }
}

impl<'a> Reader<'_, 'a> {
    pub fn game(&mut self, line: &Line<'a>) {
        let title = line.text["game".len()..].trim_start_matches([':', ' ', '\t']);
        if let Some(first) = self.story.title.replace(title) {
            let help = format!("keep one; the other is at {}", self.report.position(first));
            self.report.fail("duplicate-id", line.text, "there are two `game` lines", help);
        }
        self.title = "Begin";
        let body =
            self.block(&line.children, dialect("under `game`", GAME, true), &mut |reader, line| {
                match peek_word(line.text) {
                    "lead" => reader.story.lead = reader.named_text(line).map(|(_, text)| text),
                    _ => reader.story.language = reader.parse(line.text, GAME, language),
                }
            });
        let (opening, body): (Vec<_>, Vec<_>) = body.into_iter().partition(Statement::is_text);
        self.story.opening = opening;
        if !body.is_empty() {
            let (at, title, trigger) = (line.text, self.title, Trigger::Event);
            self.story.rules.push(Rule {
                at,
                title,
                trigger,
                is_once: true,
                body,
                ..Rule::default()
            });
        }
    }

    pub fn wait(&mut self, line: &Line<'a>, usages: &[Usage]) {
        let label = self
            .parse(line.text, usages, |input| Ok(symbol(input, ":").then(|| token::rest(input))));
        self.story.wait_label = label.flatten();
        self.story.wait_prose = self.text("", &line.children);
    }

    pub fn mission(&mut self, line: &Line<'a>, usages: &[Usage]) {
        let mut mission = Mission::default();
        self.parse(line.text, usages, |input| {
            mission.name = word(input)?;
            mission.title = require(input, "`:`").map(|()| token::rest(input))?;
            Ok(())
        });
        let errors = self.report.failures();
        let prose = self.block(
            &line.children,
            dialect("in a mission", MISSION, false),
            &mut |reader, line| {
                let condition =
                    |input: &mut &'a str| require(input, "`when`").and_then(|()| expression(input));
                match peek_word(line.text) {
                    "lead" => mission.lead = reader.named_text(line).map(|(_, text)| text),
                    "hint" => mission.hints.extend(reader.named_text(line).map(|(_, text)| text)),
                    "tier" => mission.tier = reader.parse(line.text, MISSION, word),
                    "done" => mission.done = reader.parse(line.text, MISSION, condition),
                    _ => mission.failed = reader.parse(line.text, MISSION, condition),
                }
            },
        );
        if !prose.is_empty() {
            let help = "start the goal with `lead:`, and each hint with `hint:`";
            self.report.fail(
                "syntax",
                line.text,
                "this mission has prose that nothing shows",
                help,
            );
        } else if mission.done.is_none() && errors == self.report.failures() {
            let help = "add a line like `done when Freed`";
            self.report.fail("syntax", line.text, "this mission is never done", help);
        }
        if !mission.name.is_empty() {
            self.mission = Some(mission.name);
            self.story.missions.push(mission);
        }
    }

    /// `ending` and `epilogue`.
    pub fn closing(&mut self, line: &Line<'a>, usages: &[Usage]) {
        let is_ending = peek_word(line.text) == "ending";
        let mut closing = Closing { name: line.text, ..Closing::default() };
        let first = self.parse(line.text, usages, |input| {
            if is_ending {
                closing.name = word(input)?;
            }
            if symbol(input, ",") || is_ending {
                closing.outcome = Some(match peek_word(input) {
                    "won" | "lost" => word(input)?,
                    _ => expected(input, "a comma, then `won` or `lost`")?,
                });
            }
            if keyword(input, "when") {
                closing.when.push(expression(input)?);
            }
            Ok(symbol(input, ":").then(|| token::rest(input)).filter(|text| !text.is_empty()))
        });
        closing.title = first.flatten().filter(|_| is_ending);
        let start = Vec::from_iter(first.flatten().filter(|_| !is_ending).map(Statement::Say));
        let dialect = dialect("in an ending", CLOSING, false);
        closing.text = self.block_after(start, &line.children, dialect, &mut |reader, line| {
            closing.when.extend(reader.parse(line.text, CLOSING, expression));
        });
        if !is_ending {
            return self.story.epilogues.push(closing);
        }
        // `when lost and …` only picks among the endings of a game that is over already.
        let mut conditions: Vec<_> =
            closing.when.iter().flat_map(Expr::conjuncts).cloned().collect();
        let count = conditions.len();
        conditions.retain(|condition| !matches!(condition.word(), Some("won" | "lost")));
        closing.is_triggered = count > 0 && conditions.len() == count;
        closing.when = conditions;
        if closing.is_triggered {
            self.end_when_it_fits(line.text, &closing);
        }
        self.story.endings.push(closing);
    }

    fn end_when_it_fits(&mut self, at: &'a str, ending: &Closing<'a>) {
        let sides = [Term::Attribute("hero", ENDING), Term::Constant(Constant::Text(""))];
        let is_playing = Term::Binary("==", Box::new(sides.map(|term| Expr { at, term })));
        self.story.rules.push(Rule {
            at,
            title: self.report.keep(format!("Reach the ending {}", ending.name)),
            trigger: Trigger::Event,
            when: ending.when.iter().cloned().chain([Expr { at, term: is_playing }]).collect(),
            body: vec![Statement::Do(at, Effect::End(ending.name))],
            ..Rule::default()
        });
    }

    /// Each line under `translate` is an original, with its translation indented below.
    pub fn translation(&mut self, line: &Line<'a>, usages: &[Usage]) -> Option<()> {
        let language = self.parse(line.text, usages, language)?;
        for entry in &line.children {
            let Some((first, last)) = entry.children.first().zip(entry.children.last()) else {
                let help = "keep the original on one line, and indent its translation below";
                self.report.fail("syntax", entry.text, "this line has no translation", help);
                continue;
            };
            entry.children.iter().for_each(|line| self.forbid_block(line));
            let text = self.joined(first.text, last.text);
            self.story.translations.push(Translation {
                language,
                is_from_library: self.is_library,
                original: entry.text,
                text,
            });
        }
        Some(())
    }
}
