//! How the cost of a turn grows with the world, the NPCs and the productions.

use crate::measure::{Outcome, Table, Target, counted, instructions_per_turn, simulation, timed};
use crate::ring::Ring;
use tempfile::TempDir;

/// With 20 productions.
const SMALL: Ring = Ring { places: 40, npcs: 4, shrines: 8 };
const MEDIUM: Ring = Ring { places: 400, ..SMALL };
const LARGE: Ring = Ring { places: 4000, ..SMALL };

struct Costs {
    turn: f64,
    loading: f64,
    bytes: f64,
}

fn costs(ring: Ring) -> Outcome<Costs> {
    let folder = TempDir::new()?;
    let game = ring.write(folder.path())?;
    Ok(Costs {
        turn: instructions_per_turn(&game, 100)?,
        loading: counted(&game, 1)?.0,
        bytes: timed(&simulation(&game, 100))?.peak_bytes,
    })
}

pub fn all(table: &mut Table) -> Outcome<()> {
    let (small, medium, large) = (costs(SMALL)?, costs(MEDIUM)?, costs(LARGE)?);
    let crowded = costs(Ring { npcs: 40, ..SMALL })?;
    let wordy = costs(Ring { shrines: 98, ..MEDIUM })?;
    table.row("ring of 40 places, instructions a turn", small.turn, Target::None)?;
    for (what, ratio, most) in [
        ("10 times the locations, times the cost of a turn", medium.turn / small.turn, 1.5),
        ("100 times the locations, times the cost of a turn", large.turn / small.turn, 1.5),
        (
            "100 times the locations, times the cost of loading",
            large.loading / small.loading,
            100.0,
        ),
        ("100 times the locations, times the memory", large.bytes / small.bytes, 100.0),
        ("10 times the NPCs, times the cost of a turn", crowded.turn / small.turn, 11.0),
        ("10 times the productions, times the cost of a turn", wordy.turn / medium.turn, 3.0),
    ] {
        table.row(what, ratio, Target::AtMost(most))?;
    }
    // Growth is linear if a further place costs the same in both steps.
    for (step, from, to, places) in
        [("40 to 400", &small, &medium, 360.0), ("400 to 4,000", &medium, &large, 3600.0)]
    {
        let (loading, bytes) =
            ((to.loading - from.loading) / places, (to.bytes - from.bytes) / places);
        table.row(
            &format!("{step} places, instructions to load one more"),
            loading,
            Target::None,
        )?;
        table.row(&format!("{step} places, bytes for one more"), bytes, Target::None)?;
    }
    Ok(())
}
