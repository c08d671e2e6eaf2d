//! Productions under their parents, with override levels and broken links.

use super::{Card, Drawing, Flow, Outline, Panel, Tone};
use crate::format::Language;
use crate::lab::check::Link;
use crate::rules::{Rule, RuleBook};
use rustc_hash::FxHashMap;

pub fn hierarchy(rules: &RuleBook, language: Language) -> Drawing {
    let links = Link::of_all(rules);
    let mut panel = Panel { flow: Flow::Right, ..Panel::default() };
    // Roots come first, so that each tree grows from its most general production.
    let mut missing = FxHashMap::default();
    for rule in rules.iter().filter(|rule| rule.parent.is_none()) {
        if let Some(title) = rule.source.parent.as_ref().map(|title| title.value) {
            let stand_in = || Card::new(language.half(&title.text()), Tone::Red).line("not loaded");
            missing.entry(title).or_insert_with(|| panel.add(stand_in().outline(Outline::Dashed)));
        }
    }
    let mut ordered: Vec<&Rule> = rules.iter().collect();
    ordered.sort_by_key(|rule| rule.parent.is_some());
    let mut cards = vec![0; links.len()];
    for rule in ordered {
        cards[rule.id.index()] = panel.add(card(rule, links[rule.id.index()], language));
    }
    for (rule, link) in rules.iter().zip(links) {
        let stand_in = || missing.get(&rule.source.parent.as_ref()?.value).copied();
        let parent =
            rule.parent.as_ref().map(|parent| cards[parent.rule.index()]).or_else(stand_in);
        let Some(parent) = parent else { continue };
        let arrow = panel.connect(parent, cards[rule.id.index()]);
        arrow.label = format!("override {}", rule.source.override_level);
        if link != Some(Link::Sound) {
            (arrow.tone, arrow.outline) = (Tone::Red, Outline::Dashed);
        }
    }
    Drawing {
        title: "Hierarchy of productions".to_owned(),
        notes: vec![
            "Arrows lead from parent to child. Override 0 blocks nothing; 1 blocks the parent in the child's scope;".to_owned(),
            "2 blocks the parent where the child applies.".to_owned(),
        ],
        legend: vec![
            Card::new("anyone", Tone::White),
            Card::new("NPCs only", Tone::Blue),
            Card::new("automatic", Tone::Yellow),
            Card::new("never fires", Tone::Grey),
            Card::new("broken link", Tone::Red),
        ],
        panels: vec![panel],
    }
}

fn card(rule: &Rule, link: Option<Link>, language: Language) -> Card {
    let fault = link.and_then(|link| match link {
        Link::Sound => None,
        Link::Missing => Some("its parent is missing"),
        Link::Circular => Some("it is its own ancestor"),
        Link::PatternDiffers => Some("pattern does not specialise"),
        Link::InstructionsDiffer => Some("instructions do not specialise"),
    });
    let tone = match () {
        () if fault.is_some() => Tone::Red,
        () if rule.can_never_fire() => Tone::Grey,
        () if rule.uses.hero => Tone::White,
        () if rule.uses.npcs => Tone::Blue,
        () => Tone::Yellow,
    };
    let idle = if rule.is_template { "template" } else { "always blocked" };
    let lines =
        rule.can_never_fire().then_some(idle).into_iter().chain(fault).map(String::from).collect();
    Card { lines, ..Card::new(language.half(&rule.title.text()), tone) }
}
