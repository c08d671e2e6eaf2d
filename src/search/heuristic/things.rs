//! What the facts of the relaxed game are about.

use crate::format::{IS_WINNER, Layer, Sym, Value, mix};
use crate::game::Game;
use crate::rules::{Instruction, PatternNode};
use crate::world::{NodeId, Sheaf, World};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

/// A location, by its id, or else all the nodes that start with one name and, numbers apart, the same
/// attributes. A node created later counts as the first thing of its name: its id depends on the way taken.
pub type Thing = u32;

/// Every thing that exists or can be created.
#[derive(Default)]
pub struct Things {
    /// By thing.
    kinds: Vec<(Sym, Layer)>,
    namesakes: FxHashMap<(Sym, Layer), SmallVec<[Thing; 2]>>,
    /// By node, for those that there were at the start.
    of_nodes: Vec<Thing>,
    /// Each name, with each attribute that some node of that name starts with as true.
    flags: FxHashSet<(Sym, Sym)>,
    /// The attributes that some production changes.
    changeable: FxHashSet<Sym>,
}

impl Things {
    pub fn new(game: &Game, world: &World) -> Things {
        let of_nodes = vec![0; world.id_count()];
        let mut things = Things { of_nodes, ..Things::default() };
        things.changeable.insert(Sym::new(IS_WINNER));
        let mut known = FxHashMap::default();
        for id in world.locations().iter().copied().chain([game.hero]).chain(world.all_nodes()) {
            let node = &world[id];
            things.note_flags(node.name, node.attributes());
            let marks = node.attributes().iter().filter(|(_, value)| value.as_number().is_none());
            let marks = marks.map(|(key, value)| mix(key.digest() ^ value.digest()));
            let is_unique = node.layer == Layer::Locations || id == game.hero;
            let key =
                (node.name, node.layer, is_unique.then_some(id), marks.fold(0, u64::wrapping_add));
            things.of_nodes[id.index()] =
                *known.entry(key).or_insert_with(|| things.add(node.name, node.layer));
        }
        for rule in game.rules.iter().filter(|rule| !rule.can_never_fire()) {
            things.changeable.extend(super::pairs::targets(rule).map(|target| target.key));
            for instruction in &rule.instructions {
                if let Instruction::Create { to, sheaf, .. } = &instruction.value {
                    things.add_sheaf(sheaf, to.layer);
                }
            }
        }
        things
    }

    fn add(&mut self, name: Sym, layer: Layer) -> Thing {
        let thing = self.kinds.len() as Thing;
        self.kinds.push((name, layer));
        self.namesakes.entry((name, layer)).or_default().push(thing);
        thing
    }

    fn note_flags(&mut self, name: Sym, attributes: &[(Sym, Value)]) {
        let raised = attributes.iter().filter(|(_, value)| *value == Value::TRUE);
        self.flags.extend(raised.map(|&(key, _)| (name, key)));
    }

    fn add_sheaf(&mut self, sheaf: &Sheaf, layer: Layer) {
        self.note_flags(sheaf.name, &sheaf.attributes);
        if !self.namesakes.contains_key(&(sheaf.name, layer)) {
            self.add(sheaf.name, layer);
        }
        for (layer, children) in Layer::HELD.into_iter().zip(&sheaf.children) {
            children.iter().for_each(|child| self.add_sheaf(child, layer));
        }
    }

    pub fn count(&self) -> usize {
        self.kinds.len()
    }

    pub fn of(&self, world: &World, node: NodeId) -> Thing {
        let created = || self.created(world[node].name, world[node].layer);
        self.of_nodes.get(node.index()).copied().unwrap_or_else(created)
    }

    pub fn created(&self, name: Sym, layer: Layer) -> Thing {
        self.namesakes.get(&(name, layer)).map_or(0, |things| things[0])
    }

    pub fn name(&self, thing: Thing) -> Sym {
        self.kinds[thing as usize].0
    }

    pub fn select(&self, wanted: impl Fn(Sym, Layer) -> bool) -> Vec<Thing> {
        let numbered = self.kinds.iter().zip(0..);
        numbered
            .filter(|&(&(name, layer), _)| wanted(name, layer))
            .map(|(_, thing)| thing)
            .collect()
    }

    pub fn is_changeable(&self, key: Sym) -> bool {
        self.changeable.contains(&key)
    }

    /// Those that could ever match, by name and kind. If none could, all by name, so that the kind is blamed.
    pub fn fitting(&self, node: &PatternNode) -> Vec<Thing> {
        let all = self.like(node.test.name, node.layer);
        let fits = |&thing: &Thing| {
            node.test.attributes.iter().all(|&(key, value)| {
                value != Some(Value::TRUE)
                    || self.changeable.contains(&key)
                    || self.flags.contains(&(self.name(thing), key))
            })
        };
        let fitting = Vec::from_iter(all.iter().copied().filter(fits));
        if fitting.is_empty() { all } else { fitting }
    }

    /// Those of a layer, with this name if one is given.
    pub fn like(&self, name: Option<Sym>, layer: Layer) -> Vec<Thing> {
        match name {
            Some(name) => self.namesakes.get(&(name, layer)).map_or(Vec::new(), |all| all.to_vec()),
            None => self.select(|_, own| own == layer),
        }
    }
}
