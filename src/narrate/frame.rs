//! The story's frame as the manifest gives it: opening, leads, endings.

use super::lines::one_line;
use super::nouns::text_field;
use super::text::Text;
use crate::format::{Item, Problems};
use crate::game::{Guard, Manifest, Outcome};
use smol_str::SmolStr;

/// The prose of `game.toml`.
#[derive(Debug)]
pub struct Frame {
    pub opening: Option<Text>,
    pub lead: Option<Text>,
    /// By mission.
    pub leads: Vec<Option<Text>>,
    pub endings: Vec<Closing>,
    pub epilogues: Vec<Closing>,
}

/// An ending, or a paragraph of the epilogue.
#[derive(Debug)]
pub struct Closing {
    pub outcome: Option<Outcome>,
    pub guard: Option<Guard>,
    pub name: Option<SmolStr>,
    pub title: Option<SmolStr>,
    pub text: Option<Text>,
}

impl Frame {
    pub fn parse(manifest: &Manifest, problems: &mut Problems) -> Frame {
        let mut text = |item: Option<&Item>| item.map(|item| Text::parse(item, None, problems));
        let (opening, lead) =
            (text(manifest.values("opening").next()), text(manifest.values("lead").next()));
        let leads = manifest.missions.iter().map(|mission| text(mission.lead.as_ref())).collect();
        let mut closings = |key: &'static str, what: &'static str, keys: &[&str]| {
            manifest
                .values(key)
                .flat_map(Item::list)
                .filter_map(|item| Closing::parse(item, what, keys, problems))
                .collect()
        };
        let endings =
            closings("ending", "an ending", &["text", "name", "outcome", "when", "title"]);
        Frame {
            opening,
            lead,
            leads,
            endings,
            epilogues: closings("epilogue", "an epilogue", &["text", "outcome", "when"]),
        }
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        let closings = self.endings.iter().chain(&self.epilogues).map(|closing| &closing.text);
        [&self.opening, &self.lead].into_iter().chain(&self.leads).chain(closings).flatten()
    }

    pub fn guards(&self) -> impl Iterator<Item = &Guard> {
        self.endings.iter().chain(&self.epilogues).filter_map(|closing| closing.guard.as_ref())
    }
}

impl Closing {
    fn parse(
        item: &Item,
        what: &'static str,
        keys: &[&str],
        problems: &mut Problems,
    ) -> Option<Closing> {
        let fields = item.fields(what, keys, problems)?;
        fields.require("text", problems);
        Some(Closing {
            outcome: fields.get("outcome").and_then(|outcome| {
                outcome.keyword(&[("won", Outcome::Won), ("lost", Outcome::Lost)], problems)
            }),
            guard: fields.get("when").and_then(|guard| Guard::parse(guard, None, problems)),
            // Format 1 lets any value stand here.
            name: fields.text("name", &mut Problems::default()).map(one_line),
            title: fields.text("title", problems).map(one_line),
            text: text_field(&fields, "text", problems),
        })
    }
}
