//! The choices of a view as a menu, in which each person's topics stand behind one entry.

use crate::narrate::say;
use crate::narrate::{Choice, ChoiceKind};
use crate::play::Session;
use crate::world::NodeId;

/// Fewer topics than this are not worth a step of their own.
const FEWEST_FOLDED: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// An index into the view's choices.
    Choice(usize),
    /// Opens someone's topics, and takes no turn.
    Talk(NodeId),
}

fn topic_of(choice: &Choice) -> Option<NodeId> {
    choice.talk.filter(|talk| !talk.is_reply).map(|talk| talk.person)
}

/// The indices of all that can be said to someone: their topics, or the replies to what they just said.
pub fn lines_with(session: &Session, person: NodeId) -> Vec<usize> {
    let choices = session.view().choices();
    let is_line = |&index: &usize| choices[index].talk.is_some_and(|talk| talk.person == person);
    (0..choices.len()).filter(is_line).collect()
}

/// What is shown unasked. The topics of `open` are listed one by one.
pub fn main(session: &Session, open: Option<NodeId>) -> Vec<Entry> {
    let choices = session.view().choices();
    let mut entries = Vec::with_capacity(choices.len());
    for (index, choice) in choices.iter().enumerate() {
        let is_folded = |&person: &NodeId| {
            Some(person) != open
                && choices.iter().filter(|it| topic_of(it) == Some(person)).count() >= FEWEST_FOLDED
        };
        // A reply to what was said some time ago would mean nothing by itself.
        let is_left_open = |&person: &NodeId| ![open, session.partner()].contains(&Some(person));
        let asker = choice.talk.filter(|talk| talk.is_reply).map(|talk| talk.person);
        match topic_of(choice).filter(is_folded).or(asker.filter(is_left_open)).map(Entry::Talk) {
            Some(talk) if entries.contains(&talk) => {}
            Some(talk) => entries.push(talk),
            None if choice.kind == ChoiceKind::Folded => {}
            None => entries.push(Entry::Choice(index)),
        }
    }
    entries
}

impl Entry {
    pub fn label(self, session: &Session) -> smol_str::SmolStr {
        match self {
            Entry::Choice(index) => session.view().choices[index].label.clone(),
            Entry::Talk(person) => {
                let name = session.narrator().name(session.state(), person);
                say!(session.language(), "play-talk-with", name).into()
            }
        }
    }

    /// What follows the label: "new", or "3 topics, 2 new".
    pub fn note(self, session: &Session) -> Option<String> {
        let is_new = |&index: &usize| session.is_new_topic(&session.view().choices[index]);
        match self {
            Entry::Choice(index) => {
                is_new(&index).then(|| say!(session.language(), "play-new-topic").to_owned())
            }
            Entry::Talk(person) => {
                let topics = lines_with(session, person);
                if topics.iter().all(|&it| topic_of(&session.view().choices[it]).is_none()) {
                    return Some(say!(session.language(), "play-unanswered").to_owned());
                }
                Some(match (topics.len(), topics.iter().filter(|it| is_new(it)).count()) {
                    (all, 0) => say!(session.language(), "play-topics", all),
                    (all, new) if all == new => say!(session.language(), "play-new-topics", all),
                    (all, new) => say!(
                        session.language(),
                        "play-some-new-topics",
                        topics = say!(session.language(), "play-topics", all),
                        new
                    ),
                })
            }
        }
    }
}
