//! Prose for productions without text, made from their `Description`.

use super::english;
use super::fallback::without_the_heros_id;
use super::grammar::{Pronoun, capitalised};
use super::messages::say;
use super::polish::{self, Governed};
use super::text::Text;
use super::word_lists::plain;
use super::wording::Wording;
use crate::format::{Language, Sym};
use crate::rules::Rule;
use std::borrow::Cow;

/// Whether a text has a word of `other`, whatever its ending.
fn echoes(text: &str, other: &str) -> bool {
    const STEM: usize = 4;
    let stem = |word| {
        Some(String::from_iter(plain(word).chars().take(STEM)))
            .filter(|it| it.chars().count() == STEM)
    };
    let stems: Vec<String> = other.split_whitespace().take(50).filter_map(stem).collect();
    text.split_whitespace().filter_map(stem).any(|own| stems.contains(&own))
}

/// Too few words to tell a language by may still repeat one half of the title.
fn language_of(description: &str, rule: &Rule) -> Language {
    const FEW_WORDS: usize = 5;
    let (english, polish) = (Language::En.half_of(rule.title), Language::Pl.half_of(rule.title));
    let only_polish = polish.split_whitespace().filter(|word| !echoes(word, &english));
    let is_echo = description.split_whitespace().count() <= FEW_WORDS
        && echoes(description, &Vec::from_iter(only_polish).join(" "));
    if english::is_english(description) && !is_echo { Language::En } else { Language::Pl }
}

impl Wording<'_> {
    /// The production's `Description`. Where that will not do, what it does, or what its label kept back.
    pub fn description_prose(&self, rule: &Rule, is_chosen: bool) -> String {
        let language = self.book.language;
        let description = language.half_of_prose(&rule.source.description);
        if !self.book.guesses {
            let is_polish = language == Language::Pl
                || description.contains(['ą', 'ć', 'ę', 'ł', 'ń', 'ó', 'ś', 'ź', 'ż']);
            return self.filled_in(
                description,
                rule,
                if is_polish { Language::Pl } else { Language::En },
            );
        }
        let title = self.title(rule);
        let written = *title.description.get_or_init(|| language_of(description, rule));
        let will_do = match language {
            _ if description.is_empty() => !title.is_cut,
            Language::En => written == language || !self.lexicon.has_english(self.scope.game),
            // Without a Polish title either, the author's English says more than stock words.
            Language::Pl => {
                written == language
                    || language.half_of(rule.title) == Language::En.half_of(rule.title)
            }
        };
        if will_do {
            return self.filled_in(description, rule, written);
        }
        let effects = self.effects(rule);
        if !(effects.is_empty() || title.is_cut && self.is_fatal(rule)) {
            return effects.join(" ");
        }
        if is_chosen
            && !title.is_cut
            && language == Language::En
            && english::is_imperative(&title.words)
        {
            let (verb, rest) = title.words.split_once(' ').unwrap_or((&title.words, ""));
            return say!(
                language,
                "stock-you-do",
                deed = format!("{} {rest}", verb.to_lowercase()).trim_end()
            );
        }
        let whole = self.spoken_title(rule, say!(language, "stock-the-hero"));
        format!("{}.", capitalised(whole.trim_end_matches('.')))
    }

    /// With `«Id»` filled in and no identifier left. The description is `written` in that language.
    fn filled_in(&self, description: &str, rule: &Rule, written: Language) -> String {
        if description.is_empty() {
            return String::new();
        }
        let hero = say!(written, "stock-the-hero");
        let mut prose = match written {
            Language::Pl => self.with_roles_bent(&self.with_polish_names(description), rule),
            Language::En => description.to_owned(),
        };
        for (role, &node) in rule.pattern.nodes.iter().zip(self.scope.roles) {
            if !prose.contains(role.label.text().as_str()) {
                continue;
            }
            let name = match self.noun(node) {
                _ if node == self.hero_id() => hero.to_owned(),
                noun if written == Language::Pl => noun.bare,
                noun => noun.definite(),
            };
            prose = prose
                .replace(&format!("«{}»", role.label), &name)
                .replace(&format!(" ({})", role.label), "");
            // An `Id` is sometimes written without its marks.
            if role.id.is_some_and(|id| id.text().contains('_')) {
                prose = prose.replace(role.label.text().as_str(), &name);
            }
        }
        capitalised(&without_the_heros_id(&prose.replace(['«', '»'], ""), hero))
    }

    /// Fills in each `«Id»` of a Polish sentence, in the case that its place asks for.
    fn with_roles_bent(&self, text: &str, rule: &Rule) -> String {
        if self.book.tongue != Language::Pl {
            return text.to_owned();
        }
        let mut parts = text.split('«');
        let (mut said, mut has_subject) = (parts.next().unwrap_or_default().to_owned(), false);
        for part in parts {
            let role =
                |(id, rest)| Some((rule.pattern.nodes.iter().position(|it| it.label == id)?, rest));
            let Some((slot, rest)) = part.split_once('»').and_then(role) else {
                said.push_str(part);
                continue;
            };
            let name = match self.scope.roles[slot] {
                node if node == self.hero_id() => Cow::Owned(self.stand_in(
                    say!(Language::Pl, "stock-the-hero"),
                    Pronoun::He,
                    "*hero",
                )),
                node => self.name(node),
            };
            said.push_str(&match polish::governed(&said, has_subject) {
                Governed::Nominative if said.ends_with(". ") => name.heading().to_string(),
                Governed::Nominative => name.noun.bare.clone(),
                Governed::Quoted => format!("„{}”", name.noun.bare),
                Governed::Bent(case) => name.bent(case).into(),
            });
            said.push_str(rest);
            has_subject = rest.split_whitespace().count() == 1;
        }
        said
    }

    /// Polish authors write English `Name`s into their sentences, often as a gloss: "czarownik (Wizard)".
    pub fn with_polish_names(&self, text: &str) -> String {
        const GLOSSED_WORDS: usize = 4;
        let mut words: Vec<String> = Vec::new();
        for word in text.split(' ') {
            let id = word.trim_matches(|c: char| !c.is_alphanumeric());
            let is_name = self.book.tongue == Language::Pl
                && id.starts_with(char::is_uppercase)
                && !word.contains('«');
            let text = is_name.then(|| self.book.nodes.get(&Sym::new(id))).flatten();
            let name = text.and_then(|text| text.name.as_ref()).and_then(Text::literal);
            let Some(name) = name.filter(|name| capitalised(name) != id) else {
                words.push(word.to_owned());
                continue;
            };
            let (gloss, before) =
                (format!("({id})"), &words[words.len().saturating_sub(GLOSSED_WORDS)..]);
            let is_repeated = echoes(&before.join(" "), name);
            match (word.strip_prefix(&gloss).filter(|_| is_repeated), words.last_mut()) {
                (Some(rest), Some(last)) => last.push_str(rest),
                (_, Some(last)) if last.ends_with('.') => {
                    words.push(capitalised(&word.replace(id, name)))
                }
                _ => words.push(word.replace(id, name)),
            }
        }
        words.join(" ")
    }
}
