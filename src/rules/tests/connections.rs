use crate::testing::inline::{Inline, WALK};

const WORLD: &str = "{Name: 'Hall', Characters: [{Name: 'Hero'}], Connections: [
        {Destination: 'Cellar', Attributes: {IsSteep: true, Steps: 12}}, {Destination: 'Yard'},
        {Destination: 'Loft', Attributes: {IsSteep: false}}, {Destination: 'Loft', Attributes: {Steps: 30}}]},
    {Name: 'Cellar', Connections: [{Destination: 'Hall'}]},
    {Name: 'Yard', Connections: [{Destination: 'Hall', Attributes: {IsSteep: true}}]}, {Name: 'Loft'}";

/// [`WALK`] under another heading, along a connection with these attributes.
fn along(heading: &str, attributes: &str) -> String {
    WALK.replace("Title: 'Walk'", heading)
        .replace("Destination: 'To'", &format!("Destination: 'To', Attributes: {{{attributes}}}"))
}

fn menu(rules: &str) -> String {
    let mut table = Inline { world: WORLD, rules, ..Inline::default() }.start();
    table.menu().join(", ").replace(" Hall Hero", "")
}

#[test]
fn a_connection_is_asked_for_attributes_as_a_node_is() {
    for (asked, offered) in [
        ("", "Go Cellar, Go Yard, Go Loft"),
        ("IsSteep: true", "Go Cellar"),
        ("IsSteep: null", "Go Cellar, Go Loft"),
        ("Steps: 30.0", "Go Loft"),
        ("IsSteep: null, Steps: null", "Go Cellar"),
        ("IsSteep: '?'", ""),
    ] {
        assert_eq!(menu(&along("Title: 'Go'", asked)), offered, "{asked}");
    }
}

#[test]
fn a_connection_that_leads_back_is_asked_too() {
    let slide = "{Title: 'Slide', LSide: {Locations: [{Id: 'From', Characters: [{IsObject: true}]},
        {Connections: [{Destination: 'From', Attributes: {IsSteep: true}}]}]}}";
    assert_eq!(menu(slide), "Slide Yard");
}

#[test]
fn a_child_replaces_its_parent_only_along_the_connections_it_asks_for() {
    let climb = along("Title: 'Climb', TitleGeneric: 'Walk', Override: 2", "IsSteep: true");
    assert_eq!(menu(&format!("{WALK}, {climb}")), "Walk Yard, Walk Loft, Climb Cellar");
}

#[test]
fn a_child_must_ask_of_a_connection_what_its_parent_does() {
    let climb = along("Title: 'Climb'", "IsSteep: true");
    let child = |asked| along("Title: 'Fall', TitleGeneric: 'Climb', Override: 1", asked);
    assert_eq!(menu(&format!("{climb}, {}", child("Steps: 12"))), "Climb Cellar, Fall Cellar");
    assert_eq!(menu(&format!("{climb}, {}", child("Steps: 12, IsSteep: true"))), "Fall Cellar");
}

#[test]
fn a_world_is_written_with_the_attributes_of_its_connections() {
    let written = Inline { world: WORLD, ..Inline::default() }.game().world.to_json();
    assert_eq!(
        written[0]["LSide"]["Locations"][0]["Connections"][0],
        serde_json::json!({"Destination": "Cellar", "Attributes": {"IsSteep": true, "Steps": 12}})
    );
}
