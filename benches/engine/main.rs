//! The speed of the turn, the simulator, the solver and hints, measured on the real binary and through the library.
//!
//! `cargo bench --bench engine -- [SECTION...]`. `docs/performance.md` describes the method.

mod coin;
mod hints;
mod measure;
mod narrated;
mod published;
mod ring;
mod scaling;
mod situations;

use measure::{Outcome, Table, Target};
use std::io::Write;
use std::process::ExitCode;

type Section = fn(&mut Table) -> Outcome<()>;

const SECTIONS: [(&str, Section); 9] = [
    ("turn", published::turns),
    ("envoy", envoy),
    ("narrated", narrated::counted),
    ("peer", narrated::against_peer),
    ("scaling", scaling::all),
    ("jobs", jobs),
    ("explore", explore),
    ("solve", published::solve),
    ("hints", hints::all),
];

fn simulate_envoy(jobs: u32) -> Vec<String> {
    measure::words(&format!("simulate royal-envoy --runs 10000 --turns 300 --jobs {jobs}"))
}

fn envoy(table: &mut Table) -> Outcome<()> {
    let run = measure::best_of_three(&simulate_envoy(1))?;
    let rate = run.number("turns")? / run.cpu_seconds;
    table.row("Royal Envoy, turns a second on one core", rate, Target::AtLeast(20_000.0))?;
    let cost = measure::instructions_per_turn(&measure::words("royal-envoy"), 500)?;
    table.row("Royal Envoy, instructions a turn", cost, Target::None)
}

fn jobs(table: &mut Table) -> Outcome<()> {
    // In pairs, so that a machine whose speed drifts slows both sides alike.
    let seconds = |jobs: u32| measure::timed(&simulate_envoy(jobs)).map(|run| run.seconds);
    let mut gains = (0..7).map(|_| Ok(seconds(1)? / seconds(2)?)).collect::<Outcome<Vec<f64>>>()?;
    gains.sort_by(f64::total_cmp);
    let gain = gains[gains.len() / 2];
    table.row("`--jobs 2`, times as fast as `--jobs 1`", gain, Target::AtLeast(1.8))
}

fn explore(table: &mut Table) -> Outcome<()> {
    let run =
        measure::timed(&measure::words("simulate royal-envoy --hero-policy explore --jobs 1"))?;
    table.row("Exploring Royal Envoy, CPU seconds", run.cpu_seconds, Target::AtMost(60.0))?;
    for (kind, target) in [
        ("production", Target::AtLeast(95.0)),
        ("mission", Target::AtLeast(100.0)),
        ("ending", Target::AtLeast(100.0)),
        ("transition", Target::None),
        ("line", Target::None),
    ] {
        let count = |key: &str| run.report["coverage"][kind][key].as_f64().ok_or("no coverage");
        table.row(
            &format!("Per cent of its {kind}s"),
            100.0 * count("reached")? / count("total")?,
            target,
        )?;
    }
    Ok(())
}

fn run() -> Outcome<bool> {
    if let [_, flag, games] = &Vec::from_iter(std::env::args())[..]
        && flag == narrated::PLAY_ONLY
    {
        return narrated::play_only(games.parse()?).map(|()| true);
    }
    // Cargo adds `--bench`.
    let wanted: Vec<String> = std::env::args().skip(1).filter(|a| !a.starts_with('-')).collect();
    let names = SECTIONS.map(|(name, _)| name);
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        return Err(format!("no section `{unknown}`; there are {}", names.join(", ")).into());
    }
    let mut table = Table::begin()?;
    for (name, section) in SECTIONS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            section(&mut table)?;
        }
    }
    Ok(table.is_on_target)
}

fn main() -> ExitCode {
    match run() {
        Ok(is_on_target) => ExitCode::from(u8::from(!is_on_target)),
        Err(error) => {
            let _ = writeln!(std::io::stderr(), "error: {error}");
            ExitCode::from(2)
        }
    }
}
