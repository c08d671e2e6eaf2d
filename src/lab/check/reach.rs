//! Places that the hero cannot get to or out of.

use crate::format::{Diagnostic, Layer, Problems, STORY, Sym, Value};
use crate::rules::{Instruction, NodeTest, Nodes, Pattern, Rule, RuleBook, Slot};
use crate::world::{Node, NodeId, World};
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) fn check_places(
    world: &World,
    hero: Option<NodeId>,
    rules: &RuleBook,
    has_story: bool,
    problems: &mut Problems,
) {
    let entrances = hero.map(|hero| Entrances::new(rules, world[hero].name)).unwrap_or_default();
    let (reached, cause) = match hero {
        Some(hero) => {
            let reached = reached_by(world, hero, rules, &entrances);
            check_exits(world, hero, rules, &reached, problems);
            (reached, "no connection or production takes the hero to")
        }
        None => (entered(world), "no connection leads to"),
    };
    for &place in world.locations().iter().filter(|place| !reached[place.index()]) {
        if has_story && world[place].name == STORY {
            continue;
        }
        let Some(span) = world.source_span(place).filter(|_| !problems.has_enough_warnings())
        else {
            return;
        };
        let name = world[place].name;
        let destination = world.source_id(place).unwrap_or(name);
        let help = if let Some((title, key, value)) = entrances.obstacle(&world[place]) {
            let wanted =
                value.map_or_else(|| key.to_string(), |it| format!("{key}: {}", it.to_json()));
            format!(
                "`{title}` leads only to a place with `{wanted}`; add that to the `Attributes` of `{name}`, or set it in a production"
            )
        } else if span.is_compiled() {
            format!("add `ways {name}` to a place within reach")
        } else {
            format!(
                "connections are one-way; add `{{\"Destination\": \"{destination}\"}}` to a place within reach"
            )
        };
        problems.add(
            Diagnostic::warning("unreachable-place", span, format!("{cause} `{name}`")).help(help),
        );
    }
}

/// What the productions that walk ask of a destination, less what some production may set.
#[derive(Default)]
struct Entrances(Vec<(Sym, NodeTest)>);

impl Entrances {
    /// More kinds of walking than this are taken to lead anywhere.
    const MOST: usize = 100;

    fn new(rules: &RuleBook, hero: Sym) -> Entrances {
        let instructions = rules.iter().flat_map(|rule| &rule.instructions);
        let assigned = instructions.filter_map(|it| match &it.value {
            Instruction::Assign { target, .. } => Some(target.key),
            _ => None,
        });
        let assigned: FxHashSet<Sym> = assigned.collect();
        let walks = heros_moves(rules, hero)
            .filter(|&(rule, ends)| rule.pattern.connections.contains(&ends));
        let entrance = |(rule, (_, to)): (&Rule, (Slot, Slot))| {
            let NodeTest { name, attributes, .. } = &rule.pattern[to].test;
            let fixed = attributes.iter().filter(|(key, _)| !assigned.contains(key));
            (rule.title, NodeTest::new(*name, fixed.copied().collect()))
        };
        let all: Vec<_> = walks.map(entrance).collect();
        Entrances(if all.len() > Self::MOST { Vec::new() } else { all })
    }

    /// If none leads to a place for its attributes: a production, and what it finds lacking.
    fn obstacle(&self, place: &Node) -> Option<(Sym, Sym, Option<Value>)> {
        let named =
            || self.0.iter().filter(|(_, test)| test.name.is_none_or(|it| it == place.name));
        let (title, test) = named().next().filter(|_| named().all(|(_, it)| !it.accepts(place)))?;
        let lacks =
            |asked: &&(Sym, Option<Value>)| !NodeTest::new(None, vec![**asked]).accepts(place);
        test.attributes.iter().find(lacks).map(|&(key, value)| (*title, key, value))
    }
}

/// The places that can be entered and never left. A last room needs no way out, so one where the game
/// may well end is not among them.
pub fn dead_ends(world: &World, hero: NodeId, rules: &RuleBook) -> Vec<NodeId> {
    const MOST: usize = 50;
    let is_closed = |&place: &NodeId| {
        place != world.location_of(hero) && world.neighbours(place).iter().all(|&to| to == place)
    };
    let mut closed: Vec<NodeId> = world.locations().iter().copied().filter(is_closed).collect();
    if !closed.is_empty() {
        let jumps = jumps(rules, world[hero].name);
        closed.retain(|&place| {
            [None, Some(world[place].name)].iter().all(|it| !jumps.contains_key(it))
        });
        closed.truncate(MOST);
        closed.retain(|&place| !may_end_at(world, place, rules));
    }
    closed
}

fn check_exits(
    world: &World,
    hero: NodeId,
    rules: &RuleBook,
    reached: &[bool],
    problems: &mut Problems,
) {
    for place in dead_ends(world, hero, rules).into_iter().filter(|place| reached[place.index()]) {
        let Some(span) = world.source_span(place) else { continue };
        let back = world
            .locations()
            .iter()
            .find(|&&from| from != place && world.is_connected(from, place));
        let back = back.copied().unwrap_or(world.location_of(hero));
        let help = match span.is_compiled() {
            true => format!("add `ways {}` to it", world[back].name),
            false => format!(
                "connections are one-way; add `{{\"Destination\": \"{}\"}}` to its `Connections`",
                world.source_id(back).unwrap_or(world[back].name)
            ),
        };
        let message = format!("`{}` has no way out", world[place].name);
        problems.add(Diagnostic::warning("no-exit", span, message).help(help));
    }
}

/// Whether a production that ends the game asks for the place or for something in it, or for what
/// such a production creates.
fn may_end_at(world: &World, place: NodeId, rules: &RuleBook) -> bool {
    let is_about = |rule: &&Rule| {
        let telling = rule
            .pattern
            .nodes
            .iter()
            .filter(|node| !node.is_subject && !node.test.accepts_anything());
        let mut telling = telling.filter(|node| {
            node.test.name.is_some()
                || node.test.attributes.iter().any(|it| it.1.is_some_and(Value::is_truthy))
        });
        telling.any(|node| {
            world
                .subtree(place)
                .any(|it| world[it].layer == node.layer && node.test.accepts(&world[it]))
        })
    };
    let local: Vec<&Rule> = rules.iter().filter(is_about).collect();
    let made = local.iter().flat_map(|rule| &rule.instructions).filter_map(|it| match &it.value {
        Instruction::Create { sheaf, .. } => Some(sheaf.name),
        Instruction::Assign { target, .. } => Some(target.key),
        _ => None,
    });
    let made: FxHashSet<Sym> = made.collect();
    let uses_it = |rule: &Rule| {
        let mut tests = rule.pattern.nodes.iter().map(|node| &node.test);
        tests.any(|test| {
            test.name
                .iter()
                .chain(test.attributes.iter().map(|it| &it.0))
                .any(|it| made.contains(it))
        })
    };
    local.iter().any(|rule| rule.may_end_game())
        || rules.iter().any(|rule| rule.may_win_game() && uses_it(rule))
}

/// With no hero to start from: the first place, and those with a way in.
fn entered(world: &World) -> Vec<bool> {
    let mut entered: Vec<bool> = world.locations().iter().map(|place| place.index() == 0).collect();
    for &from in world.locations() {
        world.neighbours(from).iter().for_each(|&to| entered[to.index()] |= to != from);
    }
    entered
}

/// Generous: every connection to a place that may be entered can be walked, and every jump can be made.
fn reached_by(world: &World, hero: NodeId, rules: &RuleBook, entrances: &Entrances) -> Vec<bool> {
    let mut jumps = jumps(rules, world[hero].name);
    let mut reached = vec![false; world.locations().len()];
    let mut pending = vec![world.location_of(hero)];
    let mut tests_left = 5_000_000usize;
    while let Some(place) = pending.pop() {
        if std::mem::replace(&mut reached[place.index()], true) {
            continue;
        }
        pending.extend(
            world
                .neighbours(place)
                .iter()
                .filter(|&&to| !reached[to.index()] && entrances.obstacle(&world[to]).is_none()),
        );
        for from in [None, Some(world[place].name)] {
            for to in jumps.remove(&from).unwrap_or_default() {
                let places = to.name.map_or(world.locations(), |name| world.locations_named(name));
                let Some(left) = tests_left.checked_sub(places.len()) else {
                    return vec![true; reached.len()];
                };
                tests_left = left;
                pending.extend(
                    places
                        .iter()
                        .filter(|&&to_place| to.name.is_some() || to.accepts(&world[to_place])),
                );
            }
        }
    }
    reached
}

/// Where productions can take the hero along no connection, by the name of the place left, if any.
fn jumps(rules: &RuleBook, hero: Sym) -> FxHashMap<Option<Sym>, Vec<&NodeTest>> {
    let mut jumps: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for (Rule { pattern, .. }, (from, to)) in heros_moves(rules, hero) {
        if !pattern.connections.contains(&(from, to)) {
            jumps.entry(pattern[from].test.name).or_default().push(&pattern[to].test);
        }
    }
    jumps
}

/// Each instruction that may take the hero to another place: its production, and the two places.
fn heros_moves(rules: &RuleBook, hero: Sym) -> impl Iterator<Item = (&Rule, (Slot, Slot))> {
    rules.iter().filter(|rule| !rule.can_never_fire()).flat_map(move |rule| {
        rule.instructions.iter().filter_map(move |instruction| {
            let Instruction::Move { nodes, to, .. } = &instruction.value else { return None };
            let ends = (rule.pattern.location_of(nodes.root), rule.pattern.location_of(to.owner));
            (ends.0 != ends.1 && may_carry(&rule.pattern, nodes, hero)).then_some((rule, ends))
        })
    })
}

fn may_carry(pattern: &Pattern, nodes: &Nodes, hero: Sym) -> bool {
    let is_moved = |slot| {
        std::iter::successors(Some(slot), |&slot| pattern[slot].parent)
            .any(|holder| holder == nodes.root)
    };
    let may_be_hero = |slot: usize| {
        pattern[slot].layer == Layer::Characters
            && pattern[slot].test.name.is_none_or(|name| name == hero)
    };
    match nodes.segments.is_empty() {
        true => pattern.slots().any(|slot| may_be_hero(slot) && is_moved(slot)),
        false => nodes.layer(pattern).is_none_or(|layer| layer == Layer::Characters),
    }
}
