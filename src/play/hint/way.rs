//! A hint, and a whole way to win as one hint for each of its moments.

use crate::game::{Game, State};

/// Advice on how to win from here. See [`Session::hint`](crate::Session::hint).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    pub(super) text: String,
    pub(super) choice: Option<usize>,
    pub(super) undo_to: Option<usize>,
}

impl Hint {
    /// A nudge for the player that does not give the choice away, or else the news that no way was found.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The next choice of a way to win, as an index into the view's choices.
    pub fn choice(&self) -> Option<usize> {
        self.choice
    }

    /// If no way was found from here, an earlier turn from which there is one.
    pub fn undo_to(&self) -> Option<usize> {
        self.undo_to
    }
}

/// Tells apart the states of one game.
pub type Moment = (u32, u64);

pub fn moment(game: &Game, state: &State) -> Moment {
    (state.turn, state.checksum(game))
}

pub type Way = Vec<(Moment, Hint)>;
