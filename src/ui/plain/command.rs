//! What a typed line means.

use crate::format::closest;
use crate::narrate::{Subject, View, best_fits, folded, normal};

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

/// Each word, its spellings, what may follow it, and its help.
const WORDS: &[(Word, &[&str], &str, &str)] = &[
    (
        Word::Look,
        &["look", "l", "examine", "x"],
        " THING",
        "describe someone or something, and what you can do about it; alone, the scene again",
    ),
    (Word::More, &["more", "m"], "", "list every choice, the minor ones too"),
    (Word::Talk, &["talk"], " PERSON", "list what you can say to someone"),
    (Word::Map, &["map"], "", "list the places you know, and the ways between them"),
    (
        Word::Go,
        &["go"],
        " PLACE",
        "walk to a place you know; alone, go on with a walk that stopped",
    ),
    (Word::WaitMore, &["wait more"], "", "let turns pass until something happens"),
    (Word::Journal, &["journal", "j"], "", "read your journal"),
    (Word::Hint, &["hint"], " MISSION", "ask what to try next; alone, in the mission in hand"),
    (Word::Undo, &["undo", "u"], "", "take back a turn or a walk, even the last of the game"),
    (Word::Checkpoint, &["checkpoint", "save"], " NAME", "mark this moment, to return to it"),
    (
        Word::Return,
        &["return", "checkpoints", "restore"],
        " NAME",
        "go to a checkpoint; alone, list them",
    ),
    (Word::Name, &["name"], " NAME", "name this game in the list of saved games"),
    (Word::Help, &["help", "h", "?"], "", "read this"),
    (Word::Quit, &["quit", "q", "exit"], "", "stop; every turn is already saved"),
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

pub fn help() -> impl Iterator<Item = String> {
    WORDS.iter().map(|(_, spellings, rest, help)| format!("{}{rest}: {help}.", spellings[0]))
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
    let (first, rest) =
        line.split_once(char::is_whitespace).filter(|_| typed != "wait more").unwrap_or((line, ""));
    let word = WORDS.iter().find(|(_, spellings, takes, _)| {
        spellings.contains(&normal(first).as_str()) && (rest.is_empty() || !takes.is_empty())
    });
    // A script may copy a topic with its mark.
    let label = view.find(line).or_else(|| view.find(line.strip_suffix(" (new)")?));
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
    closest(&normal(typed), WORDS.iter().map(|(_, spellings, ..)| spellings[0]).chain(labels))
}

/// Those of the view that best fit what was typed after `look`.
pub fn subjects<'v>(typed: &str, view: &'v View) -> Vec<&'v Subject> {
    let wanted = bare(typed);
    if matches!(wanted.as_str(), "me" | "myself" | "self" | "you" | "yourself") {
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
    tests.iter().map(fitting).find(|found| !found.is_empty()).unwrap_or_default()
}

fn bare(name: &str) -> String {
    let name = folded(&normal(name));
    let little = ["at ", "the ", "a ", "an ", "some ", "my ", "your "];
    little
        .iter()
        .fold(name.as_str(), |name, word| name.strip_prefix(word).unwrap_or(name))
        .to_owned()
}
