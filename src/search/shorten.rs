//! Takes the pointless steps out of a way to the goal, by trying it without them.

use super::{PlanStep, Puzzle};
use crate::format::{Layer, Sym};
use crate::game::{Checkpoint, Outcome, Runner, State, Turn};
use crate::rules::{RuleBook, RuleId, Variant, Variants};
use crate::world::{NodeId, World};

/// A move as it can be looked for again after others are left out, when ids and circumstances differ.
#[derive(Clone, PartialEq)]
struct Intent {
    /// The production, or the one that it replaces: limping is walking.
    rule: RuleId,
    nodes: Vec<(Sym, Option<NodeId>)>,
}

impl Intent {
    fn of(rules: &RuleBook, world: &World, variant: Variant<'_>) -> Intent {
        let mark = |&node: &NodeId| {
            (world[node].name, (world[node].layer == Layer::Locations).then_some(node))
        };
        let rule = &rules[variant.rule];
        let replaced = rule.parent.as_ref().filter(|parent| {
            rule.source.override_level == 2
                && rules[parent.rule].pattern.nodes.len() == variant.nodes.len()
        });
        let rule = replaced.map_or(variant.rule, |parent| parent.rule);
        Intent { rule, nodes: variant.nodes.iter().map(mark).collect() }
    }
}

#[derive(Clone)]
struct Played {
    step: PlanStep,
    intent: Option<Intent>,
    before: Checkpoint,
    place: NodeId,
}

struct Rehearsal<'a> {
    puzzle: Puzzle<'a>,
    runner: Runner,
    state: State,
    menu: Variants,
    turn: Turn,
    turns_left: u64,
}

impl Rehearsal<'_> {
    fn play(&mut self, step: PlanStep) -> Option<Played> {
        let (game, world) = (self.puzzle.game, &self.state.world);
        let variant = step.as_ref().map(|step| step.variant());
        let intent = variant.map(|variant| Intent::of(&game.rules, world, variant));
        let (before, place) = (self.state.checkpoint(), world.location_of(game.hero));
        self.turns_left = self.turns_left.saturating_sub(1);
        self.runner.play(&mut self.state, variant, &mut self.turn).ok()?;
        Some(Played { step, intent, before, place })
    }

    /// The same step, or else one with its intent, if the menu has it.
    fn find(&mut self, old: &Played) -> Option<PlanStep> {
        let Some((step, intent)) = old.step.as_ref().zip(old.intent.as_ref()) else {
            return Some(None);
        };
        let (rules, world) = (&self.puzzle.game.rules, &self.state.world);
        self.puzzle.menu(&mut self.runner, &self.state, &mut self.menu).ok()?;
        let is_alike = |&variant: &Variant<'_>| {
            variant.nodes.len() == intent.nodes.len()
                && variant.nodes.iter().zip(&intent.nodes).all(|(&n, mark)| world[n].name == mark.0)
                && Intent::of(rules, world, variant) == *intent
        };
        let alike = self.menu.iter().filter(is_alike);
        Some(Some(alike.min_by_key(|&variant| variant != step.variant())?.to_move()))
    }

    /// Plays the steps that can still be played, if they reach the goal in at most `most` turns.
    fn attempt<'p>(
        &mut self,
        steps: impl Iterator<Item = &'p Played>,
        most: usize,
    ) -> Option<Vec<Played>> {
        let (mut played, mut misses) = (Vec::new(), 0);
        for old in steps {
            let Some(step) = self.find(old) else {
                misses += 1;
                (misses <= MOST_MISSES).then_some(())?;
                continue;
            };
            (played.len() < most).then_some(())?;
            played.push(self.play(step)?);
            if self.puzzle.is_reached(&self.state, &self.turn) {
                return Some(played);
            }
            (self.puzzle.game.outcome(&self.state) == Outcome::Playing).then_some(())?;
        }
        None
    }

    /// Tries the route without the step at `at`, without a round trip from there, and with a wait in its place.
    /// The state is the one before that step, and is left so.
    fn improve(&mut self, route: &[Played], at: usize) -> Option<Vec<Played>> {
        let (here, rest) = (&route[at], &route[at + 1..]);
        let wait = Played { step: None, intent: None, ..here.clone() };
        let is_return =
            |&skip: &usize| rest[skip].place == here.place && rest[skip - 1].place != here.place;
        let leaves = rest.first().is_some_and(|next| next.place != here.place);
        let returns = (1..rest.len()).filter(is_return).filter(|_| leaves);
        for skip in returns.rev().chain([0]) {
            // Others keep their own time, so it may take waiting as long as the trip did.
            let waits = if here.step.is_some() { &[0, skip + 1][..] } else { &[0] };
            for &waits in waits {
                let steps = std::iter::repeat_n(&wait, waits).chain(&rest[skip..]);
                let better = self.attempt(steps, rest.len() + 1);
                self.state.roll_back(here.before);
                if better.is_some() {
                    return better;
                }
            }
        }
        None
    }
}

/// How many later steps may fall away with the one left out before the attempt is given up.
/// A guess, with no tuning on record.
const MOST_MISSES: usize = 3;

/// Plays about `most_turns` turns at most.
pub fn shorten(puzzle: Puzzle<'_>, route: Vec<PlanStep>, most_turns: u64) -> Vec<PlanStep> {
    let mut rehearsal = Rehearsal {
        puzzle,
        runner: Runner::new(puzzle.game),
        state: puzzle.start.clone(),
        menu: Variants::default(),
        turn: Turn::default(),
        turns_left: most_turns,
    };
    let played: Option<Vec<Played>> =
        route.iter().map(|step| rehearsal.play(step.clone())).collect();
    let Some(mut played) = played else { return route };
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        rehearsal.state.roll_back(puzzle.start.checkpoint());
        let mut at = 0;
        while at < played.len() && rehearsal.turns_left > 0 && !puzzle.token.is_cancelled() {
            if let Some(better) = rehearsal.improve(&played, at) {
                played.splice(at.., better);
                has_changed = true;
            } else {
                rehearsal.play(played[at].step.clone());
                at += 1;
            }
        }
    }
    played.into_iter().map(|played| played.step).collect()
}
