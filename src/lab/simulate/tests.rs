use super::*;
use crate::format::{Problems, SourceFile, Sym};
use crate::game::{Diagram, Runner, TransitionId};
use crate::testing::inline::{Inline, TAKE, WALK};

const WORLD: &str = "
    {Name: 'Road', Characters: [{Name: 'Hero'}], Connections: [{Destination: 'Inn'}, {Destination: 'Den'}]},
    {Name: 'Inn', Items: [{Name: 'Cup'}, {Name: 'Key'}], Connections: [{Destination: 'Road'}]},
    {Name: 'Den', Characters: [{Name: 'Wolf'}], Connections: [{Destination: 'Road'}]}";
const BITE: &str = "{Title: 'Bite', LSide: {Locations: [{Characters: [{Name: 'Wolf', IsObject: true}, {Name: 'Hero'}]}]},
    Instructions: [{Op: 'set', Attribute: 'Hero.IsDead', Value: true}]}";
const WOLF: &str = "character = 'Wolf'\nstart = 'a'
    [[state.a]]\nchance = 0.5\ndo = 'Bite'\n[[state.a]]\nwhen = 'false'\nthen = 'a'";
const WIN: &str = "{Title: 'Win', LSide: {Locations: [{Name: 'Road', Characters: [{Name: 'Hero', Items: [{Name: 'Key'}]}]}]},
    Instructions: [{Op: 'winning'}]}";

fn village(more_rules: &str) -> Arc<Game> {
    Inline {
        world: WORLD,
        rules: &format!("{WALK}, {TAKE}, {more_rules}"),
        npc_rules: BITE,
        automatic: WIN,
        npcs: &[WOLF],
        manifest: "[[mission]]\nname = 'key'\ndone = 'has(\"Key\")'\nfailed = 'hero.IsDead'",
        ..Inline::default()
    }
    .game()
}

fn simulation(game: &Arc<Game>, policy: Policy, runs: u64, turns: u32) -> Simulation {
    Simulation { game: Arc::clone(game), policy, runs, turns, seed: 7 }
}

fn play(simulation: &Simulation) -> Tally {
    simulation.play(1, &CancellationToken::default())
}

#[test]
fn reports_outcomes_deaths_missions_and_what_never_happened() {
    let game = village("");
    let tally = play(&simulation(&game, Policy::Random, 200, 200));
    assert!(tally.won > 20 && tally.lost > 20, "{tally:?}");
    assert_eq!((tally.runs, tally.won + tally.lost, tally.errors), (200, 200, 0));
    let bite = (game.rules.find("Bite").unwrap(), Some(Sym::new("Wolf")));
    assert_eq!(tally.deaths, [(bite, tally.lost)].into());
    assert_eq!(tally.missions, [[tally.won, tally.lost]]);
    assert_eq!(tally.shortest_win.unwrap().turn, 3);
    assert_eq!(tally.length_at(0.0), 1);
    let taken = |transition| tally.was_taken(TransitionId { diagram: 0, state: 0, transition });
    assert_eq!([taken(0), taken(1)], [true, false]);
    assert!(game.rules.ids().all(|rule| tally.has_fired(rule)));
}

#[test]
fn the_result_depends_on_the_seed_and_not_on_the_jobs() {
    let game = village(SWALLOW);
    for policy in [Policy::Random, Policy::Curious] {
        let simulation = simulation(&game, policy, 150, 30);
        let alone = play(&simulation);
        for jobs in [2, 7, 500] {
            assert_eq!(simulation.play(jobs, &CancellationToken::default()), alone);
        }
        assert_ne!(play(&Simulation { seed: 8, ..simulation }), alone);
    }
}

#[test]
fn a_run_can_be_repeated_alone_by_its_seed() {
    let many = simulation(&village(""), Policy::Random, 50, 40);
    let sample = Sample { turn: 40, run: 31 };
    let turns = many.retrace(sample).turns;
    let alone = Simulation { seed: many.seed_of(31), runs: 1, ..many };
    assert_eq!(alone.retrace(Sample { run: 0, ..sample }).turns, turns);
}

#[test]
fn an_opening_that_draws_is_played_anew_for_each_run() {
    let toss = "{Title: 'Toss', LSide: {Locations: [{Characters: [{Name: 'Hero', Attributes: {New: true}}]}]},
        Instructions: [{Op: 'unset', Attribute: 'Hero.New'}, {Op: 'set', Attribute: 'Hero.IsWinner', Expr: 'random() < 0.5'}]}";
    let world = "{Name: 'Road', Characters: [{Name: 'Hero', Attributes: {New: true}}]}";
    let game = Inline { world, automatic: toss, ..Inline::default() }.game();
    let tally = play(&simulation(&game, Policy::Idle, 100, 5));
    assert!((30..70).contains(&tally.won), "{}", tally.won);
}

#[test]
fn an_idle_hero_only_waits_however_long_the_run() {
    let game = village("");
    let tally = play(&simulation(&game, Policy::Idle, 2, 5000));
    assert_eq!((tally.turns, tally.stuck), (10_000, 0));
    assert!(!game.rules.ids().any(|rule| tally.has_fired(rule)));
}

#[test]
fn a_curious_hero_tries_everything_before_repeating_itself() {
    let gesture = |number| format!("{{Title: 'G{number}', LSide: {{Locations: [{{}}]}}}}");
    let rules = (0..12).map(gesture).collect::<Vec<_>>().join(",");
    let game = Inline { world: WORLD, rules: &rules, ..Inline::default() }.game();
    let tries_all = |policy| {
        let tally = play(&simulation(&game, policy, 1, 12));
        game.rules.ids().all(|rule| tally.has_fired(rule))
    };
    assert!(tries_all(Policy::Curious) && !tries_all(Policy::Random));
}

#[test]
fn a_diagram_can_play_the_hero() {
    let game = village("");
    let text = "character = 'Hero'\nstart = 'out'
        [[state.out]]\ndo = 'Take'\nwith = { It = 'Key' }\nthen = 'back'\n[[state.out]]\ntoward = 'Inn'
        [[state.back]]\ntoward = 'Road'";
    let diagram =
        Diagram::parse(&SourceFile::new("hero.toml", text), &game.rules, &mut Problems::default());
    let tally = play(&simulation(&game, Policy::Diagram(Box::new(diagram.unwrap())), 10, 50));
    assert_eq!((tally.won, tally.turns), (10, 30));
}

#[test]
fn a_hero_with_no_move_left_is_stuck_with_or_without_npcs() {
    let world = "{Name: 'Road', Characters: [{Name: 'Hero'}, {Name: 'Owl'}], Connections: [{Destination: 'Pit'}]}, {Name: 'Pit'}";
    for npcs in [&[][..], &["character = 'Owl'\nstart = 'a'\n[state.a]"]] {
        let game = Inline { world, rules: WALK, npcs, ..Inline::default() }.game();
        let tally = play(&simulation(&game, Policy::Random, 3, 100));
        assert_eq!((tally.stuck, tally.quickest_stuck), (3, Some(Sample { turn: 1, run: 0 })));
    }
}

const SWALLOW: &str = "{Title: 'Swallow', LSide: {Locations: [{Characters: [{Name: 'Hero', IsObject: true, Items: [{Name: 'Cup'}]}]}]},
    Instructions: [{Op: 'move', Nodes: 'Cup', To: 'Cup/Items'}]}";

#[test]
fn an_error_is_counted_once_and_can_be_retraced() {
    let game = village(SWALLOW);
    let simulation = simulation(&game, Policy::Random, 100, 30);
    let tally = play(&simulation);
    let [(error, fault)] = tally.faults.iter().collect::<Vec<_>>()[..] else { panic!("{tally:?}") };
    assert!(fault.stopped_play && fault.runs > 1 && fault.runs == tally.errors);
    let Retraced { turns, mut state, failed_move } = simulation.retrace(fault.sample);
    assert_eq!((fault.sample.turn, turns.len()), (3, 3));
    let choice = failed_move.as_ref().map(Move::variant);
    assert_eq!(
        Runner::new(&game).play(&mut state, choice, &mut Turn::default()).as_ref(),
        Err(error)
    );
}

#[test]
fn a_condition_with_no_value_is_a_warning() {
    let game = village(
        "{Title: 'Pay', LSide: {Locations: [{Characters: [{Name: 'Hero', IsObject: true}]}]},
        Preconditions: [{Cond: 'Hero.Money > 1'}]}",
    );
    let tally = play(&simulation(&game, Policy::Random, 20, 10));
    let faults: Vec<_> =
        tally.faults.iter().map(|(error, f)| (error.is_warning(), f.runs)).collect();
    assert_eq!((tally.errors, faults), (0, vec![(true, 20)]));
}

#[test]
fn stopping_ends_an_endless_simulation_with_what_it_has() {
    let (endless, token) =
        (simulation(&village(""), Policy::Random, u64::MAX, 10), CancellationToken::default());
    let tally = std::thread::scope(|scope| {
        let playing = scope.spawn(|| endless.play(2, &token));
        while token.done() == 0 {
            std::thread::yield_now();
        }
        token.cancel();
        playing.join().unwrap()
    });
    assert!(tally.runs >= token.done() && tally.runs == tally.lengths.values().sum::<u64>());
}

#[test]
fn a_hero_with_things_to_do_in_a_room_with_no_exit_is_stuck() {
    let world = "{Name: 'Road', Characters: [{Name: 'Hero'}], Connections: [{Destination: 'Pit'}]}, {Name: 'Pit'}";
    let rules = format!("{WALK}, {{Title: 'Shout', LSide: {{Locations: [{{Name: 'Pit'}}]}}}}");
    let tally = play(&simulation(
        &Inline { world, rules: &rules, ..Inline::default() }.game(),
        Policy::Random,
        3,
        20,
    ));
    assert_eq!((tally.stuck, tally.quickest_stuck), (3, Some(Sample { turn: 1, run: 0 })));
}

#[test]
fn endings_are_counted_and_a_countdown_is_no_death_though_poison_is() {
    let lost_to = |key: &str| {
        let world = "{Name: 'Road', Characters: [{Name: 'Hero', Attributes: {Minutes: 3, HP: 3}}]},
            {Name: 'Tower', Characters: [{Name: 'Clock', Attributes: {HP: 1}}]}";
        let tick = format!(
            "{{Title: 'Tick', LSide: {{Locations: [{{Characters: [{{Name: 'Clock', IsObject: true}}]}}, {{Characters: [{{Name: 'Hero'}}]}}]}},
              Instructions: [{{Op: 'add', Attribute: 'Hero.{key}', Value: -1}}]}}"
        );
        let end = format!(
            "{{Title: 'End', LSide: {{Locations: [{{Characters: [{{Name: 'Hero', Attributes: {{{key}: 0}}}}]}}]}},
              Instructions: [{{Op: 'set', Attribute: 'Hero.IsDead', Value: true}}]}}"
        );
        let game = Inline {
            world,
            rules: "{Title: 'Pace', LSide: {Locations: [{}]}}",
            npc_rules: &tick,
            automatic: &end,
            npcs: &["character = 'Clock'\nstart = 'a'\n[[state.a]]\ndo = 'Tick'"],
            manifest: "[[ending]]\nname = 'a'\noutcome = 'won'\ntext = 'A'\n[[ending]]\nname = 'b'\ntext = 'B'",
            ..Inline::default()
        };
        let tally = play(&simulation(&game.game(), Policy::Random, 4, 20));
        assert_eq!(tally.endings, [(1, 4)].into());
        (tally.timeouts, tally.deaths.into_values().sum::<u64>())
    };
    assert_eq!([lost_to("Minutes"), lost_to("HP")], [(4, 0), (0, 4)]);
}
