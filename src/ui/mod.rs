//! The front ends. All that they show a player comes from `narrate`.

mod accents;
pub mod ascii;
pub mod plain;
pub mod screen;
pub mod settings;
pub mod syncing;
mod tester;
mod theme;
