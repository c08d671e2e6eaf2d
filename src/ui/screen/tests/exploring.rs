//! The map, conversation, hints and the side panes, in games of the writing language.

use super::player::Player;
use crate::format::{Bundle, Problems};
use crossterm::event::KeyCode;
use std::path::Path;

fn compiled(story: &str) -> Bundle {
    let (folder, mut problems) = (tempfile::tempdir().unwrap(), Problems::default());
    std::fs::write(folder.path().join("game.story"), story).unwrap();
    crate::script::open(folder.path(), &mut problems).unwrap_or_else(|| panic!("{problems}"))
}

fn manor() -> Player {
    Player::playing(
        crate::script::open(Path::new("examples/manor"), &mut Problems::default()).unwrap(),
        false,
    )
}

#[test]
fn talking_opens_topics_which_keep_their_keys_as_others_retire() {
    let mut player = manor();
    player.sees("1 Talk with Graves (3 new topics)").types("1").sees("turn 0");
    player.sees("3 Ask Graves about the study key (new)").types("1").sees("In the pantry");
    player
        .sees("Talking with Graves")
        .sees("3 Ask Graves about the study key\u{20}\u{20}")
        .sees_no("1 Ask");
    player.types("0").sees("Talk with Graves (2 topics)");
}

#[test]
fn the_map_and_find_walk_to_a_place_and_one_undo_takes_it_back() {
    let mut player = manor();
    player.types("/library\n/conserv\n/dining\n/kitchen\nm");
    insta::assert_snapshot!("map", player.screen());
    player.types("lib\n").sees("You go by way of").sees("turn 7").types("u").sees("back at turn 4");
    player.types("/hall").sees("Go to the hall  2 steps").types("\n").sees("turn 6");
    player.types("m").press(KeyCode::Tab).sees("The study (no way there now; a lead").types("\n");
    player.sees("turn 6");
}

#[test]
fn a_broken_walk_goes_on_with_enter() {
    let story = "use standard\ngame T\nplace A\n  ways B\nplace B\n  ways C\nplace C\nevent Hail\n  when at(B) and turn > 1\n  'Oi!'";
    let mut player = Player::playing(compiled(story), false);
    player
        .types("/go b\n/go c\n/go the a\n")
        .sees("'Oi!'")
        .sees("Walk on to the a")
        .types("\n")
        .sees("turn 4");
    player.types("/wait\n").sees("Wait more").types("/wait more\n").sees("You wait for 30 turns.");
}

#[test]
fn far_places_are_listed_nearest_first_once_there_are_four() {
    let story = "use standard\ngame T\nplace Attic\n  ways Barn\nplace Barn\n  ways Cave\nplace Cave\n  ways Dock\nplace Dock\n  ways Field\nplace Field\n  ways Mill\nplace Mill";
    let mut player = Player::playing(compiled(story), false);
    player.types("/barn\n/cave\n/dock\n/field\n").sees("turn 4").sees_no("Go further…");
    player.types("/mill\n").click("Go further…").sees("Where to?").sees("turn 5");
    player.sees("1 Go to the dock  2 steps").sees("4 Go to the attic  5 steps");
    player.press(KeyCode::Esc).sees_no("Where to?");
    player.click("Go further…").types("4").sees("╭ The attic").sees("turn 10");
}

#[test]
fn a_map_of_two_hundred_places_follows_the_selection() {
    let place =
        |n: usize| format!("place Room{n}\n  ways Room{}, Room{}\n", (n + 1) % 200, (n + 15) % 200);
    let game = crate::play::Game::read(Default::default(), |_| {
        Some(compiled(&format!("use walking\ngame T\n{}", String::from_iter((0..200).map(place)))))
    });
    let mut session = game.unwrap().start(1).unwrap();
    (1..200).for_each(|n| {
        session.choose(session.view().find(&format!("Go to the room{n}")).unwrap()).unwrap()
    });
    let mut player = Player::at(|home| crate::ui::screen::play::Play::new(session, false, home));
    player.types("m").sees("●Room199").types("room100").sees(" Room100 ").sees("The room100 (");
    player.types("\n").sees("╭ The room100");
}

#[test]
fn an_unavailable_choice_shows_its_reason_and_cannot_be_made() {
    let story = "game T\nplace A\nvar Coins = 6\naction Buy the boat\n  needs Coins >= 8: 8 coins; you have {Coins}\n  win";
    let mut player = Player::playing(compiled(story), false);
    player
        .sees("    Buy the boat (8 coins; you have 6)")
        .click("Buy the boat")
        .types("/boat\n")
        .sees("turn 0");
}

#[test]
fn the_authors_hints_come_first() {
    let mut player = manor();
    player.types("h").sees("Butlers know where keys are kept.").types("h").wait();
    player.sees("You have yet to explore the dining room.").types("h\n").sees("╭ The dining room");
}

#[test]
fn the_goal_that_changed_and_the_things_it_names_are_shown_whole() {
    let lead = "Carry the seal over the hill, ".repeat(9) + "and then rest.";
    let junk = String::from_iter(('a'..='z').map(|it| format!("thing Junk_{it} in hero\n")));
    let story = format!(
        "game T\nplace A\nthing Seal in hero\n{junk}mission m: M\n  done when won\n  lead: {lead}\naction Ask\n  learn Asked: Asked.\n  Done."
    );
    let mut player = Player::playing(compiled(&story), false);
    player.sees_no("a seal").types("1").sees("and then rest.").sees("a seal");
}
