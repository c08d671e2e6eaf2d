//! Hints where players have been let down by them, in a frozen copy of the game that they played.

#![cfg(test)]

use storygraph::{Game, Outcome, Session};

/// More than any way that hints lead along.
const MOST_HINTS: usize = 200;

fn after<'a>(seed: u64, labels: impl IntoIterator<Item = &'a str>) -> Session {
    let mut session = Game::open("tests/games/first-envoy").unwrap().start(seed).unwrap();
    for label in labels {
        let index = session.view().choices().iter().position(|choice| choice.label() == label);
        session.choose(index.unwrap_or_else(|| panic!("`{label}` is not a choice"))).unwrap();
    }
    session
}

/// Does as the hint says, and returns the label of that choice.
fn follow(session: &mut Session) -> Option<String> {
    let index = session.hint().choice()?;
    let label = session.view().choices()[index].label().to_owned();
    session.choose(index).unwrap();
    Some(label)
}

#[test]
fn a_game_full_of_crimes_and_broken_missions_is_still_won() {
    let labels = Vec::from_iter(include_str!("long-detour.txt").lines());
    for played in [labels.len() - 4, labels.len()] {
        let mut session = after(106, labels[..played].iter().copied());
        let hints = std::iter::from_fn(|| follow(&mut session)).take(MOST_HINTS).count();
        assert_eq!(session.view().outcome(), Outcome::Won, "after {hints} hints");
    }
}

#[test]
fn a_hero_near_death_by_fever_is_led_to_food_and_a_cure() {
    let walkthrough = include_str!("death-fever.txt");
    let labels = walkthrough.lines().filter(|line| line.starts_with(char::is_alphabetic));
    let labels = Vec::from_iter(labels);
    let mut session = after(1, labels[..labels.len() - 4].iter().copied());
    let hints = std::iter::from_fn(|| follow(&mut session)).take(MOST_HINTS).count();
    assert_eq!(session.view().outcome(), Outcome::Won, "after {hints} hints");
}

#[test]
fn a_hint_is_about_the_mission_in_hand() {
    let mut session = after(1, ["Go to the field", "Offer the peasant a hand", "Pull the turnip"]);
    assert_eq!(follow(&mut session).unwrap(), "Go to the peasant's hut");
    assert_eq!(follow(&mut session).unwrap(), "Ask Granny to come and pull");
}

#[test]
fn a_chase_is_heeded_first_and_not_led_back_into_the_cave() {
    let insult = ["Ask the troll what is wrong", "Call the troll a tunnel-dweller"];
    let labels = [&["Go to the forest", "Go to the cave"][..], &insult, &["Flee to the forest"]];
    let mut session = after(1, labels.concat());
    assert!(session.hint().text().starts_with("You are in danger"));
    assert_eq!(follow(&mut session).unwrap(), "Go to the road");
}

#[test]
fn a_spoilt_game_is_offered_an_undo_even_if_its_mission_could_be_finished() {
    let job = ["Go to the field", "Offer the peasant a hand", "Go to the road"];
    let mut session =
        after(1, [job, ["Go to the pasture", "Drop the sealed papers", "Wait"]].concat());
    let hint = session.hint();
    assert_eq!((hint.choice(), hint.undo_to()), (None, Some(5)));
    assert!(hint.text().contains("found none"), "nothing was proved: {}", hint.text());
}
