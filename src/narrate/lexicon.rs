//! Words that stay the same all through a game, worked out when first needed and then shared.
//!
//! Most of a turn's text is names. Wording them afresh cost many times more than playing the turn.

use super::english::{Cast, Gist, is_english};
use super::grammar::{Noun, Pronoun, capitalised};
use super::lines::one_line;
use super::memo::Memo;
use super::messages::say;
use super::polish::{self, Case, Declension};
use crate::format::{Language, Layer, Sym};
use crate::game::Game;
use crate::rules::RuleId;
use crate::world::NodeId;
use smol_str::SmolStr;
use std::sync::OnceLock;

#[derive(Clone, Debug)]
pub enum Grammar {
    English,
    /// `None` where only the nominative is known.
    Polish(Option<Box<Declension>>),
}

/// A noun, and those of its forms that have been asked for.
#[derive(Clone, Debug)]
pub struct Name {
    pub noun: Noun,
    pub grammar: Grammar,
    forms: [OnceLock<SmolStr>; 7],
}

impl From<Noun> for Name {
    fn from(noun: Noun) -> Name {
        Name::new(noun, Grammar::English)
    }
}

impl Name {
    pub fn new(noun: Noun, grammar: Grammar) -> Name {
        Name { noun, grammar, forms: Default::default() }
    }

    pub fn declension(&self) -> Option<&Declension> {
        match &self.grammar {
            Grammar::Polish(declension) => declension.as_deref(),
            Grammar::English => None,
        }
    }

    /// In English, every case is the definite form.
    pub fn bent(&self, case: Case) -> SmolStr {
        match (self.declension(), &self.grammar, case) {
            (Some(declension), ..) => one_line(declension.form(case)),
            (_, Grammar::English, Case::Toward) => {
                say!(Language::En, "stock-toward", place = self.definite()).into()
            }
            _ => self.definite().clone(),
        }
    }

    /// "three sheep", "3 owce"
    pub fn counted(&self, count: usize) -> String {
        match self.grammar {
            Grammar::English => self.noun.counted(count),
            Grammar::Polish(_) => {
                polish::counted(&self.noun.bare, self.noun.plural.as_deref(), count)
            }
        }
    }

    /// The verb that agrees with it. In Polish, `many` may go on to the hero's form: "biorą/bierzesz".
    pub fn verb<'v>(&self, one: &'v str, many: &'v str) -> &'v str {
        let (theirs, yours) = match self.grammar {
            Grammar::English => return if self.noun.takes_plural_verb() { many } else { one },
            Grammar::Polish(_) => many.split_once('/').unwrap_or((many, one)),
        };
        match self.noun.pronoun {
            Pronoun::You => yours.trim(),
            Pronoun::They => theirs.trim(),
            _ => one,
        }
    }

    fn form(&self, index: usize, make: impl FnOnce(&Noun) -> String) -> &SmolStr {
        self.forms[index].get_or_init(|| make(&self.noun).into())
    }

    /// "the inn"
    pub fn definite(&self) -> &SmolStr {
        self.form(0, Noun::definite)
    }

    /// "a sword"
    pub fn indefinite(&self) -> &SmolStr {
        self.form(1, Noun::indefinite)
    }

    /// "The inn"
    pub fn heading(&self) -> &SmolStr {
        self.form(2, |noun| capitalised(&noun.definite()))
    }

    /// "A sword."
    pub fn stock_description(&self) -> &SmolStr {
        self.form(3, |noun| format!("{}.", capitalised(&noun.indefinite())))
    }

    /// "The way to the inn."
    pub fn exit_description(&self, language: Language) -> &SmolStr {
        self.form(4, |noun| say!(language, "story-way-to", place = noun.definite()))
    }

    /// "Go to the inn"
    pub fn exit_label(&self, language: Language) -> &SmolStr {
        self.form(6, |noun| match self.declension() {
            Some(_) => say!(language, "stock-go", toward = self.bent(Case::Toward)),
            None => one_line(&say!(language, "story-go-to", place = noun.definite())).into(),
        })
    }

    pub fn lower_case(&self) -> &SmolStr {
        self.form(5, |noun| noun.bare.to_lowercase())
    }
}

/// A production's title as a label starts.
#[derive(Debug)]
pub struct Title {
    pub words: String,
    /// The words alone, made safe.
    pub label: SmolStr,
    pub lower_case: String,
    pub is_cut: bool,
    pub is_walk: bool,
    /// The language of the production's `Description`.
    pub description: OnceLock<Language>,
}

#[derive(Debug)]
pub struct Lexicon {
    /// By node, for those of the world file. `None` for a name that may change.
    names: Vec<OnceLock<Option<Box<Name>>>>,
    titles: Vec<OnceLock<Box<Title>>>,
    cast: OnceLock<Cast>,
    has_english: OnceLock<bool>,
    pub waiting_label: OnceLock<SmolStr>,
    pub guessed_nouns: Memo<(Sym, Layer), Noun>,
    pub drinks: Memo<Sym, bool>,
    pub containers: Memo<Sym, bool>,
    pub english_texts: Memo<Sym, bool>,
}

impl Lexicon {
    pub fn new(game: &Game) -> Lexicon {
        Lexicon {
            names: (0..game.world.id_count()).map(|_| OnceLock::new()).collect(),
            titles: game.rules.ids().map(|_| OnceLock::new()).collect(),
            cast: OnceLock::new(),
            has_english: OnceLock::new(),
            waiting_label: OnceLock::new(),
            guessed_nouns: Memo::new(),
            drinks: Memo::new(),
            containers: Memo::new(),
            english_texts: Memo::new(),
        }
    }

    /// `fixed` gives the name unless it depends on the moment.
    pub fn name(&self, node: NodeId, fixed: impl FnOnce() -> Option<Name>) -> Option<&Name> {
        let known = self.names.get(node.index())?;
        known.get_or_init(|| fixed().map(Box::new)).as_deref()
    }

    pub fn title(&self, rule: RuleId, gist: impl FnOnce() -> Gist) -> &Title {
        self.titles[rule.index()].get_or_init(|| {
            let Gist { deed: words, is_cut, is_walk } = gist();
            let (lower_case, words) = (words.to_lowercase(), capitalised(&words));
            Box::new(Title {
                label: one_line(&words),
                words,
                lower_case,
                is_cut,
                is_walk,
                description: OnceLock::new(),
            })
        })
    }

    pub fn cast(&self, game: &Game) -> &Cast {
        self.cast.get_or_init(|| Cast::of(&game.world))
    }

    /// In a game whose titles have no English, no other language is out of place.
    pub fn has_english(&self, game: &Game) -> bool {
        let titles = || game.rules.iter().take(50).map(|rule| Language::En.half_of(rule.title));
        let is_bilingual = || game.rules.iter().any(|rule| rule.title.text().contains(" / "));
        *self
            .has_english
            .get_or_init(|| is_bilingual() || is_english(&titles().collect::<Vec<_>>().join(" ")))
    }
}
