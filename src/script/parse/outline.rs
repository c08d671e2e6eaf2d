//! A file as a tree of lines, by indentation.

use crate::format::limits;
use crate::script::report::Report;

const TAB: usize = 4;

pub struct Line<'a> {
    /// Trimmed.
    pub text: &'a str,
    pub children: Vec<Line<'a>>,
    pub follows_blank: bool,
    /// Nothing, not even a comment, parts it from the line above.
    pub is_adjacent: bool,
}

pub fn lines<'a>(source: &'a str, report: &Report<'a>) -> Vec<Line<'a>> {
    let (mut top, mut open) = (Vec::new(), Vec::<(usize, Line<'a>)>::new());
    let mut close = |open: &mut Vec<(usize, Line<'a>)>, indent: usize| {
        while let Some((_, line)) = open.pop_if(|(own, _)| *own >= indent) {
            open.last_mut().map_or(&mut top, |(_, parent)| &mut parent.children).push(line);
        }
    };
    let (mut follows_blank, mut is_adjacent) = (false, false);
    for raw in source.lines() {
        let text = raw.trim();
        if text.is_empty() || text.starts_with('#') || text.starts_with("//") {
            follows_blank |= text.is_empty();
            is_adjacent = false;
            continue;
        }
        let indent = raw.chars().take_while(|c| c.is_whitespace()).fold(0, |column, c| match c {
            '\t' => column + TAB - column % TAB,
            _ => column + 1,
        });
        close(&mut open, indent);
        if open.len() == limits::STORY_NESTING {
            let message =
                format!("lines are nested deeper than the limit of {} levels", open.len());
            report.fail("limit", text, message, "flatten them");
            continue;
        }
        open.push((indent, Line { text, children: Vec::new(), follows_blank, is_adjacent }));
        (follows_blank, is_adjacent) = (false, true);
    }
    close(&mut open, 0);
    top
}
