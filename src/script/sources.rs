//! Which files make up a story, and in what order.

use crate::format::{
    Diagnostic, Pack, Problems, STORY_ENDING, SourceFile, Span, did_you_mean, limits,
};
use std::sync::Arc;

/// What the names of the library's files start with, in messages.
pub const LIBRARY_FOLDER: &str = "(library)/";

/// The standard library, by the name that `use` takes.
const LIBRARY: &[(&str, &str)] = &[
    ("standard", include_str!("library/standard.story")),
    ("walking", include_str!("library/walking.story")),
    ("doors", include_str!("library/doors.story")),
    ("things", include_str!("library/things.story")),
    ("trade", include_str!("library/trade.story")),
    ("talk", include_str!("library/talk.story")),
    ("gossip", include_str!("library/gossip.story")),
    ("time", include_str!("library/time.story")),
];

pub struct Sources {
    /// The game's own files, then the library's.
    pub files: Vec<Arc<SourceFile>>,
    pub own: usize,
}

/// The file with the `game` line comes first. Each is followed by those it uses, and the rest come by name.
pub fn gather(pack: &Pack, problems: &mut Problems) -> Sources {
    let mut gatherer = Gatherer { pack, own: Vec::new(), library: Vec::new(), bytes: 0, problems };
    let mut found: Vec<(String, Arc<SourceFile>)> = pack
        .stories
        .iter()
        .filter_map(|key| Some((key.clone(), gatherer.read(key, None)?)))
        .collect();
    found.sort_by_key(|(_, file)| !begins_game(file));
    for (key, file) in &found {
        gatherer.add(key, file, &found, 0);
    }
    let Gatherer { own, library, .. } = gatherer;
    Sources {
        own: own.len(),
        files: own.into_iter().chain(library).map(|(_, file)| file).collect(),
    }
}

pub fn begins_game(file: &SourceFile) -> bool {
    file.text.lines().any(|line| line.starts_with("game "))
}

type Keyed = Vec<(String, Arc<SourceFile>)>;

struct Gatherer<'g> {
    pack: &'g Pack,
    own: Keyed,
    library: Keyed,
    bytes: usize,
    problems: &'g mut Problems,
}

impl Gatherer<'_> {
    fn read(&mut self, key: &str, written_at: Option<&Span>) -> Option<Arc<SourceFile>> {
        if self.bytes > limits::STORY_BYTES {
            return None;
        }
        let file = self.pack.read_file(key, written_at, self.problems)?;
        self.bytes += file.text.len().max(limits::STORY_BYTES / limits::STORY_FILES);
        if self.bytes > limits::STORY_BYTES {
            let message = format!(
                "the story is past the limit of {} MiB or {} files",
                limits::STORY_BYTES >> 20,
                limits::STORY_FILES
            );
            self.problems.add(
                Diagnostic::error("limit", &Span::file(&file.name), message)
                    .help("make it smaller"),
            );
            return None;
        }
        Some(file)
    }

    fn add(&mut self, key: &str, file: &Arc<SourceFile>, found: &Keyed, depth: usize) {
        if self.own.iter().any(|(known, _)| known == key) || self.problems.is_full() {
            return;
        }
        self.own.push((key.to_owned(), Arc::clone(file)));
        for (name, span) in uses(file) {
            let wanted = format!(
                "{}{STORY_ENDING}",
                name.replace('\\', "/").trim_start_matches("./").trim_end_matches(STORY_ENDING)
            );
            // A game's own file of the same name takes the place of the library's.
            if self.own.iter().any(|(known, _)| *known == wanted && known != key)
                || self.problems.is_full()
            {
                continue;
            } else if wanted == key || !self.pack.has_file(&wanted) {
                self.add_library(name, &span);
            } else if depth < limits::STORY_FILES {
                let known = found
                    .iter()
                    .find(|(known, _)| *known == wanted)
                    .map(|(_, file)| Arc::clone(file));
                known
                    .or_else(|| self.read(&wanted, Some(&span)))
                    .inspect(|file| self.add(&wanted, file, found, depth + 1));
            }
        }
    }

    fn add_library(&mut self, name: &str, written_at: &Span) {
        let Some((_, text)) = LIBRARY.iter().find(|(known, _)| *known == name) else {
            let own = self.pack.stories.iter().map(|key| key.trim_end_matches(STORY_ENDING));
            let help = did_you_mean(name, LIBRARY.iter().map(|(known, _)| *known).chain(own));
            let message = format!("`{name}` is neither in the library nor a file of this game");
            return self
                .problems
                .add(Diagnostic::error("unreadable", written_at, message).help(help));
        };
        if self.library.iter().all(|(known, _)| known != name) {
            let file = SourceFile::new(format!("{LIBRARY_FOLDER}{name}{STORY_ENDING}"), *text);
            self.library.push((name.to_owned(), Arc::clone(&file)));
            uses(&file).for_each(|(name, span)| self.add_library(name, &span));
        }
    }
}

fn uses(file: &Arc<SourceFile>) -> impl Iterator<Item = (&str, Span)> {
    let lists = file.text.lines().filter_map(|line| {
        line.strip_prefix("use").filter(|rest| rest.starts_with(char::is_whitespace))
    });
    lists.flat_map(|list| list.split('#').next().unwrap_or("").split(',')).map(move |name| {
        let name = name.trim().trim_matches(['"', '\'', '“', '”', '‘', '’']);
        let start = name.as_ptr().addr() - file.text.as_ptr().addr();
        (name, Span::new(file, start..start + name.len()))
    })
}
