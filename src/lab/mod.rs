//! The tester's kit: check, simulate, test, draw.

pub mod check;
pub mod graph;
pub mod library;
pub mod simulate;
pub mod walkthrough;
pub mod why;
