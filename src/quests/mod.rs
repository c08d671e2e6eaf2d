//! The quest generator.
//!
//! A world is surveyed (`setting`), a tree is derived from the grammar (`expand`), laid out in stages
//! (`beats`), worded (`script`), written as a pack's files (`productions`, `texts`, `pack`), and those
//! files are loaded and played to every ending (`proof`).

mod atlas;
mod beats;
mod casting;
pub mod errands;
mod expand;
mod notation;
pub mod outline;
pub mod pack;
mod productions;
mod proof;
mod script;
mod setting;
mod tables;
#[cfg(test)]
mod tests;
mod texts;
mod traits;
mod tree;
mod wins;
mod wording;

pub use tables::reads_attribute;

use crate::format::{Bundle, Layer, Problems, did_you_mean};
use crate::game::{Game, Generator};
use crate::narrate::Narrator;
use expand::{Expander, shuffle};
use notation::{Compound, Step, count, spelling};
use outline::Outline;
use proof::Prover;
use script::{Script, unused_stem};
use setting::Setting;
use std::sync::Arc;
use tables::Strategy;
use traits::Trait;
use tree::Tree;
use wording::Speaker;

/// Quests that may fail their proof before the generator gives up.
const ATTEMPTS: usize = 40;
/// Of those, how many one strategy gets while others wait.
const ATTEMPTS_IN_A_ROW: usize = 8;
/// A pack is played with any seed, so each branch is proved with these as well as the quest's own.
const PLAY_SEEDS: [u64; 2] = [0, 1];

#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub subquests: usize,
    pub learns: usize,
}

impl Bounds {
    pub const USUAL: Bounds = Bounds { subquests: 2, learns: 2 };
    /// The highest value of either.
    pub const LIMIT: usize = 6;
}

#[derive(Clone, Copy, Debug)]
pub struct Request<'a> {
    pub seed: u64,
    pub strategy: Option<&'a str>,
    pub bounds: Bounds,
}

/// A quest that has been played to each of its endings.
#[derive(Debug)]
pub struct Quest {
    pub outline: Outline,
    /// Its pack, loaded.
    pub game: Arc<Game>,
}

#[derive(Debug, thiserror::Error)]
pub enum NoQuest {
    #[error("no strategy is called `{0}`; {1}")]
    UnknownStrategy(String, String),
    #[error("no quest: this game lacks {0}")]
    Missing(String),
    #[error("no quest: {0} needs a subquest, and the bound on subquests is 0")]
    Bound(String),
    #[error("no quest: none of {attempts} could be played to every ending; in the last, {last}")]
    Unproved { attempts: usize, last: String },
    #[error("the quest generator has a fault: {0}")]
    Defect(String),
}

pub fn generate(
    game: &Arc<Game>,
    narrator: &Narrator,
    request: Request<'_>,
) -> Result<Quest, NoQuest> {
    let strategies = &tables::tables().map_err(NoQuest::Defect)?.strategies;
    let named = request.strategy.map(|name| find_strategy(strategies, name)).transpose()?;
    let setting = Setting::survey(game, narrator, request.seed)?;
    let mut dice = Generator::new(request.seed, &[]);
    let mut order: Vec<&Strategy> =
        named.map_or_else(|| strategies.iter().collect(), |only| vec![only]);
    shuffle(&mut dice, &mut order);
    let stem = unused_stem(&game.bundle, "Quest");
    let groundwork = pack::groundwork(game, &stem);
    let (mut attempts, mut last) = (0, None);
    for strategy in order {
        for _ in
            0..if named.is_some() { ATTEMPTS } else { ATTEMPTS_IN_A_ROW.min(ATTEMPTS - attempts) }
        {
            let Some((tree, _)) =
                Expander::new(&setting, request.bounds, &[], &mut dice).derive(strategy)
            else {
                break;
            };
            attempts += 1;
            match realise(&setting, &tree, &stem, groundwork.clone(), request.seed)? {
                Ok(quest) => return Ok(quest),
                Err(why) => last = Some(why),
            }
        }
    }
    Err(match last {
        Some(last) => NoQuest::Unproved { attempts, last },
        None => shortfall(&setting, named, request.bounds),
    })
}

fn find_strategy(
    strategies: &'static [Strategy],
    name: &str,
) -> Result<&'static Strategy, NoQuest> {
    strategies.iter().find(|strategy| strategy.name.eq_ignore_ascii_case(name.trim())).ok_or_else(
        || {
            let names = || strategies.iter().map(|strategy| strategy.name.as_str());
            let help = match crate::format::closest(name, names()) {
                Some(_) => did_you_mean(name, names()),
                None => format!("the strategies are {}", names().collect::<Vec<_>>().join(", ")),
            };
            NoQuest::UnknownStrategy(name.to_owned(), help)
        },
    )
}

/// Writes a tree as a pack and proves it. The inner error is why the proof failed.
fn realise(
    setting: &Setting,
    tree: &Tree,
    stem: &str,
    groundwork: Bundle,
    seed: u64,
) -> Result<Result<Quest, String>, NoQuest> {
    let mut dice = Generator::new(seed, &[1]);
    let luck = dice.below(usize::from(u16::MAX));
    let mut speaker = Speaker::new(setting, dice);
    let script = Script::write(setting, tree, stem.to_owned(), luck, &mut speaker);
    let bundle = pack::assemble(groundwork, &script, &script.texts(&mut speaker))?;
    let proved = load(setting, bundle).and_then(|game| {
        let turns = |branch: &Vec<usize>| {
            let play = |seed| Prover::start(&game, seed)?.finish(&script, branch);
            PLAY_SEEDS.into_iter().try_fold(play(seed)?, |turns, other| play(other).map(|_| turns))
        };
        let turns =
            script.beats.branches().iter().map(turns).collect::<Result<Vec<u32>, String>>()?;
        Ok(Quest { outline: script.outline(tree, seed, &turns, &mut speaker), game })
    });
    speaker.finish().map(|()| proved)
}

fn load(setting: &Setting, bundle: Bundle) -> Result<Arc<Game>, String> {
    let mut problems = Problems::default();
    setting
        .game
        .load_variant(bundle, &mut problems)
        .ok_or_else(|| format!("its files do not load:\n{problems}"))
}

/// What the world lacks for a strategy, or for any.
fn shortfall(setting: &Setting, named: Option<&Strategy>, bounds: Bounds) -> NoQuest {
    let castable = |layer| setting.castable(layer);
    let people: Vec<_> =
        castable(Layer::Characters).filter(|&node| setting.has(node, Trait::Person)).collect();
    let (places, things) = (setting.atlas.places().count(), castable(Layer::Items).count());
    let reach = format!(
        "(within the hero's reach: places {places}, people {}, things {things})",
        people.len()
    );
    let needs_subquest = |strategy: &Strategy| {
        count(&strategy.steps, &|step: &Step| step.calls(Compound::Subquest)) > 0
    };
    let lack = match named {
        _ if people.is_empty() => "a person, besides the hero, to give the quest".to_owned(),
        _ if places == 1 => "a second place that the hero can walk to and back from, by a production that follows a connection".to_owned(),
        None => "a second person, a thing or a monster, somewhere other than where a giver is".to_owned(),
        Some(strategy) if bounds.subquests == 0 && needs_subquest(strategy) => {
            return NoQuest::Bound(strategy.name.clone());
        }
        Some(Strategy { name, givers, wants, .. }) => {
            match people.iter().any(|&person| givers.contains(&setting.personality(person))) {
                true => format!("what {name} needs: {wants}"),
                false => {
                    let kinds: Vec<String> = givers.iter().map(spelling).collect();
                    format!("what {name} needs: a giver whose `Personality` is {}", kinds.join(" or "))
                }
            }
        }
    };
    NoQuest::Missing(format!("{lack} {reach}"))
}
