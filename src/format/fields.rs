//! Typed reading of a document, forgiving what is unambiguous and reporting the rest.

use super::document::duplicate_key;
use super::{Diagnostic, Item, Kind, Problems, Severity, Span, Spanned, Sym, Value, closest};

/// A table whose keys have been checked. Keys match in any letter case, and `null` counts as absent.
pub struct Fields<'a> {
    pub span: &'a Span,
    what: &'static str,
    entries: &'a [(Spanned<String>, Item)],
    /// Misspelt keys, as they were meant. Each is an error already; reading on spares its echoes.
    mended: Vec<(String, &'a Item)>,
}

impl<'a> Fields<'a> {
    pub fn get(&self, key: &str) -> Option<&'a Item> {
        let written = self.entries.iter().find(|(known, _)| known.value.eq_ignore_ascii_case(key));
        let mended = || self.mended.iter().find(|(meant, _)| meant == key).map(|&(_, item)| item);
        let item = written.map(|(_, item)| item).or_else(mended)?;
        (!matches!(item.kind, Kind::Null)).then_some(item)
    }

    pub fn require(&self, key: &str, problems: &mut Problems) -> Option<&'a Item> {
        let item = self.get(key);
        if item.is_none() {
            let message = format!("{} has no `{key}`", self.what);
            problems.add(
                Diagnostic::error("missing-key", self.span, message).help(format!("add `{key}`")),
            );
        }
        item
    }

    /// The elements under `key`; none if it is absent.
    pub fn list(&self, key: &str) -> &'a [Item] {
        self.get(key).map_or(&[], Item::list)
    }

    pub fn text(&self, key: &str, problems: &mut Problems) -> Option<&'a str> {
        self.get(key)?.text(problems)
    }

    pub fn name(&self, key: &str, problems: &mut Problems) -> Option<Spanned<Sym>> {
        self.get(key)?.name(problems)
    }

    pub fn flag(&self, key: &str, problems: &mut Problems) -> bool {
        self.get(key).and_then(|item| item.boolean(problems)).unwrap_or(false)
    }
}

impl Item {
    fn mismatch<T>(&self, expected: &str, problems: &mut Problems) -> Option<T> {
        let found = match &self.kind {
            Kind::Null => "null",
            Kind::Bool(_) | Kind::Number(_) | Kind::Text(_) => self.span.text(),
            Kind::List(_) => "a list",
            Kind::Table(_) => "a table of keys",
        };
        let problem = Diagnostic::error(
            "structure",
            &self.span,
            format!("expected {expected}, found {found}"),
        );
        problems.add(problem.help(format!("write {expected} here")));
        None
    }

    pub fn text(&self, problems: &mut Problems) -> Option<&str> {
        match &self.kind {
            Kind::Text(text) => Some(text),
            _ => self.mismatch("text in quotes", problems),
        }
    }

    /// An identifier, trimmed. A bare number is taken as its digits.
    pub fn name(&self, problems: &mut Problems) -> Option<Spanned<Sym>> {
        let text = if matches!(self.kind, Kind::Number(_)) {
            self.span.text()
        } else {
            self.text(problems)?
        };
        Some(Spanned { value: Sym::new(text.trim()), span: self.span.clone() })
    }

    /// A number, quoted or not.
    pub fn number(&self, problems: &mut Problems) -> Option<f64> {
        self.lenient_number().or_else(|| self.mismatch("a number", problems))
    }

    fn lenient_number(&self) -> Option<f64> {
        match &self.kind {
            Kind::Number(number) => Some(*number),
            Kind::Text(text) => text.trim().parse().ok().filter(|number: &f64| number.is_finite()),
            _ => None,
        }
    }

    /// A whole number from 0 to `most`.
    pub fn whole(&self, most: usize, problems: &mut Problems) -> Option<usize> {
        match self.lenient_number() {
            Some(number) if number.fract() == 0.0 && (0.0..=most as f64).contains(&number) => {
                Some(number as usize)
            }
            _ => self.mismatch(&format!("a whole number from 0 to the limit of {most}"), problems),
        }
    }

    /// A boolean, quoted or not.
    pub fn boolean(&self, problems: &mut Problems) -> Option<bool> {
        self.lenient_boolean().or_else(|| self.mismatch("true or false", problems))
    }

    fn lenient_boolean(&self) -> Option<bool> {
        match &self.kind {
            Kind::Bool(truth) => Some(*truth),
            Kind::Text(text) if text.len() < 16 => text.trim().to_ascii_lowercase().parse().ok(),
            _ => None,
        }
    }

    /// An attribute's value. Text is a type of its own here, so a quoted number stays text, with a warning.
    pub fn value(&self, problems: &mut Problems) -> Option<Value> {
        match &self.kind {
            Kind::Bool(truth) => Some(Value::Bool(*truth)),
            Kind::Number(number) => Some(Value::Number(*number)),
            Kind::Text(text) => {
                let decimal_comma = || {
                    text.len() < 32
                        && text
                            .trim()
                            .replacen(',', ".", 1)
                            .parse::<f64>()
                            .is_ok_and(f64::is_finite)
                };
                let meant = if decimal_comma() {
                    Some("a number")
                } else {
                    self.lenient_boolean().map(|_| "a boolean")
                };
                if let Some(meant) = meant {
                    let message =
                        format!("{} is in quotes, so it is text, not {meant}", self.span.text());
                    let problem = Diagnostic::warning("quoted-value", &self.span, message);
                    problems.add(problem.help(format!("remove the quotes if you mean {meant}")));
                }
                Some(Value::Text(Sym::new(text)))
            }
            _ => self.mismatch("text, a number, true or false", problems),
        }
    }

    /// One of some keywords, in any letter case.
    pub fn keyword<T: Copy>(&self, known: &[(&str, T)], problems: &mut Problems) -> Option<T> {
        let word = self.text(problems)?.trim();
        let found = known.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
        if found.is_none() {
            let problem = Diagnostic::error(
                "unknown-value",
                &self.span,
                format!("`{word}` means nothing here"),
            );
            problems.add(problem.suggest(word, known.iter().map(|&(name, _)| name)));
        }
        found.map(|&(_, meaning)| meaning)
    }

    /// Refuses a document whose `format` is above `newest`. `what` is like "pack".
    pub fn check_format(&self, what: &str, newest: f64, problems: &mut Problems) -> Option<()> {
        let Kind::Table(entries) = &self.kind else { return Some(()) };
        let stated = entries.iter().find(|(key, _)| key.value.eq_ignore_ascii_case("format"));
        let Some((_, item)) = stated else { return Some(()) };
        let format = item.number(problems)?;
        if format > newest {
            let message = format!(
                "this {what} has the newer format {format}, and this storygraph reads format {newest}"
            );
            problems.add(
                Diagnostic::error("newer-format", &item.span, message).help("update storygraph"),
            );
        }
        (format <= newest).then_some(())
    }

    /// The elements of a list; anything else is a list of one.
    pub fn list(&self) -> &[Item] {
        match &self.kind {
            Kind::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// A table with keys of the author's choosing.
    pub fn entries(&self, problems: &mut Problems) -> &[(Spanned<String>, Item)] {
        match &self.kind {
            Kind::Table(entries) => entries,
            Kind::List(items) if items.is_empty() => &[],
            _ => self.mismatch("a table of keys", problems).unwrap_or(&[]),
        }
    }

    /// A table of one of our own formats, where any unknown key is an error. `what` is like "a mission".
    pub fn fields(
        &self,
        what: &'static str,
        known: &[&str],
        problems: &mut Problems,
    ) -> Option<Fields<'_>> {
        self.checked_fields(what, known, Severity::Error, problems)
    }

    /// A StoryGraph object. Other tools add keys of their own, so only a likely misspelling is an error.
    pub(super) fn open_fields(
        &self,
        what: &'static str,
        known: &[&str],
        problems: &mut Problems,
    ) -> Option<Fields<'_>> {
        self.checked_fields(what, known, Severity::Warning, problems)
    }

    fn checked_fields(
        &self,
        what: &'static str,
        known: &[&str],
        foreign: Severity,
        problems: &mut Problems,
    ) -> Option<Fields<'_>> {
        const MOST_KEYS: usize = 200;
        if problems.is_full() {
            return None;
        }
        let entries = match &self.kind {
            Kind::Table(entries) if entries.len() <= MOST_KEYS => entries,
            _ => {
                return self.mismatch(
                    &format!("{what} with keys such as `{}`", known.first().unwrap_or(&"")),
                    problems,
                );
            }
        };
        let mut mended = Vec::new();
        for (index, (Spanned { value: key, span }, item)) in entries.iter().enumerate() {
            if entries[..index].iter().any(|(earlier, _)| earlier.value.eq_ignore_ascii_case(key)) {
                problems.add(duplicate_key(key, span));
            } else if !known.iter().any(|name| name.eq_ignore_ascii_case(key)) {
                let mut problem = Diagnostic::error(
                    "unknown-key",
                    span,
                    format!("unknown key `{key}` in {what}"),
                );
                match closest(key, known.iter().copied()) {
                    None | Some("Comment") => problem.severity = foreign,
                    Some(meant) => mended.push((meant.to_owned(), item)),
                }
                problems.add(problem.suggest(key, known.iter().copied()));
            }
        }
        Some(Fields { span: &self.span, what, entries, mended })
    }
}
