//! Words that stay the same all through a game, worked out when first needed and then shared.
//!
//! Most of a turn's text is names. Wording them afresh cost many times more than playing the turn.

use super::english::{Cast, Gist, is_english};
use super::grammar::{Noun, capitalised};
use super::lines::one_line;
use super::messages::say;
use crate::format::Language;
use crate::game::Game;
use crate::rules::RuleId;
use crate::world::NodeId;
use smol_str::SmolStr;
use std::sync::OnceLock;

/// A noun, and those of its forms that have been asked for.
#[derive(Clone, Debug)]
pub struct Name {
    pub noun: Noun,
    forms: [OnceLock<SmolStr>; 7],
}

impl From<Noun> for Name {
    fn from(noun: Noun) -> Name {
        Name { noun, forms: Default::default() }
    }
}

impl Name {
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
        self.form(6, |noun| {
            one_line(&say!(language, "story-go-to", place = noun.definite())).into()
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
}

#[derive(Debug)]
pub struct Lexicon {
    /// By node, for those of the world file. `None` for a name that may change.
    names: Vec<OnceLock<Option<Box<Name>>>>,
    titles: Vec<OnceLock<Title>>,
    cast: OnceLock<Cast>,
    has_english: OnceLock<bool>,
    pub waiting_label: OnceLock<SmolStr>,
}

impl Lexicon {
    pub fn new(game: &Game) -> Lexicon {
        Lexicon {
            names: (0..game.world.id_count()).map(|_| OnceLock::new()).collect(),
            titles: game.rules.ids().map(|_| OnceLock::new()).collect(),
            cast: OnceLock::new(),
            has_english: OnceLock::new(),
            waiting_label: OnceLock::new(),
        }
    }

    /// `fixed` gives the noun unless it depends on the moment.
    pub fn name(&self, node: NodeId, fixed: impl FnOnce() -> Option<Noun>) -> Option<&Name> {
        let known = self.names.get(node.index())?;
        known.get_or_init(|| fixed().map(|noun| Box::new(noun.into()))).as_deref()
    }

    pub fn title(&self, rule: RuleId, gist: impl FnOnce() -> Gist) -> &Title {
        self.titles[rule.index()].get_or_init(|| {
            let Gist { deed: words, is_cut, is_walk } = gist();
            let (lower_case, words) = (words.to_lowercase(), capitalised(&words));
            Title { label: one_line(&words), words, lower_case, is_cut, is_walk }
        })
    }

    pub fn cast(&self, game: &Game) -> &Cast {
        self.cast.get_or_init(|| Cast::of(&game.world))
    }

    /// Whether a text is out of place in English play. In a game whose titles have no English, none is.
    pub fn is_foreign(&self, text: &str, game: &Game) -> bool {
        let titles = || game.rules.iter().take(50).map(|rule| Language::En.half_of(rule.title));
        let is_bilingual = || game.rules.iter().any(|rule| rule.title.text().contains(" / "));
        let has_english = || is_bilingual() || is_english(&titles().collect::<Vec<_>>().join(" "));
        !is_english(text) && *self.has_english.get_or_init(has_english)
    }
}
