//! What format 1 passed over stays passed over in its logs, and puts a new log in format 2.

use crate::format::{Bundle, Problems};
use crate::game::Game;
use crate::testing::inline::{Inline, TAKE, WALK};
use crate::testing::sessions::{Desk, choose};

/// Makes the choice, verifies the log, and gives its format.
fn format_after(bundle: Bundle, label: &str) -> u64 {
    let desk = Desk::default();
    choose(&mut desk.start(&Game::load(bundle, &mut Problems::default()).unwrap(), 1), &[label]);
    assert_eq!(desk.verified_turns(), 1);
    let log = std::fs::read_to_string(desk.log()).unwrap();
    let header: serde_json::Value = serde_json::from_str(log.lines().next().unwrap()).unwrap();
    header["format"].as_u64().unwrap()
}

#[test]
fn connections_have_attributes_from_format_2_on() {
    let world = "{Name: 'Hall', Characters: [{Name: 'Hero'}], Connections: [{Destination: 'Yard'}]}, {Name: 'Yard'}";
    let climb = WALK.replace("'To'}]}, ", "'To', Attributes: {IsSteep: true}}]}, ");
    let bundle = |rules| Inline { world, rules, ..Inline::default() }.bundle();
    assert_eq!(format_after(bundle(WALK), "Go to the yard"), 1);
    assert_eq!(format_after(bundle(&climb), "Wait"), 2);
    assert_eq!(format_after(bundle(&climb).in_format_1(), "Go to the yard"), 1);
}

#[test]
fn escaped_accents_are_composed_from_format_2_on() {
    let world = r"{Name: 'Hall', Characters: [{Name: 'Hero'}], Items: [{Name: 'Cafe\u0301'}]}";
    let bundle = || Inline { world, rules: TAKE, ..Inline::default() }.bundle();
    assert_eq!(format_after(bundle(), "Take (the café)"), 2);
    assert_eq!(format_after(bundle().in_format_1(), "Take (the cafe\u{301})"), 1);
}
