//! The playing screen.

mod banner;
mod chooser;
mod ending;
mod find;
mod grid;
mod hint;
mod keypad;
mod keys;
mod listing;
mod map;
mod menus;

use super::canvas::{Canvas, cells};
use super::command::{Action, Command, key_bar};
use super::dialog::{Menu, Prompt};
use super::list::more_sign;
use super::page::{Context, Flow, Page};
use super::stage::{Stage, playing_area};
use super::text::Text;
use super::viewer::Viewer;
use crate::format::Language;
use crate::narrate::say;

use crate::play::{
    Discoveries, Error, NewerVersion, Reload, Reloader, Session, Timeline, play_again,
};
use crate::ui::syncing::keep_synced;
use crate::ui::tester::Panel;
use crate::ui::theme::Role;
use chooser::Chooser;
use ending::EndingScreen;
use hint::{Advice, Adviser};
use listing::Pick;
use ratatui::layout::Rect;
use std::time::{Duration, Instant};

/// People who type a number follow it with Enter, which must not make a second move.
const ENTER_OF_HABIT: Duration = Duration::from_millis(500);
/// An Enter this soon after the one before was not meant for an ending, which nobody has read yet.
const HASTE: Duration = Duration::from_millis(300);
const SAVE_RETRY: Duration = Duration::from_secs(5);
/// How often an author's files are looked at.
const RELOAD_CHECK: Duration = Duration::from_millis(200);

pub struct Play {
    session: Session,
    tester: Option<Panel>,
    stage: Stage,
    chooser: Chooser,
    ending: EndingScreen,
    adviser: Adviser,
    discoveries: Discoveries,
    reloader: Option<Reloader>,
    /// What is wrong with the author's latest edit. It stays until the next.
    edit_report: Option<String>,
    /// With whether it has been offered.
    newer: Option<(NewerVersion, bool)>,
    /// A word from the game that is no part of the story. It lasts until the turn or the focus changes.
    note: Text,
    /// When a digit picked a row, if that was the last key.
    picked_by_number: Option<Instant>,
    /// When Enter was pressed, if that was the last key.
    entered: Option<Instant>,
    last_save_attempt: Instant,
    /// How the player wanted to leave an unsaved game.
    leaving: Action,
}

impl Play {
    /// `home` is where the player's discoveries are kept.
    pub fn new(mut session: Session, is_tester: bool, home: &std::path::Path) -> Play {
        keep_synced(&session);
        let mut play = Play {
            stage: stage_of(&session),
            discoveries: Discoveries::new(home),
            reloader: is_tester.then(|| Reloader::of(&session)).flatten(),
            edit_report: None,
            newer: NewerVersion::of(&session).map(|newer| (newer, false)),
            tester: is_tester.then(|| Panel::open(&mut session)),
            session,
            chooser: Chooser::default(),
            ending: EndingScreen::default(),
            adviser: Adviser::default(),
            note: Text::default(),
            picked_by_number: None,
            entered: None,
            last_save_attempt: Instant::now(),
            leaving: Action::Quit,
        };
        play.refresh();
        // The author of a story has come to see it played.
        if let Some(tester) =
            play.tester.as_mut().filter(|_| play.session.game().manifest.format > 1)
        {
            tester.has_keyboard = false;
            play.say(crate::ui::tester::INVITATION);
        }
        play
    }

    /// Call whenever the session has moved to another turn.
    fn refresh(&mut self) {
        let turn = self.session.turn();
        self.stage.show(
            turn,
            self.session.view().clone(),
            self.session.turn_before() == Some(self.stage.turn),
        );
        self.adviser.forget();
        self.chooser.refresh(&self.session);
        self.discoveries.note(&self.session);
        self.ending = EndingScreen::new(self.discoveries.afterword(&self.session));
        self.note = Text::default();
        self.tester.iter_mut().for_each(Panel::refresh);
    }

    fn say(&mut self, words: impl AsRef<str>) {
        if let Some(tester) = self.tester.as_mut().filter(|tester| tester.has_keyboard) {
            tester.tell(Ok(words.as_ref().to_owned()));
        }
        self.note = Text::new(words, Role::Changed);
    }

    /// Lets the tester's panel, if there is one, work on the session.
    fn at_desk<T>(&mut self, work: impl FnOnce(&mut Panel, &mut Session) -> T) -> Option<T> {
        let turn = self.session.turn();
        let result = work(self.tester.as_mut()?, &mut self.session);
        if self.session.turn() != turn {
            self.refresh();
        }
        Some(result)
    }

    fn choose(&mut self, index: usize) {
        match self.session.make(&self.stage.view.choices[index]) {
            Ok(()) => self.refresh(),
            Err(error) => {
                self.note = Text::new(format!("! {}", self.session.failure(&error)), Role::Bad);
                self.tester.iter_mut().for_each(|tester| tester.show_failure(&error));
            }
        }
    }

    /// After a walk or a long wait.
    fn show_run(&mut self, played: Result<(), Error>) {
        match played {
            Ok(()) => self.refresh(),
            Err(error) => self.say(error.to_string()),
        }
    }

    /// Call when the session has become another, or has gone to another branch: nothing counts as news.
    fn start_over(&mut self, words: &str) {
        (self.stage, self.chooser) = (stage_of(&self.session), Chooser::default());
        self.refresh();
        self.say(words);
    }

    fn take_edits(&mut self) {
        match self.reloader.as_mut().and_then(|reloader| reloader.poll(&mut self.session)) {
            Some(Reload::Taken { report, is_whole }) => {
                keep_synced(&self.session);
                self.start_over(if is_whole { &report } else { "" });
                (self.edit_report, self.newer) = ((!is_whole).then_some(report), None);
            }
            Some(Reload::Refused(errors)) => {
                self.edit_report = Some(format!(
                    "{}\n{errors}",
                    say!(self.session.language(), "screen-edit-refused")
                ));
            }
            None => {}
        }
    }

    fn take_new_version(&mut self) -> Flow {
        match self.newer.take().map(|(newer, _)| newer.take(&self.session)) {
            Some(Ok((session, report))) => {
                keep_synced(&session);
                self.session = session;
                self.start_over(&report);
                Flow::Stay
            }
            Some(Err(error)) => Flow::open(Menu::notice(
                self.session.language(),
                say!(self.session.language(), "screen-cannot-update"),
                error,
            )),
            None => Flow::Stay,
        }
    }

    fn undo_to(&mut self, turn: usize) {
        if self.session.undo_to(turn) {
            self.refresh();
            self.say(if turn == 0 {
                say!(self.session.language(), "screen-undone-all").to_owned()
            } else {
                say!(self.session.language(), "screen-undone", turn)
            });
        } else {
            self.say(say!(self.session.language(), "play-nothing-to-undo"));
        }
    }

    fn return_to(&mut self, index: usize) {
        if let Some(checkpoint) = self.session.checkpoints().get(index)
            && self.session.return_to(&checkpoint.name)
        {
            self.start_over(&say!(
                self.session.language(),
                "screen-returned",
                name = checkpoint.name
            ));
        }
    }

    fn show_advice(&mut self, advice: Option<Advice>) -> Flow {
        match advice {
            Some(Advice::Note(note)) => self.note = note,
            Some(Advice::Choice(index, note)) => {
                self.chooser.point_at(&self.session, index);
                self.note = note;
            }
            Some(Advice::Dialog(menu)) => {
                self.note = Text::default();
                return Flow::open(menu);
            }
            None => {}
        }
        Flow::Stay
    }

    fn leave(&mut self, how: Action) -> Flow {
        self.leaving = how;
        self.session.retry_save();
        match self.session.save_problem() {
            Some(problem) => Flow::open(menus::unsaved(problem, self.session.language())),
            None => self.leave_anyway(),
        }
    }

    fn leave_anyway(&self) -> Flow {
        match self.leaving {
            Action::Title => Flow::Title,
            Action::NewGame => Flow::play(play_again(&self.session), self.tester.is_some()),
            _ => Flow::Quit,
        }
    }

    /// While a turn has more to read, Enter reads on, unless the player has turned to the choices.
    fn is_reading(&self) -> bool {
        self.stage.story.has_more() && !self.chooser.is_engaged
    }

    /// What is left of an action once the menus and commands have had theirs.
    fn act_in_scene(&mut self, action: Action, context: &mut Context) -> Flow {
        use Action::{First, Last, PageDown, PageUp, ScrollDown, ScrollUp};
        let is_enter = action == Action::Accept;
        let entered = std::mem::replace(&mut self.entered, is_enter.then_some(context.now));
        let is_hasty = is_enter && entered.is_some_and(|at| context.now < at + HASTE);
        let pick = match (&self.stage.view.ending, action) {
            (Some(ending), _) => {
                self.ending.act(action, ending).filter(|_| !is_hasty).map(Pick::Action)
            }
            (None, Action::Accept) if self.is_reading() => return self.act(PageDown, context),
            (None, PageUp | PageDown | ScrollUp | ScrollDown | First | Last) => {
                self.stage.story.act(action);
                None
            }
            (None, _) => {
                let focus = self.chooser.focus();
                let pick = self.chooser.act(action, &self.session);
                // A description needs the room that a note takes.
                if self.chooser.focus() != focus && !self.adviser.is_thinking() {
                    self.note = Text::default();
                }
                pick
            }
        };
        let flow = match pick {
            Some(Pick::Choice(index)) => {
                self.choose(index);
                Flow::Stay
            }
            Some(Pick::Action(action)) => self.act(action, context),
            None => return Flow::usual(action),
        };
        self.picked_by_number = matches!(action, Action::Type(_)).then_some(context.now);
        flow
    }

    fn game_commands(&self) -> &'static [Command] {
        match self.stage.view.ending {
            Some(_) => keys::ENDED,
            None if self.chooser.is_filtering() => keys::FILTERING,
            None => keys::CHOOSING,
        }
    }

    fn draw_game(&mut self, canvas: &mut Canvas<'_>, screen: Rect) {
        let area = playing_area(screen);
        let (frame, pages) = if self.stage.view.ending.is_some() {
            let last_turn = self.session.passages(self.stage.turn);
            (self.ending.draw(canvas, area, &self.stage, &last_turn, &self.note), Text::default())
        } else {
            let (session, chooser, note) = (&self.session, &self.chooser, &self.note);
            let rows_below = |budget| chooser.height(session.view(), note, budget);
            let below = self.stage.draw(
                canvas,
                area,
                chooser.focus(),
                &mut |turn| session.passages(turn),
                &rows_below,
            );
            let is_lit = !self.is_reading();
            let pages = self.chooser.draw(canvas, below, &self.stage.view, &self.note, is_lit);
            if !self.chooser.is_filtering() {
                self.stage.draw_more_sign(canvas, below, &more_sign(self.session.language()));
            }
            (Rect { width: below.right() - area.x, ..area }, pages)
        };
        let room = frame.width.saturating_sub(if pages.width() > 0 {
            cells(pages.width() + 7)
        } else {
            4
        });
        canvas.footer(frame, key_bar(self.game_commands(), room, self.session.language()), pages);
    }
}

fn stage_of(session: &Session) -> Stage {
    Stage::new(session.title(), session.turn(), session.view().clone()).above_choices()
}

impl Page for Play {
    fn commands(&self) -> &'static [Command] {
        let tester = self.tester.as_ref().filter(|tester| tester.has_keyboard);
        tester.map_or_else(|| self.game_commands(), Panel::commands)
    }

    fn language(&self) -> Option<Language> {
        let is_testing = self.tester.as_ref().is_some_and(|tester| tester.has_keyboard);
        Some(if is_testing { Language::En } else { self.session.language() })
    }

    fn draw(&mut self, canvas: &mut Canvas<'_>) {
        let language = self.session.language();
        let screen = canvas.area();
        let area = self.tester.as_ref().map_or(screen, |tester| tester.split(screen).0);
        if !area.is_empty() {
            let area = banner::of_save_problem(
                canvas,
                playing_area(area),
                self.session.save_problem(),
                language,
            );
            self.draw_game(canvas, area);
        }
        self.at_desk(|tester, session| tester.draw(canvas, session));
        self.edit_report.iter().for_each(|report| banner::of_edit(canvas, report, language));
    }

    fn act(&mut self, action: Action, context: &mut Context) -> Flow {
        let turn = self.session.turn();
        if let Some(Some(flow)) = self.at_desk(|tester, session| tester.act(action, session)) {
            let has_selected = matches!(action, Action::Row(_)) && self.session.turn() == turn;
            return if has_selected { Flow::Selected } else { flow };
        }
        let picked = self.picked_by_number.take_if(|_| action != Action::Wake);
        match action {
            Action::Accept if picked.is_some_and(|at| context.now < at + ENTER_OF_HABIT) => {}
            Action::Hint => {
                let advice = self.adviser.ask(&mut self.session, context);
                return self.show_advice(advice);
            }
            Action::Missions => return Flow::open(menus::missions(&self.session)),
            Action::HintOn(mission) => {
                self.session.take_up(mission);
                self.adviser.forget();
                return self.act(Action::Hint, context);
            }
            Action::Map => return Flow::open(map::MapPage::new(self.session.map())),
            Action::WalkTo(place) => {
                let walked = self.session.walk_to(place);
                self.show_run(walked);
            }
            Action::WaitMore => {
                let waited = self.session.wait_more();
                self.show_run(waited);
            }
            Action::TakeNewVersion => return self.take_new_version(),
            Action::Back if self.edit_report.is_some() => self.edit_report = None,
            Action::Back if self.adviser.is_thinking() => {
                self.adviser.forget();
                self.note = Text::default();
            }
            Action::Back if self.chooser.is_at_rest() => {
                return Flow::open(menus::main(&self.session));
            }
            Action::Journal => return Flow::open(self.stage.open_journal()),
            Action::Look => return Flow::open(self.stage.look()),
            Action::Undo => self.undo_to(self.session.turn_before().unwrap_or(0)),
            Action::UndoTo(turn) => self.undo_to(turn),
            Action::Checkpoints => return Flow::open(menus::checkpoints(&self.session)),
            Action::NewCheckpoint => {
                return Flow::open(Prompt::new(
                    say!(self.session.language(), "screen-new-checkpoint"),
                    say!(self.session.language(), "screen-new-checkpoint-how"),
                    "",
                    action,
                ));
            }
            Action::ReturnTo(index) => self.return_to(index),
            Action::Name => {
                let name = self.session.name().unwrap_or_default();
                return Flow::open(Prompt::new(
                    say!(self.session.language(), "screen-name-game"),
                    say!(self.session.language(), "screen-name-why"),
                    name,
                    action,
                ));
            }
            Action::Watch => {
                self.session.retry_save();
                let timeline = Timeline::open(self.session.path());
                return Viewer::open(timeline, self.tester.is_some(), self.session.language());
            }
            Action::Quit | Action::Title | Action::NewGame => return self.leave(action),
            Action::Confirm => return self.leave_anyway(),
            Action::Wake => {
                self.last_save_attempt = context.now;
                self.session.retry_save();
                self.take_edits();
                if let Some((_, is_offered @ false)) = &mut self.newer {
                    *is_offered = true;
                    return Flow::open(menus::new_version(self.session.language()));
                }
                let advice = self.adviser.collect(&mut self.session);
                return self.show_advice(advice);
            }
            _ => return self.act_in_scene(action, context),
        }
        Flow::Stay
    }

    fn entered(&mut self, purpose: Action, text: &str) -> Flow {
        if self.at_desk(|tester, session| tester.entered(purpose, text, session)) == Some(true) {
            return Flow::Stay;
        }
        if purpose == Action::Name {
            self.session.rename(text);
        } else {
            let name = self.session.add_checkpoint(text);
            self.say(say!(self.session.language(), "screen-checkpoint-made", name));
        }
        Flow::Stay
    }

    fn alarm(&self) -> Option<Instant> {
        let waits = [
            self.session.save_problem().map(|_| SAVE_RETRY),
            self.reloader.as_ref().map(|_| RELOAD_CHECK),
            self.newer.as_ref().filter(|(_, is_offered)| !is_offered).map(|_| Duration::ZERO),
        ];
        waits.into_iter().flatten().min().map(|wait| self.last_save_attempt + wait)
    }

    fn close(self: Box<Self>) -> Option<Session> {
        Some(self.session)
    }
}
