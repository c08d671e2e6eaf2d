//! Choices that share a label: merged where they are one deed, and told apart where they are not.

use super::Choice;
use super::alike::groups;
use super::grammar::{listed_in, ordinal};
use super::messages::say;
use super::view::Nodes;
use super::wording::Wording;
use crate::format::{Layer, Sym};
use crate::rules::{Move, RuleId, Variant};
use crate::world::NodeId;
use std::collections::HashSet;

/// Keeps a hostile menu from taking quadratic time.
const MOST_RIVALS: usize = 64;

/// A choice whose label may still be shared with others.
struct Draft {
    choice: Choice,
    mentioned: Nodes,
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
    is_deed_of_its_own: bool,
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
            (Some(a), Some(b))
                if a.role.0 != b.role.0 && (a.is_deed_of_its_own || b.is_deed_of_its_own) =>
            {
                false
            }
            _ => fits(self, other) && fits(other, self),
        }
    }
}

impl Wording<'_> {
    /// `mentioned` has the nodes that each label names.
    pub fn with_distinct_labels(&self, choices: &[Choice], mentioned: &[Nodes]) -> Vec<Choice> {
        let mut distinct = Vec::with_capacity(choices.len());
        for group in groups(choices.len(), |index| &choices[index].label) {
            match group[..] {
                [only] => distinct.push(choices[only].clone()),
                _ => {
                    let drafts =
                        group.iter().map(|&index| self.draft(&choices[index], &mentioned[index]));
                    distinct.extend(self.told_apart(merged(drafts)));
                }
            }
        }
        let mut taken = HashSet::with_capacity(distinct.len());
        for choice in &mut distinct {
            choice.about.sort_unstable();
            choice.about.dedup();
            while !taken.insert(choice.label.clone()) {
                choice.label =
                    format!("{} ({})", choice.label, say!(self.book.tongue, "stock-another"))
                        .into();
            }
        }
        distinct
    }

    /// The production, and the hero's slot in it.
    pub fn role(&self, variant: Variant<'_>) -> (RuleId, Option<usize>) {
        (variant.rule, variant.nodes.iter().position(|&node| node == self.hero_id()))
    }

    fn draft(&self, choice: &Choice, mentioned: &Nodes) -> Draft {
        let world = self.world();
        let identity = |node: NodeId| {
            if world[node].layer == Layer::Locations {
                u64::from(node.0)
            } else {
                world.shape(node)
            }
        };
        let is_stock = |variant: &Variant<'_>| {
            self.book.labeller(variant.rule).is_none_or(|(_, text)| text.is_from_phrasebook)
        };
        let exact = choice.moves.first().map(Move::variant).filter(is_stock).map(|variant| {
            let others = variant.nodes.iter().filter(|&&node| node != self.hero_id());
            Exact {
                role: self.role(variant),
                is_deed_of_its_own: self.is_deed_of_its_own(variant),
                identities: others.map(|&node| identity(node)).collect(),
            }
        });
        let cast = mentioned.iter().map(|&node| (world[node].name, identity(node))).collect();
        Draft { choice: choice.clone(), mentioned: mentioned.clone(), cast, exact }
    }

    /// Adds to labels that several choices share what sets their nodes apart.
    fn told_apart(&self, group: Vec<Draft>) -> Vec<Choice> {
        if group.len() == 1 {
            return group.into_iter().map(|draft| draft.choice).collect();
        }
        let tongue = self.book.tongue;
        let differing = |draft: &Draft| {
            let is_shared = |part: &(Sym, u64)| group.iter().all(|other| other.cast.contains(part));
            draft.cast.iter().position(|part| !is_shared(part)).map(|index| draft.mentioned[index])
        };
        let carried = |node: NodeId| {
            Some(listed_in(tongue, &self.counted(self.visible(node, Layer::Items))))
                .filter(|held| !held.is_empty())
        };
        let looks: [&dyn Fn(NodeId) -> String; 2] = [&|node| self.brief(node).into(), &|node| {
            carried(node).map_or_else(String::new, |held| {
                format!("{} {held}", say!(tongue, "stock-holding"))
            })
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
        let hints = by_looks
            .unwrap_or_else(|| (0..group.len()).map(|index| ordinal(tongue, index)).collect());
        let hinted = |(Draft { mut choice, .. }, hint): (Draft, String)| {
            if !hint.is_empty() {
                choice.label = format!("{} ({hint})", choice.label).into();
            }
            choice
        };
        group.into_iter().zip(hints).map(hinted).collect()
    }
}

fn merged(drafts: impl Iterator<Item = Draft>) -> Vec<Draft> {
    let mut merged: Vec<Draft> = Vec::new();
    for draft in drafts {
        let is_wait = draft.choice.moves.is_empty();
        match merged
            .iter_mut()
            .take(MOST_RIVALS)
            .find(|known| !is_wait && known.agrees_with(&draft))
        {
            Some(Draft { choice, .. }) => {
                choice.kind = choice.kind.min(draft.choice.kind);
                choice.moves.extend(draft.choice.moves);
                choice.about.extend(draft.choice.about);
            }
            None => merged.push(draft),
        }
    }
    merged
}
