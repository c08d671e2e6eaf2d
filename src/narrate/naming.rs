//! What a node is called.

use super::english;
use super::grammar::{Article, Noun, Pronoun, spaced};
use super::lexicon::{Grammar, Name};
use super::lines::one_line;
use super::messages::say;
use super::nouns::NodeText;
use super::polish::Declension;
use super::text::Text;
use super::wording::{MOST_NESTED_TEXTS, Wording};
use crate::format::{Language, Layer, Sym};
use crate::world::NodeId;
use std::borrow::Cow;

impl<'a> Wording<'a> {
    pub fn noun(&self, id: NodeId) -> Noun {
        self.name(id).noun.clone()
    }

    pub fn name(&self, id: NodeId) -> Cow<'a, Name> {
        if id != self.hero_id() && self.is_shut_away(id) {
            let (word, cases) = match self.world()[id].layer {
                Layer::Characters => (say!(self.book.tongue, "stock-someone"), "*someone"),
                _ => (say!(self.book.tongue, "stock-something"), "*something"),
            };
            return Cow::Owned(self.stand_in(word, Pronoun::It, cases));
        }
        let fixed = || {
            let given = self.text_of(id).and_then(|text| text.name.as_ref());
            // Deep in other texts, a name is cut short.
            given
                .is_none_or(Text::is_fixed)
                .then(|| Wording { depth: 0, ..*self }.name_in_sight(id))
        };
        let known = self.lexicon.name(id, fixed).filter(|_| self.depth <= MOST_NESTED_TEXTS);
        known.map_or_else(|| Cow::Owned(self.name_in_sight(id)), Cow::Borrowed)
    }

    /// A pronoun. `cases` names the phrasebook's text for it.
    pub fn stand_in(&self, word: &str, pronoun: Pronoun, cases: &str) -> Name {
        let grammar = match self.book.tongue {
            Language::En => Grammar::English,
            Language::Pl => Grammar::Polish(self.stock_cases(cases).cloned().map(Box::new)),
        };
        Name::new(Noun::proper(word, pronoun), grammar)
    }

    fn stock_cases(&self, name: &str) -> Option<&'a Declension> {
        self.book.nodes.get(&Sym::new(name))?.declension.as_ref()
    }

    pub fn name_in_sight(&self, id: NodeId) -> Name {
        let (node, text) = (&self.world()[id], self.text_of(id));
        if id == self.hero_id() {
            return self.stand_in(say!(self.book.tongue, "story-you"), Pronoun::You, "*you");
        }
        let given = text
            .and_then(|text| text.name.as_ref())
            .map(|name| self.about(id).say(name))
            .filter(|name| !name.is_empty());
        let mut noun = self.common_noun(node.name, node.layer, text, given);
        let own = one_line(&self.among_namesakes(id, text, &noun.bare)).into();
        let common = std::mem::replace(&mut noun.bare, own);
        let grammar = self.grammar(&noun.bare, &common, node.layer, text);
        Name::new(noun, grammar)
    }

    /// For something that has not been created yet.
    pub fn name_to_be(&self, name: Sym, layer: Layer) -> Name {
        let text = self.book.nodes.get(&name).map(AsRef::as_ref);
        let given = text.and_then(|text| text.name.as_ref()).map(|name| self.say(name));
        let mut noun = self.common_noun(name, layer, text, given);
        noun.bare = one_line(&noun.bare).into();
        let grammar = self.grammar(&noun.bare, &noun.bare, layer, text);
        Name::new(noun, grammar)
    }

    /// The noun that all nodes of a `Name` share.
    fn common_noun(
        &self,
        name: Sym,
        layer: Layer,
        text: Option<&NodeText>,
        given: Option<String>,
    ) -> Noun {
        let is_polish = self.book.tongue == Language::Pl;
        if text.is_none() && self.book.guesses && !is_polish {
            return self
                .lexicon
                .guessed_nouns
                .get((name, layer), || self.guessed_noun(name, layer));
        }
        let article = text.and_then(|text| text.article).unwrap_or(match layer {
            Layer::Locations => Article::The,
            _ => Article::Counted,
        });
        let plain = || {
            if article == Article::None || is_polish && text.is_none() {
                spaced(&name.text())
            } else {
                spaced(&name.text()).to_lowercase()
            }
        };
        let usual_pronoun = if article == Article::Plural { Pronoun::They } else { Pronoun::It };
        Noun {
            bare: given.unwrap_or_else(plain),
            plural: text.and_then(|text| text.plural.as_deref()).map(|it| one_line(it).into()),
            article: if is_polish { Article::None } else { article },
            pronoun: text.and_then(|text| text.pronoun).unwrap_or(usual_pronoun),
        }
    }

    fn guessed_noun(&self, name: Sym, layer: Layer) -> Noun {
        let (bare, article) =
            english::noun(&one_line(&name.text()), layer, self.lexicon.cast(self.scope.game));
        let pronoun = if article == Article::Plural { Pronoun::They } else { Pronoun::It };
        Noun { bare, plural: None, article, pronoun }
    }

    /// The cases of `common` serve a namesake whose `own` name starts with it.
    fn grammar(&self, own: &str, common: &str, layer: Layer, text: Option<&NodeText>) -> Grammar {
        if self.book.tongue == Language::En {
            return Grammar::English;
        }
        let written = text.and_then(|text| text.declension.as_ref()).zip(own.strip_prefix(common));
        let classified = || {
            let (class, tail) = match layer {
                Layer::Characters => ("*person", format!(" {own}")),
                Layer::Items => ("*thing", format!(" „{own}”")),
                Layer::Locations => ("*place", format!(" „{own}”")),
                Layer::Narration => ("*fact", format!(" „{own}”")),
            };
            Some(self.stock_cases(class)?.followed_by(&tail))
        };
        let declension = written.map(|(cases, tail)| cases.followed_by(tail)).or_else(classified);
        Grammar::Polish(declension.map(Box::new))
    }

    /// Nobody can find their way through sixteen places all called the forest.
    fn among_namesakes<'n>(
        &self,
        id: NodeId,
        text: Option<&'n NodeText>,
        name: &'n str,
    ) -> Cow<'n, str> {
        let namesakes = self.world().locations_named(self.world()[id].name);
        let Some(index) = namesakes.binary_search(&id).ok().filter(|_| namesakes.len() > 1) else {
            return name.into();
        };
        match text.and_then(|text| text.namesakes.get(index)) {
            Some(own) => own.into(),
            None if namesakes.len() > 2 => format!("{name} {}", index + 1).into(),
            None => name.into(),
        }
    }
}
