//! Slips that only show in the story as a whole.

use super::cast::Cast;
use super::foreign::Foreign;
use super::lower::Program;
use super::syntax::{Effect, Property, Story, each_effect};
use crate::format::{IS_DEAD, IS_WINNER, Layer, closest};

const BUILT_IN_LINES: [&str; 3] = ["name", "plural", "brief"];

pub fn check_names(story: &Story<'_>, cast: &Cast<'_>, has_other_missions: bool) {
    let missions = || story.missions.iter().map(|mission| mission.name);
    for mission in cast.entities.iter().filter_map(|entity| entity.mission) {
        if !has_other_missions && missions().all(|known| known != mission) {
            let help = cast.suggest(
                mission,
                missions(),
                &format!("declare it like `mission {mission}: Title`"),
            );
            cast.report.fail(
                "unknown-mission",
                mission,
                format!("no mission is called `{mission}`"),
                help,
            );
        }
    }
}

/// Only for a story with no error, since what a faulty line would have read is not known.
pub fn check_use(story: &Story<'_>, foreign: &Foreign<'_>, cast: &Cast<'_>, program: &Program<'_>) {
    // JSON rules and TOML text may read anything.
    if foreign.has_logic || !foreign.world.is_empty() {
        return;
    }
    unread_attributes(story, cast);
    unread_lines(story, cast);
    unread_facts(cast);
    for entity in cast.entities.iter().filter(|entity| !entity.is_supplied()) {
        let (name, is_fact) = (entity.name, entity.layer == Layer::Narration);
        let help = if is_fact {
            format!("add a `learn {name}` somewhere")
        } else {
            "say where it is with `in`, or `create` it in a rule".to_owned()
        };
        cast.report.warn("never-supplied", name, format!("`{name}` is never in the world"), help);
    }
    let walks =
        program.productions.iter().any(|it| it.case.nodes.iter().any(|node| !node.ways.is_empty()));
    if let Some(way) =
        cast.entities.iter().find_map(|entity| entity.ways.first()).filter(|_| !walks)
    {
        cast.report.warn(
            "never-applies",
            way.to.name,
            "no rule lets anyone take a way",
            "add `use standard` at the top",
        );
    }
    unreached_endings(story, cast);
    for mission in &story.missions {
        if cast.entities.iter().all(|entity| entity.mission != Some(mission.name)) {
            let help = format!(
                "a mission opens with its first journal entry: put a `learn Name: entry` below it, or write `learn Name for {}: entry`",
                mission.name
            );
            cast.report.warn(
                "never-applies",
                mission.name,
                "this mission never shows in the journal",
                help,
            );
        }
    }
}

/// A value on a node's own line declares the attribute, so a misspelt one shows as one that nothing reads.
fn unread_attributes(story: &Story<'_>, cast: &Cast<'_>) {
    let read = cast.read.borrow();
    let of_kinds: Vec<&str> =
        story.kinds.iter().flat_map(|kind| &kind.properties).filter_map(key_of).collect();
    let nodes = story.nodes.iter().chain(&story.additions);
    for (owner, key) in
        nodes.flat_map(|node| node.properties.iter().filter_map(key_of).map(|key| (node.name, key)))
    {
        if read.contains(key)
            || of_kinds.contains(&key)
            || key.starts_with('_')
            || cast.report.is_full()
        {
            continue;
        }
        let known = cast
            .attributes
            .keys()
            .copied()
            .filter(|known| read.contains(known) || of_kinds.contains(known));
        let message = format!("nothing reads `{key}`");
        // Only what a kind gives this very node is sure to have been meant.
        let is_own =
            |meant: &&str| cast.lookup(owner).is_some_and(|id| cast[id].attribute(meant).is_some());
        match closest(key, known.filter(is_own)) {
            Some(meant) => cast.report.fail(
                "unknown-attribute",
                key,
                message,
                format!("did you mean `{meant}`?"),
            ),
            None => cast.report.warn(
                "unread-attribute",
                key,
                message,
                "test it or `show` it somewhere, or remove it",
            ),
        }
    }
}

/// `learn` declares a fact, so a misspelt one shows as a silent flag whose name stands nowhere else.
fn unread_facts(cast: &Cast<'_>) {
    const MOST_COMPARED: usize = 500;
    let facts = || {
        cast.entities.iter().filter(|it| it.layer == Layer::Narration && !it.name.starts_with('_'))
    };
    for fact in facts().filter(|it| it.description.is_empty()).take(MOST_COMPARED) {
        let others = facts()
            .map(|it| it.name)
            .filter(|name| (1..=2).contains(&strsim::osa_distance(name, fact.name)));
        if !cast.report.is_repeated(fact.name)
            && let Some(meant) = closest(fact.name, others)
        {
            let message = format!("nothing asks whether `{}` is known", fact.name);
            cast.report.warn("unread-fact", fact.name, message, format!("did you mean `{meant}`?"));
        }
    }
}

fn key_of<'a>(property: &Property<'a>) -> Option<&'a str> {
    if let Property::Value(key, _) = *property { Some(key) } else { None }
}

fn unread_lines(story: &Story<'_>, cast: &Cast<'_>) {
    let read = cast.read.borrow();
    let own = story.nodes.iter().chain(&story.additions).filter(|node| !node.is_from_library);
    for (key, _) in own.flat_map(|node| &node.lines) {
        if !read.contains(key) && !BUILT_IN_LINES.contains(key) && *key != "description" {
            let known =
                cast.lines.iter().copied().filter(|line| read.contains(line)).chain(BUILT_IN_LINES);
            let help = cast.suggest(
                key,
                known,
                &format!("quote it somewhere like `{{Role@{key}}}`, or remove it"),
            );
            cast.report.warn("unread-line", key, format!("nothing quotes the line `{key}`"), help);
        }
    }
}

/// An ending with no condition that `end` never names is the default, and there is only one of those for each outcome.
fn unreached_endings(story: &Story<'_>, cast: &Cast<'_>) {
    let (mut named, mut defaults) = (Vec::new(), Vec::new());
    for rule in &story.rules {
        each_effect(&rule.body, &mut |effect| match *effect {
            Effect::End(name) => named.push(name),
            Effect::Win | Effect::Assign { key: IS_WINNER, .. } => defaults.push("won"),
            Effect::Lose | Effect::Assign { key: IS_DEAD, .. } | Effect::Remove { .. } => {
                defaults.push("lost")
            }
            _ => {}
        });
    }
    for ending in story
        .endings
        .iter()
        .filter(|ending| ending.when.is_empty() && !named.contains(&ending.name))
    {
        if ending.outcome.is_none_or(|outcome| !defaults.contains(&outcome)) {
            let help = format!("write `end {}` in a rule, or give it a `when`", ending.name);
            cast.report.warn("never-applies", ending.name, "nothing leads to this ending", help);
        }
        defaults.retain(|outcome| Some(*outcome) != ending.outcome);
    }
}
