//! Taking an author's edits into a game in progress.

use super::origin::{Origin, digest};
use super::retrace::{Trail, report};
use super::session::{LogTo, Session};
use crate::format::Problems;
use crate::narrate::say;

pub struct Reloader {
    origin: Origin,
    stamp: u64,
    /// The turn at which the latest reload left off, by its identity.
    left_at: Option<usize>,
    /// The choices that the latest reload could not all make. The next edit may well mend that.
    unfinished: Option<Trail>,
    was_refused: bool,
}

pub enum Reload {
    /// The session is a new one. With what to tell the author, and whether there is more to it than "done".
    Taken { report: String, is_whole: bool },
    /// The errors. The old game goes on.
    Refused(String),
}

impl Reloader {
    /// `None` if the session's game has no files that are known.
    pub fn of(session: &Session) -> Option<Reloader> {
        let origin =
            Origin::recall(session).filter(|it| !it.is_bundled() || it.added().next().is_some())?;
        Some(Reloader {
            stamp: origin.stamp(),
            origin,
            left_at: None,
            unfinished: None,
            was_refused: false,
        })
    }

    /// `None` if the game is as it was when this was last asked.
    pub fn poll(&mut self, session: &mut Session) -> Option<Reload> {
        let stamp = self.origin.stamp();
        if std::mem::replace(&mut self.stamp, stamp) == stamp {
            return None;
        }
        let reload =
            self.reload(session).unwrap_or_else(|error| Some(Reload::Refused(error.to_string())));
        self.was_refused = matches!(reload, Some(Reload::Refused(_)));
        reload
    }

    fn reload(&mut self, session: &mut Session) -> Result<Option<Reload>, super::Error> {
        let game = self.origin.load(session.language())?;
        if digest(&game.model.bundle) == digest(&session.game().bundle) {
            let report = say!(session.language(), "play-edit-undone").to_owned();
            return Ok(self.was_refused.then_some(Reload::Taken { report, is_whole: true }));
        }
        let present = |session: &Session| session.chronicle.history.identity(session.turn());
        let is_unplayed =
            self.left_at == Some(present(session)) && session.checkpoints().is_empty();
        let trail =
            self.unfinished.take().filter(|_| is_unplayed).unwrap_or_else(|| session.trail());
        let (new, misfit) = trail.retrace(&game, LogTo::Saves, true)?;
        self.origin.remember(&new);
        (self.left_at, self.unfinished) = (Some(present(&new)), misfit.is_some().then_some(trail));
        // An earlier log has all that this one has.
        if let Ok(log) = std::mem::replace(session, new).close()
            && is_unplayed
        {
            let _ = std::fs::remove_file(log.path);
        }
        let warnings: &Problems = &game.warnings;
        let mut report = report(session, misfit.as_ref());
        report.extend(warnings.iter().next().map(|_| format!("\n\n{warnings}")));
        Ok(Some(Reload::Taken {
            is_whole: misfit.is_none() && warnings.iter().next().is_none(),
            report,
        }))
    }
}
