//! Undo, checkpoints, resuming and seeking.

use crate::game::{Mind, Outcome, Runner, State, Turn};
use crate::log::{LogExporter, verify};
use crate::narrate::Passage;
use crate::play::{Session, Timeline, samples};
use crate::testing::sessions::{Desk, FROZEN, choose, goose_game};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value as Json;

/// All of a state, by other means than its checksum.
fn whole(state: &State) -> (Json, usize, Vec<Mind>, u32) {
    (state.world.to_json(), state.world.id_count(), state.minds().to_vec(), state.turn)
}

fn story(session: &Session) -> Vec<Passage> {
    (0..=session.turn()).flat_map(|turn| session.passages(turn).to_vec()).collect()
}

#[test]
fn the_frozen_sample_verifies_and_resumes() {
    let desk = Desk::default();
    std::fs::write(desk.log(), FROZEN).unwrap();
    let verdict = verify(&desk.log()).unwrap();
    assert_eq!((verdict.turns, verdict.outcome, verdict.forced_turns), (7, Outcome::Won, 0));
    let session = Session::resume(desk.log()).unwrap();
    assert_eq!(session.state().checksum(session.game()), 0x5f80_45c5_4e3a_d9f8);
    assert_eq!(session.name(), Some("Łucja's game"));
    let checkpoints: Vec<_> = session.checkpoints().into_iter().map(|c| (c.name, c.turn)).collect();
    assert_eq!(checkpoints, [("Bank".to_owned(), 2), ("Left at turn 4".to_owned(), 4)]);
}

#[test]
fn the_frozen_sample_is_still_written_the_same() {
    let desk = Desk::default();
    std::fs::write(desk.path("frozen"), FROZEN).unwrap();
    let mut timeline = Timeline::open(&desk.path("frozen")).unwrap();
    timeline.seek(2);
    timeline.take_over(Some(&desk.log())).unwrap();
    let written = std::fs::read_to_string(desk.log()).unwrap();
    assert_eq!(Vec::from_iter(written.lines()), Vec::from_iter(FROZEN.lines().take(3)));
}

#[test]
fn every_sample_opens_and_ends_as_listed() {
    let outcomes = samples().into_iter().map(|sample| {
        let mut timeline = sample.open().unwrap();
        timeline.seek(usize::MAX);
        assert_eq!((timeline.warning(), timeline.turn()), (None, sample.about.turn));
        assert_eq!(timeline.view().ending.as_ref().unwrap().outcome, sample.about.outcome);
        sample.about.outcome
    });
    let outcomes: Vec<Outcome> = outcomes.collect();
    assert!(outcomes.contains(&Outcome::Won) && outcomes.contains(&Outcome::Lost));
}

#[test]
fn a_death_can_be_undone_after_resuming() {
    let desk = Desk::default();
    let mut session = desk.start(&goose_game(), 1);
    assert!(!session.undo());
    choose(&mut session, &["Go to the pond"]);
    let alive = session.view().clone();
    choose(&mut session, &["Wade in"]);
    drop(session);
    let mut session = Session::resume(desk.log()).unwrap();
    assert!(session.view().ending.is_some() && session.undo());
    assert_eq!(session.view(), &alive);
}

#[test]
fn returning_to_a_checkpoint_keeps_the_moment_left() {
    let desk = Desk::default();
    let mut session = desk.start(&goose_game(), 1);
    assert_eq!(
        [session.add_checkpoint(" Yard "), session.add_checkpoint("Yard")],
        ["Yard", "Yard 2"]
    );
    choose(&mut session, &["Go to the pond", "Take the bell"]);
    let left = (whole(session.state()), story(&session));
    assert!(session.return_to("Yard") && !session.return_to("Nowhere"));
    choose(&mut session, &["Make a wish"]);
    drop(session);
    let mut session = Session::resume(desk.log()).unwrap();
    assert!(session.return_to("Left at turn 2"));
    assert_eq!((whole(session.state()), story(&session)), left);
}

#[test]
fn taking_over_starts_a_new_log_and_leaves_the_old() {
    let desk = Desk::default();
    std::fs::write(desk.path("old"), FROZEN).unwrap();
    let mut timeline = Timeline::open(&desk.path("old")).unwrap();
    timeline.seek(2);
    let mut session = timeline.take_over(Some(&desk.log())).unwrap();
    assert_eq!(session.view(), timeline.view());
    choose(&mut session, &["Wade in"]);
    assert_eq!(desk.verified_turns(), 3);
    assert_eq!(std::fs::read_to_string(desk.path("old")).unwrap(), FROZEN);
}

#[test]
fn offstage_events_are_told_only_on_request() {
    let desk = Desk::default();
    std::fs::write(desk.log(), FROZEN).unwrap();
    let timeline = Timeline::open(&desk.log()).unwrap();
    let tells_of_egg =
        |offstage| timeline.passages(1, offstage).iter().any(|p| p.text.contains("egg"));
    assert_eq!((tells_of_egg(true), tells_of_egg(false)), (true, false));
}

#[test]
fn an_exporter_writes_a_log_that_verifies() {
    let (desk, game) = (Desk::default(), goose_game());
    let mut runner = Runner::new(&game);
    let (mut state, _) = runner.start(9).unwrap();
    let mut turns = vec![Turn::default(); 20];
    turns.iter_mut().for_each(|turn| runner.play(&mut state, None, turn).unwrap());
    let exporter = LogExporter::new(&game).unwrap();
    exporter.write(&desk.log(), 9, &turns).unwrap();
    let verdict = verify(&desk.log()).unwrap();
    assert_eq!((verdict.turns, verdict.world), (20, state.world.to_json()));
    assert!(exporter.write(&desk.log(), 9, &[]).is_err());
}

#[derive(Clone, Debug)]
enum Act {
    Choose(usize),
    Undo(usize),
    Checkpoint,
    Return(usize),
    Reopen,
}

fn acts() -> impl Strategy<Value = Vec<Act>> {
    let act = prop_oneof![
        80 => (0..60_usize).prop_map(Act::Choose),
        6 => (1..4_usize).prop_map(Act::Undo),
        1 => (4..50_usize).prop_map(Act::Undo),
        3 => Just(Act::Checkpoint),
        2 => (0..9_usize).prop_map(Act::Return),
        1 => Just(Act::Reopen),
    ];
    prop::collection::vec(act, 100..300)
}

proptest! {
    #![proptest_config(Config { cases: 12, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    /// The model is a plain list of every state on the way to the present.
    #[test]
    fn any_game_with_undos_replays_to_the_same_states(seed: u64, acts in acts()) {
        let desk = Desk::default();
        let mut session = desk.start(&goose_game(), seed);
        let (mut past, mut marked) = (vec![whole(session.state())], Vec::new());
        for act in acts {
            match act {
                Act::Choose(_) if session.view().ending.is_some() => {
                    prop_assert!(session.undo());
                    past.pop();
                }
                Act::Choose(index) => {
                    let choices = &session.view().choices;
                    let choice = choices[index % choices.len()].clone();
                    session.make(&choice).unwrap();
                    past.push(whole(session.state()));
                    if index < 6 {
                        // The same choice after an undo meets the same luck.
                        session.undo();
                        session.make(&choice).unwrap();
                    }
                }
                Act::Undo(turns) => {
                    past.truncate(past.len().saturating_sub(turns).max(1));
                    session.undo_to(past.len() - 1);
                }
                Act::Checkpoint => marked.push((session.add_checkpoint("Here"), past.clone())),
                Act::Return(index) => if let Some((name, then)) = marked.get(index) {
                    prop_assert!(session.return_to(name));
                    past.clone_from(then);
                },
                Act::Reopen => {
                    drop(session);
                    session = Session::resume(desk.log()).unwrap();
                }
            }
            prop_assert_eq!(Some(&whole(session.state())), past.last());
        }
        prop_assert_eq!(desk.verified_turns(), past.len() - 1);
        let mut timeline = Timeline::open(&desk.log()).unwrap();
        for (turn, state) in past.iter().enumerate().rev() {
            timeline.seek(turn);
            prop_assert_eq!(&whole(&timeline.state), state);
            prop_assert_eq!(timeline.passages(turn, false), session.passages(turn));
        }
    }
}
