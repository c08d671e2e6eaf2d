//! Locks, disks that refuse, and the list of saved games.

use crate::game::Outcome;
use crate::log::{LogError, saves, verify};
use crate::play::Session;
use crate::testing::sessions::{Desk, FROZEN, choose, goose_game, start_at};
use chrono::{DateTime, Datelike, FixedOffset, TimeDelta, Utc};
use std::fs;

#[test]
fn a_log_has_one_writer() {
    let desk = Desk::default();
    let session = desk.start(&goose_game(), 1);
    assert_eq!(Session::resume(desk.log()).unwrap_err().kind(), crate::ErrorKind::LogInUse);
    assert!(matches!(saves::rename(&desk.log(), "Mine"), Err(LogError::InUse(_))));
    assert!(matches!(saves::delete(&desk.log()), Err(LogError::InUse(_))));
    assert_eq!(desk.verified_turns(), 0);
    drop(session);
    saves::delete(&desk.log()).unwrap();
    assert!(!desk.log().exists());
}

#[test]
fn a_new_log_may_take_an_empty_file_and_no_other() {
    let (desk, game) = (Desk::default(), goose_game());
    fs::write(desk.log(), "").unwrap();
    drop(desk.start(&game, 1));
    let first = fs::read(desk.log()).unwrap();
    assert!(matches!(start_at(&desk.log(), &game, 2), Err(LogError::Exists(_))));
    assert_eq!(fs::read(desk.log()).unwrap(), first);
}

#[test]
fn saving_catches_up_once_the_folder_can_be_made() {
    let desk = Desk::default();
    let (obstacle, log) = (desk.path("saves"), desk.path("saves/game.jsonl"));
    fs::write(&obstacle, "a file where the folder should be").unwrap();
    let mut session = start_at(&log, &goose_game(), 1).unwrap();
    choose(&mut session, &["Wait", "Wait"]);
    assert!(session.save_problem().unwrap().contains("cannot write") && !session.retry_save());
    fs::remove_file(obstacle).unwrap();
    choose(&mut session, &["Wait"]);
    assert_eq!((session.save_problem(), verify(&log).unwrap().turns), (None, 3));
}

#[test]
fn catching_up_never_overwrites_what_came_meanwhile() {
    let desk = Desk::default();
    let (obstacle, log) = (desk.path("saves"), desk.path("saves/game.jsonl"));
    fs::write(&obstacle, "x").unwrap();
    let mut session = start_at(&log, &goose_game(), 1).unwrap();
    fs::remove_file(&obstacle).unwrap();
    fs::create_dir(&obstacle).unwrap();
    fs::write(&log, FROZEN).unwrap();
    assert!(session.retry_save());
    assert_eq!(session.path(), desk.path("saves/game-2.jsonl"));
    assert_eq!(fs::read_to_string(&log).unwrap(), FROZEN);
}

#[cfg(unix)]
#[test]
fn a_log_deleted_during_play_is_written_again() {
    let desk = Desk::default();
    let mut session = desk.start(&goose_game(), 1);
    choose(&mut session, &["Wait"]);
    fs::remove_file(desk.log()).unwrap();
    choose(&mut session, &["Wait"]);
    assert_eq!(desk.verified_turns(), 2);
}

#[test]
fn the_list_tells_where_each_game_stands() {
    let desk = Desk::default();
    let header = FROZEN.lines().next().unwrap();
    let padded = format!("{{\"note\":\"{}\",{}", "x".repeat(40_000), &header[1..]);
    fs::write(desk.path("won.jsonl"), FROZEN).unwrap();
    fs::write(desk.path("cut.jsonl"), &FROZEN[..FROZEN.len() - 20]).unwrap();
    fs::write(desk.path("new.jsonl"), padded).unwrap();
    fs::write(desk.path("notes.txt"), "not listed").unwrap();
    fs::write(desk.path("later.jsonl"), r#"{"log":"storygraph","format":9}"#).unwrap();
    saves::rename(&desk.path("cut.jsonl"), " Second\ttry ").unwrap();
    let (good, bad): (Vec<_>, Vec<_>) =
        saves::list_in(&desk.path("")).into_iter().partition(|game| game.problem.is_none());
    let rows = good.iter().map(|game| {
        (game.title.as_str(), game.place.as_str(), game.turn, game.outcome, game.name.as_deref())
    });
    let expected = [
        ("The Goose Bell", "The yard", 7, Outcome::Won, Some("Łucja's game")),
        ("The Goose Bell", "The pond", 6, Outcome::Playing, Some("Second try")),
        ("The Goose Bell", "The yard", 0, Outcome::Playing, None),
    ];
    assert_eq!(rows.collect::<Vec<_>>(), expected);
    assert!(bad.len() == 1 && bad[0].problem.as_ref().unwrap().contains("newer"));
    assert_eq!(verify(&desk.path("cut.jsonl")).unwrap().turns, 6);
}

/// The frozen game as if played at `time`, in a file last written at `time` too.
fn save_at(desk: &Desk, name: &str, time: DateTime<Utc>) {
    let mut record: serde_json::Value = FROZEN.lines().last().unwrap().parse().unwrap();
    (record["type"], record["time"]) = ("name".into(), serde_json::json!(time));
    let path = desk.path("saves").join(name).with_extension("jsonl");
    fs::create_dir_all(desk.path("saves")).unwrap();
    fs::write(&path, format!("{FROZEN}{record}\n")).unwrap();
    fs::File::options().write(true).open(path).unwrap().set_modified(time.into()).unwrap();
}

#[test]
fn the_game_last_played_comes_first_whatever_the_clock_said() {
    let (desk, hours) = (Desk::default(), |count| Utc::now() + TimeDelta::hours(count));
    let folder = desk.path("saves");
    let first = || saves::list_in(&folder)[0].path.file_stem().unwrap().to_owned();
    let play = |name: &str, time| {
        save_at(&desk, name, time);
        saves::note_played_in(&folder, &folder.join(name).with_extension("jsonl"));
        assert_eq!(first(), name);
    };
    // The clock was ahead by three hours, which have long since passed.
    play("ahead", hours(-20));
    play("put-right", hours(-23));
    saves::rename(&folder.join("ahead.jsonl"), "Naming is not playing").unwrap();
    save_at(&desk, "old-copy", hours(-50));
    save_at(&desk, "copy-from-the-future", hours(9000));
    assert_eq!(first(), "put-right");
    save_at(&desk, "played-elsewhere", hours(-1));
    assert_eq!(first(), "played-elsewhere");
    play("far-ahead", hours(20_000));
    play("put-right", hours(0));
    fs::remove_file(desk.path("last-played.json")).unwrap();
    assert_eq!(first(), "put-right");
}

#[test]
fn a_time_at_the_end_of_the_calendar_can_be_shown_in_any_zone() {
    for (time, year) in [("+262142-12-31T23:59:59Z", 9999), ("-262143-01-01T00:00:00Z", 1)] {
        let mut record: serde_json::Value = FROZEN.lines().last().unwrap().parse().unwrap();
        record["time"] = time.into();
        let time = serde_json::from_value::<crate::log::record::Record>(record).unwrap().time;
        for hours in [-12, 14] {
            let zone = FixedOffset::east_opt(hours * 3600).unwrap();
            assert!(time.with_timezone(&zone).date_naive().year().abs_diff(year) <= 1);
        }
    }
}
