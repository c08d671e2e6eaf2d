//! Hints: the planner, asked from a game in progress.
//!
//! A whole way to win is worked out and kept. While the player follows it the next hint is read off,
//! so that hints come at once and can never lead in a circle.

mod background;
mod search;
#[cfg(test)]
mod tests;
pub(super) mod way;
pub(super) mod words;

pub use background::Hints;
pub use way::Hint;

use super::Session;
use crate::search::CancellationToken;
use search::{Answer, Question};

impl Session {
    /// Looks for a way to win, on the calling thread. The search is bounded by work, not by the clock,
    /// and may take a second or two. The way is kept, so while it is followed hints come at once.
    ///
    /// ```
    /// use storygraph::{Game, Outcome};
    ///
    /// let mut session = Game::open("examples/toll-bridge")?.start(1)?;
    /// while let Some(choice) = session.hint().choice() {
    ///     session.choose(choice)?;
    /// }
    /// assert_eq!(session.view().outcome(), Outcome::Won);
    /// # Ok::<(), storygraph::Error>(())
    /// ```
    pub fn hint(&mut self) -> Hint {
        self.known_hint().unwrap_or_else(|| {
            self.keep_answer(Question::of(self).answer(&CancellationToken::default()))
        })
    }

    fn known_hint(&self) -> Option<Hint> {
        let now = way::moment(self.game(), self.state());
        self.way.iter().find(|(moment, _)| *moment == now).map(|(_, hint)| hint.clone())
    }

    fn keep_answer(&mut self, answer: Answer) -> Hint {
        self.way = answer.known;
        answer.hint
    }
}
