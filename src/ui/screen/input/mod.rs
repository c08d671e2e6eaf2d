//! From what a terminal sends to what the player did: one gesture is one input.
//!
//! Terminals do not say that a key is held, or always that text was pasted, so both are told by
//! their timing. Each stage is given the time and reads no clock.

mod bursts;
mod decoder;
mod gesture;
mod repeats;
mod source;
#[cfg(test)]
mod tests;

pub use gesture::Input;
pub use source::{Raw, read};

use bursts::Bursts;
use decoder::Decoder;
use gesture::Timed;
use repeats::Repeats;
use std::time::Instant;

#[derive(Default)]
pub struct Gestures {
    decoder: Decoder,
    repeats: Repeats,
    bursts: Bursts,
}

impl Gestures {
    /// What is certain by `now`, given what has just been read, if anything.
    pub fn advance(&mut self, now: Instant, read: Option<Raw>) -> Vec<Timed> {
        let (mut decoded, mut pressed, mut made) = (Vec::new(), Vec::new(), Vec::new());
        self.decoder.expire(now, &mut decoded);
        match read {
            Some(Raw::Bytes(bytes)) => self.decoder.push(now, &bytes, &mut decoded),
            Some(Raw::Input(input)) => decoded.push((now, input)),
            None => {}
        }
        decoded.into_iter().for_each(|input| self.repeats.push(input, &mut pressed));
        self.repeats.expire(now, &mut pressed);
        pressed.into_iter().for_each(|input| self.bursts.push(input, &mut made));
        self.bursts.expire(now, &mut made);
        made
    }

    /// When to call [`Self::advance`] even if nothing more is read.
    pub fn deadline(&self) -> Option<Instant> {
        let deadlines = [self.decoder.deadline(), self.repeats.deadline(), self.bursts.deadline()];
        deadlines.into_iter().flatten().min()
    }
}
