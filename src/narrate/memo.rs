//! Answers that are too slow to work out every turn, for keys that are not known beforehand.

use rustc_hash::FxHashMap;
use std::hash::Hash;
use std::sync::{PoisonError, RwLock};

#[derive(Debug)]
pub struct Memo<K, V>(RwLock<FxHashMap<K, V>>);

impl<K: Eq + Hash, V: Clone> Memo<K, V> {
    pub fn new() -> Self {
        Memo(RwLock::default())
    }

    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> V {
        /// A long game can make up new text for ever.
        const MOST_KEPT: usize = 10_000;
        let known = self.0.read().unwrap_or_else(PoisonError::into_inner).get(&key).cloned();
        known.unwrap_or_else(|| {
            let made = make();
            let mut kept = self.0.write().unwrap_or_else(PoisonError::into_inner);
            if kept.len() < MOST_KEPT {
                kept.insert(key, made.clone());
            }
            made
        })
    }
}
