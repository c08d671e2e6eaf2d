//! What `simulate` prints, as JSON or for a person.

use super::example::{Example, SHOWN, list};
use super::findings::Findings;
use crate::cli::reported_move::ReportedMove;
use crate::format::Sym;
use crate::game::{Game, TransitionId};
use crate::lab::simulate::{Retraced, Simulation, Tally};
use crate::lab::why::{is_bookkeeping, is_from_library};
use crate::search::Ending;
use serde::Serialize;
use std::cmp::Reverse;
use std::fmt::{self, Display, Formatter};

#[derive(Serialize)]
pub struct Report {
    runs: u64,
    turns: u64,
    won: u64,
    lost: u64,
    unfinished: u64,
    stuck: u64,
    pub errors: u64,
    interrupted: bool,
    length: Length,
    pub shortest_win: Option<Example>,
    pub stuck_example: Option<Example>,
    endings: Vec<EndingCount>,
    timeouts: u64,
    deaths: Vec<Death>,
    missions: Vec<Mission>,
    never_fired: Vec<Sym>,
    never_taken: Vec<Transition>,
    pub rule_errors: Vec<RuleFault>,
    #[serde(flatten)]
    pub findings: Option<Findings>,
}

#[derive(Serialize)]
struct EndingCount {
    name: String,
    runs: u64,
}

#[derive(Serialize)]
struct Length {
    min: u32,
    median: u32,
    mean: f64,
    max: u32,
}

#[derive(Serialize)]
struct Death {
    rule: Sym,
    by: Option<Sym>,
    runs: u64,
}

#[derive(Serialize)]
struct Mission {
    name: Sym,
    tier: Option<Sym>,
    done: u64,
    failed: u64,
    rate: f64,
}

#[derive(Serialize)]
struct Transition {
    diagram: String,
    state: Sym,
    /// Counted from 1 within the state.
    transition: usize,
    line: usize,
}

#[derive(Serialize)]
pub struct RuleFault {
    pub severity: &'static str,
    message: String,
    runs: u64,
    /// The hero's choice that brings on an error which undoes its turn, so that the log ends before it.
    next_step: Option<ReportedMove>,
    #[serde(flatten)]
    pub example: Example,
}

fn ratio(part: u64, whole: u64) -> f64 {
    part as f64 / whole.max(1) as f64
}

impl Report {
    pub fn new(simulation: &Simulation, tally: &Tally, interrupted: bool) -> Report {
        let game = &*simulation.game;
        let example = |sample| Example::new(simulation, sample);
        let endings = Ending::all(&game.manifest).into_iter().enumerate();
        let endings = endings.map(|(index, it)| EndingCount {
            name: it.name,
            runs: tally.endings.get(&index).copied().unwrap_or(0),
        });
        let deaths = tally.deaths.iter();
        let mut deaths: Vec<Death> = deaths
            .map(|(&(rule, by), &runs)| Death { rule: game.rules[rule].title, by, runs })
            .collect();
        deaths.sort_by_key(|death| Reverse(death.runs));
        let rule_errors = tally.faults.iter().map(|(error, fault)| RuleFault {
            severity: if error.is_warning() { "warning" } else { "error" },
            message: error.to_string(),
            runs: fault.runs,
            next_step: (fault.stopped_play && fault.sample.turn > 0).then(|| {
                let Retraced { state, failed_move, .. } = simulation.retrace(fault.sample);
                ReportedMove::new(game, &state, failed_move.as_ref())
            }),
            example: example(fault.sample),
        });
        let mut rule_errors: Vec<RuleFault> = rule_errors.collect();
        rule_errors.sort_by_cached_key(|fault| (fault.severity, fault.message.clone()));
        let missions = game.manifest.missions.iter().zip(&tally.missions);
        let silent = game.rules.iter().filter(|rule| {
            let cases = || game.rules.iter().filter(|it| game.is_same_rule(it.id, rule.id));
            !rule.is_template
                && !tally.has_fired(rule.id)
                && !is_bookkeeping(game, rule)
                && !is_from_library(&rule.source.title.span)
                && cases().next().is_some_and(|first| first.id == rule.id)
                && !cases().any(|it| tally.has_fired(it.id) || tally.has_looped(it.title))
        });
        Report {
            runs: tally.runs,
            turns: tally.turns,
            won: tally.won,
            lost: tally.lost,
            unfinished: tally.runs - tally.won - tally.lost,
            stuck: tally.stuck,
            errors: tally.errors,
            interrupted,
            length: Length {
                min: tally.length_at(0.0),
                median: tally.length_at(0.5),
                mean: ratio(tally.turns, tally.runs),
                max: tally.length_at(1.0),
            },
            shortest_win: tally.shortest_win.map(example),
            stuck_example: tally.quickest_stuck.map(example),
            endings: endings.collect(),
            timeouts: tally.timeouts,
            findings: None,
            deaths,
            missions: missions
                .map(|(mission, &[done, failed])| Mission {
                    name: mission.name,
                    tier: mission.tier,
                    done,
                    failed,
                    rate: ratio(done, tally.runs),
                })
                .collect(),
            never_fired: silent.map(|rule| rule.title).collect(),
            never_taken: never_taken(game, tally),
            rule_errors,
        }
    }

    fn share(&self, runs: u64) -> String {
        format!("{runs} ({:.1}%)", 100.0 * ratio(runs, self.runs))
    }
}

fn never_taken(game: &Game, tally: &Tally) -> Vec<Transition> {
    let mut unused = Vec::new();
    for (diagram, chart) in game.diagrams.iter().enumerate() {
        for (state, node) in chart.states.iter().enumerate() {
            for (transition, arrow) in node.transitions.iter().enumerate() {
                if !tally.was_taken(TransitionId { diagram, state, transition }) {
                    unused.push(Transition {
                        diagram: chart.name.clone(),
                        state: node.name,
                        transition: transition + 1,
                        line: arrow.span.origin().line(),
                    });
                }
            }
        }
    }
    unused
}

impl Display for Report {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        if self.interrupted {
            writeln!(out, "Interrupted; this is what was played so far.")?;
        }
        let Length { min, median, mean, max } = self.length;
        writeln!(out, "Games        {}, with {} turns in all", self.runs, self.turns)?;
        writeln!(out, "Length       {min} to {max} turns, median {median}, mean {mean:.1}")?;
        for (label, runs, example) in [
            ("Won", self.won, &self.shortest_win),
            ("Lost", self.lost, &None),
            ("  to a clock", self.timeouts, &None),
            ("Unfinished", self.unfinished, &None),
            ("Stuck", self.stuck, &self.stuck_example),
            ("Errors", self.errors, &None),
        ] {
            write!(out, "{label:<13}{}", self.share(runs))?;
            example.iter().try_for_each(|example| write!(out, ", soonest at {example}"))?;
            writeln!(out)?;
        }
        let faults = self.rule_errors.iter().map(|fault| {
            let RuleFault { severity, message, runs, example, next_step } = fault;
            let step =
                next_step.iter().map(|step| format!(", on choosing {step}")).collect::<String>();
            format!("{severity} in {}: {message}; soonest at {example}{step}", self.share(*runs))
        });
        list(out, "Rule errors", usize::MAX, faults)?;
        if self
            .rule_errors
            .iter()
            .any(|fault| fault.example.log.is_none() && fault.example.turns > 0)
        {
            writeln!(out, "  --logs DIR writes a log that leads to each.")?;
        }
        let endings =
            self.endings.iter().map(|it| format!("{:>14}  {}", self.share(it.runs), it.name));
        list(out, "Endings", usize::MAX, endings)?;
        let deaths = self.deaths.iter().map(|Death { rule, by, runs }| {
            let by = by.map_or_else(String::new, |npc| format!(", by {npc}"));
            format!("{:>14}  {rule}{by}", self.share(*runs))
        });
        list(out, "Causes of death", SHOWN, deaths)?;
        let missions = self.missions.iter().map(|Mission { name, tier, done, failed, .. }| {
            let name = tier.map_or_else(|| name.to_string(), |tier| format!("{name} ({tier})"));
            format!("{name:<22} done {:<16} failed {}", self.share(*done), self.share(*failed))
        });
        list(out, "Missions", usize::MAX, missions)?;
        if let Some(findings) = &self.findings {
            return findings.fmt(out);
        }
        let silent = self.never_fired.iter().map(Sym::to_string);
        list(out, "Productions that never fired", SHOWN, silent)?;
        let unused =
            self.never_taken.iter().map(|Transition { diagram, state, transition, line }| {
                format!("{diagram}, line {line}: transition {transition} of `{state}`")
            });
        list(out, "Transitions never taken", SHOWN, unused)
    }
}
