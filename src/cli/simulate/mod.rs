//! `storygraph simulate`

mod example;
mod findings;
mod logs;
mod report;

use super::output::{self, Failure, Finished};
use super::progress::with_progress;
use super::source::{GameArgs, loading};
use crate::format::{SourceFile, did_you_mean};
use crate::game::{Diagram, Game};
use crate::lab::simulate::explore::explore;
use crate::lab::simulate::{Policy, Simulation};
use crate::search::CancellationToken;
use findings::Findings;
use report::Report;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// How many games to play
    #[arg(long, value_name = "N", default_value_t = 1000)]
    runs: u64,
    /// The most turns of one game
    #[arg(long, value_name = "N", default_value_t = 300)]
    turns: u32,
    /// The same seed gives the same report
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Threads; they do not change the report [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// random, curious, explore, idle, or a diagram file
    #[arg(long, value_name = "POLICY", default_value = "random")]
    hero_policy: PathBuf,
    /// Write a log of each distinct error, the shortest win, a stuck game and all that exploring finds here
    #[arg(long, value_name = "DIR")]
    logs: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    source: GameArgs,
}

pub fn run(args: &Args) -> Finished {
    let game = args.source.game()?;
    let policy = policy(&args.hero_policy, &game)?;
    let simulation =
        Simulation { game, policy, runs: args.runs, turns: args.turns, seed: args.seed };
    if let Some(folder) = &args.logs {
        logs::prepare(folder)?;
    }
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let jobs = args.jobs.map_or_else(cores, usize::from);
    let (mut report, simulation) = with_progress("games", Some(args.runs), |token| {
        if !matches!(simulation.policy, Policy::Scripts(_)) {
            let tally = simulation.play(jobs, token);
            return (Report::new(&simulation, &tally, token.is_cancelled()), simulation);
        }
        let exploration = explore(simulation, jobs, token);
        // What was found before an interruption is still counted.
        let tally = exploration.simulation.play(jobs, &CancellationToken::default());
        let mut report = Report::new(&exploration.simulation, &tally, token.is_cancelled());
        report.findings = Some(Findings::new(&exploration));
        (report, exploration.simulation)
    });
    let written =
        args.logs.iter().try_for_each(|folder| logs::write(folder, &simulation, &mut report));
    if args.json { output::print_json(&report) } else { output::print(&report) }?;
    written?;
    Ok(ExitCode::from(u8::from(report.errors > 0)))
}

fn policy(name: &Path, game: &Game) -> Result<Policy, Failure> {
    Ok(match name.to_string_lossy().as_ref() {
        "random" => Policy::Random,
        // Exploring makes the scripts.
        "explore" => Policy::Scripts(Vec::new()),
        "curious" => Policy::Curious,
        "idle" => Policy::Idle,
        word if !name.exists() => {
            let help = did_you_mean(word, ["random", "curious", "explore", "idle"]);
            let message = format!("`{word}` is neither a hero policy nor a diagram file; {help}");
            return Err(Failure::bad_input(message));
        }
        _ => Policy::Diagram(Box::new(loading(|problems| {
            Diagram::parse(&SourceFile::read(name, problems)?, &game.rules, problems)
        })?)),
    })
}
