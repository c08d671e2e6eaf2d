//! `storygraph solve`

use super::output::{self, Failure, Finished};
use super::progress::with_progress;
use super::reported_move::ReportedMove;
use super::source::GameArgs;
use crate::format::{Language, Problems, Span, did_you_mean, printable_line};
use crate::game::{Game, Outcome, Runner, State, Turn};
use crate::log::{LogExporter, check_unused};
use crate::narrate::{Narrator, counted, normal};
use crate::rules::{Move, Rule};
use crate::search::{CancellationToken, Ending, Goal, Puzzle, name_knot};
use serde::Serialize;
use std::fmt::{self, Display, Formatter};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

#[derive(clap::Args)]
pub struct Args {
    /// Make this production fire, instead of winning: its title, or the English half
    #[arg(long, value_name = "TITLE", group = "goal")]
    until: Option<String>,
    /// Finish this mission, instead of winning
    #[arg(long, value_name = "NAME", group = "goal")]
    mission: Option<String>,
    /// Reach this ending, won or lost, instead of winning
    #[arg(long, value_name = "NAME", group = "goal")]
    ending: Option<String>,
    /// The seed of the game to solve
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Solve this many seeds, from --seed up, and list those with no way
    #[arg(long, value_name = "N", conflicts_with = "log")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    seeds: Option<u32>,
    /// Give up once this many states are stored
    #[arg(long, value_name = "N", default_value_t = 1_000_000)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=100_000_000))]
    max_states: u32,
    /// Write the way found as a log
    #[arg(long, value_name = "FILE")]
    log: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    source: GameArgs,
}

#[derive(Default, Serialize)]
struct Report {
    found: bool,
    turns: Option<usize>,
    shortest: bool,
    exhausted: bool,
    states: usize,
    interrupted: bool,
    /// Why no way was found, where the rules alone suggest it.
    note: Option<String>,
    #[serde(skip)]
    is_over: bool,
    steps: Vec<ReportedMove>,
    dead_ends: Option<DeadEnds>,
}

#[derive(Serialize)]
struct DeadEnds {
    count: usize,
    steps: Option<Vec<ReportedMove>>,
}

#[derive(Default, Serialize)]
struct SeedsReport {
    /// For every seed asked for.
    found: bool,
    /// Those searched to the end.
    seeds: u32,
    /// The length of the shortest of the ways found.
    fewest_turns: Option<usize>,
    failed_seeds: Vec<u64>,
    failures: Vec<FailedSeed>,
    interrupted: bool,
}

#[derive(Serialize)]
struct FailedSeed {
    seed: u64,
    exhausted: bool,
    note: Option<String>,
}

pub fn run(args: &Args) -> Finished {
    let game = args.source.game()?;
    let endings = Ending::all(&game.manifest);
    let goal = goal(args, &game, &endings)?;
    if let Some(count) = args.seeds {
        let report =
            with_progress("states", None, |token| solve_seeds(args, &game, goal, count, token));
        if args.json { output::print_json(&report) } else { output::print(&report) }?;
        return Ok(ExitCode::from(u8::from(!report.found)));
    }
    let log = args
        .log
        .as_ref()
        .map(|path| check_unused(path).and(LogExporter::new(&game)).map(|s| (path, s)));
    let log = log.transpose()?;
    let (start, opening) = match Runner::new(&game).start(args.seed) {
        Ok(started) => started,
        Err(error) => {
            if args.json {
                output::print_json(&Report {
                    note: Some("The game cannot start.".to_owned()),
                    ..Report::default()
                })?;
            }
            return Err(Failure::no(error));
        }
    };
    let (solution, interrupted) = with_progress("states", None, |token| {
        let puzzle = Puzzle { game: &game, start: &start, goal, filter: None, token };
        (puzzle.solve(&opening, args.max_states as usize), token.is_cancelled())
    });
    if let Some(error) = &solution.limit {
        output::tell(format!("warning: some moves could not be followed: {error}"));
    }
    let (steps, turns) = walk(&game, &start, solution.route.as_deref().unwrap_or_default())?;
    let mut dead_ends = None;
    if let Some(found) = &solution.dead_ends {
        let way_in = found.way_in.as_ref().map(|route| walk(&game, &start, route)).transpose()?;
        dead_ends = Some(DeadEnds { count: found.count, steps: way_in.map(|(rows, _)| rows) });
    }
    let report = Report {
        found: solution.route.is_some(),
        turns: solution.route.as_ref().map(Vec::len),
        shortest: solution.is_shortest,
        exhausted: dead_ends.is_some(),
        states: solution.states,
        interrupted,
        note: solution.route.is_none().then(|| note(&game, goal, &start, &opening)).flatten(),
        is_over: game.outcome(&start) != Outcome::Playing,
        steps,
        dead_ends,
    };
    if args.json { output::print_json(&report) } else { output::print(&report) }?;
    output::warn_if_idle(log.is_some() && !report.found, "--log", "when no way is found");
    if let Some((path, exporter)) = log.filter(|_| report.found) {
        exporter.write(path, args.seed, &turns)?;
    }
    Ok(ExitCode::from(u8::from(!report.found)))
}

fn solve_seeds(
    args: &Args,
    game: &Arc<Game>,
    goal: Goal<'_>,
    count: u32,
    token: &CancellationToken,
) -> SeedsReport {
    let mut report = SeedsReport::default();
    for seed in (0..count).map(|offset| args.seed.wrapping_add(offset.into())) {
        let failure = match Runner::new(game).start(seed) {
            Ok((start, opening)) => {
                let puzzle = Puzzle { game, start: &start, goal, filter: None, token };
                let solution = puzzle.solve_any_way(&opening, args.max_states as usize);
                let failure = || (solution.dead_ends.is_some(), note(game, goal, &start, &opening));
                let lengths = solution.route.iter().map(Vec::len).chain(report.fewest_turns);
                report.fewest_turns = lengths.min();
                solution.route.is_none().then(failure)
            }
            Err(error) => Some((false, Some(format!("The game cannot start: {error}")))),
        };
        if token.is_cancelled() {
            return SeedsReport { interrupted: true, ..report };
        }
        report.seeds += 1;
        if let Some((exhausted, note)) = failure {
            report.failed_seeds.push(seed);
            report.failures.push(FailedSeed { seed, exhausted, note });
        }
    }
    SeedsReport { found: report.failures.is_empty(), ..report }
}

fn goal<'a>(args: &Args, game: &Game, endings: &'a [Ending]) -> Result<Goal<'a>, Failure> {
    if let Some(name) = &args.ending {
        let is = |text: &str| !text.is_empty() && normal(text) == normal(name);
        let by_title = || endings.iter().find(|ending| is(&ending.title));
        let ending = endings.iter().find(|ending| is(&ending.name)).or_else(by_title);
        return ending.map(|ending| Goal::Ending(endings, &ending.name)).ok_or_else(|| {
            let help = match endings {
                [] => "it names no endings; try --until".to_owned(),
                _ => did_you_mean(name, endings.iter().map(|ending| ending.name.as_str())),
            };
            Failure::bad_input(printable_line(&format!("the game has no ending `{name}`; {help}")))
        });
    }
    if let Some(title) = &args.until {
        return Ok(Goal::Fire(game.rules.resolve(title, &Span::file("--until"))?));
    }
    let Some(name) = &args.mission else { return Ok(Goal::Win) };
    game.manifest.find_mission(name).map(Goal::Mission).ok_or_else(|| {
        let help = match &game.manifest.missions[..] {
            [] => "only a pack's game.toml has missions; try --until".to_owned(),
            missions => did_you_mean(name, missions.iter().map(|mission| mission.name.text())),
        };
        Failure::bad_input(format!("the game has no mission `{name}`; {help}"))
    })
}

/// Plays a route, for its steps as they are printed and its turns as they are logged.
fn walk(
    game: &Arc<Game>,
    start: &State,
    route: &[Option<Move>],
) -> Result<(Vec<ReportedMove>, Vec<Turn>), Failure> {
    let (mut runner, mut state) = (Runner::new(game), start.clone());
    let play = |step: &Option<Move>| {
        let row = ReportedMove::new(game, &state, step.as_ref());
        let (choice, mut turn) = (step.as_ref().map(|step| step.variant()), Turn::default());
        runner.play(&mut state, choice, &mut turn).map(|()| (row, turn)).map_err(Failure::no)
    };
    route.iter().map(play).collect()
}

/// Why no way was found, where the rules alone suggest it.
fn note(game: &Arc<Game>, goal: Goal<'_>, start: &State, opening: &Turn) -> Option<String> {
    if game.outcome(start) != Outcome::Playing {
        return Some(over_at_once(game, start, opening));
    }
    let unplayable = |rule: &Rule| {
        let hero = game.world[game.hero].name;
        let admits_hero = |slot| rule.pattern[slot].test.name.is_none_or(|name| name == hero);
        let is_heros = rule.uses.hero
            && (!rule.pattern.has_subjects() || rule.pattern.actor_slots().any(admits_hero));
        let states = game.diagrams.iter().flat_map(|diagram| &diagram.states);
        let is_scripted = states.flat_map(|state| &state.transitions).any(|transition| {
            transition.actions.iter().any(|action| action.rule == rule.id)
                || (transition.toward.is_some() && game.walks_to(rule.id).is_some())
        });
        if rule.is_template {
            Some("The production is a template, so it never applies.")
        } else if rule.can_never_fire() {
            Some("The production is always blocked, by a child with Override 1.")
        } else if !is_heros && !is_scripted && !rule.uses.automatic {
            Some("The hero cannot start the production, and no NPC diagram does it.")
        } else {
            None
        }
    };
    let certain = if let Goal::Fire(rule) = goal { unplayable(&game.rules[rule]) } else { None };
    certain.map(str::to_owned).or_else(|| {
        let narrator = Narrator::load(game, Language::En, &mut Problems::default());
        name_knot(game, narrator.as_ref(), start, goal)
    })
}

/// Names the production of the opening that ended the game.
fn over_at_once(game: &Arc<Game>, start: &State, opening: &Turn) -> String {
    let mut culprit = None;
    // The opening has just been played, so it fits.
    let _ =
        Runner::new(game).replay(&mut State::new(game, start.seed), opening, &mut |now, event| {
            if game.outcome(now) == Outcome::Playing {
                culprit = Some(game.rules[event.action.rule].title);
            }
        });
    let cause =
        culprit.map_or("as the world is written".to_owned(), |title| format!("by `{title}`"));
    let outcome = game.outcome(start).word();
    printable_line(&format!("The game is {outcome} before the first turn, {cause}."))
}

fn write_steps(out: &mut Formatter<'_>, steps: &[ReportedMove]) -> fmt::Result {
    steps.iter().zip(1..).try_for_each(|(step, number)| writeln!(out, "{number:>4}. {step}"))
}

impl Display for Report {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let states = counted(self.states, "state");
        match self.turns.map(|turns| counted(turns, "turn")) {
            Some(turns) if self.shortest => {
                writeln!(out, "Found a way of {turns}; none is shorter.")?
            }
            Some(turns) => writeln!(out, "Found a way of {turns}; there may be a shorter one.")?,
            None if self.exhausted => writeln!(out, "There is no way.")?,
            None => writeln!(out, "Found no way, which does not prove that there is none.")?,
        }
        write_steps(out, &self.steps)?;
        self.note.iter().try_for_each(|note| writeln!(out, "{note}"))?;
        match &self.dead_ends {
            Some(_) => writeln!(out, "Searched the whole game: {states}.")?,
            None if self.interrupted => writeln!(out, "Interrupted after {states}.")?,
            None if self.found => writeln!(out, "Searched {states}.")?,
            None => writeln!(out, "Searched {states}; --max-states sets the limit.")?,
        }
        match &self.dead_ends {
            Some(DeadEnds { steps: Some(steps), .. }) if steps.is_empty() => {
                writeln!(out, "The game cannot be won from the start.")
            }
            Some(DeadEnds { count, steps: Some(steps) }) => {
                let count = counted(*count, "dead end");
                writeln!(out, "{count}, where the hero lives but cannot win. A shortest way in:")?;
                write_steps(out, steps)
            }
            Some(_) if self.is_over && !self.found => Ok(()),
            Some(_) => writeln!(out, "No dead ends: a living hero can always still win."),
            None => Ok(()),
        }
    }
}

impl Display for SeedsReport {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (seeds, failed) = (self.seeds as usize, self.failures.len());
        let start = if self.interrupted { "Interrupted. " } else { "" };
        writeln!(out, "{start}Found a way for {} of {}.", seeds - failed, counted(seeds, "seed"))?;
        for FailedSeed { seed, exhausted, note } in &self.failures {
            let verdict = if *exhausted { "there is no way" } else { "found no way" };
            let note = note.as_ref().map_or(String::new(), |note| format!(" {note}"));
            writeln!(out, "Seed {seed}: {verdict}.{note}")?;
        }
        Ok(())
    }
}
