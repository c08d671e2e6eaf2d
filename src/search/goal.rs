//! What a search is for.

use crate::format::{Item, Problems, Span};
use crate::game::{Game, Guard, Manifest, Outcome, State, Turn};
use crate::rules::RuleId;

#[derive(Clone, Copy, Debug)]
pub enum Goal<'a> {
    Win,
    /// An index into the manifest's missions.
    Mission(usize),
    /// Anyone may fire it: the hero, an NPC, or settling.
    Fire(RuleId),
    /// The first of these to fit a finished game is the one of this name.
    Ending(&'a [Ending], &'a str),
}

/// When one of the manifest's endings fits.
#[derive(Debug)]
pub struct Ending {
    /// Its title, if it has no name.
    pub name: String,
    pub title: String,
    pub outcome: Option<Outcome>,
    pub guard: Option<Guard>,
    /// Of its name, or else of the whole.
    pub span: Span,
}

impl Ending {
    /// In the manifest's order. Their faults are for the narrator to report.
    pub fn all(manifest: &Manifest) -> Vec<Ending> {
        let problems = &mut Problems::default();
        let parse = |item: &Item| {
            let keys = ["text", "name", "outcome", "when", "title"];
            let fields = item.fields("an ending", &keys, problems)?;
            let title = fields.text("title", problems).unwrap_or_default().trim();
            let outcomes = [("won", Outcome::Won), ("lost", Outcome::Lost)];
            Some(Ending {
                name: fields.text("name", problems).map_or(title, str::trim).to_owned(),
                title: title.to_owned(),
                span: fields.get("name").unwrap_or(item).span.clone(),
                outcome: fields.get("outcome").and_then(|it| it.keyword(&outcomes, problems)),
                guard: fields.get("when").and_then(|it| Guard::parse(it, None, problems)),
            })
        };
        manifest.values("ending").flat_map(Item::list).filter_map(parse).collect()
    }

    /// The index of the one that a finished game has.
    pub fn reached(endings: &[Ending], game: &Game, state: &State) -> Option<usize> {
        let is_over = game.outcome(state) != Outcome::Playing;
        endings.iter().position(|ending| is_over && ending.fits(game, state))
    }

    fn fits(&self, game: &Game, state: &State) -> bool {
        self.outcome.is_none_or(|outcome| outcome == game.outcome(state))
            && self.guard.as_ref().is_none_or(|guard| guard.holds(game.scope(state)))
    }
}

impl Goal<'_> {
    /// `turn` is the one that led to `state`.
    pub fn is_reached(self, game: &Game, state: &State, turn: &Turn) -> bool {
        match self {
            Goal::Win => game.outcome(state) == Outcome::Won,
            Goal::Mission(index) => {
                game.outcome(state) != Outcome::Lost
                    && game.manifest.missions[index].done.holds(game.scope(state))
            }
            Goal::Fire(rule) => {
                turn.events.iter().any(|event| game.is_same_rule(event.action.rule, rule))
            }
            Goal::Ending(endings, name) => Ending::reached(endings, game, state)
                .is_some_and(|index| endings[index].name == name),
        }
    }

    pub fn reads_turn(self, game: &Game) -> bool {
        match self {
            Goal::Win | Goal::Fire(_) => false,
            Goal::Mission(index) => game.manifest.missions[index].done.reads_turn(),
            Goal::Ending(endings, _) => {
                endings.iter().filter_map(|ending| ending.guard.as_ref()).any(Guard::reads_turn)
            }
        }
    }
}
