//! NPC diagrams: each state lists its transitions in the order they are tried.

use super::world::attribute;
use super::{Card, Drawing, Flow, Outline, Panel, Tone};
use crate::format::Language;
use crate::game::{Diagram, RoleTest, Selector, Transition};
use crate::rules::RuleBook;
use std::collections::BTreeMap;

pub fn diagrams(diagrams: &[&Diagram], rules: &RuleBook, language: Language) -> Drawing {
    let mut panels: Vec<Panel> =
        diagrams.iter().map(|diagram| panel(diagram, rules, language)).collect();
    let title = match panels.as_mut_slice() {
        [only] => std::mem::take(&mut only.caption),
        _ => "NPC diagrams".to_owned(),
    };
    Drawing {
        title,
        notes: vec!["Each turn the first enabled transition of the state is taken. Arrows carry its number.".to_owned()],
        legend: vec![
            Card::new("start", Tone::Blue).outline(Outline::Bold),
            Card::new("state", Tone::Blue),
            Card::new("transition", Tone::White),
        ],
        panels,
    }
}

fn panel(diagram: &Diagram, rules: &RuleBook, language: Language) -> Panel {
    let mut panel =
        Panel { caption: selection(&diagram.selector), flow: Flow::Right, ..Panel::default() };
    // The start trades places with the first state, to be the root.
    let swap = |state: usize| match state {
        0 => diagram.start,
        _ if state == diagram.start => 0,
        _ => state,
    };
    let mut numbers: BTreeMap<(usize, usize), Vec<String>> = BTreeMap::new();
    for from in 0..diagram.states.len() {
        let state = &diagram.states[swap(from)];
        let outline = if from == 0 { Outline::Bold } else { Outline::Plain };
        let mut card = Card::new(state.name.text(), Tone::Blue).outline(outline);
        for (transition, number) in state.transitions.iter().zip(1..) {
            let mut step = step(transition, number, rules, language);
            if let Some(then) = transition.then {
                step.lines.push(format!("then {}", diagram.states[then].name));
                numbers.entry((from, swap(then))).or_default().push(number.to_string());
            }
            card.inner.push(step);
        }
        panel.add(card);
    }
    for ((from, to), numbers) in numbers.into_iter().filter(|((from, to), _)| from != to) {
        panel.connect(from, to).label = numbers.join(", ");
    }
    panel
}

fn step(transition: &Transition, number: usize, rules: &RuleBook, language: Language) -> Card {
    let action = transition.actions.first();
    let title = action.map(|action| language.half_of(rules[action.rule].title));
    let deed = match (title.as_deref(), &transition.toward) {
        (title, Some(goal)) => format!("{} toward {}", title.unwrap_or("Go"), goal.value),
        (title, None) => title.unwrap_or("Wait").to_owned(),
    };
    let mut lines = Vec::new();
    for (rule, (slot, test)) in
        action.iter().flat_map(|action| action.roles.iter().map(|role| (action.rule, role)))
    {
        let wanted = match test {
            RoleTest::Actor => "self".to_owned(),
            RoleTest::Hero => "hero".to_owned(),
            RoleTest::Like(selector) => selection(selector),
        };
        lines.push(format!("{} = {wanted}", rules[rule].pattern[*slot].label));
    }
    lines.extend(transition.guard.as_ref().map(|guard| format!("when {}", guard.0.source.value)));
    lines.extend(match transition.after {
        0 => None,
        1 => Some("after 1 turn".to_owned()),
        turns => Some(format!("after {turns} turns")),
    });
    lines.extend(transition.chance.map(|chance| format!("chance {chance}")));
    Card { lines, ..Card::new(format!("{number}. {deed}"), Tone::White) }
}

fn selection(selector: &Selector) -> String {
    let names: Vec<_> = selector.names.iter().map(|name| name.value.text()).collect();
    let tests = selector.attributes.attributes.iter();
    let tests: Vec<String> = tests
        .map(|&(key, value)| value.map_or_else(|| key.to_string(), |value| attribute(key, value)))
        .collect();
    let names = if names.is_empty() { "any".to_owned() } else { names.join(" or ") };
    if tests.is_empty() { names } else { format!("{names} ({})", tests.join(", ")) }
}
