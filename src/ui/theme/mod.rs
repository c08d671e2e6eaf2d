//! Themes: a style for each role that text can have on the screen.

mod color;
#[cfg(test)]
mod tests;

pub use color::Depth;

use crate::format::{Diagnostic, Item, Problems, SourceFile, Span};
use ratatui::style::{Modifier, Style};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Of both themes and settings.
pub const FORMAT: f64 = 1.0;
/// In the order of the theme menu. The first is the default.
const BUILT_IN: [(&str, &str); 5] = [
    ("dark", include_str!("../../../themes/dark.toml")),
    ("light", include_str!("../../../themes/light.toml")),
    ("high-contrast", include_str!("../../../themes/high-contrast.toml")),
    (COLORLESS, include_str!("../../../themes/monochrome.toml")),
    ("terminal", include_str!("../../../themes/terminal.toml")),
];
pub const DEFAULT: &str = BUILT_IN[0].0;
pub const COLORLESS: &str = "monochrome";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Text,
    Muted,
    Border,
    Title,
    Heading,
    Speech,
    Person,
    Thing,
    Exit,
    Journal,
    Chosen,
    Key,
    Selected,
    Changed,
    Good,
    Bad,
    Offstage,
}

const ROLES: [(&str, Role); 17] = [
    ("text", Role::Text),
    ("muted", Role::Muted),
    ("border", Role::Border),
    ("title", Role::Title),
    ("heading", Role::Heading),
    ("speech", Role::Speech),
    ("person", Role::Person),
    ("thing", Role::Thing),
    ("exit", Role::Exit),
    ("journal", Role::Journal),
    ("chosen", Role::Chosen),
    ("key", Role::Key),
    ("selected", Role::Selected),
    ("changed", Role::Changed),
    ("good", Role::Good),
    ("bad", Role::Bad),
    ("offstage", Role::Offstage),
];

const EFFECTS: [(&str, Modifier); 5] = [
    ("bold", Modifier::BOLD),
    ("dim", Modifier::DIM),
    ("italic", Modifier::ITALIC),
    ("underline", Modifier::UNDERLINED),
    ("reverse", Modifier::REVERSED),
];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Theme {
    /// What [`Theme::load`] finds it by: a name, or an absolute path.
    pub name: String,
    styles: [Style; ROLES.len()],
}

impl Theme {
    /// What a role leaves unsaid comes from `text`.
    pub fn style(&self, role: Role) -> Style {
        self.styles[Role::Text as usize].patch(self.styles[role as usize])
    }

    /// The built-in themes, then the player's own in `folder`.
    pub fn names(folder: Option<&Path>) -> Vec<String> {
        let mut names: Vec<String> = BUILT_IN.iter().map(|&(name, _)| name.to_owned()).collect();
        for (name, _) in own_themes(folder) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    /// Finds a theme by its name or path. A file in `folder` may patch its built-in namesake.
    pub fn load(wanted: &str, folder: Option<&Path>, problems: &mut Problems) -> Option<Theme> {
        let is_wanted = |name: &str| name.eq_ignore_ascii_case(wanted.trim());
        if let Some((name, path)) = own_themes(folder).into_iter().find(|(name, _)| is_wanted(name))
        {
            return Theme::parse(name, &SourceFile::read(&path, problems)?, problems);
        }
        if let Some(theme) = Theme::built_in(wanted.trim()) {
            return Some(theme);
        }
        let path = Path::new(wanted);
        if !path.exists() && path.extension().is_none() && path.components().count() <= 1 {
            let message = format!("there is no theme called `{wanted}`");
            let problem = Diagnostic::error("unknown-value", &Span::file("--theme"), message);
            problems.add(problem.suggest(wanted, Theme::names(folder).iter().map(String::as_str)));
            return None;
        }
        let name = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        Theme::parse(name.display().to_string(), &SourceFile::read(path, problems)?, problems)
    }

    pub fn built_in(wanted: &str) -> Option<Theme> {
        let &(name, text) = BUILT_IN.iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted))?;
        let mut problems = Problems::default();
        let document = Item::from_toml(&SourceFile::new(name, text), &mut problems)?;
        let mut theme = Theme { name: name.to_owned(), ..Theme::default() };
        let fields = document.fields("a theme", &["format", "style"], &mut problems)?;
        theme.patch(fields.get("style")?, &mut problems).map(|()| theme)
    }

    fn parse(name: String, file: &Arc<SourceFile>, problems: &mut Problems) -> Option<Theme> {
        problems.unless_failing(|problems| {
            let document = Item::from_toml(file, problems)?;
            check_format(&document, problems)?;
            let fields = document.fields("a theme", &["format", "base", "style"], problems)?;
            let base = match fields.get("base") {
                Some(base) => base.keyword(&BUILT_IN.map(|(name, _)| (name, name)), problems)?,
                None => &name,
            };
            let mut theme = Theme::built_in(base).or_else(|| Theme::built_in(DEFAULT))?;
            if let Some(styles) = fields.get("style") {
                theme.patch(styles, problems)?;
            }
            Some(Theme { name, ..theme })
        })
    }

    fn patch(&mut self, styles: &Item, problems: &mut Problems) -> Option<()> {
        let fields = styles.fields("[style]", &ROLES.map(|(name, _)| name), problems)?;
        for (name, role) in ROLES {
            if let Some(style) = fields.get(name).and_then(|item| parse_style(item, problems)) {
                self.styles[role as usize] = style;
            }
        }
        Some(())
    }

    /// The nearest that a terminal with so many colours can show.
    pub fn reduced(mut self, depth: Depth) -> Theme {
        for style in &mut self.styles {
            style.fg = style.fg.map(|color| depth.nearest(color));
            style.bg = style.bg.map(|color| depth.nearest(color));
        }
        self
    }
}

/// Comes before the keys are checked, since a newer format may have others.
pub fn check_format(document: &Item, problems: &mut Problems) -> Option<()> {
    document.check_format("file", FORMAT, problems)
}

fn own_themes(folder: Option<&Path>) -> Vec<(String, PathBuf)> {
    let entries = folder.and_then(|folder| folder.read_dir().ok()).into_iter().flatten().flatten();
    let mut themes: Vec<(String, PathBuf)> = entries
        .map(|entry| entry.path())
        .filter(|path| path.extension().is_some_and(|end| end.eq_ignore_ascii_case("toml")))
        .filter(|path| path.is_file())
        .filter_map(|path| Some((path.file_stem()?.to_str()?.to_owned(), path)))
        .filter(|(name, _)| !name.starts_with('.'))
        .collect();
    themes.sort();
    themes
}

/// Reads words such as `bold #e5b566 on black`.
fn parse_style(item: &Item, problems: &mut Problems) -> Option<Style> {
    let text = item.text(problems)?.to_lowercase();
    let mut words = text.split([' ', '\t', ',']).filter(|word| !word.is_empty());
    let mut style = Style::new();
    while let Some(word) = words.next() {
        if let Some(&(_, effect)) = EFFECTS.iter().find(|&&(name, _)| name == word) {
            style = style.add_modifier(effect);
            continue;
        }
        let (slot, word) = match word {
            "on" => (&mut style.bg, words.next().unwrap_or("on")),
            _ => (&mut style.fg, word),
        };
        let message = match color::parse(word) {
            Some(color) if slot.replace(color).is_none() => continue,
            Some(_) => format!("`{word}` is a second colour for the same thing"),
            None if word == "on" => "`on` needs a colour after it".to_owned(),
            None => format!("`{word}` is neither a colour nor an effect"),
        };
        let known =
            color::NAMES.map(|(name, _)| name).into_iter().chain(EFFECTS.map(|(name, _)| name));
        let help = match crate::format::closest(word, known).filter(|&meant| meant != word) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => "write a style like \"bold #e5b566 on black\"".to_owned(),
        };
        problems.add(Diagnostic::error("unknown-value", &item.span, message).help(help));
        return None;
    }
    Some(style)
}
