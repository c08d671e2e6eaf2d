//! The replay viewer: the playing screen, with a timeline where the choices were.

use super::canvas::{Canvas, inside};
use super::command::{self, Action, Command, command, key_bar};
use super::dates;
use super::dialog::{Menu, Prompt};
use super::page::{Context, Flow, Page};
use super::stage::{Stage, playing_area};
use super::text::{self, Text, cut};
use crate::format::Language;
use crate::game::Outcome;
use crate::log::LogError;
use crate::narrate::say;
use crate::narrate::words;
use crate::narrate::{Passage, Voice};
use crate::play::Timeline;
use crate::ui::tester::{Panel, TO_PANEL};
use crate::ui::theme::Role;
use chrono::Local;
use crossterm::event::KeyCode::Char;
use ratatui::layout::Rect;
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

const SPEEDS: [f64; 7] = [0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 64.0];
const LETTERS_A_SECOND: f64 = 60.0;
/// Nobody wants to sit through the recorded player's lunch.
const LONGEST_PAUSE: Duration = Duration::from_secs(10);

const COMMANDS: &[Command] = &[
    command("", &[(Char(' '), Action::PlayOrPause)])
        .label(words!("screen-key-space"))
        .word(words!("screen-key-play-pause"))
        .help(words!("help-replay-play")),
    command("←→", command::LEFT_RIGHT)
        .word(words!("screen-key-step"))
        .help(words!("help-replay-step")),
    command("Home End", command::ENDS).help(words!("help-replay-ends")),
    command("t", &[(Char('t'), Action::TakeOver)])
        .word(words!("screen-key-take-over"))
        .help(words!("help-replay-take-over")),
    command("o", &[(Char('o'), Action::Offstage)])
        .word(words!("screen-key-offstage"))
        .help(words!("help-replay-offstage")),
    command(
        "+-",
        &[(Char('-'), Action::Slower), (Char('='), Action::Faster), (Char('+'), Action::Faster)],
    )
    .word(words!("screen-key-speed"))
    .help(words!("help-replay-speed")),
    command("g", &[(Char('g'), Action::Jump)])
        .word(words!("screen-key-go-to"))
        .help(words!("help-replay-jump")),
    command("r", &[(Char('r'), Action::RecordedPace)])
        .word(words!("screen-key-pace"))
        .help(words!("help-replay-pace")),
    command("↑↓", command::UP_DOWN).help(words!("help-replay-scroll")),
    command("", command::PAGES),
    command::JOURNAL,
    command::THEMES,
    command("Esc", command::ESCAPE).help(words!("help-replay-leave")),
    command::HELP,
    command::QUIT,
];

static TESTERS_COMMANDS: LazyLock<Vec<Command>> =
    LazyLock::new(|| [COMMANDS, &[TO_PANEL]].concat());

pub struct Viewer {
    timeline: Timeline,
    stage: Stage,
    /// While playing: when the page in sight came up.
    shown_at: Option<Instant>,
    speed: usize,
    is_at_recorded_pace: bool,
    shows_offstage: bool,
    tester: Option<Panel>,
}

/// A turn's passages; after the last turn, the ending too.
fn told(timeline: &Timeline, turn: usize, shows_offstage: bool) -> Arc<[Passage]> {
    let passages = timeline.passages(turn, shows_offstage);
    let Some(ending) = timeline.view().ending.as_ref().filter(|_| turn == timeline.turn()) else {
        return passages;
    };
    let title = Passage { voice: Voice::Change, text: ending.title.as_str().into() };
    let epilogue =
        ending.paragraphs.iter().map(|text| Passage { voice: Voice::World, text: text.into() });
    passages.iter().cloned().chain([title]).chain(epilogue).collect()
}

impl Viewer {
    pub fn new(mut timeline: Timeline, shows_offstage: bool, is_tester: bool) -> Viewer {
        let stage = Stage::new(timeline.title(), timeline.turn(), timeline.view().clone());
        Viewer {
            tester: is_tester.then(|| Panel::open(&mut timeline)),
            timeline,
            stage,
            shown_at: None,
            speed: 1,
            is_at_recorded_pace: false,
            shows_offstage,
        }
    }

    pub fn open(timeline: Result<Timeline, LogError>, is_tester: bool, language: Language) -> Flow {
        match timeline {
            Ok(timeline) => Flow::open(Viewer::new(timeline, false, is_tester)),
            Err(error) => {
                Flow::open(Menu::notice(language, say!(language, "screen-cannot-replay"), error))
            }
        }
    }

    fn seek(&mut self, turn: usize) {
        if turn.min(self.timeline.last_turn()) != self.timeline.turn() {
            self.timeline.seek(turn);
            let turn = self.timeline.turn();
            self.stage.show(turn, self.timeline.view().clone(), turn == self.stage.turn + 1);
            self.tester.iter_mut().for_each(Panel::refresh);
        }
    }

    fn is_finished(&self) -> bool {
        self.timeline.turn() == self.timeline.last_turn() && !self.stage.story.has_more()
    }

    /// How long the page in sight stays.
    fn pause(&self) -> Duration {
        let turn = self.timeline.turn();
        let pause = if self.is_at_recorded_pace {
            let next = (turn + 1).min(self.timeline.last_turn());
            (self.timeline.time(next) - self.timeline.time(turn)).to_std().unwrap_or_default()
        } else {
            Duration::from_secs_f64(
                1.0 + self.stage.story.fresh_letters() as f64 / LETTERS_A_SECOND,
            )
        };
        pause.clamp(Duration::from_millis(100), LONGEST_PAUSE).div_f64(SPEEDS[self.speed])
    }

    fn advance(&mut self, now: Instant) {
        self.shown_at = (!self.is_finished()).then_some(now);
        if self.stage.story.has_more() && !self.is_at_recorded_pace {
            self.stage.story.act(Action::PageDown);
        } else if self.timeline.turn() < self.timeline.last_turn() {
            self.seek(self.timeline.turn() + 1);
        } else {
            self.shown_at = None;
        }
    }

    fn track(&self, width: usize) -> Text {
        let (turn, last) = (self.timeline.turn(), self.timeline.last_turn());
        let padded = format!("{turn:>0$}", last.to_string().len());
        let count =
            format!("  {}", say!(self.timeline.language(), "screen-turn-of", turn = padded, last));
        let span = width.saturating_sub(text::width(&count) + 1).max(1);
        let knob = (turn * span).checked_div(last).unwrap_or(0);
        let mut is_marked = vec![false; span + 1];
        for differing in (0..=last).filter(|&turn| self.timeline.differs(turn)) {
            is_marked[(differing * span).checked_div(last).unwrap_or(0)] = true;
        }
        let cell = |track: Text, at: usize| {
            let (symbol, role) = match at.cmp(&knob) {
                std::cmp::Ordering::Equal => ("●", Role::Changed),
                _ if is_marked[at] => ("!", Role::Bad),
                std::cmp::Ordering::Less => ("━", Role::Key),
                std::cmp::Ordering::Greater => ("┄", Role::Muted),
            };
            track.link(symbol, role, Action::Seek((at * last + span / 2) / span))
        };
        (0..=span).fold(Text::default(), cell).link(count, Role::Text, Action::Jump)
    }

    fn status(&self) -> Text {
        let language = self.timeline.language();
        let is_at_end = self.timeline.turn() == self.timeline.last_turn();
        let state = match self.stage.view.ending.as_ref().map(|ending| ending.outcome) {
            Some(Outcome::Won) => say!(language, "screen-replay-won"),
            Some(_) => say!(language, "screen-replay-lost"),
            None if is_at_end => say!(language, "screen-replay-end"),
            None if self.shown_at.is_some() => say!(language, "screen-replay-playing"),
            None => say!(language, "screen-replay-paused"),
        };
        let pace = if self.is_at_recorded_pace {
            say!(language, "screen-recorded-pace")
        } else {
            say!(language, "screen-reading-pace")
        };
        let offstage = if self.shows_offstage {
            say!(language, "screen-offstage-shown")
        } else {
            say!(language, "screen-offstage-hidden")
        };
        let dot = " · ";
        Text::default()
            .link(state, Role::Changed, Action::PlayOrPause)
            .then(dot, Role::Muted)
            .link(format!("{}×", SPEEDS[self.speed]), Role::Text, Action::Faster)
            .link(format!(" {pace}"), Role::Text, Action::RecordedPace)
            .then(dot, Role::Muted)
            .link(offstage, Role::Text, Action::Offstage)
    }

    fn draw_replay(&mut self, canvas: &mut Canvas<'_>, area: Rect) {
        let language = self.timeline.language();
        let (timeline, shows_offstage) = (&self.timeline, self.shows_offstage);
        let warning = timeline
            .warning()
            .map(|text| Text::new(format!("! {text}"), Role::Bad))
            .unwrap_or_default();
        let source = &mut |turn| told(timeline, turn, shows_offstage);
        let area = playing_area(area);
        let frame = self
            .stage
            .draw(canvas, area, None, source, &|budget| 2 + warning.wrap(budget.width).len());
        let body = inside(frame);
        let width = usize::from(body.width);
        let rows =
            [vec![self.track(width), self.status().clipped(width)], warning.wrap(width)].concat();
        canvas.lines(body, &cut(rows, width, usize::from(body.height)));
        canvas.on_wheel(body, Action::Left, Action::Right);
        let time = self.timeline.time(self.timeline.turn()).with_timezone(&Local);
        let heading = Text::new(say!(language, "screen-replay"), Role::Heading)
            .then(format!("  {}", dates::full(time, language)), Role::Muted);
        canvas.caption(frame, heading, Text::default());
        self.stage.draw_more_sign(
            canvas,
            frame,
            &Text::default().link(" ▾ PgDn ", Role::Selected, Action::PageDown),
        );
        canvas.footer(
            area,
            key_bar(COMMANDS, area.width.saturating_sub(4), language),
            Text::default(),
        );
    }
}

impl Page for Viewer {
    fn commands(&self) -> &'static [Command] {
        match &self.tester {
            Some(tester) if tester.has_keyboard => tester.commands(),
            Some(_) => &TESTERS_COMMANDS,
            None => COMMANDS,
        }
    }

    fn language(&self) -> Option<Language> {
        let is_testing = self.tester.as_ref().is_some_and(|tester| tester.has_keyboard);
        Some(if is_testing { Language::En } else { self.timeline.language() })
    }

    fn draw(&mut self, canvas: &mut Canvas<'_>) {
        let screen = canvas.area();
        let area = self.tester.as_ref().map_or(screen, |tester| tester.split(screen).0);
        if !area.is_empty() {
            self.draw_replay(canvas, area);
        }
        self.tester.iter_mut().for_each(|tester| tester.draw(canvas, &mut self.timeline));
    }

    fn act(&mut self, action: Action, context: &mut Context) -> Flow {
        if let Some(flow) = self.tester.as_mut().and_then(|it| it.act(action, &mut self.timeline)) {
            return flow;
        }
        let (turn, language) = (self.timeline.turn(), self.timeline.language());
        let was_playing = self.shown_at;
        // Whatever moves through the story by hand also pauses it.
        if !matches!(
            action,
            Action::Wake
                | Action::Faster
                | Action::Slower
                | Action::RecordedPace
                | Action::Offstage
        ) {
            self.shown_at = None;
        }
        match action {
            Action::Wake if self.alarm().is_some_and(|alarm| alarm <= context.now) => {
                self.advance(context.now)
            }
            Action::PlayOrPause if was_playing.is_none() => {
                if self.is_finished() {
                    self.seek(0);
                    self.shown_at = Some(context.now);
                } else {
                    self.advance(context.now);
                }
            }
            Action::Left | Action::StepBack => self.seek(turn.saturating_sub(1)),
            Action::Right | Action::StepOn => self.seek(turn + 1),
            Action::First => self.seek(0),
            Action::Last => self.seek(usize::MAX),
            Action::Seek(turn) => self.seek(turn),
            Action::Faster => self.speed = (self.speed + 1).min(SPEEDS.len() - 1),
            Action::Slower => self.speed = self.speed.saturating_sub(1),
            Action::RecordedPace => self.is_at_recorded_pace ^= true,
            Action::Offstage => self.shows_offstage ^= true,
            Action::Jump | Action::Type('0'..='9') => {
                let start = if let Action::Type(digit) = action {
                    digit.to_string()
                } else {
                    String::new()
                };
                let range = say!(language, "screen-turn-range", last = self.timeline.last_turn());
                return Flow::open(Prompt::new(
                    say!(language, "screen-go-to-turn"),
                    &range,
                    &start,
                    Action::Jump,
                ));
            }
            Action::TakeOver => {
                let message = say!(language, "screen-take-over-question", turn);
                return Flow::open(
                    Menu::new(say!(language, "screen-take-over"), message)
                        .item(say!(language, "screen-take-over-yes"), "", Action::Confirm)
                        .item(say!(language, "screen-take-over-no"), "", Action::Wake),
                );
            }
            Action::Confirm => {
                return Flow::play(self.timeline.take_over(None), self.tester.is_some());
            }
            Action::Journal => return Flow::open(self.stage.open_journal()),
            Action::Look => return Flow::open(self.stage.look()),
            Action::Focus(node) => return self.stage.describe(node).map_or(Flow::Stay, Flow::open),
            Action::Back => return Flow::Close,
            _ => self.stage.story.act(action),
        }
        Flow::usual(action)
    }

    fn entered(&mut self, purpose: Action, text: &str) -> Flow {
        if self.tester.as_mut().is_some_and(|it| it.entered(purpose, text, &mut self.timeline)) {
            return Flow::Stay;
        }
        if text.bytes().any(|byte| !byte.is_ascii_digit()) {
            let language = self.timeline.language();
            return Flow::open(Menu::notice(
                language,
                say!(language, "screen-go-to-turn"),
                say!(language, "screen-not-a-turn", text),
            ));
        }
        if !text.is_empty() {
            self.seek(text.parse().unwrap_or(usize::MAX));
        }
        Flow::Stay
    }

    fn alarm(&self) -> Option<Instant> {
        self.shown_at.map(|at| at + self.pause())
    }
}
