//! All that a player may know, as finished text that is safe to print.
//!
//! Node ids are here only as handles, for focus and for noticing what changed. They are never shown.

use crate::game::{MissionStatus, Outcome};
use crate::rules::Move;
use crate::world::NodeId;
use smallvec::SmallVec;
use smol_str::SmolStr;

pub type Nodes = SmallVec<[NodeId; 4]>;

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub scene: Scene,
    pub hero: Hero,
    pub journal: Journal,
    /// In menu order. Empty once the game is over.
    pub choices: Vec<Choice>,
    pub ending: Option<Ending>,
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
    /// `None` for notes that belong to no mission.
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

/// In menu order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ChoiceKind {
    Story,
    Travel,
    Routine,
    Wait,
    /// Listed only on focus, or when a filter finds it.
    Folded,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    /// No two choices of a menu share one.
    pub label: SmolStr,
    pub kind: ChoiceKind,
    /// Focusing on any of these shows the choice. At least one belongs to a [`Subject`] of the view.
    pub about: Nodes,
    /// The variants behind the label; choosing runs the first. Empty for waiting.
    pub moves: SmallVec<[Move; 1]>,
}

impl Choice {
    pub fn concerns(&self, subject: &Subject) -> bool {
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
    /// "Health -10", "Mission done: The lost goat"
    Change,
    /// A new journal entry, prefixed as one.
    Journal,
    /// What the hero could not see, prefixed with its place. Only told on request, in a replay.
    Offstage,
}
