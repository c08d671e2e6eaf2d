//! Problems, placed by the slice of source that they are about.

use crate::format::{Diagnostic, Problems, SourceFile, Span};
use bumpalo::Bump;
use rustc_hash::FxHashSet;
use std::cell::{Cell, RefCell};
use std::sync::Arc;

/// What every pass of the compiler shares.
pub struct Report<'a> {
    files: &'a [Arc<SourceFile>],
    arena: &'a Bump,
    /// The declaration in hand, which answers for words that the compiler made up.
    context: RefCell<Option<Span>>,
    problems: RefCell<Problems>,
    /// A rule is compiled once for each of its cases, but its faults are told once.
    told: RefCell<FxHashSet<(usize, &'static str)>>,
    failures: Cell<usize>,
}

impl<'a> Report<'a> {
    pub fn new(files: &'a [Arc<SourceFile>], arena: &'a Bump) -> Self {
        Report {
            files,
            arena,
            context: RefCell::default(),
            problems: RefCell::default(),
            told: RefCell::default(),
            failures: Cell::new(0),
        }
    }

    /// In the order of the files, whichever pass found them.
    pub fn hand_over(&self, problems: &mut Problems) {
        let mut own: Vec<Diagnostic> = self.problems.borrow().iter().cloned().collect();
        let file = |span: &Span| self.files.iter().position(|file| Arc::ptr_eq(file, &span.file));
        own.sort_by_cached_key(|problem| (file(&problem.span), problem.span.offset()));
        own.into_iter().for_each(|problem| problems.add(problem));
    }

    /// Makes a text last as long as the sources.
    pub fn keep(&self, text: impl AsRef<str>) -> &'a str {
        self.arena.alloc_str(text.as_ref())
    }

    pub fn enter(&self, declaration: &str) {
        if let Some(span) = self.locate(declaration) {
            self.context.replace(Some(span));
        }
    }

    fn locate(&self, slice: &str) -> Option<Span> {
        self.files.iter().find_map(|file| {
            let start = slice.as_ptr().addr().checked_sub(file.text.as_ptr().addr())?;
            let end = start + slice.len();
            (end <= file.text.len()).then(|| Span::new(file, start..end))
        })
    }

    pub fn span(&self, slice: &str) -> Span {
        let first_file = || self.files.first().map(|file| Span::new(file, 0..0));
        let span = self.locate(slice).or_else(|| self.context.borrow().clone());
        span.or_else(first_file).unwrap_or_else(|| Span::file("the story"))
    }

    /// "shop.story:12"
    pub fn position(&self, slice: &str) -> String {
        let span = self.span(slice);
        format!("{}:{}", span.file.name, span.line())
    }

    /// Whether a name is written more than once in the story.
    pub fn is_repeated(&self, name: &str) -> bool {
        let is_letter = |c: char| c.is_alphanumeric() || c == '_';
        let uses = self.files.iter().flat_map(|file| {
            file.text
                .match_indices(name)
                .filter(|&(at, _)| !file.text[at + name.len()..].starts_with(is_letter))
        });
        uses.take(2).count() == 2
    }

    /// Returns `None`, to end a reading with.
    pub fn error<T>(
        &self,
        code: &'static str,
        at: &str,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Option<T> {
        self.fail(code, at, message, help);
        None
    }

    pub fn fail(
        &self,
        code: &'static str,
        at: &str,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.failures.set(self.failures.get() + 1);
        self.add(Diagnostic::error(code, &self.span(at), message).help(help));
    }

    pub fn warn(
        &self,
        code: &'static str,
        at: &str,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.add(Diagnostic::warning(code, &self.span(at), message).help(help));
    }

    fn add(&self, problem: Diagnostic) {
        let place = problem.span.text().as_ptr().addr();
        if !self.is_full() && self.told.borrow_mut().insert((place, problem.code)) {
            self.problems.borrow_mut().add(problem);
        }
    }

    /// Grows with every error, told before or not.
    pub fn failures(&self) -> usize {
        self.failures.get()
    }

    /// Past this point passes stop: looking for suggestions in a hostile file is slow.
    pub fn is_full(&self) -> bool {
        const MOST_REPEATS: usize = 5_000;
        self.problems.borrow().is_full() || self.failures.get() > MOST_REPEATS
    }
}
