//! Reading a pack's files, from a folder or from the binary.

use super::{Bundle, Diagnostic, Item, Language, Layout, Problems, SourceFile, Span};
use include_dir::{Dir, include_dir};
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

pub const DEFAULT_GAME: &str = "royal-envoy";
pub const DEFAULT_HERO: &str = "Main_hero";
pub const MANIFEST: &str = "game.toml";
/// The newest format, which stories compile to.
pub const PACK_FORMAT: u64 = 2;
pub const STORY_ENDING: &str = ".story";
/// In format 2, the hidden location whose attributes are the story's variables.
pub const STORY: &str = "Story";
/// In format 2, `Accuse #2` is a further case of the rule `Accuse`.
pub const CASE_MARK: &str = " #";
pub const MANIFEST_KEYS: &[&str] = &[
    "title",
    "format",
    "hero",
    "world",
    "rules",
    "npc_rules",
    "automatic",
    "opening",
    "lead",
    "mission",
    "ending",
    "epilogue",
    "errands",
    "partial_text",
    "free",
    "talk",
    "unavailable",
    "phrasebook",
];
const TESTS: &str = "tests";
/// How many folders deep stories are looked for.
const STORY_DEPTH: usize = 3;
static CONTENT: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/content");

pub fn bundled_games() -> impl Iterator<Item = &'static str> {
    CONTENT.dirs().filter_map(|folder| folder.path().to_str())
}

pub fn is_story(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case(&STORY_ENDING[1..]))
}

/// A walkthrough or a log: its name, and its bytes.
pub type TestFile = (String, std::io::Result<Vec<u8>>);

/// Whether a file in a folder of tests is one, and not a note beside them.
pub fn is_test(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    ["txt", "jsonl", "json"].iter().any(|known| ending.eq_ignore_ascii_case(known))
}

pub fn read_test(path: &Path) -> std::io::Result<Vec<u8>> {
    match std::fs::metadata(path)? {
        // Opening a named pipe would wait forever.
        about if !about.is_file() => Err(std::io::Error::other("it is not an ordinary file")),
        about if about.len() > super::limits::LOG_BYTES => {
            Err(std::io::ErrorKind::FileTooLarge.into())
        }
        _ => std::fs::read(path),
    }
}

enum PackSource {
    Folder(PathBuf),
    Bundled(String),
}

/// A pack as it is stored, before its stories are compiled.
pub struct Pack {
    source: PackSource,
    /// Its JSON and TOML files.
    pub bundle: Bundle,
    /// The keys of its `.story` files.
    pub stories: Vec<String>,
}

impl Pack {
    /// Opens a bundled game by name, a pack by its folder or its `game.toml`, or one story.
    /// Files that cannot be read are reported and left out.
    pub fn open(game: &Path, problems: &mut Problems) -> Option<Pack> {
        let name = game.to_string_lossy();
        let folder =
            || game.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let pack = |source| Pack { source, bundle: Bundle::default(), stories: Vec::new() };
        let source = match game.file_name() {
            _ if bundled_games().any(|bundled| bundled == name) => PackSource::Bundled(name.into()),
            Some(file) if file.eq_ignore_ascii_case(MANIFEST) => {
                PackSource::Folder(folder().into())
            }
            _ if game.is_dir() => PackSource::Folder(game.into()),
            Some(file) if is_story(game) => {
                let stories = vec![file.to_string_lossy().into_owned()];
                return Some(Pack { stories, ..pack(PackSource::Folder(folder().into())) });
            }
            _ => {
                let message = "this is neither a bundled game, a folder nor a .story file";
                let problem = Diagnostic::error("unreadable", &Span::file(&name), message);
                problems.add(match game.is_file() {
                    true => {
                        problem.help("give loose files as --world FILE --rules FILE --auto FILE")
                    }
                    false => problem.suggest(&name, bundled_games()),
                });
                return None;
            }
        };
        pack(source).read(problems)
    }

    fn read(mut self, problems: &mut Problems) -> Option<Pack> {
        let name = self.toml_files("").into_iter().find(|name| name.eq_ignore_ascii_case(MANIFEST));
        if name.is_none() {
            self.find_stories("", 0);
            if !self.stories.is_empty() {
                return Some(self);
            }
        }
        let key = self.add(name.as_deref().unwrap_or(MANIFEST), None, problems)?;
        let root = problems
            .unless_failing(|problems| Item::from_toml(&self.bundle.files[&key], problems))?;
        root.check_format("pack", PACK_FORMAT as f64, problems)?;
        // `Manifest::parse` reports unknown keys; here they would only be reported twice.
        let fields = root.fields("game.toml", MANIFEST_KEYS, &mut Problems::default())?;
        self.find_stories("", 0);
        if fields.get("format").and_then(|format| format.number(problems)).is_none_or(|it| it < 2.0)
        {
            self.pass_over_stories(&root.span, problems);
        }
        let world = fields.text("world", problems);
        let world = world
            .or(Some("world.json").filter(|key| self.stories.is_empty() || self.has_file(key)));
        let written_at = fields.get("world").map(|item| &item.span);
        let mut layout = Layout {
            hero: fields
                .name("hero", problems)
                .map_or(DEFAULT_HERO.to_owned(), |hero| hero.value.to_string()),
            world: world
                .and_then(|world| self.add(world, written_at, problems))
                .unwrap_or_default(),
            rules: self.add_listed(fields.list("rules"), problems),
            npc_rules: self.add_listed(fields.list("npc_rules"), problems),
            automatic: self.add_listed(fields.list("automatic"), problems),
            npcs: self.add_folder("npcs", problems),
            manifests: vec![key],
            ..Layout::default()
        };
        for language in [Language::En, Language::Pl] {
            let files = self.add_folder(&format!("text/{}", language.code()), problems);
            layout.text.extend((!files.is_empty()).then(|| (language.code().to_owned(), files)));
        }
        self.bundle.layout = layout;
        Some(self)
    }

    /// A pack of format 1 plays as it always did, whatever lies in its folder.
    fn pass_over_stories(&mut self, manifest: &Span, problems: &mut Problems) {
        if let Some(first) = std::mem::take(&mut self.stories).first() {
            let message = format!("`{first}` is not read, because this pack is of format 1");
            problems.add(
                Diagnostic::warning("unread-story", manifest, message).help("write `format = 2`"),
            );
        }
    }

    fn add_listed(&mut self, items: &[Item], problems: &mut Problems) -> Vec<String> {
        let add = |item: &Item| {
            item.text(problems).and_then(|path| self.add(path, Some(&item.span), problems))
        };
        items.iter().filter_map(add).collect()
    }

    fn add_folder(&mut self, folder: &str, problems: &mut Problems) -> Vec<String> {
        let names = self.toml_files(folder);
        names
            .iter()
            .filter_map(|name| self.add(&format!("{folder}/{name}"), None, problems))
            .collect()
    }

    fn toml_files(&self, folder: &str) -> Vec<String> {
        let names = self.entries(folder).into_iter().map(|(name, _)| name);
        names.filter(|name| name.to_ascii_lowercase().ends_with(".toml")).collect()
    }

    fn find_stories(&mut self, folder: &str, depth: usize) {
        for (name, is_folder) in self.entries(folder) {
            let key = if folder.is_empty() { name } else { format!("{folder}/{name}") };
            if !is_folder && is_story(Path::new(&key)) {
                self.stories.push(key);
            } else if is_folder && depth < STORY_DEPTH && key != TESTS {
                self.find_stories(&key, depth + 1);
            }
        }
    }

    /// Names, each with whether it is a folder. Sorted, since order matters and a folder's own varies.
    fn entries(&self, folder: &str) -> Vec<(String, bool)> {
        let name =
            |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let mut entries: Vec<(String, bool)> = match &self.source {
            PackSource::Folder(root) => {
                let entries = std::fs::read_dir(root.join(folder)).into_iter().flatten().flatten();
                entries
                    .map(|it| (name(&it.path()), it.file_type().is_ok_and(|it| it.is_dir())))
                    .collect()
            }
            PackSource::Bundled(game) => {
                let folder = CONTENT.get_dir(Path::new(game).join(folder));
                let entries = folder.into_iter().flat_map(Dir::entries);
                entries.map(|entry| (name(entry.path()), entry.as_dir().is_some())).collect()
            }
        };
        // Editors and archivers leave dot files behind.
        entries.retain(|(name, _)| !name.starts_with('.'));
        entries.sort();
        entries
    }

    fn add(
        &mut self,
        path: &str,
        written_at: Option<&Span>,
        problems: &mut Problems,
    ) -> Option<String> {
        let key = path.trim().replace('\\', "/").trim_start_matches("./").to_owned();
        if self.bundle.files.contains_key(&key) {
            return Some(key);
        }
        if problems.is_full() || !self.bundle.has_room(&key, problems) {
            return None;
        }
        let file = self.read_file(&key, written_at, problems)?;
        Some(self.bundle.insert(key, file))
    }

    /// The walkthroughs and logs in its `tests` folder.
    pub fn tests(&self) -> Vec<TestFile> {
        let files = self.entries(TESTS).into_iter().filter(|(name, _)| is_test(Path::new(name)));
        let read = |(name, _): (String, bool)| match &self.source {
            PackSource::Folder(root) => {
                let path = root.join(TESTS).join(name);
                (path.display().to_string(), read_test(&path))
            }
            PackSource::Bundled(game) => {
                let path = format!("{game}/{TESTS}/{name}");
                let bytes = CONTENT.get_file(&path).map(|file| file.contents().to_vec());
                (path, bytes.ok_or(std::io::ErrorKind::NotFound.into()))
            }
        };
        files.map(read).collect()
    }

    pub fn has_file(&self, key: &str) -> bool {
        match &self.source {
            PackSource::Folder(root) => root.join(key).exists(),
            PackSource::Bundled(game) => CONTENT.contains(Path::new(game).join(key)),
        }
    }

    /// Reads a file that lies within the pack. `written_at` is where it was asked for.
    pub fn read_file(
        &self,
        key: &str,
        written_at: Option<&Span>,
        problems: &mut Problems,
    ) -> Option<Arc<SourceFile>> {
        let shown = match &self.source {
            PackSource::Folder(root) => root.join(key).display().to_string(),
            PackSource::Bundled(game) => format!("{game}/{key}"),
        };
        self.try_reading(key, &shown, problems).unwrap_or_else(|(code, cause, help)| {
            let span = written_at.cloned().unwrap_or_else(|| Span::file(&shown));
            problems.add(
                Diagnostic::error(code, &span, format!("cannot read `{key}`: {cause}")).help(help),
            );
            None
        })
    }

    fn try_reading(
        &self,
        key: &str,
        shown: &str,
        problems: &mut Problems,
    ) -> Result<Option<Arc<SourceFile>>, (&'static str, String, &'static str)> {
        let outside = || {
            (
                "outside-pack",
                "it lies outside the pack's folder".to_owned(),
                "copy the file into the pack",
            )
        };
        let unreadable = |cause: String| match key {
            MANIFEST => ("unreadable", cause, "a game's folder has .story files or a game.toml"),
            _ => (
                "unreadable",
                cause,
                "check the name and its letter case; paths start at the pack's folder",
            ),
        };
        if !Path::new(key)
            .components()
            .all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
        {
            return Err(outside());
        }
        match &self.source {
            PackSource::Bundled(_) => {
                let file =
                    CONTENT.get_file(shown).ok_or_else(|| unreadable("no such file".to_owned()))?;
                Ok(SourceFile::decode(shown.to_owned(), file.contents(), problems))
            }
            PackSource::Folder(root) => {
                let resolve = |path: &Path| {
                    path.canonicalize().map_err(|error| unreadable(error.to_string()))
                };
                let real = resolve(&root.join(key))?;
                if !real.starts_with(resolve(root)?) {
                    return Err(outside());
                }
                // Opening a named pipe would wait forever.
                if !real.is_file() {
                    return Err(unreadable("it is not an ordinary file".to_owned()));
                }
                Ok(SourceFile::read(&root.join(key), problems))
            }
        }
    }
}
