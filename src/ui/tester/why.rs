//! The sheet that says why each production is not on offer.

use super::desk::{Line, short};
use crate::game::Game;
use crate::lab::why::{Distance, is_bookkeeping, position, verdict};
use crate::rules::Player;
use crate::ui::theme::Role;
use crate::world::{NodeId, World};

/// Every production with its verdict, those that came nearest to applying first.
pub(super) fn sheet(game: &Game, world: &World, actor: NodeId, player: Player) -> Vec<Line> {
    let mut verdicts: Vec<(Distance, [Line; 2])> = Vec::new();
    let mut last = None;
    for rule in game.rules.iter().filter(|rule| !is_bookkeeping(game, rule)) {
        let (distance, reason) = verdict(game, world, rule, actor, player);
        let role = match distance {
            Distance::Fault | Distance::Blocked => Role::Bad,
            Distance::None => Role::Good,
            _ => Role::Text,
        };
        let note = if rule.uses.is_only_automatic() { "automatic" } else { "" };
        let note = format!("{note} {}", position(rule).unwrap_or_default());
        let (heading, reason) = (
            Line::new(short(rule), Role::Heading).aside(note.trim()),
            Line::new(reason, role).under(),
        );
        // Of the cases of one rule of a story, the one that is on offer speaks for all, or else the nearest.
        let is_case = last.replace(rule.id).is_some_and(|last| game.is_same_rule(last, rule.id));
        match verdicts.last_mut().filter(|_| is_case) {
            Some((best, lines))
                if *best != Distance::None && (distance == Distance::None || distance < *best) =>
            {
                (*best, lines[1]) = (distance, reason);
            }
            Some(_) => {}
            None => verdicts.push((distance, [heading, reason])),
        }
    }
    verdicts.sort_by_key(|(distance, _)| *distance);
    verdicts.into_iter().flat_map(|(_, lines)| lines).collect()
}
