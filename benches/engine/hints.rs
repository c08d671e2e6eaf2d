//! Asks for a hint in every state of Royal Envoy's walkthroughs, through the plain front end.

use crate::measure::{Outcome, Table, Target, binary};
use std::collections::HashSet;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Instant;
use tempfile::TempDir;

/// The reply to `name`, which marks the end of the reply to what was sent before it.
const MARK: &str = "This game has no name";

struct Game {
    process: Child,
    output: BufReader<ChildStdout>,
}

impl Game {
    fn start(home: &Path) -> Outcome<Game> {
        let mut command = Command::new(binary());
        command
            .args(["play", "royal-envoy", "--plain", "--seed", "1"])
            .env("STORYGRAPH_HOME", home);
        let mut process =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        let output = BufReader::new(process.stdout.take().ok_or("no output")?);
        Ok(Game { process, output })
    }

    fn send(&mut self, line: &str) -> Outcome<String> {
        writeln!(self.process.stdin.as_ref().ok_or("no input")?, "{line}\nname")?;
        let mut reply = String::new();
        while !reply.contains(MARK) {
            if self.output.read_line(&mut reply)? == 0 {
                return Err(format!("the game ended at `{line}`").into());
            }
        }
        Ok(reply)
    }

    /// Returns the most memory it used, in megabytes.
    fn quit(mut self) -> Outcome<f64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.process.id()))?;
        self.process.wait()?;
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).ok_or("no VmHWM")?;
        Ok(peak.trim_end_matches("kB").trim().parse::<f64>()? * 1024.0 / 1e6)
    }
}

pub fn along_walkthroughs(table: &mut Table) -> Outcome<()> {
    let (home, mut asked) = (TempDir::new()?, HashSet::new());
    let (mut seconds, mut megabytes, mut without_way) = (Vec::new(), 0.0_f64, 0_u32);
    for entry in std::fs::read_dir("content/royal-envoy/tests")? {
        let text = std::fs::read_to_string(entry?.path())?;
        let is_label = |line: &&str| line.starts_with(char::is_alphabetic);
        let labels: Vec<String> = text.lines().filter(is_label).map(str::to_owned).collect();
        let mut game = Game::start(home.path())?;
        for played in 0..=labels.len() {
            if let Some(label) = labels[..played].last()
                && game.send(label)?.contains("That is not a choice")
            {
                return Err(format!("a walkthrough's `{label}` is not a choice").into());
            }
            if asked.insert(labels[..played].to_vec()) {
                let start = Instant::now();
                without_way += u32::from(game.send("hint")?.contains("No way to win"));
                seconds.push(start.elapsed().as_secs_f64());
            }
        }
        megabytes = megabytes.max(game.quit()?);
    }
    seconds.sort_by(f64::total_cmp);
    let slowest = *seconds.last().ok_or("there are no walkthroughs")?;
    table.row("hints asked for", seconds.len() as f64, Target::None)?;
    table.row("hints that found no way from there", without_way.into(), Target::None)?;
    table.row("median hint, seconds", seconds[seconds.len() / 2], Target::None)?;
    table.row("slowest hint, seconds", slowest, Target::AtMost(2.0))?;
    table.row("playing Royal Envoy with hints, megabytes", megabytes, Target::AtMost(30.0))
}
