//! Plays a few short seeded games, and looks behind every label on the way.

use super::Clashes;
use crate::game::{Game, Generator, Outcome, Runner, State, Turn};
use crate::narrate::{Choice, Narrator};
use crate::rules::{Effort, Move, Variants};
use std::sync::Arc;

const GAMES: u64 = 8;
const TURNS: u32 = 150;
/// In search steps, not time, so that every machine reports the same.
const BUDGET: usize = 12_000_000;
const STEPS_TO_LABEL: usize = 200;

struct Search<'a> {
    narrator: &'a Narrator,
    runner: Runner,
    steps_left: usize,
    times_played: Vec<u32>,
    clashes: Clashes,
}

pub(super) fn find(game: &Arc<Game>, narrator: &Narrator) -> Clashes {
    let mut search = Search {
        narrator,
        runner: Runner::new(game),
        steps_left: BUDGET,
        times_played: vec![0; game.rules.iter().len()],
        clashes: Clashes::new(),
    };
    (1..=GAMES).try_for_each(|seed| search.play(game, seed));
    search.clashes
}

impl Search<'_> {
    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps_left = self.steps_left.checked_sub(steps)?;
        Some(())
    }

    /// `None` ends the search: the budget is spent, or the game runs into a limit.
    fn play(&mut self, game: &Game, seed: u64) -> Option<()> {
        let (mut state, _) = self.runner.start(seed).ok()?;
        self.spend(self.runner.steps_spent())?;
        let (mut menu, mut turn) = (Variants::default(), Turn::default());
        let mut generator = Generator::new(seed, &[]);
        while state.turn < TURNS && game.outcome(&state) == Outcome::Playing {
            self.runner.menu(&state, &mut menu).ok()?;
            // A label's guard may search the whole world.
            let labelling = (menu.len() + 1) * (STEPS_TO_LABEL + state.world.living_count() / 4);
            self.spend(self.runner.steps_spent() + labelling)?;
            let choices = self.narrator.choices(&state, &menu);
            choices.iter().try_for_each(|choice| self.compare(game, &mut state, choice))?;
            let chosen = self.least_played(&choices, &mut generator);
            let played = self.runner.play(&mut state, chosen.map(Move::variant), &mut turn);
            self.spend(self.runner.steps_spent())?;
            if played.is_err() {
                state.turn += 1;
            }
        }
        Some(())
    }

    /// Favours productions not yet seen, since they lead deeper into the story.
    fn least_played<'c>(
        &mut self,
        choices: &'c [Choice],
        generator: &mut Generator,
    ) -> Option<&'c Move> {
        const FAMILIAR: u32 = 3;
        let moves = choices.iter().filter_map(|choice| choice.moves.first());
        let chosen = moves.min_by_key(|first| {
            (self.times_played[first.rule.index()].min(FAMILIAR), generator.next_u64())
        })?;
        self.times_played[chosen.rule.index()] += 1;
        Some(chosen)
    }

    fn compare(&mut self, game: &Game, state: &mut State, choice: &Choice) -> Option<()> {
        let [first, others @ ..] = choice.moves.as_slice() else { return Some(()) };
        let mut expected = None;
        for other in others {
            if self.clashes.contains_key(&(first.rule, other.rule)) {
                continue;
            }
            if expected.is_none() {
                expected = Some(self.outcome(game, state, first)?);
            }
            if expected != Some(self.outcome(game, state, other)?) {
                let place = state.world[state.world.location_of(game.hero)].name;
                let differing = first.nodes.iter().zip(&other.nodes).position(|(a, b)| a != b);
                let role =
                    differing.filter(|_| first.rule == other.rule).map_or(String::new(), |slot| {
                        let [runs, hidden] =
                            [first, other].map(|chosen| state.world[chosen.nodes[slot]].name);
                        let role = game.rules[first.rule].pattern[slot].label;
                        let another = if runs == hidden { "another " } else { "" };
                        format!(", with `{runs}` or {another}`{hidden}` as `{role}`")
                    });
                let evidence = format!("seen as “{}” in `{place}`{role}", choice.label);
                self.clashes.insert((first.rule, other.rule), evidence);
            }
        }
        Some(())
    }

    /// A hash of the world after the move, in which twins and sibling order make no difference.
    fn outcome(&mut self, game: &Game, state: &mut State, chosen: &Move) -> Option<u64> {
        let (rule, world, mut effort) =
            (&game.rules[chosen.rule], &mut state.world, Effort::default());
        let before = world.mark();
        // A move that fails leaves the world as it is, and that is its outcome.
        let _ = rule.apply(world, &chosen.nodes, &vec![0.5; rule.draws], &mut effort);
        let shapes = world.locations().iter().map(|&place| world.shape(place));
        let digest = shapes.fold(0, |sum, shape| crate::format::mix(sum ^ shape));
        let cost = effort.spent() + 4 * world.living_count();
        world.roll_back(before);
        self.spend(cost).map(|()| digest)
    }
}
