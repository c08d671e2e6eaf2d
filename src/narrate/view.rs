//! All that a player may know, as finished text that is safe to print.
//!
//! Node ids are here only as handles, for focus and for noticing what changed. They are never shown.

use crate::format::Language;
use crate::game::{MissionStatus, Outcome};
use crate::rules::Move;
use crate::world::NodeId;
use smallvec::SmallVec;
use smol_str::SmolStr;

pub type Nodes = SmallVec<[NodeId; 4]>;

/// All that the player may know at one moment. Its text is finished, and safe to print.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub(crate) language: Language,
    pub(crate) scene: Scene,
    pub(crate) hero: Hero,
    pub(crate) journal: Journal,
    /// In menu order. Empty once the game is over.
    pub(crate) choices: Vec<Choice>,
    pub(crate) unavailable: Vec<Unavailable>,
    pub(crate) ending: Option<Ending>,
}

impl View {
    /// The name of the place where the hero is, as a heading: "The inn".
    pub fn place(&self) -> &str {
        &self.scene.title
    }

    /// The place's description, who and what is there, the exits, and how the hero is, in lines.
    pub fn scene(&self) -> String {
        const USUAL_LISTS: usize = 256;
        let mut text = String::with_capacity(self.scene.description.len() + USUAL_LISTS);
        if !self.scene.description.is_empty() {
            text.extend([&self.scene.description, "\n"]);
        }
        self.scene.write_surroundings(self.language, &mut text);
        self.hero.write_condition(self.language, &mut text);
        text.pop();
        text
    }

    /// What to try next, if the game says; then a text for each mission or set of notes, with its title on the first line.
    pub fn journal(&self) -> Vec<String> {
        let lead = Some(self.journal.lead.clone()).filter(|lead| !lead.is_empty());
        let sections = self
            .journal
            .sections
            .iter()
            .map(|it| Vec::from_iter(it.lines(self.language)).join("\n"));
        lead.into_iter().chain(sections).collect()
    }

    /// Every choice that can be made, in the order of the menu. None once the game is over.
    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }

    /// What the author shows although it cannot be chosen now: each label, with the reason why not.
    pub fn unavailable(&self) -> impl Iterator<Item = (&str, &str)> {
        self.unavailable.iter().map(|it| (it.choice.label.as_str(), it.reason.as_str()))
    }

    /// Whether the game is over, and how.
    pub fn outcome(&self) -> Outcome {
        self.ending.as_ref().map_or(Outcome::Playing, |ending| ending.outcome)
    }

    /// The name of the ending reached, if the game is over and its author named that ending.
    pub fn ending(&self) -> Option<&str> {
        self.ending.as_ref()?.name.as_deref()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub place: NodeId,
    /// "The inn"
    pub title: SmolStr,
    /// May be empty, or have several paragraphs.
    pub description: SmolStr,
    pub people: Vec<Subject>,
    pub things: Vec<Subject>,
    pub exits: Vec<Subject>,
}

/// Someone or something to focus on. Those that look alike are one subject.
#[derive(Clone, Debug, PartialEq)]
pub struct Subject {
    pub nodes: Nodes,
    /// As inside a sentence: "three sheep", "a sword", "the road".
    pub name: SmolStr,
    /// Follows the name after a comma: "polishing a mug, drunk". May be empty.
    pub brief: SmolStr,
    /// Whole sentences, shown on focus. Never empty.
    pub description: SmolStr,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Hero {
    /// For focusing on oneself.
    pub subject: Subject,
    pub bars: Vec<Bar>,
    /// "12 coins", "wanted"
    pub traits: Vec<String>,
    pub belongings: Vec<Subject>,
    pub companions: Vec<Subject>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub label: String,
    /// May lie outside `0..=max`.
    pub value: f64,
    pub max: f64,
    /// The value in figures.
    pub figure: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Journal {
    /// What to try next in the game as a whole. May be empty.
    pub lead: String,
    /// Open missions, latest first; then loose notes; then finished missions.
    pub sections: Vec<Section>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    pub title: String,
    /// An index into the manifest's missions. `None`, as is `status`, for notes that belong to none.
    pub mission: Option<usize>,
    pub status: Option<MissionStatus>,
    /// What to try next. May be empty.
    pub lead: String,
    /// Oldest first.
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub node: NodeId,
    pub text: String,
}

/// How much a choice matters. Kinds compare in the order of the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ChoiceKind {
    /// It moves the story on.
    Story,
    /// It leads to another place.
    Travel,
    /// Everyday handling, such as picking something up.
    Routine,
    /// It lets a turn pass.
    Wait,
    /// Minor, and one of many, such as dropping each belonging. Best shown only on request.
    Folded,
}

/// Something that the player can do now.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    /// No two choices of a menu share one.
    pub(crate) label: SmolStr,
    pub(crate) kind: ChoiceKind,
    /// Focusing on any of these shows the choice. At least one belongs to a [`Subject`] of the view.
    pub(crate) about: Nodes,
    /// The variants behind the label; choosing runs the first. Empty for waiting.
    pub(crate) moves: SmallVec<[Move; 1]>,
    pub(crate) talk: Option<Talk>,
}

/// What makes a choice a line of a conversation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Talk {
    pub person: NodeId,
    /// It answers what was just said; any other line is a topic.
    pub is_reply: bool,
}

/// A choice that is shown, and cannot be made.
#[derive(Clone, Debug, PartialEq)]
pub struct Unavailable {
    pub choice: Choice,
    pub reason: SmolStr,
}

impl Choice {
    /// "Go to the inn". No two choices of a view have the same.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// How much it matters.
    pub fn kind(&self) -> ChoiceKind {
        self.kind
    }

    pub(crate) fn concerns(&self, subject: &Subject) -> bool {
        self.about.iter().any(|node| subject.nodes.contains(node))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Ending {
    pub outcome: Outcome,
    /// What the author calls it.
    pub name: Option<SmolStr>,
    pub title: String,
    /// The ending's text, then the epilogue.
    pub paragraphs: Vec<String>,
}

/// One paragraph of the story.
#[derive(Clone, Debug, PartialEq)]
pub struct Passage {
    pub voice: Voice,
    pub text: SmolStr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Voice {
    /// The label of what the player chose.
    Chosen,
    /// What the hero does, and the opening.
    Hero,
    /// What others do, and what just happens.
    World,
    /// Comings, goings and background: nothing to stop a walk for.
    Aside,
    /// "Health -10", "Mission done: The lost goat"
    Change,
    /// A new journal entry, prefixed as one.
    Journal,
    /// What the hero could not see, prefixed with its place. Only told on request, in a replay.
    Offstage,
}
