//! Facts and what supports them, and the cheapest way to each from those that hold.

use super::clause::Actor;
use super::fact::Fact;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub const GOAL: u32 = 0;
const NONE: u32 = u32::MAX;

/// One way for a fact to follow from others.
#[derive(Clone, Copy)]
pub struct Support {
    pub fact: u32,
    pub cost: u32,
    pub actor: Actor,
    /// Whether the actor's production can give this fact for no other things, so that one turn gives all such facts.
    pub is_particular: bool,
}

#[derive(Default)]
pub struct Graph {
    pub facts: Vec<Fact>,
    pub supports: Vec<Support>,
    /// By support, where its part of `needs` ends.
    ends: Vec<u32>,
    needs: Vec<u32>,
}

impl Graph {
    pub fn add(&mut self, support: Support, needs: &[u32]) {
        self.supports.push(support);
        self.needs.extend_from_slice(needs);
        self.ends.push(self.needs.len() as u32);
    }

    pub fn needs(&self, support: usize) -> &[u32] {
        let start = support.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.needs[start as usize..self.ends[support] as usize]
    }

    /// Only what can be reached from the facts that hold, and can then lead to the goal.
    pub fn trimmed(&self, holds: impl Fn(&Fact) -> bool) -> Graph {
        let mut costs = Costs::new(self);
        costs.spread(self, holds, false);
        let mut by_fact = vec![Vec::new(); self.facts.len()];
        for (index, support) in self.supports.iter().enumerate() {
            if costs.pending[index].missing == 0 {
                by_fact[support.fact as usize].push(index);
            }
        }
        let (mut trimmed, mut kept) = (Graph::default(), vec![GOAL]);
        let mut numbers = vec![NONE; self.facts.len()];
        while let Some(&old) = kept.get(trimmed.facts.len()) {
            let fact = trimmed.facts.len() as u32;
            trimmed.facts.push(self.facts[old as usize]);
            for &index in &by_fact[old as usize] {
                let renumber = |&need: &u32| {
                    if numbers[need as usize] == NONE {
                        numbers[need as usize] = kept.len() as u32;
                        kept.push(need);
                    }
                    numbers[need as usize]
                };
                let needs: Vec<u32> = self.needs(index).iter().map(renumber).collect();
                trimmed.add(Support { fact, ..self.supports[index] }, &needs);
            }
        }
        trimmed
    }
}

#[derive(Clone, Copy)]
struct Pending {
    missing: u32,
    /// Its own.
    cost: u32,
    /// Of the needs met so far.
    sum: u32,
    fact: u32,
}

/// A support costs its own price, plus its dearest need, plus a share of the other needs. The whole of
/// those would count what they have in common again and again, and so make long detours look cheap.
pub struct Costs {
    /// How many times that share is halved.
    halvings: u32,
    /// By fact, the supports that need it.
    users: Vec<Vec<u32>>,
    fresh: Vec<Pending>,
    pending: Vec<Pending>,
    /// The supports that need nothing.
    free: Vec<u32>,
    /// By fact: its cost, and its cheapest support unless it holds.
    best: Vec<(u32, u32)>,
    /// Facts of the cost now being spread, which need not pass through the heap.
    level: Vec<u32>,
    heap: BinaryHeap<Reverse<(u32, u32)>>,
}

impl Costs {
    pub fn new(graph: &Graph) -> Costs {
        let (mut users, mut fresh, mut free) =
            (vec![Vec::new(); graph.facts.len()], vec![], vec![]);
        for (index, &Support { fact, cost, .. }) in graph.supports.iter().enumerate() {
            let needs = graph.needs(index);
            needs.iter().for_each(|&need| users[need as usize].push(index as u32));
            free.extend(needs.is_empty().then_some(index as u32));
            fresh.push(Pending { missing: needs.len() as u32, cost, sum: 0, fact });
        }
        let (pending, best) = (fresh.clone(), Vec::new());
        Costs {
            halvings: 0,
            users,
            fresh,
            pending,
            free,
            best,
            level: Vec::new(),
            heap: BinaryHeap::new(),
        }
    }

    pub fn reprice(&mut self, graph: &Graph, halvings: u32, price: impl Fn(&Support) -> u32) {
        self.halvings = halvings;
        self.fresh
            .iter_mut()
            .zip(&graph.supports)
            .for_each(|(own, support)| own.cost = price(support));
    }

    /// Returns whether the goal can be reached.
    pub fn spread(
        &mut self,
        graph: &Graph,
        holds: impl Fn(&Fact) -> bool,
        stop_at_goal: bool,
    ) -> bool {
        let Costs { halvings, users, fresh, pending, free, best, level, heap } = self;
        pending.copy_from_slice(fresh);
        level.clear();
        heap.clear();
        best.clear();
        best.resize(graph.facts.len(), (NONE, NONE));
        for (fact, _) in (0..).zip(&graph.facts).filter(|(_, fact)| holds(fact)) {
            best[fact as usize].0 = 0;
            level.push(fact);
        }
        for &support in &*free {
            let Pending { cost, fact, .. } = pending[support as usize];
            if cost < best[fact as usize].0 {
                best[fact as usize] = (cost, support);
                heap.push(Reverse((cost, fact)));
            }
        }
        let mut now = 0;
        loop {
            let Some((cost, fact)) = level.pop().map(|f| (now, f)).or_else(|| Some(heap.pop()?.0))
            else {
                return best[GOAL as usize].0 != NONE;
            };
            if cost > best[fact as usize].0 {
                continue;
            }
            if fact == GOAL && stop_at_goal {
                return true;
            }
            now = cost;
            for &support in &users[fact as usize] {
                let waiting = &mut pending[support as usize];
                waiting.missing -= 1;
                if waiting.missing > 0 {
                    waiting.sum = waiting.sum.saturating_add(cost);
                    continue;
                }
                let total =
                    cost.saturating_add(waiting.cost).saturating_add(waiting.sum >> *halvings);
                let total = total.min(NONE - 1);
                if total < best[waiting.fact as usize].0 {
                    best[waiting.fact as usize] = (total, support);
                    if total == now {
                        level.push(waiting.fact);
                    } else {
                        heap.push(Reverse((total, waiting.fact)));
                    }
                }
            }
        }
    }

    pub fn cost(&self, fact: u32) -> u32 {
        self.best[fact as usize].0
    }

    /// `None` for a fact that holds.
    pub fn cheapest_support(&self, fact: u32) -> Option<usize> {
        Some(self.best[fact as usize].1).filter(|&support| support != NONE).map(|s| s as usize)
    }
}
