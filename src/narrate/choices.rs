//! Variants to one list of choices.

use super::grammar::{capitalised, listed, ordinal};
use super::lines::one_line;
use super::wording::Wording;
use super::{Choice, ChoiceKind};
use crate::format::{Layer, Sym};
use crate::rules::{RuleId, Variant, Variants};
use crate::world::NodeId;
use std::collections::{HashMap, HashSet};

/// A choice whose label may still be shared with others.
struct Draft {
    choice: Choice,
    mentioned: Vec<NodeId>,
    /// The name and identity of each mentioned node. Twins have one identity.
    cast: Vec<(Sym, u64)>,
    /// Only an author can say that variants on different nodes are one deed, so a stock label has this.
    exact: Option<Exact>,
}

/// A variant down to twins.
struct Exact {
    /// The production, and the hero's slot in it.
    role: (RuleId, Option<usize>),
    identities: Vec<u64>,
}

impl Draft {
    /// One label may name the dragon outright and another through a role; they differ only where both name something.
    fn agrees_with(&self, other: &Draft) -> bool {
        let fits = |a: &Draft, b: &Draft| {
            a.cast
                .iter()
                .all(|part| b.cast.contains(part) || b.cast.iter().all(|(name, _)| *name != part.0))
        };
        match (&self.exact, &other.exact) {
            (Some(a), Some(b)) if a.role == b.role => a.identities == b.identities,
            _ => fits(self, other) && fits(other, self),
        }
    }
}

impl Wording<'_> {
    pub fn choices(&self, menu: &Variants) -> Vec<Choice> {
        /// Keeps a hostile menu from taking quadratic time.
        const MOST_RIVALS: usize = 64;
        let mut variants: Vec<Variant<'_>> = menu.iter().collect();
        // "Attack" should cast the hero as the attacker when both castings apply.
        variants.sort_by_key(|&variant| self.role(variant));
        let (mut groups, mut positions) = (Vec::<Vec<Draft>>::new(), HashMap::new());
        for draft in variants.into_iter().map(|variant| self.draft(variant)).chain([self.waiting()])
        {
            let position = *positions.entry(draft.choice.label.clone()).or_insert(groups.len());
            groups.resize_with(groups.len().max(position + 1), Vec::new);
            let is_wait = draft.choice.moves.is_empty();
            match groups[position]
                .iter_mut()
                .take(MOST_RIVALS)
                .find(|known| !is_wait && known.agrees_with(&draft))
            {
                Some(Draft { choice, .. }) => {
                    choice.kind = choice.kind.min(draft.choice.kind);
                    choice.moves.extend(draft.choice.moves);
                    choice.about.extend(draft.choice.about);
                }
                None => groups[position].push(draft),
            }
        }
        let mut choices: Vec<Choice> =
            groups.into_iter().flat_map(|group| self.told_apart(group)).collect();
        let mut taken = HashSet::new();
        for choice in &mut choices {
            choice.about.sort_unstable();
            choice.about.dedup();
            while !taken.insert(choice.label.clone()) {
                choice.label.push_str(" (another)");
            }
        }
        // Which production answers for a way out must not show in the order of the ways.
        let destination = |choice: &Choice| {
            choice
                .moves
                .first()
                .and_then(|first| Some(first.nodes[self.scope.game.walks_to(first.rule)?]))
        };
        choices.sort_by_key(|choice| {
            (choice.kind, destination(choice).filter(|_| choice.kind == ChoiceKind::Travel))
        });
        choices
    }

    fn role(&self, variant: Variant<'_>) -> (RuleId, Option<usize>) {
        (variant.rule, variant.nodes.iter().position(|&node| node == self.hero_id()))
    }

    pub fn waiting_label(&self) -> String {
        let label = if self.book.speaks_in_titles {
            "Czekaj".to_owned()
        } else {
            one_line(&self.say_any(self.book.wait_label.as_ref()))
        };
        if label.is_empty() { "Wait".to_owned() } else { label }
    }

    fn waiting(&self) -> Draft {
        let label = self.waiting_label();
        Draft {
            choice: Choice {
                label,
                kind: ChoiceKind::Wait,
                about: vec![self.hero_id()],
                moves: Vec::new(),
            },
            mentioned: Vec::new(),
            cast: Vec::new(),
            exact: None,
        }
    }

    /// The label of a variant, before any is told apart from another. Adds the nodes it names to `mentioned`.
    pub fn label(&self, variant: Variant<'_>, mentioned: &mut Vec<NodeId>) -> String {
        let (hero, rules) = (self.hero_id(), &self.scope.game.rules);
        let from_text =
            self.book.labeller(variant.rule).filter(|_| !self.book.speaks_in_titles).and_then(
                |(labeller, text)| {
                    let roles: Vec<NodeId> =
                        labeller.slots.iter().map(|&slot| variant.nodes[slot]).collect();
                    let label = self
                        .with_roles(hero, &roles)
                        .say_noting(text.label.find(|slot| roles[slot] == hero)?, mentioned);
                    Some(capitalised(label.trim())).filter(|label| !label.is_empty())
                },
            );
        one_line(&from_text.unwrap_or_else(|| {
            let rule = &rules[variant.rule];
            // The title of a replacement gives its outcome away: "Nutrition with poison".
            let is_known_twist =
                rule.source.override_level == 2 && self.book.rule(rule.id).is_some();
            match rule
                .parent
                .as_ref()
                .filter(|_| is_known_twist)
                .and_then(|link| Some((link.rule, link.embeddings.first()?)))
            {
                Some((parent, slots)) => {
                    let roles: Vec<NodeId> =
                        slots.iter().map(|&slot| variant.nodes[slot]).collect();
                    self.with_roles(hero, &roles).title_label(&rules[parent], mentioned)
                }
                None => self.with_roles(hero, variant.nodes).title_label(rule, mentioned),
            }
        }))
    }

    pub fn kind(&self, variant: Variant<'_>) -> ChoiceKind {
        let own = self.book.rule(variant.rule).and_then(|text| text.kind);
        let labeller = self.book.labeller(variant.rule);
        let guess = || self.guessed_kind(&self.scope.game.rules[variant.rule]);
        own.or(labeller.map(|(_, text)| text.kind.unwrap_or(ChoiceKind::Story)))
            .unwrap_or_else(guess)
    }

    fn draft(&self, variant: Variant<'_>) -> Draft {
        let (world, mut mentioned) = (self.world(), Vec::new());
        let label = self.label(variant, &mut mentioned);
        let own = self.book.rule(variant.rule).map_or_else(Vec::new, |text| {
            text.about.iter().map(|&slot| variant.nodes[slot]).collect()
        });
        let inherited = || {
            self.book.labeller(variant.rule).map(|(labeller, text)| {
                text.about.iter().map(|&slot| variant.nodes[labeller.slots[slot]]).collect()
            })
        };
        let declared: Vec<NodeId> =
            if own.is_empty() { inherited().unwrap_or_default() } else { own };
        mentioned.retain(|&node| node != self.hero_id());
        let candidates = [declared.as_slice(), &mentioned, variant.nodes].into_iter().enumerate();
        let handles = candidates.map(|(rank, nodes)| {
            let handles = nodes.iter().filter_map(|&node| self.handle(node));
            handles.filter(|&handle| rank == 0 || handle != self.hero_id()).collect::<Vec<NodeId>>()
        });
        let about = handles
            .into_iter()
            .find(|handles| !handles.is_empty())
            .unwrap_or_else(|| vec![self.hero_id()]);
        let identity = |node: NodeId| {
            if world[node].layer == Layer::Locations {
                u64::from(node.0)
            } else {
                world.shape(node)
            }
        };
        let cast = mentioned.iter().map(|&node| (world[node].name, identity(node))).collect();
        let is_stock =
            self.book.labeller(variant.rule).is_none_or(|(_, text)| text.is_from_phrasebook);
        let exact = is_stock.then(|| {
            let others = variant.nodes.iter().filter(|&&node| node != self.hero_id());
            Exact {
                role: self.role(variant),
                identities: others.map(|&node| identity(node)).collect(),
            }
        });
        Draft {
            choice: Choice {
                label,
                kind: self.kind(variant),
                about,
                moves: vec![variant.to_move()],
            },
            mentioned,
            cast,
            exact,
        }
    }

    /// What a player focuses on to reach a node: the node, or the listed one that holds it.
    fn handle(&self, node: NodeId) -> Option<NodeId> {
        let (world, place) = (self.world(), self.place());
        let is_listed = |node: NodeId| match world.parent(node) {
            None => world.is_connected(place, node),
            Some(holder) => {
                (holder == place || holder == self.hero_id())
                    && world[node].layer != Layer::Narration
            }
        };
        world.lineage(node).find(|&holder| {
            is_listed(holder)
                && !self.is_hidden(holder)
                && (holder == node || world.parent(holder).is_some())
        })
    }

    /// Adds to labels that several choices share what sets their nodes apart.
    fn told_apart(&self, group: Vec<Draft>) -> Vec<Choice> {
        if group.len() == 1 {
            return group.into_iter().map(|draft| draft.choice).collect();
        }
        let differing = |draft: &Draft| {
            let is_shared = |part: &(Sym, u64)| group.iter().all(|other| other.cast.contains(part));
            draft.cast.iter().position(|part| !is_shared(part)).map(|index| draft.mentioned[index])
        };
        let carried = |node: NodeId| {
            Some(listed(&self.counted(self.visible(node, Layer::Items))))
                .filter(|held| !held.is_empty())
        };
        let looks: [&dyn Fn(NodeId) -> String; 2] = [&|node| self.brief(&[node]), &|node| {
            carried(node).map_or_else(String::new, |held| format!("with {held}"))
        }];
        let hints_by = |look: &dyn Fn(NodeId) -> String| -> Vec<String> {
            let describable = |draft| {
                differing(draft).filter(|&node| {
                    self.world()[node].layer != Layer::Locations && !self.is_shut_away(node)
                })
            };
            group.iter().map(|draft| describable(draft).map_or_else(String::new, look)).collect()
        };
        let are_distinct =
            |hints: &Vec<String>| hints.iter().collect::<HashSet<_>>().len() == hints.len();
        let by_looks =
            looks.into_iter().filter(|_| group.len() <= 12).map(hints_by).find(are_distinct);
        let hints = by_looks.unwrap_or_else(|| (0..group.len()).map(ordinal).collect());
        let hinted = |(Draft { mut choice, .. }, hint): (Draft, String)| {
            if !hint.is_empty() {
                choice.label = format!("{} ({hint})", choice.label);
            }
            choice
        };
        group.into_iter().zip(hints).map(hinted).collect()
    }
}
