//! Playing by JSON lines, for a program: one object at the start, and one after each line of input.

use super::console::{Console, read_line};
use super::dialogue::{Dialogue, Next, Reply};
use crate::game::Outcome;
use crate::log::record::json;
use crate::narrate::ChoiceKind;
use crate::play::Session;
use crate::ui::menu::Entry;
use serde::Serialize;
use std::io::{self, Write};

/// `docs/command-line.md` defines these keys, for good.
#[derive(Serialize)]
struct Line<'a> {
    turn: usize,
    outcome: Outcome,
    ending: Option<&'a str>,
    place: &'a str,
    scene: String,
    story: Vec<&'a str>,
    journal: Vec<String>,
    choices: Vec<Offer<'a>>,
    unavailable: Vec<Unavailable<'a>>,
    afterword: Vec<String>,
    answer: Option<String>,
    error: Option<String>,
    seed: u64,
    save_problem: Option<&'a str>,
}

#[derive(Serialize)]
struct Offer<'a> {
    label: &'a str,
    kind: ChoiceKind,
    /// For a line of a conversation, the other party.
    #[serde(skip_serializing_if = "Option::is_none")]
    with: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    new: bool,
}

#[derive(Serialize)]
struct Unavailable<'a> {
    label: &'a str,
    reason: &'a str,
}

/// Plays until `quit` or the end of input.
pub fn play_json(session: &mut Session, console: Console<'_>) -> io::Result<()> {
    let mut dialogue = Dialogue::new(session, console.is_tester, console.home);
    print(&mut dialogue, &Reply { next: Next::Turn, ..Reply::default() }, console.output)?;
    while let Some(line) = read_line(console.input)? {
        let reload = dialogue.reload();
        let offered = 1..=dialogue.session.view().choices().len();
        let mut reply = dialogue
            .obey(&line, |number| offered.contains(&number).then(|| Entry::Choice(number - 1)));
        if let Some(Reply { listing, .. }) = reload {
            reply.listing = Some(listing.into_iter().chain(reply.listing).flatten().collect());
        }
        print(&mut dialogue, &reply, console.output)?;
        if reply.next == Next::Quit {
            break;
        }
    }
    Ok(())
}

fn print(dialogue: &mut Dialogue<'_>, reply: &Reply, out: &mut dyn Write) -> io::Result<()> {
    if dialogue.session.save_problem().is_some() {
        dialogue.session.retry_save();
    }
    dialogue.discoveries.note(dialogue.session);
    let afterword = dialogue.discoveries.afterword(dialogue.session);
    let faults = dialogue.tester.as_mut().map(|desk| desk.new_errors(dialogue.session));
    let (session, view) = (&*dialogue.session, dialogue.session.view());
    let mut said = Vec::from_iter(Some(reply.text.clone()).filter(|text| !text.is_empty()));
    said.extend(reply.aside.clone());
    said.extend(reply.listing.iter().chain(&faults).flatten().cloned());
    if let Next::Choices(indices) = &reply.next {
        said.extend(
            indices
                .iter()
                .map(|&index| format!("{}. {}", index + 1, view.choices()[index].label())),
        );
    }
    let said = (!said.is_empty()).then(|| said.join("\n"));
    let (answer, error) = if reply.is_refusal { (None, said) } else { (said, None) };
    let line = Line {
        turn: session.turn(),
        outcome: view.outcome(),
        ending: view.ending(),
        place: view.place(),
        scene: view.scene(),
        story: session.story().filter(|_| reply.next == Next::Turn).collect(),
        journal: view.journal(),
        choices: view
            .choices()
            .iter()
            .map(|it| Offer {
                label: it.label(),
                kind: it.kind(),
                with: it.talk.map(|talk| session.narrator().name(session.state(), talk.person)),
                new: session.is_new_topic(it),
            })
            .collect(),
        unavailable: view
            .unavailable()
            .map(|(label, reason)| Unavailable { label, reason })
            .collect(),
        afterword,
        answer,
        error,
        seed: session.seed(),
        save_problem: session.save_problem(),
    };
    writeln!(out, "{}", json(&line))?;
    out.flush()
}
