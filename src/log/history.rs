//! Every turn of a game as a tree, and the line through it that leads to the present.
//!
//! Undoing only moves the present. The turns left behind stay, so a checkpoint among them still works.

use super::record::{Checksum, Kind, Record};
use crate::format::printable_line;
use crate::game::{Checkpoint, Game, Outcome, Runner, State, Turn};
use chrono::{DateTime, Local, Utc};
use rustc_hash::FxHashMap;
use smol_str::SmolStr;
use std::sync::Arc;

/// A turn, and how the game stood after it.
#[derive(Clone, Debug)]
pub struct PlayedTurn {
    pub turn: Turn,
    pub time: DateTime<Utc>,
    pub place: SmolStr,
    pub outcome: Outcome,
    pub checksum: Checksum,
    /// Made by a tester or under another program's rules: it may be blocked, and its draws any.
    pub forced: bool,
    /// A later step of a walk or of a long wait.
    pub continues: bool,
}

impl PlayedTurn {
    pub fn new(
        game: &Game,
        after: &State,
        turn: Turn,
        place: SmolStr,
        time: DateTime<Utc>,
    ) -> PlayedTurn {
        PlayedTurn::unsealed(game, after, turn, place, time).sealed(game, after)
    }

    /// Without its checksum, which reads the whole world and is of use only in a log.
    pub fn unsealed(
        game: &Game,
        after: &State,
        turn: Turn,
        place: SmolStr,
        time: DateTime<Utc>,
    ) -> PlayedTurn {
        PlayedTurn {
            turn,
            time,
            place,
            outcome: game.outcome(after),
            checksum: Checksum(0),
            forced: false,
            continues: false,
        }
    }

    pub fn sealed(self, game: &Game, after: &State) -> PlayedTurn {
        PlayedTurn { checksum: Checksum(after.checksum(game)), ..self }
    }

    /// A record that says only where the game stands.
    fn standing(&self, kind: Kind, turn: usize, time: DateTime<Utc>) -> Record {
        Record {
            kind,
            turn,
            time,
            place: self.place.clone(),
            outcome: self.outcome,
            name: None,
            checkpoint: None,
            forced: false,
            continues: false,
            tester: false,
            moves: Vec::new(),
            states: Vec::new(),
            corrections: Vec::new(),
            checksum: self.checksum,
        }
    }

    pub fn record(&self, game: &Game, number: usize) -> Record {
        let PlayedTurn { forced, continues, .. } = *self;
        Record { forced, continues, ..self.standing(Kind::Turn, number, self.time) }
            .with_moves(game, &self.turn)
    }
}

#[derive(Debug)]
struct Branch {
    step: PlayedTurn,
    parent: usize,
    number: usize,
    /// The state after the step. Few have one.
    snapshot: Option<Box<State>>,
    since_snapshot: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CheckpointInfo {
    pub name: String,
    pub turn: usize,
    pub place: String,
    pub time: DateTime<Local>,
}

#[derive(Debug)]
pub struct History {
    pub runner: Runner,
    /// The present. Whoever plays a turn on it must [`Self::push`] that turn or roll it back.
    pub state: State,
    pub name: Option<String>,
    pub is_testers: bool,
    tree: Vec<Branch>,
    /// By turn, its index in `tree`. Never empty: it starts with the opening.
    line: Vec<usize>,
    /// The moments before the last few turns, which `state` can still be rolled back to.
    recent: Vec<Checkpoint>,
    snapshots: usize,
    /// By name: the index in `tree`, and when it was made.
    checkpoints: FxHashMap<String, (usize, DateTime<Utc>)>,
}

impl History {
    /// `state` is the one after the opening.
    pub fn new(runner: Runner, mut state: State, opening: PlayedTurn) -> History {
        state.forget_history();
        let snapshot = Some(Box::new(state.clone()));
        History {
            runner,
            state,
            is_testers: false,
            name: None,
            tree: vec![Branch { step: opening, parent: 0, number: 0, snapshot, since_snapshot: 0 }],
            line: vec![0],
            recent: Vec::new(),
            snapshots: 0,
            checkpoints: FxHashMap::default(),
        }
    }

    pub fn game(&self) -> &Arc<Game> {
        self.runner.game()
    }

    pub fn last_turn(&self) -> usize {
        self.line.len() - 1
    }

    /// Tells a turn from any other that has had its number. Past the end, the last turn's.
    pub fn identity(&self, turn: usize) -> usize {
        self.line[turn.min(self.last_turn())]
    }

    /// Past the end, the last one.
    pub fn step(&self, turn: usize) -> &PlayedTurn {
        &self.tree[self.identity(turn)].step
    }

    pub fn present(&self) -> &PlayedTurn {
        self.step(self.last_turn())
    }

    /// The first of the turns that were asked for together with this one.
    pub fn start_of_run(&self, turn: usize) -> usize {
        (2..=turn).rev().find(|&turn| !self.step(turn).continues).unwrap_or(turn.min(1))
    }

    /// A record of something that led to the present.
    pub fn record(&self, kind: Kind, time: DateTime<Utc>) -> Record {
        let record = match kind {
            Kind::Turn => self.present().record(self.game(), self.last_turn()),
            _ => self.present().standing(kind, self.last_turn(), time),
        };
        Record { name: self.name.clone(), tester: self.is_testers, ..record }
    }

    /// Adds the turn that took `state` from `before` to what it is.
    pub fn push(&mut self, before: Checkpoint, step: PlayedTurn) {
        let parent = self.identity(self.last_turn());
        let since_snapshot = self.tree[parent].since_snapshot + 1;
        let mut branch =
            Branch { step, parent, number: self.line.len(), snapshot: None, since_snapshot };
        self.recent.push(before);
        // Both conditions keep the snapshots' memory in proportion to the log's length.
        let nodes = self.state.world.id_count();
        let spacing = (nodes / 2).clamp(32, 96).max(nodes / 16);
        if since_snapshot >= spacing && self.snapshots * spacing <= 2 * self.tree.len() {
            self.state.forget_history();
            self.recent.clear();
            self.snapshots += 1;
            (branch.snapshot, branch.since_snapshot) = (Some(Box::new(self.state.clone())), 0);
        }
        self.line.push(self.tree.len());
        self.tree.push(branch);
    }

    /// The state after a turn, replayed from the nearest snapshot.
    pub fn state_at(&self, turn: usize) -> State {
        let past = &self.line[..=turn.min(self.last_turn())];
        let nearest = past.iter().enumerate().rev().find_map(|(number, &index)| {
            Some((number + 1, State::clone(self.tree[index].snapshot.as_ref()?)))
        });
        let (next, mut state) =
            nearest.unwrap_or_else(|| (0, State::new(self.game(), self.state.seed)));
        let mut runner = Runner::new(self.game());
        for &index in &past[next..] {
            // Each of these has been applied to this very state once already.
            let _ = runner.replay(&mut state, &self.tree[index].step.turn, &mut |_, _| {});
        }
        state
    }

    /// Takes back every turn after this one. False if there is none.
    pub fn undo_to(&mut self, turn: usize) -> bool {
        if turn >= self.last_turn() {
            return false;
        }
        let kept = self.recent.len().checked_sub(self.last_turn() - turn);
        self.line.truncate(turn + 1);
        match kept {
            Some(kept) => self.state.roll_back(self.recent[kept]),
            None => self.state = self.state_at(turn),
        }
        self.recent.truncate(kept.unwrap_or(0));
        true
    }

    /// Names the present, unless the name is taken.
    pub fn add_checkpoint(&mut self, name: &str, time: DateTime<Utc>) -> bool {
        let is_new = !self.has_checkpoint(name);
        if is_new {
            self.checkpoints.insert(name.to_owned(), (self.identity(self.last_turn()), time));
        }
        is_new
    }

    pub fn has_checkpoint(&self, name: &str) -> bool {
        self.checkpoints.contains_key(name)
    }

    pub fn is_at_checkpoint(&self) -> bool {
        let present = self.identity(self.last_turn());
        self.checkpoints.values().any(|&(index, _)| index == present)
    }

    /// The turn and checksum that returning to a checkpoint would lead to.
    pub fn checkpoint_target(&self, name: &str) -> Option<(usize, &PlayedTurn)> {
        let branch = &self.tree[self.checkpoints.get(name)?.0];
        Some((branch.number, &branch.step))
    }

    pub fn return_to(&mut self, name: &str) -> bool {
        let Some(&(mut index, _)) = self.checkpoints.get(name) else { return false };
        let mut detour = Vec::new();
        while self.line.get(self.tree[index].number) != Some(&index) {
            detour.push(index);
            index = self.tree[index].parent;
        }
        self.line.truncate(self.tree[index].number + 1);
        self.line.extend(detour.into_iter().rev());
        self.recent.clear();
        self.state = self.state_at(self.last_turn());
        true
    }

    /// Oldest first.
    pub fn checkpoints(&self) -> Vec<CheckpointInfo> {
        let info = |(name, &(index, time)): (&String, &(usize, DateTime<Utc>))| CheckpointInfo {
            name: name.clone(),
            turn: self.tree[index].number,
            place: printable_line(&self.tree[index].step.place),
            time: time.into(),
        };
        let mut list: Vec<CheckpointInfo> = self.checkpoints.iter().map(info).collect();
        list.sort_by(|a, b| (a.time, a.turn, &a.name).cmp(&(b.time, b.turn, &b.name)));
        list
    }
}

/// A name for a game or a checkpoint as it is stored: one short printable line. `None` if blank.
pub fn tidy_name(name: &str) -> Option<String> {
    const LONGEST: usize = 80;
    let short: String = name.trim().chars().take(LONGEST).collect();
    Some(printable_line(&short).trim().to_owned()).filter(|name| !name.is_empty())
}
