//! How the simulated hero chooses.

use crate::format::mix;
use crate::game::{Diagram, Generator, Mind, Runner, State};
use crate::rules::{RuleError, Variant, Variants};
use rustc_hash::FxHashMap;

pub enum Policy {
    /// Uniform over the unblocked variants.
    Random,
    /// Whatever it has tried least in this run.
    Curious,
    /// Always waits.
    Idle,
    Diagram(Box<Diagram>),
    /// Plays what an exploration found, one for each run.
    Scripts(Vec<Script>),
}

/// A whole game.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Script {
    pub seed: u64,
    /// Positions in the hero's menu. One past its end is a wait.
    pub steps: Vec<u32>,
}

/// Keeps the hero's draws apart from those of the game.
const CHOICES_KEY: u64 = u64::MAX - 1;

/// A production with the names of its nodes.
pub(super) fn move_key(state: &State, variant: Variant<'_>) -> u64 {
    let names = variant.nodes.iter().map(|&node| state.world[node].name.digest());
    names.fold(mix(u64::from(variant.rule.0)), |key, name| mix(key ^ name))
}

/// A policy with what it remembers of one run.
pub(super) struct Chooser<'a> {
    policy: &'a Policy,
    generator: Generator,
    /// How often each production was chosen, and each production with particular names.
    tried: FxHashMap<u64, u32>,
    ties: Vec<usize>,
    diagram_state: usize,
    since: u32,
    script: std::slice::Iter<'a, u32>,
}

impl<'a> Chooser<'a> {
    pub fn new(policy: &'a Policy) -> Self {
        Chooser {
            policy,
            generator: Generator::new(0, &[]),
            tried: FxHashMap::default(),
            ties: Vec::new(),
            diagram_state: 0,
            since: 0,
            script: [].iter(),
        }
    }

    pub fn has_finished(&self) -> bool {
        matches!(self.policy, Policy::Scripts(_)) && self.script.len() == 0
    }

    pub fn begin(&mut self, run: u64, seed: u64) {
        if let Policy::Scripts(scripts) = self.policy {
            self.script = scripts[run as usize].steps.iter();
        }
        self.generator = Generator::new(seed, &[CHOICES_KEY]);
        self.tried.clear();
        if let Policy::Diagram(diagram) = self.policy {
            (self.diagram_state, self.since) = (diagram.start, 0);
        }
    }

    /// `None` is a wait.
    pub fn choose<'menu>(
        &mut self,
        runner: &mut Runner,
        state: &mut State,
        menu: &'menu Variants,
    ) -> Result<Option<Variant<'menu>>, RuleError> {
        Ok(match self.policy {
            Policy::Random => menu.get(self.generator.below(menu.len())),
            Policy::Curious => self.least_tried(state, menu),
            Policy::Idle => None,
            Policy::Scripts(_) => self.script.next().and_then(|&step| menu.get(step as usize)),
            Policy::Diagram(diagram) => {
                let (npc, since) = (runner.game().hero, self.since);
                let mind = Mind { npc, diagram: 0, state: self.diagram_state, since };
                let Some(decision) = runner.decide(state, diagram, mind, &mut self.generator)?
                else {
                    return Ok(None);
                };
                if let Some(next) = diagram.states[mind.state].transitions[decision.transition].then
                {
                    (self.diagram_state, self.since) = (next, state.turn);
                }
                // A diagram may also name a production that only NPCs have.
                decision.action.and_then(|action| menu.iter().find(|&v| v == action.variant()))
            }
        })
    }

    fn least_tried<'menu>(
        &mut self,
        state: &State,
        menu: &'menu Variants,
    ) -> Option<Variant<'menu>> {
        let keys = |variant: Variant<'_>| [move_key(state, variant), u64::from(variant.rule.0)];
        let mut least = [u32::MAX; 2];
        self.ties.clear();
        for (index, variant) in menu.iter().enumerate() {
            let counts = keys(variant).map(|key| self.tried.get(&key).copied().unwrap_or(0));
            if counts < least {
                least = counts;
                self.ties.clear();
            }
            if counts == least {
                self.ties.push(index);
            }
        }
        let chosen = menu.get(*self.ties.get(self.generator.below(self.ties.len()))?)?;
        keys(chosen).into_iter().for_each(|key| *self.tried.entry(key).or_default() += 1);
        Some(chosen)
    }
}
