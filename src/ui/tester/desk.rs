//! The tester's desk: whose moves are looked at, the lines of a sheet, and the orders behind them.

use super::watched::Watched;
use crate::format::Language;
use crate::narrate::ChoiceKind;
use crate::play::Session;
use crate::rules::{Move, Player, Rule};
use crate::ui::theme::Role;
use crate::world::NodeId;
use std::io::Write;
use std::path::Path;
use std::time::{Duration, Instant};

/// A run cannot be interrupted, so it is kept short.
const LONGEST_RUN: Duration = Duration::from_secs(5);
const MOST_TURNS: usize = 10_000;
const ONLY_A_REPLAY: &str = "A replay cannot be changed; take it over to play on from here.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sheet {
    Moves,
    WhyNot,
    World,
    Npcs,
    Events,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Line {
    pub(super) depth: usize,
    pub(super) text: String,
    pub(super) role: Role,
    /// The titles of what blocks a variant. A filter passes over them, or it would find every parent.
    pub(super) blockers: String,
    /// Follows the text, in a quieter voice.
    pub(super) aside: String,
    /// What picking the line does.
    pub(super) order: Option<Order>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Order {
    /// With its number among all the actor's variants, from 1.
    Play(usize, Move),
    ActAs(NodeId),
}

/// What to tell the tester, whether the order was carried out or not.
pub(super) type Reply = Result<String, String>;

/// The tester's own state: whose moves are looked at.
#[derive(Debug, Default)]
pub struct Desk {
    pub(super) chosen: Option<NodeId>,
    pub(super) errors_told: usize,
}

impl Line {
    pub(super) fn new(text: impl Into<String>, role: Role) -> Line {
        Line {
            depth: 0,
            text: text.into(),
            role,
            blockers: String::new(),
            aside: String::new(),
            order: None,
        }
    }

    pub(super) fn aside(self, aside: impl Into<String>) -> Line {
        Line { aside: aside.into(), ..self }
    }

    pub(super) fn warning(&self) -> String {
        if self.blockers.is_empty() {
            String::new()
        } else {
            format!("  BLOCKED by {}", self.blockers)
        }
    }

    pub(super) fn under(self) -> Line {
        Line { depth: self.depth + 1, ..self }
    }
}

pub(super) fn short(rule: &Rule) -> String {
    Language::En.half_of(rule.title)
}

impl Desk {
    /// Marks the session's log as a tester's: having seen all is as telling as having forced a move.
    pub fn open(session: &mut impl Watched) -> Desk {
        session.session().map(Session::mark_as_testers);
        Desk::default()
    }

    /// The hero, unless another was chosen and still exists: an undo can take back its creation.
    pub(super) fn actor(&self, session: &impl Watched) -> NodeId {
        let world = &session.state().world;
        let is_there = |&actor: &NodeId| actor.index() < world.id_count() && world.exists(actor);
        self.chosen.filter(is_there).unwrap_or(session.game().hero)
    }

    pub(super) fn player(&self, session: &impl Watched) -> Player {
        if self.actor(session) == session.game().hero { Player::Hero } else { Player::Npc }
    }

    /// "Wolf in Forest"
    pub(super) fn whereabouts(&self, session: &impl Watched) -> String {
        let (world, actor) = (&session.state().world, self.actor(session));
        format!("{} in {}", world[actor].name, world[world.location_of(actor)].name)
    }

    pub(super) fn obey(&mut self, session: &mut impl Watched, order: &Order) -> Reply {
        match order {
            Order::ActAs(actor) => {
                self.chosen = Some(*actor);
                Ok(format!("Acting as {}.", self.whereabouts(session)))
            }
            Order::Play(_, chosen) => {
                let session = session.session().ok_or(ONLY_A_REPLAY)?;
                let played = match self.player(session) {
                    Player::Hero => session.force(Some(chosen.variant())),
                    Player::Npc => session.play_alone(self.actor(session), chosen.variant()),
                };
                played.map_err(|error| refusal(&error))?;
                Ok(format!(
                    "Played {}.{}",
                    short(&session.game().rules[chosen.rule]),
                    standing(session)
                ))
            }
        }
    }
}

pub fn refusal(error: &dyn std::error::Error) -> String {
    format!("Nothing has changed: {error}.")
}

fn standing(session: &impl Watched) -> String {
    match &session.view().ending {
        Some(ending) => {
            format!(" The game is {} at turn {}.", ending.outcome.word(), session.turn())
        }
        None => format!(" It is turn {}.", session.turn()),
    }
}

/// Lets turns pass with the hero waiting, until the game ends or a turn fails.
pub(super) fn run(session: &mut impl Watched, typed: &str) -> Reply {
    let session = session.session().ok_or(ONLY_A_REPLAY)?;
    let wanted = if typed.is_empty() { Some(1) } else { typed.parse().ok() };
    let wanted = wanted.filter(|turns| (1..=MOST_TURNS).contains(turns));
    let wanted = wanted.ok_or(format!("Give a number of turns from 1 to {MOST_TURNS}."))?;
    let (started, first) = (Instant::now(), session.turn());
    let ran = |session: &Session| format!("Ran {} of {wanted} turns.", session.turn() - first);
    while session.turn() < first + wanted && started.elapsed() < LONGEST_RUN {
        let mut choices = session.view().choices.iter();
        let Some(wait) = choices.find(|choice| choice.kind == ChoiceKind::Wait).cloned() else {
            break;
        };
        session
            .make(&wait)
            .map_err(|error| format!("{} The next fails: {error}.", ran(session)))?;
    }
    Ok(format!("{}{}", ran(session), standing(session)))
}

/// Saves the world as a StoryGraph file. It never overwrites: the name may be that of the game's own world.
pub(super) fn export(session: &impl Watched, typed: &str) -> Reply {
    let name = if typed.is_empty() { export_name(session) } else { typed.to_owned() };
    let write = |path: &Path| {
        let text = serde_json::to_string_pretty(&session.state().world.to_json())?;
        let mut file = std::fs::File::create_new(path)?;
        writeln!(file, "{text}").inspect_err(|_| _ = std::fs::remove_file(path))
    };
    match write(Path::new(&name)) {
        Ok(()) => Ok(format!("The world is saved as {name}")),
        Err(error) if error.kind() == std::io::ErrorKind::AlreadyExists => {
            Err(format!("{name} exists already; give another name."))
        }
        Err(error) => Err(format!("Cannot write {name}: {error}.")),
    }
}

pub(super) fn export_name(session: &impl Watched) -> String {
    format!("world-turn-{}.json", session.turn())
}
