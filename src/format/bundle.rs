//! A game's whole source in memory. A log's header stores one, so a log needs no other file.

use super::{Diagnostic, Problems, SourceFile, Span, limits};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

/// Which of a bundle's files does what, by key.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Layout {
    pub hero: String,
    pub world: String,
    pub rules: Vec<String>,
    pub npc_rules: Vec<String>,
    pub automatic: Vec<String>,
    pub npcs: Vec<String>,
    /// Files shaped like `game.toml`. The missions and endings of later ones add to the first.
    pub manifests: Vec<String>,
    /// By language code.
    pub text: BTreeMap<String, Vec<String>>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Bundle {
    pub layout: Layout,
    /// A pack's keys are paths within it; a loose game's are its file names.
    #[serde(with = "texts")]
    pub files: BTreeMap<String, Arc<SourceFile>>,
}

/// A game given file by file on the command line.
#[derive(Clone, Debug, Default)]
pub struct LooseFiles {
    pub world: PathBuf,
    pub rules: Vec<PathBuf>,
    pub automatic: Vec<PathBuf>,
    pub npcs: Vec<PathBuf>,
    pub hero: String,
}

impl Bundle {
    /// Files that cannot be read are reported and left out.
    pub fn from_loose(loose: &LooseFiles, problems: &mut Problems) -> Bundle {
        let mut bundle = Bundle::default();
        let mut read = |path: &PathBuf| {
            let file = bundle
                .has_room(&path.display().to_string(), problems)
                .then(|| SourceFile::read(path, problems))??;
            // Only the file's name: logs get passed around, and the folder is nobody's business.
            let name = path
                .file_name()
                .map_or_else(|| file.name.clone(), |name| name.to_string_lossy().into_owned());
            let key = if bundle.files.contains_key(&name) {
                format!("{}/{name}", bundle.files.len())
            } else {
                name
            };
            Some(bundle.insert(key, file))
        };
        bundle.layout = Layout {
            hero: loose.hero.clone(),
            world: read(&loose.world).unwrap_or_default(),
            rules: loose.rules.iter().filter_map(&mut read).collect(),
            automatic: loose.automatic.iter().filter_map(&mut read).collect(),
            npcs: loose.npcs.iter().filter_map(&mut read).collect(),
            ..Layout::default()
        };
        bundle
    }

    pub fn has_room(&self, next: &str, problems: &mut Problems) -> bool {
        let bytes: usize = self.files.values().map(|file| file.text.len()).sum();
        let has_room = bytes <= limits::GAME_BYTES && self.files.len() < limits::GAME_FILES;
        if !has_room {
            let message = format!(
                "the game is past the limit of {} MiB or {} files",
                limits::GAME_BYTES >> 20,
                limits::GAME_FILES
            );
            problems.add(
                Diagnostic::error("limit", &Span::file(next), message).help("make it smaller"),
            );
        }
        has_room
    }

    /// Returns the key, for the layout.
    pub fn insert(&mut self, key: String, file: Arc<SourceFile>) -> String {
        self.files.insert(key.clone(), file);
        key
    }

    /// Adds a file made in memory. Returns the key, for the layout.
    pub fn insert_text(&mut self, key: &str, text: impl Into<String>) -> String {
        self.insert(key.to_owned(), SourceFile::new(key, text))
    }

    /// As a log of format 1 means it: with no attributes on connections, and escaped letters left decomposed.
    pub fn in_format_1(mut self) -> Bundle {
        self.files.values_mut().for_each(|file| *file = file.in_format_1());
        self
    }

    /// Whether loading it has met something that [`Self::in_format_1`] would pass over.
    pub fn needs_format_2(&self) -> bool {
        self.files.values().any(|file| file.needs_format_2())
    }

    pub fn is_pack(&self) -> bool {
        !self.layout.manifests.is_empty()
    }

    pub fn file(&self, key: &str, problems: &mut Problems) -> Option<&Arc<SourceFile>> {
        let file = self.files.get(key);
        // A file that could not be read has been reported already.
        if file.is_none() && problems.error_count() == 0 {
            problems.add(Diagnostic::error(
                "unreadable",
                &Span::file(key),
                "the game's source lacks this file",
            ));
        }
        file
    }

    /// Each file once, however often it is listed.
    pub fn files(&self, keys: &[String], problems: &mut Problems) -> Vec<&Arc<SourceFile>> {
        let mut seen = std::collections::HashSet::new();
        keys.iter()
            .filter(|key| seen.insert(*key))
            .filter_map(|key| self.file(key, problems))
            .collect()
    }
}

mod texts {
    use super::{Arc, BTreeMap, Deserialize, SourceFile};

    type Files = BTreeMap<String, Arc<SourceFile>>;

    pub fn serialize<S: serde::Serializer>(
        files: &Files,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_map(files.iter().map(|(key, file)| (key, &file.text)))
    }

    pub fn deserialize<'de, D: serde::Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Files, D::Error> {
        let texts = BTreeMap::<String, String>::deserialize(deserializer)?;
        Ok(texts.into_iter().map(|(key, text)| (key.clone(), SourceFile::new(key, text))).collect())
    }
}
