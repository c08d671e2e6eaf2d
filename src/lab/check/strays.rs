//! Files in a pack's folder that look like part of the game, and are not read.

use crate::format::{Bundle, Diagnostic, MANIFEST, Problems, SourceFile, Span};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// A pack's own layout is two folders deep.
const DEPTH: usize = 3;
const MOST_FILES: usize = 500;

pub(super) fn check(bundle: &Bundle, problems: &mut Problems) {
    let manifests = bundle.layout.manifests.iter().filter_map(|key| bundle.files.get(key));
    let mut stored = manifests.map(|file| Path::new(&file.name)).filter(|path| path.is_file());
    let Some(folder) = stored.next().and_then(Path::parent) else { return };
    let real = |path: &Path| path.canonicalize().ok();
    let used: BTreeSet<PathBuf> =
        bundle.files.values().filter_map(|file| real(Path::new(&file.name))).collect();
    let mut files = Vec::new();
    gather(folder, 0, &mut files);
    for path in files.iter().filter(|path| real(path).is_some_and(|it| !used.contains(&it))) {
        let key = path.strip_prefix(folder).unwrap_or(path).to_string_lossy().replace('\\', "/");
        let Some(file) = SourceFile::read(path, &mut Problems::default()) else { continue };
        let has = |marks: &[&str]| marks.iter().any(|mark| file.text.contains(mark));
        let help = match key.to_lowercase().ends_with(".json") {
            // A log has productions in it too.
            true if has(&["WorldAfter"]) => continue,
            true if has(&["IsObject", "\"Op\"", "Op:"]) => {
                format!("add \"{key}\" to `rules`, `npc_rules` or `automatic` in {MANIFEST}")
            }
            false if has(&["[state.", "[state]"]) => "diagrams are read from `npcs/`".to_owned(),
            false if has(&["[rule", "[node"]) => {
                "text is read from `text/en/` and `text/pl/`".into()
            }
            _ => continue,
        };
        let message = format!("`{key}` is in the pack's folder, but is no part of the game");
        let span = Span::new(&file, 0..0);
        problems.add(Diagnostic::warning("unlisted-file", &span, message).help(help));
    }
}

/// Leaves out hidden files, tests, and other packs.
fn gather(folder: &Path, depth: usize, files: &mut Vec<PathBuf>) {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let mut entries: Vec<_> = entries.take(MOST_FILES).collect();
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in entries {
        let (path, name) = (entry.path(), entry.file_name().to_string_lossy().to_lowercase());
        match entry.file_type() {
            _ if name.starts_with('.') || name == "tests" || files.len() == MOST_FILES => {}
            Ok(kind) if kind.is_dir() && depth < DEPTH && !path.join(MANIFEST).exists() => {
                gather(&path, depth + 1, files);
            }
            Ok(kind) if kind.is_file() && (name.ends_with(".json") || name.ends_with(".toml")) => {
                files.push(path);
            }
            _ => {}
        }
    }
}
