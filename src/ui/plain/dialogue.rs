//! What a typed line does to a game, and what there is to say about it, however that is printed.

use super::command::{self, Command, Word};
use crate::play::{Hint, Session};
use crate::ui::tester::{self, Desk};
use std::error::Error as _;

#[derive(Default)]
pub struct Reply {
    /// Paragraphs. May be empty.
    pub text: String,
    /// Whether `text` says why the line was not obeyed.
    pub is_refusal: bool,
    /// A tester's lines, which keep their indentation.
    pub listing: Option<Vec<String>>,
    pub next: Next,
}

/// What is to be shown after a reply's own text.
#[derive(Default, PartialEq)]
pub enum Next {
    #[default]
    Nothing,
    /// The turn just played, and the scene.
    Turn,
    /// The whole scene, as after a jump in time, when nothing said before can be relied on.
    Jump,
    /// The whole scene once more.
    Scene,
    MainChoices,
    AllChoices,
    /// By index.
    Choices(Vec<usize>),
    Quit,
}

impl Reply {
    fn answer(text: impl Into<String>) -> Reply {
        Reply { text: text.into(), ..Reply::default() }
    }

    fn refusal(text: impl Into<String>) -> Reply {
        Reply { is_refusal: true, ..Reply::answer(text) }
    }

    fn then(self, next: Next) -> Reply {
        Reply { next, ..self }
    }
}

pub struct Dialogue<'a> {
    pub session: &'a mut Session,
    pub tester: Option<Desk>,
    /// The one given, if the last command asked for it.
    last_hint: Option<Hint>,
}

impl<'a> Dialogue<'a> {
    pub fn new(session: &'a mut Session, is_tester: bool) -> Dialogue<'a> {
        Dialogue { tester: is_tester.then(|| Desk::open(session)), session, last_hint: None }
    }

    /// A number is taken only if `is_listed`, so that a slip of the finger cannot pick a choice never seen.
    pub fn obey(&mut self, line: &str, is_listed: impl Fn(usize) -> bool) -> Reply {
        let command = command::parse(line, self.session.view());
        if matches!(command, Command::Unknown { .. })
            && let Some(reply) = self.obey_as_tester(line)
        {
            return reply;
        }
        if !matches!(command, Command::Word(Word::Hint, _)) {
            self.last_hint = None;
        }
        match command {
            Command::Blank => Reply::default(),
            Command::Number(number) if is_listed(number) => self.choose(number - 1),
            Command::Number(_) => Reply::refusal("No choice in the list has that number."),
            Command::Label(index) => self.choose(index),
            Command::Word(word, rest) => self.obey_word(word, rest),
            Command::Unknown { likely: Some(likely) } => Reply::refusal(format!(
                "That is not a choice or a command. Did you mean: {likely}?"
            )),
            Command::Unknown { likely: None } => {
                Reply::refusal("That is not a choice or a command. Type a number, or help.")
            }
        }
    }

    /// `None` if this is no tester, or no command of a tester's.
    fn obey_as_tester(&mut self, line: &str) -> Option<Reply> {
        let turn = self.session.turn();
        let listing = Some(self.tester.as_mut()?.answer(self.session, line)?);
        let has_moved = self.session.turn() != turn;
        self.last_hint.take_if(|_| has_moved);
        Some(Reply {
            listing,
            next: if has_moved { Next::Turn } else { Next::Nothing },
            ..Reply::default()
        })
    }

    fn obey_word(&mut self, word: Word, rest: &str) -> Reply {
        match word {
            Word::Look if rest.is_empty() || command::normal(rest) == "around" => {
                Reply::default().then(Next::Scene)
            }
            Word::Look => self.look(rest),
            Word::More => Reply::default().then(Next::AllChoices),
            Word::Journal => self.journal(),
            Word::Hint => self.hint(),
            Word::Undo if self.session.undo() => self.undone(),
            Word::Undo => Reply::refusal("There is nothing to undo."),
            Word::Checkpoint => {
                let name = self.session.add_checkpoint(rest);
                Reply::answer(format!("Checkpoint made. To come back here, type: return {name}"))
            }
            Word::Return => self.return_to(rest),
            Word::Name => {
                if !rest.is_empty() {
                    self.session.rename(rest);
                }
                Reply::answer(self.session.name().map_or_else(
                    || "This game has no name. Type name, and then one.".to_owned(),
                    |name| format!("This game is called: {name}"),
                ))
            }
            Word::Help => {
                let testers = self.tester.iter().flat_map(|_| tester::words::help());
                let words = Vec::from_iter(command::help().chain(testers)).join("\n");
                Reply::answer(format!(
                    "Type a choice's number or its words, or one of these.\n{words}"
                ))
            }
            Word::Quit => Reply::default().then(Next::Quit),
        }
    }

    fn choose(&mut self, index: usize) -> Reply {
        let Err(error) = self.session.choose(index) else {
            return Reply::default().then(Next::Turn);
        };
        let text = match error.source().filter(|_| self.tester.is_some()) {
            Some(cause) => format!("{error}\n{}", tester::refusal(cause)),
            None => error.to_string(),
        };
        Reply::refusal(text).then(Next::MainChoices)
    }

    fn undone(&self) -> Reply {
        Reply::answer(format!("Undone. You are back at turn {}.", self.session.turn()))
            .then(Next::Jump)
    }

    fn journal(&self) -> Reply {
        let view = self.session.view();
        let after_heading = if view.journal.lead.is_empty() { "\n\n" } else { "\n" };
        match view.journal().join("\n\n") {
            text if text.is_empty() => Reply::answer("Your journal is empty."),
            text => Reply::answer(format!("Journal{after_heading}{text}")),
        }
    }

    /// A nudge or an offer first. Asking again straight away gives the choice, or takes the offer.
    fn hint(&mut self) -> Reply {
        let hint = self.session.hint();
        let is_repeat = self.last_hint.replace(hint.clone()).as_ref() == Some(&hint);
        let text = hint.text();
        match (hint.choice(), hint.undo_to()) {
            (Some(index), _) if is_repeat => {
                Reply::answer("Try this:").then(Next::Choices(vec![index]))
            }
            (Some(_), _) => Reply::answer(format!("{text} Type hint again for more.")),
            (None, Some(turn)) if is_repeat => {
                self.session.undo_to(turn);
                self.undone()
            }
            (None, Some(_)) => Reply::answer(format!("{text} Type hint again to go back there.")),
            (None, None) => Reply::answer(text),
        }
    }

    fn look(&self, typed: &str) -> Reply {
        let view = self.session.view();
        let subjects = command::subjects(typed, view);
        if subjects.is_empty() {
            return Reply::refusal("You see nothing of that name here.");
        }
        let mut text =
            Vec::from_iter(subjects.iter().map(|it| it.description.as_str())).join("\n\n");
        if subjects.contains(&&view.hero.subject) {
            text.push('\n');
            view.hero.write_condition(&mut text);
        }
        let concerns = |&index: &usize| subjects.iter().any(|it| view.choices[index].concerns(it));
        Reply::answer(text.trim_end())
            .then(Next::Choices((0..view.choices.len()).filter(concerns).collect()))
    }

    fn return_to(&mut self, typed: &str) -> Reply {
        let checkpoints = self.session.checkpoints();
        let found = checkpoints.iter().find(|known| known.name == typed).or_else(|| {
            checkpoints.iter().find(|known| command::normal(&known.name) == command::normal(typed))
        });
        if let Some(found) = found.filter(|found| self.session.return_to(&found.name)) {
            let news = format!(
                "Back at the checkpoint {}, turn {}. The moment you left is a checkpoint too.",
                found.name, found.turn
            );
            return Reply::answer(news).then(Next::Jump);
        }
        let is_refusal = !typed.is_empty();
        let miss = if is_refusal { "No checkpoint has that name. " } else { "" };
        let mut text = match checkpoints.len() {
            0 => "There are no checkpoints yet. Type checkpoint to make one.".to_owned(),
            _ => format!("{miss}Type return, and then one of these names."),
        };
        text.extend(
            checkpoints.iter().map(|it| format!("\n- {}: {}, turn {}", it.name, it.place, it.turn)),
        );
        Reply { is_refusal, ..Reply::answer(text) }
    }
}
