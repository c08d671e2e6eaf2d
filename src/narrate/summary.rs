//! The lists of a view as sentences, a line each, for readers who have no panes to show them in.

use super::messages::say;
use super::{ChoiceKind, Hero, Scene, Section, Subject, View};
use crate::format::Language;
use crate::game::MissionStatus;

impl Scene {
    pub fn write_surroundings(&self, language: Language, out: &mut String) {
        self.write_contents(language, out);
        write_list(say!(language, "story-exits"), &self.exits, out);
    }

    pub fn write_contents(&self, language: Language, out: &mut String) {
        write_list(say!(language, "story-people"), &self.people, out);
        write_list(say!(language, "story-things"), &self.things, out);
    }
}

impl View {
    /// The exits that no choice stands for, so that none is listed twice.
    pub(crate) fn other_exits(&self) -> Vec<Subject> {
        let is_chosen = |exit: &Subject| {
            self.choices.iter().any(|it| it.kind != ChoiceKind::Folded && it.concerns(exit))
        };
        self.scene.exits.iter().filter(|exit| !is_chosen(exit)).cloned().collect()
    }

    pub(crate) fn write_other_exits(&self, out: &mut String) {
        let (others, language) = (self.other_exits(), self.language);
        let is_all = others.len() == self.scene.exits.len();
        write_list(
            if is_all {
                say!(language, "story-exits")
            } else {
                say!(language, "story-other-exits")
            },
            &others,
            out,
        );
    }
}

impl Hero {
    pub fn write_condition(&self, language: Language, out: &mut String) {
        let mut before = say!(language, "story-condition");
        for bar in &self.bars {
            out.extend([std::mem::replace(&mut before, ","), " ", &bar.label, " ", &bar.figure]);
        }
        for words in &self.traits {
            out.extend([std::mem::replace(&mut before, ","), " ", words]);
        }
        if !(self.bars.is_empty() && self.traits.is_empty()) {
            out.push_str(".\n");
        }
        write_list(say!(language, "story-belongings"), &self.belongings, out);
        write_list(say!(language, "story-companions"), &self.companions, out);
    }
}

impl Section {
    /// Its heading, its entries and its lead.
    pub fn lines(&self, language: Language) -> impl Iterator<Item = String> {
        let title = match self.status {
            Some(MissionStatus::Done) => {
                format!("{} ({})", self.title, say!(language, "story-done"))
            }
            Some(MissionStatus::Failed) => {
                format!("{} ({})", self.title, say!(language, "story-not-done"))
            }
            Some(MissionStatus::Open) | None => self.title.clone(),
        };
        let entries = self.entries.iter().map(|entry| format!("- {}", entry.text));
        let lead = (!self.lead.is_empty())
            .then(|| format!("{} {}", say!(language, "story-next"), self.lead));
        std::iter::once(title).chain(entries).chain(lead)
    }
}

fn write_list(heading: &str, subjects: &[Subject], out: &mut String) {
    let has_comma = |it: &Subject| !it.brief.is_empty() || it.name.bytes().any(|byte| byte == b',');
    let separator = if subjects.len() > 1 && subjects.iter().any(has_comma) { ";" } else { "," };
    for (index, subject) in subjects.iter().enumerate() {
        out.push_str(if index == 0 { heading } else { separator });
        out.push(' ');
        out.push_str(&subject.name);
        if !subject.brief.is_empty() {
            out.extend([", ", &subject.brief]);
        }
    }
    if !subjects.is_empty() {
        out.push_str(".\n");
    }
}
