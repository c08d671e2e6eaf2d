//! What the tester looks at: a game in progress, or a replay.

use crate::game::{Game, State, Turn};
use crate::narrate::View;
use crate::play::{Session, Timeline};
use crate::rules::RuleError;

pub trait Watched {
    fn game(&self) -> &Game;

    /// The state, the turn and the view are those of the moment in sight.
    fn state(&self) -> &State;

    fn turn(&self) -> usize;

    fn view(&self) -> &View;

    fn record(&self, turn: usize) -> Option<&Turn>;

    /// Errors that did not stop play. A log has none.
    fn passed_over(&mut self) -> &[RuleError] {
        &[]
    }

    /// `None` if nothing can be played.
    fn session(&mut self) -> Option<&mut Session> {
        None
    }
}

impl Watched for Session {
    fn game(&self) -> &Game {
        Session::game(self)
    }

    fn state(&self) -> &State {
        Session::state(self)
    }

    fn turn(&self) -> usize {
        Session::turn(self)
    }

    fn view(&self) -> &View {
        Session::view(self)
    }

    fn record(&self, turn: usize) -> Option<&Turn> {
        Session::record(self, turn)
    }

    fn passed_over(&mut self) -> &[RuleError] {
        Session::passed_over(self)
    }

    fn session(&mut self) -> Option<&mut Session> {
        Some(self)
    }
}

impl Watched for Timeline {
    fn game(&self) -> &Game {
        Timeline::game(self)
    }

    fn state(&self) -> &State {
        Timeline::state(self)
    }

    fn turn(&self) -> usize {
        Timeline::turn(self)
    }

    fn view(&self) -> &View {
        Timeline::view(self)
    }

    fn record(&self, turn: usize) -> Option<&Turn> {
        Timeline::record(self, turn)
    }
}
