//! `storygraph export`

use super::output::{self, Failure, Finished};
use super::source::{GameArgs, loading};
use crate::format::{Bundle, Language, write_pack};
use crate::narrate::Narrator;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// A new or empty folder
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    source: GameArgs,
}

pub fn run(args: &Args) -> Finished {
    let game = args.source.strict_game()?;
    loading(|problems| Narrator::load(&game, Language::En, problems))?;
    write(&game.bundle.exported().map_err(Failure::bad_input)?, &args.out)
}

pub fn write(bundle: &Bundle, folder: &Path) -> Finished {
    let shown = folder.display();
    write_pack(bundle, folder).map_err(|error| {
        Failure::bad_input(format!("cannot write the pack to {shown}: {error}"))
    })?;
    output::tell(format!("Wrote the pack. Play it with: storygraph play {shown}"));
    Ok(ExitCode::SUCCESS)
}
