//! Playing in Polish, and how the language is chosen.

use assert_cmd::Command;
use std::path::Path;
use tempfile::TempDir;

const FERRY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/games/prom");
const WORLD: &str =
    "[{Title: 'W', LSide: {Locations: [{Name: 'Inn', Characters: [{Name: 'Main_hero'}]}]}}]";

/// What is printed to both outputs, in a Polish locale.
fn typed(home: &Path, arguments: &[&str], input: &str) -> String {
    let mut storygraph = Command::new(env!("CARGO_BIN_EXE_storygraph"));
    storygraph.args(arguments).current_dir(home).env("STORYGRAPH_HOME", home);
    let finished = storygraph.env("LC_ALL", "pl_PL.UTF-8").write_stdin(input).assert().success();
    let output = finished.get_output();
    String::from_utf8([&output.stdout[..], &output.stderr].concat()).unwrap()
}

#[test]
fn a_game_is_played_by_polish_words_and_bent_names() {
    let input = "pomoc\nspójrz na skrzynię\nidz do chaty\nporozmawiaj z przewoźnikiem\nprom\nmapa\ndzienik\njournal\nzapisz\nczekaj dłużej\ncofnij\npodpowiedź\nzapłać\nkoniec\n";
    let arguments = ["play", FERRY, "--lang", "pl", "--seed", "1", "--log", "log"];
    insta::assert_snapshot!(typed(TempDir::new().unwrap().path(), &arguments, input));
}

#[test]
fn scripts_keep_english_and_a_resumed_game_its_logs_language() {
    let home = TempDir::new().unwrap();
    let run = |arguments: &[&str], input| typed(home.path(), arguments, input);
    assert!(run(&["play", FERRY], "pomoc\n").contains("That is not a choice or a command."));
    assert!(run(&["play", FERRY, "--json"], "undo\n").contains("There is nothing to undo."));
    run(&["play", FERRY, "--lang", "pl", "--log", "log"], "");
    assert!(run(&["resume", "log", "--json"], "cofnij\n").contains("Nie ma czego cofnąć."));
}

#[cfg(unix)]
#[test]
fn the_full_screen_follows_the_locale_where_the_game_has_its_language() -> super::pty::Outcome {
    use super::pty::{BINARY, Pty, command};
    let home = TempDir::new()?;
    std::fs::write(home.path().join("world.json"), WORLD)?;
    let english = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/games/ferry");
    for (arguments, messages, words) in [
        (&["play", FERRY][..], "", "Co robisz?"),
        (&["play", "--world", "world.json"], "", "Karczma"),
        (&["play", "--world", "world.json"], "en_GB.UTF-8", "The inn"),
        (&["play", FERRY, "--lang", "en"], "", "What do you do?"),
        (&["play", english], "", "What do you do?"),
        (&["--lang", "pl"], "C", "Nowa gra"),
    ] {
        let mut play = command(BINARY, arguments, home.path());
        play.env_remove("LC_ALL");
        play.env("LC_MESSAGES", messages);
        play.env("LANG", "pl_PL.UTF-8");
        Pty::spawn(play, 80, 24)?.sees(words)?;
    }
    Ok(())
}
