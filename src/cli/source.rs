//! The `GAME` argument that most commands share.

use super::output::{Failure, tell};
use crate::format::{Bundle, DEFAULT_GAME, DEFAULT_HERO, LooseFiles, Problems};
use crate::game::{Game, Parts};
use crate::rules::RuleBook;
use crate::world::World;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(clap::Args, Clone, Debug, Default)]
pub struct GameArgs {
    /// A bundled game's name, or a folder with game.toml [default: royal-envoy]
    #[arg(conflicts_with = "world")]
    pub game: Option<PathBuf>,
    #[command(flatten)]
    pub loose: LooseArgs,
}

#[derive(clap::Args, Clone, Debug, Default)]
#[command(next_help_heading = "Loose files, in place of GAME")]
pub struct LooseArgs {
    /// The world file
    #[arg(long, value_name = "FILE")]
    pub world: Option<PathBuf>,
    /// A file of productions; may be repeated
    #[arg(long, value_name = "FILE", requires = "world")]
    pub rules: Vec<PathBuf>,
    /// A file of automatic productions; may be repeated
    #[arg(long, value_name = "FILE", requires = "world")]
    pub auto: Vec<PathBuf>,
    /// An NPC control diagram; may be repeated
    #[arg(long, value_name = "FILE", requires = "world")]
    pub npcs: Vec<PathBuf>,
    /// The Name of the player's character [default: Main_hero]
    #[arg(long, value_name = "NAME", requires = "world")]
    pub hero: Option<String>,
}

impl GameArgs {
    pub fn bundle(&self, problems: &mut Problems) -> Option<Bundle> {
        let LooseArgs { world, rules, auto, npcs, hero } = self.loose.clone();
        let Some(world) = world else {
            return crate::script::open(
                self.game.as_deref().unwrap_or(Path::new(DEFAULT_GAME)),
                problems,
            );
        };
        let hero = hero.unwrap_or_else(|| DEFAULT_HERO.to_owned());
        Some(Bundle::from_loose(
            &LooseFiles { world, rules, automatic: auto, npcs, hero },
            problems,
        ))
    }

    pub fn game(&self) -> Result<Arc<Game>, Failure> {
        loading(|problems| Game::load(self.bundle(problems)?, problems))
    }

    /// For commands that need no hero in the world. The hero's name comes third.
    pub fn world_and_rules(&self) -> Result<(World, RuleBook, String), Failure> {
        loading(|problems| {
            let bundle = self.bundle(problems)?;
            let parts = Parts::load(&bundle, problems);
            Some((parts.world?, parts.rules, bundle.layout.hero))
        })
    }
}

/// Errors end the command with exit 2; warnings go to standard error.
pub fn loading<T>(load: impl FnOnce(&mut Problems) -> Option<T>) -> Result<T, Failure> {
    let mut problems = Problems::default();
    let Some(loaded) = problems.unless_failing(load) else { return Err(problems.into()) };
    if problems.iter().next().is_some() {
        tell(&problems);
    }
    Ok(loaded)
}
