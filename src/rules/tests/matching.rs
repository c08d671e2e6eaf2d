use crate::rules::{Effort, RuleError, Variants, WhyNot};
use crate::testing::inline::{Inline, WALK};

const WORLD: &str = "{Name: 'Inn', Connections: [{Destination: 'Pit'}, {Destination: 'Road'}], Characters: [{Name: 'Cook'},
    {Name: 'Hero', Attributes: {HP: 3}, Items: [{Name: 'Bag', Items: [{Name: 'Coin'}]}]}]}, {Name: 'Road'}, {Name: 'Pit'}, {Name: 'Moon'}";

fn menu(rules: &str) -> Vec<String> {
    Inline { world: WORLD, rules, ..Inline::default() }.start().menu()
}

fn with_precondition(precondition: &str) -> String {
    format!(
        "{{Title: 'Try', LSide: {{Locations: [{{Characters: [{{Name: 'Hero', IsObject: true}}]}}]}}, Preconditions: [{precondition}]}}"
    )
}

#[test]
fn variants_come_in_world_order_not_connection_order() {
    assert_eq!(menu(WALK), ["Walk Inn Hero Road", "Walk Inn Hero Pit"]);
}

#[test]
fn the_actor_may_be_either_subject() {
    let talk =
        "{Title: 'Talk', LSide: {Locations: [{Characters: [{IsObject: true}, {IsObject: true}]}]}}";
    assert_eq!(menu(talk), ["Talk Inn Cook Hero", "Talk Inn Hero Cook"]);
}

#[test]
fn an_unconnected_location_is_any_other_and_the_anchor_need_not_be_first() {
    let dream = "{Title: 'Dream', LSide: {Locations: [{}, {Characters: [{IsObject: true}]}]}}";
    assert_eq!(menu(dream), ["Dream Road Inn Hero", "Dream Pit Inn Hero", "Dream Moon Inn Hero"]);
}

#[test]
fn a_pattern_child_is_a_direct_child_but_a_multireference_reaches_deeper() {
    assert!(
        menu("{LSide: {Locations: [{Characters: [{IsObject: true, Items: [{Name: 'Coin'}]}]}]}}")
            .is_empty()
    );
    assert_eq!(menu(&with_precondition("{Count: 'Hero/**/Items/*', Min: 2, Max: 2}")).len(), 1);
}

#[test]
fn a_template_is_never_applicable() {
    assert!(menu("{LSide: {Locations: [{Id: 'A'}]}, Instructions: [{Op: 'set', Attribute: 'A.X', Value: '?'}]}").is_empty());
}

#[test]
fn a_condition_with_no_value_is_false_and_reported() {
    let mut table = Inline {
        world: WORLD,
        rules: &with_precondition("{Cond: 'not Hero.Mana > 1'}"),
        ..Inline::default()
    }
    .start();
    assert!(table.menu().is_empty());
    assert!(table.runner.passed_over()[0].to_string().ends_with("`Hero` has no attribute `Mana`"));
}

#[test]
fn why_not_names_the_first_node_or_condition_that_fails() {
    let why = |rules: &str| {
        let game = Inline { world: WORLD, rules, ..Inline::default() }.game();
        game.rules
            .iter()
            .next()
            .unwrap()
            .why_not(&game.world, game.hero, &mut Effort::default())
            .unwrap()
    };
    assert_eq!(
        why("{LSide: {Locations: [{Characters: [{IsObject: true, Items: [{Name: 'Key'}]}]}]}}"),
        Some(WhyNot::Node(2))
    );
    assert_eq!(
        why(&with_precondition("{Cond: 'Hero.HP > 1'}, {Cond: 'Hero.HP > 5'}")),
        Some(WhyNot::Condition(1))
    );
}

#[test]
fn a_production_loaded_twice_counts_once_unless_it_differs() {
    assert_eq!(menu(&format!("{WALK}, {WALK}")).len(), 2);
    let problems = Inline {
        world: WORLD,
        rules: &format!("{WALK}, {}", WALK.replace("From", "Here")),
        ..Inline::default()
    }
    .problems();
    assert_eq!(
        problems.iter().map(|problem| problem.code).collect::<Vec<_>>(),
        ["duplicate-title"]
    );
}

#[test]
fn twelve_unnamed_items_in_a_heap_of_thirty_hit_a_limit() {
    let world = format!(
        "{{Name: 'Heap', Characters: [{{Name: 'Hero'}}], Items: [{}]}}",
        ["{Name: 'Pebble'}"; 30].join(",")
    );
    let rules = format!("{{LSide: {{Locations: [{{Items: [{}]}}]}}}}", ["{}"; 12].join(","));
    let mut table = Inline { world: &world, rules: &rules, ..Inline::default() }.start();
    assert!(matches!(
        table.runner.menu(&table.state, &mut Variants::default()),
        Err(RuleError::TooManyVariants { .. })
    ));
}
