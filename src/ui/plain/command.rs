//! What a typed line means.

use crate::format::Language;
use crate::format::closest;
use crate::narrate::{Subject, View, Words, best_fits, folded, normal, say, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    Look,
    More,
    Talk,
    Map,
    Go,
    WaitMore,
    Journal,
    Hint,
    Undo,
    Checkpoint,
    Return,
    Name,
    Help,
    Quit,
}

/// Each word, its spellings, whether more may follow it, and its help.
const WORDS: &[(Word, Words, bool, Words)] = &[
    (Word::Look, words!("plain-word-look"), true, words!("help-word-look")),
    (Word::More, words!("plain-word-more"), false, words!("help-word-more")),
    (Word::Talk, words!("plain-word-talk"), true, words!("help-word-talk")),
    (Word::Map, words!("plain-word-map"), false, words!("help-word-map")),
    (Word::Go, words!("plain-word-go"), true, words!("help-word-go")),
    (Word::WaitMore, words!("plain-word-wait-more"), false, words!("help-word-wait-more")),
    (Word::Journal, words!("plain-word-journal"), false, words!("help-word-journal")),
    (Word::Hint, words!("plain-word-hint"), true, words!("help-word-hint")),
    (Word::Undo, words!("plain-word-undo"), false, words!("help-word-undo")),
    (Word::Checkpoint, words!("plain-word-checkpoint"), true, words!("help-word-checkpoint")),
    (Word::Return, words!("plain-word-return"), true, words!("help-word-return")),
    (Word::Name, words!("plain-word-name"), true, words!("help-word-name")),
    (Word::Help, words!("plain-word-help"), false, words!("help-word-help")),
    (Word::Quit, words!("plain-word-quit"), false, words!("help-word-quit")),
];

#[derive(Debug, PartialEq)]
pub enum Command<'a> {
    Blank,
    /// As typed, so not yet known to be in the menu.
    Number(usize),
    /// An index into the view's choices.
    Label(usize),
    Word(Word, &'a str),
    /// Perhaps some of a label's words.
    Other,
}

pub fn help(language: Language) -> impl Iterator<Item = String> {
    WORDS.iter().map(move |(.., help)| help.said(language).to_owned())
}

/// Whether a list of spellings has `typed`, which is [`normal`]: in English, or in `language` with or without accents.
pub fn is_among(typed: &str, spellings: Words, language: Language) -> bool {
    let all = |language| spellings.said(language).split(", ");
    all(Language::En).any(|it| it == typed)
        || language != Language::En && all(language).any(|it| folded(it) == folded(typed))
}

/// "to the inn" as "the inn".
pub fn without_preposition(typed: &str, prepositions: Words, language: Language) -> &str {
    let parts = typed.split_once(' ').filter(|(first, _)| is_among(first, prepositions, language));
    parts.map_or(typed, |(_, rest)| rest)
}

/// A Polish player bends a name, as in "do karczmy". Its stem still begins the name that the game has.
pub fn stems(typed: &str, language: Language) -> Option<String> {
    const ENDING: usize = 2;
    const LONGER_ENDINGS: [&str; 6] = ["ach", "ami", "ego", "emu", "iem", "owi"];
    const SHORTEST: usize = 3;
    let stem = |word: &str| -> String {
        let ending = ENDING + usize::from(LONGER_ENDINGS.iter().any(|it| word.ends_with(it)));
        word.chars().take(word.chars().count().saturating_sub(ending).max(SHORTEST)).collect()
    };
    (language == Language::Pl).then(|| Vec::from_iter(typed.split_whitespace().map(stem)).join(" "))
}

pub fn parse<'a>(line: &'a str, view: &View) -> Command<'a> {
    let line = line.trim();
    if let Some(number) = line.parse().ok().filter(|_| !line.starts_with('+')) {
        return Command::Number(number);
    }
    let typed = normal(line);
    if typed.is_empty() {
        return Command::Blank;
    }
    if typed.bytes().all(|byte| byte.is_ascii_digit()) {
        return Command::Number(typed.parse().unwrap_or(usize::MAX));
    }
    let spelt = |typed: &str| WORDS.iter().find(|it| is_among(typed, it.1, view.language));
    let (word, rest) = match (spelt(&typed), line.split_once(char::is_whitespace)) {
        (None, Some((first, rest))) => (spelt(&normal(first)).filter(|it| it.2), rest),
        (word, _) => (word, ""),
    };
    // A script may copy a topic with its mark.
    let unmarked = || {
        let marked = line.strip_suffix(')')?.strip_suffix(say!(view.language, "play-new-topic"))?;
        view.find(marked.strip_suffix(" (")?)
    };
    let label = view.find(line).or_else(unmarked);
    match (word, label) {
        // "Look under the bed" may be a choice, but no choice can take `quit` away.
        (Some(&(word, ..)), _)
            if label.is_none() || rest.is_empty() && !word.yields_to_labels() =>
        {
            Command::Word(word, rest.trim())
        }
        (_, Some(index)) => Command::Label(index),
        _ => Command::Other,
    }
}

impl Word {
    /// A game may well have a choice called "Talk" or "Go".
    fn yields_to_labels(self) -> bool {
        matches!(self, Word::Talk | Word::Map | Word::Go | Word::WaitMore)
    }
}

/// The indices of the choices that have all the typed words. A letter or two is more likely a slip.
pub fn fitting(typed: &str, view: &View) -> Vec<usize> {
    const FEWEST_LETTERS: usize = 3;
    let is_meant = typed.trim().chars().count() >= FEWEST_LETTERS;
    best_fits(typed, view.choices.iter().filter(|_| is_meant).map(|choice| choice.label.as_str()))
}

/// The command or label that was most likely meant.
pub fn likely<'v>(typed: &str, view: &'v View) -> Option<&'v str> {
    let labels = view.choices.iter().map(|choice| choice.label.as_str());
    let usual = WORDS.iter().filter_map(|it| it.1.said(view.language).split(", ").next());
    closest(&normal(typed), usual.chain(labels))
}

/// Those of the view that best fit what was typed after `look`.
pub fn subjects<'v>(typed: &str, view: &'v View) -> Vec<&'v Subject> {
    let wanted = bare(without_preposition(typed, words!("plain-at"), view.language));
    if is_among(&wanted, words!("plain-oneself"), view.language) {
        return vec![&view.hero.subject];
    }
    let (scene, hero) = (&view.scene, &view.hero);
    let all = [&scene.people, &scene.things, &hero.companions, &hero.belongings, &scene.exits];
    let tests: [&dyn Fn(&str) -> bool; 3] = [
        &|name| name == wanted,
        &|name| format!(" {name} ").contains(&format!(" {wanted} ")),
        &|name| format!(" {name}").contains(&format!(" {wanted}")),
    ];
    let fitting = |fits: &&dyn Fn(&str) -> bool| -> Vec<&Subject> {
        all.into_iter().flatten().filter(|subject| fits(&bare(&subject.name))).collect()
    };
    let by_stems = || {
        let all = Vec::from_iter(all.into_iter().flatten());
        let fits =
            best_fits(&stems(&wanted, view.language)?, all.iter().map(|it| it.name.as_str()));
        Some(fits.into_iter().map(|index| all[index]).collect())
    };
    tests.iter().map(fitting).find(|found| !found.is_empty()).or_else(by_stems).unwrap_or_default()
}

fn bare(name: &str) -> String {
    let name = folded(&normal(name));
    let little = ["at ", "the ", "a ", "an ", "some ", "my ", "your "];
    little
        .iter()
        .fold(name.as_str(), |name, word| name.strip_prefix(word).unwrap_or(name))
        .to_owned()
}
