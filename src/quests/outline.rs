//! A quest for people to look at: as an indented tree, and as JSON.

use super::beats::Beat;
use super::notation::{Compound, Verb, spelling};
use super::script::{Reward, Script};
use super::traits::Personality;
use super::tree::{Kind, Tree};
use super::wording::{Context, Speaker, coins};
use crate::format::printable_line;
use crate::narrate::{capitalised, listed};
use crate::world::NodeId;
use serde::Serialize;
use std::fmt;

#[derive(Debug, Serialize)]
pub struct Outline {
    pub seed: u64,
    pub title: String,
    pub strategy: &'static str,
    pub motivation: &'static str,
    pub giver: String,
    pub personality: Personality,
    /// Why the giver asks, in the giver's words.
    pub reason: String,
    /// Atomic actions in the whole tree, travel included.
    pub actions: usize,
    pub tree: Twig,
    pub branches: Vec<Branch>,
}

#[derive(Debug, Serialize)]
pub struct Twig {
    pub kind: Shape,
    /// The strategy, or the action's name in the grammar.
    pub name: String,
    pub text: String,
    /// The title of an atomic action's production. Travel has none of its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub children: Vec<Twig>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Shape {
    Quest,
    Compound,
    Action,
    Or,
    If,
    Arm,
    Twist,
}

/// One way from the start to an ending.
#[derive(Debug, Serialize)]
pub struct Branch {
    /// What happened at each fork.
    pub forks: Vec<String>,
    pub ending: String,
    pub helped: Vec<String>,
    pub harmed: Vec<String>,
    pub reward: String,
    /// The quest's productions, in order.
    pub rules: Vec<String>,
    /// How long the proof took to play it.
    pub turns: u32,
}

impl Script<'_> {
    /// `turns` is by branch.
    pub fn outline(
        &self,
        tree: &Tree,
        seed: u64,
        turns: &[u32],
        speaker: &mut Speaker<'_>,
    ) -> Outline {
        let first = self.beats.all[0].act;
        let (story, branches) = (&first.story, self.beats.branches());
        Outline {
            seed,
            title: story.plot.title.clone(),
            strategy: &story.strategy.name,
            motivation: &story.strategy.motivation,
            giver: self.setting.name(story.giver),
            personality: self.setting.personality(story.giver),
            reason: speaker.fill("{ask}", Context::of(first)),
            actions: tree.actions(),
            tree: self.twig(tree, speaker),
            branches: branches
                .iter()
                .zip(turns)
                .map(|(beats, &turns)| self.branch(beats, turns))
                .collect(),
        }
    }

    fn twig(&self, tree: &Tree, speaker: &mut Speaker<'_>) -> Twig {
        let mut children: Vec<Twig> =
            tree.children.iter().map(|child| self.twig(child, speaker)).collect();
        let names = |nodes: &[NodeId]| {
            listed(&nodes.iter().map(|&node| self.setting.name(node)).collect::<Vec<_>>())
        };
        let mut rule = None;
        let (kind, name, text) = match &tree.kind {
            Kind::Quest(story) => {
                let offer =
                    self.beats.all.iter().find(|beat| std::rc::Rc::ptr_eq(&beat.act.story, story));
                let task = offer
                    .map(|beat| speaker.fill("For {the giver}: {task}", Context::of(beat.act)));
                (Shape::Quest, story.strategy.name.clone(), task.unwrap_or_default())
            }
            // A compound action that adds nothing to its only child would only lengthen the tree.
            Kind::Compound(Compound::Goto | Compound::Subquest | Compound::Kill, _)
                if children.len() == 1 =>
            {
                return children.remove(0);
            }
            Kind::Compound(compound, nodes) => (Shape::Compound, spelling(compound), names(nodes)),
            Kind::Act(act) => {
                let beat = self.beats.all.iter().position(|beat| std::ptr::eq(beat.act, act));
                rule = beat.map(|index| self.words[index].title.clone());
                let text = match beat {
                    Some(index) => self.words[index].label.clone(),
                    None if act.verb == Verb::Explore => {
                        format!("Find the way to {}", names(&[act.site]))
                    }
                    None => format!("Go to {}", names(&[act.site])),
                };
                (Shape::Action, spelling(act.verb), text)
            }
            Kind::Or => {
                (0..).zip(&mut children).for_each(|(index, arm)| {
                    arm.text = if index == 0 { "either" } else { "or" }.to_owned();
                });
                (Shape::Or, "or".to_owned(), "The player chooses".to_owned())
            }
            Kind::IfRich(fee) => {
                children
                    .iter_mut()
                    .zip(["yes", "no"])
                    .for_each(|(arm, text)| arm.text = text.to_owned());
                (Shape::If, "if".to_owned(), format!("Has the hero {}?", coins(*fee)))
            }
            Kind::Arm => (Shape::Arm, "arm".to_owned(), String::new()),
            Kind::Twist => (
                Shape::Twist,
                "twist".to_owned(),
                "Turn against the giver; the quest ends here".to_owned(),
            ),
        };
        Twig { kind, name, text, rule, children }
    }

    fn branch(&self, indices: &[usize], turns: u32) -> Branch {
        let beats = || indices.iter().map(|&index| (&self.beats.all[index], &self.words[index]));
        let people = |is_harm: bool| {
            let effects = beats().filter_map(|(beat, _)| beat.effect());
            let mut names: Vec<String> = Vec::new();
            for (_, person) in effects.filter(|(effect, _)| effect.is_harm() == is_harm) {
                let name = self.setting.name(person);
                names.extend((!names.contains(&name)).then_some(name));
            }
            names
        };
        let is_fork = |beat: &Beat<'_>| self.beats.at(beat.stage).count() > 1;
        let forks =
            beats().filter(|(beat, _)| is_fork(beat)).map(|(beat, words)| match beat.can_pay {
                Some(true) => format!("With {}", coins(beat.act.fee)),
                Some(false) => format!("Without {}", coins(beat.act.fee)),
                None => words.label.clone(),
            });
        let last = beats().next_back();
        Branch {
            forks: forks.collect(),
            ending: last.map(|(beat, _)| beat.act.story.plot.title.clone()).unwrap_or_default(),
            helped: people(false),
            harmed: people(true),
            reward: last
                .and_then(|(_, words)| words.reward)
                .map(Reward::in_words)
                .unwrap_or_default(),
            rules: beats().map(|(_, words)| words.title.clone()).collect(),
            turns,
        }
    }
}

impl Twig {
    fn heading(&self) -> String {
        match self.kind {
            Shape::Quest => format!("{} [{}]", self.text, self.name),
            Shape::Compound => format!("<{}> {}", self.name.replace('-', " "), self.text),
            Shape::Arm => self.text.clone(),
            _ => format!("{}: {}", self.name, self.text),
        }
    }

    fn write_children(&self, indent: &str, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, child) in self.children.iter().enumerate() {
            let (joint, stem) = if index + 1 == self.children.len() {
                ("└─", "   ")
            } else {
                ("├─", "│  ")
            };
            writeln!(out, "{indent}{joint} {}", printable_line(&child.heading()))?;
            child.write_children(&format!("{indent}{stem}"), out)?;
        }
        Ok(())
    }
}

impl fmt::Display for Branch {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let whom =
            |names: &[String]| if names.is_empty() { "nobody".to_owned() } else { listed(names) };
        if !self.forks.is_empty() {
            write!(out, "{}. ", self.forks.join("; "))?;
        }
        let (helped, harmed) = (whom(&self.helped), whom(&self.harmed));
        write!(
            out,
            "Helps {helped}; harms {harmed}; pays {}. Played in {} turns.",
            self.reward, self.turns
        )
    }
}

impl Outline {
    pub fn summary(&self) -> String {
        let Outline { seed, strategy, motivation, actions, .. } = self;
        format!("{strategy} ({motivation}), seed {seed}, {actions} actions")
    }

    pub fn request(&self) -> String {
        format!("{} ({}): '{}'", capitalised(&self.giver), spelling(self.personality), self.reason)
    }
}

impl fmt::Display for Outline {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const WIDTH: usize = 80;
        writeln!(out, "{}\n{}\n", self.title, self.summary())?;
        writeln!(out, "{}\n\n{}", textwrap::fill(&self.request(), WIDTH), self.tree.heading())?;
        self.tree.write_children("", out)?;
        writeln!(out, "\nEndings")?;
        for (branch, number) in self.branches.iter().zip(1..) {
            let options = textwrap::Options::new(WIDTH).subsequent_indent("   ");
            writeln!(out, "{}", textwrap::fill(&format!("{number}. {branch}"), options))?;
        }
        Ok(())
    }
}
