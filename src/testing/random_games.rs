//! Small random games for property tests. Few names and values, so that patterns often match.

use super::inline::Inline;
use crate::format::Layer;
use crate::game::{Game, Generator};
use serde_json::{Value as Json, json};
use std::sync::Arc;

pub struct RandomGame {
    pub world: String,
    pub rules: String,
    pub automatic: String,
}

impl RandomGame {
    pub fn new(seed: u64) -> RandomGame {
        let mut maker = Maker { generator: Generator::new(seed, &[]), roles: Vec::new() };
        let world = maker.world();
        RandomGame {
            world,
            rules: maker.productions("Rule", 6),
            automatic: maker.productions("Auto", 6),
        }
    }

    pub fn game(&self) -> Arc<Game> {
        let wanderer = "character = 'Ann'\nstart = 'a'\n[[state.a]]\nchance = 0.5\ndo = 'Rule 0'\nthen = 'b'\n[[state.b]]\nafter = 2\nthen = 'a'";
        Inline {
            world: &self.world,
            rules: &self.rules,
            automatic: &self.automatic,
            npcs: &[wanderer],
            ..Inline::default()
        }
        .game()
    }
}

struct Maker {
    generator: Generator,
    /// The layer of each node of the pattern being made; its `Id` is `N` and its index.
    roles: Vec<Layer>,
}

impl Maker {
    fn below(&mut self, count: usize) -> usize {
        self.generator.below(count)
    }

    fn name(&mut self, layer: Layer) -> &'static str {
        [["Ann", "Bob"], ["Axe", "Box"], ["Fact", "Lie"], ["Inn", "Wood"]][layer as usize]
            [self.below(2)]
    }

    fn value(&mut self) -> Json {
        [json!(true), json!(false), json!(1), json!(2.5), json!("ż")][self.below(5)].clone()
    }

    fn key(&mut self) -> &'static str {
        ["P", "Q"][self.below(2)]
    }

    fn node(&mut self, layer: Layer, depth: usize) -> Json {
        let mut node = json!({"Name": self.name(layer), "Attributes": {}});
        for _ in 0..self.below(3) {
            node["Attributes"][self.key()] = self.value();
        }
        for held in Layer::HELD.into_iter().filter(|_| layer != Layer::Narration) {
            let count = self.below([4, 2, 0][depth]);
            node[held.key()] = (0..count).map(|_| self.node(held, depth + 1)).collect();
        }
        node
    }

    fn connections(&mut self, ids: &[String], odds: usize) -> Json {
        ids.iter().filter(|_| self.below(odds) == 0).map(|id| json!({"Destination": id})).collect()
    }

    fn world(&mut self) -> String {
        let ids = ["L0", "L1", "L2"].map(String::from);
        let mut locations = ids.clone().map(|id| {
            let mut location = self.node(Layer::Locations, 0);
            (location["Id"], location["Connections"]) = (json!(id), self.connections(&ids, 2));
            location
        });
        locations[0]["Characters"]
            .as_array_mut()
            .unwrap()
            .push(json!({"Name": "Hero", "Items": [{"Name": "Axe"}]}));
        locations.map(|location| location.to_string()).join(",")
    }

    fn pattern_node(&mut self, layer: Layer, depth: usize) -> Json {
        let mut node = json!({"Id": format!("N{}", self.roles.len()), "IsObject": layer == Layer::Characters && self.below(3) > 0});
        self.roles.push(layer);
        if self.below(4) == 0 {
            node["Name"] = json!(self.name(layer));
        }
        if self.below(5) == 0 {
            node["Attributes"] =
                json!({self.key(): if self.below(2) == 0 { Json::Null } else { self.value() }});
        }
        for held in Layer::HELD.into_iter().filter(|_| layer != Layer::Narration) {
            let count = if self.roles.len() < 5
                && depth < 2
                && self.below(2 + 2 * depth + held as usize) == 0
            {
                1 + self.below(2)
            } else {
                0
            };
            node[held.key()] = (0..count).map(|_| self.pattern_node(held, depth + 1)).collect();
        }
        node
    }

    fn instruction(&mut self) -> Json {
        let (slot, other) = (self.below(self.roles.len()), self.below(self.roles.len()));
        let (node, attribute) = (format!("N{slot}"), format!("N{slot}.{}", self.key()));
        let layer =
            if self.roles[slot] == Layer::Locations { Layer::Items } else { self.roles[slot] };
        let nodes = if self.roles[slot] == Layer::Locations {
            format!("{node}/**/Items/Axe")
        } else {
            node
        };
        let list = format!("N{other}/{}", layer.key());
        match self.below(10) {
            0 | 1 => json!({"Op": "move", "Nodes": nodes, "To": list}),
            2 => {
                json!({"Op": "delete", "Nodes": nodes, "ChildrenLimiter": (["move", "delete", "prohibit"][self.below(3)])})
            }
            3 => json!({"Op": "unset", "Attribute": attribute}),
            4 => json!({"Op": "delete", "Nodes": nodes, "Limit": 1}),
            5 => json!({"Op": "set", "Attribute": attribute, "Expr": format!("N{other}.P")}),
            _ => json!({"Op": "set", "Attribute": attribute, "Value": self.value()}),
        }
    }

    fn precondition(&mut self) -> Json {
        let slot = self.below(self.roles.len());
        let path = ["Items/*", "Items/Axe", "Characters/*", "**/Items/Box"][self.below(4)];
        match self.below(3) {
            0 => json!({"Cond": format!("N{slot}.{} >= 1", self.key())}),
            1 => json!({"Count": format!("N{slot}/{path}"), "Max": self.below(2)}),
            _ => json!({"Count": format!("N{slot}/{path}"), "Min": 1 + self.below(2)}),
        }
    }

    fn production(&mut self, title: String, may_grow: bool) -> Json {
        self.roles.clear();
        let count = 1 + self.below(2);
        let mut locations: Vec<Json> =
            (0..count).map(|_| self.pattern_node(Layer::Locations, 0)).collect();
        let ids: Vec<String> =
            locations.iter().map(|location| location["Id"].as_str().unwrap().to_owned()).collect();
        locations
            .iter_mut()
            .for_each(|location| location["Connections"] = self.connections(&ids, 6));
        let preconditions = Vec::from_iter((self.below(2) == 0).then(|| self.precondition()));
        let mut instructions = vec![self.instruction()];
        match self.below(if may_grow { 5 } else { 2 }) {
            0 => instructions.push(self.instruction()),
            2 => instructions.push(json!({"Op": "create", "In": "N0/Characters", "Sheaf": self.node(Layer::Characters, 1)})),
            3 => instructions.push(json!({"Op": "set", "Attribute": "N0.Luck", "Expr": "random()"})),
            4 => instructions.push(json!({"Op": "copy", "Nodes": "N0/Items/*", "To": "N0/Items", "Limit": 1})),
            _ => {}
        }
        json!({"Title": title, "LSide": {"Locations": locations}, "Preconditions": preconditions, "Instructions": instructions})
    }

    /// Every other production is a narrowed child of the one before.
    fn productions(&mut self, stem: &str, count: usize) -> String {
        let mut all = Vec::new();
        for index in (0..count).step_by(2) {
            let parent = self.production(format!("{stem} {index}"), stem == "Rule");
            let mut child = parent.clone();
            (child["Title"], child["TitleGeneric"]) =
                (json!(format!("{stem} {}", index + 1)), parent["Title"].clone());
            child["Override"] = json!(self.below(3));
            let locations = child["LSide"]["Locations"].as_array_mut().unwrap();
            match self.below(3) {
                0 => locations[0]["Items"]
                    .as_array_mut()
                    .unwrap()
                    .push(json!({"Name": self.name(Layer::Items)})),
                1 => locations[0]["Attributes"]["Q"] = self.value(),
                _ => locations.push(json!({"Items": [{"Attributes": {"P": self.value()}}]})),
            }
            if self.below(3) == 0 {
                child["Preconditions"].as_array_mut().unwrap().push(self.precondition());
            }
            all.extend([parent.to_string(), child.to_string()]);
        }
        all.join(",")
    }
}
