//! `storygraph play`

use super::front::FrontArgs;
use super::output::{Finished, tell, warn_if_idle};
use super::source::GameArgs;
use crate::format::{Language, Problems};
use crate::play::{Game, LogTo, fresh_seed};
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
    /// The language to play in [default: on the full screen the locale's, if the game has it; else en]
    #[arg(long, ignore_case = true, value_parser = language())]
    lang: Option<Language>,
    /// Play by lines: read commands as --plain does, and print a JSON object after each
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    front: FrontArgs,
    #[command(flatten)]
    source: GameArgs,
}

pub fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(["en", "pl"])
        .map(|code| if code.eq_ignore_ascii_case("pl") { Language::Pl } else { Language::En })
}

pub fn run(args: &Args) -> Finished {
    let front = args.front.open_to_play(args.json)?;
    let origin = args.source.origin();
    // A tester is shown the lines of the source.
    let read = |problems: &mut Problems| match args.front.tester {
        true => args.source.bundle(problems),
        false => args.source.bundle_as_built(problems),
    };
    let game = match args.lang {
        None if !front.is_plain() => Game::read_preferring(crate::ui::locale::language(), read),
        asked => Game::read(asked.unwrap_or_default(), read),
    }?;
    let texts = &game.model.bundle.layout.text;
    let is_untranslated =
        args.lang == Some(Language::Pl) && !texts.is_empty() && !texts.contains_key("pl");
    warn_if_idle(is_untranslated, "--lang pl", "on this game's text, which is in English only");
    let (seed, mut problems) =
        (args.seed.unwrap_or_else(fresh_seed), Problems::clone(&game.warnings));
    let session = game.begin(seed, LogTo::file_or_saves(args.log.as_deref()), &mut problems)?;
    if problems.iter().next().is_some() {
        tell(&problems);
    }
    origin.remember(&session);
    // With errands the session has a copy of its own.
    drop((problems, game));
    front.asked_for(args.lang).play(session)
}
