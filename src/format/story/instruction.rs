//! Instructions as written.

use super::{Node, bound, expression, is_placeholder, node};
use crate::format::{Diagnostic, Fields, Item, Kind, Layer, Problems, Spanned, Sym, Value, limits};

#[derive(Clone, Debug, PartialEq)]
pub enum Instruction {
    Move { nodes: Spanned<Sym>, to: Spanned<Sym>, limit: usize },
    Copy { nodes: Spanned<Sym>, to: Spanned<Sym>, limit: usize, count: usize },
    Create { to: Spanned<Sym>, sheaf: Node, count: usize },
    Delete { nodes: Spanned<Sym>, limit: usize, children: [Fate; 3] },
    Assign { how: Assignment, attribute: Spanned<Sym>, operand: Operand },
    Unset { attribute: Spanned<Sym> },
    Winning,
}

/// What deleting a node does to its children of one layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Delete,
    Move,
    Prohibit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assignment {
    Set,
    Add,
    Mul,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    Value(Value),
    Expr(Spanned<String>),
}

/// An instruction's `Op`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Move,
    Copy,
    Create,
    Delete,
    Assign(Assignment),
    Unset,
    Winning,
}

const OPERATIONS: &[(&str, Operation)] = &[
    ("move", Operation::Move),
    ("copy", Operation::Copy),
    ("create", Operation::Create),
    ("delete", Operation::Delete),
    ("set", Operation::Assign(Assignment::Set)),
    ("add", Operation::Assign(Assignment::Add)),
    ("mul", Operation::Assign(Assignment::Mul)),
    ("unset", Operation::Unset),
    ("winning", Operation::Winning),
];
const LIMITERS: [&str; 3] = ["CharactersLimiter", "ItemsLimiter", "NarrationLimiter"];
const KEYS: &[&str] = &[
    "Op",
    "Comment",
    "Nodes",
    "Node",
    "To",
    "In",
    "Sheaf",
    "Count",
    "Limit",
    "Attribute",
    "Value",
    "Expr",
    "ChildrenLimiter",
    LIMITERS[0],
    LIMITERS[1],
    LIMITERS[2],
];

impl Operation {
    fn keys(self) -> &'static [&'static str] {
        match self {
            Operation::Move => &["Nodes", "Node", "To", "Limit"],
            Operation::Copy => &["Nodes", "Node", "To", "Count", "Limit"],
            Operation::Create => &["In", "Sheaf", "Count", "Limit"],
            Operation::Delete => &[
                "Nodes",
                "Node",
                "Limit",
                "ChildrenLimiter",
                LIMITERS[0],
                LIMITERS[1],
                LIMITERS[2],
            ],
            Operation::Assign(_) => &["Attribute", "Value", "Expr"],
            Operation::Unset => &["Attribute"],
            Operation::Winning => &[],
        }
    }
}

/// How to do what an `Op` that sounds like an ending was meant to.
fn way_to_end(op: &str) -> Option<&'static str> {
    match op.trim().to_lowercase().as_str() {
        "losing" | "lose" | "lost" | "die" => Some(
            r#"to lose, mark the hero: `{"Op": "set", "Attribute": "Who.IsDead", "Value": true}`; in a .story file, write `lose`"#,
        ),
        "end" | "ending" => Some(
            "use `winning` or set the hero's `IsDead`, and create a fact for the `when` of an `[[ending]]` to test; in a .story file, write `end NAME`",
        ),
        _ => None,
    }
}

pub(super) fn read(item: &Item, problems: &mut Problems) -> Option<Instruction> {
    let fields = item.open_fields("an instruction", KEYS, problems)?;
    let op = fields.require("Op", problems)?;
    if let Some(help) = op.text(&mut Problems::default()).and_then(way_to_end) {
        let message = format!("there is no Op {}", op.span.text());
        problems.add(Diagnostic::error("unknown-value", &op.span, message).help(help));
        return None;
    }
    let operation = op.keyword(OPERATIONS, problems)?;
    for key in KEYS[2..].iter().filter(|key| !operation.keys().contains(key)) {
        if let Some(stray) = fields.get(key) {
            let problem = Diagnostic::error(
                "key-for-op",
                &stray.span,
                format!("`{key}` does not fit the Op {}", op.span.text()),
            );
            problems.add(match operation.keys() {
                [] => problem.help("remove it"),
                keys => problem.help(format!("this Op takes `{}`", keys.join("`, `"))),
            });
        }
    }
    let name = |key: &str, problems: &mut Problems| fields.require(key, problems)?.name(problems);
    let nodes =
        |problems: &mut Problems| either(&fields, "Nodes", "Node", problems)?.name(problems);
    let limit = |problems: &mut Problems| bound(&fields, "Limit", problems).unwrap_or(usize::MAX);
    let count = |item: Option<&Item>, problems: &mut Problems| {
        item.and_then(|n| n.whole(limits::COUNT, problems)).unwrap_or(1)
    };
    // Every key is read before any failure returns, so that each fault is reported.
    Some(match operation {
        Operation::Move => {
            let (nodes, to) = (nodes(problems), name("To", problems));
            Instruction::Move { limit: limit(problems), nodes: nodes?, to: to? }
        }
        Operation::Copy => {
            let (nodes, to) = (nodes(problems), name("To", problems));
            let count = count(fields.get("Count"), problems);
            Instruction::Copy { limit: limit(problems), count, nodes: nodes?, to: to? }
        }
        Operation::Create => {
            let (to, sheaf) = (name("In", problems), fields.require("Sheaf", problems));
            Instruction::Create {
                count: count(fields.get("Count").or(fields.get("Limit")), problems),
                sheaf: node(sheaf?, Layer::Items, 1, problems),
                to: to?,
            }
        }
        Operation::Delete => {
            let fates =
                [("delete", Fate::Delete), ("move", Fate::Move), ("prohibit", Fate::Prohibit)];
            let mut fate = |key: &str| fields.get(key)?.keyword(&fates, problems);
            let all = fate("ChildrenLimiter").unwrap_or(Fate::Delete);
            let children = LIMITERS.map(|key| fate(key).unwrap_or(all));
            Instruction::Delete { limit: limit(problems), nodes: nodes(problems)?, children }
        }
        Operation::Assign(how) => {
            let attribute = name("Attribute", problems);
            Instruction::Assign {
                how,
                operand: operand(&fields, how, problems)?,
                attribute: attribute?,
            }
        }
        Operation::Unset => Instruction::Unset { attribute: name("Attribute", problems)? },
        Operation::Winning => Instruction::Winning,
    })
}

/// Exactly one of two keys.
fn either<'a>(
    fields: &Fields<'a>,
    usual: &str,
    other: &str,
    problems: &mut Problems,
) -> Option<&'a Item> {
    match (fields.get(usual), fields.get(other)) {
        (Some(_), Some(second)) => {
            let message = format!("an instruction takes `{usual}` or `{other}`, not both");
            problems.add(Diagnostic::error("key-for-op", &second.span, message).help("remove one"));
            None
        }
        (None, Some(item)) => Some(item),
        _ => fields.require(usual, problems),
    }
}

fn operand(fields: &Fields<'_>, how: Assignment, problems: &mut Problems) -> Option<Operand> {
    let item = either(fields, "Value", "Expr", problems)?;
    if matches!(&item.kind, Kind::Text(text) if text == "?") {
        Some(Operand::Value(Value::Text(Sym::new("?"))))
    } else if fields.get("Expr").is_some() {
        expression(item, problems).map(Operand::Expr)
    } else if how == Assignment::Set {
        item.value(problems).map(Operand::Value)
    } else {
        item.number(problems).and_then(Value::number).map(Operand::Value)
    }
}

impl Instruction {
    pub(super) fn has_placeholder(&self) -> bool {
        let is_open = |reference: &Spanned<Sym>| {
            reference.value.text().split(['/', '.']).any(|part| part == "?")
        };
        match self {
            Instruction::Move { nodes, to, .. } | Instruction::Copy { nodes, to, .. } => {
                is_open(nodes) || is_open(to)
            }
            Instruction::Create { to, sheaf, .. } => is_open(to) || sheaf.has_placeholder(),
            Instruction::Delete { nodes: reference, .. }
            | Instruction::Unset { attribute: reference } => is_open(reference),
            Instruction::Assign { attribute, operand, .. } => {
                is_open(attribute)
                    || matches!(operand, Operand::Value(value) if is_placeholder(*value))
            }
            Instruction::Winning => false,
        }
    }
}
