//! Finding a label or a name by what someone typed.

use super::accents::folded;
use super::view::View;
use unicode_normalization::UnicodeNormalization;

/// Letter case, spacing, a final full stop and the shape of quotes make no difference.
pub fn normal(text: &str) -> String {
    let words: Vec<&str> = text.trim().trim_end_matches('.').split_whitespace().collect();
    let lower = words.join(" ").to_lowercase();
    lower.replace(['’', '‘'], "'").replace(['“', '”', '„'], "\"").nfc().collect()
}

/// In lower case, without accents or punctuation.
fn words(text: &str) -> Vec<String> {
    let bare: String = folded(text);
    let words = bare.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(str::to_owned).collect()
}

/// The indices of the texts that best fit: those that are what was typed, else those that have all its
/// words, else those with words that begin so.
pub fn best_fits<'t>(typed: &str, texts: impl Iterator<Item = &'t str>) -> Vec<usize> {
    let is_article = |word: &String| matches!(word.as_str(), "the" | "a" | "an");
    let bare = |text: &str| Vec::from_iter(words(text).into_iter().filter(|it| !is_article(it)));
    let wanted = bare(typed);
    let rank = |text: &str| {
        let own = bare(text);
        let has_all = |fits: fn(&str, &str) -> bool| {
            wanted.iter().all(|typed| own.iter().any(|word| fits(word, typed)))
        };
        let tests = [
            own == wanted,
            has_all(|word, typed| word == typed),
            has_all(|word, typed| word.starts_with(typed)),
        ];
        tests.iter().position(|&fits| fits && !wanted.is_empty())
    };
    let ranks: Vec<Option<usize>> = texts.map(rank).collect();
    let best = ranks.iter().flatten().min().copied();
    (0..ranks.len()).filter(|&index| best.is_some() && ranks[index] == best).collect()
}

impl View {
    /// The index of the choice with this label, however it is typed.
    pub(crate) fn find(&self, label: &str) -> Option<usize> {
        let labels = || self.choices.iter().map(|choice| choice.label.as_str());
        labels().position(|own| own == label).or_else(|| {
            let typed = normal(label);
            let by_letters = || labels().position(|own| folded(&normal(own)) == folded(&typed));
            labels().position(|own| normal(own) == typed).or_else(by_letters)
        })
    }
}
