//! Conversations. Each topic and each reply becomes an action.
//!
//! The person remembers the topic whose replies are on offer, so an exchange that the hero walks out
//! of is still open when they next meet.

use super::outline::Line;
use super::reader::{Reader, Usage};
use super::rule::title_of;
use super::token;
use crate::script::syntax::{Constant, Declaration, Effect, Expr, Property, Rule, Statement};
use crate::script::syntax::{TOPIC, Term, Trigger};

#[derive(Clone, Copy)]
struct Talk<'a> {
    person: &'a str,
}

impl<'a> Talk<'a> {
    fn expr(self, term: Term<'a>) -> Expr<'a> {
        Expr { at: self.person, term }
    }

    fn is_present(self) -> Expr<'a> {
        self.expr(Term::Call("here", vec![self.expr(Term::Word(self.person))]))
    }

    fn is_on(self, topic: &'a str) -> Expr<'a> {
        let sides = [Term::Attribute(self.person, TOPIC), Term::Constant(Constant::Text(topic))];
        self.expr(Term::Binary("==", Box::new(sides.map(|term| self.expr(term)))))
    }

    fn turn_to(self, topic: &'a str) -> Statement<'a> {
        let (owner, value) = (Some(self.person), self.expr(Term::Constant(Constant::Text(topic))));
        Statement::Do(self.person, Effect::Assign { owner, key: TOPIC, operator: '=', value })
    }
}

impl<'a> Reader<'_, 'a> {
    pub fn talk(&mut self, line: &Line<'a>, usages: &[Usage]) -> Option<()> {
        let (person, condition) = self.parse(line.text, usages, |input| {
            let person = token::name(input)?;
            let is_tested = token::keyword(input, "when");
            Ok((person, is_tested.then(|| super::expression::expression(input)).transpose()?))
        })?;
        let talk = Talk { person };
        let properties = vec![Property::Value(TOPIC, Constant::Text(""))];
        self.story.additions.push(Declaration {
            name: person,
            properties,
            ..Declaration::default()
        });
        for line in &line.children {
            if line.text.starts_with(['*', '+', '•']) {
                let index = self.topic(line, talk, "", false);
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
        talk: Talk<'a>,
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
        talk: Talk<'a>,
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
        self.story.rules.push(Rule { at, title, trigger, when, body, ..Rule::default() });
    }
}
