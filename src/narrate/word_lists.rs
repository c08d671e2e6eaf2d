//! The lists of each language's `words.txt`.

use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::LazyLock;

/// Every word is asked about in lower case.
#[derive(Clone, Copy)]
pub struct List(pub &'static str);

static LISTS: LazyLock<FxHashMap<&str, FxHashSet<&str>>> = LazyLock::new(|| {
    let (mut lists, mut name) = (FxHashMap::<_, FxHashSet<_>>::default(), "");
    let files = [include_str!("english/words.txt"), include_str!("polish/words.txt")];
    for line in files.into_iter().flat_map(str::lines).filter(|line| !line.starts_with('#')) {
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

    /// For a list of stems.
    pub fn has_start_of(self, word: &str) -> bool {
        LISTS.get(self.0).is_some_and(|list| list.iter().any(|stem| word.starts_with(stem)))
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

/// A word of a title as the lists have it.
pub fn plain(word: &str) -> String {
    word.trim_matches(|c: char| !c.is_alphanumeric()).to_lowercase()
}
