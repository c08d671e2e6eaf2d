//! A log in the reference implementation's shape, with each of its quirks.

use crate::game::Outcome;
use crate::log::verify;
use crate::play::Timeline;
use crate::testing::sessions::{Desk, choose};
use serde_json::{Value as Json, json};

fn world(barn: Json, lane: Json) -> Json {
    let place = |id: &str, name: &str, to: &str, mut rest: Json| {
        (rest["Id"], rest["Name"]) = (json!(id), json!(name));
        rest["Connections"] = json!([{"Destination": to}]);
        rest
    };
    json!([place("100", "Barn", "200", barn), place("200", "Lane", "100", lane)])
}

fn made(title: &str, by: &str, nodes: &[(&str, u64)], after: Json) -> Json {
    let pair = |(role, id): &(&str, u64)| json!({"LSNodeRef": role, "WorldNodeId": id, "WorldNodeAttr": {"Stale": 1}});
    let matching: Vec<Json> = nodes.iter().map(pair).collect();
    json!({"ProductionTitle": title, "Object": by, "LSMatching": matching, "WorldAfter": after, "DateTimeMove": "20210304050607"})
}

/// A tester walks the hen in, where she lays; the hero takes the egg, which wins.
fn log() -> Json {
    let (hero, hen) = (json!({"Id": "101", "Name": "Ann"}), json!({"Id": "201", "Name": "Hen"}));
    let broody = json!({"Id": "201", "Name": "Hen", "Attributes": {"Eggs": 1.0}});
    let egg = json!({"Id": "777", "Name": "Egg"});
    let start = world(json!({"Characters": [hero]}), json!({"Characters": [broody]}));
    let who = json!([{"Id": "Who", "IsObject": true}]);
    json!({
        "MainCharacter": "Ann",
        "WorldSource": [{"LSide": {"Locations": start}}],
        "QuestSource": [{"generic": [
            {"Title": "Walk", "Instructions": [{"Op": "move", "Nodes": "Who", "To": "To/Characters"}],
             "LSide": {"Locations": [{"Id": "From", "Characters": who, "Connections": [{"Destination": {"Id": "To"}}]}, {"Id": "To"}]}},
            {"Title": "Take", "Instructions": [{"Op": "move", "Nodes": "It", "To": "Who/Items"}],
             "LSide": {"Locations": [{"Id": "Here", "Characters": who, "Items": [{"Id": "It"}]}]}},
        ]}],
        "WorldResponseSource": [{"automatic": [
            {"Title": "Lay", "LSide": {"Locations": [{"Name": "Barn", "Characters": [{"Name": "Hen", "Attributes": {"Eggs": 1}}]}]},
             "Instructions": [{"Op": "unset", "Attribute": "Hen.Eggs"}, {"Op": "create", "In": "Barn/Items", "Sheaf": {"Name": "Egg"}}]},
            {"Title": "Win", "Instructions": [{"Op": "winning"}],
             "LSide": {"Locations": [{"Id": "Here", "Characters": [{"Name": "Ann", "Items": [{"Name": "Egg"}]}]}]}},
        ]}],
        "Moves": [
            made("Walk", "Hen", &[("To", 100), ("From", 200), ("Who", 201)], world(json!({"Characters": [hero, broody]}), json!({}))),
            made("Lay", "Action automatically performed", &[("Barn", 100), ("Hen", 201)],
                world(json!({"Characters": [hero, hen], "Items": [egg]}), json!({}))),
            made("Take", "Ann", &[("Here", 100), ("Who", 101), ("It", 777)],
                world(json!({"Characters": [{"Id": "101", "Name": "Ann", "Items": [egg]}, hen]}), json!({}))),
        ],
    })
}

fn written(log: &Json) -> Desk {
    let desk = Desk::default();
    std::fs::write(desk.path("theirs.json"), format!("{log:#}")).unwrap();
    desk
}

#[test]
fn it_verifies_as_won_though_winning_is_not_listed() {
    let verdict = verify(&written(&log()).path("theirs.json")).unwrap();
    assert_eq!((verdict.turns, verdict.outcome), (2, Outcome::Won));
}

#[test]
fn an_alteration_is_named() {
    let cases = [
        (
            "/Moves/0/WorldAfter/0/Characters/1/Attributes/Eggs",
            json!(2),
            "turn 1 differs",
            "`Eggs` of `Hen` is 1, but the log has 2",
        ),
        (
            "/Moves/1/WorldAfter/0/Items",
            json!([]),
            "turn 1 differs: move 2",
            "the log lacks `Egg` in `Barn`",
        ),
        ("/Moves/1/WorldAfter/1/Connections", json!([]), "turn 1 differs", "other connections"),
        (
            "/Moves/2/WorldAfter/0/Characters/1/Name",
            json!("Fox"),
            "turn 2 differs",
            "only the log has `Fox`",
        ),
        ("/Moves/2/LSMatching/2/WorldNodeId", json!(5), "turn 2 differs", "unknown node id"),
        ("/Moves/2/LSMatching/2/WorldNodeId", json!(201), "turn 2 differs", "does not apply"),
        ("/Moves/2/Object", json!("Hen"), "turn 2 differs", "cannot have been made by `Hen`"),
        ("/Moves/2/ProductionTitle", json!("Steal"), "turn 2 differs", "not among"),
    ];
    for (pointer, value, turn, how) in cases {
        let mut log = log();
        *log.pointer_mut(pointer).unwrap() = value;
        let complaint = verify(&written(&log).path("theirs.json")).err().unwrap().to_string();
        assert!(complaint.contains(turn) && complaint.contains(how), "{complaint}");
    }
}

#[test]
fn a_stored_draw_is_found_again() {
    let mut log = log();
    let instructions = log.pointer_mut("/QuestSource/0/generic/1/Instructions").unwrap();
    let stores = json!({"Op": "set", "Attribute": "Here.Luck", "Expr": "random()"});
    instructions.as_array_mut().unwrap().push(stores);
    log["Moves"][2]["WorldAfter"][0]["Attributes"] = json!({"Luck": 0.123_456});
    assert_eq!(verify(&written(&log).path("theirs.json")).unwrap().turns, 2);
}

#[test]
fn taking_over_settles_what_the_log_left_unsettled() {
    let mut log = log();
    log["Moves"].as_array_mut().unwrap().truncate(1);
    let desk = written(&log);
    let mut timeline = Timeline::open(&desk.path("theirs.json")).unwrap();
    timeline.seek(1);
    assert!(timeline.view().scene.things.is_empty());
    let mut session = timeline.take_over(Some(&desk.log())).unwrap();
    assert_eq!(session.view().scene.things[0].name, "an egg");
    choose(&mut session, &["Wait"]);
    assert_eq!(desk.verified_turns(), 2);
}
