//! As much English as names need.

use super::messages::say;
use crate::format::Language;
use std::borrow::Borrow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Article {
    /// "A" or "an", by the first letter.
    Counted,
    A,
    An,
    The,
    Some,
    Plural,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pronoun {
    He,
    She,
    It,
    They,
    You,
}

impl Pronoun {
    /// Subject, object, possessive.
    pub fn forms(self) -> [&'static str; 3] {
        match self {
            Pronoun::He => ["he", "him", "his"],
            Pronoun::She => ["she", "her", "her"],
            Pronoun::It => ["it", "it", "its"],
            Pronoun::They => ["they", "them", "their"],
            Pronoun::You => ["you", "you", "your"],
        }
    }
}

#[derive(Clone, Debug)]
pub struct Noun {
    pub bare: String,
    pub plural: Option<String>,
    pub article: Article,
    pub pronoun: Pronoun,
}

impl Noun {
    pub fn proper(name: &str, pronoun: Pronoun) -> Noun {
        Noun { bare: name.to_owned(), plural: None, article: Article::None, pronoun }
    }

    pub fn definite(&self) -> String {
        if self.article == Article::None { self.bare.clone() } else { format!("the {}", self.bare) }
    }

    pub fn indefinite(&self) -> String {
        let article = match self.article {
            Article::None | Article::The => return self.definite(),
            Article::Some | Article::Plural => "some",
            Article::Counted if sounds_like_a_vowel(&self.bare) => "an",
            Article::An => "an",
            Article::Counted | Article::A => "a",
        };
        format!("{article} {}", self.bare)
    }

    pub fn possessive(&self) -> String {
        match self.pronoun {
            Pronoun::You => "your".to_owned(),
            _ if self.article == Article::Plural && self.bare.ends_with('s') => {
                format!("{}'", self.definite())
            }
            _ => format!("{}'s", self.definite()),
        }
    }

    pub fn takes_plural_verb(&self) -> bool {
        self.pronoun == Pronoun::You || self.article == Article::Plural
    }

    /// "a sheep", "three sheep", "two lots of poison"
    pub fn counted(&self, count: usize) -> String {
        match (&self.plural, self.article) {
            _ if count == 1 => self.indefinite(),
            (Some(plural), _) => format!("{} {plural}", cardinal(count)),
            (None, Article::None) => format!("{} ({count})", self.bare),
            (None, Article::Some | Article::Plural) => {
                format!("{} lots of {}", cardinal(count), self.bare)
            }
            (None, _) => format!("{} {}", cardinal(count), regular_plural(&self.bare)),
        }
    }
}

fn sounds_like_a_vowel(word: &str) -> bool {
    let word = word.to_lowercase();
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| word.starts_with(prefix));
    starts(&["hour", "honest", "honour", "heir"])
        || (starts(&["a", "e", "i", "o", "u"])
            && !starts(&["unic", "unif", "unit", "use", "eu", "ewe", "one-"]))
}

fn regular_plural(name: &str) -> String {
    if let Some((head, rest)) = name.split_once(" of ") {
        return format!("{} of {rest}", regular_plural(head));
    }
    const ENDINGS: &[(&str, &str)] = &[
        ("sheep", "sheep"),
        ("fish", "fish"),
        ("deer", "deer"),
        ("human", "humans"),
        ("man", "men"),
        ("tooth", "teeth"),
        ("foot", "feet"),
        ("goose", "geese"),
        ("mouse", "mice"),
        ("child", "children"),
        ("ife", "ives"),
        ("lf", "lves"),
        ("oaf", "oaves"),
        ("eaf", "eaves"),
        ("thief", "thieves"),
        ("ay", "ays"),
        ("ey", "eys"),
        ("oy", "oys"),
        ("uy", "uys"),
        ("y", "ies"),
        ("s", "ses"),
        ("x", "xes"),
        ("ch", "ches"),
        ("sh", "shes"),
    ];
    let changed = ENDINGS
        .iter()
        .find_map(|(one, many)| name.strip_suffix(one).map(|stem| format!("{stem}{many}")));
    changed.unwrap_or_else(|| format!("{name}s"))
}

fn cardinal(count: usize) -> String {
    const WORDS: [&str; 13] = [
        "no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
        "eleven", "twelve",
    ];
    WORDS.get(count).map_or_else(|| count.to_string(), |word| (*word).to_owned())
}

/// For an index counted from 0: "the first", "no. 11".
pub fn ordinal(language: Language, index: usize) -> String {
    let word = say!(language, "stock-ordinals").split(", ").nth(index);
    word.map_or_else(|| say!(language, "stock-number", number = index + 1), str::to_owned)
}

pub fn spaced(name: &str) -> String {
    name.replace('_', " ")
}

pub fn capitalised(text: &str) -> String {
    let (mut chars, mut capitalised) = (text.chars(), String::with_capacity(text.len()));
    capitalised.extend(chars.next().into_iter().flat_map(char::to_uppercase));
    capitalised + chars.as_str()
}

/// "1 turn", "3 turns"
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "a, b and c"
pub fn listed<S: Borrow<str>>(parts: &[S]) -> String {
    listed_in(Language::En, parts)
}

pub fn listed_in<S: Borrow<str>>(language: Language, parts: &[S]) -> String {
    match parts {
        [most @ .., last] if !most.is_empty() => {
            format!("{} {} {}", most.join(", "), say!(language, "story-and"), last.borrow())
        }
        _ => parts.concat(),
    }
}

/// At most two decimals, and none if it is whole.
pub fn figure(number: f64) -> String {
    if number.fract() == 0.0 && number.abs() < 1e15 {
        return (number as i64).to_string();
    }
    let text = format!("{number:.2}");
    let text = text.trim_end_matches('0').trim_end_matches('.');
    if text == "-0" { "0".to_owned() } else { text.to_owned() }
}
