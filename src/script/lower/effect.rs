//! A rule's body to instructions and prose.

use super::case::{Case, Instruction, Slot, quoted};
use super::context::Lowering;
use crate::format::story::Fate;
use crate::format::{IS_DEAD, IS_WINNER, Layer};
use crate::script::cast::{EntityId, Type, layer_word};
use crate::script::formula::{Form, Formula, Ref};
use crate::script::parse::layer_of_plural;
use crate::script::scope::Scope;
use crate::script::syntax::{Branch, Closing, Constant, ENDING, Effect, Expr, HERE, Instance};
use crate::script::syntax::{Selection, Statement, Term};

type Cases<'a> = Vec<Case<'a>>;
/// From a node to the one that is meant.
type Reach<'a> = fn(&Case<'a>, Slot) -> Slot;

/// Lowers the statements of one rule.
pub struct Body<'b, 'a> {
    pub lowering: &'b mut Lowering<'a>,
    pub scope: &'b Scope<'a>,
    pub endings: &'a [Closing<'a>],
    /// The attributes, variables and facts that the statements so far have changed.
    pub changed: Vec<&'a str>,
    /// The names and roles that they have moved, made or removed.
    pub moved: Vec<&'a str>,
    /// In an `every turn`: whether a name may leave the world, which must not stop the rest of the rule.
    pub may_leave: &'b dyn Fn(&str) -> bool,
}

/// Multireferences from one node, with their `Limit`.
struct Selected<'a> {
    root: Ref<'a>,
    paths: Vec<(String, Option<Layer>)>,
    limit: String,
}

impl<'a> Body<'_, 'a> {
    pub fn statements(&mut self, mut cases: Cases<'a>, body: &'a [Statement<'a>]) -> Cases<'a> {
        for statement in body {
            if let Statement::If(branches) = statement
                && !statement.is_text()
            {
                branches
                    .iter()
                    .filter_map(|branch| branch.condition.as_ref())
                    .for_each(|it| self.check_fresh(it));
            }
            match statement {
                Statement::Do(at, effect) => {
                    let spared = self.spare(&mut cases, effect, at);
                    self.effect(&mut cases, effect, at);
                    cases.extend(spared);
                    self.moved.extend(effect.whereabouts_changed());
                }
                Statement::If(branches) if !statement.is_text() => {
                    cases = self.branches(cases, branches)
                }
                _ => {
                    let is_after = self.speaks_of_change(statement);
                    cases.iter_mut().for_each(|case| case.told.push((statement, is_after)));
                }
            }
        }
        cases
    }

    fn branches(&mut self, mut rest: Cases<'a>, branches: &'a [Branch<'a>]) -> Cases<'a> {
        let (mut done, before) = (Vec::new(), self.changed.len());
        let (mut changed, moved_before, mut moved) = (Vec::new(), self.moved.len(), Vec::new());
        for branch in branches {
            let taken = match branch.condition.as_ref().map(|it| self.scope.condition(it)) {
                Some(Some(condition)) => {
                    let taken = self.lowering.assume(rest.clone(), &condition, true);
                    rest = self.lowering.assume(rest, &condition, false);
                    taken
                }
                Some(None) => rest.clone(),
                None => std::mem::take(&mut rest),
            };
            done.extend(self.statements(taken, &branch.body));
            changed.extend(self.changed.drain(before..));
            moved.extend(self.moved.drain(moved_before..));
        }
        self.moved.extend(moved);
        self.changed.extend(changed);
        done.extend(rest);
        self.lowering.expand(done, |_, case| Some(case))
    }

    /// Takes out the cases in which the one whom an assignment names is gone.
    fn spare(&mut self, cases: &mut Cases<'a>, effect: &Effect<'a>, at: &'a str) -> Cases<'a> {
        let Effect::Assign { owner: Some(owner), .. } = *effect else { return Vec::new() };
        let named = self.scope.lookup(owner).filter(|_| (self.may_leave)(owner));
        let Some(node @ Ref::Entity(id)) = named else { return Vec::new() };
        let is_lasting =
            id == self.scope.cast.hero || self.scope.cast[id].layer == Layer::Locations;
        if is_lasting || cases.iter().all(|case| case.slot(node).is_some()) {
            return Vec::new();
        }
        let exists = Formula { at, form: Form::Exists(id) };
        let spared = self.lowering.assume(cases.clone(), &exists, false);
        *cases = self.lowering.assume(std::mem::take(cases), &exists, true);
        spared
    }

    /// Whether a value or a condition of some prose reads what the lines above it have changed.
    fn speaks_of_change(&self, statement: &Statement<'a>) -> bool {
        let reads = |code: &str| {
            let mut words = code.split(|c: char| !(c.is_alphanumeric() || c == '_'));
            let is_changed =
                |word: &str| self.changed.iter().any(|it| it.rsplit('.').next() == Some(word));
            // A bare name reads the same wherever its bearer is.
            words.any(|word| is_changed(word) || code.contains('(') && self.moved.contains(&word))
        };
        let in_braces = |text: &&str| {
            text.split('{').skip(1).filter_map(|it| it.split(['}', ':', '|']).next()).any(reads)
        };
        match statement {
            _ if self.changed.is_empty() && self.moved.is_empty() => false,
            Statement::Say(text) => in_braces(text),
            Statement::Vary(texts) => texts.iter().any(in_braces),
            Statement::If(branches) => branches.iter().any(|branch| {
                branch.condition.iter().any(|it| reads(it.at))
                    || branch.body.iter().any(|it| self.speaks_of_change(it))
            }),
            Statement::Paragraph | Statement::Do(..) => false,
        }
    }

    /// A production tests everything before it changes anything, which a reader would not guess.
    fn check_fresh(&self, expr: &Expr<'a>) {
        let is_stale = |part: &Expr<'a>| match part.term {
            Term::Attribute(owner, key) => {
                self.changed.iter().any(|it| it.split_once('.') == Some((owner, key)))
            }
            Term::Word(word) => self.changed.contains(&word),
            _ => false,
        };
        if let Some(stale) = expr.find(&is_stale) {
            let message =
                format!("this sees `{}` as it was before the line above that changes it", stale.at);
            let help = "move it above that line and test the old value, or react to the new one in an `event`";
            self.scope.cast.report.fail("stale-condition", stale.at, message, help);
        }
    }

    fn node(&self, word: &'a str) -> Option<Ref<'a>> {
        let node = self.scope.node(word)?;
        if matches!(node, Ref::Variable(_)) {
            self.check_fresh(&Expr { at: word, term: Term::Word(word) });
        }
        Some(node)
    }

    /// Binds the nodes, then has `write` add to each case.
    fn write<const N: usize>(
        &mut self,
        cases: &mut Cases<'a>,
        nodes: [Ref<'a>; N],
        mut write: impl FnMut(&mut Lowering<'a>, &mut Case<'a>, [Slot; N]),
    ) {
        let bound = nodes
            .iter()
            .fold(std::mem::take(cases), |cases, &node| self.lowering.bind(cases, node));
        *cases = self.lowering.expand(bound, |lowering, mut case| {
            let slots = nodes.map(|node| case.slot(node).unwrap_or(0));
            write(lowering, &mut case, slots);
            Some(case)
        });
    }

    /// `None` after an error, which leaves the cases as they were.
    fn effect(&mut self, cases: &mut Cases<'a>, effect: &'a Effect<'a>, at: &'a str) -> Option<()> {
        match effect {
            Effect::Move { what, to } => self.carry(cases, "move", what, to, String::new()),
            Effect::Copy { what, to, times } => {
                self.carry(cases, "copy", what, to, format!(r#","Count":{times}"#))
            }
            Effect::Remove { what, children } => self.remove(cases, what, children),
            Effect::Create { instance, holder } => self.create(cases, instance, holder.as_ref()),
            &Effect::Assign { owner, key, operator, ref value } => {
                self.assign(cases, owner, key, operator, value)
            }
            &Effect::Unset { owner, key } => self.unset(cases, owner, key, at),
            &Effect::Teach { pupil, fact } => self.teach(cases, pupil, fact, true),
            &Effect::Forget { pupil, fact } => self.teach(cases, pupil, fact, false),
            Effect::Win => self.finish(cases, true, None),
            Effect::Lose => self.finish(cases, false, None),
            &Effect::End(name) => match self.endings.iter().find(|ending| ending.name == name) {
                Some(ending) => self.finish(cases, ending.outcome == Some("won"), Some(name)),
                None => {
                    let (cast, advice) =
                        (self.scope.cast, format!("declare it like `ending {name}, won: Title`"));
                    let help =
                        cast.suggest(name, self.endings.iter().map(|ending| ending.name), &advice);
                    cast.report.error(
                        "unknown-name",
                        name,
                        format!("no ending is called `{name}`"),
                        help,
                    )
                }
            },
        }
    }

    fn finish(
        &mut self,
        cases: &mut Cases<'a>,
        is_won: bool,
        ending: Option<&'a str>,
    ) -> Option<()> {
        self.write(cases, [Ref::Entity(self.scope.cast.hero)], |_, case, [hero]| {
            case.assign(
                "set",
                hero,
                if is_won { IS_WINNER } else { IS_DEAD },
                Ok(Constant::Bool(true)),
            );
            ending
                .into_iter()
                .for_each(|name| case.assign("set", hero, ENDING, Ok(Constant::Text(name))));
        });
        Some(())
    }

    fn select(&self, selection: &Selection<'a>) -> Option<Selected<'a>> {
        let cast = self.scope.cast;
        match *selection {
            Selection::One(word) => {
                let help = "places stay as they are; write `all things in` it";
                let root = self.scope.require(self.node(word)?, &Layer::HELD, word, help)?;
                if let Ref::Entity(id) = root
                    && !cast[id].is_supplied()
                {
                    let help = format!("put it somewhere with `in`, or write `create {word}`");
                    return cast.report.error(
                        "never-supplied",
                        word,
                        format!("there is never a `{word}` in the world"),
                        help,
                    );
                }
                Some(Selected { root, paths: vec![(String::new(), None)], limit: String::new() })
            }
            Selection::Many { what, holder, is_deep, limit } => {
                let path = |layer: Layer, name: &str| {
                    (
                        format!("{}/{}/{name}", if is_deep { "/**" } else { "" }, layer.key()),
                        Some(layer),
                    )
                };
                let names = match (layer_of_plural(what), cast.kinds.get(what)) {
                    (Some(_), _) => cast.none(),
                    (None, Some((_, members))) => members.clone(),
                    (None, None) => cast.only(cast.find(what, None)?),
                };
                let names =
                    cast.filter(&names, |it| it.is_supplied() && it.layer != Layer::Locations);
                let mut paths: Vec<_> =
                    names.ones().map(|id| path(cast[id].layer, cast[id].name)).collect();
                paths.extend(layer_of_plural(what).map(|layer| path(layer, "*")));
                if limit.is_some() && paths.len() > 1 {
                    let help = format!("take one as a role, like `with {what} Item in {holder}`");
                    return cast.report.error(
                        "syntax",
                        what,
                        "a number cannot stand before a kind",
                        help,
                    );
                }
                let limit = limit.map_or_else(String::new, |limit| format!(r#","Limit":{limit}"#));
                Some(Selected { root: self.node(holder)?, paths, limit })
            }
        }
    }

    /// A node, and how to get from it to the one meant.
    fn destination(&self, to: &Expr<'a>) -> Option<(Ref<'a>, Reach<'a>)> {
        match (&to.term, to.parts()) {
            (Term::Call("where", _), [what]) => {
                Some((self.scope.argument(what)?, Case::location_of))
            }
            (Term::Call("holder", _), [what]) => {
                Some((self.scope.argument(what)?, |case, slot| {
                    case.nodes[slot].holder.unwrap_or(slot)
                }))
            }
            _ => {
                let node =
                    to.word().map_or_else(|| self.scope.argument(to), |word| self.node(word))?;
                let layers = [Layer::Locations, Layer::Characters, Layer::Items];
                Some((
                    self.scope.require(node, &layers, to.at, "a fact holds nothing")?,
                    |_, slot| slot,
                ))
            }
        }
    }

    fn carry(
        &mut self,
        cases: &mut Cases<'a>,
        operation: &str,
        what: &Selection<'a>,
        to: &Expr<'a>,
        more: String,
    ) -> Option<()> {
        let (selected, (to, reach)) = self.select(what).zip(self.destination(to))?;
        let Selected { root, paths, limit } = selected;
        self.write(cases, [root, to], |_, case, [root, to]| {
            for (path, layer) in &paths {
                let (nodes, to) = (format!("{}{path}", case.id(root)), reach(case, to));
                let list = case.list(to, layer.unwrap_or(case.nodes[root].layer));
                if !path.is_empty() || to != root {
                    case.write(format!(
                        r#""Op":"{operation}","Nodes":{},"To":{}{limit}{more}"#,
                        quoted(&nodes),
                        quoted(&list)
                    ));
                }
            }
        });
        Some(())
    }

    fn remove(
        &mut self,
        cases: &mut Cases<'a>,
        what: &Selection<'a>,
        children: &[Fate; 3],
    ) -> Option<()> {
        let Selected { root, paths, mut limit } = self.select(what)?;
        for (layer, fate) in
            Layer::HELD.into_iter().zip(children).filter(|(_, fate)| **fate != Fate::Delete)
        {
            let fate = if *fate == Fate::Move { "move" } else { "prohibit" };
            limit += &format!(r#","{}Limiter":"{fate}""#, layer.key());
        }
        self.write(cases, [root], |_, case, [root]| {
            for (path, _) in &paths {
                case.write(format!(
                    r#""Op":"delete","Nodes":{}{limit}"#,
                    quoted(&format!("{}{path}", case.id(root)))
                ));
            }
        });
        Some(())
    }

    /// A new thing is the actor's, and a new person stands here, unless it is said otherwise.
    fn create(
        &mut self,
        cases: &mut Cases<'a>,
        instance: &Instance<'a>,
        holder: Option<&Expr<'a>>,
    ) -> Option<()> {
        let cast = self.scope.cast;
        let entity = cast.check_instance(instance, Layer::Locations)?;
        let usual = if cast[entity].layer == Layer::Characters {
            Ref::Role(HERE)
        } else {
            self.scope.actor
        };
        let (holder, reach) = holder
            .map_or(Some((usual, (|_, slot| slot) as Reach<'a>)), |to| self.destination(to))?;
        self.write(cases, [holder], |_, case, [holder]| {
            let holder = reach(case, holder);
            case.instructions.push(Instruction::Create {
                holder,
                entity,
                instance: instance.clone(),
            });
        });
        Some(())
    }

    fn teach(
        &mut self,
        cases: &mut Cases<'a>,
        pupil: &'a str,
        fact: &'a str,
        is_learnt: bool,
    ) -> Option<()> {
        let (scope, cast) = (self.scope, self.scope.cast);
        let (pupil, node) = self.node(pupil).zip(self.node(fact))?;
        scope.require(node, &[Layer::Narration], fact, "only a fact can be learnt or forgotten")?;
        let facts: Vec<EntityId> =
            (&scope.among(node) & &cast.layer(Layer::Narration)).ones().collect();
        let mut taught = Vec::new();
        for entity in facts {
            let mut own =
                self.lowering.assume(cases.clone(), &scope.is_called(node, entity, fact), true);
            let name = cast[entity].name;
            self.write(&mut own, [pupil], |_, case, [holder]| {
                let nodes = quoted(&format!("{}/{name}", case.list(holder, Layer::Narration)));
                // Nobody knows a thing twice.
                if !is_learnt || case.sighting(holder, entity) != Some(false) {
                    case.write(format!(r#""Op":"delete","Nodes":{nodes}"#));
                }
                let instance = Instance { count: 1, name, properties: Vec::new() };
                case.instructions.extend(is_learnt.then_some(Instruction::Create {
                    holder,
                    entity,
                    instance,
                }));
            });
            taught.extend(own);
        }
        *cases = taught;
        self.changed.extend((pupil == Ref::Entity(cast.hero)).then_some(fact));
        Some(())
    }

    /// What is assigned to, and its type.
    fn target(&self, owner: Option<&'a str>, key: &'a str) -> Option<(Formula<'a>, Type)> {
        let cast = self.scope.cast;
        let was_read = cast.read.borrow().contains(key);
        let term = match owner {
            Some(owner) => self.node(owner).map(|_| Term::Attribute(owner, key))?,
            None => Term::Word(key),
        };
        let (target, own) = self.scope.value(&Expr { at: key, term })?;
        if !was_read {
            cast.read.borrow_mut().remove(key);
        }
        match target.form {
            Form::Attribute(..) if cast.is_kind_flag(key) => cast.report.error(
                "wrong-kind",
                key,
                "nothing changes its kind",
                "make it a true-or-false attribute instead",
            ),
            Form::Attribute(..) | Form::Variable(_) => Some((target, own)),
            _ => cast.report.error(
                "wrong-type",
                key,
                format!("`{key}` is no variable"),
                "assign to a `var`, or to an attribute like `hero.HP`",
            ),
        }
    }

    fn assign(
        &mut self,
        cases: &mut Cases<'a>,
        owner: Option<&'a str>,
        key: &'a str,
        operator: char,
        value: &Expr<'a>,
    ) -> Option<()> {
        let Some((target, own)) = self.target(owner, key) else {
            return self.scope.value(value).and(None);
        };
        if operator != '=' && own != Type::Number {
            let message = format!("`{key}` is {}, so `{operator}=` cannot change it", own.words());
            return self.scope.cast.report.error("wrong-type", key, message, "set it with `=`");
        }
        let value = self.scope.typed(value, own)?;
        let (at, before) = (value.at, target.clone());
        let (operation, value) = match (operator, value.form) {
            ('-', Form::Constant(Constant::Number(number))) => {
                ("add", Form::Constant(Constant::Number(0.0 - number)))
            }
            ('-', form) => ("add", Form::Function("-", vec![Formula { at, form }])),
            ('/', form) => ("set", Form::Binary("/", Box::new([before, Formula { at, form }]))),
            ('+', form) => ("add", form),
            ('*', form) => ("mul", form),
            (_, form) => ("set", form),
        };
        self.store(cases, operation, &target, &Formula { at, form: value });
        self.changed
            .push(owner.map_or(key, |owner| self.scope.cast.report.keep(format!("{owner}.{key}"))));
        Some(())
    }

    fn store(
        &mut self,
        cases: &mut Cases<'a>,
        operation: &str,
        target: &Formula<'a>,
        value: &Formula<'a>,
    ) {
        let bound = self.lowering.bind_readings(std::mem::take(cases), target);
        let bound = self.lowering.bind_readings(bound, value);
        *cases = self.lowering.expand(bound, |lowering, mut case| {
            let (slot, key) = lowering.locate(&mut case, target)?;
            let cast = lowering.cast;
            let is_built_in = key.starts_with('_') || matches!(key, IS_DEAD | IS_WINNER);
            let mut lacking = case.nodes[slot].among.ones().map(|id| &cast[id]);
            if let Some(entity) = lacking.find(|it| it.attribute(key).is_none() && !it.is_foreign && !is_built_in) {
                let (role, sort) = (case.id(slot), layer_word(entity.layer));
                let message = format!("`{role}` may be `{}`, which has no `{key}`", entity.name);
                let help = format!("give `{role}` a kind that has it, or give all a default: `kind {sort}, {key} …`");
                cast.report.fail("unknown-attribute", key, message, help);
            }
            let operand = match &value.form {
                Form::Constant(constant) => Ok(*constant),
                Form::OneOf(options) => Err(draw_among(&mut case, slot, key, options)),
                _ => Err(lowering.spell(&mut case, value, true)),
            };
            if operation == "add" || operation == "mul" {
                case.ask(slot, key, None);
            }
            case.assign(operation, slot, key, operand);
            Some(case)
        });
    }

    /// Back to the declared value, so that no attribute is ever missing.
    fn unset(
        &mut self,
        cases: &mut Cases<'a>,
        owner: Option<&'a str>,
        key: &'a str,
        at: &'a str,
    ) -> Option<()> {
        let ((target, _), cast) = (self.target(owner, key)?, self.scope.cast);
        let mut defaults: Vec<Constant<'a>> = match target.form {
            Form::Attribute(node, _) => {
                self.scope.among(node).ones().filter_map(|id| cast[id].attribute(key)).collect()
            }
            _ => Vec::from_iter(cast.variables.get(key).map(|&(value, _)| value)),
        };
        defaults.dedup();
        let [default] = defaults[..] else {
            return cast.report.error(
                "wrong-type",
                at,
                format!("`{key}` has no one default here"),
                "set it with `=`",
            );
        };
        self.store(cases, "set", &target, &Formula { at, form: Form::Constant(default) });
        Some(())
    }
}

impl<'a> Effect<'a> {
    /// The words by which prose could ask where this has put something.
    fn whereabouts_changed(&self) -> Vec<&'a str> {
        match *self {
            Effect::Move { what: Selection::One(word @ ("hero" | "Who")), .. } => vec![word, "at"],
            Effect::Move { ref what, .. }
            | Effect::Copy { ref what, .. }
            | Effect::Remove { ref what, .. } => {
                let (Selection::One(word) | Selection::Many { what: word, .. }) = *what;
                vec![word]
            }
            Effect::Create { ref instance, .. } => vec![instance.name],
            _ => Vec::new(),
        }
    }
}

/// Draws an index into the attribute, and returns the expression that turns it into its option.
fn draw_among(case: &mut Case<'_>, slot: Slot, key: &str, options: &[Constant<'_>]) -> String {
    case.assign("set", slot, key, Err(format!("random() * {} // 1", options.len())));
    let drawn = format!("{}.{key}", case.id(slot));
    let is_empty = |option: &Constant<'_>| {
        matches!(
            option,
            Constant::Bool(false) | Constant::Number(0.0) | Constant::Text("") | Constant::Name("")
        )
    };
    let others = options.iter().enumerate().filter(|(_, option)| !is_empty(option));
    let picks = others.map(|(index, option)| format!("{drawn} == {index} and {}", option.spell()));
    let last = options.iter().find(|option| is_empty(option)).map(|option| option.spell());
    picks.chain(last).collect::<Vec<_>>().join(" or ")
}
