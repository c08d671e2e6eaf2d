//! Every flag acts, or says why it does not.

use assert_cmd::Command;
use tempfile::TempDir;

const WHISTLE: &str =
    "[{Title: 'Whistle', LSide: {Locations: [{Characters: [{Id: 'Who', IsObject: true}]}]},
    Instructions: [{Op: 'set', Attribute: 'Who.HasWhistled', Value: true}]}]";
const ECHO: &str = "[{Title: 'Echo', Description: 'The hills answer.', Instructions: [{Op: 'unset', Attribute: 'Who.HasWhistled'}],
    LSide: {Locations: [{Characters: [{Id: 'Who', Attributes: {HasWhistled: true}}]}]}}]";
const WHISTLER: &str = "character = 'Tollkeeper'\nstart = 'a'\n[[state.a]]\ndo = 'Whistle'";

struct Folder(TempDir);

impl Folder {
    fn new() -> Folder {
        let folder = TempDir::new().unwrap();
        let faulty = WHISTLE.replace("'Who.Has", "'Whom.Has");
        for (name, text) in [
            ("more.json", WHISTLE),
            ("echo.json", ECHO),
            ("npc.toml", WHISTLER),
            ("faulty.json", &faulty),
        ] {
            std::fs::write(folder.path().join(name), text).unwrap();
        }
        Folder(folder)
    }

    /// The exit code, and all that was printed. `GAME` is the example game's folder.
    fn run(&self, arguments: &str, input: &str) -> (i32, String) {
        let game = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/toll-bridge");
        let mut command = Command::new(env!("CARGO_BIN_EXE_storygraph"));
        command.args(arguments.split(' ').map(|word| word.replace("GAME", game)));
        command.current_dir(self.0.path()).env("STORYGRAPH_HOME", "home");
        let output = command.write_stdin(input).output().unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        )
    }

    #[track_caller]
    fn says(&self, arguments: &str, input: &str, code: i32, words: &str) {
        let (exit, printed) = self.run(arguments, input);
        assert!(
            exit == code && printed.contains(words),
            "`{arguments}` exits {exit} with {printed}"
        );
    }
}

#[test]
fn loose_files_add_to_a_named_game_and_go_into_its_log_and_its_export() {
    let (folder, added) =
        (Folder::new(), "GAME --rules more.json --auto echo.json --npcs npc.toml");
    folder.says(&format!("play {added} --log a.jsonl"), "Whistle\n", 0, "The hills answer.");
    folder.says("replay a.jsonl --tester", "", 0, "Tollkeeper: Whistle");
    folder.says("replay a.jsonl --verify", "", 0, "verified: 1 turn");
    folder.says(&format!("export {added} --out pack"), "", 0, "Wrote");
    folder.says("play pack --tester", "run 1\n", 0, "Tollkeeper: Whistle");
    folder.says(&format!("graph hierarchy {added}"), "", 0, "Whistle");
}

#[test]
fn a_testers_transcript_names_nodes_that_were_made_in_play() {
    let log = concat!(env!("CARGO_MANIFEST_DIR"), "/saves/format-1.jsonl");
    let mut command = assert_cmd::Command::cargo_bin("storygraph").unwrap();
    let printed = command.args(["replay", "--tester", log]).assert().success();
    assert!(String::from_utf8_lossy(&printed.get_output().stdout).contains("The world at turn"));
}

#[test]
fn another_character_can_be_the_hero_of_a_named_game() {
    let folder = Folder::new();
    folder.says("play GAME --hero Tollkeeper --tester", "moves\n", 0, "For Tollkeeper in");
    folder.says(
        "play GAME --hero Tolkeeper",
        "",
        2,
        "--hero names the player's character; did you mean `Tollkeeper`?",
    );
    folder.says("graph world GAME --hero Nobody", "", 0, "warning[unknown-hero]");
}

#[test]
fn every_command_reads_the_files_that_it_is_given() {
    let folder = Folder::new();
    for command in [
        "play",
        "check",
        "simulate",
        "solve",
        "quest",
        "export --out pack",
        "moves --actor 0/Characters/0",
        "apply --rule Walk --nodes 0",
        "graph world",
        "graph npc",
    ] {
        for flag in ["--rules", "--auto", "--npcs"] {
            folder.says(&format!("{command} GAME {flag} missing.json"), "", 2, "missing.json");
            folder.says(&format!("{command} {flag} more.json"), "", 2, "--world");
        }
    }
    folder.says("check more.json --hero Ola", "", 2, "--hero adds to a GAME");
    folder.says("graph hierarchy more.json --auto echo.json", "", 2, "--auto adds to a GAME");
}

#[test]
fn a_flag_left_idle_is_warned_of() {
    let folder = Folder::new();
    folder.says("play GAME --log a.jsonl --theme light", "", 0, "--theme has no effect");
    folder.says("play GAME --lang pl", "", 0, "--lang pl has no effect");
    folder.says("replay a.jsonl --verify --tester", "", 0, "--tester has no effect");
    folder.says("graph world GAME --lang pl", "", 0, "--lang has no effect");
    folder.says("solve GAME --max-states 1 --log b.jsonl", "", 1, "--log has no effect");
    folder.says("simulate GAME --turns 0 --logs logs", "", 0, "--logs has no effect");
    folder.says(
        "moves GAME --actor 0/Characters/0 --rules more.json --npcs npc.toml",
        "",
        0,
        "--npcs has no effect",
    );
}

#[test]
fn a_dangling_reference_is_skipped_in_play_and_an_error_for_check_and_export() {
    let folder = Folder::new();
    folder.says("play GAME --rules faulty.json --log a.jsonl", "Whistle\n", 0, "is skipped");
    folder.says("replay a.jsonl --verify", "", 0, "verified: 1 turn");
    folder.says("check GAME --rules faulty.json", "", 1, "error[unknown-reference]");
    folder.says("check a.jsonl", "", 1, "a.jsonl#added/faulty.json:2");
    folder.says("export GAME --rules faulty.json --out pack", "", 2, "error[unknown-reference]");
}

#[test]
fn check_takes_the_reference_implementations_log() {
    let folder = Folder::new();
    let log = r#"{"MainCharacter": "Ola", "WorldSource": [{"LSide": {"Locations": [{"Name": "Quay", "Characters": [{"Name": "Ola"}]}]}}],
        "QuestSource": [{"errand": [{"Title": "Ring", "LSide": {"Locations": [{}]}, "Instructions": [{"Op": "delete", "Nodes": "Bell"}]}]}], "Moves": []}"#;
    std::fs::write(folder.0.path().join("log.json"), log).unwrap();
    folder.says(
        "check log.json",
        "",
        1,
        "no node `Bell`\n  --> log.json#QuestSource/1/errand.json:2",
    );
}
