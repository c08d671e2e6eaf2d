//! What `check` reports about a game's text.

use super::template::{Form, Part};
use super::text::Text;
use super::textbook::{PHRASEBOOK_NAME, TextBook};
use crate::format::{Diagnostic, Language, Layer, Problems, Span, Sym};
use crate::game::{Bundle, Guard, GuardReading, Parts};
use crate::rules::{Instruction, Rule};
use crate::world::Sheaf;
use std::collections::BTreeMap;

/// Every name that the world or a `create` supplies, with its layer and one place where it does.
type Names = BTreeMap<Sym, (Layer, Span)>;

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
        let names = supplied_names(parts);
        let wants_text = |rule: &&Rule| !rule.can_never_fire() && !parts.manifest.has_partial_text;
        for rule in parts.rules.iter().filter(wants_text) {
            problems.in_production(rule.title, |problems| lint_rule(rule, &book, problems));
        }
        lint_nodes(&book, &names, bundle, parts, problems);
        let own_nodes = book
            .nodes
            .values()
            .filter(|text| text.span.file.name != PHRASEBOOK_NAME)
            .flat_map(|text| text.texts());
        let own_rules = parts
            .rules
            .ids()
            .filter_map(|id| book.rule(id))
            .filter(|text| !text.is_from_phrasebook)
            .flat_map(|text| text.texts());
        let texts: Vec<&Text> = own_nodes.chain(own_rules).chain(book.frame.texts()).collect();
        texts.iter().for_each(|text| lint_lines(text, &book, problems));
        texts
            .iter()
            .flat_map(|text| text.guards())
            .chain(book.frame.guards())
            .for_each(|guard| lint_guard(guard, &names, problems));
    }
}

fn supplied_names(parts: &Parts) -> Names {
    fn add_sheaf(sheaf: &Sheaf, layer: Layer, span: &Span, names: &mut Names) {
        names.entry(sheaf.name).or_insert_with(|| (layer, span.clone()));
        for (layer, children) in Layer::HELD.into_iter().zip(&sheaf.children) {
            children.iter().for_each(|child| add_sheaf(child, layer, span, names));
        }
    }
    let mut names = Names::new();
    for (world, node) in
        parts.world.iter().flat_map(|world| world.all_nodes().map(move |node| (world, node)))
    {
        if let Some(span) = world.source_span(node) {
            names.entry(world[node].name).or_insert_with(|| (world[node].layer, span.clone()));
        }
    }
    for instruction in
        parts.rules.iter().filter(|rule| !rule.is_template).flat_map(|rule| &rule.instructions)
    {
        if let Instruction::Create { to, sheaf, .. } = &instruction.value {
            add_sheaf(sheaf, to.layer, &instruction.span, &mut names);
        }
    }
    names
}

fn lint_rule(rule: &Rule, book: &TextBook, problems: &mut Problems) {
    let mut lacks = |what: &str| {
        let help = format!(
            "add it under `[rule.\"{}\"]` in a text file",
            Language::En.half(rule.title.as_str())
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

fn lint_nodes(
    book: &TextBook,
    names: &Names,
    bundle: &Bundle,
    parts: &Parts,
    problems: &mut Problems,
) {
    for (name, (layer, span)) in names {
        if *layer != Layer::Narration
            && !problems.has_enough_warnings()
            && !parts.manifest.has_partial_text
            && !book.nodes.contains_key(name)
            && *name != bundle.layout.hero.as_str()
        {
            let problem = Diagnostic::warning(
                "missing-text",
                span,
                format!("the {} `{name}` has no text", layer.noun()),
            );
            problems.add(problem.help(format!(
                "add `[node.{name}]` with a `name` and a `description` to a text file"
            )));
        }
    }
    let own: BTreeMap<_, _> =
        book.nodes.iter().filter(|(_, text)| text.span.file.name != PHRASEBOOK_NAME).collect();
    for (&name, text) in own {
        if name != "*" {
            lint_name(name, &text.span, names, problems);
        }
        let missions = || parts.manifest.missions.iter().map(|mission| mission.name.as_str());
        if let Some(mission) =
            text.mission.as_ref().filter(|mission| missions().all(|known| mission.value != known))
        {
            let problem = Diagnostic::error(
                "unknown-mission",
                &mission.span,
                format!("no mission is called `{}`", mission.value),
            );
            problems.add(problem.suggest(mission.value.as_str(), missions()));
        }
    }
}

fn lint_name(name: Sym, span: &Span, names: &Names, problems: &mut Problems) {
    if !names.contains_key(&name) && !problems.has_enough_warnings() {
        let problem = Diagnostic::warning(
            "never-supplied",
            span,
            format!("no node of the world is called `{name}`, and nothing creates one"),
        );
        problems.add(problem.suggest(name.as_str(), names.keys().map(|name| name.as_str())));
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

fn lint_guard(guard: &Guard, names: &Names, problems: &mut Problems) {
    use GuardReading::{At, Count, Exists, Found, Has, Here, Knows, Named};
    for reading in guard.0.readings() {
        let named = match *reading {
            Named(_, name)
            | At(_, name)
            | Here(name)
            | Count(name)
            | Has(_, name)
            | Knows(_, name)
            | Exists(name) => vec![name],
            Found { name, place } => vec![name, place],
            _ => Vec::new(),
        };
        named.into_iter().for_each(|name| lint_name(name, &guard.0.source.span, names, problems));
    }
}
