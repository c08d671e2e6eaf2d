//! Errands: small quests dealt from a new game's seed, and pinned to its notice board.
//!
//! The story's people are only talked to, and its things are only read. All that is carried, mended
//! or fought is a prop that the errand brings, and that exists only once the hero has come for it.
//! So there is no need to work out what the story could spare: an errand takes nothing.

use super::expand::{Expander, shuffle};
use super::proof::Prover;
use super::script::{Script, unused_stem};
use super::setting::{Board, Profile, Setting};
use super::tables::Strategy;
use super::texts::Texts;
use super::traits::{Trait, Traits};
use super::tree::Tree;
use super::wording::Speaker;
use super::{Bounds, NoQuest, load, pack};
use crate::format::{Bundle, Diagnostic, Item, Layer, Problems, Span, Spanned, Sym, Value, story};
use crate::game::{Game, Generator, Manifest, Parts};
use crate::narrate::Narrator;
use crate::world::{NodeId, Sheaf, World};
use serde_json::{Value as Json, json};
use std::sync::Arc;

/// What the generated files are called.
const FILES: &str = "errands.generated";
const USUAL_COUNT: usize = 3;
const MOST_ERRANDS: usize = 4;
const MOST_COINS: usize = 1_000_000;
/// Errands keep within this many steps of the board.
const RADIUS: usize = 2;
const BOUNDS: Bounds = Bounds { subquests: 0, learns: 1 };
const DEALS: usize = 4;

/// The `[errands]` table of `game.toml`.
struct Settings {
    board: Spanned<Sym>,
    count: usize,
    avoid: Vec<Sym>,
    coins: usize,
    treat: Vec<(Sym, Value)>,
}

impl Settings {
    /// `None` if there is no such table, or it has errors.
    fn read(manifest: &Manifest, world: &World, problems: &mut Problems) -> Option<Settings> {
        let table = manifest.values("errands").next()?;
        problems.unless_failing(|problems| {
            let fields = table.fields(
                "`[errands]`",
                &["board", "count", "avoid", "coins", "treat"],
                problems,
            )?;
            let count = fields.get("count").and_then(|count| count.whole(MOST_ERRANDS, problems));
            let coins = fields
                .get("coins")
                .and_then(|coins| coins.whole(MOST_COINS, problems))
                .unwrap_or(0);
            let treat = fields
                .get("treat")
                .map_or_else(Vec::new, |treat| story::attributes(treat, problems));
            let treat =
                treat.into_iter().filter_map(|(key, value)| Some((key.value, value?))).collect();
            let everything = || world.all_nodes();
            let avoid = fields.list("avoid").iter();
            let avoid =
                avoid.filter_map(|name| known_name(name, world, "node", everything(), problems));
            let avoid = avoid.map(|name| name.value).collect();
            let lying =
                world.locations().iter().flat_map(|&place| world[place].children(Layer::Items));
            let board = fields.require("board", problems)?;
            let board =
                known_name(board, world, "item lying in a place", lying.copied(), problems)?;
            if everything().filter(|&node| world[node].name == board.value).count() > 1 {
                let message = format!("several nodes are called `{}`", board.value);
                let problem = Diagnostic::error("ambiguous-reference", &board.span, message);
                problems.add(problem.help("give the board a `Name` of its own"));
            }
            Some(Settings { board, count: count.unwrap_or(USUAL_COUNT), avoid, coins, treat })
        })
    }
}

fn known_name(
    item: &Item,
    world: &World,
    what: &str,
    among: impl Iterator<Item = NodeId>,
    problems: &mut Problems,
) -> Option<Spanned<Sym>> {
    let name = item.name(problems)?;
    let names: Vec<_> = among.map(|node| world[node].name.text()).collect();
    if names.contains(&name.value.text()) {
        return Some(name);
    }
    let problem = Diagnostic::error(
        "unknown-name",
        &name.span,
        format!("no {what} is called `{}`", name.value),
    );
    problems.add(problem.suggest(&name.value.text(), names));
    None
}

/// Reports the errors of `[errands]`, which the game's own loader does not read.
pub fn lint(bundle: &Bundle, problems: &mut Problems) {
    let parts = Parts::load(bundle, &mut Problems::default());
    parts.world.and_then(|world| Settings::read(&parts.manifest, &world, problems));
}

pub fn is_errand(mission: &crate::game::Mission) -> bool {
    mission.span.file.name.contains(FILES)
}

/// A game's source as it was before its errands were dealt.
pub fn without_errands(bundle: &Bundle) -> Bundle {
    let mut bundle = bundle.clone();
    let is_own = |key: &String| !key.contains(FILES);
    bundle.files.retain(|key, _| is_own(key));
    let layout = &mut bundle.layout;
    let lists = [&mut layout.rules, &mut layout.automatic, &mut layout.manifests];
    lists.into_iter().chain(layout.text.values_mut()).for_each(|keys| keys.retain(is_own));
    layout.text.retain(|_, keys| !keys.is_empty());
    bundle
}

/// The game with this seed's errands in its source; `None` if it has none. A board that stays bare
/// is worth a warning, but does not stop the game.
pub fn deal(
    game: &Arc<Game>,
    narrator: &Narrator,
    seed: u64,
    problems: &mut Problems,
) -> Option<Arc<Game>> {
    let settings =
        Settings::read(&game.manifest, &game.world, problems).filter(|it| it.count > 0)?;
    let dealt =
        Setting::survey(game, narrator, seed).and_then(|setting| deal_in(setting, &settings, seed));
    dealt.map_err(|why| problems.add(bare_board(&settings.board.span, &why))).ok()
}

fn bare_board(span: &Span, why: &NoQuest) -> Diagnostic {
    let help = format!("errands need a person and a second safe place within {RADIUS} steps of it");
    Diagnostic::warning("no-errands", span, format!("the board stays bare: {why}")).help(help)
}

fn deal_in(mut setting: Setting, settings: &Settings, seed: u64) -> Result<Arc<Game>, NoQuest> {
    let mut dice = Generator::new(seed, &[2]);
    let family = unused_stem(&setting.game.bundle, "Errand");
    setting.confine(settings)?;
    setting.bring_props(&family, &mut dice);
    let mut last = String::new();
    for _ in 0..DEALS {
        let trees = derive(&setting, settings.count, &mut dice);
        if trees.is_empty() {
            return Err(NoQuest::Missing(
                "anyone near the board with an errand to give".to_owned(),
            ));
        }
        let luck = dice.below(usize::from(u16::MAX));
        let mut speaker = Speaker::new(&setting, Generator::new(seed, &[3]));
        let scripts: Vec<Script<'_>> = (trees.iter().zip(1..))
            .map(|(tree, n)| {
                Script::write(&setting, tree, format!("{family}_{n}"), luck + n, &mut speaker)
            })
            .collect();
        let texts: Vec<Texts> = scripts.iter().map(|script| script.texts(&mut speaker)).collect();
        speaker.finish()?;
        let bundle = pinned(setting.game.bundle.clone(), &scripts, &texts)?;
        match load(&setting, bundle).and_then(|game| prove(&game, &scripts, seed).map(|()| game)) {
            Ok(game) => return Ok(game),
            Err(why) => last = why,
        }
    }
    Err(NoQuest::Unproved { attempts: DEALS, last })
}

/// No two share a strategy, a person or a prop.
fn derive(setting: &Setting, count: usize, dice: &mut Generator) -> Vec<Tree> {
    let mut strategies: Vec<&Strategy> = setting.tables.errands.iter().collect();
    shuffle(dice, &mut strategies);
    let mut taken = Vec::new();
    let errand = |strategy| {
        let (tree, busy) = Expander::new(setting, BOUNDS, &taken, dice).derive(strategy)?;
        taken = busy;
        Some(tree)
    };
    strategies.into_iter().filter_map(errand).take(count).collect()
}

fn pinned(mut bundle: Bundle, scripts: &[Script<'_>], texts: &[Texts]) -> Result<Bundle, NoQuest> {
    pack::add_files(&mut bundle, FILES, &scripts.iter().zip(texts).collect::<Vec<_>>())?;
    let missions: Vec<&Json> = texts.iter().map(|texts| &texts.mission).collect();
    let epilogues: Vec<&Json> = texts.iter().flat_map(|texts| &texts.epilogues).collect();
    let manifest = pack::toml_text(&json!({ "mission": missions, "epilogue": epilogues }))?;
    let key = bundle.insert_text(&format!("{FILES}.toml"), manifest);
    bundle.layout.manifests.push(key);
    Ok(bundle)
}

/// The notices share one label, and so are one choice: each is taken after those before it.
fn prove(game: &Arc<Game>, scripts: &[Script<'_>], seed: u64) -> Result<(), String> {
    for (index, script) in scripts.iter().enumerate() {
        for branch in script.beats.branches() {
            let mut prover = Prover::start(game, seed)?;
            scripts[..index].iter().try_for_each(|earlier| prover.play(earlier, 0))?;
            prover.finish(script, &branch)?;
        }
    }
    Ok(())
}

impl Setting {
    /// Leaves in the cast only the safe places around the board, their people, and what is there to read.
    fn confine(&mut self, settings: &Settings) -> Result<(), NoQuest> {
        let board =
            self.castable(Layer::Items).find(|&node| self.world[node].name == settings.board.value);
        let board = board.filter(|board| self.profiles[board].is_unique);
        let board = board.ok_or_else(|| {
            NoQuest::Missing("a board that the hero can walk to and back from".to_owned())
        })?;
        let centre = self.world.location_of(board);
        let is_fit = |node: NodeId| {
            self.profiles.get(&node).is_some_and(|profile| profile.is_castable && profile.is_unique)
                && !settings.avoid.contains(&self.world[node].name)
                && !self.has(node, Trait::Dangerous)
        };
        let stays = |&node: &NodeId| {
            let route = self.atlas.route(centre, self.world.location_of(node));
            let is_harmless = match self.world[node].layer {
                Layer::Characters => self.has(node, Trait::Person),
                Layer::Items => self.has(node, Trait::Written) && !self.has(node, Trait::Portable),
                _ => true,
            };
            is_harmless
                && route.len() <= RADIUS
                && self.world.lineage(node).chain(route).all(is_fit)
        };
        let cast: Vec<NodeId> = self.profiles.keys().copied().filter(stays).collect();
        for (node, profile) in &mut self.profiles {
            profile.is_castable = *node != board && cast.contains(node);
            profile.traits.remove(&Trait::Damaged);
        }
        let (coins, treat) = (settings.coins as f64, settings.treat.clone());
        self.board = Some(Board { node: board, coins, treat });
        Ok(())
    }

    /// Scatters every prop over the generator's copy of the world.
    fn bring_props(&mut self, family: &str, dice: &mut Generator) {
        let places =
            self.castable(Layer::Locations).filter(|&place| !self.has(place, Trait::Private));
        let places: Vec<NodeId> = places.collect();
        let anywhere: Vec<NodeId> =
            self.castable(Layer::Characters).chain(places.clone()).collect();
        for prop in &self.tables.props.props {
            let traits: Traits = prop.traits.iter().copied().collect();
            let is = |which| prop.traits.contains(&which);
            let spots = if is(Trait::Portable) { &anywhere } else { &places };
            let layer = if is(Trait::Monster) { Layer::Characters } else { Layer::Items };
            let name = Sym::new(&format!("{family}_{}", prop.name.replace(' ', "_")));
            let sheaf = Sheaf { name, attributes: Vec::new(), children: Default::default() };
            let node = NodeId(self.world.id_count() as u32);
            let spot = spots.get(dice.below(spots.len()));
            if spot.is_some_and(|&spot| self.world.create(&sheaf, spot, layer).is_ok()) {
                let (noun, haunts, prop) = (prop.noun(), Vec::new(), Some(prop));
                let profile =
                    Profile { noun, traits, haunts, is_unique: true, is_castable: true, prop };
                self.profiles.insert(node, profile);
            }
        }
    }
}
