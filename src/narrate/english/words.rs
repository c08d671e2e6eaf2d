//! The lists of `words.txt`, and the forms of their words.

use crate::narrate::word_lists::List;

pub const BEINGS: List = List("[beings]");
pub const ENDINGS: List = List("[endings]");
pub const GIVEN_NAMES: List = List("[given]");
pub const HONORIFICS: List = List("[honorifics]");
pub const PLACES: List = List("[places]");
pub const MASSES: List = List("[masses]");
pub const SINGULARS: List = List("[singulars]");
pub const PLURALS: List = List("[plurals]");
pub const CONTAINERS: List = List("[containers]");
pub const DRINKS: List = List("[drinks]");
pub const VERBS: List = List("[verbs]");
pub const VERDICTS: List = List("[verdicts]");
pub const DEATHS: List = List("[deaths]");
pub const SEQUELS: List = List("[sequels]");
pub const PREPOSITIONS: List = List("[prepositions]");
pub const SIGNS: List = List("[signs]");

/// A word, and whatever it may be with `-s` added.
pub fn without_s(word: &str) -> impl Iterator<Item = String> {
    let endings = [("", ""), ("s", ""), ("es", ""), ("ies", "y"), ("ves", "f")].into_iter();
    endings.filter_map(move |(ending, instead)| {
        Some(format!("{}{instead}", word.strip_suffix(ending)?))
    })
}

/// The imperative of a verb written with `-ing` or `-s`.
pub fn imperative(word: &str) -> Option<String> {
    let Some(stem) = word.strip_suffix("ing") else {
        return without_s(word).skip(1).find(|verb| VERBS.has(verb));
    };
    let undoubled = stem.char_indices().last().map(|(at, _)| stem[..at].to_owned());
    let undoubled = undoubled.filter(|short| short.chars().last() == stem.chars().last());
    let with_ie = stem.strip_suffix('y').map(|start| format!("{start}ie"));
    let stems = [Some(stem.to_owned()), Some(format!("{stem}e")), undoubled, with_ie];
    stems.into_iter().flatten().find(|verb| VERBS.has(verb))
}
