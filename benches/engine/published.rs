//! Published games, listed in the `games.json` that `STORYGRAPH_GAMES` names.

use crate::measure::{Outcome, Table, Target, best_of_three, instructions_per_turn, words};
use serde_json::Value as Json;
use std::path::PathBuf;

const ABSENT: &str = "set STORYGRAPH_GAMES to a games.json";

/// Each game's name and its command-line arguments. None if there is no list.
fn games() -> Outcome<Vec<(String, Vec<String>)>> {
    let list = std::env::var_os("STORYGRAPH_GAMES").unwrap_or("../shared/games.json".into());
    let list = PathBuf::from(list);
    if !list.exists() {
        return Ok(Vec::new());
    }
    let games: serde_json::Map<String, Json> = serde_json::from_slice(&std::fs::read(&list)?)?;
    let arguments = |game: &Json| {
        let mut arguments =
            vec![format!("--hero={}", game["hero"].as_str().unwrap_or("Main_hero"))];
        for key in ["world", "rules", "auto"] {
            let files =
                game[key].as_array().map_or(std::slice::from_ref(&game[key]), Vec::as_slice);
            let paths = files.iter().filter_map(Json::as_str).map(|file| list.with_file_name(file));
            arguments.extend(paths.map(|path| format!("--{key}={}", path.display())));
        }
        arguments
    };
    let stories = games.iter().filter(|(name, _)| !name.starts_with("spec-"));
    Ok(stories.map(|(name, game)| (name.clone(), arguments(game))).collect())
}

pub fn turns(table: &mut Table) -> Outcome<()> {
    let games = games()?;
    if games.is_empty() {
        return table.skip("published games", ABSENT);
    }
    for (name, game) in games {
        let target = Target::AtMost(if name == "dragon" { 18_000.0 } else { 47_000.0 });
        table.row(
            &format!("`{name}`, instructions a turn"),
            instructions_per_turn(&game, 500)?,
            target,
        )?;
    }
    Ok(())
}

/// `Teleportation` is always blocked, so the search goes on to its limit.
pub fn solve(table: &mut Table) -> Outcome<()> {
    let Some((_, game)) = games()?.into_iter().find(|(name, _)| name == "dragon") else {
        return table.skip("`solve` on `dragon`", ABSENT);
    };
    let search = |states: u32| {
        let command = words(&format!("solve --until Teleportation --max-states {states}"));
        best_of_three(&[command, game.clone()].concat())
    };
    let (idle, deep) = (search(1)?, search(1_000_000)?);
    let states = deep.number("states")?;
    let (rate, bytes) = (states / deep.cpu_seconds, (deep.peak_bytes - idle.peak_bytes) / states);
    table.row("`solve` on `dragon`, states a second", rate, Target::AtLeast(100_000.0))?;
    table.row("`solve` on `dragon`, bytes a stored state", bytes, Target::AtMost(200.0))
}
