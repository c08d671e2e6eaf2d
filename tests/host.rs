//! What the library leaves behind in its host's process. It is one test, so that nothing else runs meanwhile.
#![cfg(test)]

use stats_alloc::{INSTRUMENTED_SYSTEM, StatsAlloc};
use std::alloc::System;
use std::path::Path;
use std::{fs, panic, thread};
use storygraph::{Game, Session, Simulation, Source};

#[global_allocator]
static HEAP: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

fn bytes_in_use() -> usize {
    let stats = HEAP.stats();
    stats.bytes_allocated - stats.bytes_deallocated
}

/// Thread ids count up, so this tells of a thread that has come and gone too.
fn next_thread_number() -> u64 {
    let id = format!("{:?}", thread::spawn(|| thread::current().id()).join().unwrap());
    id.trim_matches(|c: char| !c.is_ascii_digit()).parse().unwrap()
}

/// `None` where the system does not say.
fn caught_signals() -> Option<String> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find(|line| line.starts_with("SigCgt")).map(str::to_owned)
}

/// Does all that a host can do, with a game whose names are its own, and which makes more in play.
fn host_a_game(number: u64, folder: &Path) {
    let items = Vec::from_iter((0..40).map(|item| format!("{{Name: 'Thing_{number:04}_{item}'}}")))
        .join(",");
    let hero =
        format!("{{Name: 'Main_hero', Attributes: {{Song: '{number:04}'}}, Items: [{items}]}}");
    let world =
        format!("[{{Title: 'W', LSide: {{Locations: [{{Name: 'Hall', Characters: [{hero}]}}]}}}}]");
    let rules = r#"[{Title: 'Sing', LSide: {Locations: [{Characters: [{Id: 'Who', IsObject: true}]}]},
        Instructions: [{Op: 'set', Attribute: 'Who.Song', Expr: 'Who.Song + "la"'}]},
        {Title: 'Bow', LSide: {Locations: [{Characters: [{IsObject: true}]}]}, Instructions: [{Op: 'winning'}]}]"#;
    let [world_file, rules_file, log] =
        ["world.json", "rules.json", "log"].map(|it| folder.join(it));
    fs::write(&world_file, world).and(fs::write(&rules_file, rules)).unwrap();
    let source = Source::world(world_file).rules(rules_file);
    assert!(source.check().unwrap().iter().all(|problem| !problem.is_error()));
    let game = Game::load(&source).unwrap();
    assert_eq!(Simulation::new().runs(2).turns(12).run(&game).errors(), 0);
    let mut session = game.start_with_log(number, &log).unwrap();
    (0..20).for_each(|_| session.choose(0).unwrap());
    assert_eq!((session.solve(9).choices(), session.hint().choice()), (Some(&[1][..]), Some(1)));
    session.flush().unwrap();
    drop(session);
    assert!(Session::resume(&log).unwrap().undo());
    assert_eq!(Session::from_log(&fs::read(&log).unwrap()).unwrap().turn(), 19);
    fs::remove_file(log).unwrap();
}

#[test]
fn it_starts_no_thread_installs_nothing_and_does_not_grow() {
    let folder = tempfile::TempDir::new().unwrap();
    let (first_thread, signals) = (next_thread_number(), caught_signals());
    // The capture gives the hook an address of its own.
    let usual = panic::take_hook();
    let hook: Box<dyn Fn(&panic::PanicHookInfo<'_>) + Send + Sync> =
        Box::new(move |info| usual(info));
    let address = std::ptr::from_ref(&*hook).addr();
    panic::set_hook(hook);

    // The errands' tables are read once, within the first game to need them, and must outlive it.
    let parish =
        |seed| Game::open("tests/games/parish").unwrap().start(seed).unwrap().view().clone();
    let opening = parish(0);
    (0..3).for_each(|number| host_a_game(number, folder.path()));
    let before = bytes_in_use();
    (3..13).for_each(|number| host_a_game(number, folder.path()));
    assert_eq!(parish(0), opening);
    let growth = bytes_in_use().saturating_sub(before);

    assert!(growth < 4_000, "ten more games left {growth} bytes behind");
    assert_eq!((next_thread_number(), caught_signals()), (first_thread + 1, signals));
    assert_eq!(std::ptr::from_ref(&*panic::take_hook()).addr(), address);
}
