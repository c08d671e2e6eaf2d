//! Prose to the templates of a compiled pack.

use super::guard::Guards;
use super::phrases::Phrases;
use crate::format::limits;
use crate::script::cast::Type;
use crate::script::formula::{Form, Formula};
use crate::script::parse::{expression, parse_whole};
use crate::script::syntax::{Expr, Statement, Term};

const USAGE: &str =
    "{the Thing}`, `{Thing.Price: coin/coins}`, `{this|that}` or `{if has(Key)}…{else}…{end}";

#[derive(Clone, Copy)]
pub struct Prose<'s, 'a> {
    pub guards: Guards<'s, 'a>,
    pub phrases: &'s Phrases<'a>,
}

impl<'a> Prose<'_, 'a> {
    pub fn text<'t>(&self, statements: impl IntoIterator<Item = &'t Statement<'a>>) -> String
    where
        'a: 't,
    {
        let mut out = String::new();
        statements.into_iter().for_each(|statement| self.statement(statement, &mut out));
        out.trim().to_owned()
    }

    /// A rule's own prose. See [`Case::told`](crate::script::lower::Case).
    pub fn told(&self, statements: &[(&Statement<'a>, bool)]) -> String {
        let mut out = String::new();
        for &(statement, is_after) in statements {
            out.push_str(if is_after { "{after}" } else { "" });
            self.statement(statement, &mut out);
            out.push_str(if is_after { "{end}" } else { "" });
        }
        out.trim().to_owned()
    }

    /// One line, such as a name or a title.
    pub fn phrase(&self, written: &'a str) -> String {
        let mut out = String::new();
        self.unit(written, &mut out, 0);
        out
    }

    fn statement(&self, statement: &Statement<'a>, out: &mut String) {
        // The narrator drops the space beside a branch that says nothing.
        if !out.is_empty()
            && !out.ends_with('\n')
            && !matches!(statement, Statement::Paragraph | Statement::Do(..))
        {
            out.push(' ');
        }
        match statement {
            Statement::Say(written) => self.unit(self.phrases.translate(written), out, 0),
            Statement::Vary(variations) => {
                for (index, written) in variations.iter().enumerate() {
                    out.push_str(if index == 0 { "{either}" } else { "{or}" });
                    self.unit(self.phrases.translate(written), out, 0);
                }
                out.push_str("{end}");
            }
            Statement::Paragraph if !out.ends_with('\n') => out.push_str("\n\n"),
            Statement::If(branches) => {
                for (index, branch) in branches.iter().enumerate() {
                    out.push_str(&match &branch.condition {
                        Some(condition) => self.opening(index == 0, condition),
                        None => "{else}".to_owned(),
                    });
                    out.push_str(&self.text(&branch.body));
                }
                out.push_str("{end}");
            }
            Statement::Paragraph | Statement::Do(..) => {}
        }
    }

    fn opening(&self, is_first: bool, condition: &Expr<'a>) -> String {
        format!("{{{} {}}}", if is_first { "if" } else { "elif" }, self.guards.condition(condition))
    }

    fn fail(&self, at: &str, message: &str, help: &str) {
        self.guards.scope.cast.report.fail("placeholder", at, message, help);
    }

    /// A paragraph as written, with its placeholders.
    fn unit(&self, written: &'a str, out: &mut String, depth: usize) {
        // Each `{if}` that has not met its `{end}`, and whether it has met its `{else}`.
        let (mut rest, mut open) = (written.strip_prefix('\\').unwrap_or(written), Vec::new());
        while let Some(at) = rest.find(['{', '}']) {
            push_words(&rest[..at], out);
            rest = &rest[at..];
            if rest.starts_with("{{") || rest.starts_with("}}") {
                out.push_str(&rest[..2]);
                rest = &rest[2..];
                continue;
            }
            let Some(length) = closing_brace(rest) else {
                return self.fail(
                    &rest[..1],
                    "this brace has no partner",
                    "close the placeholder, or write `{{` and `}}` for plain braces",
                );
            };
            if depth + open.len() >= limits::STORY_NESTING {
                return self.fail(
                    &rest[..1],
                    "placeholders are nested deeper than the limit of 24 levels",
                    "flatten them",
                );
            }
            self.placeholder(&rest[1..length], &mut open, out, depth);
            rest = &rest[length + 1..];
        }
        push_words(rest, out);
        if let Some((at, _)) = open.pop() {
            self.fail(at, "this `if` never ends", "add `{end}` within the same paragraph");
        }
    }

    fn placeholder(
        &self,
        inside: &'a str,
        open: &mut Vec<(&'a str, bool)>,
        out: &mut String,
        depth: usize,
    ) {
        let (words, report) = (inside.trim(), self.guards.scope.cast.report);
        let variations = split_variations(inside);
        let tested = ["if ", "elif ", "else if "]
            .into_iter()
            .find_map(|keyword| words.strip_prefix(keyword));
        if variations.len() > 1 && tested.is_none() {
            self.refuse_ink(variations[0]);
            for (index, variation) in variations.into_iter().enumerate() {
                out.push_str(if index == 0 { "{either}" } else { "{or}" });
                self.unit(variation, out, depth + 1);
            }
            return out.push_str("{end}");
        }
        if tested.is_none() && words != "else" && words != "end" {
            return out.extend(self.hole(words));
        }
        let is_first = words.starts_with("if");
        match open.last_mut() {
            _ if is_first => open.push((words, false)),
            Some(_) if words == "end" => drop(open.pop()),
            Some((_, has_else @ false)) => *has_else = tested.is_none(),
            _ => {
                return self.fail(
                    words,
                    "this follows no `{if …}`",
                    "write it like `{if has(Key)}this{else}that{end}`",
                );
            }
        }
        match tested
            .map(|text| parse_whole(report, text, "{if has(Key)}this{else}that{end}", expression))
        {
            Some(condition) => {
                out.extend(condition.map(|condition| self.opening(is_first, &condition)))
            }
            None => out.extend(["{", words, "}"]),
        }
    }

    /// `{Rich: gold|straw}` would otherwise pass for two variations.
    fn refuse_ink(&self, first: &'a str) {
        let Some((mut head, _)) = first.split_once(':') else { return };
        let scope = self.guards.scope;
        let is_known =
            |word: &'a str| scope.lookup(word).is_some() || scope.cast.variables.contains_key(word);
        if let Ok(condition) = expression(&mut head)
            && head.trim().is_empty()
            && condition.word().is_none_or(is_known)
        {
            let help = format!("write `{{if {}}}this{{else}}that{{end}}`", condition.at);
            self.fail(condition.at, "a condition in prose starts with `if`", &help);
        }
    }

    fn hole(&self, words: &'a str) -> Option<String> {
        let (scope, report) = (self.guards.scope, self.guards.scope.cast.report);
        let parse = |text| parse_whole(report, text, USAGE, expression);
        if let Some((owner, line)) = words.split_once('@') {
            let (cast, line) = (scope.cast, line.trim());
            cast.note_read(line);
            if !cast.lines.contains(line) {
                let help = cast.suggest(
                    line,
                    cast.lines.iter().copied(),
                    &format!("write `{line}: …` under a node, a kind or `about anything`"),
                );
                return report.error(
                    "missing-text",
                    line,
                    format!("nothing has a line called `{line}`"),
                    help,
                );
            }
            return Some(format!("{{{}@{line}}}", self.node(&parse(owner)?)?));
        }
        if let Some((head, forms)) = words.split_once(':') {
            if !forms.contains('/') || forms.contains('{') {
                let help = format!(
                    "write two forms like `{{{head}: coin/coins}}`, or a condition like `{{if {head}}}this{{end}}`"
                );
                return report.error("placeholder", words, "two forms must follow the colon", help);
            }
            let (head, forms) =
                (parse(head)?, forms.split_whitespace().collect::<Vec<_>>().join(" "));
            return Some(match scope.value(&head)? {
                (_, Type::Name) => format!("{{{}: {forms}}}", self.node(&head)?),
                (value, _) => match self.plain_attribute(&value) {
                    Some(attribute) => format!("{{{attribute}: {forms}}}"),
                    None => format!("{{amount {forms}: {}}}", self.guards.spell(&value)),
                },
            });
        }
        if let Some((article, rest)) = words.split_once(char::is_whitespace)
            && matches!(&*article.to_lowercase(), "the" | "a" | "an" | "he" | "him" | "his")
        {
            let owner = ["'s", "’s"].into_iter().find_map(|ending| rest.strip_suffix(ending));
            let ending =
                if owner.is_some() && article.eq_ignore_ascii_case("the") { "'s" } else { "" };
            return Some(format!(
                "{{{article} {}{ending}}}",
                self.node(&parse(owner.unwrap_or(rest))?)?
            ));
        }
        let expr = parse(words)?;
        Some(match scope.value(&expr)? {
            (_, Type::Name) => format!("{{{}}}", self.node(&expr)?),
            (value, _) => format!(
                "{{{}}}",
                self.plain_attribute(&value)
                    .unwrap_or_else(|| format!("value {}", self.guards.spell(&value)))
            ),
        })
    }

    fn plain_attribute(&self, value: &Formula<'a>) -> Option<String> {
        let Form::Attribute(node, key) = value.form else { return None };
        self.guards.word(node).map(|word| format!("{word}.{key}"))
    }

    fn node(&self, expr: &Expr<'a>) -> Option<String> {
        let scope = self.guards.scope;
        match (&expr.term, expr.parts()) {
            (Term::Word(word), _) => scope.node(word).map(|node| self.guards.node(node)),
            (Term::Call(function @ ("where" | "holder"), _), [what]) => {
                let inner = self.guards.node(scope.argument(what)?);
                Some(format!("{function}({inner})"))
            }
            _ => {
                let help =
                    "name a role, a node or a variable, or write `where(Key)` or `holder(Key)`";
                scope.cast.report.error(
                    "placeholder",
                    expr.at,
                    "this is no place, person or thing",
                    help,
                )
            }
        }
    }
}

/// A line break with its indentation is one space.
fn push_words(text: &str, out: &mut String) {
    for (index, line) in text.split('\n').enumerate() {
        if index > 0 {
            out.truncate(out.trim_end_matches([' ', '\t']).len());
            out.push(' ');
        }
        let line = if index > 0 { line.trim_start() } else { line };
        out.push_str(if index > 0 { line.strip_prefix('\\').unwrap_or(line) } else { line });
    }
}

/// Where the brace that a text starts with is closed.
fn closing_brace(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    for (at, brace) in text.match_indices(['{', '}']) {
        depth = if brace == "{" { depth + 1 } else { depth.checked_sub(1)? };
        if depth == 0 {
            return Some(at);
        }
    }
    None
}

fn split_variations(text: &str) -> Vec<&str> {
    let mut depth = 0_usize;
    let is_bar = |c: char| {
        depth = depth.saturating_add_signed(isize::from(c == '{') - isize::from(c == '}'));
        c == '|' && depth == 0
    };
    text.split(is_bar).collect()
}
