//! The endings and missions that a player has found, across games, and what they might try next.
//!
//! They are kept in `discoveries.jsonl` beside the saved games, a line each, so that two games at once
//! cannot lose each other's.

use super::session::Session;
use crate::format::printable_line;
use crate::game::MissionStatus;
use crate::log::record::json;
use crate::narrate::{Section, say};
use crate::quests::errands;
use serde::{Deserialize, Serialize};
use std::io::Write;
use std::path::{Path, PathBuf};

const FORMAT: u64 = 1;
const MOST_SUGGESTIONS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Ending,
    Mission,
}

#[derive(Debug, Serialize, Deserialize)]
struct Find {
    format: u64,
    /// The title that the game's author gave it, whatever the language.
    game: String,
    kind: Kind,
    name: String,
    title: String,
}

pub struct Discoveries {
    path: PathBuf,
    /// Read when there is first something to add.
    finds: Option<Vec<Find>>,
}

fn game_of(session: &Session) -> String {
    session.game().manifest.title.clone().unwrap_or_else(|| session.title())
}

/// Those of the game itself; errands differ from seed to seed.
fn missions(session: &Session) -> impl Iterator<Item = (usize, String)> {
    let all = session.game().manifest.missions.iter().enumerate();
    all.filter(|(_, it)| !errands::is_errand(it)).map(|(index, it)| (index, it.name.to_string()))
}

impl Discoveries {
    pub fn new(home: &Path) -> Discoveries {
        Discoveries { path: home.join("discoveries.jsonl"), finds: None }
    }

    fn finds(&mut self) -> &mut Vec<Find> {
        self.finds.get_or_insert_with(|| {
            let bytes = std::fs::read(&self.path).unwrap_or_default();
            bytes
                .split(|&byte| byte == b'\n')
                .filter_map(|it| serde_json::from_slice(it).ok())
                .collect()
        })
    }

    /// Call after each turn. What a tester reaches does not count, and what cannot be written is done without.
    pub fn note(&mut self, session: &Session) {
        let view = session.view();
        let done = view.journal.sections.iter().filter(|it| it.status == Some(MissionStatus::Done));
        let named = |section: &Section| {
            let (_, name) = missions(session).find(|&(index, _)| Some(index) == section.mission)?;
            Some((Kind::Mission, name, section.title.clone()))
        };
        let ending = view.ending.iter().map(|ending| {
            (Kind::Ending, view.ending().unwrap_or(&ending.title).to_owned(), ending.title.clone())
        });
        for (kind, name, title) in done.filter_map(named).chain(ending) {
            let find = Find { format: FORMAT, game: game_of(session), kind, name, title };
            let is_it = |it: &Find| (&it.game, it.kind, &it.name) == (&find.game, kind, &find.name);
            if !session.chronicle.history.is_testers && !self.finds().iter().any(is_it) {
                let _ = self.append(&find);
                self.finds().push(find);
            }
        }
    }

    fn append(&self, find: &Find) -> std::io::Result<()> {
        self.path.parent().map(std::fs::create_dir_all).transpose()?;
        let mut file = std::fs::File::options().create(true).append(true).open(&self.path)?;
        // The break comes first, so that a line cut short by a crash spoils only itself.
        file.write_all(format!("\n{}", json(find)).as_bytes())
    }

    /// The paragraphs that follow an ending. They name nothing that the player has not seen.
    pub fn afterword(&mut self, session: &Session) -> Vec<String> {
        if session.view().ending.is_none() {
            return Vec::new();
        }
        self.note(session);
        let (game, finds, language) = (game_of(session), &*self.finds(), session.language());
        let tally = |kind: Kind, heading: &str, names: Vec<String>| {
            let title = |name: &String| {
                let found =
                    finds.iter().find(|it| (&it.game, it.kind, &it.name) == (&game, kind, name));
                found.map(|it| printable_line(&it.title))
            };
            let titles = Vec::from_iter(names.iter().filter_map(title));
            let list =
                if titles.is_empty() { String::new() } else { format!(": {}", titles.join("; ")) };
            let tally =
                say!(language, "play-tally", heading, found = titles.len(), all = names.len());
            (!names.is_empty()).then(|| format!("{tally}{list}."))
        };
        let endings =
            tally(Kind::Ending, say!(language, "play-endings"), session.narrator().ending_names());
        let missions = tally(
            Kind::Mission,
            say!(language, "play-missions"),
            missions(session).map(|it| it.1).collect(),
        );
        let ideas = Some(suggestions(session)).filter(|ideas| !ideas.is_empty());
        let ideas = ideas.map(|ideas| ideas.join(&format!("; {} ", say!(language, "play-or"))));
        let ideas = ideas.map(|ideas| say!(language, "play-another-time", ideas));
        [endings, missions, ideas].into_iter().flatten().collect()
    }
}

/// Of what the hero saw and left: a mission, a place, and the latest choices passed over.
fn suggestions(session: &Session) -> Vec<String> {
    let (memory, sections) = (session.memory(), &session.view().journal.sections);
    let language = session.language();
    let left = sections.iter().find(|it| it.status.is_some_and(|it| it != MissionStatus::Done));
    let mission = left
        .filter(|_| sections.len() > 1)
        .map(|it| say!(language, "play-idea-mission", title = it.title));
    let place = memory
        .places
        .iter()
        .find(|it| !it.is_visited)
        .map(|it| say!(language, "play-idea-place", place = it.name));
    let passed =
        memory.passed_over(session.game()).map(|label| say!(language, "play-idea-choice", label));
    mission.into_iter().chain(place).chain(passed).take(MOST_SUGGESTIONS).collect()
}
