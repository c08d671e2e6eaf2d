//! The panes that a game and a replay share: scene, hero, journal and story.

mod hero;
mod journal;
mod layout;
mod names;
mod scene;
pub mod story;

pub use layout::{Budget, playing_area};

use super::canvas::{Canvas, cells, inside};
use super::command::Action;
use super::dialog::Menu;
use super::reader::Reader;
use super::text::Text;
use crate::narrate::say;
use crate::narrate::{Passage, Subject, View, Voice, capitalised};
use crate::ui::theme::Role;
use crate::world::NodeId;
use journal::Goal;
use names::Emphasis;
use ratatui::layout::{Margin, Rect};
use std::collections::BTreeSet;
use story::{Source, Story};

/// How long a journal entry stays marked for a player who never opens the journal.
const NEWS_TURNS: usize = 5;

pub struct Stage {
    pub title: String,
    pub turn: usize,
    pub view: View,
    /// The turn before, when it led straight to this one: what differs from it stands out.
    before: Option<View>,
    /// Journal entries that have come since the journal was last opened.
    unread: journal::Unread,
    /// The goal that last changed, and the turn in which it did.
    changed: Option<(Goal, usize)>,
    /// The choices are shown below, so the scene leaves out the exits among them.
    is_above_choices: bool,
    pub story: Story,
}

/// All that can be focused on, in the order that Tab visits it.
pub fn subjects(view: &View) -> impl Iterator<Item = (&Subject, Role)> {
    let (scene, hero) = (&view.scene, &view.hero);
    let groups = [
        (&scene.people[..], Role::Person),
        (&scene.things, Role::Thing),
        (&hero.companions, Role::Person),
        (&hero.belongings, Role::Thing),
        (std::slice::from_ref(&hero.subject), Role::Person),
        (&scene.exits, Role::Exit),
    ];
    groups.into_iter().flat_map(|(subjects, role)| subjects.iter().map(move |each| (each, role)))
}

fn entries(view: &View) -> BTreeSet<NodeId> {
    view.journal
        .sections
        .iter()
        .flat_map(|section| &section.entries)
        .map(|entry| entry.node)
        .collect()
}

impl Stage {
    pub fn new(title: String, turn: usize, view: View) -> Stage {
        Stage {
            title,
            turn,
            view,
            before: None,
            unread: journal::Unread::new(),
            changed: None,
            is_above_choices: false,
            story: Story::default(),
        }
    }

    pub fn above_choices(self) -> Stage {
        Stage { is_above_choices: true, ..self }
    }

    /// With `is_next`, one choice led here from what was shown.
    pub fn show(&mut self, turn: usize, view: View, is_next: bool) {
        let known = entries(&view);
        let before = std::mem::replace(&mut self.view, view);
        self.before = is_next.then_some(before);
        self.unread.retain(|entry, came| known.contains(entry) && turn < *came + NEWS_TURNS);
        if let Some(before) = &self.before {
            self.unread.extend(known.difference(&entries(before)).map(|&entry| (entry, turn)));
        }
        let changed =
            self.before.as_ref().and_then(|old| Goal::changed(&old.journal, &self.view.journal));
        let still_new = self.changed.filter(|&(_, came)| (came..came + NEWS_TURNS).contains(&turn));
        self.changed = changed.map(|goal| (goal, turn)).or(still_new);
        (self.turn, self.story) = (turn, Story::default());
    }

    pub fn open_journal(&mut self) -> Reader {
        let (journal, unread) = (self.view.journal.clone(), std::mem::take(&mut self.unread));
        let language = self.view.language;
        Reader::new(say!(language, "screen-journal"), move |width| {
            journal::page(&journal, &unread, width, language)
        })
    }

    /// The scene with nothing left out.
    pub fn look(&self) -> Reader {
        let (scene, language) = (self.view.scene.clone(), self.view.language);
        Reader::new(&self.view.scene.title, move |width| {
            scene::fit(&scene, Emphasis { language, ..Emphasis::default() }, width, usize::MAX)
        })
    }

    pub fn describe(&self, node: NodeId) -> Option<Menu> {
        let (subject, _) =
            subjects(&self.view).find(|(subject, _)| subject.nodes.contains(&node))?;
        Some(Menu::notice(self.view.language, &capitalised(&subject.name), &subject.description))
    }

    /// Draws the panes in `area`, and an empty frame below the story, which it returns.
    /// `rows_below` says how many rows of text that frame should hold.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        focus: Option<NodeId>,
        source: &mut Source<'_>,
        rows_below: &dyn Fn(Budget) -> usize,
    ) -> Rect {
        let (view, columns) = (&self.view, layout::Columns::of(area));
        let language = view.language;
        let emphasis = Emphasis { before: self.before.as_ref(), focus, language };
        let [scene_width, hero_width, story_width, journal_width] = columns.text_widths();
        let is_roomy = area.height >= layout::ROOMY;
        let mut scene = view.scene.clone();
        if self.is_above_choices {
            scene.exits = view.other_exits();
        }
        let scene_rows = |height| scene::fit(&scene, emphasis, scene_width, height);
        let hero_rows = |height| hero::fit(view, emphasis, hero_width, height, columns.is_wide());
        let digest = journal::Digest {
            view,
            unread: &self.unread,
            changed: self.changed.map(|(goal, _)| goal),
            width: journal_width,
        };

        let panes_for = |newest: &[Passage]| {
            columns.panes(&layout::Needs {
                scene: &|height| scene_rows(height).len(),
                least_scene: scene::least(&scene, emphasis, scene_width),
                plain_scene: scene::plain(&scene, emphasis, scene_width),
                story: story::rows(newest, story_width, is_roomy).len(),
                hero: &|height| hero_rows(height).len(),
                least_hero: hero::least(view, emphasis, hero_width),
                journal: digest.least(),
                below: rows_below,
            })
        };
        let body = |frame| inside(frame).inner(Margin::new(0, columns.padding()));
        let height = |frame| usize::from(body(frame).height);
        let mut newest = source(self.turn);
        // A goal that has just changed is told in the story, if the side has no room for all of it.
        let is_fresh = self.changed.is_some_and(|(_, came)| came == self.turn);
        let room = panes_for(&newest).journal.map_or(0, height);
        if let Some(lead) = digest.changed_lead().filter(|_| is_fresh && digest.least() > room) {
            let lead = Passage { voice: Voice::Aside, text: format!("→ {lead}").into() };
            newest = newest.iter().cloned().chain([lead]).collect();
        }
        let (panes, last) = (panes_for(&newest), self.turn);
        let source = &mut |turn| if turn == last { newest.clone() } else { source(turn) };
        let frames = [
            Some(panes.scene),
            Some(panes.story),
            Some(panes.hero),
            panes.journal,
            Some(panes.below),
        ];
        frames.into_iter().flatten().for_each(|frame| canvas.frame(frame));

        let place = Text::default().link(&view.scene.title, Role::Title, Action::Look);
        canvas.caption(panes.scene, place, Text::default());
        canvas.lines(body(panes.scene), &scene_rows(height(panes.scene)));

        let you =
            emphasis.name(&view.hero.subject, say!(language, "screen-you"), Role::Heading, None);
        canvas.caption(
            panes.hero,
            you,
            Text::new(say!(language, "screen-turn", turn = self.turn), Role::Muted),
        );
        canvas.lines(body(panes.hero), &hero_rows(height(panes.hero)));

        if let Some(frame) = panes.journal {
            let news = match self.unread.len() {
                0 => Text::default(),
                count => Text::new(say!(language, "screen-new-entries", count), Role::Changed),
            };
            canvas.caption(frame, Text::new(say!(language, "screen-journal"), Role::Heading), news);

            canvas.lines(body(frame), &digest.fit(height(frame)));
            canvas.on_click(body(frame), Action::Journal);
        }

        self.story.draw(canvas, body(panes.story), self.turn, source, is_roomy, language);
        let aside = match self.story.is_looking_back() {
            Some(turn) => Text::new(say!(language, "screen-looking-back", turn), Role::Changed),
            None => Text::new(&self.title, Role::Muted),
        };
        canvas.caption(
            panes.story,
            Text::new(say!(language, "screen-story"), Role::Heading),
            aside,
        );
        panes.below
    }

    /// Says so in the top edge of the frame `below` if the story goes on out of sight.
    pub fn draw_more_sign(&self, canvas: &mut Canvas<'_>, below: Rect, sign: &Text) {
        let width = cells(sign.width());
        if self.story.has_more() && width + 4 <= below.width {
            let x = self.story.right_edge().saturating_sub(width).max(below.x + 2);
            canvas.line(Rect::new(x, below.y, width, 1), sign);
        }
    }
}
