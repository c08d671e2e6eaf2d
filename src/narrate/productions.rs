//! The `[rule.*]` tables of a text file, and which of them labels a production.

use super::ChoiceKind;
use super::template::Part;
use super::text::Text;
use crate::format::{Diagnostic, Item, Kind, Layer, Problems, Span};
use crate::rules::{Pattern, Rule, RuleBook, RuleId, Slot};
use std::sync::Arc;

#[derive(Debug, Default)]
pub struct RuleText {
    pub label: ByRole,
    pub kind: Option<ChoiceKind>,
    pub about: Vec<Slot>,
    /// For a line of a conversation: the slot of the other party, and whether it is a reply.
    pub talk: Option<(Slot, bool)>,
    pub prose: ByRole,
    pub seen: Option<Text>,
    pub arrives: Option<Text>,
    pub heard: Option<Text>,
    /// Why it cannot be chosen, for a production that the manifest lists as `unavailable`.
    pub reason: Option<Text>,
    pub background: u64,
    /// Whether any of its texts has an `{after}`.
    pub looks_ahead: bool,
    pub is_from_phrasebook: bool,
}

/// Texts for the subject roles the hero may have; `None` is for any role.
#[derive(Debug, Default)]
pub struct ByRole(pub Vec<(Option<Slot>, Text)>);

/// The production whose label another uses, and the user's slot for each of its slots.
#[derive(Clone, Debug)]
pub struct Labeller {
    pub rule: RuleId,
    pub slots: Vec<Slot>,
}

fn role(name: &str, span: &Span, pattern: &Pattern, problems: &mut Problems) -> Option<Slot> {
    pattern
        .find(name)
        .map_err(|unknown| {
            problems
                .add(Diagnostic::error("unknown-role", span, unknown.message).help(unknown.help))
        })
        .ok()
}

impl ByRole {
    fn parse(item: Option<&Item>, pattern: &Pattern, problems: &mut Problems) -> ByRole {
        let mut texts = Vec::new();
        match item {
            Some(Item { kind: Kind::Table(entries), .. })
                if entries.iter().all(|(key, _)| key.value != "when") =>
            {
                for (key, item) in entries {
                    let slot = role(&key.value, &key.span, pattern, problems);
                    texts.extend(
                        slot.map(|slot| (Some(slot), Text::parse(item, Some(pattern), problems))),
                    );
                }
            }
            _ => texts.extend(item.map(|item| (None, Text::parse(item, Some(pattern), problems)))),
        }
        ByRole(texts)
    }

    /// The text for a hero who is in the slots that pass `is_hero`.
    pub fn find(&self, is_hero: impl Fn(Slot) -> bool) -> Option<&Text> {
        self.0.iter().find(|(slot, _)| slot.is_none_or(&is_hero)).map(|(_, text)| text)
    }
}

impl RuleText {
    pub fn parse(item: &Item, pattern: &Pattern, problems: &mut Problems) -> Option<RuleText> {
        const KINDS: &[(&str, ChoiceKind)] = &[
            ("story", ChoiceKind::Story),
            ("travel", ChoiceKind::Travel),
            ("routine", ChoiceKind::Routine),
            ("folded", ChoiceKind::Folded),
        ];
        let fields = item.fields(
            "a production's text",
            &[
                "label",
                "kind",
                "about",
                "topic",
                "reply",
                "prose",
                "seen",
                "arrives",
                "heard",
                "reason",
                "background",
            ],
            problems,
        )?;
        let [seen, arrives, heard, reason] = ["seen", "arrives", "heard", "reason"]
            .map(|key| fields.get(key).map(|item| Text::parse(item, Some(pattern), problems)));
        let text = RuleText {
            looks_ahead: false,
            label: ByRole::parse(fields.get("label"), pattern, problems),
            kind: fields.get("kind").and_then(|kind| kind.keyword(KINDS, problems)),
            about: fields
                .list("about")
                .iter()
                .filter_map(|item| role(item.text(problems)?.trim(), &item.span, pattern, problems))
                .collect(),
            talk: [("topic", false), ("reply", true)].into_iter().find_map(|(key, is_reply)| {
                let item = fields.get(key)?;
                Some((role(item.text(problems)?.trim(), &item.span, pattern, problems)?, is_reply))
            }),
            prose: ByRole::parse(fields.get("prose"), pattern, problems),
            seen,
            arrives,
            heard,
            reason,
            background: fields
                .get("background")
                .and_then(|odds| odds.whole(1_000, problems))
                .unwrap_or(0) as u64,
            is_from_phrasebook: false,
        };
        let looks_ahead =
            text.texts().flat_map(Text::parts).any(|part| matches!(part, Part::After(_)));
        Some(RuleText { looks_ahead, ..text })
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        let by_role = self.label.0.iter().chain(&self.prose.0).map(|(_, text)| text);
        by_role.chain([&self.seen, &self.arrives, &self.heard, &self.reason].into_iter().flatten())
    }
}

/// The production itself if it has a label, else its nearest ancestor whose label suits it.
pub fn labeller(
    rule: &Rule,
    rules: &RuleBook,
    texts: &[Option<Arc<RuleText>>],
) -> Option<Labeller> {
    const MOST_GENERATIONS: usize = 20;
    let (mut current, mut slots, mut is_same_deed) =
        (rule, rule.pattern.slots().collect::<Vec<Slot>>(), true);
    for _ in 0..MOST_GENERATIONS {
        if let Some(text) =
            texts[current.id.index()].as_ref().filter(|text| !text.label.0.is_empty())
        {
            // A quest's own title says more than a stock phrase, unless it is the stock deed over again.
            return (!text.is_from_phrasebook || is_same_deed)
                .then_some(Labeller { rule: current.id, slots });
        }
        let link = current.parent.as_ref()?;
        let parent = &rules[link.rule];
        slots = link.embeddings.first()?.iter().map(|&slot| slots[slot]).collect();
        is_same_deed &= link.recurring == current.instructions.len()
            && link.recurring == parent.instructions.len()
            && parent.pattern.nodes.len() == current.pattern.nodes.len()
            && parent.pattern.nodes.iter().filter(|node| node.layer == Layer::Characters).count()
                == 1;
        current = parent;
    }
    None
}
