//! Logs that are cut, damaged, altered or hostile.

use crate::game::Agent;
use crate::log::read::{Reading, Strictness};
use crate::log::{LogError, verify};
use crate::play::{Session, Timeline};
use crate::rules::Variant;
use crate::testing::sessions::{Desk, FROZEN, choose, goose_game};
use crate::world::NodeId;
use serde_json::{Value as Json, json};
use std::path::Path;

fn records() -> Vec<Json> {
    FROZEN.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn audit(text: &[u8]) -> Result<Reading, LogError> {
    Reading::parse(Path::new("log"), text, Strictness::Audit)?.undamaged(Path::new("log"))
}

fn joined(records: &[Json]) -> Vec<u8> {
    records.iter().flat_map(|record| format!("{record}\n").into_bytes()).collect()
}

fn complaint(records: &[Json]) -> String {
    audit(&joined(records)).err().map(|error| error.to_string()).unwrap_or_default()
}

#[test]
fn an_altered_value_is_found_at_its_turn() {
    let cases = [
        (1, "/moves/0/rule", json!("Fly"), "turn 1 differs (line 2): move 1 is `Fly`"),
        (
            2,
            "/moves/0/nodes/2",
            json!(0),
            "turn 2 differs (line 3): move 1, `Walk`, does not apply",
        ),
        (
            2,
            "/moves/0/nodes/1",
            json!(4_000_000_000_u32),
            "turn 2 differs (line 3): move 1, `Walk`, does not apply",
        ),
        (
            2,
            "/moves/0/rule",
            json!("Leap"),
            "turn 2 differs (line 3): move 1, `Leap`, is blocked by `Walk`",
        ),
        // It rounds to the same, so the state alone would not tell.
        (
            1,
            "/moves/0/draws/0",
            json!(0.75),
            "turn 1 differs (line 2): move 1, `Wish`, has the random draw 0.75",
        ),
        (
            1,
            "/moves/0/draws",
            json!([]),
            "turn 1 differs (line 2): move 1, `Wish`, has the wrong random draws",
        ),
        (1, "/moves/1/npc", json!(2), "turn 1 differs (line 2): move 2 has a `by` and an `npc`"),
        (1, "/states/0/state", json!("sitting"), "turn 1 differs (line 2): the state's checksum"),
        (1, "/states/0/diagram", json!(7), "turn 1 differs (line 2): diagram 7 has no state"),
        (
            2,
            "/checksum",
            json!("00"),
            "turn 2 differs (line 3): the state's checksum is 3d05620ddbbb06d4",
        ),
        (4, "/outcome", json!("won"), "turn 3 differs (line 5): the outcome is `lost`"),
        (5, "/turn", json!(3), "(line 6): the state's checksum"),
        (10, "/checkpoint", json!("Moon"), "(line 11): there is no checkpoint `Moon`"),
        (0, "/seed", json!(4), "turn 0 differs (line 1): the header's source or seed"),
        (
            0,
            "/source/files/text~1en~1text.toml",
            json!(""),
            "turn 0 differs (line 1): the header's source",
        ),
        (0, "/source/files/world.json", json!("{"), "turn 0 differs (line 1): the header's source"),
        (0, "/opening/moves", json!([]), "turn 0 differs (line 1): the state's checksum"),
        (0, "/format", json!(3), "is in log format 3, newer"),
    ];
    assert_eq!(complaint(&records()), "");
    for (line, pointer, value, expected) in cases {
        let mut records = records();
        *records[line].pointer_mut(pointer).unwrap() = value;
        assert!(complaint(&records).contains(expected), "{pointer}: {}", complaint(&records));
    }
}

#[test]
fn dropped_repeated_and_reordered_turns_are_found() {
    let edits: [fn(&mut Vec<Json>); 3] =
        [|log| drop(log.remove(11)), |log| log.swap(11, 12), |log| log.insert(11, log[2].clone())];
    for edit in edits {
        let mut records = records();
        edit(&mut records);
        assert!(complaint(&records).contains("turn 3 differs (line 12): the record is of turn"));
    }
}

#[test]
fn a_turn_after_the_end_is_found() {
    let mut records = records();
    let mut extra = records[15].clone();
    (extra["turn"], extra["moves"]) = (json!(8), json!([]));
    records.push(extra);
    assert!(complaint(&records).contains("turn 8 differs (line 17): the game was already over"));
}

#[test]
fn a_testers_moves_verify_as_forced() {
    let (desk, game) = (Desk::default(), goose_game());
    let mut session = desk.start(&game, 1);
    let (rule, goose) = (game.rules.find("Leap").unwrap(), NodeId(3));
    session.play_alone(goose, Variant { rule, nodes: &[NodeId(1), goose, NodeId(0)] }).unwrap();
    session.force(Some(Variant { rule, nodes: &[NodeId(0), game.hero, NodeId(1)] })).unwrap();
    assert_eq!(session.record(1).unwrap().events[0].by, Agent::Npc(goose));
    assert_eq!(verify(&desk.log()).unwrap().forced_turns, 2);
}

#[test]
fn what_an_editor_does_to_a_log_is_no_damage() {
    let edited = format!("\u{feff}{}\r\n", FROZEN.replace('\n', "\r\n\r\n"));
    assert_eq!(audit(edited.as_bytes()).unwrap().history.last_turn(), 7);
}

#[test]
fn a_log_cut_at_any_byte_verifies_and_resumes_from_the_last_whole_record() {
    let ends: Vec<usize> = FROZEN.match_indices('\n').map(|(end, _)| end).take(6).collect();
    let (records, desk) = (records(), Desk::default());
    for cut in ends[0]..=ends[5] + 1 {
        let whole = ends.iter().rposition(|&end| end <= cut).unwrap();
        let turn = records[whole]["turn"].as_u64().unwrap_or(0) as usize;
        let text = &FROZEN.as_bytes()[..cut];
        let reading = audit(text).unwrap();
        assert_eq!(reading.history.last_turn(), turn, "cut at {cut}");
        // Resuming depends only on this, so it is tried where this changes and a little beyond.
        assert_eq!(reading.records.end, cut.min(ends[whole] + 1));
        if cut - ends[whole] < 3 || ends.contains(&(cut + 1)) {
            std::fs::write(desk.log(), text).unwrap();
            let mut session = Session::resume(desk.log()).unwrap();
            session.force(None).unwrap();
            assert_eq!(desk.verified_turns(), turn + 1, "cut at {cut}");
        }
    }
}

#[test]
fn zeros_left_by_a_power_cut_are_dropped() {
    let desk = Desk::default();
    choose(&mut desk.start(&goose_game(), 1), &["Wait"]);
    let text = [std::fs::read(desk.log()).unwrap(), vec![0; 4096]].concat();
    std::fs::write(desk.log(), text).unwrap();
    choose(&mut Session::resume(desk.log()).unwrap(), &["Wait"]);
    assert!(!verify(&desk.log()).unwrap().cut_short);
    assert_eq!(desk.verified_turns(), 2);
}

#[test]
fn damage_in_the_middle_is_refused_and_the_good_part_can_be_watched() {
    let (desk, damaged) = (Desk::default(), FROZEN.replace(r#""rule":"Wade""#, "\0\0\0"));
    std::fs::write(desk.log(), &damaged).unwrap();
    let damage = Session::resume(desk.log()).unwrap_err().damage().cloned().unwrap();
    assert_eq!((damage.turn, damage.line, damage.good_turns), (3, Some(5), Some(2)));
    let timeline = Timeline::open(&desk.log()).unwrap();
    assert!(timeline.warning().unwrap().contains("good up to turn 2"));
    assert_eq!(std::fs::read_to_string(desk.log()).unwrap(), damaged);
}

/// Every value but the source's files, by its JSON pointer.
fn pointers(value: &Json, at: String, found: &mut Vec<String>) {
    match value {
        Json::Object(map) if at != "/source/files" => {
            map.iter().for_each(|(key, value)| pointers(value, format!("{at}/{key}"), found));
        }
        Json::Array(list) => {
            (list.iter().zip(0..))
                .for_each(|(value, key)| pointers(value, format!("{at}/{key}"), found));
        }
        _ => {}
    }
    found.push(at);
}

#[test]
fn no_value_in_a_log_panics_or_reaches_the_terminal_raw() {
    let hostile = [json!(u64::MAX), json!(u32::MAX), json!(0), json!([]), json!("\u{1b}[2J")];
    let good = records();
    for line in [0, 1, 5, 10] {
        let mut found = Vec::new();
        pointers(&good[line], String::new(), &mut found);
        for (pointer, value) in
            found.iter().flat_map(|at| hostile.iter().map(move |value| (at, value)))
        {
            let mut records = good[..=line].to_vec();
            *records[line].pointer_mut(pointer).unwrap() = value.clone();
            assert!(!complaint(&records).contains('\u{1b}'), "{pointer}");
        }
    }
}

#[test]
fn a_header_of_countless_files_is_refused_unread() {
    let files: String = (0..100_000).map(|key| format!(r#""{key}":"","#)).collect();
    let text = FROZEN.replacen(r#""files":{"#, &format!(r#""files":{{{files}"#), 1);
    assert!(audit(text.as_bytes()).err().unwrap().to_string().contains("past the limit"));
}

#[test]
fn other_files_are_not_logs() {
    let deep = format!(r#"{{"log":"storygraph","format":1,"opening":{}"#, "[".repeat(100_000));
    for text in ["", "\n", "{}", "[1]", "hello", "{\"WorldSource\": 1}", &FROZEN[..900], &deep] {
        assert!(matches!(audit(text.as_bytes()), Err(LogError::NotALog { .. })), "{text:.40}");
    }
}

#[test]
fn making_and_deleting_nodes_cannot_fill_the_memory() {
    let game = crate::testing::inline::Inline {
        world: "{Name: 'Yard', Characters: [{Name: 'Hero'}]}",
        rules: "{Title: 'Churn', LSide: {Locations: [{Id: 'Here', Characters: [{Name: 'Hero', IsObject: true}]}]},
            Instructions: [{Op: 'create', In: 'Here/Items', Sheaf: {Name: 'Box', Items: [$]}, Count: 200},
                {Op: 'delete', Nodes: 'Here/Items/Box'}]}"
            .replace('$', &"{Name: 'Pin'},".repeat(1_000))
            .as_str(),
        ..Default::default()
    }
    .game();
    let desk = Desk::default();
    let mut session = desk.start(&game, 1);
    let churn = session.view().choices[0].clone();
    let refusal = (0..6).find_map(|_| session.make(&churn).err()).unwrap();
    assert!(refusal.to_string().contains("counting deleted ones"), "{refusal}");
    assert_eq!(session.turn(), 4);
}
