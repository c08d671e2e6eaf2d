//! Several turns at one asking: a walk to a known place, and a long wait. Each turn is an ordinary one.

use super::error::{Error, ErrorKind};
use super::map::way_back;
use super::memory::destination;
use super::session::{Manner, Session};
use crate::narrate::{Choice, ChoiceKind, Voice, listed_in, say};
use crate::rules::Move;
use crate::world::NodeId;

const LONGEST_WAIT: usize = 30;
/// Ways that shut and open by turns could otherwise keep a walk going for ever.
const LONGEST_WALK: usize = 1_000;

fn refusal(message: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

impl Session {
    /// As [`Self::walk_to`], by a place's name. With no name, takes up a walk that stopped short.
    pub(crate) fn go(&mut self, typed: &str) -> Result<(), Error> {
        let typed = typed.trim();
        if typed.is_empty() {
            let none = || refusal(say!(self.language(), "play-go-where"));
            return self.walk_to(self.unfinished_walk().ok_or_else(none)?.0);
        }
        match self.map().find(typed).as_slice() {
            [] => Err(refusal(say!(self.language(), "play-unknown-place"))),
            [place] => self.walk_to(place.node),
            several => {
                let names = Vec::from_iter(several.iter().take(8).map(|it| it.name.clone()));
                let places = listed_in(self.language(), &names);
                Err(refusal(say!(self.language(), "play-several-places", places)))
            }
        }
    }

    /// Walks by the ways that the hero knows, until there or until something matters. On an error no turn was played.
    pub(crate) fn walk_to(&mut self, place: NodeId) -> Result<(), Error> {
        let start = self.turn();
        while let Some(step) =
            self.step_toward(place).filter(|_| self.turn() < start + LONGEST_WALK)
        {
            let is_novel = self.game().rules[step.0.rule].parent.is_some()
                && !self.memory().deeds.contains(&step.0.rule);
            match self.play(Some(&step.0), self.manner_since(start)) {
                Err(cause) if self.turn() == start => return Err(self.failed(cause)),
                Err(_) => break,
                Ok(()) if is_novel || self.view().scene.place != step.1 || self.has_news() => break,
                Ok(()) => {}
            }
        }
        if self.turn() > start {
            self.broken_walk = Some((self.chronicle.history.identity(self.turn()), place));
            return Ok(());
        }
        Err(refusal(match self.view() {
            view if view.ending.is_some() => say!(self.language(), "play-over"),
            view if view.scene.place == place => say!(self.language(), "play-there-already"),
            _ => say!(self.language(), "play-no-way"),
        }))
    }

    /// Where a walk that stopped short was going, and its name. It is remembered while the hero stays put.
    pub(crate) fn unfinished_walk(&self) -> Option<(NodeId, String)> {
        let ((stop, place), history) = (self.broken_walk?, &self.chronicle.history);
        let since = (0..=self.turn())
            .rev()
            .take_while(|&it| history.step(it).place == history.present().place);
        since.into_iter().find(|&turn| history.identity(turn) == stop)?;
        self.step_toward(place).map(|_| (place, self.narrator().name(self.state(), place)))
    }

    /// Passes turns until something happens, or for [`LONGEST_WAIT`]. On an error no turn was played.
    pub(crate) fn wait_more(&mut self) -> Result<(), Error> {
        let (start, before) = (self.turn(), self.view().clone());
        if before.ending.is_some() {
            return Err(refusal(say!(self.language(), "play-over")));
        }
        let moves = |choices: &[Choice]| Vec::from_iter(choices.iter().map(|it| it.moves.clone()));
        let people = |view: &crate::View| {
            Vec::from_iter(view.scene.people.iter().map(|it| it.nodes.clone()))
        };
        while self.turn() < start + LONGEST_WAIT {
            match self.play(None, self.manner_since(start)) {
                Err(cause) if self.turn() == start => return Err(self.failed(cause)),
                Err(_) => break,
                Ok(()) => {}
            }
            let now = self.view();
            if self.has_news()
                || people(now) != people(&before)
                || moves(&now.choices) != moves(&before.choices)
            {
                break;
            }
        }
        Ok(())
    }

    fn manner_since(&self, start: usize) -> Manner {
        if self.turn() == start { Manner::Chosen } else { Manner::Continuing }
    }

    /// The move that starts the best known route, and where it should lead.
    fn step_toward(&self, place: NodeId) -> Option<(Move, NodeId)> {
        let memory = self.memory();
        let way = way_back(&memory.routes(), memory.index_of(place)?).last()?;
        let next = memory.places[way.to].node;
        let leads_there = |choice: &&Choice| match way.ride {
            Some(rule) => {
                choice.kind == ChoiceKind::Travel && choice.moves.iter().any(|it| it.rule == rule)
            }
            None => destination(self.game(), choice) == Some(next),
        };
        Some((self.view().choices.iter().find(leads_there)?.moves.first()?.clone(), next))
    }

    /// Whether the latest turn brought danger, news or a word from someone.
    fn has_news(&self) -> bool {
        let matters = |voice| matches!(voice, Voice::World | Voice::Change | Voice::Journal);
        self.view().ending.is_some()
            || self.passages(self.turn()).iter().any(|it| matters(it.voice))
    }
}
