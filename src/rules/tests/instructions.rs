use crate::testing::inline::Inline;

const WORLD: &str = "{Name: 'Camp', Characters: [{Name: 'Hero', Attributes: {HP: 15}, Items: [{Name: 'Bag', Items: [{Name: 'Nut', Attributes: {N: 2}}]}, {Name: 'Nut'}]}]}";
const BEFORE: &str = "Camp[Hero{HP=15}[Bag[Nut{N=2}] Nut]]";

/// The world after the instructions, or the error, in which case nothing may have changed.
fn after(instructions: &str) -> Result<String, String> {
    let rules = format!(
        "{{Title: 'Do', LSide: {{Locations: [{{Name: 'Camp', Characters: [{{Name: 'Hero', Items: [{{Name: 'Bag'}}]}}]}}]}}, Instructions: [{instructions}]}}"
    );
    let mut table = Inline { world: WORLD, rules: &rules, ..Inline::default() }.start();
    let result = table.try_play("Do");
    if result.is_err() {
        assert_eq!((table.picture().as_str(), table.state.turn), (BEFORE, 0));
    }
    result.map(|_| table.picture()).map_err(|error| error.to_string())
}

#[test]
fn each_instruction_does_what_it_says() {
    for (instructions, expected) in [
        (
            "{Op: 'move', Nodes: 'Hero/**/Items/Nut', To: 'Camp/Items', Limit: 1}",
            "Camp[Hero{HP=15}[Bag[Nut{N=2}]] Nut]",
        ),
        (
            "{Op: 'move', Node: 'Hero/**/Items/*', To: 'Camp/Items'}",
            "Camp[Hero{HP=15} Bag Nut Nut{N=2}]",
        ),
        (
            "{Op: 'copy', Nodes: 'Bag', To: 'Bag/Items', Count: 2}",
            "Camp[Hero{HP=15}[Bag[Nut{N=2} Bag[Nut{N=2}] Bag[Nut{N=2}]] Nut]]",
        ),
        (
            "{Op: 'create', In: 'Camp/Items', Sheaf: {Name: 'Egg'}, Limit: 2}",
            "Camp[Hero{HP=15}[Bag[Nut{N=2}] Nut] Egg Egg]",
        ),
        ("{Op: 'delete', Nodes: 'Hero/**/Items/*'}", "Camp[Hero{HP=15}]"),
        ("{Op: 'delete', Nodes: 'Bag', ItemsLimiter: 'move'}", "Camp[Hero{HP=15}[Nut Nut{N=2}]]"),
        (
            "{Op: 'delete', Nodes: 'Hero/Items/*', ChildrenLimiter: 'prohibit', Limit: 1}",
            "Camp[Hero{HP=15}[Bag[Nut{N=2}]]]",
        ),
        (
            "{Op: 'delete', Nodes: 'Hero'}, {Op: 'set', Attribute: 'Camp.X', Expr: 'Hero.HP / 2'}",
            "Camp{X=7.5}",
        ),
        (
            "{Op: 'add', Attribute: 'Camp.X', Value: 2}, {Op: 'mul', Attribute: 'Camp.Y', Value: 3}",
            "Camp{X=2 Y=3}[Hero{HP=15}[Bag[Nut{N=2}] Nut]]",
        ),
        (
            "{Op: 'unset', Attribute: 'Hero.HP'}, {Op: 'unset', Attribute: 'Hero.HP'}, {Op: 'winning'}",
            "Camp[Hero{IsWinner=true}[Bag[Nut{N=2}] Nut]]",
        ),
    ] {
        assert_eq!(after(instructions).as_deref(), Ok(expected), "{instructions}");
    }
}

#[test]
fn a_failure_undoes_the_whole_production() {
    for (failing, cause) in [
        ("{Op: 'move', Nodes: 'Camp', To: 'Bag/Items'}", "a location cannot"),
        ("{Op: 'move', Nodes: 'Bag', To: 'Camp/Characters'}", "belongs in `Items`"),
        ("{Op: 'move', Nodes: 'Hero', To: 'Bag/Characters'}", "into itself"),
        ("{Op: 'set', Attribute: 'Hero.X', Expr: '1 / 0'}", "division by zero"),
        ("{Op: 'add', Attribute: 'Hero.X', Expr: 'Hero.HP'}", "has no attribute `HP`"),
        (
            "{Op: 'delete', Nodes: 'Bag'}, {Op: 'move', Nodes: 'Bag', To: 'Camp/Items'}",
            "has been deleted",
        ),
    ] {
        let earlier = "{Op: 'unset', Attribute: 'Hero.HP'}, {Op: 'delete', Nodes: 'Hero/Items/Nut'}, {Op: 'create', In: 'Bag/Items', Sheaf: {Name: 'Egg'}}";
        let error = after(&format!("{earlier}, {failing}")).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn an_instruction_that_names_no_node_is_skipped_in_loose_files_only() {
    let rules = "{Title: 'Ring', LSide: {Locations: [{Characters: [{Id: 'Me', IsObject: true}]}]}, Instructions: [
        {Op: 'move', Nodes: 'Me', To: 'Sexton/Characters'}, {Op: 'set', Attribute: 'Me.Luck', Expr: 'random() + Sexton.Luck'},
        {Op: 'delete', Nodes: 'Bell/Items/*'}, {Op: 'set', Attribute: 'Me.Rang', Expr: '1 / (1 - Me.Rang)'}]}";
    let world = "{Name: 'Quay', Characters: [{Name: 'Hero', Attributes: {Rang: 0}}]}";
    let loose = Inline { world, rules, ..Inline::default() };
    assert_eq!((loose.problems().error_count(), loose.problems().iter().count()), (0, 3));
    let mut table = loose.start();
    assert!(table.play("Ring").events[0].draws.is_empty());
    assert_eq!(table.picture(), "Quay[Hero{Rang=1}]");
    assert!(table.try_play("Ring").unwrap_err().to_string().contains("at instruction 4"));
    assert_eq!(Inline { manifest: "title = 'Bells'", ..loose }.problems().error_count(), 3);
}
