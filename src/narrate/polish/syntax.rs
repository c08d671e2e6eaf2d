//! How a word that is filled in and the words before it change each other.

use super::declension::Case;
use crate::narrate::grammar::capitalised;
use crate::narrate::word_lists::{List, plain};

/// What the words before a name ask of it.
pub enum Governed {
    Nominative,
    /// It follows a noun that takes the case for it: "do lokacji „las”".
    Quoted,
    Bent(Case),
}

/// A guess from the last word alone. `has_subject` if the word before that one was a name.
pub fn governed(before: &str, has_subject: bool) -> Governed {
    const CASES: [(List, Case); 5] = [
        (List("[pl genitive]"), Case::Genitive),
        (List("[pl dative]"), Case::Dative),
        (List("[pl accusative]"), Case::Accusative),
        (List("[pl instrumental]"), Case::Instrumental),
        (List("[pl locative]"), Case::Locative),
    ];
    let last = before.strip_suffix(' ').and_then(|it| it.rsplit(' ').next()).unwrap_or("");
    if !last.ends_with(char::is_alphabetic) {
        return Governed::Nominative;
    }
    let word = plain(last);
    match CASES.iter().find(|(list, _)| list.has(&word)) {
        Some(&(_, case)) => Governed::Bent(case),
        None if List("[pl classes]").has_start_of(&word) => Governed::Quoted,
        None if List("[pl joints]").has(&word) || List("[pl prepositions]").has(&word) => {
            Governed::Nominative
        }
        None if has_subject || word.ends_with("uje") || word.ends_with('ć') => {
            Governed::Bent(Case::Accusative)
        }
        None => Governed::Nominative,
    }
}

/// Adds a verb in the second person, which needs no "Ty" to start its sentence.
pub fn drop_pronoun(said: &mut String, pronoun: &str, verb: &str) {
    let start = said.strip_suffix(' ').and_then(|it| it.strip_suffix(&capitalised(pronoun)));
    match start.filter(|it| it.is_empty() || it.ends_with(' ')).map(str::len) {
        Some(start) => said.replace_range(start.., &capitalised(verb)),
        None => said.push_str(verb),
    }
}

/// Makes a final "z" or "w" into "ze" or "we" where the next word needs it: "ze skrzyni".
pub fn vocalise(said: &mut String, next: &str) {
    let mut letters = next.chars().flat_map(char::to_lowercase);
    let (Some(first), Some(second)) = (letters.next(), letters.next()) else { return };
    let second = if (first, second) == ('s', 'z') { letters.next().unwrap_or('a') } else { second };
    let alike = match said.strip_suffix(' ').and_then(|it| it.rsplit(' ').next()) {
        Some("z" | "Z") => "sśzźż",
        Some("w" | "W") => "fw",
        _ => return,
    };
    if alike.contains(first) && !"aąeęioóuy".contains(second) {
        said.insert(said.len() - 1, 'e');
    }
}
