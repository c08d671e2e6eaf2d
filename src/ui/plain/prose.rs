//! A view as sentences. Nothing is drawn or aligned, so it reads aloud as well as it looks.

use super::page::Page;
use crate::game::Outcome;
use crate::narrate::{Ending, Hero, Passage, Scene, Voice};
use std::io;

pub fn passages(page: &mut Page<'_>, passages: &[Passage]) -> io::Result<()> {
    let mut is_after_change = false;
    for Passage { voice, text } in passages {
        let is_change = matches!(voice, Voice::Change | Voice::Journal);
        if !(is_change && is_after_change) {
            page.gap()?;
        }
        is_after_change = is_change;
        match voice {
            Voice::Chosen => page.say_written(|line| line.extend(["You chose: ", text])),
            Voice::Offstage => page.say(&format!("Offstage. {text}")),
            _ => page.say(text),
        }?;
    }
    Ok(())
}

pub fn surroundings(page: &mut Page<'_>, scene: &Scene) -> io::Result<()> {
    page.say_written(|text| scene.write_surroundings(text))
}

pub fn hero(page: &mut Page<'_>, hero: &Hero) -> io::Result<()> {
    page.say_written(|text| hero.write_condition(text))
}

pub fn ending(page: &mut Page<'_>, ending: &Ending) -> io::Result<()> {
    page.paragraph(&ending.title)?;
    ending.paragraphs.iter().try_for_each(|paragraph| page.paragraph(paragraph))?;
    page.paragraph(match ending.outcome {
        Outcome::Won => "The end. You have won.",
        Outcome::Lost | Outcome::Playing => "The end. You have lost.",
    })
}
