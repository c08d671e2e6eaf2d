//! A game of the shape of TextWorldExpress's Coin Collector: 11 rooms and 10 things; go, take, look, inventory.

use crate::measure::Outcome;
use serde_json::{Value as Json, json};
use std::path::{Path, PathBuf};

/// Each room's letter, its exits and its things.
const ROOMS: [(char, &str, &str); 11] = [
    ('A', "BC", "dh"),
    ('B', "A", "b"),
    ('C', "ADE", ""),
    ('D', "C", "a"),
    ('E', "CFG", "j"),
    ('F', "EH", ""),
    ('G', "EIJ", "ef"),
    ('H', "F", "ci"),
    ('I', "GK", ""),
    ('J', "G", "g"),
    ('K', "I", ""),
];

/// Returns the world file and the file of productions.
pub fn write(folder: &Path) -> Outcome<[PathBuf; 2]> {
    let each = |key: &str, stem: &str, letters: &str| {
        Json::from_iter(letters.chars().map(|letter| json!({ key: format!("{stem}{letter}") })))
    };
    let mut places = ROOMS.map(|(letter, exits, things)| {
        let (items, ways) = (each("Name", "Thing", things), each("Destination", "Room", exits));
        json!({ "Name": format!("Room{letter}"), "Items": items, "Connections": ways })
    });
    places[0]["Characters"] = json!([{ "Name": "Main_hero" }]);
    let rule = |title: &str, places: Json, instruction: Json| json!({ "Title": title, "LSide": { "Locations": places }, "Instructions": [instruction] });
    let who = json!([{ "Id": "Who", "IsObject": true }]);
    let ways =
        json!([{ "Characters": who, "Connections": [{ "Destination": "To" }] }, { "Id": "To" }]);
    let thing = json!([{ "Characters": who, "Items": [{ "Id": "It" }] }]);
    let idle = |title: &str| {
        let note = json!({ "Op": "set", "Attribute": "Who.Did", "Value": title });
        rule(title, json!([{ "Characters": who }]), note)
    };
    let rules = json!([
        rule("Walk", ways, json!({ "Op": "move", "Nodes": "Who", "To": "To/Characters" })),
        rule("Take", thing, json!({ "Op": "move", "Nodes": "It", "To": "Who/Items" })),
        idle("Look"),
        idle("Inventory"),
    ]);
    let files = ["world.json", "rules.json"].map(|name| folder.join(name));
    std::fs::write(
        &files[0],
        json!([{ "Title": "Coin", "LSide": { "Locations": places } }]).to_string(),
    )?;
    std::fs::write(&files[1], rules.to_string())?;
    Ok(files)
}
