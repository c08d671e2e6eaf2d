//! Recording, resuming, replaying and importing games. `docs/logs.md` defines the format.

mod audit;
mod chronicle;
mod error;
mod header;
mod history;
mod read;
mod record;
mod reference;
mod samples;
pub mod saves;
mod scribe;
mod session;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod timeline;
mod writer;

pub use error::{Damage, LogError};
pub use read::verify;
pub use samples::{Sample, samples};
pub use saves::home;
pub use scribe::Scribe;
pub use session::Session;
pub use timeline::Timeline;
pub use writer::check_unused;
