//! The story's frame as the manifest gives it: opening, leads, endings.

use super::lines::one_line;
use super::nouns::text_field;
use super::text::Text;
use crate::format::{Diagnostic, Item, Problems, Spanned};
use crate::game::{Guard, Manifest, Outcome};
use smol_str::SmolStr;

/// The prose of `game.toml`.
#[derive(Debug)]
pub struct Frame {
    pub title: Option<String>,
    pub opening: Option<Text>,
    pub lead: Option<Text>,
    /// In the manifest's order.
    pub missions: Vec<MissionText>,
    pub endings: Vec<Closing>,
    pub epilogues: Vec<Closing>,
}

#[derive(Debug)]
pub struct MissionText {
    pub title: SmolStr,
    pub lead: Option<Text>,
    /// From the gentlest on.
    pub hints: Vec<Text>,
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
    /// `translations` are the `[story]` tables of the text files, whose prose takes the place of the manifest's.
    pub fn parse(manifest: &Manifest, translations: &[Item], problems: &mut Problems) -> Frame {
        let mut frame = Frame::of(manifest, problems);
        translations.iter().for_each(|table| _ = frame.translate(table, manifest, problems));
        frame
    }

    fn of(manifest: &Manifest, problems: &mut Problems) -> Frame {
        let mut text = |item: Option<&Item>| item.map(|item| Text::parse(item, None, problems));
        let (opening, lead) =
            (text(manifest.values("opening").next()), text(manifest.values("lead").next()));
        let missions = manifest.missions.iter().map(|mission| MissionText {
            title: one_line(&mission.title),
            lead: text(mission.lead.as_ref()),
            hints: mission.hints.iter().filter_map(|hint| text(Some(hint))).collect(),
        });
        let missions = missions.collect();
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
            title: manifest.title.clone(),
            missions,
            endings,
            epilogues: closings("epilogue", "an epilogue", &["text", "name", "outcome", "when"]),
        }
    }

    fn translate(
        &mut self,
        table: &Item,
        manifest: &Manifest,
        problems: &mut Problems,
    ) -> Option<()> {
        let keys = ["title", "opening", "lead", "mission", "ending", "epilogue"];
        let fields = table.fields("`[story]`", &keys, problems)?;
        self.title = fields.text("title", problems).map(str::to_owned).or(self.title.take());
        self.opening = text_field(&fields, "opening", problems).or(self.opening.take());
        self.lead = text_field(&fields, "lead", problems).or(self.lead.take());
        let unknown = |what: &str, name: &Spanned<String>| {
            Diagnostic::warning(
                "unknown-name",
                &name.span,
                format!("no {what} is called `{}`", name.value),
            )
            .help("use its `name` from game.toml")
        };
        for (name, item) in fields.get("mission").map_or(&[][..], |it| it.entries(problems)) {
            let index =
                manifest.missions.iter().position(|mission| mission.name == name.value.as_str());
            let own = item.fields("a mission's text", &["title", "lead", "hints"], problems)?;
            let Some(mission) = index.map(|index| &mut self.missions[index]) else {
                problems.add(unknown("mission", name));
                continue;
            };
            own.text("title", problems)
                .into_iter()
                .for_each(|title| mission.title = one_line(title));
            mission.lead = text_field(&own, "lead", problems).or(mission.lead.take());
            for (hint, item) in mission.hints.iter_mut().zip(own.list("hints")) {
                *hint = Text::parse(item, None, problems);
            }
        }
        for (what, closings) in [("ending", &mut self.endings), ("epilogue", &mut self.epilogues)] {
            for (name, item) in fields.get(what).map_or(&[][..], |it| it.entries(problems)) {
                let own = item.fields("an ending's text", &["title", "text"], problems)?;
                let Some(closing) =
                    closings.iter_mut().find(|it| it.name.as_deref() == Some(&name.value))
                else {
                    problems.add(unknown(what, name));
                    continue;
                };
                closing.title = own.text("title", problems).map(one_line).or(closing.title.take());
                closing.text = text_field(&own, "text", problems).or(closing.text.take());
            }
        }
        Some(())
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        let closings = self.endings.iter().chain(&self.epilogues).map(|closing| &closing.text);
        let of_missions = self.missions.iter().flat_map(|it| it.lead.iter().chain(&it.hints));
        [&self.opening, &self.lead].into_iter().chain(closings).flatten().chain(of_missions)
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
