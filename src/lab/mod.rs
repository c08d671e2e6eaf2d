//! The tester's kit: check, simulate, solve, draw.

pub mod hint;
pub mod simulate;
pub mod solve;
mod watch;

pub use watch::Watch;
pub mod check;
pub mod graph;
#[cfg(test)]
pub mod walkthroughs;
