//! The dialogs that a game opens.

use crate::format::Language;
use crate::narrate::say;
use crate::play::Session;
use crate::ui::screen::command::Action;
use crate::ui::screen::dialog::Menu;

pub fn main(session: &Session) -> Menu {
    let language = session.language();
    let saved =
        if session.save_problem().is_some() { "" } else { say!(language, "screen-saves-itself") };
    let about =
        format!("{saved} {}", say!(language, "screen-seed", seed = session.seed().to_string()));
    Menu::new(session.name().unwrap_or(say!(language, "screen-menu")), about.trim_start())
        .item(say!(language, "screen-back-to-game"), "", Action::Wake)
        .item(say!(language, "screen-checkpoints"), "Ctrl-S", Action::Checkpoints)
        .item(say!(language, "screen-name-game"), "", Action::Name)
        .item(say!(language, "screen-watch-so-far"), "", Action::Watch)
        .item(say!(language, "screen-theme"), "Ctrl-T", Action::Themes)
        .item(say!(language, "screen-help"), "?", Action::Help)
        .item(say!(language, "screen-title"), "", Action::Title)
        .item(say!(language, "screen-quit"), "q", Action::Quit)
}

pub fn checkpoints(session: &Session) -> Menu {
    let language = session.language();
    let menu =
        Menu::new(say!(language, "screen-checkpoints"), say!(language, "screen-checkpoints-about"))
            .item(say!(language, "screen-make-checkpoint"), "", Action::NewCheckpoint);
    session.checkpoints().iter().enumerate().rev().fold(menu, |menu, (index, checkpoint)| {
        let turn = say!(language, "screen-turn", turn = checkpoint.turn);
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
    let language = session.language();
    let (open, in_hand) = (session.open_missions(), session.mission_in_hand());
    if open.is_empty() {
        return Menu::notice(
            language,
            say!(language, "screen-hints"),
            say!(language, "play-no-mission"),
        );
    }
    open.into_iter().fold(
        Menu::new(say!(language, "screen-which-mission"), ""),
        |menu, (mission, title)| {
            menu.item(
                title,
                if Some(mission) == in_hand { say!(language, "screen-in-hand") } else { "" },
                Action::HintOn(mission),
            )
        },
    )
}

pub fn new_version(language: Language) -> Menu {
    let message = say!(language, "screen-newer-about");
    Menu::new(say!(language, "screen-newer"), message)
        .item(say!(language, "screen-newer-no"), "", Action::Wake)
        .item(say!(language, "screen-newer-yes"), "", Action::TakeNewVersion)
}

pub fn unsaved(problem: &str, language: Language) -> Menu {
    let message = say!(language, "screen-unsaved-about", problem);
    Menu::confirm(
        say!(language, "screen-unsaved"),
        message,
        say!(language, "screen-unsaved-stay"),
        say!(language, "screen-unsaved-leave"),
    )
}
