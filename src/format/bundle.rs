//! A game's whole source in memory. A log's header stores one, so a log needs no other file.

use super::{DEFAULT_HERO, Diagnostic, Problems, SourceFile, Span, limits};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use unicode_normalization::UnicodeNormalization;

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
    /// Those of a pack's files of productions that were given beside it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub loose: Vec<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Bundle {
    pub layout: Layout,
    /// A pack's keys are paths within it; a loose game's are its file names.
    #[serde(with = "texts")]
    pub files: BTreeMap<String, Arc<SourceFile>>,
    /// Loose files too are held to a pack's standard, as they are when checked or exported.
    #[serde(skip)]
    pub is_strict: bool,
}

/// Files given one by one, to make a game with a world or to add to a pack.
#[derive(Clone, Debug, Default)]
pub struct LooseFiles {
    pub rules: Vec<PathBuf>,
    pub automatic: Vec<PathBuf>,
    pub npcs: Vec<PathBuf>,
    pub hero: Option<String>,
}

impl Bundle {
    /// Files that cannot be read are reported and left out.
    pub fn from_loose(world: &Path, loose: &LooseFiles, problems: &mut Problems) -> Bundle {
        let mut bundle = Bundle::default();
        bundle.layout.hero = DEFAULT_HERO.to_owned();
        bundle.layout.world = bundle.read(world, "", problems).unwrap_or_default();
        bundle.with(loose, problems)
    }

    /// Productions come after the game's own. Diagrams come first, since a character follows the first that fits.
    pub fn with(mut self, loose: &LooseFiles, problems: &mut Problems) -> Bundle {
        let is_pack = self.is_pack();
        let mut read = |paths: &[PathBuf], prefix: fn(usize) -> String| -> Vec<String> {
            let prefix = |number| if is_pack { prefix(number) } else { String::new() };
            let numbered = paths.iter().zip(1..);
            numbered
                .filter_map(|(path, number)| self.read(path, &prefix(number), problems))
                .collect()
        };
        // These are the places that they would have in an exported pack, which sorts its diagrams by name.
        let rules = read(&loose.rules, |_| "added/".to_owned());
        let automatic = read(&loose.automatic, |_| "added/".to_owned());
        let npcs = read(&loose.npcs, |number| format!("npcs/0000-{number:03}-"));
        let layout = &mut self.layout;
        if is_pack {
            layout.loose.extend(rules.iter().chain(&automatic).cloned());
        }
        layout.rules.extend(rules);
        layout.automatic.extend(automatic);
        layout.npcs.splice(..0, npcs);
        if let Some(hero) = &loose.hero {
            layout.hero = hero.nfc().collect();
        }
        self
    }

    fn read(&mut self, path: &Path, prefix: &str, problems: &mut Problems) -> Option<String> {
        let has_room = self.has_room(&path.display().to_string(), problems);
        let file = has_room.then(|| SourceFile::read(path, problems))??;
        // Only the file's name: logs get passed around, and the folder is nobody's business.
        let name =
            path.file_name().map_or(file.name.as_str().into(), |name| name.to_string_lossy());
        let mut key = format!("{prefix}{name}");
        while self.files.contains_key(&key) {
            key = format!("{}/{key}", self.files.len());
        }
        Some(self.insert(key, file))
    }

    /// Whether a file of productions was given by itself, and so has no text and no pack's strictness.
    pub fn is_loose(&self, file: &Arc<SourceFile>) -> bool {
        let mut listed = self.layout.loose.iter().filter_map(|key| self.files.get(key));
        !self.is_pack() || listed.any(|loose| Arc::ptr_eq(loose, file))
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

    /// For a game whose log has something in its turns that format 1 lacks.
    pub fn insist_on_format_2(&self) {
        self.files.values().take(1).for_each(|file| _ = file.may_need_format_2());
    }

    /// With each file called after the log that holds it, for diagnostics.
    pub fn inside(mut self, log: &Path) -> Bundle {
        let renamed = |file: &SourceFile| file.renamed(format!("{}#{}", log.display(), file.name));
        self.files.values_mut().for_each(|file| *file = renamed(file));
        self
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
