//! Where a StoryGraph file departs from the letter of the specification, in ways that we read all the same.

use super::names_file::NameLists;
use crate::format::{
    Diagnostic, Item, Kind, Layer, Problems, SourceFile, Span, Spanned, Sym, closest,
};
use rustc_hash::FxHashSet;
use std::sync::Arc;

const LISTS: [&str; 7] = [
    "Locations",
    "Characters",
    "Items",
    "Narration",
    "Connections",
    "Preconditions",
    "Instructions",
];
const NUMBERS: [&str; 4] = ["Override", "Limit", "Min", "Max"];
const LIMITERS: [&str; 3] = ["CharactersLimiter", "ItemsLimiter", "NarrationLimiter"];
const OTHER_KEYS: [&str; 24] = [
    "Title",
    "TitleGeneric",
    "Description",
    "LSide",
    "RSide",
    "Comment",
    "Name",
    "Id",
    "IsObject",
    "Attributes",
    "Destination",
    "Cond",
    "Count",
    "Op",
    "Nodes",
    "Node",
    "To",
    "In",
    "Sheaf",
    "Attribute",
    "Value",
    "Expr",
    "ChildrenLimiter",
    "$schema",
];

type Entries = [(Spanned<String>, Item)];

struct Reader<'a> {
    minds_form: bool,
    names: Option<&'a NameLists>,
    problems: &'a mut Problems,
    /// Of the entry in hand.
    title: Option<Sym>,
    /// The messages that are given once in a file.
    told: FxHashSet<String>,
}

/// `minds_form` adds the JSON's form and the naming conventions, which matter only to other tools.
pub(super) fn check(
    file: &Arc<SourceFile>,
    minds_form: bool,
    names: Option<&NameLists>,
    problems: &mut Problems,
) {
    Reader { minds_form, names, problems, title: None, told: FxHashSet::default() }.file(file);
}

fn get<'a>(entries: &'a Entries, key: &str) -> Option<&'a Item> {
    let found = entries.iter().find(|(known, _)| known.value.eq_ignore_ascii_case(key));
    found.map(|(_, item)| item).filter(|item| !matches!(item.kind, Kind::Null))
}

fn text(item: &Item) -> Option<&str> {
    if let Kind::Text(text) = &item.kind { Some(text) } else { None }
}

impl Reader<'_> {
    fn warn(&mut self, code: &'static str, span: &Span, message: String, help: impl Into<String>) {
        let problem = Diagnostic::warning(code, span, message).help(help);
        self.problems.add(Diagnostic { production: self.title, ..problem });
    }

    fn warn_once(&mut self, code: &'static str, span: &Span, message: String, help: String) {
        if (self.minds_form || code == "unlisted-name") && self.told.insert(message.clone()) {
            self.warn(code, span, message, help);
        }
    }

    fn file(&mut self, file: &Arc<SourceFile>) {
        let Some(root) = Item::from_json(file, &mut Problems::default()) else { return };
        if let Err(error) = serde_json::from_str::<serde::de::IgnoredAny>(&file.text) {
            let lines = file.text.split_inclusive('\n').take(error.line().saturating_sub(1));
            let at = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
            let message = "this is not plain JSON, so other StoryGraph tools cannot read the file";
            let help =
                "remove comments and trailing commas, and put keys and text in double quotes";
            self.warn_once("loose-json", &Span::new(file, at..at), message.into(), help.into());
        }
        if !matches!(root.kind, Kind::List(_)) {
            let message = "a StoryGraph file is a list of entries, each with an `LSide`";
            let help = "write `[{\"Title\": …, \"LSide\": {\"Locations\": […]}}]`";
            self.warn_once("loose-json", &root.span, message.into(), help.into());
        }
        for entry in root.list() {
            let mut labels = Labels::default();
            let Kind::Table(entries) = &entry.kind else { continue };
            self.title = get(entries, "Title").and_then(text).map(Sym::new);
            self.table(entry, None, &mut labels);
            self.entry(entries, &labels);
        }
    }

    fn entry(&mut self, entries: &Entries, labels: &Labels<'_>) {
        if let Some(side) = get(entries, "RSide").filter(|side| !is_empty(side)) {
            let message = "`RSide` is not read: only `Instructions` change the world".to_owned();
            self.warn(
                "filled-right-side",
                &side.span,
                message,
                "say it in instructions, and leave `RSide` as `{}`",
            );
        }
        let known = || labels.ids.iter().map(|(id, _)| *id).chain(labels.names.iter().copied());
        let description = get(entries, "Description");
        let parts = description.and_then(text).unwrap_or_default().split('«').skip(1);
        for (wanted, _) in parts.filter_map(|part| part.split_once('»')).take(100) {
            if let Some(item) = description.filter(|_| known().all(|it| it != wanted.trim())) {
                let message = format!("«{wanted}» names no node of the pattern");
                let help = crate::format::did_you_mean(wanted, known());
                self.warn("unknown-placeholder", &item.span.narrowed_to(wanted), message, help);
            }
        }
        for (id, span) in &labels.ids {
            if labels.names.contains(id) || self.names.is_some_and(|lists| lists.has(id)) {
                let message = format!("`{id}` is both an `Id` and a name");
                self.warn_once(
                    "naming",
                    span,
                    message,
                    "give the node another `Id`, or none".into(),
                );
            }
        }
    }

    /// `layer` is that of the node that the table is, if it is one.
    fn table<'a>(&mut self, item: &'a Item, layer: Option<Layer>, labels: &mut Labels<'a>) {
        let Kind::Table(entries) = &item.kind else { return };
        if self.problems.has_enough_warnings() {
            return;
        }
        if let Some(layer) = layer {
            self.node(entries, layer, labels);
        } else if get(entries, "Op").is_some() {
            self.instruction(entries);
        }
        for (key, value) in entries {
            let keys = LISTS.into_iter().chain(NUMBERS).chain(LIMITERS).chain(OTHER_KEYS);
            let Some(proper) = keys.into_iter().find(|it| it.eq_ignore_ascii_case(&key.value))
            else {
                continue;
            };
            self.form(key, proper, value);
            let named = |key: &str| Layer::ALL.into_iter().find(|layer| layer.key() == key);
            let inner = match proper {
                "Attributes" | "RSide" | "Comment" | "Destination" => continue,
                "Sheaf" => {
                    get(entries, "In").and_then(text).and_then(|to| named(to.rsplit('/').next()?))
                }
                _ => named(proper),
            };
            value.list().iter().for_each(|item| self.table(item, inner, labels));
        }
    }

    fn form(&mut self, key: &Spanned<String>, proper: &str, value: &Item) {
        if key.value != proper {
            let message = format!("the key `{}` is in the wrong letter case", key.value);
            self.warn_once("loose-json", &key.span, message, format!("write `{proper}`"));
        }
        let (wanted, help) = match value.kind {
            Kind::Table(_) if LISTS.contains(&proper) => ("a list", "put it in square brackets"),
            Kind::Text(_) if NUMBERS.contains(&proper) => ("a number", "remove the quotes"),
            Kind::Text(_) if proper == "IsObject" => ("true or false", "remove the quotes"),
            Kind::Number(_) if ["Id", "Name"].contains(&proper) => ("text", "put it in quotes"),
            _ => return,
        };
        self.warn_once(
            "loose-json",
            &value.span,
            format!("`{proper}` should be {wanted}"),
            help.into(),
        );
    }

    fn instruction(&mut self, entries: &Entries) {
        let other = LIMITERS.into_iter().find(|key| get(entries, key).is_some());
        if let Some((all, other)) = get(entries, "ChildrenLimiter").zip(other) {
            let message = format!("`ChildrenLimiter` may not stand beside `{other}`");
            self.warn(
                "two-limiters",
                &all.span,
                message,
                "give each layer its own limiter instead",
            );
        }
        for key in ["Limit", "Count"] {
            if let Some(zero) = get(entries, key).filter(|it| matches!(it.kind, Kind::Number(0.0)))
            {
                let message = format!("with a `{key}` of 0 this instruction does nothing");
                self.warn(
                    "idle-instruction",
                    &zero.span,
                    message,
                    format!("raise `{key}`, or remove it"),
                );
            }
        }
    }

    fn node<'a>(&mut self, entries: &'a Entries, layer: Layer, labels: &mut Labels<'a>) {
        let is_subject = |flag: &&Item| matches!(flag.kind, Kind::Bool(true));
        if let Some(flag) =
            get(entries, "IsObject").filter(is_subject).filter(|_| layer != Layer::Characters)
        {
            let message = format!(
                "only a character can be a subject, and this is among the `{}`",
                layer.key()
            );
            self.warn("idle-subject", &flag.span, message, "remove `IsObject` here");
        }
        for key in ["Id", "Name"] {
            let Some((item, word)) = get(entries, key).and_then(|it| Some((it, text(it)?))) else {
                continue;
            };
            let is_proper = word.starts_with(char::is_uppercase)
                && word.chars().all(|c| c.is_alphanumeric() || c == '_');
            if !is_proper && !["", "?"].contains(&word) && word.parse::<u64>().is_err() {
                let message = format!("the `{key}` `{word}` breaks the naming convention");
                let help = "begin with a capital, and use only letters, digits and `_`";
                self.warn_once("naming", &item.span, message, help.into());
            }
            if key == "Id" {
                labels.ids.push((word, &item.span));
            } else {
                labels.names.insert(word);
                self.listed(word, layer, &item.span);
            }
        }
        let attributes =
            get(entries, "Attributes").map(|table| table.entries(&mut Problems::default()));
        for (Spanned { value: key, span }, value) in attributes.unwrap_or_default() {
            let is_pascal = key.starts_with(|c: char| c.is_ascii_uppercase())
                && key.chars().all(|c| c.is_ascii_alphanumeric());
            let help = match value.kind {
                _ if key == "?" => continue,
                _ if !is_pascal => "write it in PascalCase, in ASCII letters".to_owned(),
                Kind::Bool(_) if !key.starts_with("Is") => {
                    "begin a true-or-false key with `Is`".to_owned()
                }
                _ => continue,
            };
            let message = format!("the attribute `{key}` breaks the naming convention");
            self.warn_once("naming", span, message, help);
        }
    }

    fn listed(&mut self, name: &str, layer: Layer, span: &Span) {
        let Some(allowed) = self.names.and_then(|lists| lists.of(layer)) else { return };
        if name != "?" && !allowed.contains(name) {
            let help = closest(name, allowed).map_or_else(
                || "use a listed name, or have this one added to the list".to_owned(),
                |meant| format!("did you mean `{meant}`?"),
            );
            let message = format!("`{name}` is not on the list of names for `{}`", layer.key());
            self.warn_once("unlisted-name", span, message, help);
        }
    }
}

/// What the nodes of one entry are called.
#[derive(Default)]
struct Labels<'a> {
    ids: Vec<(&'a str, &'a Span)>,
    names: std::collections::BTreeSet<&'a str>,
}

fn is_empty(item: &Item) -> bool {
    match &item.kind {
        Kind::List(items) => items.is_empty(),
        Kind::Table(entries) => entries.iter().all(|(_, item)| is_empty(item)),
        Kind::Text(text) => text.is_empty(),
        _ => true,
    }
}
