use crate::testing::inline::{Inline, WALK};

/// A child of `Walk`, with more keys for the place and for the walker.
fn walk(title: &str, level: u8, place: &str, walker: &str) -> String {
    let heading = format!("Title: '{title}', TitleGeneric: 'Walk', Override: {level}");
    WALK.replace("Title: 'Walk'", &heading)
        .replace("{Id: 'From',", &format!("{{Id: 'From', {place}"))
        .replace("{Id: 'Who',", &format!("{{Id: 'Who', {walker}"))
}

fn titles(place: &str, hero: &str, level_of_picking: u8) -> Vec<String> {
    let world = format!(
        "{{Name: '{place}', Characters: [{{Name: 'Hero', {hero}}}], Connections: [{{Destination: 'Road'}}]}}, {{Name: 'Road'}}"
    );
    let pick = walk("Pick", level_of_picking, "Name: 'Prison',", "Items: [{Name: 'Lockpick'}],");
    let rules =
        [WALK.to_owned(), pick, walk("Limp", 2, "", "Attributes: {IsIll: true},")].join(",");
    let menu = Inline { world: &world, rules: &rules, ..Inline::default() }.start().menu();
    menu.iter().map(|line| line.split(' ').next().unwrap().to_owned()).collect()
}

const LOCKPICK: &str = "Items: [{Name: 'Lockpick'}]";
const ILL: &str = "Attributes: {IsIll: true}";

#[test]
fn override_0_blocks_nothing() {
    assert_eq!(titles("Prison", LOCKPICK, 0), ["Walk", "Pick"]);
}

#[test]
fn override_1_blocks_its_whole_scope_and_nothing_else() {
    assert_eq!(titles("Prison", LOCKPICK, 1), ["Pick"]);
    assert!(titles("Prison", "", 1).is_empty());
    assert_eq!(titles("Inn", LOCKPICK, 1), ["Walk"]);
}

#[test]
fn override_2_blocks_only_where_it_applies() {
    assert_eq!(titles("Inn", ILL, 1), ["Limp"]);
    assert_eq!(titles("Prison", "", 2), ["Walk"]);
}

#[test]
fn a_replacement_may_not_do_what_its_parent_is_forbidden_to() {
    assert!(titles("Prison", ILL, 1).is_empty());
}

#[test]
fn the_embedding_under_which_the_instructions_recur_wins() {
    let world = "{Name: 'Inn', Characters: [{Name: 'Hero'}], Connections: [{Destination: 'Road'}]}, {Name: 'Road'}";
    let shoo = "{Title: 'Shoo', TitleGeneric: 'Walk', Override: 1, LSide: {Locations: [
        {Characters: [{Name: 'Hero', IsObject: true}, {Name: 'Cat'}], Connections: [{Destination: 'Out'}]}, {Id: 'Out'}]},
        Instructions: [{Op: 'move', Nodes: 'Cat', To: 'Out/Characters'}]}";
    assert_eq!(
        Inline { world, rules: &format!("{WALK}, {shoo}"), ..Inline::default() }.start().menu(),
        ["Walk Inn Hero Road"]
    );
}
