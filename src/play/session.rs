//! A game in progress, and its log if it has one.

use super::chronicle::{Chronicle, fill_menu, menu};
use super::error::{Error, ErrorKind};
use super::hint::way::Advice;
use super::memory::Recollection;
use crate::format::{Language, Vocabulary};
use crate::game::{Game, Outcome, Runner, State, Turn};
use crate::log::history::{CheckpointInfo, History, PlayedTurn, tidy_name};
use crate::log::live::{Keeper, LiveLog, Saved};
use crate::log::record::{Kind, Record, now};
use crate::log::writer::{Care, Writer};
use crate::log::{LogError, saves};
use crate::narrate::{Choice, Narrator, Passage, View, Voice, counted, say};
use crate::rules::{Move, RuleError, Variant, Variants};
use crate::world::NodeId;
use std::cell::RefCell;
use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// A game in progress. [`Game::start`](crate::Game::start) and [`Session::resume`] make one.
///
/// A host needs three calls: [`story`](Self::story) for what has just happened, [`view`](Self::view) for
/// how things stand, and [`choose`](Self::choose).
///
/// ```
/// let mut session = storygraph::Game::open("royal-envoy")?.start(1)?;
/// let first = session.view().clone();
///
/// session.choose(0)?;
/// assert_eq!(session.turn(), 1);
/// assert!(session.story().next().is_some());
///
/// assert!(session.undo());
/// assert_eq!(*session.view(), first);
/// # Ok::<(), storygraph::Error>(())
/// ```
pub struct Session {
    pub(super) chronicle: Chronicle,
    log: Option<LiveLog>,
    view: View,
    /// The turn that led to the present, told.
    latest: Arc<[Passage]>,
    /// Kept for its buffers.
    menu: Variants,
    pub(super) advice: Advice,
    pub(super) recollection: RefCell<Recollection>,
    /// The turn in which a walk stopped short, by its identity, and where it was going.
    pub(super) broken_walk: Option<(usize, NodeId)>,
    /// Whether it was read from a log, and so may be of an older version of its game.
    pub(super) is_resumed: bool,
    pub(super) vocabulary: Vocabulary,
}

/// How a turn comes to be played.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Manner {
    Chosen,
    /// As a later step of a walk or of a long wait.
    Continuing,
    /// By a tester.
    Forced,
}

/// Where a new log goes.
#[derive(Clone, Copy)]
pub enum LogTo<'a> {
    Nowhere,
    /// Among the saved games.
    Saves,
    File(&'a Path),
}

impl<'a> LogTo<'a> {
    pub fn file_or_saves(path: Option<&'a Path>) -> LogTo<'a> {
        path.map_or(LogTo::Saves, LogTo::File)
    }

    pub(super) fn create(
        self,
        chronicle: &Chronicle,
        text: impl FnOnce() -> Vec<u8>,
    ) -> Result<Option<Writer>, LogError> {
        let path = match self {
            LogTo::Nowhere => return Ok(None),
            LogTo::Saves => None,
            LogTo::File(path) => Some(path),
        };
        saves::create(path, &chronicle.narrator.title(), text()).map(Some)
    }
}

impl Session {
    /// What the game is called.
    pub fn title(&self) -> String {
        self.narrator().title()
    }

    /// The seed that it started from.
    pub fn seed(&self) -> u64 {
        self.state().seed
    }

    /// How many turns lead to the present; 0 at the opening.
    pub fn turn(&self) -> usize {
        self.chronicle.history.last_turn()
    }

    /// How things stand now.
    pub fn view(&self) -> &View {
        &self.view
    }

    /// The paragraphs of the turn that led to the present, or of the opening. If the game is over,
    /// the ending's title and text follow.
    pub fn story(&self) -> impl Iterator<Item = &str> {
        let told = self.latest.iter().filter(|passage| passage.voice != Voice::Chosen);
        let ending =
            self.view.ending.iter().flat_map(|it| [&it.title].into_iter().chain(&it.paragraphs));
        told.map(|passage| passage.text.as_str()).chain(ending.map(String::as_str))
    }

    /// Plays a turn: the choice with this index in [`View::choices`], and all that follows from it.
    /// On an error nothing has changed.
    pub fn choose(&mut self, index: usize) -> Result<(), Error> {
        let Some(choice) = self.view.choices.get(index) else {
            let offered = counted(self.view.choices.len(), "choice");
            let message = format!("no choice has the index {index}; the view has {offered}");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        };
        let first = choice.moves.first().cloned();
        self.play(first.as_ref(), Manner::Chosen).map_err(|cause| self.failed(cause))
    }

    /// Takes back a turn, even the one that ended the game, or the whole of a walk or a long wait.
    /// False if there is none.
    pub fn undo(&mut self) -> bool {
        self.turn_before().is_some_and(|turn| self.undo_to(turn))
    }

    /// Takes back every turn after this one. False if there is none.
    pub fn undo_to(&mut self, turn: usize) -> bool {
        let is_undone = self.vocabulary.within(|| self.chronicle.history.undo_to(turn));
        if is_undone {
            self.write(Kind::Undo, None);
            self.look_again();
        }
        is_undone
    }

    /// The log that each turn is saved to, if there is one. Should another program put something
    /// else there, or the disk fail to sync it, the game goes on in a new log beside it.
    pub fn log_path(&self) -> Option<&Path> {
        self.log.as_ref().map(LiveLog::path)
    }

    /// Why the log is behind the game, if it is. A full disk does not stop play: every turn tries again.
    pub fn save_problem(&self) -> Option<&str> {
        self.log.as_ref()?.problem()
    }

    /// Checks that the log holds the whole game, writes what it lacks, and forces it onto the disk. Each
    /// turn is saved without this; call it when the player pauses and before dropping a session, to be
    /// safe from a power cut. With no log it does nothing.
    pub fn flush(&mut self) -> Result<(), Error> {
        self.save(Care::Compare)
    }
}

impl fmt::Debug for Session {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = out.debug_struct("Session");
        fields
            .field("title", &self.title())
            .field("seed", &self.seed())
            .field("turn", &self.turn())
            .finish_non_exhaustive()
    }
}

/// What only this crate's own front ends use.
impl Session {
    pub(crate) fn start(
        game: &Arc<Game>,
        narrator: impl Into<Arc<Narrator>>,
        language: Language,
        seed: u64,
        log: LogTo<'_>,
    ) -> Result<Session, LogError> {
        let (narrator, mut runner) = (narrator.into(), Runner::new(game));
        let (state, opening) = runner.start(seed)?;
        menu(&mut runner, &state)?;
        let opening = PlayedTurn::new(game, &state, opening, narrator.place_name(&state), now());
        let chronicle = Chronicle::new(History::new(runner, state, opening), narrator, language);
        let writer = log.create(&chronicle, || chronicle.header().into_bytes())?;
        Ok(Session::new(chronicle, writer))
    }

    pub(super) fn new(mut chronicle: Chronicle, writer: Option<Writer>) -> Session {
        let (view, latest) = look(&mut chronicle);
        let (menu, advice, recollection, broken_walk, is_resumed, vocabulary) = Default::default();
        let log = writer.map(|writer| LiveLog::new(writer, chronicle.narrator.title()));
        Session {
            chronicle,
            log,
            view,
            latest,
            menu,
            advice,
            recollection,
            broken_walk,
            is_resumed,
            vocabulary,
        }
    }

    /// Keeps alive the vocabulary that the session was made in.
    pub(super) fn owning(self, vocabulary: &Vocabulary) -> Session {
        Session { vocabulary: vocabulary.clone(), ..self }
    }

    fn look_again(&mut self) {
        (self.view, self.latest) = self.vocabulary.within(|| look(&mut self.chronicle));
    }

    /// The turn at which the player last made a choice, which an undo returns to.
    pub(crate) fn turn_before(&self) -> Option<usize> {
        self.chronicle.history.start_of_run(self.turn()).checked_sub(1)
    }

    pub(crate) fn game(&self) -> &Arc<Game> {
        self.chronicle.history.game()
    }

    pub(crate) fn narrator(&self) -> &Arc<Narrator> {
        &self.chronicle.narrator
    }

    pub(crate) fn language(&self) -> Language {
        self.chronicle.language
    }

    pub(crate) fn state(&self) -> &State {
        &self.chronicle.history.state
    }

    /// The state after a past turn, 0 being the opening.
    pub(crate) fn state_at(&self, turn: usize) -> State {
        self.chronicle.history.state_at(turn)
    }

    /// What happened in a turn. One read from a log has its moves and NPC states only.
    pub(crate) fn record(&self, turn: usize) -> Option<&Turn> {
        (turn <= self.turn()).then(|| &self.chronicle.history.step(turn).turn)
    }

    /// A turn of the story so far, 0 being the opening. A walk or a long wait is told in its last turn.
    pub(crate) fn passages(&self, turn: usize) -> Arc<[Passage]> {
        match turn == self.turn() {
            true => Arc::clone(&self.latest),
            false => self.vocabulary.within(|| self.chronicle.told_briefly(turn)),
        }
    }

    /// Errors that did not stop play, each once.
    pub(crate) fn passed_over(&mut self) -> &mut Vec<RuleError> {
        self.chronicle.history.runner.passed_over()
    }

    /// Why a choice failed, in a player's words.
    pub(crate) fn failure(&self, error: &RuleError) -> &'static str {
        self.narrator().failure(error)
    }

    pub(super) fn failed(&self, cause: RuleError) -> Error {
        Error::new(ErrorKind::ChoiceFailed, self.failure(&cause)).caused_by(cause)
    }

    /// As [`Self::choose`], with the engine's own error for the tester's panel.
    pub(crate) fn make(&mut self, choice: &Choice) -> Result<(), RuleError> {
        self.play(choice.moves.first(), Manner::Chosen)
    }

    pub(super) fn play(&mut self, action: Option<&Move>, manner: Manner) -> Result<(), RuleError> {
        let variant = action.map(Move::variant);
        self.advance(manner, |runner, state, turn| runner.play(state, variant, turn))
    }

    /// A tester's whole turn, with any applicable variant of the hero's.
    pub(crate) fn force(&mut self, variant: Option<Variant<'_>>) -> Result<(), RuleError> {
        self.advance(Manner::Forced, |runner, state, turn| runner.play(state, variant, turn))
    }

    /// A tester's turn in which only `actor` moves, with any applicable variant of theirs.
    pub(crate) fn play_alone(
        &mut self,
        actor: NodeId,
        variant: Variant<'_>,
    ) -> Result<(), RuleError> {
        self.advance(Manner::Forced, |runner, state, turn| {
            runner.play_alone(state, actor, variant, turn)
        })
    }

    fn advance(
        &mut self,
        manner: Manner,
        play: impl Fn(&mut Runner, &mut State, &mut Turn) -> Result<(), RuleError>,
    ) -> Result<(), RuleError> {
        self.vocabulary
            .within(|| {
                let Chronicle { history, narrator, .. } = &mut self.chronicle;
                let forced =
                    manner == Manner::Forced || history.present().outcome != Outcome::Playing;
                let History { runner, state, .. } = history;
                let (before, mut turn) = (state.checkpoint(), Turn::default());
                play(runner, state, &mut turn)?;
                // A turn that leads to no menu fails too, or the player would be stranded.
                let listed = fill_menu(runner, state, &mut self.menu);
                state.roll_back(before);
                listed?;
                // Told from its record, as it will be in a replay.
                self.latest = match narrator.tell(runner, state, &turn, false) {
                    Ok(passages) => passages.into(),
                    Err(_) => play(runner, state, &mut turn).map(|()| Arc::default())?,
                };
                self.view = narrator.view(state, &self.menu);
                let place = self.view.scene.title.clone();
                let step = PlayedTurn {
                    forced,
                    continues: manner == Manner::Continuing,
                    ..PlayedTurn::unsealed(runner.game(), state, turn, place, now())
                };
                let step =
                    if self.log.is_some() { step.sealed(runner.game(), state) } else { step };
                history.push(before, step);
                if manner == Manner::Continuing {
                    self.latest =
                        self.chronicle.with_run(self.chronicle.history.last_turn(), &self.latest);
                }
                Ok(())
            })
            .inspect(|()| self.write(Kind::Turn, None))
    }

    /// Oldest first.
    pub(crate) fn checkpoints(&self) -> Vec<CheckpointInfo> {
        self.chronicle.history.checkpoints()
    }

    /// Names the present, and returns the name it got: one that is taken gets a number.
    pub(crate) fn add_checkpoint(&mut self, name: &str) -> String {
        const ROOM_FOR_NAME: usize = 70;
        let wanted: String = name.trim().chars().take(ROOM_FOR_NAME).collect();
        let wanted = tidy_name(&wanted)
            .unwrap_or_else(|| say!(self.language(), "play-checkpoint", turn = self.turn()));
        let mut name = wanted.clone();
        for number in 2_u64.. {
            if self.chronicle.history.add_checkpoint(&name, now()) {
                break;
            }
            name = format!("{wanted} {number}");
        }
        self.write(Kind::Checkpoint, Some(&name));
        name
    }

    /// Goes to a checkpoint, first making one of the present so that nothing is lost.
    pub(crate) fn return_to(&mut self, name: &str) -> bool {
        if !self.chronicle.history.has_checkpoint(name) {
            return false;
        }
        if !self.chronicle.history.is_at_checkpoint() {
            self.add_checkpoint(&say!(self.language(), "play-checkpoint-left", turn = self.turn()));
        }
        self.chronicle.history.return_to(name);
        self.write(Kind::Return, Some(name));
        self.look_again();
        true
    }

    /// What the player called this game.
    pub(crate) fn name(&self) -> Option<&str> {
        self.chronicle.history.name.as_deref()
    }

    /// A blank name removes it.
    pub(crate) fn rename(&mut self, name: &str) {
        self.chronicle.history.name = tidy_name(name);
        self.write(Kind::Name, None);
    }

    /// Marks the log as a tester's, for good.
    pub(crate) fn mark_as_testers(&mut self) {
        if !std::mem::replace(&mut self.chronicle.history.is_testers, true) {
            self.write(Kind::Name, None);
        }
    }

    pub(super) fn write(&mut self, kind: Kind, checkpoint: Option<&str>) {
        let Some(log) = &mut self.log else { return };
        let record = self.chronicle.history.record(kind, now());
        log.append(&Record { checkpoint: checkpoint.map(str::to_owned), ..record }.line());
    }

    /// The log's path, which is empty if there is none. A front end's game always has one.
    pub(crate) fn path(&self) -> &Path {
        self.log_path().unwrap_or(Path::new(""))
    }

    pub(super) fn catch_up(&mut self) -> Result<(), Error> {
        self.save(Care::Write)
    }

    fn save(&mut self, care: Care) -> Result<(), Error> {
        self.log.as_mut().map_or(Ok(()), |log| log.save(care)).map_err(Error::of_log)
    }

    /// Whether the log has caught up.
    pub(crate) fn retry_save(&mut self) -> bool {
        self.catch_up().is_ok()
    }

    /// For a front end's other threads.
    pub(crate) fn keeper(&self) -> Option<Keeper> {
        self.log.as_ref().map(LiveLog::keeper)
    }

    /// Says where the game is saved: if its own log still cannot be written, wherever a copy could.
    pub(crate) fn close(self) -> Result<Saved, Error> {
        let saved = self.keeper().and_then(|keeper| keeper.secure());
        saved.ok_or_else(|| Error::new(ErrorKind::Io, "it has no log"))?.map_err(Error::of_log)
    }
}

fn look(chronicle: &mut Chronicle) -> (View, Arc<[Passage]>) {
    let History { runner, state, .. } = &mut chronicle.history;
    // With no menu, the player can still wait or undo.
    let view = chronicle.narrator.view(state, &menu(runner, state).unwrap_or_default());
    (view, chronicle.told_briefly(chronicle.history.last_turn()))
}
