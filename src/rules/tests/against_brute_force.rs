//! The tuned engine against the semantics read literally: no plan, signature, index or agenda.

use crate::format::Layer;
use crate::game::{Generator, Runner, State, Turn};
use crate::rules::{Effort, Move, Player, Rule, RuleBook, RuleError, Variants};
use crate::testing::inline::{Inline, TAKE};
use crate::testing::random_games::RandomGame;
use crate::world::{NodeId, World};

/// Every injective map of the pattern into the world that meets the definition, in world order.
fn applicable(rule: &Rule, world: &World) -> Vec<Vec<NodeId>> {
    let mut partial: Vec<Vec<NodeId>> = vec![Vec::new()];
    for role in &rule.pattern.nodes {
        let fits = |chosen: &[NodeId], node: NodeId| {
            let has = |&(key, wanted): &(_, Option<_>)| {
                world[node]
                    .attribute(key)
                    .is_some_and(|value| wanted.is_none_or(|wanted| wanted == value))
            };
            world[node].layer == role.layer
                && !chosen.contains(&node)
                && world.parent(node) == role.parent.map(|parent| chosen[parent])
                && role.test.name.is_none_or(|name| name == world[node].name)
                && role.test.attributes.iter().all(has)
        };
        let extended = |chosen: &Vec<NodeId>| {
            world
                .all_nodes()
                .filter(|&node| fits(chosen, node))
                .map(|node| [chosen.as_slice(), &[node]].concat())
                .collect::<Vec<_>>()
        };
        partial = partial.iter().flat_map(extended).collect();
    }
    partial.retain(|nodes| {
        rule.pattern
            .connections
            .iter()
            .all(|&(from, to)| world.neighbours(nodes[from]).contains(&nodes[to]))
            && rule.failing_condition(world, nodes, &mut Effort::default()).unwrap().is_none()
    });
    partial
}

fn is_blocked(rules: &RuleBook, rule: &Rule, world: &World, nodes: &[NodeId]) -> bool {
    rules.iter().any(|child| {
        child
            .parent
            .iter()
            .filter(|link| link.rule == rule.id)
            .flat_map(|link| &link.embeddings)
            .any(|embedding| {
                let pairs = || embedding.iter().zip(nodes);
                let agrees = applicable(child, world)
                    .iter()
                    .any(|own| pairs().all(|(&slot, node)| own[slot] == *node));
                let is_in_scope = pairs().all(|(&slot, &node)| {
                    let test = &child.pattern[slot].test;
                    test.name.is_none_or(|name| name == world[node].name)
                        && test.attributes.iter().all(|&(key, value)| {
                            value.is_none() || world[node].attribute(key) == value
                        })
                });
                [false, agrees || is_in_scope, agrees][usize::from(child.source.override_level)]
            })
    })
}

fn moves(rules: &RuleBook, world: &World, actor: NodeId) -> Vec<Move> {
    let of_rule = |rule: &Rule| {
        let is_subject = |nodes: &[NodeId]| {
            !rule.pattern.has_subjects()
                || rule
                    .pattern
                    .slots()
                    .any(|slot| rule.pattern[slot].is_subject && nodes[slot] == actor)
        };
        let all = applicable(rule, world).into_iter().filter(|nodes| {
            world.parent(actor) == Some(nodes[rule.pattern.anchor]) && is_subject(nodes)
        });
        all.map(|nodes| Move { rule: rule.id, nodes: nodes.into() }).collect::<Vec<_>>()
    };
    rules.iter().filter(|rule| rule.uses.hero).flat_map(of_rule).collect()
}

/// Fires the first automatic variant that changes the world.
fn fire(rules: &RuleBook, world: &mut World) -> Option<Move> {
    let shapes = |world: &World| {
        world.locations().iter().map(|&location| world.shape(location)).collect::<Vec<_>>()
    };
    for rule in rules.iter().filter(|rule| rule.uses.automatic) {
        for nodes in applicable(rule, world) {
            let mut after = world.clone();
            if rule.apply(&mut after, &nodes, &[], &mut Effort::default()).is_ok()
                && shapes(&after) != shapes(world)
                && !is_blocked(rules, rule, world, &nodes)
            {
                *world = after;
                return Some(Move { rule: rule.id, nodes: nodes.into() });
            }
        }
    }
    None
}

fn listed(variants: &Variants) -> Vec<Move> {
    variants.iter().map(|variant| variant.to_move()).collect()
}

#[test]
fn menus_match_brute_force() {
    let (mut variants, mut blocked) = (0, 0);
    for seed in 0..400 {
        let game = RandomGame::new(seed).game();
        let (rules, world, effort) = (&game.rules, &game.world, &mut Effort::default());
        for actor in world.all_nodes().filter(|&node| world[node].layer == Layer::Characters) {
            let mut expected = moves(rules, world, actor);
            assert_eq!(
                listed(&rules.applicable(world, actor, Player::Hero, effort).unwrap()),
                expected,
                "seed {seed}"
            );
            for rule in rules.iter().filter(|rule| rule.uses.hero) {
                assert_eq!(
                    rule.why_not(world, actor, effort).unwrap().is_none(),
                    expected.iter().any(|action| action.rule == rule.id)
                );
            }
            let (all, mut menu) = (expected.len(), Variants::default());
            expected.retain(|action| !is_blocked(rules, &rules[action.rule], world, &action.nodes));
            rules.hero_menu(world, actor, effort, &mut menu).unwrap();
            assert_eq!(listed(&menu), expected, "seed {seed}");
            (variants, blocked) = (variants + all, blocked + all - expected.len());
        }
    }
    assert!(
        variants > 2000 && blocked > 200,
        "the games are too thin: {variants} variants, {blocked} blocked"
    );
}

#[test]
fn settling_only_what_was_touched_matches_settling_everything() {
    let mut firings_after_moves = 0;
    for seed in 0..500 {
        let game = RandomGame::new(seed).game();
        let (mut runner, mut state, mut picker) =
            (Runner::new(&game), State::new(&game, seed), Generator::new(seed, &[1]));
        let (mut plain, mut turn, mut menu) =
            (game.world.clone(), Turn::default(), Variants::default());
        let mut result = runner.open(&mut state, &mut turn);
        for _ in 0..12 {
            if matches!(result, Err(RuleError::Runaway { .. })) {
                break;
            }
            for event in turn.events.iter().filter(|_| result.is_ok()) {
                if game.rules[event.action.rule].uses.automatic {
                    assert_eq!(
                        fire(&game.rules, &mut plain).as_ref(),
                        Some(&event.action),
                        "seed {seed}"
                    );
                    firings_after_moves += usize::from(!turn.is_opening);
                } else {
                    assert_eq!(fire(&game.rules, &mut plain), None, "seed {seed}");
                    game.rules[event.action.rule]
                        .apply(
                            &mut plain,
                            &event.action.nodes,
                            &event.draws,
                            &mut Effort::default(),
                        )
                        .unwrap();
                }
            }
            assert_eq!(
                (fire(&game.rules, &mut plain), plain.checksum()),
                (None, state.world.checksum()),
                "seed {seed}"
            );
            runner.menu(&state, &mut menu).unwrap();
            result = runner.play(&mut state, menu.get(picker.below(menu.len())), &mut turn);
        }
    }
    assert!(firings_after_moves > 100, "the games are too thin: {firings_after_moves} firings");
}

/// What random games seldom come upon: the move touches nothing that the production's own pattern asks for.
#[test]
fn a_production_wakes_for_its_multireferences_its_replacements_and_what_prohibited_it() {
    let world = "{Name: 'Inn', Characters: [{Name: 'Hero'}], Items: [{Name: 'Lamp'}, {Name: 'Box', Items: [{Name: 'Coin'}]}]}";
    let rules = format!("{TAKE}, {{Title: 'Spend', LSide: {{Locations: [{{Characters: [{{IsObject: true}}], Items: [{{Items: [{{Id: 'It'}}]}}]}}]}},
        Instructions: [{{Op: 'delete', Nodes: 'It'}}]}}");
    let confiscate = "{Title: 'Confiscate', LSide: {Locations: [{Characters: [{Id: 'Who'}]}]},
        Instructions: [{Op: 'delete', Nodes: 'Who/Items/Lamp'}]}";
    let darken = "{Title: 'Darken', LSide: {Locations: [{Id: 'Here'}]}, Instructions: [{Op: 'set', Attribute: 'Here.IsDark', Value: true}]},
        {Title: 'Shine', TitleGeneric: 'Darken', Override: 2, LSide: {Locations: [{Id: 'Here', Items: [{Name: 'Lamp'}]}]}, Instructions: []}";
    let tidy = "{Title: 'Tidy', LSide: {Locations: [{Items: [{Id: 'It', Name: 'Box'}]}]},
        Instructions: [{Op: 'delete', Nodes: 'It', ChildrenLimiter: 'prohibit'}]}";
    for (automatic, choice, expected) in [
        (confiscate, "Take Inn Hero Lamp", "Inn[Hero Box[Coin]]"),
        (darken, "Take Inn Hero Lamp", "Inn{IsDark=true}[Hero[Lamp] Box[Coin]]"),
        (tidy, "Spend", "Inn[Hero Lamp]"),
    ] {
        let mut table = Inline { world, rules: &rules, automatic, ..Inline::default() }.start();
        assert_eq!(table.picture(), "Inn[Hero Lamp Box[Coin]]");
        table.play(choice);
        assert_eq!(table.picture(), expected);
    }
}
