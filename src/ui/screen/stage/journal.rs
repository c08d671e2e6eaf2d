//! The journal, as a full page and cut down to a pane.

use super::cut;
use crate::game::MissionStatus;
use crate::narrate::{Entry, Journal, Section};
use crate::ui::screen::text::Text;
use crate::ui::theme::Role;
use crate::world::NodeId;
use std::collections::BTreeMap;

/// New entries, with the turn that each came in.
pub(super) type Unread = BTreeMap<NodeId, usize>;

pub(super) fn page(journal: &Journal, unread: &Unread, width: usize) -> Vec<Text> {
    let section = |section: &Section| {
        let entries = section.entries.iter().flat_map(|each| entry(each, unread, width));
        heading(section, false, width)
            .into_iter()
            .chain(entries)
            .chain(lead(&section.lead, width))
            .collect()
    };
    let blocks =
        std::iter::once(lead(&journal.lead, width)).chain(journal.sections.iter().map(section));
    spaced(blocks, true, width)
}

/// Gives up the entries already read, then the leads of older missions, then the rest.
pub(super) fn fit(journal: &Journal, unread: &Unread, width: usize, height: usize) -> Vec<Text> {
    let latest = |section: &Section| section.entries.len().saturating_sub(1);
    let is_finished =
        |section: &Section| section.status.is_some_and(|is| is != MissionStatus::Open);
    let rows = |with_entries: usize, with_leads: usize, is_spaced: bool| {
        let block = |(index, section): (usize, &Section)| {
            let mut rows = heading(section, false, width);
            let has_lead = !section.lead.is_empty();
            let is_detailed = index < with_entries && !is_finished(section);
            if is_detailed || (index < with_leads && !has_lead && !is_finished(section)) {
                let from = if is_detailed { 0 } else { latest(section) };
                rows.extend(
                    section.entries[from..]
                        .iter()
                        .rev()
                        .flat_map(|each| entry(each, unread, width)),
                );
            } else if section.entries.iter().any(|each| unread.contains_key(&each.node)) {
                rows = heading(section, true, width);
            }
            rows.extend(lead(&section.lead, width).into_iter().filter(|_| index < with_leads));
            rows
        };
        let has_mission =
            journal.sections.iter().any(|each| each.status == Some(MissionStatus::Open));
        let overall =
            if is_spaced || !has_mission { lead(&journal.lead, width) } else { Vec::new() };
        let sections = journal.sections.iter().enumerate().take(height.max(1)).map(block);
        spaced(std::iter::once(overall).chain(sections), is_spaced, width)
    };
    let all = usize::MAX;
    let fitting = [
        (all, all, true),
        (1, all, true),
        (0, all, true),
        (0, 3, true),
        (0, all, false),
        (0, 2, false),
    ]
    .into_iter()
    .map(|(entries, leads, is_spaced)| rows(entries, leads, is_spaced))
    .find(|rows| rows.len() <= height);
    fitting.unwrap_or_else(|| cut(rows(0, 1, false), width, height))
}

fn spaced(blocks: impl Iterator<Item = Vec<Text>>, is_spaced: bool, width: usize) -> Vec<Text> {
    let blocks: Vec<Vec<Text>> = blocks.filter(|rows| !rows.is_empty()).collect();
    match (blocks.is_empty(), is_spaced) {
        (true, _) => {
            Text::new("Nothing yet. What you learn is written here.", Role::Muted).wrap(width)
        }
        (false, true) => blocks.join(&Text::default()),
        (false, false) => blocks.concat(),
    }
}

fn heading(section: &Section, has_hidden_news: bool, width: usize) -> Vec<Text> {
    let (mark, mark_role, role) = match section.status {
        Some(MissionStatus::Open) | None if has_hidden_news => ("+ ", Role::Changed, Role::Changed),
        Some(MissionStatus::Open) => ("◆ ", Role::Heading, Role::Heading),
        Some(MissionStatus::Done) => ("✓ ", Role::Good, Role::Muted),
        Some(MissionStatus::Failed) => ("✗ ", Role::Bad, Role::Muted),
        None => ("◇ ", Role::Heading, Role::Heading),
    };
    Text::new(&section.title, role).hang(Text::new(mark, mark_role), width)
}

fn entry(entry: &Entry, unread: &Unread, width: usize) -> Vec<Text> {
    match unread.contains_key(&entry.node) {
        true => Text::new("New: ", Role::Changed)
            .then(&entry.text, Role::Text)
            .hang(Text::new("+ ", Role::Changed), width),
        false => Text::new(&entry.text, Role::Text).hang(Text::new("· ", Role::Muted), width),
    }
}

fn lead(lead: &str, width: usize) -> Vec<Text> {
    Text::new(lead, Role::Journal).hang(Text::new("→ ", Role::Journal), width)
}
