//! What an exploration adds to the report.

use super::example::{Example, SHOWN, list};
use crate::cli::reported_move::ReportedMove;
use crate::format::{Language, Sym};
use crate::game::Game;
use crate::lab::simulate::explore::{Exploration, Find, Missed};
use crate::lab::simulate::{Retraced, Sample};
use crate::search::Ending;
use serde::Serialize;
use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

#[derive(Serialize)]
pub struct Findings {
    /// By kind.
    coverage: BTreeMap<&'static str, Coverage>,
    finds: Vec<Found>,
    unreached: Vec<Unreached>,
    traps: Vec<Trap>,
    quick_wins: Vec<QuickWin>,
    loops: Vec<Loop>,
}

#[derive(Default, Serialize)]
struct Coverage {
    reached: usize,
    total: usize,
}

#[derive(Serialize)]
struct Found {
    kind: &'static str,
    name: String,
    #[serde(flatten)]
    example: Example,
}

#[derive(Serialize)]
struct Unreached {
    kind: &'static str,
    name: String,
    file: Option<String>,
    line: Option<usize>,
    lacking: String,
    nearest: Option<Example>,
}

#[derive(Serialize)]
struct Trap {
    proved: bool,
    step: ReportedMove,
    /// What else happened in that turn, if waiting would have sprung it too.
    events: Vec<Sym>,
    #[serde(flatten)]
    example: Example,
}

#[derive(Serialize)]
struct QuickWin {
    reason: String,
    #[serde(flatten)]
    example: Example,
}

#[derive(Serialize)]
struct Loop {
    attribute: Sym,
    gain: f64,
    /// `None` for a wait.
    lap: Vec<Option<Sym>>,
    #[serde(flatten)]
    example: Example,
}

const KINDS: [(&str, &str); 5] = [
    ("production", "Productions"),
    ("mission", "Missions"),
    ("ending", "Endings"),
    ("transition", "Transitions"),
    ("line", "Lines of text"),
];

fn kind_and_name(game: &Game, endings: &[Ending], find: Find) -> (&'static str, String) {
    match find {
        Find::Win => ("win", String::new()),
        Find::Ending(index) => ("ending", endings[index].name.clone()),
        Find::Mission(index) => ("mission", game.manifest.missions[index].name.to_string()),
        Find::FailedMission(index) => ("failure", game.manifest.missions[index].name.to_string()),
        Find::Rule(id) => ("production", game.rules[id].title.to_string()),
        Find::Transition(id) => {
            let diagram = &game.diagrams[id.diagram];
            let state = diagram.states[id.state].name;
            (
                "transition",
                format!("{}, transition {} of `{state}`", diagram.name, id.transition + 1),
            )
        }
    }
}

impl Findings {
    pub fn new(exploration: &Exploration) -> Findings {
        let Exploration { simulation, .. } = exploration;
        let (game, endings) = (&*simulation.game, Ending::all(&simulation.game.manifest));
        let example = |sample: Sample| Example::new(simulation, sample);
        let finds = exploration.finds.iter().map(|(&find, &at)| {
            let (kind, name) = kind_and_name(game, &endings, find);
            Found { kind, name, example: example(at) }
        });
        let unreached = exploration.misses.iter().map(|miss| {
            let (kind, name) = match &miss.what {
                Missed::Find(find) => kind_and_name(game, &endings, *find),
                Missed::Line(text) => ("line", text.clone()),
            };
            let position = miss.position.as_ref().filter(|it| !it.file.text.is_empty());
            let (file, line) = position.map(|it| (it.file.name.clone(), it.line())).unzip();
            Unreached {
                kind,
                name,
                file,
                line,
                lacking: miss.lacking.clone(),
                nearest: miss.nearest.map(example),
            }
        });
        let traps = exploration.traps.iter().map(|trap| {
            let Retraced { state, .. } =
                simulation.retrace(Sample { turn: trap.at.turn - 1, ..trap.at });
            let turn = simulation.retrace(trap.at).turns.pop().unwrap_or_default();
            Trap {
                proved: trap.is_proved,
                step: ReportedMove::new(game, &state, turn.hero_move()),
                events: trap.others.iter().map(|&id| game.rules[id].title).collect(),
                example: example(trap.at),
            }
        });
        let loops = exploration.loops.iter().map(|it| Loop {
            attribute: it.attribute,
            gain: it.gain,
            lap: it.lap.iter().map(|step| step.map(|id| game.rules[id].title)).collect(),
            example: example(it.at),
        });
        let quick_wins = exploration.quick_win.iter();
        let (finds, unreached): (Vec<_>, Vec<_>) = (finds.collect(), unreached.collect());
        let coverage = KINDS.map(|(kind, _)| {
            let missed = unreached.iter().filter(|it| it.kind == kind).count();
            let found = finds.iter().filter(|it| it.kind == kind).count();
            let reached = if kind == "line" { exploration.lines - missed } else { found };
            (kind, Coverage { reached, total: reached + missed })
        });
        Findings {
            coverage: coverage.into(),
            finds,
            unreached,
            traps: traps.collect(),
            quick_wins: quick_wins
                .map(|it| QuickWin { reason: it.reason.clone(), example: example(it.at) })
                .collect(),
            loops: loops.collect(),
        }
    }

    /// Those that each need a log of their own, with what to call it.
    pub fn faults(&mut self) -> impl Iterator<Item = (&'static str, &mut Example)> {
        let traps = self.traps.iter_mut().map(|it| ("trap", &mut it.example));
        let wins = self.quick_wins.iter_mut().map(|it| ("quick-win", &mut it.example));
        traps.chain(wins).chain(self.loops.iter_mut().map(|it| ("loop", &mut it.example)))
    }

    /// Those that may share a log with others of their run.
    pub fn moments(&mut self) -> impl Iterator<Item = &mut Example> {
        let nearest = self.unreached.iter_mut().filter_map(|it| it.nearest.as_mut());
        self.finds.iter_mut().map(|it| &mut it.example).chain(nearest)
    }
}

impl Display for Findings {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let short = |title: &Sym| Language::En.half_of(*title);
        let traps = self.traps.iter().map(|Trap { proved, step, events, example }| {
            let others = Vec::from_iter(events.iter().map(short)).join(", ");
            let others = if others.is_empty() {
                others
            } else {
                format!(", but waiting would too, with: {others}")
            };
            format!("{}: {step}{others}; {example}", if *proved { "proved" } else { "suspected" })
        });
        list(out, "Traps: the hero lives, and can no longer win", usize::MAX, traps)?;
        let wins = self.quick_wins.iter().map(|it| format!("{}: {}", it.example, it.reason));
        list(out, "Too quick a win", usize::MAX, wins)?;
        let loops = self.loops.iter().map(|Loop { attribute, gain, lap, example }| {
            let lap =
                Vec::from_iter(lap.iter().map(|step| step.as_ref().map_or("(wait)".into(), short)));
            format!("{attribute} +{gain} by {}; {example}", lap.join(", then "))
        });
        list(out, "Loops that yield without end", usize::MAX, loops)?;
        writeln!(out, "\nReached")?;
        for (kind, heading) in KINDS {
            let Coverage { reached, total } = self.coverage[kind];
            if total > 0 {
                writeln!(
                    out,
                    "  {heading:<14}{reached} of {total} ({:.1}%)",
                    100.0 * reached as f64 / total as f64
                )?;
            }
        }
        for (kind, heading) in KINDS {
            let missed: Vec<&Unreached> =
                self.unreached.iter().filter(|it| it.kind == kind).collect();
            let lines =
                missed.iter().map(|Unreached { name, file, line, lacking, nearest, .. }| {
                    let name: String = name.chars().take(60).collect();
                    let position =
                        file.iter().zip(line).map(|(file, line)| format!(" ({file}:{line})"));
                    let nearest = nearest.iter().map(|it| format!("; nearest at {it}"));
                    format!(
                        "{name}{}: {lacking}{}",
                        String::from_iter(position),
                        String::from_iter(nearest)
                    )
                });
            list(out, &format!("{heading} never reached"), SHOWN, lines)?;
        }
        Ok(())
    }
}
