//! Where a game supplies names, and where its diagrams and guards ask for them.

use super::{Guard, GuardReading, Parts, RoleTest};
use crate::format::{Diagnostic, Layer, Problems, Span, Spanned, Sym, closest};
use crate::rules::Instruction;
use crate::world::Sheaf;
use rustc_hash::FxHashSet;

/// One use of a name. Guards do not always say which layer they mean.
#[derive(Clone, Copy)]
pub struct Mention<'a> {
    pub name: Sym,
    pub layer: Option<Layer>,
    pub span: &'a Span,
    /// The title of the production it stands in.
    pub rule: Option<Sym>,
}

impl<'a> Mention<'a> {
    pub fn new(name: Sym, layer: Option<Layer>, span: &'a Span) -> Self {
        Mention { name, layer, span, rule: None }
    }

    pub fn warn(&self, code: &'static str, message: String, help: String, problems: &mut Problems) {
        let problem = Diagnostic::warning(code, self.span, message).help(help);
        problems.add(Diagnostic { production: self.rule, ..problem });
    }
}

impl Guard {
    /// The keys of the attributes that it reads.
    pub fn attributes(&self) -> impl Iterator<Item = Spanned<Sym>> {
        self.0.readings().iter().filter_map(|reading| match *reading {
            GuardReading::Attribute(_, value) => {
                Some(Spanned { value, span: self.0.source.span.clone() })
            }
            _ => None,
        })
    }

    pub fn mentions(&self) -> impl Iterator<Item = Mention<'_>> {
        use GuardReading::{At, Count, Exists, Found, Has, Here, Holds, Knows, Named};
        let names = self.0.readings().iter().flat_map(|reading| match *reading {
            At(_, name) => vec![(name, Some(Layer::Locations))],
            Knows(_, name) => vec![(name, Some(Layer::Narration))],
            Named(_, name)
            | Here(name)
            | Count(name)
            | Has(_, name)
            | Holds(_, name)
            | Exists(name) => {
                vec![(name, None)]
            }
            Found { name, place } => vec![(name, None), (place, Some(Layer::Locations))],
            _ => Vec::new(),
        });
        names.map(|(name, layer)| Mention::new(name, layer, &self.0.source.span))
    }
}

impl Parts {
    /// Every node of the world, then every node that a `create` makes.
    pub fn supplied_names(&self) -> Vec<Mention<'_>> {
        let mut supplied = Vec::new();
        if let Some(world) = &self.world {
            let mention = |node| {
                Some(Mention::new(
                    world[node].name,
                    Some(world[node].layer),
                    world.source_span(node)?,
                ))
            };
            supplied.extend(world.all_nodes().filter_map(mention));
        }
        for rule in self.rules.iter().filter(|rule| !rule.is_template) {
            for instruction in &rule.instructions {
                let Instruction::Create { to, sheaf, .. } = &instruction.value else { continue };
                let mut pending: Vec<(&Sheaf, Layer)> = vec![(sheaf, to.layer)];
                while let Some((sheaf, layer)) = pending.pop() {
                    supplied.push(Mention {
                        rule: Some(rule.title),
                        ..Mention::new(sheaf.name, Some(layer), &instruction.span)
                    });
                    for (layer, children) in Layer::HELD.into_iter().zip(&sheaf.children) {
                        pending.extend(children.iter().map(|child| (child, layer)));
                    }
                }
            }
        }
        supplied
    }

    pub fn names_in_diagrams(&self) -> Vec<Mention<'_>> {
        let mut wanted = Vec::new();
        for diagram in &self.diagrams {
            wanted.extend(
                diagram
                    .selector
                    .names
                    .iter()
                    .map(|name| Mention::new(name.value, Some(Layer::Characters), &name.span)),
            );
            for transition in diagram.states.iter().flat_map(|state| &state.transitions) {
                wanted.extend(transition.guard.iter().flat_map(Guard::mentions));
                let goal = transition.toward.iter().filter(|goal| goal.value != "hero");
                wanted.extend(goal.map(|goal| Mention::new(goal.value, None, &goal.span)));
                let Some(action) = transition.actions.first() else { continue };
                let pattern = &self.rules[action.rule].pattern;
                for (slot, test) in &action.roles {
                    let RoleTest::Like(selector) = test else { continue };
                    let layer = (!pattern.is_partial).then_some(pattern[*slot].layer);
                    wanted.extend(
                        selector
                            .names
                            .iter()
                            .map(|name| Mention::new(name.value, layer, &name.span)),
                    );
                }
            }
        }
        wanted
    }
}

/// Warns, once for each file, of every `wanted` name that is not among the `supplied`.
pub fn warn_of_unsupplied(
    wanted: &[Mention<'_>],
    supplied: impl IntoIterator<Item = Sym>,
    problems: &mut Problems,
) {
    let mut known = FxHashSet::default();
    let names: Vec<_> =
        supplied.into_iter().filter(|&name| known.insert(name)).map(Sym::text).collect();
    let mut reported = FxHashSet::default();
    for mention in wanted.iter().filter(|mention| !known.contains(&mention.name)) {
        let name = mention.name;
        if problems.has_enough_warnings() || !reported.insert((name, &mention.span.file.name)) {
            continue;
        }
        let help = match closest(&name.text(), names.iter().take(5_000)) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => "add one to the world or create one, or remove what waits for it".to_owned(),
        };
        let message = format!("no node of the world is called `{name}`, and nothing creates one");
        mention.warn("never-supplied", message, help, problems);
    }
}
