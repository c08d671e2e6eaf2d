//! A game in progress: starting one, choosing, undo, hints and the replay timeline. The library's public face.

mod chronicle;
mod error;
mod game;
pub mod hint;
mod resume;
mod samples;
mod session;
mod solution;
mod source;
#[cfg(test)]
mod tests;
mod timeline;

pub use error::{Error, ErrorKind, Problem};
pub use game::{Game, fresh_seed, new_game, play_again};
pub use hint::Hint;
pub use samples::{Sample, samples};
pub use session::{LogTo, Session};
pub use solution::Solution;
pub use source::Source;
pub use timeline::Timeline;
