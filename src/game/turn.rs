//! The turn: the hero moves, the world settles, each NPC moves, and the world settles after each.

use super::npc::Decision;
use super::work::Work;
use super::{Correction, Diagram, Game, Generator, Mind, Outcome, State};
use crate::format::Sym;
use crate::rules::{Move, Rule, RuleError, SettleHooks, Variant, Variants};
use crate::world::NodeId;
use smallvec::SmallVec;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Agent {
    Hero,
    Npc(NodeId),
    Automatic,
}

/// One applied move.
#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    pub by: Agent,
    pub action: Move,
    pub draws: SmallVec<[f64; 2]>,
}

/// An NPC entered a state of one of its diagrams.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MindChange {
    pub npc: NodeId,
    pub diagram: usize,
    pub state: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TransitionId {
    pub diagram: usize,
    pub state: usize,
    pub transition: usize,
}

/// What happened in a turn. `events`, `minds` and `corrections` are all that replaying it needs.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Turn {
    /// The opening settle, which does not count as a turn played.
    pub is_opening: bool,
    pub events: Vec<Event>,
    pub minds: Vec<MindChange>,
    /// Only an imported turn has any.
    pub corrections: Vec<Correction>,
    pub transitions: Vec<TransitionId>,
    /// Whether anything was drawn, so that another seed or turn number might have gone differently.
    pub used_chance: bool,
}

impl Turn {
    fn reset(&mut self, is_opening: bool) {
        self.events.clear();
        self.minds.clear();
        self.corrections.clear();
        self.transitions.clear();
        (self.is_opening, self.used_chance) = (is_opening, false);
    }

    /// The title of an imported turn's first move, if that could not be made.
    pub fn unmade_move(&self) -> Option<Sym> {
        let first = self.corrections.first().filter(|_| !self.is_opening)?;
        (first.position == 1 && !first.replaces).then_some(first.rule)
    }

    /// `None` if the hero waited.
    pub fn hero_move(&self) -> Option<&Move> {
        self.events.first().filter(|event| event.by == Agent::Hero).map(|event| &event.action)
    }
}

/// Why a recorded turn does not fit a state. `position` counts the turn's moves from 1.
#[derive(Debug, thiserror::Error)]
pub enum ReplayError {
    #[error("move {position}, `{rule}`, does not apply to the recorded nodes")]
    NotApplicable { position: usize, rule: Sym },
    #[error("move {position}, `{rule}`, has the wrong random draws")]
    Draws { position: usize, rule: Sym },
    #[error("move {position}, `{rule}`, cannot have been made by the recorded actor")]
    Actor { position: usize, rule: Sym },
    #[error("move {position} fails: {cause}")]
    Failed { position: usize, cause: RuleError },
    #[error("node {} has no such diagram state", .0.0)]
    Mind(NodeId),
    #[error("a correction cannot be made: {0}")]
    Correction(String),
}

/// Plays a game. It owns the buffers a turn needs, so each thread has its own.
#[derive(Debug)]
pub struct Runner {
    pub(super) game: Arc<Game>,
    pub(super) work: Work,
}

impl Runner {
    pub fn new(game: &Arc<Game>) -> Runner {
        Runner { game: Arc::clone(game), work: Work::default() }
    }

    pub fn game(&self) -> &Arc<Game> {
        &self.game
    }

    /// Errors that did not stop play, each once. Clear it to hear of them again.
    pub fn passed_over(&mut self) -> &mut Vec<RuleError> {
        &mut self.work.effort.passed_over
    }

    /// The search steps that the latest menu or turn took.
    pub fn steps_spent(&self) -> usize {
        self.work.effort.spent()
    }

    /// A new game, settled.
    pub fn start(&mut self, seed: u64) -> Result<(State, Turn), RuleError> {
        let (mut state, mut opening) = (State::new(&self.game, seed), Turn::default());
        self.open(&mut state, &mut opening).map(|()| (state, opening))
    }

    /// Settles the whole world without counting a turn: for a new game, or one that others' rules have played so far.
    pub fn open(&mut self, state: &mut State, turn: &mut Turn) -> Result<(), RuleError> {
        self.transact(state, turn, true, |game, work, state, turn| {
            let mut generator = Generator::for_opening(state.seed);
            let mut recorder = Recorder { game, generator: &mut generator, turn };
            game.rules.settle(
                &mut state.world,
                (game.world.locations(), None),
                &mut work.agenda,
                &mut work.effort,
                &mut recorder,
            )?;
            turn.used_chance |= generator.has_drawn();
            Ok(())
        })
    }

    /// Fills `menu` with the hero's unblocked variants.
    pub fn menu(&mut self, state: &State, menu: &mut Variants) -> Result<(), RuleError> {
        self.work.effort.renew();
        self.game.rules.hero_menu(&state.world, self.game.hero, &mut self.work.effort, menu)
    }

    /// Plays a whole turn, given an applicable variant or `None` to wait. On an error the state is unchanged.
    pub fn play(
        &mut self,
        state: &mut State,
        choice: Option<Variant<'_>>,
        turn: &mut Turn,
    ) -> Result<(), RuleError> {
        self.transact(state, turn, false, |game, work, state, turn| {
            if let Some(variant) = choice {
                work.act(
                    game,
                    state,
                    Agent::Hero,
                    variant,
                    &mut game.generator_for(state, game.hero),
                    turn,
                )?;
            }
            if game.takes_time(turn) { work.move_npcs(game, state, turn) } else { Ok(()) }
        })
    }

    /// A tester's turn, in which one character makes an applicable move and nobody else acts.
    pub fn play_alone(
        &mut self,
        state: &mut State,
        actor: NodeId,
        variant: Variant<'_>,
        turn: &mut Turn,
    ) -> Result<(), RuleError> {
        self.transact(state, turn, false, |game, work, state, turn| {
            let by = if actor == game.hero { Agent::Hero } else { Agent::Npc(actor) };
            work.act(game, state, by, variant, &mut game.generator_for(state, actor), turn)
        })
    }

    /// The first enabled transition. `mind.diagram` is not looked at, so `diagram` may be one from outside
    /// the game. The state is borrowed mutably to try routes, and is left as it was.
    pub fn decide(
        &mut self,
        state: &mut State,
        diagram: &Diagram,
        mind: Mind,
        generator: &mut Generator,
    ) -> Result<Option<Decision>, RuleError> {
        self.work.decide(&self.game, state, diagram, mind, generator)
    }

    fn transact(
        &mut self,
        state: &mut State,
        turn: &mut Turn,
        is_opening: bool,
        body: impl FnOnce(&Game, &mut Work, &mut State, &mut Turn) -> Result<(), RuleError>,
    ) -> Result<(), RuleError> {
        let before = state.checkpoint();
        turn.reset(is_opening);
        self.work.effort.renew();
        body(&self.game, &mut self.work, state, turn).inspect_err(|_| state.roll_back(before))?;
        state.enrol(&self.game);
        state.turn = state.turn.saturating_add(u32::from(self.game.takes_time(turn)));
        Ok(())
    }

    /// Applies a recorded turn, asking no diagram and no generator. The record is not trusted; on an
    /// error the state is unchanged. `before_each` sees the state just before each move.
    pub fn replay(
        &mut self,
        state: &mut State,
        turn: &Turn,
        before_each: &mut dyn FnMut(&State, &Event),
    ) -> Result<(), ReplayError> {
        let before = state.checkpoint();
        self.replay_moves(state, turn, before_each).inspect_err(|_| state.roll_back(before))?;
        state.turn = state.turn.saturating_add(u32::from(self.game.takes_time(turn)));
        Ok(())
    }

    fn replay_moves(
        &mut self,
        state: &mut State,
        turn: &Turn,
        before_each: &mut dyn FnMut(&State, &Event),
    ) -> Result<(), ReplayError> {
        let (game, effort) = (&*self.game, &mut self.work.effort);
        // One budget for the whole turn, as when it was played.
        effort.renew();
        let mut corrections = turn.corrections.iter().peekable();
        for (event, position) in turn.events.iter().zip(1..) {
            while let Some(due) = corrections.next_if(|it| it.position <= position && !it.replaces)
            {
                due.apply(&mut state.world, effort).map_err(ReplayError::Correction)?;
            }
            let (rule, nodes) = (&game.rules[event.action.rule], &event.action.nodes);
            if !rule.is_applicable(&state.world, nodes, effort) {
                return Err(ReplayError::NotApplicable { position, rule: rule.title });
            }
            if event.draws.len() != rule.draws
                || !event.draws.iter().all(|draw| (0.0..1.0).contains(draw))
            {
                return Err(ReplayError::Draws { position, rule: rule.title });
            }
            if !game.could_have_made(state, event) {
                return Err(ReplayError::Actor { position, rule: rule.title });
            }
            before_each(state, event);
            match corrections.next_if(|it| it.position <= position) {
                Some(due) => due.apply(&mut state.world, effort).map_err(ReplayError::Correction),
                None => (rule.apply(&mut state.world, nodes, &event.draws, effort))
                    .map_err(|cause| ReplayError::Failed { position, cause }),
            }?;
        }
        for due in corrections {
            due.apply(&mut state.world, effort).map_err(ReplayError::Correction)?;
        }
        state.enrol(game);
        for change in &turn.minds {
            let found = state.minds.binary_search_by_key(&(change.npc, change.diagram), |mind| {
                (mind.npc, mind.diagram)
            });
            let mind =
                found.ok().filter(|_| change.state < game.diagrams[change.diagram].states.len());
            state.enter(mind.ok_or(ReplayError::Mind(change.npc))?, change.state);
        }
        Ok(())
    }
}

impl Game {
    /// The opening takes none, and nor does a free move, after which nobody else acts.
    pub fn takes_time(&self, turn: &Turn) -> bool {
        !turn.is_opening
            && turn.hero_move().is_none_or(|action| !self.free.contains(action.rule.index()))
    }

    /// Nobody walks away in the turn in which the hero speaks to them.
    fn is_spoken_to(&self, npc: NodeId, turn: &Turn) -> bool {
        turn.hero_move()
            .is_some_and(|said| self.talk.contains(said.rule.index()) && said.nodes.contains(&npc))
    }

    /// The stream that an actor draws from in the coming turn.
    pub fn generator_for(&self, state: &State, actor: NodeId) -> Generator {
        self.dice.for_actor(state.seed, state.turn, &state.world, actor)
    }

    fn could_have_made(&self, state: &State, event: &Event) -> bool {
        let (rule, nodes) = (&self.rules[event.action.rule], &event.action.nodes);
        let actor = match event.by {
            Agent::Automatic => return rule.uses.automatic,
            Agent::Hero => self.hero,
            Agent::Npc(npc) => npc,
        };
        let is_subject = !rule.pattern.has_subjects()
            || rule.pattern.actor_slots().any(|slot| nodes[slot] == actor);
        let is_there = actor.index() < state.world.id_count()
            && state.world.standing_place(actor) == Some(nodes[rule.pattern.anchor]);
        rule.uses.npcs && is_subject && is_there
    }
}

impl Work {
    /// Applies a move and settles.
    fn act(
        &mut self,
        game: &Game,
        state: &mut State,
        by: Agent,
        variant: Variant<'_>,
        generator: &mut Generator,
        turn: &mut Turn,
    ) -> Result<(), RuleError> {
        let rule = &game.rules[variant.rule];
        let draws = match rule.draws {
            0 => SmallVec::new(),
            _ => Recorder { game, generator, turn }.draws(rule),
        };
        let before = state.world.mark();
        rule.apply(&mut state.world, variant.nodes, &draws, &mut self.effort)?;
        turn.events.push(Event { by, action: variant.to_move(), draws });
        game.rules.settle(
            &mut state.world,
            (variant.nodes, Some(before)),
            &mut self.agenda,
            &mut self.effort,
            &mut Recorder { game, generator, turn },
        )?;
        turn.used_chance |= generator.has_drawn();
        Ok(())
    }

    fn move_npcs(
        &mut self,
        game: &Game,
        state: &mut State,
        turn: &mut Turn,
    ) -> Result<(), RuleError> {
        state.enrol(game);
        let (mut last_moved, mut is_over) = (None, game.outcome(state) != Outcome::Playing);
        for index in 0..state.minds.len() {
            let mind = state.minds[index];
            let diagram = &game.diagrams[mind.diagram];
            if is_over
                || last_moved == Some(mind.npc)
                || !game.can_act(&state.world, mind.npc)
                || !diagram.selector.attributes.accepts(&state.world[mind.npc])
            {
                continue;
            }
            last_moved = Some(mind.npc);
            let mut generator = game.generator_for(state, mind.npc);
            let decision = self.decide(game, state, diagram, mind, &mut generator)?;
            turn.used_chance |= generator.has_drawn();
            let Some(decision) = decision else { continue };
            if let Some(action) = &decision.action {
                if game.walks_to(action.rule).is_some() && game.is_spoken_to(mind.npc, turn) {
                    continue;
                }
                match self.act(
                    game,
                    state,
                    Agent::Npc(mind.npc),
                    action.variant(),
                    &mut generator,
                    turn,
                ) {
                    Ok(()) => is_over = game.outcome(state) != Outcome::Playing,
                    Err(error) if error.is_limit() => return Err(error),
                    Err(error) => {
                        self.effort.pass_over(error);
                        continue;
                    }
                }
            }
            turn.transitions.push(TransitionId {
                diagram: mind.diagram,
                state: mind.state,
                transition: decision.transition,
            });
            if let Some(next) = diagram.states[mind.state].transitions[decision.transition].then {
                state.enter(index, next);
                turn.minds.push(MindChange { npc: mind.npc, diagram: mind.diagram, state: next });
            }
        }
        Ok(())
    }
}

struct Recorder<'a> {
    game: &'a Game,
    generator: &'a mut Generator,
    turn: &'a mut Turn,
}

impl SettleHooks for Recorder<'_> {
    fn draws(&mut self, rule: &Rule) -> SmallVec<[f64; 2]> {
        let earlier = self.turn.events.iter().map(|event| event.action.rule);
        let mut own = self.game.dice.for_rule(self.generator, rule.id, earlier);
        let generator = own.as_mut().unwrap_or(self.generator);
        self.turn.used_chance = true;
        (0..rule.draws).map(|_| generator.fraction()).collect()
    }

    fn fired(&mut self, variant: Variant<'_>, draws: &[f64]) {
        self.turn.events.push(Event {
            by: Agent::Automatic,
            action: variant.to_move(),
            draws: SmallVec::from_slice(draws),
        });
    }
}
