//! The shape of the reference implementation's logs, and the game that one embeds.

use crate::format::{Bundle, Layer, Layout, Problems, SourceFile, limits};
use crate::log::LogError;
use crate::world::IS_WINNER;
use chrono::{DateTime, Local, NaiveDateTime, Utc};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;
use serde_json::{Map, Value as Json};
use std::path::Path;

const DOCUMENT_BYTES: usize = 32 << 20;
/// One embedded world, or list of productions. Parsed JSON takes many times its text's size.
const PART_BYTES: usize = 4 << 20;
const AUTOMATIC: &str = "Action automatically performed";

/// The large parts stay text until they are needed.
#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
pub struct Document {
    main_character: String,
    world_name: Option<String>,
    world_source: Box<RawValue>,
    quest_source: Box<RawValue>,
    world_response_source: Option<Box<RawValue>>,
    date_time_start: Option<String>,
    pub moves: Vec<RecordedMove>,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
pub struct RecordedMove {
    pub production_title: String,
    /// The mover's name.
    pub object: String,
    #[serde(rename = "LSMatching")]
    matching: Box<RawValue>,
    world_after: Box<RawValue>,
    date_time_move: Option<String>,
}

/// `WorldNodeAttr` is left out: it holds the values of the game's end, not of the move.
#[derive(Deserialize)]
pub struct Pair {
    #[serde(rename = "LSNodeRef")]
    pub role: Option<String>,
    #[serde(rename = "WorldNodeId")]
    pub address: Address,
    #[serde(rename = "WorldNodeName")]
    pub name: Option<String>,
}

/// A node's id: a memory address, as text in worlds and as a number in matchings.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(from = "Json")]
pub struct Address(pub String);

impl From<Json> for Address {
    fn from(id: Json) -> Address {
        Address(id.as_str().map_or_else(|| id.to_string(), str::to_owned))
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
pub struct RecordedNode {
    pub id: Option<Address>,
    pub name: String,
    pub attributes: Option<Map<String, Json>>,
    characters: Option<Vec<RecordedNode>>,
    items: Option<Vec<RecordedNode>>,
    narration: Option<Vec<RecordedNode>>,
    pub connections: Option<Vec<Connection>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
pub struct Connection {
    pub destination: Address,
}

impl Document {
    pub fn parse(path: &Path, bytes: &[u8]) -> Result<Document, LogError> {
        if bytes.len() > DOCUMENT_BYTES {
            let cause = format!("it is past the limit of {} MiB", DOCUMENT_BYTES >> 20);
            return Err(LogError::not_a_log(path, cause));
        }
        let mut problems = Problems::default();
        let file = SourceFile::decode(path.display().to_string(), bytes, &mut problems);
        let file = file.ok_or(LogError::Source(problems))?;
        serde_json::from_str(&file.text).map_err(|error| LogError::not_a_log(path, error))
    }

    pub fn started(&self) -> DateTime<Utc> {
        self.date_time_start.as_deref().and_then(local_time).unwrap_or_default()
    }

    /// The embedded world and productions as ordinary StoryGraph files.
    pub fn bundle(&self) -> Result<Bundle, String> {
        let mut bundle = Bundle::default();
        let world: Json = part(&self.world_source, "WorldSource")?;
        let world_name = self.world_name.as_deref().unwrap_or("world");
        let world = bundle.insert_text(&format!("{world_name}.json"), world.to_string());
        let mut add_files = |source: &RawValue, key: &str| {
            let files: Vec<Map<String, Json>> = part(source, key)?;
            let files = files.into_iter().flatten().take(limits::GAME_FILES).zip(1..);
            let add = |((name, mut productions), number): ((String, Json), usize)| {
                name_destinations(&mut productions);
                bundle.insert_text(&format!("{key}/{number}/{name}.json"), productions.to_string())
            };
            Ok::<_, String>(files.map(add).collect::<Vec<String>>())
        };
        let rules = add_files(&self.quest_source, "QuestSource")?;
        let automatic = match &self.world_response_source {
            Some(source) => add_files(source, "WorldResponseSource")?,
            None => Vec::new(),
        };
        let hero = self.main_character.clone();
        Ok(Bundle {
            layout: Layout { hero, world, rules, automatic, ..Layout::default() },
            ..bundle
        })
    }
}

impl RecordedMove {
    pub fn is_automatic(&self) -> bool {
        self.object == AUTOMATIC
    }

    pub fn time(&self) -> Option<DateTime<Utc>> {
        self.date_time_move.as_deref().and_then(local_time)
    }

    pub fn shows_a_winner(&self) -> bool {
        self.world_after.get().contains(&format!("\"{IS_WINNER}\""))
    }

    pub fn matching(&self) -> Result<Vec<Pair>, String> {
        part(&self.matching, "LSMatching").map_err(|cause| format!("is damaged: {cause}"))
    }

    /// Its locations.
    pub fn world_after(&self) -> Result<Vec<RecordedNode>, String> {
        part(&self.world_after, "WorldAfter").map_err(|cause| format!("is damaged: {cause}"))
    }
}

impl RecordedNode {
    pub fn children(&self, layer: Layer) -> &[RecordedNode] {
        let list = match layer {
            Layer::Characters => &self.characters,
            Layer::Items => &self.items,
            Layer::Narration => &self.narration,
            Layer::Locations => &None,
        };
        list.as_deref().unwrap_or_default()
    }

    /// Collects the attribute values, here and below, that lie strictly between 0 and 1.
    pub fn fractions(&self, found: &mut Vec<f64>) {
        let numbers = self.attributes.iter().flat_map(Map::values).filter_map(Json::as_f64);
        found.extend(numbers.filter(|&number| number > 0.0 && number < 1.0));
        let children = Layer::HELD.into_iter().flat_map(|layer| self.children(layer));
        children.for_each(|child| child.fractions(found));
    }
}

fn part<T: DeserializeOwned>(text: &RawValue, key: &str) -> Result<T, String> {
    if text.get().len() > PART_BYTES {
        return Err(format!("`{key}` is past the limit of {} MiB", PART_BYTES >> 20));
    }
    serde_json::from_str(text.get()).map_err(|error| format!("in `{key}`, {error}"))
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

/// The log names no time zone, so its times are shown as written.
fn local_time(text: &str) -> Option<DateTime<Utc>> {
    let time = NaiveDateTime::parse_from_str(text, "%Y%m%d%H%M%S").ok()?;
    Some(time.and_local_timezone(Local).earliest()?.to_utc())
}
