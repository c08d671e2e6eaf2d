//! The short notation that the grammar and the strategies are written in.

use super::traits::Trait;
use crate::format::{Layer, Sym};
use serde::de::{DeserializeOwned, IntoDeserializer};
use serde::{Deserialize, Serialize};

/// A part in a quest, or in one of its compound actions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Giver,
    /// The giver whom a twist turns against.
    Former,
    Npc,
    Thing,
    Other,
    Place,
    /// What a compound action is applied to.
    Target,
    /// Who holds the target, or a strategy's thing.
    Holder,
    /// What the nearest `learn` or `get` is after.
    About,
    /// Where that is.
    Haunt,
}

impl Role {
    pub fn layer(self) -> Layer {
        match self {
            Role::Thing | Role::Other => Layer::Items,
            Role::Place => Layer::Locations,
            _ => Layer::Characters,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Compound {
    Goto,
    Learn,
    Get,
    GetMany,
    Steal,
    Spy,
    Kill,
    Subquest,
    Quest,
}

/// An atomic action.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verb {
    Offer,
    Goto,
    Explore,
    Listen,
    Pay,
    Read,
    Report,
    Give,
    Take,
    Buy,
    Exchange,
    Gather,
    Stealth,
    Spy,
    Damage,
    Kill,
    Spare,
    Defend,
    Repair,
}

impl Verb {
    /// Travel is left to the game's own productions.
    pub fn is_travel(self) -> bool {
        matches!(self, Verb::Goto | Verb::Explore)
    }

    pub fn is_attack(self) -> bool {
        matches!(self, Verb::Damage | Verb::Kill)
    }

    pub fn moves_things(self) -> bool {
        matches!(self, Verb::Give | Verb::Take | Verb::Buy | Verb::Exchange | Verb::Gather)
    }
}

#[derive(Debug, Deserialize)]
#[serde(untagged)]
pub enum Step {
    Call(Call),
    /// The player decides.
    Or {
        or: Vec<Vec<Step>>,
    },
    /// The hero's purse decides: the first arm is for one who can pay.
    IfRich {
        if_rich: [Vec<Step>; 2],
    },
    Twist {
        twist: Vec<Step>,
    },
}

/// `<get> thing`, or `take target holder as theft`.
#[derive(Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Call {
    pub action: Action,
    pub roles: Vec<Role>,
    /// Picks the wording. A compound action passes it down.
    pub flavour: Option<Sym>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Compound(Compound),
    Atomic(Verb),
}

/// `npc: person, friend giver`. It tests a role that is filled, and fills one that is not.
#[derive(Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Need {
    pub role: Role,
    /// Written `thing+`: a second node may join the first.
    pub is_many: bool,
    /// Each with the answer it must give.
    pub tests: Vec<(Test, bool)>,
}

#[derive(Clone, Copy, Debug)]
pub enum Test {
    Has(Trait),
    Is(Situation),
    Stands(Relation, Role),
}

/// What depends on how far the quest has got.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Situation {
    Here,
    Nearby,
    Known,
    Loose,
    Unique,
    Fetchable,
    Stealable,
    Beatable,
    Killable,
    FirstJourney,
    MayPay,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Relation {
    Apart,
    Near,
    OnTheWay,
    HeldBy,
    Friend,
    Rival,
    Threat,
}

pub fn word<T: DeserializeOwned>(word: &str) -> Result<T, String> {
    T::deserialize(word.into_deserializer())
        .map_err(|error: serde::de::value::Error| error.to_string())
}

/// The inverse of [`word`].
pub fn spelling(word: impl Serialize) -> String {
    serde_json::json!(word).as_str().unwrap_or_default().to_owned()
}

impl TryFrom<String> for Call {
    type Error = String;

    fn try_from(text: String) -> Result<Call, String> {
        let (call, flavour) = match text.split_once(" as ") {
            Some((call, flavour)) => (call, Some(Sym::new(flavour))),
            None => (text.as_str(), None),
        };
        let (name, roles) = call.split_once(' ').ok_or_else(|| format!("`{text}` has no role"))?;
        let action = match name.strip_prefix('<').and_then(|name| name.strip_suffix('>')) {
            Some(name) => Action::Compound(word(name)?),
            None => Action::Atomic(word(name)?),
        };
        Ok(Call { action, roles: roles.split(' ').map(word).collect::<Result<_, _>>()?, flavour })
    }
}

impl TryFrom<String> for Need {
    type Error = String;

    fn try_from(text: String) -> Result<Need, String> {
        let (role, tests) = text.split_once(": ").ok_or_else(|| format!("`{text}` has no role"))?;
        let test = |text: &str| {
            let plain = text.trim_start_matches("not ");
            let test = match plain.split_once(' ') {
                Some((relation, role)) => Test::Stands(word(relation)?, word(role)?),
                None => word(plain).map(Test::Is).or_else(|_| word(plain).map(Test::Has))?,
            };
            Ok((test, plain == text))
        };
        Ok(Need {
            role: word(role.trim_end_matches('+'))?,
            is_many: role.ends_with('+'),
            tests: tests.split(", ").map(test).collect::<Result<_, String>>()?,
        })
    }
}

/// How many of these steps, at any depth, are `wanted`.
pub fn count(steps: &[Step], wanted: &impl Fn(&Step) -> bool) -> usize {
    let within = |step: &Step| match step {
        Step::Call(_) => 0,
        Step::Or { or } => or.iter().map(|arm| count(arm, wanted)).sum(),
        Step::IfRich { if_rich } => if_rich.iter().map(|arm| count(arm, wanted)).sum(),
        Step::Twist { twist } => count(twist, wanted),
    };
    steps.iter().map(|step| usize::from(wanted(step)) + within(step)).sum()
}

impl Step {
    /// Whether it fetches a thing only so as to get another, or an answer.
    pub fn is_barter(&self) -> bool {
        self.calls(Compound::Get) && matches!(self, Step::Call(call) if call.roles == [Role::Other])
    }

    pub fn calls(&self, compound: Compound) -> bool {
        matches!(self, Step::Call(call) if call.action == Action::Compound(compound))
    }
}
