//! The `GAME` argument that most commands share.

use super::output::{Failure, tell, warn_if_idle};
use crate::format::{Bundle, DEFAULT_GAME, Diagnostic, LooseFiles, Problems, Severity, Span};
use crate::game::{Game, Parts};
use crate::play::{Origin, precompiled};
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
#[command(next_help_heading = "Loose files, added to GAME or to --world")]
pub struct LooseArgs {
    /// The world file
    #[arg(long, value_name = "FILE")]
    pub world: Option<PathBuf>,
    /// A file of productions; may be repeated
    #[arg(long, value_name = "FILE")]
    pub rules: Vec<PathBuf>,
    /// A file of automatic productions; may be repeated
    #[arg(long, value_name = "FILE")]
    pub auto: Vec<PathBuf>,
    /// An NPC control diagram; may be repeated
    #[arg(long, value_name = "FILE")]
    pub npcs: Vec<PathBuf>,
    /// The Name of the player's character [default: the game's own hero, else Main_hero]
    #[arg(long, value_name = "NAME")]
    pub hero: Option<String>,
}

impl LooseArgs {
    fn first_addition(&self) -> Option<&'static str> {
        let given = [
            ("--rules", !self.rules.is_empty()),
            ("--auto", !self.auto.is_empty()),
            ("--npcs", !self.npcs.is_empty()),
            ("--hero", self.hero.is_some()),
        ];
        given.into_iter().find_map(|(flag, is_given)| is_given.then_some(flag))
    }

    /// For a command in which no turn is played.
    pub fn warn_of_diagrams(&self) {
        warn_if_idle(!self.npcs.is_empty(), "--npcs", "here, since no NPC takes a turn");
    }

    /// For a command that was given single files, which make no game to add to.
    pub fn refuse_beside(&self, file: &Path) -> Result<(), Failure> {
        self.first_addition().map_or(Ok(()), |flag| {
            Err(Failure::bad_input(format!(
                "{flag} adds to a GAME or to --world FILE, and {} is given as neither",
                file.display()
            )))
        })
    }
}

impl GameArgs {
    pub fn bundle(&self, problems: &mut Problems) -> Option<Bundle> {
        let LooseArgs { world, rules, auto, npcs, hero } = self.loose.clone();
        let loose = LooseFiles { rules, automatic: auto, npcs, hero };
        if let Some(world) = world {
            return Some(Bundle::from_loose(&world, &loose, problems));
        }
        // A forgotten --world must not pass for the default game.
        if let (None, Some(flag)) = (&self.game, self.loose.first_addition()) {
            let problem = Diagnostic::error(
                "unreadable",
                &Span::file(flag),
                "there is no game to add this to",
            );
            problems.add(
                problem.help(format!("give --world FILE, or name a game, such as {DEFAULT_GAME}")),
            );
            return None;
        }
        let game = self.game.as_deref().unwrap_or(Path::new(DEFAULT_GAME));
        Some(crate::script::open(game, problems)?.with(&loose, problems))
    }

    /// Quicker for a bundled game, but without the lines of its source, which only its author needs.
    pub fn bundle_as_built(&self, problems: &mut Problems) -> Option<Bundle> {
        let origin = self.origin();
        let built = origin.is_only_a_pack().then(|| precompiled(&origin.base));
        built.flatten().or_else(|| self.bundle(problems))
    }

    pub fn origin(&self) -> Origin {
        let LooseArgs { world, rules, auto, npcs, hero } = self.loose.clone();
        let is_world = world.is_some();
        let base = world.or(self.game.clone()).unwrap_or_else(|| DEFAULT_GAME.into());
        Origin { base, is_world, rules, automatic: auto, npcs, hero }
    }

    pub fn game(&self) -> Result<Arc<Game>, Failure> {
        loading(|problems| Game::load(self.bundle(problems)?, problems))
    }

    /// For writing as a pack, which may have no instruction to skip.
    pub fn strict_game(&self) -> Result<Arc<Game>, Failure> {
        loading(|problems| {
            Game::load(Bundle { is_strict: true, ..self.bundle(problems)? }, problems)
        })
    }

    /// For commands that need no hero in the world. The hero's name comes second.
    pub fn parts(&self) -> Result<(Parts, String), Failure> {
        loading(|problems| {
            let bundle = self.bundle(problems)?;
            let (parts, mut absence) = (Parts::load(&bundle, problems), Problems::default());
            if self.loose.hero.is_some() && parts.find_hero(&bundle, &mut absence).is_none() {
                let as_warning = |problem| Diagnostic { severity: Severity::Warning, ..problem };
                absence.iter().cloned().for_each(|problem| problems.add(as_warning(problem)));
            }
            Some((parts, bundle.layout.hero))
        })
    }

    /// As [`Self::parts`], with the hero's name third.
    pub fn world_and_rules(&self) -> Result<(World, RuleBook, String), Failure> {
        let (Parts { world, rules, .. }, hero) = self.parts()?;
        Ok((world.ok_or_else(|| Failure::bad_input("the game has no world"))?, rules, hero))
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
