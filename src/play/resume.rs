//! From a log to a session, and back.

use super::error::{Error, ErrorKind};
use super::session::{LogTo, Session};
use super::timeline::Timeline;
use crate::format::Vocabulary;
use crate::game::Runner;
use crate::log::LogError;
use crate::log::read::{Reading, Strictness, read_bytes};
use crate::log::record::{Checksum, Kind, Record, now};
use crate::log::writer::Writer;
use std::io::Write;
use std::path::Path;

impl Session {
    /// Continues the game in a log file, and goes on saving to it. A log holds its whole game, so
    /// nothing else is needed. The file is locked until the session is dropped.
    ///
    /// A log of the reference implementation is left alone, and continued among the saved games.
    pub fn resume(log: impl AsRef<Path>) -> Result<Session, Error> {
        let path = log.as_ref();
        in_own_vocabulary(|| {
            let mut writer = Writer::open(path)?;
            let bytes = read_bytes(path)?;
            let reading = Reading::parse(path, &bytes, Strictness::Replay)?.undamaged(path)?;
            if reading.is_imported {
                return Timeline::at_end(reading)?.continued(LogTo::Saves);
            }
            writer.continue_after(bytes, reading.records.end);
            Ok(Session::new(reading.into_chronicle()?, Some(writer)))
        })
    }

    /// Continues the game in the text of a log, touching no file.
    ///
    /// ```
    /// use storygraph::{Game, Session};
    ///
    /// let mut session = Game::open("examples/toll-bridge")?.start(7)?;
    /// session.choose(0)?;
    /// let mut log = Vec::new();
    /// session.write_log(&mut log)?;
    ///
    /// assert_eq!(Session::from_log(&log)?.view(), session.view());
    /// # Ok::<(), storygraph::Error>(())
    /// ```
    pub fn from_log(log: &[u8]) -> Result<Session, Error> {
        in_own_vocabulary(|| {
            let name = Path::new("the log");
            let reading = Reading::parse(name, log, Strictness::Replay)?.undamaged(name)?;
            if reading.is_imported {
                return Timeline::at_end(reading)?.continued(LogTo::Nowhere);
            }
            Ok(Session::new(reading.into_chronicle()?, None))
        })
    }

    /// Writes a whole log of the turns that lead to the present, whether or not the session has a log
    /// file. It leaves out undone turns and checkpoints.
    pub fn write_log(&self, mut out: impl Write) -> Result<(), Error> {
        let history = &self.chronicle.history;
        let (game, mut text) = (history.game(), self.chronicle.header());
        let (mut runner, mut state) = (Runner::new(game), history.state_at(0));

        for number in 1..=history.last_turn() {
            let step = history.step(number);
            self.vocabulary
                .within(|| runner.replay(&mut state, &step.turn, &mut |_, _| {}))
                .map_err(|cause| Error::of_log(cause.into()))?;
            state.forget_history();
            text.push_str(&step.clone().sealed(game, &state).record(game, number).line());
        }
        if history.name.is_some() || history.is_testers {
            let checksum = Checksum(state.checksum(game));
            text.push_str(&Record { checksum, ..history.record(Kind::Name, now()) }.line());
        }
        let written = out.write_all(text.as_bytes()).and_then(|()| out.flush());
        written.map_err(|cause| Error::new(ErrorKind::Io, format!("cannot write the log: {cause}")))
    }

    /// Continues the good part of a damaged log as a new saved game, leaving the original as it is.
    pub(crate) fn recover(path: &Path) -> Result<Session, Error> {
        in_own_vocabulary(|| {
            let bytes = read_bytes(path)?;
            let reading = Reading::parse(path, &bytes, Strictness::Replay)?;
            if reading.is_imported {
                return Timeline::at_end(reading)?.continued(LogTo::Saves);
            }
            let records = bytes[reading.records.clone()].trim_ascii();
            let chronicle = reading.into_chronicle()?;
            let mut text = chronicle.header().into_bytes();
            if !records.is_empty() {
                text.extend(records.iter().chain(b"\n"));
            }
            let writer = LogTo::Saves.create(&chronicle, || text)?;
            Ok(played_now(Session::new(chronicle, writer)))
        })
    }
}

impl Timeline {
    /// Plays on from the turn shown, in a new log. With no `log`, it goes among the saved games.
    pub fn take_over(&self, log: Option<&Path>) -> Result<Session, Error> {
        self.continued(LogTo::file_or_saves(log)).map_err(Error::of_log)
    }

    fn continued(&self, log: LogTo<'_>) -> Result<Session, LogError> {
        let (name, text) = (Path::new("the new log"), self.log_so_far()?);
        let reading = Reading::parse(name, text.as_bytes(), Strictness::Replay)?.undamaged(name)?;
        let chronicle = reading.into_chronicle()?;
        let writer = log.create(&chronicle, || text.into_bytes())?;
        let session = Session::new(chronicle, writer);
        let mut session = if matches!(log, LogTo::Saves) { played_now(session) } else { session };
        if self.chronicle.history.is_testers {
            session.mark_as_testers();
        }
        Ok(session)
    }
}

fn in_own_vocabulary(open: impl FnOnce() -> Result<Session, LogError>) -> Result<Session, Error> {
    let vocabulary = Vocabulary::temporary();
    let mut session = vocabulary.within(open).map_err(Error::of_log)?.owning(&vocabulary);
    session.is_resumed = true;
    Ok(session)
}

/// Copied turns keep their old times, which would bury the game in the list of saved ones.
fn played_now(mut session: Session) -> Session {
    session.write(Kind::Name, None);
    session
}
