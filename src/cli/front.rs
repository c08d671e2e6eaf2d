//! Handing a game or a replay to a front end.

use super::output::{Failure, Finished, tell, warn_if_idle};
use super::source::loading;
use crate::format::Language;
use crate::narrate::say;

use crate::log::live::Saved;
use crate::log::{self, LogError};
use crate::play::{Error, ErrorKind, Session, Timeline, new_game};
use crate::ui::ascii;
use crate::ui::plain::{self, Console};
use crate::ui::screen::{self, Start};
use crate::ui::settings::Settings;
use crate::ui::syncing::keep_synced;
use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

#[derive(clap::Args, Clone, Debug, Default)]
pub struct FrontArgs {
    /// Only append text, for screen readers and scripts; automatic when there is no terminal
    #[arg(long)]
    pub plain: bool,
    /// A theme's name, or a theme file
    #[arg(long, value_name = "T")]
    pub theme: Option<String>,
    /// Show the whole world and every variant, and allow forced moves; marks the log
    #[arg(long)]
    pub tester: bool,
}

impl FrontArgs {
    fn is_plain(&self) -> bool {
        let is_dumb = std::env::var_os("TERM").is_some_and(|term| term == "dumb");
        self.plain || is_dumb || !io::stdin().is_terminal() || !io::stdout().is_terminal()
    }

    /// Comes before a game is opened, so that a bad theme leaves no log behind.
    pub fn open(&self) -> Result<Front, Failure> {
        let settings = (!self.is_plain() || self.theme.is_some())
            .then(|| {
                loading(|problems| Settings::load(log::home(), self.theme.as_deref(), problems))
            })
            .transpose()?;
        warn_if_idle(self.theme.is_some() && self.is_plain(), "--theme", "without the full screen");
        Ok(Front {
            screen: settings.filter(|_| !self.is_plain()),
            is_tester: self.tester,
            is_json: false,
            language: Language::default(),
        })
    }

    /// As [`Self::open`], for a command that can also play by JSON lines.
    pub fn open_to_play(&self, is_json: bool) -> Result<Front, Failure> {
        let front = FrontArgs { plain: self.plain || is_json, ..self.clone() }.open()?;
        Ok(Front { is_json, ..front })
    }
}

pub struct Front {
    /// `None` in plain mode.
    screen: Option<Settings>,
    is_tester: bool,
    is_json: bool,
    /// For the title screen, and the games started from it.
    language: Language,
}

impl Front {
    pub fn is_plain(&self) -> bool {
        self.screen.is_none()
    }

    pub fn asked_for(self, language: Option<Language>) -> Front {
        Front { language: language.unwrap_or_default(), ..self }
    }

    /// With no terminal there is no title screen, and a new game starts at once.
    pub fn title(self) -> Finished {
        match self.screen {
            Some(settings) => full_screen(Start::Title, settings, self.language),
            None => new_game(self.language).map_err(Failure::from).and_then(|game| self.play(game)),
        }
    }

    pub fn play(self, mut session: Session) -> Finished {
        let is_tester = self.is_tester;
        if let Some(settings) = self.screen {
            return full_screen(
                Start::Play { session: Box::new(session), is_tester },
                settings,
                self.language,
            );
        }
        keep_synced(&session);
        #[cfg(unix)]
        let _ = session.keeper().map(|keeper| save_on_signal(keeper, session.language()));
        let console = Console {
            input: &mut io::stdin().lock(),
            output: &mut output(self.is_json),
            width: width(),
            is_typed: io::stdin().is_terminal(),
            is_tester,
            home: &log::home(),
        };
        let played = if self.is_json {
            plain::play_json(&mut session, console)
        } else {
            plain::play(&mut session, console)
        };
        close(session)?;
        unless_closed(played)
    }

    pub fn watch(self, mut timeline: Timeline, offstage: bool) -> Finished {
        if let Some(settings) = self.screen {
            let (timeline, is_tester) = (Box::new(timeline), self.is_tester);
            return full_screen(
                Start::Watch { timeline, shows_offstage: offstage, is_tester },
                settings,
                self.language,
            );
        }
        let out = &mut output(false);
        unless_closed(plain::transcript(&mut timeline, offstage, self.is_tester, out, width()))?;
        timeline.warning().map_or(Ok(ExitCode::SUCCESS), |warning| Err(Failure::no(warning)))
    }
}

fn full_screen(start: Start, settings: Settings, language: Language) -> Finished {
    let closed = screen::run(start, settings, language, close).map_err(|error| {
        Failure::bad_input(format!("the full screen has stopped: {error}; try --plain"))
    })?;
    closed.transpose().map(|_| ExitCode::SUCCESS)
}

/// Ends a game, and says how to go on with it.
pub fn close(session: Session) -> Result<(), Failure> {
    let (is_over, language) = (session.view().ending.is_some(), session.language());
    tell_where(session.close(), is_over, language)
}

fn tell_where(
    saved: Result<Saved, impl Display>,
    is_over: bool,
    language: Language,
) -> Result<(), Failure> {
    let Saved { path, left } = saved
        .map_err(|cause| Failure::no(say!(language, "saving-failed", cause = cause.to_string())))?;
    if let Some(left) = left {
        tell(say!(language, "saving-elsewhere", path = left.display().to_string()));
    }
    tell(match path.is_file() {
        true if is_over => say!(language, "saving-to-watch", path = quoted(&path)),
        true => say!(language, "saving-to-continue", path = quoted(&path)),
        false => say!(language, "saving-not-a-file", path = path.display().to_string()),
    });
    Ok(())
}

/// Playing by lines blocks on its input, so a signal is met on another thread. The process still dies of it.
#[cfg(unix)]
fn save_on_signal(keeper: log::live::Keeper, language: Language) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    use std::{sync::mpsc, thread, time::Duration};
    /// A disk that hangs must not make the game impossible to stop.
    const PATIENCE: Duration = Duration::from_secs(10);
    // Catching a hang-up would undo `nohup`.
    let hang_up = io::stdin().is_terminal().then_some(SIGHUP);
    let mut signals =
        signal_hook::iterator::Signals::new(hang_up.into_iter().chain([SIGINT, SIGTERM]))?;
    let watch = move || {
        let Some(signal) = signals.forever().next() else { return };
        let (working, done) = mpsc::channel::<()>();
        let _ = thread::Builder::new().spawn(move || {
            if let Some(Err(failure)) =
                keeper.secure().map(|saved| tell_where(saved, false, language))
            {
                failure.report();
            }
            drop(working);
        });
        let _ = done.recv_timeout(PATIENCE);
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    };
    thread::Builder::new().spawn(watch).map(drop)
}

/// A path as it is typed into a shell.
pub fn quoted(path: &Path) -> String {
    let text = path.display().to_string();
    let is_bare =
        |c: char| c.is_alphanumeric() || "-_./:".contains(c) || std::path::is_separator(c);
    if text.chars().all(is_bare) { text } else { format!("'{}'", text.replace('\'', r"'\''")) }
}

/// A terminal gets what its locale can show. A program always gets UTF-8.
fn output(is_json: bool) -> Box<dyn Write> {
    let out = BufWriter::new(io::stdout().lock());
    match !is_json && io::stdout().is_terminal() && ascii::is_needed() {
        true => Box::new(ascii::Spelt(out)),
        false => Box::new(out),
    }
}

fn width() -> Option<usize> {
    const READABLE: std::ops::RangeInclusive<usize> = 20..=100;
    let (columns, _) = io::stdout().is_terminal().then(crossterm::terminal::size)?.ok()?;
    let columns = usize::from(columns).saturating_sub(1).min(*READABLE.end());
    READABLE.contains(&columns).then_some(columns)
}

fn unless_closed(result: io::Result<()>) -> Finished {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::bad_input(format!("cannot read the input or write the output: {error}")))
        }
        _ => Ok(ExitCode::SUCCESS),
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        match error.kind() {
            _ if !error.problems().is_empty() => Failure::of_files(error),
            ErrorKind::DamagedLog => Failure::no(error),
            _ => Failure::bad_input(error),
        }
    }
}

impl From<LogError> for Failure {
    fn from(error: LogError) -> Failure {
        match error {
            LogError::Source(problems) => problems.into(),
            LogError::Damaged { .. } => Failure::no(error),
            _ => Failure::bad_input(error),
        }
    }
}
