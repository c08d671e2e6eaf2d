//! Everything that a story names: its nodes, their kinds and attributes, and its variables.

mod kinds;
mod mobility;
mod nodes;
mod table;

pub use nodes::ANYTHING;
pub use table::{Cast, Entity, EntityId, NAME, STORY, Set, Type, layer_word};

use super::foreign::Foreign;
use super::report::Report;
use super::syntax::Story;

pub fn assemble<'a>(
    story: &'a Story<'a>,
    foreign: &'a Foreign<'a>,
    report: &'a Report<'a>,
) -> Cast<'a> {
    let mut cast = Cast::new(report);
    let kinds = kinds::Kinds::new(story, &mut cast);
    nodes::declare(story, foreign, &kinds, &mut cast);
    mobility::survey(story, foreign, &mut cast);
    cast
}
