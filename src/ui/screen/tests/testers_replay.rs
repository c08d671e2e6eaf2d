use super::{Player, Timeline, Viewer, won_log};
use crossterm::event::KeyCode;

#[test]
fn the_testers_sheets_follow_a_replay_and_change_nothing() {
    let mut player =
        Player::at(|home| Viewer::new(Timeline::open(&won_log(home)).unwrap(), false, true));
    let log = std::fs::read(player.home.path().join("won.jsonl")).unwrap();
    player.sees("Tester: ").sees("turn 0").types("\n").sees("A replay cannot be changed");
    player.types("5").sees("Opening").sees_no("Turn 1");
    player.press(KeyCode::Right).press(KeyCode::Right).sees("Turn 2").sees(" in Barn");
    player.press(KeyCode::F(2)).sees("turn 2 of 5").press(KeyCode::Left);
    player.press(KeyCode::F(2)).sees("Turn 1").sees_no("Turn 2");
    assert_eq!(std::fs::read(player.home.path().join("won.jsonl")).unwrap(), log);
}
