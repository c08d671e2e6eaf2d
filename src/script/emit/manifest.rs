//! The manifest: missions, endings and the rest of the frame. A translation has the same prose under `[story]`.

use super::output::Output;
use super::prose::Prose;
use crate::format::PACK_FORMAT;
use crate::script::lower::Production;
use crate::script::syntax::{Closing, ENDING, Effect, Mission, Story, each_effect};
use std::collections::BTreeSet;

pub struct Frame<'s, 'a> {
    pub story: &'a Story<'a>,
    /// In the hero's scope.
    pub prose: Prose<'s, 'a>,
}

impl<'a> Frame<'_, 'a> {
    pub fn manifest(&self, productions: &[Production<'a>], has_phrasebook: bool) -> Output {
        let (story, cast, mut out) = (self.story, self.prose.guards.scope.cast, Output::default());
        out.mark(cast.report.span(story.title.unwrap_or("")));
        out.raw("format", &PACK_FORMAT.to_string());
        out.string("hero", cast[cast.hero].name);
        (!has_phrasebook).then(|| out.raw("phrasebook", "false"));
        let titles = |test: fn(&Production<'a>) -> bool| {
            productions.iter().filter(move |it| test(it)).map(|it| it.title)
        };
        out.strings(
            "free",
            titles(|it| it.rule().is_some_and(|rule| rule.is_free) && !it.is_unavailable()),
        );
        out.strings(
            "talk",
            titles(|it| it.rule().is_some_and(|rule| rule.talk.is_some()) && !it.is_unavailable()),
        );
        out.strings("unavailable", titles(Production::is_unavailable));
        self.beginning(&mut out);
        self.missions(&mut out);
        self.endings(&mut out);
        for (epilogue, number) in story.epilogues.iter().zip(1..) {
            self.enter("[[epilogue]]\n", epilogue.name, &mut out);
            out.string("name", &format!("story {number}"));
            (!epilogue.when.is_empty())
                .then(|| out.string("when", &self.prose.guards.all(&epilogue.when)));
            epilogue.outcome.into_iter().for_each(|outcome| out.string("outcome", outcome));
            self.closing(epilogue, &mut out);
        }
        out
    }

    pub fn translation(&self) -> Output {
        let (story, mut out) = (self.story, Output::default());
        self.enter("[story]\n", story.title.unwrap_or(""), &mut out);
        self.beginning(&mut out);
        for mission in &story.missions {
            self.enter("", mission.name, &mut out);
            out.table("story.mission", mission.name);
            self.mission(mission, &mut out);
        }
        let endings = story.endings.iter().map(|it| ("story.ending", it.name.to_owned(), it));
        let epilogues = story
            .epilogues
            .iter()
            .zip(1..)
            .map(|(it, number)| ("story.epilogue", format!("story {number}"), it));
        for (section, name, closing) in endings.chain(epilogues) {
            self.enter("", closing.name, &mut out);
            out.table(section, &name);
            self.closing(closing, &mut out);
        }
        out
    }

    fn enter(&self, header: &str, origin: &str, out: &mut Output) {
        let report = self.prose.guards.scope.cast.report;
        report.enter(origin);
        out.mark(report.span(origin));
        out.push(header);
    }

    fn title(&self, title: Option<&'a str>, out: &mut Output) {
        title
            .filter(|title| !title.is_empty())
            .into_iter()
            .for_each(|title| out.string("title", self.prose.phrases.translate(title)));
    }

    fn beginning(&self, out: &mut Output) {
        self.title(self.story.title, out);
        (!self.story.opening.is_empty())
            .then(|| out.string("opening", &self.prose.text(&self.story.opening)));
        self.story.lead.iter().for_each(|lead| out.string("lead", &self.prose.text(lead)));
    }

    fn missions(&self, out: &mut Output) {
        let (guards, mut names) = (self.prose.guards, BTreeSet::new());
        for mission in &self.story.missions {
            self.enter("[[mission]]\n", mission.name, out);
            self.check_new(mission.name, "missions", &mut names);
            out.string("name", mission.name);
            mission.tier.into_iter().for_each(|tier| out.string("tier", tier));
            mission.done.iter().for_each(|done| out.string("done", &guards.condition(done)));
            mission
                .failed
                .iter()
                .for_each(|failed| out.string("failed", &guards.condition(failed)));
            self.mission(mission, out);
        }
    }

    fn mission(&self, mission: &Mission<'a>, out: &mut Output) {
        self.title(Some(mission.title), out);
        mission.lead.iter().for_each(|lead| out.string("lead", &self.prose.text(lead)));
        let hints: Vec<String> = mission.hints.iter().map(|hint| self.prose.text(hint)).collect();
        out.strings("hints", hints.iter().map(String::as_str));
    }

    fn check_new(&self, name: &'a str, what: &str, names: &mut BTreeSet<&'a str>) {
        if !names.insert(name) {
            self.prose.guards.scope.cast.report.fail(
                "duplicate-id",
                name,
                format!("two {what} are called `{name}`"),
                "rename one",
            );
        }
    }

    /// The narrator shows the first that fits. One that `end` names fits only then, and one with no condition comes last.
    fn endings(&self, out: &mut Output) {
        let (mut named, mut names) = (BTreeSet::new(), BTreeSet::new());
        for rule in &self.story.rules {
            each_effect(&rule.body, &mut |effect| {
                named.extend(if let Effect::End(name) = effect { Some(*name) } else { None })
            });
        }
        let mut endings: Vec<&Closing<'a>> = self.story.endings.iter().collect();
        endings.sort_by_key(|ending| ending.when.is_empty() && !named.contains(ending.name));
        for ending in endings {
            self.enter("[[ending]]\n", ending.name, out);
            self.check_new(ending.name, "endings", &mut names);
            out.string("name", ending.name);
            ending.outcome.into_iter().for_each(|outcome| out.string("outcome", outcome));
            let mut ways = Vec::from_iter(
                named.contains(ending.name).then(|| format!("hero.{ENDING} == '{}'", ending.name)),
            );
            if !ending.is_triggered && !ending.when.is_empty() {
                let fits = self.prose.guards.all(&ending.when);
                ways.push(if named.is_empty() {
                    fits
                } else {
                    format!("not hero.{ENDING} and {fits}")
                });
            }
            (!ways.is_empty()).then(|| out.string("when", &ways.join(" or ")));
            self.closing(ending, out);
        }
    }

    fn closing(&self, closing: &Closing<'a>, out: &mut Output) {
        self.title(closing.title, out);
        out.string("text", &self.prose.text(&closing.text));
    }
}
