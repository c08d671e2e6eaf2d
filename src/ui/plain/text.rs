//! Playing in sentences, for a person.

use super::console::{Console, read_line};
use super::dialogue::{Dialogue, Next, Reply};
use super::page::Page;
use super::prose;
use crate::narrate::say;
use crate::narrate::{ChoiceKind, Unavailable};
use crate::play::Session;
use crate::ui::menu::{self, Entry};
use crate::ui::tester;
use crate::world::NodeId;
use rustc_hash::FxHashMap;
use smol_str::SmolStr;
use std::io;

/// Plays until `quit` or the end of input.
pub fn play(session: &mut Session, console: Console<'_>) -> io::Result<()> {
    let Console { input, output, width, is_typed, is_tester, home } = console;
    let mut plain = Plain {
        dialogue: Dialogue::new(session, is_tester, home),
        page: Page::new(output, width),
        entries: Vec::new(),
        main: 0,
        described: None,
        save_problem: None,
        prompts: FxHashMap::default(),
    };
    plain.greet()?;
    loop {
        plain.page.flush(is_typed)?;
        let Some(line) = read_line(input)? else { return Ok(()) };
        if let Some(reload) = plain.dialogue.reload() {
            plain.show(reload)?;
            // A number may mean something else by now.
            if line.trim().chars().all(|c| c.is_ascii_digit()) {
                continue;
            }
        }
        let listed = |number: usize| {
            let &(entry, is_listed) = plain.entries.get(number.checked_sub(1)?)?;
            is_listed.then_some(entry)
        };
        let reply = plain.dialogue.obey(&line, listed);
        if reply.next == Next::Quit {
            return Ok(());
        }
        plain.show(reply)?;
    }
}

struct Plain<'a, 'out> {
    dialogue: Dialogue<'a>,
    page: Page<'out>,
    /// In the order of their numbers, each with whether it has been shown this turn.
    entries: Vec<(Entry, bool)>,
    /// How many of them are shown unasked.
    main: usize,
    /// The place and description last read out, which are not repeated every turn.
    described: Option<(NodeId, SmolStr)>,
    /// The one last told.
    save_problem: Option<String>,
    /// By the number of choices not listed. Wording one anew would be much of the cost of a turn.
    prompts: FxHashMap<usize, String>,
}

impl Plain<'_, '_> {
    fn greet(&mut self) -> io::Result<()> {
        let turn = self.dialogue.session.turn();
        self.page.say(&self.dialogue.session.title())?;
        self.page.say(say!(self.dialogue.language, "plain-greeting"))?;
        if self.dialogue.tester.is_some() {
            self.page.say(&tester::words::greeting())?;
        }
        if turn > 0 {
            self.page.paragraph(&say!(self.dialogue.language, "plain-continuing", turn))?;
        }
        self.show_turn()?;
        self.prompt()
    }

    fn show(&mut self, reply: Reply) -> io::Result<()> {
        if !reply.text.is_empty() {
            self.page.paragraph(&reply.text)?;
        }
        reply.listing.iter().try_for_each(|lines| self.page.listing(lines))?;
        if reply.next == Next::Jump {
            self.renumber();
        }
        match reply.next {
            Next::Nothing | Next::Quit => Ok(()),
            Next::Turn => self.show_turn(),
            Next::Jump | Next::Scene => {
                self.described = None;
                self.show_scene()
            }
            Next::MainChoices => self.list_main(),
            Next::AllChoices => self.list(|_, _| true),
            Next::Choices(indices) => self.list(|_, entry| {
                matches!(entry, Entry::Choice(index) if indices.binary_search(&index).is_ok())
            }),
        }?;
        reply.aside.iter().try_for_each(|aside| self.page.paragraph(aside))?;
        self.prompt()
    }

    fn show_turn(&mut self) -> io::Result<()> {
        let session = &self.dialogue.session;
        prose::passages(&mut self.page, &session.passages(session.turn()), session.language())?;
        self.dialogue.discoveries.note(session);
        self.renumber();
        self.show_scene()
    }

    fn show_scene(&mut self) -> io::Result<()> {
        let (view, page) = (self.dialogue.session.view(), &mut self.page);
        if let Some(ending) = &view.ending {
            prose::ending(page, ending, view.language)?;
            let afterword = self.dialogue.discoveries.afterword(self.dialogue.session);
            return afterword.iter().try_for_each(|text| page.paragraph(text));
        }
        page.paragraph(&view.scene.title)?;
        let described = Some((view.scene.place, view.scene.description.clone()));
        if described != self.described {
            page.say(&view.scene.description)?;
            self.described = described;
        }
        page.say_written(|text| {
            view.scene.write_contents(view.language, text);
            view.write_other_exits(text);
        })?;
        prose::hero(page, &view.hero, view.language)?;
        self.list_main()
    }

    /// Numbers the main entries first, and then all that stands behind them.
    fn renumber(&mut self) {
        let session = &*self.dialogue.session;
        let main = menu::main(session, session.partner());
        self.entries.clear();
        self.entries.extend(main.iter().map(|&entry| (entry, false)));
        let mut is_main = vec![false; session.view().choices.len()];
        main.iter().for_each(|&entry| {
            if let Entry::Choice(index) = entry {
                is_main[index] = true
            }
        });
        let others = (0..is_main.len()).filter(|&index| !is_main[index]);
        self.entries.extend(others.map(|index| (Entry::Choice(index), false)));
        self.main = main.len();
    }

    fn list_main(&mut self) -> io::Result<()> {
        let main = self.main;
        self.list(|position, _| position < main)?;
        let unavailable = self.dialogue.session.view().unavailable.iter();
        for Unavailable { choice, reason } in
            unavailable.filter(|it| it.choice.kind != ChoiceKind::Folded)
        {
            self.page.say(&say!(
                self.dialogue.language,
                "plain-not-now",
                label = choice.label,
                reason
            ))?;
        }
        Ok(())
    }

    /// An entry keeps its number for the whole turn, in whichever list it shows.
    fn list(&mut self, is_wanted: impl Fn(usize, Entry) -> bool) -> io::Result<()> {
        self.page.gap()?;
        let session = &*self.dialogue.session;
        for (position, (entry, is_listed)) in self.entries.iter_mut().enumerate() {
            if is_wanted(position, *entry) {
                let label = entry.label(session);
                match entry.note(session) {
                    Some(note) => self.page.choice(position + 1, &format!("{label} ({note})")),
                    None => self.page.choice(position + 1, &label),
                }?;
                *is_listed = true;
            }
        }
        Ok(())
    }

    fn prompt(&mut self) -> io::Result<()> {
        self.tell_of_saving()?;
        if let Some(desk) = &mut self.dialogue.tester {
            self.page.listing(&desk.new_errors(self.dialogue.session))?;
        }
        let view = self.dialogue.session.view();
        self.page.paragraph(match self.entries.iter().filter(|(_, is_listed)| !is_listed).count() {
            _ if view.ending.is_some() => say!(view.language, "plain-over"),
            0 => say!(view.language, "plain-prompt"),
            count => self
                .prompts
                .entry(count)
                .or_insert_with(|| say!(view.language, "plain-prompt-with-more", count)),
        })
    }

    fn tell_of_saving(&mut self) -> io::Result<()> {
        if self.save_problem.is_some() {
            self.dialogue.session.retry_save();
        }
        let problem = self.dialogue.session.save_problem().map(str::to_owned);
        if problem != self.save_problem {
            self.page.paragraph(&problem.as_ref().map_or_else(
                || say!(self.dialogue.language, "plain-saved-again").to_owned(),
                |cause| say!(self.dialogue.language, "plain-not-saved", cause),
            ))?;
            self.save_problem = problem;
        }
        Ok(())
    }
}
