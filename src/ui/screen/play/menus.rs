//! The dialogs that a game opens.

use crate::play::Session;
use crate::ui::screen::command::Action;
use crate::ui::screen::dialog::Menu;

pub fn main(session: &Session) -> Menu {
    let saved = if session.save_problem().is_some() {
        ""
    } else {
        "The game saves itself after every turn."
    };
    let about = format!("{saved} Its seed is {}.", session.seed());
    Menu::new(session.name().unwrap_or("Menu"), about.trim_start())
        .item("Back to the game", "", Action::Wake)
        .item("Checkpoints", "Ctrl-S", Action::Checkpoints)
        .item("Name this game", "", Action::Name)
        .item("Watch the story so far", "", Action::Watch)
        .item("Theme", "Ctrl-T", Action::Themes)
        .item("Help", "?", Action::Help)
        .item("Title screen", "", Action::Title)
        .item("Quit", "q", Action::Quit)
}

pub fn checkpoints(session: &Session) -> Menu {
    let menu = Menu::new(
        "Checkpoints",
        "Returning to a checkpoint loses nothing: the turn you leave becomes one too.",
    )
    .item("Make a checkpoint here", "", Action::NewCheckpoint);
    session.checkpoints().iter().enumerate().rev().fold(menu, |menu, (index, checkpoint)| {
        let turn = format!("turn {}", checkpoint.turn);
        let turn = if checkpoint.name.to_lowercase().ends_with(&turn) {
            String::new()
        } else {
            turn + " · "
        };
        let aside = format!("{turn}{} · {}", checkpoint.place, checkpoint.time.format("%H:%M"));
        menu.item(&checkpoint.name, &aside, Action::ReturnTo(index))
    })
}

pub fn missions(session: &Session) -> Menu {
    let (open, in_hand) = (session.open_missions(), session.mission_in_hand());
    if open.is_empty() {
        return Menu::notice("Hints", "Your journal has no open mission.");
    }
    open.into_iter().fold(Menu::new("A hint for which mission?", ""), |menu, (mission, title)| {
        menu.item(
            title,
            if Some(mission) == in_hand { "in hand" } else { "" },
            Action::HintOn(mission),
        )
    })
}

pub fn new_version() -> Menu {
    let message = "The game has changed since this was saved. Your choices can be made again in the new version, as far as they fit, as a new saved game. This one is kept as it is.";
    Menu::new("A newer version", message).item("Go on with the old version", "", Action::Wake).item(
        "Take the new version",
        "",
        Action::TakeNewVersion,
    )
}

pub fn unsaved(problem: &str) -> Menu {
    let message = format!(
        "{problem}\n\nIf you leave, a copy goes wherever one can be written. Failing that, the latest turns are lost."
    );
    Menu::confirm("The game is not saved", message, "Stay", "Leave anyway")
}
