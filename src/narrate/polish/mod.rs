//! As much Polish as names and titles need.

mod declension;
mod syntax;
mod titles;

pub use declension::{Case, Declension, counted, plural};
pub use syntax::{Governed, drop_pronoun, governed, vocalise};
pub use titles::gist;
