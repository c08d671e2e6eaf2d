//! The tester's kit: check, simulate, draw.

pub mod check;
pub mod graph;
pub mod library;
pub mod simulate;
#[cfg(test)]
pub mod walkthroughs;
