//! A turn as prose.

use super::choices::recast;
use super::grammar::{capitalised, listed_in};
use super::lines::paragraphs;
use super::messages::say;
use super::telling::Telling;
use super::view::Nodes;
use super::wording::Wording;
use super::{ChoiceKind, Narrator, Passage, Voice};
use crate::format::mix;
use crate::game::{Agent, Event, Outcome, ReplayError, Runner, State, Turn};
use crate::world::NodeId;
use smallvec::SmallVec;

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
        let before = wording.standing_before(is_handling);
        if turn.is_opening {
            telling.add(Voice::Hero, &wording.say_any(self.book.frame.opening.as_ref()));
        } else if turn.hero_move().is_none() && turn.unmade_move().is_none() {
            wording.tell_waiting(&mut telling);
        }
        let (mut unseen, mut is_far) = (SmallVec::<[bool; 32]>::new(), false);
        runner.replay(state, turn, &mut |state, event| {
            let (wording, told) = (self.wording(state), telling.passages.len());
            let after = self.state_after(state, event);
            Wording { after: after.as_ref(), ..wording }.tell_event(event, offstage, &mut telling);
            // What follows by itself from a move is as far away as the move.
            if let Agent::Npc(npc) = event.by {
                is_far = state.world.location_of(npc) != wording.place();
            }
            let is_silent = telling.passages[told..].iter().all(|it| it.voice == Voice::Offstage);
            unseen.push(is_far && is_silent);
        })?;
        if self.game.outcome(state) != Outcome::Lost && !turn.is_opening {
            let events: SmallVec<[_; 32]> = turn.events.iter().zip(unseen).collect();
            self.wording(state).tell_changes(&before, is_handling, &events, &mut telling);
        }
        Ok(telling.passages)
    }

    /// Only for a move whose text asks for it, since it costs a copy of the state.
    fn state_after(&self, state: &State, event: &Event) -> Option<State> {
        self.book.rule(event.action.rule).filter(|text| text.looks_ahead)?;
        let (rule, mut after) = (&self.game.rules[event.action.rule], state.clone());
        rule.apply(&mut after.world, &event.action.nodes, &event.draws, &mut Default::default())
            .ok()?;
        Some(after)
    }

    /// The `last` of several turns, with the rest summed up: a walk by way of `passed`, or else a wait.
    pub fn tell_run(
        &self,
        state: &State,
        passed: &[NodeId],
        turns: usize,
        last: &[Passage],
    ) -> Vec<Passage> {
        const MOST_NAMED: usize = 5;
        let name = |&place: &NodeId| self.name(state, place);
        let language = self.book.language;
        let summary = match passed {
            [] => say!(language, "story-long-wait", turns),
            [first, .., latest] if passed.len() > MOST_NAMED => {
                say!(language, "story-long-walk", first = name(first), last = name(latest))
            }
            _ => {
                let places = listed_in(language, &Vec::from_iter(passed.iter().map(name)));
                say!(language, "story-walk", places)
            }
        };
        let (chosen, rest): (Vec<_>, Vec<_>) =
            last.iter().partition(|it| it.voice == Voice::Chosen);
        let rest = rest.into_iter().filter(|it| !(passed.is_empty() && it.voice == Voice::Hero));
        let summary = Passage { voice: Voice::Hero, text: summary.into() };
        chosen.into_iter().chain([&summary]).chain(rest).cloned().collect()
    }
}

impl Wording<'_> {
    fn tell_waiting(&self, telling: &mut Telling) {
        telling.push(Voice::Chosen, self.waiting_label());
        telling.add(Voice::Hero, &self.say_any(self.book.wait_prose.as_deref()));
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
            Some(text) => wording.say_any(text.seen.as_ref()),
            None if !game.manifest.has_partial_text
                && !game.bundle.is_loose(&rule.source.title.span.file) =>
            {
                String::new()
            }
            None => wording.description_prose(rule, false),
        };
        let arrival =
            text.and_then(|text| text.arrives.as_ref()).filter(|_| nodes.contains(&self.place()));
        let said = if is_present {
            seen()
        } else {
            wording.say_any(arrival.or(text.and_then(|text| text.heard.as_ref())))
        };
        let odds = text.map_or(0, |text| text.background);
        if let Some(stock) = self.coming_or_going(event, stage) {
            // A walk that only others can make, with words of its own, is a scene: a pursuit, say.
            let is_scene = !(said.is_empty() || rule.uses.hero || odds > 0);
            let voice = if is_scene { Voice::World } else { Voice::Aside };
            telling.add(voice, if said.is_empty() { &stock } else { &said });
        } else if said.is_empty() {
            let unseen = if offstage && !is_present && odds == 0 && Some(stage) != game.story {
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
            telling.add(Voice::Aside, &said);
        }
    }

    /// Plain words for someone's walking into or out of the hero's place, if that is what happens.
    fn coming_or_going(&self, event: &Event, from: NodeId) -> Option<String> {
        let Agent::Npc(walker) = event.by else { return None };
        let to = event.action.nodes[self.scope.game.walks_to(event.action.rule)?];
        let is_leaving = from == self.place();
        if !(is_leaving || to == self.place()) || self.is_hidden(walker) {
            return None;
        }
        let (who, other) = (self.noun(walker), if is_leaving { to } else { from });
        let (language, name) = (self.book.language, capitalised(&who.definite()));
        let number = self.name(walker).verb("singular", "plural");
        let is_known = !self.is_hidden(other) && self.world().is_connected(self.place(), other);
        let place = self.noun(other).definite();
        Some(match (is_leaving, is_known) {
            (true, true) => say!(language, "story-leaves-for", name, number, place),
            (true, false) => say!(language, "story-leaves", name, number),
            (false, true) => say!(language, "story-comes-from", name, number, place),
            (false, false) => say!(language, "story-arrives", name, number),
        })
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
        let said = own.or_else(inherited);
        said.unwrap_or_else(|| {
            self.with_roles(hero, nodes).description_prose(&self.scope.game.rules[id], true)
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
}
