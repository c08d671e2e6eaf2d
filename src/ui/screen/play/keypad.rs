//! Which key makes which choice. A choice keeps its key for as long as the hero stays in a place.

use crate::rules::Move;
use smol_str::SmolStr;

/// `1` to `9` act at one keypress, and `.1` to `.9` at two. Any further choice has no key.
const DIGITS: usize = 9;
const KEYS: usize = 2 * DIGITS;

/// What a choice is known by from turn to turn. Its label or its move may change, but seldom both.
#[derive(Clone, PartialEq)]
pub struct Identity {
    pub label: SmolStr,
    pub step: Option<Move>,
}

#[derive(Clone)]
struct Binding {
    identity: Identity,
    /// The latest round in which it was on offer.
    round: usize,
}

#[derive(Clone, Default)]
pub struct Keypad {
    /// By key, from 0 for `1`.
    bindings: [Option<Binding>; KEYS],
    /// By key: the index of what it picks in the latest round.
    picks: [Option<usize>; KEYS],
    offered: Vec<Identity>,
    round: usize,
}

pub fn key_name(key: usize) -> String {
    if key < DIGITS { (key + 1).to_string() } else { format!(".{}", key + 1 - DIGITS) }
}

/// The key for a digit from 1 to 9, typed alone or after the full stop.
pub fn key_of(digit: usize, is_after_stop: bool) -> usize {
    digit - 1 + if is_after_stop { DIGITS } else { 0 }
}

impl Keypad {
    pub fn assign(&mut self, offered: Vec<Identity>) {
        if offered == self.offered {
            return;
        }
        self.round += 1;
        for (binding, pick) in self.bindings.iter_mut().zip(&mut self.picks) {
            *pick = binding.as_ref().and_then(|Binding { identity, .. }| {
                let is_same_move = |own: &Identity| {
                    own.step.is_some()
                        && own.step == identity.step
                        && !self.offered.iter().any(|old| old.label == own.label)
                };
                let by_label = offered.iter().position(|own| own.label == identity.label);
                by_label.or_else(|| offered.iter().position(is_same_move))
            });
            if let Some(index) = *pick {
                *binding = Some(Binding { identity: offered[index].clone(), round: self.round });
            }
        }
        // A key that was never used goes first, and then the one that has been free the longest.
        // A choice that moves up to a digit keeps its old key as well.
        for (index, identity) in offered.iter().enumerate() {
            let own = self.key(index);
            let wanted = (0..if own.is_some() { DIGITS } else { KEYS })
                .filter(|&key| self.picks[key].is_none());
            let age =
                |&key: &usize| (key >= DIGITS, self.bindings[key].as_ref().map(|it| it.round));
            if let Some(key) =
                wanted.min_by_key(age).filter(|_| own.is_none_or(|own| own >= DIGITS))
            {
                self.bindings[key] =
                    Some(Binding { identity: identity.clone(), round: self.round });
                self.picks[key] = Some(index);
            }
        }
        self.offered = offered;
    }

    /// The key to show beside one of those last assigned.
    pub fn key(&self, index: usize) -> Option<usize> {
        self.picks.iter().position(|&pick| pick == Some(index))
    }

    pub fn pick(&self, key: usize) -> Option<usize> {
        self.picks[key]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::inline::seeded(200))]

        #[test]
        fn a_key_stays_with_its_choice_and_nine_choices_have_a_digit(
            menus in prop::collection::vec(prop::sample::subsequence(Vec::from_iter(0..16), 0..16).prop_shuffle(), 1..8),
        ) {
            let (mut keypad, mut shown) = (Keypad::default(), Vec::<(i32, usize)>::new());
            for menu in menus {
                keypad.assign(menu.iter().map(|it| Identity { label: it.to_string().into(), step: None }).collect());
                for (label, key) in shown.iter().filter(|(label, _)| menu.contains(label)) {
                    prop_assert_eq!(keypad.pick(*key).map(|index| menu[index]), Some(*label));
                }
                shown = (0..menu.len()).filter_map(|index| Some((menu[index], keypad.key(index)?))).collect();
                prop_assert_eq!(shown.iter().filter(|(_, key)| *key < DIGITS).count(), menu.len().min(DIGITS));
            }
        }
    }
}
