//! `play`, `resume` and `replay` with no terminal: nothing is lost, and exit codes tell.

use serde_json::Value as Json;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use tempfile::TempDir;

const BINARY: &str = env!("CARGO_BIN_EXE_storygraph");
const FROZEN: &str = include_str!("../../saves/format-1.jsonl");
const GAME: &str = "gęsi i dzwonek";
const PLAY: &[&str] = &["play", GAME, "--seed", "3", "--log", "log"];

/// A working folder that holds the frozen sample's game as a pack, and the player's own files.
struct Folder(TempDir);

struct Run {
    code: Option<i32>,
    out: String,
    err: String,
}

impl Folder {
    fn new() -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        let header: Json = serde_json::from_str(FROZEN.lines().next().unwrap()).unwrap();
        for (key, text) in header["source"]["files"].as_object().unwrap() {
            let path = folder.path(GAME).join(key);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text.as_str().unwrap()).unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn spawn(&self, program: &str, arguments: &[&str]) -> Child {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(self.0.path());
        command.env("STORYGRAPH_HOME", "home").env("TMPDIR", self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    fn run(&self, arguments: &[&str], input: &str) -> Run {
        finish(self.spawn(BINARY, arguments), input)
    }

    fn turns(&self, log: &str) -> u64 {
        let run = self.run(&["replay", log, "--verify", "--json"], "");
        assert_eq!(run.code, Some(0), "{}", run.err);
        serde_json::from_str::<Json>(&run.out).unwrap()["turns"].as_u64().unwrap()
    }

    fn only_save(&self) -> String {
        let saves: Vec<_> = fs::read_dir(self.path("home/saves")).unwrap().flatten().collect();
        assert_eq!(saves.len(), 1);
        saves[0].path().display().to_string()
    }
}

fn finish(mut child: Child, input: &str) -> Run {
    // A command that is refused reads nothing.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    Run { code: output.status.code(), out, err }
}

/// Reads until the player has been asked this many times.
fn await_prompts(child: &mut Child, count: usize) {
    let lines = BufReader::new(child.stdout.as_mut().unwrap()).lines().map(Result::unwrap);
    assert_eq!(lines.filter(|line| line.starts_with("What do you do?")).take(count).count(), count);
}

#[test]
fn the_latest_game_resumes_after_its_files_are_gone() {
    let folder = Folder::new();
    assert_eq!(folder.run(&["resume"], "").code, Some(2));
    assert_eq!(folder.run(&["play", GAME], "Wait\n").code, Some(0));
    assert_eq!(folder.run(&["play", GAME], "Go to the pond\nTake the bell\n").code, Some(0));
    fs::remove_dir_all(folder.path(GAME)).unwrap();
    let run = folder.run(&["resume"], "Go to the yard\n");
    assert!(run.code == Some(0) && run.out.contains("You have won."), "{}", run.out);
}

#[test]
fn a_seed_fixes_the_output() {
    let (folder, input) = (Folder::new(), "1\n".to_owned() + "Wait\n".repeat(20).as_str());
    let output = |seed| folder.run(&["play", GAME, "--seed", seed], &input).out;
    assert_eq!(output("1"), output("1"));
    assert_ne!(output("1"), output("2"));
}

#[test]
fn a_killed_game_has_every_turn_that_was_shown() {
    for shown in [0, 1, 7, 40] {
        let folder = Folder::new();
        let mut child = folder.spawn(BINARY, PLAY);
        child.stdin.as_mut().unwrap().write_all("Wait\n".repeat(500).as_bytes()).unwrap();
        await_prompts(&mut child, shown + 1);
        child.kill().unwrap();
        child.wait().unwrap();
        let saved = folder.turns("log");
        assert!(saved >= shown as u64);
        assert_eq!(folder.run(&["resume", "log"], "Wait\n").code, Some(0));
        assert_eq!(folder.turns("log"), saved + 1);
    }
}

#[test]
fn a_second_process_can_neither_resume_nor_overwrite_a_log() {
    let folder = Folder::new();
    let mut first = folder.spawn(BINARY, PLAY);
    await_prompts(&mut first, 1);
    let second = folder.run(&["resume", "log"], "Wait\n");
    assert!(second.code == Some(2) && second.err.contains("in use"), "{}", second.err);
    assert_eq!(finish(first, "Wait\n").code, Some(0));
    let third = folder.run(PLAY, "");
    assert!(third.code == Some(2) && third.err.contains("never overwritten"), "{}", third.err);
    assert_eq!(folder.turns("log"), 1);
}

#[test]
fn the_good_part_of_a_damaged_log_is_offered_as_a_new_one() {
    let (folder, damaged) = (Folder::new(), FROZEN.replace(r#""rule":"Wade""#, "#"));
    fs::write(folder.path("log"), &damaged).unwrap();
    let verified = folder.run(&["replay", "log", "--verify", "--json"], "");
    assert!(verified.code == Some(1) && verified.err.contains("turn 3 differs (line 5)"));
    assert_eq!(serde_json::from_str::<Json>(&verified.out).unwrap()["differs"]["turn"], 3);
    let refused = folder.run(&["resume", "log"], "");
    assert!(refused.code == Some(1) && refused.err.contains("storygraph resume --recover log"));
    let recovered = folder.run(&["resume", "--recover", "log"], "Wait\nreturn Bank\nWait\n");
    assert_eq!((recovered.code, folder.turns(&folder.only_save())), (Some(0), 3));
    assert_eq!(fs::read_to_string(folder.path("log")).unwrap(), damaged);
}

#[test]
fn a_recovered_game_counts_as_just_played() {
    let folder = Folder::new();
    fs::write(folder.path("log"), FROZEN.replace(r#""rule":"Wade""#, "#")).unwrap();
    let before = chrono::Utc::now().timestamp();
    assert_eq!(folder.run(&["resume", "--recover", "log"], "").code, Some(0));
    let saved = fs::read_to_string(folder.path(&folder.only_save())).unwrap();
    let last: Json = serde_json::from_str(saved.lines().last().unwrap()).unwrap();
    let time = chrono::DateTime::parse_from_rfc3339(last["time"].as_str().unwrap()).unwrap();
    assert!(time.timestamp() >= before, "{last}");
}

#[test]
fn unreadable_input_is_exit_2_and_leaves_no_log() {
    let folder = Folder::new();
    fs::write(folder.path("newer"), FROZEN.replacen("\"format\":1", "\"format\":3", 1)).unwrap();
    fs::write(folder.path(GAME).join("world.json"), "{\n[").unwrap();
    let cases: [(&[&str], &str); 5] = [
        (&["resume", "newer"], "newer than"),
        (&["replay", "newer", "--verify"], "newer than"),
        (&["replay", "missing"], "cannot read missing"),
        (&["resume", GAME], "not an ordinary file"),
        (PLAY, "world.json:2"),
    ];
    for (arguments, cause) in cases {
        let run = folder.run(arguments, "");
        assert!(run.code == Some(2) && run.err.contains(cause), "{}", run.err);
    }
    assert!(!folder.path("log").exists());
}

#[test]
fn a_closed_pipe_ends_the_game_saved() {
    let folder = Folder::new();
    let mut child = folder.spawn(BINARY, PLAY);
    await_prompts(&mut child, 1);
    drop(child.stdout.take());
    assert_eq!(finish(child, "Wait\n").code, Some(0));
    assert_eq!(folder.turns("log"), 1);
}

#[cfg(target_os = "linux")]
#[test]
fn with_a_full_disk_play_goes_on_and_the_game_is_saved_elsewhere() {
    let folder = Folder::new();
    let run = folder.run(&["play", GAME, "--log", "/dev/full"], "Wait\nWait\n");
    assert_eq!(run.out.matches("The game is not being saved").count(), 1);
    assert_eq!((run.code, folder.turns(&folder.only_save())), (Some(0), 2));
}

#[cfg(unix)]
#[test]
fn with_no_room_anywhere_the_loss_is_told_and_the_saved_turns_resume() {
    let folder = Folder::new();
    let limited = [&["-c", "ulimit -f 20 && exec \"$@\"", "sh", BINARY], PLAY].concat();
    let run = finish(folder.spawn("sh", &limited), &"Wait\n".repeat(150));
    assert_eq!(run.out.matches("You chose: Wait").count(), 150);
    assert!(run.code == Some(1) && run.err.contains("not saved"), "{}", run.err);
    let saved = folder.turns("log");
    folder.run(&["resume", "log"], "Wait\n");
    assert!(saved > 0 && folder.turns("log") == saved + 1);
}

#[test]
fn the_last_words_name_a_log_that_has_the_game_and_another_game_is_left_alone() {
    for (put, named) in [(None, "log"), (Some(FROZEN), "log-2")] {
        let folder = Folder::new();
        let mut child = folder.spawn(BINARY, PLAY);
        child.stdin.as_mut().unwrap().write_all(b"Wait\nWait\n").unwrap();
        await_prompts(&mut child, 3);
        fs::write(folder.path("other"), FROZEN).unwrap();
        match put {
            Some(_) => fs::rename(folder.path("other"), folder.path("log")).unwrap(),
            None => fs::remove_file(folder.path("log")).unwrap(),
        }
        let run = finish(child, "");
        assert!(run.err.ends_with(&format!("storygraph resume {named}\n")), "{}", run.err);
        assert_eq!((run.code, folder.turns(named)), (Some(0), 2));
        assert!(put.is_none_or(|put| fs::read_to_string(folder.path("log")).unwrap() == put));
    }
}

#[cfg(unix)]
#[test]
fn a_deleted_log_is_written_again_when_a_signal_ends_the_game() {
    use rustix::process::{Pid, Signal, kill_process};
    use std::os::unix::process::ExitStatusExt;
    let folder = Folder::new();
    let mut child = folder.spawn(BINARY, PLAY);
    let mut input = child.stdin.take().unwrap();
    input.write_all(b"Wait\n").unwrap();
    await_prompts(&mut child, 2);
    fs::remove_file(folder.path("log")).unwrap();
    kill_process(Pid::from_child(&child), Signal::TERM).unwrap();
    assert_eq!(child.wait().unwrap().signal(), Some(Signal::TERM.as_raw()));
    assert_eq!(folder.turns("log"), 1);
}

#[test]
fn resume_takes_the_game_last_played_though_the_clock_was_once_ahead() {
    let folder = Folder::new();
    folder.run(&["play", GAME], "Wait\n");
    let early = folder.only_save();
    let text = fs::read_to_string(&early).unwrap().replace(r#""time":"2"#, r#""time":"3"#);
    fs::write(&early, text).unwrap();
    folder.run(&["play", GAME], "Wait\nWait\nWait\n");
    assert!(folder.run(&["resume"], "").out.contains("Continuing from turn 3."));
    folder.run(&["resume", &early], "Wait\n");
    assert!(folder.run(&["resume"], "").out.contains("Continuing from turn 2."));
}

#[cfg(unix)]
#[test]
fn a_log_sent_to_a_device_is_not_called_saved() {
    let run = Folder::new().run(&["play", GAME, "--log", "/dev/null"], "Wait\n");
    assert!(run.code == Some(0) && run.err.contains("not a file to resume"), "{}", run.err);
}
