//! What a turn changed for the hero: attributes, belongings, the journal and missions.

use super::Voice;
use super::grammar::{capitalised, figure, listed_in};
use super::messages::say;
use super::telling::Telling;
use super::wording::Wording;
use crate::format::Language;
use crate::format::{Layer, Sym, Value};
use crate::game::{Event, MissionStatus};
use crate::rules::Instruction;
use crate::world::NodeId;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use smol_str::SmolStr;

/// How things stand with the hero, for noticing what a turn changed.
#[derive(PartialEq)]
pub struct Standing {
    attributes: Vec<(Sym, Value, SmolStr)>,
    belongings: SmallVec<[NodeId; 16]>,
    entries: Vec<String>,
    missions: Vec<MissionStatus>,
}

impl Wording<'_> {
    /// With what the belongings are called, since a thing that is lost may have changed by then.
    pub fn standing_before(&self, is_handling: bool) -> (Standing, Vec<SmolStr>) {
        let standing = self.standing(is_handling);
        let names =
            standing.belongings.iter().map(|&thing| self.name(thing).definite().clone()).collect();
        (standing, names)
    }

    /// Taking or dropping something speaks for itself, so with `is_handling` belongings are left out.
    fn standing(&self, is_handling: bool) -> Standing {
        let hero = self.hero_id();
        let attributes = self.shown_attributes(hero).filter(|(text, _)| !text.is_quiet).filter_map(
            |(text, value)| Some((text.key.value, value, self.attribute_words(hero, text)?)),
        );
        let belongings = self.visible(hero, Layer::Items).take_while(|_| !is_handling).collect();
        Standing {
            attributes: attributes.collect(),
            belongings,
            entries: self
                .facts()
                .iter()
                .filter_map(|&fact| self.entry(fact))
                .map(|entry| entry.text)
                .collect(),
            missions: self
                .scope
                .game
                .manifest
                .missions
                .iter()
                .map(|mission| mission.status(self.scope))
                .collect(),
        }
    }

    /// A figure that only someone far away has silently changed is a clock, whose ticks are no news.
    fn is_clock(&self, key: Sym, events: &[(&Event, bool)]) -> bool {
        let writes = |event: &Event| {
            let instructions = &self.scope.game.rules[event.action.rule].instructions;
            instructions.iter().any(
                |it| matches!(&it.value, Instruction::Assign { target, .. } if target.key == key),
            )
        };
        let is_bar = self.book.attributes.iter().any(|it| it.key.value == key && it.max.is_some());
        let mut writers = events.iter().filter(|(event, _)| writes(event)).peekable();
        !is_bar && writers.peek().is_some() && writers.all(|&(_, is_unseen)| is_unseen)
    }

    /// `events` are the turn's, each with whether it passed unseen and far away.
    pub fn tell_changes(
        &self,
        (before, old_names): &(Standing, Vec<SmolStr>),
        is_handling: bool,
        events: &[(&Event, bool)],
        telling: &mut Telling,
    ) {
        let now = self.standing(is_handling);
        if now == *before {
            return;
        }
        let language = self.book.language;
        let mut changes =
            attribute_changes(before, &now, language, |key| self.is_clock(key, events));
        if now.belongings != before.belongings {
            let set = |it: &Standing| FxHashSet::from_iter(it.belongings.iter().copied());
            let (had, has) = (set(before), set(&now));
            let gained =
                self.counted(now.belongings.iter().copied().filter(|it| !had.contains(it)));
            let named = before.belongings.iter().zip(old_names);
            let mut gone: Vec<String> = named
                .filter(|(it, _)| !has.contains(it))
                .map(|(_, name)| name.to_string())
                .collect();
            gone.dedup();
            let lists =
                [(say!(language, "story-gained"), gained), (say!(language, "story-parted"), gone)]
                    .into_iter()
                    .filter(|(_, names)| !names.is_empty());
            changes.extend(
                lists.map(|(verb, names)| format!("{verb} {}", listed_in(language, &names))),
            );
        }
        telling.add(Voice::Change, &changes.join(" · "));
        let known: foldhash::HashSet<&String> = before.entries.iter().collect();
        for entry in now.entries.iter().filter(|entry| !known.contains(entry)) {
            match telling.has_said(entry) {
                true => telling.add(Voice::Journal, say!(language, "story-noted")),
                false => telling.add(Voice::Journal, &say!(language, "story-journal", entry)),
            }
        }
        let journal = (before.missions != now.missions).then(|| self.journal());
        for ((mission, old), new) in
            self.book.frame.missions.iter().zip(&before.missions).zip(&now.missions)
        {
            let title = &mission.title;
            // A mission the player has never heard of ends unannounced.
            if old != new
                && *new != MissionStatus::Open
                && journal
                    .iter()
                    .flat_map(|journal| &journal.sections)
                    .any(|section| section.title == *title)
            {
                telling.add(
                    Voice::Change,
                    &match new {
                        MissionStatus::Done => say!(language, "story-mission-done", title),
                        _ => say!(language, "story-mission-failed", title),
                    },
                );
            }
        }
    }
}

fn attribute_changes(
    before: &Standing,
    now: &Standing,
    language: Language,
    is_clock: impl Fn(Sym) -> bool,
) -> Vec<String> {
    let find = |standing: &Standing, key: Sym| {
        standing.attributes.iter().find(|(known, ..)| *known == key).cloned()
    };
    let changed =
        now.attributes.iter().filter_map(|(key, value, words)| match (find(before, *key), value) {
            (Some((.., old_words)), _) if old_words == *words => None,
            (Some((_, Value::Number(_), _)), Value::Number(_)) if is_clock(*key) => None,
            (Some((_, Value::Number(old), _)), Value::Number(new))
                if words.contains(&figure(*new)) =>
            {
                Some(format!(
                    "{} ({}{})",
                    capitalised(words),
                    if *new > old { "+" } else { "" },
                    figure(new - old)
                ))
            }
            _ => Some(say!(language, "story-now", words)),
        });
    let ended = before
        .attributes
        .iter()
        .filter(|(key, ..)| find(now, *key).is_none())
        .map(|(.., words)| say!(language, "story-no-longer", words));
    changed.chain(ended).collect()
}
