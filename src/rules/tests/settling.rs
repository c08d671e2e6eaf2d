use crate::game::{Outcome, Runner};
use crate::testing::inline::{Inline, WALK};

const WORLD: &str = "{Name: 'Road', Characters: [{Name: 'Hero'}], Items: [{Name: 'Box'}, {Name: 'Nut'}], Connections: [{Destination: 'Pit'}]}, {Name: 'Pit'}";

fn in_the_pit(title: &str, instructions: &str) -> String {
    format!(
        "{{Title: '{title}', LSide: {{Locations: [{{Name: 'Pit', Characters: [{{Name: 'Hero'}}]}}]}}, Instructions: [{instructions}]}}"
    )
}

fn opening_error(automatic: &str) -> String {
    Runner::new(&Inline { world: WORLD, automatic, ..Inline::default() }.game())
        .start(0)
        .unwrap_err()
        .to_string()
}

#[test]
fn a_variant_that_changes_nothing_does_not_fire() {
    let automatic = "{LSide: {Locations: [{Name: 'Road', Items: [{Id: 'It'}]}]}, Instructions: [{Op: 'move', Nodes: 'It', To: 'Road/Items'}]}";
    assert_eq!(
        Inline { world: WORLD, automatic, ..Inline::default() }.start().picture(),
        "Road[Hero Box Nut] Pit"
    );
}

#[test]
fn losing_comes_before_winning() {
    let automatic = [
        in_the_pit("Win", "{Op: 'winning'}"),
        in_the_pit("Die", "{Op: 'set', Attribute: 'Hero.IsDead', Value: true}"),
    ]
    .join(",");
    let mut table =
        Inline { world: WORLD, rules: WALK, automatic: &automatic, ..Inline::default() }.start();
    assert_eq!(table.play("Walk").events.len(), 3);
    assert_eq!(table.game.outcome(&table.state), Outcome::Lost);
}

#[test]
fn a_loop_is_named_and_the_turn_undone() {
    let automatic = [
        in_the_pit("Once", "{Op: 'set', Attribute: 'Pit.IsSeen', Value: true}"),
        in_the_pit("Fall", "{Op: 'add', Attribute: 'Hero.Depth', Value: 1}"),
    ]
    .join(",");
    let mut table =
        Inline { world: WORLD, rules: WALK, automatic: &automatic, ..Inline::default() }.start();
    assert!(table.try_play("Walk").unwrap_err().to_string().ends_with("these loop: `Fall`"));
    assert_eq!((table.picture().as_str(), table.state.turn), ("Road[Hero Box Nut] Pit", 0));
}

#[test]
fn growth_without_end_hits_a_limit() {
    let growing = |instructions: &str| {
        format!(
            "{{LSide: {{Locations: [{{Name: 'Road', Items: [{{Name: 'Box'}}]}}]}}, Instructions: [{instructions}]}}"
        )
    };
    assert!(
        opening_error(&growing("{Op: 'copy', Nodes: 'Box', To: 'Box/Items'}"))
            .contains("limit of 250000 nodes")
    );
    let wrap = "{LSide: {Locations: [{Name: 'Road', Items: [{Id: 'Inner'}, {Id: 'Outer'}]}]}, Instructions: [
        {Op: 'move', Nodes: 'Inner', To: 'Outer/Items'}, {Op: 'create', In: 'Road/Items', Sheaf: {Name: 'Box'}}]}";
    assert!(opening_error(wrap).contains("limit of 100 levels"));
}
