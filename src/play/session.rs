//! A game in progress, which writes its log as it goes.

use super::Timeline;
use super::chronicle::{Chronicle, fill_menu, menu};
use crate::format::Language;
use crate::game::{Game, Outcome, Runner, State, Turn};
use crate::log::history::{CheckpointInfo, History, PlayedTurn, tidy_name};
use crate::log::read::{Reading, Strictness, read_bytes};
use crate::log::record::{Kind, Record, now};
use crate::log::writer::Writer;
use crate::log::{LogError, saves};
use crate::narrate::{Choice, Narrator, Passage, View};
use crate::rules::{Move, RuleError, Variant, Variants};
use crate::world::NodeId;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub struct Session {
    chronicle: Chronicle,
    writer: Writer,
    view: View,
    /// Kept for its buffers.
    menu: Variants,
}

impl Session {
    /// A new game. With no `log`, it goes among the saved games.
    pub fn start(
        game: &Arc<Game>,
        narrator: Narrator,
        language: Language,
        seed: u64,
        log: Option<&Path>,
    ) -> Result<Session, LogError> {
        let mut runner = Runner::new(game);
        let (state, opening) = runner.start(seed)?;
        menu(&mut runner, &state)?;
        let opening = PlayedTurn::new(game, &state, opening, narrator.place_name(&state), now());
        let record = opening.record(game, 0);
        let chronicle = Chronicle::new(History::new(runner, state, opening), narrator, language);
        let text = chronicle.header(record).into_bytes();
        let writer = saves::create(log, &chronicle.narrator.title(), text)?;
        Ok(Session::new(chronicle, writer))
    }

    /// Continues a log. The reference implementation's are left alone and continued in a new one.
    pub fn resume(path: &Path) -> Result<Session, LogError> {
        let mut writer = Writer::open(path)?;
        let bytes = read_bytes(path)?;
        let reading = Reading::parse(path, &bytes, Strictness::Replay)?.undamaged(path)?;
        if reading.is_imported {
            return Timeline::at_end(reading)?.take_over(None);
        }
        writer.continue_after(&bytes, reading.records.end);
        Ok(Session::new(reading.into_chronicle()?, writer))
    }

    /// Continues the good part of a damaged log as a new saved game, leaving the original as it is.
    pub fn recover(path: &Path) -> Result<Session, LogError> {
        let bytes = read_bytes(path)?;
        let reading = Reading::parse(path, &bytes, Strictness::Replay)?;
        if reading.is_imported {
            return Timeline::at_end(reading)?.take_over(None);
        }
        let records = bytes[reading.records.clone()].trim_ascii();
        let chronicle = reading.into_chronicle()?;
        let opening = chronicle.history.step(0).record(chronicle.history.game(), 0);
        let mut text = chronicle.header(opening).into_bytes();
        if !records.is_empty() {
            text.extend(records.iter().chain(b"\n"));
        }
        let writer = saves::create(None, &chronicle.narrator.title(), text)?;
        Ok(Session::new(chronicle, writer).played_now())
    }

    /// Continues a log made in memory, in a new file.
    pub(super) fn adopt(text: String, log: Option<&Path>) -> Result<Session, LogError> {
        let name = Path::new("the new log");
        let reading = Reading::parse(name, text.as_bytes(), Strictness::Replay)?.undamaged(name)?;
        let chronicle = reading.into_chronicle()?;
        let writer = saves::create(log, &chronicle.narrator.title(), text.into_bytes())?;
        let session = Session::new(chronicle, writer);
        Ok(if log.is_none() { session.played_now() } else { session })
    }

    /// Copied turns keep their old times, which would bury the game in the list of saved ones.
    fn played_now(mut self) -> Session {
        self.write(Kind::Name, None);
        self
    }

    fn new(mut chronicle: Chronicle, writer: Writer) -> Session {
        let view = look(&mut chronicle);
        Session { chronicle, writer, view, menu: Variants::default() }
    }

    pub fn game(&self) -> &Arc<Game> {
        self.chronicle.history.game()
    }

    pub fn narrator(&self) -> &Arc<Narrator> {
        &self.chronicle.narrator
    }

    pub fn language(&self) -> Language {
        self.chronicle.language
    }

    pub fn title(&self) -> String {
        self.narrator().title()
    }

    pub fn view(&self) -> &View {
        &self.view
    }

    /// How many turns lead to the present.
    pub fn turn(&self) -> usize {
        self.chronicle.history.last_turn()
    }

    pub fn state(&self) -> &State {
        &self.chronicle.history.state
    }

    /// The state after a past turn, 0 being the opening.
    pub fn state_at(&self, turn: usize) -> State {
        self.chronicle.history.state_at(turn)
    }

    /// What happened in a turn. One read from a log has its moves and NPC states only.
    pub fn record(&self, turn: usize) -> Option<&Turn> {
        (turn <= self.turn()).then(|| &self.chronicle.history.step(turn).turn)
    }

    /// A turn of the story so far, 0 being the opening.
    pub fn passages(&self, turn: usize) -> Arc<[Passage]> {
        self.chronicle.passages(turn, false)
    }

    /// Errors that did not stop play, each once.
    pub fn passed_over(&mut self) -> &mut Vec<RuleError> {
        self.chronicle.history.runner.passed_over()
    }

    /// Why a choice failed, in a player's words.
    pub fn failure(&self, error: &RuleError) -> &'static str {
        self.narrator().failure(error)
    }

    /// Plays a turn with a choice of the present view. One that fails changes and costs nothing.
    pub fn choose(&mut self, choice: &Choice) -> Result<(), RuleError> {
        let variant = choice.moves.first().map(Move::variant);
        self.advance(false, |runner, state, turn| runner.play(state, variant, turn))
    }

    /// A tester's whole turn, with any applicable variant of the hero's.
    pub fn force(&mut self, variant: Option<Variant<'_>>) -> Result<(), RuleError> {
        self.advance(true, |runner, state, turn| runner.play(state, variant, turn))
    }

    /// A tester's turn in which only `actor` moves, with any applicable variant of theirs.
    pub fn play_alone(&mut self, actor: NodeId, variant: Variant<'_>) -> Result<(), RuleError> {
        self.advance(true, |runner, state, turn| runner.play_alone(state, actor, variant, turn))
    }

    fn advance(
        &mut self,
        forced: bool,
        play: impl Fn(&mut Runner, &mut State, &mut Turn) -> Result<(), RuleError>,
    ) -> Result<(), RuleError> {
        let Chronicle { history, narrator, .. } = &mut self.chronicle;
        let forced = forced || history.present().outcome != Outcome::Playing;
        let History { runner, state, .. } = history;
        let (before, mut turn) = (state.checkpoint(), Turn::default());
        play(runner, state, &mut turn)?;
        // A turn that leads to no menu fails too, or the player would be stranded.
        let listed = fill_menu(runner, state, &mut self.menu);
        state.roll_back(before);
        listed?;
        // Told from its record, as it will be in a replay.
        let passages = match narrator.tell(runner, state, &turn, false) {
            Ok(passages) => passages,
            Err(_) => play(runner, state, &mut turn).map(|()| Vec::new())?,
        };
        self.view = narrator.view(state, &self.menu);
        let place = self.view.scene.title.clone();
        let step = PlayedTurn::new(runner.game(), state, turn, place, now());
        history.push(before, PlayedTurn { forced, ..step });
        self.chronicle.keep_latest(passages);
        self.write(Kind::Turn, None);
        Ok(())
    }

    /// Takes back a turn. False if there is none.
    pub fn undo(&mut self) -> bool {
        self.undo_to(self.turn().saturating_sub(1))
    }

    /// Takes back every turn after this one. False if there is none.
    pub fn undo_to(&mut self, turn: usize) -> bool {
        let is_undone = self.chronicle.history.undo_to(turn);
        if is_undone {
            self.write(Kind::Undo, None);
            self.view = look(&mut self.chronicle);
        }
        is_undone
    }

    /// Oldest first.
    pub fn checkpoints(&self) -> Vec<CheckpointInfo> {
        self.chronicle.history.checkpoints()
    }

    /// Names the present, and returns the name it got: one that is taken gets a number.
    pub fn add_checkpoint(&mut self, name: &str) -> String {
        const ROOM_FOR_NAME: usize = 70;
        let wanted: String = name.trim().chars().take(ROOM_FOR_NAME).collect();
        let wanted = tidy_name(&wanted).unwrap_or_else(|| format!("Turn {}", self.turn()));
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
    pub fn return_to(&mut self, name: &str) -> bool {
        if !self.chronicle.history.has_checkpoint(name) {
            return false;
        }
        if !self.chronicle.history.is_at_checkpoint() {
            self.add_checkpoint(&format!("Left at turn {}", self.turn()));
        }
        self.chronicle.history.return_to(name);
        self.write(Kind::Return, Some(name));
        self.view = look(&mut self.chronicle);
        true
    }

    /// What the player called this game.
    pub fn name(&self) -> Option<&str> {
        self.chronicle.history.name.as_deref()
    }

    /// A blank name removes it.
    pub fn rename(&mut self, name: &str) {
        self.chronicle.history.name = tidy_name(name);
        self.write(Kind::Name, None);
    }

    /// Marks the log as a tester's, for good.
    pub fn mark_as_testers(&mut self) {
        if !std::mem::replace(&mut self.chronicle.history.is_testers, true) {
            self.write(Kind::Name, None);
        }
    }

    fn write(&mut self, kind: Kind, checkpoint: Option<&str>) {
        let record = self.chronicle.history.record(kind, now());
        self.writer.append(&Record { checkpoint: checkpoint.map(str::to_owned), ..record }.line());
    }

    pub fn path(&self) -> &Path {
        self.writer.path()
    }

    /// Why the log is behind the game, if it is. Every turn tries again.
    pub fn save_problem(&self) -> Option<&str> {
        self.writer.problem()
    }

    /// Whether the log has caught up.
    pub fn retry_save(&mut self) -> bool {
        self.writer.save().is_ok()
    }

    /// Says where the game is saved: if its own log still cannot be written, wherever a copy could.
    pub fn close(mut self) -> Result<PathBuf, LogError> {
        let Err(refusal) = self.writer.save() else {
            self.writer.sync();
            return Ok(self.path().to_owned());
        };
        let text = self.writer.whole_text().ok();
        text.and_then(|text| saves::rescue(&self.title(), &text)).ok_or(refusal)
    }
}

fn look(chronicle: &mut Chronicle) -> View {
    let History { runner, state, .. } = &mut chronicle.history;
    // With no menu, the player can still wait or undo.
    chronicle.narrator.view(state, &menu(runner, state).unwrap_or_default())
}
