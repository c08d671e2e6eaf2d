//! The front ends. All that they show a player comes from `narrate`.

pub mod ascii;
mod menu;
pub mod plain;
pub mod screen;
pub mod settings;
pub mod syncing;
mod tester;
mod theme;
