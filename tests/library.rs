//! The public API, as a host sees it. Whatever compiles here must go on compiling.
#![cfg(test)]

use std::error::Error as _;
use std::fs;
use storygraph::{ChoiceKind, Error, ErrorKind, Game, Outcome, Session, Simulation, Source, View};
use tempfile::TempDir;

const BRIDGE: &str = "examples/toll-bridge";
/// One game without errands, and one with.
const LONG_GAMES: [&str; 2] = ["royal-envoy", "tests/games/parish"];

/// A hero alone in a cell, with these productions of his.
fn cell(folder: &TempDir, productions: &[(&str, &str)]) -> Source {
    let (world, rules) = (folder.path().join("world.json"), folder.path().join("rules.json"));
    let entry = |(title, instruction): &(&str, &str)| {
        let pattern = "{Locations: [{Characters: [{Id: 'Who', IsObject: true}]}]}";
        format!("{{Title: '{title}', LSide: {pattern}, Instructions: [{instruction}]}}")
    };
    let places = "[{Name: 'Cell', Characters: [{Name: 'Ann', Attributes: {Mood: 'calm'}}]}]";
    fs::write(&world, format!("[{{Title: 'Cell', LSide: {{Locations: {places}}}}}]")).unwrap();
    fs::write(&rules, format!("[{}]", Vec::from_iter(productions.iter().map(entry)).join(",")))
        .unwrap();
    Source::world(world).rules(rules).hero("Ann")
}

fn told(session: &Session) -> (Vec<String>, View) {
    (session.story().map(str::to_owned).collect(), session.view().clone())
}

fn wander(session: &mut Session, turns: usize) {
    for turn in 0..turns {
        let offered = session.view().choices().len();
        if offered > 0 {
            session.choose(turn * 7 % offered.min(5)).unwrap();
        }
    }
}

#[test]
fn games_sessions_and_errors_cross_threads() {
    fn shared<T: Send + Sync + 'static>() {}
    fn sent<T: Send + 'static>() {}
    (shared::<Game>(), shared::<Error>(), shared::<View>(), sent::<Session>()).0
}

#[test]
fn a_game_goes_the_same_with_a_log_without_one_and_resumed_from_either() {
    LONG_GAMES.into_iter().for_each(goes_the_same_however_it_is_kept);
}

fn goes_the_same_however_it_is_kept(name: &str) {
    let (game, folder) = (Game::open(name).unwrap(), TempDir::new().unwrap());
    let log = folder.path().join("game.jsonl");
    let (mut bare, mut logged) = (game.start(5).unwrap(), game.start_with_log(5, &log).unwrap());
    drop(game);
    for session in [&mut bare, &mut logged] {
        wander(session, 45);
        assert!(session.undo());
    }
    assert_eq!((bare.log_path(), logged.log_path()), (None, Some(log.as_path())));
    let (expected, mut text) = (told(&logged), Vec::new());
    assert_eq!(told(&bare), expected);
    bare.write_log(&mut text).unwrap();
    drop((bare, logged));
    for resumed in [Session::resume(&log).unwrap(), Session::from_log(&text).unwrap()] {
        assert_eq!((resumed.seed(), told(&resumed)), (5, expected.clone()));
    }
}

#[test]
fn each_turn_is_told_live_as_it_is_in_hindsight() {
    LONG_GAMES.into_iter().for_each(is_told_live_as_in_hindsight);
}

fn is_told_live_as_in_hindsight(name: &str) {
    let mut session = Game::open(name).unwrap().start(2).unwrap();
    let mut live = Vec::new();
    while live.len() < 40 && session.view().outcome() == Outcome::Playing {
        live.push(told(&session));
        session.choose(live.len() * 3 % session.view().choices().len().min(6)).unwrap();
    }
    for expected in live.iter().rev() {
        assert!(session.undo());
        assert_eq!(told(&session), *expected);
    }
    assert!(!session.undo());
}

#[test]
fn logs_are_never_overwritten_shared_or_trusted() {
    let (game, folder) = (Game::open(BRIDGE).unwrap(), TempDir::new().unwrap());
    let log = folder.path().join("game.jsonl");
    let kind = |result: Result<Session, Error>| result.unwrap_err().kind();
    assert_eq!(kind(Session::resume(&log)), ErrorKind::Io);
    let mut session = game.start_with_log(1, &log).unwrap();
    session.choose(0).unwrap();
    session.flush().unwrap();
    assert_eq!(kind(Session::resume(&log)), ErrorKind::LogInUse);
    drop(session);
    assert_eq!(kind(game.start_with_log(1, &log)), ErrorKind::LogExists);
    assert_eq!(kind(game.start_with_log(1, log.join("within"))), ErrorKind::Io);
    assert_eq!(kind(Session::from_log(b"{}")), ErrorKind::InvalidLog);
    let altered = fs::read_to_string(&log).unwrap().replace("\"turn\":1,", "\"turn\":2,");
    assert_eq!(kind(Session::from_log(altered.as_bytes())), ErrorKind::DamagedLog);
}

#[test]
fn a_choice_that_fails_or_is_not_there_changes_nothing() {
    let folder = TempDir::new().unwrap();
    let source = cell(&folder, &[("Brood", "{Op: 'set', Attribute: 'Who.Mood', Expr: '1 / 0'}")]);
    let mut session = Game::load(&source).unwrap().start(0).unwrap();
    let before = told(&session);
    let kinds = Vec::from_iter(before.1.choices().iter().map(|it| (it.label(), it.kind())));
    assert_eq!(kinds, [("Brood", ChoiceKind::Story), ("Wait", ChoiceKind::Wait)]);
    let failure = session.choose(0).unwrap_err();
    assert_eq!(failure.kind(), ErrorKind::ChoiceFailed);
    assert!(failure.source().unwrap().to_string().contains("Brood"));
    assert_eq!(session.choose(2).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!((session.turn(), told(&session)), (0, before));
}

#[test]
fn problems_outlive_the_game_that_had_them() {
    let folder = TempDir::new().unwrap();
    let source = cell(&folder, &[("Fidget", "{Op: 'delete', Nodes: 'Who', Limt: 1}")]);
    let (error, checked) = (Game::load(&source).unwrap_err(), source.check().unwrap());
    // Its names make way for others.
    let _other = Game::open(BRIDGE).unwrap();
    let problem = &error.problems()[0];
    assert!(
        problem.is_error() && problem.file().ends_with("rules.json") && checked.contains(problem)
    );
    assert_eq!((problem.line(), problem.help()), (1, Some("did you mean `Limit`?")));
    assert!(error.to_string().contains("in: Fidget"));
}

#[test]
fn a_source_that_makes_no_sense_is_refused() {
    let kind = |source: Source| Game::load(&source).unwrap_err().kind();
    assert_eq!(kind(Source::new(BRIDGE).language("xx")), ErrorKind::InvalidArgument);
    assert_eq!(kind(Source::new(BRIDGE).rules("missing.json")), ErrorKind::InvalidGame);
    assert_eq!(kind(Source::new(BRIDGE).hero("Nobody")), ErrorKind::InvalidGame);
}

#[test]
fn the_language_picks_a_titles_half() {
    let folder = TempDir::new().unwrap();
    let source = cell(&folder, &[("Sing / Śpiewaj", "")]).language("pl");
    let session = Game::load(&source).unwrap().start(0).unwrap();
    assert_eq!(session.view().choices()[0].label(), "Śpiewaj");
}

#[test]
fn the_solver_finishes_missions_and_proves_when_there_is_no_way() {
    let mut session = Game::open("royal-envoy").unwrap().start(1).unwrap();
    let solution = session.solve_mission("troll", 20_000).unwrap();
    solution.choices().unwrap().iter().for_each(|&choice| session.choose(choice).unwrap());
    assert_eq!(session.solve_mission("troll", 1).unwrap().choices(), Some(&[][..]));
    assert!(!session.solve(1).is_impossible());
    let error = session.solve_mission("trol", 1).unwrap_err();
    assert!(error.to_string().ends_with("did you mean `troll`?"));

    let folder = TempDir::new().unwrap();
    let hopeless = Game::load(&cell(&folder, &[("Pace", "")])).unwrap();
    assert!(hopeless.start(0).unwrap().solve(100).is_impossible());
}

#[test]
fn a_simulation_counts_its_games() {
    let folder = TempDir::new().unwrap();
    let game = Game::load(&cell(&folder, &[("Escape", "{Op: 'winning'}")])).unwrap();
    let all = Simulation::new().runs(9).run(&game);
    assert_eq!(
        [all.runs(), all.turns(), all.won(), all.lost(), all.stuck(), all.errors()],
        [9, 9, 9, 0, 0, 0]
    );
    assert_eq!(all.never_fired().count(), 0);
    assert!(Simulation::new().runs(0).run(&game).never_fired().eq(["Escape"]));
}
