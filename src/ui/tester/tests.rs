use super::Desk;
use crate::format::Bundle;
use crate::play::Session;
use crate::testing::inline::{Inline, WALK};
use crate::ui::screen::tests::player::{Player, start};
use crossterm::event::KeyCode;
use tempfile::TempDir;

const GAME: Inline<'static> = Inline {
    world: "{Name: 'Road', Connections: [{Destination: 'Inn'}], Characters: [{Name: 'Hero', Attributes: {HP: 3}}, {Name: 'Hen'}, {Name: 'Hen'}]},
        {Name: 'Inn', Connections: [{Destination: 'Road'}], Characters: [{Name: 'Wolf', Narration: [{Name: 'Secret'}]}]}",
    rules: "{Title: 'Bribe', TitleGeneric: 'Walk', Override: 1, LSide: {Locations: [
            {Characters: [{IsObject: true, Items: [{Name: 'Coin'}]}], Connections: [{Destination: 'Inn'}]}, {Name: 'Inn'}]}},
        {Title: 'Leap', LSide: {Locations: [{Characters: [{Id: 'Who', IsObject: true}]}]}, Preconditions: [{Cond: 'Who.HP > 5'}]},
        {Title: 'Juggle', LSide: {Locations: [{Characters: [{Id: 'Who', IsObject: true}]}]},
            Preconditions: [{Cond: 'True'}, {Count: 'Who/Items/*', Min: 3}]},
        {Title: 'Sleep', LSide: {Locations: [{Name: 'Inn', Characters: [{IsObject: true}]}]}},
        {Title: 'Divide', LSide: {Locations: [{Characters: [{Id: 'Who', IsObject: true}]}]},
            Instructions: [{Op: 'set', Attribute: 'Who.HP', Expr: '1 / 0'}]},
        {Title: 'Hatch', LSide: {Locations: [{Id: 'Here', Characters: [{IsObject: true}]}]},
            Instructions: [{Op: 'create', In: 'Here/Characters', Sheaf: {Name: 'Chick'}}]}",
    npc_rules: "",
    automatic: "{Title: 'Die', LSide: {Locations: [{Characters: [{Name: 'Hero', Attributes: {HP: null}}]}]}, Preconditions: [{Cond: 'Hero.HP <= 0'}]}",
    npcs: &["character = 'Wolf'\nstart = 'asleep'\n[[state.asleep]]\nafter = 2\ntoward = 'Road'\nthen = 'awake'\n[state.awake]"],
    manifest: "",
    text: "",
};

fn bundle() -> Bundle {
    Inline { rules: &format!("{WALK}, {}", GAME.rules), ..GAME }.bundle()
}

fn at_the_screen() -> Player {
    Player::playing(bundle(), true)
}

struct Sitting {
    desk: Desk,
    session: Session,
    folder: TempDir,
}

impl Sitting {
    fn new() -> Sitting {
        let folder = TempDir::new().unwrap();
        let mut session = start(bundle(), folder.path().join("log"));
        Sitting { desk: Desk::open(&mut session), session, folder }
    }

    fn ask(&mut self, typed: &str) -> String {
        self.desk.answer(&mut self.session, typed).unwrap().join("\n")
    }
}

#[test]
fn a_blocked_variant_names_its_blocker_and_can_be_played() {
    let mut sitting = Sitting::new();
    assert_eq!(
        sitting.ask("moves blocked"),
        "For Hero in Road:\nWalk\n  [1] From=Road Who=Hero To=Inn  BLOCKED by Bribe  (0,0/Characters/0,1)"
    );
    assert!(sitting.ask("force 1").starts_with("Played Walk. It is turn 1."));
    assert!(sitting.ask("moves").starts_with("For Hero in Inn:"));
}

#[test]
fn why_not_gives_the_first_thing_that_fails() {
    let mut sitting = Sitting::new();
    for (title, reason) in [
        ("Walk", "it applies, but is blocked by Bribe"),
        ("Bribe", "nothing fits the item `Coin` in `character`"),
        ("Leap", "precondition 1 fails: Who.HP > 5; Who.HP (Hero) is 3"),
        ("Juggle", "precondition 2 fails: count of Who/Items/* >= 3; the count is 0"),
        ("Sleep", "`Road` does not fit the location `Inn`"),
        ("Die", "precondition 1 fails: Hero.HP <= 0; Hero.HP is 3"),
        ("Hatch", "it is on offer, in 1 of 1 variants"),
    ] {
        assert_eq!(
            sitting.ask(&format!("why not {title}")).lines().nth(2).map(str::trim),
            Some(reason)
        );
    }
    sitting.ask("as wolf");
    assert!(sitting.ask("why Leap").ends_with("Who.HP (Wolf) is missing"));
    assert!(sitting.ask("moves").contains("! precondition 1 of `Leap` cannot be evaluated"));
}

#[test]
fn the_world_is_shown_whole_and_a_filter_keeps_the_way_to_a_node() {
    assert_eq!(
        Sitting::new().ask("world secret"),
        "Inn → Road (0)  (1)\n  Wolf  (1/Characters/0)\n    Secret  (1/Characters/0/Narration/0)"
    );
}

#[test]
fn running_turns_moves_npcs_through_their_states() {
    let mut sitting = Sitting::new();
    assert!(sitting.ask("npcs").starts_with("Wolf in Inn: asleep since turn 0"));
    assert!(sitting.ask("run 4").starts_with("Ran 4 of 4 turns."));
    assert!(sitting.ask("npcs").starts_with("Wolf in Road: awake since turn 2"));
    assert_eq!(
        sitting.ask("events wolf"),
        "Turn 3\n  Wolf: Walk  (From=Inn Who=Wolf To=Road)\n  Wolf enters state awake"
    );
}

#[test]
fn bad_orders_change_nothing() {
    let mut sitting = Sitting::new();
    let log = sitting.folder.path().join("log").display().to_string();
    for (typed, reply) in [
        ("force 2", "`Divide` fails at instruction 1"),
        ("force 0", "Give one of the numbers"),
        ("run -1", "Give a number of turns"),
        ("as hen", "give a path: 0/Characters/1, 0/Characters/2"),
        ("as wulf", "did you mean `Wolf`?"),
        ("as 1", "1 is not a character"),
        (&format!("export {log}"), "exists already"),
    ] {
        assert!(sitting.ask(typed).contains(reply), "{typed}");
    }
    assert_eq!(sitting.session.turn(), 0);
}

#[test]
fn undoing_the_actors_creation_falls_back_on_the_hero() {
    let mut sitting = Sitting::new();
    sitting.ask("force 3");
    assert_eq!(sitting.ask("as chick"), "Acting as Chick in Road.");
    sitting.session.undo();
    assert!(sitting.ask("moves").starts_with("For Hero in Road:"));
}

#[test]
fn the_panel_takes_an_npcs_turn_and_hands_the_keyboard_back() {
    let mut tester = at_the_screen();
    tester.sees("Tester: Hero in Road").sees("BLOCKED by Bribe");
    tester.types("4").sees("Wolf in Inn: asleep").types("\n").sees("Tester: Wolf in Inn");
    tester.types("\n").sees("Played Walk. It is turn 1.").sees("Tester: Wolf in Road");
    tester.types("r3\n").sees("Ran 3 of 3 turns").types("u").sees("Undone: back at turn 3");
    tester.types("h2/leap\n").sees("Who.HP (Hero) is 3").sees_no("Juggle");
    tester.types("`").sees("What do you do?").sees("F2 tester").sees_no("Who.HP");
    tester.resize(150, 30).sees("What do you do?").sees("Who.HP");
    tester.click("Who.HP").click("3 World").sees("Secret");
}

#[test]
fn the_panel_saves_the_world_and_explains_a_failed_choice() {
    let mut tester = at_the_screen();
    let path = tester.home.path().join("w.json");
    tester.types(&format!("s\x15{}\n", path.display())).sees("The world is saved");
    assert!(std::fs::read_to_string(path).unwrap().contains("Secret"));
    tester.types("`").click("Divide").sees("`Divide` fails at instruction 1");
}

#[test]
fn the_panel_survives_every_size_and_an_empty_sheet() {
    let mut tester = at_the_screen();
    for (width, height) in [(1, 1), (40, 14), (135, 14), (136, 14), (400, 100)] {
        tester.resize(width, height).types("1\t\t\t\t/zzz\n\n");
        for key in [KeyCode::End, KeyCode::PageUp, KeyCode::Up, KeyCode::Esc, KeyCode::PageDown] {
            tester.press(key);
        }
    }
    tester.sees("Opening");
}
