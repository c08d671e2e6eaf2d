//! Words for what has no text: made from titles, names and descriptions.

use super::ChoiceKind;
use super::grammar::capitalised;
use super::lines::one_line;
use super::view::Nodes;
use super::wording::Wording;
use crate::format::{Language, Layer};
use crate::rules::{Instruction, Rule, Slot};
use smol_str::SmolStr;

/// `world_DragonStory.json` is "Dragon Story".
pub fn game_title(world_file: &str) -> String {
    let stem = std::path::Path::new(world_file).file_stem().unwrap_or_default().to_string_lossy();
    let mut spaced = String::new();
    for c in stem.chars() {
        if c.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(if c == '_' || c == '-' { ' ' } else { c });
    }
    let words: Vec<&str> =
        spaced.split_whitespace().filter(|word| !word.eq_ignore_ascii_case("world")).collect();
    if words.is_empty() { "A story".to_owned() } else { capitalised(&words.join(" ")) }
}

fn without_the_heros_id(text: &str, instead: &str) -> String {
    let spellings = ["the main hero", "the main character", "Main hero", "main hero"];
    spellings.iter().fold(text.replace('_', " "), |text, spelling| text.replace(spelling, instead))
}

fn is_destination(rule: &Rule, location: Slot) -> bool {
    rule.instructions.iter().any(|instruction| matches!(instruction.value, Instruction::Move { to, .. } if to.owner == location))
}

impl Wording<'_> {
    /// A child of a standard production that names no person, place or fact is offered everywhere, and must not bury the story.
    pub fn guessed_kind(&self, rule: &Rule) -> ChoiceKind {
        let names_nobody = rule
            .pattern
            .nodes
            .iter()
            .all(|node| node.test.name.is_none() || node.layer == Layer::Items);
        let has_standard_parent = rule
            .parent
            .as_ref()
            .and_then(|link| self.book.rule(link.rule))
            .is_some_and(|text| text.is_from_phrasebook);
        match self.scope.game.walks_to(rule.id) {
            Some(_) => ChoiceKind::Travel,
            None if names_nobody && has_standard_parent => ChoiceKind::Routine,
            None => ChoiceKind::Story,
        }
    }

    /// The title's half and the names involved, which are added to `mentioned`. `self.scope.roles` is the variant.
    pub fn title_label(&self, rule: &Rule, mentioned: &mut Nodes) -> SmolStr {
        let (pattern, nodes) = (&rule.pattern, self.scope.roles);
        let is_english = self.book.language == Language::En;
        if let Some(slot) = self
            .scope
            .game
            .walks_to(rule.id)
            .filter(|_| is_english && rule.instructions.len() == 1 && pattern.nodes.len() == 3)
        {
            mentioned.push(nodes[slot]);
            return self.name(nodes[slot]).exit_label(self.book.language).clone();
        }
        let hero = if is_english { "you" } else { "bohater" };
        let words = || without_the_heros_id(&self.book.language.half_of(rule.title), hero);
        let title = self.lexicon.title(rule.id, words);
        // With the hero in a later role the same names mean another deed: giving, not taking.
        let is_second_subject = pattern
            .actor_slots()
            .skip(1)
            .any(|slot| nodes[slot] == self.hero_id() && pattern[slot].test.name.is_none());
        let is_in_sight = |slot: Slot| match pattern[slot].layer {
            Layer::Locations => {
                slot != pattern.anchor
                    && (pattern.connections.contains(&(pattern.anchor, slot))
                        || is_destination(rule, slot))
            }
            Layer::Narration => false,
            _ => {
                pattern.location_of(slot) == pattern.anchor
                    && (nodes[slot] != self.hero_id() || is_second_subject)
            }
        };
        let mut label = String::new();
        let mut add = |name: &str| match label.is_empty() {
            true => label = [&title.words, " (", name].concat(),
            false => label.extend([", ", name]),
        };
        // What the pattern names outright is the same in every variant, and may be a secret; people are in plain view.
        for slot in pattern.slots().filter(|&slot| {
            is_in_sight(slot)
                && (pattern[slot].test.name.is_none() || pattern[slot].layer == Layer::Characters)
        }) {
            if nodes[slot] == self.hero_id() {
                add(hero);
                continue;
            }
            let name = self.name(nodes[slot]);
            mentioned.push(nodes[slot]);
            if !title.lower_case.contains(name.lower_case().as_str()) {
                add(name.definite());
            }
        }
        if label.is_empty() { title.label.clone() } else { one_line(&(label + ")")) }
    }

    /// The production's `Description`, with `«Id»` filled in and no identifier left.
    pub fn description_prose(&self, rule: &Rule) -> String {
        if rule.source.description.is_empty() {
            return String::new();
        }
        let mut prose = self.book.language.half_of_prose(&rule.source.description).to_owned();
        let is_polish = self.book.language == Language::Pl
            || prose.contains(['ą', 'ć', 'ę', 'ł', 'ń', 'ó', 'ś', 'ź', 'ż']);
        let hero = if is_polish { "bohater" } else { "the hero" };
        for (role, &node) in rule.pattern.nodes.iter().zip(self.scope.roles) {
            if !prose.contains(role.label.text().as_str()) {
                continue;
            }
            let name = match self.noun(node) {
                _ if node == self.hero_id() => hero.to_owned(),
                noun if is_polish => noun.bare,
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
}
