//! A script as the tables of a text file and of `game.toml`.

use super::beats::{Beat, Effect};
use super::notation::Verb;
use super::script::{Reward, Script};
use super::tables::Prop;
use super::tree::Spot;
use super::wording::{Context, Speaker};
use crate::format::Layer;
use crate::narrate::listed;
use crate::world::NodeId;
use serde_json::{Map, Value as Json, json};

/// All that a player reads of one quest.
#[derive(Default)]
pub struct Texts {
    pub nodes: Map<String, Json>,
    pub rules: Map<String, Json>,
    pub mission: Json,
    pub endings: Vec<Json>,
    pub epilogues: Vec<Json>,
    pub opening: String,
    /// The whole game's lead, for a pack.
    pub lead: Vec<Json>,
}

/// Braces in a world's names are not placeholders.
fn literal(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

fn guarded(when: impl Into<String>, text: &str) -> Json {
    json!({ "when": when.into(), "text": literal(text) })
}

fn prop_text(prop: &Prop) -> Json {
    let mut text = json!({ "name": prop.name, "description": prop.description });
    if prop.plural {
        text["article"] = json!("plural");
    }
    text
}

impl Script<'_> {
    pub fn texts(&self, speaker: &mut Speaker<'_>) -> Texts {
        let mut texts = Texts::default();
        let Some(first) = self.beats.all.first().map(|beat| beat.act) else { return texts };
        let losses = self.losses();
        let failed: Vec<&str> = losses.iter().map(|(_, guard)| guard.as_str()).collect();
        let failed = failed.join(" or ");
        self.describe_rules(&mut texts, speaker);
        self.describe_nodes(&mut texts, &losses, speaker);
        let leads = self.beats.stages().skip(1).flat_map(|stage| self.leads(stage, speaker));
        texts.mission = json!({
            "name": self.mission(),
            "title": first.story.plot.title,
            "tier": if self.setting.board.is_some() { "errand" } else { "quest" },
            "done": self.knows(&self.own("done")),
            "failed": failed,
            "lead": leads.collect::<Vec<_>>(),
        });
        let context = Context::of(first);
        if self.setting.board.is_some() {
            texts.epilogues.extend(self.words.iter().enumerate().filter_map(|(index, words)| {
                Some(guarded(self.knows(&self.entry(index)), words.epilogue.as_ref()?))
            }));
        } else {
            texts.opening = literal(&speaker.line("opening", context));
            texts.lead.push(guarded(failed, &speaker.line("stuck", context)));
            texts.lead.extend(self.leads(0, speaker));
            self.describe_endings(&mut texts, speaker);
        }
        texts
    }

    pub fn mission(&self) -> String {
        self.stem.to_lowercase()
    }

    fn knows(&self, name: &str) -> String {
        format!("hero_knows(\"{name}\")")
    }

    fn is_at(&self, stage: usize) -> String {
        format!("hero.{} == {stage}", self.own("stage"))
    }

    /// The people that the arms of a stage lead to, if those are several.
    fn rivals(&self, stage: usize) -> Option<Vec<NodeId>> {
        let mut people: Vec<NodeId> =
            self.beats.at(stage).filter_map(|(_, arm)| arm.act.person).collect();
        people.dedup();
        (people.len() > 1).then_some(people)
    }

    /// Whom or what some stage cannot do without, and the guard that says it is gone just then.
    fn losses(&self) -> Vec<(String, String)> {
        let is_gone = |node: NodeId| format!("not exists(\"{}\")", self.handle(node));
        let is_needed = |node: NodeId, stage: usize| {
            let needs = |(_, beat): (usize, &Beat<'_>)| {
                let mut goods = beat.act.goods.iter().filter(|good| good.node == node);
                let is_wanted = match self.setting.is_prop(node) {
                    true => goods.any(|good| good.from == Spot::Hero),
                    false => beat.act.person == Some(node) || goods.next().is_some(),
                };
                is_wanted && self.real_foe(beat).is_none()
            };
            // An errand that was never taken cannot fail.
            (stage > 0 || self.setting.board.is_none()) && self.beats.at(stage).all(needs)
        };
        let loss = |node: NodeId| {
            let stages = self.beats.stages().filter(|&stage| is_needed(node, stage));
            let stages: Vec<String> = stages.map(|stage| self.is_at(stage)).collect();
            let guard = format!("({}) and {}", stages.join(" or "), is_gone(node));
            (!stages.is_empty()).then(|| (self.setting.name(node), guard))
        };
        let loss_of_all = |stage: usize| {
            let people = self.rivals(stage)?;
            let tests: Vec<String> = people.iter().map(|&person| is_gone(person)).collect();
            Some((
                listed(&self.names(&people)),
                format!("{} and {}", self.is_at(stage), tests.join(" and ")),
            ))
        };
        let of_all = self.beats.stages().filter_map(loss_of_all);
        self.cast().into_iter().filter_map(loss).chain(of_all).collect()
    }

    fn describe_rules(&self, texts: &mut Texts, speaker: &mut Speaker<'_>) {
        for (beat, words) in self.beats.all.iter().zip(&self.words) {
            let context = Context::of(beat.act);
            let mut text =
                json!({ "label": literal(&words.label), "prose": literal(&words.prose) });
            match (beat.act.person, beat.act.goods.is_empty()) {
                _ if words.follows => text = json!({ "seen": literal(&words.prose) }),
                (Some(_), _) => text["about"] = json!(["Person"]),
                (None, false) => text["about"] = json!(["Thing1"]),
                (None, true) => {}
            }
            texts.rules.insert(words.title.clone(), text);
            if self.real_foe(beat).is_some() {
                let label = literal(&speaker.line("track-label", context));
                let text = json!({ "label": label, "kind": "routine", "prose": speaker.raw_line("track") });
                texts.rules.insert(self.tracking_title(beat), text);
                let [label, prose] = ["forestalled-label", "forestalled"]
                    .map(|line| literal(&speaker.line(line, context)));
                texts
                    .rules
                    .insert(self.vanishing_title(beat), json!({ "label": label, "prose": prose }));
            }
        }
        for (prop, beat) in self.placed_props() {
            let line = if self.layer(prop) == Layer::Items { "noticed" } else { "cornered" };
            let seen = literal(&speaker.line(line, Context::of(beat.act).with(&[("prop", prop)])));
            texts.rules.insert(self.placing_title(prop, beat), json!({ "seen": seen }));
        }
        for shortcut in &self.beats.shortcuts {
            let (act, goods) = (self.beats.all[0].act, [("goods", shortcut.thing)]);
            let seen = literal(&speaker.line("obtained", Context::of(act).with(&goods)));
            texts.rules.insert(self.shortcut_title(shortcut), json!({ "seen": seen }));
        }
    }

    fn describe_nodes(
        &self,
        texts: &mut Texts,
        losses: &[(String, String)],
        speaker: &mut Speaker<'_>,
    ) {
        let entry = |journal: Json| json!({ "journal": journal, "mission": self.mission() });
        for (index, words) in self.words.iter().enumerate() {
            texts.nodes.insert(self.entry(index), entry(json!(literal(&words.journal))));
            let (name, prop) = match words.reward {
                Some(Reward::Keepsake(prop)) => ("keepsake", prop),
                Some(Reward::Treat(prop)) => ("treat", prop),
                _ => continue,
            };
            texts.nodes.insert(self.own(name), prop_text(prop));
        }
        let context = Context::of(self.beats.all[0].act);
        let overtaken = losses.iter().map(|(who, guard)| {
            guarded(guard, &speaker.line("overtaken", context.saying(&[("who", who)])))
        });
        texts.nodes.insert(self.own("overtaken"), entry(overtaken.collect()));
        for node in self.cast() {
            let Some(prop) = self.setting.profiles.get(&node).and_then(|profile| profile.prop)
            else {
                continue;
            };
            let mut text = prop_text(prop);
            let mends = |beat: &Beat<'_>| {
                beat.act.verb == Verb::Repair && beat.act.goods.iter().any(|it| it.node == node)
            };
            if let Some(index) = self.beats.all.iter().position(mends) {
                let mended = guarded(self.knows(&self.entry(index)), speaker.raw_line("mended"));
                text["description"] = json!([mended, prop.description]);
            }
            texts.nodes.insert(self.setting.world[node].name.to_string(), text);
        }
    }

    fn describe_endings(&self, texts: &mut Texts, speaker: &mut Speaker<'_>) {
        for (index, beat) in self.beats.all.iter().enumerate() {
            let (context, when) = (Context::of(beat.act), self.knows(&self.entry(index)));
            if beat.next.is_none() {
                let text = speaker.line(if beat.is_turned { "turned" } else { "ending" }, context);
                texts.endings.push(json!({
                    "name": self.entry(index).to_lowercase(),
                    "outcome": "won",
                    "when": when,
                    "title": beat.act.story.plot.title,
                    "text": literal(&text),
                }));
            }
            if let Some((effect, person)) = beat.effect() {
                let line = match effect {
                    Effect::Helped => "helped",
                    Effect::Spared => "spared",
                    Effect::Harmed => "harmed",
                    Effect::Crossed => "crossed",
                };
                let text = speaker.line(line, context.with(&[("person", person)]));
                texts.epilogues.push(guarded(when, &text));
            }
        }
    }

    /// What to do at a stage and where, most particular first.
    fn leads(&self, stage: usize, speaker: &mut Speaker<'_>) -> Vec<Json> {
        let (beat, setting, now) = (&self.beats.all[stage], self.setting, self.is_at(stage));
        let context = Context::of(beat.act);
        let arms = self.beats.at(stage).filter(|(_, arm)| arm.can_pay != Some(false));
        let mut task = String::new();
        for (index, _) in arms {
            let lead = &self.words[index].lead;
            let (head, tail) = lead.split_at(lead.chars().next().map_or(0, char::len_utf8));
            task = match task.is_empty() {
                true => lead.clone(),
                false => format!("{task} Or {}{tail}", head.to_lowercase()),
            };
        }
        let mut leads = Vec::new();
        for good in beat.act.goods.iter().filter(|good| good.from == Spot::Hero) {
            let when = format!("{now} and not hero_has(\"{}\")", setting.world[good.node].name);
            let text = speaker.line("dropped", context.with(&[("goods", good.node)]));
            leads.extend(self.mark(good.node).is_none().then(|| guarded(when, &text)));
        }
        if let Some(foe) = self.real_foe(beat) {
            let when = format!("{now} and not exists(\"{}\")", self.handle(foe));
            leads.push(guarded(when, &speaker.line("vanished", context)));
        }
        // Each arm's own lead then says where.
        if self.rivals(stage).is_some() {
            leads.push(guarded(now, &task));
            return leads;
        }
        let lying = beat.act.goods.iter().find(|good| good.from == Spot::Ground);
        let sought = beat.act.person.or(lying.map(|good| good.node));
        if let Some(node) = sought.filter(|&node| self.mark(node).is_none()) {
            leads.push(guarded(format!("{now} and here(\"{}\")", self.handle(node)), &task));
        }
        let roamer =
            beat.act.person.and_then(|person| Some((person, setting.profiles.get(&person)?)));
        let directions = match roamer.filter(|(_, profile)| !profile.haunts.is_empty()) {
            Some((person, profile)) => {
                for &haunt in profile.haunts.iter().filter(|&&haunt| self.mark(haunt).is_none()) {
                    let (who, place) = (self.handle(person), self.handle(haunt));
                    let seen = speaker.line("sighted", context.with(&[("site", haunt)]));
                    let when = format!("{now} and found(\"{who}\", \"{place}\")");
                    leads.push(guarded(when, &format!("{task} {seen}")));
                }
                let haunts = listed(&self.names(&profile.haunts));
                speaker.line("roaming", context.saying(&[("haunts", &haunts)]))
            }
            None => self.directions(beat, speaker),
        };
        leads.push(guarded(now, format!("{task} {directions}").trim_end()));
        leads
    }

    fn directions(&self, beat: &Beat<'_>, speaker: &mut Speaker<'_>) -> String {
        let context = Context::of(beat.act);
        let route = beat.origin.map(|from| (from, self.setting.atlas.route(from, beat.act.site)));
        let (origin, route) = route.unwrap_or((beat.act.site, Vec::new()));
        let stops = route.split_last().map_or(&[][..], |(_, stops)| stops);
        if let Some(&last) = stops.last().filter(|_| beat.is_vague) {
            return speaker.line("vague", context.with(&[("site", last)]));
        }
        let is_named = beat.act.person.is_none() && beat.act.goods.is_empty();
        let mut said = if is_named { String::new() } else { speaker.line("whereabouts", context) };
        if stops.len() > 1 {
            let stops = listed(&self.names(stops));
            let (site, words) = ([("site", origin)], [("stops", stops.as_str())]);
            said = format!("{said} {}", speaker.line("way", context.with(&site).saying(&words)));
        }
        said.trim_start().to_owned()
    }

    fn names(&self, nodes: &[NodeId]) -> Vec<String> {
        nodes.iter().map(|&node| self.setting.name(node)).collect()
    }
}
