//! Every example of the manual compiles, checks clean and passes its walkthroughs.

use super::Draft;
use crate::lab::walkthrough;
use crate::play::{Game, Source};

/// A `story` block with a `game` line starts a game, and any other adds to the last.
fn try_page(page: &str) -> Vec<String> {
    let blocks = page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    let (mut games, mut faults) = (Vec::<String>::new(), Vec::new());
    for (language, text) in blocks {
        let is_start = text.lines().any(|line| line.starts_with("game "));
        match (language, games.last_mut()) {
            ("story", Some(game)) if !is_start => game.extend(["\n", text]),
            ("story", _) => games.push(text.to_owned()),
            ("walkthrough", Some(game)) => {
                let played = Draft::new(game).try_playing(text);
                faults.extend(played.err().map(|fault| format!("{text}{}", fault.message)));
            }
            _ => {}
        }
    }
    assert!(!games.is_empty());
    let problems = games.iter().flat_map(|game| Draft::new(game).problems());
    // The reference translates only enough to show how.
    let problems = problems.filter(|problem| problem.code() != "missing-translation");
    problems.map(|problem| problem.to_string()).chain(faults).collect()
}

#[test]
fn the_examples_of_the_manual_work() {
    let pages = [
        include_str!("../../../docs/writing-a-game.md"),
        include_str!("../../../docs/language.md"),
        include_str!("../../../docs/recipes.md"),
    ];
    let faults = pages.map(try_page).concat();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

/// The reader saves after each piece, with the game running.
#[test]
fn the_tutorial_plays_at_every_step() {
    let blocks = include_str!("../../../docs/writing-a-game.md").split("```story\n").skip(1);
    let mut story = String::new();
    for block in blocks {
        story.extend([block.split("```").next().unwrap(), "\n"]);
        Draft::new(&story).plays("Go to the cottage");
    }
}

#[test]
fn a_broken_example_is_noticed() {
    assert_eq!(try_page("```story\ngame A\nplace Hall\n```\n```walkthrough\nFly\n```").len(), 1);
    assert!(!try_page("```story\ngame A\nplace Hall\n  ways Nowhere\n```").is_empty());
}

#[test]
fn the_example_games_check_clean_and_pass_their_tests() {
    for folder in ["examples/starter", "examples/manor"] {
        assert_eq!(Source::new(folder).check().unwrap(), []);
        let game = Game::open(folder).unwrap();
        let files = Vec::from_iter(std::fs::read_dir(format!("{folder}/tests")).unwrap());
        assert!(!files.is_empty());
        for path in files.into_iter().map(|file| file.unwrap().path()) {
            let text = std::fs::read(&path).unwrap();
            assert_eq!(walkthrough::run(&game, "test", &text, 1), Ok(()), "{}", path.display());
        }
    }
    assert!(include_str!("../../../examples/manor/manor.story").len() <= 7_500);
}
