//! Greedy best-first search by the [`Heuristic`], with lazy evaluation, preferred operators and lookahead.
//!
//! A search that goes well needs an estimate or two for each deed, while one that has walked into a trap
//! the relaxed game cannot see (a hero too weak to pass the wolf) would need millions to climb out. So one
//! that stalls is restarted, with more patience each time and a heuristic that favours other plans.

use super::heuristic::{Estimate, Heuristic, Lookahead};
use super::open_list::OpenList;
use super::tree::{ROOT, StateId, Tree, choices};
use super::{PlanStep, Puzzle};
use crate::format::mix;
use crate::game::{Outcome, State};
use crate::rules::Variants;
use rustc_hash::{FxHashMap, FxHashSet};

/// The estimates in a row that may fail to be the best so far, and how many more after each restart.
/// Guesses, with no tuning on record.
const FIRST_PATIENCE: u64 = 60;
const MORE_PATIENCE: u64 = 10;
/// How many more for each new best. Of four dungeons of 160 rooms, one took three times as long with 0.
const EARNED_PATIENCE: u64 = 2;

/// What a state's priority is made of: each turn and each deed that seem to be left, each earlier state in
/// the same situation, and each deed on the way that brought the goal no nearer and may have done harm.
/// Guesses, with no tuning on record.
const PER_TURN_LEFT: u32 = 10;
const PER_DEED_LEFT: u32 = 50;
const PER_REPEAT: u32 = 20;
const PER_FRUITLESS_DEED: u32 = 10;
/// When a shorter way is sought, each turn played counts too. A guess, with no tuning on record.
const PER_TURN_PLAYED: u32 = 5;
/// After a restart, so does each percent of health lost. On eleven hard states of the `hints`
/// benchmark, 1 gave shorter ways than 2.
const PER_HEALTH_LOST: u32 = 1;
/// The percent lost from which healing is a preferred operator. A first guess, never tuned.
const HURT: u32 = 25;

/// What bounds a search: not the clock, so that its answer is the same on every machine.
#[derive(Clone, Copy)]
pub struct Budget {
    pub states: usize,
    /// In visits to one fact or support of the heuristic.
    pub work: u64,
}

/// In those units: for each node created so far, every turn; and for filtering a menu. Guesses, with no
/// tuning on record.
const PER_NEW_NODE: u64 = 10;
const PER_FILTERING: u64 = 5_000;

/// What a turn is charged, in those units. A guess, with no tuning on record.
pub fn turn_work(state: &State) -> u64 {
    const PER_ACTOR: u64 = 150;
    PER_ACTOR * (2 + state.minds().len() as u64)
}

/// An estimate costs many turns' worth of time, so a successor waits under its parent's, and is only
/// played when it is taken from the open list.
#[derive(Default)]
struct Successor {
    /// A move not yet played, or the state that the lookahead starts from.
    id: StateId,
    lookahead: Lookahead,
    /// The parent's.
    distance: u32,
    fruitless_deeds: u32,
}

enum End {
    Found(Vec<PlanStep>),
    Stalled,
    /// Nothing is left to try, or no budget to try it with.
    Final,
}

pub struct BestFirst<'a> {
    puzzle: Puzzle<'a>,
    heuristic: &'a mut Heuristic,
    /// What is left.
    pub budget: Budget,
    restarts: u64,
    menu: Variants,
}

impl<'a> BestFirst<'a> {
    pub fn new(puzzle: Puzzle<'a>, heuristic: &'a mut Heuristic, budget: Budget) -> Self {
        BestFirst { puzzle, heuristic, budget, restarts: 0, menu: Variants::default() }
    }

    /// With `to_beat`, only a way of fewer turns will do.
    pub fn search(&mut self, to_beat: Option<usize>) -> Option<Vec<PlanStep>> {
        loop {
            self.heuristic.vary(self.restarts, self.puzzle.game, self.puzzle.start);
            let end = self.attempt(FIRST_PATIENCE + MORE_PATIENCE * self.restarts, to_beat);
            self.restarts += 1;
            match end {
                End::Found(route) => return Some(route),
                End::Stalled => {}
                End::Final => return None,
            }
        }
    }

    /// `patience` is how many estimates in a row may fail to be the best so far.
    fn attempt(&mut self, mut patience: u64, to_beat: Option<usize>) -> End {
        let Puzzle { game, start, token, .. } = self.puzzle;
        let (mut tree, mut keys) = (Tree::new(self.puzzle), self.puzzle.keys());
        let (mut seen, mut situations) = (FxHashSet::default(), FxHashMap::<u64, u32>::default());
        let (mut open, mut best, mut stalled) = (OpenList::default(), u32::MAX, 0);
        // The first attempt goes straight for the goal; it may have been death that stopped it.
        let is_careful = to_beat.is_none() && self.restarts > 0;
        open.push(0, true, Successor::default());
        while stalled < patience {
            let plays = std::mem::take(&mut tree.plays);
            self.spend(plays * (turn_work(start) + tree.growth() * PER_NEW_NODE));
            let can_go_on =
                self.budget.work > 0 && tree.size() < self.budget.states && !token.is_cancelled();
            let Some(next) = open.pop().filter(|_| can_go_on) else { return End::Final };
            let Some(id) = self.play(&mut tree, &next) else { continue };
            let depth = tree.depth(id);
            let turns_to_spare = to_beat.map_or(usize::MAX, |it| it.saturating_sub(depth as usize));
            if id != ROOT && turns_to_spare > 0 && self.puzzle.is_reached(&tree.state, &tree.turn) {
                return End::Found(tree.route(id));
            }
            // The same throw of the dice may fall differently on a later turn.
            let luck = if tree.turn.used_chance { mix(tree.state.turn.into()) } else { 0 };
            if game.outcome(&tree.state) != Outcome::Playing
                || turns_to_spare <= 1
                || !seen.insert(keys.whole(game, &tree.state) ^ luck)
            {
                continue;
            }
            token.advance(1);
            self.budget.states -= 1;
            self.spend(self.heuristic.size());
            stalled += 1;
            let Some(estimate) = self.heuristic.estimate(game, &tree.state) else { continue };
            // A shorter way is one of fewer turns, however many of them are deeds.
            let deeds = if to_beat.is_some() { 0 } else { estimate.deeds };
            let health_lost =
                if is_careful { self.heuristic.health_lost(game, &tree.state) } else { 0 };
            let distance = estimate.turns * PER_TURN_LEFT
                + deeds * PER_DEED_LEFT
                + health_lost * PER_HEALTH_LOST;
            if distance < best {
                (best, stalled) = (distance, 0);
                patience += EARNED_PATIENCE;
            }
            let was_deed =
                tree.turn.hero_move().is_some_and(|step| game.walks_to(step.rule).is_none());
            // Fetching a thing may fill the hands, and so seem to gain nothing until it is used.
            let is_planned = !next.lookahead.is_empty() && distance == next.distance;
            let fruitless_deeds = next.fruitless_deeds
                + u32::from(was_deed && distance >= next.distance && !is_planned);
            let repeats = situations.entry(estimate.situation).or_default();
            let priority = distance
                + *repeats * PER_REPEAT
                + fruitless_deeds * PER_FRUITLESS_DEED
                + to_beat.map_or(0, |_| depth * PER_TURN_PLAYED);
            *repeats += 1;
            let successor = |id, lookahead| Successor { id, lookahead, distance, fruitless_deeds };
            self.expand(
                &mut tree,
                id,
                estimate,
                health_lost >= HURT,
                |id, lookahead, is_preferred, delay| {
                    open.push(priority + delay, is_preferred, successor(id, lookahead));
                },
            );
        }
        End::Stalled
    }

    /// Reports each successor, with whether it is preferred and how much it is put back.
    fn expand(
        &mut self,
        tree: &mut Tree<'_>,
        id: StateId,
        estimate: Estimate,
        is_hurt: bool,
        mut report: impl FnMut(StateId, Lookahead, bool, u32),
    ) {
        self.fill_menu(tree);
        for choice in choices(&self.menu) {
            let is_preferred = choice.map_or(estimate.waiting_helps, |it| {
                self.heuristic.prefers(&tree.state, it) || (is_hurt && self.heuristic.heals(it))
            });
            let is_deed = choice.is_some_and(|it| self.puzzle.game.walks_to(it.rule).is_none());
            let delay = if is_deed { 0 } else { PER_TURN_LEFT };
            report(tree.add(id, choice), Lookahead::new(), is_preferred, delay);
        }
        self.heuristic
            .lookaheads()
            .into_iter()
            .for_each(|lookahead| report(id, lookahead, true, 0));
    }

    /// Makes the successor the tree's state. A lookahead goes as far as the real game lets it.
    fn play(&mut self, tree: &mut Tree<'_>, successor: &Successor) -> Option<StateId> {
        let mut id = successor.id;
        tree.visit(id).ok()?;
        for &fact in &successor.lookahead {
            self.fill_menu(tree);
            let gives = |&variant: &_| self.heuristic.gives(&tree.state, variant, fact);
            let Some(variant) = self.menu.iter().find(gives) else { break };
            id = tree.add(id, Some(variant));
            tree.visit(id).ok()?;
            if self.puzzle.game.outcome(&tree.state) != Outcome::Playing
                || self.puzzle.is_reached(&tree.state, &tree.turn)
            {
                break;
            }
        }
        (successor.lookahead.is_empty() || id != successor.id).then_some(id)
    }

    fn fill_menu(&mut self, tree: &mut Tree<'_>) {
        self.spend(self.puzzle.filter.map_or(0, |_| PER_FILTERING));
        if tree.menu(&mut self.menu).is_err() {
            self.menu.clear();
        }
    }

    fn spend(&mut self, work: u64) {
        self.budget.work = self.budget.work.saturating_sub(work);
    }
}
