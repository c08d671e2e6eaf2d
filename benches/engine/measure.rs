//! Running the binary under callgrind or GNU time, and printing the figures.

use serde_json::Value as Json;
use std::io::{Write, stdout};
use std::process::Command;
use std::time::Instant;
use tempfile::NamedTempFile;

pub type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

/// `STORYGRAPH_BINARY` names another build to measure.
pub fn binary() -> String {
    std::env::var("STORYGRAPH_BINARY").unwrap_or(env!("CARGO_BIN_EXE_storygraph").to_owned())
}

pub fn words(line: &str) -> Vec<String> {
    line.split(' ').map(str::to_owned).collect()
}

pub struct Run {
    pub report: Json,
    pub seconds: f64,
    pub cpu_seconds: f64,
    pub peak_bytes: f64,
}

impl Run {
    pub fn number(&self, key: &str) -> Outcome<f64> {
        number(&self.report, key)
    }
}

fn number(report: &Json, key: &str) -> Outcome<f64> {
    Ok(report[key].as_f64().ok_or(format!("the report has no number `{key}`"))?)
}

/// Runs the binary as the last argument of `tool`, and returns its report.
fn under(tool: &mut Command, arguments: &[String]) -> Outcome<Json> {
    let output = tool.arg(binary()).args(arguments).arg("--json").output();
    let output = output.map_err(|error| format!("cannot run {:?}: {error}", tool.get_program()))?;
    let complaint = |_| format!("{arguments:?}: {}", String::from_utf8_lossy(&output.stderr));
    Ok(serde_json::from_slice(&output.stdout).map_err(complaint)?)
}

pub fn timed(arguments: &[String]) -> Outcome<Run> {
    let (figures, start) = (NamedTempFile::new()?, Instant::now());
    let mut time = Command::new("time");
    let report = under(time.args(["-q", "-f", "%U %S %M", "-o"]).arg(figures.path()), arguments)?;
    let seconds = start.elapsed().as_secs_f64();
    let text = std::fs::read_to_string(figures.path())?;
    let figures = text.split_whitespace().map(str::parse).collect::<Result<Vec<f64>, _>>()?;
    let [user, system, kilobytes] = figures[..] else {
        return Err("`time` is not GNU time".into());
    };
    Ok(Run { report, seconds, cpu_seconds: user + system, peak_bytes: kilobytes * 1024.0 })
}

pub fn best_of_three(arguments: &[String]) -> Outcome<Run> {
    (1..3).try_fold(timed(arguments)?, |best, _| {
        let next = timed(arguments)?;
        Ok(if next.seconds < best.seconds { next } else { best })
    })
}

pub fn simulation(game: &[String], runs: u32) -> Vec<String> {
    [&words(&format!("simulate --jobs 1 --turns 50 --runs {runs}")), game].concat()
}

/// The instructions of a command that is given this input, and what it prints.
pub fn instructions(command: &Command, input: &str) -> Outcome<(f64, Vec<u8>)> {
    let (profile, typed) = (NamedTempFile::new()?, NamedTempFile::new()?);
    std::fs::write(&typed, input)?;
    let mut valgrind = Command::new("valgrind");
    valgrind
        .arg("--tool=callgrind")
        .arg(format!("--callgrind-out-file={}", profile.path().display()));
    valgrind.arg(command.get_program()).args(command.get_args()).stdin(typed.reopen()?);
    valgrind.envs(command.get_envs().filter_map(|(name, value)| Some((name, value?))));
    let output = valgrind.output().map_err(|error| format!("cannot run valgrind: {error}"))?;
    // Exit 1 is an answer, such as that some simulated game had an error.
    if !matches!(output.status.code(), Some(0 | 1)) {
        return Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    let text = std::fs::read_to_string(profile.path())?;
    let total = text.lines().find_map(|line| line.strip_prefix("summary:"));
    Ok((total.ok_or("callgrind wrote no summary")?.trim().parse()?, output.stdout))
}

/// The instructions of a simulation, and its turns.
pub fn counted(game: &[String], runs: u32) -> Outcome<(f64, f64)> {
    let (total, report) =
        instructions(Command::new(binary()).args(simulation(game, runs)).arg("--json"), "")?;
    Ok((total, number(&serde_json::from_slice(&report)?, "turns")?))
}

/// The difference between two simulations leaves out loading.
pub fn instructions_per_turn(game: &[String], runs: u32) -> Outcome<f64> {
    let (few, many) = (counted(game, runs / 5)?, counted(game, runs)?);
    Ok((many.0 - few.0) / (many.1 - few.1))
}

#[derive(Clone, Copy)]
pub enum Target {
    None,
    AtMost(f64),
    AtLeast(f64),
}

/// Printed as Markdown, a row at a time.
pub struct Table {
    pub is_on_target: bool,
}

impl Table {
    pub fn begin() -> Outcome<Table> {
        writeln!(stdout(), "| what | measured | target |\n|---|--:|---|")?;
        Ok(Table { is_on_target: true })
    }

    pub fn row(&mut self, what: &str, figure: f64, target: Target) -> Outcome<()> {
        let (target, is_met) = match target {
            Target::None => (String::new(), true),
            Target::AtMost(most) => (format!("at most {most}"), figure <= most),
            Target::AtLeast(least) => (format!("at least {least}"), figure >= least),
        };
        self.is_on_target &= is_met;
        let decimals = if figure < 50.0 && figure.fract() != 0.0 { 2 } else { 0 };
        let verdict = if is_met { "" } else { ": MISSED" };
        Ok(writeln!(stdout(), "| {what} | {figure:.decimals$} | {target}{verdict} |")?)
    }

    pub fn skip(&mut self, what: &str, why: &str) -> Outcome<()> {
        Ok(writeln!(stdout(), "| {what} | skipped | {why} |")?)
    }
}

/// This thread's, so that a busy machine does not count.
pub fn cpu_seconds() -> Outcome<f64> {
    let figures = std::fs::read_to_string("/proc/thread-self/schedstat")?;
    Ok(figures.split(' ').next().unwrap_or_default().parse::<f64>()? / 1e9)
}
