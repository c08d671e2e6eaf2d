//! A script as plain StoryGraph productions.

use super::beats::{Beat, Shortcut};
use super::notation::Verb;
use super::script::{Reward, Script};
use super::traits::{Trait, attribute, number};
use super::tree::{Good, Spot};
use crate::format::{Layer, Value};
use crate::world::{IS_DEAD, NodeId};
use serde_json::{Value as Json, json};

/// The health that a fight costs, though never the last of it.
const BRUISES: u32 = 10;

/// A production whose first location, `Here`, holds the `Hero`.
struct Draft {
    title: String,
    description: String,
    /// Its title; the draft then replaces it with `Override: 2`.
    parent: Option<String>,
    locations: Vec<Json>,
    preconditions: Vec<Json>,
    instructions: Vec<Json>,
}

fn push(node: &mut Json, list: &str, child: Json) {
    match &mut node[list] {
        Json::Array(children) => children.push(child),
        absent => *absent = json!([child]),
    }
}

fn whole(number: f64) -> Json {
    Value::Number(number).to_json()
}

impl Draft {
    fn hero(&mut self) -> &mut Json {
        &mut self.locations[0]["Characters"][0]
    }

    /// Requires the hero to have an attribute, so that expressions may read it.
    fn read(&mut self, key: &str) {
        self.hero()["Attributes"][key] = Json::Null;
    }

    fn create(&mut self, list: &str, name: &str) {
        self.instructions.push(json!({ "Op": "create", "In": list, "Sheaf": { "Name": name } }));
    }

    fn assign(&mut self, op: &str, attribute: String, value: Json) {
        self.instructions.push(json!({ "Op": op, "Attribute": attribute, "Value": value }));
    }

    fn shift(&mut self, nodes: &str, list: &str) {
        self.instructions.push(json!({ "Op": "move", "Nodes": nodes, "To": list }));
    }

    fn delete(&mut self, nodes: &str) {
        self.instructions.push(json!({ "Op": "delete", "Nodes": nodes }));
    }

    fn finish(self) -> Json {
        json!({
            "Title": self.title,
            "TitleGeneric": self.parent.as_deref().unwrap_or_default(),
            "Description": self.description,
            "Override": if self.parent.is_some() { 2 } else { 0 },
            "LSide": { "Locations": self.locations },
            "RSide": {},
            "Preconditions": self.preconditions,
            "Instructions": self.instructions,
        })
    }
}

impl Script<'_> {
    /// What the hero may choose.
    pub fn choices(&self) -> Vec<Json> {
        let searches =
            self.beats.all.iter().flat_map(|beat| [self.tracking(beat), self.vanishing(beat)]);
        self.steps(false).chain(searches.flatten()).map(Draft::finish).collect()
    }

    /// The steps that need no choosing, and what keeps the quest abreast of a player who does things another way.
    pub fn automatic(&self) -> Vec<Json> {
        let shortcuts = self.beats.shortcuts.iter().map(|shortcut| self.shortcut(shortcut));
        let props = self.placed_props().into_iter().map(|(prop, beat)| self.placing(prop, beat));
        self.steps(true).chain(shortcuts).chain(props).map(Draft::finish).collect()
    }

    fn steps(&self, follows: bool) -> impl Iterator<Item = Draft> + '_ {
        let beats = self.beats.all.iter().enumerate();
        let wanted = beats.filter(move |&(index, _)| self.words[index].follows == follows);
        wanted.map(|(index, beat)| self.step(index, beat))
    }

    pub fn placing_title(&self, prop: NodeId, beat: &Beat<'_>) -> String {
        self.title(&format!("step {}: {}", beat.stage + 1, self.setting.name(prop)))
    }

    pub fn shortcut_title(&self, shortcut: &Shortcut) -> String {
        let thing = self.setting.name(shortcut.thing);
        self.title(&format!("step {}: having {thing} already", shortcut.stages.start + 1))
    }

    pub fn tracking_title(&self, beat: &Beat<'_>) -> String {
        self.title(&format!("step {}: tracking the foe", beat.stage + 1))
    }

    pub fn vanishing_title(&self, beat: &Beat<'_>) -> String {
        self.title(&format!("step {}: the foe is gone", beat.stage + 1))
    }

    fn draft(&self, title: String, stage: usize) -> Draft {
        let name = self.setting.world[self.setting.game.hero].name;
        let hero = json!({ "Id": "Hero", "Name": name, "IsObject": true });
        let mut draft = Draft {
            title,
            description: String::new(),
            parent: None,
            locations: vec![json!({ "Id": "Here", "Characters": [hero] })],
            preconditions: Vec::new(),
            instructions: Vec::new(),
        };
        if stage == 0 {
            let begun = format!("Hero/Narration/{}", self.entry(0));
            draft.preconditions.push(json!({ "Count": begun, "Max": 0 }));
        } else {
            draft.hero()["Attributes"] = json!({ self.own("stage"): stage });
        }
        draft
    }

    fn advance(&self, draft: &mut Draft, stage: usize) {
        draft.assign("set", format!("Hero.{}", self.own("stage")), json!(stage));
    }

    /// Makes a pattern node match this world node alone.
    fn identify(&self, pattern: &mut Json, node: NodeId) {
        match self.mark(node) {
            Some(mark) => pattern["Attributes"] = json!({ mark: true }),
            None => pattern["Name"] = json!(self.setting.world[node].name),
        }
    }

    fn pattern(&self, id: &str, node: NodeId) -> Json {
        let mut pattern = json!({ "Id": id });
        self.identify(&mut pattern, node);
        pattern
    }

    fn step(&self, index: usize, beat: &Beat<'_>) -> Draft {
        let (act, words) = (beat.act, &self.words[index]);
        let mut draft = self.draft(words.title.clone(), beat.stage);
        draft.description.clone_from(&words.prose);
        draft.parent = self.real_foe(beat).map(|_| self.vanishing_title(beat));
        match act.person {
            Some(person) => {
                push(&mut draft.locations[0], "Characters", self.pattern("Person", person));
            }
            None if act.goods.is_empty() => self.identify(&mut draft.locations[0], act.site),
            None => {}
        }
        for (number, good) in (1..).zip(&act.goods) {
            self.handle_good(&mut draft, &format!("Thing{number}"), good, act.verb);
        }
        self.charge(&mut draft, beat);
        if let Some(foe) = act.person.filter(|_| act.verb.is_attack()) {
            self.fight(&mut draft, foe, act.verb);
        }
        self.advance(&mut draft, beat.next.unwrap_or(self.beats.all.len()));
        draft.create("Hero/Narration", &self.entry(index));
        // The entry that tells of failure is silent until then. It is kept last, where it belongs.
        match (index, words.reward) {
            (0, _) => draft.create("Hero/Narration", &self.own("overtaken")),
            (_, None) => {
                draft.shift(&format!("Hero/Narration/{}", self.own("overtaken")), "Hero/Narration");
            }
            (_, Some(reward)) => self.conclude(&mut draft, reward),
        }
        draft
    }

    /// A prop is made when it is handed to the hero, and is gone once it is handed on.
    fn handle_good(&self, draft: &mut Draft, id: &str, good: &Good, verb: Verb) {
        let (setting, thing) = (self.setting, &self.setting.world[good.node]);
        let is_prop = setting.is_prop(good.node);
        let holder = match good.from {
            Spot::Person if is_prop => return draft.create("Hero/Items", &thing.name.text()),
            Spot::Person => &mut draft.locations[0]["Characters"][1],
            Spot::Hero => draft.hero(),
            Spot::Ground => &mut draft.locations[0],
        };
        push(holder, "Items", self.pattern(id, good.node));
        match good.to {
            to if to == good.from => {}
            Spot::Hero => draft.shift(id, "Hero/Items"),
            _ if is_prop => draft.delete(id),
            _ => draft.shift(id, "Person/Items"),
        }
        let outgrown = match verb {
            Verb::Repair => Trait::Damaged,
            Verb::Gather => Trait::Owned,
            _ => return,
        };
        let flags = setting.tables.traits.flags(outgrown).iter();
        for flag in flags.filter(|flag| attribute(thing, flag).is_some()) {
            draft.instructions.push(json!({ "Op": "unset", "Attribute": format!("{id}.{flag}") }));
        }
    }

    fn charge(&self, draft: &mut Draft, beat: &Beat<'_>) {
        let Some(can_pay) = beat.can_pay else { return };
        let (purse, fee) = (&self.setting.tables.traits.purse, beat.act.fee);
        let comparison = if can_pay { ">=" } else { "<" };
        draft.read(purse);
        draft.preconditions.push(json!({ "Cond": format!("Hero.{purse} {comparison} {fee}") }));
        if can_pay {
            draft.assign("add", format!("Hero.{purse}"), whole(-fee));
        }
    }

    fn fight(&self, draft: &mut Draft, foe: NodeId, verb: Verb) {
        let (setting, health) = (self.setting, &self.setting.tables.traits.health);
        if setting.is_prop(foe) {
            return draft.delete("Person");
        }
        let can_be_hurt = number(&setting.world[setting.game.hero], health).is_some();
        if can_be_hurt && !setting.has(foe, Trait::Vermin) {
            let (key, left) = (format!("Hero.{health}"), format!("Hero.{health} - {BRUISES}"));
            draft.read(health);
            let left = format!("max(min(1, {key}), {left})");
            draft.instructions.push(json!({ "Op": "set", "Attribute": key, "Expr": left }));
        }
        if verb == Verb::Kill {
            draft.shift("Person/Items/*", "Here/Items");
            match setting.has(foe, Trait::Mortal) && self.game_buries_its_dead() {
                true => draft.assign("set", format!("Person.{IS_DEAD}"), json!(true)),
                false => draft.delete("Person"),
            }
        } else if number(&setting.world[foe], health).is_some() {
            draft.assign("mul", format!("Person.{health}"), json!(0.5));
        }
    }

    /// Whether an automatic production does something with any dead character, such as leave a corpse.
    fn game_buries_its_dead(&self) -> bool {
        let rules = self.setting.game.rules.iter();
        let rules = rules.filter(|rule| rule.uses.automatic && !rule.can_never_fire());
        rules.flat_map(|rule| &rule.pattern.nodes).any(|node| {
            let is_dead = |&(key, value): &(_, _)| key == IS_DEAD && value == Some(Value::TRUE);
            node.test.name.is_none() && node.test.attributes.iter().any(is_dead)
        })
    }

    fn conclude(&self, draft: &mut Draft, reward: Reward) {
        match reward {
            Reward::Coins(amount) => {
                let purse = &self.setting.tables.traits.purse;
                draft.assign("add", format!("Hero.{purse}"), whole(amount));
            }
            Reward::Keepsake(_) => draft.create("Hero/Items", &self.own("keepsake")),
            Reward::Treat(_) => {
                let attributes = self.setting.board.iter().flat_map(|board| &board.treat);
                let attributes = attributes.map(|(key, value)| (key.to_string(), value.to_json()));
                let sheaf = json!({ "Name": self.own("treat"), "Attributes": Json::Object(attributes.collect()) });
                draft
                    .instructions
                    .push(json!({ "Op": "create", "In": "Hero/Items", "Sheaf": sheaf }));
            }
        }
        draft.create("Hero/Narration", &self.own("done"));
        draft.instructions.extend(self.setting.board.is_none().then(|| json!({ "Op": "winning" })));
    }

    fn shortcut(&self, shortcut: &Shortcut) -> Draft {
        let Shortcut { thing, ref stages, next } = *shortcut;
        let (mut draft, stage) =
            (self.draft(self.shortcut_title(shortcut), next), self.own("stage"));
        draft.read(&stage);
        push(draft.hero(), "Items", self.pattern("Thing", thing));
        let within = format!("Hero.{stage} >= {} and Hero.{stage} < {}", stages.start, stages.end);
        draft.preconditions.push(json!({ "Cond": within }));
        self.advance(&mut draft, next);
        draft
    }

    /// A pattern cannot ask that something be nowhere. So this one does not ask, and is overridden
    /// while the foe is here (by the fight) or anywhere else (by the tracking). It is a choice, at the
    /// foe's usual place: the solver's estimates ignore overrides, and must not find it the cheaper way.
    fn vanishing(&self, beat: &Beat<'_>) -> Option<Draft> {
        self.real_foe(beat)?;
        let mut draft = self.draft(self.vanishing_title(beat), beat.stage);
        let usual_place = format!("Here/Narration/{}", self.mark_name(beat.act.site));
        draft.preconditions.push(json!({ "Count": usual_place, "Min": 1 }));
        self.advance(&mut draft, beat.next?);
        Some(draft)
    }

    fn tracking(&self, beat: &Beat<'_>) -> Option<Draft> {
        let foe = self.pattern("Person", self.real_foe(beat)?);
        let mut draft = self.draft(self.tracking_title(beat), beat.stage);
        draft.parent = Some(self.vanishing_title(beat));
        draft.locations.push(json!({ "Id": "There", "Characters": [foe] }));
        // It changes nothing, but a child is expected to repeat its parent's instructions.
        self.advance(&mut draft, beat.stage);
        Some(draft)
    }

    /// A prop enters the world only when the hero comes for it.
    fn placing(&self, prop: NodeId, beat: &Beat<'_>) -> Draft {
        let mut draft = self.draft(self.placing_title(prop, beat), beat.stage);
        self.identify(&mut draft.locations[0], beat.act.site);
        let list = if self.layer(prop) == Layer::Items { "Here/Items" } else { "Here/Characters" };
        let name = self.setting.world[prop].name;
        draft.preconditions.push(json!({ "Count": format!("{list}/{name}"), "Max": 0 }));
        draft.create(list, &name.text());
        draft
    }
}
