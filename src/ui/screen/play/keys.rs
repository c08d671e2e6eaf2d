//! The keys of the playing screen. Most letters are left free, so that typing finds a choice.

use crate::ui::screen::command::{self, Action, Command, command, ctrl};
use crossterm::event::KeyCode::{self, Char};

const MOVE: Command = command(
    "↑↓",
    command::UP_DOWN,
    "select",
    "Move through the choices; ← and → change column and page",
);
const SIDEWAYS: Command = command("", command::LEFT_RIGHT, "", "");
const PAGES: Command =
    command("PgUp PgDn", command::PAGES, "", "Scroll the story; Home and End go to its two ends");
const ENDS: Command = command("", command::ENDS, "", "");
const TABS: &[(KeyCode, Action)] =
    &[(KeyCode::BackTab, Action::PreviousSubject), (KeyCode::Tab, Action::NextSubject)];
const UNDO: Command = command(
    "u",
    &[(Char('u'), Action::Undo)],
    "undo",
    "Undo a turn or a walk, as often as you like, even death",
);
const CHECKPOINTS: Command = command(
    "Ctrl-S",
    &[(ctrl('s'), Action::Checkpoints)],
    "",
    "Name a checkpoint, or return to one",
);
const MENU: Command = command("Esc", command::ESCAPE, "menu", "Go back, or open the menu");
const QUIT: Command =
    Command { help: "Quit. The game saves itself after every turn", ..command::QUIT };
/// Does nothing without `--tester`, and so is in no help.
const TESTER: Command =
    command("", &[(KeyCode::F(2), Action::Tester), (Char('`'), Action::Tester)], "", "");

pub const CHOOSING: &[Command] = &[
    MOVE,
    command("Enter", command::ENTER, "choose", "Make the selected choice. A click does the same"),
    command("1 2 3 …", &[], "", "Make a choice; past nine come .1, .2 and so on"),
    command("0", &[], "", "Look closer: to give, use, sell, steal, attack and more"),
    command("Tab", TABS, "", "Focus on the next person or thing; or click its name"),
    command(
        "/",
        &[(Char('/'), Action::Filter)],
        "find",
        "Find a choice, or a place to walk to, by its words",
    ),
    command("Space", command::SPACE, "", "Read on, when a turn has more to tell"),
    PAGES,
    command("m", &[(Char('m'), Action::Map)], "map", "Open the map, and pick a place to walk to"),
    command::JOURNAL,
    UNDO,
    command(
        "h",
        &[(Char('h'), Action::Hint)],
        "hint",
        "Ask for a hint; each is plainer than the last",
    ),
    command("H", &[(Char('H'), Action::Missions)], "", "Pick the mission that hints are about"),
    CHECKPOINTS,
    command::THEMES,
    MENU,
    command::HELP,
    QUIT,
    command("Signs", &[], "", "› your choice, + new in the journal, → what to try next"),
    SIDEWAYS,
    ENDS,
    TESTER,
];

pub const FILTERING: &[Command] = &[
    MOVE,
    SIDEWAYS,
    PAGES,
    ENDS,
    command::ERASE,
    command("", &[(Char('/'), Action::Filter)], "", ""),
    command("", TABS, "", ""),
    command("Enter", command::ENTER, "choose", ""),
    command("Esc", command::ESCAPE, "show all", ""),
];

pub const ENDED: &[Command] = &[
    command("↑↓", command::UP_DOWN, "scroll", "Scroll the ending"),
    command("Space", command::SPACE, "", "Read on"),
    command("← →", command::LEFT_RIGHT, "", "Select what to do next; Enter or its number does it"),
    command("", command::ENTER, "", ""),
    command("", command::PAGES, "", ""),
    ENDS,
    UNDO,
    command(
        "h",
        &[(Char('h'), Action::Hint)],
        "",
        "After a loss, find a turn from which the game can be won",
    ),
    command::JOURNAL,
    CHECKPOINTS,
    command::THEMES,
    MENU,
    command::HELP,
    QUIT,
    TESTER,
];
