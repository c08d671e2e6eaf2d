//! Where a game's files are.

use super::error::{Error, ErrorKind};
use crate::format::{Bundle, DEFAULT_HERO, Language, LooseFiles, Problems, printable_line};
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
    pack: Option<PathBuf>,
    loose: LooseFiles,
    hero: Option<String>,
    language: Option<String>,
}

impl Source {
    /// A bundled game by its name, such as `royal-envoy`, or a pack by its folder.
    pub fn new(game: impl Into<PathBuf>) -> Source {
        Source { pack: Some(game.into()), ..Source::world("") }
    }

    /// A game of loose StoryGraph files, starting with its world.
    pub fn world(file: impl Into<PathBuf>) -> Source {
        let loose = LooseFiles { world: file.into(), ..LooseFiles::default() };
        Source { pack: None, loose, hero: None, language: None }
    }

    /// Adds a file of productions to a [`world`](Self::world).
    pub fn rules(mut self, file: impl Into<PathBuf>) -> Source {
        self.loose.rules.push(file.into());
        self
    }

    /// Adds a file of automatic productions to a [`world`](Self::world).
    pub fn automatic(mut self, file: impl Into<PathBuf>) -> Source {
        self.loose.automatic.push(file.into());
        self
    }

    /// Adds an NPC's control diagram to a [`world`](Self::world).
    pub fn npcs(mut self, file: impl Into<PathBuf>) -> Source {
        self.loose.npcs.push(file.into());
        self
    }

    /// The `Name` of the player's character in a [`world`](Self::world); `Main_hero` by default.
    pub fn hero(self, name: impl Into<String>) -> Source {
        Source { hero: Some(name.into()), ..self }
    }

    /// The language to play in: `en`, the default, or `pl`.
    pub fn language(self, code: impl Into<String>) -> Source {
        Source { language: Some(code.into()), ..self }
    }

    /// Fails if the source contradicts itself. Otherwise gives its language.
    pub(crate) fn validate(&self) -> Result<Language, Error> {
        let LooseFiles { rules, automatic, npcs, .. } = &self.loose;
        let has_loose =
            self.hero.is_some() || [rules, automatic, npcs].iter().any(|it| !it.is_empty());
        if self.pack.is_some() && has_loose {
            let message =
                "a pack names its own files and hero; start from `Source::world` to give them";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let Some(code) = &self.language else { return Ok(Language::default()) };
        let mut known = [Language::En, Language::Pl].into_iter();
        known.find(|language| language.code().eq_ignore_ascii_case(code)).ok_or_else(|| {
            let message =
                format!("there is no language `{}`; use `en` or `pl`", printable_line(code));
            Error::new(ErrorKind::InvalidArgument, message)
        })
    }

    pub(crate) fn read(&self, problems: &mut Problems) -> Option<Bundle> {
        if let Some(pack) = &self.pack {
            return crate::script::open(pack, problems);
        }
        let hero = self.hero.as_deref().unwrap_or(DEFAULT_HERO).to_owned();
        Some(Bundle::from_loose(&LooseFiles { hero, ..self.loose.clone() }, problems))
    }
}
