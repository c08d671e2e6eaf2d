//! The stored format: writing, reading, verifying and importing logs. `docs/logs.md` defines the format.

mod audit;
mod error;
mod exporter;
pub mod file;
pub mod header;
pub mod history;
mod last_played;
pub mod live;
pub mod read;
pub mod record;
mod reference;
pub mod saves;
#[cfg(test)]
mod tests;
pub mod writer;

pub use error::{Damage, LogError};
pub use exporter::LogExporter;
pub use header::load_narrator;
pub use read::{source_of, verify};
pub use saves::home;
pub use writer::check_unused;
