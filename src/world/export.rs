//! A world back to a StoryGraph file.

use super::{NodeId, World};
use crate::format::Layer;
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
        if !node.attributes.is_empty() {
            let attributes =
                node.attributes.iter().map(|(key, value)| (key.to_string(), value.to_json()));
            object.insert("Attributes".into(), Json::Object(attributes.collect()));
        }
        for layer in Layer::HELD.into_iter().filter(|&layer| !node.children(layer).is_empty()) {
            object.insert(
                layer.key().into(),
                node.children(layer).iter().map(|&child| self.node_json(child)).collect(),
            );
        }
        if let Some(exits) = self.fixed.exits.get(id.index()) {
            // A location without an `Id` can only have been reached by a name that is its alone.
            let connection = |&to: &NodeId| json!({ "Destination": self.source_id(to).unwrap_or(self[to].name) });
            object.insert("Connections".into(), exits.iter().map(connection).collect());
        }
        Json::Object(object)
    }
}
