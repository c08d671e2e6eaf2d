//! A text: templates to choose among, by guard or in rotation.

use super::template::{Part, Template};
use crate::format::{Item, Kind, Problems};
use crate::game::{Guard, Scope};
use crate::rules::Pattern;

#[derive(Debug, Default)]
pub struct Text {
    guarded: Vec<(Guard, Vec<Template>)>,
    plain: Vec<Template>,
}

impl From<Template> for Text {
    fn from(template: Template) -> Text {
        Text { guarded: Vec::new(), plain: vec![template] }
    }
}

impl Text {
    /// With a `pattern`, its roles may be used.
    pub fn parse(item: &Item, pattern: Option<&Pattern>, problems: &mut Problems) -> Text {
        let template = |item: &Item, problems: &mut Problems| {
            Some(Template::parse(item.text(problems)?, &item.span, pattern, problems))
        };
        let mut text = Text::default();
        for entry in item.list() {
            if !matches!(entry.kind, Kind::Table(_)) {
                text.plain.extend(template(entry, problems));
            } else if let Some(fields) = entry.fields("a guarded text", &["when", "text"], problems)
            {
                let guard = fields
                    .require("when", problems)
                    .and_then(|guard| Guard::parse(guard, pattern, problems));
                let items = fields.require("text", problems).map_or(&[][..], Item::list);
                let variations = items.iter().filter_map(|item| template(item, problems)).collect();
                text.guarded.extend(guard.map(|guard| (guard, variations)));
            }
        }
        text
    }

    pub fn pick(&self, scope: Scope<'_>) -> Option<&Template> {
        let variations = self
            .guarded
            .iter()
            .find(|(guard, _)| guard.holds(scope))
            .map_or(&self.plain, |(_, variations)| variations);
        in_rotation(variations, scope)
    }

    /// The template, if there is just one and no guard.
    pub fn only(&self) -> Option<&Template> {
        self.plain.first().filter(|_| self.plain.len() == 1 && self.guarded.is_empty())
    }

    /// Its words, if they are all that it has.
    pub fn literal(&self) -> Option<&str> {
        match self.only()?.0.as_slice() {
            [Part::Literal(words)] => Some(words),
            _ => None,
        }
    }

    /// Whether it says the same at every moment, and of every node.
    pub fn is_fixed(&self) -> bool {
        self.only().is_some_and(|only| only.0.iter().all(|part| matches!(part, Part::Literal(_))))
    }

    pub fn alternatives(&self) -> impl Iterator<Item = (Option<&Guard>, &Template)> {
        let guarded = self
            .guarded
            .iter()
            .flat_map(|(guard, all)| all.iter().map(move |it| (Some(guard), it)));
        guarded.chain(self.plain.iter().map(|template| (None, template)))
    }

    pub fn parts(&self) -> impl Iterator<Item = &Part> {
        self.alternatives().flat_map(|(_, template)| template.all_parts())
    }

    pub fn guards(&self) -> impl Iterator<Item = &Guard> {
        self.guarded.iter().map(|(guard, _)| guard).chain(self.parts().flat_map(Part::guards))
    }
}

/// Variations rotate with the turn, so none repeats at once and the generator is never touched.
pub fn in_rotation<'t>(variations: &'t [Template], scope: Scope<'_>) -> Option<&'t Template> {
    if variations.len() < 2 {
        return variations.first();
    }
    let subject = scope.game.dice.key(&scope.state.world, scope.subject);
    let position = u64::from(scope.state.turn) + subject + scope.state.seed % 60;
    variations.get((position % variations.len() as u64) as usize)
}
