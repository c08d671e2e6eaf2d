//! The turn that a player or a bot really gets, with all its text; and TextWorldExpress's, in the same run.

use crate::coin;
use crate::measure::{Outcome, Table, Target, binary, cpu_seconds, instructions};
use std::hint::black_box;
use std::process::Command;
use storygraph::{Game, Source};
use tempfile::TempDir;

const ROUNDS: u64 = 5;
const GAMES: u64 = 20_000;
const TURNS: u64 = 50;
/// With this argument and a number of games, the benchmark only plays them, to be counted by callgrind.
pub const PLAY_ONLY: &str = "--play-only";

/// Uniform below `bound`, by a linear congruential generator with Knuth's constants.
fn draw(chance: &mut u64, bound: usize) -> usize {
    *chance =
        chance.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (((*chance >> 32) * bound as u64) >> 32) as usize
}

/// Random games, reading all the text of each turn. Returns the turns played.
fn play(game: &Game, games: u64) -> Outcome<f64> {
    let (mut chance, mut turns) = (1, 0);
    for seed in 0..games {
        let mut session = game.start(seed)?;
        for _ in 0..TURNS {
            let view = session.view();
            black_box((view.place(), view.scene()));
            session
                .story()
                .chain(view.choices().iter().map(|it| it.label()))
                .for_each(|text| _ = black_box(text));
            let offered @ 1.. = view.choices().len() else { break };
            session.choose(draw(&mut chance, offered))?;
            turns += 1;
        }
    }
    Ok(turns.into())
}

fn coin_game() -> Outcome<Game> {
    let folder = TempDir::new()?;
    let [world, rules] = coin::write(folder.path())?;
    Ok(Game::load(&Source::world(world).rules(rules))?)
}

pub fn play_only(games: u64) -> Outcome<()> {
    play(&coin_game()?, games).map(drop)
}

/// Turns a CPU second, in the fastest round.
fn our_rate(game: &Game, games: u64) -> Outcome<f64> {
    (0..ROUNDS).try_fold(0.0, |best: f64, _| {
        let (start, turns) = (cpu_seconds()?, play(game, games)?);
        Ok(best.max(turns / (cpu_seconds()? - start)))
    })
}

/// Likewise. `package` is the folder of the Python package, which has the jar and its data.
fn their_rate(package: &std::ffi::OsStr) -> Outcome<f64> {
    let driver = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/engine/CoinCollector.java");
    let mut java = Command::new("java");
    java.current_dir(package).args(["-cp", "textworld-express.jar", driver]);
    let output = java.args([ROUNDS, GAMES, TURNS].map(|number| number.to_string())).output();
    let output = output.map_err(|error| format!("cannot run java in {package:?}: {error}"))?;
    let text = String::from_utf8_lossy(&output.stdout);
    let best = text.lines().filter_map(|line| line.parse().ok()).reduce(f64::max);
    Ok(best.ok_or_else(|| format!("java: {}", String::from_utf8_lossy(&output.stderr)))?)
}

pub fn against_peer(table: &mut Table) -> Outcome<()> {
    let ours = our_rate(&coin_game()?, GAMES)?;
    table.row("The library, turns a second", ours, Target::None)?;
    match std::env::var_os("TEXTWORLD_EXPRESS") {
        Some(package) => {
            let theirs = their_rate(&package)?;
            table.row("TextWorldExpress, steps a second", theirs, Target::None)?;
            table.row("The library, times as fast", ours / theirs, Target::AtLeast(2.0))?;
        }
        None => table.skip("TextWorldExpress", "TEXTWORLD_EXPRESS is not set")?,
    }
    let envoy = our_rate(&Game::open("royal-envoy")?, 100)?;
    table.row("The library on Royal Envoy, turns a second", envoy, Target::None)
}

pub fn counted(table: &mut Table) -> Outcome<()> {
    let library = |games: u64| {
        instructions(
            Command::new(std::env::current_exe()?).args([PLAY_ONLY, &games.to_string()]),
            "",
        )
    };
    let cost = (library(500)?.0 - library(100)?.0) / (400 * TURNS) as f64;
    table.row("The library, instructions a turn", cost, Target::None)?;

    let home = TempDir::new()?;
    let [world, rules] = coin::write(home.path())?;
    let play = |mode: &str| {
        let mut command = Command::new(binary());
        command.args(["play", mode, "--seed", "1"]).env("STORYGRAPH_HOME", home.path());
        command
    };
    for (mode, target) in [("--plain", Target::AtMost(40_000.0)), ("--json", Target::None)] {
        let long_game = |turns: usize| {
            // Every room has at least four choices.
            let mut chance = 1;
            let input =
                String::from_iter((0..turns).map(|_| format!("{}\n", 1 + draw(&mut chance, 4))));
            instructions(play(mode).arg("--world").arg(&world).arg("--rules").arg(&rules), &input)
        };
        let cost = (long_game(6_000)?.0 - long_game(1_000)?.0) / 5_000.0;
        table.row(&format!("`play {mode}`, instructions a turn, log included"), cost, target)?;
    }
    let (first, _) = instructions(&play("--plain"), "")?;
    table.row(
        "Royal Envoy's first screen, millions of instructions",
        first / 1e6,
        Target::AtMost(130.0),
    )
}
