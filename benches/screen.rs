//! Times the full screen from outside, through a pseudo-terminal: `cargo bench --bench screen`.
//!
//! A time runs from writing the key to having parsed the whole frame that answers it.

#[path = "../tests/cli/pty.rs"]
mod pty;

use pty::{BINARY, Outcome, Pty, command};
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const SAMPLES: usize = 41;
/// A round trip on which the bundled game's hero comes to no harm.
const WALK: [&str; 2] = ["Go to the village", "Go to the road"];

fn main() -> Outcome {
    let folder = tempfile::tempdir()?;
    let home = folder.path();
    report("start to the title screen", times(|_| start(&[], "New game", home))?)?;
    report("start to a new game's first screen", times(|_| start(&["play"], "turn 0", home))?)?;
    for (turn, columns, rows) in [(0, 80, 24), (5_000, 80, 24), (0, 140, 45), (5_000, 140, 45)] {
        let log = record(turn, home)?;
        let mut game = Pty::spawn(command(BINARY, &["resume", &log], home), columns, rows)?;
        game.sees(&format!("turn {turn} "))?;
        let moves = times(|step| {
            game.send(&format!("/{}", WALK[step % 2]))?
                .sees(&format!("Find: {}", WALK[step % 2]))?;
            answer(&mut game, &format!("turn {} ", turn + step + 1))
        })?;
        let size = game.master.get_size()?;
        report(
            &format!("key to frame, a move from turn {turn}, {}×{}", size.cols, size.rows),
            moves,
        )?;
        footprint(&game)?;
        drop(game);
        std::fs::remove_file(home.join(log))?;
    }
    let log = record(10_000, home)?;
    let mut viewer = Pty::spawn(command(BINARY, &["replay", &log], home), 80, 24)?;
    viewer.sees("0 of 10000")?;
    let seeks = times(|step| {
        let turn = (step + 1) * 6_181 % 10_000;
        // Sent at once, the key would be taken for part of a paste.
        viewer.send("g")?.sees("› █")?;
        viewer.send(&turn.to_string())?.sees(&format!("› {turn}█"))?;
        answer(&mut viewer, &format!(" {turn} of 10000"))
    })?;
    report("seek in a 10,000-turn log", seeks)?;
    footprint(&viewer)
}

fn times(measure: impl FnMut(usize) -> Outcome<Duration>) -> Outcome<Vec<Duration>> {
    (0..SAMPLES).map(measure).collect()
}

fn report(what: &str, mut times: Vec<Duration>) -> Outcome {
    times.sort();
    let [median, worst] = [SAMPLES / 2, SAMPLES - 1].map(|at| times[at].as_secs_f64() * 1000.0);
    Ok(writeln!(io::stdout(), "{what:<48} median {median:6.2} ms   worst {worst:6.2} ms")?)
}

fn start(arguments: &[&str], words: &str, home: &Path) -> Outcome<Duration> {
    let began = Instant::now();
    let mut game = Pty::spawn(command(BINARY, arguments, home), 80, 24)?;
    game.sees(words)?;
    Ok(began.elapsed())
}

fn answer(game: &mut Pty, words: &str) -> Outcome<Duration> {
    let began = Instant::now();
    game.send("\r")?.sees(words)?;
    Ok(began.elapsed())
}

/// Plays so many turns in plain mode, and gives the log's name.
fn record(turns: usize, home: &Path) -> Outcome<String> {
    let (log, script) = (format!("{turns}.jsonl"), home.join("script.txt"));
    std::fs::write(
        &script,
        (0..turns).map(|turn| [WALK[turn % 2], "\n"].concat()).collect::<String>(),
    )?;
    let mut play = Command::new(BINARY);
    play.args(["play", "--plain", "--seed", "1", "--log", &log])
        .current_dir(home)
        .env("STORYGRAPH_HOME", home);
    let status = play
        .stdin(std::fs::File::open(script)?)
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .status()?;
    if status.success() { Ok(log) } else { Err(format!("recording {log}: {status}").into()) }
}

/// Peak memory, and how often any thread wakes while no key is pressed. Only Linux tells.
fn footprint(game: &Pty) -> Outcome {
    let process = Path::new("/proc").join(game.child.process_id().unwrap_or(0).to_string());
    let figure = |folder: &Path, key: &str| -> Option<u64> {
        let status = std::fs::read_to_string(folder.join("status")).ok()?;
        status
            .lines()
            .find_map(|line| line.strip_prefix(key))?
            .split_whitespace()
            .next()?
            .parse()
            .ok()
    };
    let wakes = || -> Option<u64> {
        let threads = process.join("task").read_dir().ok()?.flatten();
        threads.map(|thread| figure(&thread.path(), "voluntary_ctxt_switches:")).sum()
    };
    // The last turn's sync comes within a second.
    std::thread::sleep(Duration::from_millis(1200));
    let before = wakes();
    std::thread::sleep(Duration::from_secs(2));
    if let (Some(peak), Some(before), Some(after)) = (figure(&process, "VmHWM:"), before, wakes()) {
        let (megabytes, wakes) = (peak as f64 * 1024.0 / 1e6, after.saturating_sub(before));
        writeln!(
            io::stdout(),
            "  peak memory {megabytes:.1} MB; {wakes} wake-ups in 2 idle seconds"
        )?;
    }
    Ok(())
}
