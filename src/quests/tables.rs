//! The data files beside this one.

use super::notation::{Compound, Need, Step};
use super::traits::{Personality, Trait, TraitTable};
use crate::format::Vocabulary;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use std::collections::BTreeMap;
use std::sync::LazyLock;

#[derive(Debug)]
pub struct Tables {
    pub grammar: BTreeMap<Compound, Vec<Expansion>>,
    pub strategies: Vec<Strategy>,
    pub errands: Vec<Strategy>,
    pub traits: TraitTable,
    pub plots: BTreeMap<String, Plots>,
    pub phrases: Phrases,
    pub props: Props,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Expansion {
    pub weight: Option<usize>,
    #[serde(default)]
    pub needs: Vec<Need>,
    pub steps: Vec<Step>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Strategy {
    pub name: String,
    pub motivation: String,
    pub givers: Vec<Personality>,
    pub needs: Vec<Need>,
    pub wants: String,
    pub steps: Vec<Step>,
    pub plots: String,
    pub twist: Option<String>,
    #[serde(default)]
    pub grave: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Plots {
    pub task: String,
    pub plots: Vec<Plot>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Plot {
    pub title: String,
    pub ask: String,
    pub found: Option<String>,
    pub thanks: String,
    pub aside: Option<String>,
    pub instead: Option<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Phrases {
    pub act: BTreeMap<String, Phrase>,
    pub topic: BTreeMap<String, Topic>,
    pub line: BTreeMap<String, Variations>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Phrase {
    pub label: Variations,
    pub lead: Variations,
    pub prose: Variations,
    pub journal: Variations,
    pub epilogue: Option<Variations>,
    #[serde(default)]
    pub follows: bool,
    #[serde(default)]
    pub reward: Payment,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Payment {
    #[default]
    Wages,
    Treat,
    Finding,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Topic {
    pub topic: Vec<String>,
    pub answer: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(untagged)]
pub enum Variations {
    One(String),
    Many(Vec<String>),
}

impl Variations {
    pub fn all(&self) -> &[String] {
        match self {
            Variations::One(only) => std::slice::from_ref(only),
            Variations::Many(all) => all,
        }
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Props {
    pub keepsakes: Vec<Prop>,
    pub treats: Vec<Prop>,
    pub props: Vec<Prop>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Prop {
    pub name: String,
    pub description: String,
    #[serde(default)]
    pub plural: bool,
    #[serde(default)]
    pub traits: Vec<Trait>,
}

#[derive(Deserialize)]
struct Strategies {
    strategy: Vec<Strategy>,
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    toml::from_str(text).map_err(|error| error.to_string())
}

pub fn tables() -> Result<&'static Tables, String> {
    static TABLES: LazyLock<Result<Tables, String>> = LazyLock::new(|| Vocabulary::permanent(read));
    TABLES.as_ref().map_err(Clone::clone)
}

fn read() -> Result<Tables, String> {
    Ok(Tables {
        grammar: parse(include_str!("data/grammar.toml"))?,
        strategies: parse::<Strategies>(include_str!("data/strategies.toml"))?.strategy,
        errands: parse::<Strategies>(include_str!("data/errands.toml"))?.strategy,
        traits: parse(TRAITS)?,
        plots: parse(include_str!("data/plots.toml"))?,
        phrases: parse(include_str!("data/phrases.toml"))?,
        props: parse(include_str!("data/props.toml"))?,
    })
}

const TRAITS: &str = include_str!("data/traits.toml");

/// Whether quests are cast by an attribute, as they are by `IsBeast`, or leave it on their cast.
pub fn reads_attribute(key: &str) -> bool {
    ["Friends", "Personality"].contains(&key)
        || key.contains("_mark_")
        || TRAITS.split('"').any(|word| word == key)
}
