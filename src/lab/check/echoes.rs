//! One fault, one report: drops the problems that only echo a file that could not be read.

use super::Report;
use crate::format::{Bundle, Diagnostic, Language, Severity};
use rustc_hash::FxHashSet;

/// These say that something is absent, which an unread file may well hold.
const ABSENCES: &[&str] =
    &["unknown-production", "missing-parent", "never-supplied", "missing-text"];
const UNREAD: &[&str] = &["syntax", "unreadable", "outside-pack", "encoding", "limit"];
/// After these a connection or a `then` may be lost, and with it whatever it led to.
const LOST_LINKS: &[&str] =
    &["unknown-state", "unknown-reference", "ambiguous-reference", "missing-key", "structure"];

pub(super) fn remove(bundle: &Bundle, report: &mut Report) {
    let errors = || report.problems.iter().filter(|problem| problem.severity == Severity::Error);
    let unread: Vec<Diagnostic> =
        errors().filter(|problem| UNREAD.contains(&problem.code)).cloned().collect();
    let faulty_links: FxHashSet<String> = errors()
        .filter(|problem| LOST_LINKS.contains(&problem.code))
        .map(|problem| problem.span.file.name.clone())
        .collect();
    let is_in = |problem: &Diagnostic, keys: &[String]| {
        let mut files = keys.iter().filter_map(|key| bundle.files.get(key));
        files.any(|file| file.name == problem.span.file.name)
    };
    let layout = &bundle.layout;
    let is_text = |problem: &Diagnostic| layout.text.values().any(|keys| is_in(problem, keys));
    let lacks_text = unread.iter().any(is_text);
    let unread_story: Vec<&Diagnostic> = unread
        .iter()
        .filter(|problem| !is_text(problem) && !is_in(problem, &layout.npcs))
        .collect();
    let before = report.problems.len();
    let mut haystack = Haystack::new(&unread_story);
    report.problems.retain(|problem| match problem.code {
        "missing-text" => !lacks_text,
        "unreachable-place" => {
            unread_story.is_empty() && !faulty_links.contains(&problem.span.file.name)
        }
        "unreachable-state" => !faulty_links.contains(&problem.span.file.name),
        code => !(ABSENCES.contains(&code) && haystack.may_hold(problem)),
    });
    if report.problems.len() < before && !unread.is_empty() {
        report.notes.push("what depends on an unread file was not checked".into());
    }
}

/// The text of the files that failed to parse.
struct Haystack<'a> {
    /// `None` if some file could not even be opened.
    texts: Option<Vec<&'a str>>,
    bytes_left: usize,
}

impl<'a> Haystack<'a> {
    fn new(unread: &[&'a Diagnostic]) -> Self {
        let text = |problem: &&'a Diagnostic| {
            (problem.code == "syntax").then_some(problem.span.file.text.as_str())
        };
        Haystack { texts: unread.iter().map(text).collect(), bytes_left: 1 << 28 }
    }

    /// Whether the name that a problem quotes first may be in one of them.
    fn may_hold(&mut self, problem: &Diagnostic) -> bool {
        let Some(texts) = &self.texts else { return true };
        let name = Language::En.half(problem.message.split('`').nth(1).unwrap_or(""));
        texts.iter().any(|text| {
            self.bytes_left = self.bytes_left.saturating_sub(text.len());
            self.bytes_left == 0 || text.contains(name)
        })
    }
}
