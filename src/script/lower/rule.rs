//! One rule to its productions.

use super::case::{Case, Instruction, quoted};
use super::context::{IS_TICKING, Lowering, TURN};
use super::effect::Body;
use super::production::{List, Production, Source};
use crate::format::{CASE_MARK, Layer};
use crate::script::formula::{Form, Formula, Ref};
use crate::script::scope::{Scope, each};
use crate::script::syntax::{Closing, Constant, Effect, Expr, Rule, Statement, Term, Trigger, WHO};
use crate::script::syntax::{each_effect, slug};
use rustc_hash::FxHashMap;

type Cases<'a> = Vec<Case<'a>>;

/// A rule's productions, and what its children start from.
pub struct Family<'a> {
    pub source: Source<'a>,
    pub productions: Vec<Production<'a>>,
}

/// What is known of the story as a whole.
pub struct Whole<'a> {
    pub endings: &'a [Closing<'a>],
    /// By fact: how many statements teach it, with one more for any other way to gain or lose it.
    pub teachings: FxHashMap<&'a str, usize>,
    /// The names, roles and kinds that some rule removes.
    pub removed: Vec<&'a str>,
}

impl Rule<'_> {
    pub fn is_automatic(&self) -> bool {
        matches!(self.trigger, Trigger::Event | Trigger::EveryTurn)
    }
}

impl<'a> Lowering<'a> {
    pub fn family(
        &mut self,
        rule: &'a Rule<'a>,
        title: &'a str,
        parent: Option<&Family<'a>>,
        whole: &Whole<'a>,
    ) -> Family<'a> {
        let report = self.cast.report;
        report.enter(rule.at);
        (self.title, self.draws) = (title, Vec::new());
        let failures = report.failures();
        let (cases, mut source) = self.inherit(rule, parent);
        let cases = self.fill_roles(cases, rule, &mut source.scope);
        let mut family = Family { source, productions: Vec::new() };
        // Without its roles, all that follows would be reported as well.
        let Some(cases) = cases.filter(|cases| !(rule.is_from_library && cases.is_empty())) else {
            return family;
        };
        let (cases, unavailable) = self.conditions(cases, rule, &family.source.scope);
        let (cases, unavailable) = self.make_once(cases, unavailable, rule, whole);
        let cases = self.make_every_turn(cases, rule);
        let cases = self.body(cases, rule, &family.source.scope, whole);
        if cases.is_empty() && failures == report.failures() && !rule.is_from_library {
            self.report_idle(rule, &family.source);
        }
        family.productions = self.number(cases, title, &family.source);
        for (cases, reason) in unavailable {
            let title = report.keep(format!("{title} (unavailable {})", family.productions.len()));
            let source = Source { reason: Some(reason), ..family.source.clone() };
            family.productions.extend(self.number(cases, title, &source));
        }
        family
    }

    fn inherit(
        &mut self,
        rule: &'a Rule<'a>,
        parent: Option<&Family<'a>>,
    ) -> (Cases<'a>, Source<'a>) {
        let own = rule.texts.iter().map(|(key, text)| (*key, text.as_slice()));
        let has_label = rule.texts.iter().any(|(key, _)| *key == "label");
        let Some(parent) = parent else {
            let (case, scope) = self.stage(rule, has_label);
            let (menu, about) = (rule.menu, rule.about.as_slice());
            return (
                vec![case],
                Source {
                    rule,
                    scope,
                    texts: own.collect(),
                    menu,
                    about,
                    reason: None,
                    is_heros: has_label,
                },
            );
        };
        let mut source = Source { rule, ..parent.source.clone() };
        source.texts.retain(|(key, _)| rule.texts.iter().all(|(own, _)| own != key));
        source.texts.extend(own);
        source.is_heros |= has_label;
        source.menu = rule.menu.or(source.menu.filter(|_| !has_label));
        if has_label || !rule.about.is_empty() {
            source.about = &rule.about;
        }
        let has_prose = rule.body.iter().any(says_something);
        let start = |production: &Production<'a>| {
            let mut case = production.case.clone();
            (case.parent, case.is_frozen) = (Some((production.title, case.nodes.len())), false);
            case.told.retain(|_| !has_prose && !rule.is_instead);
            case.instructions.retain(|_| !rule.is_instead);
            case
        };
        (parent.productions.iter().filter(|it| !it.is_unavailable()).map(start).collect(), source)
    }

    fn fill_roles(
        &mut self,
        cases: Cases<'a>,
        rule: &Rule<'a>,
        scope: &mut Scope<'a>,
    ) -> Option<Cases<'a>> {
        let mut cases = self.cast_actor(cases, rule, scope);
        for role in &rule.roles {
            let was_sound = cases.is_some();
            cases = self.add_role(cases.unwrap_or_default(), role, scope).filter(|_| was_sound);
            if self.roaming_role(rule) == Some(role.name) {
                let is_here = |case: &Case<'a>| {
                    case.slot(Ref::Role(role.name)).is_some_and(|it| case.location_of(it) == 0)
                };
                cases.iter_mut().for_each(|cases| cases.retain(is_here));
            }
        }
        cases
    }

    fn resolve(&self, conditions: &[Expr<'a>], scope: &Scope<'a>) -> Vec<Formula<'a>> {
        let sound = |expr: &Expr<'a>| match expr.first_draw() {
            Some(draw) => {
                let help = "put it in an `if`, or draw a variable at the start: `var Culprit = one of Butler, Cook`";
                self.cast.report.error(
                    "expression",
                    draw.at,
                    "whether a rule applies cannot be left to chance",
                    help,
                )
            }
            None => scope.condition(expr),
        };
        each(conditions, sound).unwrap_or_default()
    }

    /// The cases in which the rule applies, and those in which it is shown with a reason why not.
    fn conditions(
        &mut self,
        cases: Cases<'a>,
        rule: &'a Rule<'a>,
        scope: &Scope<'a>,
    ) -> (Cases<'a>, Unavailable<'a>) {
        let size = |case: &Case<'a>| {
            let excluded: usize = case.nodes.iter().map(|node| node.excluded.len()).sum();
            case.nodes.len() + case.conditions.len() + case.counts.len() + excluded
        };
        let before = cases.iter().map(size).max();
        let mut cases = self.assume_all(cases, &self.resolve(&rule.when, scope));
        let is_restriction = matches!(rule.parent, Some((_, 1)));
        if is_restriction && cases.iter().map(size).max() > before {
            let message = "this `when` says more than what the restriction covers";
            let help = "keep in it only names and values of the parent's roles, like `To == Vault`; the rest goes after `needs`";
            self.cast.report.fail(
                "restriction",
                rule.when.first().map_or("", |it| it.at),
                message,
                help,
            );
        }
        cases.iter_mut().for_each(|case| case.is_frozen = is_restriction);
        let (covered, mut unavailable) =
            (if is_restriction { cases.clone() } else { Vec::new() }, Vec::new());
        for (condition, reason) in &rule.needs {
            let Some(condition) = self.resolve(std::slice::from_ref(condition), scope).pop() else {
                continue;
            };
            if let Some(reason) = reason {
                let mut failing = self.assume(cases.clone(), &condition, false);
                failing.iter_mut().for_each(|case| {
                    (case.parent, case.instructions, case.told) = (None, Vec::new(), Vec::new())
                });
                unavailable.push((failing, reason.as_slice()));
            }
            cases = self.assume(cases, &condition, true);
        }
        // A restriction that is never met must still be there, to block.
        if cases.is_empty() {
            cases = covered
                .into_iter()
                .filter_map(|case| case.suppose("False".to_owned(), true))
                .collect();
        }
        (cases, unavailable)
    }

    /// What the hero has done is a fact of the hero's, which the planner follows best; the rest is a variable.
    fn make_once(
        &mut self,
        cases: Cases<'a>,
        mut unavailable: Unavailable<'a>,
        rule: &Rule<'a>,
        whole: &Whole<'a>,
    ) -> (Cases<'a>, Unavailable<'a>) {
        let mut has_effects = rule.parent.is_some();
        each_effect(&rule.body, &mut |_| has_effects = true);
        // An event that changes nothing would never fire.
        if !rule.is_once && (rule.trigger != Trigger::Event || has_effects) {
            self.check_ends(rule);
            return (cases, unavailable);
        }
        let (cast, hero) = (self.cast, Ref::Entity(self.cast.hero));
        let own_fact = rule.body.iter().find_map(|statement| match statement {
            Statement::Do(_, Effect::Teach { pupil: "hero", fact })
                if whole.teachings.get(fact) == Some(&1) =>
            {
                cast.lookup(fact).filter(|&id| cast[id].count == 0)
            }
            _ => None,
        });
        let flag = cast.report.keep(format!("_Did_{}", self.key()));
        let limit = |this: &mut Self, cases: Cases<'a>, marks: bool| match own_fact {
            Some(fact) => {
                let form = Form::Holds { holder: hero, names: cast.only(fact), is_deep: false };
                this.assume(cases, &Formula { at: rule.at, form }, false)
            }
            None => {
                let is_heros = |case: &Case<'a>| {
                    case.slot(Ref::Role(WHO))
                        .filter(|&who| case.nodes[who].name == Some(cast[cast.hero].name))
                };
                let are_heros = cases.iter().all(|case| is_heros(case).is_some());
                this.expand(cases, |this, mut case| match is_heros(&case).filter(|_| are_heros) {
                    Some(who) => {
                        let list = case.list(who, Layer::Narration);
                        let mark = format!(
                            r#""Op":"create","In":{},"Sheaf":{{"Name":{}}}"#,
                            quoted(&list),
                            quoted(flag)
                        );
                        case.instructions.extend(marks.then_some(Instruction::Written(mark)));
                        case.count(format!("{list}/{flag}"), 0, 0)
                    }
                    None => {
                        let story = this.story(&mut case);
                        this.own_variable(flag, Constant::Bool(false));
                        marks.then(|| case.assign("set", story, flag, Ok(Constant::Bool(true))));
                        case.test(story, flag, Some(Constant::Bool(false)))
                    }
                })
            }
        };
        let cases = limit(self, cases, true);
        for (failing, _) in unavailable.iter_mut().filter(|_| !cases.is_empty()) {
            *failing = limit(self, std::mem::take(failing), false);
        }
        (cases, unavailable)
    }

    /// The rule's title as an identifier. Titles that differ only in punctuation are told apart by a hash.
    fn key(&self) -> String {
        let words = slug(self.title);
        match words.replace('_', " ") == self.title {
            true => words,
            false => format!("{words}_{:04x}", crate::format::fnv1a(self.title) & 0xffff),
        }
    }

    /// An event fires until it changes nothing, so one that only adds must undo its own condition.
    fn check_ends(&self, rule: &Rule<'a>) {
        let (mut piles_up, mut may_end) =
            (false, rule.trigger != Trigger::Event || rule.parent.is_some());
        let mut conditions: Vec<&Expr<'a>> =
            rule.when.iter().chain(rule.needs.iter().map(|(it, _)| it)).collect();
        conditions.extend(
            rule.body
                .iter()
                .filter_map(
                    |it| if let Statement::If(branches) = it { Some(branches) } else { None },
                )
                .flatten()
                .filter_map(|it| it.condition.as_ref()),
        );
        let adjectives = rule.roles.iter().chain(&rule.actor).flat_map(|role| &role.adjectives);
        let is_read = |word: &str| {
            let is_flag = |adjective: &str| self.cast.adjectives.get(adjective) == Some(&word);
            let reads = |part: &Expr<'a>| match part.term {
                Term::Word(own) | Term::Attribute(_, own) => {
                    own == word || self.cast.kinds.contains_key(own) && own != "hero"
                }
                Term::Is(_, adjective) => is_flag(adjective),
                _ => false,
            };
            conditions.iter().any(|it| it.find(&reads).is_some())
                || adjectives.clone().any(|it| is_flag(it.0))
        };
        each_effect(&rule.body, &mut |effect| match effect {
            Effect::Assign { key, operator, .. } => {
                (piles_up, may_end) = (piles_up || *operator != '=', may_end || is_read(key))
            }
            Effect::Create { instance, .. } => {
                (piles_up, may_end) = (true, may_end || is_read(instance.name))
            }
            Effect::Teach { fact, .. } => may_end |= is_read(fact),
            Effect::Win | Effect::Lose | Effect::End(_) => {}
            _ => may_end = true,
        });
        if piles_up && !may_end {
            let help = "add `, once` to its first line, make it an `every turn`, or have it change what its `when` tests";
            self.cast.report.fail("endless-event", rule.at, "this event would fire for ever", help);
        }
    }

    /// It fires while the clock ticks, once for each node that can fill its first role.
    fn make_every_turn(&mut self, cases: Cases<'a>, rule: &Rule<'a>) -> Cases<'a> {
        if rule.trigger != Trigger::EveryTurn {
            return cases;
        }
        let counted =
            rule.roles.first().map(|role| role.name).or_else(|| match rule.actor.as_ref()?.name {
                "anyone" => Some(WHO),
                _ => None,
            });
        let stamp = self.cast.report.keep(format!("_Due_{}", self.key()));
        self.expand(cases, |this, mut case| {
            let story = this.story(&mut case);
            case.ask(
                story,
                this.own_variable(IS_TICKING, Constant::Bool(false)),
                Some(Constant::Bool(true)),
            );
            let Some(slot) = counted.and_then(|role| case.slot(Ref::Role(role))) else {
                this.needs.due.extend((!this.needs.due.contains(&stamp)).then_some(stamp));
                case.ask(
                    story,
                    this.own_variable(stamp, Constant::Bool(false)),
                    Some(Constant::Bool(true)),
                );
                case.assign("set", story, stamp, Ok(Constant::Bool(false)));
                return Some(case);
            };
            let turn =
                format!("{}.{}", case.id(story), this.own_variable(TURN, Constant::Number(0.0)));
            this.give_default(stamp, Constant::Number(0.0), &case.nodes[slot].among);
            case.ask(story, TURN, None);
            case.ask(slot, stamp, None);
            case.assign("set", slot, stamp, Err(turn.clone()));
            let is_due = format!("{}.{stamp} != {turn}", case.id(slot));
            case.suppose(is_due, true)
        })
    }

    fn body(
        &mut self,
        cases: Cases<'a>,
        rule: &'a Rule<'a>,
        scope: &Scope<'a>,
        whole: &Whole<'a>,
    ) -> Cases<'a> {
        let cast = self.cast;
        let is_removed =
            |name: &str| whole.removed.iter().any(|&it| it == name || cast.lookup(it).is_none());
        let may_leave = &|name: &str| rule.trigger == Trigger::EveryTurn && is_removed(name);
        let (endings, changed, moved) = (whole.endings, Vec::new(), Vec::new());
        let mut body = Body { lowering: self, scope, endings, changed, moved, may_leave };
        let mut cases = body.statements(cases, &rule.body);
        for case in &mut cases {
            for (_, key) in self.draws.clone() {
                let story = self.story(case);
                case.assign("set", story, key, Err("random()".to_owned()));
            }
            if rule.is_template {
                case.ask(0, "?", None);
            }
        }
        cases
    }

    fn report_idle(&self, rule: &Rule<'a>, source: &Source<'a>) {
        let actors = source.scope.among(Ref::Role(WHO));
        let has_no_actor =
            !rule.is_automatic() && !source.is_heros && actors.is_disjoint(&self.performers);
        let help = match has_no_actor {
            true => "give it a `label:` for the hero to choose, or have a routine `do` it",
            false => {
                "its conditions contradict each other, or ask for something that is never there"
            }
        };
        self.cast.report.warn("never-applies", rule.at, "this can never happen", help);
    }

    fn number(&self, cases: Cases<'a>, title: &'a str, source: &Source<'a>) -> Vec<Production<'a>> {
        let may_be_hero = |case: &Case<'a>| {
            case.nodes.iter().any(|node| node.is_subject && node.among.contains(self.cast.hero))
        };
        let cases = cases.into_iter().filter(|case| source.reason.is_none() || may_be_hero(case));
        let production = |(case, number): (Case<'a>, usize)| Production {
            title: if number == 1 {
                title
            } else {
                self.cast.report.keep(format!("{title}{CASE_MARK}{number}"))
            },
            list: match source.rule.is_automatic() {
                true => List::Automatic,
                false if source.is_heros && source.reason.is_none() && may_be_hero(&case) => {
                    List::Anyone
                }
                false => List::Npcs,
            },
            case,
            source: Some(source.clone()),
        };
        cases.zip(1..).map(production).collect()
    }
}

type Unavailable<'a> = Vec<(Cases<'a>, &'a [Statement<'a>])>;

pub fn says_something(statement: &Statement<'_>) -> bool {
    match statement {
        Statement::Say(_) | Statement::Vary(_) => true,
        Statement::If(branches) => {
            branches.iter().flat_map(|branch| &branch.body).any(says_something)
        }
        Statement::Paragraph | Statement::Do(..) => false,
    }
}
