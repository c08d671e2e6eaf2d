//! The `[node.*]` and `[attribute.*]` tables of a text file.

use super::grammar::{Article, Pronoun};
use super::polish::Declension;
use super::text::Text;
use crate::format::{Diagnostic, Fields, Item, Problems, Span, Spanned, Sym};

#[derive(Debug)]
pub struct NodeText {
    pub span: Span,
    pub name: Option<Text>,
    pub plural: Option<String>,
    pub declension: Option<Declension>,
    pub article: Option<Article>,
    pub pronoun: Option<Pronoun>,
    pub namesakes: Vec<String>,
    pub brief: Option<Text>,
    pub description: Option<Text>,
    pub lines: Vec<(Sym, Text)>,
    pub journal: Option<Text>,
    pub mission: Option<Spanned<Sym>>,
    pub is_hidden: bool,
    pub is_concealed: bool,
}

/// Whose attribute it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bearer {
    Hero,
    People,
    Things,
    Places,
    /// A story's variable, which shows among the hero's attributes.
    Story,
}

#[derive(Debug)]
pub struct AttributeText {
    pub key: Spanned<Sym>,
    pub label: Option<String>,
    pub max: Option<f64>,
    pub text: Option<Text>,
    /// Empty for all.
    pub on: Vec<Bearer>,
    /// Its changes are not told in the story.
    pub is_quiet: bool,
}

pub fn text_field(fields: &Fields<'_>, key: &str, problems: &mut Problems) -> Option<Text> {
    fields.get(key).map(|item| Text::parse(item, None, problems))
}

fn declension(fields: &Fields<'_>, problems: &mut Problems) -> Option<Declension> {
    let (toward, item) = (fields.text("toward", problems), fields.get("cases")?);
    let declension = Declension::parse(item.text(problems)?, toward);
    if declension.is_none() {
        let help = "give the genitive, dative, accusative, instrumental and locative: `\"sowy, sowie, sowę, sową, sowie\"`";
        problems.add(
            Diagnostic::error("structure", &item.span, "`cases` must have five forms").help(help),
        );
    }
    declension
}

impl NodeText {
    pub fn parse(span: &Span, item: &Item, problems: &mut Problems) -> Option<NodeText> {
        const KEYS: &[&str] = &[
            "name",
            "plural",
            "cases",
            "toward",
            "article",
            "pronoun",
            "namesakes",
            "brief",
            "description",
            "lines",
            "journal",
            "mission",
            "hidden",
            "concealed",
        ];
        const ARTICLES: &[(&str, Article)] = &[
            ("a", Article::A),
            ("an", Article::An),
            ("the", Article::The),
            ("some", Article::Some),
            ("plural", Article::Plural),
            ("none", Article::None),
        ];
        const PRONOUNS: &[(&str, Pronoun)] = &[
            ("he", Pronoun::He),
            ("she", Pronoun::She),
            ("it", Pronoun::It),
            ("they", Pronoun::They),
        ];
        let fields = item.fields("a node's text", KEYS, problems)?;
        let lines = fields.get("lines").map_or(&[][..], |lines| lines.entries(problems));
        Some(NodeText {
            span: span.clone(),
            name: text_field(&fields, "name", problems),
            plural: fields.text("plural", problems).map(str::to_owned),
            declension: declension(&fields, problems),
            article: fields.get("article").and_then(|article| article.keyword(ARTICLES, problems)),
            pronoun: fields.get("pronoun").and_then(|pronoun| pronoun.keyword(PRONOUNS, problems)),
            namesakes: fields
                .list("namesakes")
                .iter()
                .filter_map(|name| name.text(problems).map(str::to_owned))
                .collect(),
            brief: text_field(&fields, "brief", problems),
            description: text_field(&fields, "description", problems),
            lines: lines
                .iter()
                .map(|(name, line)| (Sym::new(&name.value), Text::parse(line, None, problems)))
                .collect(),
            journal: text_field(&fields, "journal", problems),
            mission: fields.name("mission", problems),
            is_hidden: fields.flag("hidden", problems),
            is_concealed: fields.flag("concealed", problems),
        })
    }

    pub fn line(&self, name: Sym) -> Option<&Text> {
        self.lines.iter().find(|(known, _)| *known == name).map(|(_, line)| line)
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        [&self.name, &self.brief, &self.description, &self.journal]
            .into_iter()
            .flatten()
            .chain(self.lines.iter().map(|(_, line)| line))
    }
}

impl AttributeText {
    pub fn parse(
        key: &Spanned<String>,
        item: &Item,
        problems: &mut Problems,
    ) -> Option<AttributeText> {
        const BEARERS: &[(&str, Bearer)] = &[
            ("hero", Bearer::Hero),
            ("people", Bearer::People),
            ("things", Bearer::Things),
            ("places", Bearer::Places),
            ("story", Bearer::Story),
        ];
        let fields =
            item.fields("an attribute's text", &["text", "label", "max", "on", "quiet"], problems)?;
        if fields.get("label").is_none() {
            fields.require("text", problems)?;
        }
        let max = fields.get("max").and_then(|item| {
            let max = item.number(problems)?;
            if max <= 0.0 {
                problems.add(
                    Diagnostic::error("structure", &item.span, "a bar's `max` must be above 0")
                        .help("give the value of a full bar"),
                );
            }
            Some(max)
        });
        Some(AttributeText {
            key: Spanned { value: Sym::new(&key.value), span: key.span.clone() },
            label: fields.text("label", problems).map(str::to_owned),
            max,
            is_quiet: fields.flag("quiet", problems),
            text: text_field(&fields, "text", problems),
            on: fields
                .list("on")
                .iter()
                .filter_map(|bearer| bearer.keyword(BEARERS, problems))
                .collect(),
        })
    }
}
