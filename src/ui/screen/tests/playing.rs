use super::*;
use crossterm::event::{KeyCode, MouseEventKind};
use proptest::prelude::*;

#[test]
fn arrows_numbers_typing_and_clicks_all_choose() {
    playing().press(KeyCode::Down).press(KeyCode::Down).types("\n").sees("You walk to the barn.");
    playing().types("3").sees("You walk to the barn.");
    playing().types("/BARN go\n").sees("You walk to the barn.");
    playing().click("Go to the barn").sees("You walk to the barn.");
}

#[test]
fn enter_straight_after_a_number_makes_no_second_move() {
    let mut player = playing();
    player.types("3").app.key(KeyCode::Enter);
    player.resize(80, 24).sees("turn 1").types("\n").sees("turn 2");
}

#[test]
fn folded_choices_are_found_by_looking_closer_by_focus_and_by_typing() {
    playing()
        .sees_no("Drop")
        .sees("Look closer, drop…")
        .types("0")
        .click("A loaf (yours)")
        .sees("Drop the loaf");
    playing()
        .click("a loaf")
        .sees("Yesterday's.")
        .sees("[a loaf]")
        .sees_no("Swim")
        .types("1")
        .sees("You drop");
    playing().types("\t\t\t").sees("Drop the loaf").types("\x1b").sees("Swim");
    playing().types("dro").sees("1 Drop the loaf").sees_no("Swim");
}

#[test]
fn a_filter_needs_no_accents_and_may_match_nothing() {
    let mut player = crowded(["Żółta łódź".to_owned()].into_iter());
    player
        .types("lodz")
        .sees("1 Take")
        .types("q")
        .sees("No choice has those words")
        .types("\n")
        .sees("turn 0");
}

#[test]
fn a_digit_in_a_filter_picks_a_row_unless_it_starts_a_word() {
    let keys = || crowded(["key 1", "key 12"].map(str::to_owned).into_iter());
    keys().types("key2").sees("turn 1");
    keys().types("key 12").sees("Find: key 12").sees("turn 0");
}

#[test]
fn whole_words_are_found_before_parts_of_words() {
    let mut player = crowded(["pirate", "rattle", "rat"].map(str::to_owned).into_iter());
    player
        .types("take rat")
        .sees("1 Take the rat ")
        .sees("2 Take the rattle")
        .sees("3 Take the pirate");
    player.types("/swim").sees("1 Swim");
}

#[test]
fn a_full_pack_shows_its_newest_thing_and_leaves_the_lead_whole() {
    let mut player = crowded(('a'..='p').map(|letter| format!("{letter}{letter} pebble")));
    player
        .types("1\n")
        .types(&"pebble\n".repeat(16))
        .sees("(new)")
        .sees(" more.")
        .sees("Look in the barn.");
}

#[test]
fn pasted_text_is_never_a_command() {
    let mut player = playing();
    player.app.paste("2q\n");
    player.resize(80, 24).sees("Find: 2q").sees("turn 0");
}

#[test]
fn text_that_comes_at_once_plays_no_turn_unless_it_is_one_search() {
    for text in ["333", "wait\n", "1\n2\nq", "/wait\n/wait\n", "/usr/wait\n", "/wait111"] {
        let mut player = playing();
        player.app.burst(text);
        player.resize(80, 24).sees("Find: ").sees("turn 0");
    }
    let mut player = playing();
    player.app.burst("/barn\n");
    player.resize(80, 24).sees("You walk to the barn.");
}

#[test]
fn a_double_click_is_one_click() {
    playing().double_click("Go to the barn").sees("turn 1").click("Wait").sees("turn 2");
    playing().types("\x1b").double_click("Back to the game").sees_no("[").sees("turn 0");
    playing().types("0").double_click("The ferryman").sees("turn 0");
    playing().types("66").double_click("undo").sees("back at turn 1");
}

#[test]
fn a_hasty_enter_does_not_leave_an_ending() {
    let mut player = playing();
    player.types("swim\n");
    for _ in 0..20 {
        player.app.context.now += std::time::Duration::from_millis(120);
        player.app.key(KeyCode::Enter);
    }
    player.resize(80, 24).sees("You have lost").types("\n").sees("back at the beginning");
}

#[test]
fn each_of_forty_choices_can_be_reached() {
    let mut player = forty_choices();
    for _ in 0..39 {
        player.press(KeyCode::Down);
    }
    player.sees("▸    Take the rr sea shell").types("\n").sees("You take the rr sea shell.");
    player.types(".").sees("turn 1").types("2").sees("You take the dd pebble.");
    player.types("5").sees("You take the aa pebble.").sees(" 5 Take the cc sea shell");
    player.types(".1").sees("You take the cc sea shell.").types("3").sees("You walk to the barn.");
    player.types("9").sees("no choice 9").types("\n").sees("turn 5");
}

#[test]
fn a_long_label_is_shown_whole() {
    let mut player = crowded([format!("{}kettle", "very ".repeat(30))].into_iter());
    player.types("/very");
    let screen = player.screen();
    let choices = screen.split("Find:").nth(1).unwrap();
    assert_eq!(
        (choices.matches("very").count(), choices.matches("kettle").count()),
        (31, 1),
        "{screen}"
    );
}

#[test]
fn every_line_of_a_long_turn_is_shown_before_enter_chooses() {
    for (width, height) in [(80, 24), (40, 14), (130, 24)] {
        let mut player = playing();
        let mut read = player.resize(width, height).types("/hear\n").screen();
        while player.screen().contains('▾') {
            read += &player.types("\n").sees("turn 1").screen();
        }
        assert!(read.contains("He begins") && read.contains("He ends"), "{read}");
        for line in
            ferry().files["text/en/all.toml"].text.lines().filter(|line| line.starts_with("Then"))
        {
            assert!(read.contains(line), "{line} at {width}×{height}");
        }
        player.types("\n").sees("turn 2");
    }
}

#[test]
fn the_story_scrolls_to_its_start_and_back() {
    let mut player = playing();
    player
        .types(&"6".repeat(12))
        .sees_no("Dusk")
        .mouse(MouseEventKind::ScrollUp, "› Wait")
        .sees("looking back");
    player
        .press(KeyCode::Home)
        .sees("Dusk")
        .press(KeyCode::End)
        .sees_no("Dusk")
        .sees_no("looking back");
}

#[test]
fn news_is_marked_without_colour_and_only_once() {
    let mut player = playing();
    player
        .types("1")
        .sees("+1 new")
        .types("j")
        .sees("New: The ferryman")
        .types("j")
        .sees_no("+1 new");
    player.types("barn\npat\n").sees("70▼").types("oar\n").sees_no("70▼").sees("(new)");
    player.types("wait\n").sees_no("(new)");
}

#[test]
fn a_failed_move_is_explained_and_costs_no_turn() {
    playing().types("barn\ndivide\n").sees("│ ! ").sees("turn 1").sees_no("Money");
}

#[test]
fn death_can_be_undone() {
    let mut player = playing();
    player
        .types("u")
        .sees("nothing to undo")
        .types("1swim\n")
        .sees("You wade in.")
        .sees("Out of your depth");
    player.types("u").sees("back at turn 1").sees("Swim for it");
}

#[test]
fn returning_to_a_checkpoint_keeps_the_turn_that_was_left() {
    let mut player = playing();
    player.types("\x13\nDry\nswim\n\x13").click("Dry").sees("Back at “Dry”").sees("turn 0");
    player.types("\x13").click("Left at turn 1").sees("Out of your depth");
}

#[test]
fn a_log_that_cannot_be_written_is_told_until_it_catches_up() {
    let mut player = Player::at(|home| {
        std::fs::write(home.join("blocked"), "").unwrap();
        crate::ui::screen::play::Play::new(
            start(ferry(), home.join("blocked/game.jsonl")),
            false,
            home,
        )
    });
    player.types("3").sees("Not saved").sees("turn 1").types("q").sees("Leave anyway").types("\n");
    let folder = player.home.path().join("blocked");
    std::fs::remove_file(&folder).unwrap();
    std::fs::create_dir_all(&folder).unwrap();
    player.wait().sees_no("Not saved");
    assert_eq!(Timeline::open(&folder.join("game.jsonl")).unwrap().last_turn(), 1);
}

#[test]
fn a_hint_nudges_then_points_and_hints_alone_win() {
    let mut player = playing();
    player.types("h").sees("Thinking").wait().sees("Hint: ").sees_no("Enter to do it").types("h\n");
    for _ in 0..3 {
        player.types("hh").sees("Enter to do it").types("\n");
    }
    player.sees("You have won");
}

#[test]
fn a_search_can_be_stopped_and_leaves_the_keys_alive() {
    playing()
        .types("h")
        .sees("Thinking")
        .types("\x1b")
        .sees_no("Thinking")
        .sees_no("Back to the game");
    playing().types("h3").sees("turn 1").sees_no("Thinking").wait().sees_no("Hint");
}

#[test]
fn with_no_way_to_win_a_hint_offers_to_undo() {
    playing()
        .types("wait\nswim\nh")
        .wait()
        .sees("Undo to turn 1")
        .types("\n")
        .sees("back at turn 1");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 8,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// The keys leave out those that lead to the player's real saved games.
    #[test]
    fn no_keys_at_no_size_make_the_screen_disagree_with_the_log(
        steps in prop::collection::vec(("[0189au/j?\t ]", 0..9usize, 36..150u16, 12..40u16), 1..25),
    ) {
        use KeyCode::*;
        let mut player = crowded((1..12).map(|number| format!("竜 {number}")));
        for (keys, other, width, height) in steps {
            let other = [Up, Down, Left, Right, PageUp, End, Home, BackTab, Backspace][other];
            player.types(&keys).press(other).resize(width, height);
        }
        player.resize(80, 24);
        if player.screen().contains("Esc back") {
            player.types("\x1b");
        }
        let turn = Timeline::open(&player.home.path().join("game.jsonl")).unwrap().last_turn();
        let is_over = player.screen().contains("You have lost");
        player.sees(&if is_over { format!("· {turn} turn") } else { format!("turn {turn} ") });
    }
}
