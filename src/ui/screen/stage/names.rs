//! Naming people and things in a pane.

use crate::format::Language;
use crate::narrate::say;
use crate::narrate::{Subject, View};
use crate::ui::screen::command::Action;
use crate::ui::screen::text::Text;
use crate::ui::theme::Role;
use crate::world::NodeId;

/// How the subjects of a view are to be shown.
#[derive(Clone, Copy, Default)]
pub struct Emphasis<'a> {
    pub before: Option<&'a View>,
    pub focus: Option<NodeId>,
    pub language: Language,
}

impl Emphasis<'_> {
    /// A subject's name, as a link. Brackets tell focus and a word tells news, colour or no colour.
    pub fn name(
        self,
        subject: &Subject,
        name: &str,
        role: Role,
        known: Option<&[Subject]>,
    ) -> Text {
        let Some(&node) = subject.nodes.first() else { return Text::new(name, role) };
        let was_there =
            |node: &NodeId| known.is_none_or(|all| all.iter().any(|old| old.nodes.contains(node)));
        let (name, role) = if self.focus.is_some_and(|focus| subject.nodes.contains(&focus)) {
            (format!("[{name}]"), Role::Selected)
        } else if subject.nodes.iter().all(was_there) {
            (name.to_owned(), role)
        } else {
            (
                format!(
                    "{name} ({})",
                    if role == Role::Person {
                        say!(self.language, "screen-just-come")
                    } else {
                        say!(self.language, "screen-new-thing")
                    }
                ),
                Role::Changed,
            )
        };
        Text::default().link(name, role, Action::Focus(node))
    }
}

/// "a, b and c"
pub fn listed(parts: impl ExactSizeIterator<Item = Text>, language: Language) -> Text {
    let (count, and) = (parts.len(), format!(" {} ", say!(language, "story-and")));
    parts.enumerate().fold(Text::default(), |list, (index, part)| {
        let gap = match index {
            0 => "",
            _ if index + 1 == count => &and,
            _ => ", ",
        };
        list.then(gap, Role::Text).join(part)
    })
}
