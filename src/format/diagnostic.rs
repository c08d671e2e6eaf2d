//! Problems found in files, and how they are shown.

use super::{Span, Sym, limits, printable_line};
use std::fmt;
use unicode_width::UnicodeWidthStr;

/// Characters of source shown on each side of a problem.
const CONTEXT: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    /// Stable: scripts match on it.
    pub code: &'static str,
    pub span: Span,
    pub message: String,
    /// The likely fix.
    pub help: Option<String>,
    /// The title of the production concerned.
    pub production: Option<Sym>,
}

impl Diagnostic {
    pub fn error(code: &'static str, span: &Span, message: impl Into<String>) -> Self {
        let (span, message) = (span.origin().clone(), message.into());
        Diagnostic { severity: Severity::Error, code, span, message, help: None, production: None }
    }

    pub fn warning(code: &'static str, span: &Span, message: impl Into<String>) -> Self {
        Diagnostic { severity: Severity::Warning, ..Self::error(code, span, message) }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Diagnostic { help: Some(help.into()), ..self }
    }

    /// Suggests the closest of the `known` names, or else lists a few.
    pub fn suggest(self, wrong: &str, known: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.help(did_you_mean(wrong, known))
    }

    /// The source line, cut down to the problem's surroundings.
    pub fn excerpt(&self) -> String {
        let (before, rest) = self.surroundings();
        format!("{before}{rest}")
    }

    fn surroundings(&self) -> (String, String) {
        let (before, rest) = self.span.split_line();
        let cut = before.char_indices().rev().nth(CONTEXT).map_or(0, |(at, _)| at);
        // A line with only an opening bracket tells nothing, so what follows it is pulled up.
        let rest = if rest.len() < 8 && matches!(rest.trim_end(), "{" | "[") {
            let start = clipped(self.span.text(), 20 * CONTEXT);
            clipped(&start.split_whitespace().collect::<Vec<_>>().join(" "), CONTEXT)
        } else {
            clipped(rest, CONTEXT)
        };
        (printable_line(before[cut..].trim_start()), printable_line(&rest))
    }

    fn write_excerpt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, rest) = self.surroundings();
        let marked = clipped(self.span.text().lines().next().unwrap_or(""), CONTEXT).width().max(1);
        let line = self.span.line().to_string();
        write!(out, "\n  {line} | {before}{rest}")?;
        write!(
            out,
            "\n  {} | {}{}",
            " ".repeat(line.len()),
            " ".repeat(before.width()),
            "^".repeat(marked)
        )
    }
}

fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = |text: &str| printable_line(&clipped(text, 400));
        let severity = if self.severity == Severity::Error { "error" } else { "warning" };
        write!(
            out,
            "{severity}[{}]: {}\n  --> {}",
            self.code,
            shown(&self.message),
            shown(&self.span.file.name)
        )?;
        if !self.span.file.text.is_empty() {
            write!(out, ":{}:{}", self.span.line(), self.span.column())?;
            self.write_excerpt(out)?;
        }
        if let Some(title) = self.production {
            write!(out, "\n  in: {}", shown(&title.text()))?;
        }
        self.help.iter().try_for_each(|help| write!(out, "\n  help: {}", shown(help)))
    }
}

/// Every problem met while loading, so that one run can report them all.
#[derive(Clone, Debug, Default)]
pub struct Problems {
    list: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
}

impl Problems {
    pub fn add(&mut self, problem: Diagnostic) {
        // Counted apart, so that a flood of warnings cannot crowd out the errors.
        let count =
            if problem.severity == Severity::Error { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count <= limits::PROBLEMS {
            self.list.push(problem);
        } else if self.warnings == limits::WARNINGS && self.errors == 0 {
            let message = format!("more than the limit of {} warnings", limits::WARNINGS);
            self.add(
                Diagnostic::error("limit", &problem.span, message).help("mend the first ones"),
            );
        }
    }

    pub fn error_count(&self) -> usize {
        self.errors
    }

    /// Past this point readers stop: looking for suggestions in a hostile file is slow.
    pub fn is_full(&self) -> bool {
        self.errors >= limits::PROBLEMS || self.warnings >= limits::WARNINGS
    }

    /// Further warnings would not be kept, so they are not worth looking for.
    pub fn has_enough_warnings(&self) -> bool {
        self.warnings > limits::PROBLEMS
    }

    /// Whether some problems were counted but not kept, or reading stopped early.
    pub fn is_cut_short(&self) -> bool {
        self.is_full() || self.has_enough_warnings()
    }

    pub fn iter(&self) -> std::slice::Iter<'_, Diagnostic> {
        self.list.iter()
    }

    /// Runs `work`, marking the problems it adds with a production's title.
    pub fn in_production<T>(&mut self, title: Sym, work: impl FnOnce(&mut Problems) -> T) -> T {
        let known = self.list.len();
        let result = work(self);
        if !title.text().is_empty() {
            self.list[known..].iter_mut().for_each(|problem| problem.production = Some(title));
        }
        result
    }

    /// Runs `work` and drops its result if it added an error.
    pub fn unless_failing<T>(
        &mut self,
        work: impl FnOnce(&mut Problems) -> Option<T>,
    ) -> Option<T> {
        let errors = self.errors;
        work(self).filter(|_| self.errors == errors)
    }
}

impl From<Diagnostic> for Problems {
    fn from(problem: Diagnostic) -> Self {
        let mut problems = Problems::default();
        problems.add(problem);
        problems
    }
}

/// The first few problems, errors first.
impl fmt::Display for Problems {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 10;
        let mut sorted: Vec<&Diagnostic> = self.list.iter().collect();
        sorted.sort_by_key(|problem| problem.severity);
        let shown: Vec<String> = sorted.iter().take(SHOWN).map(ToString::to_string).collect();
        out.write_str(&shown.join("\n\n"))?;
        match sorted.len().saturating_sub(SHOWN) {
            0 => Ok(()),
            more => write!(out, "\n\nand {more} more; `storygraph check` lists them"),
        }
    }
}

/// The known name that `wrong` most likely misspells.
pub fn closest<S: AsRef<str>>(wrong: &str, known: impl IntoIterator<Item = S>) -> Option<S> {
    const LONGEST: usize = 120;
    const MOST_COMPARED: usize = 500;
    let wrong = Some(wrong).filter(|wrong| wrong.len() <= LONGEST)?.to_lowercase();
    let allowed = (wrong.chars().count() / 3).clamp(1, 6);
    let alike = known
        .into_iter()
        .filter(|name| name.as_ref().len().abs_diff(wrong.len()) <= 2 * allowed)
        .take(MOST_COMPARED);
    // Edit distance is quadratic, so it only decides among those with nearly the same letters.
    let letters = letter_counts(&wrong);
    let unlikeness = |name: &str| -> u16 {
        letter_counts(name).iter().zip(&letters).map(|(a, b)| u16::from(a.abs_diff(*b))).sum()
    };
    let mut ranked: Vec<(u16, S)> = alike.map(|name| (unlikeness(name.as_ref()), name)).collect();
    ranked.sort_by_key(|&(unlikeness, _)| unlikeness);
    let finalists = ranked.into_iter().take(1 + 400 / (20 + wrong.len())).map(|(_, name)| name);
    let distances =
        finalists.map(|name| (strsim::osa_distance(&wrong, &name.as_ref().to_lowercase()), name));
    let near = distances.filter(|&(distance, _)| distance <= allowed);
    near.min_by(|a, b| (a.0, a.1.as_ref()).cmp(&(b.0, b.1.as_ref()))).map(|(_, name)| name)
}

/// By the low five bits of each byte, which are the same in both letter cases.
fn letter_counts(text: &str) -> [u8; 32] {
    let mut counts = [0u8; 32];
    for byte in text.bytes() {
        let count = &mut counts[usize::from(byte & 31)];
        *count = count.saturating_add(1);
    }
    counts
}

pub fn did_you_mean(wrong: &str, known: impl IntoIterator<Item: AsRef<str>>) -> String {
    const LISTED: usize = 12;
    const MOST_READ: usize = 2_000;
    let known: Vec<_> = known.into_iter().take(MOST_READ).collect();
    let known: Vec<&str> = known.iter().map(AsRef::as_ref).collect();
    if let Some(name) = closest(wrong, known.iter().copied()) {
        return format!("did you mean `{name}`?");
    }
    let listed: Vec<String> = known.iter().take(LISTED).map(|name| format!("`{name}`")).collect();
    match known.len() {
        0 => "there is none to choose from here".to_owned(),
        1..=LISTED => format!("expected one of {}", listed.join(", ")),
        _ => format!("check the spelling; there are {}, …", listed[..3].join(", ")),
    }
}
