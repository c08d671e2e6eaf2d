use super::{Gestures, Input, Raw};
use crossterm::event::{KeyCode, MouseButton, MouseEventKind};
use proptest::prelude::*;
use ratatui::layout::Position;
use std::time::{Duration, Instant};

const ENTER: Input = Input::Key(KeyCode::Enter);
const ESCAPE: Input = Input::Key(KeyCode::Esc);

fn letter(letter: char) -> Input {
    Input::Key(KeyCode::Char(letter))
}

/// Each read comes so many milliseconds after the one before.
fn heard<B: AsRef<[u8]>>(reads: impl IntoIterator<Item = (u64, B)>) -> Vec<Input> {
    let (mut gestures, mut now, mut inputs) = (Gestures::default(), Instant::now(), Vec::new());
    for (gap, bytes) in reads {
        now += Duration::from_millis(gap);
        inputs.extend(gestures.advance(now, Some(Raw::Bytes(bytes.as_ref().to_vec()))));
    }
    while let Some(deadline) = gestures.deadline() {
        inputs.extend(gestures.advance(deadline + Duration::from_micros(1), None));
    }
    inputs.into_iter().map(|(_, input)| input).collect()
}

fn held(key: &str, pause: u64, step: u64) -> Vec<(u64, &str)> {
    [vec![(500, key), (pause, key)], vec![(step, key); 20]].concat()
}

fn sequences() -> Vec<(&'static str, Option<Input>)> {
    let key = |code| Some(Input::Key(code));
    let mouse = |kind| Some(Input::Mouse(kind, Position::new(11, 6)));
    vec![
        ("\x1b[6~", key(KeyCode::PageDown)),
        ("\x1b[1;5A", key(KeyCode::Up)),
        ("\x1bOB", key(KeyCode::Down)),
        ("\x1b[[A", key(KeyCode::F(1))),
        ("\x1b[<65;12;7M", mouse(MouseEventKind::ScrollDown)),
        ("\x1b[M ,'", mouse(MouseEventKind::Down(MouseButton::Left))),
        ("\x1b[200~1\r2\x1b[201~", Some(Input::Paste("1\r2".to_owned()))),
        ("\x1b[?62;4c", Some(Input::Answer)),
        ("\x1b[<0;12;7m", None),
        ("\x1b[<0;0;0M", None),
        ("\x1b[1;3A", None),
        ("\x1b[>1;4000;29c", None),
        ("\x1b[?2026;2$y", None),
        ("\x1b[3$", None),
        ("\x1b]11;rgb:1111/2222/3333\x07", None),
        ("ż", Some(letter('ż'))),
    ]
}

#[test]
fn a_sequence_means_the_same_wherever_it_is_cut() {
    for (sequence, meaning) in sequences() {
        let expected = Vec::from_iter(meaning.into_iter().chain([letter('x')]));
        for (cut, gap) in (1..sequence.len()).flat_map(|cut| [(cut, 0), (cut, 5), (cut, 90)]) {
            let (start, end) = sequence.as_bytes().split_at(cut);
            assert_eq!(heard([(0, start), (gap, end), (20, b"x")]), expected, "{sequence:?} {cut}");
        }
    }
}

#[test]
fn the_late_rest_of_a_sequence_is_not_typed() {
    assert_eq!(heard([(0, "\x1b"), (400, "[6~"), (20, "1")]), [ESCAPE, letter('1')]);
    assert_eq!(heard([(0, "\x1b[1"), (900, "5~"), (20, "1")]), [letter('1')]);
}

#[test]
fn escape_is_a_key_before_another_key_or_a_sequence() {
    assert_eq!(heard([(0, "\x1b"), (20, "3")]), [ESCAPE, letter('3')]);
    assert_eq!(heard([(0, "\x1b"), (300, "O")]), [ESCAPE, letter('O')]);
    assert_eq!(heard([(0, "\x1b\x1b[B")]), [ESCAPE, Input::Key(KeyCode::Down)]);
    assert_eq!(heard([(0, "\x1b3")]), []);
}

#[test]
fn nothing_unfinished_swallows_the_keys_for_good() {
    assert_eq!(heard([(0, "\x1b[1\x03")]), [letter('\x03')]);
    assert_eq!(heard([(0, &b"\xea"[..]), (50, b"1")]), [letter('1')]);
    let unended = heard([(0, "\x1b[200~ab"), (3000, "q")]);
    assert_eq!(unended, [Input::Paste("ab".to_owned()), letter('q')]);
}

#[test]
fn a_held_key_is_one_press() {
    for (pause, step) in [(250, 33), (660, 40), (500, 90), (1000, 30), (180, 15)] {
        assert_eq!(heard(held("\r", pause, step)), [ENTER]);
        assert_eq!(heard(held("1", pause, step)), [letter('1')]);
    }
    let with_a_stall = [held("\r", 250, 33), vec![(400, "\r\r\r\r"), (33, "\r")]].concat();
    assert_eq!(heard(with_a_stall), [ENTER]);
    assert_eq!(heard([held("\r", 250, 33), vec![(300, "\r")]].concat()), [ENTER, ENTER]);
}

#[test]
fn keys_that_scroll_and_erase_repeat() {
    for key in ["\x1b[B", " ", "\x7f"] {
        assert_eq!(heard(held(key, 250, 33)).len(), 22);
    }
}

#[test]
fn quick_presses_all_count() {
    for gap in [5, 30, 60, 100, 160, 250, 600] {
        assert_eq!(heard(vec![(gap, "\r"); 12]), vec![ENTER; 12], "{gap}");
    }
    let uneven = [0, 300, 80, 200, 70, 400, 120, 90, 180, 60, 60].map(|gap| (gap, "1"));
    assert_eq!(heard(uneven), vec![letter('1'); 11]);
    assert_eq!(heard([(0, "1\r")]), [letter('1'), ENTER]);
}

#[test]
fn text_that_comes_at_once_is_one_burst() {
    let burst = |text: &str| Input::Burst(text.to_owned());
    assert_eq!(heard([(0, "\r\n1 quart\r2\r")]), [burst("\n1 quart\n2\n")]);
    assert_eq!(heard(b"12 eggs\r".map(|byte| (1, [byte]))), [burst("12 eggs\n")]);
    assert_eq!(heard([(0, "one\rtwo"), (30, "1"), (30, "\r")]), [burst("one\ntwo1\n")]);
    assert_eq!(heard([(0, "oar"), (10, "\r")]), [burst("oar"), ENTER]);
}

#[test]
fn a_marked_paste_of_any_length_is_one_paste() {
    let text = format!("\x1b[200~{}\x1b[201~q", "1\r".repeat(50_000));
    let inputs = heard(text.as_bytes().chunks(1021).map(|part| (10, part)));
    assert!(matches!(&inputs[..], [Input::Paste(_), last] if *last == letter('q')));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn after_any_bytes_a_key_still_counts(
        reads in prop::collection::vec(
            (0..300u64, prop::collection::vec(prop::sample::select(&b"\x1b\x1b[[O<M;~$?012\r]\xc5\xff"[..]), 1..9)),
            0..12,
        ),
    ) {
        let inputs = heard(reads.into_iter().chain([(3000, b"q".to_vec())]));
        prop_assert_eq!(inputs.last(), Some(&letter('q')));
    }
}
