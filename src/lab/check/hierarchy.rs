//! `TitleGeneric`: parents that are missing, circular, or not specialised.

use crate::format::{Diagnostic, Language, Problems, Span, Spanned};
use crate::rules::{Instruction, Parent, Pattern, Rule, RuleBook, RuleId, Slot};

/// How a production stands to the parent it names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Sound,
    Missing,
    Circular,
    PatternDiffers,
    InstructionsDiffer,
}

impl Link {
    /// By production; `None` for one that names no parent.
    pub fn of_all(rules: &RuleBook) -> Vec<Option<Link>> {
        let circular = on_cycles(rules);
        let link = |rule: &Rule| match &rule.parent {
            None => Link::Missing,
            Some(_) if circular[rule.id.index()] => Link::Circular,
            Some(parent) if parent.embeddings.is_empty() => Link::PatternDiffers,
            Some(parent) if parent.recurring < rules[parent.rule].instructions.len() => {
                Link::InstructionsDiffer
            }
            Some(_) => Link::Sound,
        };
        rules.iter().map(|rule| rule.source.parent.as_ref().map(|_| link(rule))).collect()
    }
}

fn ancestors(rules: &RuleBook, id: RuleId) -> impl Iterator<Item = RuleId> + '_ {
    std::iter::successors(Some(id), |&id| Some(rules[id].parent.as_ref()?.rule)).skip(1)
}

fn on_cycles(rules: &RuleBook) -> Vec<bool> {
    let mut walked_from = vec![None; rules.iter().len()];
    let mut circular = vec![false; walked_from.len()];
    for start in rules.ids() {
        let mut line = std::iter::once(start).chain(ancestors(rules, start));
        let met = line.find(|id| {
            let is_known = walked_from[id.index()].is_some();
            walked_from[id.index()].get_or_insert(start);
            is_known
        });
        if let Some(met) = met.filter(|met| walked_from[met.index()] == Some(start)) {
            for id in ancestors(rules, met) {
                if std::mem::replace(&mut circular[id.index()], true) {
                    break;
                }
            }
        }
    }
    circular
}

pub(super) fn check(rules: &RuleBook, problems: &mut Problems) {
    let mut reported = vec![false; rules.iter().len()];
    for (rule, link) in rules.iter().zip(Link::of_all(rules)) {
        let Some((link, named)) = link.zip(rule.source.parent.as_ref()) else { continue };
        let span = &named.span;
        let problem = match (link, &rule.parent) {
            _ if problems.has_enough_warnings() && link != Link::Circular => None,
            (Link::Missing, _) => rules.resolve(&named.value.text(), span).err().map(missing),
            (Link::Circular, _) if !reported[rule.id.index()] => {
                let others = ancestors(rules, rule.id).take_while(|&id| id != rule.id);
                let members: Vec<RuleId> = std::iter::once(rule.id).chain(others).collect();
                members.iter().for_each(|id| reported[id.index()] = true);
                Some(cycle(rules, &members, span))
            }
            (_, Some(parent)) if rule.is_damaged() || rules[parent.rule].is_damaged() => None,
            (Link::PatternDiffers, Some(parent)) => {
                Some(pattern_differs(&rules[parent.rule], rule, span))
            }
            // A story's rule leaves out its parent's effects only by saying `instead`.
            (Link::InstructionsDiffer, _) if span.is_compiled() => None,
            (Link::InstructionsDiffer, Some(parent)) => {
                instructions_differ(&rules[parent.rule], parent, rule, span)
            }
            _ => None,
        };
        problems.in_production(rule.title, |problems| {
            problem.into_iter().for_each(|p| problems.add(p))
        });
    }
}

fn short(rule: &Rule) -> String {
    Language::En.half_of(rule.title)
}

fn missing(not_found: Diagnostic) -> Diagnostic {
    let message = format!("the parent is missing: {}", not_found.message);
    let warning = Diagnostic::warning("missing-parent", &not_found.span, message);
    match not_found.help {
        Some(help) if help.starts_with("did you mean") || not_found.code == "ambiguous-title" => {
            warning.help(help)
        }
        _ => warning.help(
            "load the file that has it, or empty `TitleGeneric`; until then this blocks nothing",
        ),
    }
}

fn cycle(rules: &RuleBook, members: &[RuleId], span: &Span) -> Diagnostic {
    const NAMED: usize = 8;
    let mut names: Vec<String> =
        members.iter().take(NAMED).map(|&id| format!("`{}`", short(&rules[id]))).collect();
    names.extend((members.len() > NAMED).then(|| "…".to_owned()));
    names.extend(names.first().cloned());
    let message = format!("this production is its own ancestor: {}", names.join(" → "));
    Diagnostic::error("hierarchy-cycle", span, message)
        .help("empty `TitleGeneric` in the most general of them")
}

fn pattern_differs(parent: &Rule, child: &Rule, span: &Span) -> Diagnostic {
    let (general, special) = (&parent.pattern, &child.pattern);
    let homeless = general
        .slots()
        .find(|&slot| !special.slots().any(|other| could_stand_for(general, slot, special, other)));
    let help = match homeless {
        Some(slot) => format!("add a counterpart of its {}", general.describe(slot)),
        None if general.connections.len() > special.connections.len() => {
            "add the parent's connections".to_owned()
        }
        None => {
            "give each of its nodes a counterpart of its own, held and connected alike".to_owned()
        }
    };
    let message = format!("the pattern does not specialise that of its parent `{}`", short(parent));
    let effect =
        if child.source.override_level > 0 { ", so `Override` blocks nothing" } else { "" };
    Diagnostic::warning("parent-pattern", span, format!("{message}{effect}")).help(help)
}

/// Whether one node of the child fits one of the parent, leaving their siblings aside.
fn could_stand_for(general: &Pattern, slot: Slot, special: &Pattern, other: Slot) -> bool {
    let (wanted, given) = (&general[slot], &special[other]);
    let is_held_alike = || match (wanted.parent, given.parent) {
        (Some(holder), Some(other_holder)) => {
            could_stand_for(general, holder, special, other_holder)
        }
        (None, None) => (slot == general.anchor) == (other == special.anchor),
        _ => false,
    };
    wanted.layer == given.layer && is_held_alike() && wanted.test.is_implied_by(&given.test)
}

fn instructions_differ(
    general: &Rule,
    parent: &Parent,
    child: &Rule,
    span: &Span,
) -> Option<Diagnostic> {
    let embedding = parent.embeddings.first()?;
    let is_absent = |own: &&Spanned<Instruction>| {
        !child.instructions.iter().any(|other| own.value.recurs_as(&other.value, embedding))
    };
    let first = general.instructions.iter().find(is_absent)?;
    let message = format!(
        "the instructions do not specialise those of its parent `{}`: {} of {} missing",
        short(general),
        general.instructions.len() - parent.recurring,
        general.instructions.len(),
    );
    let written: Vec<&str> = first.span.text().split_whitespace().take(24).collect();
    let help = format!("add a counterpart of {}, or choose another parent", written.join(" "));
    Some(Diagnostic::warning("parent-instructions", span, message).help(help))
}
