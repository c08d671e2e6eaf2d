//! Importing the reference implementation's logs: our engine makes each recorded move, and the
//! result is compared with the world recorded after it.

mod compare;
mod document;

use super::header::load_narrator;
use super::history::{History, PlayedTurn};
use super::read::Reading;
use super::{Damage, LogError};
use crate::format::{Language, Layer, Problems};
use crate::game::{Agent, Event, Game, Runner, State, Turn};
use crate::rules::{Instruction, Move, Rule};
use crate::world::NodeId;
use compare::Addresses;
use document::{Document, RecordedMove, RecordedNode};
use std::path::Path;
use std::sync::Arc;

pub fn is_likely(bytes: &[u8]) -> bool {
    memchr::memmem::find(bytes, b"\"WorldSource\"").is_some()
}

pub fn import(path: &Path, bytes: &[u8]) -> Result<Reading, LogError> {
    let document = Document::parse(path, bytes)?;
    let mut problems = Problems::default();
    let bundle = document.bundle().map_err(|cause| LogError::not_a_log(path, cause))?;
    let game = Game::load(bundle, &mut problems).ok_or(LogError::Source(problems))?;
    let narrator = load_narrator(&game, Language::default())?;
    let step = |state: &State, turn: Turn, time| PlayedTurn {
        forced: true,
        ..PlayedTurn::new(&game, state, turn, narrator.place_name(state), time)
    };
    let mut importer =
        Importer { runner: Runner::new(&game), addresses: Addresses::new(&game.world), made: 0 };
    let (opening, rest) = document
        .moves
        .split_at(document.moves.iter().take_while(|made| made.is_automatic()).count());
    let (mut state, mut time) = (State::new(&game, 0), document.started());
    let turn = importer.play(&mut state, opening, true).map_err(|cause| LogError::Damaged {
        path: path.to_owned(),
        damage: Damage::new(0, None, cause),
    })?;
    let opening = step(&state, turn, time);
    let (mut history, mut damage) = (History::new(Runner::new(&game), state, opening), None);
    for moves in rest.chunk_by(|_, next| next.is_automatic()) {
        let before = history.state.checkpoint();
        time = moves[0].time().unwrap_or(time);
        match importer.play(&mut history.state, moves, false) {
            Ok(turn) => history.push(before, step(&history.state, turn, time)),
            Err(cause) => {
                history.state.roll_back(before);
                damage = Some(Damage::new(history.last_turn() + 1, None, cause));
                break;
            }
        }
    }
    let language = Language::default();
    Ok(Reading { history, language, records: 0..0, damage, is_cut_short: false, is_imported: true })
}

struct Importer {
    runner: Runner,
    addresses: Addresses,
    /// How many of the log's moves have been tried.
    made: usize,
}

impl Importer {
    /// A turn: a character's move and the automatic ones listed after it.
    fn play(
        &mut self,
        state: &mut State,
        moves: &[RecordedMove],
        is_opening: bool,
    ) -> Result<Turn, String> {
        let mut events = Vec::new();
        for made in moves {
            self.made += 1;
            if made.is_automatic() && made.shows_a_winner() {
                self.crown_winners(state, &mut events);
            }
            let event = self.make(state, made).map_err(|cause| {
                format!("move {} of the log, `{}`, {cause}", self.made, made.production_title)
            })?;
            events.push(event);
        }
        if !is_opening {
            self.crown_winners(state, &mut events);
            state.turn += 1;
        }
        Ok(Turn { is_opening, events, ..Turn::default() })
    }

    fn make(&mut self, state: &mut State, made: &RecordedMove) -> Result<Event, String> {
        let game = Arc::clone(self.runner.game());
        let rule = game.rules.find(&made.production_title);
        let rule = &game.rules[rule.ok_or("is not among the log's productions")?];
        let nodes = self.nodes(state, rule, made)?;
        let by = agent(&game, state, rule, &nodes, made)?;
        let after = made.world_after()?;
        let action = Move { rule: rule.id, nodes: nodes.into() };
        let mut difference = String::new();
        for draw in likely_draws(rule, &after) {
            let event = Event { by, action: action.clone(), draws: vec![draw; rule.draws].into() };
            let before = state.checkpoint();
            self.apply(state, &event)?;
            match self.addresses.compare(&state.world, &after) {
                Ok(()) => return Ok(event),
                Err(found) => difference = found,
            }
            state.roll_back(before);
        }
        let aside =
            if rule.draws > 0 { " (it uses random(), and the log has no draws)" } else { "" };
        Err(format!("does not give its `WorldAfter`{aside}: {difference}"))
    }

    fn apply(&mut self, state: &mut State, event: &Event) -> Result<(), String> {
        use crate::game::ReplayError::{Actor, Failed};
        // As an opening, so that it is not counted as a turn.
        let alone = Turn { is_opening: true, events: vec![event.clone()], ..Turn::default() };
        self.runner.replay(state, &alone, &mut |_, _| {}).map_err(|error| match error {
            Failed { cause, .. } => format!("fails: {cause}"),
            Actor { .. } => "cannot have been made by its `Object`".to_owned(),
            _ => "does not apply to the recorded nodes".to_owned(),
        })
    }

    /// The recorded matching, in pattern order.
    fn nodes(
        &self,
        state: &State,
        rule: &Rule,
        made: &RecordedMove,
    ) -> Result<Vec<NodeId>, String> {
        let (slots, mut unused) = (&rule.pattern.nodes, made.matching()?);
        if unused.len() != slots.len() {
            return Err(format!("has {} nodes matched, not {}", unused.len(), slots.len()));
        }
        let mut node_for = |label: &str| {
            let named = unused.iter().position(|pair| pair.role.as_deref() == Some(label));
            let pair = unused.remove(named.unwrap_or(0));
            let node = self
                .addresses
                .node(&pair.address)
                .filter(|node| node.index() < state.world.id_count());
            let node = node.ok_or_else(|| format!("matches `{label}` to an unknown node id"))?;
            match (state.world[node].name, &pair.name) {
                (ours, Some(theirs)) if ours != theirs.trim() => {
                    Err(format!("matches `{label}` to `{theirs}`, but that id is `{ours}`"))
                }
                _ => Ok(node),
            }
        };
        slots.iter().map(|slot| node_for(&slot.label.text())).collect()
    }

    /// The reference implementation fires productions with `winning` and lists none of them.
    fn crown_winners(&mut self, state: &mut State, events: &mut Vec<Event>) {
        let (game, before) = (Arc::clone(self.runner.game()), state.checkpoint());
        let mut settling = Turn::default();
        // Only to learn what would fire. A world that never settles has what fired before the limit.
        let _ = self.runner.open(state, &mut settling);
        state.roll_back(before);
        let wins = |event: &Event| {
            let mut instructions = game.rules[event.action.rule].instructions.iter();
            instructions.any(|instruction| matches!(instruction.value, Instruction::Winning { .. }))
        };
        let crowning = settling.events.into_iter().filter(wins);
        events.extend(crowning.filter(|event| self.apply(state, event).is_ok()));
    }
}

/// The log gives the mover's name only. A tester may have moved anyone.
fn agent(
    game: &Game,
    state: &State,
    rule: &Rule,
    nodes: &[NodeId],
    made: &RecordedMove,
) -> Result<Agent, String> {
    if made.is_automatic() {
        return Ok(Agent::Automatic);
    }
    let candidates = match rule.pattern.has_subjects() {
        true => rule.pattern.actor_slots().map(|slot| nodes[slot]).collect(),
        false => state.world[nodes[rule.pattern.anchor]].children(Layer::Characters).to_vec(),
    };
    let named = candidates.into_iter().filter(|&node| state.world[node].name == made.object.trim());
    match named.min_by_key(|&node| node != game.hero) {
        Some(hero) if hero == game.hero => Ok(Agent::Hero),
        Some(npc) => Ok(Agent::Npc(npc)),
        None => Err(format!("cannot have been made by `{}`", made.object)),
    }
}

/// The log has no draws. One that was stored shows in the world; otherwise any of a range may do.
fn likely_draws(rule: &Rule, after: &[RecordedNode]) -> Vec<f64> {
    const TRIED: u16 = 100;
    if rule.draws == 0 {
        return vec![0.0];
    }
    let mut stored = Vec::new();
    after.iter().for_each(|location| location.fractions(&mut stored));
    stored.truncate(TRIED.into());
    stored.extend((0..TRIED).map(|step| (f64::from(step) + 0.5) / f64::from(TRIED)));
    stored
}
