//! Writing a bundle as a pack's folder.

use super::{Bundle, Item, Kind, Layout, MANIFEST, Problems, Value};
use serde_json::{Value as Json, json};
use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

impl Bundle {
    /// Loose files, given the places they would have in a pack.
    pub fn arranged(&self) -> Bundle {
        let mut bundle = Bundle::default();
        let mut file = |key: &String, path: String| {
            self.files.get(key).map(|file| bundle.insert(path, Arc::clone(file)))
        };
        let from = &self.layout;
        let world = file(&from.world, "world.json".to_owned()).unwrap_or_default();
        let mut in_rules = |keys: &[String]| {
            keys.iter().filter_map(|key| file(key, format!("rules/{}", tidy(key)))).collect()
        };
        let (rules, automatic) = (in_rules(&from.rules), in_rules(&from.automatic));
        // A pack's diagrams load in the order of their names.
        let diagram = |(key, number): (&String, u32)| {
            file(key, format!("npcs/{number:04}-{}.toml", tidy(key).trim_end_matches(".toml")))
        };
        let npcs = from.npcs.iter().zip(1..).filter_map(diagram).collect();
        bundle.layout =
            Layout { hero: from.hero.clone(), world, rules, automatic, npcs, ..Layout::default() };
        bundle.layout.loose = [&bundle.layout.rules[..], &bundle.layout.automatic].concat();
        bundle
    }

    /// As a folder can hold it: with one `game.toml` that lists its files, and its JSON spelt strictly.
    pub fn exported(&self) -> Result<Bundle, toml::ser::Error> {
        let mut bundle = if self.is_pack() { self.clone() } else { self.arranged() };
        let (layout, problems) = (bundle.layout.clone(), &mut Problems::default());
        let mut manifest = json!({ "format": 1 });
        for file in layout.manifests.iter().filter_map(|key| bundle.files.remove(key)) {
            let Some(Json::Object(table)) = Item::from_toml(&file, problems).map(|it| it.to_json())
            else {
                continue;
            };
            for (key, value) in table {
                match (&mut manifest[key.to_lowercase()], value) {
                    (Json::Array(known), Json::Array(more))
                        if key != "opening" && key != "lead" =>
                    {
                        known.extend(more)
                    }
                    (known, value) if known.is_null() || key == "format" => *known = value,
                    _ => {}
                }
            }
        }
        if !layout.loose.is_empty() || !self.is_pack() {
            manifest["partial_text"] = json!(true);
        }
        (manifest["hero"], manifest["world"]) = (json!(layout.hero), json!(layout.world));
        let lists = [
            ("rules", &layout.rules),
            ("npc_rules", &layout.npc_rules),
            ("automatic", &layout.automatic),
        ];
        lists.iter().for_each(|(name, keys)| manifest[name] = json!(keys));
        for key in lists.into_iter().flat_map(|(_, keys)| keys).chain([&layout.world]) {
            let document = bundle.files.get(key).and_then(|file| Item::from_json(file, problems));
            document.map(|it| bundle.insert_text(key, format!("{:#}\n", it.to_json())));
        }
        bundle.layout.manifests =
            vec![bundle.insert_text(MANIFEST, toml::to_string_pretty(&manifest)?)];
        Ok(bundle)
    }
}

fn tidy(key: &str) -> String {
    key.trim().replace(['/', '\\'], "-")
}

impl Item {
    pub fn to_json(&self) -> Json {
        match &self.kind {
            Kind::Null => Json::Null,
            Kind::Bool(truth) => json!(truth),
            Kind::Number(number) => Value::Number(*number).to_json(),
            Kind::Text(text) => json!(text),
            Kind::List(items) => items.iter().map(Item::to_json).collect(),
            Kind::Table(entries) => Json::Object(
                entries.iter().map(|(key, item)| (key.value.clone(), item.to_json())).collect(),
            ),
        }
    }
}

/// Fails unless the folder is absent or empty.
fn check_vacant(folder: &Path) -> io::Result<()> {
    match std::fs::read_dir(folder).map(|mut entries| entries.next().is_some()) {
        Ok(true) => Err(io::Error::other("it is not empty; name a new folder")),
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error),
        _ => Ok(()),
    }
}

/// Never replaces a file. `game.toml` comes last, so that a folder cut short is no pack.
pub fn write_pack(bundle: &Bundle, folder: &Path) -> io::Result<()> {
    check_vacant(folder)?;
    let (manifest, rest): (Vec<_>, Vec<_>) =
        bundle.files.iter().partition(|(key, _)| *key == MANIFEST);
    for (key, file) in rest.into_iter().chain(manifest) {
        let path = folder.join(key);
        std::fs::create_dir_all(path.parent().unwrap_or(folder))?;
        std::fs::File::create_new(path)?.write_all(file.text.as_bytes())?;
    }
    Ok(())
}
