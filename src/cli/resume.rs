//! `storygraph resume`

use super::front::{FrontArgs, quoted};
use super::output::{Failure, Finished, tell};
use crate::log::saves;
use crate::play::Session;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// The log to continue [default: the latest saved game]
    log: Option<PathBuf>,
    /// If the log is damaged, continue its good part as a new saved game without asking
    #[arg(long)]
    recover: bool,
    /// Play by lines: read commands as --plain does, and print a JSON object after each
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    front: FrontArgs,
}

pub fn run(args: &Args) -> Finished {
    let front = args.front.open_to_play(args.json)?;
    let path = args.log.clone().map_or_else(latest, Ok)?;
    let session = match Session::resume(&path) {
        Err(error) if let Some(good) = error.damage().and_then(|damage| damage.good_turns) => {
            let offer =
                format!("can go on from turn {good} as a new game, leaving this log as it is");
            if args.recover {
                tell(format!("warning: {error}\nGoing on from turn {good} in a new log."));
            } else if !agrees(&format!("{error}\nYou {offer}. Do so? Type yes or no.")) {
                let command = format!("storygraph resume --recover {}", quoted(&path));
                return Err(Failure::no(format!("{error}\n  help: `{command}` {offer}")));
            }
            Session::recover(&path)?
        }
        resumed => resumed?,
    };
    front.play(session)
}

fn latest() -> Result<PathBuf, Failure> {
    let none = |folder: &Path| {
        format!("there is no saved game in {}; `storygraph play` starts one", folder.display())
    };
    for game in saves::list() {
        match game.problem {
            Some(problem) => tell(format!("warning: passing over a later game: {problem}")),
            None => return Ok(game.path),
        }
    }
    Err(Failure::bad_input(none(&saves::folder())))
}

/// A script is not asked: its next line is meant for the game.
fn agrees(question: &str) -> bool {
    if !io::stdin().is_terminal() {
        return false;
    }
    tell(question);
    let mut answer = String::new();
    io::stdin().read_line(&mut answer).is_ok() && answer.trim_start().starts_with(['y', 'Y'])
}
