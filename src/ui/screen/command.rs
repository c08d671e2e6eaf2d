//! Which key asks for what. One table for each page feeds its keys, its key bar and its help.

pub use super::action::Action;
use super::text::Text;
use crate::format::Language;
use crate::narrate::Words;
use crate::narrate::words;
use crate::ui::theme::Role;
use crossterm::event::KeyCode;

#[derive(Clone)]
pub struct Command {
    /// The keys, as a player reads them.
    pub label: Words,
    pub keys: &'static [(KeyCode, Action)],
    /// A word for the key bar, or nothing.
    pub word: Words,
    /// A line for the help page, or nothing.
    pub help: Words,
    /// The first to leave a crowded key bar.
    is_obvious: bool,
}

pub const fn command(label: &'static str, keys: &'static [(KeyCode, Action)]) -> Command {
    let (label, nothing) = (Words::Fixed(label), Words::Fixed(""));
    Command { label, keys, word: nothing, help: nothing, is_obvious: false }
}

impl Command {
    /// For a key whose name differs by language.
    pub const fn label(self, label: Words) -> Command {
        Command { label, ..self }
    }

    pub const fn word(self, word: Words) -> Command {
        Command { word, ..self }
    }

    pub const fn help(self, help: Words) -> Command {
        Command { help, ..self }
    }

    pub const fn obvious(self) -> Command {
        Command { is_obvious: true, ..self }
    }
}

/// A letter with Ctrl held is looked up as its control character.
pub const fn ctrl(letter: char) -> KeyCode {
    KeyCode::Char((letter as u8 & 0x1f) as char)
}

pub fn action_for(commands: &[Command], code: KeyCode) -> Option<Action> {
    let mut keys = commands.iter().flat_map(|command| command.keys);
    match (keys.find(|&&(key, _)| key == code), code) {
        (Some(&(_, action)), _) => Some(action),
        (None, KeyCode::Char(letter)) if !letter.is_control() => Some(Action::Type(letter)),
        (None, _) => None,
    }
}

/// As many commands as fit. The obvious ones go first, and the last two, help and the way out, last.
pub fn key_bar(commands: &[Command], room: u16, language: Language) -> Text {
    let mut shown: Vec<&Command> =
        commands.iter().filter(|each| !each.word.said(language).is_empty()).collect();
    loop {
        let bar = shown.iter().enumerate().fold(Text::default(), |bar, (index, command)| {
            let bar = bar.then(if index > 0 { "  " } else { "" }, Role::Text);
            let (label, word) =
                (command.label.said(language), format!(" {}", command.word.said(language)));
            match command.keys.last() {
                Some(&(_, action)) => {
                    bar.link(label, Role::Key, action).link(word, Role::Muted, action)
                }
                None => bar.then(label, Role::Key).then(word, Role::Muted),
            }
        });
        if bar.width() <= usize::from(room) || shown.is_empty() {
            return bar;
        }
        let obvious = shown.iter().position(|command| command.is_obvious);
        shown.remove(obvious.unwrap_or(shown.len().saturating_sub(3)));
    }
}

pub const UP_DOWN: &[(KeyCode, Action)] =
    &[(KeyCode::Up, Action::Up), (KeyCode::Down, Action::Down)];
pub const LEFT_RIGHT: &[(KeyCode, Action)] =
    &[(KeyCode::Left, Action::Left), (KeyCode::Right, Action::Right)];
pub const PAGES: &[(KeyCode, Action)] =
    &[(KeyCode::PageUp, Action::PageUp), (KeyCode::PageDown, Action::PageDown)];
pub const ENDS: &[(KeyCode, Action)] =
    &[(KeyCode::Home, Action::First), (KeyCode::End, Action::Last)];
pub const ENTER: &[(KeyCode, Action)] = &[(KeyCode::Enter, Action::Accept)];
pub const ESCAPE: &[(KeyCode, Action)] = &[(KeyCode::Esc, Action::Back)];
pub const SPACE: &[(KeyCode, Action)] = &[(KeyCode::Char(' '), Action::PageDown)];
pub const ERASE: Command = command(
    "",
    &[
        (KeyCode::Backspace, Action::Erase),
        (ctrl('u'), Action::EraseAll),
        (ctrl('w'), Action::EraseAll),
    ],
);
pub const JOURNAL: Command = command("j", &[(KeyCode::Char('j'), Action::Journal)])
    .word(words!("screen-key-journal"))
    .help(words!("help-journal"));
pub const THEMES: Command =
    command("Ctrl-T", &[(ctrl('t'), Action::Themes)]).help(words!("help-theme"));
pub const HELP: Command =
    command("?", &[(KeyCode::F(1), Action::Help), (KeyCode::Char('?'), Action::Help)])
        .word(words!("screen-key-help"));
pub const QUIT: Command = command("q", &[(KeyCode::Char('q'), Action::Quit)])
    .word(words!("screen-key-quit"))
    .help(words!("help-quit"));
