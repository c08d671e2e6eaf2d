//! Seeking a hint on another thread, for a front end that must go on drawing. A host's session never does.

use super::search::Question;
use super::way::{Hint, Way};
use crate::play::Session;
use crate::search::CancellationToken;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};

pub(super) struct Thinking {
    pub token: CancellationToken,
    answer: Receiver<Way>,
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
    pub(super) thinking: Option<Thinking>,
    worker: Option<Sender<Job>>,
    /// Called on the search's thread when a search ends, stopped or not, so that nobody has to keep asking.
    pub on_answer: Option<Arc<dyn Fn() + Send + Sync>>,
}

impl Hints {
    /// The hint for the session's present, if it is known. If not, a search starts: see [`Self::poll`].
    pub fn ask(&mut self, session: &mut Session) -> Option<Hint> {
        self.cancel();
        if let Some(hint) = session.written_hint().or_else(|| session.known_hint()) {
            return Some(hint);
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
    pub fn poll(&mut self, session: &mut Session) -> Option<Hint> {
        let answer = match self.thinking.as_ref()?.answer.try_recv() {
            Err(TryRecvError::Empty) => return None,
            answer => answer.ok(),
        };
        self.thinking = None;
        Some(session.keep_answer(answer.unwrap_or_default()))
    }

    /// Stops the search. Call it whenever the game moves on.
    pub fn cancel(&mut self) {
        self.thinking = None;
    }
}
