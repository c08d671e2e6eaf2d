//! A world back to a StoryGraph file.

use super::{Exit, NodeId, World};
use crate::format::{Layer, Sym, Value};
use serde_json::{Map, Value as Json, json};

impl World {
    /// A whole world file, with every key that the reference implementation expects.
    pub fn to_json(&self) -> Json {
        let locations: Vec<Json> =
            self.locations().iter().map(|&location| self.node_json(location)).collect();
        json!([{
            "Title": self.title(),
            "TitleGeneric": "",
            "Description": self.description(),
            "Override": 0,
            "LSide": { "Locations": locations },
            "RSide": {},
            "Preconditions": [],
            "Instructions": [],
        }])
    }

    fn node_json(&self, id: NodeId) -> Json {
        let (node, mut object) = (&self[id], Map::new());
        if let Some(source_id) = self.source_id(id) {
            object.insert("Id".into(), json!(source_id));
        }
        object.insert("Name".into(), json!(node.name));
        add_attributes(&node.attributes, &mut object);
        for layer in Layer::HELD.into_iter().filter(|&layer| !node.children(layer).is_empty()) {
            object.insert(
                layer.key().into(),
                node.children(layer).iter().map(|&child| self.node_json(child)).collect(),
            );
        }
        if let Some(exits) = self.fixed.exits.get(id.index()) {
            let connections = exits.iter().map(|exit| self.connection_json(exit));
            object.insert("Connections".into(), connections.collect());
        }
        Json::Object(object)
    }

    fn connection_json(&self, exit: &Exit) -> Json {
        // A location without an `Id` can only have been reached by a name that is its alone.
        let destination = self.source_id(exit.to).unwrap_or(self[exit.to].name);
        let mut object = Map::from_iter([("Destination".to_owned(), json!(destination))]);
        add_attributes(&exit.attributes, &mut object);
        Json::Object(object)
    }
}

fn add_attributes(attributes: &[(Sym, Value)], object: &mut Map<String, Json>) {
    if !attributes.is_empty() {
        let table = attributes.iter().map(|(key, value)| (key.to_string(), value.to_json()));
        object.insert("Attributes".into(), Json::Object(table.collect()));
    }
}
