//! Routines as NPC diagrams.

use super::guard::Guards;
use super::output::Output;
use crate::format::{Layer, limits};
use crate::script::cast::{Cast, EntityId, Set};
use crate::script::foreign::Foreign;
use crate::script::formula::Ref;
use crate::script::lower::{CLOCK, Production, Program, TICK, quoted, unknown_rule};
use crate::script::parse::title_of;
use crate::script::scope::Scope;
use crate::script::syntax::{Routine, Transition};

pub struct Diagrams<'s, 'a> {
    pub cast: &'a Cast<'a>,
    pub program: &'s Program<'a>,
    pub foreign: &'s Foreign<'a>,
    pub guards: Guards<'s, 'a>,
}

pub fn clock() -> Output {
    let mut out = Output::default();
    out.string("character", CLOCK);
    out.push("start = \"ticking\"\n[[state.ticking]]\n");
    out.string("do", TICK);
    out
}

impl<'a> Diagrams<'_, 'a> {
    /// Each with its owner's word. A person's own routine comes before that of their kind.
    pub fn all(&self, routines: &'a [Routine<'a>]) -> Vec<(&'a str, Output)> {
        let (cast, report) = (self.cast, self.cast.report);
        let (own, shared): (Vec<_>, Vec<_>) =
            routines.iter().partition(|routine| !cast.kinds.contains_key(routine.owner));
        let (mut taken, mut diagrams) = (cast.only(cast.hero), Vec::new());
        for routine in own.into_iter().chain(shared).take_while(|_| !report.is_full()) {
            let owner = routine.owner;
            report.enter(owner);
            let mut owners = match cast.kinds.get(owner) {
                Some((_, members)) => members & &cast.layer(Layer::Characters),
                None => cast
                    .find(owner, Some(Layer::Characters))
                    .map_or_else(|| cast.none(), |id| cast.only(id)),
            };
            if !owners.is_clear() && owners.is_subset(&taken) {
                report.fail(
                    "duplicate-id",
                    owner,
                    format!("`{owner}` is the hero, or has a routine already"),
                    "keep one for each; a `visits` or `state` line under a person is a routine too",
                );
            }
            owners.difference_with(&taken);
            taken.union_with(&owners);
            let owners = cast.filter(&owners, |entity| entity.is_supplied());
            diagrams.extend((!owners.is_clear()).then(|| (owner, self.diagram(routine, &owners))));
        }
        diagrams
    }

    fn diagram(&self, routine: &Routine<'a>, owners: &Set) -> Output {
        let (cast, report, mut out) = (self.cast, self.cast.report, Output::default());
        out.mark(report.span(routine.owner));
        out.strings("character", owners.ones().map(|id| cast[id].name));
        out.string("start", routine.states.first().map_or("", |(name, _)| name));
        let scope = Scope::around(cast, owners.clone(), true);
        let mut names = std::collections::BTreeSet::new();
        for (name, _) in &routine.states {
            if !names.insert(*name) {
                report.fail(
                    "duplicate-id",
                    name,
                    format!("there are two states called `{name}`"),
                    "rename one",
                );
            }
        }
        for (name, transitions) in &routine.states {
            if transitions.is_empty() {
                out.mark(report.span(name));
                out.table("state", name);
            }
            for transition in transitions {
                for goal in self.goals(transition) {
                    out.mark(report.span(transition.at));
                    out.push(&format!("[[state.{}]]\n", quoted(name)));
                    self.transition(transition, goal, &scope, owners, &mut out);
                }
                if let Some(next) = transition.then.filter(|next| !names.contains(next)) {
                    let help =
                        cast.suggest(next, names.iter().copied(), &format!("add a `state {next}`"));
                    report.fail(
                        "unknown-state",
                        next,
                        format!("this routine has no state `{next}`"),
                        help,
                    );
                }
            }
        }
        out
    }

    /// A diagram's goal is fixed, so `toward` a variable is one transition for each name that it may hold.
    fn goals(&self, transition: &Transition<'a>) -> Vec<Option<EntityId>> {
        match transition.toward.map(|goal| (goal, self.cast.variables.get(goal))) {
            Some((_, Some((_, named)))) if !named.is_clear() => {
                named.ones().take(limits::STORY_CASES).map(Some).collect()
            }
            goal => vec![goal.and_then(|(goal, _)| self.cast.find(goal, None))],
        }
    }

    fn transition(
        &self,
        transition: &Transition<'a>,
        goal: Option<EntityId>,
        scope: &Scope<'a>,
        owners: &Set,
        out: &mut Output,
    ) {
        let (cast, guards) = (self.cast, Guards { scope, ..self.guards });
        let variable = transition.toward.filter(|word| cast.variables.contains_key(word));
        let is_goal =
            variable.zip(goal).map(|(key, goal)| format!("story.{key} == '{}'", cast[goal].name));
        match (transition.when.as_ref().map(|when| guards.condition(when)), is_goal) {
            (Some(when), Some(is_goal)) => out.string("when", &format!("{is_goal} and ({when})")),
            (when, is_goal) => when.or(is_goal).iter().for_each(|when| out.string("when", when)),
        }
        transition.after.iter().for_each(|after| out.raw("after", &after.to_string()));
        if let Some(chance) = transition.chance {
            out.raw("chance", &format!("{:?}", chance.min(1.0)));
            (chance > 1.0).then(|| {
                cast.report.fail(
                    "structure",
                    transition.at,
                    "a chance lies between 0 and 1",
                    "write `chance 0.3` or `chance 30%`",
                )
            });
        }
        if let Some(title) = transition.action {
            self.action(title, transition, owners, out);
        } else if let Some((role, _)) = transition.with.first() {
            cast.report.fail(
                "syntax",
                role,
                "`with` needs a `do`",
                "name the rule whose role this is",
            );
        }
        if let Some(goal) = goal {
            scope.require(
                Ref::Entity(goal),
                &[Layer::Locations, Layer::Characters],
                cast[goal].name,
                "`toward` takes a place or a person",
            );
            out.string("toward", if goal == cast.hero { "hero" } else { cast[goal].name });
        }
        transition.then.iter().for_each(|next| out.string("then", next));
    }

    fn action(
        &self,
        written: &'a str,
        transition: &Transition<'a>,
        owners: &Set,
        out: &mut Output,
    ) -> Option<()> {
        let (cast, title) = (self.cast, title_of(written));
        let is_meant = |it: &&Production<'a>| {
            it.rule().is_some_and(|rule| rule.title == title) && !it.is_unavailable()
        };
        let family: Vec<&Production<'a>> =
            self.program.productions.iter().filter(is_meant).collect();
        let is_able = |it: &&Production<'a>| {
            it.case.nodes.iter().any(|node| node.is_subject && !node.among.is_disjoint(owners))
        };
        let able: Vec<&Production<'a>> = family.iter().copied().filter(is_able).collect();
        if !self.program.titles.contains(&title.as_str()) {
            let known = || self.program.titles.iter().copied().chain(self.foreign.titles());
            let parent = self
                .foreign
                .production(written)
                .or_else(|| unknown_rule(written, known(), cast.report))?;
            out.string("do", parent.title);
        } else if able.is_empty() && (!family.is_empty() || cast.report.failures() == 0) {
            let help =
                "only a `rule` can be done by others, and its `by` and `when` must allow them";
            return cast.report.error(
                "unknown-production",
                written,
                "this routine's owner can never do this",
                help,
            );
        }
        out.strings("do", able.iter().map(|production| production.title));
        for &(role, filler) in &transition.with {
            let scope = able.first().and_then(|it| it.source.as_ref()).map(|source| &source.scope);
            if let Some(scope) =
                scope.filter(|scope| scope.roles.iter().all(|binding| binding.role != role))
            {
                let help = cast.suggest(
                    role,
                    scope.roles.iter().map(|binding| binding.role),
                    "name a role from its `with` line",
                );
                cast.report.fail(
                    "unknown-role",
                    role,
                    format!("`{written}` has no role `{role}`"),
                    help,
                );
            }
            let key = format!("with.{}", quoted(role));
            match (filler, cast.kinds.get(filler)) {
                ("self" | "hero", _) => out.string(&key, filler),
                (_, Some((_, members))) => out.strings(
                    &key,
                    members.ones().filter(|&id| cast[id].is_supplied()).map(|id| cast[id].name),
                ),
                (_, None) => out.string(&key, cast[cast.find(filler, None)?].name),
            }
        }
        Some(())
    }
}
