//! The plain front end, for screen readers and scripts: it appends text and reads lines.

mod command;
mod page;
mod prose;
#[cfg(test)]
mod tests;
mod transcript;

pub use transcript::transcript;

use crate::narrate::{Choice, ChoiceKind};
use crate::play::Session;
use crate::play::hint::{Hint, Hints};
use crate::ui::tester::{self, Desk};
use crate::world::NodeId;
use command::{Command, Word};
use page::Page;
use rustc_hash::FxHashSet;
use smol_str::SmolStr;
use std::io::{self, BufRead, Read, Write};

const LONGEST_LINE: u64 = 4096;

pub struct Console<'a> {
    pub input: &'a mut dyn BufRead,
    pub output: &'a mut dyn Write,
    /// The terminal's, if the output goes to one.
    pub width: Option<usize>,
    /// Whether a person is typing, who needs a prompt.
    pub is_typed: bool,
    pub is_tester: bool,
}

/// Plays until `quit` or the end of input.
pub fn play(session: &mut Session, console: Console<'_>) -> io::Result<()> {
    let Console { input, output, width, is_typed, is_tester } = console;
    let page = Page::new(output, width);
    let mut plain = Plain {
        tester: is_tester.then(|| Desk::open(session)),
        session,
        page,
        listed: FxHashSet::default(),
        described: None,
        save_problem: None,
        hints: Hints::default(),
        last_hint: None,
    };
    plain.greet()?;
    loop {
        plain.page.flush(is_typed)?;
        let Some(line) = read_line(input)? else { return Ok(()) };
        let command = command::parse(&line, plain.session.view());
        if matches!(command, Command::Word(Word::Quit, _)) {
            return Ok(());
        }
        if !(matches!(command, Command::Unknown { .. }) && plain.obey_as_tester(&line)?) {
            plain.obey(command)?;
        }
    }
}

fn read_line(input: &mut dyn BufRead) -> io::Result<Option<String>> {
    let mut line = Vec::new();
    if (&mut *input).take(LONGEST_LINE).read_until(b'\n', &mut line)? as u64 == LONGEST_LINE
        && !line.ends_with(b"\n")
    {
        input.skip_until(b'\n')?;
    }
    Ok((!line.is_empty()).then(|| String::from_utf8_lossy(&line).replace('\u{feff}', "")))
}

struct Plain<'a, 'out> {
    session: &'a mut Session,
    page: Page<'out>,
    tester: Option<Desk>,
    /// The numbers shown this turn. A slip of the finger must not pick a choice never seen.
    listed: FxHashSet<usize>,
    /// The place and description last read out, which are not repeated every turn.
    described: Option<(NodeId, SmolStr)>,
    /// The one last told.
    save_problem: Option<String>,
    hints: Hints,
    /// The one given, if the last command asked for it.
    last_hint: Option<Hint>,
}

impl Plain<'_, '_> {
    fn greet(&mut self) -> io::Result<()> {
        let turn = self.session.turn();
        self.page.say(&self.session.title())?;
        self.page.say("Type a choice's number, or help. Every turn is saved.")?;
        if self.tester.is_some() {
            self.page.say(&tester::words::greeting())?;
        }
        if turn > 0 {
            self.page.paragraph(&format!("Continuing from turn {turn}."))?;
        }
        prose::passages(&mut self.page, &self.session.passages(turn))?;
        self.show_scene()
    }

    fn obey(&mut self, command: Command<'_>) -> io::Result<()> {
        if !matches!(command, Command::Word(Word::Hint, _)) {
            self.last_hint = None;
        }
        match command {
            Command::Blank => self.prompt(),
            Command::Number(number) if self.listed.contains(&number) => self.choose(number - 1),
            Command::Number(_) => self.reply("No choice in the list has that number."),
            Command::Label(index) => self.choose(index),
            Command::Word(word, rest) => self.obey_word(word, rest),
            Command::Unknown { likely: Some(likely) } => {
                self.reply(&format!("That is not a choice or a command. Did you mean: {likely}?"))
            }
            Command::Unknown { likely: None } => {
                self.reply("That is not a choice or a command. Type a number, or help.")
            }
        }
    }

    /// False if this is no tester, or no command of a tester's.
    fn obey_as_tester(&mut self, line: &str) -> io::Result<bool> {
        let turn = self.session.turn();
        let answer = self.tester.as_mut().and_then(|desk| desk.answer(self.session, line));
        let Some(lines) = answer else { return Ok(false) };
        self.page.listing(&lines)?;
        if self.session.turn() == turn {
            return self.prompt().map(|()| true);
        }
        self.last_hint = None;
        self.listed.clear();
        prose::passages(&mut self.page, &self.session.passages(self.session.turn()))?;
        self.show_scene().map(|()| true)
    }

    fn obey_word(&mut self, word: Word, rest: &str) -> io::Result<()> {
        match word {
            Word::Look if rest.is_empty() || command::normal(rest) == "around" => {
                self.described = None;
                self.show_scene()
            }
            Word::Look => self.look(rest),
            Word::More => self.list(|_| true),
            Word::Journal => {
                prose::journal(&mut self.page, &self.session.view().journal)?;
                self.prompt()
            }
            Word::Hint => self.hint(),
            Word::Undo if self.session.undo() => {
                self.show_anew(&format!("Undone. You are back at turn {}.", self.session.turn()))
            }
            Word::Undo => self.reply("There is nothing to undo."),
            Word::Checkpoint => {
                let name = self.session.add_checkpoint(rest);
                self.reply(&format!("Checkpoint made. To come back here, type: return {name}"))
            }
            Word::Return => self.return_to(rest),
            Word::Name => {
                if !rest.is_empty() {
                    self.session.rename(rest);
                }
                self.reply(&self.session.name().map_or_else(
                    || "This game has no name. Type name, and then one.".to_owned(),
                    |name| format!("This game is called: {name}"),
                ))
            }
            Word::Help => {
                self.page.paragraph("Type a choice's number or its words, or one of these.")?;
                let testers = self.tester.iter().flat_map(|_| tester::words::help());
                command::help().chain(testers).try_for_each(|line| self.page.say(&line))?;
                self.prompt()
            }
            Word::Quit => Ok(()),
        }
    }

    fn choose(&mut self, index: usize) -> io::Result<()> {
        let Some(choice) = self.session.view().choices.get(index).cloned() else { return Ok(()) };
        if let Err(error) = self.session.choose(&choice) {
            self.page.paragraph(self.session.failure(&error))?;
            if self.tester.is_some() {
                self.page.say(&tester::refusal(&error))?;
            }
            return self.list(|choice| choice.kind != ChoiceKind::Folded);
        }
        prose::passages(&mut self.page, &self.session.passages(self.session.turn()))?;
        self.listed.clear();
        self.show_scene()
    }

    /// A nudge or an offer first. Asking again straight away gives the choice, or takes the offer.
    fn hint(&mut self) -> io::Result<()> {
        let hint = self.hints.ask_and_wait(self.session);
        let is_repeat = self.last_hint.replace(hint.clone()).as_ref() == Some(&hint);
        match hint {
            Hint::Next { label, .. } if is_repeat => {
                self.page.paragraph("Try this:")?;
                self.list(|choice| choice.label == label)
            }
            Hint::Next { nudge, .. } => self.reply(&format!("{nudge} Type hint again for more.")),
            Hint::Nothing { undo_to: Some(turn), .. } if is_repeat => {
                self.session.undo_to(turn);
                self.show_anew(&format!("Undone. You are back at turn {turn}."))
            }
            Hint::Nothing { text, undo_to: Some(_) } => {
                self.reply(&format!("{text} Type hint again to go back there."))
            }
            Hint::Nothing { text, undo_to: None } => self.reply(&text),
        }
    }

    fn look(&mut self, typed: &str) -> io::Result<()> {
        let view = self.session.view().clone();
        let subjects = command::subjects(typed, &view);
        if subjects.is_empty() {
            return self.reply("You see nothing of that name here.");
        }
        subjects.iter().try_for_each(|subject| self.page.paragraph(&subject.description))?;
        if subjects.contains(&&view.hero.subject) {
            prose::hero(&mut self.page, &view.hero)?;
        }
        self.list(|choice| subjects.iter().any(|subject| choice.concerns(subject)))
    }

    fn return_to(&mut self, typed: &str) -> io::Result<()> {
        let checkpoints = self.session.checkpoints();
        let found = checkpoints.iter().find(|known| known.name == typed).or_else(|| {
            checkpoints.iter().find(|known| command::normal(&known.name) == command::normal(typed))
        });
        if let Some(found) = found.filter(|found| self.session.return_to(&found.name)) {
            return self.show_anew(&format!(
                "Back at the checkpoint {}, turn {}. The moment you left is a checkpoint too.",
                found.name, found.turn
            ));
        }
        if checkpoints.is_empty() {
            return self.reply("There are no checkpoints yet. Type checkpoint to make one.");
        }
        let miss = if typed.is_empty() { "" } else { "No checkpoint has that name. " };
        self.page.paragraph(&format!("{miss}Type return, and then one of these names."))?;
        for known in &checkpoints {
            self.page.say(&format!("- {}: {}, turn {}", known.name, known.place, known.turn))?;
        }
        self.prompt()
    }

    /// After a jump in time, when nothing said before can be relied on.
    fn show_anew(&mut self, news: &str) -> io::Result<()> {
        self.page.paragraph(news)?;
        self.listed.clear();
        self.described = None;
        self.show_scene()
    }

    fn show_scene(&mut self) -> io::Result<()> {
        let (view, page) = (self.session.view(), &mut self.page);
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
        self.list(|choice| choice.kind != ChoiceKind::Folded)
    }

    /// A choice keeps its number for the whole turn, in whichever list it shows.
    fn list(&mut self, is_wanted: impl Fn(&Choice) -> bool) -> io::Result<()> {
        self.page.gap()?;
        for (choice, number) in self.session.view().choices.iter().zip(1..) {
            if is_wanted(choice) {
                self.page.choice(number, &choice.label)?;
                self.listed.insert(number);
            }
        }
        self.prompt()
    }

    fn reply(&mut self, text: &str) -> io::Result<()> {
        self.page.paragraph(text)?;
        self.prompt()
    }

    fn prompt(&mut self) -> io::Result<()> {
        self.tell_of_saving()?;
        if let Some(desk) = &mut self.tester {
            self.page.listing(&desk.new_errors(self.session))?;
        }
        let view = self.session.view();
        self.page.paragraph(&match view.choices.len() - self.listed.len() {
            _ if view.ending.is_some() => {
                "The game is over. Type undo, journal or quit.".to_owned()
            }
            0 => "What do you do?".to_owned(),
            1 => "What do you do? Type more for 1 other choice.".to_owned(),
            others => format!("What do you do? Type more for {others} other choices."),
        })
    }

    fn tell_of_saving(&mut self) -> io::Result<()> {
        if self.save_problem.is_some() {
            self.session.retry_save();
        }
        let problem = self.session.save_problem().map(str::to_owned);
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
