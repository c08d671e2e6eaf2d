//! `simulate` and `solve`: their reports, exit codes and logs.

use assert_cmd::Command;
use serde_json::{Value as Json, json};
use std::fs;
use tempfile::TempDir;

const GAME: &str = "--world world.json --rules rules.json";

/// A working folder with a game of one room: take the cup, then drink to win, or try to put it in itself.
struct Room(TempDir);

impl Room {
    fn new() -> Room {
        let (hero, cup) =
            (json!({"Name": "Main_hero", "IsObject": true}), json!([{"Name": "Cup"}]));
        let holding =
            json!([{"Characters": [{"Name": "Main_hero", "IsObject": true, "Items": cup}]}]);
        let rule = |title: &str, locations: &Json, instruction: Json| json!({"Title": title, "LSide": {"Locations": locations}, "Instructions": [instruction]});
        let room = json!([{"Name": "Inn", "Characters": [hero], "Items": cup}]);
        let rules = json!([
            rule("Take", &room, json!({"Op": "move", "Nodes": "Cup", "To": "Main_hero/Items"})),
            rule("Drink", &holding, json!({"Op": "winning"})),
            rule("Fold", &holding, json!({"Op": "move", "Nodes": "Cup", "To": "Cup/Items"})),
            rule("Smash", &holding, json!({"Op": "delete", "Nodes": "Cup"})),
        ]);
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join("world.json"), json!({"Locations": room}).to_string())
            .unwrap();
        fs::write(folder.path().join("rules.json"), rules.to_string()).unwrap();
        Room(folder)
    }

    /// The exit code, and standard output followed by standard error.
    fn run(&self, arguments: &str) -> (i32, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_storygraph"));
        command
            .args(arguments.split(' '))
            .current_dir(self.0.path())
            .env("STORYGRAPH_HOME", "home");
        let output = command.output().unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        )
    }

    fn json(&self, arguments: &str) -> (i32, Json) {
        let (code, output) = self.run(&format!("{arguments} --json"));
        (code, serde_json::from_str(&output).unwrap_or_else(|_| panic!("{output}")))
    }

    /// The turns and the outcome of a log.
    fn verified(&self, log: &Json) -> Json {
        let (_, verdict) = self.json(&format!("replay {} --verify", log.as_str().unwrap()));
        json!([verdict["turns"], verdict["outcome"]])
    }
}

#[test]
fn simulate_logs_an_error_a_win_and_a_stuck_game_and_overwrites_nothing() {
    let (room, command) = (Room::new(), format!("simulate {GAME} --runs 30 --logs found"));
    let (code, report) = room.json(&command);
    let count = |key: &str| report[key].as_u64().unwrap();
    assert_eq!((code, count("won") + count("stuck") + count("errors")), (1, 30));
    assert_eq!(report["never_fired"], json!(["Fold"]));
    let error = &report["rule_errors"][0];
    assert_eq!(error["next_step"]["rule"], "Fold");
    assert_eq!(room.verified(&error["log"]), json!([1, "playing"]));
    assert_eq!(room.verified(&report["shortest_win"]["log"]), json!([2, "won"]));
    assert_eq!(room.verified(&report["stuck_example"]["log"]), json!([2, "playing"]));
    assert_ne!(room.json(&command).1["rule_errors"][0]["log"], error["log"]);
}

#[test]
fn exploring_gives_a_log_of_each_find_and_trap() {
    let room = Room::new();
    let (_, report) =
        room.json(&format!("simulate {GAME} --hero-policy explore --runs 30 --logs found"));
    assert_eq!(
        (&report["runs"], &report["coverage"]["production"]),
        (&json!(30), &json!({"reached": 3, "total": 4}))
    );
    let trap = &report["traps"][0];
    assert_eq!((&trap["step"]["rule"], &trap["proved"]), (&json!("Smash"), &json!(true)));
    assert_eq!(room.verified(&trap["log"]), json!([2, "playing"]));
    assert_eq!(room.verified(&report["quick_wins"][0]["log"]), json!([2, "won"]));
    for find in report["finds"].as_array().unwrap() {
        assert!(room.verified(&find["log"])[0].as_u64() >= find["turns"].as_u64());
    }
    assert_eq!(report["rule_errors"][0]["next_step"]["rule"], "Fold");
}

#[test]
fn solve_gives_steps_that_are_paths_of_their_moment_and_a_log() {
    let (room, command) = (Room::new(), format!("solve {GAME} --log win"));
    let (code, answer) = room.json(&command);
    assert_eq!(
        (code, json!([answer["shortest"], answer["exhausted"], answer["states"]])),
        (0, json!([true, true, 4]))
    );
    assert_eq!(answer["steps"][0]["nodes"], json!(["0", "0/Characters/0", "0/Items/0"]));
    assert_eq!(answer["steps"][1]["nodes"][2], "0/Characters/0/Items/0");
    assert_eq!(answer["dead_ends"]["steps"][1]["rule"], "Smash");
    assert_eq!(room.verified(&json!("win")), json!([2, "won"]));
    assert_eq!(room.run(&command).0, 2);
}

#[test]
fn no_way_is_exit_1_and_a_misspelling_is_exit_2_with_the_likely_word() {
    let room = Room::new();
    for (arguments, code, words) in [
        (format!("solve {GAME} --until Fold"), 1, "There is no way."),
        (format!("solve {GAME} --until Drank"), 2, "Drink"),
        (format!("solve {GAME} --mission cup"), 2, "try --until"),
        (format!("simulate {GAME} --hero-policy curios"), 2, "curious"),
        (format!("simulate {GAME} --hero-policy idle --runs 0"), 0, "0 turns"),
    ] {
        let (got, output) = room.run(&arguments);
        assert!(got == code && output.contains(words), "{arguments}: {got} {output}");
    }
}

#[cfg(unix)]
#[test]
fn long_work_shows_progress_and_ctrl_c_prints_what_it_has() {
    use crate::pty::{BINARY, Pty, command};
    let home = TempDir::new().unwrap();
    for (arguments, progress, report) in [
        (["simulate", "--runs", "1000000000"], " games, ", "Interrupted; "),
        (["solve", "--max-states", "100000000"], " states, ", "Interrupted after "),
    ] {
        let mut pty = Pty::spawn(command(BINARY, &arguments, home.path()), 120, 200).unwrap();
        pty.sees(progress).unwrap().send("\x03").unwrap().sees(report).unwrap();
    }
}

#[test]
fn a_game_whose_opening_loops_still_gets_reports() {
    let room = Room::new();
    let spin = json!([{"Title": "Spin", "LSide": {"Locations": [{"Name": "Inn"}]},
        "Instructions": [{"Op": "add", "Attribute": "Inn.Spins", "Value": 1}]}]);
    fs::write(room.0.path().join("auto.json"), spin.to_string()).unwrap();
    let (code, output) = room.run(&format!("solve {GAME} --auto auto.json --json"));
    assert!(
        code == 1 && output.contains(r#""found": false"#) && output.contains("Spin"),
        "{output}"
    );
    let (code, output) = room.run(&format!("simulate {GAME} --auto auto.json --runs 2"));
    assert!(
        code == 1 && output.contains("never fired (4)") && !output.contains("--logs"),
        "{output}"
    );
}
