//! The tester's kit: check, simulate, solve, draw.

pub mod simulate;
mod watch;

pub use watch::Watch;
pub mod check;
pub mod graph;
