//! Whole screens, driven by keys and mouse. The real terminal is tested in `tests/cli`.

mod exploring;
mod looks;
pub mod player;
mod playing;
mod saved;
mod testers_replay;

use super::viewer::Viewer;
use crate::play::Timeline;
use player::{Player, ferry, start};
use std::path::{Path, PathBuf};

const WINNING: [&str; 5] = [
    "Ask the ferryman for passage",
    "Go to the barn",
    "Take the oar",
    "Go to the river bank",
    "Hand the ferryman his oar",
];

fn playing() -> Player {
    Player::playing(ferry(), false)
}

/// The ferry, with this many things to take on the bank.
fn crowded(names: impl Iterator<Item = String>) -> Player {
    let mut bundle = ferry();
    let things: Vec<String> = names.map(|name| format!(r#"{{"Name": "{name}"}}"#)).collect();
    let world = bundle.files["world.json"].text.replace(r#"{"Name": "Rope"}"#, &things.join(","));
    bundle.insert_text("world.json", world);
    Player::playing(bundle, false)
}

fn forty_choices() -> Player {
    crowded(('a'..='r').flat_map(|letter| {
        ["pebble", "sea shell"].map(|thing| format!("{letter}{letter} {thing}"))
    }))
}

fn won_log(folder: &Path) -> PathBuf {
    let mut session = start(ferry(), folder.join("won.jsonl"));
    for label in WINNING {
        let choice = session.view().choices.iter().find(|choice| choice.label == label).cloned();
        session.make(&choice.unwrap()).unwrap();
    }
    session.close().unwrap().path
}

fn watching() -> Player {
    Player::at(|home| Viewer::new(Timeline::open(&won_log(home)).unwrap(), false, false))
}
