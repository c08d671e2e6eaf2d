//! From a production's title, which is written for testers, to the deed that a player chooses.

use super::words::{DEATHS, PREPOSITIONS, SEQUELS, VERBS, VERDICTS, imperative};
use crate::narrate::word_lists::plain;

#[derive(Debug, PartialEq)]
pub struct Gist {
    /// Empty if the title tells nothing but the hero's death.
    pub deed: String,
    /// The title says more, which is told once the deed is done.
    pub is_cut: bool,
    /// The title says only that someone goes somewhere.
    pub is_walk: bool,
}

/// `title` has "you" for the hero. `is_fatal` if the production kills the hero.
pub fn gist(title: &str, is_fatal: bool) -> Gist {
    let all: Vec<&str> = title.split_whitespace().collect();
    let lower: Vec<String> = all.iter().map(|word| plain(word)).collect();
    let is_death = |at: usize| is_fatal && DEATHS.has(&lower[at]);
    let end =
        (1..all.len()).find(|&at| starts_outcome(&all, &lower, at, is_fatal)).unwrap_or(all.len());
    // "Death after eating the toadstool" is a deed from its third word on.
    let start = match (0..end).find(|&at| is_death(at)) {
        Some(death) => (death + 1..end)
            .find(|&at| lower[at].ends_with("ing") && imperative(&lower[at]).is_some())
            .unwrap_or(end),
        None => 0,
    };
    let is_verdict = |at: usize| {
        let word = lower[at].as_str();
        // A lost ring is no verdict, and a lost duel is.
        VERDICTS.has(word) && (at == start || word != "lost") || is_fatal && word == "poisoned"
    };
    let mut kept: Vec<usize> =
        (start..end).filter(|&at| end - start == 1 || !is_verdict(at)).collect();
    let is_cut = kept.len() < all.len();
    let has_subject = kept.len() > 1 && lower[kept[0]] == "you";
    let verb = kept.get(usize::from(has_subject)).and_then(|&at| {
        let word = &lower[at];
        // "Feeding of the wolf" is a noun.
        let is_noun = lower.get(at + 1).is_some_and(|next| {
            next == "of" || next == "by" && lower.get(at + 2).is_some_and(|it| it == "you")
        });
        let is_inflected = has_subject || word.ends_with("ing") && !is_noun;
        imperative(word)
            .filter(|_| is_inflected)
            .or_else(|| (has_subject && VERBS.has(word)).then(|| word.clone()))
    });
    if verb.is_some() {
        kept.drain(..=usize::from(has_subject));
    }
    let words: Vec<&str> =
        verb.as_deref().into_iter().chain(kept.iter().map(|&at| all[at])).collect();
    let deed = words.join(" ").trim_end_matches([',', ':', ';', '.']).to_owned();
    Gist { is_walk: is_walk(&deed.to_lowercase()), deed, is_cut }
}

fn starts_outcome(all: &[&str], lower: &[String], at: usize, is_fatal: bool) -> bool {
    let (word, next) = (lower[at].as_str(), lower.get(at + 1).map_or("", String::as_str));
    let is_sequel = |word: &str| {
        SEQUELS.has(word) || (at > 1 && (imperative(word).is_some() || word.ends_with("ed")))
    };
    let tells_of_end = || {
        let is_end = |word: &String| {
            VERDICTS.has(word)
                || ["success", "failure", "victory", "defeat"].contains(&word.as_str())
                || (is_fatal && DEATHS.has(word))
        };
        lower[at..].iter().take(8).any(is_end)
    };
    match word {
        "and" => is_sequel(next) || tells_of_end(),
        "ending" | "ended" | "ends" | "resulting" | "results" => {
            matches!(next, "with" | "in" | "by")
        }
        "leads" | "leading" => next == "to" && tells_of_end(),
        "but" | "causing" | "if" | "thereby" | "when" | "whereupon" | "which" => !next.is_empty(),
        "to" | "with" => matches!(next, "death" | "success" | "failure"),
        _ if all[at - 1].ends_with([',', ':', ';']) => is_sequel(word) || tells_of_end(),
        _ => (word.is_empty() || all[at].starts_with('(')) && tells_of_end(),
    }
}

fn is_walk(deed: &str) -> bool {
    ["location change", "change location", "change of location", "change the location"]
        .iter()
        .any(|it| deed.contains(it))
        || ["go to ", "move to ", "walk to "].iter().any(|it| deed.starts_with(it))
}

/// Whether a deed starts with a verb, so that "you" can go before it.
pub fn is_imperative(deed: &str) -> bool {
    let mut words = deed.split_whitespace().map(plain);
    let is_subjects_verb = |next: String| next == "of" || imperative(&next).is_some();
    words.next().is_some_and(|first| VERBS.has(&first))
        && !words.next().is_some_and(is_subjects_verb)
}

/// Titles write a `Name` bare: "Sell the wood to Merchant". `name` is a common noun, in lower case.
pub fn with_article(title: &str, name: &str) -> String {
    let mut words: Vec<String> = title.split_whitespace().map(str::to_owned).collect();
    let (lower, name): (Vec<String>, Vec<&str>) =
        (words.iter().map(|word| plain(word)).collect(), name.split_whitespace().collect());
    let is_verb = |at: usize| VERBS.has(&lower[at]) || imperative(&lower[at]).is_some();
    let found = lower.windows(name.len().max(1)).position(|window| window == name);
    let Some(at) = found.filter(|&at| at > 0 || !is_imperative(title)) else {
        return title.to_owned();
    };
    words[at..at + name.len()].iter_mut().for_each(|word| *word = word.to_lowercase());
    if at == 0 || at == 1 && is_verb(0) || PREPOSITIONS.has(&lower[at - 1]) {
        words.insert(at, "the".to_owned());
    }
    words.join(" ")
}
