//! `quest`, and errands in a real game.

use serde_json::Value as Json;
use std::fs;
use std::path::Path;
use std::process::Output;

const WORLD: &str = "{Locations: [
    {Name: 'Cottage', Connections: [{Destination: 'Field'}], Characters: [{Name: 'Main_hero'}, {Name: 'Cook'}]},
    {Name: 'Field', Connections: [{Destination: 'Cottage'}], Items: [{Name: 'Hat'}]}]}";
const RULES: &str = "[{Title: 'Walk', LSide: {Locations: [
    {Id: 'From', Characters: [{Id: 'Who', IsObject: true}], Connections: [{Destination: 'To'}]}, {Id: 'To'}]},
    Instructions: [{Op: 'move', Nodes: 'Who', To: 'To/Characters'}]}]";
const QUEST: &str = "quest --world world.json --rules rules.json --seed 1";

fn run(folder: &Path, arguments: &str, input: &str) -> Output {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_storygraph"));
    command.args(arguments.split(' ')).current_dir(folder).env("STORYGRAPH_HOME", "home");
    command.write_stdin(input).output().unwrap()
}

fn out(output: &Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

fn json(output: &Output) -> Json {
    serde_json::from_str(&out(output)).unwrap()
}

fn small_game() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("world.json"), WORLD).unwrap();
    fs::write(folder.path().join("rules.json"), RULES).unwrap();
    folder
}

#[test]
fn the_tree_is_a_script_that_wins_the_pack() {
    let folder = small_game();
    let run = |arguments: &str, input: &str| run(folder.path(), arguments, input);
    let quest = json(&run(&format!("{QUEST} --strategy recover --out pack --json"), ""));
    fn actions(node: &Json) -> String {
        match node["children"].as_array() {
            Some(children) => children.iter().map(actions).collect(),
            None => format!("{}\n", node["text"].as_str().unwrap()),
        }
    }
    assert_eq!(json(&run("check pack --json", "")), serde_json::json!([]));
    assert!(
        out(&run("play pack --log log", &actions(&quest["tree"])))
            .contains("You have helped the cook")
    );
    let verdict = json(&run("replay log --verify --json", ""));
    assert_eq!(
        (&verdict["outcome"], &verdict["turns"]),
        (&"won".into(), &quest["branches"][0]["turns"])
    );
    assert_eq!(json(&run("solve pack --json", ""))["turns"], 5);
}

#[test]
fn the_json_keeps_its_keys() {
    let quest = json(&run(small_game().path(), &format!("{QUEST} --json"), ""));
    let keys =
        |object: &Json| object.as_object().unwrap().keys().cloned().collect::<Vec<_>>().join(" ");
    assert_eq!(
        keys(&quest),
        "seed title strategy motivation giver personality reason actions tree branches"
    );
    assert_eq!(keys(&quest["tree"]), "kind name text children");
    assert_eq!(keys(&quest["tree"]["children"][0]), "kind name text rule");
    assert_eq!(keys(&quest["branches"][0]), "forks ending helped harmed reward rules turns");
}

#[test]
fn the_tree_is_printed_and_drawn() {
    let folder = small_game();
    for (flag, start) in [("", ""), (" --format svg", "<"), (" --format dot", "digraph")] {
        let text = out(&run(folder.path(), &format!("{QUEST}{flag}"), ""));
        assert!(text.starts_with(start) && text.contains("Go to the field"), "{text}");
    }
}

#[test]
fn a_folder_in_use_is_left_alone() {
    let folder = small_game();
    for target in [".", "world.json"] {
        let output = run(folder.path(), &format!("{QUEST} --out {target}"), "");
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    assert_eq!(fs::read_to_string(folder.path().join("world.json")).unwrap(), WORLD);
}

#[test]
fn no_quest_is_exit_1_and_bad_usage_exit_2() {
    let folder = small_game();
    for (flags, code) in
        [("--strategy KillPests", 1), ("--strategy Nonsense", 2), ("--max-learn 7", 2)]
    {
        assert_eq!(run(folder.path(), &format!("{QUEST} {flags}"), "").status.code(), Some(code));
    }
}

#[test]
fn a_log_with_errands_holds_them_and_replays() {
    let folder = tempfile::tempdir().unwrap();
    let moves = "Go to the village\nTake a notice from the notice board\nWait\n";
    for file in ["game.toml", "game.story"] {
        fs::copy(Path::new("tests/games/parish").join(file), folder.path().join(file)).unwrap();
    }
    let played = out(&run(folder.path(), "play . --seed 5 --log log", moves));
    let entry = played.lines().rfind(|line| line.to_lowercase().contains("journal")).unwrap();
    assert!(fs::read_to_string(folder.path().join("log")).unwrap().contains("Errand 1, step 1"));
    assert_eq!(json(&run(folder.path(), "replay log --verify --json", ""))["turns"], 3);
    assert!(out(&run(folder.path(), "replay log", "")).contains(entry));
}
