//! Where a game's files are.

use super::error::{Error, ErrorKind};
use crate::format::{Bundle, Language, LooseFiles, Problems, printable_line};
use std::path::PathBuf;

/// Which files make a game, for [`Game::load`](crate::Game::load) and [`Source::check`]. Making one reads nothing.
///
/// ```
/// use storygraph::{Game, Source};
///
/// let source = Source::world("examples/toll-bridge/world.json")
///     .rules("examples/toll-bridge/rules.json")
///     .automatic("examples/toll-bridge/automatic.json")
///     .hero("Pedlar");
/// let game = Game::load(&source)?;
/// # Ok::<(), storygraph::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Source {
    base: Base,
    loose: LooseFiles,
    language: Option<String>,
}

#[derive(Clone, Debug)]
enum Base {
    Pack(PathBuf),
    World(PathBuf),
}

impl Source {
    /// A bundled game by its name, such as `royal-envoy`, or a pack by its folder.
    pub fn new(game: impl Into<PathBuf>) -> Source {
        Source { base: Base::Pack(game.into()), ..Source::world("") }
    }

    /// A game of loose StoryGraph files, starting with its world.
    pub fn world(file: impl Into<PathBuf>) -> Source {
        Source { base: Base::World(file.into()), loose: LooseFiles::default(), language: None }
    }

    /// Adds a file of productions.
    pub fn rules(mut self, file: impl Into<PathBuf>) -> Source {
        self.loose.rules.push(file.into());
        self
    }

    /// Adds a file of automatic productions.
    pub fn automatic(mut self, file: impl Into<PathBuf>) -> Source {
        self.loose.automatic.push(file.into());
        self
    }

    /// Adds an NPC's control diagram, which goes before any that a pack has for the same character.
    pub fn npcs(mut self, file: impl Into<PathBuf>) -> Source {
        self.loose.npcs.push(file.into());
        self
    }

    /// The `Name` of the player's character. By default a pack's own hero, else `Main_hero`.
    pub fn hero(mut self, name: impl Into<String>) -> Source {
        self.loose.hero = Some(name.into());
        self
    }

    /// The language to play in: `en`, the default, or `pl`.
    pub fn language(self, code: impl Into<String>) -> Source {
        Source { language: Some(code.into()), ..self }
    }

    /// Fails if the language is unknown.
    pub(crate) fn validate(&self) -> Result<Language, Error> {
        let Some(code) = &self.language else { return Ok(Language::default()) };
        let mut known = [Language::En, Language::Pl].into_iter();
        known.find(|language| language.code().eq_ignore_ascii_case(code)).ok_or_else(|| {
            let message =
                format!("there is no language `{}`; use `en` or `pl`", printable_line(code));
            Error::new(ErrorKind::InvalidArgument, message)
        })
    }

    pub(super) fn precompiled(&self) -> Option<Bundle> {
        let LooseFiles { rules, automatic, npcs, hero } = &self.loose;
        let is_bare = hero.is_none() && [rules, automatic, npcs].iter().all(|it| it.is_empty());
        match &self.base {
            Base::Pack(game) if is_bare => super::bundled::precompiled(game),
            _ => None,
        }
    }

    pub(crate) fn read(&self, problems: &mut Problems) -> Option<Bundle> {
        match &self.base {
            Base::Pack(game) => {
                Some(crate::script::open(game, problems)?.with(&self.loose, problems))
            }
            Base::World(world) => Some(Bundle::from_loose(world, &self.loose, problems)),
        }
    }
}
