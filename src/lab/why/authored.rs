//! For the productions that a story compiled to: their lines, and reasons in the story's own terms.

use crate::format::{Layer, STORY, Span};
use crate::game::Game;
use crate::rules::{Condition, Rule, Slot};
use crate::world::{NodeId, World};

/// "game.story:12", if it was compiled from one.
pub fn position(rule: &Rule) -> Option<String> {
    let span = &rule.source.title.span;
    span.is_compiled().then(|| format!("{}:{}", span.origin().file.name, span.origin().line()))
}

/// An author need not use all that `use standard` brings.
pub fn is_from_library(span: &Span) -> bool {
    span.origin().file.name.starts_with(crate::script::LIBRARY_FOLDER)
}

/// The compiler's own, or one that only shows a choice dimmed.
pub fn is_bookkeeping(game: &Game, rule: &Rule) -> bool {
    let span = &rule.source.title.span;
    game.unavailable.contains(&rule.id) || span.is_compiled() && span.origin().text().is_empty()
}

/// Why nothing fits a node, where a story has words for that.
pub fn missing(rule: &Rule, slot: Slot, game: &Game, world: &World) -> Option<String> {
    position(rule)?;
    let node = &rule.pattern[slot];
    let name = node.test.name?;
    if name == STORY {
        let story = &world[game.story?];
        let differs =
            |&&(key, wanted): &&(_, Option<_>)| wanted.is_some() && story.attribute(key) != wanted;
        let &(key, wanted) = node.test.attributes.iter().find(differs)?;
        return Some(match key.text().split('_').nth(1).filter(|_| key.text().starts_with('_')) {
            Some("Did") => ONCE.to_owned(),
            Some("IsTicking" | "Due") => "it waits for the end of a turn".to_owned(),
            Some("Timer") => "its timer is not due".to_owned(),
            Some(_) => return None,
            None => {
                format!("`{key}` is {}, not {}", story.attribute(key)?.to_json(), wanted?.to_json())
            }
        });
    }
    let found: Vec<NodeId> = world.all_nodes().filter(|&it| world[it].name == name).collect();
    let holder = node.parent.map(|parent| &rule.pattern[parent]);
    let holder_name = holder.map(|holder| holder.test.name.unwrap_or(holder.label));
    let is_held = |&it: &NodeId| world.parent(it).map(|parent| world[parent].name) == holder_name;
    Some(match (node.layer, found.first()) {
        (Layer::Locations, Some(_)) if node.test.attributes.is_empty() => {
            format!("it takes place at `{name}`")
        }
        (Layer::Narration, _) => format!("`{}` does not know `{name}`", holder_name?),
        (_, None) => format!("`{name}` is not in the world"),
        (_, Some(&it)) if !found.iter().any(|&it| node.test.accepts(&world[it])) => {
            let differs = |&&(key, wanted): &&(_, Option<_>)| {
                wanted.is_some() && world[it].attribute(key) != wanted
            };
            let &(key, wanted) = node.test.attributes.iter().find(differs)?;
            match key == "_Topic" {
                true => "the conversation is at another point".to_owned(),
                false => format!("`{name}.{key}` is not {}", wanted?.to_json()),
            }
        }
        (_, Some(&it)) if !found.iter().any(is_held) => {
            format!("`{name}` is in `{}`, not in `{}`", world[world.parent(it)?].name, holder_name?)
        }
        _ => return None,
    })
}

const ONCE: &str = "it happens only once, and has";

/// Why a precondition fails, for a count that stands for `not`.
pub fn unwanted(rule: &Rule, index: usize) -> Option<String> {
    position(rule)?;
    let Condition::Count { .. } = rule.conditions[index] else { return None };
    let written = rule.source.preconditions[index].to_string();
    let path = written.strip_prefix("count of ")?.strip_suffix(" == 0")?;
    let (holder, name) = (path.split('/').next()?, path.rsplit('/').next()?);
    Some(match name {
        _ if name.starts_with('_') => ONCE.to_owned(),
        _ if path.contains("/Narration/") => format!("`{holder}` knows `{name}` already"),
        _ => format!("`{name}` is in `{holder}`"),
    })
}
