//! How a diagram decides what its character does.

use super::work::Work;
use super::{Action, Diagram, Game, Generator, Mind, RoleTest, Scope, State, Transition};
use crate::format::Sym;
use crate::rules::{Move, RuleError, Variant};
use crate::world::{NodeId, World};
use rustc_hash::FxHashMap;

/// Which diagrams may select a character, by its name.
#[derive(Debug)]
pub(super) struct Casting {
    by_name: FxHashMap<Sym, Vec<usize>>,
    nameless: Vec<usize>,
}

impl Casting {
    pub fn new(diagrams: &[Diagram]) -> Casting {
        let nameless: Vec<usize> = (0..diagrams.len())
            .filter(|&index| diagrams[index].selector.names.is_empty())
            .collect();
        let mut by_name: FxHashMap<Sym, Vec<usize>> = FxHashMap::default();
        for (index, diagram) in diagrams.iter().enumerate() {
            for name in &diagram.selector.names {
                let list = by_name.entry(name.value).or_insert_with(|| nameless.clone());
                if let Err(position) = list.binary_search(&index) {
                    list.insert(position, index);
                }
            }
        }
        Casting { by_name, nameless }
    }

    pub fn diagrams_for(&self, name: Sym) -> &[usize] {
        self.by_name.get(&name).unwrap_or(&self.nameless)
    }
}

impl Game {
    /// The mind that drives a character just now.
    pub fn mind_of(&self, state: &State, npc: NodeId) -> Option<Mind> {
        let first = state.minds.partition_point(|mind| mind.npc < npc);
        let mut own = state.minds[first..].iter().take_while(|mind| mind.npc == npc);
        own.find(|mind| self.diagrams[mind.diagram].selector.attributes.accepts(&state.world[npc]))
            .copied()
    }

    pub fn can_act(&self, world: &World, character: NodeId) -> bool {
        world.standing_place(character).is_some() && !world[character].is(self.is_dead)
    }
}

impl Action {
    pub(super) fn admits(
        &self,
        variant: Variant<'_>,
        world: &World,
        actor: NodeId,
        hero: NodeId,
    ) -> bool {
        self.roles.iter().all(|(slot, test)| match test {
            RoleTest::Actor => variant.nodes[*slot] == actor,
            RoleTest::Hero => variant.nodes[*slot] == hero,
            RoleTest::Like(selector) => selector.accepts(&world[variant.nodes[*slot]]),
        })
    }
}

/// The transition a character takes, by its index in the state, and the move that goes with it.
#[derive(Debug)]
pub struct Decision {
    pub transition: usize,
    pub action: Option<Move>,
}

impl Work {
    pub(super) fn decide(
        &mut self,
        game: &Game,
        state: &mut State,
        diagram: &Diagram,
        mind: Mind,
        generator: &mut Generator,
    ) -> Result<Option<Decision>, RuleError> {
        for (index, transition) in diagram.states[mind.state].transitions.iter().enumerate() {
            let is_open = state.turn.saturating_sub(mind.since) >= transition.after
                && transition.guard.as_ref().is_none_or(|guard| {
                    self.passes(guard, Scope { game, state, subject: mind.npc, roles: &[] })
                })
                && transition.chance.is_none_or(|chance| generator.fraction() < chance);
            if !is_open {
                continue;
            }
            let action = match &transition.toward {
                Some(goal) => self.router().step_toward(
                    game,
                    &mut state.world,
                    mind.npc,
                    goal.value,
                    &transition.actions,
                )?,
                None if transition.actions.is_empty() => {
                    return Ok(Some(Decision { transition: index, action: None }));
                }
                None => self.pick(game, &state.world, mind.npc, transition, generator)?,
            };
            if action.is_some() {
                return Ok(Some(Decision { transition: index, action }));
            }
        }
        Ok(None)
    }

    fn passes(&mut self, guard: &super::Guard, scope: Scope<'_>) -> bool {
        guard.evaluate(scope).unwrap_or_else(|fault| {
            let guard = Sym::new(&guard.0.source.value);
            self.effort.pass_over(RuleError::Guard { guard, cause: fault });
            false
        })
    }

    fn pick(
        &mut self,
        game: &Game,
        world: &World,
        npc: NodeId,
        transition: &Transition,
        generator: &mut Generator,
    ) -> Result<Option<Move>, RuleError> {
        self.list_actions(game, world, npc, &transition.actions)?;
        Ok(self.variants.get(generator.below(self.variants.len())).map(Variant::to_move))
    }

    /// Fills `self.variants` with the unblocked variants that the actions allow.
    pub(super) fn list_actions(
        &mut self,
        game: &Game,
        world: &World,
        npc: NodeId,
        actions: &[Action],
    ) -> Result<(), RuleError> {
        self.variants.clear();
        for action in actions {
            game.rules.add_unblocked(
                action.rule,
                world,
                npc,
                &mut self.effort,
                &mut self.variants,
            )?;
            if !action.roles.is_empty() {
                self.variants.retain(|variant| {
                    variant.rule != action.rule || action.admits(variant, world, npc, game.hero)
                });
            }
        }
        Ok(())
    }
}
