//! The front ends that read lines and only append: plain text, for screen readers and scripts, and JSON.

mod command;
mod console;
mod dialogue;
mod json;
mod page;
mod prose;
#[cfg(test)]
mod tests;
mod text;
mod transcript;

pub use console::Console;
pub use json::play_json;
pub use text::play;
pub use transcript::transcript;
