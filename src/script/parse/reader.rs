//! The state of reading a game's files, and what all kinds of line have in common.

use super::outline::Line;
use super::token::{self, Parsed};
use crate::format::{closest, did_you_mean};
use crate::script::report::Report;
use crate::script::syntax::{Expr, Story, slug};
use rustc_hash::FxHashMap;

/// A keyword, and an example of its line.
pub type Usage = (&'static str, &'static str);

pub struct Reader<'r, 'a> {
    pub report: &'r Report<'a>,
    pub story: Story<'a>,
    /// The text of the file in hand.
    pub source: &'a str,
    pub is_library: bool,
    /// The latest mission of this file, to which its facts belong.
    pub mission: Option<&'a str>,
    /// The title of the rule in hand.
    pub title: &'a str,
    /// What `talk anyone when …` has asked.
    pub talk_conditions: Vec<Expr<'a>>,
    made_up: FxHashMap<String, usize>,
}

impl<'r, 'a> Reader<'r, 'a> {
    pub fn new(report: &'r Report<'a>) -> Self {
        Reader {
            report,
            story: Story::default(),
            source: "",
            is_library: false,
            mission: None,
            title: "",
            talk_conditions: Vec::new(),
            made_up: FxHashMap::default(),
        }
    }

    /// Parses the whole of a line after its first word. An error gives that word's usage.
    pub fn parse<T>(
        &self,
        line: &'a str,
        usages: &[Usage],
        parser: impl FnOnce(&mut &'a str) -> Parsed<T>,
    ) -> Option<T> {
        let mut input = line;
        let keyword = token::word(&mut input).unwrap_or("");
        let usage = usages.iter().find(|(known, _)| *known == keyword).map_or("", |known| known.1);
        self.parse_from(input, usage, parser)
    }

    pub fn parse_from<T>(
        &self,
        input: &'a str,
        usage: &str,
        parser: impl FnOnce(&mut &'a str) -> Parsed<T>,
    ) -> Option<T> {
        parse_whole(self.report, input, usage, parser)
    }

    /// For a line that takes no block.
    pub fn forbid_block(&self, line: &Line<'a>) {
        if let Some(child) = line.children.first() {
            let message = "this line is indented under one that takes no block";
            self.report.fail("indentation", child.text, message, "line it up with the line above");
        }
    }

    pub fn unknown_keyword(&self, line: &'a str, usages: &[&[Usage]], place: &str) {
        let word = token::peek_word(line);
        let known = || usages.iter().copied().flatten().map(|(keyword, _)| *keyword);
        let help = match (closest(word, known()), foreign_habit(line)) {
            (_, Some(advice)) => advice.to_owned(),
            (Some(meant), _) => format!("did you mean `{meant}`?"),
            _ if place != "at the margin" => {
                "check its spelling; if it is prose, put `\\` before it".to_owned()
            }
            _ => did_you_mean(word, known()),
        };
        let at = if word.is_empty() { line } else { word };
        let shown = line.split_whitespace().next().unwrap_or(line);
        self.report.fail("syntax", at, format!("`{shown}` starts no line {place}"), help);
    }

    /// A name for something unnamed. It comes from the words, so that edits elsewhere leave it as it is.
    pub fn make_up(&mut self, prefix: &str, words: &str) -> &'a str {
        let stem = format!("_{prefix}_{}", slug(words));
        let count = self.made_up.entry(stem.clone()).and_modify(|count| *count += 1).or_insert(1);
        self.report.keep(if *count == 1 { stem } else { format!("{stem}__{count}") })
    }

    /// The source from the start of one slice to the end of a later one.
    pub fn joined(&self, first: &'a str, last: &'a str) -> &'a str {
        let offset = |slice: &str| slice.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        self.source.get(offset(first)..offset(last).wrapping_add(last.len())).unwrap_or(first)
    }
}

pub fn parse_whole<'a, T>(
    report: &Report<'a>,
    mut input: &'a str,
    usage: &str,
    parser: impl FnOnce(&mut &'a str) -> Parsed<T>,
) -> Option<T> {
    let error = match parser(&mut input).and_then(|parsed| token::end(&mut input).map(|()| parsed))
    {
        Ok(parsed) => return Some(parsed),
        Err(error) => error,
    };
    let wanted = error.context().next().copied().unwrap_or("something else");
    let next = input.split_whitespace().next();
    let found = next.map_or_else(|| "nothing more".to_owned(), |next| format!("`{next}`"));
    let message = format!("expected {wanted}, found {found}");
    report.error("syntax", next.unwrap_or(input), message, format!("write it like `{usage}`"))
}

/// What people bring from ink, Inform and programming.
fn foreign_habit(line: &str) -> Option<&'static str> {
    let word = token::peek_word(line);
    Some(match word {
        _ if line.starts_with("->") => {
            "there are no diverts: use `end NAME`, or `move hero to PLACE`"
        }
        _ if line.starts_with("==") => "there are no knots: start with `place`, `talk` or `action`",
        _ if line.starts_with('~') => "write an effect bare, like `Score += 1`",
        _ if line.starts_with(['*', '+', '•']) => {
            "a topic stands under `talk NAME`, or under another"
        }
        "set" | "let" => "write an assignment bare, like `Score = 1` or `Lamp.IsLit = true`",
        "give" | "take" | "put" | "drop" | "go" | "goto" => {
            "write `move Key to hero`, or `move hero to Hall`"
        }
        "delete" | "destroy" | "kill" => "write `remove Key`",
        "say" | "print" | "text" | "prose" | "description" => {
            "write prose bare, on a line of its own"
        }
        "room" | "location" => "write `place Hall`",
        "item" | "object" => "write `thing Key in Hall`",
        "character" | "npc" => "write `person Cook in Kitchen`",
        "include" | "import" => "write `use standard`, or `use` and a file's name",
        _ => return None,
    })
}
