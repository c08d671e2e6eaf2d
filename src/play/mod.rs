//! A game in progress: starting one, choosing, undo, hints and the replay timeline. The library's public face.

mod bundled;
mod chronicle;
mod discoveries;
mod error;
mod game;
pub mod hint;
mod map;
mod memory;
mod origin;
mod recall;
mod reload;
mod resume;
mod retrace;
mod samples;
mod session;
mod solution;
mod source;
#[cfg(test)]
mod tests;
mod timeline;
mod travel;

pub use bundled::precompiled;
pub use discoveries::Discoveries;
pub use error::{Error, ErrorKind, Problem};
pub use game::{Game, fresh_seed, new_game, play_again};
pub use hint::Hint;
pub use map::{Map, Place};
pub use origin::{NewerVersion, Origin};
pub use reload::{Reload, Reloader};
pub use samples::{Sample, samples};
pub use session::{LogTo, Session};
pub use solution::Solution;
pub use source::Source;
pub use timeline::Timeline;
