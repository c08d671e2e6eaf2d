//! Reading a pack's files, from a folder or from the binary.

use super::{Bundle, Diagnostic, Item, Language, Layout, Problems, SourceFile, Span};
use include_dir::{Dir, include_dir};
use std::path::{Component, Path};
use std::sync::Arc;

pub const DEFAULT_GAME: &str = "royal-envoy";
pub const DEFAULT_HERO: &str = "Main_hero";
const MANIFEST: &str = "game.toml";
const FORMAT: f64 = 1.0;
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
];
static CONTENT: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/content");

pub fn bundled_games() -> impl Iterator<Item = &'static str> {
    CONTENT.dirs().filter_map(|folder| folder.path().to_str())
}

#[derive(Clone, Copy)]
enum PackSource<'a> {
    Folder(&'a Path),
    Bundled(&'a str),
}

impl Bundle {
    /// Opens a bundled game by name, or a pack by its folder or its `game.toml`.
    /// Files that cannot be read are reported and left out.
    pub fn open(game: &Path, problems: &mut Problems) -> Option<Bundle> {
        let name = game.to_string_lossy();
        let is_manifest = game.file_name().is_some_and(|file| file.eq_ignore_ascii_case(MANIFEST));
        let source = match game.parent() {
            _ if bundled_games().any(|bundled| bundled == name) => PackSource::Bundled(&name),
            Some(folder) if is_manifest => PackSource::Folder(if folder.as_os_str().is_empty() {
                Path::new(".")
            } else {
                folder
            }),
            _ if game.is_dir() => PackSource::Folder(game),
            _ => {
                let problem = Diagnostic::error(
                    "unreadable",
                    &Span::file(&name),
                    "this is neither a bundled game nor a folder",
                );
                problems.add(match game.is_file() {
                    true => {
                        problem.help("give loose files as --world FILE --rules FILE --auto FILE")
                    }
                    false => problem.suggest(&name, bundled_games()),
                });
                return None;
            }
        };
        PackReader { source, bundle: Bundle::default(), problems }.read()
    }
}

struct PackReader<'a> {
    source: PackSource<'a>,
    bundle: Bundle,
    problems: &'a mut Problems,
}

impl PackReader<'_> {
    fn read(mut self) -> Option<Bundle> {
        let name = self.toml_files("").into_iter().find(|name| name.eq_ignore_ascii_case(MANIFEST));
        let key = self.add(name.as_deref().unwrap_or(MANIFEST), None)?;
        let root = self
            .problems
            .unless_failing(|problems| Item::from_toml(&self.bundle.files[&key], problems))?;
        root.check_format("pack", FORMAT, self.problems)?;
        // `Manifest::parse` reports unknown keys; here they would only be reported twice.
        let fields = root.fields("game.toml", MANIFEST_KEYS, &mut Problems::default())?;
        let world = fields.text("world", self.problems).unwrap_or("world.json");
        let mut layout = Layout {
            hero: fields
                .name("hero", self.problems)
                .map_or(DEFAULT_HERO.to_owned(), |hero| hero.value.to_string()),
            world: self.add(world, fields.get("world").map(|item| &item.span)).unwrap_or_default(),
            rules: self.add_listed(fields.list("rules")),
            npc_rules: self.add_listed(fields.list("npc_rules")),
            automatic: self.add_listed(fields.list("automatic")),
            npcs: self.add_folder("npcs"),
            manifests: vec![key],
            ..Layout::default()
        };
        for language in [Language::En, Language::Pl] {
            let files = self.add_folder(&format!("text/{}", language.code()));
            layout.text.extend((!files.is_empty()).then(|| (language.code().to_owned(), files)));
        }
        Some(Bundle { layout, ..self.bundle })
    }

    fn add_listed(&mut self, items: &[Item]) -> Vec<String> {
        items
            .iter()
            .filter_map(|item| {
                item.text(self.problems).and_then(|path| self.add(path, Some(&item.span)))
            })
            .collect()
    }

    fn add_folder(&mut self, folder: &str) -> Vec<String> {
        self.toml_files(folder)
            .iter()
            .filter_map(|name| self.add(&format!("{folder}/{name}"), None))
            .collect()
    }

    /// Sorted, since the order of diagrams matters and a folder's own order varies.
    fn toml_files(&self, folder: &str) -> Vec<String> {
        let mut names: Vec<String> = match self.source {
            PackSource::Folder(root) => {
                let entries = std::fs::read_dir(root.join(folder)).into_iter().flatten().flatten();
                entries.map(|entry| entry.file_name().to_string_lossy().into_owned()).collect()
            }
            PackSource::Bundled(game) => {
                let files =
                    CONTENT.get_dir(Path::new(game).join(folder)).into_iter().flat_map(Dir::files);
                files
                    .filter_map(|file| {
                        Some(file.path().file_name()?.to_string_lossy().into_owned())
                    })
                    .collect()
            }
        };
        // Editors and archivers leave dot files behind.
        names.retain(|name| !name.starts_with('.') && name.to_ascii_lowercase().ends_with(".toml"));
        names.sort();
        names
    }

    fn add(&mut self, path: &str, written_at: Option<&Span>) -> Option<String> {
        let key = path.trim().replace('\\', "/").trim_start_matches("./").to_owned();
        if self.bundle.files.contains_key(&key) {
            return Some(key);
        }
        if self.problems.is_full() || !self.bundle.has_room(&key, self.problems) {
            return None;
        }
        let shown = match self.source {
            PackSource::Folder(root) => root.join(&key).display().to_string(),
            PackSource::Bundled(game) => format!("{game}/{key}"),
        };
        match self.read_file(&key, &shown) {
            Ok(file) => Some(self.bundle.insert(key, file?)),
            Err((code, cause, help)) => {
                let span = written_at.cloned().unwrap_or_else(|| Span::file(&shown));
                self.problems.add(
                    Diagnostic::error(code, &span, format!("cannot read `{key}`: {cause}"))
                        .help(help),
                );
                None
            }
        }
    }

    fn read_file(
        &mut self,
        key: &str,
        shown: &str,
    ) -> Result<Option<Arc<SourceFile>>, (&'static str, String, &'static str)> {
        let outside = || {
            (
                "outside-pack",
                "it lies outside the pack's folder".to_owned(),
                "copy the file into the pack",
            )
        };
        let unreadable = |cause: String| {
            (
                "unreadable",
                cause,
                "check the name and its letter case; paths start at the pack's folder",
            )
        };
        if !Path::new(key)
            .components()
            .all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
        {
            return Err(outside());
        }
        match self.source {
            PackSource::Bundled(_) => {
                let file =
                    CONTENT.get_file(shown).ok_or_else(|| unreadable("no such file".to_owned()))?;
                Ok(SourceFile::decode(shown.to_owned(), file.contents(), self.problems))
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
                Ok(SourceFile::read(&root.join(key), self.problems))
            }
        }
    }
}
