mod errands;
mod generating;
mod playing;

use super::{Bounds, NoQuest, Quest, Request, generate};
use crate::format::{Language, Problems};
use crate::game::{Game, Runner};
use crate::narrate::{Narrator, Section, View};
use crate::rules::Variants;
use crate::testing::inline::{Inline, TAKE, Table, WALK};
use std::sync::Arc;

/// Small, but with something for every strategy. Nobody gets into the vault.
const SHIRE: &str = "
    {Name: 'Green', Connections: [{Destination: 'Mill'}, {Destination: 'Wood'}, {Destination: 'Chapel'}, {Destination: 'Vault'}],
     Characters: [{Name: 'Hero', Attributes: {HP: 50, Money: 10}}, {Name: 'Smith', Items: [{Name: 'Hammer', Attributes: {Value: 9}}]},
                  {Name: 'Tailor'}],
     Items: [{Name: 'Board'}, {Name: 'Gate'}]},
    {Name: 'Mill', Connections: [{Destination: 'Green'}],
     Characters: [{Name: 'Miller', Attributes: {Friends: 'Smith, Priest'}, Items: [{Name: 'Ring', Attributes: {Value: 20}}]}],
     Items: [{Name: 'Cheese', Attributes: {Food: 5, Value: 1}}, {Name: 'Book', Attributes: {Value: 2}}]},
    {Name: 'Chapel', Connections: [{Destination: 'Green'}], Characters: [{Name: 'Priest', Items: [{Name: 'Candle', Attributes: {Value: 1}}]}],
     Items: [{Name: 'Chalice', Attributes: {Value: 30, IsOwned: true}}]},
    {Name: 'Wood', Connections: [{Destination: 'Green'}, {Destination: 'Camp'}],
     Characters: [{Name: 'Boar', Attributes: {HP: 40}, Items: [{Name: 'Tusk', Attributes: {Value: 12}}]}], Items: [{Name: 'Timber', Attributes: {Value: 2}}]},
    {Name: 'Camp', Connections: [{Destination: 'Wood'}, {Destination: 'Ford'}],
     Characters: [{Name: 'Robber', Attributes: {HP: 60}, Items: [{Name: 'Dagger', Attributes: {Value: 10}}]}, {Name: 'Ogre', Attributes: {HP: 900}}]},
    {Name: 'Ford', Connections: [{Destination: 'Camp'}], Characters: [{Name: 'Ferryman'}, {Name: 'Smuggler', Attributes: {IsMortal: false}}], Items: [{Name: 'Clay'}]},
    {Name: 'Vault', Connections: [{Destination: 'Green'}], Characters: [{Name: 'Banker'}], Items: [{Name: 'Crown', Attributes: {Value: 99}}]}";

const LOCKED_VAULT: &str = "{Title: 'Unlock', TitleGeneric: 'Walk', Override: 1, LSide: {Locations: [
    {Id: 'From', Characters: [{Id: 'Who', IsObject: true, Items: [{Name: 'Crown'}]}], Connections: [{Destination: 'To'}]}, {Id: 'To', Name: 'Vault'}]},
    Instructions: [{Op: 'move', Nodes: 'Who', To: 'To/Characters'}]}";

/// The hero can be rid of anyone, with all they hold.
const BANISH: &str = "{Title: 'Banish', LSide: {Locations: [{Characters: [{Name: 'Hero', IsObject: true}, {Id: 'Whom'}]}]},
    Instructions: [{Op: 'delete', Nodes: 'Whom'}]}";

const PLAIN: Bounds = Bounds { subquests: 0, learns: 0 };

fn rules() -> String {
    [WALK, TAKE, LOCKED_VAULT, BANISH].join(",")
}

fn game_of(world: &str) -> Arc<Game> {
    Inline { world, rules: &rules(), ..Inline::default() }.game()
}

fn narrator(game: &Arc<Game>) -> Narrator {
    let mut problems = Problems::default();
    Narrator::load(game, Language::En, &mut problems).unwrap_or_else(|| panic!("{problems}"))
}

fn quest(
    game: &Arc<Game>,
    seed: u64,
    strategy: Option<&str>,
    bounds: Bounds,
) -> Result<Quest, NoQuest> {
    generate(game, &narrator(game), Request { seed, strategy, bounds })
}

fn table(game: &Arc<Game>, seed: u64) -> Table {
    let mut runner = Runner::new(game);
    let (state, _) = runner.start(seed).unwrap();
    Table { game: Arc::clone(game), runner, state }
}

fn view(table: &mut Table) -> View {
    let mut menu = Variants::default();
    table.runner.menu(&table.state, &mut menu).unwrap();
    narrator(&table.game).view(&table.state, &menu)
}

/// The mission with the latest entry.
fn latest(table: &mut Table) -> Section {
    view(table).journal.sections.remove(0)
}

/// Plays the first variant whose title and names, as `Table::menu` lists them, start and end so.
fn play(table: &mut Table, start: &str, end: &str) {
    let menu = table.menu();
    let line = menu.iter().find(|line| line.starts_with(start) && line.ends_with(end));
    table.play(line.unwrap_or_else(|| panic!("no `{start}…{end}` in {menu:#?}")));
}
