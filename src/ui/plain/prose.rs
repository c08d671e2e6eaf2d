//! A view as sentences. Nothing is drawn or aligned, so it reads aloud as well as it looks.

use super::page::Page;
use crate::game::{MissionStatus, Outcome};
use crate::narrate::{Ending, Hero, Journal, Passage, Scene, Subject, Voice};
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
            Voice::Chosen => page.say(&format!("You chose: {text}")),
            Voice::Offstage => page.say(&format!("Offstage. {text}")),
            _ => page.say(text),
        }?;
    }
    Ok(())
}

pub fn surroundings(page: &mut Page<'_>, scene: &Scene) -> io::Result<()> {
    page.say(&listed("Here", &scene.people))?;
    page.say(&listed("You see", &scene.things))?;
    page.say(&listed("Exits", &scene.exits))
}

pub fn hero(page: &mut Page<'_>, hero: &Hero) -> io::Result<()> {
    let bars = hero.bars.iter().map(|bar| format!("{} {}", bar.label, bar.figure));
    let condition: Vec<String> = bars.chain(hero.traits.iter().cloned()).collect();
    page.say(&sentence("You", &condition.join(", ")))?;
    page.say(&listed("You carry", &hero.belongings))?;
    page.say(&listed("With you", &hero.companions))
}

fn listed(heading: &str, subjects: &[Subject]) -> String {
    let phrase = |subject: &Subject| match subject.brief.as_str() {
        "" => subject.name.clone(),
        brief => format!("{}, {brief}", subject.name),
    };
    let phrases: Vec<String> = subjects.iter().map(phrase).collect();
    let has_commas = phrases.iter().any(|phrase| phrase.contains(','));
    sentence(heading, &phrases.join(if has_commas { "; " } else { ", " }))
}

fn sentence(heading: &str, rest: &str) -> String {
    if rest.is_empty() { String::new() } else { format!("{heading}: {rest}.") }
}

pub fn journal(page: &mut Page<'_>, journal: &Journal) -> io::Result<()> {
    if journal.lead.is_empty() && journal.sections.is_empty() {
        return page.paragraph("Your journal is empty.");
    }
    page.paragraph("Journal")?;
    page.say(&journal.lead)?;
    for section in &journal.sections {
        let status = match section.status {
            Some(MissionStatus::Done) => " (done)",
            Some(MissionStatus::Failed) => " (failed)",
            Some(MissionStatus::Open) | None => "",
        };
        page.paragraph(&format!("{}{status}", section.title))?;
        section.entries.iter().try_for_each(|entry| page.say(&format!("- {}", entry.text)))?;
        if !section.lead.is_empty() {
            page.say(&format!("Next: {}", section.lead))?;
        }
    }
    Ok(())
}

pub fn ending(page: &mut Page<'_>, ending: &Ending) -> io::Result<()> {
    page.paragraph(&ending.title)?;
    ending.paragraphs.iter().try_for_each(|paragraph| page.paragraph(paragraph))?;
    page.paragraph(match ending.outcome {
        Outcome::Won => "The end. You have won.",
        Outcome::Lost | Outcome::Playing => "The end. You have lost.",
    })
}
