//! Games that load and play, but not as their author meant.

use super::*;

fn only(report: &Report) -> (&str, &str, &str) {
    assert_eq!(report.problems.len(), 1, "{:?}", report.problems);
    let problem = &report.problems[0];
    (problem.code, problem.span.text(), problem.help.as_deref().unwrap())
}

const PACK: &str = "partial_text = true\n";

#[test]
fn an_attribute_that_nothing_writes_is_found_wherever_it_is_read() {
    let world = WORLD.replace("HP: 10", "HP: 10, Culprit: 'Butler'");
    let sound = Inline { world: &world, rules: WALK, manifest: PACK, ..Inline::default() };
    let in_pattern = WALK.replace("IsObject: true", "IsObject: true, Attributes: {Culpirt: null}");
    let in_mission = format!("{PACK}[[mission]]\nname = 'm'\ndone = 'hero.Culpirt'");
    let in_diagram = ["character = 'Wolf'\nstart = 'a'\n[[state.a]]\nwhen = 'hero.Culpirt'"];
    for game in [
        Inline { rules: &in_pattern, ..sound },
        Inline { manifest: &in_mission, ..sound },
        Inline { npcs: &in_diagram, ..sound },
        Inline { text: "node.Inn.description = '{hero.Culpirt}'", ..sound },
        Inline { text: "node.Inn.description = [{when = 'hero.Culpirt', text = 'A'}]", ..sound },
        Inline { text: "attribute.Culpirt.text = 'A'", ..sound },
    ] {
        assert_eq!(only(&check(game)), ("never-written", "Culpirt", "did you mean `Culprit`?"));
    }
    assert!(
        codes(&check(Inline { manifest: "title = 'A'", ..sound })).contains(&"unread-attribute")
    );
    assert_eq!(codes(&check(Inline { manifest: "", ..sound })), [""; 0]);
}

#[test]
fn a_misspelt_write_is_found_by_what_is_read() {
    let world = WORLD.replace("HP: 10", "HP: 10, Courage: 0");
    let rules = rule("A", "Instructions: [{Op: 'set', Attribute: 'Who.Courgae', Value: 1}]");
    let rules = rules.replace("HP: null", "Courage: 0");
    let report = check(Inline { world: &world, rules: &rules, ..Inline::default() });
    assert_eq!(only(&report), ("unread-attribute", "Courgae", "did you mean `Courage`?"));
}

#[test]
fn states_values_and_lines_must_be_spelt_alike() {
    let world = WORLD.replace("HP: 10", "HP: 10, Mood: 'cheerful'");
    let npcs = ["character = 'Wolf'\nstart = 'howling'\n[state.howling]"];
    let of_text = |when: &str, line: &str| {
        let text = format!(
            "[node.Wolf]\nbrief = [{{when = '{when}', text = '{{self@answer}} {{hero.Mood}}'}}]\nlines.{line} = 'A'\n[node.Hero]\nlines.answer = 'B'"
        );
        check(Inline {
            world: &world,
            rules: WALK,
            npcs: &npcs,
            manifest: PACK,
            text: &text,
            ..Inline::default()
        })
    };
    assert_eq!(
        codes(&of_text(r#"state == "howling" and hero.Mood != "cheerful""#, "answer")),
        [""; 0]
    );
    for (when, line, code, wrong, right) in [
        (r#"state == "howlng""#, "answer", "never-written", "howlng", "howling"),
        (r#""howlng" != state"#, "answer", "never-written", "howlng", "howling"),
        (r#"hero.Mood == "cheerfull""#, "answer", "never-written", "cheerfull", "cheerful"),
        ("True", "anwser", "unread-line", "anwser", "answer"),
    ] {
        assert_eq!(only(&of_text(when, line)), (code, wrong, &*format!("did you mean `{right}`?")));
    }
}

#[test]
fn an_ending_is_hidden_only_by_one_that_asks_no_more() {
    let hides = |first: &str, second: &str| {
        let ending = |name, keys| format!("[[ending]]\nname = '{name}'\ntext = 'A'\n{keys}\n");
        let manifest = format!("{PACK}{}{}", ending("a", first), ending("b", second));
        codes(&check(Inline { rules: WALK, manifest: &manifest, ..Inline::default() }))
            == ["hidden-ending"]
    };
    assert!(hides("outcome = 'lost'", "outcome = 'lost'\nwhen = 'turn > 3'"));
    assert!(hides("", "outcome = 'won'"));
    assert!(hides("when = 'turn>3'", "when = 'hero.HP and turn > 3'"));
    assert!(!hides("outcome = 'lost'\nwhen = 'turn > 3'", "outcome = 'lost'"));
    assert!(!hides("outcome = 'lost'", "outcome = 'won'"));
    assert!(!hides("when = 'turn > 3'", "when = 'turn > 3 and hero.HP or turn < 2'"));
}

#[test]
fn a_file_in_no_list_is_found_and_a_note_is_not() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("game.toml", "hero = 'Hero'\npartial_text = true\nrules = ['walk.json']"),
        ("world.json", &format!("{{Locations: [{WORLD}]}}")),
        ("walk.json", WALK),
        ("take.json", TAKE),
        ("wolf.toml", "character = 'Wolf'\nstart = 'a'\n[state.a]"),
        ("ideas.json", "['a ghost']"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let mut problems = Problems::default();
    let report = check_game(crate::script::open(folder.path(), &mut problems), problems);
    assert_eq!(codes(&report), ["unlisted-file"; 2]);
    assert!(report.problems[0].help.as_ref().unwrap().starts_with("add \"take.json\" to `rules`"));
}

#[test]
fn a_place_needs_a_way_out_unless_the_game_ends_there() {
    let world =
        WORLD.replace(", Connections: [{Destination: 'Road'}]", ", Items: [{Name: 'Grail'}]");
    assert_eq!(of_world(&world), ["no-exit"]);
    let win = rule("Win", "Instructions: [{Op: 'winning'}]");
    let with = |win: &str| {
        codes(&check(Inline {
            world: &world,
            rules: &format!("{WALK}, {win}"),
            ..Inline::default()
        }))
    };
    assert_eq!(with(&win.replace("Id: 'It'", "Name: 'Grail'")), [""; 0]);
    assert_eq!(with(&win.replace("Id: 'It'", "Name: 'Coin'")), ["no-exit"]);
}

#[test]
fn requiring_an_attribute_that_a_place_lacks_is_not_the_end_of_the_advice() {
    let walk =
        WALK.replace("Instructions:", "Preconditions: [{Cond: 'not To.IsLocked'}], Instructions:");
    let world = WORLD.replace("{Name: 'Road',", "{Name: 'Road', Attributes: {IsLocked: false},");
    let checked = |world: &str, rules: &str| check(Inline { world, rules, ..Inline::default() });
    assert!(
        only(&checked(&world, &walk)).2.starts_with("give `IsLocked` a value in every location")
    );

    let walk = walk.replace("{Id: 'To'}", "{Id: 'To', Attributes: {IsLocked: null}}");
    let report = checked(&world, &walk);
    assert_eq!(only(&report).0, "unreachable-place");
    assert!(only(&report).2.contains("with `IsLocked`; add that to the `Attributes` of `Inn`"));

    let world = world.replace("{Name: 'Inn',", "{Name: 'Inn', Attributes: {IsLocked: false},");
    assert_eq!(codes(&checked(&world, &walk)), [""; 0]);
}

#[test]
fn a_game_that_is_over_at_once_names_the_rule_and_the_one_that_ran_away() {
    let tick = rule(
        "Tick",
        "Preconditions: [{Cond: 'Who.HP > 0'}], Instructions: [{Op: 'add', Attribute: 'Who.HP', Value: -1}]",
    );
    let die = rule(
        "Die",
        "Preconditions: [{Cond: 'Who.HP == 0'}], Instructions: [{Op: 'delete', Nodes: 'Who'}]",
    );
    let report = check(Inline { automatic: &format!("{tick}, {die}"), ..Inline::default() });
    assert_eq!(only(&report).0, "over-at-start");
    assert_eq!(report.problems[0].message, "the game is lost before the first turn, by `Die`");
    assert!(only(&report).2.starts_with("`Tick` fired 10 times"));
}

#[test]
fn a_production_needs_somebody_to_start_it() {
    let wolfs = TAKE.replace("IsObject: true", "IsObject: true, Name: 'Wolf'");
    let pack = Inline { rules: &wolfs, manifest: PACK, ..Inline::default() };
    assert_eq!(codes(&check(pack)), ["nobody-starts"]);
    assert_eq!(codes(&check(Inline { rules: "", npc_rules: TAKE, ..pack })), ["nobody-starts"]);
    let npcs = ["character = 'Wolf'\nstart = 'a'\n[[state.a]]\ndo = 'Take'"];
    assert_eq!(codes(&check(Inline { npcs: &npcs, ..pack })), [""; 0]);
    assert_eq!(codes(&check(Inline { manifest: "", ..pack })), ["nobody-starts"]);
}

#[test]
fn a_child_may_not_block_its_parent_everywhere() {
    let child =
        |keys: &str| TAKE.replace("'Take',", &format!("'Grab', TitleGeneric: 'Take', {keys},"));
    let rarely = "Preconditions: [{Count: 'Who/Items/*', Min: 3}]";
    let report = of_rules(&[TAKE, &child(&format!("Override: 1, {rarely}"))]);
    assert_eq!(only(&report).0, "always-blocked");
    assert!(only(&report).2.contains("\"Override\": 2"));
    assert_eq!(codes(&of_rules(&[TAKE, &child(&format!("Override: 2, {rarely}"))])), [""; 0]);
    assert_eq!(codes(&of_rules(&[TAKE, &child("Override: 2")])), ["always-blocked"]);
    let named = child("Override: 1").replace("Id: 'It'", "Id: 'It', Name: 'Coin'");
    assert_eq!(codes(&of_rules(&[TAKE, &named])), [""; 0]);
}
