//! One tree with positions for both JSON and TOML, so that every reader reports problems alike.

use super::file::too_large;
use super::{Diagnostic, Problems, SourceFile, Span, Spanned, limits};
use foldhash::HashMap;
use jsonc_parser::common::Ranged;
use jsonc_parser::{CollectOptions, ParseOptions, ast};
use std::sync::Arc;
use toml::de::{DeTable, DeValue};

#[derive(Clone, Debug)]
pub struct Item {
    pub span: Span,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Item>),
    Table(Vec<(Spanned<String>, Item)>),
}

impl Item {
    /// Parses JSON; comments, trailing commas and single quotes are fine.
    pub fn from_json(file: &Arc<SourceFile>, problems: &mut Problems) -> Option<Item> {
        if file.text.len() > limits::JSON_BYTES {
            problems.add(too_large(&file.name, limits::JSON_BYTES));
            return None;
        }
        if file.text.bytes().filter(|byte| matches!(byte, b',' | b'{' | b'[')).count()
            > limits::JSON_VALUES
        {
            let message =
                format!("the file has more than the limit of {} values", limits::JSON_VALUES);
            problems.add(
                Diagnostic::error("limit", &Span::file(&file.name), message)
                    .help("make it smaller"),
            );
            return None;
        }
        // Without commas, `1 000` would silently be two numbers.
        let options = ParseOptions { allow_missing_commas: false, ..ParseOptions::default() };
        match jsonc_parser::parse_to_ast(&file.text, &CollectOptions::default(), &options)
            .map(|parsed| parsed.value)
        {
            Ok(Some(value)) => return Some(json_item(value, file, problems)),
            Ok(None) => {
                let problem =
                    Diagnostic::error("syntax", &Span::new(file, 0..0), "the file is empty");
                problems.add(problem.help("a StoryGraph file is a JSON array of entries"));
            }
            Err(error) => {
                let span = Span::new(file, error.range().start..error.range().end);
                problems.add(syntax_error("JSON", &span, &error.kind().to_string()));
            }
        }
        None
    }

    pub fn from_toml(file: &Arc<SourceFile>, problems: &mut Problems) -> Option<Item> {
        if file.text.len() > limits::TOML_BYTES {
            problems.add(too_large(&file.name, limits::TOML_BYTES));
            return None;
        }
        match DeTable::parse(&file.text) {
            Ok(table) => {
                let kind = toml_table(table.into_inner(), file, problems);
                Some(Item { span: Span::new(file, 0..0), kind })
            }
            Err(error) => {
                let span = Span::new(file, error.span().unwrap_or(0..0));
                problems.add(if error.message().contains("duplicate key") {
                    duplicate_key(span.text(), &span)
                } else {
                    syntax_error("TOML", &span, error.message())
                });
                None
            }
        }
    }
}

fn syntax_error(language: &str, span: &Span, cause: &str) -> Diagnostic {
    let (before, rest) = span.split_line();
    let line_has = |marks: &[char]| {
        rest.chars().take(200).chain(before.chars().rev().take(200)).any(|c| marks.contains(&c))
    };
    let help = if cause.contains("nesting") || cause.contains("recursion") {
        "the file is nested deeper than the limit; flatten it"
    } else if rest.starts_with(['“', '”', '„', '‘', '’']) {
        "use straight quotes (\") in place of typographic ones"
    } else if line_has(&['\u{a0}']) {
        "the line has a no-break space; type an ordinary one"
    } else if ["True", "False", "None", "TRUE", "FALSE"].iter().any(|word| rest.starts_with(word)) {
        "write true, false and null in lower case"
    } else if cause.contains("escape") {
        "write a backslash as \\\\, and use / in paths"
    } else {
        "look for a missing comma, quote or bracket here or just before"
    };
    Diagnostic::error("syntax", span, format!("not valid {language}: {cause}")).help(help)
}

pub(super) fn duplicate_key(key: &str, span: &Span) -> Diagnostic {
    Diagnostic::error("duplicate-key", span, format!("duplicate key `{key}`"))
        .help("keep only one of them")
}

fn number(parsed: Option<f64>, span: &Span, problems: &mut Problems) -> Kind {
    let finite = parsed.filter(|number| number.is_finite());
    if finite.is_none() {
        problems.add(
            Diagnostic::error("structure", span, "not a finite number")
                .help("write a plain decimal number"),
        );
    }
    Kind::Number(finite.unwrap_or(0.0) + 0.0)
}

fn json_item(value: ast::Value<'_>, file: &Arc<SourceFile>, problems: &mut Problems) -> Item {
    let span = Span::new(file, value.start()..value.end());
    let kind = match value {
        ast::Value::NullKeyword(_) => Kind::Null,
        ast::Value::BooleanLit(truth) => Kind::Bool(truth.value),
        ast::Value::NumberLit(literal) => number(literal.value.parse().ok(), &span, problems),
        ast::Value::StringLit(text) => Kind::Text(file.composed(&text.value)),
        ast::Value::Array(list) => Kind::List(
            list.elements.into_iter().map(|value| json_item(value, file, problems)).collect(),
        ),
        ast::Value::Object(object) => json_table(object, file, problems),
    };
    Item { span, kind }
}

fn json_table(object: ast::Object<'_>, file: &Arc<SourceFile>, problems: &mut Problems) -> Kind {
    const SCANNED: usize = 16;
    let mut entries: Vec<(Spanned<String>, Item)> = Vec::with_capacity(object.properties.len());
    // Nearly all objects are tiny, so only the keys past the first few are worth hashing.
    let mut later: HashMap<String, usize> = HashMap::default();
    for property in object.properties {
        let span = Span::new(file, property.name.start()..property.name.end());
        let key = file.composed(property.name.as_str().trim());
        let item = json_item(property.value, file, problems);
        let first = entries.iter().take(SCANNED).position(|(known, _)| known.value == key);
        if let Some(first) = first.or_else(|| later.get(&key).copied()) {
            let mut problem = duplicate_key(&key, &span);
            if key == "Comment" || entries[first].1.span.text() == item.span.text() {
                problem.severity = super::Severity::Warning;
            }
            problems.add(problem);
            continue;
        }
        if entries.len() >= SCANNED {
            later.insert(key.clone(), entries.len());
        }
        entries.push((Spanned { value: key, span }, item));
    }
    Kind::Table(entries)
}

fn toml_table(table: DeTable<'_>, file: &Arc<SourceFile>, problems: &mut Problems) -> Kind {
    let entries = table.into_iter().map(|(key, value)| {
        let key = Spanned {
            span: Span::new(file, key.span()),
            value: file.composed(key.get_ref().trim()),
        };
        (key, toml_item(value, file, problems))
    });
    Kind::Table(entries.collect())
}

fn toml_item(
    value: toml::Spanned<DeValue<'_>>,
    file: &Arc<SourceFile>,
    problems: &mut Problems,
) -> Item {
    let span = Span::new(file, value.span());
    let kind = match value.into_inner() {
        DeValue::Boolean(truth) => Kind::Bool(truth),
        DeValue::Integer(whole) => number(
            i64::from_str_radix(whole.as_str(), whole.radix()).ok().map(|n| n as f64),
            &span,
            problems,
        ),
        DeValue::Float(float) => number(float.as_str().parse().ok(), &span, problems),
        DeValue::String(text) => Kind::Text(file.composed(&text)),
        DeValue::Datetime(time) => Kind::Text(time.to_string()),
        DeValue::Array(list) => {
            Kind::List(list.into_iter().map(|value| toml_item(value, file, problems)).collect())
        }
        DeValue::Table(table) => toml_table(table, file, problems),
    };
    Item { span, kind }
}
