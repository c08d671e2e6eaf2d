//! Declarations of what there is: places, people, things, facts, kinds and variables.

use super::body::Dialect;
use super::expression::value;
use super::outline::Line;
use super::reader::{Reader, Usage};
use super::token::{self, keyword, list, peek_word, require, symbol, word};
use crate::format::Layer;
use crate::script::syntax::{Constant, Declaration, Display, Effect, Kind, Role, Routine, Rule};
use crate::script::syntax::{Statement, Term, Trigger, Way};

const PARTS: &[Usage] = &[
    ("is", "is locked, Might 44"),
    ("holds", "holds Key, 3 Sheep, Purse(Coins 6)"),
    ("ways", "ways Road, Cave"),
    ("exits", "exits Cellar"),
    ("visits", ""),
    ("state", ""),
    ("name", ""),
    ("plural", ""),
    ("brief", ""),
];

const NODE: Dialect =
    Dialect { place: "in a declaration", own: PARTS, has_effects: false, has_named_lines: true };

impl<'a> Reader<'_, 'a> {
    /// `place`, `person`, `hero`, `thing`, `fact` and `about`.
    pub fn node(&mut self, line: &Line<'a>, usages: &[Usage]) {
        let sort = peek_word(line.text);
        let layer = match sort {
            "place" => Some(Layer::Locations),
            "person" | "hero" => Some(Layer::Characters),
            "thing" => Some(Layer::Items),
            "fact" => Some(Layer::Narration),
            _ => None,
        };
        let mut node = Declaration {
            layer,
            is_hero: sort == "hero",
            is_from_library: self.is_library,
            ..Declaration::default()
        };
        node.mission = self.mission.filter(|_| sort == "fact");
        // What was read before a fault still counts, so that the name is not then reported unknown.
        self.parse(line.text, usages, |input| {
            node.name = if sort == "about" { word(input)? } else { token::name(input)? };
            loop {
                let has_comma = symbol(input, ",");
                if keyword(input, "in") {
                    node.holder = Some(word(input)?);
                } else if sort == "fact" && keyword(input, "for") {
                    node.mission = Some(word(input)?);
                } else if has_comma {
                    node.properties.push(token::property(input)?);
                } else {
                    break;
                }
            }
            node.noun =
                symbol(input, ":").then(|| token::rest(input)).filter(|noun| !noun.is_empty());
            Ok(())
        });
        let mut routine = Routine { owner: node.name, shared: Vec::new(), states: Vec::new() };
        let entry = node.noun.take_if(|_| sort == "fact").map(Statement::Say);
        node.description =
            self.block_after(Vec::from_iter(entry), &line.children, NODE, &mut |reader, line| {
                match peek_word(line.text) {
                    "visits" | "state" => reader.routine_line(line, &mut routine),
                    _ => reader.part(line, &mut node),
                }
            });
        if !node.name.is_empty() {
            self.story.routines.extend((!routine.states.is_empty()).then_some(routine));
            if layer.is_some() { &mut self.story.nodes } else { &mut self.story.additions }
                .push(node);
        }
    }

    fn part(&mut self, line: &Line<'a>, node: &mut Declaration<'a>) {
        let part = peek_word(line.text);
        if !matches!(part, "is" | "holds" | "ways" | "exits") {
            return node.lines.extend(self.named_text(line));
        }
        self.forbid_block(line);
        self.parse(line.text, PARTS, |input| {
            symbol(input, ":");
            match part {
                "is" => node.properties.extend(list(input, token::property)?),
                "holds" => node.holds.extend(list(input, token::instance)?),
                _ => {
                    let way = |to| Way { to, is_one_way: part == "exits" };
                    node.ways.extend(list(input, token::instance)?.into_iter().map(way));
                }
            }
            Ok(())
        });
    }

    pub fn kind(&mut self, line: &Line<'a>, usages: &[Usage]) {
        let mut kind =
            Kind { name: "", parents: Vec::new(), properties: Vec::new(), lines: Vec::new() };
        self.parse(line.text, usages, |input| {
            kind.name = token::adjective(input)?;
            if keyword(input, "is") {
                let _ = keyword(input, "a") || keyword(input, "an");
                kind.parents.push(token::adjective(input)?);
                while !peek_word(input).is_empty() {
                    kind.parents.push(token::adjective(input)?);
                }
            }
            if symbol(input, ",") || symbol(input, ":") {
                kind.properties = list(input, token::property)?;
            }
            Ok(())
        });
        let mut parts = Declaration::default();
        const KIND: Dialect = Dialect { place: "in a kind", own: PARTS.split_at(1).0, ..NODE };
        let description =
            self.block(&line.children, KIND, &mut |reader, line| reader.part(line, &mut parts));
        if !parts.holds.is_empty() || !parts.ways.is_empty() {
            self.report.fail(
                "syntax",
                line.text,
                "a kind holds nothing, and leads nowhere",
                "say that of each member",
            );
        }
        kind.properties.extend(parts.properties);
        kind.lines = parts.lines;
        kind.lines.extend((!description.is_empty()).then_some(("description", description)));
        self.story.kinds.extend((!kind.name.is_empty()).then_some(kind));
    }

    /// A variable that starts as anything but a constant gets its value from an event at the start.
    pub fn variable(&mut self, line: &Line<'a>, usages: &[Usage]) -> Option<()> {
        self.forbid_block(line);
        let (key, value) = self.parse(line.text, usages, |input| {
            let key = token::name(input)?;
            require(input, "`=`").and_then(|()| Ok((key, value(input)?)))
        })?;
        let default = match &value.term {
            Term::Constant(constant) => *constant,
            Term::Word(name) => Constant::Name(name),
            Term::OneOf(options) => *options.first()?,
            Term::Call("chance", _) => Constant::Bool(false),
            _ => Constant::Number(0.0),
        };
        // The game has its own value for one of the library's.
        if self.is_library && self.story.variables.iter().any(|(own, _)| *own == key) {
            return Some(());
        }
        self.story.variables.push((key, default));
        if !matches!(value.term, Term::Constant(_) | Term::Word(_)) {
            let effect = Effect::Assign { owner: None, key, operator: '=', value };
            let rule = Rule {
                at: line.text,
                title: self.report.keep(format!("Choose {key}")),
                trigger: Trigger::Event,
                is_once: true,
                is_early: true,
                actor: Some(Role { name: "nobody", ..Role::default() }),
                body: vec![Statement::Do(line.text, effect)],
                ..Rule::default()
            };
            self.story.rules.push(rule);
        }
        Some(())
    }

    pub fn display(&mut self, line: &Line<'a>, usages: &[Usage]) -> Option<()> {
        let mut display =
            Display { key: "", on: Vec::new(), max: None, is_quiet: false, text: Vec::new() };
        let first = self.parse(line.text, usages, |input| {
            display.key = token::name(input)?;
            while keyword(input, "on") || keyword(input, "and") {
                display.on.push(word(input)?);
            }
            while symbol(input, ",") {
                if keyword(input, "quiet") {
                    display.is_quiet = true;
                } else {
                    require(input, "`max`")?;
                    display.max = Some(token::number(input)?);
                }
            }
            require(input, "`:`").map(|()| token::rest(input))
        })?;
        display.text = self.text(first, &line.children);
        self.story.displays.push(display);
        Some(())
    }
}
