//! From a production's title, which is written for testers, to the deed that a player chooses.

use super::words::{VERBS, imperative};

const VERDICTS: &[&str] = &[
    "deadly",
    "doomed",
    "failed",
    "fatal",
    "fatally",
    "lethal",
    "lost",
    "successful",
    "successfully",
    "unsuccessful",
    "unsuccessfully",
    "victorious",
    "won",
];
const DEATHS: &[&str] = &[
    "crushed",
    "dead",
    "death",
    "devoured",
    "die",
    "dies",
    "drown",
    "drowned",
    "drowning",
    "drowns",
    "dying",
    "eaten",
    "executed",
    "execution",
    "killed",
    "kills",
    "murdered",
    "perishes",
    "slain",
    "trampled",
];
/// After `and`, these go on to what comes of a deed.
const SEQUELS: &[&str] = &[
    "are", "be", "death", "defeat", "die", "fail", "failure", "get", "has", "he", "is", "it",
    "lose", "loss", "she", "success", "then", "they", "victory", "was", "win", "you",
];

#[derive(Debug, PartialEq)]
pub struct Gist {
    /// Empty if the title tells nothing but the hero's death.
    pub deed: String,
    /// The title says more, which is told once the deed is done.
    pub is_cut: bool,
    /// The title says only that someone goes somewhere.
    pub is_walk: bool,
}

fn plain(word: &str) -> String {
    word.trim_matches(|c: char| !c.is_alphanumeric()).to_lowercase()
}

/// `title` has "you" for the hero. `is_fatal` if the production kills the hero.
pub fn gist(title: &str, is_fatal: bool) -> Gist {
    let all: Vec<&str> = title.split_whitespace().collect();
    let lower: Vec<String> = all.iter().map(|word| plain(word)).collect();
    let is_death = |at: usize| is_fatal && DEATHS.contains(&lower[at].as_str());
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
        VERDICTS.contains(&word) && (at == start || word != "lost")
            || is_fatal && word == "poisoned"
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
        SEQUELS.contains(&word) || (at > 1 && (imperative(word).is_some() || word.ends_with("ed")))
    };
    let tells_of_end = || {
        let is_end = |word: &String| {
            VERDICTS.contains(&word.as_str())
                || ["success", "failure", "victory", "defeat"].contains(&word.as_str())
                || (is_fatal && DEATHS.contains(&word.as_str()))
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
