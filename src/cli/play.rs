//! `storygraph play`

use super::front::FrontArgs;
use super::output::{Finished, tell};
use super::source::GameArgs;
use crate::format::{Language, Problems};
use crate::play::{NewGame, new_game};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::path::PathBuf;

#[derive(clap::Args, Default)]
pub struct Args {
    /// The same seed and the same choices give the same game [default: a fresh one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Write the log here, not among the saved games; never overwrites
    #[arg(long, value_name = "FILE")]
    log: Option<PathBuf>,
    /// The language of the game's text, and the half of each title to use
    #[arg(long, default_value = "en", ignore_case = true, value_parser = language())]
    lang: Language,
    #[command(flatten)]
    front: FrontArgs,
    #[command(flatten)]
    source: GameArgs,
}

fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(["en", "pl"])
        .map(|code| if code.eq_ignore_ascii_case("pl") { Language::Pl } else { Language::En })
}

pub fn run(args: &Args) -> Finished {
    let front = args.front.open()?;
    let mut problems = Problems::default();
    let Some(bundle) = args.source.bundle(&mut problems) else { return Err(problems.into()) };
    let new = NewGame { bundle, seed: args.seed, language: args.lang, log: args.log.clone() };
    let session = new_game(new, &mut problems)?;
    if problems.iter().next().is_some() {
        tell(&problems);
    }
    front.play(session)
}
