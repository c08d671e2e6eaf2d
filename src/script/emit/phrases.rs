//! A story's prose in one language.

use crate::script::report::Report;
use crate::script::syntax::Translation;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;

/// Translations are found by the original's own words, as gettext's are, so they need no keys and copy no logic.
pub struct Phrases<'a> {
    pub language: &'a str,
    /// The story is written in this language, so only the library's lines may need translating.
    pub is_original: bool,
    table: FxHashMap<String, &'a Translation<'a>>,
    used: RefCell<FxHashSet<String>>,
    report: &'a Report<'a>,
}

/// Neither wrapping nor the style of quotes makes another phrase.
fn key(text: &str) -> String {
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    words.replace(['‘', '’'], "'").replace(['“', '”', '„'], "\"")
}

impl<'a> Phrases<'a> {
    pub fn new(
        language: &'a str,
        is_original: bool,
        all: &'a [Translation<'a>],
        report: &'a Report<'a>,
    ) -> Self {
        // The first wins, so that a game overrides the library.
        let own = all.iter().rev().filter(|translation| translation.language == language);
        let table = own.map(|translation| (key(translation.original), translation)).collect();
        Phrases { language, is_original, table, used: RefCell::default(), report }
    }

    pub fn translate(&self, original: &'a str) -> &'a str {
        if self.table.is_empty() {
            return original;
        }
        let key = key(original);
        let found = self.table.get(&key).map(|translation| translation.text);
        let has_words = || {
            let mut outside = key.split('{').map(|part| part.rsplit('}').next().unwrap_or(""));
            outside.any(|part| part.contains(char::is_alphabetic))
        };
        if found.is_none() && !self.is_original && has_words() && !self.used.borrow().contains(&key)
        {
            let help = format!(
                "under `translate {}`, write `{key}`, and its translation indented below",
                self.language
            );
            self.report.warn(
                "missing-translation",
                original,
                format!("this has no `{}` translation", self.language),
                help,
            );
        }
        self.used.borrow_mut().insert(key);
        found.unwrap_or(original)
    }

    /// A translation whose original has been edited or removed.
    pub fn report_stale(&self) {
        let used = self.used.borrow();
        let mut stale: Vec<_> = self
            .table
            .iter()
            .filter(|(key, it)| !used.contains(*key) && !it.is_from_library)
            .collect();
        stale.sort_by_key(|(key, _)| *key);
        for (_, translation) in stale {
            let help = "copy the line again from the story, or delete this one";
            self.report.warn(
                "stale-translation",
                translation.original,
                "the story has no such line",
                help,
            );
        }
    }
}
