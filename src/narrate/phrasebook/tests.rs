use super::text;
use crate::format::{Language, Problems};
use crate::narrate::Narrator;
use crate::testing::inline::Inline;
use std::collections::BTreeSet;
use toml::{Table, Value};

fn book(language: Language) -> Table {
    text(language).parse().unwrap()
}

/// Every phrase, with its dotted path. Variations share one.
fn phrases(path: &str, value: &Value) -> Vec<(String, String)> {
    match value {
        Value::Table(table) => {
            table.iter().flat_map(|(key, value)| phrases(&format!("{path}.{key}"), value)).collect()
        }
        Value::Array(values) => values.iter().flat_map(|value| phrases(path, value)).collect(),
        _ => {
            vec![(path.to_owned(), value.as_str().map_or_else(|| value.to_string(), str::to_owned))]
        }
    }
}

/// The roles that a production's text speaks of.
fn roles(text: &Value) -> BTreeSet<String> {
    let mut roles = BTreeSet::new();
    for (path, phrase) in phrases("", text) {
        roles.extend(path.split('.').nth(2).map(str::to_owned));
        roles.extend((path == ".about").then(|| phrase.clone()));
        for hole in phrase.split('{').skip(1) {
            let head = hole.split(['}', ':', '.', '@', '\'']).next().unwrap();
            roles.insert(head.rsplit(' ').next().unwrap().to_owned());
        }
    }
    roles
}

#[test]
fn polish_has_every_phrase_of_the_english() {
    let (english, polish) = (book(Language::En), book(Language::Pl));
    let is_setting = |path: &str| {
        [".kind", ".about", ".background", ".on", ".max"].iter().any(|it| path.ends_with(it))
    };
    for section in ["wait", "attribute", "rule"] {
        let outline = |book: &Table| {
            let phrases = phrases(section, &book[section]).into_iter();
            Vec::from_iter(
                phrases
                    .map(|(path, it)| (is_setting(&path).then(|| it.clone()), it.is_empty(), path)),
            )
        };
        assert_eq!(outline(&english), outline(&polish));
    }
    for (name, own) in english["node"].as_table().unwrap() {
        let translated = polish["node"].get(name).unwrap_or_else(|| panic!("{name} is missing"));
        for key in ["description", "journal", "namesakes", "lines"] {
            assert_eq!(own.get(key).is_some(), translated.get(key).is_some(), "{name}.{key}");
        }
    }
    for (name, text) in
        polish["node"].as_table().unwrap().iter().filter(|it| !it.0.starts_with('*'))
    {
        assert!(text.get("name").and(text.get("cases")).is_some(), "{name} cannot be bent");
    }
}

/// A phrase with a fault is passed over in play, so here each book is loaded as a game's own text.
#[test]
fn each_book_loads_for_productions_with_the_english_roles() {
    let production = |(title, text): (&String, &Value)| {
        let nodes = Vec::from_iter(roles(text).iter().map(|role| format!("{{Id: '{role}'}}")));
        format!(
            "{{Title: {title:?}, LSide: {{Locations: [{{Characters: [{}]}}]}}}}",
            nodes.join(",")
        )
    };
    let rules =
        Vec::from_iter(book(Language::En)["rule"].as_table().unwrap().iter().map(production));
    for language in [Language::En, Language::Pl] {
        let world = "{Name: 'Yard', Characters: [{Name: 'Hero'}]}";
        let inline =
            Inline { world, rules: &rules.join(","), text: text(language), ..Inline::default() };
        let mut problems = Problems::default();
        Narrator::load(&inline.game(), Language::En, &mut problems);
        assert_eq!(problems.to_string(), "");
        let book = book(language);
        let lines = phrases("", &book["node"]);
        for (title, phrase) in phrases("", &book["rule"]) {
            for line in phrase.split('@').skip(1).map(|rest| rest.split('}').next().unwrap()) {
                let has =
                    |kind| lines.iter().any(|(path, _)| *path == format!(".{kind}.lines.{line}"));
                assert!(has("*") || has("*container") && has("*solid"), "{title} needs {line}");
            }
        }
    }
}
