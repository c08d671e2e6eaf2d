use super::*;
use crate::format::Language;
use crate::game::Outcome;
use crate::log::saves::SavedGame;
use crate::ui::screen::command::Action;
use crate::ui::screen::saves::Saves;
use crate::ui::screen::title::Title;
use chrono::{Local, TimeZone};
use crossterm::event::KeyCode;
use insta::assert_snapshot;

fn saved_games() -> Vec<SavedGame> {
    let game = |turn: usize, outcome, name: Option<&str>| SavedGame {
        path: format!("saves/{turn}.jsonl").into(),
        title: "The Last Ferry".to_owned(),
        place: "The river bank".to_owned(),
        turn,
        time: Local.with_ymd_and_hms(2020, 3, 14, 15, 9, 0).unwrap(),
        outcome,
        name: name.map(str::to_owned),
        problem: None,
    };
    let damaged =
        SavedGame { problem: Some("it is empty".to_owned()), ..game(0, Outcome::Playing, None) };
    vec![
        game(3, Outcome::Playing, Some("Thief")),
        game(120, Outcome::Won, None),
        game(1, Outcome::Lost, None),
        damaged,
    ]
}

fn after(mut player: Player, keys: &str) -> Player {
    player.types(keys);
    player
}

fn every_screen() -> Vec<(&'static str, Player)> {
    let saves =
        || Player::at(|_| Saves::new(saved_games(), Vec::new(), Action::Load, Language::En));
    vec![
        ("title", Player::at(|_| Title::new(saved_games(), Language::En))),
        ("themes", after(Player::at(|_| Title::new(Vec::new(), Language::En)), "t")),
        ("saves", saves()),
        ("delete", after(saves(), "d")),
        ("opening", playing()),
        ("news", after(playing(), "1barn\npat\noar\n")),
        ("focus", after(playing(), "\t")),
        ("look_closer", after(playing(), "0")),
        ("filter", after(playing(), "/lo")),
        ("long_turn", after(playing(), "/hear\n")),
        ("forty_choices", forty_choices()),
        ("journal", after(playing(), "1j")),
        ("help", after(playing(), "?")),
        ("menu", after(playing(), "\x1b")),
        ("checkpoint", after(playing(), "\x13\nŁódź 竜")),
        ("won", after(playing(), "barn\noar\nbank\nferryman oar\n")),
        ("lost", after(playing(), "swim\n")),
        ("replay", after(watching(), "o2\n")),
    ]
}

/// The replay's heading has the time of day, which is all that differs between runs.
fn timeless(screen: &str) -> String {
    let line = |line: &str| {
        if line.contains(" Replay ") { "├ Replay (time)".to_owned() } else { line.to_owned() }
    };
    screen.lines().map(line).collect::<Vec<_>>().join("\n")
}

#[test]
fn screens_at_80_by_24() {
    for (name, player) in every_screen() {
        assert_snapshot!(name, timeless(&player.screen()));
    }
}

#[test]
fn the_layout_follows_the_window() {
    let mut player = after(playing(), "1barn\npat\n");
    assert_snapshot!("wide", player.resize(140, 36).screen());
    assert_snapshot!("narrow", player.resize(44, 20).screen());
    assert_snapshot!("tiny", player.resize(24, 6).screen());
}

#[test]
fn every_screen_survives_every_size_and_comes_back_whole() {
    for (name, mut player) in every_screen() {
        let before = player.screen();
        for width in [0, 1, 39, 40, 68, 128] {
            for height in [0, 1, 13, 14, 22, 32] {
                let shown = player
                    .resize(width, height)
                    .buffer
                    .content
                    .iter()
                    .any(|cell| cell.symbol() != " ");
                assert_eq!(shown, width > 0 && height > 0, "{name} at {width}×{height}");
            }
        }
        assert_eq!(player.resize(250, 70).resize(80, 24).screen(), before, "{name}");
    }
}

#[test]
fn a_window_too_small_to_play_in_takes_no_moves() {
    let mut player = playing();
    player.resize(30, 8).sees("enlarge").types("1\n").resize(80, 24).sees("turn 0");
    assert!(!player.resize(1, 1).types("q").app.is_running());
}

#[test]
fn a_theme_is_tried_on_at_once_and_remembered_only_if_chosen() {
    let mut player = playing();
    let paper = |player: &mut Player| player.buffer[(1, 1)].bg;
    let (dark, settings) = (paper(&mut player), player.home.path().join("settings.toml"));
    let light = paper(player.types("\x14").press(KeyCode::Down));
    assert_ne!(light, dark);
    assert_eq!(paper(player.types("\x1b")), dark);
    assert!(!settings.exists());
    assert_eq!(paper(player.types("\x142")), light);
    assert!(std::fs::read_to_string(settings).unwrap().contains("light"));
}
