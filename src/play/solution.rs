//! The solver, asked from a game in progress.

use super::error::{Error, ErrorKind};
use super::hint::way;
use super::session::Session;
use crate::format::{did_you_mean, printable_line};
use crate::game::State;
use crate::rules::Variants;
use crate::search::{CancellationToken, Goal, Puzzle};

/// States are numbered in 32 bits, and a search may pass its limit by a menu.
const MOST_STATES: usize = 100_000_000;

/// What [`Session::solve`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    choices: Option<Vec<usize>>,
    is_shortest: bool,
    is_impossible: bool,
}

impl Solution {
    /// The way, if one was found: what to pass to [`Session::choose`], turn by turn.
    pub fn choices(&self) -> Option<&[usize]> {
        self.choices.as_deref()
    }

    /// Whether it is proved that no way is shorter than the one found.
    pub fn is_shortest(&self) -> bool {
        self.is_shortest
    }

    /// Whether it is proved that there is no way. If none was found and this is false, the search gave up.
    pub fn is_impossible(&self) -> bool {
        self.is_impossible
    }
}

impl Session {
    /// Looks for a way to win from the present, on the calling thread, and leaves the session as it is.
    /// It gives up after storing `max_states` states; a million take some seconds and about 100 MB.
    ///
    /// ```
    /// use storygraph::{Game, Outcome};
    ///
    /// let mut session = Game::open("examples/toll-bridge")?.start(1)?;
    /// let solution = session.solve(100_000);
    /// assert!(solution.is_shortest());
    /// for &choice in solution.choices().unwrap_or_default() {
    ///     session.choose(choice)?;
    /// }
    /// assert_eq!(session.view().outcome(), Outcome::Won);
    /// # Ok::<(), storygraph::Error>(())
    /// ```
    pub fn solve(&self, max_states: usize) -> Solution {
        self.reach(Goal::Win, max_states)
    }

    /// As [`solve`](Self::solve), but to finish the mission with this name or title.
    pub fn solve_mission(&self, mission: &str, max_states: usize) -> Result<Solution, Error> {
        let manifest = &self.game().manifest;
        let index = manifest.find_mission(mission).ok_or_else(|| {
            let help = did_you_mean(mission, manifest.missions.iter().map(|it| it.name.text()));
            let message = format!("the game has no mission `{mission}`; {help}");
            Error::new(ErrorKind::InvalidArgument, printable_line(&message))
        })?;
        Ok(self.reach(Goal::Mission(index), max_states))
    }

    fn reach(&self, goal: Goal, max_states: usize) -> Solution {
        let (game, narrator, start) = (self.game(), self.narrator(), self.state());
        let arrival = &self.chronicle.history.present().turn;
        // `None` if the way has a move that a player cannot pick.
        let solve = |puzzle: Puzzle<'_>| {
            let found = puzzle.solve(arrival, max_states.clamp(1, MOST_STATES));
            let choices = match &found.route {
                Some(route) => Some(
                    way::along(game, narrator, start, route)?
                        .0
                        .iter()
                        .map(|step| step.choice)
                        .collect(),
                ),
                None => None,
            };
            let is_impossible = choices.is_none() && found.dead_ends.is_some();
            Some(Solution { choices, is_shortest: found.is_shortest, is_impossible })
        };
        let pickable =
            |state: &State, menu: &mut Variants| way::keep_pickable(narrator, state, menu);
        let puzzle =
            Puzzle { game, start, goal, filter: None, token: &CancellationToken::default() };
        let solution = self.vocabulary.within(|| {
            solve(puzzle).or_else(|| solve(Puzzle { filter: Some(&pickable), ..puzzle }))
        });
        solution.unwrap_or(Solution { choices: None, is_shortest: false, is_impossible: false })
    }
}
