//! What is wrong within one production, though it loads.

use crate::format::story::Fate;
use crate::format::{Diagnostic, Layer, Problems, Span, Spanned};
use crate::rules::expression::Expression;
use crate::rules::{Condition, Instruction, List, Nodes, Operand, Pattern, Reading, Rule, Target};
use rustc_hash::FxHashSet;

pub(super) fn check(rule: &Rule, problems: &mut Problems) {
    // With nodes missing, references are guesses.
    if rule.pattern.is_partial || rule.is_template {
        return;
    }
    for Spanned { value, span } in &rule.instructions {
        if let Some((message, help)) = misplacement(&rule.pattern, value) {
            problems.add(Diagnostic::error("cross-layer", span, message).help(help));
        }
    }
    check_subject(rule, problems);
    check_deleted(rule, problems);
    check_readings(rule, problems);
}

/// Why an instruction must fail whenever it has a node to work on, and the likely fix.
fn misplacement(pattern: &Pattern, instruction: &Instruction) -> Option<(String, String)> {
    let (nodes, to) = match instruction {
        Instruction::Move { nodes, to, .. } | Instruction::Copy { nodes, to, .. } => {
            (Some(nodes), Some(*to))
        }
        Instruction::Create { to, .. } => (None, Some(*to)),
        Instruction::Delete { nodes, .. } => (Some(nodes), None),
        _ => return None,
    };
    let layer = nodes.and_then(|nodes| nodes.layer(pattern));
    if let Some(root) = nodes.filter(|_| layer == Some(Layer::Locations)).map(|nodes| nodes.root) {
        let label = pattern[root].label;
        return Some((
            format!("`{label}` is a location, and locations stay as they are"),
            format!("for what it holds, write `{label}/Items/*` or `{label}/Characters/*`"),
        ));
    }
    let List { owner, layer: into } = to?;
    let holder = pattern[owner].label;
    let is_owner = |nodes: &Nodes| nodes.segments.is_empty() && nodes.root == owner;
    match (instruction, layer) {
        _ if pattern[owner].layer == Layer::Narration => Some((
            format!("`{holder}` is a narration node, which holds nothing"),
            "put it in a character, an item or a location".to_owned(),
        )),
        (_, Some(layer)) if layer != into => Some((
            format!("this takes a node of `{}` into `{holder}/{}`", layer.key(), into.key()),
            format!("a node keeps its layer; write `{holder}/{}`", layer.key()),
        )),
        (Instruction::Move { nodes, .. }, _) if is_owner(nodes) => Some((
            format!("this moves `{holder}` into itself"),
            "name another node in `To`".to_owned(),
        )),
        (Instruction::Create { sheaf, .. }, _)
            if into == Layer::Narration && sheaf.children.iter().any(|list| !list.is_empty()) =>
        {
            Some((
                format!("`{}` is created as a narration node, which holds nothing", sheaf.name),
                "create what it holds beside it".to_owned(),
            ))
        }
        _ => None,
    }
}

/// Only an expression can still use a node that an earlier instruction has deleted.
fn check_deleted(rule: &Rule, problems: &mut Problems) {
    let mut deleted = Vec::new();
    for Spanned { value, span } in rule.instructions.iter().filter(|it| !it.span.is_compiled()) {
        let used = match value {
            Instruction::Move { nodes, to, .. } | Instruction::Copy { nodes, to, .. } => {
                vec![nodes.root, to.owner]
            }
            Instruction::Create { to, .. } => vec![to.owner],
            Instruction::Delete { nodes, .. } => vec![nodes.root],
            Instruction::Assign { target, .. } | Instruction::Unset { target } => vec![target.node],
            Instruction::Winning { .. } => Vec::new(),
        };
        if let Some(&slot) = used.iter().find(|slot| deleted.contains(*slot)) {
            let message =
                format!("an earlier instruction has deleted `{}`", rule.pattern[slot].label);
            let problem = Diagnostic::warning("deleted-node", span, message);
            problems.add(problem.help("delete it last, or remove one of the two instructions"));
        }
        if let Instruction::Delete { nodes, limit: 1.., children } = value
            && nodes.segments.is_empty()
            && !children.contains(&Fate::Prohibit)
            && !deleted.contains(&nodes.root)
        {
            deleted.push(nodes.root);
        }
    }
}

fn check_subject(rule: &Rule, problems: &mut Problems) {
    if rule.uses.is_only_automatic() || rule.pattern.actor_slots().next().is_some() {
        return;
    }
    let (message, help) = if rule.pattern.has_subjects() {
        (
            "no subject stands directly in a location, so nobody can start this production",
            "put `\"IsObject\": true` on a character in a location's own `Characters`",
        )
    } else {
        (
            "this production has no subject, so anyone present can start it",
            "put `\"IsObject\": true` on the character who acts, or load the file as automatic",
        )
    };
    problems.add(Diagnostic::warning("no-subject", &rule.source.title.span, message).help(help));
}

fn check_readings(rule: &Rule, problems: &mut Problems) {
    let mut known: FxHashSet<_> = (rule.pattern.nodes.iter().enumerate())
        .flat_map(|(slot, node)| node.test.attributes.iter().map(move |&(key, _)| (slot, key)))
        .collect();
    let mut read = |expression: &Expression<Reading>, known: &mut FxHashSet<_>, effect: &str| {
        for reading in expression.readings() {
            if let Reading::Attribute(target) = *reading
                && known.insert((target.node, target.key))
                && !problems.has_enough_warnings()
            {
                problems.add(unrequired(&rule.pattern, target, &expression.source.span, effect));
            }
        }
    };
    for condition in &rule.conditions {
        if let Condition::Holds(expression) = condition {
            read(expression, &mut known, "the condition is false");
        }
    }
    for instruction in &rule.instructions {
        if let Instruction::Assign { target, operand, .. } = &instruction.value {
            if let Operand::Expression(expression) = operand {
                read(expression, &mut known, "the move fails");
            }
            known.insert((target.node, target.key));
        }
    }
}

fn unrequired(
    pattern: &Pattern,
    Target { node, key }: Target,
    span: &Span,
    effect: &str,
) -> Diagnostic {
    let label = pattern[node].label;
    let message = format!("`{label}.{key}` is read but not required; without it {effect}");
    let required = pattern[node].test.attributes.iter().map(|(key, _)| key.text());
    Diagnostic::warning("unrequired-attribute", span, message).help(
        match crate::format::closest(&key.text(), required) {
            Some(meant) => format!("did you mean `{label}.{meant}`?"),
            None => format!(
                "give `{key}` a value in every {} that `{label}` may stand for, and add `\"{key}\": null` to the `Attributes` of `{label}`; one without it will not match",
                pattern[node].layer.noun()
            ),
        },
    )
}
