//! `--tester`: what players never see, and moves they cannot make.
//!
//! A [`Desk`] makes sheets of lines and carries out orders. `panel` puts it on the full screen, and `words`
//! behind typed commands, so both front ends can do the same.

mod desk;
mod panel;
mod sheets;
#[cfg(test)]
mod tests;
mod watched;
mod why;
pub mod words;

pub use desk::{Desk, refusal};
pub use panel::{Panel, TO_PANEL};

pub const INVITATION: &str =
    "F2 opens the tester's view. Edits to the game's files are taken as you save them.";
