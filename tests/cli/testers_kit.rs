//! `check`, `graph` and `--tester` on the example game, and the pages that show their output.

use assert_cmd::Command;
use serde_json::Value as Json;
use std::fs;
use std::path::Path;
use tempfile::TempDir;

const FILES: [&str; 5] =
    ["game.toml", "world.json", "rules.json", "automatic.json", "text/en/story.toml"];

/// A working folder with a copy of the example game in `toll-bridge`.
struct Bench(TempDir);

impl Bench {
    fn new() -> Bench {
        let (folder, example) = (
            TempDir::new().unwrap(),
            Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/toll-bridge"),
        );
        fs::create_dir_all(folder.path().join("toll-bridge/text/en")).unwrap();
        for name in FILES {
            fs::copy(example.join(name), folder.path().join("toll-bridge").join(name)).unwrap();
        }
        Bench(folder)
    }

    /// The exit code and standard output.
    fn run(&self, arguments: &str, input: &str) -> (i32, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_storygraph"));
        command
            .args(arguments.split(' '))
            .current_dir(self.0.path())
            .env("STORYGRAPH_HOME", "home");
        let output = command.write_stdin(input).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
    }

    fn json(&self, arguments: &str) -> (i32, Json) {
        let (code, output) = self.run(arguments, "");
        (code, serde_json::from_str(&output).unwrap())
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn replace(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert_eq!(text.matches(old).count(), 1, "{old}");
        fs::write(self.0.path().join(name), text.replace(old, new)).unwrap();
    }
}

/// Each fenced block of a page: its language and its text.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
}

/// Whether `output` is `shown`, with anything in the place of each line `...`.
fn fits(output: &str, shown: &str) -> bool {
    match shown.split_once("...\n") {
        None => output == shown,
        Some((start, later)) => output.strip_prefix(start).is_some_and(|rest| {
            (0..=rest.len())
                .any(|skipped| rest.get(skipped..).is_some_and(|rest| fits(rest, later)))
        }),
    }
}

#[test]
fn the_page_on_closing_an_exploit_is_true() {
    let (bench, mut commands) = (Bench::new(), 0);
    for (language, text) in blocks(include_str!("../../docs/closing-an-exploit.md")) {
        let (first, rest) = text.split_once('\n').unwrap();
        if language == "diff" {
            let without = |sign| {
                rest.lines().filter(move |line| !line.starts_with(sign)).map(|line| &line[1..])
            };
            let [old, new] = ['+', '-'].map(|sign| without(sign).collect::<Vec<_>>().join("\n"));
            bench.replace(first.strip_prefix("--- ").unwrap(), &old, &new);
        } else {
            let (piped, arguments) = first.split_once("storygraph ").unwrap();
            let (code, output) =
                bench.run(arguments, &piped.split('\'').nth(1).unwrap_or("").replace("\\n", "\n"));
            assert!(code == 0 && fits(&output, rest), "{first} gave {code}:\n{output}");
            commands += 1;
        }
    }
    assert_eq!(commands, 5);
}

#[test]
fn check_reports_as_its_page_shows_and_exits_with_1() {
    let bench = Bench::new();
    bench.replace("toll-bridge/rules.json", r#""Nodes": "Thing""#, r#""Nodes": "Thnig""#);
    let (_, shown) = blocks(include_str!("../../docs/check.md")).next().unwrap();
    let (code, output) = bench.run("check toll-bridge", "");
    assert_eq!(
        (code, output.replace('\\', "/")),
        (1, format!("{shown}\nFound 1 error and no warnings.\n"))
    );

    let (code, problems) = bench.json("check toll-bridge/rules.json --json");
    let keys: Vec<&String> = problems[0].as_object().unwrap().keys().collect();
    assert_eq!(
        keys,
        ["severity", "code", "file", "line", "column", "message", "production", "help", "excerpt"]
    );
    assert_eq!((code, &problems[0]["line"], &problems[0]["column"]), (1, &43.into(), &47.into()));
}

#[test]
fn warnings_exit_with_0_and_unreadable_paths_with_2() {
    let bench = Bench::new();
    bench.replace(
        "toll-bridge/rules.json",
        r#""TitleGeneric": "Walk""#,
        r#""TitleGeneric": "Run""#,
    );
    let (code, problems) = bench.json("check toll-bridge --json");
    assert_eq!((code, &problems[0]["severity"]), (0, &"warning".into()));
    for path in ["absent.json", "absent", "--world absent.json"] {
        assert_eq!(bench.run(&format!("check {path}"), "").0, 2, "{path}");
    }
    fs::remove_file(bench.0.path().join("toll-bridge/automatic.json")).unwrap();
    assert_eq!(bench.run("check toll-bridge", "").0, 1);
}

#[test]
fn the_picture_in_the_docs_is_current() {
    let bench = Bench::new();
    assert_eq!(bench.run("graph world toll-bridge --out a.svg", "").0, 0);
    assert_eq!(bench.read("a.svg"), include_str!("../../docs/toll-bridge.svg"));
}

#[test]
fn graph_takes_single_files_and_spares_a_game_file_given_as_its_output() {
    let bench = Bench::new();
    let diagram = "character = 'Miller'\nstart = 'worried'\n[[state.worried]]\ndo = 'Take'";
    fs::write(bench.0.path().join("miller.toml"), diagram).unwrap();
    for (arguments, word) in [
        ("world toll-bridge/world.json", "Tollkeeper"),
        ("rule toll-bridge/rules.json --rule Take", "moved"),
        ("hierarchy toll-bridge/rules.json", "override 2"),
        ("npc miller.toml toll-bridge/rules.json", "worried"),
    ] {
        let (code, dot) = bench.run(&format!("graph {arguments} --format dot"), "");
        assert!(code == 0 && dot.starts_with("digraph") && dot.contains(word), "{arguments}");
    }
    assert_eq!(bench.run("graph world toll-bridge --out toll-bridge/world.json", "").0, 2);
    assert_eq!(bench.run("check toll-bridge", "").0, 0);
}

#[test]
fn a_testers_log_replays_and_stays_marked() {
    let bench = Bench::new();
    bench.replace("toll-bridge/rules.json", r#""Override": 2"#, r#""Override": 1"#);
    let input = "as miller\nforce 1\nas\nrun 2\nforce 2\nexport w.json\nforce 2\n";
    let (_, output) = bench.run("play toll-bridge --tester --log a", input);
    assert!(output.contains("Played Walk. The game is won at turn 5."), "{output}");
    let (code, verdict) = bench.json("replay a --verify --json");
    assert_eq!((code, &verdict["tester"], &verdict["forced_turns"]), (0, &true.into(), &3.into()));
    let exported: Json = serde_json::from_str(&bench.read("w.json")).unwrap();
    assert_eq!(exported[0]["LSide"]["Locations"][1]["Characters"][0]["Name"], "Miller");

    bench.run("resume a", "undo\n");
    assert!(bench.run("replay a", "").1.starts_with("The Toll Bridge (tester)\n"));
}

#[test]
fn a_player_has_no_testers_words() {
    let bench = Bench::new();
    let (_, output) = bench.run("play toll-bridge --log a", "world\nforce 1\nhelp\n");
    assert!(!output.contains("Money") && !output.contains("force"), "{output}");
    let (_, verdict) = bench.json("replay a --verify --json");
    assert_eq!((&verdict["tester"], &verdict["turns"]), (&false.into(), &0.into()));
}
