//! Packs written for a released format keep working.

use assert_cmd::Command;

fn run(command: &str, input: &str) -> String {
    let home = tempfile::tempdir().unwrap();
    let mut storygraph = Command::new(env!("CARGO_BIN_EXE_storygraph"));
    storygraph.args([command, "tests/games/format-1"]).env("STORYGRAPH_HOME", home.path());
    let finished = storygraph.write_stdin(input).assert().success();
    String::from_utf8(finished.get_output().stdout.clone()).unwrap()
}

#[test]
fn the_frozen_pack_of_format_1_checks_and_plays_to_its_epilogue() {
    assert!(run("check", "").contains("no errors"));
    let told = run("play", "Whistle\nWhistle\nWhistle\njournal\nOffer the old goat your cabbage\n");
    let mut rest = told.as_str();
    for words in [
        "The pen is empty.",
        "Four hurdles and {no} gate.",
        "Breath 8, 1 penny",
        "Climb to the hill",
        "Far off, a bleat.",
        "An old goat trots in.",
        "an old goat, chewing",
        "The goat is gone.",
        "Goats follow cabbage.",
        "She takes it. No thanks are given.",
        "Home by dark",
        "The gate is mended.",
    ] {
        rest = rest.split_once(words).unwrap_or_else(|| panic!("no `{words}` in {rest}")).1;
    }
    assert!(!told.contains("draught"));
}

/// The story, the pack that it compiled to and the log are never remade.
#[test]
fn the_frozen_story_pack_and_log_of_format_2_tell_one_story() {
    let home = tempfile::tempdir().unwrap();
    let run = |arguments: &str, input: &str| {
        let mut storygraph = Command::new(env!("CARGO_BIN_EXE_storygraph"));
        storygraph.args(arguments.split(' ')).current_dir("tests/games/format-2");
        let finished =
            storygraph.env("STORYGRAPH_HOME", home.path()).write_stdin(input).assert().success();
        String::from_utf8(finished.get_output().stdout.clone()).unwrap()
    };
    assert!(run("replay played.jsonl --verify", "").contains("won"));
    let told = run("replay played.jsonl", "");
    assert!(told.contains("The goose has a piece of your calf.") && told.contains("The far bank"));
    for game in ["story", "pack"] {
        let log = home.path().join(format!("{game}.jsonl")).display().to_string();
        run(
            &format!("play {game} --seed 7 --log {log}"),
            include_str!("../games/format-2/choices.txt"),
        );
        assert_eq!(run(&format!("replay {log}"), ""), told);
    }
}
