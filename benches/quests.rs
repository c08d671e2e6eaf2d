//! A thousand quests from each of two worlds: time, variety and size. And what errands cost at the start.

use serde_json::Value as Json;
use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

type Outcome<T> = Result<T, Box<dyn Error>>;

const BINARY: &str = env!("CARGO_BIN_EXE_storygraph");
const STRATEGIES: &str = include_str!("../src/quests/data/strategies.toml");
const WITH_ERRANDS: &str = "tests/games/parish";
const SEEDS: usize = 1_000;
/// For the size of one strategy's quests, and for starting a game.
const FEW_SEEDS: usize = 100;
const TIME_LIMIT: Duration = Duration::from_millis(50);
const LEAST_DISTINCT: usize = SEEDS * 9 / 10;

fn main() -> Outcome<()> {
    let mut misses = measure("royal-envoy", &["royal-envoy".to_owned()])?;
    match published("envoy2021")? {
        Some(files) => misses.extend(measure("envoy2021", &files)?),
        None => say("envoy2021: skipped, since ../shared is absent")?,
    }
    let start = median_start()?;
    say(&format!("a small game with errands, to its first screen: median {start:.1?}"))?;
    misses.extend((start > TIME_LIMIT).then(|| "starting a game is too slow".to_owned()));
    if misses.is_empty() { Ok(()) } else { Err(misses.join("; ").into()) }
}

/// Prints a world's figures, and returns the targets it misses.
fn measure(name: &str, game: &[String]) -> Outcome<Vec<String>> {
    let (mut times, mut trees) = (Vec::new(), BTreeSet::new());
    let (mut occurring, mut branches, mut actions) = (BTreeMap::<String, usize>::new(), 0, 0.0);
    for seed in 0..SEEDS {
        let start = Instant::now();
        let quest = quest(game, seed, None)?.ok_or(format!("{name}: no quest on seed {seed}"))?;
        times.push(start.elapsed());
        trees.insert(outline(&quest["tree"]));
        *occurring.entry(quest["strategy"].as_str().unwrap_or("").to_owned()).or_default() += 1;
        branches += quest["branches"].as_array().map_or(0, Vec::len);
        actions += size(&quest);
    }
    times.sort();
    let (median, slowest) = (times[SEEDS / 2], times[SEEDS - 1]);
    let mut allowed = Vec::new();
    for strategy in strategies()? {
        allowed.extend(quest(game, 0, Some(&strategy))?.map(|_| strategy));
    }
    let absent: Vec<_> = allowed.iter().filter(|name| !occurring.contains_key(*name)).collect();
    let rarest = occurring.values().min().unwrap_or(&0);
    let mut twisted = 0.0;
    for seed in 0..FEW_SEEDS {
        twisted += quest(game, seed, Some("AttackThreat3"))?.as_ref().map_or(0.0, size);
    }
    say(&format!("{name}: {SEEDS} quests, with {branches} branches proved"))?;
    say(&format!(
        "  time, process and proof included: median {median:.1?}, slowest {slowest:.1?}"
    ))?;
    say(&format!("  distinct trees: {}", trees.len()))?;
    let (occur, allowed) = (occurring.len(), allowed.len());
    say(&format!("  strategies: {occur} occur of {allowed} allowed, the rarest {rarest} times"))?;
    let (usual, twisted) = (actions / SEEDS as f64, twisted / FEW_SEEDS as f64);
    say(&format!("  atomic actions: mean {usual:.1}; AttackThreat3 {twisted:.1}"))?;
    let misses = [
        (median > TIME_LIMIT).then(|| format!("{name} is too slow")),
        (trees.len() < LEAST_DISTINCT).then(|| format!("{name} repeats itself")),
        (!absent.is_empty()).then(|| format!("{name} never has {absent:?}")),
    ];
    Ok(misses.into_iter().flatten().collect())
}

fn size(quest: &Json) -> f64 {
    quest["actions"].as_f64().unwrap_or(0.0)
}

/// A tree's shape and cast. An atomic action's text is left out, since its wording is drawn.
fn outline(node: &Json) -> String {
    let children: String = node["children"].as_array().into_iter().flatten().map(outline).collect();
    let is_worded = node["rule"].is_string() || node["kind"] == "if";
    format!("{}{}({children})", node["name"], if is_worded { &Json::Null } else { &node["text"] })
}

/// `None` if the answer is that there is no such quest.
fn quest(game: &[String], seed: usize, strategy: Option<&str>) -> Outcome<Option<Json>> {
    let mut command = Command::new(BINARY);
    command.args(["quest", "--json", "--seed", &seed.to_string()]).args(game);
    let output = command.args(strategy.into_iter().flat_map(|it| ["--strategy", it])).output()?;
    match output.status.code() {
        Some(0) => Ok(Some(serde_json::from_slice(&output.stdout)?)),
        Some(1) => Ok(None),
        _ => Err(String::from_utf8_lossy(&output.stderr).into()),
    }
}

fn strategies() -> Outcome<Vec<String>> {
    let table: Json = toml::from_str(STRATEGIES)?;
    let all = table["strategy"].as_array().into_iter().flatten();
    Ok(all.filter_map(|strategy| strategy["name"].as_str().map(str::to_owned)).collect())
}

/// The arguments for a published game, if they are at hand.
fn published(name: &str) -> Outcome<Option<Vec<String>>> {
    let shared = Path::new("../shared");
    let Ok(text) = std::fs::read_to_string(shared.join("games.json")) else { return Ok(None) };
    let game = &serde_json::from_str::<Json>(&text)?[name];
    let mut arguments = Vec::new();
    for flag in ["world", "rules", "auto"] {
        let files = game[flag].as_array().map_or(std::slice::from_ref(&game[flag]), Vec::as_slice);
        for file in files.iter().filter_map(Json::as_str) {
            arguments.extend([format!("--{flag}"), shared.join(file).display().to_string()]);
        }
    }
    Ok(Some(arguments))
}

fn median_start() -> Outcome<Duration> {
    let (home, mut times) = (tempfile::tempdir()?, Vec::new());
    for seed in 0..FEW_SEEDS {
        let mut command = Command::new(BINARY);
        command.args(["play", WITH_ERRANDS, "--plain", "--seed", &seed.to_string()]);
        command.env("STORYGRAPH_HOME", home.path()).stdin(Stdio::null());
        let start = Instant::now();
        let output = command.output()?;
        times.push(start.elapsed());
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into());
        }
    }
    times.sort();
    Ok(times[FEW_SEEDS / 2])
}

fn say(line: &str) -> io::Result<()> {
    writeln!(io::stdout(), "{line}")
}
