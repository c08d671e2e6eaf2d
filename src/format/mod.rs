//! Bytes to source structures with positions, and the diagnostics that point into them. Reading a pack.

mod bundle;
mod diagnostic;
mod document;
mod encoding;
mod export;
mod fields;
mod file;
pub mod limits;
mod pack;
pub mod story;
mod symbol;
#[cfg(test)]
mod tests;
mod title;
mod value;

pub use bundle::{Bundle, Layout, LooseFiles};
pub use diagnostic::{Diagnostic, Problems, Severity, closest, did_you_mean};
pub use document::{Item, Kind};
pub use export::write_pack;
pub use fields::Fields;
pub use file::{SourceFile, Span, Spanned, is_surely_printable, printable, printable_line};
pub use pack::{
    CASE_MARK, DEFAULT_GAME, DEFAULT_HERO, MANIFEST, MANIFEST_KEYS, PACK_FORMAT, Pack, STORY,
    STORY_ENDING, TestFile, bundled_games, is_story, is_test, read_test,
};
pub use story::{IS_DEAD, IS_WINNER};
pub use symbol::{Sym, Vocabulary, fnv1a, mix};
pub use title::{Language, Titles};
pub use value::{Layer, Value};
