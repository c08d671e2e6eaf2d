//! The keys of the playing screen. Most letters are left free, so that typing finds a choice.

use crate::narrate::words;
use crate::ui::screen::command::{self, Action, Command, command, ctrl};
use crossterm::event::KeyCode::{self, Char};

const MOVE: Command = command("↑↓", command::UP_DOWN)
    .word(words!("screen-key-select"))
    .obvious()
    .help(words!("help-move"));
const SIDEWAYS: Command = command("", command::LEFT_RIGHT);
const PAGES: Command = command("PgUp PgDn", command::PAGES).help(words!("help-scroll"));
const ENDS: Command = command("", command::ENDS);
const TABS: &[(KeyCode, Action)] =
    &[(KeyCode::BackTab, Action::PreviousSubject), (KeyCode::Tab, Action::NextSubject)];
const UNDO: Command = command("u", &[(Char('u'), Action::Undo)])
    .word(words!("screen-key-undo"))
    .help(words!("help-undo"));
const CHECKPOINTS: Command =
    command("Ctrl-S", &[(ctrl('s'), Action::Checkpoints)]).help(words!("help-checkpoints"));
const MENU: Command =
    command("Esc", command::ESCAPE).word(words!("screen-key-menu")).help(words!("help-menu"));
const QUIT: Command = command::QUIT.help(words!("help-quit-game"));
/// Does nothing without `--tester`, and so is in no help.
const TESTER: Command =
    command("", &[(KeyCode::F(2), Action::Tester), (Char('`'), Action::Tester)]);

pub const CHOOSING: &[Command] = &[
    MOVE,
    command("Enter", command::ENTER)
        .word(words!("screen-key-choose"))
        .obvious()
        .help(words!("help-choose")),
    command("1 2 3 …", &[]).help(words!("help-numbers")),
    command("0", &[]).help(words!("help-closer")),
    command("Tab", TABS).help(words!("help-focus")),
    command("/", &[(Char('/'), Action::Filter)])
        .word(words!("screen-key-find"))
        .help(words!("help-find")),
    command("", command::SPACE).label(words!("screen-key-space")).help(words!("help-read-on")),
    PAGES,
    command("m", &[(Char('m'), Action::Map)])
        .word(words!("screen-key-map"))
        .help(words!("help-map")),
    command::JOURNAL,
    UNDO,
    command("h", &[(Char('h'), Action::Hint)])
        .word(words!("screen-key-hint"))
        .help(words!("help-hint")),
    command("H", &[(Char('H'), Action::Missions)]).help(words!("help-missions")),
    CHECKPOINTS,
    command::THEMES,
    MENU,
    command::HELP,
    QUIT,
    command("", &[]).label(words!("screen-key-signs")).help(words!("help-signs")),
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
    command("", &[(Char('/'), Action::Filter)]),
    command("", TABS),
    command("Enter", command::ENTER).word(words!("screen-key-choose")).obvious(),
    command("Esc", command::ESCAPE).word(words!("screen-key-show-all")),
];

pub const ENDED: &[Command] = &[
    command("↑↓", command::UP_DOWN)
        .word(words!("screen-key-scroll"))
        .obvious()
        .help(words!("help-ending-scroll")),
    command("", command::SPACE)
        .label(words!("screen-key-space"))
        .help(words!("help-ending-read-on")),
    command("← →", command::LEFT_RIGHT).help(words!("help-ending-select")),
    command("", command::ENTER),
    command("", command::PAGES),
    ENDS,
    UNDO,
    command("h", &[(Char('h'), Action::Hint)]).help(words!("help-ending-hint")),
    command::JOURNAL,
    CHECKPOINTS,
    command::THEMES,
    MENU,
    command::HELP,
    QUIT,
    TESTER,
];
