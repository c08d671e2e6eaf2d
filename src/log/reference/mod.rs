//! Importing the reference implementation's gameplay logs.

mod difference;
mod document;
mod draws;
mod importer;
mod matching;
mod pairing;
mod snapshot;
mod source;

use super::error::{Damage, LogError};
use super::header::load_narrator;
use super::history::{History, PlayedTurn};
use crate::format::{Bundle, Language, Problems};
use crate::game::{Runner, State, Turn};
use document::Document;
use importer::Importer;
use std::path::Path;

/// As much of a log as can be followed. Its turns' corrections tell where it differs from this engine.
pub struct Import {
    pub history: History,
    pub damage: Option<Damage>,
    /// Warnings of what its game is played without.
    pub left_out: Problems,
}

pub fn is_likely(bytes: &[u8]) -> bool {
    const KEY: &[u8] = b"\"WorldSource\"";
    let in_utf16: Vec<u8> = KEY.iter().flat_map(|&byte| [0, byte]).skip(1).collect();
    [KEY, &in_utf16].iter().any(|key| memchr::memmem::find(bytes, key).is_some())
}

/// The log's game, faults and all.
pub fn source(path: &Path, bytes: &[u8]) -> Result<Bundle, LogError> {
    let bundle = Document::parse(path, bytes)?.bundle(&mut Problems::default());
    bundle.map_err(|cause| LogError::not_a_log(path, cause))
}

pub fn import(path: &Path, bytes: &[u8]) -> Result<Import, LogError> {
    let (document, mut left_out) = (Document::parse(path, bytes)?, Problems::default());
    let bundle =
        document.bundle(&mut left_out).map_err(|cause| LogError::not_a_log(path, cause))?;
    let game = source::load(bundle, &mut left_out).map_err(LogError::Source)?;
    let narrator = load_narrator(&game, Language::default())?;
    let step = |state: &State, turn: Turn, time| {
        if !turn.corrections.is_empty() {
            game.bundle.insist_on_format_2();
        }
        PlayedTurn {
            forced: true,
            ..PlayedTurn::new(&game, state, turn, narrator.place_name(state), time)
        }
    };
    let mut importer = Importer::new(&game);
    let (opening, rest) = document
        .moves
        .split_at(document.moves.iter().take_while(|made| made.is_automatic()).count());
    let (mut state, mut time) = (State::new(&game, 0), document.started());
    let turn = importer.play(&mut state, opening, true).map_err(|cause| LogError::Damaged {
        path: path.to_owned(),
        damage: Damage::new(0, None, cause),
    })?;
    let opening = step(&state, turn, time);
    let (mut history, mut damage) = (History::new(Runner::new(&game), state, opening), None);
    for moves in rest.chunk_by(|_, next| next.is_automatic()) {
        let before = history.state.checkpoint();
        time = moves[0].time().unwrap_or(time);
        match importer.play(&mut history.state, moves, false) {
            Ok(turn) => history.push(before, step(&history.state, turn, time)),
            Err(cause) => {
                history.state.roll_back(before);
                damage = Some(Damage::new(history.last_turn() + 1, None, cause));
                break;
            }
        }
    }
    Ok(Import { history, damage, left_out })
}
