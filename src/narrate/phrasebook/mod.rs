//! The built-in text for games that have none, in the format of a pack's own.

#[cfg(test)]
mod tests;

use crate::format::Language;

pub const NAME: &str = "built-in phrasebook";

pub fn text(language: Language) -> &'static str {
    match language {
        Language::En => include_str!("en.toml"),
        Language::Pl => include_str!("pl.toml"),
    }
}
