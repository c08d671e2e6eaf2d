//! The productions that the compiler adds for its own bookkeeping.

use super::case::Case;
use super::context::{IS_TICKING, Lowering, TURN};
use super::production::{List, Production};
use crate::format::Layer;
use crate::script::syntax::Constant;

/// A hidden character of the story's place. It acts last, so its move ends the turn.
pub const CLOCK: &str = "_Clock";
pub const TICK: &str = "The clock ticks";

impl<'a> Lowering<'a> {
    fn offstage(&self) -> Case<'a> {
        let mut case = Case::default();
        self.story(&mut case);
        case
    }

    /// The clock's move, and the automatic production that must come after all others. Empty if nothing needs the time.
    pub fn clock(&self, timers: &[&'a str]) -> Vec<Production<'a>> {
        let (counts, ticks) =
            (self.needs.story.contains_key(TURN), self.needs.story.contains_key(IS_TICKING));
        let mut tick = self.offstage();
        let clock = tick.add(CLOCK, Layer::Characters, Some(0), self.cast.none());
        (tick.nodes[clock].name, tick.nodes[clock].is_subject) = (Some(CLOCK), true);
        if counts {
            tick.assign("add", 0, TURN, Ok(Constant::Number(1.0)));
        }
        for timer in timers {
            tick.ask(0, timer, None);
            tick.assign("add", 0, timer, Err(format!("-({}.{timer} > 1)", tick.id(0))));
        }
        for flag in self.needs.due.iter().chain(ticks.then_some(&IS_TICKING)) {
            tick.assign("set", 0, flag, Ok(Constant::Bool(true)));
        }
        let mut rest = self.offstage();
        rest.ask(0, IS_TICKING, Some(Constant::Bool(true)));
        rest.assign("set", 0, IS_TICKING, Ok(Constant::Bool(false)));
        let tick =
            (!tick.instructions.is_empty()).then(|| Production::internal(TICK, tick, List::Npcs));
        tick.into_iter()
            .chain(ticks.then(|| Production::internal("The turn ends", rest, List::Automatic)))
            .collect()
    }

    /// The automatic productions that must come before all others.
    pub fn preliminaries(&mut self) -> Vec<Production<'a>> {
        let (cast, mut productions) = (self.cast, Vec::new());
        let mut add = |title: String, case| {
            productions.push(Production::internal(cast.report.keep(title), case, List::Automatic))
        };
        // A pattern cannot say "nowhere", so these keep note of where such a node was last seen.
        for (id, key) in self.needs.tracked.clone() {
            let (name, nowhere) = (cast[id].name, Constant::Name(""));
            let mut case = Case::default();
            let here = case.add("Here", Layer::Locations, None, cast.layer(Layer::Locations));
            let (story, place) = (self.story(&mut case), self.name_of(&mut case, here));
            let nodes = format!("Here/**/{}/{name}", cast[id].layer.key());
            let (mut lost, mut found) = (case.clone(), case);
            lost.ask(story, key, None);
            lost.conditions.push((format!("{}.{key} == {place}", lost.id(story)), true));
            lost.counts.push((nodes.clone(), 0, 0));
            lost.assign("set", story, key, Ok(nowhere));
            add(format!("Lose sight of {name}"), lost);
            found.ask(story, key, Some(nowhere));
            found.counts.push((nodes, 1, usize::MAX));
            found.assign("set", story, key, Err(place));
            add(format!("Catch sight of {name}"), found);
        }
        for key in &self.needs.rolls {
            let mut case = self.offstage();
            case.ask(0, key, Some(Constant::Number(-1.0)));
            case.assign("set", 0, key, Err("random()".to_owned()));
            add(format!("Draw {}", key.trim_start_matches('_')), case);
        }
        productions
    }
}
