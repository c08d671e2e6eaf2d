//! Rules to plain productions.

mod bind;
mod case;
mod clock;
mod condition;
mod context;
mod effect;
mod foreign;
mod production;
mod role;
mod rule;

pub use case::{Case, Instruction, Slot, Test, quoted};
pub use clock::{CLOCK, TICK};
pub use context::{Needs, TURN};
pub use production::{List, Production, Source};
pub use rule::says_something;

use super::cast::{Cast, Set};
use super::foreign::Foreign;
use super::parse::title_of;
use super::report::Report;
use super::syntax::{Effect, Position, Rule, Selection, Statement, Story, Trigger, each_effect};
use crate::format::limits;
use context::Lowering;
use rule::{Family, Whole};
use rustc_hash::FxHashMap;

/// A story's logic.
pub struct Program<'a> {
    pub productions: Vec<Production<'a>>,
    pub needs: Needs<'a>,
    /// The titles of the rules, those that came to nothing too.
    pub titles: Vec<&'a str>,
}

/// Applies `without` and `reword`, lets a game's rule replace the library's, and numbers actions that share a title.
pub fn settle_titles<'a>(story: &mut Story<'a>, report: &Report<'a>) {
    let mut first: FxHashMap<&str, (&str, Trigger, bool, usize)> = FxHashMap::default();
    story.rules.retain_mut(|rule| {
        let (at, trigger, is_library, count) =
            first.entry(rule.title).or_insert((rule.at, rule.trigger, rule.is_from_library, 0));
        *count += 1;
        if *count > 1 && rule.is_from_library && !*is_library {
            return false;
        }
        if *count > 1 && (rule.trigger == Trigger::Rule || *trigger == Trigger::Rule) {
            let help = format!("rename one; the other is at {}", report.position(at));
            report.fail(
                "duplicate-title",
                rule.at,
                format!("two rules are called `{}`", rule.title),
                help,
            );
        }
        if *count > 1 {
            rule.title = report.keep(format!("{} ({count})", rule.title));
        }
        true
    });
    let find = |rules: &[Rule<'a>], written: &str| {
        let title = title_of(written);
        let found = rules.iter().position(|rule| rule.title == title);
        found.or_else(|| unknown_rule(written, rules.iter().map(|rule| rule.title), report))
    };
    for rewording in
        std::mem::take(&mut story.rewordings).into_iter().take_while(|_| !report.is_full())
    {
        report.enter(rewording.at);
        if let Some(index) = find(&story.rules, rewording.title) {
            reword(&mut story.rules[index], rewording, report);
        }
    }
    for title in story.omissions.iter().take_while(|_| !report.is_full()) {
        find(&story.rules, title).map(|index| story.rules.remove(index));
    }
}

fn reword<'a>(rule: &mut Rule<'a>, new: Rule<'a>, report: &Report<'a>) {
    let has_logic = !(new.when.is_empty()
        && new.needs.is_empty()
        && new.roles.is_empty()
        && new.parent.is_none());
    if has_logic || !new.body.iter().all(Statement::is_text) {
        let help = format!(
            "to change what it does, write `rule NAME replaces {0}`, or a whole new `rule {0}`",
            rule.title
        );
        report.fail("syntax", new.at, "`reword` changes only text", help);
    }
    if !new.body.is_empty() {
        rule.body.retain(|statement| !statement.is_text());
        rule.body.splice(..0, new.body);
    }
    rule.texts.retain(|(key, _)| new.texts.iter().all(|(own, _)| own != key));
    rule.texts.extend(new.texts);
    rule.menu = new.menu.or(rule.menu);
}

pub fn unknown_rule<'t, T>(
    written: &str,
    known: impl Iterator<Item = &'t str>,
    report: &Report<'_>,
) -> Option<T> {
    let help =
        if report.is_full() { String::new() } else { crate::format::did_you_mean(written, known) };
    let help = match help.starts_with("did you mean") {
        true => help,
        false => {
            "write the title as on the rule's first line; the library's rules need `use standard`"
                .to_owned()
        }
    };
    report.error("unknown-production", written, format!("no rule is called `{written}`"), help)
}

pub fn program<'a>(
    story: &'a Story<'a>,
    foreign: &'a Foreign<'a>,
    cast: &'a Cast<'a>,
) -> Program<'a> {
    let mut families = Families {
        rules: &story.rules,
        foreign,
        by_title: story.rules.iter().map(|rule| rule.title).zip(0..).collect(),
        done: story.rules.iter().map(|_| None).collect(),
        whole: Whole {
            endings: &story.endings,
            teachings: teachings(story, foreign, cast),
            removed: removed(story),
        },
        lowering: Lowering::new(cast),
        performers: FxHashMap::default(),
    };
    families.find_performers(story);
    for index in 0..story.rules.len() {
        families.lower(index, 0);
    }
    let Families { done, mut lowering, .. } = families;
    let mut own: Vec<Production<'a>> =
        done.into_iter().flatten().flat_map(|family| family.productions).collect();
    own.sort_by_key(|production| !production.rule().is_some_and(|rule| rule.is_early));
    let mut productions = lowering.preliminaries();
    productions.extend(own);
    productions.extend(lowering.clock(&story.timers));
    if productions.len() > limits::PRODUCTIONS {
        let message =
            format!("the rules come to more than the limit of {} productions", limits::PRODUCTIONS);
        cast.report.fail("limit", "", message, "remove some");
    }
    if !lowering.needs.story.is_empty() || !cast.variables.is_empty() {
        keep_onstage(&lowering, &mut productions);
    }
    Program {
        productions,
        needs: lowering.needs,
        titles: story.rules.iter().map(|rule| rule.title).collect(),
    }
}

/// A pattern that could match any place at all takes the story's own as well, so that no other node can be it.
fn keep_onstage<'a>(lowering: &Lowering<'a>, productions: &mut [Production<'a>]) {
    let is_loose = |case: &Case<'_>, slot: Slot| {
        let leads_there = |node: &case::Node<'_>| node.ways.iter().any(|(to, _)| *to == slot);
        // The story's place holds only the clock, which has no attributes.
        let is_known = |node: &case::Node<'_>| {
            node.name.is_some() || node.is_subject || !node.tests.is_empty()
        };
        let pins = |node: &case::Node<'_>| {
            leads_there(node) || (node.holder == Some(slot) && is_known(node))
        };
        let node = &case.nodes[slot];
        node.holder.is_none() && node.name.is_none() && !case.nodes.iter().any(pins)
    };
    // Their descendants follow, since a parent's pattern must lie within its child's.
    let mut widened = rustc_hash::FxHashSet::default();
    loop {
        let known = widened.len();
        for Production { title, case, .. } in productions.iter_mut() {
            let is_due = (0..case.nodes.len()).any(|slot| is_loose(case, slot))
                || case.parent.is_some_and(|(parent, _)| widened.contains(parent));
            if is_due && widened.insert(*title) {
                lowering.story(case);
            }
        }
        if widened.len() == known {
            return;
        }
    }
}

fn removed<'a>(story: &'a Story<'a>) -> Vec<&'a str> {
    let mut words = Vec::new();
    for rule in story.rules.iter().filter(|rule| !rule.is_from_library) {
        each_effect(&rule.body, &mut |effect| {
            if let Effect::Remove {
                what: Selection::One(word) | Selection::Many { what: word, .. },
                ..
            } = effect
            {
                words.push(*word);
            }
        });
    }
    words
}

fn teachings<'a>(
    story: &'a Story<'a>,
    foreign: &Foreign<'a>,
    cast: &Cast<'a>,
) -> FxHashMap<&'a str, usize> {
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    let mut is_open = foreign.has_logic;
    for rule in &story.rules {
        each_effect(&rule.body, &mut |effect| match effect {
            Effect::Teach { fact, .. } | Effect::Forget { fact, .. }
                if cast.lookup(fact).is_some() =>
            {
                *counts.entry(fact).or_default() += 1
            }
            Effect::Create { instance, .. } => *counts.entry(instance.name).or_default() += 1,
            Effect::Move { what, .. } | Effect::Remove { what, .. } => {
                let (Selection::One(word) | Selection::Many { what: word, .. }) = what;
                *counts.entry(word).or_default() += 1;
                is_open |= *word == "facts";
            }
            _ => {}
        });
    }
    // A fact of a kind may also come and go by a role.
    counts.retain(|fact, _| {
        fact.starts_with('_')
            || (!is_open && cast.lookup(fact).is_some_and(|id| cast[id].kinds.len() == 1))
    });
    counts
}

struct Families<'a> {
    rules: &'a [Rule<'a>],
    foreign: &'a Foreign<'a>,
    by_title: FxHashMap<&'a str, usize>,
    done: Vec<Option<Family<'a>>>,
    whole: Whole<'a>,
    lowering: Lowering<'a>,
    /// By the most general rule of a family: the people whose routines may do one of it.
    performers: FxHashMap<usize, Set>,
}

impl<'a> Families<'a> {
    fn root(&self, index: usize) -> usize {
        let parent = |&index: &usize| {
            self.by_title.get(title_of(self.rules[index].parent?.0).as_str()).copied()
        };
        std::iter::successors(Some(index), parent)
            .take(limits::STORY_NESTING)
            .last()
            .unwrap_or(index)
    }

    fn find_performers(&mut self, story: &'a Story<'a>) {
        let cast = self.lowering.cast;
        let mut walkers = cast.none();
        for routine in &story.routines {
            let owners = cast.owners(routine.owner);
            for transition in routine.states.iter().flat_map(|(_, transitions)| transitions) {
                match transition
                    .action
                    .and_then(|title| self.by_title.get(title_of(title).as_str()))
                {
                    Some(&rule) => self
                        .performers
                        .entry(self.root(rule))
                        .or_insert_with(|| cast.none())
                        .union_with(&owners),
                    None if transition.toward.is_some() => walkers.union_with(&owners),
                    None => {}
                }
            }
        }
        let takes_a_way = |rule: &Rule<'_>| {
            rule.roles.iter().any(|role| matches!(role.position, Position::Next(..)))
        };
        for index in (0..self.rules.len()).filter(|&index| takes_a_way(&self.rules[index])) {
            self.performers
                .entry(self.root(index))
                .or_insert_with(|| cast.none())
                .union_with(&walkers);
        }
    }

    /// Lowers a rule after its ancestors. `None` if one of those is at fault.
    fn lower(&mut self, index: usize, depth: usize) -> Option<()> {
        let (rule, report) = (&self.rules[index], self.lowering.cast.report);
        if self.done[index].is_some() {
            return Some(());
        }
        if report.is_full() || self.lowering.is_spent() {
            return None;
        }
        let from_json;
        let parent = match rule.parent {
            None => None,
            Some((written, _)) if depth == limits::STORY_NESTING => {
                let message = "this rule is its own ancestor, or has too many";
                return report.error(
                    "hierarchy-cycle",
                    written,
                    message,
                    "let the most general rule stand by itself",
                );
            }
            Some((written, _)) => match self.by_title.get(title_of(written).as_str()) {
                Some(&parent) => {
                    self.lower(parent, depth + 1).map(|()| self.done[parent].as_ref())?
                }
                None => match self.foreign.production(written) {
                    Some(entry) => {
                        from_json = self.lowering.import(entry, rule);
                        Some(&from_json)
                    }
                    // The game has left out the library's parent.
                    None if rule.is_from_library => return None,
                    None => {
                        return unknown_rule(
                            written,
                            self.rules.iter().map(|it| it.title).chain(self.foreign.titles()),
                            report,
                        );
                    }
                },
            },
        };
        if let Some((written, _)) = rule.parent.filter(|_| {
            parent.is_some_and(|it| it.source.rule.is_automatic() != rule.is_automatic())
        }) {
            let help = "an `event` specialises an event; an `action` or a `rule` specialises either of those";
            return report.error(
                "wrong-kind",
                written,
                "only one of these two happens by itself",
                help,
            );
        }
        self.lowering.performers = match self.foreign.has_logic {
            true => self.lowering.cast.agents.clone(),
            false => self
                .performers
                .get(&self.root(index))
                .cloned()
                .unwrap_or_else(|| self.lowering.cast.none()),
        };
        self.done[index] = Some(self.lowering.family(rule, rule.title, parent, &self.whole));
        Some(())
    }
}
