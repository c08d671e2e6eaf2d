//! All of a game's text: the pack's own, with the phrasebook behind it.

use super::frame::Frame;
use super::grammar::capitalised;
use super::nouns::{AttributeText, NodeText, text_field};
use super::phrasebook;
use super::productions::{Labeller, RuleText, labeller};
use super::text::Text;
use crate::format::{
    Bundle, Diagnostic, Fields, Item, Language, Problems, SourceFile, Span, Spanned, Sym,
};
use crate::game::{Game, Manifest};
use crate::rules::{Rule, RuleBook, RuleId};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Its texts are shared, so a copy to add errands to is cheap.
#[derive(Clone, Debug)]
pub struct TextBook {
    pub language: Language,
    /// The language of names and of the phrasebook: English, if the game's own text has no other.
    pub tongue: Language,
    /// Words are guessed for what has no text. A pack that should have all its own gets plain names and titles.
    pub guesses: bool,
    pub nodes: FxHashMap<Sym, Arc<NodeText>>,
    pub attributes: Vec<Arc<AttributeText>>,
    rules: Vec<Option<Arc<RuleText>>>,
    labellers: Vec<Option<Labeller>>,
    pub wait_label: Option<Arc<Text>>,
    pub wait_prose: Option<Arc<Text>>,
    pub frame: Arc<Frame>,
    /// The `[story]` tables of the text files.
    translations: Vec<Item>,
    pub closed_key: Sym,
    pub knowledge_key: Sym,
    /// The name of the text whose lines serve every node.
    pub any_node: Sym,
    /// The phrasebook's lines for what holds things, for what does not, and for drinks.
    pub container: Sym,
    pub solid: Sym,
    pub drink: Sym,
}

type Entries<'a> = &'a [(Spanned<String>, Item)];

fn table<'a>(fields: &Fields<'a>, key: &str, problems: &mut Problems) -> Entries<'a> {
    fields.get(key).map_or(&[], |item| item.entries(problems))
}

fn sections<'a>(document: &'a Item, problems: &mut Problems) -> Option<Fields<'a>> {
    document.fields("a text file", &["node", "attribute", "rule", "wait", "story"], problems)
}

fn given_twice(what: &str, span: &Span) -> Diagnostic {
    Diagnostic::error("duplicate-key", span, format!("`{what}` has text in two places"))
        .help("keep one of them")
}

fn own_files(bundle: &Bundle, language: Language) -> Option<&Vec<String>> {
    let mut languages = [language, Language::En, Language::Pl].into_iter();
    languages.find_map(|language| bundle.layout.text.get(language.code()))
}

fn tongue(bundle: &Bundle, language: Language) -> Language {
    let texts = &bundle.layout.text;
    if texts.is_empty() || texts.contains_key(language.code()) { language } else { Language::En }
}

impl TextBook {
    pub fn load(
        bundle: &Bundle,
        rules: &RuleBook,
        manifest: &Manifest,
        language: Language,
        problems: &mut Problems,
    ) -> TextBook {
        let own = own_files(bundle, language);
        let tongue = tongue(bundle, language);
        let is_partial =
            !bundle.is_pack() || manifest.has_partial_text || !bundle.layout.loose.is_empty();
        let mut book = TextBook {
            language,
            tongue,
            guesses: is_partial && language == tongue,
            nodes: FxHashMap::default(),
            attributes: Vec::new(),
            rules: rules.iter().map(|_| None).collect(),
            labellers: Vec::new(),
            wait_label: None,
            wait_prose: None,
            frame: Frame::parse(&Manifest::default(), &[], problems).into(),
            translations: Vec::new(),
            closed_key: Sym::new("IsClosed"),
            knowledge_key: Sym::new("Knowledge"),
            any_node: Sym::new("*"),
            container: Sym::new("*container"),
            solid: Sym::new("*solid"),
            drink: Sym::new("*drink"),
        };
        for file in bundle.files(own.map_or(&[], Vec::as_slice), problems) {
            book.add_file(file, rules, problems);
        }
        book.frame = Frame::parse(manifest, &book.translations, problems).into();
        if !manifest.shuns_phrasebook {
            book.fill_from_phrasebook(rules);
        }
        book.labellers = rules.iter().map(|rule| labeller(rule, rules, &book.rules)).collect();
        book
    }

    /// Turns the book of `old` into that of `new`, a game with all its files and some more.
    pub fn extend(&mut self, old: &Game, new: &Game, problems: &mut Problems) {
        let own = own_files(&new.bundle, self.language);
        if tongue(&new.bundle, self.language) != self.tongue {
            *self = TextBook::load(&new.bundle, &new.rules, &new.manifest, self.language, problems);
            return;
        }
        self.frame = Frame::parse(&new.manifest, &self.translations, problems).into();
        let carried = |rule: &Rule| self.rules[old.rules.find(&rule.title.text())?.index()].take();
        self.rules = new.rules.iter().map(carried).collect();
        let added = own.into_iter().flatten().filter(|key| !old.bundle.files.contains_key(*key));
        for file in added.filter_map(|key| new.bundle.files.get(key)) {
            self.add_file(file, &new.rules, problems);
        }
        self.labellers =
            new.rules.iter().map(|rule| labeller(rule, &new.rules, &self.rules)).collect();
    }

    fn add_file(&mut self, file: &Arc<SourceFile>, rules: &RuleBook, problems: &mut Problems) {
        let document = Item::from_toml(file, problems);
        if let Some(fields) = document.as_ref().and_then(|document| sections(document, problems)) {
            self.add_own(&fields, rules, problems);
        }
    }

    fn add_own(&mut self, fields: &Fields<'_>, rules: &RuleBook, problems: &mut Problems) {
        self.translations.extend(fields.get("story").cloned());
        for (name, item) in table(fields, "node", problems) {
            if NodeText::parse(&name.span, item, problems)
                .is_some_and(|text| self.nodes.insert(Sym::new(&name.value), text.into()).is_some())
            {
                problems.add(given_twice(&name.value, &name.span));
            }
        }
        for (key, item) in table(fields, "attribute", problems) {
            if self.attributes.iter().any(|known| known.key.value == key.value.as_str()) {
                problems.add(given_twice(&key.value, &key.span));
            }
            self.attributes.extend(AttributeText::parse(key, item, problems).map(Arc::new));
        }
        for (title, item) in table(fields, "rule", problems) {
            match rules.resolve(&title.value, &title.span) {
                Ok(id) if self.rule(id).is_some() => {
                    problems.add(given_twice(&title.value, &title.span))
                }
                Ok(id) => {
                    self.rules[id.index()] = problems.in_production(rules[id].title, |problems| {
                        RuleText::parse(item, &rules[id].pattern, problems).map(Arc::new)
                    })
                }
                Err(problem) => problems.add(problem),
            }
            if problems.is_full() {
                return;
            }
        }
        self.add_waiting(fields, problems);
    }

    fn add_waiting(&mut self, fields: &Fields<'_>, problems: &mut Problems) {
        if let Some(wait) = fields
            .get("wait")
            .and_then(|wait| wait.fields("`[wait]`", &["label", "prose"], problems))
        {
            self.wait_label =
                self.wait_label.take().or(text_field(&wait, "label", problems).map(Arc::new));
            self.wait_prose =
                self.wait_prose.take().or(text_field(&wait, "prose", problems).map(Arc::new));
        }
    }

    fn fill_from_phrasebook(&mut self, rules: &RuleBook) {
        // A phrase that does not fit this game's version of a production is simply not used.
        let problems = &mut Problems::default();
        let document = Item::from_toml(
            &SourceFile::new(phrasebook::NAME, phrasebook::text(self.tongue)),
            problems,
        );
        let Some(fields) = document.as_ref().and_then(|document| sections(document, problems))
        else {
            return;
        };
        for (name, item) in table(&fields, "node", problems) {
            if let std::collections::hash_map::Entry::Vacant(vacancy) =
                self.nodes.entry(Sym::new(&name.value))
            {
                NodeText::parse(&name.span, item, problems).map(|text| vacancy.insert(text.into()));
            }
        }
        if self.tongue == Language::Pl {
            self.add_polish_names(table(&fields, "node", problems));
        }
        if self.attributes.is_empty() {
            self.attributes = table(&fields, "attribute", problems)
                .iter()
                .filter_map(|(key, item)| AttributeText::parse(key, item, problems).map(Arc::new))
                .collect();
        }
        for (title, item) in table(&fields, "rule", problems) {
            if let Some(id) = rules.find(&title.value).filter(|&id| self.rule(id).is_none()) {
                let text = problems
                    .unless_failing(|problems| RuleText::parse(item, &rules[id].pattern, problems));
                self.rules[id.index()] =
                    text.map(|text| RuleText { is_from_phrasebook: true, ..text }.into());
            }
        }
        self.add_waiting(&fields, problems);
    }

    /// A world may call its cave `Jaskinia`.
    fn add_polish_names(&mut self, entries: Entries<'_>) {
        for (key, _) in entries {
            let Some(text) = self.nodes.get(&Sym::new(&key.value)).cloned() else { continue };
            let name = text.name.as_ref().and_then(Text::literal);
            if let Some(name) = name.filter(|_| text.span.file.name == phrasebook::NAME) {
                let name = Sym::new(&capitalised(&name.replace(' ', "_")));
                self.nodes.entry(name).or_insert(text);
            }
        }
    }

    pub fn rule(&self, id: RuleId) -> Option<&RuleText> {
        self.rules[id.index()].as_deref()
    }

    /// The text that labels a production, which may be an ancestor's.
    pub fn labeller(&self, id: RuleId) -> Option<(&Labeller, &RuleText)> {
        let labeller = self.labellers[id.index()].as_ref()?;
        Some((labeller, self.rule(labeller.rule)?))
    }
}
