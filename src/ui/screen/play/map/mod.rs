//! The map page: the places that the hero knows, one of which can be picked to walk to.

mod drawing;
mod layout;

use crate::narrate::best_fits;
use crate::narrate::say;
use crate::narrate::words;
use crate::play::Map;
use crate::ui::screen::canvas::{Canvas, cells, inside, split_top};
use crate::ui::screen::command::{self, Action, Command, command, key_bar};
use crate::ui::screen::dialog::{edit, typed};
use crate::ui::screen::page::{Context, Flow, Page};
use crate::ui::screen::stage::playing_area;
use crate::ui::screen::text::{Text, cut};
use crate::ui::theme::Role;
use crossterm::event::KeyCode;
use drawing::{Drawing, Label};
use ratatui::layout::Rect;

const STATUS_ROWS: u16 = 2;

const COMMANDS: &[Command] = &[
    command("↑↓←→", command::UP_DOWN).word(words!("screen-key-select")).obvious(),
    command("", command::LEFT_RIGHT),
    command("Enter", command::ENTER).word(words!("screen-key-walk-there")),
    command("Tab", &[(KeyCode::Tab, Action::NextSubject)]).word(words!("screen-key-next-lead")),
    command("a–z", &[]).word(words!("screen-key-find")),
    command::ERASE,
    command("Esc", command::ESCAPE).word(words!("screen-key-back")),
];

pub struct MapPage {
    map: Map,
    /// With the room that it was made for.
    drawing: Option<((usize, usize), Drawing)>,
    selected: usize,
    sought: String,
    /// The corner of the drawing that is in sight.
    corner: (usize, usize),
}

impl MapPage {
    pub fn new(map: Map) -> MapPage {
        MapPage { selected: map.here, map, drawing: None, sought: String::new(), corner: (0, 0) }
    }

    fn label(&self, place: usize, label: &Label) -> Text {
        let own = &self.map.places[place];
        let (sign, role) = match own {
            _ if place == self.map.here => ("●", Role::Title),
            _ if own.is_lead => ("★", Role::Journal),
            _ => (" ", if own.is_visited { Role::Text } else { Role::Muted }),
        };
        let name = Text::new(&label.name, role).padded(label.width.saturating_sub(2));
        let text = Text::new(sign, role)
            .join(name)
            .then(if own.is_visited { " " } else { "?" }, Role::Muted);
        if place == self.selected { text.in_role(Role::Selected) } else { text }
    }

    /// The nearest place that way, by preference straight ahead.
    fn toward(&self, (across, down): (isize, isize)) -> Option<usize> {
        let labels = &self.drawing.as_ref()?.1.labels;
        // A row of places is about as far as six columns of text for each row of it.
        let position =
            |place: usize| (labels[place].middle() as isize, 6 * labels[place].y as isize);
        let (x, y) = position(self.selected);
        let distance = |place: usize| {
            let (dx, dy) = (position(place).0 - x, position(place).1 - y);
            let (ahead, aside) = (dx * across + dy * down, (dx * down + dy * across).abs());
            (ahead > 4).then_some((ahead + 2 * aside, place))
        };
        (0..labels.len()).filter_map(distance).min().map(|(_, place)| place)
    }

    /// The next place that fits what is typed; with nothing typed, the next that a lead points to, or else that is unvisited.
    fn next_fitting(&self) -> Option<usize> {
        let places = &self.map.places;
        let has_leads = places.iter().any(|place| place.is_lead);
        let is_wanted =
            |&it: &usize| if has_leads { places[it].is_lead } else { !places[it].is_visited };
        let fitting = match self.sought.is_empty() {
            true => (0..places.len()).filter(is_wanted).collect(),
            false => best_fits(&self.sought, places.iter().map(|place| place.name.as_str())),
        };
        fitting.iter().find(|&&place| place > self.selected).or(fitting.first()).copied()
    }

    fn draw_sheet(&mut self, canvas: &mut Canvas<'_>, area: Rect) {
        let room = (usize::from(area.width), usize::from(area.height));
        let drawing = match self.drawing.take().filter(|(own, _)| *own == room) {
            Some((_, drawing)) => drawing,
            None => Drawing::new(&self.map, room),
        };
        let marks = drawing.lines.iter().flat_map(|line| &line.cells).map(|&(at, _)| at);
        let corners =
            drawing.labels.iter().flat_map(|it| [(it.x, it.y), (it.x + it.width - 1, it.y)]);
        let (xs, ys): (Vec<usize>, Vec<usize>) = marks.chain(corners).unzip();
        let focus = &drawing.labels[self.selected];
        // What fits is centred. What does not follows the selection, with its neighbours in sight.
        let shift = |corner: &mut usize, used: &[usize], focus: usize, room: usize| {
            let (least, most) =
                (*used.iter().min().unwrap_or(&0), *used.iter().max().unwrap_or(&0));
            if most - least < room {
                return (room - (most - least + 1)) as isize / 2 - least as isize;
            }
            let margin = room * 2 / 5;
            *corner = (*corner)
                .min(focus.saturating_sub(margin))
                .max((focus + margin + 1).saturating_sub(room));
            *corner = (*corner).clamp(least, most + 1 - room);
            -(*corner as isize)
        };
        let dx = shift(&mut self.corner.0, &xs, focus.middle(), room.0);
        let dy = shift(&mut self.corner.1, &ys, focus.y, room.1);
        let spot = |x: usize, y: usize, width: usize| {
            let (x, y) = (x.checked_add_signed(dx)?, y.checked_add_signed(dy)?);
            (x < room.0 && y < room.1).then(|| {
                Rect::new(area.x + cells(x), area.y + cells(y), cells(width), 1).intersection(area)
            })
        };
        for line in &drawing.lines {
            let role = if line.ends.contains(&self.selected) { Role::Exit } else { Role::Border };
            for &((x, y), symbol) in &line.cells {
                spot(x, y, 1)
                    .inspect(|&cell| canvas.line(cell, &Text::new(symbol.to_string(), role)));
            }
        }
        for (place, label) in drawing.labels.iter().enumerate() {
            if let Some(cell) = spot(label.x, label.y, label.width) {
                canvas.line(cell, &self.label(place, label));
                canvas.on_click(cell, Action::Row(place));
            }
        }
        self.drawing = Some((room, drawing));
    }
}

impl Page for MapPage {
    fn commands(&self) -> &'static [Command] {
        COMMANDS
    }

    fn draw(&mut self, canvas: &mut Canvas<'_>) {
        let frame = playing_area(canvas.area());
        canvas.panel(frame);
        let (sheet, rest) =
            split_top(inside(frame), inside(frame).height.saturating_sub(STATUS_ROWS + 1));
        self.draw_sheet(canvas, sheet);
        let (status, width) = (split_top(rest, 1).1, usize::from(rest.width));
        let line = Text::new(self.map.line(self.selected), Role::Text);
        canvas.lines(status, &cut(line.wrap(width), width, usize::from(STATUS_ROWS)));
        let heading = match self.sought.as_str() {
            "" => Text::new(say!(self.map.language, "screen-map"), Role::Title),
            sought => {
                Text::new(format!("{} ", say!(self.map.language, "screen-find")), Role::Heading)
                    .join(typed(sought, width / 3))
            }
        };
        canvas.caption(
            frame,
            heading,
            Text::new(say!(self.map.language, "screen-map-signs"), Role::Muted),
        );
        canvas.footer(
            frame,
            key_bar(COMMANDS, frame.width.saturating_sub(4), self.map.language),
            Text::default(),
        );
    }

    fn act(&mut self, action: Action, _: &mut Context) -> Flow {
        let next = match action {
            Action::Back => return Flow::Close,
            Action::Accept if self.selected == self.map.here => return Flow::Close,
            Action::Accept => {
                return Flow::Reply(Action::WalkTo(self.map.places[self.selected].node));
            }
            Action::Row(place) => return Flow::Reply(Action::WalkTo(self.map.places[place].node)),
            Action::Up => self.toward((0, -1)),
            Action::Down => self.toward((0, 1)),
            Action::Left => self.toward((-1, 0)),
            Action::Right => self.toward((1, 0)),
            Action::NextSubject => self.next_fitting(),
            _ if edit(&mut self.sought, action) => {
                let names = self.map.places.iter().map(|place| place.name.as_str());
                best_fits(&self.sought, names).first().copied()
            }
            _ => None,
        };
        if matches!(action, Action::Up | Action::Down | Action::Left | Action::Right) {
            self.sought.clear();
        }
        self.selected = next.unwrap_or(self.selected);
        Flow::Stay
    }
}
