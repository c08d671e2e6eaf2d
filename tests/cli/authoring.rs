//! The author's loop: `new`, `test`, edits during play, and saved games of an older version.

use assert_cmd::Command;
use serde_json::Value as Json;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use tempfile::TempDir;

/// A folder with the new game `g` in it, which is also the home.
pub struct Study(pub TempDir);

impl Study {
    pub fn new() -> Study {
        let study = Study(TempDir::new().unwrap());
        study.run("new g", "", 0);
        study
    }

    /// Standard output, then standard error.
    fn run(&self, arguments: &str, input: &str, code: i32) -> String {
        let mut storygraph = Command::new(env!("CARGO_BIN_EXE_storygraph"));
        storygraph
            .args(arguments.split(' '))
            .current_dir(&self.0)
            .env("STORYGRAPH_HOME", self.0.path());
        let finished = storygraph.write_stdin(input).assert().code(code);
        String::from_utf8(
            [&finished.get_output().stdout[..], &finished.get_output().stderr].concat(),
        )
        .unwrap()
    }

    pub fn edit(&self, from: &str, to: &str) {
        let path = self.0.path().join("g/game.story");
        let text = fs::read_to_string(&path).unwrap();
        // A different length shows even where the file system's clock is coarse.
        assert!(text.contains(from) && from.len() != to.len());
        fs::write(path, text.replace(from, to)).unwrap();
    }
}

#[test]
fn a_new_game_checks_and_passes_its_test_until_it_is_broken() {
    let study = Study::new();
    assert!(study.run("check g --json", "", 0).starts_with("[]"));
    assert!(study.run("test g", "", 0).starts_with("1 passed, 0 failed"));
    study.run("new g", "", 2);
    study.run("test g missing.txt", "", 2);
    study.edit("Opens Mill", "Opens Pen");
    let report: Json = study.run("test g --json", "", 1).parse().unwrap();
    let result = &report["results"][0];
    assert_eq!(
        (&report["passed"], &report["failed"], &result["line"]),
        (&0.into(), &1.into(), &7.into())
    );
    assert!(result["message"].as_str().unwrap().contains("Try the door of the mill"));
}

#[test]
fn a_changed_game_is_offered_and_taken_in_a_new_log() {
    let study = Study::new();
    study.run("play g --log old.jsonl", "Take the cabbage\nGo to the lane\n", 0);
    assert!(!study.run("resume old.jsonl", "", 0).contains("has changed"));
    let old = fs::read(study.0.path().join("old.jsonl")).unwrap();
    study.edit("hoofprints", "cloven hoofprints");
    let said = study.run("resume old.jsonl", "", 0);
    assert!(
        said.contains("has changed") && said.contains("--game") && !said.contains("cloven"),
        "{said}"
    );
    assert!(study.run("resume old.jsonl --game g", "", 0).contains("cloven"));
    assert!(!study.run("resume", "", 0).contains("has changed"));
    study.edit("Cabbage in Pen", "Cabbage in Mill");
    assert!(
        study
            .run("resume old.jsonl --game g", "", 0)
            .contains("turn 1, \"Take the cabbage\", is no longer")
    );
    assert_eq!(fs::read(study.0.path().join("old.jsonl")).unwrap(), old);
}

#[test]
fn a_tester_gets_each_edit_and_keeps_the_old_game_through_an_error() {
    let study = Study::new();
    let mut storygraph = std::process::Command::new(env!("CARGO_BIN_EXE_storygraph"));
    storygraph
        .args(["play", "g", "--tester", "--json"])
        .current_dir(&study.0)
        .env("STORYGRAPH_HOME", study.0.path());
    let mut child = storygraph
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut replies = BufReader::new(child.stdout.take().unwrap()).lines().skip(1);
    let mut send = |line: &str| {
        writeln!(child.stdin.as_mut().unwrap(), "{line}").unwrap();
        let reply: Json = replies.next().unwrap().unwrap().parse().unwrap();
        (reply["turn"].as_u64().unwrap(), reply.to_string())
    };
    send("Take the cabbage");
    send("Go to the lane");
    for (from, to, turn, words) in [
        ("hoofprints", "cloven hoofprints", 2, "cloven"),
        ("ways Mill", "ways Mil", 2, "did you mean `Mill`?"),
        ("ways Mil", "ways Mill", 2, "again as you are playing"),
        ("Cabbage in Pen", "Cabbage in Mill", 0, "no longer on offer"),
        ("Cabbage in Mill", "Cabbage in Pen", 2, "same choices"),
    ] {
        study.edit(from, to);
        let (reached, reply) = send("");
        assert!(reached == turn && reply.contains(words), "{to}: {reply}");
    }
    assert!(child.wait().unwrap().success());
    assert_eq!(fs::read_dir(study.0.path().join("saves")).unwrap().count(), 2);
}
