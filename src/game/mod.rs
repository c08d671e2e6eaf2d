//! NPC diagrams and the turn. Playing does no I/O and reads no clock.

mod correction;
mod diagram;
mod dice;
mod generator;
mod guard;
mod manifest;
mod names;
mod npc;
mod route;
mod state;
#[cfg(test)]
mod tests;
mod turn;
mod work;

pub use correction::Correction;
pub use diagram::{Action, Diagram, RoleTest, Selector, Transition};
pub use dice::rule_of_case;
pub use generator::Generator;
pub use guard::{Guard, GuardReading, Reach, Scope, Who};
pub use manifest::{Manifest, Mission, MissionStatus};
pub use names::{Mention, warn_of_unsupplied};
pub use state::{Checkpoint, Mind, Outcome, State};
pub use turn::{Agent, Event, MindChange, ReplayError, Runner, TransitionId, Turn};

use crate::format::{Bundle, DEFAULT_HERO, Diagnostic, Layer, Problems, STORY, Span, Sym, story};
use crate::rules::{RuleBook, RuleId, Uses};
use crate::world::{IS_DEAD, IS_WINNER, NodeId, World};
use std::sync::Arc;

/// All that could be read of a game. `check` looks at this even when it has errors.
#[derive(Debug)]
pub struct Parts {
    pub world: Option<World>,
    pub rules: RuleBook,
    pub diagrams: Vec<Diagram>,
    pub manifest: Manifest,
}

impl Parts {
    pub fn load(bundle: &Bundle, problems: &mut Problems) -> Parts {
        Parts::load_after(&RuleBook::default(), bundle, problems)
    }

    fn load_after(earlier: &RuleBook, bundle: &Bundle, problems: &mut Problems) -> Parts {
        let layout = &bundle.layout;
        let world =
            bundle.file(&layout.world, problems).and_then(|file| World::parse(file, problems));
        let mut entries = Vec::new();
        for (names, uses) in [
            (&layout.rules, Uses::ANYONE),
            (&layout.npc_rules, Uses::NPCS),
            (&layout.automatic, Uses::AUTOMATIC),
        ] {
            for file in bundle.files(names, problems) {
                let parse = || story::parse(file, problems).into_iter().map(Arc::new).collect();
                let parsed = earlier.entries_of(file).unwrap_or_else(parse);
                entries.extend(parsed.into_iter().map(|entry| (entry, uses)));
            }
        }
        let is_loose = |file: &_| !bundle.is_strict && bundle.is_loose(file);
        let rules = RuleBook::compile_loosely(entries, is_loose, problems);
        let diagrams = bundle
            .files(&layout.npcs, problems)
            .into_iter()
            .filter_map(|file| Diagram::parse(file, &rules, problems))
            .collect();
        let manifest = Manifest::parse(&bundle.files(&layout.manifests, problems), problems);
        for key in ["free", "talk", "unavailable"] {
            manifest.productions(key, &rules, problems);
        }
        Parts { world, rules, diagrams, manifest }
    }

    /// The first character with the hero's name.
    pub fn find_hero(&self, bundle: &Bundle, problems: &mut Problems) -> Option<NodeId> {
        let (world, name) = (self.world.as_ref()?, bundle.layout.hero.trim());
        let characters =
            || world.all_nodes().filter(|&node| world[node].layer == Layer::Characters);
        let hero = characters().find(|&node| world[node].name == name);
        // A node whose name could not be read has been reported, and may be the hero.
        if hero.is_none() && !world.all_nodes().any(|node| world[node].name == "") {
            let start_of_world =
                world.locations().first().and_then(|&first| world.source_span(first));
            let stated = self.manifest.hero.as_ref();
            let is_packs =
                bundle.is_pack() && stated.map_or(name == DEFAULT_HERO, |it| it.value == name);
            let span = (stated.filter(|_| is_packs).map(|hero| &hero.span).or(start_of_world))
                .cloned()
                .unwrap_or_else(|| Span::file(&bundle.layout.world));
            let mut names: Vec<_> = characters().map(|node| world[node].name.text()).collect();
            names.sort_unstable();
            names.dedup();
            let setting = if is_packs { "`hero`" } else { "--hero" };
            let help = format!(
                "{setting} names the player's character; {}",
                crate::format::did_you_mean(name, names)
            );
            problems.add(
                Diagnostic::error(
                    "unknown-hero",
                    &span,
                    format!("the world has no character called `{name}`"),
                )
                .help(help),
            );
        }
        hero
    }
}

/// A playable game: all that stays the same from turn to turn.
#[derive(Debug)]
pub struct Game {
    pub bundle: Bundle,
    /// As the file has it, before the opening settle.
    pub world: World,
    pub rules: RuleBook,
    pub diagrams: Vec<Diagram>,
    pub manifest: Manifest,
    pub hero: NodeId,
    /// The hidden location whose attributes are a story's variables.
    pub story: Option<NodeId>,
    pub dice: dice::Dice,
    /// The productions that are only shown, each with a reason why it cannot be chosen.
    pub unavailable: Vec<RuleId>,
    /// The productions that take the hero no time.
    free: fixedbitset::FixedBitSet,
    /// The productions that are lines of a conversation.
    talk: fixedbitset::FixedBitSet,
    is_dead: Sym,
    is_winner: Sym,
    ways: route::Ways,
    casting: npc::Casting,
}

impl Game {
    /// `None` if `problems` has any error afterwards.
    pub fn load(bundle: Bundle, problems: &mut Problems) -> Option<Arc<Game>> {
        let parts = Parts::load(&bundle, problems);
        // A misspelt name in a diagram would otherwise just leave its character standing.
        if problems.error_count() == 0 && !parts.diagrams.is_empty() {
            let supplied = parts.supplied_names().into_iter().map(|mention| mention.name);
            warn_of_unsupplied(&parts.names_in_diagrams(), supplied, problems);
        }
        Game::assemble(bundle, parts, problems)
    }

    /// As [`Self::load`], but quicker for a bundle that shares files of productions with this game.
    pub fn load_variant(&self, bundle: Bundle, problems: &mut Problems) -> Option<Arc<Game>> {
        let parts = Parts::load_after(&self.rules, &bundle, problems);
        Game::assemble(bundle, parts, problems)
    }

    pub fn assemble(bundle: Bundle, parts: Parts, problems: &mut Problems) -> Option<Arc<Game>> {
        let hero = parts.find_hero(&bundle, problems).filter(|_| problems.error_count() == 0)?;
        let Parts { world, rules, diagrams, manifest } = parts;
        let (is_dead, is_winner) = (Sym::new(IS_DEAD), Sym::new(IS_WINNER));
        let (ways, casting) = (route::Ways::new(&rules), npc::Casting::new(&diagrams));
        let (world, is_compiled) = (world?, manifest.format >= 2);
        let listed = |key| manifest.productions(key, &rules, &mut Problems::default());
        Some(Arc::new(Game {
            story: world.locations_named(Sym::new(STORY)).first().copied().filter(|_| is_compiled),
            dice: if is_compiled {
                dice::Dice::by_name(&world, &rules)
            } else {
                dice::Dice::default()
            },
            unavailable: listed("unavailable"),
            free: listed("free").into_iter().map(RuleId::index).collect(),
            talk: listed("talk").into_iter().map(RuleId::index).collect(),
            bundle,
            world,
            rules,
            diagrams,
            manifest,
            hero,
            is_dead,
            is_winner,
            ways,
            casting,
        }))
    }

    /// Whether two productions are one, or cases of one rule of a story.
    pub fn is_same_rule(&self, a: RuleId, b: RuleId) -> bool {
        self.dice.are_one(a, b)
    }

    pub fn outcome(&self, state: &State) -> Outcome {
        let hero = &state.world[self.hero];
        if !state.world.exists(self.hero) || hero.is(self.is_dead) {
            Outcome::Lost
        } else if hero.is(self.is_winner) {
            Outcome::Won
        } else {
            Outcome::Playing
        }
    }

    /// The hero's view of a state, for guards.
    pub fn scope<'a>(&'a self, state: &'a State) -> Scope<'a> {
        Scope { game: self, state, subject: self.hero, roles: &[] }
    }
}
