use super::*;
use crate::format::Bundle;
use crate::game::MissionStatus;
use crate::quests::errands::{deal, lint, without_errands};
use crate::rules::{Instruction, Operand};
use crate::world::NodeId;

fn with_table(table: &str) -> Arc<Game> {
    let manifest = format!("[errands]\n{table}");
    Inline { world: SHIRE, rules: &rules(), manifest: &manifest, ..Inline::default() }.game()
}

fn dealt(game: &Arc<Game>, seed: u64) -> Arc<Game> {
    let mut problems = Problems::default();
    deal(game, &narrator(game), seed, &mut problems).unwrap_or_else(|| panic!("{problems}"))
}

fn parish() -> Arc<Game> {
    let problems = &mut Problems::default();
    Game::load(crate::script::open("tests/games/parish".as_ref(), problems).unwrap(), problems)
        .unwrap()
}

#[test]
fn errands_change_nothing_but_their_own_nodes() {
    let is_own = |name: crate::format::Sym| name.text().starts_with("Errand_");
    let story = parish();
    for seed in 0..4 {
        let game = dealt(&story, seed);
        assert_eq!(game.manifest.missions.len(), story.manifest.missions.len() + 3);
        narrator(&game);
        for rule in game.rules.iter().filter(|rule| story.rules.find(&rule.title.text()).is_none())
        {
            for instruction in &rule.instructions {
                let is_harmless = match &instruction.value {
                    Instruction::Create { sheaf, .. } => {
                        is_own(sheaf.name)
                            && (sheaf.attributes.is_empty() || sheaf.name.text().ends_with("treat"))
                    }
                    Instruction::Assign { target, operand: Operand::Value(value), .. } => {
                        is_own(target.key)
                            || target.key == "Money" && value.as_number() == Some(3.0)
                    }
                    Instruction::Move { nodes, .. } | Instruction::Delete { nodes, .. } => {
                        match nodes.segments[..] {
                            [] => rule.pattern[nodes.root].test.name.is_some_and(is_own),
                            [crate::rules::Segment::Children(_, name)] => name.is_some_and(is_own),
                            _ => false,
                        }
                    }
                    _ => false,
                };
                assert!(is_harmless, "{}: {}", rule.title, instruction.span.text());
            }
        }
    }
}

#[test]
fn the_story_runs_the_same_until_a_notice_is_taken() {
    let story = parish();
    let (mut bare, mut pinned) = (table(&story, 3), table(&dealt(&story, 3), 3));
    for _ in 0..60 {
        bare.wait();
        pinned.wait();
        assert_eq!(bare.state.checksum(&bare.game), pinned.state.checksum(&pinned.game));
    }
}

#[test]
fn extending_a_loaded_game_gives_what_loading_its_source_does() {
    let (story, problems) = (parish(), &mut Problems::default());
    let extended = dealt(&story, 2);
    let reloaded = Game::load(extended.bundle.clone(), problems).unwrap();
    let narrators = [narrator(&story).extended(&extended, problems).unwrap(), narrator(&reloaded)];
    let [quick, slow] =
        [(&extended, &narrators[0]), (&reloaded, &narrators[1])].map(|(game, narrator)| {
            let (mut table, mut menu) = (table(game, 2), Variants::default());
            play(&mut table, "Walk", "Village");
            table.play("Errand 1, step 1");
            table.runner.menu(&table.state, &mut menu).unwrap();
            let rules: Vec<_> = game.rules.iter().map(|rule| (rule.title, rule.uses)).collect();
            (rules, narrator.view(&table.state, &menu))
        });
    assert_eq!(quick, slow);
}

#[test]
fn every_errand_plot_is_short_and_has_two_endings_with_different_rewards() {
    let game = with_table("board = 'Board'\ncount = 4\ncoins = 2\ntreat = { Food = 5 }");
    let mut titles = std::collections::BTreeSet::new();
    for seed in 0..25 {
        let game = dealt(&game, seed);
        narrator(&game);
        for mission in &game.manifest.missions {
            titles.insert(mission.title.clone());
            let title = mission.name.text().replace("errand_", "Errand ");
            let own = || {
                game.rules
                    .iter()
                    .filter(|rule| rule.uses.hero && rule.title.text().starts_with(&title))
            };
            let with = |word| {
                own()
                    .filter(|rule| rule.instructions.iter().any(|it| it.span.text().contains(word)))
                    .count()
            };
            assert!(own().count() <= 5);
            assert_eq!([with("_done"), with("_treat"), with("Money")], [2, 1, 1]);
        }
    }
    let tables = crate::quests::tables::tables().unwrap();
    let plots = tables.errands.iter().flat_map(|errand| &tables.plots[&errand.plots].plots);
    assert_eq!(titles, plots.map(|plot| plot.title.clone()).collect());
}

#[test]
fn the_board_adds_one_choice_for_all_its_notices() {
    let game = with_table("board = 'Board'\ncount = 2");
    let mut table = table(&dealt(&game, 1), 1);
    let notices = |table: &mut Table| {
        view(table).choices.iter().filter(|choice| choice.label.contains("notice")).count()
    };
    for errand in ["Errand 1, step 1", "Errand 2, step 1"] {
        assert_eq!(notices(&mut table), 1);
        table.play(errand);
        assert!(!latest(&mut table).lead.is_empty());
    }
    assert_eq!(notices(&mut table), 0);
}

#[test]
fn an_errand_that_is_overtaken_fails_with_a_journal_line() {
    let game = with_table("board = 'Board'\ncount = 1");
    let starts_with_a_person = |game: &Arc<Game>| {
        let is_second = |title: &str| title.starts_with("Errand 1, step 2: Put");
        let second = game.rules.iter().find(|rule| is_second(&rule.title.text()))?;
        let name = second.pattern[second.pattern.find("Person").ok()?].test.name?;
        game.world.all_nodes().find(|&node| game.world[node].name == name)
    };
    let deals = (0..20).map(|seed| dealt(&game, seed));
    let (person, game): (NodeId, _) =
        deals.filter_map(|game| Some((starts_with_a_person(&game)?, game))).next().unwrap();
    let mut table = table(&game, 1);
    table.play("Errand 1, step 1");
    assert_eq!(latest(&mut table).status, Some(MissionStatus::Open));
    table.state.world.delete(person).unwrap();
    let section = latest(&mut table);
    assert_eq!(section.status, Some(MissionStatus::Failed));
    assert!(section.entries.last().unwrap().text.starts_with("Events have overtaken"));
}

#[test]
fn errands_keep_clear_of_danger_and_of_what_they_are_told_to_avoid() {
    let game = with_table("board = 'Board'\navoid = ['Mill', 'Tailor']");
    for seed in 0..10 {
        let rules = dealt(&game, seed).bundle.files["rules/errands.generated.json"].text.clone();
        for name in ["Miller", "Tailor", "Robber", "Wood"] {
            assert!(!rules.contains(name), "{name} on seed {seed}");
        }
    }
}

#[test]
fn errands_can_be_taken_out_again() {
    let game = with_table("board = 'Board'");
    let source = |bundle: &Bundle| serde_json::to_string(bundle).unwrap();
    assert_eq!(source(&without_errands(&dealt(&game, 1).bundle)), source(&game.bundle));
}

#[test]
fn a_bad_table_is_an_error_and_a_bare_board_a_warning() {
    let errors = |table: &str| {
        let mut problems = Problems::default();
        lint(&with_table(table).bundle, &mut problems);
        problems.to_string()
    };
    assert!(errors("board = 'Bord'").contains("did you mean `Board`?"));
    assert!(errors("board = 'Board'\ncount = 9").contains("limit of 4"));
    assert!(errors("board = 'Board'\navoid = ['Mil']").contains("did you mean `Mill`?"));
    assert!(errors("count = 1").contains("has no `board`"));
    let game = with_table("board = 'Board'\navoid = ['Mill', 'Chapel', 'Smith', 'Tailor']");
    let mut problems = Problems::default();
    assert!(deal(&game, &narrator(&game), 1, &mut problems).is_none());
    assert!(problems.error_count() == 0 && problems.to_string().contains("the board stays bare"));
}
