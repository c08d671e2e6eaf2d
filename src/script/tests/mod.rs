//! Stories are tested as their authors test them: by playing walkthroughs, and by `check`.

mod errors;
mod features;
mod manual;
mod properties;

use crate::lab::walkthrough;
use crate::play::{Game, Problem, Source};
use tempfile::TempDir;

/// A game's folder.
struct Draft(TempDir);

impl Draft {
    fn of_files(files: &[(&str, &[u8])]) -> Draft {
        let folder = TempDir::new().unwrap();
        for (name, bytes) in files {
            let path = folder.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, bytes).unwrap();
        }
        Draft(folder)
    }

    fn new(story: &str) -> Draft {
        Draft::of_files(&[("game.story", story.as_bytes())])
    }

    fn source(&self) -> Source {
        Source::new(self.0.path())
    }

    fn game(&self) -> Game {
        Game::load(&self.source()).unwrap_or_else(|error| panic!("{error}"))
    }

    fn problems(&self) -> Vec<Problem> {
        self.source().check().unwrap()
    }

    /// `;` may stand for a line break.
    fn try_playing(&self, lines: &str) -> Result<(), walkthrough::Fault> {
        walkthrough::run(&self.game(), "walkthrough", lines.replace("; ", "\n").as_bytes(), 1)
    }

    #[track_caller]
    fn plays(&self, lines: &str) -> &Draft {
        let played = self.try_playing(lines);
        played.unwrap_or_else(|fault| panic!("line {:?}: {}", fault.line, fault.message));
        self
    }
}

/// A hall and a yard, with more of a story after them.
fn yard(more: &str) -> Draft {
    Draft::new(&format!("use standard\ngame Test\nplace Hall\n  ways Yard\nplace Yard\n{more}"))
}
