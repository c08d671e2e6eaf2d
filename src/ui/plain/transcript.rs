//! A recorded game as a story to read.

use super::page::Page;
use super::prose;
use crate::narrate::say;
use crate::play::Timeline;
use crate::ui::tester::words;
use std::collections::HashSet;
use std::io::{self, Write};

pub fn transcript(
    timeline: &mut Timeline,
    offstage: bool,
    is_tester: bool,
    out: &mut dyn Write,
    width: Option<usize>,
) -> io::Result<()> {
    let (page, language) = (&mut Page::new(out, width), timeline.language());
    page.say(&timeline.title())?;
    let mut described = HashSet::new();
    for turn in 0..=timeline.last_turn() {
        prose::passages(page, &timeline.passages(turn, offstage), language)?;
        if is_tester {
            page.listing(&words::moves_of(timeline, turn))?;
        }
        if turn == 0 || timeline.place(turn) != timeline.place(turn - 1) {
            timeline.seek(turn);
            let scene = &timeline.view().scene;
            page.paragraph(&scene.title)?;
            if described.insert(scene.description.clone()) {
                page.say(&scene.description)?;
            }
            prose::surroundings(page, scene, language)?;
        }
    }
    timeline.seek(timeline.last_turn());
    match &timeline.view().ending {
        Some(ending) => prose::ending(page, ending, language),
        None => page.paragraph(&say!(language, "plain-unfinished", turn = timeline.turn())),
    }?;
    if is_tester {
        page.listing(&words::standing(timeline))?;
    }
    page.flush(false)
}
