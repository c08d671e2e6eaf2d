//! A quest's tree laid out as numbered stages, which is how productions can follow it.
//!
//! The hero carries the number of the stage. Beats that share one are the arms of a fork.

use super::notation::{Compound, Role, Verb};
use super::tree::{Act, Kind, Spot, Tree};
use crate::world::NodeId;
use std::ops::Range;

/// An atomic action other than travel: one production.
#[derive(Debug)]
pub struct Beat<'t> {
    pub act: &'t Act,
    /// The first is 0, at which the hero has no number yet.
    pub stage: usize,
    /// `None` if it ends the quest.
    pub next: Option<usize>,
    /// At a fork on the purse, whether this is the arm for a hero who can pay.
    pub can_pay: Option<bool>,
    /// Where the hero sets out from, if it lies elsewhere.
    pub origin: Option<NodeId>,
    /// The hero is not told where, and must explore.
    pub is_vague: bool,
    /// It lies within a twist.
    pub is_turned: bool,
}

/// A player who gets hold of a thing by other means skips the stages that were to get it.
#[derive(Debug)]
pub struct Shortcut {
    pub thing: NodeId,
    pub stages: Range<usize>,
    pub next: usize,
}

#[derive(Debug, Default)]
pub struct Beats<'t> {
    pub all: Vec<Beat<'t>>,
    pub shortcuts: Vec<Shortcut>,
}

/// What the next beat inherits.
#[derive(Clone, Default)]
struct Cursor {
    /// Beats and shortcuts that lead to it.
    beats: Vec<usize>,
    shortcuts: Vec<usize>,
    stage: Option<usize>,
    can_pay: Option<bool>,
    place: Option<NodeId>,
    is_vague: bool,
    is_turned: bool,
}

impl<'t> Beats<'t> {
    pub fn lay_out(tree: &'t Tree, start: NodeId) -> Beats<'t> {
        let mut beats = Beats::default();
        beats.visit(tree, &mut Cursor { place: Some(start), ..Cursor::default() }, None);
        beats
    }

    /// `sought` is the thing of the nearest shortcut around this part of the tree.
    fn visit(&mut self, tree: &'t Tree, cursor: &mut Cursor, sought: Option<NodeId>) {
        let gained = match &tree.kind {
            Kind::Compound(Compound::Get | Compound::Steal, things) => things.first().copied(),
            Kind::Act(act) => {
                let mut goods = act.goods.iter();
                goods.find(|good| good.to == Spot::Hero && good.from != Spot::Hero).map(|g| g.node)
            }
            _ => None,
        };
        let (first, inner) = (self.all.len(), gained.or(sought));
        match &tree.kind {
            Kind::Act(act) if act.verb.is_travel() => cursor.is_vague = act.verb == Verb::Explore,
            Kind::Act(act) => self.add(act, cursor),
            Kind::Or | Kind::IfRich(_) => self.fork(tree, cursor, inner),
            _ => {
                cursor.is_turned |= matches!(tree.kind, Kind::Twist);
                tree.children.iter().for_each(|child| self.visit(child, cursor, inner));
            }
        }
        if matches!(tree.kind, Kind::Twist) {
            cursor.beats.clear();
        }
        if let Some(thing) = gained.filter(|_| gained != sought) {
            cursor.shortcuts.push(self.shortcuts.len());
            self.shortcuts.push(Shortcut { thing, stages: first..self.all.len(), next: 0 });
        }
    }

    fn add(&mut self, act: &'t Act, cursor: &mut Cursor) {
        let stage = cursor.stage.unwrap_or(self.all.len());
        cursor.beats.iter().for_each(|&earlier| self.all[earlier].next = Some(stage));
        cursor.shortcuts.iter().for_each(|&earlier| self.shortcuts[earlier].next = stage);
        let Cursor { can_pay, place, is_vague, is_turned, .. } = *cursor;
        let (beats, origin) = (vec![self.all.len()], place.filter(|&place| place != act.site));
        self.all.push(Beat { act, stage, next: None, can_pay, origin, is_vague, is_turned });
        *cursor = Cursor { beats, place: Some(act.site), is_turned, ..Cursor::default() };
    }

    fn fork(&mut self, fork: &'t Tree, cursor: &mut Cursor, sought: Option<NodeId>) {
        let before = Cursor { stage: Some(self.all.len()), ..cursor.clone() };
        *cursor = Cursor { is_turned: before.is_turned, ..Cursor::default() };
        for (index, arm) in fork.children.iter().enumerate() {
            let can_pay = matches!(fork.kind, Kind::IfRich(_)).then_some(index == 0);
            let mut within = Cursor { can_pay, ..before.clone() };
            self.visit(arm, &mut within, sought);
            cursor.place = cursor.place.or(within.place);
            cursor.beats.extend(within.beats);
            cursor.shortcuts.extend(within.shortcuts);
        }
    }

    /// The beats of a stage, with their indices.
    pub fn at(&self, stage: usize) -> impl Iterator<Item = (usize, &Beat<'t>)> {
        self.all.iter().enumerate().filter(move |(_, beat)| beat.stage == stage)
    }

    pub fn stages(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.all.len()).filter(|&index| self.all[index].stage == index)
    }

    /// Every way from the start to an ending, as indices of beats.
    pub fn branches(&self) -> Vec<Vec<usize>> {
        self.branches_from(0)
    }

    fn branches_from(&self, stage: usize) -> Vec<Vec<usize>> {
        let through = |(index, beat): (usize, &Beat<'_>)| {
            let rests = beat.next.map_or_else(|| vec![Vec::new()], |next| self.branches_from(next));
            rests.into_iter().map(move |rest| [vec![index], rest].concat())
        };
        self.at(stage).flat_map(through).collect()
    }
}

/// What a beat does to someone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Helped,
    Spared,
    Harmed,
    Crossed,
}

impl Effect {
    pub fn is_harm(self) -> bool {
        matches!(self, Effect::Harmed | Effect::Crossed)
    }
}

impl Beat<'_> {
    pub fn effect(&self) -> Option<(Effect, NodeId)> {
        let act = self.act;
        let effect = match act.verb {
            Verb::Offer if act.is("twist") => {
                return Some((Effect::Crossed, act.cast.get(Role::Former)?));
            }
            Verb::Spare => Effect::Spared,
            Verb::Defend => Effect::Helped,
            Verb::Damage | Verb::Kill | Verb::Spy => Effect::Harmed,
            Verb::Take if act.is("theft") => Effect::Harmed,
            _ if act.closes() => Effect::Helped,
            _ => return None,
        };
        let person = act.person?;
        // The twist has already said so.
        let is_former = act.cast.get(Role::Former) == Some(person);
        (!is_former).then_some((effect, person))
    }
}
