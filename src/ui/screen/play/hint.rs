//! Hints on the playing screen: first a nudge, then the choice. The search has its own thread.

use crate::game::Outcome;
use crate::narrate::say;
use crate::play::Session;
use crate::play::hint::{Hint, Hints};
use crate::ui::screen::command::Action;
use crate::ui::screen::dialog::Menu;
use crate::ui::screen::events::Event;
use crate::ui::screen::page::Context;
use crate::ui::screen::text::Text;
use crate::ui::theme::Role;
use std::sync::Arc;

/// How far the player has asked in this turn.
#[derive(Default, PartialEq)]
enum Asked {
    #[default]
    Not,
    Thinking,
    Nudged,
}

/// What the screen is to show of a hint.
pub enum Advice {
    Note(Text),
    /// The cursor goes to this choice.
    Choice(usize, Text),
    Dialog(Menu),
}

#[derive(Default)]
pub struct Adviser {
    hints: Hints,
    asked: Asked,
}

impl Adviser {
    pub fn is_thinking(&self) -> bool {
        self.asked == Asked::Thinking
    }

    /// Stops any search; the next hint is a nudge again.
    pub fn forget(&mut self) {
        self.hints.cancel();
        self.asked = Asked::Not;
    }

    pub fn ask(&mut self, session: &mut Session, context: &Context) -> Option<Advice> {
        if self.is_thinking() || session.view().outcome() == Outcome::Won {
            return self.collect(session);
        }
        let events = context.events.clone();
        self.hints.on_answer = Some(Arc::new(move || drop(events.send(Event::Wake))));
        if let Some(hint) = self.hints.ask(session) {
            return Some(self.give(&hint, session));
        }
        self.asked = Asked::Thinking;
        let language = session.language();
        let note = Text::new(say!(language, "screen-thinking"), Role::Journal)
            .then(format!("  {}", say!(language, "screen-stop-thinking")), Role::Muted);
        Some(Advice::Note(note))
    }

    /// The answer, if the search has just found one.
    pub fn collect(&mut self, session: &mut Session) -> Option<Advice> {
        let hint = self.hints.poll(session)?;
        Some(self.give(&hint, session))
    }

    fn give(&mut self, hint: &Hint, session: &Session) -> Advice {
        let (view, language) = (session.view(), session.language());
        let missions = session.open_missions().len().max(1);
        let note = |words: &str, next: &str| {
            Text::new(format!("{}: ", say!(language, "screen-hint")), Role::Changed)
                .then(words, Role::Journal)
                .then(format!(" {next}"), Role::Muted)
        };
        match hint.choice().and_then(|index| Some((index, view.choices().get(index)?.label()))) {
            Some((index, label)) if self.asked == Asked::Nudged => Advice::Choice(
                index,
                note(&format!("{label}."), say!(language, "screen-hint-do-it")),
            ),
            Some(_) => {
                self.asked = Asked::Nudged;
                Advice::Note(note(hint.text(), &say!(language, "screen-hint-for-choice", missions)))
            }
            None if hint.is_written => {
                self.asked = Asked::Not;
                Advice::Note(note(hint.text(), &say!(language, "screen-hint-for-more", missions)))
            }
            None => {
                self.asked = Asked::Not;
                Advice::Dialog(match hint.undo_to() {
                    Some(turn) => Menu::new(say!(language, "screen-hint"), hint.text())
                        .item(&say!(language, "screen-hint-undo", turn), "", Action::UndoTo(turn))
                        .item(say!(language, "screen-hint-stay"), "", Action::Wake),
                    None => Menu::notice(language, say!(language, "screen-hint"), hint.text()),
                })
            }
        }
    }
}
