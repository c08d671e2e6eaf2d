//! Playing in sentences, for a person.

use super::console::{Console, read_line};
use super::dialogue::{Dialogue, Next, Reply};
use super::page::Page;
use super::prose;
use crate::narrate::{Choice, ChoiceKind};
use crate::play::Session;
use crate::ui::tester;
use crate::world::NodeId;
use rustc_hash::FxHashSet;
use smol_str::SmolStr;
use std::borrow::Cow;
use std::io;

/// Plays until `quit` or the end of input.
pub fn play(session: &mut Session, console: Console<'_>) -> io::Result<()> {
    let Console { input, output, width, is_typed, is_tester } = console;
    let mut plain = Plain {
        dialogue: Dialogue::new(session, is_tester),
        page: Page::new(output, width),
        listed: FxHashSet::default(),
        described: None,
        save_problem: None,
    };
    plain.greet()?;
    loop {
        plain.page.flush(is_typed)?;
        let Some(line) = read_line(input)? else { return Ok(()) };
        let reply = plain.dialogue.obey(&line, |number| plain.listed.contains(&number));
        if reply.next == Next::Quit {
            return Ok(());
        }
        plain.show(reply)?;
    }
}

struct Plain<'a, 'out> {
    dialogue: Dialogue<'a>,
    page: Page<'out>,
    /// The numbers shown this turn.
    listed: FxHashSet<usize>,
    /// The place and description last read out, which are not repeated every turn.
    described: Option<(NodeId, SmolStr)>,
    /// The one last told.
    save_problem: Option<String>,
}

impl Plain<'_, '_> {
    fn greet(&mut self) -> io::Result<()> {
        let turn = self.dialogue.session.turn();
        self.page.say(&self.dialogue.session.title())?;
        self.page.say("Type a choice's number, or help. Every turn is saved.")?;
        if self.dialogue.tester.is_some() {
            self.page.say(&tester::words::greeting())?;
        }
        if turn > 0 {
            self.page.paragraph(&format!("Continuing from turn {turn}."))?;
        }
        self.show_turn()
    }

    fn show(&mut self, reply: Reply) -> io::Result<()> {
        if !reply.text.is_empty() {
            self.page.paragraph(&reply.text)?;
        }
        reply.listing.iter().try_for_each(|lines| self.page.listing(lines))?;
        if reply.next == Next::Jump {
            self.listed.clear();
        }
        match reply.next {
            Next::Nothing | Next::Quit => self.prompt(),
            Next::Turn => self.show_turn(),
            Next::Jump | Next::Scene => {
                self.described = None;
                self.show_scene()
            }
            Next::MainChoices => self.list(is_main),
            Next::AllChoices => self.list(|_, _| true),
            Next::Choices(indices) => self.list(|index, _| indices.binary_search(&index).is_ok()),
        }
    }

    fn show_turn(&mut self) -> io::Result<()> {
        let session = &self.dialogue.session;
        prose::passages(&mut self.page, &session.passages(session.turn()))?;
        self.listed.clear();
        self.show_scene()
    }

    fn show_scene(&mut self) -> io::Result<()> {
        let (view, page) = (self.dialogue.session.view(), &mut self.page);
        if let Some(ending) = &view.ending {
            prose::ending(page, ending)?;
            return self.prompt();
        }
        page.paragraph(&view.scene.title)?;
        let described = Some((view.scene.place, view.scene.description.clone()));
        if described != self.described {
            page.say(&view.scene.description)?;
            self.described = described;
        }
        prose::surroundings(page, &view.scene)?;
        prose::hero(page, &view.hero)?;
        self.list(is_main)
    }

    /// A choice keeps its number for the whole turn, in whichever list it shows.
    fn list(&mut self, is_wanted: impl Fn(usize, &Choice) -> bool) -> io::Result<()> {
        self.page.gap()?;
        for (choice, number) in self.dialogue.session.view().choices.iter().zip(1..) {
            if is_wanted(number - 1, choice) {
                self.page.choice(number, &choice.label)?;
                self.listed.insert(number);
            }
        }
        self.prompt()
    }

    fn prompt(&mut self) -> io::Result<()> {
        self.tell_of_saving()?;
        if let Some(desk) = &mut self.dialogue.tester {
            self.page.listing(&desk.new_errors(self.dialogue.session))?;
        }
        let view = self.dialogue.session.view();
        self.page.paragraph(&match view.choices.len() - self.listed.len() {
            _ if view.ending.is_some() => {
                Cow::from("The game is over. Type undo, journal or quit.")
            }
            0 => "What do you do?".into(),
            1 => "What do you do? Type more for 1 other choice.".into(),
            others => format!("What do you do? Type more for {others} other choices.").into(),
        })
    }

    fn tell_of_saving(&mut self) -> io::Result<()> {
        if self.save_problem.is_some() {
            self.dialogue.session.retry_save();
        }
        let problem = self.dialogue.session.save_problem().map(str::to_owned);
        if problem != self.save_problem {
            self.page.paragraph(&problem.as_ref().map_or_else(
                || "Saving works again, and nothing was lost.".to_owned(),
                |cause| format!("The game is not being saved: {cause}. You can play on; saving will catch up when it can."),
            ))?;
            self.save_problem = problem;
        }
        Ok(())
    }
}

fn is_main(_: usize, choice: &Choice) -> bool {
    choice.kind() != ChoiceKind::Folded
}
