//! A turn as prose.

use super::choices::recast;
use super::grammar::{capitalised, figure, listed};
use super::lines::{one_paragraph, paragraphs};
use super::view::Nodes;
use super::wording::Wording;
use super::{ChoiceKind, Narrator, Passage, Voice};
use crate::format::{Layer, Sym, Value, mix};
use crate::game::{Agent, Event, MissionStatus, Outcome, ReplayError, Runner, State, Turn};
use crate::world::NodeId;
use smol_str::SmolStr;

/// How things stand with the hero, for noticing what a turn changed.
#[derive(PartialEq)]
struct Standing {
    attributes: Vec<(Sym, Value, SmolStr)>,
    belongings: Vec<(NodeId, SmolStr)>,
    entries: Vec<String>,
    missions: Vec<MissionStatus>,
}

#[derive(Default)]
struct Telling {
    passages: Vec<Passage>,
    has_background: bool,
}

impl Telling {
    fn add(&mut self, voice: Voice, prose: &str) {
        if prose.contains('\n') {
            paragraphs(prose).into_iter().for_each(|text| self.push(voice, text.into()));
        } else if !prose.is_empty() {
            self.push(voice, one_paragraph(prose));
        }
    }

    fn push(&mut self, voice: Voice, text: SmolStr) {
        const MOST_PASSAGES: usize = 200;
        let passage = Passage { voice, text };
        // Three sheep doing the same thing are told once.
        if !passage.text.is_empty()
            && self.passages.len() < MOST_PASSAGES
            && !self.passages.contains(&passage)
        {
            self.passages.push(passage);
        }
    }
}

impl Narrator {
    /// Replays a turn on the state before it, and tells it. Live play, resuming and the viewer all come
    /// through here, so they cannot disagree. With `offstage`, also tells what the hero could not see.
    pub fn tell(
        &self,
        runner: &mut Runner,
        state: &mut State,
        turn: &Turn,
        offstage: bool,
    ) -> Result<Vec<Passage>, ReplayError> {
        let (mut telling, wording) = (Telling::default(), self.wording(state));

        let is_handling = turn.hero_move().is_some_and(|action| {
            matches!(wording.kind(action.variant()), ChoiceKind::Routine | ChoiceKind::Folded)
        });
        let before = wording.standing(is_handling);
        if turn.is_opening {
            telling.add(Voice::Hero, &wording.say_any(self.book.frame.opening.as_ref()));
        } else if turn.hero_move().is_none() && turn.unmade_move().is_none() {
            wording.tell_waiting(&mut telling);
        }
        runner.replay(state, turn, &mut |state, event| {
            self.wording(state).tell_event(event, offstage, &mut telling)
        })?;
        if self.game.outcome(state) != Outcome::Lost && !turn.is_opening {
            self.wording(state).tell_changes(&before, is_handling, &mut telling);
        }
        Ok(telling.passages)
    }
}

impl Wording<'_> {
    fn tell_waiting(&self, telling: &mut Telling) {
        telling.push(Voice::Chosen, self.waiting_label());
        telling.add(
            Voice::Hero,
            &if self.book.speaks_in_titles {
                "Czas mija.".to_owned()
            } else {
                self.say_any(self.book.wait_prose.as_deref())
            },
        );
    }

    fn tell_event(&self, event: &Event, offstage: bool, telling: &mut Telling) {
        let (hero, nodes) = (self.hero_id(), event.action.nodes.as_slice());
        let rule = &self.scope.game.rules[event.action.rule];
        let actor = if let Agent::Npc(npc) = event.by { npc } else { hero };
        let (wording, text) = (self.with_roles(actor, nodes), self.book.rule(rule.id));
        if event.by == Agent::Hero {
            telling.push(Voice::Chosen, self.label(event.action.variant(), &mut Nodes::new()));
            return telling.add(Voice::Hero, &self.own_prose(event));
        }
        let stage = nodes[if event.by == Agent::Automatic { 0 } else { rule.pattern.anchor }];
        let (is_present, game) = (stage == self.place(), self.scope.game);
        let seen = || match text {
            Some(text)
                if self.book.speaks_in_titles
                    && !wording.say_any(text.seen.as_ref()).is_empty() =>
            {
                wording.description_prose(rule)
            }
            Some(text) => wording.say_any(text.seen.as_ref()),
            None if !game.manifest.has_partial_text
                && !game.bundle.is_loose(&rule.source.title.span.file) =>
            {
                String::new()
            }
            None => wording.description_prose(rule),
        };
        let arrival =
            text.and_then(|text| text.arrives.as_ref()).filter(|_| nodes.contains(&self.place()));
        let said = if is_present {
            seen()
        } else {
            wording.say_any(arrival.or(text.and_then(|text| text.heard.as_ref())))
        };
        let odds = text.map_or(0, |text| text.background);
        if said.is_empty() {
            let unseen = if offstage && !is_present && Some(stage) != game.story {
                self.offstage_words(event, seen())
            } else {
                String::new()
            };
            if !unseen.is_empty() {
                telling.add(Voice::Offstage, &format!("{}: {unseen}", self.name(stage).heading()));
            }
        } else if odds == 0 || !is_present {
            telling.add(Voice::World, &said);
        } else if !telling.has_background
            && mix(u64::from(self.scope.state.turn) << 32 | game.dice.key(self.world(), actor))
                .is_multiple_of(odds)
        {
            telling.has_background = true;
            telling.add(Voice::World, &said);
        }
    }

    /// The production's own prose, else that of the one it takes its label from, else its description.
    fn own_prose(&self, event: &Event) -> String {
        let (hero, nodes, id) = (self.hero_id(), event.action.nodes.as_slice(), event.action.rule);
        let own = self
            .book
            .rule(id)
            .and_then(|text| text.prose.find(|slot| nodes[slot] == hero))
            .map(|prose| self.with_roles(hero, nodes).say(prose));
        let inherited = || {
            let (labeller, text) = self.book.labeller(id)?;
            let roles = recast(nodes, &labeller.slots);
            Some(self.with_roles(hero, &roles).say(text.prose.find(|slot| roles[slot] == hero)?))
        };
        let said = own.or_else(inherited).filter(|_| !self.book.speaks_in_titles);
        said.unwrap_or_else(|| {
            self.with_roles(hero, nodes).description_prose(&self.scope.game.rules[id])
        })
    }

    /// What an onlooker would have been told; for an NPC's silent move, who did what.
    fn offstage_words(&self, event: &Event, seen: String) -> String {
        match event.by {
            Agent::Npc(npc) if seen.is_empty() => {
                let title = self
                    .book
                    .language
                    .half(&self.scope.game.rules[event.action.rule].title.text())
                    .replace('_', " ");
                format!("{} ({}).", self.name(npc).heading(), title.to_lowercase())
            }
            _ => paragraphs(&seen).join(" "),
        }
    }

    /// Taking or dropping something speaks for itself, so with `is_handling` belongings are left out.
    fn standing(&self, is_handling: bool) -> Standing {
        let hero = self.hero_id();
        let attributes = self.shown_attributes(hero).filter(|(text, _)| !text.is_quiet).filter_map(
            |(text, value)| Some((text.key.value, value, self.attribute_words(hero, text)?)),
        );
        let mut belongings = Vec::new();
        if !is_handling {
            belongings.reserve(self.world()[hero].children(Layer::Items).len());
            belongings.extend(
                self.visible(hero, Layer::Items)
                    .map(|thing| (thing, self.name(thing).definite().clone())),
            );
        }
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

    fn tell_changes(&self, before: &Standing, is_handling: bool, telling: &mut Telling) {
        let now = self.standing(is_handling);
        if now == *before {
            return;
        }
        let mut changes = attribute_changes(before, &now);
        if now.belongings != before.belongings {
            let lacking_in = |standing: &Standing| {
                let held: rustc_hash::FxHashSet<NodeId> =
                    standing.belongings.iter().map(|&(thing, _)| thing).collect();
                move |(thing, _): &&(NodeId, SmolStr)| !held.contains(thing)
            };
            let gained = self
                .counted(now.belongings.iter().filter(lacking_in(before)).map(|&(thing, _)| thing));
            let mut gone: Vec<String> = before
                .belongings
                .iter()
                .filter(lacking_in(&now))
                .map(|(_, name)| name.to_string())
                .collect();
            gone.dedup();
            let lists = [("Gained", gained), ("Parted with", gone)]
                .into_iter()
                .filter(|(_, names)| !names.is_empty());
            changes.extend(lists.map(|(verb, names)| format!("{verb} {}", listed(&names))));
        }
        telling.add(Voice::Change, &changes.join(" · "));
        let known: std::collections::HashSet<&String> = before.entries.iter().collect();
        now.entries
            .iter()
            .filter(|entry| !known.contains(entry))
            .for_each(|entry| telling.add(Voice::Journal, &format!("Journal: {entry}")));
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
                    &format!(
                        "Mission {}: {title}",
                        if *new == MissionStatus::Done { "done" } else { "failed" }
                    ),
                );
            }
        }
    }
}

fn attribute_changes(before: &Standing, now: &Standing) -> Vec<String> {
    let find = |standing: &Standing, key: Sym| {
        standing.attributes.iter().find(|(known, ..)| *known == key).cloned()
    };
    let changed =
        now.attributes.iter().filter_map(|(key, value, words)| match (find(before, *key), value) {
            (Some((.., old_words)), _) if old_words == *words => None,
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
            _ => Some(format!("Now {words}")),
        });
    let ended = before
        .attributes
        .iter()
        .filter(|(key, ..)| find(now, *key).is_none())
        .map(|(.., words)| format!("No longer {words}"));
    changed.chain(ended).collect()
}
