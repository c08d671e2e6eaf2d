//! What the player has chosen for every game: the theme.

use super::theme::{self, Depth, FORMAT, Theme, check_format};
use crate::format::{Diagnostic, Item, Problems, Severity, SourceFile};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const FILE: &str = "settings.toml";

pub struct Settings {
    /// Holds the settings file and the player's own themes.
    home: PathBuf,
    depth: Depth,
    pub theme: Theme,
}

impl Settings {
    pub fn home(&self) -> &std::path::Path {
        &self.home
    }

    /// The theme is the one `asked` for, else colourless under `NO_COLOR`, else the remembered one.
    /// Only the first can fail: a bad settings file is a warning, and never keeps a player out.
    pub fn load(home: PathBuf, asked: Option<&str>, problems: &mut Problems) -> Option<Settings> {
        let no_color = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let mut settings = Settings::new(home, Depth::of_terminal());
        match asked {
            Some(name) => settings.theme = settings.find_theme(name, problems)?,
            None if no_color => settings.theme = Theme::built_in(theme::COLORLESS)?,
            None => settings.recall(problems),
        }
        Some(settings)
    }

    pub fn new(home: PathBuf, depth: Depth) -> Settings {
        let theme = Theme::built_in(theme::DEFAULT).unwrap_or_default().reduced(depth);
        Settings { home, depth, theme }
    }

    fn recall(&mut self, problems: &mut Problems) {
        let (path, mut found) = (self.home.join(FILE), Problems::default());
        let file = path.is_file().then(|| SourceFile::read(&path, &mut found)).flatten();
        let name = file.and_then(|file| remembered_theme(&file, &mut found));
        if let Some(theme) = name.and_then(|name| self.find_theme(&name, &mut found)) {
            self.theme = theme;
        }
        for problem in found.iter() {
            problems.add(Diagnostic { severity: Severity::Warning, ..problem.clone() });
        }
    }

    pub fn theme_names(&self) -> Vec<String> {
        Theme::names(Some(&self.home.join("themes")))
    }

    pub fn find_theme(&self, name: &str, problems: &mut Problems) -> Option<Theme> {
        Some(Theme::load(name, Some(&self.home.join("themes")), problems)?.reduced(self.depth))
    }

    pub fn remember(&self) -> io::Result<()> {
        let path = self.home.join(FILE);
        if is_newer(&path) {
            return Err(io::Error::other("a newer storygraph wrote the settings"));
        }
        let name = toml::Value::from(self.theme.name.as_str());
        crate::log::file::replace(&path, &format!("format = {FORMAT}\ntheme = {name}\n"))
    }
}

fn is_newer(path: &Path) -> bool {
    let mut problems = Problems::default();
    if let Some(file) = SourceFile::read(path, &mut problems) {
        remembered_theme(&file, &mut problems);
    }
    problems.iter().any(|problem| problem.code == "newer-format")
}

fn remembered_theme(file: &Arc<SourceFile>, problems: &mut Problems) -> Option<String> {
    let document = Item::from_toml(file, problems)?;
    check_format(&document, problems)?;
    let fields = document.fields("the settings", &["format", "theme"], problems)?;
    fields.text("theme", problems).map(str::to_owned)
}

#[cfg(test)]
mod tests {
    use super::*;

    const FROZEN: &str = "format = 1\ntheme = \"light\"\n";

    fn recalled(text: &str) -> (tempfile::TempDir, Settings, Problems) {
        let home = tempfile::tempdir().unwrap();
        std::fs::write(home.path().join(FILE), text).unwrap();
        let mut settings = Settings::new(home.path().to_owned(), Depth::Full);
        let mut problems = Problems::default();
        settings.recall(&mut problems);
        (home, settings, problems)
    }

    #[test]
    fn format_1_is_read_and_written() {
        let (home, settings, problems) = recalled(FROZEN);
        assert_eq!((settings.theme.name.as_str(), problems.iter().count()), ("light", 0));
        std::fs::remove_file(home.path().join(FILE)).unwrap();
        settings.remember().unwrap();
        assert_eq!(std::fs::read_to_string(home.path().join(FILE)).unwrap(), FROZEN);
    }

    #[test]
    fn bad_settings_only_warn() {
        for text in
            ["theme = ", "theme = 'gone'", "colours = 'light'", "format = 2\ntheme = 'light'"]
        {
            let (_home, settings, problems) = recalled(text);
            assert_eq!((settings.theme.name.as_str(), problems.error_count()), ("dark", 0));
            assert_eq!(problems.iter().count(), 1, "{text}");
        }
    }

    #[test]
    fn newer_settings_are_not_overwritten() {
        let (home, settings, _) = recalled("format = 2");
        assert!(settings.remember().is_err());
        assert_eq!(std::fs::read_to_string(home.path().join(FILE)).unwrap(), "format = 2");
    }
}
