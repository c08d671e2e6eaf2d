//! The logs that go with a report.

use super::example::Example;
use super::findings::Findings;
use super::report::Report;
use crate::cli::output::{Failure, warn_if_idle};
use crate::lab::simulate::{Sample, Simulation};
use crate::log::{LogExporter, check_unused};
use std::collections::BTreeMap;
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
    let found = report.findings.iter_mut().flat_map(Findings::faults);
    let examples: Vec<(&str, &mut Example)> = faults.chain(others).chain(found).collect();
    let (exporter, is_idle) = (LogExporter::new(&simulation.game)?, examples.is_empty());
    let write = |kind: &str, sample: Sample| -> Result<Option<String>, Failure> {
        let turns = simulation.retrace(sample).turns;
        // A game whose opening fails has no log, and every command reproduces that.
        if turns.is_empty() {
            return Ok(None);
        }
        let mut paths = (1..10_000).map(|number| folder.join(format!("{kind}-{number}.jsonl")));
        let path = paths.find(|path| check_unused(path).is_ok());
        let path = path.unwrap_or_else(|| folder.join(format!("{kind}.jsonl")));
        exporter.write(&path, simulation.seed_of(sample.run), &turns)?;
        Ok(Some(path.display().to_string()))
    };
    for (kind, example) in examples {
        example.log = write(kind, example.sample)?;
    }
    // A log holds its whole game, so the finds of one run share one.
    let mut by_run: BTreeMap<u64, Vec<&mut Example>> = BTreeMap::new();
    for example in report.findings.iter_mut().flat_map(Findings::moments) {
        by_run.entry(example.sample.run).or_default().push(example);
    }
    warn_if_idle(is_idle && by_run.is_empty(), "--logs", "when no game is won, stuck or in error");
    for examples in by_run.into_values() {
        let last = examples.iter().map(|example| example.sample).max();
        let log = last.map(|last| write("find", last)).transpose()?.flatten();
        examples.into_iter().for_each(|example| example.log.clone_from(&log));
    }
    Ok(())
}
