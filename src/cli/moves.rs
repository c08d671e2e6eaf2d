//! `storygraph moves`

use super::output::{self, Failure, Finished};
use super::source::GameArgs;
use crate::format::{Layer, Sym, printable_line};
use crate::rules::{Effort, Player, RuleError, Variant};

#[derive(clap::Args)]
pub struct Args {
    /// The character's path, such as 0/Characters/0
    #[arg(long, value_name = "PATH")]
    actor: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    source: GameArgs,
}

#[derive(serde::Serialize)]
struct Row {
    rule: Sym,
    nodes: Vec<String>,
    names: Vec<Sym>,
    blocked: bool,
    blocked_by: Vec<Sym>,
}

pub fn run(args: &Args) -> Finished {
    let (world, rules, hero) = args.source.world_and_rules()?;
    args.source.loose.warn_of_diagrams();
    let actor = world.node_at(&args.actor).map_err(Failure::bad_input)?;
    if world[actor].layer != Layer::Characters {
        return Err(Failure::bad_input(format!(
            "`{}` is the {} `{}`, not a character",
            args.actor,
            world[actor].layer.noun(),
            world[actor].name
        )));
    }
    let player = if world[actor].name == hero.as_str() { Player::Hero } else { Player::Npc };
    let mut effort = Effort::default();
    let variants = rules.applicable(&world, actor, player, &mut effort).map_err(Failure::no)?;
    // Finding a path searches a list, and a long menu names the same few nodes over and over.
    let mut paths = rustc_hash::FxHashMap::default();
    let row = |variant: Variant<'_>| {
        let blocked_by: Vec<Sym> = rules
            .blockers(&world, variant, &mut effort)?
            .into_iter()
            .map(|id| rules[id].title)
            .collect();
        Ok(Row {
            rule: rules[variant.rule].title,
            nodes: variant
                .nodes
                .iter()
                .map(|&node| paths.entry(node).or_insert_with(|| world.path(node)).clone())
                .collect(),
            names: variant.nodes.iter().map(|&node| world[node].name).collect(),
            blocked: !blocked_by.is_empty(),
            blocked_by,
        })
    };
    let rows =
        variants.iter().map(row).collect::<Result<Vec<Row>, RuleError>>().map_err(Failure::no)?;
    effort.passed_over.iter().for_each(|error| output::tell(format!("warning: {error}")));
    if args.json { output::print_json(&rows) } else { output::print(report(&rows)) }
}

fn report(rows: &[Row]) -> String {
    let joined = |names: &[Sym]| {
        printable_line(&names.iter().map(|name| name.text()).collect::<Vec<_>>().join(", "))
    };
    let mut lines = Vec::new();
    for group in rows.chunk_by(|a, b| a.rule == b.rule) {
        lines.push(joined(&[group[0].rule]));
        for row in group {
            let blockers = if row.blocked {
                format!("  blocked by {}", joined(&row.blocked_by))
            } else {
                String::new()
            };
            lines.push(format!("  {}  ({}){blockers}", row.nodes.join(","), joined(&row.names)));
        }
    }
    lines.push(format!(
        "{} applicable, {} of them blocked",
        rows.len(),
        rows.iter().filter(|row| row.blocked).count()
    ));
    lines.join("\n")
}
