//! Productions as clauses: whatever one brings about follows from its pattern and preconditions.

use super::clause::{Actor, Body, Literal, Program, Variable};
use super::fact::{ARITY, Exact, Pair, Relation, Shift, Test};
use super::pairs::{self, Verdict};
use super::things::{Thing, Things};
use crate::format::story::{Assignment, Fate};
use crate::format::{Layer, Sym, Value};
use crate::game::Game;
use crate::rules::{
    Condition, Instruction, NodeTest, Nodes, Operand, Reading, Rule, RuleBook, RuleId, Segment,
    Target,
};
use crate::search::goal::Goal;
use crate::world::{IS_DEAD, IS_WINNER, Sheaf, World};
use std::rc::Rc;

/// The most bodies that the alternatives of one production's preconditions may multiply to.
/// A guess, with no tuning on record.
const ALTERNATIVES: usize = 8;

/// An automatic production is broad if its people and things can be cast in more ways than this. Royal
/// Envoy's witnessing has about 360, and the rules that its missions need have under 100.
const BROAD: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Full,
    /// Without broad automatic productions, such as gossip, through which everything depends on everything.
    Outline,
}

/// Something a production brings about. Its variables below the pattern's size are slots.
pub struct Effect {
    pub head: Literal,
    pub body: Rc<Body>,
}

pub struct Translator<'a> {
    pub game: &'a Game,
    pub world: &'a World,
    pub things: &'a Things,
    pub hero: Thing,
    pub goal: Goal<'a>,
    pub detail: Detail,
    pub pairs: Vec<Pair>,
    pub limits: Vec<(Layer, usize)>,
    pub program: Program,
    /// By production, what the hero can bring about with it.
    pub hero_effects: Vec<Vec<Effect>>,
}

impl Translator<'_> {
    fn is_goal(&self, rule: &Rule) -> bool {
        matches!(self.goal, Goal::Fire(goal) if self.game.is_same_rule(goal, rule.id))
    }

    fn is_broad(&self, rule: &Rule) -> bool {
        let held = rule.pattern.nodes.iter().filter(|node| node.parent.is_some());
        let castings =
            held.map(|node| self.things.fitting(node).len()).fold(1, usize::saturating_mul);
        castings > BROAD
    }

    pub fn add_productions(&mut self) {
        for rule in self.game.rules.iter() {
            let mut effects = Vec::new();
            if rule.uses.hero {
                for (body, actor) in self.bodies_for(rule, &[self.hero]) {
                    let may_die = self.is_goal(rule) || matches!(self.goal, Goal::Ending(..));
                    if may_die || !is_death_of(rule, actor) {
                        effects.extend(self.effects(rule, &body));
                    }
                }
            }
            for Effect { head, body } in &effects {
                self.program.add(head.clone(), Body::clone(body), Actor::Hero(rule.id));
            }
            self.hero_effects.push(effects);
            if rule.uses.automatic && (self.detail == Detail::Full || !self.is_broad(rule)) {
                for body in self.bodies(rule) {
                    self.add_effects(rule, &body, Actor::Settling(rule.id));
                }
            }
        }
    }

    pub fn add_effects(&mut self, rule: &Rule, body: &Body, actor: Actor) {
        for Effect { head, body } in self.effects(rule, body) {
            self.program.add(head, Rc::unwrap_or_clone(body), actor);
        }
    }

    /// The ways for one of `actors` to start a production, each with the actor's variable.
    pub fn bodies_for(&self, rule: &Rule, actors: &[Thing]) -> Vec<(Body, Variable)> {
        let (pattern, mut ways) = (&rule.pattern, Vec::new());
        let is_hero = actors == [self.hero];
        for body in self.bodies(rule) {
            if !pattern.has_subjects() {
                let mut body = body.clone();
                let actor = body.variable(actors.to_vec());
                body.require(Relation::In, &[actor, pattern.anchor]);
                ways.push((body, actor));
            }
            for actor in pattern.actor_slots() {
                let mut body = body.clone();
                body.narrow(actor, |thing| actors.contains(&thing));
                for other in pattern.slots().filter(|&slot| slot != actor && is_hero) {
                    body.narrow(other, |thing| thing != self.hero);
                }
                ways.push((body, actor));
            }
        }
        ways.retain(|(body, _)| body.ranges.iter().all(|range| !range.is_empty()));
        ways
    }

    fn bodies(&self, rule: &Rule) -> Vec<Body> {
        if rule.can_never_fire() {
            return Vec::new();
        }
        let mut body = Body::default();
        for node in &rule.pattern.nodes {
            let slot = body.variable(self.things.fitting(node));
            require_attributes(&mut body, slot, &node.test);
            for wanted in pairs::wanted_by(&node.test) {
                let known = self.pairs.iter().position(|&pair| pair == wanted);
                known.into_iter().for_each(|pair| body.require(Relation::Both(pair), &[slot]));
            }
            if let Some(parent) = node.parent {
                body.require(Relation::In, &[slot, parent]);
                let twins = rule.pattern.nodes[..=slot].iter().filter(|other| {
                    (other.parent, other.layer, &other.test)
                        == (node.parent, node.layer, &node.test)
                });
                require_count(&mut body, [slot, parent], twins.count());
            }
        }
        for &(from, to) in &rule.pattern.connections {
            body.require(Relation::Exit, &[from, to]);
        }
        for (index, scope) in rule.scopes().enumerate().filter(|(_, scope)| scope.len() <= ARITY) {
            let slots: Vec<Variable> = scope.iter().map(|&(slot, _)| slot).collect();
            body.require(Relation::Escapes(rule.id, index), &slots);
        }
        (0..rule.conditions.len())
            .fold(vec![body], |bodies, index| self.with_condition(bodies, rule.id, index))
    }

    fn with_condition(&self, mut bodies: Vec<Body>, rule: RuleId, index: usize) -> Vec<Body> {
        let rule = &self.game.rules[rule];
        if let Some((holder, layer, most)) = carrying_limit(&rule.conditions[index]) {
            bodies.iter_mut().for_each(|body| body.require(Relation::Room(layer, most), &[holder]));
        }
        match &rule.conditions[index] {
            Condition::Holds(_) => {
                for (body, test) in
                    bodies.iter_mut().filter_map(|b| Some((b, Test::of(rule, index)?)))
                {
                    body.require(Relation::Holds(rule.id, index), &test.slots);
                }
            }
            Condition::Count { nodes, max: 0, .. } => {
                let nodes = &nodes.value;
                if let [Segment::Children(layer, name @ Some(_))]
                | [Segment::AnyDepth, Segment::Children(layer, name @ Some(_))] =
                    nodes.segments[..]
                {
                    for body in &mut bodies {
                        body.exclude(&self.things.like(name, layer), nodes.root);
                    }
                }
            }
            Condition::Count { nodes, min: min @ 1.., .. } => {
                let is_deep = nodes.value.segments.contains(&Segment::AnyDepth);
                let depths = if is_deep { &[false, true][..] } else { &[false] };
                if bodies.len() * depths.len() <= ALTERNATIVES {
                    let reach = |body: &Body, &is_nested: &bool| {
                        let mut body = body.clone();
                        if let (node, Some(parent)) =
                            self.reach(&mut body, rule, &nodes.value, is_nested)
                            && nodes.value.segments.len() == 1
                        {
                            require_count(&mut body, [node, parent], *min);
                        }
                        body
                    };
                    let ways = bodies.iter().flat_map(|b| depths.iter().map(move |d| reach(b, d)));
                    return ways.collect();
                }
            }
            Condition::Count { .. } => {}
        }
        bodies
    }

    /// A variable for a node that the reference yields, and one for its parent. `**` is one level or none.
    fn reach(
        &self,
        body: &mut Body,
        rule: &Rule,
        nodes: &Nodes,
        is_nested: bool,
    ) -> (Variable, Option<Variable>) {
        let (mut node, mut parent) = (nodes.root, rule.pattern[nodes.root].parent);
        for segment in &nodes.segments {
            let range = match *segment {
                Segment::Children(layer, name) => self.things.like(name, layer),
                Segment::AnyDepth if is_nested => self.holders(),
                Segment::AnyDepth => continue,
            };
            let child = body.variable(range);
            body.require(Relation::In, &[child, node]);
            (node, parent) = (child, Some(node));
        }
        (node, parent)
    }

    pub fn holders(&self) -> Vec<Thing> {
        self.things.select(|_, layer| matches!(layer, Layer::Characters | Layer::Items))
    }

    fn effects(&self, rule: &Rule, body: &Body) -> Vec<Effect> {
        let mut effects = Vec::<Effect>::new();
        let mut add = |body: &Body, relation: Relation, variables: &[Variable]| {
            let shared =
                effects.last().map(|last| Rc::clone(&last.body)).filter(|it| **it == *body);
            let body = shared.unwrap_or_else(|| Rc::new(body.clone()));
            effects.push(Effect { head: Literal::new(relation, variables), body });
        };
        if self.is_goal(rule) {
            add(body, Relation::Goal, &[]);
        }
        for slot in
            rule.pattern.slots().filter(|&slot| pairs::targets(rule).any(|t| t.node == slot))
        {
            for (index, &[first, second]) in self.pairs.iter().enumerate() {
                let verdicts =
                    [[first, second], [second, first]].map(|pair| pairs::verdict(rule, slot, pair));
                if verdicts.contains(&Verdict::MayGive) && !verdicts.contains(&Verdict::Spoils) {
                    let mut body = body.clone();
                    for (verdict, (key, value)) in verdicts.into_iter().zip([first, second]) {
                        if verdict == Verdict::Untouched {
                            body.require(Relation::Is(key, value), &[slot]);
                        }
                    }
                    add(&body, Relation::Both(index), &[slot]);
                }
            }
        }
        for instruction in &rule.instructions {
            let mut body = body.clone();
            match &instruction.value {
                Instruction::Move { nodes, to, .. } => {
                    let (node, parent) = self.reach(&mut body, rule, nodes, false);
                    add(&body, Relation::In, &[node, to.owner]);
                    if let Some(from) = parent {
                        add(&body, Relation::NotIn, &[node, from]);
                        self.room_made(rule, nodes).for_each(|room| add(&body, room, &[from]));
                    }
                }
                Instruction::Copy { nodes, to, .. } => {
                    let (node, _) = self.reach(&mut body, rule, nodes, false);
                    add(&body, Relation::In, &[node, to.owner]);
                }
                Instruction::Create { to, sheaf, .. } => {
                    self.create(&mut body, sheaf, to.layer, to.owner, &mut add);
                }
                Instruction::Delete { nodes, children, .. } => {
                    let (node, Some(parent)) = self.reach(&mut body, rule, nodes, false) else {
                        continue;
                    };
                    add(&body, Relation::Gone, &[node]);
                    add(&body, Relation::NotIn, &[node, parent]);
                    self.room_made(rule, nodes).for_each(|room| add(&body, room, &[parent]));
                    for layer in
                        Layer::HELD.into_iter().filter(|&l| children[l as usize] == Fate::Move)
                    {
                        let mut body = body.clone();
                        let child = body.variable(self.things.like(None, layer));
                        body.require(Relation::In, &[child, node]);
                        add(&body, Relation::In, &[child, parent]);
                    }
                }
                Instruction::Assign { how, target, operand } => {
                    let shift = self.shift(rule, *how, *target, operand);
                    add(&body, Relation::Assigned(target.key, shift), &[target.node]);
                }
                Instruction::Unset { target } => {
                    add(&body, Relation::Assigned(target.key, Shift::Unset), &[target.node]);
                }
                Instruction::Winning { winner } => {
                    let winner = winner.unwrap_or_else(|| {
                        let hero = body.variable(vec![self.hero]);
                        body.require(Relation::In, &[hero, 0]);
                        hero
                    });
                    let shift = Shift::To(Exact(Value::TRUE));
                    add(&body, Relation::Assigned(Sym::new(IS_WINNER), shift), &[winner]);
                }
            }
        }
        effects
    }

    /// What follows for the holder of nodes that are taken away.
    fn room_made(&self, rule: &Rule, nodes: &Nodes) -> impl Iterator<Item = Relation> {
        let own = nodes.layer(&rule.pattern);
        let limits = self.limits.iter().filter(move |&&(layer, _)| Some(layer) == own);
        limits.map(|&(layer, most)| Relation::Room(layer, most))
    }

    fn create(
        &self,
        body: &mut Body,
        sheaf: &Sheaf,
        layer: Layer,
        owner: Variable,
        add: &mut impl FnMut(&Body, Relation, &[Variable]),
    ) {
        let node = body.variable(vec![self.things.created(sheaf.name, layer)]);
        add(body, Relation::In, &[node, owner]);
        for (index, pair) in self.pairs.iter().enumerate() {
            if pair.iter().all(|&(key, Exact(value))| sheaf.attributes.contains(&(key, value))) {
                add(body, Relation::Both(index), &[node]);
            }
        }
        for &(key, value) in &sheaf.attributes {
            add(body, Relation::Assigned(key, Shift::To(Exact(value))), &[node]);
        }
        for (layer, children) in Layer::HELD.into_iter().zip(&sheaf.children) {
            children.iter().for_each(|child| self.create(body, child, layer, node, add));
        }
    }

    /// An expression is tried on sample values, with two different old ones, to see what kind of change it is.
    fn shift(&self, rule: &Rule, how: Assignment, target: Target, operand: &Operand) -> Shift {
        let sample = |read: Target| {
            let fits = |&node: &_| rule.pattern[read.node].test.accepts(&self.world[node]);
            let mut nodes = self.world.all_nodes().filter(fits);
            nodes.find_map(|node| self.world[node].attribute(read.key)).or(Value::number(1.0))
        };
        let result = |old: f64| {
            let value = match operand {
                Operand::Value(value) => *value,
                Operand::Expression(expression) => expression
                    .evaluate(|reading| match *reading {
                        Reading::Attribute(read) if read == target => Value::number(old),
                        Reading::Attribute(read) => sample(read),
                        Reading::Random(_) => Value::number(0.5),
                    })
                    .ok()?,
            };
            Some(match how {
                Assignment::Set => value.as_number()?,
                Assignment::Add => old + value.as_number()?,
                Assignment::Mul => old * value.as_number()?,
            })
        };
        match (how, operand, result(50.0), result(60.0)) {
            (Assignment::Set, Operand::Value(value), ..) => Shift::To(Exact(*value)),
            (_, _, Some(low), Some(high)) if low != high => {
                Value::number(low - 50.0).map_or(Shift::Unknown, |step| Shift::By(Exact(step)))
            }
            _ => Shift::Unknown,
        }
    }
}

/// For a precondition that bounds all that a node holds in one layer: the node, the layer and the bound.
fn carrying_limit(condition: &Condition) -> Option<(Variable, Layer, usize)> {
    let Condition::Count { nodes, max, .. } = condition else { return None };
    let [Segment::Children(layer, None)] = nodes.value.segments[..] else { return None };
    (*max != usize::MAX).then_some((nodes.value.root, layer, *max))
}

pub fn carrying_limits(rules: &RuleBook) -> Vec<(Layer, usize)> {
    let limits = rules.iter().flat_map(|rule| &rule.conditions).filter_map(carrying_limit);
    let mut limits: Vec<_> = limits.map(|(_, layer, most)| (layer, most)).collect();
    limits.sort_unstable_by_key(|&(layer, most)| (layer as usize, most));
    limits.dedup();
    limits
}

pub fn require_attributes(body: &mut Body, variable: Variable, test: &NodeTest) {
    for &(key, value) in &test.attributes {
        let relation = value.map_or(Relation::Has(key), |value| Relation::Is(key, Exact(value)));
        body.require(relation, &[variable]);
    }
}

/// Only where all must be one thing: several things may make up a count between them.
pub fn require_count(body: &mut Body, [node, parent]: [Variable; 2], count: usize) {
    if count > 1 && !body.is_open(node) {
        body.require(Relation::Several(count), &[node, parent]);
    }
}

pub fn is_death_of(rule: &Rule, actor: Variable) -> bool {
    rule.instructions.iter().any(|instruction| match &instruction.value {
        Instruction::Assign { target, operand: Operand::Value(Value::Bool(true)), .. } => {
            target.node == actor && target.key == IS_DEAD
        }
        Instruction::Delete { nodes, .. } => nodes.root == actor && nodes.segments.is_empty(),
        _ => false,
    })
}
