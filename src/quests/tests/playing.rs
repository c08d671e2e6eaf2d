//! Generated packs in the hands of a player who does not do as told.

use super::*;
use crate::game::{MissionStatus, Outcome};

fn cottage_and(field: &str) -> String {
    format!(
        "{{Name: 'Cottage', Connections: [{{Destination: 'Field'}}], Characters: [{{Name: 'Hero', Attributes: {{Money: 10}}}}, {{Name: 'Cook'}}]}},
         {{Name: 'Field', Connections: [{{Destination: 'Cottage'}}], {field}}}"
    )
}

/// The quest is accepted, and the hero is in the field.
fn under_way(game: &Arc<Game>, strategy: &str) -> Table {
    let mut table = table(&quest(game, 1, Some(strategy), PLAIN).unwrap().game, 1);
    table.play("Quest, step 1:");
    table.play("Walk");
    table
}

fn outcome(table: &Table) -> Outcome {
    table.game.outcome(&table.state)
}

#[test]
fn a_quest_has_a_lead_at_each_step_a_reward_and_an_ending() {
    let mut table = under_way(&game_of(&cottage_and("Items: [{Name: 'Hat'}]")), "Recover");
    assert!(latest(&mut table).lead.ends_with("the hat."));
    table.play("Quest, step 2:");
    assert!(latest(&mut table).lead.ends_with("the hat to the cook. Try the cottage."));
    table.play("Walk");
    assert_eq!(outcome(&table), Outcome::Playing);
    table.play("Quest, step 3:");
    assert_eq!(outcome(&table), Outcome::Won);
    assert!(table.picture().contains("Money=16") && table.picture().contains("Cook[Hat]"));
    let ending = view(&mut table).ending.unwrap();
    assert!(ending.paragraphs[1].starts_with("You have helped the cook"), "{ending:?}");
}

#[test]
fn a_thing_got_by_the_games_own_means_counts() {
    let mut table = under_way(&game_of(&cottage_and("Items: [{Name: 'Hat'}]")), "Recover");
    play(&mut table, "Take", "Hat");
    table.play("Walk");
    table.play("Quest, step 3:");
    assert_eq!(outcome(&table), Outcome::Won);
}

#[test]
fn a_foe_removed_by_the_games_own_means_counts_and_one_elsewhere_does_not() {
    let mut table = under_way(&game_of(&cottage_and("Characters: [{Name: 'Boar'}]")), "KillPests");
    table.play("Walk");
    assert!(table.menu().iter().all(|line| !line.starts_with("Quest, step 3")));
    table.play("Quest, step 2: tracking");
    table.play("Walk");
    assert!(table.menu().iter().all(|line| !line.contains("the foe is gone")));
    play(&mut table, "Banish", "Boar");
    assert!(latest(&mut table).lead.ends_with("Go to the field and make sure."));
    table.play("Quest, step 2: the foe is gone");
    table.play("Walk");
    table.play("Quest, step 3:");
    assert_eq!(outcome(&table), Outcome::Won);
}

#[test]
fn losing_the_giver_fails_the_quest_with_a_journal_line() {
    let mut table = under_way(&game_of(&cottage_and("Items: [{Name: 'Hat'}]")), "Recover");
    table.play("Quest, step 2:");
    table.play("Walk");
    play(&mut table, "Banish", "Cook");
    let section = latest(&mut table);
    assert_eq!(section.status, Some(MissionStatus::Failed));
    assert!(section.entries.last().unwrap().text.contains("nothing more will be seen of the cook"));
    assert!(view(&mut table).journal.lead.contains("can no longer be finished"));
}

#[test]
fn only_the_right_one_of_two_namesakes_will_do() {
    let field = "Items: [{Name: 'Hat', Attributes: {IsValuable: false}}, {Name: 'Hat', Attributes: {IsValuable: true}}]";
    let mut table = under_way(&game_of(&cottage_and(field)), "ObtainRare");
    table.play("Take");
    assert!(table.picture().contains("[Hat{IsValuable=false}"));
    table.play("Quest, step 2:");
    table.play("Walk");
    table.play("Quest, step 3:");
    assert!(table.picture().contains("Cook[Hat{IsValuable=true Quest_mark"), "{}", table.picture());
}

#[test]
fn the_games_own_wins_are_shut_off() {
    let by_op = "{title: 'Cheer', lside: {locations: [{Name: 'Field', characters: [{Name: 'Hero'}]}]}, instructions: {Op: 'winning'}}";
    let by_attribute = "{Title: 'Crown', LSide: {Locations: [{Name: 'Field', Characters: [{Name: 'Hero', IsObject: true}]}]},
        Preconditions: {Cond: 'True'}, Instructions: [{Op: 'set', Attribute: 'Hero.IsWinner', Value: true}]}";
    let (world, rules) = (cottage_and("Items: [{Name: 'Hat'}]"), [WALK, by_attribute].join(","));
    let original = Inline { world: &world, rules: &rules, automatic: by_op, ..Inline::default() };
    let mut table = original.start();
    table.play("Walk");
    assert_eq!(outcome(&table), Outcome::Won);
    let mut table = under_way(&original.game(), "Recover");
    assert_eq!(outcome(&table), Outcome::Playing);
    assert!(table.menu().iter().all(|line| !line.starts_with("Crown")));
}

#[test]
fn a_file_with_a_win_keeps_its_layout_and_comments() {
    let win = "// Hooray.\n{Title: 'Cheer', Preconditions: null, LSide: {Locations: [{Name: 'Field', Characters: [{}]}]}, Instructions: [{Op: 'winning'}]}";
    let file = crate::format::SourceFile::new("wins.json", win);
    let waits = r#"Preconditions: [{"Count":"Quest_winner/Narration/Quest_done","Min":1}]"#;
    let expected =
        win.replace("Preconditions: null", waits).replace("{}", r#"{"Id": "Quest_winner"}"#);
    assert_eq!(crate::quests::wins::shut_off(&file, "Quest"), Some(expected));
}

#[test]
fn a_quests_pack_can_be_the_world_of_another() {
    let first = quest(&game_of(&cottage_and("Items: [{Name: 'Hat'}]")), 1, Some("Recover"), PLAIN);
    let second = quest(&first.unwrap().game, 2, Some("Deliver"), PLAIN).unwrap();
    assert!(second.outline.branches[0].rules[0].starts_with("Quest2, step 1"));
    narrator(&second.game);
}

#[test]
fn a_choice_of_the_games_cannot_hide_one_of_the_quests() {
    let world = cottage_and("Items: [{Name: 'Hat'}]");
    let text = "[rule.Take]\nlabel = 'Collect {the It}'\nprose = 'Got it.'";
    let game = Inline {
        world: &world,
        rules: &rules(),
        text,
        manifest: "format = 1",
        ..Inline::default()
    };
    let mut table = under_way(&game.game(), "Recover");
    let choice =
        view(&mut table).choices.into_iter().find(|it| it.label == "Collect the hat").unwrap();
    assert!(table.game.rules[choice.moves[0].rule].title.text().starts_with("Quest"));
}

#[test]
fn odd_names_stay_text() {
    let name = r#"Hat {the x} / \"q\" \\ <b>"#;
    let mut table =
        under_way(&game_of(&cottage_and(&format!("Items: [{{Name: \"{name}\"}}]"))), "Recover");
    assert!(view(&mut table).choices[0].label.contains(r#"the hat {the x} / "q" \ <b>"#));
}

#[test]
fn a_twist_has_its_own_ending_and_harms_the_giver() {
    let game = game_of(&cottage_and("Characters: [{Name: 'Robber'}]"));
    let bounds = Bounds { subquests: 1, learns: 0 };
    let outline = quest(&game, 1, Some("AttackThreat3"), bounds).unwrap().outline;
    let [loyal, turned] = &outline.branches[..] else { panic!("{outline}") };
    assert_eq!((&loyal.helped, &loyal.harmed), (&turned.harmed, &turned.helped));
    assert_eq!(loyal.helped, [outline.giver.as_str()]);
    assert_ne!(loyal.rules.last(), turned.rules.last());
}

#[test]
fn the_purse_decides_which_arm_is_offered() {
    let game = game_of(
        &cottage_and(
            "Characters: [{Name: 'Maid', Items: [{Name: 'Hat', Attributes: {Value: 11}}]}]},
         {Name: 'Pit', Connections: [{Destination: 'Field'}], Items: [{Name: 'Clay'}]",
        )
        .replace("[{Destination: 'Cottage'}]", "[{Destination: 'Cottage'}, {Destination: 'Pit'}]"),
    );
    let quests = (0..100)
        .map(|seed| quest(&game, seed, Some("Recover"), Bounds { subquests: 1, learns: 0 }));
    let has_fork = |quest: &Quest| quest.outline.branches[0].forks == ["With 11 coins"];
    let quest = quests.flatten().find(has_fork).unwrap();
    for (money, branch) in [(11.0, 0), (10.0, 1)] {
        let mut table = table(&quest.game, 1);
        let (key, money) = (crate::format::Sym::new("Money"), crate::format::Value::Number(money));
        table.state.world.set(quest.game.hero, key, money);
        table.play("Quest, step 1:");
        table.play("Walk");
        let offered: Vec<String> =
            table.menu().into_iter().filter(|line| line.starts_with("Quest")).collect();
        assert!(
            offered.len() == 1 && offered[0].starts_with(&quest.outline.branches[branch].rules[1])
        );
    }
}
