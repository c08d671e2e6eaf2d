mod editing;
mod sessions;
mod travelling;

use crate::lab::walkthrough;
use crate::play::{Game, Session};

fn game(story: &str) -> Game {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("game.story"), story).unwrap();
    Game::open(folder.path()).unwrap_or_else(|error| panic!("{error}"))
}

/// `;` stands for a line break of the walkthrough.
#[track_caller]
fn play(session: &mut Session, lines: &str) {
    let played = walkthrough::play(session, &lines.replace("; ", "\n"), &mut |_| {});
    played.unwrap_or_else(|fault| panic!("{}", fault.message));
}

fn story(session: &Session) -> String {
    Vec::from_iter(session.story()).join(" ")
}
