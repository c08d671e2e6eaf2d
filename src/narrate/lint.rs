//! What `check` reports about a game's text.

use super::template::{Form, Part};
use super::text::Text;
use super::textbook::{PHRASEBOOK_NAME, TextBook};
use crate::format::{Bundle, Diagnostic, Language, Layer, Problems};
use crate::game::{Guard, Mention, Parts, warn_of_unsupplied};
use crate::rules::Rule;
use std::collections::{BTreeMap, HashSet};

/// Reports the errors in a game's text and, for a pack, the text it lacks.
pub fn lint(bundle: &Bundle, parts: &Parts, problems: &mut Problems) {
    let has_both = [Language::En, Language::Pl]
        .iter()
        .all(|language| bundle.layout.text.contains_key(language.code()));
    for language in [Language::En, Language::Pl].into_iter().take(1 + usize::from(has_both)) {
        let book = TextBook::load(bundle, &parts.rules, &parts.manifest, language, problems);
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
    let nodes: BTreeMap<_, _> =
        book.nodes.iter().filter(|(_, text)| text.span.file.name != PHRASEBOOK_NAME).collect();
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
    let rules =
        parts.rules.ids().filter_map(|id| book.rule(id)).filter(|text| !text.is_from_phrasebook);
    let of_nodes = nodes.values().flat_map(|text| text.texts());
    let texts: Vec<&Text> =
        of_nodes.chain(rules.flat_map(|text| text.texts())).chain(book.frame.texts()).collect();
    texts.iter().for_each(|text| lint_lines(text, book, problems));

    let described = nodes
        .iter()
        .filter(|(name, _)| ***name != "*")
        .map(|(name, text)| Mention::new(**name, None, &text.span));
    let guards = texts.iter().flat_map(|text| text.guards()).chain(book.frame.guards());
    let wanted: Vec<Mention<'_>> = described.chain(guards.flat_map(Guard::mentions)).collect();
    warn_of_unsupplied(&wanted, supplied.iter().map(|mention| mention.name), problems);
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
