//! The heuristic by itself, on games small enough to count the turns of.

use super::*;
use crate::rules::Variants;
use crate::testing::inline::{Inline, TAKE, Table, WALK};

const DROP: &str = "{Title: 'Drop', LSide: {Locations: [{Id: 'Here', Characters: [{Id: 'Who', IsObject: true, Items: [{Id: 'It'}]}]}]},
    Instructions: [{Op: 'move', Nodes: 'It', To: 'Here/Items'}]}";

/// The hero is in the hall, between a shed and a yard that leads to a well.
fn house(hero: &str, well: &str, rules: &str, automatic: &str) -> Table {
    let world = &format!(
        "{{Name: 'Hall', Characters: [{{Name: 'Hero', {hero}}}], Items: [{{Name: 'Spoon'}}],
            Connections: [{{Destination: 'Shed'}}, {{Destination: 'Yard'}}]}},
        {{Name: 'Shed', Connections: [{{Destination: 'Hall'}}]}},
        {{Name: 'Yard', Connections: [{{Destination: 'Hall'}}, {{Destination: 'Well'}}]}},
        {{Name: 'Well', Items: [{well}], Connections: [{{Destination: 'Yard'}}]}}"
    );
    Inline { world, rules: &format!("{WALK}, {rules}"), automatic, ..Inline::default() }.start()
}

/// A production about the hero, who has these keys, anywhere.
fn rule(title: &str, hero: &str, condition: &str, instruction: &str) -> String {
    format!("{{Title: '{title}', LSide: {{Locations: [{{Characters: [{{Name: 'Hero', IsObject: true, {hero}}}]}}]}},
        Preconditions: [{condition}], Instructions: [{instruction}]}}")
}

fn win_with(items: &str) -> String {
    rule("Win", &format!("Items: [{items}]"), "", "{Op: 'winning'}")
}

fn key_in_the_well() -> Table {
    house("", "{Name: 'Key'}", &format!("{TAKE}, {DROP}"), &win_with("{Name: 'Key'}"))
}

fn heuristic(table: &Table) -> Heuristic {
    Heuristic::new(&table.game, &table.state, Goal::Win).unwrap()
}

fn estimate(heuristic: &mut Heuristic, table: &Table) -> Estimate {
    heuristic.estimate(&table.game, &table.state).unwrap()
}

/// The lines of the menu whose moves pass the test.
fn moves(table: &mut Table, test: impl Fn(&State, Variant<'_>) -> bool) -> Vec<String> {
    let (lines, mut menu) = (table.menu(), Variants::default());
    table.runner.menu(&table.state, &mut menu).unwrap();
    let both = lines.into_iter().zip(menu.iter());
    both.filter(|&(_, variant)| test(&table.state, variant)).map(|(line, _)| line).collect()
}

#[test]
fn the_estimate_is_exact_where_nothing_is_used_up() {
    let mut table = key_in_the_well();
    let mut heuristic = heuristic(&table);
    for (step, left) in
        [("Walk Hall Hero Yard", 3), ("Walk Yard Hero Well", 2), ("Take Well Hero Key", 1)]
    {
        let Estimate { turns, deeds, .. } = estimate(&mut heuristic, &table);
        assert_eq!((turns, deeds), (left, 1), "before {step}");
        table.play(step);
    }
    assert_eq!(estimate(&mut heuristic, &table).turns, 0);
}

#[test]
fn only_the_moves_of_the_plan_are_preferred() {
    let mut table = key_in_the_well();
    let mut heuristic = heuristic(&table);
    estimate(&mut heuristic, &table);
    assert_eq!(
        moves(&mut table, |state, it| heuristic.prefers(state, it)),
        ["Walk Hall Hero Yard"]
    );
}

#[test]
fn what_the_plan_does_not_use_is_no_new_situation() {
    let mut table = key_in_the_well();
    let mut heuristic = heuristic(&table);
    let before = estimate(&mut heuristic, &table).situation;
    table.play("Take Hall Hero Spoon");
    assert_eq!(estimate(&mut heuristic, &table).situation, before);
    table.play("Walk Hall Hero Shed");
    assert_ne!(estimate(&mut heuristic, &table).situation, before);
}

#[test]
fn a_goal_that_nothing_gives_has_no_estimate() {
    let table = house("", "{Name: 'Cup'}", TAKE, &win_with("{Name: 'Key'}"));
    assert!(heuristic(&table).estimate(&table.game, &table.state).is_none());
}

#[test]
fn each_thing_wanted_from_one_room_has_a_lookahead_that_can_be_played() {
    let both = "{Name: 'Key'}, {Name: 'Cup'}";
    let mut table = house("", both, TAKE, &win_with(both));
    let mut heuristic = heuristic(&table);
    estimate(&mut heuristic, &table);
    let (start, mut ends) = (table.state.clone(), Vec::new());
    for lookahead in heuristic.lookaheads() {
        table.state = start.clone();
        let play = |&fact: &u32| {
            let step = moves(&mut table, |state, it| heuristic.gives(state, it, fact)).remove(0);
            table.play(&step);
            step
        };
        ends.extend(Vec::from_iter(lookahead.iter().map(play)).split_off(2));
    }
    ends.sort();
    assert_eq!(ends, ["Take Well Hero Cup", "Take Well Hero Key"]);
}

#[test]
fn full_hands_cost_a_turn_to_empty() {
    let limit = "Preconditions: [{Count: 'Who/Items/*', Max: 0}], Instructions";
    let rules = format!("{}, {DROP}", TAKE.replace("Instructions", limit));
    let mut table = house("", "{Name: 'Key'}", &rules, &win_with("{Name: 'Key'}"));
    let mut heuristic = heuristic(&table);
    assert_eq!(estimate(&mut heuristic, &table).turns, 3);
    table.play("Take Hall Hero Spoon");
    assert_eq!(estimate(&mut heuristic, &table).turns, 4);
    let preferred = moves(&mut table, |state, it| heuristic.prefers(state, it));
    assert!(preferred.contains(&"Drop Hall Hero Spoon".to_owned()), "{preferred:?}");
}

#[test]
fn each_step_of_a_counter_is_a_deed() {
    let work = rule("Work", "", "", "{Op: 'add', Attribute: 'Hero.Money', Value: 2}");
    let win = rule("Win", "", "{Cond: 'Hero.Money >= 7'}", "{Op: 'winning'}");
    let mut table = house("Attributes: {Money: 0}", "", &work, &win);
    let mut heuristic = heuristic(&table);
    for left in (1..=4).rev() {
        assert_eq!(estimate(&mut heuristic, &table).deeds, left);
        table.play("Work");
    }
}

#[test]
fn health_is_whatever_kills_when_it_runs_out() {
    let add = |title, key, value| {
        rule(title, "", "", &format!("{{Op: 'add', Attribute: 'Hero.{key}', Value: {value}}}"))
    };
    let rules = [add("Dive", "Air", -10), add("Breathe", "Air", 5), add("Work", "HP", 5)];
    let death = "{Op: 'set', Attribute: 'Hero.IsDead', Value: true}";
    let drown = rule("Drown", "", "{Cond: 'Hero.Air <= 0'}", death);
    let mut table = house("Attributes: {Air: 40, HP: 9}", "", &rules.join(","), &drown);
    let heuristic = heuristic(&table);
    table.play("Dive");
    assert_eq!(heuristic.health_lost(&table.game, &table.state), 25);
    assert_eq!(moves(&mut table, |_, it| heuristic.heals(it)), ["Breathe Hall Hero"]);
}
