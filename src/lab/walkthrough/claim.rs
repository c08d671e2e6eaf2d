//! The lines of a walkthrough that start with `=`.

use crate::format::did_you_mean;
use crate::game::{MissionStatus, Outcome};
use crate::narrate::normal;
use crate::play::Session;

const KINDS: &[&str] =
    &["done", "failed", "open", "ending", "won", "lost", "seen", "unseen", "at", "with", "without"];

/// The number in `= seed 7`.
pub fn seed(line: &str) -> Option<u64> {
    line.strip_prefix('=')?.trim().strip_prefix("seed")?.trim().parse().ok()
}

/// Keeps all that the player has been shown.
#[derive(Default)]
pub struct Witness {
    seen: std::collections::HashSet<String>,
}

impl Witness {
    pub fn look(&mut self, session: &Session) {
        let view = session.view();
        let told = session.story().map(str::to_owned).chain(view.journal()).chain([view.scene()]);
        self.seen.extend(told.map(|text| normal(&format!("{text}\n|"))));
    }

    pub fn check(&self, claim: &str, session: &Session) -> Result<(), String> {
        let (kind, rest) = claim.split_once(char::is_whitespace).unwrap_or((claim, ""));
        let (view, wanted) = (session.view(), normal(rest));
        let is_seen = || self.seen.iter().any(|text| text.contains(&wanted));
        let is_over = view.ending.is_some();
        let ending = || match &view.ending {
            Some(ending) => {
                let name = view.ending().unwrap_or(&ending.title);
                format!("the game is {}, with the ending `{name}`", ending.outcome.word())
            }
            None => "the game is still going".to_owned(),
        };
        let objection = match kind {
            "won" => (view.outcome() != Outcome::Won).then(ending),
            "lost" => (view.outcome() != Outcome::Lost).then(ending),
            "seed" => return Err("`= seed` takes a whole number, and comes before all else".into()),
            _ if !KINDS.contains(&kind) => {
                return Err(format!(
                    "`{kind}` is no kind of expectation; {}",
                    did_you_mean(kind, KINDS)
                ));
            }
            _ if wanted.is_empty() => return Err(format!("something must follow `= {kind}`")),
            "ending" => {
                let names = view.ending.iter().map(|it| it.title.as_str()).chain(view.ending());
                names.into_iter().all(|name| normal(name) != wanted).then(ending)
            }
            "seen" => (!is_seen()).then(|| {
                format!("the last turn told:\n  {}", Vec::from_iter(session.story()).join("\n  "))
            }),
            "unseen" => is_seen().then(|| "it has been shown".to_owned()),
            "at" => {
                let (place, name) =
                    (normal(view.place()), session.state().world[view.scene.place].name);
                let names =
                    [place.strip_prefix("the ").unwrap_or(&place), &place, &normal(&name.text())];
                (!names.contains(&wanted.as_str()))
                    .then(|| format!("the place is `{}`", view.place()))
            }
            "with" | "without" if is_over => Some(ending()),
            "with" => view.find(rest.trim()).is_none().then(|| {
                let labels = Vec::from_iter(view.choices.iter().map(|it| it.label()));
                format!("on offer are:\n  {}", labels.join("\n  "))
            }),
            "without" => view.find(rest.trim()).map(|_| "it is on offer".to_owned()),
            _ => Some(mission_status(rest, session)?)
                .filter(|status| *status != kind)
                .map(|status| format!("the mission is {status}")),
        };
        objection.map_or(Ok(()), |why| Err(format!("`{claim}` does not hold: {why}")))
    }
}

fn mission_status(name: &str, session: &Session) -> Result<&'static str, String> {
    let game = session.game();
    let Some(index) = game.manifest.find_mission(name) else {
        let help = did_you_mean(name, game.manifest.missions.iter().map(|it| it.name.text()));
        return Err(format!("the game has no mission `{name}`; {help}"));
    };
    Ok(match game.manifest.missions[index].status(game.scope(session.state())) {
        MissionStatus::Open => "open",
        MissionStatus::Done => "done",
        MissionStatus::Failed => "failed",
    })
}
