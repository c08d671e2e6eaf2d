//! Finds the few rules worth trying at a location.

use super::{Pattern, Slot};
use crate::format::Sym;
use crate::world::Signature;
use rustc_hash::FxHashMap;

/// Values filed under pattern locations. Those that name a place cost nothing anywhere else.
#[derive(Debug)]
pub(super) struct PlaceIndex<T> {
    anywhere: Vec<(Signature, T)>,
    named: FxHashMap<Sym, Vec<(Signature, T)>>,
}

impl<T> Default for PlaceIndex<T> {
    fn default() -> Self {
        PlaceIndex { anywhere: Vec::new(), named: FxHashMap::default() }
    }
}

impl<T: Copy> PlaceIndex<T> {
    pub fn insert(&mut self, pattern: &Pattern, location: Slot, value: T) {
        let list = pattern[location]
            .test
            .name
            .map_or(&mut self.anywhere, |name| self.named.entry(name).or_default());
        list.push((pattern.signature(location), value));
    }

    pub fn is_empty(&self) -> bool {
        self.anywhere.is_empty() && self.named.is_empty()
    }

    /// Shows every value whose pattern location may match this world location. Returns how many were considered.
    #[inline]
    pub fn visit(&self, name: Sym, signature: &Signature, mut visit: impl FnMut(T)) -> usize {
        let named = self.named.get(&name).map_or(&[][..], Vec::as_slice);
        for list in [self.anywhere.as_slice(), named] {
            for (needed, value) in list {
                if signature.covers(needed) {
                    visit(*value);
                }
            }
        }
        self.anywhere.len() + named.len()
    }
}
