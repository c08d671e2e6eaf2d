//! A way, as a nudge. It names only the places, people and things that the hero has seen.

use super::way::{DeadEnd, Hint, Step};
use crate::format::Language;
use crate::game::{Agent, Outcome, Runner, Turn};
use crate::narrate::{ChoiceKind, say};
use crate::play::Session;
use crate::rules::Variants;
use crate::world::NodeId;

/// How many turns of waiting are looked through for danger. A pursuer needs one to arrive and one to strike.
const DANGER_TURNS: usize = 3;

impl Session {
    /// For the first of `steps`, by what its run of walking and waiting leads up to.
    pub(super) fn nudge(&self, steps: &[Step]) -> String {
        let is_deed = |step: &Step| !matches!(step.kind, ChoiceKind::Travel | ChoiceKind::Wait);
        let run = &steps[..steps.iter().position(is_deed).map_or(steps.len(), |deed| deed + 1)];
        let (Some(first), Some(last)) = (run.first(), run.last()) else { return String::new() };
        let (memory, name) =
            (self.memory(), |node: NodeId| self.narrator().name(self.state(), node));
        let known = |place: NodeId| memory.index_of(place).map(|index| &memory.places[index]);
        let place = if is_deed(last) { last.place } else { last.next_place };
        let mut walked = run.iter().filter(|step| !is_deed(step));
        let frontier = walked.find(|step| known(step.next_place).is_none_or(|it| !it.is_visited));
        let topic = last.topic.filter(|it| is_deed(last) && memory.sightings.contains_key(it));
        let language = self.language();
        let nudge = match (frontier, topic.map(name)) {
            (Some(step), _) if known(step.next_place).is_some() => {
                say!(language, "play-hint-explore", place = name(step.next_place))
            }
            (Some(step), _) => say!(language, "play-hint-beyond", place = name(step.place)),
            _ if last.ends_game => say!(language, "play-hint-finish").to_owned(),
            (_, Some(topic)) if place == first.place => say!(language, "play-hint-topic", topic),
            (_, Some(topic)) => say!(language, "play-hint-topic-there", topic, place = name(place)),
            (_, None) if place == first.place => say!(language, "play-hint-here").to_owned(),
            (_, None) => say!(language, "play-hint-there", place = name(place)),
        };
        if first.kind == ChoiceKind::Wait {
            say!(language, "play-hint-too-soon", nudge)
        } else {
            nudge
        }
    }

    /// Whether a few turns of waiting would lose the game, or let someone hurt the hero.
    pub(super) fn is_in_danger(&self) -> bool {
        let (game, mut state, mut turn) = (self.game(), self.state().clone(), Turn::default());
        let (mut runner, mut bars) = (Runner::new(game), self.view().hero.bars.clone());
        for _ in 0..DANGER_TURNS {
            if game.outcome(&state) != Outcome::Playing
                || runner.play(&mut state, None, &mut turn).is_err()
            {
                return false;
            }
            let now = self.narrator().view(&state, &Variants::default()).hero.bars;
            let is_hurt = bars.iter().zip(&now).any(|(before, now)| now.value < before.value);
            let mut by_others = turn.events.iter().filter(|it| matches!(it.by, Agent::Npc(_)));
            if game.outcome(&state) == Outcome::Lost
                || is_hurt && by_others.any(|it| it.action.nodes.contains(&game.hero))
            {
                return true;
            }
            bars = now;
        }
        false
    }
}

/// `is_proved` if every state that can be reached was seen.
pub fn nothing(is_proved: bool, undo_to: Option<usize>, now: usize) -> DeadEnd {
    DeadEnd { is_proved, undo_to, now }
}

impl DeadEnd {
    pub fn hint(self, language: Language) -> Hint {
        let verdict = match self.is_proved {
            true => say!(language, "play-hint-no-way"),
            false => say!(language, "play-hint-none-found"),
        };
        let text = match self.undo_to.map(|turn| (turn, self.now.saturating_sub(turn))) {
            None => verdict.to_owned(),
            Some((0, 2..)) => say!(language, "play-hint-from-the-start", verdict),
            Some((turn, count)) => say!(language, "play-hint-earlier", verdict, count, turn),
        };
        Hint { undo_to: self.undo_to, ..Hint::saying(text) }
    }
}
