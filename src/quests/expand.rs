//! Deriving a quest from the grammar, in play order, against a copy of the world.

use super::Bounds;
use super::notation::{Action, Call, Compound, Role, Step, Verb, count};
use super::setting::Setting;
use super::tables::Strategy;
use super::traits::Trait;
use super::tree::{Act, Cast, Clue, Good, Kind, Spot, Story, Tree};
use crate::format::{Layer, Sym};
use crate::game::Generator;
use crate::world::{NodeId, World};
use std::rc::Rc;

/// Each fork doubles the branches to prove.
const MOST_FORKS: usize = 4;
const MOST_BARTERS: usize = 1;
/// Expansions tried for one giver, dead ends included.
const FUEL: usize = 1_000;

pub struct Expander<'a> {
    pub(super) setting: &'a Setting,
    pub(super) dice: &'a mut Generator,
    /// As the quest has left it so far.
    pub(super) world: World,
    pub(super) progress: Progress,
    fuel: usize,
}

/// What a dead end takes back, besides the world.
#[derive(Clone)]
pub(super) struct Progress {
    /// The names that have a part.
    pub busy: Vec<Sym>,
    /// What the hero has been to, or learnt of.
    pub known: Vec<NodeId>,
    pub journeys: usize,
    barters_left: usize,
    subquests_left: usize,
    learns_left: usize,
    forks_left: usize,
}

/// What a step inherits from those above it.
#[derive(Clone, Default)]
pub(super) struct Inherited {
    pub cast: Cast,
    /// The givers that the hero is working for, outermost first.
    pub patrons: Vec<NodeId>,
    story: Option<Rc<Story>>,
    flavour: Option<Sym>,
    clue: Option<Rc<Clue>>,
    fee: f64,
}

impl<'a> Expander<'a> {
    /// No part goes to a name in `taken`.
    pub fn new(
        setting: &'a Setting,
        bounds: Bounds,
        taken: &[Sym],
        dice: &'a mut Generator,
    ) -> Expander<'a> {
        let progress = Progress {
            busy: taken.to_vec(),
            known: Vec::new(),
            journeys: 0,
            barters_left: if setting.board.is_some() { 0 } else { MOST_BARTERS },
            subquests_left: bounds.subquests,
            learns_left: bounds.learns,
            forks_left: MOST_FORKS,
        };
        Expander { setting, dice, world: setting.world.clone(), progress, fuel: FUEL }
    }

    /// Tries every giver. Also returns the names that now have a part.
    pub fn derive(mut self, strategy: &'static Strategy) -> Option<(Tree, Vec<Sym>)> {
        let setting = self.setting;
        let mut givers: Vec<NodeId> = setting.castable(Layer::Characters).collect();
        givers.retain(|&giver| setting.has(giver, Trait::Person) && self.is_free(giver));
        self.shuffle(&mut givers);
        let tree = givers.into_iter().find_map(|giver| {
            self.fuel = FUEL;
            self.or_back_out(|expander| {
                expander.engage(giver);
                expander.story(strategy, giver, &Inherited::default())
            })
        })?;
        Some((tree, self.progress.busy))
    }

    pub(super) fn site(&self, node: NodeId) -> NodeId {
        self.world.location_of(node)
    }

    pub(super) fn here(&self) -> NodeId {
        self.site(self.setting.game.hero)
    }

    pub(super) fn shuffle<T>(&mut self, items: &mut [T]) {
        shuffle(self.dice, items);
    }

    pub(super) fn draw<'i, T>(&mut self, items: &'i [T]) -> Option<&'i T> {
        items.get(self.dice.below(items.len()))
    }

    fn or_back_out<T>(&mut self, attempt: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.fuel = self.fuel.checked_sub(1)?;
        let (mark, progress) = (self.world.mark(), self.progress.clone());
        let result = attempt(self);
        if result.is_none() {
            self.world.roll_back(mark);
            self.progress = progress;
        }
        result
    }

    /// Takes what the steps will need from the bounds now, so that an early step cannot starve a later one.
    fn reserve(&mut self, steps: &[Step]) -> Option<()> {
        let spend = |left: &mut usize, wanted: &dyn Fn(&Step) -> bool| {
            left.checked_sub(count(steps, &wanted)).map(|rest| *left = rest)
        };
        let progress = &mut self.progress;
        spend(&mut progress.subquests_left, &|step| step.calls(Compound::Subquest))?;
        spend(&mut progress.learns_left, &|step| step.calls(Compound::Learn))?;
        spend(&mut progress.barters_left, &Step::is_barter)?;
        spend(&mut progress.forks_left, &|step| {
            matches!(step, Step::Or { .. } | Step::IfRich { .. })
        })
    }

    fn story(
        &mut self,
        strategy: &'static Strategy,
        giver: NodeId,
        outer: &Inherited,
    ) -> Option<Tree> {
        let setting = self.setting;
        strategy.givers.contains(&setting.personality(giver)).then_some(())?;
        let is_twist = outer.flavour.is_some_and(|flavour| flavour == "twist");
        let victim = outer.cast.get(Role::Giver).filter(|_| is_twist);
        let mut scope = Inherited::default();
        scope.patrons.extend(outer.patrons.iter().filter(|_| !is_twist).chain([&giver]));
        scope.cast.set(Role::Giver, Some(giver));
        scope.cast.set(Role::Former, victim);
        self.reserve(&strategy.steps)?;
        self.meet(&strategy.needs, &mut scope, victim).then_some(())?;
        let plots = if is_twist { strategy.twist.as_ref()? } else { &strategy.plots };
        let plots = setting.tables.plots.get(plots)?;
        let (task, plot, cast) = (&plots.task, self.draw(&plots.plots)?, scope.cast.clone());
        let story = Rc::new(Story { strategy, task, plot, giver, cast });
        scope.story = Some(Rc::clone(&story));
        let mut offering = Inherited { story: Some(Rc::clone(&story)), ..outer.clone() };
        offering.cast.set(Role::Giver, Some(giver));
        offering.cast.set(Role::Former, victim);
        let mut children = self.offer(giver, &offering)?;
        children.extend(self.steps(&strategy.steps, &scope)?);
        Some(Tree { kind: Kind::Quest(story), children })
    }

    fn offer(&mut self, giver: NodeId, scope: &Inherited) -> Option<Vec<Tree>> {
        let board = self.setting.board.as_ref().map(|board| board.node);
        let source = board.unwrap_or(giver);
        let mut acts = Vec::new();
        if self.site(source) != self.here() {
            acts.push(self.act(Verb::Goto, &[source], None, scope)?);
            self.progress.journeys = 0;
        }
        self.progress.known.push(giver);
        let flavour = board.map(|_| Sym::new("notice")).or(scope.flavour);
        acts.push(self.act(Verb::Offer, &[source], flavour, scope)?);
        Some(acts)
    }

    fn subquest(&mut self, giver: NodeId, scope: &Inherited) -> Option<Tree> {
        let is_twist = scope.flavour.is_some_and(|flavour| flavour == "twist");
        let mut strategies: Vec<&'static Strategy> =
            self.setting.tables.strategies.iter().collect();
        strategies.retain(|strategy| match is_twist {
            true => strategy.twist.is_some(),
            false => !strategy.grave,
        });
        self.shuffle(&mut strategies);
        strategies
            .into_iter()
            .find_map(|strategy| self.or_back_out(|inner| inner.story(strategy, giver, scope)))
    }

    fn steps(&mut self, steps: &'static [Step], scope: &Inherited) -> Option<Vec<Tree>> {
        let mut trees = Vec::new();
        for step in steps {
            trees.push(match step {
                Step::Call(call) => self.call(call, scope)?,
                Step::Or { or } => Tree { kind: Kind::Or, children: self.arms(or, scope)? },
                Step::IfRich { if_rich } => {
                    let scope = Inherited { fee: self.fee(scope), ..scope.clone() };
                    Tree { kind: Kind::IfRich(scope.fee), children: self.arms(if_rich, &scope)? }
                }
                Step::Twist { twist } => {
                    Tree { kind: Kind::Twist, children: self.steps(twist, scope)? }
                }
            });
        }
        // A `goto` to where the hero stands is no action.
        trees.retain(|tree| matches!(tree.kind, Kind::Act(_)) || !tree.children.is_empty());
        Some(trees)
    }

    /// Each arm starts from the same world. The first is expanded last, and what follows builds on it.
    fn arms(&mut self, arms: &'static [Vec<Step>], scope: &Inherited) -> Option<Vec<Tree>> {
        let (mark, known) = (self.world.mark(), self.progress.known.len());
        let mut trees = Vec::new();
        for arm in arms.iter().rev() {
            self.world.roll_back(mark);
            self.progress.known.truncate(known);
            trees.insert(0, Tree { kind: Kind::Arm, children: self.steps(arm, scope)? });
        }
        Some(trees)
    }

    /// A thing costs its worth. An answer costs about what the hero has, so that either arm may come up.
    fn fee(&mut self, scope: &Inherited) -> f64 {
        let wares = scope.cast.get(Role::Target).filter(|_| scope.cast.get(Role::Npc).is_none());
        let worth = wares.and_then(|thing| self.setting.tables.traits.worth(&self.world[thing]));
        let purse = self.setting.purse().unwrap_or_default();
        worth.unwrap_or_else(|| purse * (0.4 + self.dice.fraction())).ceil().clamp(2.0, 1e9)
    }

    fn call(&mut self, call: &Call, scope: &Inherited) -> Option<Tree> {
        let nodes: Vec<NodeId> = call.roles.iter().flat_map(|&role| scope.cast.all(role)).collect();
        let flavour = call.flavour.or(scope.flavour);
        match (call.action, nodes.as_slice()) {
            (Action::Atomic(verb), _) => self.act(verb, &nodes, call.flavour, scope),
            (Action::Compound(Compound::Quest), &[giver]) => self.subquest(giver, scope),
            (Action::Compound(Compound::GetMany), &[only]) => {
                self.compound(Compound::Get, only, flavour, scope)
            }
            (Action::Compound(Compound::GetMany), _) => {
                let get = |&thing: &NodeId| self.compound(Compound::Get, thing, flavour, scope);
                let children = nodes.iter().map(get).collect::<Option<_>>()?;
                Some(Tree { kind: Kind::Compound(Compound::GetMany, nodes), children })
            }
            (Action::Compound(compound), _) => {
                self.compound(compound, *nodes.first()?, flavour, scope)
            }
        }
    }

    fn compound(
        &mut self,
        compound: Compound,
        target: NodeId,
        flavour: Option<Sym>,
        outer: &Inherited,
    ) -> Option<Tree> {
        let tables = self.setting.tables;
        let mut scope = Inherited { flavour, ..outer.clone() };
        scope.cast.set(Role::Target, Some(target));
        scope.cast.set(Role::Holder, self.holder(target));
        [Role::Npc, Role::Other].into_iter().for_each(|role| scope.cast.set(role, None));
        if matches!(compound, Compound::Learn | Compound::Get) {
            scope.cast.set(Role::About, Some(target));
            scope.cast.set(Role::Haunt, Some(self.site(target)));
        }
        let mut ways: Vec<_> = tables.grammar.get(&compound)?.iter().collect();
        while !ways.is_empty() {
            let weights: Vec<usize> = (ways.iter().enumerate())
                .flat_map(|(index, way)| std::iter::repeat_n(index, way.weight.unwrap_or(1)))
                .collect();
            let way = ways.remove(*self.draw(&weights)?);
            let children = self.or_back_out(|expander| {
                let mut scope = scope.clone();
                expander.reserve(&way.steps)?;
                expander.meet(&way.needs, &mut scope, None).then_some(())?;
                if compound == Compound::Learn {
                    scope.clue = Some(Rc::new(expander.clue(target, &scope)?));
                }
                expander.steps(&way.steps, &scope)
            });
            if let Some(children) = children {
                return Some(Tree { kind: Kind::Compound(compound, vec![target]), children });
            }
        }
        None
    }

    fn clue(&mut self, about: NodeId, scope: &Inherited) -> Option<Clue> {
        let is_held = scope.flavour? == "thing" && self.holder(about).is_some();
        let kind = if is_held { "held" } else { &scope.flavour?.text() };
        let words = self.setting.tables.phrases.topic.get(kind)?;
        let source = scope.cast.get(Role::Npc).or(scope.cast.get(Role::Other))?;
        let (topic, outer) = (self.draw(&words.topic)?, scope.clue.clone());
        Some(Clue { about, source, topic, answer: self.draw(&words.answer)?, outer })
    }

    /// Does an atomic action to the copy of the world.
    fn act(
        &mut self,
        verb: Verb,
        nodes: &[NodeId],
        flavour: Option<Sym>,
        scope: &Inherited,
    ) -> Option<Tree> {
        let (hero, world) = (self.setting.game.hero, &self.setting.world);
        let of = |layer: Layer| nodes.iter().filter(move |&&n| world[n].layer == layer);
        let things: Vec<NodeId> = of(Layer::Items).copied().collect();
        let mut holders = things.iter().filter_map(|&thing| self.holder(thing));
        let person = of(Layer::Characters).next().copied().or(holders.find(|&by| by != hero));
        let site = if verb.is_travel() { self.site(*nodes.first()?) } else { self.here() };
        let mut goods = Vec::new();
        for node in things {
            let from = match self.holder(node) {
                Some(holder) if holder == hero => Spot::Hero,
                Some(_) => Spot::Person,
                None => Spot::Ground,
            };
            let (to, holder) = match from {
                _ if !verb.moves_things() => (from, None),
                Spot::Hero => (Spot::Person, person),
                _ => (Spot::Hero, Some(hero)),
            };
            if let Some(holder) = holder {
                self.world.move_node(node, holder, Layer::Items).ok()?;
            }
            goods.push(Good { node, from, to });
        }
        self.progress.known.extend(nodes);
        if verb.is_travel() {
            self.progress.journeys += 1;
            self.world.move_node(hero, site, Layer::Characters).ok()?;
        } else if verb == Verb::Kill {
            self.kill(person?)?;
        }
        let (story, cast) = (scope.story.clone()?, scope.cast.clone());
        let (clue, fee) = (scope.clue.clone(), scope.fee);
        Some(Tree::leaf(Act { verb, flavour, story, cast, clue, person, goods, site, fee }))
    }

    fn kill(&mut self, victim: NodeId) -> Option<()> {
        for thing in self.world[victim].children(Layer::Items).to_vec() {
            self.engage(thing);
            self.world.move_node(thing, self.here(), Layer::Items).ok()?;
        }
        self.world.delete(victim).ok().map(|_| ())
    }
}

pub fn shuffle<T>(dice: &mut Generator, items: &mut [T]) {
    for last in (1..items.len()).rev() {
        items.swap(last, dice.below(last + 1));
    }
}
