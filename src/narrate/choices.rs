//! Variants to one list of choices.

use super::alike::are_surely_distinct;
use super::grammar::capitalised;
use super::lines::one_line;
use super::messages::say;
use super::text::Text;
use super::view::Nodes;
use super::wording::Wording;
use super::{Choice, ChoiceKind, Talk, Unavailable};
use crate::format::Layer;
use crate::rules::{Effort, Slot, Variant, Variants};
use crate::world::NodeId;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use smol_str::SmolStr;

/// A variant's nodes, in the order of another production's slots.
pub fn recast(nodes: &[NodeId], slots: &[Slot]) -> SmallVec<[NodeId; 8]> {
    slots.iter().map(|&slot| nodes[slot]).collect()
}

impl Wording<'_> {
    pub fn choices(&self, menu: &Variants) -> Vec<Choice> {
        let mut variants: SmallVec<[Variant<'_>; 16]> =
            menu.iter().filter(|&variant| !self.is_idle(variant)).collect();
        // "Attack" should cast the hero as the attacker when both castings apply.
        variants.sort_by_key(|&variant| self.role(variant));
        let mut mentioned = vec![Nodes::new(); variants.len() + 1];
        let mut choices = Vec::with_capacity(mentioned.len());
        for (&variant, mentioned) in variants.iter().zip(&mut mentioned) {
            choices.push(self.choice(variant, mentioned));
        }
        choices.push(Choice {
            label: self.waiting_label(),
            kind: ChoiceKind::Wait,
            about: Nodes::from_slice(&[self.hero_id()]),
            moves: SmallVec::new(),
            talk: None,
        });
        if !are_surely_distinct(choices.iter().map(|choice| choice.label.as_str())) {
            choices = self.with_distinct_labels(&choices, &mentioned);
        }
        // Which production answers for a way out must not show in the order of the ways.
        let destination = |choice: &Choice| {
            let first = choice.moves.first().filter(|_| choice.kind == ChoiceKind::Travel)?;
            Some(first.nodes[self.scope.game.walks_to(first.rule)?])
        };
        choices.sort_by_key(|choice| (choice.kind, destination(choice)));
        choices
    }

    fn choice(&self, variant: Variant<'_>, mentioned: &mut Nodes) -> Choice {
        let label = self.label(variant, mentioned);
        mentioned.retain(|node| *node != self.hero_id());
        let talk = self.book.rule(variant.rule).and_then(|text| text.talk);
        Choice {
            label,
            kind: self.kind(variant),
            about: self.handles(variant, mentioned),
            moves: SmallVec::from_buf([variant.to_move()]),
            talk: talk.map(|(slot, is_reply)| Talk { person: variant.nodes[slot], is_reply }),
        }
    }

    /// Leaves out any whose label is on offer by another rule.
    pub fn unavailable(&self, offered: &[Choice]) -> Vec<Unavailable> {
        let (game, hero, mut shown) = (self.scope.game, self.hero_id(), Vec::<Unavailable>::new());
        if game.unavailable.is_empty() {
            return shown;
        }
        let (mut effort, mut variants) = (Effort::default(), Variants::default());
        // One that runs into a limit is simply not shown.
        let _ = game.unavailable.iter().try_for_each(|&rule| {
            game.rules.add_unblocked(rule, self.world(), hero, &mut effort, &mut variants)
        });
        let mut labels: FxHashSet<SmolStr> = offered.iter().map(|it| it.label.clone()).collect();
        for variant in variants.iter() {
            let choice = self.choice(variant, &mut Nodes::new());
            if labels.insert(choice.label.clone()) {
                let reason = self.book.rule(variant.rule).and_then(|text| text.reason.as_ref());
                let reason = one_line(&self.with_roles(hero, variant.nodes).say_any(reason));
                shown.push(Unavailable { choice, reason });
            }
        }
        shown.sort_by_key(|it| it.choice.kind);
        shown
    }

    pub fn waiting_label(&self) -> SmolStr {
        let text = self.book.wait_label.as_deref();
        let label = || match one_line(&self.say_any(text)) {
            label if label.is_empty() => say!(self.book.language, "story-wait").into(),
            label => label,
        };
        if text.is_none_or(Text::is_fixed) {
            self.lexicon.waiting_label.get_or_init(label).clone()
        } else {
            label()
        }
    }

    /// The label of a variant, before any is told apart from another. Adds the nodes it names to `mentioned`.
    pub fn label(&self, variant: Variant<'_>, mentioned: &mut Nodes) -> SmolStr {
        if let Some(label) = self.written_label(variant, mentioned) {
            return one_line(&label);
        }
        let (hero, rules) = (self.hero_id(), &self.scope.game.rules);
        let rule = &rules[variant.rule];
        // The title of a replacement gives its outcome away: "Nutrition with poison".
        let is_known_twist = rule.source.override_level == 2 && self.book.rule(rule.id).is_some();
        let is_trap =
            || self.book.guesses && rule.source.override_level == 2 && self.is_fatal(rule);
        let parent = rule.parent.as_ref().filter(|_| is_known_twist || is_trap());
        match parent.and_then(|link| Some((link.rule, link.embeddings.first()?))) {
            Some((parent, slots)) => {
                let nodes = &recast(variant.nodes, slots);
                let usual = (!is_known_twist)
                    .then(|| self.written_label(Variant { rule: parent, nodes }, mentioned));
                let by_title =
                    || self.with_roles(hero, nodes).title_label(&rules[parent], mentioned);
                usual.flatten().map_or_else(by_title, |label| one_line(&label))
            }
            None => self.with_roles(hero, variant.nodes).title_label(rule, mentioned),
        }
    }

    fn written_label(&self, variant: Variant<'_>, mentioned: &mut Nodes) -> Option<String> {
        let (labeller, text) = self.book.labeller(variant.rule)?;
        let (hero, roles) = (self.hero_id(), recast(variant.nodes, &labeller.slots));
        let label = self
            .with_roles(hero, &roles)
            .say_noting(text.label.find(|slot| roles[slot] == hero)?, mentioned);
        Some(capitalised(label.trim())).filter(|label| !label.is_empty())
    }

    pub fn kind(&self, variant: Variant<'_>) -> ChoiceKind {
        let own = self.book.rule(variant.rule).and_then(|text| text.kind);
        let labeller = self.book.labeller(variant.rule);
        let guess = || self.guessed_kind(variant);
        own.or(labeller.map(|(_, text)| text.kind.unwrap_or(ChoiceKind::Story)))
            .unwrap_or_else(guess)
    }

    /// What a player may focus on to see the choice: what its text says it is about, else what its
    /// label names, else whatever it matched, else the hero.
    fn handles(&self, variant: Variant<'_>, mentioned: &[NodeId]) -> Nodes {
        let (hero, mut handles) = (self.hero_id(), Nodes::new());
        match (self.book.rule(variant.rule), self.book.labeller(variant.rule)) {
            (Some(own), _) if !own.about.is_empty() => handles
                .extend(own.about.iter().filter_map(|&slot| self.handle(variant.nodes[slot]))),
            (_, Some((labeller, text))) => {
                let declared = text.about.iter().map(|&slot| variant.nodes[labeller.slots[slot]]);
                handles.extend(declared.filter_map(|node| self.handle(node)));
            }
            _ => {}
        }
        for nodes in [mentioned, variant.nodes] {
            if handles.is_empty() {
                for &node in nodes {
                    if let Some(handle) = self.handle(node).filter(|&handle| handle != hero) {
                        handles.push(handle);
                    }
                }
            }
        }
        match handles.len() {
            0 => handles.push(hero),
            1 => {}
            _ => {
                handles.sort_unstable();
                handles.dedup();
            }
        }
        handles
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
}
