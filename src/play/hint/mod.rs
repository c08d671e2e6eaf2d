//! Hints for the mission in hand: first the author's, then the planner's.
//!
//! A whole way is worked out and kept. While the player follows it the next hint is read off, so that
//! hints come at once and can never lead in a circle.

mod background;
mod search;
#[cfg(test)]
mod tests;
pub(super) mod way;
mod words;

pub use background::Hints;
pub use way::Hint;

use super::{Error, ErrorKind, Session};
use crate::game::{MissionStatus, Outcome};
use crate::narrate::{Section, best_fits, say};
use crate::search::CancellationToken;
use search::Question;
use way::{Advice, Way};

impl Session {
    /// Advice on the mission that last gained a journal entry, or else on winning. The text is the
    /// author's next hint while there is one, and then a nudge toward the choice.
    ///
    /// It searches on the calling thread, bounded by work and not by the clock, which may take a second
    /// or two. The way is kept, so while it is followed hints come at once.
    ///
    /// ```
    /// use storygraph::{Game, Outcome};
    ///
    /// let mut session = Game::open("examples/toll-bridge")?.start(1)?;
    /// while let Some(choice) = session.hint().choice() {
    ///     session.choose(choice)?;
    /// }
    /// assert_eq!(session.view().outcome(), Outcome::Won);
    /// # Ok::<(), storygraph::Error>(())
    /// ```
    pub fn hint(&mut self) -> Hint {
        let planned = self.planned_hint();
        match planned.choice.and_then(|_| self.written_hint()) {
            Some(written) => Hint { choice: planned.choice, ..written },
            None => planned,
        }
    }

    /// As [`Self::hint`], but an author's hint comes at once, without a choice.
    pub(crate) fn next_hint(&mut self) -> Hint {
        self.written_hint().unwrap_or_else(|| self.planned_hint())
    }

    /// The open missions that the player has heard of, the latest first: each index, and its title.
    pub(crate) fn open_missions(&self) -> Vec<(usize, &str)> {
        let is_open = |section: &&Section| section.status == Some(MissionStatus::Open);
        let open = self.view().journal.sections.iter().filter(is_open);
        open.filter_map(|section| Some((section.mission?, section.title.as_str()))).collect()
    }

    /// The one picked, else the one whose way is being followed, else the latest.
    pub(crate) fn mission_in_hand(&self) -> Option<usize> {
        let (open, Advice { way, picked, .. }) = (self.open_missions(), &self.advice);
        let now = way::moment(self.game(), self.state());
        let followed = way.mission.filter(|_| way.steps.iter().any(|step| step.moment == now));
        let is_open = |mission: &usize| open.iter().any(|(own, _)| own == mission);
        picked.filter(is_open).or(followed.filter(is_open)).or(open.first().map(|it| it.0))
    }

    /// Hints are about this mission from now on, for as long as it is open.
    pub(crate) fn take_up(&mut self, mission: usize) {
        self.advice.picked = Some(mission);
    }

    /// As [`Self::take_up`], by a name or some words of a title.
    pub(crate) fn take_up_named(&mut self, typed: &str) -> Result<(), Error> {
        let (open, named) = (self.open_missions(), self.game().manifest.find_mission(typed));
        let by_words = || match best_fits(typed, open.iter().map(|it| it.1))[..] {
            [index] if named.is_none() => Some(open[index].0),
            _ => None,
        };
        let found = named.filter(|named| open.iter().any(|it| it.0 == *named)).or_else(by_words);
        let message = match Vec::from_iter(open.iter().map(|it| it.1)).join("; ") {
            titles if titles.is_empty() => say!(self.language(), "play-no-mission").to_owned(),
            titles => say!(self.language(), "play-which-mission", titles),
        };
        self.take_up(found.ok_or_else(|| Error::new(ErrorKind::InvalidArgument, message))?);
        Ok(())
    }

    /// The gentlest of the author's that has not been given. Danger comes before any.
    fn written_hint(&mut self) -> Option<Hint> {
        let is_sole = self.game().manifest.missions.len() == 1;
        let mission = self.mission_in_hand().or(is_sole.then_some(0));
        let mission = mission.filter(|_| self.view().ending.is_none())?;
        let text = self.vocabulary.within(|| {
            let mut hints = self.narrator().hints(self.state(), mission).into_iter();
            hints.find(|text| !self.advice.given.contains(text)).filter(|_| !self.is_in_danger())
        })?;
        self.advice.given.insert(text.clone());
        Some(Hint { is_written: true, ..Hint::saying(text) })
    }

    fn planned_hint(&mut self) -> Hint {
        self.known_hint().unwrap_or_else(|| {
            self.keep_answer(Question::of(self).answer(&CancellationToken::default()))
        })
    }

    fn known_hint(&self) -> Option<Hint> {
        if self.view().outcome() == Outcome::Won {
            return Some(Hint::saying(say!(self.language(), "play-hint-won")));
        }
        let (way, now) = (&self.advice.way, way::moment(self.game(), self.state()));
        if let Some((_, dead_end)) = way.dead_end.as_ref().filter(|(moment, _)| *moment == now) {
            return Some(dead_end.hint(self.language()));
        }
        let mission = self.mission_in_hand();
        // After an undo that a hint advised, only that hint's way is known to be sure.
        let is_relevant = way.mission == mission || way.dead_end.is_some();
        let at = way.steps.iter().position(|step| step.moment == now).filter(|_| is_relevant)?;
        let open = self.open_missions();
        let title = open.iter().find(|it| Some(it.0) == mission).map(|it| it.1);
        let text = self.vocabulary.within(|| match (title, self.nudge(&way.steps[at..])) {
            _ if self.is_in_danger() => say!(self.language(), "play-hint-danger").to_owned(),
            (Some(title), nudge) if way.is_detour => {
                say!(self.language(), "play-hint-detour", title, nudge)
            }
            (Some(title), nudge) if open.len() > 1 => {
                say!(self.language(), "play-hint-for", title, nudge)
            }
            (_, nudge) => nudge,
        });
        Some(Hint { choice: Some(way.steps[at].choice), ..Hint::saying(text) })
    }

    fn keep_answer(&mut self, way: Way) -> Hint {
        self.advice.way = way;
        self.known_hint().unwrap_or_else(|| words::nothing(false, None, 0).hint(self.language()))
    }
}
