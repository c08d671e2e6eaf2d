//! A loaded game, and starting it with the seed's errands.

use super::error::{Error, Problem};
use super::session::{LogTo, Session};
use super::source::Source;
use crate::format::{Bundle, DEFAULT_GAME, Language, Problems, Vocabulary};
use crate::game;
use crate::narrate::Narrator;
use crate::quests::errands;
use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::path::Path;
use std::sync::Arc;

/// A game, read and compiled once, from which any number of [`Session`]s start.
///
/// It is cheap to clone, and threads may share it. Its memory is freed when it, its clones and its
/// sessions have all been dropped.
#[derive(Clone)]
pub struct Game {
    pub(crate) model: Arc<game::Game>,
    narrator: Arc<Narrator>,
    language: Language,
    pub(crate) warnings: Arc<Problems>,
    pub(crate) vocabulary: Vocabulary,
}

impl Game {
    /// Loads a bundled game by its name, or a pack by its folder. Short for [`Game::load`] of [`Source::new`].
    pub fn open(game: impl AsRef<Path>) -> Result<Game, Error> {
        Game::load(&Source::new(game.as_ref()))
    }

    /// Reads and compiles a game. If it has errors, [`Error::problems`] lists them.
    ///
    /// ```
    /// use storygraph::{ErrorKind, Game, Source};
    ///
    /// let error = Game::load(&Source::new("royal-envy")).unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::InvalidGame);
    /// assert_eq!(error.problems()[0].help(), Some("did you mean `royal-envoy`?"));
    /// ```
    pub fn load(source: &Source) -> Result<Game, Error> {
        Game::read(source.validate()?, |problems| {
            source.precompiled().or_else(|| source.read(problems))
        })
    }

    pub(crate) fn read(
        language: Language,
        read: impl FnOnce(&mut Problems) -> Option<Bundle>,
    ) -> Result<Game, Error> {
        Game::read_choosing(|_| language, read)
    }

    /// As [`Self::read`], in `wished` if the game has that language, and else in English.
    pub(crate) fn read_preferring(
        wished: Language,
        read: impl FnOnce(&mut Problems) -> Option<Bundle>,
    ) -> Result<Game, Error> {
        let choose = |Bundle { layout, .. }: &Bundle| {
            // Loose files have titles in both languages, and the phrasebook.
            let is_loose = layout.manifests.is_empty();
            if is_loose || layout.text.contains_key(wished.code()) { wished } else { Language::En }
        };
        Game::read_choosing(choose, read)
    }

    fn read_choosing(
        choose: impl FnOnce(&Bundle) -> Language,
        read: impl FnOnce(&mut Problems) -> Option<Bundle>,
    ) -> Result<Game, Error> {
        let (vocabulary, mut problems) = (Vocabulary::temporary(), Problems::default());
        let loaded = vocabulary.within(|| {
            let model = game::Game::load(read(&mut problems)?, &mut problems)?;
            let language = choose(&model.bundle);
            Some((Arc::new(Narrator::load(&model, language, &mut problems)?), model, language))
        });
        let (narrator, model, language) = loaded.ok_or_else(|| Error::of_problems(&problems))?;
        // A translation in progress is for `check` to report, and not for every game played.
        let mut warnings = Problems::default();
        problems
            .iter()
            .filter(|it| it.code != "missing-translation")
            .for_each(|it| warnings.add(it.clone()));
        Ok(Game { model, narrator, language, warnings: Arc::new(warnings), vocabulary })
    }

    /// What the game is called.
    pub fn title(&self) -> String {
        self.narrator.title()
    }

    /// What loading it warned of. [`Source::check`] looks much harder.
    pub fn warnings(&self) -> Vec<Problem> {
        self.warnings.iter().map(Problem::new).collect()
    }

    /// Starts a game that touches no file. The same seed and the same choices give the same game, on every platform.
    pub fn start(&self, seed: u64) -> Result<Session, Error> {
        self.begin(seed, LogTo::Nowhere, &mut Problems::default())
    }

    /// Starts a game that saves each turn to a new log, for [`Session::resume`] and the `storygraph`
    /// command. It never overwrites a file, and fails if the log cannot be written.
    pub fn start_with_log(&self, seed: u64, log: impl AsRef<Path>) -> Result<Session, Error> {
        let mut session = self.begin(seed, LogTo::File(log.as_ref()), &mut Problems::default())?;
        session.catch_up().map(|()| session)
    }

    /// Adds the warnings of dealing errands to `problems`, which must not outlive the game.
    pub(crate) fn begin(
        &self,
        seed: u64,
        log: LogTo<'_>,
        problems: &mut Problems,
    ) -> Result<Session, Error> {
        self.vocabulary.within(|| {
            let dealt = problems.unless_failing(|problems| {
                match errands::deal(&self.model, &self.narrator, seed, problems) {
                    Some(model) => {
                        Some((Arc::new(self.narrator.extended(&model, problems)?), model))
                    }
                    None => Some((Arc::clone(&self.narrator), Arc::clone(&self.model))),
                }
            });
            let (narrator, model) = dealt.ok_or_else(|| Error::of_problems(problems))?;
            let session = Session::start(&model, narrator, self.language, seed, log);
            Ok(session.map_err(Error::of_log)?.owning(&self.vocabulary))
        })
    }

    /// A new saved game with a fresh seed.
    fn begin_afresh(&self) -> Result<Session, Error> {
        self.begin(fresh_seed(), LogTo::Saves, &mut Problems::default())
    }
}

impl fmt::Debug for Game {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Game").field("title", &self.title()).finish_non_exhaustive()
    }
}

/// The default game, as a new saved game.
pub fn new_game(language: Language) -> Result<Session, Error> {
    Game::load(&Source::new(DEFAULT_GAME).language(language.code()))?.begin_afresh()
}

/// The same game from the start, as a new saved game.
pub fn play_again(session: &Session) -> Result<Session, Error> {
    let bundle = errands::without_errands(&session.game().bundle);
    Game::read(session.language(), |_| Some(bundle))?.begin_afresh()
}

/// Short enough to read out, and for any JSON reader to keep exact.
pub fn fresh_seed() -> u64 {
    RandomState::new().hash_one(0) % 1_000_000_000
}
