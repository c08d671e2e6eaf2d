//! What verifying asks of a turn beyond replaying it: that play could have made it.
//!
//! Resuming does not ask, so that mending a fault in the rules never locks anyone out of a game.

use crate::game::{Agent, Event, Game, Generator, Outcome, State, Turn};
use crate::rules::{Effort, RuleId};

/// Draws that go unrecorded in a turn: diagrams' chances and choices, and moves that failed.
const UNRECORDED_DRAWS: usize = 100_000;

pub struct Audit<'a> {
    game: &'a Game,
    is_opening: bool,
    /// That of whoever moved last, which the automatic moves after it go on drawing from.
    generator: Option<Generator>,
    skips_left: usize,
    earlier: Vec<RuleId>,
    effort: Effort,
    position: usize,
    pub objection: Option<String>,
}

impl<'a> Audit<'a> {
    pub fn new(game: &'a Game, before: &State, turn: &Turn) -> Audit<'a> {
        let is_over = !turn.is_opening && game.outcome(before) != Outcome::Playing;
        let objection = is_over.then_some("the game was already over");
        let objection =
            objection.or(turn.corrections.first().map(|_| "it has corrections, but is not forced"));
        Audit {
            game,
            is_opening: turn.is_opening,
            generator: turn.is_opening.then(|| Generator::for_opening(before.seed)),
            skips_left: UNRECORDED_DRAWS,
            earlier: Vec::new(),
            effort: Effort::default(),
            position: 0,
            objection: objection.map(str::to_owned),
        }
    }

    /// Looks at the next move, in the state just before it.
    pub fn inspect(&mut self, state: &State, event: &Event) {
        self.position += 1;
        if self.objection.is_none()
            && let Err(cause) = self.check(state, event)
        {
            let title = self.game.rules[event.action.rule].title;
            self.objection = Some(format!("move {}, `{title}`, {cause}", self.position));
        }
        self.earlier.push(event.action.rule);
    }

    fn check(&mut self, state: &State, event: &Event) -> Result<(), String> {
        let rules = &self.game.rules;
        match event.by {
            Agent::Automatic if self.generator.is_some() => {}
            Agent::Npc(npc) if !self.is_opening => {
                self.generator = Some(self.game.generator_for(state, npc))
            }
            Agent::Hero if !self.is_opening && self.position == 1 => {
                if !rules[event.action.rule].uses.hero {
                    return Err("is not for the hero".to_owned());
                }
                self.generator = Some(self.game.generator_for(state, self.game.hero));
            }
            _ => return Err("is out of turn".to_owned()),
        }
        let blockers = rules.blockers(&state.world, event.action.variant(), &mut self.effort);
        if let Some(&blocker) = blockers.map_err(|error| error.to_string())?.first() {
            return Err(format!("is blocked by `{}`", rules[blocker].title));
        }
        let moment = self.generator.as_ref().filter(|_| !event.draws.is_empty());
        let earlier = self.earlier.iter().copied();
        let mut own = moment.and_then(|it| self.game.dice.for_rule(it, event.action.rule, earlier));
        let mut is_given = |&draw: &f64| match &mut own {
            Some(own) => own.fraction() == draw,
            None => self.comes_next(draw),
        };
        match event.draws.iter().find(|draw| !is_given(draw)) {
            Some(draw) => Err(format!("has the random draw {draw}, which the seed does not give")),
            None => Ok(()),
        }
    }

    fn comes_next(&mut self, draw: f64) -> bool {
        while let Some(generator) = self.generator.as_mut().filter(|_| self.skips_left > 0) {
            if generator.fraction() == draw {
                return true;
            }
            self.skips_left -= 1;
        }
        false
    }
}
