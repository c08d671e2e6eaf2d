//! Finding which of a list's items are alike.

use foldhash::HashMap;
use smallvec::SmallVec;
use std::hash::Hash;

/// Up to this many, comparing each with each is quicker than hashing.
const FEW: usize = 24;

/// Positions in a list.
pub type Group = SmallVec<[usize; 2]>;

/// The positions of equal keys, in order of first appearance.
pub fn groups<K: Hash + Eq>(count: usize, key: impl Fn(usize) -> K) -> Vec<Group> {
    let (mut groups, mut known) = (Vec::<Group>::with_capacity(count), HashMap::default());
    for index in 0..count {
        let position = *known.entry(key(index)).or_insert(groups.len());
        groups.resize_with(groups.len().max(position + 1), Group::new);
        groups[position].push(index);
    }
    groups
}

/// A quick test for the usual case, in which there is nothing to group. It may say no wrongly.
pub fn are_surely_distinct<'a>(texts: impl Iterator<Item = &'a str>) -> bool {
    // Names and labels that start alike, such as "Go to the…", mostly differ in length or ending.
    let sketch = |text: &str| {
        let ending = text.bytes().rev().take(3);
        ending.fold(text.len() as u32, |sketch, byte| sketch << 8 | u32::from(byte))
    };
    let mut seen = SmallVec::<[(u32, &str); FEW]>::new();
    for text in texts {
        let own = (sketch(text), text);
        if seen.len() == FEW || seen.contains(&own) {
            return false;
        }
        seen.push(own);
    }
    true
}
