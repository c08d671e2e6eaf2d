//! Trouble that stays on the screen while play goes on.

use crate::format::Language;
use crate::narrate::say;
use crate::ui::screen::canvas::{Canvas, cells, inside, split_top};
use crate::ui::screen::text::{Text, cut};
use crate::ui::theme::Role;
use ratatui::layout::{Margin, Rect};

/// Gives the room that is left.
pub fn of_save_problem(
    canvas: &mut Canvas<'_>,
    area: Rect,
    problem: Option<&str>,
    language: Language,
) -> Rect {
    let Some(problem) = problem else { return area };
    let width = usize::from(area.width.saturating_sub(2));
    let warning = Text::new(format!("! {} ", say!(language, "screen-not-saved")), Role::Bad);
    let rows = warning.then(problem, Role::Text).wrap(width);
    let rows = cut(rows, width, usize::from(area.height / 8).min(3));
    let (banner, rest) = split_top(area, cells(rows.len()));
    canvas.lines(banner.inner(Margin::new(1, 0)), &rows);
    rest
}

/// Over the top half of the screen, so that the choices stay in reach.
pub fn of_edit(canvas: &mut Canvas<'_>, report: &str, language: Language) {
    let screen = canvas.area();
    let width = usize::from(inside(screen).width);
    let role = |line: &str| if line.starts_with("error") { Role::Bad } else { Role::Text };
    let rows = report
        .lines()
        .filter(|it| !it.is_empty())
        .flat_map(|it| Text::new(it, role(it)).wrap(width));
    let rows = cut(rows.collect(), width, usize::from(screen.height / 2));
    let frame = split_top(screen, cells(rows.len() + 2)).0;
    canvas.panel(frame);
    canvas.caption(
        frame,
        Text::new(say!(language, "screen-your-edit"), Role::Bad),
        Text::new(say!(language, "screen-hide-edit"), Role::Muted),
    );
    canvas.lines(inside(frame), &rows);
}
