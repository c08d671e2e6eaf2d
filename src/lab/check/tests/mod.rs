mod slips;
mod specification;

use super::{Report, check_files, check_game};
use crate::format::{Problems, Severity};
use crate::testing::inline::{Inline, TAKE, WALK};
use std::path::PathBuf;

const WORLD: &str = "
    {Name: 'Road', Connections: [{Destination: 'Inn'}], Items: [{Name: 'Coin'}],
     Characters: [{Name: 'Hero', Attributes: {HP: 10}}, {Name: 'Wolf'}]},
    {Name: 'Inn', Connections: [{Destination: 'Road'}]}";

/// A production in which `Who` stands `Here` beside the item `It`.
fn rule(title: &str, keys: &str) -> String {
    format!(
        "{{Title: '{title}', LSide: {{Locations: [{{Id: 'Here', Items: [{{Id: 'It'}}],
            Characters: [{{Id: 'Who', IsObject: true, Attributes: {{HP: null}}}}]}}]}}, {keys}}}"
    )
}

fn check(game: Inline<'_>) -> Report {
    let world = if game.world.is_empty() { WORLD } else { game.world };
    check_game(Some(Inline { world, ..game }.bundle()), Problems::default())
}

fn codes(report: &Report) -> Vec<&'static str> {
    report.problems.iter().map(|problem| problem.code).collect()
}

fn of_rules(rules: &[&str]) -> Report {
    check(Inline { rules: &rules.join(",\n"), ..Inline::default() })
}

fn of_world(world: &str) -> Vec<&'static str> {
    codes(&check(Inline { world, rules: WALK, ..Inline::default() }))
}

fn of_diagram(states: &str) -> Vec<&'static str> {
    let diagram = format!("character = 'Wolf'\nstart = 'a'\n{states}");
    codes(&check(Inline { rules: WALK, npcs: &[&diagram], ..Inline::default() }))
}

#[test]
fn a_sound_game_has_no_problems() {
    assert_eq!(codes(&of_rules(&[WALK, TAKE])), [""; 0]);
}

#[test]
fn instructions_that_break_layers_are_errors() {
    for instruction in [
        "{Op: 'move', Nodes: 'It', To: 'Who/Characters'}",
        "{Op: 'copy', Nodes: 'Who/**/Narration/*', To: 'Here/Items'}",
        "{Op: 'move', Nodes: 'Here', To: 'Who/Items'}",
        "{Op: 'delete', Nodes: 'Here'}",
        "{Op: 'move', Nodes: 'It', To: 'It/Items'}",
        "{Op: 'create', In: 'Who/Narration', Sheaf: {Name: 'Fact', Items: [{Name: 'Coin'}]}}",
    ] {
        let report = of_rules(&[&rule("A", &format!("Instructions: [{instruction}]"))]);
        assert_eq!(codes(&report), ["cross-layer"], "{instruction}");
        assert_eq!(report.count(Severity::Error), 1);
        assert_eq!(report.problems[0].production.unwrap(), "A");
    }
}

#[test]
fn a_cycle_is_reported_once_and_not_for_those_that_hang_from_it() {
    let child_of = |title, parent| rule(title, &format!("TitleGeneric: '{parent}'"));
    let report = of_rules(&[
        &child_of("Tail", "A"),
        &child_of("A", "B"),
        &child_of("B", "A"),
        &child_of("Own", "Own"),
    ]);
    assert_eq!(codes(&report), ["hierarchy-cycle"; 2]);
    assert!(report.problems[0].message.ends_with("`A` → `B` → `A`"));
}

#[test]
fn parents_must_exist_and_be_specialised() {
    let report = of_rules(&[TAKE, &rule("A", "TitleGeneric: 'Tkae'")]);
    assert_eq!(codes(&report), ["missing-parent"]);
    assert_eq!(report.problems[0].help.as_deref(), Some("did you mean `Take`?"));

    assert_eq!(
        codes(&of_rules(&[TAKE, &rule("A", "TitleGeneric: 'Take'")])),
        ["parent-instructions"]
    );
    let faithful = "TitleGeneric: 'Take', Override: 2, Instructions: [{Op: 'move', Nodes: 'It', To: 'Who/Items'}]";
    assert_eq!(codes(&of_rules(&[TAKE, &rule("A", faithful)])), [""; 0]);

    let looser = TAKE.replace("'Take',", "'Take', TitleGeneric: 'A',");
    let report = of_rules(&[&rule("A", ""), &looser]);
    assert_eq!(codes(&report), ["parent-pattern"]);
    assert!(
        report.problems[0].help.as_ref().unwrap().ends_with("character `Who` in `Here`, with `HP`")
    );
}

#[test]
fn only_automatic_productions_may_lack_a_subject() {
    let idle = TAKE.replace("IsObject: true", "Name: 'Wolf'");
    assert_eq!(codes(&of_rules(&[&idle])), ["no-subject"]);
    assert_eq!(codes(&check(Inline { automatic: &idle, ..Inline::default() })), [""; 0]);
}

#[test]
fn an_attribute_that_is_read_must_be_required_or_set_first() {
    let reading = |keys| codes(&of_rules(&[&rule("A", keys)]));
    assert_eq!(
        reading("Preconditions: [{Cond: 'Who.HP > It.Weight + It.Weight'}]"),
        ["unrequired-attribute", "never-written"]
    );
    let set_first = "Instructions: [{Op: 'set', Attribute: 'It.Weight', Value: 1},
        {Op: 'add', Attribute: 'Who.Load', Expr: 'It.Weight'}]";
    assert_eq!(reading(set_first), [""; 0]);
}

#[test]
fn names_need_a_supplier_in_their_own_layer() {
    let counting =
        |reference: &str| rule("A", &format!("Preconditions: [{{Count: '{reference}', Min: 1}}]"));
    let report = of_rules(&[&counting("Who/Items/Coinn")]);
    assert_eq!(codes(&report), ["never-supplied"]);
    assert_eq!(report.problems[0].help.as_deref(), Some("did you mean `Coin`?"));
    assert_eq!(codes(&of_rules(&[&counting("Who/Items/Wolf")])), ["name-in-two-layers"]);

    let mint = rule(
        "B",
        "Instructions: [{Op: 'create', In: 'Who/Items', Sheaf: {Name: 'Bag', Items: [{Name: 'Gem'}]}}]",
    );
    assert_eq!(codes(&of_rules(&[&counting("Who/**/Items/Gem"), &mint])), [""; 0]);
    assert_eq!(
        of_diagram("[[state.a]]\nwhen = 'here(\"Fox\")'\ntoward = 'Mill'"),
        ["never-supplied"; 2]
    );
}

#[test]
fn a_place_is_reached_by_connections_or_by_a_production() {
    let world = format!(
        "{WORLD}, {{Name: 'Cell', Connections: [{{Destination: 'Yard'}}]}}, {{Name: 'Yard'}}"
    );
    assert_eq!(of_world(&world), ["unreachable-place"; 2]);
    let arrest = |who: &str| {
        let rules = format!(
            "{{Title: 'Arrest', LSide: {{Locations: [{{Characters: [{{Id: 'Who', Name: '{who}', IsObject: true}}]}}, {{Name: 'Cell'}}]}},
              Instructions: [{{Op: 'move', Nodes: 'Who', To: 'Cell/Characters'}}]}}"
        );
        codes(&check(Inline { world: &world, rules: &rules, ..Inline::default() }))
    };
    assert_eq!(arrest("Hero"), [""; 0]);
    assert_eq!(arrest("Wolf"), ["nobody-starts", "unreachable-place", "unreachable-place"]);
}

#[test]
fn a_state_is_reached_only_by_a_transition_that_can_be_taken() {
    assert_eq!(of_diagram("[[state.a]]\nafter = 2\n[[state.a]]\nthen = 'b'\n[state.b]"), [""; 0]);
    assert_eq!(of_diagram("[state.a]\n[[state.b]]\nthen = 'a'"), ["unreachable-state"]);
    assert_eq!(
        of_diagram("[[state.a]]\nthen = 'a'\n[[state.a]]\nthen = 'b'\n[state.b]"),
        ["unreachable-state"]
    );
}

/// Two productions labelled alike, each under a condition. The hero has 10 HP, and it never changes.
fn of_rivals(first: &str, second: &str) -> Report {
    let rival = |title: &str, condition: &str| {
        rule(
            title,
            &format!(
                "Preconditions: [{condition}], Instructions: [{{Op: 'set', Attribute: 'It.{title}', Value: 1}}]"
            ),
        )
    };
    let rules = format!("{}, {}", rival("Win", first), rival("Lose", second));
    let text = "rule.Win.label = 'Try {the It}'\nrule.Lose.label = 'Try {the It}'";
    check(Inline { rules: &rules, text, ..Inline::default() })
}

#[test]
fn a_shared_label_is_reported_with_evidence() {
    let report = of_rivals("{Cond: 'Who.HP >= 50'}", "{Cond: 'Who.HP <= 50 and Who.HP > 20'}");
    assert_eq!(codes(&report), ["shared-label"]);
    assert!(report.problems[0].message.ends_with("both apply when `Who.HP` is 50"));
    assert_eq!(report.problems[0].production.unwrap(), "Lose");

    let report = of_rivals("{Cond: 'Who.HP > 5'}", "{Count: 'Here/Characters/Wolf', Min: 1}");
    assert!(report.problems[0].message.ends_with("seen as “Try the coin” in `Road`"));
}

#[test]
fn exclusive_productions_may_share_a_label() {
    for (first, second) in [
        ("{Cond: 'Who.HP >= 6'}", "{Cond: 'Who.HP <= 5'}"),
        ("{Count: 'Who/Items/*', Min: 1}", "{Count: 'Who/Items/*', Max: 0}"),
    ] {
        assert_eq!(codes(&of_rivals(first, second)), [""; 0], "{first}");
    }
}

#[test]
fn one_label_over_twins_is_fine_but_not_over_different_things() {
    let taking = |second: &str| {
        let world =
            WORLD.replace("{Name: 'Coin'}", &format!("{{Name: 'Coin'}}, {{Name: '{second}'}}"));
        codes(&check(Inline {
            world: &world,
            rules: TAKE,
            text: "rule.Take.label = 'Grab'",
            ..Inline::default()
        }))
    };
    assert_eq!(taking("Coin"), [""; 0]);
    assert_eq!(taking("Nail"), ["shared-label"]);
}

#[test]
fn an_opening_that_never_settles_is_an_error() {
    let automatic = rule("Grow", "Instructions: [{Op: 'add', Attribute: 'Who.HP', Value: 1}]");
    let report = check(Inline { automatic: &automatic, ..Inline::default() });
    assert_eq!(codes(&report), ["cannot-start"]);
    assert_eq!(report.problems[0].production.unwrap(), "Grow");
}

#[test]
fn columns_count_characters_however_long_the_line() {
    let padding = "ż".repeat(5_000);
    let report = of_rules(&[
        &format!("\n{{Comment: '{padding}'}}"),
        &format!("{{Comment: '{padding}'}}, {{}}"),
    ]);
    let places: Vec<_> = report
        .problems
        .iter()
        .map(|problem| (problem.span.line(), problem.span.column()))
        .collect();
    assert_eq!(places, [(2, 1), (3, 1), (3, 5_016)]);
}

#[test]
fn one_fault_hides_no_other() {
    let faulty = rule(
        "A",
        "Overide: 7, Preconditions: [{Cond: 'Who.HP >'}], Instructions: [{Op: 'move', Nodes: 'Ti', To: 'Who/Items', Value: 1},
         {Op: 'copy'}, {Op: 'move', Nodes: 'It', To: 'Who/Narration'}]",
    );
    let expected = [
        "unknown-key",
        "structure",
        "expression",
        "unknown-reference",
        "key-for-op",
        "missing-key",
        "missing-key",
        "cross-layer",
    ];
    assert_eq!(codes(&of_rules(&[&faulty])), expected);
    let twin = rule("Take", "Preconditions: [{Cond: 'Nobody.HP'}]");
    assert_eq!(codes(&of_rules(&[TAKE, &twin])), ["duplicate-title", "unknown-reference"]);
    let world = "{Name: 'Road', Charactres: [{Name: 'Hero', Attributes: {HP: null}}], Items: [{}], Connections: [{Destination: 'Mill'}]}";
    assert_eq!(
        of_world(world),
        ["unknown-key", "null-attribute", "missing-name", "unknown-reference"]
    );
}

#[test]
fn one_fault_is_one_problem() {
    let child = rule(
        "B",
        "TitleGeneric: 'Take', Override: 2, Instructions: [{Op: 'move', Nodes: 'It', To: 'Who/Items'}]",
    );
    let diagram =
        "character = 'Wolf'\nstart = 'a'\n[[state.a]]\ndo = 'Take'\nwith = { It = 'Coin' }";
    for (sound, broken, code) in [
        ("Items", "Itmes", "unknown-key"),
        ("Title", "Titel", "unknown-key"),
        ("Id: 'It'", "Id: ['It']", "structure"),
        ("{Id: 'It'}", "7", "structure"),
        ("Op: 'move'", "Op: 'mvoe'", "unknown-value"),
        ("Nodes: 'It'", "Nodes: 'Ti'", "unknown-reference"),
        ("LSide", "RSide", "missing-key"),
        ("Instructions:", "Instructions", "syntax"),
    ] {
        let (rules, text) = (TAKE.replacen(sound, broken, 1), "rule.Take.label = 'Take {the It}'");
        let report = check(Inline {
            rules: &rules,
            npc_rules: &child,
            npcs: &[diagram],
            text,
            ..Inline::default()
        });
        assert_eq!(codes(&report), [code], "{broken}");
    }
    for (sound, broken, code) in [
        ("Name: 'Inn'", "Nmae: 'Inn'", "unknown-key"),
        ("Name: 'Inn'", "Name: []", "structure"),
        ("Name: 'Hero'", "Name: {}", "structure"),
        ("HP: 10", "HP: [10]", "structure"),
        ("Destination: 'Inn'", "Destination: 'Imm'", "unknown-reference"),
        ("{Destination: 'Inn'}", "{}", "missing-key"),
    ] {
        assert_eq!(of_world(&WORLD.replace(sound, broken)), [code], "{broken}");
    }
    assert_eq!(
        codes(&check(Inline {
            world: "7",
            rules: &WALK.replace("Id: 'To'", "Name: 'To'"),
            ..Inline::default()
        })),
        ["structure"]
    );
    assert_eq!(of_diagram("[[state.a]]\nthen = 'bb'\n[state.b]"), ["unknown-state"]);
    assert_eq!(
        of_diagram("[[state.a]]\nwhen = '1 +'\n[[state.a]]\nthen = 'b'\n[state.b]"),
        ["expression"]
    );
}

#[test]
fn an_unread_file_excuses_only_what_it_may_hold() {
    let diagram =
        "character = 'Wolf'\nstart = 'a'\n[[state.a]]\ndo = 'Take'\n[[state.a]]\ndo = 'Howl'";
    let report =
        check(Inline { rules: &format!("{TAKE} oops"), npcs: &[diagram], ..Inline::default() });
    assert_eq!(codes(&report), ["unknown-production", "syntax"]);
    assert!(report.problems[0].message.contains("Howl"));
}

fn of_files(files: &[(&str, &str)], given: &[&str]) -> Report {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    check_files(&given.iter().map(|name| folder.path().join(name)).collect::<Vec<PathBuf>>())
}

#[test]
fn single_files_are_told_apart_and_checked_together() {
    let world = format!("{{Locations: [{WORLD}, {{Name: 'Moon'}}]}}");
    let diagram = "character = 'Fox'\nstart = 'a'\n[[state.a]]\ndo = 'Wlak'";
    let files = [("a.json", world.as_str()), ("b.json", WALK), ("c.toml", diagram)];
    assert_eq!(codes(&of_files(&files, &["a.json"])), ["unreachable-place"]);
    assert_eq!(codes(&of_files(&files, &["b.json"])), [""; 0]);
    let alone = of_files(&files, &["c.toml"]);
    assert_eq!((alone.problems.len(), alone.notes.len()), (0, 1));
    let together = of_files(&files, &["c.toml", "b.json", "a.json"]);
    assert_eq!(codes(&together), ["unreachable-place", "never-supplied", "unknown-production"]);
}

#[test]
fn a_file_of_a_pack_is_checked_with_that_pack() {
    let world = format!("{{Locations: [{WORLD}]}}");
    let files = [
        ("game.toml", "hero = 'Hero'\nrules = ['walk.json']"),
        ("world.json", &world),
        ("walk.json", WALK),
        (
            "npcs/wolf.toml",
            "character = 'Wolf'\nstart = 'a'\n[[state.a]]\ndo = 'Walk'\nwith = { Too = 'Inn' }",
        ),
    ];
    assert_eq!(codes(&of_files(&files, &["npcs/wolf.toml"])), ["unknown-role"]);
    assert!(codes(&of_files(&files, &["walk.json"])).contains(&"missing-text"));
}
