//! The lists of `words.txt`.

use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::LazyLock;

/// Every word is asked about in lower case.
#[derive(Clone, Copy)]
pub struct List(&'static str);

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

static LISTS: LazyLock<FxHashMap<&str, FxHashSet<&str>>> = LazyLock::new(|| {
    let (mut lists, mut name) = (FxHashMap::<_, FxHashSet<_>>::default(), "");
    for line in include_str!("words.txt").lines().filter(|line| !line.starts_with('#')) {
        match line.starts_with('[') {
            true => name = line,
            false => lists.entry(name).or_default().extend(line.split_whitespace()),
        }
    }
    lists
});

impl List {
    pub fn has(self, word: &str) -> bool {
        LISTS.get(self.0).is_some_and(|list| list.contains(word))
    }

    /// Whether a word ends in one of the list's of `shortest` letters or more, with `stem` letters or more before it.
    pub fn has_ending_of(self, word: &str, stem: usize, shortest: usize) -> bool {
        const LONGEST: usize = 12;
        let starts = word.char_indices().skip(stem).map(|(at, _)| at);
        starts
            .filter(|at| (shortest..=LONGEST).contains(&(word.len() - at)))
            .any(|at| self.has(&word[at..]))
    }
}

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
