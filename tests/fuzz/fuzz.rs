//! Loads each input as a story, or as an expression of a pack, and plays a few turns of whatever loads.

#![no_main]

use std::path::PathBuf;
use std::sync::LazyLock;
use storygraph::Game;

static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = std::env::temp_dir().join(format!("storygraph-fuzz-{}", std::process::id()));
    std::fs::create_dir_all(&folder).expect("a temporary folder");
    folder
});

const WORLD: &str = "{Locations: [{Name: 'Hall', Characters: [{Name: 'Main_hero', Attributes: {HP: 3, Mood: 'calm'}}]}]}";
const PATTERN: &str = "{Locations: [{Characters: [{Id: 'Who', IsObject: true}]}]}";

/// As a precondition, an instruction's value or a guard, by its length.
fn files_of_expression(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let escaped = text.replace('\\', r"\\").replace('"', "\\\"").replace(char::is_control, " ");
    let mut uses = ["True"; 3];
    uses[text.len() % 3] = &escaped;
    let [condition, value, guard] = uses;
    let rules = format!(
        r#"[{{Title: 'Try', LSide: {PATTERN}, Preconditions: [{{Cond: "{condition}"}}],
            Instructions: [{{Op: 'set', Attribute: 'Who.HP', Expr: "{value}"}}]}}]"#
    );
    let manifest = format!(
        "format = 2\nphrasebook = false\nrules = ['rules.json']\n[[mission]]\nname = 'm'\ndone = \"{guard}\""
    );
    vec![("world.json", WORLD.into()), ("rules.json", rules.into()), ("game.toml", manifest.into())]
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let files = match std::env::var("FUZZ").as_deref() {
        Ok("expression") => files_of_expression(&String::from_utf8_lossy(input)),
        _ => vec![("game.story", input.to_vec())],
    };
    for (name, bytes) in &files {
        std::fs::write(FOLDER.join(name), bytes).expect("room for a file");
    }
    match Game::open(&*FOLDER).and_then(|game| game.start(1)) {
        Ok(mut session) => {
            for turn in 0..4 {
                let _ = session.choose(turn * 7 % session.view().choices().len().max(1));
            }
        }
        Err(error) => assert!(!error.to_string().contains('\x1b'), "an error obeys the terminal"),
    }
});
