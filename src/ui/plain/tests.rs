use super::{Console, play, transcript};
use crate::game::Game;
use crate::play::Timeline;
use crate::testing::inline::{Inline, WALK};
use crate::testing::sessions::{Desk, FROZEN, goose_game};
use std::sync::Arc;

/// What is printed, and the turn reached.
fn typed_into(game: &Arc<Game>, mut input: &[u8], width: Option<usize>) -> (String, usize) {
    let (desk, mut output) = (Desk::default(), Vec::new());
    let mut session = desk.start(game, 3);
    play(
        &mut session,
        Console {
            input: &mut input,
            output: &mut output,
            width,
            is_typed: false,
            is_tester: false,
            home: &desk.path(""),
        },
    )
    .unwrap();
    (String::from_utf8(output).unwrap(), session.turn())
}

fn typed(input: &str) -> (String, usize) {
    typed_into(&goose_game(), input.as_bytes(), None)
}

#[test]
fn a_game_reads_from_start_to_end() {
    let input = "help\n1\nlook at the bell\nmore\njournal\nwade in\n1\nundo\nTake the bell\ngo to the YARD.\nquit\nundo\n";
    insta::assert_snapshot!(typed(input).0);
}

#[test]
fn a_folded_choice_takes_its_label_at_once_and_its_number_once_listed() {
    assert_eq!([typed("3\n").1, typed("more\n3\n").1, typed("make a wish\n").1], [0, 1, 1]);
    assert_eq!(typed("more\n3\n3\n").1, 1);
}

#[test]
fn nonsense_costs_no_turn() {
    let long = "1".repeat(10_000);
    let lines =
        [b"0", b"-1".as_slice(), b"99", b"1 2", b"\xff\xfe", b"\x1b[A", b"", long.as_bytes()];
    assert_eq!(typed_into(&goose_game(), &lines.join(&b'\n'), None).1, 0);
    assert!(typed("jurnal\n").0.contains("Did you mean: journal?"));
}

#[test]
fn input_may_come_from_a_windows_file() {
    assert_eq!(typed("\u{feff}1\r\n Wait \r\n1.").1, 3);
}

#[test]
fn checkpoints_are_listed_and_returned_to() {
    let (output, turn) = typed("1\ncheckpoint The Bank\nwait\nreturn the bank\nreturn\n");
    assert_eq!(turn, 1);
    assert!(output.contains("- The Bank: The pond, turn 1\n- Left at turn 2: The pond, turn 2\n"));
}

#[test]
fn only_choices_look_like_choices() {
    let game = Inline {
        world: "{Name: 'Road', Characters: [{Name: 'Hero'}], Connections: [{Destination: 'Inn'}]}, {Name: 'Inn'}",
        rules: WALK,
        text: r#"
            node.Road.description = "1. A road.\n\n 2. It was laid in the year of 1410. By hand.\u001b[2J"
            rule.Walk.label = "Go\n9. On""#,
        ..Inline::default()
    };
    for width in (20..40).map(Some).chain([None]) {
        let (output, _) = typed_into(&game.game(), b"", width);
        let is_numbered = |line: &&str| {
            line.trim().split_once('.').is_some_and(|(number, _)| number.parse::<u32>().is_ok())
        };
        assert_eq!(Vec::from_iter(output.lines().filter(is_numbered)), ["1. Go 9. On", "2. Wait"]);
        assert!(!output.contains('\u{1b}'));
    }
}

#[test]
fn a_transcript_tells_the_turns_that_stood() {
    let (desk, mut output) = (Desk::default(), Vec::new());
    std::fs::write(desk.log(), FROZEN).unwrap();
    transcript(&mut Timeline::open(&desk.log()).unwrap(), true, false, &mut output, None).unwrap();
    insta::assert_snapshot!(String::from_utf8(output).unwrap());
}
