//! The buffers that a turn needs, kept from one turn to the next.

use super::route::{RouteFinder, Router};
use crate::rules::{Agenda, Effort, Variants};

#[derive(Debug, Default)]
pub(super) struct Work {
    pub effort: Effort,
    pub variants: Variants,
    pub finder: RouteFinder,
    pub agenda: Agenda,
}

impl Work {
    pub fn router(&mut self) -> Router<'_> {
        Router { effort: &mut self.effort, variants: &mut self.variants, finder: &mut self.finder }
    }
}
