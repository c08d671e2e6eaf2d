//! The game's random numbers.

use crate::format::mix;

/// A SplitMix64 stream.
///
/// Each actor gets a fresh stream every turn, derived from the seed, the turn and who it is. With one
/// running stream, the state would grow a counter and any extra draw would reshuffle everyone's future.
#[derive(Clone, Debug)]
pub struct Generator {
    start: u64,
    next: u64,
    has_drawn: bool,
}

impl Generator {
    /// Different `keys` give unrelated streams.
    pub fn new(seed: u64, keys: &[u64]) -> Self {
        Generator { start: mix(seed), next: 0, has_drawn: false }.branch(keys)
    }

    /// A stream with more keys, whatever has been drawn from this one.
    pub fn branch(&self, keys: &[u64]) -> Self {
        let start = keys.iter().fold(self.start, |state, &key| mix(state ^ key));
        Generator { start, next: start, has_drawn: false }
    }

    /// The stream that the opening settle draws from.
    pub fn for_opening(seed: u64) -> Self {
        Generator::new(seed, &[u64::MAX])
    }

    pub fn next_u64(&mut self) -> u64 {
        self.has_drawn = true;
        self.next = self.next.wrapping_add(0x9e37_79b9_7f4a_7c15);
        mix(self.next)
    }

    /// From 0 up to, but not including, 1.
    pub fn fraction(&mut self) -> f64 {
        (self.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// An index below `count`. Draws nothing if there is no choice.
    pub fn below(&mut self, count: usize) -> usize {
        if count <= 1 { 0 } else { ((u128::from(self.next_u64()) * count as u128) >> 64) as usize }
    }

    pub fn has_drawn(&self) -> bool {
        self.has_drawn
    }
}
