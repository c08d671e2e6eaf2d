//! As much Polish as names and titles need.

mod declension;
mod titles;

pub use declension::{Case, Declension, counted, plural, vocalise};
pub use titles::gist;
