//! Making the choices of a recorded game again, in another version of that game.

use super::chronicle::{Chronicle, menu};
use super::error::Error;
use super::game::Game;
use super::session::{LogTo, Manner, Session};
use super::timeline::Timeline;
use crate::format::Language;
use crate::format::Problems;
use crate::game::{Agent, Runner, State, rule_of_case};
use crate::narrate::{Choice, View, say};
use crate::rules::{Effort, Move, Variants};
use smol_str::SmolStr;
use std::fmt;

/// The choices of a game, in terms that outlast an edit.
pub struct Trail {
    precedents: Vec<Precedent>,
    seed: u64,
    name: Option<String>,
    is_testers: bool,
}

struct Precedent {
    label: SmolStr,
    /// The rule's title and its nodes' names. `None` for waiting.
    deed: Option<Deed>,
    /// The labels of the whole menu.
    offered: Vec<SmolStr>,
    manner: Manner,
    /// For a tester's move, the name of whoever made it.
    actor: Option<SmolStr>,
}

type Deed = (String, Vec<SmolStr>);

/// The first recorded choice that could not be made.
#[derive(Debug)]
pub struct Misfit {
    pub turn: usize,
    pub label: String,
    /// The engine's, if it was on offer and failed.
    pub cause: Option<String>,
}

impl fmt::Display for Misfit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.said(Language::En))
    }
}

impl Misfit {
    fn said(&self, language: Language) -> String {
        let Misfit { turn, label, cause } = self;
        match cause {
            None => say!(language, "play-choice-gone", turn, label),
            Some(cause) => say!(language, "play-choice-fails", turn, label, cause),
        }
    }
}

fn deed(game: &crate::game::Game, state: &State, action: &Move) -> Deed {
    let mut names: Vec<_> =
        action.nodes.iter().map(|&node| state.world[node].name.text()).collect();
    names.sort_unstable();
    (rule_of_case(&game.rules[action.rule].title.text()).to_owned(), names)
}

impl Chronicle {
    fn trail(&self) -> Trail {
        let (history, game) = (&self.history, self.history.game());
        let (mut runner, mut state) = (Runner::new(game), history.state_at(0));
        let mut precedent = |number: usize| {
            let step = history.step(number);
            let choices =
                self.narrator.choices(&state, &menu(&mut runner, &state).unwrap_or_default());
            let first = step.turn.events.first().filter(|it| it.by == Agent::Hero || step.forced);
            let actor = first.and_then(|event| match event.by {
                Agent::Hero => Some(game.hero),
                Agent::Npc(npc) => Some(npc),
                Agent::Automatic => None,
            });
            let action = first.filter(|_| actor.is_some()).map(|event| &event.action);
            let is_made =
                |it: &&Choice| action.map_or(it.moves.is_empty(), |own| it.moves.contains(own));
            let made =
                choices.iter().find(is_made).filter(|_| actor.is_none_or(|it| it == game.hero));
            let deed = action.map(|action| deed(game, &state, action));
            let title = || deed.iter().map(|(title, _)| title.as_str()).collect();
            let precedent = Precedent {
                label: made.map_or_else(title, |choice| choice.label.clone()),
                actor: actor.filter(|_| made.is_none()).map(|it| state.world[it].name.text()),
                offered: choices.iter().map(|choice| choice.label.clone()).collect(),
                manner: if step.continues { Manner::Continuing } else { Manner::Chosen },
                deed,
            };
            // It has been applied to this very state once already.
            let _ = runner.replay(&mut state, &step.turn, &mut |_, _| {});
            state.forget_history();
            precedent
        };
        Trail {
            precedents: (1..=history.last_turn()).map(&mut precedent).collect(),
            seed: history.state.seed,
            name: history.name.clone(),
            is_testers: history.is_testers,
        }
    }
}

impl Trail {
    /// A new session of `game` with the same seed, in which the same choices have been made as far as
    /// they fit. With `may_guess`, the only new choice of a menu passes for the only one that has gone:
    /// an author at work may well have reworded it.
    pub fn retrace(
        &self,
        game: &Game,
        log: LogTo<'_>,
        may_guess: bool,
    ) -> Result<(Session, Option<Misfit>), Error> {
        let mut session = game.begin(self.seed, log, &mut Problems::default())?;
        self.name.iter().for_each(|name| session.rename(name));
        self.is_testers.then(|| session.mark_as_testers());
        for (precedent, turn) in self.precedents.iter().zip(1..) {
            if let Err(cause) = session.follow(precedent, may_guess) {
                return Ok((
                    session,
                    Some(Misfit { turn, label: precedent.label.to_string(), cause }),
                ));
            }
        }
        Ok((session, None))
    }
}

/// What to tell someone whose choices have been made again.
pub fn report(session: &Session, misfit: Option<&Misfit>) -> String {
    let (language, turn) = (session.language(), session.turn());
    match misfit {
        None => say!(language, "play-retraced", turn),
        Some(misfit) => {
            say!(language, "play-retraced-in-part", misfit = misfit.said(language), turn)
        }
    }
}

impl Timeline {
    pub fn trail(&self) -> Trail {
        self.chronicle.trail()
    }

    pub fn language(&self) -> Language {
        self.chronicle.language
    }
}

impl Session {
    pub(crate) fn trail(&self) -> Trail {
        self.vocabulary.within(|| self.chronicle.trail())
    }

    /// The error has the engine's cause, or none if nothing on offer fits.
    fn follow(&mut self, precedent: &Precedent, may_guess: bool) -> Result<(), Option<String>> {
        if let Some(actor) = &precedent.actor {
            return self.force_again(actor, precedent.deed.as_ref().ok_or(None)?);
        }
        let (view, game, state) = (self.view(), self.game(), self.state());
        let deed = |choice: &Choice| choice.moves.first().map(|first| deed(game, state, first));
        let choice = (view.choices.iter().find(|it| it.label == precedent.label))
            .or_else(|| view.choices.iter().find(|it| deed(it) == precedent.deed))
            .or_else(|| reworded(precedent, view).filter(|_| may_guess));
        let action = choice.ok_or(None)?.moves.first().cloned();
        self.play(action.as_ref(), precedent.manner).map_err(|cause| Some(cause.to_string()))
    }

    fn force_again(&mut self, actor: &str, wanted: &Deed) -> Result<(), Option<String>> {
        let (game, state, mut variants) = (self.game(), self.state(), Variants::default());
        let mut namesakes = state.world.all_nodes().filter(|&node| state.world[node].name == actor);
        let found = namesakes.find_map(|actor| {
            variants.clear();
            for rule in
                game.rules.iter().filter(|rule| rule_of_case(&rule.title.text()) == wanted.0)
            {
                rule.add_applicable(&state.world, actor, &mut Effort::default(), &mut variants)
                    .ok()?;
            }
            let mut moves = variants.iter().map(|variant| variant.to_move());
            Some((actor, moves.find(|action| deed(game, state, action) == *wanted)?))
        });
        drop(namesakes);
        let played = match found.ok_or(None)? {
            (actor, action) if actor == self.game().hero => self.force(Some(action.variant())),
            (actor, action) => self.play_alone(actor, action.variant()),
        };
        played.map_err(|cause| Some(cause.to_string()))
    }
}

/// The only new label of a menu from which only the precedent's has gone.
fn reworded<'v>(precedent: &Precedent, view: &'v View) -> Option<&'v Choice> {
    let mut new = view.choices.iter().filter(|choice| !precedent.offered.contains(&choice.label));
    new.next().filter(|_| new.next().is_none() && view.choices.len() == precedent.offered.len())
}
