//! The front ends. All that they show a player comes from `narrate`.

pub mod ascii;
pub mod locale;
mod menu;
pub mod plain;
pub mod screen;
pub mod settings;
pub mod syncing;
mod tester;
mod theme;
