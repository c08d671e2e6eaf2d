//! One thread's runs. They share a state, which is rolled back between them, and all buffers.

use super::policy::Chooser;
use super::{Fault, Sample, Simulation, Tally};
use crate::game::{Checkpoint, Outcome, Runner, State, Turn};
use crate::lab::check::dead_ends;
use crate::rules::{Move, RuleError, Variant, Variants};
use crate::search::{CancellationToken, Ending};
use crate::world::NodeId;

/// How long a hero with no move waits for the NPCs to change that, before the run counts as stuck.
const PATIENCE: u32 = 50;
/// A run longer than this drops its history, to bound memory; the next starts from a new state.
const LONGEST_HISTORY: u32 = 4096;

pub(super) struct Player<'a> {
    simulation: &'a Simulation,
    runner: Runner,
    chooser: Chooser<'a>,
    endings: Vec<Ending>,
    /// The places with no way out.
    dead_ends: Vec<NodeId>,
    state: State,
    /// Where the next run starts; `None` once the history is gone.
    start: Option<Checkpoint>,
    /// The opening, if `start` lies after it because it is the same for every seed.
    fixed_opening: Option<Turn>,
    menu: Variants,
    turn: Turn,
    failed_move: Option<Move>,
    /// This run's errors, each once.
    faults: Vec<(RuleError, Fault)>,
}

impl<'a> Player<'a> {
    pub fn new(simulation: &'a Simulation) -> Self {
        let game = &simulation.game;
        let state = State::new(game, 0);
        Player {
            endings: Ending::all(&game.manifest),
            dead_ends: dead_ends(&game.world, game.hero, &game.rules),
            simulation,
            runner: Runner::new(&simulation.game),
            chooser: Chooser::new(&simulation.policy),
            start: Some(state.checkpoint()),
            state,
            fixed_opening: None,
            menu: Variants::default(),
            turn: Turn::default(),
            failed_move: None,
            faults: Vec::new(),
        }
    }

    /// Plays a run of at most `turns`, and shows `committed` each turn.
    pub fn play(
        &mut self,
        run: u64,
        turns: u32,
        token: &CancellationToken,
        tally: &mut Tally,
        mut committed: impl FnMut(&Turn),
    ) {
        let mut commit = |turn: &Turn, tally: &mut Tally| {
            tally.note_turn(turn);
            committed(turn);
        };
        let mut sample = Sample { turn: 0, run };
        let mut result = self.open(run);
        if result.is_ok() {
            commit(&self.turn, tally);
        }
        let (mut turns_without_moves, mut stuck_at) = (0, None);
        loop {
            self.gather_faults(sample);
            if let Err(error) = result {
                self.note_fault(error, sample, true);
                break;
            }
            let game = &self.simulation.game;
            let is_over = game.outcome(&self.state) != Outcome::Playing;
            if !self.dead_ends.is_empty() && !is_over {
                let is_shut_in = self.dead_ends.contains(&self.state.world.location_of(game.hero));
                stuck_at = stuck_at.or(Some(sample.turn)).filter(|_| is_shut_in);
            }
            if is_over
                || self.chooser.has_finished()
                || sample.turn == turns
                || token.is_cancelled()
            {
                break;
            }
            sample.turn += 1;
            result = self.runner.menu(&self.state, &mut self.menu);
            if result.is_ok() && self.menu.is_empty() {
                if turns_without_moves == PATIENCE || self.state.minds().is_empty() {
                    self.gather_faults(sample);
                    stuck_at = stuck_at.or(Some(self.state.turn - turns_without_moves));
                    break;
                }
                turns_without_moves += 1;
            } else {
                turns_without_moves = 0;
            }
            result = result.and_then(|()| self.take_turn());
            if result.is_ok() {
                commit(&self.turn, tally);
            }
        }
        let game = &self.simulation.game;
        if let Some(turn) = stuck_at.filter(|_| game.outcome(&self.state) != Outcome::Won) {
            tally.note_stuck(Sample { turn, run });
        }
        tally.note_end(game, &self.endings, run, &self.state, &self.turn);
        tally.errors += u64::from(self.faults.iter().any(|(error, _)| !error.is_warning()));
        self.faults.drain(..).for_each(|(error, fault)| tally.note_fault(error, fault));
    }

    fn open(&mut self, run: u64) -> Result<(), RuleError> {
        let seed = self.simulation.seed_of(run);
        match self.start {
            Some(start) => self.state.roll_back(start),
            None => {
                self.state = State::new(&self.simulation.game, seed);
                (self.start, self.fixed_opening) = (Some(self.state.checkpoint()), None);
            }
        }
        self.state.seed = seed;
        self.chooser.begin(run, seed);
        if let Some(opening) = &self.fixed_opening {
            // Field by field, because the derived `clone_from` would drop the buffers.
            self.turn.events.clone_from(&opening.events);
            self.turn.minds.clear();
            self.turn.transitions.clear();
            self.turn.is_opening = true;
            return Ok(());
        }
        self.runner.open(&mut self.state, &mut self.turn)?;
        if !self.turn.used_chance && self.runner.passed_over().is_empty() {
            self.start = Some(self.state.checkpoint());
            self.fixed_opening = Some(self.turn.clone());
        }
        Ok(())
    }

    fn take_turn(&mut self) -> Result<(), RuleError> {
        if self.state.turn % LONGEST_HISTORY == LONGEST_HISTORY - 1 {
            self.state.forget_history();
            self.start = None;
        }
        let choice = self.chooser.choose(&mut self.runner, &mut self.state, &self.menu)?;
        let played = self.runner.play(&mut self.state, choice, &mut self.turn);
        played.inspect_err(|_| self.failed_move = choice.map(Variant::to_move))
    }

    pub fn into_ending(self) -> (State, Option<Move>) {
        (self.state, self.failed_move)
    }

    fn gather_faults(&mut self, sample: Sample) {
        while let Some(error) = self.runner.passed_over().pop() {
            self.note_fault(error, sample, false);
        }
    }

    fn note_fault(&mut self, error: RuleError, sample: Sample, stopped_play: bool) {
        if !self.faults.iter().any(|(known, _)| *known == error) {
            self.faults.push((error, Fault { runs: 1, sample, stopped_play }));
        }
    }
}
