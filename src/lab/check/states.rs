//! Diagram states that no character enters.

use crate::format::{Diagnostic, Problems};
use crate::game::{Diagram, Transition};

pub(super) fn check(diagram: &Diagram, problems: &mut Problems) {
    let mut reached = vec![false; diagram.states.len()];
    let mut pending = vec![diagram.start];
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut reached[state], true) {
            let transitions = &diagram.states[state].transitions;
            let tried = transitions
                .iter()
                .position(is_always_taken)
                .map_or(transitions.len(), |last| last + 1);
            let possible =
                transitions[..tried].iter().filter(|transition| transition.chance != Some(0.0));
            pending.extend(possible.filter_map(|transition| transition.then));
        }
    }
    for (state, _) in diagram.states.iter().zip(reached).filter(|(_, reached)| !reached) {
        let message =
            format!("no transition that can be taken leads to the state `{}`", state.name);
        let help = if state.span.is_compiled() {
            format!(
                "add `, then {}` to a line of a reachable state, ahead of any that is always taken",
                state.name
            )
        } else {
            format!(
                "add `then = \"{}\"` to a transition of a reachable state, ahead of any that is always enabled",
                state.name
            )
        };
        problems.add(Diagnostic::warning("unreachable-state", &state.span, message).help(help));
    }
}

fn is_always_taken(transition: &Transition) -> bool {
    !transition.has_errors
        && transition.guard.is_none()
        && transition.after == 0
        && transition.chance.is_none_or(|chance| chance >= 1.0)
        && transition.actions.is_empty()
        && transition.toward.is_none()
}
