//! Our engine makes each logged move. Where that does not give the logged world, the logged world is taken.

use super::difference::{self, Difference};
use super::document::{Pair, RecordedMove};
use super::draws::{self, Draws};
use super::matching::{agent, readings};
use super::pairing::pair;
use super::snapshot::{Addresses, Snapshot, word};
use crate::game::{Correction, Event, Game, ReplayError, Runner, State, Turn};
use crate::log::error::brief;
use crate::rules::{Effort, Instruction, Move};
use crate::world::{NodeId, World};
use std::sync::Arc;

/// For a whole log, in search steps: a short move may be about a large world.
const STEPS: usize = 500_000_000;
const STEPS_A_NODE: usize = 20;

pub struct Importer {
    game: Arc<Game>,
    runner: Runner,
    addresses: Addresses,
    /// How many of the log's moves have been tried.
    made: usize,
    /// A difference in the map cannot be mended, so it is told only when it first shows.
    map_difference: Option<String>,
    steps: usize,
    /// For working out draws, in the whole log.
    effort: Effort,
}

/// A move that does not give the logged world.
struct Miss {
    /// `None` if it cannot even be started.
    event: Option<Event>,
    cause: String,
}

impl From<String> for Miss {
    fn from(cause: String) -> Miss {
        Miss { event: None, cause }
    }
}

impl Importer {
    pub fn new(game: &Arc<Game>) -> Importer {
        Importer {
            game: Arc::clone(game),
            runner: Runner::new(game),
            addresses: Addresses::of_source(&game.world),
            made: 0,
            map_difference: None,
            steps: 0,
            effort: Effort::default(),
        }
    }

    /// A turn: a character's move and the automatic ones listed after it. Fails only if the log is damaged.
    pub fn play(
        &mut self,
        state: &mut State,
        moves: &[RecordedMove],
        is_opening: bool,
    ) -> Result<Turn, String> {
        let mut turn = Turn { is_opening, ..Turn::default() };
        for made in moves {
            self.made += 1;
            if made.is_automatic() && made.shows_a_winner() {
                self.crown_winners(state, &mut turn.events);
            }
            self.follow(state, made, &mut turn).map_err(|cause| self.of_move(made, &cause))?;
        }
        if !is_opening {
            self.crown_winners(state, &mut turn.events);
            state.turn += 1;
        }
        Ok(turn)
    }

    fn of_move(&self, made: &RecordedMove, cause: &str) -> String {
        brief(format_args!("move {} of the log, `{}`, {cause}", self.made, made.production_title))
    }

    fn follow(
        &mut self,
        state: &mut State,
        made: &RecordedMove,
        turn: &mut Turn,
    ) -> Result<(), String> {
        if self.steps > STEPS {
            return Err(format!("is past the limit of {STEPS} steps for importing a log"));
        }
        let (pairs, after) = (made.matching()?, Snapshot::new(made.world_after()?)?);
        let rule = word(&made.production_title);
        let correction = |position, replaces, difference, edits| Correction {
            position,
            replaces,
            rule,
            difference,
            edits,
        };
        let nodes = match self.make(state, made, pairs, &after) {
            Ok((event, nodes)) => {
                turn.events.push(event);
                nodes
            }
            Err(Miss { event, cause }) => {
                // From the world before the move, in which nothing that the log keeps has been deleted.
                let Difference { edits, nodes, .. } = self.compare(&state.world, &after);
                let taken = correction(
                    turn.events.len() + 1,
                    event.is_some(),
                    self.of_move(made, &cause),
                    edits,
                );
                let applied = taken.apply(&mut state.world, &mut Effort::default());
                applied.map_err(|refusal| {
                    format!("{cause}; and its `WorldAfter` is no world: {refusal}")
                })?;
                turn.events.extend(event);
                turn.corrections.push(taken);
                nodes
            }
        };
        self.addresses = Addresses::of_snapshot(&after, &nodes);
        let in_map = difference::of_map(&state.world, &after, &nodes);
        if let Some(new) = in_map.as_ref().filter(|_| in_map != self.map_difference) {
            let cause = self.of_move(made, &format!("does not give its `WorldAfter`: {new}"));
            turn.corrections.push(correction(turn.events.len() + 1, false, cause, Vec::new()));
        }
        self.map_difference = in_map;
        Ok(())
    }

    fn compare(&mut self, world: &World, logged: &Snapshot) -> Difference {
        self.steps += STEPS_A_NODE * (world.living_count() + logged.nodes.len());
        Difference::new(world, logged, pair(world, self.game.hero, &self.addresses, logged))
    }

    /// Makes the move in a way that gives the logged world, and says which of our nodes the logged ones are.
    /// If there is no such way the state is unchanged.
    fn make(
        &mut self,
        state: &mut State,
        made: &RecordedMove,
        pairs: Vec<Pair>,
        after: &Snapshot,
    ) -> Result<(Event, Vec<Option<NodeId>>), Miss> {
        let game = Arc::clone(&self.game);
        let rule = game.rules.find(&word(&made.production_title).text());
        let rule = &game.rules[rule.ok_or("is not among the log's productions".to_owned())?];
        let mut best: Option<Miss> = None;
        for nodes in readings(&state.world, &self.addresses, rule, pairs)? {
            let tried =
                agent(&game, &state.world, rule, &nodes, made).map_err(Miss::from).and_then(|by| {
                    let action = Move { rule: rule.id, nodes: nodes.into() };
                    let mut event = Event { by, action, draws: draws::middling(rule) };
                    if rule.draws > 0 {
                        event.draws = self.draws(state, &event, after);
                    }
                    self.try_making(state, event, after)
                });
            match tried {
                Ok(found) => return Ok(found),
                Err(miss) if best.as_ref().is_none_or(|best| best.event.is_none()) => {
                    best = Some(miss)
                }
                Err(_) => {}
            }
        }
        Err(best.unwrap_or_else(|| "does not apply to the recorded nodes".to_owned().into()))
    }

    fn try_making(
        &mut self,
        state: &mut State,
        event: Event,
        after: &Snapshot,
    ) -> Result<(Event, Vec<Option<NodeId>>), Miss> {
        let before = state.checkpoint();
        let cause = match self.apply(state, &event).map(|()| self.compare(&state.world, after)) {
            Ok(Difference { first: None, nodes, .. }) => return Ok((event, nodes)),
            Ok(Difference { first: Some(first), .. }) if event.draws.is_empty() => {
                format!("does not give its `WorldAfter`: {first}")
            }
            Ok(Difference { first: Some(first), .. }) => {
                format!("does not give its `WorldAfter` with any draws that were tried: {first}")
            }
            Err(ReplayError::Failed { cause, .. }) => format!("fails: {cause}"),
            Err(ReplayError::Actor { .. }) => {
                Err("cannot have been made by its `Object`".to_owned())?
            }
            Err(_) => Err("does not apply to the recorded nodes".to_owned())?,
        };
        state.roll_back(before);
        Err(Miss { event: Some(event), cause })
    }

    /// Makes the move once with any draws, to learn which logged nodes hold its results.
    fn draws(&mut self, state: &mut State, event: &Event, after: &Snapshot) -> Draws {
        let before = state.checkpoint();
        if let Err(ReplayError::NotApplicable { .. } | ReplayError::Actor { .. }) =
            self.apply(state, event)
        {
            return event.draws.clone();
        }
        let paired = self.compare(&state.world, after).nodes;
        state.roll_back(before);
        let Move { rule, nodes } = &event.action;
        let is_matched =
            |(_, ours): &(_, &Option<NodeId>)| ours.is_some_and(|it| nodes.contains(&it));
        let matched: Vec<_> = after.nodes.iter().zip(&paired).filter(is_matched).collect();
        draws::recover(
            &self.game.rules[*rule],
            nodes,
            &mut state.world,
            &mut self.effort,
            |node, key| {
                let (logged, _) = matched.iter().find(|(_, ours)| **ours == Some(node))?;
                logged.attributes.iter().find(|(known, _)| *known == key).map(|&(_, value)| value)
            },
        )
    }

    fn apply(&mut self, state: &mut State, event: &Event) -> Result<(), ReplayError> {
        // As an opening, so that it is not counted as a turn.
        let alone = Turn { is_opening: true, events: vec![event.clone()], ..Turn::default() };
        let applied = self.runner.replay(state, &alone, &mut |_, _| {});
        self.steps += self.runner.steps_spent();
        applied
    }

    /// The reference implementation fires productions with `winning` and lists none of them.
    fn crown_winners(&mut self, state: &mut State, events: &mut Vec<Event>) {
        let (game, before) = (Arc::clone(&self.game), state.checkpoint());
        let mut settling = Turn::default();
        // Only to learn what would fire. A world that never settles has what fired before the limit.
        let _ = self.runner.open(state, &mut settling);
        self.steps += self.runner.steps_spent();
        state.roll_back(before);
        let wins = |event: &Event| {
            let mut instructions = game.rules[event.action.rule].instructions.iter();
            instructions.any(|instruction| matches!(instruction.value, Instruction::Winning { .. }))
        };
        let crowning = settling.events.into_iter().filter(wins);
        events.extend(crowning.filter(|event| self.apply(state, event).is_ok()));
    }
}
