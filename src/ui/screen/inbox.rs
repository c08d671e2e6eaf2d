//! The events in the order that they are to be handled, with reads made into gestures.

use super::events::Event;
use super::input::{Gestures, Input};
use super::terminal;
use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

/// How long to wait for a terminal that is known to answer, and for one that is not.
const SLOWEST_LINK: Duration = Duration::from_secs(2);
const USUAL_LINK: Duration = Duration::from_millis(300);

pub struct Inbox {
    receiver: Receiver<Event>,
    gestures: Gestures,
    ready: VecDeque<Event>,
    unanswered: usize,
    has_answered: bool,
}

impl Inbox {
    /// Call with the terminal taken.
    pub fn new(receiver: Receiver<Event>) -> Inbox {
        let (gestures, ready) = Default::default();
        let unanswered = usize::from(terminal::ask());
        Inbox { receiver, gestures, ready, unanswered, has_answered: false }
    }

    /// `None` once the `deadline` has passed.
    pub fn next(&mut self, deadline: Option<Instant>) -> Option<Event> {
        while self.ready.is_empty() && self.receive(deadline) {}
        self.ready.pop_front()
    }

    /// Turns the mouse off, and takes in the reports still on their way, which the shell would
    /// otherwise get. A terminal answers in order, so none can follow its answer to a question.
    pub fn drain(&mut self) {
        if terminal::mute() && terminal::ask() {
            self.unanswered += 1;
            let patience = if self.has_answered { SLOWEST_LINK } else { USUAL_LINK };
            let deadline = Instant::now() + patience;
            while self.unanswered > 0 && Instant::now() < deadline && self.receive(Some(deadline)) {
            }
            (self.unanswered, self.gestures) = Default::default();
            self.ready.retain(|event| !matches!(event, Event::Input(..)));
        }
    }

    /// Waits for one thing to happen. False if that was the `deadline`.
    fn receive(&mut self, deadline: Option<Instant>) -> bool {
        let received = match deadline.into_iter().chain(self.gestures.deadline()).min() {
            Some(due) => self.receiver.recv_timeout(due.saturating_duration_since(Instant::now())),
            None => self.receiver.recv().map_err(RecvTimeoutError::from),
        };
        let (now, read) = match received {
            Ok(Event::Read(at, read)) => (at, Some(read)),
            Err(RecvTimeoutError::Timeout) => (Instant::now(), None),
            other => {
                self.ready.push_back(other.unwrap_or(Event::Closed));
                return true;
            }
        };
        let is_over = read.is_none() && deadline.is_some_and(|deadline| now >= deadline);
        for (at, input) in self.gestures.advance(now, read) {
            if input == Input::Answer {
                (self.unanswered, self.has_answered) = (self.unanswered.saturating_sub(1), true);
            } else {
                self.ready.push_back(Event::Input(at, input));
            }
        }
        !is_over
    }
}
