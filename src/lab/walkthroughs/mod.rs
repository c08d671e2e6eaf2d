//! Plays the files of `tests/walkthroughs` through the menus that a player sees.
//!
//! A file holds one choice label a line. `#` starts a comment, and `=` a claim about that moment:
//! `= done MISSION`, `= failed MISSION`, `= open MISSION`, `= ending TITLE` or `= without LABEL`.

mod tests;

use crate::format::{DEFAULT_GAME, Language, Problems};
use crate::game::{Game, MissionStatus, Runner, State, Turn};
use crate::narrate::{Narrator, Passage, View};
use crate::rules::Variants;
use std::fs;
use std::path::Path;
use std::sync::{Arc, LazyLock};

pub static GAME: LazyLock<Arc<Game>> = LazyLock::new(|| {
    let mut problems = Problems::default();
    crate::script::open(Path::new(DEFAULT_GAME), &mut problems)
        .and_then(|bundle| Game::load(bundle, &mut problems))
        .unwrap_or_else(|| panic!("{problems}"))
});

static NARRATOR: LazyLock<Narrator> = LazyLock::new(|| {
    let mut problems = Problems::default();
    Narrator::load(&GAME, Language::default(), &mut problems)
        .unwrap_or_else(|| panic!("{problems}"))
});

/// Every walkthrough, played once for all the tests.
pub static WALKTHROUGHS: LazyLock<Vec<Walkthrough>> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/walkthroughs");
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()).collect();
    paths.sort();
    let play = |path: &Path| {
        let name = path.file_stem().unwrap().to_string_lossy();
        Walkthrough::play(&name, &fs::read_to_string(path).unwrap())
    };
    paths.iter().map(|path| play(path)).collect()
});

/// A turn, what was told of it, and the screen after it.
#[derive(Clone)]
pub struct Moment {
    pub turn: Turn,
    pub story: Vec<Passage>,
    pub view: View,
}

pub struct Walkthrough {
    pub name: String,
    /// The opening first.
    pub moments: Vec<Moment>,
    pub state: State,
    /// Labels that were not offered, claims that did not hold, and rule errors.
    pub faults: Vec<String>,
}

impl Walkthrough {
    pub fn play(name: &str, script: &str) -> Walkthrough {
        let (mut runner, state) = (Runner::new(&GAME), State::new(&GAME, 1));
        let mut walk =
            Walkthrough { name: name.to_owned(), moments: Vec::new(), state, faults: Vec::new() };
        let (_, opening) = runner.start(1).unwrap();
        walk.tell(&mut runner, opening);
        for (number, line) in (1..).zip(script.lines().map(str::trim)) {
            let outcome = match line.strip_prefix("= ") {
                Some(claim) => walk.check(claim),
                None if line.is_empty() || line.starts_with('#') => Ok(()),
                None => walk.choose(&mut runner, line),
            };
            if let Err(fault) = outcome {
                walk.faults.push(format!("{name}.txt:{number}: {fault}"));
                break;
            }
        }
        walk.faults.extend(runner.passed_over().iter().map(|error| format!("{name}: {error}")));
        walk
    }

    pub fn view(&self) -> &View {
        &self.moments.last().unwrap().view
    }

    pub fn status(&self, mission: &str) -> Option<MissionStatus> {
        let mission = GAME.manifest.missions.iter().find(|known| known.name == mission)?;
        Some(mission.status(GAME.scope(&self.state)))
    }

    pub fn choose(&mut self, runner: &mut Runner, label: &str) -> Result<(), String> {
        let choices = &self.view().choices;
        let Some(choice) = choices.iter().find(|choice| choice.label == label).cloned() else {
            let offered: Vec<_> = choices.iter().map(|choice| &choice.label).collect();
            return Err(format!("`{label}` is not among {offered:?}"));
        };
        let (before, mut turn) = (self.state.checkpoint(), Turn::default());
        runner
            .play(&mut self.state, choice.moves.first().map(|first| first.variant()), &mut turn)
            .map_err(|error| format!("`{label}` fails: {error}"))?;
        self.state.roll_back(before);
        self.tell(runner, turn);
        Ok(())
    }

    fn tell(&mut self, runner: &mut Runner, turn: Turn) {
        let story = NARRATOR.tell(runner, &mut self.state, &turn, false).unwrap();
        let mut menu = Variants::default();
        runner.menu(&self.state, &mut menu).unwrap();
        self.moments.push(Moment { turn, story, view: NARRATOR.view(&self.state, &menu) });
    }

    fn check(&self, claim: &str) -> Result<(), String> {
        let view = self.view();
        let holds = match claim.split_once(' ') {
            Some(("done", mission)) => self.status(mission) == Some(MissionStatus::Done),
            Some(("failed", mission)) => self.status(mission) == Some(MissionStatus::Failed),
            Some(("open", mission)) => self.status(mission) == Some(MissionStatus::Open),
            Some(("ending", title)) => view.ending.as_ref().is_some_and(|end| end.title == title),
            Some(("without", label)) => {
                view.ending.is_none() && view.choices.iter().all(|choice| choice.label != label)
            }
            _ => return Err(format!("`{claim}` is no kind of claim")),
        };
        if holds { Ok(()) } else { Err(format!("`{claim}` does not hold")) }
    }
}
