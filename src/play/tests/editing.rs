//! Making the same choices in another version of a game.

use super::{game, play};
use crate::play::{LogTo, Session};

const STORY: &str = "use standard\ngame Test\nplace Hall\n  ways Yard\nplace Yard\n  ways Shed\nplace Shed\nthing Cup in Yard\naction Sing, once\n  La.";

fn played() -> Session {
    let mut session = game(STORY).start(4).unwrap();
    play(&mut session, "Sing; Go to the yard; Take the cup; Go to the shed; go hall");
    session
}

/// The turn reached, and that of the choice which did not fit.
fn retraced(from: &str, to: &str, may_guess: bool) -> (usize, Option<usize>) {
    let edited = game(&STORY.replace(from, to));
    let (session, misfit) = played().trail().retrace(&edited, LogTo::Nowhere, may_guess).unwrap();
    assert_eq!(session.seed(), 4);
    (session.turn(), misfit.map(|it| it.turn))
}

#[test]
fn a_choice_is_found_by_its_label_or_its_rule_and_guessed_only_for_an_author() {
    assert_eq!(retraced("La.", "Tra la.", false), (6, None));
    assert_eq!(retraced("Cup in Yard", "Cup in Yard: a mug\nthing Prop in Hall", false), (6, None));
    assert_eq!(retraced("Cup in Yard", "Cup in Shed", true), (2, Some(3)));
    assert_eq!(retraced("action Sing", "action Hum", false), (0, Some(1)));
    assert_eq!(retraced("action Sing", "action Hum", true), (6, None));
}

#[test]
fn a_walk_is_still_one_undo_in_the_new_version() {
    let (mut session, _) = played().trail().retrace(&game(STORY), LogTo::Nowhere, false).unwrap();
    assert!(session.undo());
    assert_eq!(session.turn(), 4);
}
