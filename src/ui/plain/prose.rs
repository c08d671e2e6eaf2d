//! A view as sentences. Nothing is drawn or aligned, so it reads aloud as well as it looks.

use super::page::Page;
use crate::format::Language;
use crate::game::Outcome;
use crate::narrate::say;
use crate::narrate::{Ending, Hero, Passage, Scene, Voice};
use std::io;

pub fn passages(page: &mut Page<'_>, passages: &[Passage], language: Language) -> io::Result<()> {
    let mut is_after_change = false;
    for Passage { voice, text } in passages {
        let is_change = matches!(voice, Voice::Change | Voice::Journal);
        if !(is_change && is_after_change) {
            page.gap()?;
        }
        is_after_change = is_change;
        match voice {
            Voice::Chosen => {
                page.say_written(|line| line.extend([say!(language, "plain-chosen"), " ", text]))
            }
            Voice::Offstage => page.say(&say!(language, "plain-offstage", text)),
            _ => page.say(text),
        }?;
    }
    Ok(())
}

pub fn surroundings(page: &mut Page<'_>, scene: &Scene, language: Language) -> io::Result<()> {
    page.say_written(|text| scene.write_surroundings(language, text))
}

pub fn hero(page: &mut Page<'_>, hero: &Hero, language: Language) -> io::Result<()> {
    page.say_written(|text| hero.write_condition(language, text))
}

pub fn ending(page: &mut Page<'_>, ending: &Ending, language: Language) -> io::Result<()> {
    page.paragraph(&ending.title)?;
    ending.paragraphs.iter().try_for_each(|paragraph| page.paragraph(paragraph))?;
    page.paragraph(match ending.outcome {
        Outcome::Won => say!(language, "plain-won"),
        Outcome::Lost | Outcome::Playing => say!(language, "plain-lost"),
    })
}
