//! What a typed line does to a game, and what there is to say about it, however that is printed.

use super::command::{self, Command, Word};
use crate::format::Language;
use crate::narrate::normal;
use crate::narrate::say;
use crate::narrate::words;
use crate::play::{Discoveries, Error, Hint, Reload, Reloader, Session};
use crate::ui::menu::{self, Entry};
use crate::ui::tester::{self, Desk};
use crate::world::NodeId;
use std::error::Error as _;
use std::path::Path;

#[derive(Default)]
pub struct Reply {
    /// Paragraphs. May be empty.
    pub text: String,
    /// Whether `text` says why the line was not obeyed.
    pub is_refusal: bool,
    /// A tester's lines, which keep their indentation.
    pub listing: Option<Vec<String>>,
    pub next: Next,
    /// Said after the turn has been told.
    pub aside: Option<String>,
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
    pub discoveries: Discoveries,
    pub language: Language,
    reloader: Option<Reloader>,
    /// The one given, if the last command asked for it.
    last_hint: Option<Hint>,
}

impl<'a> Dialogue<'a> {
    pub fn new(session: &'a mut Session, is_tester: bool, home: &Path) -> Dialogue<'a> {
        Dialogue {
            tester: is_tester.then(|| Desk::open(session)),
            reloader: is_tester.then(|| Reloader::of(session)).flatten(),
            discoveries: Discoveries::new(home),
            language: session.language(),
            session,
            last_hint: None,
        }
    }

    /// Takes the author's edits, if there are any.
    pub fn reload(&mut self) -> Option<Reply> {
        let (text, next) = match self.reloader.as_mut()?.poll(self.session)? {
            Reload::Taken { report, .. } => {
                crate::ui::syncing::keep_synced(self.session);
                (self.tester, self.last_hint) = (Some(Desk::open(self.session)), None);
                (report, Next::Turn)
            }
            Reload::Refused(errors) => {
                (format!("{errors}\n{}", say!(self.language, "plain-old-version")), Next::Nothing)
            }
        };
        Some(Reply {
            listing: Some(text.lines().map(str::to_owned).collect()),
            next,
            ..Reply::default()
        })
    }

    /// A number is taken only if it is `listed`, so that a slip of the finger cannot pick a choice never seen.
    pub fn obey(&mut self, line: &str, listed: impl Fn(usize) -> Option<Entry>) -> Reply {
        let command = command::parse(line, self.session.view());
        if command == Command::Other
            && let Some(reply) = self.obey_as_tester(line)
        {
            return reply;
        }
        if !matches!(command, Command::Word(Word::Hint, _)) {
            self.last_hint = None;
        }
        match command {
            Command::Blank => Reply::default(),
            Command::Number(number) => match listed(number) {
                Some(Entry::Choice(index)) => self.choose(index),
                Some(Entry::Talk(person)) => self.talk(person),
                None => Reply::refusal(say!(self.language, "plain-no-such-number")),
            },
            Command::Label(index) => self.choose(index),
            Command::Word(word, rest) => self.obey_word(word, rest, line),
            Command::Other => self.choose_by_words(line),
        }
    }

    fn choose_by_words(&mut self, line: &str) -> Reply {
        let view = self.session.view();
        let reason = view.unavailable().find(|(label, _)| normal(label) == normal(line));
        match (reason, command::fitting(line, view)) {
            (Some((_, reason)), _) => {
                Reply::refusal(say!(self.language, "plain-unavailable", reason))
            }
            (_, fitting) if fitting.len() == 1 => self.choose(fitting[0]),
            (_, fitting) if !fitting.is_empty() => {
                Reply::refusal(say!(self.language, "plain-which")).then(Next::Choices(fitting))
            }
            _ => Reply::refusal(match command::likely(line, view) {
                Some(likely) => {
                    say!(self.language, "plain-did-you-mean", likely)
                }
                None => say!(self.language, "plain-unknown").to_owned(),
            }),
        }
    }

    fn talk(&self, person: NodeId) -> Reply {
        Reply::default().then(Next::Choices(menu::lines_with(self.session, person)))
    }

    fn talk_by_name(&mut self, typed: &str, line: &str) -> Reply {
        let view = self.session.view();
        let name = command::without_preposition(typed, words!("plain-with"), self.language);
        let named = command::subjects(name, view);
        let is_meant =
            |person: &NodeId| name.is_empty() || named.iter().any(|it| it.nodes.contains(person));
        let mut listeners = view.choices.iter().filter_map(|it| Some(it.talk?.person));
        match listeners.find(is_meant) {
            Some(person) => self.talk(person),
            None if !named.is_empty() && command::fitting(line, view).is_empty() => self.look(name),
            None => self.choose_by_words(line),
        }
    }

    fn go(&mut self, typed: &str, line: &str) -> Reply {
        let is_onward = typed.is_empty()
            || command::is_among(&normal(typed), words!("plain-on"), self.language);
        let name = command::without_preposition(typed, words!("plain-to"), self.language);
        let map = self.session.map();
        let stems = command::stems(name, self.language).filter(|_| map.find(name).is_empty());
        let name = stems.as_deref().unwrap_or(name);
        let is_place = typed.is_empty() || !map.find(name).is_empty();
        if !is_place && !command::fitting(line, self.session.view()).is_empty() {
            return self.choose_by_words(line);
        }
        let walked = self.session.go(if is_onward { "" } else { name });
        let rest = self.session.unfinished_walk().filter(|_| walked.is_ok());
        let aside = rest.map(|(_, name)| say!(self.language, "plain-stopped", name));
        Reply { aside, ..self.played(walked) }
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

    fn obey_word(&mut self, word: Word, rest: &str, line: &str) -> Reply {
        match word {
            Word::Look
                if rest.is_empty()
                    || command::is_among(&normal(rest), words!("plain-around"), self.language) =>
            {
                Reply::default().then(Next::Scene)
            }
            Word::Look => self.look(rest),
            Word::More => Reply::default().then(Next::AllChoices),
            Word::Journal => self.journal(),
            Word::Talk => self.talk_by_name(rest, line),
            Word::Map => {
                let places = self.session.map().lines().join("\n");
                Reply::answer(format!("{}\n{places}", say!(self.language, "plain-map")))
            }
            Word::Go => self.go(rest, line),
            Word::WaitMore => {
                let waited = self.session.wait_more();
                self.played(waited)
            }
            Word::Hint if rest.is_empty() => self.hint(),
            Word::Hint => match self.session.take_up_named(rest) {
                Ok(()) => self.hint(),
                Err(error) => Reply::refusal(error.to_string()),
            },
            Word::Undo if self.session.undo() => self.undone(),
            Word::Undo => Reply::refusal(say!(self.language, "play-nothing-to-undo")),
            Word::Checkpoint => {
                let name = self.session.add_checkpoint(rest);
                Reply::answer(say!(self.language, "plain-checkpoint-made", name))
            }
            Word::Return => self.return_to(rest),
            Word::Name => {
                if !rest.is_empty() {
                    self.session.rename(rest);
                }
                Reply::answer(self.session.name().map_or_else(
                    || say!(self.language, "plain-no-name").to_owned(),
                    |name| say!(self.language, "plain-name", name),
                ))
            }
            Word::Help => {
                let testers = self.tester.iter().flat_map(|_| tester::words::help());
                let words = Vec::from_iter(command::help(self.language).chain(testers)).join("\n");
                let seed = say!(self.language, "help-seed", seed = self.session.seed().to_string());
                Reply::answer(format!("{}\n{words}\n{seed}", say!(self.language, "help-words")))
            }
            Word::Quit => Reply::default().then(Next::Quit),
        }
    }

    fn choose(&mut self, index: usize) -> Reply {
        let played = self.session.choose(index);
        self.played(played)
    }

    fn played(&self, played: Result<(), Error>) -> Reply {
        let Err(error) = played else { return Reply::default().then(Next::Turn) };
        let text = match error.source().filter(|_| self.tester.is_some()) {
            Some(cause) => format!("{error}\n{}", tester::refusal(cause)),
            None => error.to_string(),
        };
        Reply::refusal(text).then(Next::MainChoices)
    }

    fn undone(&self) -> Reply {
        Reply::answer(say!(self.language, "plain-undone", turn = self.session.turn()))
            .then(Next::Jump)
    }

    fn journal(&self) -> Reply {
        let view = self.session.view();
        let after_heading = if view.journal.lead.is_empty() { "\n\n" } else { "\n" };
        match view.journal().join("\n\n") {
            text if text.is_empty() => Reply::answer(say!(self.language, "plain-empty-journal")),
            text => Reply::answer(format!(
                "{}{after_heading}{text}",
                say!(self.language, "plain-journal")
            )),
        }
    }

    /// A nudge or an offer first. Asking again straight away gives the choice, or takes the offer.
    fn hint(&mut self) -> Reply {
        let hint = self.session.next_hint();
        let is_repeat = self.last_hint.replace(hint.clone()).as_ref() == Some(&hint);
        let text = hint.text();
        match (hint.choice(), hint.undo_to()) {
            (Some(index), _) if is_repeat => Reply::answer(say!(self.language, "plain-try-this"))
                .then(Next::Choices(vec![index])),
            (choice, _) if choice.is_some() || hint.is_written => {
                Reply::answer(say!(self.language, "plain-hint-for-more", text))
            }
            (_, Some(turn)) if is_repeat => {
                self.session.undo_to(turn);
                self.undone()
            }
            (_, Some(_)) => Reply::answer(say!(self.language, "plain-hint-to-undo", text)),
            (_, None) => Reply::answer(text),
        }
    }

    fn look(&self, typed: &str) -> Reply {
        let view = self.session.view();
        let subjects = command::subjects(typed, view);
        if subjects.is_empty() {
            return Reply::refusal(say!(self.language, "plain-not-seen"));
        }
        let mut text =
            Vec::from_iter(subjects.iter().map(|it| it.description.as_str())).join("\n\n");
        if subjects.contains(&&view.hero.subject) {
            text.push('\n');
            view.hero.write_condition(self.language, &mut text);
        }
        let concerns = |&index: &usize| subjects.iter().any(|it| view.choices[index].concerns(it));
        Reply::answer(text.trim_end())
            .then(Next::Choices((0..view.choices.len()).filter(concerns).collect()))
    }

    fn return_to(&mut self, typed: &str) -> Reply {
        let checkpoints = self.session.checkpoints();
        let found = checkpoints
            .iter()
            .find(|known| known.name == typed)
            .or_else(|| checkpoints.iter().find(|known| normal(&known.name) == normal(typed)));
        if let Some(found) = found.filter(|found| self.session.return_to(&found.name)) {
            let news = say!(self.language, "plain-returned", name = found.name, turn = found.turn);
            return Reply::answer(news).then(Next::Jump);
        }
        let is_refusal = !typed.is_empty();
        let how = say!(self.language, "plain-checkpoints");
        let mut text = match checkpoints.len() {
            0 => say!(self.language, "plain-no-checkpoints").to_owned(),
            _ if is_refusal => format!("{} {how}", say!(self.language, "plain-no-such-checkpoint")),
            _ => how.to_owned(),
        };
        text.extend(checkpoints.iter().map(|it| {
            let line = say!(
                self.language,
                "plain-checkpoint",
                name = it.name,
                place = it.place,
                turn = it.turn
            );
            format!("\n- {line}")
        }));
        Reply { is_refusal, ..Reply::answer(text) }
    }
}
