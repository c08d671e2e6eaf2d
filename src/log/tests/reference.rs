//! A log in the reference implementation's shape, with each of its quirks.

use crate::game::Outcome;
use crate::log::verify;
use crate::play::Timeline;
use crate::testing::inline::drawn;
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
fn where_the_log_differs_its_world_is_taken_and_the_turn_is_marked() {
    let egg = json!({"Id": "777", "Name": "Egg"});
    let (ann, hen) = (json!({"Id": "101", "Name": "Ann"}), json!({"Id": "201", "Name": "Hen"}));
    let fox = json!({"Id": "5", "Name": "Fox", "Attributes": {"Sly": true}, "Items": [egg]});
    for (title, barn, lane, picture) in [
        (
            "Take",
            json!({"Characters": [ann, hen], "Items": [egg]}),
            json!({}),
            "Barn[Ann Hen Egg] Lane",
        ),
        ("Take", json!({}), json!({"Characters": [ann, fox]}), "Barn Lane[Ann Fox{Sly=true}[Egg]]"),
        ("Juggle", json!({"Characters": [ann]}), json!({"Items": [egg]}), "Barn[Ann] Lane[Egg]"),
    ] {
        let mut log = log();
        log["Moves"][2]["ProductionTitle"] = json!(title);
        log["Moves"][2]["WorldAfter"] = world(barn, lane);
        let desk = written(&log);
        let mut timeline = Timeline::open(&desk.path("theirs.json")).unwrap();
        timeline.seek(2);
        assert_eq!(
            (timeline.warning(), timeline.differs(1), timeline.differs(2)),
            (None, false, true)
        );
        assert_eq!(drawn(&timeline.state().world), picture);
        let told = timeline.passages(2, false);
        assert!(told[0].text.starts_with(title) && told[told.len() - 1].text.contains("differs"));
        assert!(verify(&desk.path("theirs.json")).is_err());

        choose(&mut timeline.take_over(Some(&desk.log())).unwrap(), &["Wait"]);
        assert_eq!(desk.verified_turns(), 3);
        assert!(std::fs::read_to_string(desk.log()).unwrap().contains(r#""format":2"#));
    }
}

#[test]
fn moves_after_a_difference_use_what_only_the_log_had() {
    let mut log = log();
    log["WorldResponseSource"][0]["automatic"][0]["Instructions"][1] =
        json!({"Op": "delete", "Nodes": "Hen"});
    let mut timeline = Timeline::open(&written(&log).path("theirs.json")).unwrap();
    timeline.seek(2);
    assert_eq!((timeline.differs(1), timeline.differs(2)), (true, false));
    assert_eq!(drawn(&timeline.state().world), "Barn[Ann{IsWinner=true}[Egg] Hen] Lane");
}

#[test]
fn a_correction_in_a_log_of_ours_is_not_trusted() {
    let mut log = log();
    log["Moves"][2]["WorldAfter"][1]["Attributes"] = json!({"Mud": 1});
    let desk = written(&log);
    let mut timeline = Timeline::open(&desk.path("theirs.json")).unwrap();
    timeline.seek(2);
    drop(timeline.take_over(Some(&desk.log())).unwrap());
    let text = std::fs::read_to_string(desk.log()).unwrap();
    for (sound, altered, complaint) in [
        (r#""op":"set","node":1"#, r#""op":"set","node":99"#, "there is no node 99"),
        (r#""op":"set","node":1"#, r#""op":"delete","node":1"#, "a location cannot be"),
        (r#""forced":true"#, r#""forced":false"#, "turn 2 differs"),
    ] {
        let (before, last) = text.trim_end().rsplit_once('\n').unwrap();
        std::fs::write(desk.log(), format!("{before}\n{}\n", last.replace(sound, altered)))
            .unwrap();
        let error = verify(&desk.log()).err().unwrap().to_string();
        assert!(error.contains(complaint), "{error}");
    }
}

#[test]
fn stale_connections_are_taken_from_the_first_move() {
    let mut log = log();
    for (place, stale) in [(0, "31"), (1, "32")] {
        log["WorldSource"][0]["LSide"]["Locations"][place]["Connections"][0]["Destination"] =
            json!(stale);
    }
    assert_eq!(verify(&written(&log).path("theirs.json")).unwrap().turns, 2);
    log["Moves"] = json!([]);
    let verdict = verify(&written(&log).path("theirs.json")).unwrap();
    assert!(verdict.left_out.to_string().contains("lead nowhere"));
}

#[test]
fn twins_may_share_an_id() {
    let mut log = log();
    let twin = |id: &str| json!({"Id": id, "Name": "Pail"});
    let barn = |held: Json, lying: Json| {
        let ann = json!({"Id": "101", "Name": "Ann", "Items": held});
        world(json!({"Characters": [ann], "Items": lying}), json!({}))
    };
    let take = |after| made("Take", "Ann", &[("Here", 100), ("Who", 101), ("It", 8)], after);
    log["WorldSource"][0]["LSide"]["Locations"] = barn(json!([]), json!([twin("7"), twin("8")]));
    log["Moves"] = json!([
        take(barn(json!([twin("8")]), json!([twin("8")]))),
        take(barn(json!([twin("8"), twin("8")]), json!([]))),
    ]);
    assert_eq!(verify(&written(&log).path("theirs.json")).unwrap().turns, 2);
}

#[test]
fn draws_are_worked_out_from_what_they_left() {
    let (a, b) = (0.123_456_7_f64, 0.876_543_2_f64);
    for (expressions, left) in [
        (["random()", "random()"], [json!(a), json!(b)]),
        (
            ["random() * 37 + 2", "10 - random() / 3"],
            [json!(a * 37.0 + 2.0), json!(10.0 - b / 3.0)],
        ),
        (["round(random() * 1000)", "random() > 0.9"], [json!(123), json!(true)]),
        (["random() // 0.2 + random() // 0.2", "Here.A + random()"], [json!(7), json!(7.0 + a)]),
        (
            ["random() - random()", "random() < 0.001 and 'rare' or 'common'"],
            [json!(a - b), json!("rare")],
        ),
    ] {
        let mut log = log();
        let instructions = log.pointer_mut("/QuestSource/0/generic/1/Instructions").unwrap();
        let set = |(key, text)| json!({"Op": "set", "Attribute": key, "Expr": text});
        instructions
            .as_array_mut()
            .unwrap()
            .extend(["Here.A", "Here.B"].into_iter().zip(expressions).map(set));
        log["Moves"][2]["WorldAfter"][0]["Attributes"] = json!({"A": left[0], "B": left[1]});
        let verified = verify(&written(&log).path("theirs.json"));
        assert_eq!(verified.map(|it| it.turns).map_err(|error| error.to_string()), Ok(2));
        log["Moves"][2]["WorldAfter"][0]["Attributes"]["A"] = json!(1500);
        assert!(verify(&written(&log).path("theirs.json")).is_err());
    }
}

#[test]
fn a_faulty_production_that_is_never_used_is_only_warned_of() {
    let side = json!({"Locations": [{"Id": "Here"}]});
    for (faulty, warning) in [
        (
            json!({"Title": "Ring", "LSide": side, "Instructions": [{"Op": "delete", "Nodes": "Bell"}]}),
            "skipped",
        ),
        (
            json!({"Title": "Ring", "LSide": side, "Preconditions": [{"Cond": "Bell.Size > 1"}]}),
            "left out",
        ),
        (json!({"Title": "Ring"}), "left out"),
        (json!({"Title": "Walk", "LSide": side}), "left out"),
    ] {
        let mut log = log();
        log["QuestSource"][0]["generic"].as_array_mut().unwrap().insert(1, faulty);
        let verdict = verify(&written(&log).path("theirs.json")).unwrap();
        assert!(verdict.turns == 2 && verdict.left_out.to_string().contains(warning));
    }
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
