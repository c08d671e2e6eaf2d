//! Hints: the solver, asked from a game in progress on a thread of its own.
//!
//! A whole way to win is worked out and kept. While the player follows it the next hint is read off,
//! so that hints come at once and can never lead in a circle.

mod search;
#[cfg(test)]
mod tests;
mod words;

use crate::game::State;
use crate::play::Session;
use crate::search::CancellationToken;
use search::{Answer, Question};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};

/// All text is finished, and fit for a player.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Hint {
    /// Show `nudge` first, and the choice with this `label` when asked again.
    Next { nudge: String, label: String },
    /// No way to win was found from here. One is known from the turn `undo_to`.
    Nothing { text: String, undo_to: Option<usize> },
}

/// Tells apart the states of one game.
type Moment = (u32, u64);

fn moment(game: &crate::game::Game, state: &State) -> Moment {
    (state.turn, state.checksum(game))
}

struct Thinking {
    token: CancellationToken,
    answer: Receiver<Answer>,
}

impl Drop for Thinking {
    fn drop(&mut self) {
        self.token.cancel();
    }
}

type Job = Box<dyn FnOnce() + Send>;

/// One thread runs every search, until the sender is dropped. With a thread for each, the allocator
/// would hold on to a search's worth of memory for several of them.
fn spawn_worker() -> Sender<Job> {
    let (sender, jobs) = channel::<Job>();
    // If the thread is refused, each job is dropped unrun, and its answer's channel says so.
    let _ = std::thread::Builder::new().spawn(move || jobs.into_iter().for_each(|job| job()));
    sender
}

/// Keep one for each session.
#[derive(Default)]
pub struct Hints {
    /// Along the way last found.
    known: Vec<(Moment, Hint)>,
    thinking: Option<Thinking>,
    worker: Option<Sender<Job>>,
    /// Called on the search's thread when a search ends, stopped or not, so that nobody has to keep asking.
    pub on_answer: Option<Arc<dyn Fn() + Send + Sync>>,
}

impl Hints {
    /// The hint for the session's present, if it is known. If not, a search starts: see [`Self::poll`].
    pub fn ask(&mut self, session: &Session) -> Option<Hint> {
        self.cancel();
        let now = moment(session.game(), session.state());
        if let Some((_, hint)) = self.known.iter().find(|(moment, _)| *moment == now) {
            return Some(hint.clone());
        }
        let (question, token, (sender, answer)) =
            (Question::of(session), CancellationToken::default(), channel());
        self.thinking = Some(Thinking { token: token.clone(), answer });
        let on_answer = self.on_answer.clone();
        let _ = self.worker.get_or_insert_with(spawn_worker).send(Box::new(move || {
            if !token.is_cancelled() {
                // Nobody listens if the game has moved on meanwhile.
                let _ = sender.send(question.answer(&token));
            }
            on_answer.iter().for_each(|call| call());
        }));
        None
    }

    /// The answer to the last question, once, when it is ready.
    pub fn poll(&mut self) -> Option<Hint> {
        match self.thinking.as_ref()?.answer.try_recv() {
            Err(TryRecvError::Empty) => None,
            answer => Some(self.receive(answer.ok())),
        }
    }

    /// Asks, and blocks until there is an answer.
    pub fn ask_and_wait(&mut self, session: &Session) -> Hint {
        self.ask(session).unwrap_or_else(|| {
            let answer = self.thinking.as_ref().and_then(|thinking| thinking.answer.recv().ok());
            self.receive(answer)
        })
    }

    /// Stops the search. Call it whenever the game moves on.
    pub fn cancel(&mut self) {
        self.thinking = None;
    }

    fn receive(&mut self, answer: Option<Answer>) -> Hint {
        self.thinking = None;
        let Some(Answer { hint, known }) = answer else { return words::nothing(None, 0) };
        self.known = known;
        hint
    }
}
