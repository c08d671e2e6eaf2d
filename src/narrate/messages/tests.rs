use super::{FILES, say};
use crate::format::Language;
use fluent_bundle::FluentResource;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

type Names = BTreeSet<String>;

fn name_at(text: &str) -> String {
    text.trim_start().chars().take_while(|&c| c.is_alphanumeric() || c == '_').collect()
}

/// Each id, with its variables.
fn defined(language: Language) -> BTreeMap<String, Names> {
    let mut messages = BTreeMap::<String, Names>::new();
    for (file, texts) in FILES {
        let (text, mut id) = (texts[language as usize], "");
        if let Err((_, errors)) = FluentResource::try_new(text.to_owned()) {
            panic!("{file}: {errors:?}");
        }
        for line in text.lines().filter(|line| !line.starts_with('#') && !line.is_empty()) {
            if !line.starts_with(' ') {
                id = line.split_once(" =").unwrap().0;
                assert!(id.starts_with(&format!("{file}-")), "{id} is in {file}");
                assert!(!messages.contains_key(id), "{id} is defined twice");
            }
            messages.entry(id.to_owned()).or_default().extend(line.split('$').skip(1).map(name_at));
        }
    }
    messages
}

/// The parts of a macro's call, from just after its opening bracket.
fn parts(call: &str) -> Vec<&str> {
    let (mut parts, mut start, mut depth, mut is_quoted) = (Vec::new(), 0, 0, false);
    for (at, c) in call.char_indices() {
        match c {
            '"' => is_quoted ^= true,
            _ if is_quoted => {}
            '(' | '[' => depth += 1,
            ')' | ']' if depth > 0 => depth -= 1,
            ',' | ')' if depth == 0 => {
                parts.extend(Some(call[start..at].trim()).filter(|part| !part.is_empty()));
                start = at + 1;
                if c == ')' {
                    break;
                }
            }
            _ => {}
        }
    }
    parts
}

/// Each use in the product's code: the id, and the arguments given.
fn used(folder: &Path, found: &mut Vec<(String, Names)>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() && !path.ends_with("messages") {
            used(&path, found);
        } else if path.extension().is_some_and(|ending| ending == "rs") {
            let code = std::fs::read_to_string(&path).unwrap();
            for (opening, before_id) in [("say!(", 1), ("words!(", 0)] {
                for (at, _) in code.match_indices(opening) {
                    let parts = parts(&code[at + opening.len()..]);
                    let arguments = parts[before_id + 1..].iter().map(|part| name_at(part));
                    found.push((parts[before_id].trim_matches('"').into(), arguments.collect()));
                }
            }
        }
    }
}

#[test]
fn every_message_is_in_both_languages_and_in_the_code() {
    let (mut uses, mut faults) = (Vec::new(), BTreeSet::new());
    used(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut uses);
    for language in [Language::En, Language::Pl] {
        let (messages, code) = (defined(language), language.code());
        for (id, given) in &uses {
            match messages.get(id).map(|variables| variables.difference(given).next()) {
                None => faults.insert(format!("{id} is missing from {code}")),
                Some(Some(name)) => faults.insert(format!("{id} in {code} is not given ${name}")),
                Some(None) => continue,
            };
        }
        let unused = messages.keys().filter(|id| uses.iter().all(|(own, _)| own != *id));
        faults.extend(unused.map(|id| format!("{id} in {code} is never used")));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn polish_counts_in_three_forms() {
    let steps = |language| [1_usize, 2, 5, 12, 22].map(|count| say!(language, "play-steps", count));
    assert_eq!(steps(Language::Pl), ["1 krok", "2 kroki", "5 kroków", "12 kroków", "22 kroki"]);
    assert_eq!(steps(Language::En)[..2], ["1 step", "2 steps"]);
}

#[test]
fn a_message_without_arguments_is_made_once() {
    let wait = |language| say!(language, "story-wait");
    assert_eq!([wait(Language::En), wait(Language::Pl)], ["Wait", "Czekaj"]);
    assert!(std::ptr::eq(wait(Language::Pl), wait(Language::Pl)));
}
