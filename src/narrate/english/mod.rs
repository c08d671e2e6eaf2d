//! Guessing English for a game without text, from its names and titles.

mod names;
#[cfg(test)]
mod tests;
mod titles;
mod words;

pub use names::{Cast, is_container, is_drink, noun};
pub use titles::{Gist, gist, is_imperative, with_article};

use whatlang::{Detector, Lang};

/// Whether running text is English, as far as a sentence can tell. Published games' other language is Polish.
pub fn is_english(text: &str) -> bool {
    // Ids and names are English in either language.
    let is_own = |word: &&str| !word.contains(['«', '»', '_', '(']);
    let words: Vec<&str> = text.split_whitespace().filter(is_own).collect();
    let is_sign = |word: &&str| words::SIGNS.has(&word.to_lowercase());
    let detected = || Detector::with_allowlist(vec![Lang::Eng, Lang::Pol]).detect(&words.join(" "));
    let is_latin = || whatlang::detect_script(text).is_none_or(|it| it == whatlang::Script::Latin);
    words.iter().any(is_sign) || is_latin() && detected().is_none_or(|it| it.lang() == Lang::Eng)
}
