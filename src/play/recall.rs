//! Keeping a session's memory up to date, through undo and resuming.

use super::chronicle::menu;
use super::memory::Memory;
use super::session::Session;
use crate::game::Runner;
use crate::narrate::Choice;
use crate::world::NodeId;
use std::cell::Ref;

/// Turns between the copies that an undo falls back on.
const SPACING: usize = 256;

impl Session {
    pub(super) fn memory(&self) -> Ref<'_, Memory> {
        let now = (self.turn(), self.chronicle.history.identity(self.turn()));
        if self.recollection.borrow().memories.last().is_none_or(|it| (it.0, it.1) != now) {
            self.vocabulary.within(|| self.recollect(&mut self.recollection.borrow_mut().memories));
        }
        Ref::map(self.recollection.borrow(), |it| it.memories.last().map_or(&it.empty, |it| &it.2))
    }

    fn recollect(&self, memories: &mut Vec<(usize, usize, Memory)>) {
        let (history, narrator, game) = (&self.chronicle.history, self.narrator(), self.game());
        memories.retain(|&(turn, identity, _)| {
            turn <= self.turn() && history.identity(turn) == identity
        });
        let (next, mut memory) = match memories.last() {
            Some((turn, _, memory)) if turn % SPACING == 0 => (turn + 1, memory.clone()),
            _ => memories.pop().map_or_else(Default::default, |(turn, _, it)| (turn + 1, it)),
        };
        let mut past = (next < self.turn()).then(|| (Runner::new(game), history.state_at(next)));
        for turn in next..=self.turn() {
            let seen;
            let (state, view) = match &mut past {
                Some((runner, state)) if turn < self.turn() => {
                    if turn > next {
                        // It has been applied to this very state once already.
                        let _ = runner.replay(state, &history.step(turn).turn, &mut |_, _| {});
                        state.forget_history();
                    }
                    seen = narrator.view(state, &menu(runner, state).unwrap_or_default());
                    (&*state, &seen)
                }
                _ => (self.state(), self.view()),
            };
            memory.observe(
                game,
                &history.step(turn).turn,
                view,
                &narrator.name(state, view.scene.place),
            );
            if turn % SPACING == 0 && turn < self.turn() {
                memories.push((turn, history.identity(turn), memory.clone()));
            }
        }
        if next <= self.turn() || memories.last().is_none_or(|it| it.0 != self.turn()) {
            memories.push((self.turn(), history.identity(self.turn()), memory));
        }
    }

    /// Whom the hero has just spoken with, if there is more to say to them.
    pub(crate) fn partner(&self) -> Option<NodeId> {
        let mut listeners = self.view().choices.iter().filter_map(|it| Some(it.talk?.person));
        listeners.find(|&person| self.memory().partner == Some(person))
    }

    /// Whether a choice is a topic that has come up since the hero last spoke to that person.
    pub(crate) fn is_new_topic(&self, choice: &Choice) -> bool {
        choice.talk.is_some() && self.memory().is_new_topic(self.game(), choice)
    }
}
