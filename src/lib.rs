//! A runtime for StoryGraph story games, in which the world is a graph and each action rewrites it.
//!
//! Load a [`Game`], start a [`Session`], show its [`View`], and pass on the player's [`Choice`]:
//!
//! ```
//! use storygraph::Game;
//!
//! let mut session = Game::open("royal-envoy")?.start(1)?;
//! for paragraph in session.story() {
//!     println!("{paragraph}\n");
//! }
//! let view = session.view();
//! println!("{}\n{}", view.place(), view.scene());
//! for (index, choice) in view.choices().iter().enumerate() {
//!     println!("{index}. {}", choice.label());
//! }
//! session.choose(0)?;
//! # Ok::<(), storygraph::Error>(())
//! ```
//!
//! | to | use |
//! |---|---|
//! | load loose files, or choose a language | [`Source`], [`Game::load`] |
//! | save every turn to a file | [`Game::start_with_log`], [`Session::resume`] |
//! | keep saved games yourself | [`Session::write_log`], [`Session::from_log`] |
//! | help a player | [`Session::undo`], [`Session::hint`] |
//! | test a game | [`Source::check`], [`Simulation`], [`Session::solve`] |
//!
//! The library starts no thread, installs no hook or signal handler, and prints nothing. Dropping a
//! game and its sessions frees its memory.
//!
//! The default feature `cli` adds `run`, which is the `storygraph` command as a function. Without it,
//! nothing that has to do with terminals or arguments is built.

#![deny(missing_docs)]
// Much of the core is there for the front ends alone.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports, unused_macros))]

#[cfg(feature = "cli")]
mod cli;
mod format;
mod game;
mod lab;
mod log;
mod narrate;
mod play;
mod quests;
mod rules;
mod script;
mod search;
#[cfg(test)]
mod testing;
#[cfg(feature = "cli")]
mod ui;
mod world;

#[cfg(feature = "cli")]
pub use cli::run;
pub use game::Outcome;
pub use lab::library::{Simulation, Statistics};
pub use narrate::{Choice, ChoiceKind, View};
pub use play::{Error, ErrorKind, Game, Hint, Problem, Session, Solution, Source};

#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Manual;
