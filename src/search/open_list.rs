//! An alternation open list: one queue for preferred operators, and one for the rest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// How many preferred entries are taken for each other one. A guess, with no tuning on record.
const PREFERRED_SHARE: usize = 5;

#[derive(Default)]
pub struct OpenList<T> {
    entries: Vec<T>,
    /// Priorities and indices into `entries`: the others, then the preferred.
    queues: [BinaryHeap<Reverse<(u32, usize)>>; 2],
    taken: usize,
}

impl<T: Default> OpenList<T> {
    pub fn push(&mut self, priority: u32, is_preferred: bool, entry: T) {
        self.queues[usize::from(is_preferred)].push(Reverse((priority, self.entries.len())));
        self.entries.push(entry);
    }

    /// The lowest priority of the queue whose turn it is, and of equals the oldest.
    pub fn pop(&mut self) -> Option<T> {
        self.taken += 1;
        let first = usize::from(!self.taken.is_multiple_of(PREFERRED_SHARE + 1));
        let Reverse((_, index)) =
            self.queues[first].pop().or_else(|| self.queues[1 - first].pop())?;
        Some(std::mem::take(&mut self.entries[index]))
    }
}
