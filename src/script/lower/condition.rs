//! Conditions to patterns, `Cond`s and `Count`s.
//!
//! Whatever a pattern can say goes there, since the matcher dismisses patterns faster than anything
//! else, and the planner reads them best.

use super::case::{Case, Slot};
use super::context::{Lowering, TURN};
use crate::format::{IS_DEAD, IS_WINNER, Layer};
use crate::script::cast::{EntityId, Set, Type};
use crate::script::formula::{Form, Formula, Ref};
use crate::script::syntax::{Constant, slug};

type Cases<'a> = Vec<Case<'a>>;

impl<'a> Lowering<'a> {
    /// Those that say who and where come first, since they spare the others a search.
    pub fn assume_all(&mut self, cases: Cases<'a>, conditions: &[Formula<'a>]) -> Cases<'a> {
        let mut conjuncts: Vec<&Formula<'a>> = Vec::new();
        for condition in conditions {
            match &condition.form {
                Form::All(parts) => conjuncts.extend(parts),
                _ => conjuncts.push(condition),
            }
        }
        conjuncts.sort_by_key(|conjunct| match &conjunct.form {
            Form::At { who: Ref::Role(_), .. } => 0,
            Form::Binary("==", sides) if matches!(sides[0].form, Form::NameOf(_)) => 0,
            Form::Attribute(Ref::Role(_), _) => 1,
            Form::Holds { holder: Ref::Role(_), .. } => 2,
            Form::Not(part) if matches!(part.form, Form::At { who: Ref::Role(_), .. }) => 3,
            Form::Holds { .. } | Form::At { .. } => 4,
            _ => 5,
        });
        conjuncts.into_iter().fold(cases, |cases, conjunct| self.assume(cases, conjunct, true))
    }

    /// The cases in which a condition has this truth. They exclude each other.
    pub fn assume(&mut self, cases: Cases<'a>, condition: &Formula<'a>, truth: bool) -> Cases<'a> {
        if cases.is_empty() {
            return cases;
        }
        match &condition.form {
            &Form::Constant(Constant::Bool(own)) => {
                if own == truth {
                    cases
                } else {
                    Vec::new()
                }
            }
            Form::Not(part) => self.assume(cases, part, !truth),
            Form::All(_) if truth => self.assume_all(cases, std::slice::from_ref(condition)),
            Form::Any(parts) if !truth => {
                parts.iter().fold(cases, |cases, part| self.assume(cases, part, false))
            }
            Form::All(parts) | Form::Any(parts) if !is_scalar(condition) => {
                let (mut found, mut rest) = (Vec::new(), cases);
                for (index, part) in parts.iter().enumerate() {
                    found.extend(self.assume(rest.clone(), part, truth));
                    if index + 1 < parts.len() {
                        rest = self.assume(rest, part, !truth);
                    }
                }
                self.expand(found, |_, case| Some(case))
            }
            &Form::Holds { holder, ref names, is_deep } => {
                let cases = self.bind(cases, holder);
                self.expand(cases, |this, case| match case.slot(holder) {
                    Some(slot) => this.holds_any(case, slot, names, is_deep, truth),
                    None => Vec::new(),
                })
            }
            &Form::HoldsRole { holder, role } => {
                self.relate(cases, role, holder, truth, |case, slot| case.nodes[slot].holder)
            }
            &Form::At { who, place } => {
                self.relate(cases, who, place, truth, |case, slot| Some(case.location_of(slot)))
            }
            &Form::Exists(id) => {
                let key =
                    self.own_variable(format!("_Where_{}", self.cast[id].name), Constant::Name(""));
                self.needs.tracked.insert(id, key);
                self.assume(cases, &Formula { at: condition.at, form: Form::Variable(key) }, truth)
            }
            Form::Count(..) => self.compare_count(cases, condition, ">", 0.0, truth),
            Form::Attribute(_, key) | Form::Variable(key)
                if self.type_of(condition, key) == Some(Type::Truth) =>
            {
                self.equate(cases, condition, Constant::Bool(truth))
            }
            Form::Binary(sign, sides) => self.compare(cases, condition, sign, sides, truth),
            _ => self.suppose(cases, condition, truth),
        }
    }

    fn type_of(&self, reading: &Formula<'a>, key: &str) -> Option<Type> {
        match reading.form {
            Form::Variable(_) => self.cast.variables.get(key).map(|&(value, _)| Type::of(value)),
            _ => self.cast.attributes.get(key).copied(),
        }
    }

    fn compare(
        &mut self,
        cases: Cases<'a>,
        whole: &Formula<'a>,
        sign: &str,
        [left, right]: &[Formula<'a>; 2],
        truth: bool,
    ) -> Cases<'a> {
        let mirrored = |sign| match sign {
            "<" => ">",
            "<=" => ">=",
            ">" => "<",
            ">=" => "<=",
            _ => sign,
        };
        let (reading, sign, value) = match (&left.form, &right.form) {
            (_, &Form::Constant(value)) => (left, sign, value),
            (&Form::Constant(value), _) => (right, mirrored(sign), value),
            _ => return self.suppose(cases, whole, truth),
        };
        let is_equal = matches!(sign, "==" | "!=").then_some((sign == "==") == truth);
        match (&reading.form, is_equal, value) {
            (&Form::Constant(own), Some(is_equal), _) => self.assume(
                cases,
                &Formula { at: whole.at, form: Form::Constant(Constant::Bool(own == value)) },
                is_equal,
            ),
            (Form::Count(..), _, Constant::Number(number)) if is_comparison(sign) => {
                self.compare_count(cases, reading, sign, number, truth)
            }
            (&Form::NameOf(role), Some(is_equal), Constant::Name(name)) => {
                let id = self.cast.lookup(name);
                self.expand(cases, |this, case| match (case.slot(role), id) {
                    (Some(slot), Some(id)) => this.identify(case, slot, id, is_equal),
                    _ => (!is_equal).then_some(case),
                })
            }
            (Form::Attribute(..) | Form::Variable(_), Some(is_equal), Constant::Bool(own)) => {
                self.assume(cases, reading, own == is_equal)
            }
            (Form::Attribute(..) | Form::Variable(_), Some(true), _) => {
                self.equate(cases, reading, value)
            }
            (Form::Attribute(..) | Form::Variable(_), Some(false), _) => {
                let cases = self.bind_readings(cases, reading);
                let cases = self.expand(cases, |this, mut case| {
                    let (slot, key) = this.locate(&mut case, reading)?;
                    (case.fixed(slot, key) != Some(value)).then_some(case)
                });
                self.suppose(cases, whole, truth)
            }
            _ => self.suppose(cases, whole, truth),
        }
    }

    /// The node and key of an attribute, a variable or the turn.
    pub fn locate(
        &mut self,
        case: &mut Case<'a>,
        reading: &Formula<'a>,
    ) -> Option<(Slot, &'a str)> {
        match reading.form {
            Form::Attribute(node, key) => Some((case.slot(node)?, key)),
            Form::Variable(key) => Some((self.story(case), key)),
            Form::Turn => Some((self.story(case), self.own_variable(TURN, Constant::Number(0.0)))),
            _ => None,
        }
    }

    fn equate(
        &mut self,
        cases: Cases<'a>,
        reading: &Formula<'a>,
        value: Constant<'a>,
    ) -> Cases<'a> {
        let cases = self.bind_readings(cases, reading);
        self.expand(cases, |this, mut case| {
            let (slot, key) = this.locate(&mut case, reading)?;
            let unequal = format!("{}.{key} != {}", case.id(slot), value.spell());
            if case.conditions.contains(&(unequal, true)) {
                return None;
            }
            this.ask_value(case, slot, key, value)
        })
    }

    pub fn ask_value(
        &mut self,
        mut case: Case<'a>,
        slot: Slot,
        key: &'a str,
        value: Constant<'a>,
    ) -> Option<Case<'a>> {
        if Some(slot) != case.story && !key.starts_with('_') && !matches!(key, IS_DEAD | IS_WINNER)
        {
            let among = self.cast.may_have(&case.nodes[slot].among, key, value);
            case = case.narrow(slot, &among)?;
            if case.nodes[slot].name.is_some()
                && !self.cast.changeable.contains(key)
                && !self.cast[among.minimum()?].is_foreign
            {
                return Some(case);
            }
        }
        if matches!(value, Constant::Bool(false) | Constant::Text("")) && Some(slot) != case.story {
            self.give_default(key, value, &case.nodes[slot].among);
        }
        case.test(slot, key, Some(value))
    }

    /// Supposes that what `above` finds of a node is, or is not, another.
    fn relate(
        &mut self,
        cases: Cases<'a>,
        node: Ref<'a>,
        other: Ref<'a>,
        truth: bool,
        above: fn(&Case<'a>, Slot) -> Option<Slot>,
    ) -> Cases<'a> {
        let cases = self.bind(cases, node);
        self.expand(cases, |this, mut case| {
            let Some(slot) = above(&case, case.slot(node)?) else {
                return (!truth).then_some(case);
            };
            match other {
                Ref::Role(_) => ((case.slot(other) == Some(slot)) == truth).then_some(case),
                Ref::Entity(id) => this.identify(case, slot, id, truth),
                Ref::Variable(key) => {
                    let story = this.story(&mut case);
                    case.ask(story, key, None);
                    let condition =
                        format!("{} == {}.{key}", this.name_of(&mut case, slot), case.id(story));
                    case.suppose(condition, truth)
                }
            }
        })
    }

    fn holds_any(
        &mut self,
        case: Case<'a>,
        holder: Slot,
        names: &Set,
        is_deep: bool,
        truth: bool,
    ) -> Cases<'a> {
        let (mut found, mut rest) = (Vec::new(), Some(case));
        for id in names.ones() {
            let Some(case) = rest.filter(|case| self.spend(case.nodes.len() + case.counts.len()))
            else {
                return found;
            };
            if truth && names.maximum() == Some(id) {
                found.extend(self.holds(case, holder, id, is_deep, true));
                return found;
            }
            found.extend(
                truth.then(|| self.holds(case.clone(), holder, id, is_deep, true)).flatten(),
            );
            rest = self.holds(case, holder, id, is_deep, false);
        }
        if truth { found } else { Vec::from_iter(rest) }
    }

    pub fn holds(
        &mut self,
        mut case: Case<'a>,
        holder: Slot,
        id: EntityId,
        is_deep: bool,
        truth: bool,
    ) -> Option<Case<'a>> {
        let (cast, entity) = (self.cast, &self.cast[id]);
        let is_deep = is_deep && entity.holders.ones().any(|id| cast[id].layer != Layer::Locations);
        let (least, most) = if truth { (1, usize::MAX) } else { (0, 0) };
        let siblings =
            || (0..case.nodes.len()).filter(|&slot| case.nodes[slot].holder == Some(holder));
        let known = match siblings().any(|slot| case.nodes[slot].name == Some(entity.name)) {
            true => Some(true),
            false if !entity.is_supplied() => Some(false),
            false if is_deep => None,
            false if entity.holders.is_disjoint(&case.nodes[holder].among) => Some(false),
            false
                if entity.is_unique()
                    && case.nodes.iter().any(|node| node.name == Some(entity.name)) =>
            {
                Some(false)
            }
            false => case.sighting(holder, id),
        };
        if let Some(known) = known {
            return (known == truth).then_some(case);
        }
        if is_deep {
            let nodes = format!("{}/**/{}/{}", case.id(holder), entity.layer.key(), entity.name);
            return case.count(nodes, least, most);
        }
        // A node of its own could not be one that a role has taken, and could pass for the parent's role.
        let is_contested = siblings().any(|slot| {
            let node = &case.nodes[slot];
            node.among.contains(id)
                || (case.is_inherited(slot) && node.layer == entity.layer && !node.is_subject)
        });
        if truth && !is_contested {
            let slot = case.add(
                self.free_id(&case, entity.name),
                entity.layer,
                Some(holder),
                cast.only(id),
            );
            case.bound
                .extend(case.slot(Ref::Entity(id)).is_none().then_some((Ref::Entity(id), slot)));
            return self.identify(case, slot, id, true);
        }
        case.sightings.push((holder, id, truth));
        let nodes = format!("{}/{}", case.list(holder, entity.layer), entity.name);
        case.count(nodes, least, most)
    }

    fn compare_count(
        &mut self,
        cases: Cases<'a>,
        count: &Formula<'a>,
        sign: &str,
        number: f64,
        truth: bool,
    ) -> Cases<'a> {
        let Form::Count(holder, names) = &count.form else { return cases };
        let cast = self.cast;
        let Some(first) = names.minimum() else { return self.suppose(cases, count, truth) };
        let name = match names.count_ones(..) {
            _ if *names == cast.layer(cast[first].layer) => "*",
            1 => cast[first].name,
            _ => {
                let help = "count one name, or all of `thing`, `person` or `fact`; `has` and `here` take a kind";
                cast.report.fail("expression", count.at, "a rule cannot count a kind", help);
                return cases;
            }
        };
        const MOST: f64 = 1e9;
        let (below, above) = (number.ceil() - 1.0, number.floor() + 1.0);
        let (less, equal, more) = ((0.0, below), (below + 1.0, above - 1.0), (above, MOST));
        let ranges = match (sign, truth) {
            ("<", true) | (">=", false) => vec![less],
            ("<=", true) | (">", false) => vec![(0.0, above - 1.0)],
            (">", true) | ("<=", false) => vec![more],
            (">=", true) | ("<", false) => vec![(below + 1.0, MOST)],
            ("==", true) | ("!=", false) => vec![equal],
            _ => vec![less, more],
        };
        let cases = self.bind(cases, *holder);
        self.expand(cases, |_, case| {
            let ranges = ranges.iter().filter(|&&(least, most)| least.max(0.0) <= most.min(MOST));
            let within = ranges.filter_map(|&(least, most)| {
                let nodes = format!("{}/{name}", case.list(case.slot(*holder)?, cast[first].layer));
                case.clone().count(
                    nodes,
                    least as usize,
                    if most >= MOST { usize::MAX } else { most as usize },
                )
            });
            within.collect::<Vec<_>>()
        })
    }

    pub fn bind_readings(&mut self, cases: Cases<'a>, formula: &Formula<'a>) -> Cases<'a> {
        let mut nodes = Vec::new();
        formula.walk(&mut |part| {
            if let Form::Attribute(node, _)
            | Form::NameOf(node)
            | Form::Where(node)
            | Form::Holder(node) = part.form
            {
                nodes.push(node);
            }
        });
        nodes.into_iter().fold(cases, |cases, node| self.bind(cases, node))
    }

    fn suppose(&mut self, cases: Cases<'a>, condition: &Formula<'a>, truth: bool) -> Cases<'a> {
        let cases = self.bind_readings(cases, condition);
        self.expand(cases, |this, mut case| {
            let text = this.spell(&mut case, condition, false);
            case.suppose(text, truth)
        })
    }

    /// An expression of a production, whose nodes have been bound. Only an instruction `may_draw`.
    pub fn spell(&mut self, case: &mut Case<'a>, formula: &Formula<'a>, may_draw: bool) -> String {
        formula.spell(&mut |reading| {
            if let Some((slot, key)) = self.locate(case, reading) {
                self.require_attribute(case, slot, key, reading.at);
                case.ask(slot, key, None);
                return format!("{}.{key}", case.id(slot));
            }
            let slot = match reading.form {
                Form::NameOf(node) => case.slot(node),
                Form::Where(node) => case.slot(node).map(|slot| case.location_of(slot)),
                Form::Holder(node) => case.slot(node).and_then(|slot| case.nodes[slot].holder),
                Form::Random if may_draw => return "random()".to_owned(),
                Form::Random => return self.roll(case, reading.at),
                _ => {
                    let (message, help) = match reading.form {
                        Form::State => (
                            "a rule cannot read a routine's `state`",
                            "have the routine `do` a rule that sets an attribute",
                        ),
                        _ => (
                            "a rule cannot use this as a value",
                            "test it in a `when` or an `if`; compare a `count` with a plain number",
                        ),
                    };
                    self.cast.report.fail("expression", reading.at, message, help);
                    None
                }
            };
            slot.map_or_else(|| "''".to_owned(), |slot| self.name_of(case, slot))
        })
    }

    /// A condition cannot draw, so it reads a number that was drawn beforehand.
    fn roll(&mut self, case: &mut Case<'a>, at: &'a str) -> String {
        let known = self.draws.iter().find(|(own, _)| std::ptr::eq(*own, at)).map(|&(_, key)| key);
        let key = known.unwrap_or_else(|| {
            let key = format!("_Roll_{}_{}", slug(self.title), self.draws.len() + 1);
            let key = self.own_variable(key, Constant::Number(-1.0));
            self.needs.rolls.push(key);
            self.draws.push((at, key));
            key
        });
        let story = self.story(case);
        case.ask(story, key, None);
        format!("{}.{key}", case.id(story))
    }

    /// Whoever the node turns out to be must have the attribute. One that is true or false is false by default.
    pub fn require_attribute(&mut self, case: &Case<'a>, slot: Slot, key: &'a str, at: &str) {
        let (cast, among) = (self.cast, &case.nodes[slot].among);
        if cast.attributes.get(key) == Some(&Type::Truth) {
            return self.give_default(key, Constant::Bool(false), among);
        }
        let mut lacking = among
            .ones()
            .map(|id| &cast[id])
            .filter(|it| it.attribute(key).is_none() && !it.is_foreign);
        if let Some(entity) = lacking.next().filter(|_| !key.starts_with('_')) {
            let (role, sort) = (case.id(slot), crate::script::cast::layer_word(entity.layer));
            let message = format!("`{role}` may be `{}`, which has no `{key}`", entity.name);
            let help = format!(
                "give `{role}` a kind that has it, or give all a default: `kind {sort}, {key} …`"
            );
            cast.report.fail("unknown-attribute", at, message, help);
        }
    }
}

fn is_comparison(sign: &str) -> bool {
    matches!(sign, "==" | "!=" | "<" | "<=" | ">" | ">=")
}

/// Whether one `Cond` can say it, without looking for any node.
fn is_scalar(formula: &Formula<'_>) -> bool {
    let mut is_scalar = !formula.parts().is_empty();
    formula.walk(&mut |part| {
        is_scalar &= match part.form {
            Form::Attribute(node, _) | Form::NameOf(node) => !matches!(node, Ref::Variable(_)),
            Form::Holds { .. }
            | Form::HoldsRole { .. }
            | Form::At { .. }
            | Form::Exists(_)
            | Form::Count(..) => false,
            Form::All(ref parts) | Form::Any(ref parts) => !parts.is_empty(),
            _ => true,
        }
    });
    is_scalar
}
