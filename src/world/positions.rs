//! Where each attribute of a node with many is, so that reading one is not a search.

use crate::format::{Sym, Value};
use std::sync::Arc;

/// Up to so many attributes, looking at each is as quick.
const FEW: usize = 8;
const BUCKETS: usize = 256;
const EMPTY: u8 = u8::MAX;

/// By the hash of a key, the position of the first attribute with that hash. Copies of a world share it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Positions(Option<Arc<[u8; BUCKETS]>>);

fn bucket(key: Sym) -> usize {
    (key.digest() >> 40) as usize % BUCKETS
}

impl Positions {
    pub fn of(attributes: &[(Sym, Value)]) -> Positions {
        let is_worthwhile = (FEW + 1..usize::from(EMPTY)).contains(&attributes.len());
        Positions(is_worthwhile.then(|| {
            let mut table = [EMPTY; BUCKETS];
            for (position, &(key, _)) in attributes.iter().enumerate().rev() {
                table[bucket(key)] = position as u8;
            }
            Arc::new(table)
        }))
    }

    /// The attributes among which the key may be. They are those that it was made of, whatever their values now.
    #[inline]
    pub fn candidates<'a>(&self, attributes: &'a [(Sym, Value)], key: Sym) -> &'a [(Sym, Value)] {
        match &self.0 {
            None => attributes,
            Some(table) => attributes.get(usize::from(table[bucket(key)])..).unwrap_or_default(),
        }
    }

    pub fn find(&self, attributes: &[(Sym, Value)], key: Sym) -> Option<usize> {
        let candidates = self.candidates(attributes, key);
        let found = candidates.iter().position(|(known, _)| *known == key)?;
        Some(attributes.len() - candidates.len() + found)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_key_is_found_and_no_other() {
        let key = |number: usize| Sym::new(&format!("Key{number}"));
        for count in [0, FEW, FEW + 1, 200, 254, 255, 300] {
            let attributes = Vec::from_iter((0..count).map(|it| (key(it), Value::TRUE)));
            let positions = Positions::of(&attributes);
            for number in 0..400 {
                let expected = (number < count).then_some(number);
                assert_eq!(positions.find(&attributes, key(number)), expected, "of {count}");
            }
        }
    }
}
