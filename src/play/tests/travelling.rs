//! The map, walks, long waits, topics, hints and discoveries: all that rests on what the hero has seen.

use super::{game, play, story};
use crate::play::{Discoveries, Session};

const TOWN: &str = "use standard
game Town
place Gate
  ways Street
place Street
  ways Square, Alley
place Square
  ways Church, Vault
place Church
  ways Crypt
place Crypt
place Alley
place Vault, locked
hero Me in Gate, HP 5
show HP, max 5: Health
";

/// At the church, having come from the gate.
fn town(more: &str) -> Session {
    let mut session = game(&format!("{TOWN}{more}")).start(1).unwrap();
    play(&mut session, "Go to the street; Go to the square; Go to the church");
    session
}

fn known(session: &Session) -> String {
    Vec::from_iter(session.map().places.iter().map(|it| it.name.replace("the ", ""))).join(" ")
}

#[test]
fn the_map_has_only_what_was_seen_on_the_way_to_the_present() {
    let mut session = town("");
    assert_eq!(known(&session), "gate street square alley church vault crypt");
    session.undo_to(1);
    assert_eq!(known(&session), "gate street square alley");
    assert!(session.go("church").is_err());
    assert_eq!(session.map().line(3), "The alley (1 step): not yet visited.");
}

#[test]
fn a_walk_is_real_turns_told_briefly_and_undone_at_once_also_after_resuming() {
    let mut session = town("");
    session.go("the gate").unwrap();
    assert_eq!((session.turn(), session.view().place()), (6, "The gate"));
    assert_eq!(story(&session), "You go by way of the square and the street. You go to the gate.");
    let mut log = Vec::new();
    session.write_log(&mut log).unwrap();
    let resumed = Session::from_log(&log).unwrap();
    assert_eq!((story(&resumed), known(&resumed)), (story(&session), known(&session)));
    for mut session in [session, resumed] {
        assert!(session.passages(4).is_empty() && session.undo());
        assert_eq!(session.turn(), 3);
    }
}

#[test]
fn a_walk_stops_for_what_matters_and_not_for_passers_by() {
    let mut session = town(
        "person Dog in Alley\n  state idle\n    do Walk\nevent Hail\n  when at(Street) and turn > 3\n  'Oi!'",
    );
    session.go("gate").unwrap();
    assert_eq!(
        (session.view().place(), session.unfinished_walk().unwrap().1.as_str()),
        ("The street", "the gate")
    );
    play(&mut session, "Wait");
    session.go("").unwrap();
    assert_eq!((session.view().place(), session.unfinished_walk()), ("The gate", None));
}

#[test]
fn a_walk_never_passes_a_shut_way() {
    let mut session = town("");
    session.go("vault").unwrap();
    assert_eq!(session.view().place(), "The square");
    assert!(session.go("vault").is_err() && session.turn() == 4);
}

#[test]
fn waiting_more_ends_when_something_happens_or_after_thirty_turns() {
    let mut session = town("at turn 10\n  A bell.");
    session.wait_more().unwrap();
    assert_eq!((session.turn(), story(&session).as_str()), (10, "You wait for 7 turns. A bell."));
    session.wait_more().unwrap();
    assert_eq!(session.turn(), 40);
}

#[test]
fn a_lead_marks_the_place_it_names_and_where_someone_it_names_was_seen() {
    let session = town(
        "person Monk in Street\nmission m: M\n  done when won\n  lead: Ask the monk about the crypt.\nfact F in hero: Hm.",
    );
    let leads = session.map().places.into_iter().filter(|it| it.is_lead).map(|it| it.name);
    assert_eq!(Vec::from_iter(leads), ["the street", "the crypt"]);
}

#[test]
fn a_topic_is_new_until_it_has_been_passed_over_once() {
    let mut session = town(
        "person Nun in Church\ntalk Nun\n  * about bells\n    'Loud.'\n    learn Loud\n  + about God\n    'Yes.'\n  * about ears\n    when Loud\n    'What?'",
    );
    let new = |session: &Session| {
        let new = session.view().choices().iter().filter(|it| session.is_new_topic(it));
        Vec::from_iter(new.map(|it| it.label().replace("Ask the nun about ", "")))
    };
    assert_eq!(new(&session), ["bells", "God"]);
    play(&mut session, "Ask the nun about bells");
    assert_eq!(new(&session), ["ears"]);
}

#[test]
fn comings_and_goings_are_told_and_a_clock_is_not() {
    let mut session = town(
        "var Left = 9\nshow Left: {Left} left\nevery turn\n  Left -= 1\nperson Nun in Crypt\n  state a\n    after 3, toward Street\nreword Walk\n  seen:\n  arrives:",
    );
    play(&mut session, "Wait");
    assert_eq!(story(&session), "Time passes. The nun comes from the crypt.");
    play(&mut session, "Wait");
    assert_eq!(story(&session), "Time passes. The nun leaves for the square.");
}

#[test]
fn a_journal_line_does_not_repeat_the_prose() {
    let mut session = town(
        "action Read\n  The crypt was locked in winter.\n  learn: The crypt is locked in winter.\n  learn: Monks hate stairs.",
    );
    play(&mut session, "Read");
    assert!(
        story(&session).ends_with("winter. Noted in your journal. Journal: Monks hate stairs.")
    );
}

const MISSIONS: &str = "
mission bone: The bone
  done when Boned
  hint: Think downward.
  hint: The crypt.
fact One in hero: A bone is wanted.
person Ghoul in Crypt
action Beg a bone
  when here(Ghoul)
  learn Boned
mission cat: The lost cat
  done when Catted
fact Two in hero: A cat is lost.
action Call the cat
  at Alley
  learn Catted
mission secret: The secret
  done when won
action Retire
  when Boned and Catted
  learn: All done.
  end rest
ending rest, won: At rest
  Zz.
ending other, lost: Never seen
  when hero.HP <= 0
  Ow.
";

#[test]
fn hints_are_graded_about_the_mission_in_hand_and_name_nobody_unmet() {
    let mut session = town(MISSIONS);
    assert_eq!(
        session.next_hint().text(),
        "For \"The lost cat\": You have yet to explore the alley."
    );
    assert!(session.take_up_named("secret").is_err());
    session.take_up_named("BONE").unwrap();
    let hints = Vec::from_iter((0..3).map(|_| session.next_hint().text().to_owned()));
    assert_eq!(
        hints,
        ["Think downward.", "The crypt.", "For \"The bone\": You have yet to explore the crypt."]
    );
    play(&mut session, "Go to the crypt");
    assert!(session.next_hint().text().ends_with("Think about the ghoul."));
    play(&mut session, "Beg a bone; go alley; Call the cat");
    assert_eq!(session.next_hint().text(), "You have what you need to finish this.");
}

#[test]
fn danger_comes_before_any_other_hint() {
    let mut session = town(&format!(
        "{MISSIONS}person Rat in Church\n  state a\n    do Bite\nrule Bite\n  by Rat\n  when here(hero)\n  hero.HP -= 1\n  Ow."
    ));
    session.take_up_named("bone").unwrap();
    let hint = session.next_hint();
    assert!(
        hint.text().contains("danger")
            && session.view().choices()[hint.choice().unwrap()].label().starts_with("Go")
    );
}

#[test]
fn no_way_is_said_only_where_every_state_was_seen() {
    let lock = "action Win\n  at Vault\n  win\n";
    assert!(town(lock).hint().text().starts_with("There is no way"));
    let endless = format!("{lock}var Count = 0\nshow Count: {{Count}}\naction Count\n  Count += 1");
    assert!(town(&endless).hint().text().contains("there may be one"));
}

#[test]
fn discoveries_add_up_across_games_and_name_nothing_unfound() {
    let home = tempfile::tempdir().unwrap();
    let frozen =
        r#"{"format":1,"game":"Town","kind":"mission","name":"secret","title":"The secret"}"#;
    std::fs::write(home.path().join("discoveries.jsonl"), format!("{frozen}\n{{\"cut sh")).unwrap();
    let mut session = town(MISSIONS);
    play(&mut session, "go alley; Call the cat");
    Discoveries::new(home.path()).note(&session);
    let mut other = town(&format!("{MISSIONS}action Quit\n  end rest\naction Dance\n  Hop."));
    play(&mut other, "Quit");
    assert_eq!(
        Discoveries::new(home.path()).afterword(&other),
        [
            "Endings found in all your games, 1 of 2: At rest.",
            "Missions done in all your games, 2 of 3: The lost cat; The secret.",
            "Another time, you might see \"The lost cat\" through; or explore the alley; or try \"Dance\".",
        ]
    );
}
