use super::*;
use crate::rules::Variants;
use crate::testing::inline::{Inline, TAKE, Table, WALK, seeded};
use crate::testing::random_games::RandomGame;
use proptest::prelude::*;

/// The short way from the den to the pen is through the gate.
const FARM: &str = "{Name: 'Den', Characters: [{Name: 'Wolf'}], Items: [{Name: 'Stone'}, {Name: 'Meat'}], Connections: [{Destination: 'Gate'}, {Destination: 'Wood'}]},
    {Name: 'Gate', Connections: [{Destination: 'Pen'}]}, {Name: 'Wood', Connections: [{Destination: 'Ford'}]},
    {Name: 'Ford', Connections: [{Destination: 'Pen'}]}, {Name: 'Pen', Characters: [{Name: 'Hero'}]}";

fn wolf(transitions: &str) -> String {
    format!("character = 'Wolf'\nstart = 'a'\n{transitions}")
}

fn farm(more_rules: &str, transitions: &str) -> Table {
    Inline {
        world: FARM,
        rules: &format!("{WALK}, {TAKE}, {more_rules}"),
        npcs: &[&wolf(transitions)],
        ..Inline::default()
    }
    .start()
}

fn trail(table: &mut Table, turns: usize) -> Vec<smol_str::SmolStr> {
    let step = |_| {
        table.wait();
        let world = &table.state.world;
        world[world.location_of(table.state.minds()[0].npc)].name.text()
    };
    (0..turns).map(step).collect()
}

#[test]
fn an_npc_takes_its_first_enabled_transition() {
    let mut table = farm(
        "",
        "[[state.a]]\nwhen = 'hero_here()'\ndo = 'Walk'\n[[state.a]]\ndo = 'Take'\nwith = { It = 'Meat' }\n[[state.a]]\ndo = 'Walk'\nwith = { To = 'Wood' }",
    );
    assert_eq!(trail(&mut table, 3), ["Den", "Wood", "Wood"]);
    assert!(table.picture().starts_with("Den[Stone] Gate Wood[Wolf[Meat]]"));
}

#[test]
fn after_counts_turns_in_a_state() {
    let mut table = farm("", "[[state.a]]\nthen = 'b'\n[[state.b]]\nafter = 2\ntoward = 'Gate'");
    assert_eq!(trail(&mut table, 3), ["Den", "Den", "Gate"]);
}

#[test]
fn toward_takes_the_shortest_route_that_the_rules_allow() {
    assert_eq!(trail(&mut farm("", "[[state.a]]\ntoward = 'hero'"), 3), ["Gate", "Pen", "Pen"]);
    let latch = WALK.replace("Title: 'Walk'", "Title: 'Unlatch', TitleGeneric: 'Walk', Override: 1, Preconditions: [{Count: 'Who/Items/Key', Min: 1}]");
    let mut latched = farm(
        &latch.replace("{Id: 'From',", "{Id: 'From', Name: 'Gate',"),
        "[[state.a]]\ntoward = 'Hero'",
    );
    assert_eq!(trail(&mut latched, 3), ["Wood", "Ford", "Pen"]);
}

#[test]
fn do_covers_a_replacement_but_never_a_blocked_variant() {
    let child = |level: u8| {
        TAKE.replace(
            "Title: 'Take'",
            &format!("Title: 'Gulp', TitleGeneric: 'Take', Override: {level}"),
        )
        .replace("{Id: 'It'}", "{Id: 'It', Name: 'Meat'}")
    };
    let transitions = "[[state.a]]\ndo = 'Take'\nwith = { It = 'Meat' }";
    let mut table = farm(&child(2), transitions);
    let done = table.wait().events[0].action.rule;
    assert_eq!(table.game.rules[done].title, "Gulp");
    assert!(farm(&child(1), transitions).wait().events.is_empty());
}

#[test]
fn a_character_created_in_play_gets_its_own_state() {
    let summon = "{Title: 'Summon', LSide: {Locations: [{Name: 'Pen'}]}, Instructions: [{Op: 'create', In: 'Pen/Characters', Sheaf: {Name: 'Wolf'}}]}";
    let mut table = farm(summon, "[[state.a]]\nthen = 'b'\n[[state.b]]\nthen = 'c'\n[state.c]");
    table.wait();
    table.play("Summon");
    assert_eq!(table.state.minds().iter().map(|mind| mind.state).collect::<Vec<_>>(), [2, 1]);
}

#[test]
fn chance_follows_the_seed() {
    let game = farm("", "[[state.a]]\nchance = 0.25\ntoward = 'Gate'").game;
    let moved = |seed: u64| {
        let (mut runner, mut turn) = (Runner::new(&game), Turn::default());
        runner.play(&mut State::new(&game, seed), None, &mut turn).unwrap();
        !turn.events.is_empty()
    };
    let outcomes: Vec<bool> = (0..400).map(moved).collect();
    assert_eq!(outcomes, (0..400).map(moved).collect::<Vec<_>>());
    assert!((75..125).contains(&outcomes.iter().filter(|&&moved| moved).count()));
}

#[test]
fn guards_read_the_game() {
    let mut table = farm("", "[[state.a]]\ndo = 'Take'\nwith = { It = 'Meat' }");
    table.wait();
    let scope = Scope { subject: table.state.minds()[0].npc, ..table.game.scope(&table.state) };
    let holds = |text: &str| {
        let item = crate::format::Item {
            span: Span::file("guard"),
            kind: crate::format::Kind::Text(text.to_owned()),
        };
        Guard::parse(&item, None, &mut Problems::default()).unwrap().holds(scope)
    };
    for text in [
        "at('Den') and hero_at('Pen')",
        "has('Meat') and not hero_has('Meat')",
        "count('Stone') == turn",
        "state == 'a'",
        "not hero.IsWanted",
        "found('Meat', 'Den')",
        "named(place, 'Den')",
    ] {
        assert!(holds(text), "{text}");
    }
    for text in [
        "here('Wolf')",
        "here('Meat')",
        "hero_here()",
        "knows('Meat')",
        "exists('Moon')",
        "self.HP > 0",
    ] {
        assert!(!holds(text), "{text}");
    }
}

#[test]
fn a_diagram_that_names_something_unknown_says_what_was_meant() {
    for (transition, code, meant) in [
        ("do = 'Tkae'", "unknown-production", "Take"),
        ("then = 'b'", "unknown-state", "a"),
        ("do = 'Take'\nwith = { it = 'Meat' }", "unknown-role", "It"),
        ("toward = 'pen'", "never-supplied", "Pen"),
        ("chanse = 0.5", "unknown-key", "chance"),
        ("when = 'hear(\"Hero\")'", "expression", "here"),
    ] {
        let problems = Inline {
            world: FARM,
            rules: TAKE,
            npcs: &[&wolf(&format!("[[state.a]]\n{transition}"))],
            ..Inline::default()
        }
        .problems();
        let problem = problems.iter().next().unwrap();
        assert_eq!(problem.code, code);
        assert!(problem.help.as_ref().unwrap().contains(&format!("`{meant}`")), "{problem}");
    }
}

#[test]
fn a_pack_cannot_read_outside_its_folder() {
    let root = tempfile::tempdir().unwrap();
    let (pack, secret) = (root.path().join("pack"), root.path().join("secret.json"));
    std::fs::create_dir(&pack).unwrap();
    std::fs::write(&secret, "{Locations: [{Name: 'Secret'}]}").unwrap();
    let mut paths = vec![
        "../secret.json".to_owned(),
        "..\\secret.json".to_owned(),
        secret.display().to_string(),
    ];
    #[cfg(unix)]
    paths.extend(
        std::os::unix::fs::symlink(&secret, pack.join("link.json"))
            .map(|()| "link.json".to_owned()),
    );
    for path in paths {
        std::fs::write(pack.join("game.toml"), format!("world = '{path}'")).unwrap();
        let mut problems = Problems::default();
        assert_eq!(crate::format::Pack::open(&pack, &mut problems).unwrap().bundle.files.len(), 1);
        assert_eq!(problems.iter().next().unwrap().code, "outside-pack", "{path}");
    }
}

/// All that two states must share to have the same future.
fn fingerprint(state: &State) -> (String, Vec<NodeId>, usize, Vec<Mind>, u32) {
    (
        state.world.to_json().to_string(),
        state.world.all_nodes().collect(),
        state.world.id_count(),
        state.minds().to_vec(),
        state.turn,
    )
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn undo_restores_the_state_and_a_record_replays_to_it(seed: u64) {
        let game = RandomGame::new(seed).game();
        let (mut runner, mut picker, mut menu) = (Runner::new(&game), Generator::new(seed, &[1]), Variants::default());
        let Ok((mut state, _)) = runner.start(seed) else { return Ok(()) };
        let mut history = Vec::new();
        for _ in 0..10 {
            let (checkpoint, before, mut turn) = (state.checkpoint(), fingerprint(&state), Turn::default());
            runner.menu(&state, &mut menu).unwrap();
            match runner.play(&mut state, menu.get(picker.below(menu.len())), &mut turn) {
                Ok(()) => history.push((checkpoint, before, turn)),
                Err(_) => prop_assert_eq!(fingerprint(&state), before),
            }
        }
        let end = fingerprint(&state);
        for (checkpoint, before, _) in history.iter().rev() {
            state.roll_back(*checkpoint);
            prop_assert_eq!(&fingerprint(&state), before);
        }
        for (.., turn) in &history {
            runner.replay(&mut state, turn, &mut |_, _| {}).unwrap();
        }
        prop_assert_eq!(fingerprint(&state), end);
    }
}
