//! From the Polish half of a title to the deed that a player chooses.

use crate::narrate::english::Gist;
use crate::narrate::word_lists::{List, plain};

const VERDICTS: List = List("[pl verdicts]");
const DEATHS: List = List("[pl deaths]");
const OUTCOMES: List = List("[pl outcomes]");
const JOINTS: List = List("[pl joints]");
const PREPOSITIONS: List = List("[pl prepositions]");

/// Whether an "i" joins two things or a deed and its outcome shows only in the `english` half.
pub fn gist(title: &str, english: &Gist, is_fatal: bool) -> Gist {
    let all: Vec<&str> = title.split_whitespace().collect();
    let lower: Vec<String> = all.iter().map(|word| plain(word)).collect();
    let is_death = |word: &String| is_fatal && DEATHS.has_start_of(word);
    let starts_outcome = |&at: &usize| {
        let is_joint = JOINTS.has(&lower[at])
            || lower[at].is_empty()
            || all[at].starts_with('(')
            || all[at - 1].ends_with([',', ':', ';']);
        let tells_of_end = |word| is_death(word) || VERDICTS.has_start_of(word);
        OUTCOMES.has_start_of(&lower[at])
            || is_joint && (english.is_cut || lower[at..].iter().any(tells_of_end))
    };
    let end = (1..all.len()).find(starts_outcome).unwrap_or(all.len());
    let mut kept: Vec<usize> =
        (0..end).filter(|&at| end == 1 || !VERDICTS.has_start_of(&lower[at])).collect();
    if kept.iter().any(|&at| is_death(&lower[at])) {
        kept.clear();
    }
    let is_cut = kept.len() < all.len();
    kept.pop_if(|last| is_cut && PREPOSITIONS.has(&lower[*last]));
    let deed = Vec::from_iter(kept.iter().map(|&at| all[at])).join(" ");
    Gist {
        deed: deed.trim_end_matches([',', ':', ';', '.']).to_owned(),
        is_cut,
        is_walk: english.is_walk,
    }
}
