//! That Royal Envoy's people notice everything, have something to say, and live without the hero.

use super::{GAME, NARRATOR, assert_none, is_unfinished};
use crate::format::{Layer, Sym};
use crate::game::{Runner, Turn};
use crate::narrate::Voice;
use crate::rules::Instruction;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;
use toml::{Table, Value};

static TEXT: LazyLock<Table> =
    LazyLock::new(|| GAME.bundle.files["text/en/story.toml"].text.parse().unwrap());

fn people(flag: &str) -> BTreeSet<String> {
    let nodes = GAME.world.all_nodes().map(|id| &GAME.world[id]);
    let chosen = nodes.filter(|node| node.layer == Layer::Characters && node.is(Sym::new(flag)));
    let names = BTreeSet::from_iter(chosen.map(|node| node.name.to_string()));
    assert!(!names.is_empty(), "nobody has {flag}");
    names
}

/// Whatever some rule reports as news.
fn deeds() -> BTreeSet<String> {
    let instructions = GAME.rules.iter().flat_map(|rule| &rule.instructions);
    let made = instructions.filter_map(|instruction| match &instruction.value {
        Instruction::Create { sheaf, .. } => Some(sheaf),
        _ => None,
    });
    let news = made.filter(|sheaf| sheaf.attributes.iter().any(|(key, _)| *key == "IsNews"));
    news.map(|sheaf| sheaf.name.to_string()).collect()
}

fn line<'a>(node: &str, name: &str) -> Option<&'a str> {
    TEXT["node"].get(node)?.get("lines")?.get(name)?.as_str().filter(|it| !it.is_empty())
}

fn rule_texts() -> impl Iterator<Item = (&'static String, &'static Value)> {
    TEXT["rule"].as_table().unwrap().iter()
}

#[test]
fn everyone_has_a_remark_of_their_own_on_every_deed() {
    let (deeds, mut faults, mut said) = (deeds(), Vec::new(), BTreeMap::new());
    assert!(deeds.len() >= 11, "{deeds:?}");
    for name in deeds.iter().map(|deed| format!("on_{}", deed.to_lowercase())) {
        if !TEXT["rule"]["Remark"]["seen"].as_str().unwrap().contains(&format!("@{name}}}")) {
            faults.push(format!("nobody ever makes the remark {name}"));
        }
        for person in people("IsSpeaker") {
            match line(&person, &name).map(|text| said.insert(text, person.clone())) {
                None => faults.push(format!("{person} is silent: {name}")),
                Some(Some(other)) => faults.push(format!("{person} repeats {other}: {name}")),
                Some(None) => {}
            }
        }
    }
    assert_none(faults);
}

#[test]
fn everyone_has_four_topics_and_a_principal_eight() {
    let principals = people("IsPrincipal");
    assert_none(people("IsSpeaker").into_iter().filter_map(|person| {
        let own = rule_texts().filter(|(title, text)| {
            title.starts_with(&format!("{person}: ")) && text.get("topic").is_some()
        });
        let rule = |title: &'static String| title.split(" #").next()?.split(" (unavailable").next();
        let count = BTreeSet::from_iter(own.map(|(title, _)| rule(title))).len();
        let fewest = if principals.contains(&person) { 8 } else { 4 };
        (count < fewest).then(|| format!("{person} has {count} topics"))
    }));
}

#[test]
fn whatever_others_do_has_words_of_its_own() {
    let actions = GAME.diagrams.iter().flat_map(|diagram| &diagram.states);
    let actions = actions.flat_map(|state| &state.transitions).flat_map(|it| &it.actions);
    let titles = BTreeSet::from_iter(actions.map(|it| GAME.rules[it.rule].title.to_string()));
    assert!(titles.len() > 50);
    let is_told = |title: &String| TEXT["rule"][title].get("seen").is_some();
    assert_none(titles.into_iter().filter(|title| !is_told(title)));
}

#[test]
fn the_rules_of_witnessing_gossip_trade_and_law_name_nobody() {
    let mut everyone = people("IsWitness");
    everyone.remove("Main_hero");
    for file in ["news", "standing", "trade", "law"] {
        let source = std::fs::read_to_string(format!("content/royal-envoy/world/{file}.story"));
        let source = source.unwrap();
        let code = source.lines().filter(|line| !line.starts_with('#'));
        let words = code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_'));
        assert_none(words.filter(|&it| everyone.contains(it)).map(|it| format!("{file}: {it}")));
    }
}

/// All that is told, on stage or off, while the hero waits for 200 turns.
fn idle_story(seed: u64) -> Vec<String> {
    let (mut runner, mut turn, mut told) = (Runner::new(&GAME), Turn::default(), Vec::new());
    let (mut state, _) = runner.start(seed).unwrap();
    for _ in 0..200 {
        runner.play(&mut state.clone(), None, &mut turn).unwrap();
        let passages = NARRATOR.tell(&mut runner, &mut state, &turn, true).unwrap();
        let events =
            passages.iter().filter(|it| matches!(it.voice, Voice::World | Voice::Offstage));
        told.extend(events.map(|passage| passage.text.to_string()));
    }
    told
}

#[test]
fn the_world_has_a_story_without_the_hero_and_it_differs_by_seed() {
    let stories = [1, 2, 9].map(idle_story);
    assert_none(
        stories.iter().flatten().filter(|it| is_unfinished(it) || it.ends_with(").")).cloned(),
    );
    let lines = stories.each_ref().map(BTreeSet::from_iter);
    for (index, own) in lines.iter().enumerate() {
        let next = &lines[(index + 1) % lines.len()];
        assert!(own.len() >= 40, "{own:#?}");
        assert!(own.difference(next).count() * 3 >= own.len(), "{own:#?}");
        assert!(own.iter().any(|line| line.contains("Pospisil has sailed")), "{own:#?}");
    }
}
