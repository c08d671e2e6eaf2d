//! How a logged world differs from ours, in words and as the edits that would make ours the same.

use super::snapshot::{LoggedNode, Snapshot};
use crate::format::{Sym, Value};
use crate::world::{Edit, IS_WINNER, NodeId, World};
use rustc_hash::FxHashSet;
use std::collections::{BTreeSet, HashMap};

/// Sibling order is no difference.
pub struct Difference {
    pub edits: Vec<Edit>,
    /// The first edit, in words.
    pub first: Option<String>,
    /// By logged node, ours once the edits are made.
    pub nodes: Vec<Option<NodeId>>,
}

impl Difference {
    pub fn new(world: &World, logged: &Snapshot, paired: Vec<Option<NodeId>>) -> Difference {
        let kept: FxHashSet<NodeId> = paired.iter().flatten().copied().collect();
        let surplus = paired.iter().flatten().flat_map(|&holder| {
            world[holder]
                .all_children()
                .filter(|node| !kept.contains(node))
                .map(move |node| (holder, node))
        });
        let surplus: Vec<_> = surplus.collect();
        let mut difference = Difference { edits: Vec::new(), first: None, nodes: paired };
        let mut next_id = world.id_count() as u32;
        for (index, theirs) in logged.nodes.iter().enumerate() {
            let holder =
                theirs.parent.and_then(|up| Some((difference.nodes[up]?, logged.nodes[up].name)));
            let LoggedNode { name, layer, .. } = *theirs;
            let (node, ours) = match (difference.nodes[index], holder) {
                (None, None) => continue,
                (None, Some((to, place))) => {
                    difference.add(Edit::Create { name, layer, to }, || {
                        format!("only the log has `{name}` in `{place}`")
                    });
                    next_id += 1;
                    (NodeId(next_id - 1), &[][..])
                }
                (Some(node), _) => {
                    if let (Some((to, place)), Some(from)) = (holder, world.parent(node))
                        && from != to
                    {
                        let from = world[from].name;
                        difference.add(Edit::Move { node, to }, || {
                            format!("`{name}` is in `{from}`, but the log has it in `{place}`")
                        });
                    }
                    (node, world[node].attributes())
                }
            };
            difference.nodes[index] = Some(node);
            difference.add_attributes(node, ours, theirs);
        }
        // Last, since what is kept may have had to move out first.
        for (holder, node) in surplus {
            let (name, place) = (world[node].name, world[holder].name);
            difference
                .add(Edit::Delete { node }, || format!("the log lacks `{name}` in `{place}`"));
        }
        difference
    }

    fn add(&mut self, edit: Edit, words: impl FnOnce() -> String) {
        self.edits.push(edit);
        self.first.get_or_insert_with(words);
    }

    fn add_attributes(&mut self, node: NodeId, ours: &[(Sym, Value)], theirs: &LoggedNode) {
        let name = theirs.name;
        let find = |list: &[(Sym, Value)], key| list.iter().find(|it| it.0 == key).map(|it| it.1);
        // `winning` is not recorded.
        for &(key, value) in ours.iter().filter(|(key, _)| *key != IS_WINNER) {
            if find(&theirs.attributes, key).is_none() {
                self.add(Edit::Unset { node, key }, || {
                    format!("`{key}` of `{name}` is {value}, but the log has none")
                });
            }
        }
        for &(key, value) in theirs.attributes.iter().filter(|it| !ours.contains(it)) {
            self.add(Edit::Set { node, key, value }, || match find(ours, key) {
                Some(own) => format!("`{key}` of `{name}` is {own}, but the log has {value}"),
                None => format!("`{name}` has no `{key}`, but the log has {value}"),
            });
        }
    }
}

/// The first difference in the locations or their connections, which no edit can change.
pub fn of_map(world: &World, logged: &Snapshot, paired: &[Option<NodeId>]) -> Option<String> {
    let locations = || logged.locations.iter().map(|&index| (&logged.nodes[index], paired[index]));
    let is_foreign = |(theirs, ours): &(&LoggedNode, Option<NodeId>)| {
        ours.is_none_or(|ours| world[ours].name != theirs.name)
    };
    if let Some((theirs, _)) = locations().find(is_foreign) {
        return Some(format!("only the log has `{}` in the world", theirs.name));
    }
    let found: FxHashSet<NodeId> = locations().filter_map(|(_, ours)| ours).collect();
    if let Some(&lacking) = world.locations().iter().find(|place| !found.contains(place)) {
        return Some(format!("the log lacks `{}` in the world", world[lacking].name));
    }
    let by_address: HashMap<_, NodeId> =
        locations().filter_map(|(theirs, ours)| theirs.address.as_ref().zip(ours)).collect();
    locations().find_map(|(theirs, ours)| {
        let exits: BTreeSet<_> = theirs.exits.iter().map(|to| by_address.get(to)).collect();
        let is_same = exits.into_iter().eq(world.neighbours(ours?).iter().map(Some));
        (!is_same).then(|| format!("`{}` has other connections in the log", theirs.name))
    })
}
