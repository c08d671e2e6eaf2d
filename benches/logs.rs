//! Long logs and many of them: resuming, verifying, seeking in the viewer, listing saved games.

use portable_pty::{CommandBuilder, PtySize, native_pty_system};
use std::error::Error;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

type Outcome<T> = Result<T, Box<dyn Error>>;

const BINARY: &str = env!("CARGO_BIN_EXE_storygraph");
const TURNS: usize = 10_000;
const SEEKS: usize = 200;
const SEEK_LIMIT: Duration = Duration::from_millis(50);
const SAVES: usize = 300;

fn main() -> Outcome<()> {
    let folder = tempfile::tempdir()?;
    let home = folder.path();
    fs::write(home.join("waits"), "Wait\n".repeat(TURNS))?;
    let waits = File::open(home.join("waits"))?;
    let playing = timed(home, &["play", "--seed", "1", "--log", "long"], waits.into())?;
    if fs::read_to_string(home.join("long"))?.lines().count() != 1 + TURNS {
        return Err("the hero did not live through the waiting".into());
    }
    report(&format!("play and log {TURNS} turns"), playing)?;
    report("verify them", best(home, &["replay", "long", "--verify"])?)?;
    report("resume them", best(home, &["resume", "long"])?)?;

    timed(home, &["play", "--log", "short"], Stdio::null())?;
    fs::create_dir(home.join("saves"))?;
    for number in 0..SAVES {
        fs::copy(home.join("short"), home.join(format!("saves/{number}.jsonl")))?;
    }
    report("resume a new game", best(home, &["resume", "short"])?)?;
    report(&format!("resume the latest of {SAVES}"), best(home, &["resume"])?)?;

    let mut seeks = seek_times(home)?;
    seeks.sort();
    let slowest = seeks[SEEKS - 1];
    report(&format!("seek, median of {SEEKS}"), seeks[SEEKS / 2])?;
    report("seek, slowest", slowest)?;
    if slowest > SEEK_LIMIT {
        Err(format!("a seek took over {SEEK_LIMIT:?}").into())
    } else {
        Ok(())
    }
}

fn report(what: &str, time: Duration) -> io::Result<()> {
    writeln!(io::stdout(), "{what:<32}{:>9.1} ms", time.as_secs_f64() * 1e3)
}

fn timed(home: &Path, arguments: &[&str], input: Stdio) -> Outcome<Duration> {
    let mut command = Command::new(BINARY);
    command.args(arguments).current_dir(home).env("STORYGRAPH_HOME", home);
    let start = Instant::now();
    let output = command.stdin(input).stdout(Stdio::null()).output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    Ok(start.elapsed())
}

fn best(home: &Path, arguments: &[&str]) -> Outcome<Duration> {
    (0..5).try_fold(Duration::MAX, |best, _| Ok(best.min(timed(home, arguments, Stdio::null())?)))
}

/// From pressing Enter on a turn's number to seeing that turn, in an 80×24 terminal.
fn seek_times(home: &Path) -> Outcome<Vec<Duration>> {
    let size = PtySize::default();
    let terminal = native_pty_system().openpty(size)?;
    let mut command = CommandBuilder::new(BINARY);
    command.args(["replay", "long"]);
    command.cwd(home);
    command.env("STORYGRAPH_HOME", home);
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    let mut viewer = terminal.slave.spawn_command(command)?;
    drop(terminal.slave);
    let (mut keys, mut output) =
        (terminal.master.take_writer()?, terminal.master.try_clone_reader()?);
    let mut screen = vt100::Parser::new(size.rows.try_into()?, size.cols.try_into()?, 0);
    let mut await_text = |text: &str| {
        let mut bytes = [0; 1 << 14];
        while !screen.screen().contents().contains(text) {
            match output.read(&mut bytes)? {
                0 => return Err(io::Error::from(io::ErrorKind::UnexpectedEof)),
                count => screen.process(&bytes[..count]),
            }
        }
        Ok(())
    };
    await_text(" 0 of ")?;
    let seek = |count: usize| {
        let turn = count * 6_181 % TURNS + 1;
        // Sent at once, the key would be taken for part of a paste.
        keys.write_all(b"g")?;
        await_text("Go to turn")?;
        keys.write_all(turn.to_string().as_bytes())?;
        await_text(&format!("› {turn}█"))?;
        let start = Instant::now();
        keys.write_all(b"\r")?;
        await_text(&format!(" {turn} of {TURNS}"))?;
        Ok(start.elapsed())
    };
    let times = (1..=SEEKS).map(seek).collect();
    viewer.kill()?;
    times
}
