//! A terminal runtime for StoryGraph story games.
//!
//! The command line is the stable interface, and [`run`] is that command line as a function.

mod cli;
mod format;
mod game;
mod lab;
mod log;
mod narrate;
mod play;
mod quests;
mod rules;
mod search;
#[cfg(test)]
mod testing;
mod ui;
mod world;

pub use cli::run;
