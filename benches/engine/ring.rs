//! A generated game of any size: a ring of places, each with a keeper and things to handle.

use crate::measure::Outcome;
use serde_json::{Value as Json, json};
use std::path::Path;

#[derive(Clone, Copy)]
pub struct Ring {
    pub places: usize,
    /// They start near the hero, and wander.
    pub npcs: usize,
    /// Beyond the four generic ones, two for each of this many places: the hero's first few, then far ones.
    pub shrines: usize,
}

const NEAR_SHRINES: usize = 8;

const ROVER: &str = r#"
character = "Rover"
start = "roaming"

[[state.roaming]]
when = 'not has("Stone") and not hero_here()'
chance = 0.5
do = "Take"
with = { Thing = "Stone" }
then = "laden"

[[state.roaming]]
do = "Walk"

[[state.laden]]
after = 3
do = "Drop"
then = "roaming"

[[state.laden]]
do = "Walk"
"#;

fn production(title: &str, locations: Json, instructions: Json) -> Json {
    json!({"Title": title, "LSide": {"Locations": locations}, "Instructions": instructions})
}

fn generic_productions() -> Vec<Json> {
    let who = json!({"Id": "Who", "IsObject": true});
    let holder = json!({"Id": "Who", "IsObject": true, "Items": [{"Id": "Thing"}]});
    let moving = |node: &str, to: &str| json!([{"Op": "move", "Nodes": node, "To": to}]);
    let from = json!({"Id": "From", "Characters": [who], "Connections": [{"Destination": "To"}]});
    vec![
        production("Walk", json!([from, {"Id": "To"}]), moving("Who", "To/Characters")),
        production(
            "Take",
            json!([{"Id": "Here", "Characters": [who], "Items": [{"Id": "Thing"}]}]),
            moving("Thing", "Who/Items"),
        ),
        production(
            "Drop",
            json!([{"Id": "Here", "Characters": [holder]}]),
            moving("Thing", "Here/Items"),
        ),
        production(
            "Give",
            json!([{"Id": "Here", "Characters": [holder, {"Name": "Keeper"}]}]),
            moving("Thing", "Keeper/Items"),
        ),
    ]
}

impl Ring {
    fn place(self, index: usize) -> Json {
        let mut characters = vec![json!({"Name": "Keeper", "Attributes": {"Prayers": 0}})];
        characters.extend((index == 0).then(|| json!({"Name": "Main_hero"})));
        let rovers = (0..self.npcs).filter(|npc| npc % self.places == index);
        characters.extend(rovers.map(|_| json!({"Name": "Rover"})));
        let exit = |step| json!({"Destination": format!("Place_{}", (index + step) % self.places)});
        json!({
            "Name": format!("Place_{index}"),
            "Characters": characters,
            "Items": [{"Name": "Stone"}, {"Name": "Stick", "Attributes": {"Value": 2}}],
            "Connections": [exit(1), exit(self.places - 1)],
        })
    }

    /// One production for the hero, and an automatic one that it sets off.
    fn shrine(self, number: usize) -> (Json, Json) {
        let place = if number < NEAR_SHRINES { number } else { self.places / 4 + number };
        let keeper = json!({"Name": "Keeper", "Attributes": {"Prayers": null}});
        let at = |characters| json!([{"Name": format!("Place_{place}"), "Characters": characters}]);
        let pray = production(
            &format!("Pray {number}"),
            at(json!([{"Name": "Main_hero", "IsObject": true}, keeper])),
            json!([{"Op": "add", "Attribute": "Keeper.Prayers", "Value": 1}]),
        );
        let mut answer = production(
            &format!("Answer {number}"),
            at(json!([keeper])),
            json!([{"Op": "set", "Attribute": "Keeper.Prayers", "Value": 0}]),
        );
        answer["Preconditions"] = json!([{"Cond": "Keeper.Prayers >= 2"}]);
        (pray, answer)
    }

    /// Writes the files, and returns the command-line arguments that name them.
    pub fn write(self, folder: &Path) -> Outcome<Vec<String>> {
        let (prayers, answers): (Vec<Json>, Vec<Json>) =
            (0..self.shrines).map(|n| self.shrine(n)).unzip();
        let places: Vec<Json> = (0..self.places).map(|index| self.place(index)).collect();
        let files = [
            ("world", "world.json", json!({"Locations": places}).to_string()),
            ("rules", "rules.json", json!([generic_productions(), prayers].concat()).to_string()),
            ("auto", "auto.json", json!(answers).to_string()),
            ("npcs", "rover.toml", ROVER.to_owned()),
        ];
        let write = |(flag, name, text): (&str, &str, String)| {
            std::fs::write(folder.join(name), text)?;
            Ok(format!("--{flag}={}", folder.join(name).display()))
        };
        files.into_iter().map(write).collect()
    }
}
