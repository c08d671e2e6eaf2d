//! The states of Royal Envoy in which hints are asked for, each as the seed and labels that lead to it.

use std::collections::BTreeSet;
use std::error::Error;
use storygraph::{Game, Session};

/// Of the detours, and of a walkthrough that states none.
const SEED: u64 = 1;
const DETOURS: usize = 500;
const LONGEST_DETOUR: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Situation {
    pub seed: u64,
    pub labels: Vec<String>,
}

pub fn play(game: &Game, situation: &Situation) -> Result<Session, Box<dyn Error>> {
    let mut session = game.start(situation.seed)?;
    for label in &situation.labels {
        let index = session.view().choices().iter().position(|choice| choice.label() == label);
        session.choose(index.ok_or(format!("a walkthrough's `{label}` is not a choice"))?)?;
    }
    Ok(session)
}

/// Every distinct beginning of a walkthrough.
pub fn of_walkthroughs() -> Result<Vec<Situation>, Box<dyn Error>> {
    let mut beginnings = BTreeSet::new();
    for entry in std::fs::read_dir("content/royal-envoy/tests")? {
        let text = std::fs::read_to_string(entry?.path())?;
        let is_label = |line: &&str| line.starts_with(char::is_alphabetic);
        let labels = Vec::from_iter(text.lines().filter(is_label).map(str::to_owned));
        let stated = text.lines().find_map(|line| line.strip_prefix("= seed "));
        let seed = stated.map_or(Ok(SEED), |seed| seed.trim().parse())?;
        let after = |played: usize| Situation { seed, labels: labels[..played].to_vec() };
        beginnings.extend((0..=labels.len()).map(after));
    }
    Ok(beginnings.into_iter().collect())
}

/// Random choices after random ones of `starts`, the same on every run. None ends the game.
pub fn detours(game: &Game, starts: &[Situation]) -> Result<Vec<Situation>, Box<dyn Error>> {
    let mut dice = SEED;
    let mut below = |bound: usize| {
        // Knuth's linear congruential generator, of which the high bits are the good ones.
        dice = dice.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (dice >> 33) as usize % bound
    };
    let mut detours = Vec::new();
    while detours.len() < DETOURS {
        let mut detour = starts[below(starts.len())].clone();
        let mut session = play(game, &detour)?;
        for _ in 0..=below(LONGEST_DETOUR) {
            let choices = session.view().choices();
            if !choices.is_empty() {
                let index = below(choices.len());
                detour.labels.push(choices[index].label().to_owned());
                session.choose(index)?;
            }
        }
        if session.view().outcome() == storygraph::Outcome::Playing {
            detours.push(detour);
        }
    }
    Ok(detours)
}
