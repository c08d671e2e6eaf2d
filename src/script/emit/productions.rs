//! The files of productions.

use super::output::Output;
use super::world::{Sheaves, attributes, connection, list};
use crate::format::Layer;
use crate::script::cast::{Cast, NAME};
use crate::script::lower::{Case, Instruction, Production, Slot, quoted};

/// `None` if there are none.
pub fn file<'p, 'a: 'p>(
    productions: impl Iterator<Item = &'p Production<'a>>,
    sheaves: &Sheaves<'_, 'a>,
    cast: &Cast<'a>,
) -> Option<Output> {
    let mut out = Output::default();
    for production in productions {
        out.push(if out.text.is_empty() { "[\n" } else { ",\n" });
        out.mark(cast.report.span(production.rule().map_or("", |rule| rule.at)));
        entry(production, sheaves, cast, &mut out.text);
    }
    out.push("\n]\n");
    Some(out).filter(|out| out.text.starts_with('['))
}

fn entry<'a>(
    production: &Production<'a>,
    sheaves: &Sheaves<'_, 'a>,
    cast: &Cast<'a>,
    out: &mut String,
) {
    let (case, rule) = (&production.case, production.rule());
    let parent = case.parent.zip(rule.and_then(|rule| rule.parent));
    let (parent, level) = parent.map_or(("", 0), |((title, _), (_, level))| (title, level));
    let locations: Vec<String> = (0..case.nodes.len())
        .filter(|&slot| case.nodes[slot].holder.is_none())
        .map(|slot| node(case, slot))
        .collect();
    let instructions = case.instructions.iter().map(|instruction| match instruction {
        Instruction::Written(members) => format!("{{{members}}}"),
        Instruction::Create { holder, entity, instance } => {
            let count = if instance.count == 1 {
                String::new()
            } else {
                format!(r#","Count":{}"#, instance.count)
            };
            let list = quoted(&case.list(*holder, cast[*entity].layer));
            format!(
                r#"{{"Op":"create","In":{list},"Sheaf":{}{count}}}"#,
                sheaves.sheaf(instance, 0)
            )
        }
    });
    out.push_str(&format!(
        r#"{{"Title":{},"TitleGeneric":{},"Description":{},"Override":{level},"LSide":{{"Locations":[{}]}},"Preconditions":[{}],"Instructions":[{}]}}"#,
        quoted(production.title),
        quoted(parent),
        quoted(rule.map_or("", |rule| rule.note)),
        locations.join(","),
        preconditions(case).join(","),
        instructions.collect::<Vec<_>>().join(","),
    ));
}

fn node(case: &Case<'_>, slot: Slot) -> String {
    let own = &case.nodes[slot];
    let is_named_alone = own.name == Some(own.id)
        && case.nodes.iter().filter(|other| other.name == own.name).count() == 1;
    let mut members = Vec::new();
    members.extend((!is_named_alone).then(|| format!(r#""Id":{}"#, quoted(own.id))));
    members.extend(own.name.map(|name| format!(r#""Name":{}"#, quoted(name))));
    members.extend(own.is_subject.then(|| r#""IsObject":true"#.to_owned()));
    let mut out = format!("{{{}", members.join(","));
    attributes(&own.tests, &mut out);
    for layer in Layer::HELD {
        let is_held = |&child: &Slot| {
            case.nodes[child].holder == Some(slot) && case.nodes[child].layer == layer
        };
        list(
            layer.key(),
            (slot..case.nodes.len()).filter(is_held).map(|child| node(case, child)),
            &mut out,
        );
    }
    list(
        "Connections",
        own.ways.iter().map(|(to, tests)| connection(case.id(*to), tests)),
        &mut out,
    );
    out + "}"
}

/// Counts first, since they cost least.
fn preconditions(case: &Case<'_>) -> Vec<String> {
    let counts = case.counts.iter().map(|(nodes, least, most)| {
        let least = if *least > 0 { format!(r#","Min":{least}"#) } else { String::new() };
        let most = if *most < usize::MAX { format!(r#","Max":{most}"#) } else { String::new() };
        format!(r#"{{"Count":{}{least}{most}}}"#, quoted(nodes))
    });
    let unnamed = case.nodes.iter().filter(|node| node.name.is_none());
    let exclusions = unnamed.flat_map(|node| {
        node.excluded.iter().map(|name| format!("{}.{NAME} != '{name}'", node.id))
    });
    let conditions = case
        .conditions
        .iter()
        .map(|(text, truth)| if *truth { text.clone() } else { format!("not ({text})") });
    counts
        .chain(exclusions.chain(conditions).map(|text| format!(r#"{{"Cond":{}}}"#, quoted(&text))))
        .collect()
}
