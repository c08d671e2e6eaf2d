//! Pictures. Each subject builds a [`Drawing`], which writes itself as SVG or DOT.

mod card;
mod dot;
mod drawing;
mod hierarchy;
mod layout;
mod npc;
mod pack;
mod quest;
mod rule;
mod svg;
#[cfg(test)]
mod tests;
mod world;

pub use drawing::{Arrow, Card, Drawing, Flow, Outline, Panel, Tone};
pub use hierarchy::hierarchy;
pub use npc::diagrams;
pub use rule::rule;
pub use world::world;
