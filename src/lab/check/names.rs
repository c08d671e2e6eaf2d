//! Names that nothing supplies, and names that live in two layers.

use crate::format::{Diagnostic, Layer, Problems, Span, Sym, closest};
use crate::game::{Diagram, Guard, GuardReading, Parts, RoleTest};
use crate::rules::{Condition, Instruction, Nodes, Rule, Segment};
use crate::world::Sheaf;
use rustc_hash::{FxHashMap, FxHashSet};

/// One use of a name. Guards do not say which layer they mean.
#[derive(Clone, Copy)]
struct Mention<'a> {
    name: Sym,
    layer: Option<Layer>,
    span: &'a Span,
    rule: Option<Sym>,
}

#[derive(Default)]
struct Mentions<'a> {
    supplied: Vec<Mention<'a>>,
    wanted: Vec<Mention<'a>>,
}

pub(super) fn check(parts: &Parts, problems: &mut Problems) {
    let mut mentions = Mentions::default();
    if let Some(world) = &parts.world {
        mentions.supplied.extend(world.all_nodes().filter_map(|node| {
            let (name, layer) = (world[node].name, Some(world[node].layer));
            Some(Mention { name, layer, span: world.source_span(node)?, rule: None })
        }));
    }
    parts.rules.iter().filter(|rule| !rule.is_template).for_each(|rule| mentions.add_rule(rule));
    parts.diagrams.iter().for_each(|diagram| mentions.add_diagram(diagram, parts));
    for mission in &parts.manifest.missions {
        std::iter::once(&mission.done)
            .chain(&mission.failed)
            .for_each(|guard| mentions.add_guard(guard));
    }
    mentions.check_layers(problems);

    let broken: Vec<&Rule> = parts.rules.iter().filter(|rule| rule.is_damaged()).collect();
    if parts.world.is_some() {
        mentions.check_supply(&broken, problems);
    }
}

impl<'a> Mentions<'a> {
    fn add_rule(&mut self, rule: &'a Rule) {
        let mention =
            |name, layer, span| Mention { name, layer: Some(layer), span, rule: Some(rule.title) };
        let in_reference = |nodes: &'a Nodes, span| {
            nodes.segments.iter().filter_map(move |segment| match *segment {
                Segment::Children(layer, Some(name)) => Some(mention(name, layer, span)),
                _ => None,
            })
        };
        let named = rule.pattern.nodes.iter();
        self.wanted.extend(
            named.filter_map(|node| Some(mention(node.test.name?, node.layer, &node.span))),
        );
        for condition in &rule.conditions {
            if let Condition::Count { nodes, .. } = condition {
                self.wanted.extend(in_reference(&nodes.value, &nodes.span));
            }
        }
        for instruction in &rule.instructions {
            match &instruction.value {
                Instruction::Move { nodes, .. }
                | Instruction::Copy { nodes, .. }
                | Instruction::Delete { nodes, .. } => {
                    self.wanted.extend(in_reference(nodes, &instruction.span));
                }
                Instruction::Create { to, sheaf, .. } => {
                    let mut pending: Vec<(&Sheaf, Layer)> = vec![(sheaf, to.layer)];
                    while let Some((sheaf, layer)) = pending.pop() {
                        self.supplied.push(mention(sheaf.name, layer, &instruction.span));
                        for (layer, children) in Layer::HELD.into_iter().zip(&sheaf.children) {
                            pending.extend(children.iter().map(|child| (child, layer)));
                        }
                    }
                }
                _ => {}
            }
        }
    }

    fn want(&mut self, name: Sym, layer: Option<Layer>, span: &'a Span) {
        self.wanted.push(Mention { name, layer, span, rule: None });
    }

    fn add_diagram(&mut self, diagram: &'a Diagram, parts: &Parts) {
        for name in &diagram.selector.names {
            self.want(name.value, Some(Layer::Characters), &name.span);
        }
        for transition in diagram.states.iter().flat_map(|state| &state.transitions) {
            transition.guard.iter().for_each(|guard| self.add_guard(guard));
            if let Some(goal) = transition.toward.as_ref().filter(|goal| goal.value != "hero") {
                self.want(goal.value, None, &goal.span);
            }
            let Some(action) = transition.actions.first() else { continue };
            let pattern = &parts.rules[action.rule].pattern;
            for (slot, test) in &action.roles {
                let RoleTest::Like(selector) = test else { continue };
                let layer = (!pattern.is_partial).then_some(pattern[*slot].layer);
                selector.names.iter().for_each(|name| self.want(name.value, layer, &name.span));
            }
        }
    }

    fn add_guard(&mut self, guard: &'a Guard) {
        use GuardReading::{At, Count, Exists, Found, Has, Here, Knows, Named};
        let span = &guard.0.source.span;
        for reading in guard.0.readings() {
            match *reading {
                At(_, name) => self.want(name, Some(Layer::Locations), span),
                Knows(_, name) => self.want(name, Some(Layer::Narration), span),
                Named(_, name) | Here(name) | Count(name) | Has(_, name) | Exists(name) => {
                    self.want(name, None, span);
                }
                Found { name, place } => {
                    self.want(name, None, span);
                    self.want(place, Some(Layer::Locations), span);
                }
                _ => {}
            }
        }
    }

    fn check_layers(&self, problems: &mut Problems) {
        let mut first: FxHashMap<Sym, (Layer, &Span)> = FxHashMap::default();
        let mut reported = FxHashSet::default();
        for mention in self.supplied.iter().chain(&self.wanted).filter(|mention| mention.name != "")
        {
            let Mention { name, layer: Some(layer), span, .. } = *mention else { continue };
            let (usual, there) = *first.entry(name).or_insert((layer, span));
            if usual != layer && reported.insert((name, layer as u8)) {
                let message = format!(
                    "`{name}` is among the `{}` here, but among the `{}` at {}:{}",
                    layer.key(),
                    usual.key(),
                    there.file.name,
                    there.line()
                );
                let help =
                    "a pattern matches within one layer only; move one of them, or rename it";
                mention.warn("name-in-two-layers", message, help.to_owned(), problems);
            }
        }
    }

    fn check_supply(&self, broken: &[&Rule], problems: &mut Problems) {
        let mut supplied = FxHashSet::default();
        let names = self.supplied.iter().map(|mention| mention.name);
        let names: Vec<&str> =
            names.filter(|&name| supplied.insert(name)).map(Sym::as_str).take(5_000).collect();
        broken.iter().for_each(|rule| supplied.extend(created_in_source(rule)));
        let mut reported = FxHashSet::default();
        for mention in self.wanted.iter().filter(|mention| !supplied.contains(&mention.name)) {
            let name = mention.name;
            if problems.has_enough_warnings() || !reported.insert((name, &mention.span.file.name)) {
                continue;
            }
            let help = match closest(name.as_str(), names.iter().copied()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => {
                    "add one to the world or create one, or remove what waits for it".to_owned()
                }
            };
            let message =
                format!("no node of the world is called `{name}`, and nothing creates one");
            mention.warn("never-supplied", message, help, problems);
        }
    }
}

/// A `create` with a bad `In` is not compiled, but still shows what it was meant to supply.
fn created_in_source(rule: &Rule) -> Vec<Sym> {
    let sheaves =
        rule.source.instructions.iter().filter_map(|instruction| match &instruction.value {
            crate::format::story::Instruction::Create { sheaf, .. } => Some(sheaf),
            _ => None,
        });
    let (mut pending, mut names) = (sheaves.collect::<Vec<_>>(), Vec::new());
    while let Some(node) = pending.pop() {
        names.extend(node.name);
        pending.extend(node.children.iter().flatten());
    }
    names
}

impl Mention<'_> {
    fn warn(&self, code: &'static str, message: String, help: String, problems: &mut Problems) {
        let problem = Diagnostic::warning(code, self.span, message).help(help);
        problems.add(Diagnostic { production: self.rule, ..problem });
    }
}
