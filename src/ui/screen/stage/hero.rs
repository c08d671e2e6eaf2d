//! The hero's state and belongings.

use super::names::{Emphasis, listed};
use crate::narrate::say;
use crate::narrate::{Bar, Hero, Subject, View, capitalised};
use crate::ui::screen::command::Action;
use crate::ui::screen::text::{self, Text, cut};
use crate::ui::theme::Role;

/// More things than this run on as a sentence, even with room.
const LONGEST_LIST: usize = 8;

/// When room is short, the oldest belongings that no mission speaks of are only counted.
pub(super) fn fit(
    view: &View,
    emphasis: Emphasis<'_>,
    width: usize,
    height: usize,
    is_roomy: bool,
) -> Vec<Text> {
    let whole = rows(&view.hero, emphasis, width, is_roomy, &view.hero.belongings);
    if whole.len() <= height {
        return whole;
    }
    let naming = |others: usize| rows(&view.hero, emphasis, width, false, &named(view, others));
    let longer = (0..=view.hero.belongings.len()).map(naming);
    let fitting = longer.take_while(|rows| rows.len() <= height).last();
    fitting.unwrap_or_else(|| cut(naming(0), width, height))
}

pub(super) fn least(view: &View, emphasis: Emphasis<'_>, width: usize) -> usize {
    rows(&view.hero, emphasis, width, false, &named(view, 0)).len()
}

/// The belongings that missions speak of, and so many of the newest others.
fn named(view: &View, mut others: usize) -> Vec<Subject> {
    let is_named = |thing: &&Subject| {
        view.is_wanted(&thing.name) || others.checked_sub(1).map(|left| others = left).is_some()
    };
    let mut named: Vec<Subject> =
        view.hero.belongings.iter().rev().filter(is_named).cloned().collect();
    named.reverse();
    named
}

fn rows(
    hero: &Hero,
    emphasis: Emphasis<'_>,
    width: usize,
    is_roomy: bool,
    named: &[Subject],
) -> Vec<Text> {
    let before = emphasis.before.map(|view| &view.hero);
    let old_value = |bar: &Bar| Some(before?.bars.iter().find(|old| old.label == bar.label)?.value);
    let column = hero.bars.iter().map(|bar| text::width(&bar.label)).max().unwrap_or(0);
    let mut rows: Vec<Text> =
        hero.bars.iter().map(|bar| gauge(bar, old_value(bar), column, width)).collect();

    let traits = hero.traits.iter().enumerate().fold(Text::default(), |all, (index, each)| {
        let is_new = before.is_some_and(|old| !old.traits.contains(each));
        let all = all.then(if index > 0 { ", " } else { "" }, Role::Text);
        let words = if index == 0 { capitalised(each) } else { each.clone() };
        all.then(words, if is_new { Role::Changed } else { Role::Text })
    });
    rows.extend(traits.wrap(width));

    let unnamed = hero.belongings.len() - named.len();
    for (start, subjects, unnamed, role, known) in [
        (
            say!(emphasis.language, "screen-carried"),
            named,
            unnamed,
            Role::Thing,
            before.map(|old| &old.belongings[..]),
        ),
        (
            say!(emphasis.language, "story-companions"),
            &hero.companions[..],
            0,
            Role::Person,
            before.map(|old| &old.companions[..]),
        ),
    ] {
        let named = |subject: &Subject| {
            let name = emphasis.name(subject, &subject.name, role, known);
            match is_roomy && !subject.brief.is_empty() {
                true => name.then(format!(" ({})", subject.brief), Role::Muted),
                false => name,
            }
        };
        if subjects.len() + unnamed > 0 {
            rows.extend((is_roomy && !rows.is_empty()).then(Text::default));
            if is_roomy && subjects.len() <= LONGEST_LIST {
                rows.push(Text::new(format!("{}:", start.trim_end_matches(':')), Role::Text));
                let bullet = || Text::new("• ", Role::Muted);
                rows.extend(subjects.iter().flat_map(|each| named(each).hang(bullet(), width)));
                continue;
            }
            let start = Text::new(format!("{start} "), Role::Text);
            let rest = if subjects.is_empty() {
                say!(emphasis.language, "screen-things", count = unnamed)
            } else {
                say!(emphasis.language, "screen-other-things", unnamed)
            };
            let rest = (unnamed > 0).then(|| Text::default().link(rest, role, Action::Subjects));
            let names: Vec<Text> = subjects.iter().map(named).chain(rest).collect();
            rows.extend(
                start
                    .join(listed(names.into_iter(), emphasis.language))
                    .then(".", Role::Text)
                    .wrap(width),
            );
        }
    }
    if rows.is_empty() {
        Text::new(say!(emphasis.language, "screen-nothing-carried"), Role::Muted).wrap(width)
    } else {
        rows
    }
}

fn gauge(bar: &Bar, old_value: Option<f64>, column: usize, width: usize) -> Text {
    let figure = match old_value.filter(|&old| old != bar.value) {
        Some(old) if old < bar.value => Text::new(format!(" {}▲", bar.figure), Role::Changed),
        Some(_) => Text::new(format!(" {}▼", bar.figure), Role::Bad),
        None => Text::new(format!(" {}", bar.figure), Role::Text),
    };
    let length = width.saturating_sub(column + 1 + figure.width().max(5)).clamp(3, 20);
    let share = (bar.value / bar.max).clamp(0.0, 1.0);
    // Rounded up, so that the living never show an empty bar.
    let full = ((share * length as f64).ceil() as usize).min(length);
    let label = Text::new(&bar.label, Role::Text).padded(column + 1);
    label
        .then("■".repeat(full), if share <= 0.25 { Role::Bad } else { Role::Good })
        .then("·".repeat(length - full), Role::Muted)
        .join(figure)
        .clipped(width)
}
