//! A way to win, as hints. Every name and label in them is the narrator's.

use super::way::{Hint, Way, moment};
use crate::game::{Game, Runner, State, Turn};
use crate::narrate::{Choice, ChoiceKind, Narrator, View};
use crate::rules::Variants;
use crate::search::PlanStep;
use crate::world::NodeId;
use std::sync::Arc;

/// What a run of walking and waiting leads up to.
#[derive(Clone)]
struct Errand {
    place: NodeId,
    place_name: String,
    /// Whom or what it concerns.
    topic: Option<String>,
}

impl Errand {
    fn nudge(&self, from: NodeId, is_wait: bool) -> String {
        let Errand { place, place_name, topic } = self;
        let nudge = match topic {
            Some(topic) if *place == from => format!("Think about {topic}."),
            Some(topic) => format!("Think about {topic}, and try {place_name}."),
            None if *place == from => "There is more to do where you are.".to_owned(),
            None => format!("Think about {place_name}."),
        };
        if is_wait { format!("{nudge} It may be too soon.") } else { nudge }
    }
}

/// Someone or something in plain sight, people first.
fn topic(view: &View, choice: &Choice) -> Option<NodeId> {
    let (scene, hero) = (&view.scene, &view.hero);
    let subjects = [&scene.people, &scene.things, &hero.companions, &hero.belongings];
    let mut nodes =
        subjects.into_iter().flatten().flat_map(|subject| subject.nodes.iter().copied());
    nodes.find(|node| choice.about.contains(node))
}

/// Of the variants behind one label, a player can only get the first.
pub fn keep_pickable(narrator: &Narrator, state: &State, menu: &mut Variants) {
    let choices = narrator.choices(state, menu);
    let firsts = || choices.iter().filter_map(|choice| choice.moves.first());
    menu.retain(|variant| firsts().any(|first| first.variant() == variant));
}

/// A hint for each step. `None` if one is not a move that a player can pick.
pub fn along(
    game: &Arc<Game>,
    narrator: &Narrator,
    start: &State,
    route: &[PlanStep],
) -> Option<Way> {
    let (mut runner, mut state) = (Runner::new(game), start.clone());
    let (mut menu, mut turn, mut steps) = (Variants::default(), Turn::default(), Vec::new());
    let errand = |state: &State, topic: Option<NodeId>| {
        let place = state.world.location_of(game.hero);
        let topic = topic.map(|node| narrator.name(state, node));
        Errand { place, place_name: narrator.name(state, place), topic }
    };
    for step in route {
        runner.menu(&state, &mut menu).ok()?;
        let view = narrator.view(&state, &menu);
        let index = view.choices.iter().position(|choice| choice.moves.first() == step.as_ref())?;
        let choice = &view.choices[index];
        let is_deed = !matches!(choice.kind, ChoiceKind::Travel | ChoiceKind::Wait);
        let deed = is_deed.then(|| errand(&state, topic(&view, choice)));
        steps.push((moment(game, &state), view.scene.place, index, choice.kind, deed));
        runner.play(&mut state, step.as_ref().map(|step| step.variant()), &mut turn).ok()?;
    }
    let (mut next, mut hints) = (errand(&state, None), Vec::new());
    for (moment, place, index, kind, deed) in steps.into_iter().rev() {
        next = deed.unwrap_or(next);
        let text = next.nudge(place, kind == ChoiceKind::Wait);
        hints.push((moment, Hint { text, choice: Some(index), undo_to: None }));
    }
    hints.reverse();
    Some(hints)
}

pub fn nothing(undo_to: Option<usize>, now: usize) -> Hint {
    let earlier = match undo_to.map(|turn| (turn, now.saturating_sub(turn))) {
        None => String::new(),
        Some((0, 2..)) => " There is one from the very beginning.".to_owned(),
        Some((_, 1)) => " There was one a turn ago.".to_owned(),
        Some((turn, back)) => format!(" There was one {back} turns ago, at turn {turn}."),
    };
    Hint { choice: None, text: format!("No way to win was found from here.{earlier}"), undo_to }
}

pub fn already_won() -> Hint {
    Hint {
        choice: None,
        text: "You have won; there is nothing left to do.".to_owned(),
        undo_to: None,
    }
}
