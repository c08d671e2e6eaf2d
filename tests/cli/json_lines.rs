//! `play --json` and `resume --json`.

use assert_cmd::Command;
use serde_json::{Value as Json, json};
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use tempfile::TempDir;

const PLAY: [&str; 4] = ["play", "tests/games/format-1", "--seed", "1"];

fn lines(home: &TempDir, arguments: &[&str], input: impl Into<Vec<u8>>) -> Vec<Json> {
    let mut storygraph = Command::new(env!("CARGO_BIN_EXE_storygraph"));
    storygraph.args(arguments).arg("--json").env("STORYGRAPH_HOME", home.path());
    let finished = storygraph.write_stdin(input).assert().success();
    finished.get_output().stdout.lines().map(|line| line.unwrap().parse().unwrap()).collect()
}

fn says(value: &Json, words: &str) -> bool {
    value.to_string().contains(words)
}

#[test]
fn a_game_is_played_to_its_ending_resumed_and_undone() {
    let home = TempDir::new().unwrap();
    let input =
        "Whistle\nWhistle\nWhistle\njournal\nOffer the old goat your cabbage\n1\nquit\nundo\n";
    let [start, _, _, called, read, end, late, _] = &lines(&home, &PLAY, input)[..] else {
        panic!()
    };
    let keys = Vec::from_iter(start.as_object().unwrap().keys().map(String::as_str)).join(" ");
    assert_eq!(
        keys,
        "turn outcome ending place scene story journal choices unavailable afterword answer error seed save_problem"
    );
    assert!(says(&start["story"], "The pen is empty.") && says(&start["scene"], "Four hurdles"));
    assert_eq!((&start["outcome"], &start["ending"]), (&json!("playing"), &Json::Null));
    assert!(
        start["choices"]
            .as_array()
            .unwrap()
            .contains(&json!({"label": "Climb to the hill", "kind": "travel"}))
    );
    assert!(
        says(&called["scene"], "an old goat, chewing")
            && says(&called["journal"], "The goat is gone.")
    );
    assert!(says(&read["answer"], "The goat is gone."));
    assert_eq!((&read["turn"], &read["story"]), (&json!(3), &json!([])));
    assert_eq!((&end["outcome"], &end["choices"]), (&json!("won"), &json!([])));
    assert!(says(&end["story"], "Home by dark") && end["ending"].is_string());
    assert!(late["error"].is_string());

    let [resumed, undone] = &lines(&home, &["resume"], "undo\n")[..] else { panic!() };
    assert_eq!((resumed, &undone["choices"]), (end, &called["choices"]));
}

#[test]
fn every_line_is_answered_and_nonsense_costs_no_turn() {
    let input =
        [b"0\n99\nxyzzy\n\xff\x1b[A\nundo\nlook moon\n".as_slice(), &[b'9'; 9000], b"\n\nmore"];
    let replies = lines(&TempDir::new().unwrap(), &PLAY, input.concat());
    let refused = Vec::from_iter(replies.iter().map(|reply| u8::from(reply["error"].is_string())));
    assert_eq!(refused, [0, 1, 1, 1, 1, 1, 1, 1, 0, 0]);
    assert!(replies.iter().all(|reply| reply["turn"] == 0 && reply["answer"].is_null()));
}

#[test]
fn a_bot_gets_each_reply_at_once_and_may_pick_a_folded_choice() {
    let home = TempDir::new().unwrap();
    let mut storygraph = std::process::Command::new(env!("CARGO_BIN_EXE_storygraph"));
    storygraph.args(["play", "--json", "--seed", "1"]).env("STORYGRAPH_HOME", home.path());
    let mut child = storygraph
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut replies = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut next = || replies.next().unwrap().unwrap().parse::<Json>().unwrap();
    let choices = next()["choices"].as_array().unwrap().clone();
    assert_eq!(choices.last().unwrap()["kind"], "folded");
    writeln!(child.stdin.as_mut().unwrap(), "{}", choices.len()).unwrap();
    assert_eq!(next()["turn"], 1);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_second_hint_names_a_choice_by_its_number() {
    let replies = lines(&TempDir::new().unwrap(), &PLAY, "hint\nhint\n");
    assert!(says(&replies[1]["answer"], "Type hint again"));
    let answer = replies[2]["answer"].as_str().unwrap();
    let (number, label) = answer.lines().last().unwrap().split_once(". ").unwrap();
    assert_eq!(replies[2]["choices"][number.parse::<usize>().unwrap() - 1]["label"], label);
}
