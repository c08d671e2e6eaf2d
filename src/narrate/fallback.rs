//! Words for what has no text: made from titles, names and descriptions.

use super::ChoiceKind;
use super::english::{self, Gist};
use super::grammar::{capitalised, listed};
use super::lexicon::Title;
use super::lines::one_line;
use super::view::Nodes;
use super::wording::Wording;
use crate::format::{Language, Layer, Value};
use crate::rules::{Instruction, Operand, Rule, Slot, Variant};
use crate::world::IS_DEAD;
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

/// A title's words with `instead` wherever it means the hero, by name or as "the hero".
fn with_the_hero_as(instead: &str, title: &str, name: &str) -> String {
    let (title, name) = (without_the_heros_id(title, "Hero"), name.replace('_', " "));
    let mut words: Vec<String> = Vec::new();
    for word in
        title.replace("Main character", "Hero").replace("Main Hero", "Hero").split_whitespace()
    {
        let (stem, rest) =
            word.split_at(word.find(|c: char| !c.is_alphanumeric()).unwrap_or(word.len()));
        if !stem.eq_ignore_ascii_case("hero") && stem != name {
            words.push(word.to_owned());
            continue;
        }
        words.pop_if(|last| last.eq_ignore_ascii_case("the"));
        let is_possessive = instead == "you" && matches!(rest, "'s" | "’s");
        words.push(if is_possessive { "your".to_owned() } else { format!("{instead}{rest}") });
    }
    words.join(" ")
}

fn is_destination(rule: &Rule, location: Slot) -> bool {
    rule.instructions.iter().any(|instruction| matches!(instruction.value, Instruction::Move { to, .. } if to.owner == location))
}

/// Who a production takes to a location, and which.
fn journeys(rule: &Rule) -> impl Iterator<Item = (Slot, Slot)> {
    rule.instructions.iter().filter_map(|instruction| match &instruction.value {
        Instruction::Move { nodes, to, .. } if nodes.segments.is_empty() => {
            let is_journey =
                to.layer == Layer::Characters && rule.pattern[to.owner].parent.is_none();
            (is_journey && to.owner != rule.pattern.anchor).then_some((nodes.root, to.owner))
        }
        _ => None,
    })
}

impl<'a> Wording<'a> {
    /// Whether a production kills or removes a character who may be the hero.
    pub fn is_fatal(&self, rule: &Rule) -> bool {
        let hero = self.world()[self.hero_id()].name;
        let victims = rule.instructions.iter().filter_map(|instruction| match &instruction.value {
            Instruction::Assign { target, operand: Operand::Value(Value::TRUE), .. } => {
                (target.key == IS_DEAD).then_some(target.node)
            }
            Instruction::Delete { nodes, .. } => nodes.segments.is_empty().then_some(nodes.root),
            _ => None,
        });
        victims
            .map(|slot| &rule.pattern[slot])
            .any(|it| it.test.name.map_or(it.is_subject, |name| name == hero))
    }

    fn english_title(&self, rule: &Rule, hero: &str) -> String {
        with_the_hero_as(
            hero,
            &Language::En.half_of(rule.title),
            &self.world()[self.hero_id()].name.text(),
        )
    }

    fn title(&self, rule: &Rule) -> &'a Title {
        self.lexicon.title(rule.id, || {
            if self.book.guesses {
                return english::gist(&self.english_title(rule, "you"), self.is_fatal(rule));
            }
            let deed =
                without_the_heros_id(&self.book.language.half_of(rule.title), self.word_for_hero());
            Gist { deed, is_cut: false, is_walk: false }
        })
    }

    fn word_for_hero(&self) -> &'static str {
        if self.book.language == Language::En { "you" } else { "bohater" }
    }

    /// Where a production that is labelled as a plain walk takes the hero.
    fn walk(&self, variant: Variant<'_>) -> Option<Slot> {
        let rule = &self.scope.game.rules[variant.rule];
        let is_bare = rule.instructions.len() == 1 && rule.pattern.nodes.len() == 3;
        let by_shape = self
            .scope
            .game
            .walks_to(rule.id)
            .filter(|_| is_bare && self.book.language == Language::En);
        by_shape.or_else(|| {
            let own = journeys(rule).find(|&(who, _)| variant.nodes[who] == self.hero_id());
            own.filter(|_| self.title(rule).is_walk).map(|(_, to)| to)
        })
    }

    /// Whether a label that is shared stands for another deed than its namesakes, since it was cut from a title.
    pub fn is_deed_of_its_own(&self, variant: Variant<'_>) -> bool {
        let rule = &self.scope.game.rules[variant.rule];
        let is_only_a_walk = || rule.instructions.len() == 1 && self.walk(variant).is_some();
        self.book.guesses && self.book.labeller(rule.id).is_none() && !is_only_a_walk()
    }

    /// Whether a standard production would only move or delete from lists that are empty.
    pub fn is_idle(&self, variant: Variant<'_>) -> bool {
        let instructions = &self.scope.game.rules[variant.rule].instructions;
        let has_nothing = |instruction: &Instruction| match instruction {
            Instruction::Move { nodes, .. } | Instruction::Delete { nodes, .. } => {
                !nodes.segments.is_empty() && nodes.count(self.world(), variant.nodes).0 == 0
            }
            _ => false,
        };
        self.book.guesses
            && self.book.rule(variant.rule).is_some_and(|text| text.is_from_phrasebook)
            && !instructions.is_empty()
            && instructions.iter().all(|instruction| has_nothing(&instruction.value))
    }

    /// A child of a standard production that names no person, place or fact is offered everywhere, and must not bury the story.
    pub fn guessed_kind(&self, variant: Variant<'_>) -> ChoiceKind {
        let rule = &self.scope.game.rules[variant.rule];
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
        match self.scope.game.walks_to(rule.id).or_else(|| self.walk(variant)) {
            Some(_) => ChoiceKind::Travel,
            None if names_nobody && has_standard_parent => ChoiceKind::Routine,
            None => ChoiceKind::Story,
        }
    }

    /// The title's half and the names involved, which are added to `mentioned`. `self.scope.roles` is the variant.
    pub fn title_label(&self, rule: &Rule, mentioned: &mut Nodes) -> SmolStr {
        let (pattern, nodes) = (&rule.pattern, self.scope.roles);
        if let Some(place) = self.walk(Variant { rule: rule.id, nodes }) {
            mentioned.push(nodes[place]);
            let label = self.name(nodes[place]).exit_label(self.book.language).clone();
            let company =
                journeys(rule).filter(|&(who, to)| to == place && nodes[who] != self.hero_id());
            let company = self.counted(company.map(|(who, _)| nodes[who]));
            return if company.is_empty() {
                label
            } else {
                one_line(&format!("{label} with {}", listed(&company)))
            };
        }
        let (hero, title) = (self.word_for_hero(), self.title(rule));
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
        if title.words.is_empty() && title.is_cut {
            let is_about = |&slot: &Slot| {
                is_in_sight(slot)
                    && pattern[slot].parent == Some(pattern.anchor)
                    && nodes[slot] != self.hero_id()
            };
            let Some(slot) = pattern.slots().find(is_about) else {
                return "Take your chances".into();
            };
            mentioned.push(nodes[slot]);
            return one_line(&format!("Approach {}", self.name(nodes[slot]).definite()));
        }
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

    /// The production's `Description`. Where that will not do, what its label kept back and what it does.
    pub fn description_prose(&self, rule: &Rule) -> String {
        let description = self.book.language.half_of_prose(&rule.source.description);
        let is_foreign = || self.lexicon.is_foreign(description, self.scope.game);
        let will_not_do = self.book.guesses
            && if description.is_empty() { self.title(rule).is_cut } else { is_foreign() };
        if !will_not_do {
            return self.filled_in(description, rule);
        }
        let mut sentences = self.effects(rule);
        if sentences.is_empty() || self.title(rule).is_cut && self.is_fatal(rule) {
            let title = self.english_title(rule, "the hero");
            sentences = vec![format!("{}.", capitalised(title.trim_end_matches('.')))];
        }
        sentences.join(" ")
    }

    /// With `«Id»` filled in and no identifier left.
    fn filled_in(&self, description: &str, rule: &Rule) -> String {
        if description.is_empty() {
            return String::new();
        }
        let mut prose = description.to_owned();
        let has_polish_letters = prose.contains(['ą', 'ć', 'ę', 'ł', 'ń', 'ó', 'ś', 'ź', 'ż']);
        let is_polish = self.book.language == Language::Pl
            || if self.book.guesses {
                !english::is_english(description)
            } else {
                has_polish_letters
            };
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
