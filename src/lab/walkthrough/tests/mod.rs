mod royal_envoy;

use super::{open_log, rerun, run};
use crate::play::Game;
use std::fs;

const STARTER: &str = include_str!("../../../../examples/starter/game.story");
const WIN: &str = include_str!("../../../../examples/starter/tests/win.txt");

fn edited(from: &str, to: &str) -> Game {
    let folder = tempfile::tempdir().unwrap();
    assert!(STARTER.contains(from));
    fs::write(folder.path().join("game.story"), STARTER.replace(from, to)).unwrap();
    Game::open(folder.path()).unwrap()
}

#[test]
fn a_walkthrough_fails_at_its_first_line_that_does_not_fit() {
    let game = edited("", "");
    let wrong = [
        ("Go to the lnae", "did you mean `Go to the lane`?\nOn offer (The pen):\n  Go to the lane"),
        ("= done goat", "the mission is open"),
        ("= open gaot", "did you mean `goat`"),
        ("= won", "still going"),
        ("= ending home", "still going"),
        ("= seen a dragon", "the last turn told"),
        ("= unseen four posts", "has been shown"),
        ("= at mill", "the place is `The pen`"),
        ("= with Fly", "on offer are"),
        ("= without wait", "it is on offer"),
        ("= sene it", "did you mean `seen`"),
        ("= seed 3", "comes before all else"),
        ("= seen", "must follow"),
        ("9", "not on offer"),
    ];
    for (line, words) in wrong {
        let fault = run(&game, "test", format!("# Comment\njournal\n\n{line}\nFly").as_bytes(), 1)
            .unwrap_err();
        assert!(fault.line == Some(4) && fault.message.contains(words), "{line}: {fault:?}");
    }
    assert!(run(&game, "test", b"# Nothing\n", 1).is_err());
    assert_eq!(
        run(&game, "test", WIN.replace('\'', "’").replace('\n', "\r\n").as_bytes(), 1),
        Ok(())
    );
}

#[test]
fn a_log_passes_while_its_choices_fit_and_end_alike() {
    let (mut session, mut log) = (edited("", "").start(1).unwrap(), Vec::new());
    super::play(&mut session, WIN, &mut |_| {}).unwrap();
    session.write_log(&mut log).unwrap();
    let line_at_fault = |from, to| {
        rerun(&edited(from, to), open_log("log", &log).unwrap(), &log).err().map(|fault| fault.line)
    };
    assert_eq!(line_at_fault("Four posts", "Five posts"), None);
    assert_eq!(line_at_fault("thing Cabbage in Pen", "thing Cabbage in Pen: a savoy"), None);
    assert_eq!(line_at_fault("Opens Mill", "Opens Pen"), Some(Some(7)));
    assert_eq!(line_at_fault("ending home, won", "ending home, lost"), Some(Some(9)));
}
