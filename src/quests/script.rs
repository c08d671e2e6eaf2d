//! A quest with its words and its names: all that its files are written from.

use super::beats::{Beat, Beats};
use super::notation::{Verb, spelling};
use super::setting::Setting;
use super::tables::{Payment, Prop};
use super::traits::{Trait, number};
use super::tree::{Spot, Tree};
use super::wording::{Context, Speaker, coins};
use crate::format::{Bundle, Layer};
use crate::narrate::{Article, Noun, Pronoun};
use crate::world::NodeId;
use std::collections::BTreeSet;

const MOST_COINS: f64 = 1e9;

pub struct Script<'a> {
    pub setting: &'a Setting,
    /// Every name that the quest adds to the game starts with this.
    pub stem: String,
    pub beats: Beats<'a>,
    /// By beat.
    pub words: Vec<Words>,
    /// Decides which keepsake or treat it gives.
    luck: usize,
}

#[derive(Default)]
pub struct Words {
    pub title: String,
    pub label: String,
    pub prose: String,
    pub journal: String,
    pub lead: String,
    pub reward: Option<Reward>,
    pub epilogue: Option<String>,
    /// It is automatic, and happens as soon as the beat before it is done.
    pub follows: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Reward {
    Coins(f64),
    Keepsake(&'static Prop),
    Treat(&'static Prop),
}

impl Reward {
    pub fn in_words(self) -> String {
        match self {
            Reward::Coins(amount) => coins(amount),
            Reward::Keepsake(prop) | Reward::Treat(prop) => prop.noun().indefinite(),
        }
    }
}

/// `base`, or `base2` and so on: the first that the game does not use.
pub fn unused_stem(bundle: &Bundle, base: &str) -> String {
    let is_used = |stem: &str| {
        let (name, file) = (format!("{stem}_"), format!("{}.", stem.to_lowercase()));
        let mission = format!("\"{}\"", stem.to_lowercase());
        bundle.files.iter().any(|(key, source)| {
            key.to_lowercase().contains(&file)
                || source.text.contains(&name)
                || bundle.layout.manifests.contains(key) && source.text.contains(&mission)
        })
    };
    let stems = std::iter::once(base.to_owned()).chain((2..).map(|n| format!("{base}{n}")));
    stems.into_iter().find(|stem| !is_used(stem)).unwrap_or_default()
}

impl Prop {
    pub fn noun(&self) -> Noun {
        let (article, pronoun) = match self.plural {
            true => (Article::Plural, Pronoun::They),
            false => (Article::Counted, Pronoun::It),
        };
        Noun { bare: self.name.clone(), plural: None, article, pronoun }
    }
}

impl<'a> Script<'a> {
    pub fn write(
        setting: &'a Setting,
        tree: &'a Tree,
        stem: String,
        luck: usize,
        speaker: &mut Speaker<'_>,
    ) -> Script<'a> {
        let beats = Beats::lay_out(tree, setting.world.location_of(setting.game.hero));
        let mut script = Script { setting, stem, beats, words: Vec::new(), luck };
        let words = (0..script.beats.all.len()).map(|index| script.words_for(index, speaker));
        script.words = words.collect();
        script
    }

    fn words_for(&self, index: usize, speaker: &mut Speaker<'_>) -> Words {
        let beat = &self.beats.all[index];
        let (context, key) = (Context::of(beat.act), self.phrase_key(beat));
        let Some(phrase) = self.setting.tables.phrases.act.get(&key) else {
            speaker.note_fault(format!("no phrase is called `{key}`"));
            return Words::default();
        };
        let [label, mut prose, journal, mut lead] =
            [&phrase.label, &phrase.prose, &phrase.journal, &phrase.lead]
                .map(|variations| speaker.say(variations, context));
        if let Some(aside) =
            beat.act.story.plot.aside.as_ref().filter(|_| beat.act.verb == Verb::Offer)
        {
            prose = format!("{prose}\n\n{}", speaker.fill(aside, context.in_story()));
        }
        if let Some(clue) = beat.act.distant_clue().filter(|_| index == beat.stage) {
            let roles = [("source", clue.source), ("about", clue.about)];
            let topic = speaker.fill(clue.topic, context.with(&roles));
            let words = [("topic", topic.as_str())];
            lead = format!("{} {lead}", speaker.line("clue", context.with(&roles).saying(&words)));
        }
        let reward = beat.next.is_none().then(|| self.reward(beat, phrase.reward));
        if let Some(reward) = reward {
            let line = match reward {
                Reward::Coins(_) if phrase.reward == Payment::Finding => "pocketed",
                Reward::Coins(_) => "paid",
                Reward::Keepsake(_) => "presented",
                Reward::Treat(_) => "treated",
            };
            let what = reward.in_words();
            prose =
                format!("{prose}\n\n{}", speaker.line(line, context.saying(&[("reward", &what)])));
        }
        let title = self.title(&format!("step {}: {label}", index + 1));
        let epilogue = phrase.epilogue.as_ref().map(|epilogue| speaker.say(epilogue, context));
        Words { title, label, prose, journal, lead, reward, epilogue, follows: phrase.follows }
    }

    fn phrase_key(&self, beat: &Beat<'_>) -> String {
        let has = |which| beat.act.person.is_some_and(|person| self.setting.has(person, which));
        let is_perilous = self.setting.has(beat.act.site, Trait::Dangerous);
        let given = beat.act.flavour.map(|flavour| flavour.text());
        let flavour = match beat.act.verb {
            Verb::Damage if beat.act.flavour.is_none() && has(Trait::Monster) => Some("beast"),
            Verb::Gather if beat.act.flavour.is_none() && is_perilous => Some("perilous"),
            Verb::Kill if !has(Trait::Mortal) => Some("banish"),
            _ => given.as_deref(),
        };
        let verb = spelling(beat.act.verb);
        flavour.map_or(verb.clone(), |flavour| format!("{verb}.{flavour}"))
    }

    fn reward(&self, beat: &Beat<'_>, payment: Payment) -> Reward {
        let (setting, props) = (self.setting, &self.setting.tables.props);
        let one_of = |all: &'static [Prop]| &all[self.luck % all.len()];
        let purse = match (&setting.board, setting.purse()) {
            (None, Some(purse)) => purse,
            (Some(board), _) if payment == Payment::Treat && !board.treat.is_empty() => {
                return Reward::Treat(one_of(&props.treats));
            }
            (Some(board), Some(_)) if payment != Payment::Treat && board.coins > 0.0 => {
                return Reward::Coins(board.coins);
            }
            _ => return Reward::Keepsake(one_of(&props.keepsakes)),
        };
        let (traits, story) = (&setting.tables.traits, &beat.act.story);
        let goods =
            beat.act.goods.iter().filter_map(|good| traits.worth(&setting.world[good.node]));
        let effort = self.beats.all.len() + if story.strategy.grave { 12 } else { 3 };
        let fair = goods.sum::<f64>().max(0.0) + effort as f64 * purse.max(10.0) / 10.0;
        // Nobody pays much more than they have.
        let means = number(&setting.world[story.giver], &traits.purse).unwrap_or(MOST_COINS);
        let full = fair.min(means.clamp(effort as f64, MOST_COINS));
        Reward::Coins(if beat.act.is("spared") { full / 2.0 } else { full }.ceil())
    }

    /// A production's title. A slash would split it into an English and a Polish half.
    pub fn title(&self, rest: &str) -> String {
        format!("{}, {}", self.stem.replace('_', " "), rest.replace('/', " "))
    }

    /// The name of one of the quest's own nodes, or of its attribute `stage`.
    pub fn own(&self, what: impl std::fmt::Display) -> String {
        format!("{}_{what}", self.stem)
    }

    /// The journal entry that a beat leaves.
    pub fn entry(&self, beat: usize) -> String {
        self.own(format_args!("step_{}", beat + 1))
    }

    /// The name of an attribute, and of a hidden narration node, that tell this node from its namesakes, if it has any.
    pub fn mark(&self, node: NodeId) -> Option<String> {
        let profile = self.setting.profiles.get(&node)?;
        (!profile.is_unique).then(|| self.mark_name(node))
    }

    pub fn mark_name(&self, node: NodeId) -> String {
        self.own(format_args!("mark_{}", node.0))
    }

    /// The nodes that get a mark: those with namesakes, and the places where foes are looked for.
    pub fn marked(&self) -> BTreeSet<NodeId> {
        let twins = self.cast().into_iter().filter(|&node| self.mark(node).is_some());
        let fights = self.beats.all.iter().filter(|beat| self.real_foe(beat).is_some());
        twins.chain(fights.map(|beat| beat.act.site)).collect()
    }

    /// A name that exists in the world for just as long as the node does.
    pub fn handle(&self, node: NodeId) -> String {
        self.mark(node).unwrap_or_else(|| self.setting.world[node].name.to_string())
    }

    /// The people, things and places that the quest's productions match, each once.
    pub fn cast(&self) -> Vec<NodeId> {
        let mut cast: Vec<NodeId> = Vec::new();
        for Beat { act, .. } in &self.beats.all {
            cast.extend(act.person.into_iter().chain(act.goods.iter().map(|good| good.node)));
            cast.extend((act.person.is_none() && act.goods.is_empty()).then_some(act.site));
        }
        cast.sort_unstable();
        cast.dedup();
        cast
    }

    /// Props that are to be found at a beat's site, each with the first beat that needs it there.
    pub fn placed_props(&self) -> Vec<(NodeId, &Beat<'a>)> {
        let mut placed: Vec<(NodeId, &Beat<'a>)> = Vec::new();
        for beat in &self.beats.all {
            let lying = beat.act.goods.iter().filter(|good| good.from == Spot::Ground);
            for node in lying.map(|good| good.node).chain(beat.act.person) {
                if self.setting.is_prop(node) && placed.iter().all(|&(known, _)| known != node) {
                    placed.push((node, beat));
                }
            }
        }
        placed
    }

    /// The foe of a beat, if the player might be rid of it in some other way.
    pub fn real_foe(&self, beat: &Beat<'_>) -> Option<NodeId> {
        beat.act.person.filter(|&foe| beat.act.verb.is_attack() && !self.setting.is_prop(foe))
    }

    pub fn layer(&self, node: NodeId) -> Layer {
        self.setting.world[node].layer
    }
}
