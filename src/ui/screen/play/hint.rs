//! Hints on the playing screen: first a nudge, then the choice. The search has its own thread.

use super::Play;
use crate::game::Outcome;
use crate::play::hint::{Hint, Hints};
use crate::ui::screen::command::Action;
use crate::ui::screen::dialog::Menu;
use crate::ui::screen::events::Event;
use crate::ui::screen::page::{Context, Flow};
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
}

impl Play {
    pub(super) fn ask_for_hint(&mut self, context: &Context) -> Flow {
        let is_won =
            self.stage.view.ending.as_ref().is_some_and(|ending| ending.outcome == Outcome::Won);
        if self.adviser.is_thinking() || is_won {
            return self.collect_hint();
        }
        let events = context.events.clone();
        self.adviser.hints.on_answer = Some(Arc::new(move || drop(events.send(Event::Wake))));
        if let Some(hint) = self.adviser.hints.ask(&self.session) {
            return self.give_hint(hint);
        }
        self.adviser.asked = Asked::Thinking;
        self.note = Text::new("Thinking…", Role::Journal).then("  Esc stops it.", Role::Muted);
        Flow::Stay
    }

    pub(super) fn collect_hint(&mut self) -> Flow {
        self.adviser.hints.poll(&mut self.session).map_or(Flow::Stay, |hint| self.give_hint(hint))
    }

    fn give_hint(&mut self, hint: Hint) -> Flow {
        let start = Text::new("Hint: ", Role::Changed);
        let (view, text) = (&self.stage.view, hint.text());
        match hint.choice().and_then(|index| Some((index, view.choices().get(index)?.label()))) {
            Some((index, label)) if self.adviser.asked == Asked::Nudged => {
                self.chooser.point_at(view, index);
                self.note = start
                    .then(format!("{label}."), Role::Journal)
                    .then(" Press Enter to do it.", Role::Muted);
            }
            Some(_) => {
                self.adviser.asked = Asked::Nudged;
                self.note = start
                    .then(text, Role::Journal)
                    .then(" Press h again for the choice.", Role::Muted);
            }
            None => {
                (self.adviser.asked, self.note) = Default::default();
                let Some(turn) = hint.undo_to() else {
                    return Flow::open(Menu::notice("Hint", text));
                };
                let offer = Menu::new("Hint", text).item(
                    &format!("Undo to turn {turn}"),
                    "",
                    Action::UndoTo(turn),
                );
                return Flow::open(offer.item("Stay here", "", Action::Wake));
            }
        }
        Flow::Stay
    }
}
