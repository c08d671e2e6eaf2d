//! Telling a key that is held down from one that is pressed again and again.
//!
//! Speed alone would not do, since a quick finger is as fast as a slow keyboard. A held key has a
//! rhythm: one press, a pause, and then a run. So a key that comes again after such a pause waits
//! a moment, to see whether a run follows.

use super::gesture::{Input, Timed};
use crossterm::event::KeyCode;
use std::ops::RangeInclusive;
use std::time::{Duration, Instant};

/// How long keyboards wait before they repeat.
const PAUSE: RangeInclusive<Duration> = Duration::from_millis(150)..=Duration::from_millis(1100);
/// The longest gap between the first repeats. macOS, the slowest by default, leaves 90 ms.
const STEP: Duration = Duration::from_millis(100);
const RUN: usize = 3;
/// A held key has been let go once it is silent for this long.
const LET_GO: Duration = Duration::from_millis(200);

#[derive(Default)]
pub struct Repeats {
    last: Option<(KeyCode, Instant)>,
    state: State,
}

#[derive(Default)]
enum State {
    /// The last press could be the start of a hold.
    #[default]
    Pressed,
    /// It came too soon after the one before for that.
    Tapped,
    /// These may be the start of a run, if the next comes within `step`.
    Doubted {
        presses: Vec<Timed>,
        step: Duration,
    },
    Held,
}

/// Keys that move a cursor, scroll or erase are meant to repeat.
fn acts_once(key: KeyCode) -> bool {
    matches!(key, KeyCode::Enter | KeyCode::Esc | KeyCode::Char('!'..))
}

impl Repeats {
    pub fn push(&mut self, (at, input): Timed, out: &mut Vec<Timed>) {
        self.expire(at, out);
        let Input::Key(key) = input else {
            self.release(out);
            return out.push((at, input));
        };
        let before =
            self.last.replace((key, at)).filter(|&(last, _)| last == key && acts_once(key));
        match (&mut self.state, before.map(|(_, then)| at.saturating_duration_since(then))) {
            (State::Held, Some(gap)) if gap <= LET_GO => {}
            (State::Doubted { presses, .. }, Some(_)) if presses.len() + 1 < RUN => {
                presses.push((at, input));
            }
            (State::Doubted { .. }, Some(_)) => self.state = State::Held,
            (State::Pressed | State::Held, Some(gap)) if PAUSE.contains(&gap) => {
                self.state = State::Doubted { presses: vec![(at, input)], step: STEP.min(gap / 2) };
            }
            (_, gap) => {
                self.release(out);
                let is_quick = gap.is_some_and(|gap| gap < *PAUSE.start());
                self.state = if is_quick { State::Tapped } else { State::Pressed };
                out.push((at, input));
            }
        }
    }

    pub fn deadline(&self) -> Option<Instant> {
        let State::Doubted { presses, step } = &self.state else { return None };
        Some(presses.last()?.0 + *step)
    }

    pub fn expire(&mut self, now: Instant, out: &mut Vec<Timed>) {
        if self.deadline().is_some_and(|deadline| now > deadline) {
            self.release(out);
        }
    }

    fn release(&mut self, out: &mut Vec<Timed>) {
        if let State::Doubted { presses, .. } = &mut self.state {
            out.append(presses);
            self.state = State::Pressed;
        }
    }
}
