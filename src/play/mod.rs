//! A game in progress: starting one, choosing, undo, hints and the replay timeline.

mod chronicle;
pub mod hint;
mod samples;
mod session;
mod start;
#[cfg(test)]
mod tests;
mod timeline;

pub use samples::{Sample, samples};
pub use session::Session;
pub use start::{NewGame, fresh_seed, new_game, play_again};
pub use timeline::Timeline;
