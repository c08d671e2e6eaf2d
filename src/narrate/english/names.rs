//! From a node's `Name` to a noun. Every `Name` starts with a capital, so that says nothing of whether it is proper.

use super::words::{
    BEINGS, CONTAINERS, DRINKS, ENDINGS, GIVEN_NAMES, HONORIFICS, MASSES, PLACES, PLURALS,
    SINGULARS, without_s,
};
use crate::format::Layer;
use crate::narrate::grammar::{Article, capitalised};
use crate::world::World;
use std::collections::HashMap;

/// How many characters have each name, in lower case.
#[derive(Debug, Default)]
pub struct Cast(HashMap<String, usize>);

impl Cast {
    pub fn of(world: &World) -> Cast {
        let mut cast = Cast::default();
        for node in world.all_nodes().filter(|&node| world[node].layer == Layer::Characters) {
            *cast.0.entry(world[node].name.text().to_lowercase()).or_default() += 1;
        }
        cast
    }

    fn count(&self, name: &str) -> usize {
        self.0.get(name).copied().unwrap_or(0)
    }

    fn has_proper(&self, word: &str) -> bool {
        self.count(word) == 1 && !is_being(word)
    }
}

struct Phrase<'a> {
    written: Vec<&'a str>,
    lower: Vec<String>,
    /// The word that says what it is: `bottle` of `Green_bottle_of_rum`.
    head: usize,
}

impl Phrase<'_> {
    fn new(name: &str) -> Phrase<'_> {
        const LINKS: [&str; 9] = ["of", "the", "with", "from", "in", "on", "for", "to", "about"];
        let written: Vec<&str> = name.split(['_', ' ']).flat_map(humps).collect();
        let lower: Vec<String> = written.iter().map(|word| word.to_lowercase()).collect();
        let end = (1..lower.len()).find(|&at| LINKS.contains(&lower[at].as_str()));
        let head = (0..end.unwrap_or(lower.len()))
            .rfind(|&at| lower[at].chars().filter(|c| c.is_alphabetic()).count() > 1);
        Phrase { written, lower, head: head.unwrap_or(0) }
    }

    /// Without a number, as in `Guard2`.
    fn head(&self) -> &str {
        self.lower.get(self.head).map_or("", |word| word.trim_end_matches(char::is_numeric))
    }

    fn is_capitalised(&self, index: usize) -> bool {
        self.written.get(index).is_some_and(|word| word.starts_with(char::is_uppercase))
    }

    fn names_a_person(&self) -> bool {
        let is_titled = self.head > 0 && HONORIFICS.has(&self.lower[0]);
        match is_being(self.head()) {
            true => is_titled && !BEINGS.has(&self.lower[0]) && self.is_capitalised(self.head),
            false => is_titled || self.is_capitalised(self.head),
        }
    }

    fn names_a_place(&self) -> bool {
        let head = self.head();
        let is_common =
            without_s(head).any(|it| PLACES.has(&it) || PLACES.has_ending_of(&it, 3, 3));
        self.is_capitalised(self.head) && head.chars().count() > 3 && !is_common && !is_being(head)
    }
}

/// The words of `FoodRations`.
fn humps(word: &str) -> Vec<&str> {
    let starts = word.char_indices().filter(|&(at, c)| {
        let is_after_word =
            word[..at].chars().rev().take(3).filter(|c| c.is_lowercase()).count() > 1;
        at == 0 || c.is_uppercase() && is_after_word
    });
    let starts: Vec<usize> = starts.map(|(at, _)| at).chain([word.len()]).collect();
    starts.array_windows().map(|&[start, end]| &word[start..end]).collect()
}

fn is_being(word: &str) -> bool {
    let is_one = |word: String| BEINGS.has(&word) || ENDINGS.has_ending_of(&word, 3, 2);
    !GIVEN_NAMES.has(word) && (PLURALS.has(word) || without_s(word).any(is_one))
}

fn is_plural(word: &str) -> bool {
    let ends_so = word.len() > 3
        && word.ends_with('s')
        && !["ss", "us", "is"].iter().any(|it| word.ends_with(it));
    PLURALS.has(word) || ends_so && !SINGULARS.has(word)
}

pub fn is_container(name: &str) -> bool {
    without_s(Phrase::new(name).head())
        .any(|it| CONTAINERS.has(&it) || CONTAINERS.has_ending_of(&it, 3, 3))
}

pub fn is_drink(name: &str) -> bool {
    let phrase = Phrase::new(name);
    DRINKS.has(phrase.head()) || phrase.lower.last().is_some_and(|last| DRINKS.has(last))
}

/// The words for a node, and the article that they take.
pub fn noun(name: &str, layer: Layer, cast: &Cast) -> (String, Article) {
    let phrase = Phrase::new(name);
    let is_proper = match layer {
        Layer::Characters => cast.count(&name.to_lowercase()) < 2 && phrase.names_a_person(),
        Layer::Locations => phrase.names_a_place(),
        Layer::Items | Layer::Narration => false,
    };
    if is_proper {
        let word = |(at, word): (usize, &&str)| {
            if at <= phrase.head { capitalised(word) } else { (*word).to_owned() }
        };
        return (
            phrase.written.iter().enumerate().map(word).collect::<Vec<_>>().join(" "),
            Article::None,
        );
    }
    let (mut words, mut is_someones) = (Vec::new(), false);
    for (at, word) in
        phrase.lower.iter().enumerate().skip_while(|(at, word)| *word == "the" && *at < phrase.head)
    {
        let owner = word
            .strip_suffix('s')
            .filter(|_| at < phrase.head)
            .map(|it| it.trim_end_matches(['\'', '’']));
        words.push(match owner {
            Some(owner) if cast.has_proper(owner) => {
                is_someones |= at == 0;
                format!("{}'s", capitalised(owner))
            }
            Some(owner) if BEINGS.has(owner) || is_being(owner) && is_plural(word) => {
                format!("{owner}'s")
            }
            _ if at > phrase.head && (cast.has_proper(word) || phrase.is_capitalised(at)) => {
                capitalised(word)
            }
            _ => word.clone(),
        });
    }
    let article = match layer {
        _ if is_someones => Article::None,
        _ if words.len() < phrase.lower.len() => Article::The,
        Layer::Locations => Article::The,
        _ if is_plural(phrase.head()) => Article::Plural,
        Layer::Items if MASSES.has(phrase.head()) => Article::Some,
        _ => Article::Counted,
    };
    (words.join(" "), article)
}
