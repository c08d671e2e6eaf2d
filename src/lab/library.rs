//! The tester's tools as a host calls them.

use super::check::check_game;
use super::simulate::{self, Policy};
use crate::format::Vocabulary;
use crate::play::{Error, Game, Problem, Source};
use crate::search::CancellationToken;

impl Source {
    /// Every error and warning of the game, as `storygraph check` finds them, by file and position.
    /// A file that cannot be read is one of them; this fails only if the source itself makes no sense.
    ///
    /// ```
    /// let problems = storygraph::Source::new("examples/toll-bridge").check()?;
    /// assert!(problems.is_empty());
    /// # Ok::<(), storygraph::Error>(())
    /// ```
    pub fn check(&self) -> Result<Vec<Problem>, Error> {
        self.validate()?;
        Vocabulary::temporary().within(|| {
            let mut problems = Default::default();
            let bundle = self.read(&mut problems);
            let report = check_game(bundle, problems).held_to_specification(false, None);
            Ok(report.problems.iter().map(Problem::new).collect())
        })
    }
}

/// Many games with a hero who chooses at random, without text and so at full speed.
///
/// ```
/// use storygraph::{Game, Simulation};
///
/// let game = Game::open("examples/toll-bridge")?;
/// let statistics = Simulation::new().runs(100).turns(50).run(&game);
/// assert_eq!(statistics.runs(), 100);
/// assert!(statistics.won() > 0);
/// # Ok::<(), storygraph::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Simulation {
    runs: u64,
    turns: u32,
    seed: u64,
}

impl Default for Simulation {
    fn default() -> Simulation {
        Simulation::new()
    }
}

impl Simulation {
    /// 1,000 games of at most 300 turns, from seed 0, as `storygraph simulate` plays.
    pub fn new() -> Simulation {
        Simulation { runs: 1000, turns: 300, seed: 0 }
    }

    /// How many games to play.
    pub fn runs(self, runs: u64) -> Simulation {
        Simulation { runs, ..self }
    }

    /// The most turns of one game.
    pub fn turns(self, turns: u32) -> Simulation {
        Simulation { turns, ..self }
    }

    /// The same seed gives the same statistics.
    pub fn seed(self, seed: u64) -> Simulation {
        Simulation { seed, ..self }
    }

    /// Plays them on the calling thread, without errands. To use more cores, give each thread its own seed.
    pub fn run(&self, game: &Game) -> Statistics {
        let Simulation { runs, turns, seed } = *self;
        let simulation = simulate::Simulation {
            game: game.model.clone(),
            policy: Policy::Random,
            runs,
            turns,
            seed,
        };
        let tally = game.vocabulary.within(|| simulation.play(1, &CancellationToken::default()));
        let unfired = game.model.rules.iter().filter(|rule| !tally.has_fired(rule.id));
        let never_fired = unfired.map(|rule| rule.title.to_string()).collect();
        let simulate::Tally { runs, turns, won, lost, stuck, errors, .. } = tally;
        Statistics { runs, turns, won, lost, stuck, errors, never_fired }
    }
}

/// What the games of a [`Simulation`] add up to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statistics {
    runs: u64,
    turns: u64,
    won: u64,
    lost: u64,
    stuck: u64,
    errors: u64,
    never_fired: Vec<String>,
}

impl Statistics {
    /// The games played.
    pub fn runs(&self) -> u64 {
        self.runs
    }

    /// The turns of all of them.
    pub fn turns(&self) -> u64 {
        self.turns
    }

    /// The games won.
    pub fn won(&self) -> u64 {
        self.won
    }

    /// The games lost.
    pub fn lost(&self) -> u64 {
        self.lost
    }

    /// The games in which the hero was left with no move.
    pub fn stuck(&self) -> u64 {
        self.stuck
    }

    /// The games in which a move failed or a limit was hit.
    pub fn errors(&self) -> u64 {
        self.errors
    }

    /// The titles of the productions that fired in no game.
    pub fn never_fired(&self) -> impl Iterator<Item = &str> {
        self.never_fired.iter().map(String::as_str)
    }
}
