//! Random play, interleaved with what other programs do to a file.

use crate::log::verify;
use crate::play::Session;
use crate::testing::sessions::{Desk, FROZEN, goose_game, start_at};
use proptest::prelude::*;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug)]
enum Step {
    Choose(usize),
    Undo,
    /// Quits, and resumes the log that is named.
    Reopen,
    Delete,
    DeleteFolder,
    MoveAway,
    PutFolder,
    Put {
        content: Content,
        is_in_place: bool,
    },
}

#[derive(Clone, Copy, Debug)]
enum Content {
    Same,
    Older(usize),
    Cut(usize),
    Empty,
    /// As long as before, with one byte changed.
    Edited(usize),
    Extended,
    OtherGame,
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let number = || 0..1_000_000usize;
    let content = prop_oneof![
        Just(Content::Same),
        number().prop_map(Content::Older),
        number().prop_map(Content::Cut),
        Just(Content::Empty),
        number().prop_map(Content::Edited),
        Just(Content::Extended),
        Just(Content::OtherGame),
    ];
    let step = prop_oneof![
        8 => number().prop_map(Step::Choose),
        1 => Just(Step::Undo),
        1 => Just(Step::Reopen),
        2 => prop::sample::select(&[Step::Delete, Step::DeleteFolder, Step::MoveAway, Step::PutFolder][..]),
        6 => (content, any::<bool>()).prop_map(|(content, is_in_place)| Step::Put { content, is_in_place }),
    ];
    prop::collection::vec(step, 1..20)
}

impl Content {
    fn made(self, copies: &[Vec<u8>]) -> Vec<u8> {
        let mut text = copies[copies.len() - 1].clone();
        let length = text.len();
        match self {
            Content::Same => {}
            Content::Older(number) => text.clone_from(&copies[number % copies.len()]),
            Content::Cut(number) => text.truncate(length - number % 600),
            Content::Empty => text.clear(),
            Content::Edited(number) => text[number % length] ^= 1,
            Content::Extended => text.extend(b"a note\n"),
            Content::OtherGame => text = FROZEN.into(),
        }
        text
    }
}

fn remove(path: &Path) {
    let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
}

/// Closes the game, and holds the log that is named to it.
fn close(session: Session) -> PathBuf {
    let (turn, world) = (session.turn(), session.state().world.to_json());
    let path = session.close().unwrap().path;
    let verdict = verify(&path).unwrap();
    assert_eq!((verdict.turns, verdict.world, verdict.cut_short), (turn, world, false));
    path
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_turn_ends_up_in_the_log_named_and_nothing_else_is_overwritten(steps in steps()) {
        let desk = Desk::default();
        let folder = desk.path("saves");
        let mut session = start_at(&folder.join("game.jsonl"), &goose_game(), 1).unwrap();
        let mut copies = vec![fs::read(session.path()).unwrap()];
        // What others have put there, and whether it is the start of this game, which may be added to.
        let mut theirs: BTreeMap<PathBuf, (Vec<u8>, bool)> = BTreeMap::new();
        let check = |theirs: &BTreeMap<PathBuf, (Vec<u8>, bool)>| {
            for (path, (text, may_grow)) in theirs {
                let found = fs::read(path).unwrap();
                assert!(found.starts_with(text) && (*may_grow || found == *text), "{path:?}");
            }
        };
        for step in steps {
            let (path, turn) = (session.path().to_owned(), session.turn());
            match step {
                Step::Choose(number) => {
                    let _ = session.choose(number % session.view().choices().len().max(1));
                }
                Step::Undo => drop(session.undo()),
                Step::Reopen => {
                    // A process that another test is starting holds a copy of each lock for a moment.
                    let path = close(session);
                    let tries = std::iter::repeat_with(|| Session::resume(&path));
                    let is_free = |tried: &Result<_, crate::Error>| {
                        !tried.as_ref().is_err_and(|it| it.kind() == crate::ErrorKind::LogInUse)
                    };
                    session = tries.take(10_000).find(is_free).unwrap().unwrap();
                }
                Step::DeleteFolder => {
                    remove(&folder);
                    theirs.clear();
                }
                Step::Delete | Step::MoveAway | Step::PutFolder => {
                    if matches!(step, Step::MoveAway) {
                        let _ = fs::rename(&path, desk.path("away"));
                    }
                    remove(&path);
                    if matches!(step, Step::PutFolder) {
                        fs::create_dir_all(&path).unwrap();
                    }
                    theirs.remove(&path);
                }
                Step::Put { content, is_in_place } => {
                    let (text, draft) = (content.made(&copies), desk.path("draft"));
                    let _ = fs::remove_dir(&path);
                    fs::create_dir_all(&folder).unwrap();
                    fs::write(if is_in_place { &path } else { &draft }, &text).unwrap();
                    if !is_in_place {
                        fs::rename(&draft, &path).unwrap();
                    }
                    // An edit within the file system's tick is only sure to be seen on closing.
                    let may_grow = !matches!(content, Content::OtherGame | Content::Extended);
                    theirs.insert(path, (text, may_grow));
                }
            }
            if session.turn() != turn {
                prop_assert_eq!(session.save_problem(), None);
                copies.push(fs::read(session.path()).unwrap());
            }
            check(&theirs);
        }
        close(session);
        check(&theirs);
    }
}
