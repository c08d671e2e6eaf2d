//! Conversations. Each topic and each reply becomes an action.
//!
//! The person remembers the topic whose replies are on offer, so an exchange that the hero walks out
//! of is still open when they next meet.

use super::outline::Line;
use super::reader::{Reader, Usage};
use super::rule::title_of;
use super::token;
use crate::script::syntax::{Constant, Declaration, Effect, Expr, Kind, Property, Role, Rule};
use crate::script::syntax::{SELF, Statement, Story, TOPIC, Term, Trigger};

/// The first line of a `talk` block.
struct Talk<'a> {
    /// A name, or a role.
    person: &'a str,
    /// Who may fill the role. Empty for a name.
    adjectives: Vec<(&'a str, bool)>,
    is_free: bool,
}

/// Adds what `talk anyone when …` asks to every line of a conversation with someone named.
pub fn guard_conversations<'a>(story: &mut Story<'a>, conditions: &[Expr<'a>]) {
    for rule in &mut story.rules {
        let is_named = |person: &&str| rule.roles.iter().all(|role| role.name != *person);
        if let Some(person) = rule.talk.map(|(_, person)| person).filter(is_named) {
            rule.when.extend(conditions.iter().map(|it| it.renamed(SELF, person)));
        }
    }
}

impl<'a> Talk<'a> {
    fn expr(&self, term: Term<'a>) -> Expr<'a> {
        Expr { at: self.person, term }
    }

    fn role(&self) -> Option<Role<'a>> {
        let (name, adjectives) = (self.person, self.adjectives.clone());
        (!adjectives.is_empty()).then(|| Role { name, adjectives, ..Role::default() })
    }

    fn is_present(&self) -> Expr<'a> {
        self.expr(match self.adjectives.is_empty() {
            true => Term::Call("here", vec![self.expr(Term::Word(self.person))]),
            false => Term::Constant(Constant::Bool(true)),
        })
    }

    fn is_on(&self, topic: &'a str) -> Expr<'a> {
        let sides = [Term::Attribute(self.person, TOPIC), Term::Constant(Constant::Text(topic))];
        self.expr(Term::Binary("==", Box::new(sides.map(|term| self.expr(term)))))
    }

    fn turn_to(&self, topic: &'a str) -> Statement<'a> {
        let (owner, value) = (Some(self.person), self.expr(Term::Constant(Constant::Text(topic))));
        Statement::Do(self.person, Effect::Assign { owner, key: TOPIC, operator: '=', value })
    }
}

impl<'a> Reader<'_, 'a> {
    pub fn talk(&mut self, line: &Line<'a>, usages: &[Usage]) -> Option<()> {
        let header = line.text.strip_suffix("free").and_then(|it| it.trim_end().strip_suffix(','));
        let (talk, condition) = self.parse(header.unwrap_or(line.text), usages, |input| {
            let (adjectives, person) = match token::keyword(input, "anyone") {
                true => (Vec::new(), SELF),
                false => (token::adjectives(input)?, token::name(input)?),
            };
            let is_tested = person == SELF && token::require(input, "`when`").map(|()| true)?
                || token::keyword(input, "when");
            let talk = Talk { person, adjectives, is_free: header.is_some() };
            Ok((talk, is_tested.then(|| super::expression::expression(input)).transpose()?))
        })?;
        if talk.person == SELF {
            self.forbid_block(line);
            self.talk_conditions.extend(condition);
            return Some(());
        }
        let properties = vec![Property::Value(TOPIC, Constant::Text(""))];
        if talk.adjectives.is_empty() {
            let name = talk.person;
            self.story.additions.push(Declaration { name, properties, ..Declaration::default() });
        } else {
            let (parents, lines) = (Vec::new(), Vec::new());
            self.story.kinds.push(Kind { name: "person", parents, properties, lines });
        }
        for line in &line.children {
            if line.text.starts_with(['*', '+', '•']) {
                let index = self.topic(line, &talk, "", false);
                self.story.rules[index].when.extend(condition.clone());
            } else {
                let help =
                    "start it with `* ` to offer it once, or `+ ` to offer it again and again";
                self.report.fail(
                    "syntax",
                    line.text,
                    "only topics stand directly under `talk`",
                    help,
                );
            }
        }
        Some(())
    }

    /// Adds a topic and its replies. Returns its index among the rules.
    fn topic(
        &mut self,
        line: &Line<'a>,
        talk: &Talk<'a>,
        parent: &'a str,
        comes_once: bool,
    ) -> usize {
        let mut rule =
            Rule { at: line.text, is_once: !line.text.starts_with('+'), ..Rule::default() };
        let words = rule.take_options(line.text.trim_start_matches(['*', '+', '•']));
        // A reply to what is said only once needs no flag of its own.
        let is_final = comes_once || rule.is_once;
        rule.is_once &= !comes_once;
        let person = talk.person;
        let is_question = words.trim_end_matches(['\'', '"', '’', '”']).ends_with('?');
        let verb = if is_question { "Ask" } else { "Tell" };
        let label = match words {
            _ if words.starts_with("about ") => {
                self.report.keep(format!("Ask {{the {person}}} {words}"))
            }
            _ if token::starts_text(words) => {
                self.report.keep(format!("{verb} {{the {person}}}: {words}"))
            }
            _ => words,
        };
        if words.is_empty() {
            self.report.fail(
                "syntax",
                line.text,
                "this topic has no label",
                "write it like `* Ask about the weather`",
            );
        }
        rule.title = self.report.keep(format!("{person}: {}", title_of(words)));
        let own = self.make_up("About", rule.title);
        // Its place is kept, so that the menu has the order of the file.
        let index = self.story.rules.len();
        self.story.rules.push(Rule::default());
        let mut replies = Vec::new();
        let mut rule = self.rule_block(rule, line, &mut |reader, line| {
            replies.push(reader.topic(line, talk, own, is_final));
        });
        rule.texts.push(("label", vec![Statement::Say(label)]));
        rule.about.push(person);
        rule.roles.splice(..0, talk.role());
        rule.is_free |= talk.is_free;
        rule.talk = Some((if parent.is_empty() { "topic" } else { "reply" }, person));
        rule.when.splice(..0, [talk.is_present(), talk.is_on(parent)]);
        if !replies.is_empty() {
            // Nobody wanders off between a question and its answer.
            rule.is_free = true;
            rule.body.push(talk.turn_to(own));
            if is_final && replies.iter().all(|&reply| !self.story.rules[reply].needs.is_empty()) {
                let (message, help) = (
                    "if no reply's `needs` is met now, they are lost for good",
                    "add a reply that needs nothing, or make that reply a topic of its own",
                );
                self.report.warn("lost-reply", line.text, message, help);
            }
            self.close_when_spent(talk, own, &rule, &replies);
        } else if !parent.is_empty() {
            rule.body.push(talk.turn_to(""));
        }
        self.story.rules[index] = rule;
        index
    }

    /// An exchange with no reply left on offer must end, or it would shut out the other topics for good.
    fn close_when_spent(
        &mut self,
        talk: &Talk<'a>,
        own: &'a str,
        topic: &Rule<'a>,
        replies: &[usize],
    ) {
        let mut when = vec![talk.is_present(), talk.is_on(own)];
        for &index in replies {
            let reply = &mut self.story.rules[index];
            let mut offered: Vec<Expr<'a>> = reply.when.iter().skip(2).cloned().collect();
            offered.extend(reply.needs.iter().map(|(condition, _)| condition.clone()));
            if reply.is_once {
                let (at, title) = (reply.at, reply.title);
                let fact = self.make_up("Said", title);
                let unsaid = talk.expr(Term::Not(Box::new(talk.expr(Term::Word(fact)))));
                let reply = &mut self.story.rules[index];
                reply.is_once = false;
                reply.when.push(unsaid.clone());
                reply.body.push(Statement::Do(at, Effect::Teach { pupil: "hero", fact }));
                let layer = Some(crate::format::Layer::Narration);
                self.story.nodes.push(Declaration { name: fact, layer, ..Declaration::default() });
                offered.push(unsaid);
            }
            if offered.is_empty() {
                return;
            }
            when.push(talk.expr(Term::Not(Box::new(talk.expr(Term::All(offered))))));
        }
        let title = self.report.keep(format!("{}, with no reply left", topic.title));
        let (at, trigger, body) = (topic.at, Trigger::Event, vec![talk.turn_to("")]);
        let roles = Vec::from_iter(talk.role());
        self.story.rules.push(Rule { at, title, trigger, roles, when, body, ..Rule::default() });
    }
}
