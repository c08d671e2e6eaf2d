//! `TitleGeneric` and `Override`: how a parent's pattern lies in its child's, and what that blocks.

use super::error::Spent;
use super::{
    Effort, Instruction, List, NodeTest, Nodes, Pattern, Rule, RuleBook, RuleId, Slot, Target,
    Variant,
};
use crate::format::{Diagnostic, Problems, limits};
use crate::world::{NodeId, World};

/// The child's slot for each slot of the parent.
pub type Embedding = Vec<Slot>;

#[derive(Debug)]
pub struct Parent {
    pub rule: RuleId,
    /// Those under which the most parent instructions recur. Empty if the child does not specialise the parent.
    pub embeddings: Vec<Embedding>,
    /// How many of the parent's instructions recur under them.
    pub recurring: usize,
}

/// What can block one rule's variants.
#[derive(Debug, Default)]
pub(super) struct Blocking {
    scopes: Vec<BlockingScope>,
    replacements: Vec<Replacement>,
}

/// An `Override: 1` child or sibling blocks the variants whose nodes pass all these tests.
/// Its applicable variants lie within its scope, so it never needs a search.
#[derive(Clone, Debug, PartialEq)]
struct BlockingScope {
    by: RuleId,
    tests: Vec<(Slot, NodeTest)>,
}

/// An `Override: 2` child blocks a variant that one of its own agrees with.
#[derive(Debug)]
struct Replacement {
    by: RuleId,
    embedding: Embedding,
}

impl Blocking {
    pub fn is_total(&self) -> bool {
        self.scopes.iter().any(|scope| scope.tests.is_empty())
    }

    pub fn replacers(&self) -> impl Iterator<Item = RuleId> + '_ {
        self.replacements.iter().map(|replacement| replacement.by)
    }

    /// Each replacing rule, with its slots for this one's.
    pub fn replacements(&self) -> impl Iterator<Item = (RuleId, &[Slot])> {
        self.replacements.iter().map(|replacement| (replacement.by, &replacement.embedding[..]))
    }

    fn add_scope(&mut self, scope: BlockingScope) {
        let is_known = self
            .scopes
            .iter()
            .rev()
            .take_while(|known| known.by == scope.by)
            .any(|known| *known == scope);
        if !is_known {
            self.scopes.push(scope);
        }
    }
}

/// Finds each rule's parent and works out all blocking.
pub(super) fn link(book: &mut RuleBook, problems: &mut Problems) {
    let mut steps = limits::EMBEDDING_STEPS;
    let Err(culprit) = link_within(book, &mut steps) else { return };
    let message = format!(
        "relating this production to its parent takes more than the limit of {} steps",
        limits::EMBEDDING_STEPS
    );
    let problem = Diagnostic::error("limit", &book[culprit].source.title.span, message);
    problems.in_production(book[culprit].title, |problems| {
        problems.add(problem.help("name more of the parent's nodes"))
    });
}

fn link_within(book: &mut RuleBook, steps: &mut usize) -> Result<(), RuleId> {
    let mut replacers = Vec::new();
    for id in book.ids() {
        let child = &book[id];
        let Some(parent_id) =
            child.source.parent.as_ref().and_then(|title| book.find(&title.value.text()))
        else {
            continue;
        };
        let parent = embed(&book[parent_id], child, steps).map_err(|Spent| id)?;
        let level = if child.is_template { 0 } else { child.source.override_level };
        for embedding in &parent.embeddings {
            let scope = BlockingScope { by: id, tests: scope_tests(&book[id].pattern, embedding) };
            let blocking = &mut book.rules[parent_id.index()].blocking;
            match level {
                1 => blocking.add_scope(scope),
                2 => {
                    blocking.replacements.push(Replacement { by: id, embedding: embedding.clone() })
                }
                _ => {}
            }
            replacers.extend((level == 2).then(|| (id, parent_id, embedding.clone())));
        }
        book.rules[id.index()].parent = Some(parent);
    }
    // A replacement may not do what the parent is forbidden to.
    let mut inherited = Vec::new();
    for (id, parent, embedding) in replacers {
        for scope in &book[parent].blocking.scopes {
            spend(steps, 10).map_err(|Spent| id)?;
            let tests =
                scope.tests.iter().map(|(slot, test)| (embedding[*slot], test.clone())).collect();
            inherited.push((id, BlockingScope { by: scope.by, tests }));
        }
    }
    inherited.into_iter().for_each(|(id, scope)| book.rules[id.index()].blocking.add_scope(scope));
    Ok(())
}

fn spend(steps: &mut usize, cost: usize) -> Result<(), Spent> {
    *steps = steps.checked_sub(cost).ok_or(Spent)?;
    Ok(())
}

/// The names and non-null values that the child gives the embedded nodes, by the parent's slots.
fn scope_tests(child: &Pattern, embedding: &Embedding) -> Vec<(Slot, NodeTest)> {
    let test = |&slot: &Slot| {
        let NodeTest { name, attributes, .. } = &child[slot].test;
        NodeTest::new(
            *name,
            attributes.iter().copied().filter(|(_, value)| value.is_some()).collect(),
        )
    };
    embedding.iter().map(test).enumerate().filter(|(_, test)| !test.accepts_anything()).collect()
}

fn embed(parent: &Rule, child: &Rule, steps: &mut usize) -> Result<Parent, Spent> {
    let mut best = Parent { rule: parent.id, embeddings: Vec::new(), recurring: 0 };
    extend(parent, child, &mut Vec::new(), &mut best, steps)?;
    Ok(best)
}

fn extend(
    parent: &Rule,
    child: &Rule,
    chosen: &mut Embedding,
    best: &mut Parent,
    steps: &mut usize,
) -> Result<(), Spent> {
    let Some(node) = parent.pattern.nodes.get(chosen.len()) else {
        spend(
            steps,
            50 + best.embeddings.len() + parent.instructions.len() * child.instructions.len(),
        )?;
        if has_connections(&parent.pattern, &child.pattern, chosen, steps)? {
            let recurring = parent
                .instructions
                .iter()
                .filter(|own| {
                    child.instructions.iter().any(|other| own.value.recurs_as(&other.value, chosen))
                })
                .count();
            if recurring > best.recurring {
                *best = Parent { rule: best.rule, embeddings: Vec::new(), recurring };
            }
            best.embeddings.extend((recurring == best.recurring).then(|| chosen.clone()));
        }
        return Ok(());
    };
    spend(steps, child.pattern.nodes.len())?;
    for (slot, candidate) in child.pattern.nodes.iter().enumerate() {
        let fits = candidate.layer == node.layer
            && candidate.parent == node.parent.map(|holder| chosen[holder])
            && (slot == child.anchor()) == (chosen.len() == parent.anchor())
            && !chosen.contains(&slot)
            && node.test.is_implied_by(&candidate.test);
        if fits {
            chosen.push(slot);
            extend(parent, child, chosen, best, steps)?;
            chosen.pop();
        }
    }
    Ok(())
}

/// Whether the child has each of the parent's connections, and asks at least as much of it.
fn has_connections(
    parent: &Pattern,
    child: &Pattern,
    embedding: &Embedding,
    steps: &mut usize,
) -> Result<bool, Spent> {
    let asked = |pattern: &Pattern| -> usize {
        pattern.connection_tests.iter().map(|it| it.test.attributes.len()).sum()
    };
    spend(steps, asked(parent).saturating_mul(asked(child)))?;
    let embedded = |(from, to): (Slot, Slot)| (embedding[from], embedding[to]);
    Ok(parent.connections.iter().all(|&ends| child.connections.contains(&embedded(ends)))
        && parent.connection_tests.iter().all(|own| {
            let mut others = child.connection_tests.iter();
            others.any(|it| it.ends == embedded(own.ends) && own.test.is_implied_by(&it.test))
        }))
}

impl Instruction {
    /// Whether a child's instruction has this one's `Op` and references, after renaming.
    pub fn recurs_as(&self, other: &Instruction, embedding: &Embedding) -> bool {
        use Instruction::{Assign, Copy, Create, Delete, Move, Unset, Winning};
        let same_nodes =
            |a: &Nodes, b: &Nodes| embedding[a.root] == b.root && a.segments == b.segments;
        let same_list = |a: &List, b: &List| embedding[a.owner] == b.owner && a.layer == b.layer;
        let same_target = |a: &Target, b: &Target| {
            embedding[a.node] == b.node && (a.key == b.key || a.key == "?")
        };
        match (self, other) {
            (Move { nodes: a, to: x, .. }, Move { nodes: b, to: y, .. })
            | (Copy { nodes: a, to: x, .. }, Copy { nodes: b, to: y, .. }) => {
                same_nodes(a, b) && same_list(x, y)
            }
            (Create { to: a, .. }, Create { to: b, .. }) => same_list(a, b),
            (Delete { nodes: a, .. }, Delete { nodes: b, .. }) => same_nodes(a, b),
            (Assign { how: x, target: a, .. }, Assign { how: y, target: b, .. }) => {
                x == y && same_target(a, b)
            }
            (Unset { target: a }, Unset { target: b }) => same_target(a, b),
            (Winning { .. }, Winning { .. }) => true,
            _ => false,
        }
    }
}

impl BlockingScope {
    fn contains(&self, world: &World, nodes: &[NodeId]) -> bool {
        self.tests.iter().all(|(slot, test)| test.accepts(&world[nodes[*slot]]))
    }
}

impl RuleBook {
    #[inline]
    pub(super) fn is_blocked(
        &self,
        rule: &Rule,
        world: &World,
        nodes: &[NodeId],
        effort: &mut Effort,
    ) -> Result<bool, Spent> {
        let Blocking { scopes, replacements } = &rule.blocking;
        effort.spend(scopes.len() + replacements.len())?;
        if scopes.iter().any(|scope| scope.contains(world, nodes)) {
            return Ok(true);
        }
        for replacement in replacements {
            if self.is_replaced(replacement, rule, world, nodes, effort)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn is_replaced(
        &self,
        replacement: &Replacement,
        rule: &Rule,
        world: &World,
        nodes: &[NodeId],
        effort: &mut Effort,
    ) -> Result<bool, Spent> {
        let (child, embedded) = (&self[replacement.by], || replacement.embedding.iter().zip(nodes));
        if !embedded().all(|(&slot, &node)| child.pattern[slot].test.accepts(&world[node])) {
            return Ok(false);
        }
        let mut pins = [None; limits::PATTERN_NODES];
        embedded().for_each(|(&slot, &node)| pins[slot] = Some(node));
        child.is_applicable_with(world, nodes[rule.anchor()], &pins, effort)
    }

    /// Every production that blocks an applicable variant.
    pub fn blockers(
        &self,
        world: &World,
        variant: Variant<'_>,
        effort: &mut Effort,
    ) -> Result<Vec<RuleId>, super::RuleError> {
        let rule = &self[variant.rule];
        let spent = |Spent| super::RuleError::TooManySteps { rule: rule.title };
        effort
            .spend(rule.blocking.scopes.len() + rule.blocking.replacements.len())
            .map_err(spent)?;
        let mut blockers: Vec<RuleId> = rule
            .blocking
            .scopes
            .iter()
            .filter(|scope| scope.contains(world, variant.nodes))
            .map(|scope| scope.by)
            .collect();
        for replacement in &rule.blocking.replacements {
            if self.is_replaced(replacement, rule, world, variant.nodes, effort).map_err(spent)? {
                blockers.push(replacement.by);
            }
        }
        blockers.sort_unstable();
        blockers.dedup();
        Ok(blockers)
    }
}

impl Rule {
    /// A template, or blocked whatever the world holds, as `Teleportation` is.
    pub fn can_never_fire(&self) -> bool {
        self.is_template || self.blocking.is_total()
    }

    /// For each scope that blocks it, the tests that a blocked variant's nodes pass.
    pub fn scopes(&self) -> impl Iterator<Item = &[(Slot, NodeTest)]> {
        self.blocking.scopes.iter().map(|scope| scope.tests.as_slice())
    }

    /// How this rule would lie in another if it were its parent. With too few `steps`, none are left or found.
    pub fn embeddings_in(&self, other: &Rule, steps: &mut usize) -> Vec<Embedding> {
        let found = embed(self, other, steps).inspect_err(|Spent| *steps = 0);
        found.map_or_else(|Spent| Vec::new(), |link| link.embeddings)
    }

    /// The `Override: 2` children, each with one way this rule lies in it.
    pub fn replacements(&self) -> impl Iterator<Item = (RuleId, &Embedding)> {
        self.blocking
            .replacements
            .iter()
            .map(|replacement| (replacement.by, &replacement.embedding))
    }
}
