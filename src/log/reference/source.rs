//! The game that a log embeds, as ordinary StoryGraph files.

use super::document::{Address, Document, part};
use super::snapshot::word;
use crate::format::{Bundle, Diagnostic, Layer, Layout, Problems, Severity, Span, limits};
use crate::game::Game;
use serde_json::value::RawValue;
use serde_json::{Map, Value as Json};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

impl Document {
    pub fn bundle(&self, warnings: &mut Problems) -> Result<Bundle, String> {
        let mut bundle = Bundle::default();
        let world_name = self.world_name.as_deref().unwrap_or("world");
        let world = format!("{:#}", self.world(warnings)?);
        let world = bundle.insert_text(&format!("{world_name}.json"), world);
        let mut add_files = |source: &RawValue, key: &str| {
            let files: Vec<Map<String, Json>> = part(source, key)?;
            let files = files.into_iter().flatten().take(limits::GAME_FILES).zip(1..);
            let add = |((name, mut productions), number): ((String, Json), usize)| {
                name_destinations(&mut productions);
                let list = productions
                    .as_array()
                    .map_or(std::slice::from_ref(&productions), Vec::as_slice);
                let lines: String =
                    list.iter().map(|production| format!("\n{production},")).collect();
                let text = format!("[{}\n]", lines.trim_end_matches(','));
                bundle.insert_text(&format!("{key}/{number}/{name}.json"), text)
            };
            Ok::<_, String>(files.map(add).collect::<Vec<String>>())
        };
        let rules = add_files(&self.quest_source, "QuestSource")?;
        let automatic = match &self.world_response_source {
            Some(source) => add_files(source, "WorldResponseSource")?,
            None => Vec::new(),
        };
        let hero = word(&self.main_character).to_string();
        Ok(Bundle {
            layout: Layout { hero, world, rules, automatic, ..Layout::default() },
            ..bundle
        })
    }

    fn world(&self, warnings: &mut Problems) -> Result<Json, String> {
        let mut world: Json = part(&self.world_source, "WorldSource")?;
        name_destinations(&mut world);
        let places = ["/0/LSide/Locations", "/LSide/Locations", "/Locations"];
        let found = places.into_iter().find(|pointer| world.pointer(pointer).is_some());
        if let Some(Json::Array(locations)) = found.and_then(|pointer| world.pointer_mut(pointer)) {
            if has_stale_connections(locations) {
                let after = self
                    .moves
                    .first()
                    .and_then(|first| part::<Vec<Json>>(&first.world_after, "").ok());
                reconnect(locations, &after.unwrap_or_default());
            }
            if has_stale_connections(locations) {
                let message = "some connections lead nowhere, and no `WorldAfter` has them; they are left out";
                warnings.add(Diagnostic::warning(
                    "unknown-reference",
                    &Span::file("WorldSource"),
                    message,
                ));
                drop_stale_connections(locations);
            }
            let mut ids = HashSet::new();
            locations.iter_mut().for_each(|location| tidy(location, &mut ids));
        }
        Ok(world)
    }
}

/// A production with errors is left out, so that it spoils only the moves that use it.
/// `warnings` gets those, and the instructions that are skipped.
pub fn load(mut bundle: Bundle, warnings: &mut Problems) -> Result<Arc<Game>, Problems> {
    const ATTEMPTS: usize = 4;
    let mut problems = Problems::default();
    for _ in 0..ATTEMPTS {
        problems = Problems::default();
        if let Some(game) = Game::load(bundle.clone(), &mut problems) {
            let skipped = problems.iter().filter(|problem| problem.code == "unknown-reference");
            skipped.for_each(|problem| warnings.add(problem.clone()));
            return Ok(game);
        }
        // Each production has a line to itself.
        let mut faulty: HashMap<&str, BTreeSet<usize>> = HashMap::new();
        for problem in problems.iter().filter(|problem| problem.severity == Severity::Error) {
            let (file, line) = (problem.span.file.name.as_str(), problem.span.line());
            if file == bundle.layout.world || line == 1 {
                return Err(problems.clone());
            }
            if faulty.entry(file).or_default().insert(line) {
                let message = format!("{}, so the production is left out", problem.message);
                warnings.add(Diagnostic {
                    severity: Severity::Warning,
                    message,
                    ..problem.clone()
                });
            }
        }
        for (key, lines) in faulty {
            let Some(file) = bundle.files.get(key).cloned() else { continue };
            let kept = file
                .text
                .lines()
                .zip(1..)
                .map(|(text, line)| if lines.contains(&line) { "" } else { text });
            bundle.insert_text(key, kept.collect::<Vec<_>>().join("\n"));
        }
    }
    Err(problems)
}

fn text_of(node: &Json, key: &str) -> Option<Address> {
    node.get(key).filter(|value| !value.is_null()).cloned().map(Address::from)
}

fn connections(location: &Json) -> &[Json] {
    location.get("Connections").and_then(Json::as_array).map_or(&[], Vec::as_slice)
}

fn leads_somewhere(locations: &[Json]) -> impl Fn(&Json) -> bool + use<> {
    let known =
        locations.iter().flat_map(|location| ["Id", "Name"].map(|key| text_of(location, key)));
    let known: HashSet<Address> = known.flatten().collect();
    move |connection| text_of(connection, "Destination").is_some_and(|it| known.contains(&it))
}

/// The reference implementation's later version writes addresses here that no location has.
fn has_stale_connections(locations: &[Json]) -> bool {
    !locations.iter().flat_map(connections).all(leads_somewhere(locations))
}

fn drop_stale_connections(locations: &mut [Json]) {
    let is_sound = leads_somewhere(locations);
    let lists = locations.iter_mut().filter_map(|it| it.get_mut("Connections")?.as_array_mut());
    lists.for_each(|list| list.retain(&is_sound));
}

/// Gives each location the id and the connections that it has in a `WorldAfter`, found by id or else by position.
fn reconnect(locations: &mut [Json], after: &[Json]) {
    let by_id: HashMap<Address, &Json> =
        after.iter().filter_map(|it| Some((text_of(it, "Id")?, it))).collect();
    for (index, location) in locations.iter_mut().enumerate() {
        let same = text_of(location, "Id").and_then(|id| by_id.get(&id).copied());
        let in_place = after.get(index).filter(|later| later.get("Name") == location.get("Name"));
        let Some(later) = same.or(in_place).filter(|_| location.is_object()) else { continue };
        let (old, mut new) = (connections(location), connections(later).to_vec());
        if old.len() == new.len() {
            for (old, new) in old.iter().zip(new.iter_mut().filter_map(Json::as_object_mut)) {
                old.get("Attributes").map(|own| new.entry("Attributes").or_insert(own.clone()));
            }
        }
        location["Connections"] = Json::Array(new);
        location["Id"] = later.get("Id").cloned().unwrap_or_default();
    }
}

/// A world saved in play may repeat a twin's id, and have attributes with no value.
fn tidy(node: &mut Json, ids: &mut HashSet<Address>) {
    if text_of(node, "Id").is_some_and(|id| !ids.insert(id)) {
        node["Id"] = Json::Null;
    }
    if let Some(Json::Object(attributes)) = node.get_mut("Attributes") {
        attributes.retain(|_, value| !value.is_null());
    }
    for layer in Layer::HELD {
        let children = node.get_mut(layer.key()).and_then(Json::as_array_mut);
        children.into_iter().flatten().for_each(|child| tidy(child, ids));
    }
}

/// An embedded `Destination` may be a copy of the location; a StoryGraph file has its id or name.
fn name_destinations(value: &mut Json) {
    match value {
        Json::Array(list) => list.iter_mut().for_each(name_destinations),
        Json::Object(object) => {
            let copy = object.get("Destination");
            if let Some(reference) = copy.and_then(|copy| copy.get("Id").or(copy.get("Name"))) {
                object.insert("Destination".to_owned(), reference.clone());
            }
            object.values_mut().for_each(name_destinations);
        }
        _ => {}
    }
}
