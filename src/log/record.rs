//! The lines that follow a log's header.

use crate::game::{Agent, Correction, Event, Game, MindChange, Outcome, Turn};
use crate::rules::Move;
use crate::world::NodeId;
use chrono::{DateTime, SecondsFormat, SubsecRound, Utc};
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Turn,
    Undo,
    Checkpoint,
    Return,
    Name,
}

/// Every record says where the game stands after it, so listing saves needs only last lines.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    #[serde(rename = "type")]
    pub kind: Kind,
    pub turn: usize,
    #[serde(serialize_with = "write_time", deserialize_with = "read_time")]
    pub time: DateTime<Utc>,
    pub place: SmolStr,
    pub outcome: Outcome,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub checkpoint: Option<String>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub forced: bool,
    /// The player asked for this turn together with the one before it, and one undo takes back both.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub continues: bool,
    /// Set from the moment the game is opened with `--tester`, for good.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub tester: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub moves: Vec<MoveRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub states: Vec<StateRecord>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub corrections: Vec<Correction>,
    pub checksum: Checksum,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MoveRecord {
    by: Mover,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    npc: Option<NodeId>,
    rule: SmolStr,
    nodes: Vec<NodeId>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    draws: Vec<f64>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Mover {
    Hero,
    Npc,
    Automatic,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct StateRecord {
    npc: NodeId,
    diagram: usize,
    state: SmolStr,
}

/// Written as text, since many JSON readers round numbers this large.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct Checksum(pub u64);

impl fmt::Display for Checksum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:016x}", self.0)
    }
}

impl Serialize for Checksum {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        // Every turn writes one, and padding through `fmt` is slow.
        let digit = |at: usize| b"0123456789abcdef"[(self.0 >> (60 - 4 * at) & 15) as usize];
        to.serialize_str(
            str::from_utf8(&std::array::from_fn::<u8, 16, _>(digit)).unwrap_or_default(),
        )
    }
}

impl TryFrom<String> for Checksum {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Checksum, Self::Error> {
        u64::from_str_radix(&text, 16).map(Checksum).or(Err("a checksum is 16 hexadecimal digits"))
    }
}

/// The nearest time in the years 1 to 9999. chrono panics if a time zone takes one past its own limits.
pub fn time_at(seconds: i64, nanoseconds: u32) -> DateTime<Utc> {
    let seconds = seconds.clamp(-62_135_596_800, 253_402_300_799);
    DateTime::from_timestamp(seconds, nanoseconds).unwrap_or_default()
}

/// What chrono's own `Serialize` writes, in a third of the instructions.
fn write_time<S: serde::Serializer>(time: &DateTime<Utc>, to: S) -> Result<S::Ok, S::Error> {
    to.serialize_str(&time.to_rfc3339_opts(SecondsFormat::AutoSi, true))
}

fn read_time<'de, D: serde::Deserializer<'de>>(from: D) -> Result<DateTime<Utc>, D::Error> {
    let time = DateTime::<Utc>::deserialize(from)?;
    Ok(time_at(time.timestamp(), time.timestamp_subsec_nanos()))
}

pub fn now() -> DateTime<Utc> {
    Utc::now().trunc_subsecs(3)
}

/// One line of JSON, without its line break.
pub fn json(value: &impl Serialize) -> String {
    const USUAL_LENGTH: usize = 512;
    // Only a map with keys that are not text can fail, and a log has none.
    let mut text = Vec::with_capacity(USUAL_LENGTH);
    let _ = serde_json::to_writer(&mut text, value);
    let text = String::from_utf8(text).unwrap_or_default();
    // JSON lets these through, but some readers end a line at them and terminals obey others.
    let is_awkward = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}');
    // Each of them has one of these bytes, and looking for a byte is many times quicker.
    let bytes = text.as_bytes();
    let is_suspect =
        memchr::memchr2(0x7f, 0xc2, bytes).or_else(|| memchr::memchr2(0xa8, 0xa9, bytes)).is_some();
    if !is_suspect || !text.contains(is_awkward) {
        return text;
    }
    let escaped = |c: char| format!("\\u{:04x}", u32::from(c));
    text.chars().map(|c| if is_awkward(c) { escaped(c) } else { c.to_string() }).collect()
}

impl Record {
    pub fn line(&self) -> String {
        json(self) + "\n"
    }

    pub fn with_moves(self, game: &Game, turn: &Turn) -> Record {
        let of_event = |event: &Event| {
            let (by, npc) = match event.by {
                Agent::Hero => (Mover::Hero, None),
                Agent::Npc(npc) => (Mover::Npc, Some(npc)),
                Agent::Automatic => (Mover::Automatic, None),
            };
            let rule = game.rules[event.action.rule].title.text();
            let (nodes, draws) = (event.action.nodes.to_vec(), event.draws.to_vec());
            MoveRecord { by, npc, rule, nodes, draws }
        };
        let of_change = |change: &MindChange| StateRecord {
            npc: change.npc,
            diagram: change.diagram,
            state: game.diagrams[change.diagram].states[change.state].name.text(),
        };
        Record {
            moves: turn.events.iter().map(of_event).collect(),
            states: turn.minds.iter().map(of_change).collect(),
            corrections: turn.corrections.clone(),
            ..self
        }
    }

    /// Looks up the titles and names. Whether the moves apply is for the replay to find.
    pub fn to_turn(&self, game: &Game) -> Result<Turn, String> {
        let events = self.moves.iter().zip(1..).map(|(made, position): (_, usize)| {
            made.to_event(game).map_err(|cause| format!("move {position} {cause}"))
        });
        Ok(Turn {
            is_opening: self.turn == 0,
            events: events.collect::<Result<_, _>>()?,
            minds: self
                .states
                .iter()
                .map(|state| state.to_change(game))
                .collect::<Result<_, _>>()?,
            corrections: self.corrections.clone(),
            ..Turn::default()
        })
    }
}

impl MoveRecord {
    fn to_event(&self, game: &Game) -> Result<Event, String> {
        let by = match (self.by, self.npc) {
            (Mover::Hero, None) => Agent::Hero,
            (Mover::Automatic, None) => Agent::Automatic,
            (Mover::Npc, Some(npc)) if npc != game.hero => Agent::Npc(npc),
            _ => return Err("has a `by` and an `npc` that disagree".to_owned()),
        };
        let unknown = || format!("is `{}`, a production that the game does not have", self.rule);
        let rule = game.rules.find(&self.rule).ok_or_else(unknown)?;
        let action = Move { rule, nodes: self.nodes.as_slice().into() };
        Ok(Event { by, action, draws: self.draws.as_slice().into() })
    }
}

impl StateRecord {
    fn to_change(&self, game: &Game) -> Result<MindChange, String> {
        let StateRecord { npc, diagram, state: name } = self;
        let states = game.diagrams.get(*diagram).map_or(&[][..], |diagram| &diagram.states);
        let state = states.iter().position(|state| state.name == name.as_str());
        let state = state.ok_or_else(|| format!("diagram {diagram} has no state `{name}`"))?;
        Ok(MindChange { npc: *npc, diagram: *diagram, state })
    }
}
