//! A compiled file, which remembers the line of the story behind each of its parts.

use crate::format::{SourceFile, Span};
use crate::script::lower::quoted;
use std::sync::Arc;

#[derive(Default)]
pub struct Output {
    pub text: String,
    origins: Vec<(usize, Span)>,
}

impl Output {
    /// What is written from now on comes from this place.
    pub fn mark(&mut self, origin: Span) {
        self.origins.push((self.text.len(), origin));
    }

    pub fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// A TOML table's header, whose last key may be any text.
    pub fn table(&mut self, prefix: &str, key: &str) {
        self.text.extend(["[", prefix, ".", &quoted(key), "]\n"]);
    }

    /// A line of TOML.
    pub fn raw(&mut self, key: &str, value: &str) {
        self.text.extend([key, " = ", value, "\n"]);
    }

    pub fn string(&mut self, key: &str, value: &str) {
        self.raw(key, &quoted(value));
    }

    pub fn strings<'s>(&mut self, key: &str, values: impl IntoIterator<Item = &'s str>) {
        let values: Vec<String> = values.into_iter().map(quoted).collect();
        if !values.is_empty() {
            self.raw(key, &format!("[{}]", values.join(", ")));
        }
    }

    pub fn finish(self, name: &str) -> Arc<SourceFile> {
        SourceFile::compiled(name, self.text, self.origins)
    }
}
