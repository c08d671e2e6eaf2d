//! Asks for hints in every state of Royal Envoy's walkthroughs, and after detours from them.

use crate::measure::{Outcome, Table, Target, binary, cpu_seconds};
use crate::situations::{self, Situation};
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use storygraph::{Game, Hint, Session};
use tempfile::TempDir;

const PROVED: &str = "There is no way to win";
const UNPROVED: &str = "found none";
/// What `solve` may store where a hint found nothing: some six times a hint's work.
const STATES_FOR_SECOND_OPINION: usize = 300_000;
/// More than any way that hints lead along.
const MOST_HINTS: usize = 400;

#[derive(Default)]
struct Tally {
    /// Of each first hint.
    seconds: Vec<f64>,
    /// Of all, those followed included.
    slowest: f64,
    lost: u32,
    proved: u32,
    unproved: u32,
    missed: u32,
}

impl Tally {
    fn timed_hint(&mut self, session: &mut Session) -> Outcome<(Hint, f64)> {
        let before = cpu_seconds()?;
        let hint = session.hint();
        let seconds = cpu_seconds()? - before;
        self.slowest = self.slowest.max(seconds);
        Ok((hint, seconds))
    }

    /// Follows the hints to their end, since a way to finish a mission is not yet a way to win.
    fn ask(&mut self, game: &Game, situation: &Situation) -> Outcome<()> {
        let mut session = situations::play(game, situation)?;
        let (mut hint, seconds) = self.timed_hint(&mut session)?;
        self.seconds.push(seconds);
        for _ in 0..MOST_HINTS {
            let Some(choice) = hint.choice() else { break };
            session.choose(choice)?;
            hint = self.timed_hint(&mut session)?.0;
        }
        if session.view().outcome() == storygraph::Outcome::Won {
            return Ok(());
        }
        let start = situations::play(game, situation)?;
        let (count, verdict) = if start.view().outcome() == storygraph::Outcome::Lost {
            (&mut self.lost, "lost")
        } else if start.solve(STATES_FOR_SECOND_OPINION).choices().is_some() {
            (&mut self.missed, "missed")
        } else if hint.text().contains(PROVED) {
            (&mut self.proved, "proved")
        } else if hint.text().contains(UNPROVED) {
            (&mut self.unproved, "unproved")
        } else {
            return Err(format!("hints end in `{}` after {situation:?}", hint.text()).into());
        };
        *count += 1;
        let Situation { seed, labels } = situation;
        Ok(writeln!(std::io::stderr(), "{verdict}, seed {seed}: {}", labels.join(" | "))?)
    }
}

fn measure(table: &mut Table, what: &str, game: &Game, states: &[Situation]) -> Outcome<()> {
    let mut tally = Tally::default();
    states.iter().try_for_each(|state| tally.ask(game, state))?;
    tally.seconds.sort_by(f64::total_cmp);
    let median = *tally.seconds.get(states.len() / 2).ok_or("there are no walkthroughs")?;
    for (row, figure, target) in [
        ("states", states.len() as f64, Target::None),
        ("the game is already lost", tally.lost.into(), Target::None),
        ("proved to have no way", tally.proved.into(), Target::None),
        ("no way found, by `solve` either", tally.unproved.into(), Target::None),
        ("hints do not win, though `solve` does", tally.missed.into(), Target::AtMost(0.0)),
        ("median first hint, CPU seconds", median, Target::None),
        ("slowest hint, CPU seconds", tally.slowest, Target::AtMost(2.0)),
    ] {
        table.row(&format!("{what}: {row}"), figure, target)?;
    }
    Ok(())
}

/// The peak of the real binary, in megabytes, with a hint at every turn.
fn memory(situation: &Situation) -> Outcome<f64> {
    let home = TempDir::new()?;
    let mut command = Command::new(binary());
    command
        .args(["play", "royal-envoy", "--json", "--seed", &situation.seed.to_string()])
        .env("STORYGRAPH_HOME", home.path());
    let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let mut replies = BufReader::new(process.stdout.take().ok_or("no output")?).lines();
    replies.next().ok_or("the game did not start")??;
    for line in situation.labels.iter().flat_map(|label| ["hint", label]) {
        writeln!(process.stdin.as_ref().ok_or("no input")?, "{line}")?;
        replies.next().ok_or(format!("the game ended at `{line}`"))??;
    }
    let status = std::fs::read_to_string(format!("/proc/{}/status", process.id()))?;
    process.wait()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).ok_or("no VmHWM")?;
    Ok(peak.trim_end_matches("kB").trim().parse::<f64>()? * 1024.0 / 1e6)
}

pub fn all(table: &mut Table) -> Outcome<()> {
    let (game, states) = (Game::open("content/royal-envoy")?, situations::of_walkthroughs()?);
    measure(table, "walkthroughs", &game, &states)?;
    measure(table, "detours", &game, &situations::detours(&game, &states)?)?;
    let longest = states.iter().max_by_key(|state| state.labels.len()).ok_or("no walkthroughs")?;
    table.row("playing Royal Envoy with hints, megabytes", memory(longest)?, Target::AtMost(30.0))
}
