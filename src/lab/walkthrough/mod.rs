//! Walkthroughs and logs as tests of a game as it is now. `docs/testing.md` defines a walkthrough.

mod claim;
#[cfg(test)]
mod tests;

use crate::format::{Problems, SourceFile, closest};
use crate::game::Outcome;
use crate::narrate::{View, normal};
use crate::play::{Game, LogTo, Session, Timeline};
use claim::Witness;
use std::path::Path;

/// Words of plain mode that change nothing, so that what was typed there serves as a walkthrough.
const IDLE_WORDS: &[&str] = &["look", "journal", "more", "map", "help", "hint", "quit"];

/// Where a test stopped, and why.
#[derive(Debug, PartialEq)]
pub struct Fault {
    /// From 1. `None` if the file as a whole is at fault.
    pub line: Option<usize>,
    pub message: String,
}

impl Fault {
    pub fn of_file(message: impl ToString) -> Fault {
        Fault { line: None, message: message.to_string() }
    }
}

/// Whether a file is a log, of ours or of the reference implementation, and no walkthrough.
pub fn is_log(bytes: &[u8]) -> bool {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    bytes.trim_ascii_start().starts_with(b"{")
}

fn own_seed(text: &str) -> Option<u64> {
    lines(text).next().and_then(|(_, line)| claim::seed(line))
}

/// Plays a walkthrough from the start, with its own seed or else with `seed`.
pub fn run(game: &Game, name: &str, bytes: &[u8], seed: u64) -> Result<(), Fault> {
    let mut problems = Problems::default();
    let file = SourceFile::decode(name.to_owned(), bytes, &mut problems);
    let file = file.ok_or_else(|| Fault::of_file(&problems))?;
    let mut session = game.start(own_seed(&file.text).unwrap_or(seed)).map_err(Fault::of_file)?;
    play(&mut session, &file.text, &mut |_| {})
}

/// Makes a log's choices again, and expects the game to stand as the log leaves it: playing, won or lost.
pub fn rerun(game: &Game, mut timeline: Timeline, bytes: &[u8]) -> Result<(), Fault> {
    timeline.warning().map_or(Ok(()), |damage| Err(Fault::of_file(damage)))?;
    let (mut session, misfit) =
        timeline.trail().retrace(game, LogTo::Nowhere, false).map_err(Fault::of_file)?;
    timeline.seek(usize::MAX);
    let (then, now) = (timeline.view(), session.view());
    let is_alike =
        then.outcome() == now.outcome() && then.ending().is_none_or(|it| now.ending() == Some(it));
    let (turn, message) = match misfit {
        Some(misfit) => (misfit.turn, format!("{misfit}{}", offer(now))),
        None if !is_alike => (
            session.turn(),
            format!("the log ends with {}, and now {}", standing(then), standing(now)),
        ),
        None => return check_errors(&mut session).map_err(Fault::of_file),
    };
    // Of the records of one turn, any before the last were undone.
    let start = format!(r#"{{"type":"turn","turn":{turn},"#);
    let records = (1..).zip(bytes.split(|&byte| byte == b'\n'));
    let line = records.filter(|(_, record)| record.starts_with(start.as_bytes())).last();
    Err(Fault { line: line.map(|(number, _)| number), message })
}

/// Opens the text of a log.
pub fn open_log(name: &str, bytes: &[u8]) -> Result<Timeline, Fault> {
    Timeline::parse(Path::new(name), bytes).map_err(Fault::of_file)
}

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let numbered = (1..).zip(text.lines().map(str::trim));
    numbered.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
}

/// Plays the lines on from where a session stands. `watch` sees it at the start and after each choice.
pub fn play(
    session: &mut Session,
    text: &str,
    watch: &mut dyn FnMut(&Session),
) -> Result<(), Fault> {
    let mut witness = Witness::default();
    witness.look(session);
    watch(session);
    check_errors(session).map_err(Fault::of_file)?;
    for (index, (number, line)) in lines(text).enumerate() {
        let outcome = match line.strip_prefix('=') {
            Some(_) if index == 0 && claim::seed(line).is_some() => Ok(()),
            Some(claim) => witness.check(claim.trim(), session),
            None => obey(session, line).and_then(|()| check_errors(session)).map(|()| {
                witness.look(session);
                watch(session);
            }),
        };
        outcome.map_err(|message| Fault { line: Some(number), message })?;
    }
    match lines(text).next() {
        Some(_) => Ok(()),
        None => Err(Fault::of_file("it is empty; write a choice's label on each line")),
    }
}

fn obey(session: &mut Session, line: &str) -> Result<(), String> {
    let (view, typed) = (session.view(), normal(line));
    let numbered =
        || line.parse::<usize>().ok()?.checked_sub(1).filter(|&it| it < view.choices.len());
    let played = match (view.find(line).or_else(numbered), typed.split_once(' ')) {
        (Some(index), _) => session.choose(index),
        _ if IDLE_WORDS.contains(&typed.as_str()) => Ok(()),
        _ if typed == "undo" => {
            return session.undo().then_some(()).ok_or("there is nothing to undo".into());
        }
        _ if typed == "wait more" => session.wait_more(),
        // "Go to the vault" is a label, and must not become a walk when its way is shut.
        (_, Some(("go", place))) if line.starts_with("go ") && !place.starts_with("to ") => {
            session.go(place)
        }
        _ => return Err(not_offered(line, view)),
    };
    played.map_err(|error| match std::error::Error::source(&error) {
        Some(cause) => format!("`{line}` fails: {cause}"),
        None => format!("`{line}` fails: {error}"),
    })
}

fn not_offered(line: &str, view: &View) -> String {
    let reason = view.unavailable().find(|(label, _)| normal(label) == normal(line));
    let why = match (reason, closest(line, view.choices.iter().map(|it| it.label()))) {
        (Some((_, reason)), _) => format!(": {reason}"),
        (None, Some(likely)) => format!("; did you mean `{likely}`?"),
        (None, None) => String::new(),
    };
    format!("`{line}` is not on offer{why}{}", offer(view))
}

/// What there is to choose, on lines of its own.
fn offer(view: &View) -> String {
    if view.ending.is_some() {
        return format!("\nNothing is on offer, with {}.", standing(view));
    }
    let labels: String = view.choices.iter().map(|it| format!("\n  {}", it.label)).collect();
    format!("\nOn offer ({}):{labels}", view.place())
}

fn standing(view: &View) -> String {
    match (view.outcome(), &view.ending) {
        (outcome @ (Outcome::Won | Outcome::Lost), Some(ending)) => {
            format!("the game {} (`{}`)", outcome.word(), view.ending().unwrap_or(&ending.title))
        }
        _ => "the game still going".to_owned(),
    }
}

/// A rule that fails is passed over in play, but a test must not pass with it.
fn check_errors(session: &mut Session) -> Result<(), String> {
    let first = session.passed_over().iter().find(|error| !error.is_warning());
    first.map_or(Ok(()), |error| Err(format!("a rule failed: {error}")))
}
