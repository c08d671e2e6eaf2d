//! Labels for productions without text, made from their titles and the names involved.

use super::ChoiceKind;
use super::english::{self, Gist};
use super::grammar::{Article, capitalised, listed_in, spaced};
use super::lexicon::Title;
use super::lines::one_line;
use super::messages::say;
use super::polish::{self, Case, Declension};
use super::view::Nodes;
use super::wording::Wording;
use crate::format::{Language, Layer, Sym, Value};
use crate::rules::{Instruction, Operand, Rule, Slot, Variant};
use crate::world::IS_DEAD;
use smol_str::SmolStr;

/// `world_DragonStory.json` is "Dragon Story".
pub fn game_title(world_file: &str, language: Language) -> String {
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
    if words.is_empty() {
        say!(language, "stock-title").to_owned()
    } else {
        capitalised(&words.join(" "))
    }
}

pub fn without_the_heros_id(text: &str, instead: &str) -> String {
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

/// Who or what a production kills or removes.
fn victims(rule: &Rule) -> impl Iterator<Item = Slot> {
    rule.instructions.iter().filter_map(|instruction| match &instruction.value {
        Instruction::Assign { target, operand: Operand::Value(Value::TRUE), .. } => {
            (target.key == IS_DEAD).then_some(target.node)
        }
        Instruction::Delete { nodes, .. } => nodes.segments.is_empty().then_some(nodes.root),
        _ => None,
    })
}

/// Of two subjects, the one who acts is the one who survives, else the first that the `Description` names.
fn doer_first(rule: &Rule, mut subjects: [Slot; 2]) -> [Slot; 2] {
    subjects.sort_by_key(|&slot| {
        let mention = rule.source.description.find(&format!("«{}»", rule.pattern[slot].label));
        (victims(rule).any(|victim| victim == slot), mention.unwrap_or(usize::MAX))
    });
    subjects
}

impl<'a> Wording<'a> {
    /// Whether a production kills or removes a character who may be the hero.
    pub fn is_fatal(&self, rule: &Rule) -> bool {
        let hero = self.world()[self.hero_id()].name;
        victims(rule)
            .map(|slot| &rule.pattern[slot])
            .any(|it| it.test.name.map_or(it.is_subject, |name| name == hero))
    }

    /// The half of a title for this language, with `hero` for whatever it calls the hero in English.
    pub fn spoken_title(&self, rule: &Rule, hero: &str) -> String {
        match self.book.language {
            Language::En => self.english_title(rule, hero),
            Language::Pl => without_the_heros_id(
                &self.with_polish_names(&Language::Pl.half_of(rule.title)),
                hero,
            ),
        }
    }

    fn english_title(&self, rule: &Rule, hero: &str) -> String {
        let own_name = self.world()[self.hero_id()].name;
        let title = with_the_hero_as(hero, &Language::En.half_of(rule.title), &own_name.text());
        let named = rule.pattern.nodes.iter().filter(|node| node.layer != Layer::Narration);
        let common = named.filter_map(|node| {
            let name = node.test.name.filter(|&name| name != own_name)?;
            (self.name_to_be(name, node.layer).noun.article != Article::None).then_some(name)
        });
        common.fold(title, |title, name| {
            english::with_article(&title, &spaced(&name.text()).to_lowercase())
        })
    }

    pub fn title(&self, rule: &Rule) -> &'a Title {
        self.lexicon.title(rule.id, || {
            let (language, is_fatal) = (self.book.language, self.is_fatal(rule));
            let hero = say!(language, "stock-hero-in-titles");
            if !self.book.guesses {
                let deed = without_the_heros_id(&language.half_of(rule.title), hero);
                return Gist { deed, is_cut: false, is_walk: false };
            }
            let english = english::gist(
                &self.english_title(rule, say!(Language::En, "stock-hero-in-titles")),
                is_fatal,
            );
            let whole = rule.title.text();
            let is_only_english = || {
                Language::Pl.half(&whole) == Language::En.half(&whole)
                    && english::is_english(&whole)
            };
            match language {
                Language::Pl if !(english.is_cut && is_only_english()) => {
                    polish::gist(&self.spoken_title(rule, hero), &english, is_fatal)
                }
                _ => english,
            }
        })
    }

    /// Where a production that is labelled as a plain walk takes the hero.
    fn walk(&self, variant: Variant<'_>) -> Option<Slot> {
        let rule = &self.scope.game.rules[variant.rule];
        let is_bare = rule.instructions.len() == 1 && rule.pattern.nodes.len() == 3;
        let by_shape = self
            .scope
            .game
            .walks_to(rule.id)
            .filter(|_| is_bare && (self.book.guesses || self.book.language == Language::En));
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
        let (pattern, nodes, tongue) = (&rule.pattern, self.scope.roles, self.book.tongue);
        if let Some(place) = self.walk(Variant { rule: rule.id, nodes }) {
            mentioned.push(nodes[place]);
            let label = self.name(nodes[place]).exit_label(self.book.language).clone();
            let company =
                journeys(rule).filter(|&(who, to)| to == place && nodes[who] != self.hero_id());
            let company =
                Vec::from_iter(company.map(|(who, _)| self.name(nodes[who]).bent(Case::Genitive)));
            return if company.is_empty() {
                label
            } else {
                one_line(&say!(
                    tongue,
                    "stock-in-company",
                    label,
                    company = listed_in(tongue, &company)
                ))
            };
        }
        let (title, parties) = (self.title(rule), self.parties(rule));
        // With the hero in a later role the same names mean another deed: giving, not taking.
        let is_second_subject = parties.is_none()
            && pattern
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
                return say!(tongue, "stock-risk").into();
            };
            mentioned.push(nodes[slot]);
            let name = self.name(nodes[slot]).bent(Case::Genitive);
            return one_line(&say!(tongue, "stock-approach", name));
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
                add(say!(self.book.language, "story-you"));
                continue;
            }
            mentioned.push(nodes[slot]);
            match &parties {
                Some((other, words)) if *other == slot => add(words),
                _ if self.is_named_in(title, rule, slot) => {}
                _ => add(self.name(nodes[slot]).definite()),
            }
        }
        if label.is_empty() { title.label.clone() } else { one_line(&(label + ")")) }
    }

    /// Whether a title leaves no need to name a node.
    fn is_named_in(&self, title: &Title, rule: &Rule, slot: Slot) -> bool {
        let (name, has) =
            (self.name(self.scope.roles[slot]), |it: &str| title.lower_case.contains(it));
        // The phrasebook, or the Polish half, may have another word for someone whom the English half names.
        let is_in_english = |own: Sym| {
            let english = Language::En.half_of(rule.title);
            !title.is_cut
                && spaced(&english).to_lowercase().contains(&spaced(&own.text()).to_lowercase())
        };
        let is_bent = |it: &Declension| it.forms().iter().any(|form| has(&form.to_lowercase()));
        has(name.lower_case())
            || name.declension().is_some_and(is_bent)
            || self.book.guesses && rule.pattern[slot].test.name.is_some_and(is_in_english)
    }

    /// Where the hero could be either of two subjects: the other's slot, and which of them acts on whom.
    fn parties(&self, rule: &Rule) -> Option<(Slot, String)> {
        let mut free =
            rule.pattern.actor_slots().filter(|&it| rule.pattern[it].test.name.is_none());
        let (first, second) = (free.next().filter(|_| self.book.guesses)?, free.next()?);
        let [doer, target] = doer_first(rule, [first, second]);
        let (nodes, tongue) = (self.scope.roles, self.book.tongue);
        if nodes[doer] == self.hero_id() {
            let other = self.name(nodes[target]).bent(Case::Genitive);
            return Some((target, say!(tongue, "stock-by-you", other)));
        }
        let words = || say!(tongue, "stock-to-you", other = self.name(nodes[doer]).definite());
        (nodes[target] == self.hero_id()).then(|| (doer, words()))
    }
}
