use super::*;
use crate::format::{Problems, SourceFile};
use crate::testing::inline::seeded;
use crate::testing::random_games::RandomGame;
use proptest::prelude::*;

fn try_parse(text: &str) -> (Option<World>, Vec<&'static str>) {
    let mut problems = Problems::default();
    (
        World::parse(&SourceFile::new("world.json", text), &mut problems),
        problems.iter().map(|problem| problem.code).collect(),
    )
}

fn parse(locations: &str) -> World {
    try_parse(&format!("{{Locations: [{locations}]}}")).0.unwrap()
}

#[test]
fn a_world_may_be_a_list_a_bare_entry_or_bare_locations() {
    let sums = [
        "[{LSide: {Locations: [{Name: 'A'}]}}]",
        "{LSide: {Locations: [{Name: 'A'}]}}",
        "{Locations: [{Name: 'A'}]}",
    ]
    .map(|text| try_parse(text).0.unwrap().checksum());
    assert_eq!(sums, [sums[0]; 3]);
}

#[test]
fn a_destination_is_an_id_before_it_is_a_name() {
    let world = parse(
        "{Name: 'A', Connections: [{Destination: 'B'}, {Destination: 7}]}, {Name: 'B'}, {Id: 'B', Name: 'C'}, {Id: '7', Name: 'D'}",
    );
    assert_eq!(world.neighbours(NodeId(0)), [NodeId(2), NodeId(3)]);
}

#[test]
fn broken_worlds_are_reported() {
    for (locations, code) in [
        ("{Name: 'A', Connections: [{Destination: ''}]}", "unknown-reference"),
        ("{Name: 'A', Connections: [{Destination: 'A'}]}, {Name: 'A'}", "ambiguous-reference"),
        ("{Id: 'x', Name: 'A'}, {Id: 'x', Name: 'B'}", "duplicate-id"),
        ("{Name: 'A', Items: [{}]}", "missing-name"),
        ("{Name: 'A', Attributes: {HP: null}}", "null-attribute"),
    ] {
        assert_eq!(try_parse(&format!("{{Locations: [{locations}]}}")).1, [code]);
    }
}

#[test]
fn whole_numbers_are_written_without_a_fraction() {
    let json = parse("{Name: 'A', Attributes: {X: 100.0, Y: 7.5, Z: -0.0}}").to_json();
    assert_eq!(
        json[0]["LSide"]["Locations"][0]["Attributes"].to_string(),
        r#"{"X":100,"Y":7.5,"Z":0}"#
    );
}

#[test]
fn sibling_order_counts_for_the_checksum_but_not_the_shape() {
    let [one, other] = ["{Name: 'X'}, {Name: 'Y'}", "{Name: 'Y'}, {Name: 'X'}"]
        .map(|items| parse(&format!("{{Name: 'A', Items: [{items}]}}")));
    assert_ne!(one.checksum(), other.checksum());
    assert_eq!(one.shape(NodeId(0)), other.shape(NodeId(0)));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn world_files_and_paths_round_trip(seed: u64) {
        let world = parse(&RandomGame::new(seed).world);
        let again = try_parse(&world.to_json().to_string()).0.unwrap();
        prop_assert_eq!(&again.nodes, &world.nodes);
        prop_assert_eq!(&again.fixed.exits, &world.fixed.exits);
        for node in world.all_nodes() {
            prop_assert_eq!(world.node_at(&world.path(node)), Ok(node));
        }
    }
}
