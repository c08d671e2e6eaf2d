//! What the tests of several folders share.

pub mod inline;
pub mod random_games;
pub mod sessions;
