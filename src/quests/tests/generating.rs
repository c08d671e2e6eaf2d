use super::*;
use crate::format::Layer;
use crate::game::Generator;
use crate::lab::check::check_game;
use crate::quests::expand::Expander;
use crate::quests::notation::Compound;
use crate::quests::script::Script;
use crate::quests::setting::Setting;
use crate::quests::traits::{Personality, Trait};
use crate::quests::tree::{Kind, Tree};
use crate::quests::wording::Speaker;
use crate::world::NodeId;
use std::collections::BTreeSet;

fn shire() -> Setting {
    let game = game_of(SHIRE);
    Setting::survey(&game, &narrator(&game), 0).unwrap()
}

fn node(setting: &Setting, name: &str) -> NodeId {
    setting.world.all_nodes().find(|&node| setting.world[node].name == name).unwrap()
}

/// Some trees of every strategy, worded but not proved.
fn for_many_scripts(
    setting: &Setting,
    seeds: u64,
    mut visit: impl FnMut(&Tree, &Script<'_>, Speaker<'_>),
) {
    for strategy in &setting.tables.strategies {
        for seed in 0..seeds {
            let mut dice = Generator::new(seed, &[]);
            let derived = Expander::new(setting, Bounds::USUAL, &[], &mut dice).derive(strategy);
            let (tree, _) =
                derived.unwrap_or_else(|| panic!("no {} on seed {seed}", strategy.name));
            let mut speaker = Speaker::new(setting, dice);
            let script = Script::write(setting, &tree, "Quest".to_owned(), 0, &mut speaker);
            visit(&tree, &script, speaker);
        }
    }
}

fn count(tree: &Tree, wanted: Compound) -> usize {
    let own = matches!(tree.kind, Kind::Compound(compound, _) if compound == wanted);
    usize::from(own) + tree.children.iter().map(|child| count(child, wanted)).sum::<usize>()
}

#[test]
fn each_of_the_24_strategies_makes_a_pack_that_checks_clean() {
    let (game, strategies) = (game_of(SHIRE), &shire().tables.strategies);
    assert_eq!(strategies.len(), 24);
    let known = check_game(Some(game.bundle.clone()), Problems::default()).problems.len();
    for (strategy, seed) in strategies.iter().zip(0..) {
        let quest = quest(&game, seed, Some(&strategy.name), Bounds::USUAL).unwrap();
        assert_eq!(quest.outline.strategy, strategy.name);
        let problems = check_game(Some(quest.game.bundle.clone()), Problems::default()).problems;
        assert_eq!(problems.len(), known, "{}: {problems:#?}", strategy.name);
    }
}

#[test]
fn every_phrase_is_used_and_can_be_filled_in() {
    let setting = shire();
    let mut said = BTreeSet::new();
    for_many_scripts(&setting, 40, |_, script, mut speaker| {
        script.texts(&mut speaker);
        said.extend(speaker.said.clone());
        speaker.finish().unwrap();
    });
    // Errands have their own phrases, and their own test of them.
    let errands = include_str!("../data/errands.toml");
    let is_for_errands = |key: &str| {
        key.split_once('.').is_some_and(|(_, flavour)| {
            flavour == "notice" || errands.contains(&format!(" as {flavour}\""))
        })
    };
    let phrases = setting.tables.phrases.act.iter().filter(|(key, _)| !is_for_errands(key));
    for (key, phrase) in phrases {
        for variation in [&phrase.label, &phrase.lead, &phrase.prose, &phrase.journal]
            .iter()
            .flat_map(|all| all.all())
        {
            assert!(said.contains(variation.as_str()), "{key}: {variation}");
        }
    }
}

#[test]
fn no_branch_wrongs_a_giver_or_a_friend_on_the_givers_orders() {
    let (setting, mut harms) = (shire(), 0);
    for_many_scripts(&setting, 20, |_, script, _| {
        for branch in script.beats.branches() {
            let beats = || branch.iter().map(|&index| &script.beats.all[index]);
            let main_giver = script.beats.all[0].act.story.giver;
            for beat in beats().filter(|beat| !beat.act.is("twist")) {
                let Some((_, victim)) = beat.effect().filter(|(effect, _)| effect.is_harm()) else {
                    continue;
                };
                let patrons = [beat.act.story.giver]
                    .into_iter()
                    .chain((!beat.is_turned).then_some(main_giver));
                for patron in patrons {
                    assert!(patron != victim && !setting.are_friends(patron, victim));
                }
                assert!(beats().all(|other| other.act.story.giver != victim));
                harms += 1;
            }
        }
    });
    assert!(harms > 100);
}

#[test]
fn a_giver_asks_only_what_suits_the_personality() {
    let setting = shire();
    for_many_scripts(&setting, 10, |_, script, _| {
        for story in script.beats.all.iter().map(|beat| &beat.act.story) {
            assert!(story.strategy.givers.contains(&setting.personality(story.giver)));
        }
    });
}

#[test]
fn a_quest_keeps_out_of_locked_places_and_hopeless_fights() {
    let setting = shire();
    let barred = ["Vault", "Banker", "Crown", "Ogre"].map(|name| node(&setting, name));
    for_many_scripts(&setting, 10, |_, script, _| {
        assert!(script.cast().iter().all(|node| !barred.contains(node)));
    });
}

#[test]
fn the_bounds_are_reached_and_never_passed() {
    let setting = shire();
    let strategy = setting.tables.strategies.iter().find(|it| it.name == "Deliver").unwrap();
    for (subquests, learns) in [(0, 0), (0, 2), (1, 0), (2, 1)] {
        let derive = |seed| {
            let (bounds, mut dice) = (Bounds { subquests, learns }, Generator::new(seed, &[]));
            Expander::new(&setting, bounds, &[], &mut dice).derive(strategy).unwrap().0
        };
        let trees: Vec<Tree> = (0..60).map(derive).collect();
        let most = |compound| trees.iter().map(|tree| count(tree, compound)).max();
        assert_eq!(
            (most(Compound::Subquest), most(Compound::Learn)),
            (Some(subquests), Some(learns))
        );
    }
}

#[test]
fn traits_come_from_attributes_before_names() {
    let game = game_of(
        "{Name: 'Yard', Characters: [{Name: 'Hero'}, {Name: 'Wolf'}, {Name: 'Tame_wolf', Attributes: {IsMonster: false}},
            {Name: 'Bandit'}, {Name: 'Kind_bandit', Attributes: {Personality: 'Good'}}, {Name: 'Clerk', Attributes: {Friends: 'Bandit'}}, {Name: 'Cook'}, {Name: 'Maid'}],
          Items: [{Name: 'Well'}, {Name: 'Cup', Attributes: {Value: 1, IsBroken: true}}, {Name: 'Gem', Attributes: {Value: 9}}]}",
    );
    let setting = Setting::survey(&game, &narrator(&game), 0).unwrap();
    let with = |which, layer| {
        let nodes = setting.castable(layer).filter(|&node| setting.has(node, which));
        nodes.map(|node| setting.world[node].name.text()).collect::<Vec<_>>()
    };
    assert_eq!(with(Trait::Monster, Layer::Characters), ["Wolf"]);
    assert_eq!(with(Trait::Dangerous, Layer::Locations), ["Yard"]);
    assert_eq!(with(Trait::Portable, Layer::Items), ["Cup", "Gem"]);
    assert_eq!(with(Trait::Damaged, Layer::Items), ["Well", "Cup"]);
    assert_eq!(with(Trait::Valuable, Layer::Items), ["Gem"]);
    let personalities =
        ["Bandit", "Kind_bandit", "Cook"].map(|name| setting.personality(node(&setting, name)));
    assert_eq!(personalities, [Personality::Evil, Personality::Good, Personality::Neutral]);
    let are_friends = |one, other| setting.are_friends(node(&setting, one), node(&setting, other));
    assert!(are_friends("Cook", "Maid") && are_friends("Bandit", "Clerk"));
    assert!(!are_friends("Cook", "Bandit") && !are_friends("Cook", "Clerk"));
}

#[test]
fn the_seed_decides_the_quest() {
    let game = game_of(SHIRE);
    let files = |seed| {
        let bundle = quest(&game, seed, None, Bounds::USUAL).unwrap().game.bundle.clone();
        serde_json::to_string(&bundle).unwrap()
    };
    assert_eq!(files(7), files(7));
    assert_ne!(files(7), files(8));
}

#[test]
fn a_small_world_is_told_what_it_lacks() {
    let lack = |world: &str, strategy| {
        quest(&game_of(world), 1, strategy, Bounds::USUAL).unwrap_err().to_string()
    };
    let two_places = |here: &str, there: &str| {
        format!(
            "{{Name: 'A', Connections: [{{Destination: 'B'}}], Characters: [{{Name: 'Hero'}}, {here}]}},
             {{Name: 'B', Connections: [{{Destination: 'A'}}], Characters: [{there}]}}"
        )
    };
    assert!(lack(&two_places("{Name: 'Sheep'}", ""), None).contains("lacks a person"));
    assert!(
        lack("{Name: 'A', Characters: [{Name: 'Hero'}, {Name: 'Cook'}]}", None)
            .contains("a second place")
    );
    assert!(
        lack(&two_places("{Name: 'Cook'}", ""), None)
            .contains("a second person, a thing or a monster")
    );
    let cooks = two_places("{Name: 'Cook'}", "{Name: 'Maid'}");
    assert!(lack(&cooks, Some("KillPests")).contains("a monster that the hero could beat"));
    assert!(lack(&cooks, Some("AttackEnemy")).contains("`Personality` is evil"));
    assert!(lack(&cooks, Some("Recovr")).contains("Recover"));
    assert!(matches!(quest(&game_of(SHIRE), 1, Some("Check2"), PLAIN), Err(NoQuest::Bound(_))));
}

const TRAP: &str =
    "{Title: 'Fall', LSide: {Locations: [{Name: 'Wood', Characters: [{Name: 'Hero'}]}]},
    Instructions: [{Op: 'set', Attribute: 'Hero.IsDead', Value: true}]}";

#[test]
fn a_quest_that_kills_the_hero_is_never_returned() {
    let game =
        Inline { world: SHIRE, rules: &rules(), automatic: TRAP, ..Inline::default() }.game();
    let pests = quest(&game, 1, Some("KillPests"), PLAIN);
    assert!(matches!(pests, Err(NoQuest::Unproved { attempts: 40, .. })), "{pests:?}");
    for seed in 0..6 {
        let tree = quest(&game, seed, None, PLAIN).unwrap().outline.to_string();
        assert!(
            ["wood", "camp", "ford"]
                .iter()
                .all(|beyond| !tree.contains(&format!("to the {beyond}"))),
            "{tree}"
        );
    }
}

#[test]
fn a_thing_that_vanishes_in_the_hand_is_not_sent_for() {
    let eat = "{Title: 'Nibble', LSide: {Locations: [{Characters: [{Name: 'Hero', Items: [{Name: 'Cheese'}]}]}]},
        Instructions: [{Op: 'delete', Nodes: 'Cheese'}]}";
    let game = Inline { world: SHIRE, rules: WALK, automatic: eat, ..Inline::default() }.game();
    let setting = Setting::survey(&game, &narrator(&game), 0).unwrap();
    let is_portable = |name| setting.has(node(&setting, name), Trait::Portable);
    assert!(is_portable("Book") && !is_portable("Cheese"));
}

#[test]
fn the_proof_lets_npcs_act() {
    let gulp = "{Title: 'Gulp', LSide: {Locations: [{Characters: [{Name: 'Sheep', IsObject: true}], Items: [{Id: 'It'}]}]},
        Instructions: [{Op: 'delete', Nodes: 'It'}]}";
    let world = "{Name: 'A', Connections: [{Destination: 'B'}], Characters: [{Name: 'Hero'}, {Name: 'Cook'}]},
        {Name: 'B', Connections: [{Destination: 'A'}], Characters: [{Name: 'Sheep'}], Items: [{Name: 'Hat'}]}";
    let idle = Inline { world, rules: WALK, npc_rules: gulp, ..Inline::default() };
    let greedy =
        Inline { npcs: &["character = 'Sheep'\nstart = 's'\n[[state.s]]\ndo = 'Gulp'"], ..idle };
    assert!(quest(&idle.game(), 1, Some("Recover"), PLAIN).is_ok());
    assert!(matches!(
        quest(&greedy.game(), 1, Some("Recover"), PLAIN),
        Err(NoQuest::Unproved { .. })
    ));
}
