//! The writing language. `.story` files compile to an ordinary pack, so nothing below this folder knows of them.
//!
//! The passes: `sources` gathers the files; `parse` reads them into one `Story`; `cast` resolves what it
//! declares; `lower` turns rules into productions; `emit` writes the pack.

mod cast;
mod emit;
mod foreign;
mod formula;
mod lint;
mod lower;
mod parse;
mod report;
mod scope;
mod sources;
mod syntax;
#[cfg(test)]
mod tests;

pub use sources::LIBRARY_FOLDER;

use crate::format::{Bundle, MANIFEST, Pack, Problems, SourceFile, is_story};
use std::path::{Path, PathBuf};

/// Opens a bundled game by name, a pack by its folder or its `game.toml`, or one `.story` file.
/// JSON and TOML files that cannot be read are reported and left out; a story with an error gives `None`.
pub fn open(game: &Path, problems: &mut Problems) -> Option<Bundle> {
    compile(Pack::open(game, problems)?, problems)
}

/// The game that a path belongs to: for a story with no `game` line, the folder above it whose story has one.
pub fn game_of(path: &Path) -> PathBuf {
    let begins_game = |path: &Path| {
        let file = is_story(path).then(|| SourceFile::read(path, &mut Problems::default()));
        file.flatten().is_some_and(|file| sources::begins_game(&file))
    };
    let is_home = |folder: &&Path| {
        let mut files = std::fs::read_dir(folder.join(".")).into_iter().flatten().flatten();
        folder.join(MANIFEST).is_file()
            || files.any(|file| file.path().is_file() && begins_game(&file.path()))
    };
    let above = path.ancestors().skip(1).take(3).filter(|_| is_story(path) && path.is_file());
    match above.into_iter().find(is_home) {
        Some(folder) if !begins_game(path) || folder.join(MANIFEST).is_file() => {
            Path::new(".").join(folder)
        }
        _ => path.to_owned(),
    }
}

pub fn compile(pack: Pack, problems: &mut Problems) -> Option<Bundle> {
    if pack.stories.is_empty() {
        return Some(pack.bundle);
    }
    problems.unless_failing(|problems| {
        let sources = problems.unless_failing(|problems| Some(sources::gather(&pack, problems)))?;
        let (mut bundle, arena) = (pack.bundle, bumpalo::Bump::new());
        let report = report::Report::new(&sources.files, &arena);
        let foreign = problems
            .unless_failing(|problems| Some(foreign::Foreign::read(&bundle, &report, problems)))?;
        let texts = sources
            .files
            .iter()
            .enumerate()
            .map(|(index, file)| (file.text.as_str(), index >= sources.own));
        let mut story = parse::story(texts, &report);
        lower::settle_titles(&mut story, &report);
        let cast = cast::assemble(&story, &foreign, &report);
        let program = lower::program(&story, &foreign, &cast);
        lint::check_names(&story, &cast, bundle.is_pack());
        emit::pack(&story, &foreign, &cast, &program, &mut bundle);
        if report.failures() == 0 {
            lint::check_use(&story, &foreign, &cast, &program);
        }
        report.hand_over(problems);
        Some(bundle)
    })
}
