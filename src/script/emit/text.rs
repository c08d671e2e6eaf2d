//! The text files of one language: nodes, attributes and productions.

use super::guard::Guards;
use super::output::Output;
use super::prose::Prose;
use crate::format::{Layer, limits};
use crate::script::cast::{ANYTHING, Cast, Entity, STORY, Set, Type};
use crate::script::lower::{CLOCK, List, Production, Source, quoted, says_something};
use crate::script::scope::Scope;
use crate::script::syntax::{Display, Statement, Story};

pub struct Texts<'s, 'a> {
    pub cast: &'a Cast<'a>,
    /// In the hero's scope.
    pub prose: Prose<'s, 'a>,
    pub files: Vec<Output>,
}

impl<'a> Texts<'_, 'a> {
    /// Starts a table, in a new file if the last is getting large.
    fn table(&mut self, section: &str, key: &str, origin: &str) -> Output {
        let has_room = |file: &mut Output| file.text.len() <= limits::TOML_BYTES / 2;
        let mut out = self.files.pop_if(has_room).unwrap_or_default();
        self.cast.report.enter(origin);
        out.mark(self.cast.report.span(origin));
        out.table(section, key);
        out
    }

    fn around(&self, subject: Set) -> Scope<'a> {
        Scope::around(self.cast, subject, false)
    }

    pub fn nodes(&mut self, story: &'a Story<'a>, has_story: bool, has_clock: bool) {
        let cast = self.cast;
        for (id, entity) in cast.entities.iter().enumerate().take_while(|_| !cast.report.is_full())
        {
            let has_text = entity.noun.is_some()
                || !(entity.description.is_empty()
                    && entity.lines.is_empty()
                    && entity.grammar.is_empty());
            if has_text || !(entity.is_foreign || entity.layer == Layer::Narration) {
                let mut out = self.table("node", entity.name, entity.name);
                let start = out.text.rfind("[node.").unwrap_or(0);
                self.node(entity, self.prose.within(&self.around(cast.only(id))), &mut out);
                // It has been checked, but the loader would warn of text for nothing.
                if !entity.is_supplied() {
                    out.text.truncate(start);
                }
                self.files.push(out);
            }
        }
        let mut shared = std::collections::BTreeMap::new();
        let additions = story.additions.iter().filter(|node| node.name == ANYTHING).rev();
        shared.extend(
            additions.flat_map(|node| &node.lines).map(|(key, text)| (*key, text.as_slice())),
        );
        if let Some(&first) = shared.keys().next() {
            let (mut out, scope) = (self.table("node", "*", first), self.around(cast.everything()));
            shared.iter().for_each(|(key, text)| {
                out.string(
                    &format!("lines.{}", quoted(key)),
                    &self.prose.within(&scope).text(*text),
                )
            });
            self.files.push(out);
        }
        for name in [(STORY, has_story), (CLOCK, has_clock)]
            .into_iter()
            .filter_map(|(name, is_there)| is_there.then_some(name))
        {
            let mut out = self.table("node", name, "");
            out.raw("hidden", "true");
            self.files.push(out);
        }
    }

    fn node(&self, entity: &Entity<'a>, prose: Prose<'_, 'a>, out: &mut Output) {
        let is = |word: &str| entity.grammar.contains(&word);
        let own_name = entity.lines.iter().find(|(key, _)| *key == "name");
        if entity.layer != Layer::Narration || entity.noun.is_some() {
            let (article, name) = self.noun(entity, prose, own_name.is_some());
            article.into_iter().for_each(|article| out.string("article", article));
            own_name.is_none().then(|| out.string("name", &prose.phrase(name)));
        }
        let pronoun =
            entity.grammar.iter().rfind(|word| matches!(**word, "he" | "she" | "it" | "they"));
        pronoun.into_iter().for_each(|pronoun| out.string("pronoun", pronoun));
        ["hidden", "concealed"]
            .into_iter()
            .filter(|word| is(word))
            .for_each(|word| out.raw(word, "true"));
        if !entity.description.is_empty() {
            out.string(
                if entity.layer == Layer::Narration { "journal" } else { "description" },
                &prose.text(entity.description),
            );
        }
        entity.mission.into_iter().for_each(|mission| out.string("mission", mission));
        for &(key, text) in &entity.lines {
            match key {
                "name" | "plural" | "brief" => out.string(key, &prose.text(text)),
                _ => out.string(&format!("lines.{}", quoted(key)), &prose.text(text)),
            }
        }
    }

    /// The article, and the name without it.
    fn noun(
        &self,
        entity: &Entity<'a>,
        prose: Prose<'_, 'a>,
        has_own_name: bool,
    ) -> (Option<&'a str>, &'a str) {
        let is = |word: &str| entity.grammar.contains(&word);
        let spaced = || {
            let words = entity.name.replace('_', " ");
            self.cast.report.keep(if is("proper") { words } else { words.to_lowercase() })
        };
        let written = entity.noun.unwrap_or_else(spaced);
        let is_unread = has_own_name || entity.name == self.cast[self.cast.hero].name;
        let written = if is_unread { written } else { prose.phrases.translate(written) };
        let split = written
            .split_once(' ')
            .filter(|(word, _)| matches!(*word, "the" | "a" | "an" | "some"));
        match split {
            _ if prose.phrases.language != "en" || is("proper") => (Some("none"), written),
            _ if is("plural") => (Some("plural"), split.map_or(written, |(_, name)| name)),
            Some((article, name)) => (Some(article), name),
            None if ["your ", "his ", "her ", "their ", "our ", "my "]
                .iter()
                .any(|it| written.starts_with(it)) =>
            {
                (Some("none"), written)
            }
            None if written.starts_with(char::is_uppercase) => (Some("none"), written),
            None => (
                (entity.layer == Layer::Characters && entity.is_unique() && entity.noun.is_none())
                    .then_some("the"),
                written,
            ),
        }
    }

    pub fn displays(&mut self, displays: &[Display<'a>]) {
        let mut shown = std::collections::BTreeSet::new();
        // The first wins, so that a game overrides the library.
        for display in displays.iter().filter(|display| shown.insert(display.key)) {
            let mut out = self.table("attribute", display.key, display.key);
            self.display(display, &mut out);
            self.files.push(out);
        }
    }

    fn display(&self, display: &Display<'a>, out: &mut Output) {
        let (cast, key) = (self.cast, display.key);
        let bearers = cast.filter(&cast.everything(), |entity| entity.attribute(key).is_some());
        let is_variable = cast.variables.contains_key(key);
        if !is_variable && !cast.attributes.contains_key(key) {
            let known = cast.attributes.keys().chain(cast.variables.keys()).copied();
            let help = cast.suggest(key, known, "declare it as an attribute or a `var`");
            cast.report.fail(
                "unknown-attribute",
                key,
                format!("there is no `{key}` to show"),
                help,
            );
        }
        cast.note_read(key);
        for word in display
            .on
            .iter()
            .filter(|word| !matches!(**word, "hero" | "people" | "things" | "places"))
        {
            cast.report.fail(
                "syntax",
                word,
                format!("nothing can be shown on `{word}`"),
                "write `hero`, `people`, `things` or `places`",
            );
        }
        out.strings("on", if is_variable { vec!["story"] } else { display.on.clone() });
        display.is_quiet.then(|| out.raw("quiet", "true"));
        let text = self.prose.within(&self.around(bearers)).text(&display.text);
        // "Air" alone would hide the figure.
        let is_figure =
            cast.variables.get(key).map(|it| Type::of(it.0)).or(cast.attributes.get(key).copied())
                == Some(Type::Number);
        let text = match is_figure && display.max.is_none() && !text.contains('{') {
            true => format!("{text} {{{}.{key}}}", if is_variable { "story" } else { "self" }),
            false => text,
        };
        display.max.into_iter().for_each(|max| out.raw("max", &format!("{max:?}")));
        out.string(if display.max.is_some() { "label" } else { "text" }, &text);
    }

    pub fn productions(&mut self, productions: &[Production<'a>]) {
        for production in productions.iter().take_while(|_| !self.cast.report.is_full()) {
            let mut out =
                self.table("rule", production.title, production.rule().map_or("", |rule| rule.at));
            if let Some(source) = &production.source {
                let guards = Guards {
                    scope: &source.scope,
                    case: Some(&production.case),
                    ..self.prose.guards
                };
                rule(production, source, Prose { guards, ..self.prose }, &mut out);
            }
            self.files.push(out);
        }
    }

    pub fn waiting(&mut self, story: &Story<'a>, has_phrasebook: bool) {
        let mut out = self.files.pop().unwrap_or_default();
        let is_polish = self.prose.phrases.language == "pl";
        let (label, prose) =
            if is_polish { ("Czekaj", "Czas mija.") } else { ("Wait", "Time passes.") };
        out.mark(self.cast.report.span(story.wait_label.unwrap_or("")));
        out.push("[wait]\n");
        match story.wait_label {
            Some(label) => out.string("label", &self.prose.text([&Statement::Say(label)])),
            None if has_phrasebook => {}
            None => out.string("label", label),
        }
        match story.wait_prose.as_slice() {
            [] if has_phrasebook => {}
            [] => out.string("prose", prose),
            text => out.string("prose", &self.prose.text(text)),
        }
        self.files.push(out);
    }
}

fn rule<'a>(
    production: &Production<'a>,
    source: &Source<'a>,
    prose: Prose<'_, 'a>,
    out: &mut Output,
) {
    let (case, scope) = (&production.case, &source.scope);
    let text = |key: &str| {
        source.texts.iter().find(|(own, _)| *own == key).map(|(_, text)| prose.text(*text))
    };
    let told = || prose.told(&case.told);
    let has_prose = case.told.iter().any(|(statement, _)| says_something(statement));
    if production.list == List::Anyone || source.reason.is_some() {
        let label = text("label");
        label.iter().for_each(|label| out.string("label", label));
        source.menu.into_iter().for_each(|menu| out.string("kind", menu));
        let about = source.about.iter().filter_map(|word| prose.guards.role(scope.node(word)?));
        out.strings("about", about);
        if let Some((part, person)) = source.rule.talk {
            let role = scope.node(person).and_then(|node| prose.guards.role(node));
            role.into_iter().for_each(|role| out.string(part, role));
        }
        match source.reason {
            Some(reason) => return out.string("reason", &prose.text(reason)),
            None if has_prose || label.is_some() => out.string("prose", &told()),
            None => {}
        }
    }
    let is_seen = has_prose && (!source.is_heros || production.list == List::Automatic);
    let seen =
        [is_seen.then(told), text("seen")].into_iter().flatten().collect::<Vec<_>>().join(" ");
    for (key, text) in
        [("seen", Some(seen)), ("arrives", text("arrives")), ("heard", text("heard"))]
    {
        text.filter(|text| !text.is_empty()).into_iter().for_each(|text| out.string(key, &text));
    }
    source
        .rule
        .background
        .into_iter()
        .for_each(|odds| out.raw("background", &odds.min(1_000).to_string()));
}

impl<'s, 'a> Prose<'s, 'a> {
    pub fn within<'t>(&self, scope: &'t Scope<'a>) -> Prose<'t, 'a>
    where
        's: 't,
    {
        Prose { guards: Guards { scope, ..self.guards }, phrases: self.phrases }
    }
}
