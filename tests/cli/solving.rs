//! `solve --ending`, `solve --seeds`, and what `solve` says when there is no way.

use assert_cmd::Command;
use serde_json::{Value as Json, json};
use tempfile::TempDir;

const HOUSE: &str = "use standard
game House
place Hall
  ways Study
place Study
rule Enter the study restricts Walk
  when To == Study
  needs has(Key)
action Read the will
  at Study
  end rich
action Give up
  end poor
ending rich, won: The heir
  It is all yours.
ending poor, lost: Empty hands
  You go home.
";

/// The exit code, and all that is printed, for the house with `more` added.
fn solve(more: &str, flags: &[&str]) -> (i32, String) {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("game.story"), format!("{HOUSE}{more}\n")).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_storygraph"));
    let output = command.arg("solve").arg(folder.path()).args(flags).output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), printed)
}

fn solve_json(more: &str, flags: &[&str]) -> (i32, Json) {
    let (code, printed) = solve(more, &[flags, &["--json"]].concat());
    (code, serde_json::from_str(&printed).unwrap_or_else(|_| panic!("{printed}")))
}

#[test]
fn an_ending_is_reached_by_its_name_or_title_whether_won_or_lost() {
    for (ending, turns) in [("rich", 3), ("the heir", 3), ("poor", 1)] {
        let (code, answer) = solve_json("thing Key in Hall", &["--ending", ending]);
        assert_eq!((code, &answer["turns"]), (0, &json!(turns)), "{ending}");
    }
    let (code, printed) = solve("thing Key in Hall", &["--ending", "ritch"]);
    assert!(code == 2 && printed.contains("did you mean `rich`?"), "{printed}");
}

#[test]
fn an_ending_that_an_earlier_one_hides_is_not_reached() {
    let endings = "thing Key in Hall\naction Faint\n  hero.IsDead = true
ending first, lost: First\n  when lost\n  Down.\nending second, lost: Second\n  when lost\n  Out.";
    assert_eq!(solve(endings, &["--ending", "first"]).0, 0);
    let (code, printed) = solve(endings, &["--ending", "second"]);
    assert!(code == 1 && printed.starts_with("There is no way."), "{printed}");
}

#[test]
fn a_key_locked_in_is_named() {
    let (code, printed) = solve("thing Key in Study", &[]);
    let knot = "the study needs the key, and the key is in the study.";
    assert!(code == 1 && printed.starts_with("There is no way."), "{printed}");
    assert!(printed.contains(knot), "{printed}");
}

#[test]
fn a_game_lost_before_its_first_turn_names_the_rule() {
    let event = "thing Key in Hall\nevent Roof falls\n  when not hero.IsDead\n  hero.IsDead = true";
    let (code, printed) = solve(event, &[]);
    assert!(printed.contains("lost before the first turn, by `Roof falls`"), "{printed}");
    assert!(code == 1 && !printed.contains("can always still win"), "{printed}");
}

#[test]
fn seeds_lists_just_those_that_fail_alone() {
    let lottery = "thing Key in Study\nvar Luck = random(1, 3)
action Fish for the key\n  when Luck > 1 and not has(Key)\n  move Key to hero";
    let fails = |seed: &u64| solve(lottery, &["--seed", &seed.to_string()]).0 == 1;
    let failing = Vec::from_iter((5..17).filter(fails));
    assert!((1..12).contains(&failing.len()), "{failing:?}");
    let (code, answer) = solve_json(lottery, &["--seed", "5", "--seeds", "12"]);
    assert_eq!(json!([code, answer["found"], answer["failed_seeds"]]), json!([1, false, failing]));

    let (code, answer) = solve_json("thing Key in Hall", &["--seeds", "3"]);
    assert_eq!(json!([code, answer["found"], answer["failed_seeds"]]), json!([0, true, []]));
    assert_eq!(solve("thing Key in Hall", &["--seeds", "0"]).0, 2);
}
