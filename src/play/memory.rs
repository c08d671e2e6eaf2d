//! What the hero has seen on the way to the present. It is read off the views, so it can give nothing away.

use crate::game::{Game, Turn};
use crate::narrate::{Choice, ChoiceKind, View};
use crate::rules::RuleId;
use crate::world::NodeId;
use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

#[derive(Clone, Default)]
pub struct Memory {
    /// In the order in which they were first seen.
    pub places: Vec<KnownPlace>,
    index: FxHashMap<NodeId, usize>,
    /// An index into `places`.
    pub here: usize,
    /// People and things, with their names and where they were last seen, unless they were carried.
    pub sightings: FxHashMap<NodeId, (SmolStr, Option<usize>)>,
    /// The productions that the hero has played.
    pub deeds: FxHashSet<RuleId>,
    /// The topics that were on offer when the hero last took one up with the same person.
    stale_topics: FxHashSet<RuleId>,
    /// The choices of the story that have been on offer, with their labels, the latest last.
    offers: Vec<(RuleId, SmolStr)>,
    /// Whom the hero spoke with in the latest turn.
    pub partner: Option<NodeId>,
    /// The latest view's.
    choices: Vec<Choice>,
}

#[derive(Clone)]
pub struct KnownPlace {
    pub node: NodeId,
    /// "the inn"
    pub name: SmolStr,
    pub is_visited: bool,
    /// As they were when the hero last stood here.
    pub ways: Vec<KnownWay>,
}

#[derive(Clone, Copy)]
pub struct KnownWay {
    pub to: usize,
    /// Whether a choice led there.
    pub is_open: bool,
    /// For a way that is no exit, such as a ferry: the production that once took the hero along it.
    pub ride: Option<RuleId>,
}

/// Where a choice walks to.
pub fn destination(game: &Game, choice: &Choice) -> Option<NodeId> {
    let step = choice.moves.first().filter(|_| choice.kind == ChoiceKind::Travel)?;
    Some(step.nodes[game.walks_to(step.rule)?])
}

impl Memory {
    pub fn index_of(&self, place: NodeId) -> Option<usize> {
        self.index.get(&place).copied()
    }

    pub fn is_new_topic(&self, game: &Game, choice: &Choice) -> bool {
        let is_stale =
            |rule: RuleId| self.stale_topics.iter().any(|&it| game.is_same_rule(it, rule));
        choice.talk.is_some_and(|talk| !talk.is_reply)
            && choice.moves.first().is_some_and(|first| !is_stale(first.rule))
    }

    /// The labels of the story's choices that the hero never made, the latest first.
    pub fn passed_over<'m>(&'m self, game: &'m Game) -> impl Iterator<Item = &'m str> {
        let is_made = |rule: RuleId| self.deeds.iter().any(|&made| game.is_same_rule(made, rule));
        self.offers.iter().rev().filter(move |it| !is_made(it.0)).map(|(_, label)| label.as_str())
    }

    fn place(&mut self, node: NodeId, name: &str) -> usize {
        let index = *self.index.entry(node).or_insert(self.places.len());
        if index == self.places.len() {
            self.places.push(KnownPlace {
                node,
                name: "".into(),
                is_visited: false,
                ways: Vec::new(),
            });
        }
        self.places[index].name = name.into();
        index
    }

    /// Takes in a turn, and the view after it. `name` is the place's, as inside a sentence.
    pub fn observe(&mut self, game: &Game, turn: &Turn, view: &View, name: &str) {
        let (from, here) = (self.here, self.place(view.scene.place, name));
        let made = self.choices.iter().find(|it| it.moves.first() == turn.hero_move());
        self.partner = made.and_then(|made| Some(made.talk?.person));
        if let Some((made, step)) = made.zip(turn.hero_move()) {
            self.deeds.insert(step.rule);
            if let Some(talk) = made.talk.filter(|talk| !talk.is_reply) {
                let offered = self.choices.iter().filter(|it| it.talk == Some(talk));
                self.stale_topics.extend(offered.filter_map(|it| Some(it.moves.first()?.rule)));
            }
            let ways = &mut self.places[from].ways;
            if made.kind == ChoiceKind::Travel
                && here != from
                && ways.iter().all(|it| it.to != here)
            {
                ways.push(KnownWay { to: here, is_open: true, ride: Some(step.rule) });
            }
        }
        let mut ways = Vec::with_capacity(view.scene.exits.len());
        for exit in &view.scene.exits {
            let is_open =
                view.choices.iter().any(|it| destination(game, it) == Some(exit.nodes[0]));
            ways.push(KnownWay { to: self.place(exit.nodes[0], &exit.name), is_open, ride: None });
        }
        let place = &mut self.places[here];
        let is_offered =
            |rule| view.choices.iter().any(|it| it.moves.iter().any(|it| it.rule == rule));
        let rides = place
            .ways
            .iter()
            .filter_map(|way| Some(KnownWay { is_open: is_offered(way.ride?), ..*way }));
        ways.extend(rides);
        (place.is_visited, place.ways, self.here) = (true, ways, here);

        self.sightings.values_mut().for_each(|(_, seen)| _ = seen.take_if(|seen| *seen == here));
        let (scene, hero) = (&view.scene, &view.hero);
        for (subjects, place) in [
            (&scene.people, Some(here)),
            (&scene.things, Some(here)),
            (&hero.companions, None),
            (&hero.belongings, None),
        ] {
            for subject in subjects {
                self.sightings
                    .extend(subject.nodes.iter().map(|&it| (it, (subject.name.clone(), place))));
            }
        }
        for choice in view.choices.iter().filter(|choice| choice.kind == ChoiceKind::Story) {
            let is_new =
                |rule: RuleId| self.offers.iter().all(|it| it.0 != rule && it.1 != choice.label);
            let rule = choice.moves.first().map(|it| it.rule).filter(|&rule| is_new(rule));
            self.offers.extend(rule.map(|rule| (rule, choice.label.clone())));
        }
        self.choices.clone_from(&view.choices);
    }
}

/// A memory, brought up to date only when it is asked for, so that a turn costs nothing more.
#[derive(Default)]
pub struct Recollection {
    /// Each with the number and the identity of the turn that it goes up to. The latest is last.
    pub memories: Vec<(usize, usize, Memory)>,
    pub empty: Memory,
}
