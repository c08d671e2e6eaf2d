use super::*;
use crate::format::Problems;
use crate::testing::inline::{Inline, TAKE, WALK};

fn explored(game: &Arc<Game>, runs: u64, jobs: usize) -> Exploration {
    let policy = Policy::Scripts(Vec::new());
    let simulation = Simulation { game: Arc::clone(game), policy, runs, turns: 100, seed: 3 };
    explore(simulation, jobs, &CancellationToken::default())
}

fn story(text: &str) -> Arc<Game> {
    let (folder, mut problems) = (tempfile::tempdir().unwrap(), Problems::default());
    std::fs::write(folder.path().join("game.story"), text).unwrap();
    let bundle = crate::script::open(folder.path(), &mut problems);
    bundle.and_then(|it| Game::load(it, &mut problems)).unwrap_or_else(|| panic!("{problems}"))
}

/// A production of the hero's, in a place and with an item if they are named.
fn deed(title: &str, place: &str, item: &str, keys: &str) -> String {
    let items =
        if item.is_empty() { String::new() } else { format!("{{Id: 'It', Name: '{item}'}}") };
    format!(
        "{{Title: '{title}', LSide: {{Locations: [{{Name: '{place}', Characters: [{{Id: 'Me', IsObject: true,
            Attributes: {{Money: null}}, Items: [{items}]}}]}}]}}, {keys}}}"
    )
}

const WINS: &str = "Instructions: [{Op: 'winning'}]";
const TOWN: &str = "
    {Name: 'Road', Characters: [{Name: 'Hero', Attributes: {Money: 1}}], Connections: [{Destination: 'Well'}, {Destination: 'Gate'}]},
    {Name: 'Well', Items: [{Name: 'Key'}], Connections: [{Destination: 'Road'}]},
    {Name: 'Gate', Connections: [{Destination: 'Road'}]}";

fn town(more: &[String]) -> Arc<Game> {
    let rules =
        format!("{WALK}, {TAKE}, {}, {}", deed("Unlock", "Gate", "Key", WINS), more.join(","));
    Inline { world: TOWN, rules: &rules, ..Inline::default() }.game()
}

fn last_move(exploration: &Exploration, at: Sample) -> String {
    let turn = exploration.simulation.retrace(at).turns.pop().unwrap();
    exploration.simulation.game.rules[turn.hero_move().unwrap().rule].title.to_string()
}

#[test]
fn it_reaches_what_random_play_does_not_and_alike_on_any_number_of_threads() {
    // Each of twelve steps has one way on and five back to the start.
    let step = |number: usize, to: usize, title: String| {
        let keys = format!(
            "Preconditions: [{{Cond: 'Me.Money == {number}'}}], Instructions: [{{Op: 'set', Attribute: 'Me.Money', Value: {to}}}]"
        );
        deed(&title, "Road", "", &keys)
    };
    let steps = (1..=12).flat_map(|n| {
        (0..6).map(move |k| step(n, if k == 0 { n + 1 } else { 1 }, format!("S{n}.{k}")))
    });
    let game =
        Inline { world: TOWN, rules: &Vec::from_iter(steps).join(","), ..Inline::default() }.game();
    let fired = |simulation: &Simulation| {
        let tally = simulation.play(1, &CancellationToken::default());
        game.rules.ids().filter(|&id| tally.has_fired(id)).count()
    };
    let alone = explored(&game, 200, 1);
    assert_eq!((fired(&alone.simulation), alone.misses.len()), (72, 0));
    let random = Simulation {
        game: Arc::clone(&game),
        policy: Policy::Random,
        runs: 200,
        turns: 100,
        seed: 3,
    };
    assert!(fired(&random) < 48);
    let together = explored(&game, 200, 3);
    let (Policy::Scripts(one), Policy::Scripts(other)) =
        (&alone.simulation.policy, &together.simulation.policy)
    else {
        panic!()
    };
    assert_eq!((one, &alone.finds), (other, &together.finds));
}

#[test]
fn each_find_is_where_it_says() {
    let exploration = explored(&town(&[]), 32, 1);
    let unlock = Find::Rule(exploration.simulation.game.rules.find("Unlock").unwrap());
    assert_eq!(exploration.finds[&Find::Win].turn, 5);
    assert_eq!(last_move(&exploration, exploration.finds[&unlock]), "Unlock");
    assert!(
        exploration.traps.is_empty()
            && exploration.loops.is_empty()
            && exploration.quick_win.is_none()
    );
}

#[test]
fn a_miss_says_what_was_lacking_where_it_was_nearest() {
    let bribe = deed("Bribe", "Gate", "Key", "Preconditions: [{Cond: 'Me.Money > 5'}]");
    let exploration = explored(&town(&[bribe]), 32, 1);
    let [Miss { nearest: Some(at), lacking, .. }] = &exploration.misses[..] else { panic!() };
    assert_eq!(lacking, "precondition 1 fails: Me.Money > 5; Me.Money (Hero) is 1");
    assert_eq!(at.turn, 4);
}

#[test]
fn losing_the_key_for_good_is_a_proved_trap() {
    let throw = deed("Throw it in", "Well", "Key", "Instructions: [{Op: 'delete', Nodes: 'It'}]");
    let exploration = explored(&town(&[throw]), 32, 1);
    let [Trap { at, is_proved: true, others }] = &exploration.traps[..] else { panic!() };
    assert_eq!((at.turn, last_move(&exploration, *at), others.len()), (3, "Throw it in".into(), 0));
}

#[test]
fn a_game_that_offers_to_give_up_has_said_so() {
    let throw = deed(
        "Throw it in",
        "Well",
        "Key",
        "Instructions: [{Op: 'delete', Nodes: 'It'}, {Op: 'set', Attribute: 'Me.IsBereft', Value: true}]",
    );
    let give_up = "{Title: 'Give up', LSide: {Locations: [{Characters: [{Id: 'Me', IsObject: true, Attributes: {IsBereft: true}}]}]},
        Instructions: [{Op: 'set', Attribute: 'Me.IsDead', Value: true}]}";
    assert!(explored(&town(&[throw, give_up.to_owned()]), 32, 1).traps.is_empty());
}

#[test]
fn spending_what_a_win_needs_is_a_trap_too() {
    let pays = |more: &str| {
        format!(
            "Preconditions: [{{Cond: 'Me.Money >= 1'}}], Instructions: [{{Op: 'add', Attribute: 'Me.Money', Value: -1}}{more}]"
        )
    };
    let rules = [
        WALK.to_owned(),
        deed("Pay", "Gate", "", &pays(", {Op: 'winning'}")),
        deed("Wish", "Well", "", &pays("")),
    ];
    let exploration = explored(
        &Inline { world: TOWN, rules: &rules.join(","), ..Inline::default() }.game(),
        32,
        1,
    );
    let [Trap { at, is_proved: true, .. }] = exploration.traps[..] else { panic!() };
    assert_eq!(last_move(&exploration, at), "Wish");
    assert_eq!(exploration.quick_win.unwrap().at.turn, 2);
}

#[test]
fn a_loop_is_one_that_goes_on_paying() {
    let trade = |price: i32, limit: &str| {
        let buy = "Preconditions: [{Cond: 'Me.Money >= 1'}], Instructions: [{Op: 'add', Attribute: 'Me.Money', Value: -1}, {Op: 'create', In: 'Me/Items', Sheaf: {Name: 'Fish'}}]";
        let sell = format!(
            "Preconditions: [{limit}], Instructions: [{{Op: 'add', Attribute: 'Me.Money', Value: {price}}}, {{Op: 'delete', Nodes: 'It'}}]"
        );
        let loops = explored(
            &town(&[deed("Buy", "Road", "", buy), deed("Sell", "Road", "Fish", &sell)]),
            32,
            1,
        )
        .loops;
        Vec::from_iter(loops.iter().map(|it| (it.attribute.to_string(), it.gain, it.lap.len())))
    };
    assert_eq!(trade(3, ""), [("Money".to_owned(), 2.0, 2)]);
    assert_eq!(trade(1, ""), []);
    assert_eq!(trade(3, "{Cond: 'Me.Money < 20'}"), []);
}

const MYSTERY: &str = "game The Culprit
var Culprit = one of Cook, Maid
place Hall
person Cook in Hall
person Maid in Hall

action Ask around
  {if Culprit == Cook}Everybody points to the kitchen.{else}Everybody points to the attic.{end}
  {if turn > 50}Nobody will ever read this sentence.{end}

at turn 8
  lose
";

#[test]
fn lines_are_looked_for_with_each_culprit_and_a_clock_kills_nobody() {
    let exploration = explored(&story(MYSTERY), 200, 1);
    let [Miss { what: Missed::Line(line), position: Some(position), .. }] = &exploration.misses[..]
    else {
        panic!("{:?}", Vec::from_iter(exploration.misses.iter().map(|it| &it.lacking)))
    };
    assert_eq!((line.as_str(), position.line()), ("Nobody will ever read this sentence.", 9));
    let tally = exploration.simulation.play(1, &CancellationToken::default());
    assert!(tally.timeouts > 0 && tally.timeouts == tally.lost && tally.deaths.is_empty());
}
