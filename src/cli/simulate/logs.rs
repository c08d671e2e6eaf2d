//! The logs that go with a report.

use super::report::{Example, Report};
use crate::cli::output::{Failure, warn_if_idle};
use crate::lab::simulate::Simulation;
use crate::log::{LogExporter, check_unused};
use std::path::Path;

/// Fails before the long work, rather than after it.
pub fn prepare(folder: &Path) -> Result<(), Failure> {
    std::fs::create_dir_all(folder).map_err(|error| {
        Failure::bad_input(format!("cannot make the folder {}: {error}", folder.display()))
    })
}

/// Writes a log for each example, and notes its path in the report. Nothing is overwritten.
pub fn write(folder: &Path, simulation: &Simulation, report: &mut Report) -> Result<(), Failure> {
    let faults = report.rule_errors.iter_mut().map(|fault| (fault.severity, &mut fault.example));
    let others = [("win", &mut report.shortest_win), ("stuck", &mut report.stuck_example)];
    let others = others.into_iter().filter_map(|(kind, example)| Some((kind, example.as_mut()?)));
    let examples: Vec<(&str, &mut Example)> = faults.chain(others).collect();
    warn_if_idle(examples.is_empty(), "--logs", "when no game is won, stuck or in error");
    let exporter = LogExporter::new(&simulation.game)?;
    for (kind, example) in examples {
        let turns = simulation.retrace(example.sample).turns;
        // A game whose opening fails has no log, and every command reproduces that.
        if turns.is_empty() {
            continue;
        }
        let mut paths = (1..10_000).map(|number| folder.join(format!("{kind}-{number}.jsonl")));
        let path = paths.find(|path| check_unused(path).is_ok());
        let path = path.unwrap_or_else(|| folder.join(format!("{kind}.jsonl")));
        exporter.write(&path, example.seed, &turns)?;
        example.log = Some(path.display().to_string());
    }
    Ok(())
}
