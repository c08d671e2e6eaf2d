//! Attributes and states that are read and never written, or the reverse. Such a slip fails in silence.
//!
//! What a story compiles to is left alone: its compiler knows more, and has checked it.

use crate::format::{Bundle, Diagnostic, Problems, SourceFile, Span, Spanned, Sym, Value, closest};
use crate::game::{Guard, Parts, RoleTest};
use crate::narrate::Consulted;
use crate::rules::expression::Expression;
use crate::rules::{Condition, Instruction, Operand, Reading, Rule};
use crate::world::{IS_DEAD, IS_WINNER, Sheaf, World};
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// Past this many names, looking for a suggestion costs more than it is worth.
const MOST_COMPARED: usize = 2_000;

/// The first use of each key in each file.
#[derive(Default)]
struct Uses {
    list: Vec<(Spanned<Sym>, Option<Sym>)>,
    keys: FxHashSet<Sym>,
    seen: FxHashSet<(Sym, Sym)>,
}

impl Uses {
    fn add(&mut self, key: Sym, span: &Span, rule: Option<Sym>) {
        self.keys.insert(key);
        if !span.is_compiled() && self.seen.insert((key, Sym::new(&span.file.name))) {
            self.list.push((Spanned { value: key, span: span.narrowed_to(&key.text()) }, rule));
        }
    }

    fn names(&self) -> Vec<smol_str::SmolStr> {
        let mut names: Vec<_> = self.keys.iter().map(|key| key.text()).collect();
        names.sort_unstable();
        names.truncate(MOST_COMPARED);
        names
    }
}

#[derive(Default)]
struct Ledger {
    read: Uses,
    written: Uses,
    /// Every text that is given to an attribute, or stands in an expression that is.
    texts: FxHashSet<String>,
    /// An expression may make a text that stands nowhere.
    joins_texts: bool,
    /// The sources of conditions and guards.
    conditions: Vec<Spanned<String>>,
    /// Texts that patterns ask for.
    wanted_texts: Vec<Spanned<Sym>>,
}

pub(super) fn check(bundle: &Bundle, parts: &Parts, text: Consulted, problems: &mut Problems) {
    let Some(world) = &parts.world else { return };
    let mut ledger = Ledger::default();
    ledger.add_world(world);
    parts.rules.iter().filter(|rule| !rule.is_template).for_each(|rule| ledger.add_rule(rule));
    ledger.add_diagrams_and_missions(parts);
    text.attributes.iter().for_each(|key| ledger.read.add(key.value, &key.span, None));
    ledger.conditions.extend(text.guards);

    let meant = ledger.check_reads(problems);
    let is_stock = |key: Sym| {
        text.stock.contains(&key)
            || [IS_DEAD, IS_WINNER].contains(&key.text().as_str())
            || crate::quests::reads_attribute(&key.text())
    };
    // A loose world is often shared by missions that are not loaded, and an exported story has its library's.
    let may_be_spare = |file: &_| {
        bundle.is_loose(file) || parts.manifest.has_partial_text || parts.manifest.format >= 2
    };
    ledger.check_writes(may_be_spare, |key| is_stock(key) || meant.contains(&key), problems);
    ledger.check_texts(parts, problems);
}

impl Ledger {
    fn write(&mut self, attributes: &[(Sym, Value)], span: &Span, rule: Option<Sym>) {
        for &(key, value) in attributes {
            self.written.add(key, span, rule);
            if let Value::Text(text) = value {
                self.texts.insert(text.to_string());
            }
        }
    }

    fn ask(&mut self, attributes: &[(Sym, Option<Value>)], span: &Span, rule: Option<Sym>) {
        for &(key, value) in attributes {
            self.read.add(key, span, rule);
            if let (Some(Value::Text(value)), false) = (value, span.is_compiled()) {
                self.wanted_texts.push(Spanned { value, span: span.narrowed_to(&value.text()) });
            }
        }
    }

    fn add_world(&mut self, world: &World) {
        for node in world.all_nodes() {
            if let Some(span) = world.source_span(node) {
                self.write(world[node].attributes(), span, None);
            }
        }
    }

    fn add_expression(&mut self, expression: &Expression<Reading>, rule: Sym) {
        for reading in expression.readings() {
            if let Reading::Attribute(target) = reading {
                self.read.add(target.key, &expression.source.span, Some(rule));
            }
        }
    }

    fn add_rule(&mut self, rule: &Rule) {
        let title = Some(rule.title);
        rule.pattern.nodes.iter().for_each(|it| self.ask(&it.test.attributes, &it.span, title));
        for condition in &rule.conditions {
            if let Condition::Holds(expression) = condition {
                self.add_expression(expression, rule.title);
                self.conditions.push(expression.source.clone());
            }
        }
        for Spanned { value, span } in &rule.instructions {
            match value {
                Instruction::Assign { target, operand: Operand::Value(value), .. } => {
                    self.write(&[(target.key, *value)], span, title);
                }
                Instruction::Assign { target, operand: Operand::Expression(operand), .. } => {
                    self.written.add(target.key, span, title);
                    self.add_expression(operand, rule.title);
                    let source = &operand.source.value;
                    self.texts.extend(quoted(source).map(|(_, text, _)| text.to_owned()));
                    self.joins_texts |= source.contains(['+', '*']) && source.contains(['"', '\'']);
                }
                Instruction::Create { sheaf, .. } => {
                    let mut pending: Vec<&Sheaf> = vec![sheaf];
                    while let Some(sheaf) = pending.pop() {
                        self.write(&sheaf.attributes, span, title);
                        pending.extend(sheaf.children.iter().flatten());
                    }
                }
                Instruction::Winning { .. } => _ = self.written.keys.insert(Sym::new(IS_WINNER)),
                _ => {}
            }
        }
    }

    fn add_guard(&mut self, guard: &Guard) {
        guard.attributes().for_each(|key| self.read.add(key.value, &key.span, None));
        self.conditions.push(guard.0.source.clone());
    }

    fn add_diagrams_and_missions(&mut self, parts: &Parts) {
        for diagram in &parts.diagrams {
            if let Some(state) = diagram.states.first() {
                let file = Span::new(&state.span.file, 0..state.span.offset());
                self.ask(&diagram.selector.attributes.attributes, &file, None);
            }
            for transition in diagram.states.iter().flat_map(|state| &state.transitions) {
                transition.guard.iter().for_each(|guard| self.add_guard(guard));
                for (_, test) in transition.actions.iter().flat_map(|action| &action.roles) {
                    if let RoleTest::Like(selector) = test {
                        self.ask(&selector.attributes.attributes, &transition.span, None);
                    }
                }
            }
        }
        for mission in &parts.manifest.missions {
            [&mission.done].into_iter().chain(&mission.failed).for_each(|it| self.add_guard(it));
        }
    }

    /// Returns the keys that it suggested.
    fn check_reads(&self, problems: &mut Problems) -> FxHashSet<Sym> {
        let (known, mut suggested) = (self.written.names(), FxHashSet::default());
        for (Spanned { value: key, span }, rule) in &self.read.list {
            if self.written.keys.contains(key) || problems.has_enough_warnings() {
                continue;
            }
            let meant = closest(&key.text(), &known);
            suggested.extend(meant.map(|meant| Sym::new(meant)));
            let help = meant.map_or_else(
                || "give it to a node or set it in a production, or remove what reads it".into(),
                |meant| format!("did you mean `{meant}`?"),
            );
            let message = format!("no node has the attribute `{key}`, and nothing sets it");
            let problem = Diagnostic::warning("never-written", span, message).help(help);
            problems.add(Diagnostic { production: *rule, ..problem });
        }
        suggested
    }

    fn check_writes(
        &self,
        may_be_spare: impl Fn(&Arc<SourceFile>) -> bool,
        is_excused: impl Fn(Sym) -> bool,
        problems: &mut Problems,
    ) {
        let (read, written) = (self.read.names(), self.written.names());
        let mut reported = FxHashSet::default();
        for (Spanned { value: key, span }, rule) in self.written.list.iter().take(MOST_COMPARED) {
            if self.read.keys.contains(key) || is_excused(*key) || !reported.insert(*key) {
                continue;
            }
            let text = key.text();
            let is_twin = |other: &&smol_str::SmolStr| {
                **other != text
                    && other.eq_ignore_ascii_case(&text)
                    && !reported.contains(&Sym::new(other))
            };
            let unread = format!("nothing reads the attribute `{key}`");
            let (code, message, help) = match written.iter().find(is_twin) {
                Some(twin) => (
                    "attribute-case",
                    format!("`{key}` and `{twin}` are two attributes, since letter case counts"),
                    format!("did you mean `{twin}`?"),
                ),
                None => match closest(&text, &read).filter(|meant| is_slip_of(&text, meant)) {
                    Some(meant) => ("unread-attribute", unread, format!("did you mean `{meant}`?")),
                    None if may_be_spare(&span.file) => continue,
                    None => ("unread-attribute", unread, "test it or show it, or remove it".into()),
                },
            };
            let problem = Diagnostic::warning(code, span, message).help(help);
            problems.add(Diagnostic { production: *rule, ..problem });
        }
    }

    fn check_texts(&self, parts: &Parts, problems: &mut Problems) {
        let states = parts.diagrams.iter().flat_map(|diagram| &diagram.states);
        let states: Vec<_> = states.map(|state| state.name.text()).collect();
        let mut values: Vec<&String> = self.texts.iter().collect();
        values.sort_unstable();
        let mut wanted = Vec::new();
        for Spanned { value: source, span } in &self.conditions {
            for (operand, text) in comparisons(source).filter(|_| !span.is_compiled()) {
                if operand.contains('.') {
                    wanted.push((text.into(), span.narrowed_to(text)));
                } else if operand == "state" && states.iter().all(|state| state != text) {
                    let message = format!("no diagram has a state `{text}`");
                    let problem =
                        Diagnostic::warning("never-written", &span.narrowed_to(text), message);
                    problems.add(problem.suggest(text, &states));
                }
            }
        }
        wanted.extend(self.wanted_texts.iter().map(|it| (it.value.text(), it.span.clone())));
        for (text, span) in wanted.iter().filter(|_| !self.joins_texts) {
            // Without a near miss, this is more likely a value kept for later, or one that must differ.
            if !self.texts.contains(text.as_str())
                && !problems.has_enough_warnings()
                && let Some(meant) = closest(text, values.iter().filter(|it| it.len() > 2))
            {
                let message = format!("no attribute ever has the value `{text}`");
                let problem = Diagnostic::warning("never-written", span, message);
                problems.add(problem.help(format!("did you mean `{meant}`?")));
            }
        }
    }
}

/// Short keys are near each other by chance, as `IsFull` and `IsIll` are.
fn is_slip_of(key: &str, meant: &str) -> bool {
    strsim::osa_distance(&key.to_lowercase(), &meant.to_lowercase()) <= (key.len() / 6).max(1)
}

/// Each text in quotes, with the source before and after it.
fn quoted(source: &str) -> impl Iterator<Item = (&str, &str, &str)> {
    let mut rest = source;
    std::iter::from_fn(move || {
        let (before, opened) = rest.split_at(rest.find(['"', '\''])?);
        let (text, after) = opened[1..].split_once(&opened[..1])?;
        rest = after;
        Some((before, text, after))
    })
}

/// Each `operand == "text"`, either way round and with `!=` too.
fn comparisons(source: &str) -> impl Iterator<Item = (&str, &str)> {
    let is_edge = |c: char| !(c.is_alphanumeric() || c == '_' || c == '.');
    quoted(source).filter_map(move |(before, text, after)| {
        let left = |sign| before.trim_end().strip_suffix(sign)?.trim_end().rsplit(is_edge).next();
        let right =
            |sign| after.trim_start().strip_prefix(sign)?.trim_start().split(is_edge).next();
        Some((["==", "!="].into_iter().find_map(|sign| left(sign).or_else(|| right(sign)))?, text))
    })
}
