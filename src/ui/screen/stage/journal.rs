//! The journal, as a full page and cut down to a pane.

use crate::format::Language;
use crate::game::MissionStatus;
use crate::narrate::say;
use crate::narrate::{Entry, Journal, Section, View};
use crate::ui::screen::text::{Text, cut};
use crate::ui::theme::Role;
use crate::world::NodeId;
use std::collections::{BTreeMap, BTreeSet};

/// New entries, with the turn that each came in.
pub(super) type Unread = BTreeMap<NodeId, usize>;

pub(super) fn page(
    journal: &Journal,
    unread: &Unread,
    width: usize,
    language: Language,
) -> Vec<Text> {
    let section = |section: &Section| {
        let entries = section.entries.iter().flat_map(|each| entry(each, unread, width, language));
        heading(section, false, width)
            .into_iter()
            .chain(entries)
            .chain(lead(&section.lead, width))
            .collect()
    };
    let blocks =
        std::iter::once(lead(&journal.lead, width)).chain(journal.sections.iter().map(section));
    spaced(blocks, width, language)
}

/// The game's own lead, or that of a mission.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Goal(Option<usize>);

impl Goal {
    /// An open mission with a new lead comes before the game's own, and that before one with only a new entry.
    pub fn changed(before: &Journal, now: &Journal) -> Option<Goal> {
        let differing = |differs: fn(&Section, &Section) -> bool| {
            let mut open = now.sections.iter().filter(|it| it.status == Some(MissionStatus::Open));
            let old =
                |section: &Section| before.sections.iter().find(|it| it.mission == section.mission);
            open.find(|it| old(it).is_none_or(|old| differs(old, it))).map(|it| Goal(it.mission))
        };
        differing(|old, new| old.lead != new.lead)
            .or((before.lead != now.lead).then_some(Goal(None)))
            .or_else(|| differing(|old, new| old.entries.len() != new.entries.len()))
    }
}

/// The journal cut down to a pane.
pub(super) struct Digest<'a> {
    pub view: &'a View,
    pub unread: &'a Unread,
    /// It has lately changed, and so comes first.
    pub changed: Option<Goal>,
    pub width: usize,
}

/// What a pane keeps longest as it shrinks comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Worth {
    Pressing,
    Heading,
    Lead,
    OwnLead,
    Gap,
    Entry,
    Finished,
}

fn is_finished(section: &Section) -> bool {
    section.status.is_some_and(|status| status != MissionStatus::Open)
}

impl Digest<'_> {
    fn has_news(&self, section: &Section) -> bool {
        section.entries.iter().any(|entry| self.unread.contains_key(&entry.node))
    }

    /// Whether a lead names this place, or someone or something in it.
    fn is_at_hand(&self, lead: &str) -> bool {
        let (scene, lead) = (&self.view.scene, lead.to_lowercase());
        let names = scene.people.iter().chain(&scene.things).map(|subject| &subject.name);
        names.chain([&scene.title]).any(|name| lead.contains(&name.to_lowercase()))
    }

    /// In the order they are shown.
    fn parts(&self) -> Vec<(Worth, Vec<Text>)> {
        let (journal, width) = (&self.view.journal, self.width);
        let mut sections: Vec<&Section> = journal.sections.iter().collect();
        sections.sort_by_cached_key(|section| {
            (
                is_finished(section),
                section.status.is_none(),
                self.changed != Some(Goal(section.mission)),
                !self.has_news(section),
                !self.is_at_hand(&section.lead),
            )
        });
        let has_mission = sections.iter().any(|each| each.status == Some(MissionStatus::Open));
        let is_own_first =
            !journal.lead.is_empty() && (self.changed == Some(Goal(None)) || !has_mission);
        let mut parts = vec![(
            if is_own_first { Worth::Pressing } else { Worth::OwnLead },
            lead(&journal.lead, width),
        )];
        for (index, section) in sections.into_iter().enumerate() {
            let title = heading(section, self.has_news(section), width);
            if is_finished(section) {
                let is_first = parts.last().is_some_and(|(worth, _)| *worth != Worth::Finished);
                let gap =
                    is_first.then(Text::default).filter(|_| index > 0 || !journal.lead.is_empty());
                parts.push((Worth::Finished, gap.into_iter().chain(title).collect()));
                continue;
            }
            let is_first = index == 0 && !is_own_first;
            let [of_title, of_lead] =
                if is_first { [Worth::Pressing; 2] } else { [Worth::Heading, Worth::Lead] };
            parts.extend([(Worth::Gap, vec![Text::default()]), (of_title, title)]);
            let latest = section
                .entries
                .last()
                .map(|last| entry(last, self.unread, width, self.view.language));
            parts.extend(
                latest.map(|rows| {
                    (if section.lead.is_empty() { of_lead } else { Worth::Entry }, rows)
                }),
            );
            parts.push((of_lead, lead(&section.lead, width)));
        }
        parts
    }

    pub fn changed_lead(&self) -> Option<&str> {
        let (journal, Goal(mission)) = (&self.view.journal, self.changed?);
        let section =
            journal.sections.iter().find(|it| it.mission.is_some() && it.mission == mission);
        Some(section.map_or(journal.lead.as_str(), |it| &it.lead)).filter(|lead| !lead.is_empty())
    }

    /// The rows that the most pressing lead needs.
    pub fn least(&self) -> usize {
        let pressing = self.parts().into_iter().filter(|(worth, _)| *worth == Worth::Pressing);
        pressing.map(|(_, rows)| rows.len()).sum()
    }

    /// Keeps whole parts, by their worth. Only the most pressing lead is ever cut short.
    pub fn fit(&self, height: usize) -> Vec<Text> {
        let parts = self.parts();
        let mut by_worth: Vec<usize> = (0..parts.len()).collect();
        by_worth.sort_by_key(|&index| parts[index].0);
        let gaps = parts.iter().filter(|(worth, _)| *worth == Worth::Gap).count();
        let (mut kept, mut room, mut has_gaps, mut lacks_heading) =
            (BTreeSet::new(), height, None, false);
        for index in by_worth {
            let (worth, rows) = &parts[index];
            let fits = match worth {
                Worth::Pressing => true,
                // A lead under the wrong heading would mislead.
                _ if lacks_heading => false,
                Worth::Gap => *has_gaps.get_or_insert(gaps <= room),
                _ => rows.len() <= room,
            };
            lacks_heading |= !fits && *worth == Worth::Heading;
            if fits {
                kept.insert(index);
                room = room.saturating_sub(rows.len());
            }
        }
        let rows = kept.into_iter().flat_map(|index| parts[index].1.clone());
        let rows: Vec<Text> = rows.skip_while(|row| row.pieces.is_empty()).collect();
        cut(spaced([rows].into_iter(), self.width, self.view.language), self.width, height)
    }
}

fn spaced(blocks: impl Iterator<Item = Vec<Text>>, width: usize, language: Language) -> Vec<Text> {
    let blocks: Vec<Vec<Text>> = blocks.filter(|rows| !rows.is_empty()).collect();
    match blocks.is_empty() {
        true => Text::new(say!(language, "screen-empty-journal"), Role::Muted).wrap(width),
        false => blocks.join(&Text::default()),
    }
}

fn heading(section: &Section, has_news: bool, width: usize) -> Vec<Text> {
    let (mark, mark_role, role) = match section.status {
        Some(MissionStatus::Open) | None if has_news => ("+ ", Role::Changed, Role::Changed),
        Some(MissionStatus::Open) => ("◆ ", Role::Heading, Role::Heading),
        Some(MissionStatus::Done) => ("✓ ", Role::Good, Role::Muted),
        Some(MissionStatus::Failed) => ("✗ ", Role::Bad, Role::Muted),
        None => ("◇ ", Role::Heading, Role::Heading),
    };
    Text::new(&section.title, role).hang(Text::new(mark, mark_role), width)
}

fn entry(entry: &Entry, unread: &Unread, width: usize, language: Language) -> Vec<Text> {
    match unread.contains_key(&entry.node) {
        true => Text::new(format!("{} ", say!(language, "screen-new-entry")), Role::Changed)
            .then(&entry.text, Role::Text)
            .hang(Text::new("+ ", Role::Changed), width),
        false => Text::new(&entry.text, Role::Text).hang(Text::new("· ", Role::Muted), width),
    }
}

fn lead(lead: &str, width: usize) -> Vec<Text> {
    Text::new(lead, Role::Journal).hang(Text::new("→ ", Role::Journal), width)
}
