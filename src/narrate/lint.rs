//! What `check` reports about a game's text.

use super::nouns::{AttributeText, NodeText};
use super::phrasebook;
use super::template::{Form, Part};
use super::text::Text;
use super::textbook::TextBook;
use crate::format::{Bundle, Diagnostic, Language, Layer, Problems, Span, Spanned, Sym, closest};
use crate::game::{Guard, Mention, Parts, warn_of_unsupplied};
use crate::rules::Rule;
use std::collections::{BTreeMap, BTreeSet, HashSet};

/// What a game's text asks of the world.
#[derive(Default)]
pub struct Consulted {
    pub attributes: Vec<Spanned<Sym>>,
    /// The sources of its guards.
    pub guards: Vec<Spanned<String>>,
    /// The attributes that the narrator or the phrasebook reads, in any game that has them.
    pub stock: HashSet<Sym>,
}

impl Consulted {
    fn add(&mut self, bundle: &Bundle, book: &TextBook, parts: &Parts) {
        self.stock.extend([book.closed_key, book.knowledge_key]);
        let keys = own_keys(bundle);
        let own: Vec<_> = bundle.files.iter().filter(|(key, _)| keys.contains(key)).collect();
        // A placeholder keeps no position, so its attribute is looked for.
        let find = |key: Sym| {
            let written = format!(".{key}");
            own.iter().find_map(|(_, file)| {
                let at = file.text.find(&written)?;
                Some(Spanned { value: key, span: Span::new(file, at + 1..at + written.len()) })
            })
        };
        let mut shown = HashSet::new();
        for (text, is_own) in all_texts(book, parts) {
            let holes = text.parts().filter_map(|part| match part {
                Part::Hole { form: Form::Attribute(key) | Form::Amount { key, .. }, .. } => {
                    Some(*key)
                }
                _ => None,
            });
            if is_own {
                self.attributes.extend(holes.filter(|&key| shown.insert(key)).filter_map(find));
                text.guards().for_each(|guard| self.add_guard(guard));
            } else {
                self.stock.extend(
                    holes.chain(text.guards().flat_map(Guard::attributes).map(|it| it.value)),
                );
            }
        }
        book.frame.guards().for_each(|guard| self.add_guard(guard));
        for AttributeText { key, .. } in book.attributes.iter().map(|text| &**text) {
            match is_own(&key.span) {
                true => self.attributes.push(key.clone()),
                false => _ = self.stock.insert(key.value),
            }
        }
    }

    fn add_guard(&mut self, guard: &Guard) {
        self.attributes.extend(guard.attributes());
        self.guards.push(guard.0.source.clone());
    }
}

fn own_keys(bundle: &Bundle) -> HashSet<&String> {
    bundle.layout.text.values().flatten().chain(&bundle.layout.manifests).collect()
}

fn is_own(span: &Span) -> bool {
    span.file.name != phrasebook::NAME
}

/// Each with whether it is the game's own, and not the phrasebook's.
fn all_texts<'a>(book: &'a TextBook, parts: &Parts) -> Vec<(&'a Text, bool)> {
    let nodes: BTreeMap<_, _> = book.nodes.iter().collect();
    let mut texts = Vec::from_iter(book.frame.texts().map(|text| (text, true)));
    for node in nodes.into_values() {
        texts.extend(node.texts().map(|text| (text, is_own(&node.span))));
    }
    for rule in parts.rules.ids().filter_map(|id| book.rule(id)) {
        texts.extend(rule.texts().map(|text| (text, !rule.is_from_phrasebook)));
    }
    for attribute in &book.attributes {
        texts.extend(attribute.text.iter().map(|text| (text, is_own(&attribute.key.span))));
    }
    let waiting = [&book.wait_label, &book.wait_prose].into_iter().flatten();
    texts.extend(waiting.map(|text| (&**text, true)));
    texts
}

/// Reports the errors in a game's text and, for a pack, the text it lacks.
pub fn lint(bundle: &Bundle, parts: &Parts, problems: &mut Problems) -> Consulted {
    let mut consulted = Consulted::default();
    let has_both = [Language::En, Language::Pl]
        .iter()
        .all(|language| bundle.layout.text.contains_key(language.code()));
    for language in [Language::En, Language::Pl].into_iter().take(1 + usize::from(has_both)) {
        let book = TextBook::load(bundle, &parts.rules, &parts.manifest, language, problems);
        consulted.add(bundle, &book, parts);
        if !bundle.is_pack() || parts.world.is_none() {
            continue;
        }
        let supplied = parts.supplied_names();
        if !parts.manifest.has_partial_text {
            for rule in parts.rules.iter().filter(|rule| !rule.can_never_fire()) {
                problems.in_production(rule.title, |problems| lint_rule(rule, &book, problems));
            }
            lint_nodes(&supplied, &book, &bundle.layout.hero, problems);
        }
        lint_own_text(&supplied, &book, parts, problems);
    }
    consulted
}

fn lint_rule(rule: &Rule, book: &TextBook, problems: &mut Problems) {
    let mut lacks = |what: &str| {
        let help = format!(
            "add it under `[rule.\"{}\"]` in a text file",
            Language::En.half(&rule.title.text())
        );
        problems.add(
            Diagnostic::warning(
                "missing-text",
                &rule.source.title.span,
                format!("this production has no {what}"),
            )
            .help(help),
        );
    };
    let (own, labeller) = (book.rule(rule.id), book.labeller(rule.id).map(|(_, text)| text));
    if rule.uses.hero && labeller.is_none() {
        lacks("`label`");
    } else if rule.uses.hero && own.into_iter().chain(labeller).all(|text| text.prose.0.is_empty())
    {
        lacks("`prose`");
    } else if rule.uses.npcs && !rule.uses.hero && own.is_none() {
        lacks("`seen` text; an empty one keeps it silent");
    }
}

fn lint_nodes(supplied: &[Mention<'_>], book: &TextBook, hero: &str, problems: &mut Problems) {
    let mut seen = HashSet::new();
    for mention @ &Mention { name, layer, .. } in
        supplied.iter().filter(|mention| seen.insert(mention.name))
    {
        if layer != Some(Layer::Narration)
            && !book.nodes.contains_key(&name)
            && name != hero
            && name != ""
        {
            let help =
                format!("add `[node.{name}]` with a `name` and a `description` to a text file");
            mention.warn("missing-text", format!("`{name}` has no text"), help, problems);
        }
    }
}

/// The missions, lines and names that the pack's text speaks of must exist.
fn lint_own_text(
    supplied: &[Mention<'_>],
    book: &TextBook,
    parts: &Parts,
    problems: &mut Problems,
) {
    let nodes: BTreeMap<_, _> = book.nodes.iter().filter(|(_, text)| is_own(&text.span)).collect();
    let missions = || parts.manifest.missions.iter().map(|mission| mission.name.text());
    for mission in nodes.values().filter_map(|text| text.mission.as_ref()) {
        if missions().all(|known| mission.value != known.as_str()) {
            let problem = Diagnostic::error(
                "unknown-mission",
                &mission.span,
                format!("no mission is called `{}`", mission.value),
            );
            problems.add(problem.suggest(&mission.value.text(), missions()));
        }
    }
    let all = all_texts(book, parts);
    // A story's compiler has looked for these itself, and an exported one has its library's lines to spare.
    if parts.manifest.format < 2 {
        lint_unquoted_lines(nodes.values().map(|text| &***text), &all, problems);
    }
    let texts: Vec<&Text> =
        all.iter().filter(|(_, is_own)| *is_own).map(|(text, _)| *text).collect();
    texts.iter().for_each(|text| lint_lines(text, book, problems));

    let described = nodes
        .iter()
        .filter(|(name, _)| ***name != "*")
        .map(|(name, text)| Mention::new(**name, None, &text.span));
    let guards = texts.iter().flat_map(|text| text.guards()).chain(book.frame.guards());
    let wanted: Vec<Mention<'_>> = described.chain(guards.flat_map(Guard::mentions)).collect();
    warn_of_unsupplied(&wanted, supplied.iter().map(|mention| mention.name), problems);
}

fn lint_unquoted_lines<'a>(
    nodes: impl Iterator<Item = &'a NodeText>,
    texts: &[(&Text, bool)],
    problems: &mut Problems,
) {
    let quoted = texts.iter().flat_map(|(text, _)| text.parts()).filter_map(|part| match part {
        Part::Hole { form: Form::Line(name, _), .. } => Some(name.text()),
        _ => None,
    });
    let quoted: BTreeSet<_> = quoted.collect();
    for node in nodes {
        for (name, _) in node.lines.iter().filter(|(name, _)| !quoted.contains(&name.text())) {
            if problems.has_enough_warnings() {
                return;
            }
            let onward = Span::new(&node.span.file, node.span.offset()..usize::MAX);
            let message = format!("nothing quotes the line `{name}`");
            let problem =
                Diagnostic::warning("unread-line", &onward.narrowed_to(&name.text()), message);
            problems.add(problem.help(closest(&name.text(), &quoted).map_or_else(
                || format!("quote it somewhere like `{{Role@{name}}}`, or remove it"),
                |meant| format!("did you mean `{meant}`?"),
            )));
        }
    }
}

fn lint_lines(text: &Text, book: &TextBook, problems: &mut Problems) {
    for part in text.parts() {
        if let Part::Hole { form: Form::Line(name, span), .. } = part
            && book.nodes.values().all(|node| node.line(*name).is_none())
        {
            let problem = Diagnostic::warning(
                "missing-text",
                span,
                format!("no node has a line called `{name}`"),
            );
            problems.add(
                problem
                    .help(format!("add `lines.{name}` to the node, or to `[node.\"*\"]` for all")),
            );
        }
    }
}
