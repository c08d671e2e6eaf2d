//! The shape of the reference implementation's logs.

use crate::format::{Problems, SourceFile};
use crate::log::error::LogError;
use crate::world::IS_WINNER;
use chrono::{DateTime, Local, NaiveDateTime, Utc};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;
use serde_json::{Map, Value as Json};
use smol_str::SmolStr;
use std::path::Path;

const DOCUMENT_BYTES: usize = 32 << 20;
/// One embedded world, or list of productions. Parsed JSON takes many times its text's size.
const PART_BYTES: usize = 4 << 20;
const AUTOMATIC: &str = "Action automatically performed";

/// The large parts stay text until they are needed.
#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
pub struct Document {
    pub main_character: String,
    pub world_name: Option<String>,
    pub world_source: Box<RawValue>,
    pub quest_source: Box<RawValue>,
    pub world_response_source: Option<Box<RawValue>>,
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
    pub world_after: Box<RawValue>,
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
pub struct Address(pub SmolStr);

impl From<Json> for Address {
    fn from(id: Json) -> Address {
        Address(id.as_str().map_or_else(|| id.to_string().into(), |text| text.trim().into()))
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
pub struct RecordedNode {
    pub id: Option<Address>,
    pub name: String,
    pub attributes: Option<Map<String, Json>>,
    pub characters: Option<Vec<RecordedNode>>,
    pub items: Option<Vec<RecordedNode>>,
    pub narration: Option<Vec<RecordedNode>>,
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

pub fn part<T: DeserializeOwned>(text: &RawValue, key: &str) -> Result<T, String> {
    if text.get().len() > PART_BYTES {
        return Err(format!("`{key}` is past the limit of {} MiB", PART_BYTES >> 20));
    }
    serde_json::from_str(text.get()).map_err(|error| format!("in `{key}`, {error}"))
}

/// The log names no time zone, so its times are shown as written.
fn local_time(text: &str) -> Option<DateTime<Utc>> {
    let time = NaiveDateTime::parse_from_str(text, "%Y%m%d%H%M%S").ok()?;
    Some(time.and_local_timezone(Local).earliest()?.to_utc())
}
