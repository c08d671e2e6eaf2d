//! The parts that every report is made of: a moment of a run, and a list.

use crate::format::printable_line;
use crate::lab::simulate::{Sample, Simulation};
use serde::Serialize;
use std::fmt::{self, Display, Formatter};

/// How many lines of a list a person is shown.
pub const SHOWN: usize = 12;

/// A run worth looking at, up to a turn.
#[derive(Serialize)]
pub struct Example {
    pub seed: u64,
    pub turns: u32,
    pub log: Option<String>,
    #[serde(skip)]
    pub sample: Sample,
}

impl Example {
    pub fn new(simulation: &Simulation, sample: Sample) -> Example {
        Example { seed: simulation.seed_of(sample.run), turns: sample.turn, log: None, sample }
    }
}

impl Display for Example {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "turn {} with seed {}", self.turns, self.seed)?;
        self.log.iter().try_for_each(|log| write!(out, ", in {log}"))
    }
}

pub fn list(
    out: &mut Formatter<'_>,
    heading: &str,
    most: usize,
    lines: impl ExactSizeIterator<Item = String>,
) -> fmt::Result {
    let count = lines.len();
    if count > 0 {
        writeln!(out, "\n{heading} ({count})")?;
    }
    lines.take(most).try_for_each(|line| writeln!(out, "  {}", printable_line(&line)))?;
    if count > most {
        writeln!(out, "  and {} more, which --json lists", count - most)?;
    }
    Ok(())
}
