//! What keeps a goal out of reach, as a sentence for the game's author.

use super::goal::Goal;
use super::heuristic::{Link, Obstacle, Subject};
use crate::format::{Layer, printable_line};
use crate::game::{Game, State};
use crate::narrate::Narrator;

/// `None` unless the goal is out of reach even if nothing is ever used up. Like the heuristic, it
/// is advice and no proof.
pub fn name_knot(
    game: &Game,
    narrator: Option<&Narrator>,
    start: &State,
    goal: Goal<'_>,
) -> Option<String> {
    let Obstacle { links, is_dead_end } = Obstacle::find(game, start, goal)?;
    let name = |Subject(name, node): Subject| match node.zip(narrator) {
        Some((node, narrator)) if start.world[node].layer != Layer::Narration => {
            narrator.name(start, node)
        }
        _ => format!("`{name}`"),
    };
    let mut needy = match goal {
        Goal::Win => "winning",
        Goal::Mission(_) => "the mission",
        Goal::Fire(_) => "the production",
        Goal::Ending(..) => "the ending",
    }
    .to_owned();
    let mut clauses = Vec::new();
    for link in links {
        let verb = if matches!(link, Link::LiesIn(_)) { "is in" } else { "needs" };
        let (needed, short) = match link {
            Link::Place(place) | Link::LiesIn(place) => {
                (name(Subject(start.world[place].name, Some(place))), None)
            }
            Link::Thing(thing) => (name(thing), None),
            Link::In(thing, holder) => {
                (format!("{} in {}", name(thing), name(holder)), Some("that"))
            }
            Link::Gone(thing) => (format!("{} gone", name(thing)), Some("that")),
            Link::Value(Subject(owner, node), key, value, is_wanted) => {
                let owner = if node.is_some() && node == game.story {
                    String::new()
                } else {
                    format!("{owner}.")
                };
                let sign = if is_wanted { "==" } else { "!=" };
                (format!("`{owner}{key} {sign} {}`", value.to_json()), Some("that"))
            }
            Link::Condition(source) => (format!("`{source}`"), Some("that")),
            Link::Mind(npc, state) => {
                (format!("{} in the state `{state}`", name(npc)), Some("that"))
            }
        };
        clauses.push(format!("{needy} {verb} {needed}"));
        needy = short.map_or(needed, str::to_owned);
    }
    let last = match clauses.is_empty() || is_dead_end {
        true => format!("no rule that can ever apply leads to {needy}"),
        false => clauses.pop()?,
    };
    let first = if clauses.is_empty() { String::new() } else { clauses.join(", ") + ", and " };
    Some(printable_line(&format!("The knot: {first}{last}.")))
}
