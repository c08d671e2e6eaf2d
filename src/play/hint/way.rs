//! A hint, and a whole way to a goal as one step for each of its moments.

use crate::game::{Game, Outcome, Runner, State, Turn};
use crate::narrate::{Choice, ChoiceKind, Narrator, View};
use crate::rules::Variants;
use crate::search::PlanStep;
use crate::world::NodeId;
use std::sync::Arc;

/// Advice on how to go on from here. See [`Session::hint`](crate::Session::hint).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    pub(super) text: String,
    pub(super) choice: Option<usize>,
    pub(super) undo_to: Option<usize>,
    /// It is one of the author's, and a plainer one follows.
    pub(crate) is_written: bool,
}

impl Hint {
    pub(super) fn saying(text: impl Into<String>) -> Hint {
        Hint { text: text.into(), choice: None, undo_to: None, is_written: false }
    }

    /// A nudge for the player that does not give the choice away, or else the news that no way was found.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The next choice of a way on, as an index into the view's choices.
    pub fn choice(&self) -> Option<usize> {
        self.choice
    }

    /// If no way was found from here, an earlier turn from which there is one.
    pub fn undo_to(&self) -> Option<usize> {
        self.undo_to
    }
}

/// Tells apart the states of one game.
pub type Moment = (u32, u64);

pub fn moment(game: &Game, state: &State) -> Moment {
    (state.turn, state.checksum(game))
}

/// What the latest search found.
#[derive(Default)]
pub struct Way {
    /// The mission that was asked about. `None` for the game as a whole.
    pub mission: Option<usize>,
    /// The steps lead to a win instead, because no safe way to finish the mission was found.
    pub is_detour: bool,
    pub steps: Vec<Step>,
    /// The moment from which nothing was found, and what is known there.
    pub dead_end: Option<(Moment, DeadEnd)>,
}

#[derive(Clone, Copy)]
pub struct DeadEnd {
    pub is_proved: bool,
    /// An earlier turn from which there is a way.
    pub undo_to: Option<usize>,
    pub now: usize,
}

pub struct Step {
    pub moment: Moment,
    pub place: NodeId,
    /// An index into the view's choices.
    pub choice: usize,
    pub kind: ChoiceKind,
    /// Whom or what in plain sight the choice concerns.
    pub topic: Option<NodeId>,
    /// Where it leaves the hero.
    pub next_place: NodeId,
    pub ends_game: bool,
}

/// People first.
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

/// A route's steps, and the state that they lead to. `None` if one is not a move that a player can pick.
pub fn along(
    game: &Arc<Game>,
    narrator: &Narrator,
    start: &State,
    route: &[PlanStep],
) -> Option<(Vec<Step>, State)> {
    let (mut runner, mut state) = (Runner::new(game), start.clone());
    let (mut menu, mut turn, mut steps) = (Variants::default(), Turn::default(), Vec::new());
    for step in route {
        runner.menu(&state, &mut menu).ok()?;
        let (view, moment) = (narrator.view(&state, &menu), moment(game, &state));
        let index = view.choices.iter().position(|choice| choice.moves.first() == step.as_ref())?;
        runner.play(&mut state, step.as_ref().map(|step| step.variant()), &mut turn).ok()?;
        steps.push(Step {
            moment,
            place: view.scene.place,
            choice: index,
            kind: view.choices[index].kind,
            topic: topic(&view, &view.choices[index]),
            next_place: state.world.location_of(game.hero),
            ends_game: game.outcome(&state) != Outcome::Playing,
        });
    }
    Some((steps, state))
}

/// What a session remembers of hints.
#[derive(Default)]
pub struct Advice {
    pub way: Way,
    /// The mission that the player picked.
    pub picked: Option<usize>,
    /// The author's hints that have been given.
    pub given: std::collections::HashSet<String>,
}
