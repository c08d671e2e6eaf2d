use super::*;
use crate::testing::inline::{Inline, TAKE, WALK};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const DROP: &str = "{Title: 'Drop', LSide: {Locations: [{Id: 'Here', Characters: [{Id: 'Who', IsObject: true, Items: [{Id: 'It'}]}]}]},
    Instructions: [{Op: 'move', Nodes: 'It', To: 'Here/Items'}]}";
const WIN: &str = "{Title: 'Win', LSide: {Locations: [{Name: 'P0', Characters: [{Name: 'Hero', Items: [{Name: 'Key'}]}]}]},
    Instructions: [{Op: 'winning'}]}";
const HERO: &str = "Characters: [{Name: 'Hero'}]";

/// Places `P0`, `P1`, ... in a row, each with these keys.
fn row(places: &[&str]) -> String {
    let place = |(index, keys): (usize, &&str)| {
        let exits = [index.wrapping_sub(1), index + 1].into_iter().filter(|&to| to < places.len());
        let exits: Vec<String> = exits.map(|to| format!("{{Destination: 'P{to}'}}")).collect();
        format!("{{Name: 'P{index}', Connections: [{}], {keys}}}", exits.join(","))
    };
    places.iter().enumerate().map(place).collect::<Vec<_>>().join(",")
}

/// Solves, and makes sure that the way found is one.
fn solve(game: &Arc<Game>, goal: Goal, seed: u64, most_states: usize) -> Solution {
    let (start, opening) = Runner::new(game).start(seed).unwrap();
    let puzzle =
        Puzzle { game, start: &start, goal, filter: None, token: &CancellationToken::default() };
    let solution = puzzle.solve(&opening, most_states);
    assert!(solution.states <= most_states);
    assert!(solution.route.as_ref().is_none_or(|route| route.is_empty() || works(puzzle, route)));
    solution
}

fn works(puzzle: Puzzle<'_>, route: &[PlanStep]) -> bool {
    let (mut runner, mut state) = (Runner::new(puzzle.game), puzzle.start.clone());
    let (mut menu, mut turn) = (Variants::default(), Turn::default());
    for step in route {
        let choice = step.as_ref().map(Move::variant);
        runner.menu(&state, &mut menu).unwrap();
        assert!(tree::choices(&menu).any(|offered| offered == choice));
        runner.play(&mut state, choice, &mut turn).unwrap();
    }
    puzzle.is_reached(&state, &turn)
}

/// Its turns, and whether it claims to be shortest and to have exhausted the game.
fn claims(solution: &Solution) -> (Option<usize>, bool, bool) {
    (solution.route.as_ref().map(Vec::len), solution.is_shortest, solution.dead_ends.is_some())
}

fn fetching(world: &str) -> Arc<Game> {
    let rules = &format!("{WALK}, {TAKE}, {DROP}");
    Inline { world, rules, automatic: WIN, ..Inline::default() }.game()
}

fn fire(game: &Game, title: &str) -> Goal<'static> {
    Goal::Fire(game.rules.find(title).unwrap())
}

#[test]
fn twins_and_sibling_order_make_no_new_states() {
    let states = |items: &str| {
        let solution =
            solve(&fetching(&row(&[&format!("{HERO}, Items: [{items}]")])), Goal::Win, 0, 100);
        assert_eq!(claims(&solution), (None, false, true));
        solution.states
    };
    assert_eq!(states("{Name: 'Egg'}, {Name: 'Egg'}, {Name: 'Egg'}"), 4);
    assert_eq!(states("{Name: 'Egg'}, {Name: 'Cup'}, {Name: 'Hat'}"), 8);
}

#[test]
fn exhausting_a_game_takes_room_for_every_state() {
    let game = fetching(&row(&[HERO, "", "Items: [{Name: 'Key'}]"]));
    let whole = solve(&game, Goal::Win, 0, 1000);
    assert_eq!((claims(&whole), whole.states), ((Some(5), true, true), 9));
    assert_eq!(claims(&solve(&game, Goal::Win, 0, 9)), (Some(5), true, true));
    assert!(solve(&game, Goal::Win, 0, 8).dead_ends.is_none());
    assert_eq!(claims(&solve(&game, Goal::Win, 0, 1)), (None, false, false));
}

#[test]
fn dead_ends_come_with_a_shortest_way_in() {
    let melt = "{Title: 'Melt', LSide: {Locations: [{Characters: [{Name: 'Hero', IsObject: true}], Items: [{Name: 'Key'}]}]},
        Instructions: [{Op: 'delete', Nodes: 'Key'}]}";
    let (world, rules) =
        (&row(&[HERO, "Items: [{Name: 'Key'}]"]), &format!("{WALK}, {TAKE}, {melt}"));
    let game = Inline { world, rules, automatic: WIN, ..Inline::default() }.game();
    let DeadEnds { count, way_in } = solve(&game, Goal::Win, 0, 100).dead_ends.unwrap();
    let titles: Vec<_> =
        way_in.unwrap().iter().flatten().map(|m| game.rules[m.rule].title.text()).collect();
    assert_eq!((count, titles), (2, vec!["Walk".into(), "Melt".into()]));
}

/// An owl hands the hero the key when its transition, which starts so, is enabled.
fn with_owl(transition: &str) -> Arc<Game> {
    let bring = "{Title: 'Bring', LSide: {Locations: [{Characters: [{Name: 'Owl', IsObject: true}, {Name: 'Hero'}]}]},
        Instructions: [{Op: 'create', In: 'Hero/Items', Sheaf: {Name: 'Key'}}]}";
    let world = &row(&["Characters: [{Name: 'Hero'}, {Name: 'Owl'}]"]);
    let owl = format!(
        "character = 'Owl'\nstart = 'a'\n[[state.a]]\nthen = 'b'\n[[state.b]]\ndo = 'Bring'\n{transition}"
    );
    Inline { world, npc_rules: bring, automatic: WIN, npcs: &[&owl], ..Inline::default() }.game()
}

#[test]
fn waiting_is_progress_when_an_npc_has_a_timer_or_reads_the_turn() {
    let outcome = |transition| claims(&solve(&with_owl(transition), Goal::Win, 0, 200));
    assert_eq!(outcome("after = 6"), (Some(7), true, true));
    assert_eq!(outcome("when = 'turn == 9'"), (Some(10), true, true));
    assert_eq!(outcome("when = 'false'\nafter = 6"), (None, false, true));
    assert_eq!(outcome("when = 'turn == 9999'"), (None, false, false));
}

#[test]
fn waiting_for_luck_is_searched_and_bad_luck_proves_nothing() {
    let game = with_owl("chance = 0.1");
    let outcomes: Vec<_> = (0..6).map(|seed| claims(&solve(&game, Goal::Win, seed, 500))).collect();
    assert!(outcomes.iter().all(|&(turns, is_shortest, _)| turns.is_some() && is_shortest));
    assert!(outcomes.iter().any(|&(turns, ..)| turns > Some(4)));
    assert_eq!(
        claims(&solve(&with_owl("chance = 1e-12"), Goal::Win, 0, 200)),
        (None, false, false)
    );
}

#[test]
fn a_single_throw_may_be_put_off_to_a_lucky_turn() {
    let rules = "{Title: 'Throw', LSide: {Locations: [{Characters: [{Name: 'Hero', IsObject: true}], Items: [{Name: 'Die'}]}]},
        Instructions: [{Op: 'delete', Nodes: 'Die'}, {Op: 'set', Attribute: 'Hero.IsWinner', Expr: 'random() < 0.1'}]}";
    let game = Inline {
        world: &row(&[&format!("{HERO}, Items: [{{Name: 'Die'}}]")]),
        rules,
        ..Inline::default()
    }
    .game();
    let turns: Vec<_> =
        (0..5).map(|seed| solve(&game, Goal::Win, seed, 500).route.unwrap().len()).collect();
    assert!(turns.iter().any(|&turns| turns > 2), "{turns:?}");
}

#[test]
fn a_turn_that_hits_a_limit_spoils_the_proof() {
    let spin = "{Title: 'Spin', LSide: {Locations: [{Name: 'P1', Characters: [{Name: 'Hero'}]}]},
        Instructions: [{Op: 'add', Attribute: 'Hero.Spins', Value: 1}]}";
    let game =
        Inline { world: &row(&[HERO, ""]), rules: WALK, automatic: spin, ..Inline::default() }
            .game();
    let solution = solve(&game, Goal::Win, 0, 100);
    assert_eq!(claims(&solution), (None, false, false));
    assert!(matches!(solution.limit, Some(RuleError::Runaway { .. })));
}

#[test]
fn a_production_may_be_fired_by_anyone_even_in_the_opening() {
    let game = with_owl("after = 2");
    assert_eq!(claims(&solve(&game, fire(&game, "Bring"), 0, 100)).0, Some(3));
    let game = fetching(&row(&["Characters: [{Name: 'Hero', Items: [{Name: 'Key'}]}]"]));
    assert_eq!(claims(&solve(&game, fire(&game, "Win"), 0, 100)), (Some(0), true, true));
}

/// A long errand among things that only distract: earn three coins, pay a porter, wait for him to open the vault.
fn errand() -> Arc<Game> {
    let junk = "Items: [{Name: 'Cup'}, {Name: 'Hat'}, {Name: 'Egg'}, {Name: 'Pin'}]";
    let start = format!("Characters: [{{Name: 'Hero', Attributes: {{Money: 0}}}}], {junk}");
    let vault = "Attributes: {IsShut: true}, Items: [{Name: 'Key'}]";
    let world = &row(&[&start, junk, "Characters: [{Name: 'Porter'}]", junk, junk, junk, vault]);
    let rules = format!("{WALK}, {TAKE}, {DROP},
        {{Title: 'Force', TitleGeneric: 'Walk', Override: 1, LSide: {{Locations: [
            {{Id: 'From', Characters: [{{Id: 'Who', IsObject: true, Items: [{{Name: 'Ram'}}]}}], Connections: [{{Destination: 'To'}}]}},
            {{Id: 'To', Attributes: {{IsShut: true}}}}]}}, Instructions: [{{Op: 'move', Nodes: 'Who', To: 'To/Characters'}}]}},
        {{Title: 'Work', LSide: {{Locations: [{{Name: 'P4', Characters: [{{Name: 'Hero', IsObject: true}}]}}]}},
            Instructions: [{{Op: 'set', Attribute: 'Hero.Money', Expr: 'Hero.Money + 1'}}]}},
        {{Title: 'Pay', LSide: {{Locations: [{{Characters: [{{Name: 'Hero', IsObject: true}}, {{Name: 'Porter'}}]}}]}},
            Preconditions: [{{Cond: 'Hero.Money >= 3'}}], Instructions: [{{Op: 'create', In: 'Hero/Narration', Sheaf: {{Name: 'Paid'}}}}]}}");
    let open = "{Title: 'Open', LSide: {Locations: [{Characters: [{Name: 'Porter', IsObject: true}], Connections: [{Destination: 'Vault'}]},
        {Id: 'Vault', Attributes: {IsShut: true}}]}, Instructions: [{Op: 'unset', Attribute: 'Vault.IsShut'}]}";
    let porter = "character = 'Porter'\nstart = 'idle'\n[[state.idle]]\nwhen = 'hero_knows(\"Paid\")'\nthen = 'paid'
        [[state.paid]]\ntoward = 'P5'\n[[state.paid]]\nafter = 6\ndo = 'Open'";
    let manifest = "[[mission]]\nname = 'key'\ndone = 'has(\"Key\") and at(\"P5\")'";
    Inline {
        world,
        rules: &rules,
        npc_rules: open,
        automatic: WIN,
        npcs: &[porter],
        manifest,
        text: "",
    }
    .game()
}

#[test]
fn the_rules_guide_a_search_far_too_deep_for_breadth_first() {
    let game = errand();
    // 4 steps, 3 to work, 2 back, pay, 6 for the porter, step in, take, and then 6 or 1.
    assert_eq!(claims(&solve(&game, Goal::Win, 0, 12_000)), (Some(24), false, false));
    assert_eq!(claims(&solve(&game, Goal::Mission(0), 0, 12_000)), (Some(19), false, false));
}

/// Twelve rooms in a row with junk in each. The keys of the last four all lie in the second.
fn corridor_of_doors() -> Arc<Game> {
    let keys =
        (8..12).rev().map(|door| format!("{{Name: 'K{door}', Attributes: {{Opens: {door}}}}}"));
    let keys = Vec::from_iter(keys).join(",");
    let room = |index: usize| {
        let (lock, junk) = (if index < 8 { 0 } else { index }, "{Name: 'Cup'}, {Name: 'Hat'}");
        let (hero, items) =
            (if index == 0 { HERO } else { "" }, if index == 1 { &keys } else { junk });
        format!("Attributes: {{Lock: {lock}}}, Items: [{items}], {hero}")
    };
    let rooms = Vec::from_iter((0..12).map(room));
    let world = &row(&Vec::from_iter(rooms.iter().map(String::as_str)));
    let walk = WALK.replace("{Id: 'To'}", "{Id: 'To', Attributes: {Lock: 0}}");
    let take = TAKE
        .replace("Instructions", "Preconditions: [{Count: 'Who/Items/*', Max: 1}], Instructions");
    let rules = &format!("{walk}, {take}, {DROP},
        {{Title: 'Unlock', LSide: {{Locations: [{{Characters: [{{Name: 'Hero', IsObject: true, Items: [{{Id: 'Key', Attributes: {{Opens: null}}}}]}}],
            Connections: [{{Destination: 'To'}}]}}, {{Id: 'To', Attributes: {{Lock: null}}}}]}},
            Preconditions: [{{Cond: 'Key.Opens == To.Lock'}}], Instructions: [{{Op: 'set', Attribute: 'To.Lock', Value: 0}}]}}");
    let automatic = "{Title: 'Win', LSide: {Locations: [{Name: 'P11', Characters: [{Name: 'Hero'}]}]}, Instructions: [{Op: 'winning'}]}";
    Inline { world, rules, automatic, ..Inline::default() }.game()
}

#[test]
fn a_way_beyond_breadth_first_is_found_in_few_states_and_claims_no_proof() {
    let solution = solve(&corridor_of_doors(), Goal::Win, 0, 1_000_000);
    let (turns, is_shortest, is_exhausted) = claims(&solution);
    assert!(turns.is_some() && !is_shortest && !is_exhausted);
    assert!(solution.states < BREADTH_TO_FIND, "{}", solution.states);
}

#[test]
fn what_nothing_supplies_is_named_but_not_called_proved() {
    let game = errand();
    let solution = solve(&game, fire(&game, "Force"), 0, 5000);
    assert_eq!(claims(&solution), (None, false, false));
    let knot = name_knot(&game, None, &State::new(&game, 0), fire(&game, "Force"));
    assert_eq!(knot.unwrap(), "The knot: no rule that can ever apply leads to the production.");
}

#[test]
fn width_search_needs_no_guidance() {
    let junk = "Items: [{Name: 'Cup'}, {Name: 'Hat'}, {Name: 'Egg'}]";
    let game = fetching(&row(&[HERO, junk, junk, junk, junk, junk, "Items: [{Name: 'Key'}]"]));
    let (start, _) = Runner::new(&game).start(0).unwrap();
    let puzzle = Puzzle {
        game: &game,
        start: &start,
        goal: Goal::Win,
        filter: None,
        token: &CancellationToken::default(),
    };
    let mut explorer = explorer::Explorer::new(puzzle, 20_000, false);
    width::search(&mut explorer, vec![tree::ROOT]);
    let route = shorten::shorten(puzzle, explorer.found.unwrap(), 10_000);
    assert!(works(puzzle, &route));
    assert_eq!(route.len(), 13);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 16, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_successors_key_is_that_of_the_whole_state(picks in prop::collection::vec(any::<usize>(), 60)) {
        let game = errand();
        let (mut runner, mut keys) = (Runner::new(&game), Keys::new(&game, false));
        let (mut state, mut turn) = runner.start(0).unwrap();
        let mut menu = Variants::default();
        keys.whole(&game, &state);
        for pick in picks {
            runner.menu(&state, &mut menu).unwrap();
            runner.play(&mut state, menu.get(pick % (menu.len() + 1)), &mut turn).unwrap();
            prop_assert_eq!(keys.successor(&game, &state, &turn), keys.whole(&game, &state));
        }
    }
}

#[test]
fn two_values_that_no_move_gives_together_are_not_taken_for_near() {
    let rule = |title: &str, attributes: &str, instructions: &str| {
        format!("{{Title: '{title}', LSide: {{Locations: [{{Characters: [{{Name: 'Hero', IsObject: true, Attributes: {{{attributes}}}}}]}}]}},
            Instructions: [{instructions}]}},")
    };
    let jail = "{Op: 'set', Attribute: 'Hero.IsJailed', Value: true},";
    let usual = [
        rule("Escape", "IsJailed: true, Days: 0", "{Op: 'winning'}"),
        rule("Brawl", "", &format!("{jail} {{Op: 'set', Attribute: 'Hero.Days', Value: 3}}")),
        rule("Serve", "IsJailed: true", "{Op: 'add', Attribute: 'Hero.Days', Value: -1}, {Op: 'set', Attribute: 'Hero.IsJailed', Expr: 'Hero.Days > 0'}"),
    ]
    .concat();
    let has_hope = |rules: &str| {
        let world = &row(&["Characters: [{Name: 'Hero', Attributes: {IsJailed: false, Days: 0}}]"]);
        let game = Inline { world, rules, ..Inline::default() }.game();
        let start = State::new(&game, 0);
        Heuristic::new(&game, &start, Goal::Win).unwrap().estimate(&game, &start).is_some()
    };
    assert!(!has_hope(&usual));
    assert!(has_hope(&format!("{usual} {}", rule("Confess", "", jail))));
}

#[test]
fn a_pattern_that_wants_three_of_a_kind_is_not_thought_met_by_one() {
    let junk = "Items: [{Name: 'Cup'}, {Name: 'Hat'}, {Name: 'Egg'}, {Name: 'Pin'}]";
    let world = &row(&[HERO, junk, junk, junk, junk, junk]);
    let rules = &format!("{WALK}, {TAKE}, {DROP},
        {{Title: 'Work', LSide: {{Locations: [{{Name: 'P5', Characters: [{{Name: 'Hero', IsObject: true}}]}}]}},
            Instructions: [{{Op: 'create', In: 'Hero/Items', Sheaf: {{Name: 'Key'}}}}]}}");
    let automatic = &WIN.replace("{Name: 'Key'}", "{Name: 'Key'}, {Name: 'Key'}, {Name: 'Key'}");
    let game = Inline { world, rules, automatic, ..Inline::default() }.game();
    let (start, token) = (&State::new(&game, 0), &CancellationToken::default());
    let puzzle = Puzzle { game: &game, start, goal: Goal::Win, filter: None, token };
    assert_eq!(
        SatisficingSearch::new(puzzle).find_way(puzzle, 300_000).map(|route| route.len()),
        Some(13)
    );
}

#[test]
fn sibling_order_counts_where_a_limit_takes_the_first() {
    let world = &row(&["Characters: [{Name: 'Hero', Items: [{Name: 'Stone'}, {Name: 'Gem'}]}]"]);
    let rules = "{Title: 'Shuffle', LSide: {Locations: [{Characters: [{Name: 'Hero', IsObject: true, Items: [{Name: 'Stone'}]}]}]},
        Instructions: [{Op: 'move', Nodes: 'Stone', To: 'Hero/Items'}]},
        {Title: 'Offer', LSide: {Locations: [{Id: 'Here', Characters: [{Name: 'Hero', IsObject: true}]}]},
        Preconditions: [{Count: 'Here/Items/*', Max: 0}], Instructions: [{Op: 'move', Nodes: 'Hero/Items/*', To: 'Here/Items', Limit: 1}]}";
    let automatic = "{Title: 'Win', LSide: {Locations: [{Characters: [{Name: 'Hero'}], Items: [{Name: 'Gem'}]}]}, Instructions: [{Op: 'winning'}]}";
    let game = Inline { world, rules, automatic, ..Inline::default() }.game();
    assert_eq!(claims(&solve(&game, Goal::Win, 0, 100)), (Some(2), true, true));
}

#[test]
fn a_world_that_grows_for_ever_is_not_followed_to_the_limit_of_states() {
    let rules =
        "{Title: 'Muse', LSide: {Locations: [{Characters: [{Name: 'Hero', IsObject: true}]}]},
        Instructions: [{Op: 'create', In: 'Hero/Narration', Sheaf: {Name: 'Thought'}}]}";
    let game = Inline { world: &row(&[HERO]), rules, ..Inline::default() }.game();
    let solution = solve(&game, fire(&game, "Muse"), 0, 5000);
    assert_eq!(claims(&solution), (Some(1), true, false));
    assert!(solution.states < 2000, "{}", solution.states);
}
