//! `storygraph quest`

use super::output::{self, Failure, Finished};
use super::source::{GameArgs, loading};
use crate::format::Language;
use crate::game::Game;
use crate::narrate::Narrator;
use crate::play::fresh_seed;
use crate::quests::{self, Bounds, NoQuest, Request};
use clap::builder::RangedU64ValueParser;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The same seed gives the same quest [default: a fresh one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// The kind of quest, such as Recover or AttackThreat3 [default: any that the world allows]
    #[arg(long, value_name = "S")]
    strategy: Option<String>,
    /// The most subquests in the whole tree, from 0 to 6
    #[arg(long, value_name = "N", default_value_t = Bounds::USUAL.subquests, value_parser = bound())]
    max_subquests: usize,
    /// The most steps that find something out, from 0 to 6
    #[arg(long, value_name = "N", default_value_t = Bounds::USUAL.learns, value_parser = bound())]
    max_learn: usize,
    /// Also write the quest as a playable into a new or empty folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Draw the tree, in place of printing it
    #[arg(long, value_enum, conflicts_with = "json")]
    format: Option<Format>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    source: GameArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Svg,
    Dot,
}

fn bound() -> RangedU64ValueParser<usize> {
    (0..=Bounds::LIMIT as u64).into()
}

pub fn run(args: &Args) -> Finished {
    let game = match args.out {
        Some(_) => args.source.strict_game(),
        None => loading(|problems| Game::load(args.source.bundle_as_built(problems)?, problems)),
    }?;
    let narrator = loading(|problems| Narrator::load(&game, Language::En, problems))?;
    let request = Request {
        seed: args.seed.unwrap_or_else(fresh_seed),
        strategy: args.strategy.as_deref(),
        bounds: Bounds { subquests: args.max_subquests, learns: args.max_learn },
    };
    let quest = quests::generate(&game, &narrator, request).map_err(|why| match why {
        NoQuest::UnknownStrategy(..) => Failure::bad_input(why),
        _ => Failure::no(why),
    })?;
    if let Some(folder) = &args.out {
        super::export::write(&quest.game.bundle, folder)?;
    }
    match args.format {
        Some(Format::Svg) => output::print(quest.outline.drawing().to_svg()),
        Some(Format::Dot) => output::print(quest.outline.drawing().to_dot()),
        None if args.json => output::print_json(&quest.outline),
        None => output::print(&quest.outline),
    }
}
