//! NPC control diagrams, as loaded from their files.

use super::Guard;
use crate::format::{
    Diagnostic, Fields, Item, Kind, Problems, SourceFile, Span, Spanned, Sym, limits, story,
};
use crate::rules::{NodeTest, RuleBook, RuleId, Slot};
use crate::world::Node;
use std::sync::Arc;

#[derive(Debug)]
pub struct Diagram {
    /// The file's name without folder and ending.
    pub name: String,
    pub selector: Selector,
    pub start: usize,
    pub states: Vec<DiagramState>,
}

#[derive(Debug)]
pub struct DiagramState {
    pub name: Sym,
    pub span: Span,
    pub transitions: Vec<Transition>,
}

#[derive(Debug)]
pub struct Transition {
    pub span: Span,
    pub guard: Option<Guard>,
    pub after: u32,
    pub chance: Option<f64>,
    /// The production of `do`, then those that replace it. Empty without `do`.
    pub actions: Vec<Action>,
    pub toward: Option<Spanned<Sym>>,
    pub then: Option<usize>,
    /// A key was left out for an error, so it is good for checking only.
    pub has_errors: bool,
}

#[derive(Debug)]
pub struct Action {
    pub rule: RuleId,
    pub roles: Vec<(Slot, RoleTest)>,
}

#[derive(Clone, Debug)]
pub enum RoleTest {
    Actor,
    Hero,
    Like(Selector),
}

/// Picks nodes by name (any, if there are none) and attributes.
#[derive(Clone, Debug)]
pub struct Selector {
    pub names: Vec<Spanned<Sym>>,
    pub attributes: NodeTest,
}

impl Selector {
    pub fn accepts(&self, node: &Node) -> bool {
        (self.names.is_empty() || self.names.iter().any(|name| name.value == node.name))
            && self.attributes.accepts(node)
    }

    fn parse(names: &[Item], attributes: Option<&Item>, problems: &mut Problems) -> Selector {
        let attributes =
            attributes.map_or_else(Vec::new, |table| story::attributes(table, problems));
        Selector {
            names: names.iter().filter_map(|name| name.name(problems)).collect(),
            attributes: NodeTest::new(
                None,
                attributes.into_iter().map(|(key, value)| (key.value, value)).collect(),
            ),
        }
    }
}

impl Diagram {
    pub fn parse(
        file: &Arc<SourceFile>,
        rules: &RuleBook,
        problems: &mut Problems,
    ) -> Option<Diagram> {
        let document = Item::from_toml(file, problems)?;
        let fields =
            document.fields("a diagram", &["character", "where", "start", "state"], problems)?;
        if fields.get("where").is_none() {
            fields.require("character", problems);
        }
        let selector = Selector::parse(fields.list("character"), fields.get("where"), problems);
        let tables = fields.require("state", problems)?.entries(problems);
        let names: Vec<&str> = tables.iter().map(|(name, _)| name.value.as_str()).collect();
        let positions = names.iter().copied().zip(0..).collect();
        let mut reader = Reader { rules, states: &names, positions, problems };
        let state = |(name, transitions): &(Spanned<String>, Item)| DiagramState {
            name: Sym::new(&name.value),
            span: name.span.clone(),
            // A bare `[state.done]` is a state with no way out.
            transitions: match &transitions.kind {
                Kind::Table(keys) if keys.is_empty() => Vec::new(),
                _ => transitions.list().iter().filter_map(|item| reader.transition(item)).collect(),
            },
        };
        let states = tables.iter().map(state).collect();
        let start =
            fields.require("start", reader.problems).and_then(|start| reader.state(start))?;
        let name = std::path::Path::new(&file.name)
            .file_stem()
            .map_or_else(String::new, |stem| stem.to_string_lossy().into_owned());
        Some(Diagram { name, selector, start, states })
    }
}

struct Reader<'a> {
    rules: &'a RuleBook,
    states: &'a [&'a str],
    positions: std::collections::HashMap<&'a str, usize>,
    problems: &'a mut Problems,
}

impl Reader<'_> {
    fn state(&mut self, item: &Item) -> Option<usize> {
        let name = item.name(self.problems)?.value.text();
        let found = self.positions.get(name.as_str()).copied();
        if found.is_none() {
            let problem = Diagnostic::error(
                "unknown-state",
                &item.span,
                format!("the diagram has no state `{name}`"),
            );
            self.problems.add(problem.suggest(&name, self.states.iter().copied()));
        }
        found
    }

    fn transition(&mut self, item: &Item) -> Option<Transition> {
        let fields = item.fields(
            "a transition",
            &["do", "with", "when", "after", "chance", "toward", "then"],
            self.problems,
        )?;
        let errors = self.problems.error_count();
        let transition = Transition {
            span: item.span.clone(),
            guard: fields.get("when").and_then(|guard| Guard::parse(guard, None, self.problems)),
            after: fields
                .get("after")
                .and_then(|turns| turns.whole(1_000_000, self.problems))
                .unwrap_or(0) as u32,
            chance: fields.get("chance").and_then(|chance| self.chance(chance)),
            actions: self.actions(&fields).unwrap_or_default(),
            toward: fields.name("toward", self.problems),
            then: fields.get("then").and_then(|state| self.state(state)),
            has_errors: self.problems.error_count() > errors,
        };
        if let (Some(toward), Some(action)) = (&transition.toward, transition.actions.first())
            && super::route::destination_slot(&self.rules[action.rule]).is_none()
        {
            let problem = Diagnostic::error(
                "structure",
                &toward.span,
                "`toward` needs a production that walks, and that of `do` does not",
            );
            self.problems
                .add(problem.help("make them two transitions: first the `do`, then the `toward`"));
        }
        Some(transition)
    }

    fn chance(&mut self, item: &Item) -> Option<f64> {
        let chance = item.number(self.problems)?;
        if !(0.0..=1.0).contains(&chance) {
            let problem =
                Diagnostic::error("structure", &item.span, "a chance lies between 0 and 1");
            self.problems.add(problem.help("write 30% as 0.3"));
        }
        Some(chance)
    }

    fn actions(&mut self, fields: &Fields<'_>) -> Option<Vec<Action>> {
        let titles = if fields.get("with").is_some() {
            fields.require("do", self.problems)
        } else {
            fields.get("do")
        }?;
        let each = titles.list().iter().take(limits::STORY_CASES);
        Some(each.filter_map(|title| self.action(title, fields)).flatten().collect())
    }

    /// A production, then those that replace it.
    fn action(&mut self, title: &Item, fields: &Fields<'_>) -> Option<Vec<Action>> {
        let found = self.rules.resolve(title.text(self.problems)?, &title.span);
        let rule = &self.rules[found.map_err(|problem| self.problems.add(problem)).ok()?];
        if !rule.uses.npcs {
            let problem = Diagnostic::error(
                "unknown-production",
                &title.span,
                "this production is automatic, so nobody can do it",
            );
            self.problems.add(problem.help("list its file under `rules` or `npc_rules`"));
        }
        let mut roles = Vec::new();
        for (role, wanted) in
            fields.get("with").map_or(&[][..], |table| table.entries(self.problems))
        {
            match rule.pattern.find(&role.value) {
                Ok(slot) => roles.extend(self.role_test(wanted).map(|test| (slot, test))),
                Err(unknown) => self.problems.add(
                    Diagnostic::error("unknown-role", &role.span, unknown.message)
                        .help(unknown.help),
                ),
            }
        }
        let mut actions = vec![Action { rule: rule.id, roles }];
        let mut next = 0;
        while let Some(action) = actions.get(next) {
            let mut heirs: Vec<Action> = Vec::new();
            for (child, embedding) in self.rules[action.rule].replacements() {
                if self.rules[child].uses.npcs
                    && child != rule.id
                    && heirs.last().is_none_or(|last| last.rule != child)
                {
                    heirs.push(Action {
                        rule: child,
                        roles: action
                            .roles
                            .iter()
                            .map(|(slot, test)| (embedding[*slot], test.clone()))
                            .collect(),
                    });
                }
            }
            actions.extend(heirs);
            next += 1;
        }
        Some(actions)
    }

    fn role_test(&mut self, item: &Item) -> Option<RoleTest> {
        Some(match &item.kind {
            Kind::Text(word) if word.trim() == "self" => RoleTest::Actor,
            Kind::Text(word) if word.trim() == "hero" => RoleTest::Hero,
            Kind::Table(_) => {
                let fields = item.fields("a role constraint", &["name", "where"], self.problems)?;
                RoleTest::Like(Selector::parse(
                    fields.list("name"),
                    fields.get("where"),
                    self.problems,
                ))
            }
            _ => RoleTest::Like(Selector::parse(item.list(), None, self.problems)),
        })
    }
}
