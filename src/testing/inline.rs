//! Tiny inline games for tests. JSON may be written loosely: `{Name: 'Inn'}`.

use crate::format::{Bundle, Layout, Problems};
use crate::game::{Game, Runner, State, Turn};
use crate::rules::Variants;
use std::sync::Arc;

/// The hero is called `Hero`.
#[derive(Clone, Copy, Default)]
pub struct Inline<'a> {
    /// The contents of the `Locations` list.
    pub world: &'a str,
    /// Entries, separated by commas.
    pub rules: &'a str,
    pub npc_rules: &'a str,
    pub automatic: &'a str,
    pub npcs: &'a [&'a str],
    /// A `game.toml`, less the file lists. Makes the game a pack.
    pub manifest: &'a str,
    pub text: &'a str,
}

impl Inline<'_> {
    pub fn bundle(self) -> Bundle {
        let mut bundle = Bundle::default();
        let mut layout = Layout {
            hero: "Hero".to_owned(),
            world: bundle.insert_text("world.json", format!("{{Locations: [{}]}}", self.world)),
            rules: vec![bundle.insert_text("rules.json", format!("[{}]", self.rules))],
            npc_rules: vec![bundle.insert_text("npc_rules.json", format!("[{}]", self.npc_rules))],
            automatic: vec![bundle.insert_text("automatic.json", format!("[{}]", self.automatic))],
            npcs: self
                .npcs
                .iter()
                .enumerate()
                .map(|(index, text)| bundle.insert_text(&format!("npc{index}.toml"), *text))
                .collect(),
            ..Layout::default()
        };
        if !self.manifest.is_empty() {
            layout.manifests.push(bundle.insert_text("game.toml", self.manifest));
        }
        if !self.text.is_empty() {
            layout.text.insert("en".to_owned(), vec![bundle.insert_text("text.toml", self.text)]);
        }
        Bundle { layout, ..bundle }
    }

    pub fn problems(self) -> Problems {
        let mut problems = Problems::default();
        Game::load(self.bundle(), &mut problems);
        problems
    }

    pub fn game(self) -> Arc<Game> {
        let mut problems = Problems::default();
        Game::load(self.bundle(), &mut problems).unwrap_or_else(|| panic!("{problems}"))
    }

    pub fn start(self) -> Table {
        let game = self.game();
        let mut runner = Runner::new(&game);
        let (state, _) = runner.start(1).unwrap();
        Table { game, runner, state }
    }
}

/// `Who` walks from `From` to `To`.
pub const WALK: &str = "{Title: 'Walk', LSide: {Locations: [
    {Id: 'From', Characters: [{Id: 'Who', IsObject: true}], Connections: [{Destination: 'To'}]}, {Id: 'To'}]},
    Instructions: [{Op: 'move', Nodes: 'Who', To: 'To/Characters'}]}";

/// `Who` picks `It` up.
pub const TAKE: &str = "{Title: 'Take', LSide: {Locations: [{Id: 'Here', Characters: [{Id: 'Who', IsObject: true}], Items: [{Id: 'It'}]}]},
    Instructions: [{Op: 'move', Nodes: 'It', To: 'Who/Items'}]}";

/// A game in progress.
pub struct Table {
    pub game: Arc<Game>,
    pub runner: Runner,
    pub state: State,
}

impl Table {
    fn variants(&mut self) -> Variants {
        let mut menu = Variants::default();
        self.runner.menu(&self.state, &mut menu).unwrap();
        menu
    }

    /// The hero's variants, each as its title and its nodes' names: `Walk Road Hero Inn`.
    pub fn menu(&mut self) -> Vec<String> {
        let variants = self.variants();
        let line = |variant: crate::rules::Variant<'_>| {
            variant
                .nodes
                .iter()
                .fold(self.game.rules[variant.rule].title.to_string(), |line, &node| {
                    format!("{line} {}", self.state.world[node].name)
                })
        };
        variants.iter().map(line).collect()
    }

    /// Plays the first line of [`Self::menu`] that starts so.
    pub fn try_play(&mut self, start: &str) -> Result<Turn, crate::rules::RuleError> {
        let menu = self.menu();
        let index = menu
            .iter()
            .position(|line| line.starts_with(start))
            .unwrap_or_else(|| panic!("no `{start}` in {menu:?}"));
        let (variants, mut turn) = (self.variants(), Turn::default());
        self.runner.play(&mut self.state, variants.get(index), &mut turn).map(|()| turn)
    }

    pub fn play(&mut self, start: &str) -> Turn {
        self.try_play(start).unwrap()
    }

    pub fn wait(&mut self) -> Turn {
        let mut turn = Turn::default();
        self.runner.play(&mut self.state, None, &mut turn).unwrap();
        turn
    }

    /// The world in brief: `Road[Hero{HP=3}[Sword]] Inn`.
    pub fn picture(&self) -> String {
        drawn(&self.state.world)
    }
}

pub fn drawn(world: &crate::world::World) -> String {
    world.locations().iter().map(|&location| picture(world, location)).collect::<Vec<_>>().join(" ")
}

fn picture(world: &crate::world::World, node: crate::world::NodeId) -> String {
    let enclosed = |open: char, parts: Vec<String>, close: char| {
        if parts.is_empty() { String::new() } else { format!("{open}{}{close}", parts.join(" ")) }
    };
    let attributes =
        world[node].attributes().iter().map(|(key, value)| format!("{key}={value}")).collect();
    let children = world[node].all_children().map(|child| picture(world, child)).collect();
    format!(
        "{}{}{}",
        world[node].name,
        enclosed('{', attributes, '}'),
        enclosed('[', children, ']')
    )
}

/// A property test that tries the same cases on every run.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(2026);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}
