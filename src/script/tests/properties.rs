use super::{Draft, yard};
use crate::lab::walkthrough;
use crate::play::Game;
use crate::testing::inline::seeded;
use proptest::prelude::*;

/// A condition, and its truth in each of the 16 situations that [`SITUATIONS`] can reach.
fn condition() -> impl Strategy<Value = (String, u16)> {
    let atoms = [
        ("has(Cup)", 0xaaaa_u16),
        ("holder(Cup) == hero", 0xaaaa),
        ("Told", 0xcccc),
        ("Score > 0", 0xf0f0),
        ("Score == 0", 0x0f0f),
        ("at(Yard)", 0xff00),
        ("here(Cat)", 0x00ff),
        ("here(Cup)", 0x0055),
        ("found(Cup, Yard)", 0xaa00),
        ("count(hero, thing) < 1", 0x5555),
    ];
    let atom =
        prop::sample::select(atoms.to_vec()).prop_map(|(text, truth)| (text.to_owned(), truth));
    atom.prop_recursive(3, 6, 2, |inner| {
        (inner.clone(), inner, 0..3).prop_map(|((a, x), (b, y), operator)| match operator {
            0 => (format!("({a} and {b})"), x & y),
            1 => (format!("({a} or {b})"), x | y),
            _ => (format!("(not ({a}))"), !x),
        })
    })
}

const SITUATIONS: [&str; 4] = ["Take the cup", "Listen", "Score", "Go to the yard"];

proptest! {
    #![proptest_config(seeded(48))]

    /// In a rule it becomes patterns and cases, and in prose a guard.
    #[test]
    fn a_condition_means_the_same_in_a_rule_an_if_and_prose((text, truth) in condition()) {
        let game = yard(&format!(
            "thing Cup in Hall\nperson Cat in Hall\nvar Score = 0\nvar Mark = 0\nshow Mark: mark {{Mark}}\n\
             action Listen\n  learn Told\naction Score\n  Score = 1\n\
             action Gate\n  when {text}\n  Through.\n\
             action Fork\n  {{if {text}}}Yes{{else}}No{{end}}.\n  if {text}: Mark = 1\n  else: Mark = 2"
        )).game();
        for situation in 0..16 {
            let steps = SITUATIONS.iter().enumerate().filter(|(bit, _)| situation >> bit & 1 == 1);
            let claims = match truth >> situation & 1 {
                1 => "= with Gate\nFork\n= seen Yes.\n= seen mark 1",
                _ => "= without Gate\nFork\n= unseen Yes.\n= seen mark 2",
            };
            let lines: String = steps.map(|(_, label)| format!("{label}\n")).chain([claims.into()]).collect();
            prop_assert_eq!(walkthrough::run(&game, "test", lines.as_bytes(), 1), Ok(()), "{}", lines);
        }
    }
}

const MANOR: &str = include_str!("../../../examples/manor/manor.story");

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn a_damaged_story_plays_or_is_refused_at_one_of_its_own_lines(
        edits in prop::collection::vec((0..4, any::<prop::sample::Index>(), any::<prop::sample::Index>()), 1..4),
    ) {
        let mut lines: Vec<String> = MANOR.lines().map(str::to_owned).collect();
        for (kind, at, other) in edits {
            let (at, source) = (at.index(lines.len()), other.get(&lines).clone());
            match kind {
                0 => drop(lines.remove(at)),
                1 => lines.insert(at, source),
                2 => lines[at].insert_str(0, "  "),
                _ => lines[at] = lines[at].chars().take(other.index(40)).collect(),
            }
        }
        match Game::load(&Draft::new(&lines.join("\n")).source()) {
            Ok(game) => prop_assert_eq!(crate::Simulation::new().runs(3).turns(30).run(&game).errors(), 0),
            Err(error) => for problem in error.problems() {
                prop_assert!(problem.file().ends_with(".story") && problem.help().is_some(), "{}", problem);
            },
        }
    }
}
