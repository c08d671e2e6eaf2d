//! The language that the player's system is set to.

use crate::format::Language;

/// By the POSIX variables, which a terminal sets on any system, or else by the system's own setting.
pub fn language() -> Language {
    let names = ["LC_ALL", "LC_MESSAGES", "LANG"];
    let set = names.into_iter().filter_map(std::env::var_os).find(|value| !value.is_empty());
    let locale =
        set.map(|value| value.to_string_lossy().into_owned()).or_else(sys_locale::get_locale);
    let code = locale.iter().flat_map(|it| it.split(['_', '-', '.', '@'])).next();
    if code == Some(Language::Pl.code()) { Language::Pl } else { Language::En }
}
