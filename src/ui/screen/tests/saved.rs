use super::*;
use crate::format::Language;
use crate::game::Outcome;
use crate::log::saves::SavedGame;
use crate::ui::screen::command::Action;
use crate::ui::screen::saves::Saves;
use crossterm::event::KeyCode;
use std::time::Duration;

fn listing(edit: impl Fn(String) -> String) -> Player {
    Player::at(|home| {
        let path = won_log(home);
        std::fs::write(&path, edit(std::fs::read_to_string(&path).unwrap())).unwrap();
        let (title, place, time) =
            ("The Last Ferry".to_owned(), String::new(), chrono::Local::now());
        let game = SavedGame {
            path,
            title,
            place,
            turn: 5,
            time,
            outcome: Outcome::Won,
            name: None,
            problem: None,
        };
        Saves::new(vec![game], Vec::new(), Action::Load, Language::En)
    })
}

#[test]
fn a_saved_game_can_be_watched_and_loaded() {
    listing(|log| log)
        .types("w")
        .sees("turn 0 of 5")
        .types("\x1b")
        .sees("Saved games")
        .types("\n")
        .sees("The far bank");
}

#[test]
fn a_double_click_selects_and_opens() {
    let mut player =
        Player::at(|_| Saves::new(Vec::new(), crate::play::samples(), Action::Watch, Language::En));
    player.double_click("sample  ").sees("Paused");
}

#[test]
fn deleting_needs_a_yes() {
    let mut player = listing(|log| log);
    let path = player.home.path().join("won.jsonl");
    player.types("d\nd\x1bdn").sees("The Last Ferry");
    assert!(path.exists());
    player.types("dy").sees("No saved games yet").types("\ndwn");
    assert!(!path.exists());
}

#[test]
fn a_damaged_log_offers_its_good_part() {
    let damage = |log: String| {
        let mut lines: Vec<&str> = log.lines().collect();
        let third_turn = lines.len() - 3;
        lines[third_turn] = "moth";
        lines.join("\n") + "\n"
    };
    listing(damage)
        .types("\n")
        .sees("Go on from turn 2")
        .types("\x1bw")
        .sees("turn 0 of 2")
        .sees("! ");
}

#[test]
fn a_replay_steps_both_ways_and_jumps() {
    let mut player = watching();
    player.press(KeyCode::Left).sees("turn 0 of 5").press(KeyCode::Right).sees("No oar, no ferry");
    player.types("g3\n").sees("You take the oar.").press(KeyCode::Left).sees("You see an oar");
    player.types("gx\n").sees("not a turn").types("\n99\n").sees("turn 5 of 5").sees("★ Won");
    player.click("━━").sees("turn 5 of 5").press(KeyCode::Home).click("┄").sees("turn 5 of 5");
}

#[test]
fn offstage_events_show_only_on_request() {
    watching()
        .press(KeyCode::Right)
        .sees_no("honks")
        .types("o")
        .sees("honks")
        .types("o")
        .sees_no("honks");
}

#[test]
fn a_replay_plays_to_its_end_and_then_sleeps() {
    let mut player = watching();
    assert_eq!(player.app.alarm(), None);
    player.types(" ").sees("Playing").wait().sees("turn 2 of 5").types(" ").sees("Paused");
    assert_eq!(player.app.alarm(), None);
    player.types(" ");
    while player.app.alarm().is_some() {
        player.wait();
    }
    player.sees("The loaf goes to the ducks.");
}

#[test]
fn speed_and_pace_set_the_pause() {
    let mut player = watching();
    let started = player.types(" ").app.context.now;
    let mut pause = |keys| player.types(keys).app.alarm().unwrap() - started;
    let usual = pause("");
    assert!(pause("+").abs_diff(usual / 2) < Duration::from_millis(1));
    // The log was written by a program, faster than anyone reads.
    assert!(pause("-r") < usual);
}
