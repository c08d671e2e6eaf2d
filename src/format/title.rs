//! Production titles, which are usually `English / Polish`.

use super::{Diagnostic, Span, Sym};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    #[default]
    En,
    Pl,
}

impl Language {
    pub fn code(self) -> &'static str {
        match self {
            Language::En => "en",
            Language::Pl => "pl",
        }
    }

    /// This language's half of a title, or the whole if it has no halves.
    pub fn half(self, title: &str) -> &str {
        self.half_at(title, title.split_once(" / ").or_else(|| title.split_once('/')))
    }

    pub fn half_of(self, title: Sym) -> String {
        self.half(&title.text()).to_owned()
    }

    /// As [`Self::half`] for running text, where a bare slash is just a slash.
    pub fn half_of_prose(self, prose: &str) -> &str {
        self.half_at(prose, prose.split_once(" / "))
    }

    fn half_at<'a>(self, whole: &'a str, halves: Option<(&'a str, &'a str)>) -> &'a str {
        let half = halves
            .map_or(whole, |(english, polish)| if self == Language::En { english } else { polish });
        if half.trim().is_empty() { whole.trim() } else { half.trim() }
    }
}

/// Finds a title exactly, else by its English half when that is unique.
#[derive(Debug, Default)]
pub struct Titles {
    all: Vec<Sym>,
    exact: FxHashMap<Sym, usize>,
    by_half: foldhash::HashMap<String, Vec<usize>>,
}

impl Titles {
    pub fn push(&mut self, title: Sym) {
        self.exact.insert(title, self.all.len());
        self.by_half.entry(Self::key(&title.text())).or_default().push(self.all.len());
        self.all.push(title);
    }

    /// Published titles have typographic apostrophes, which nobody types.
    fn key(title: &str) -> String {
        Language::En.half(title).replace('’', "'")
    }

    pub fn exact(&self, title: Sym) -> Option<usize> {
        self.exact.get(&title).copied()
    }

    fn sharing_half(&self, title: &str) -> &[usize] {
        self.by_half.get(&Self::key(title)).map_or(&[], Vec::as_slice)
    }

    pub fn find(&self, title: &str) -> Option<usize> {
        self.exact(Sym::new(title)).or_else(|| match self.sharing_half(title) {
            &[only] => Some(only),
            _ => None,
        })
    }

    /// Says why [`Self::find`] found nothing.
    pub fn not_found(&self, title: &str, span: &Span) -> Diagnostic {
        if let [first, _, ..] = self.sharing_half(title) {
            return Diagnostic::error(
                "ambiguous-title",
                span,
                format!("several productions are called `{title}`"),
            )
            .help(format!("give the whole title, such as `{}`", self.all[*first]));
        }
        let halves = self.all.iter().map(|title| Language::En.half_of(*title));
        Diagnostic::error("unknown-production", span, format!("no production is called `{title}`"))
            .suggest(Language::En.half(title), halves)
    }
}
