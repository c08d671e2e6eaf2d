//! `storygraph resume`

use super::front::{FrontArgs, quoted};
use super::output::{Failure, Finished, tell};
use crate::format::Language;
use crate::log::saves;
use crate::narrate::say;
use crate::play::{NewerVersion, Origin, Session, Timeline};
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// The log to continue [default: the latest saved game]
    log: Option<PathBuf>,
    /// Make the log's choices again in this game as it is now, and play on in a new log
    #[arg(long, value_name = "GAME")]
    game: Option<PathBuf>,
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
    if let Some(game) = &args.game {
        return front.play(carried_over(&path, game, args.recover)?);
    }
    let session = match Session::resume(&path) {
        Err(error) if let Some(good) = error.damage().and_then(|damage| damage.good_turns) => {
            let language = Timeline::open(&path).map(|log| log.language()).unwrap_or_default();
            let error = error.to_string();
            if args.recover {
                tell(say!(language, "saving-recovering", error, good));
            } else if !agrees(&say!(language, "saving-recover-question", error, good), language) {
                let help = say!(language, "saving-recover-help", path = quoted(&path), good);
                return Err(Failure::no(format!("{error}\n  {help}")));
            }
            Session::recover(&path)?
        }
        resumed => resumed?,
    };
    // The full screen asks by itself.
    let newer = front.is_plain().then(|| NewerVersion::of(&session)).flatten();
    front.play(match newer {
        Some(newer) => offer(&newer, session)?,
        None => session,
    })
}

fn carried_over(log: &Path, game: &Path, may_recover: bool) -> Result<Session, Failure> {
    let timeline = Timeline::open(log)?;
    let language = timeline.language();
    match timeline.warning() {
        Some(damage) if may_recover => tell(say!(language, "saving-warning", damage)),
        Some(damage) => {
            let help = say!(language, "saving-add-recover");
            return Err(Failure::no(format!("{damage}\n  {help}")));
        }
        None => {}
    }
    let origin = Origin { base: game.to_owned(), ..Origin::default() };
    let (session, report) = origin.take(&origin.load(language)?, &timeline.trail())?;
    tell(report);
    Ok(session)
}

fn offer(newer: &NewerVersion, session: Session) -> Result<Session, Failure> {
    let language = session.language();
    if agrees(say!(language, "saving-newer-question"), language) {
        let (new, report) = newer.take(&session)?;
        tell(report);
        return Ok(new);
    }
    tell(say!(language, "saving-newer-note"));
    if newer.origin.is_only_a_pack() {
        let (log, game) = (quoted(session.path()), quoted(&newer.origin.base));
        tell(format!("  {}", say!(language, "saving-newer-help", log, game)));
    }
    Ok(session)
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
fn agrees(question: &str, language: Language) -> bool {
    if !io::stdin().is_terminal() {
        return false;
    }
    tell(question);
    let mut answer = String::new();
    let is_yes = |first: char| first == 'y' || say!(language, "saving-yes").starts_with(first);
    io::stdin().read_line(&mut answer).is_ok()
        && answer.trim_start().to_lowercase().starts_with(is_yes)
}
