//! `storygraph apply`

use super::output::{self, Failure, Finished};
use super::source::GameArgs;
use crate::format::Span;
use crate::game::Generator;
use crate::rules::{Agenda, Effort, SettleHooks, Variant};
use crate::world::NodeId;

#[derive(clap::Args)]
pub struct Args {
    /// The production's title, or its English half
    #[arg(long, value_name = "TITLE")]
    rule: String,
    /// The variant's node list, as `moves` prints it
    #[arg(long, value_name = "PATH,...", value_delimiter = ',', required = true)]
    nodes: Vec<String>,
    /// Then fire automatic productions until the world is at rest
    #[arg(long)]
    settle: bool,
    /// Seeds random()
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// The output is always JSON
    #[arg(long, hide = true)]
    json: bool,
    #[command(flatten)]
    source: GameArgs,
}

struct Unrecorded(Generator);

impl SettleHooks for Unrecorded {
    fn draws(&mut self, rule: &crate::rules::Rule) -> smallvec::SmallVec<[f64; 2]> {
        (0..rule.draws).map(|_| self.0.fraction()).collect()
    }

    fn fired(&mut self, _: Variant<'_>, _: &[f64]) {}
}

pub fn run(args: &Args) -> Finished {
    let (mut world, rules, _) = args.source.world_and_rules()?;
    args.source.loose.warn_of_diagrams();
    let rule = &rules[rules.resolve(&args.rule, &Span::file("--rule"))?];
    let nodes = args
        .nodes
        .iter()
        .map(|path| world.node_at(path))
        .collect::<Result<Vec<NodeId>, _>>()
        .map_err(Failure::bad_input)?;
    let (mut effort, mut hooks) = (Effort::default(), Unrecorded(Generator::new(args.seed, &[])));
    if !rule.is_applicable(&world, &nodes, &mut effort) {
        let roles: Vec<_> = rule.pattern.nodes.iter().map(|node| node.label.text()).collect();
        let hint = format!("it takes {}; `storygraph moves` lists its variants", roles.join(", "));
        return Err(Failure::no(format!("`{}` does not apply to these nodes: {hint}", rule.title)));
    }
    let draws = hooks.draws(rule);
    rule.apply(&mut world, &nodes, &draws, &mut effort).map_err(Failure::no)?;
    if args.settle {
        let everywhere = world.locations().to_vec();
        rules
            .settle(
                &mut world,
                (&everywhere, None),
                &mut Agenda::default(),
                &mut effort,
                &mut hooks,
            )
            .map_err(Failure::no)?;
    }
    effort.passed_over.iter().for_each(|error| output::tell(format!("warning: {error}")));
    output::print_json(&world.to_json())
}
