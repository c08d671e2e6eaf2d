//! For each thing that was never reached: where play came nearest to it, and what was lacking there.

use super::archive::Find;
use super::excursion::Context;
use super::walker::Walker;
use crate::format::{Problems, Span, Spanned};
use crate::game::{Game, Guard, Outcome, Scope, TransitionId};
use crate::lab::simulate::Sample;
use crate::lab::simulate::parallel::in_parallel;
use crate::lab::why::{Distance, is_bookkeeping, is_from_library, verdict};
use crate::rules::{Effort, Player, Rule, RuleId, WhyNot};
use crate::world::NodeId;
use std::cmp::Reverse;

/// How many of the archive's states are looked at.
const MOST_STATES: usize = 600;

pub enum Missed {
    Find(Find),
    Line(String),
}

pub struct Miss {
    pub what: Missed,
    pub position: Option<Span>,
    pub nearest: Option<Sample>,
    pub lacking: String,
}

/// The least is the nearest.
type Nearness = (Distance, Reverse<usize>, Sample, String);

pub fn find(context: Context<'_>, jobs: usize) -> Vec<Miss> {
    let missed = unreached(context);
    let cells = context.archive.cells.iter().map(|cell| cell.at);
    let mut moments =
        Vec::from_iter(cells.flat_map(|at| [at, Sample { turn: at.turn.saturating_sub(1), ..at }]));
    moments.sort_unstable();
    moments.dedup();
    let stride = moments.len().div_ceil(MOST_STATES).max(1);
    let moments =
        Vec::from_iter(moments.into_iter().step_by(stride).filter(|_| !missed.is_empty()));
    let judged = in_parallel(&moments, jobs, |&at| {
        let walker = context.walker_at(at).filter(|_| !context.token.is_cancelled())?;
        Some(Vec::from_iter(missed.iter().map(|&(find, _)| nearness(context, &walker, find, at))))
    });
    let mut misses = Vec::new();
    for (index, (find, position)) in missed.into_iter().enumerate() {
        let nearest = judged.iter().flatten().filter_map(|all| all[index].as_ref()).min();
        let never = match find {
            Find::Transition(_) => "nobody was seen in its state",
            Find::Ending(_) => "no game ended with its outcome",
            _ => "nobody who could start it was seen",
        };
        misses.push(Miss {
            what: Missed::Find(find),
            position: Some(position.origin().clone()),
            nearest: nearest.map(|it| it.2),
            lacking: nearest.map_or(never, |it| &it.3).to_owned(),
        });
    }
    misses
}

fn unreached(context: Context<'_>) -> Vec<(Find, Span)> {
    let (game, archive) = (context.game, context.archive);
    let mut all = Vec::new();
    all.extend(
        game.manifest
            .missions
            .iter()
            .enumerate()
            .map(|(index, it)| (Find::Mission(index), it.span.clone())),
    );
    let endings = archive.endings.iter().enumerate();
    all.extend(endings.map(|(index, it)| (Find::Ending(index), it.span.clone())));
    let rules = game.rules.iter().filter(|rule| !rule.is_template && !is_bookkeeping(game, rule));
    let rules = rules.filter(|rule| archive.rule(rule.id) == Find::Rule(rule.id));
    all.extend(rules.map(|rule| (Find::Rule(rule.id), rule.source.title.span.clone())));
    for (diagram, chart) in game.diagrams.iter().enumerate() {
        for (state, node) in chart.states.iter().enumerate() {
            let ids = (0..)
                .map(|transition| Find::Transition(TransitionId { diagram, state, transition }));
            all.extend(ids.zip(node.transitions.iter().map(|it| it.span.clone())));
        }
    }
    all.retain(|(find, span)| !archive.finds.contains_key(find) && !is_from_library(span));
    all
}

fn nearness(context: Context<'_>, walker: &Walker<'_>, find: Find, at: Sample) -> Option<Nearness> {
    let (game, state) = (context.game, &walker.state);
    let by_guard = |guard: Option<&Guard>, subject, otherwise: &str| {
        let failing = guard.map(|it| failing_parts(it, Scope { game, state, subject, roles: &[] }));
        match failing.filter(|parts| !parts.is_empty()) {
            Some(parts) => (
                Distance::Condition,
                Reverse(usize::MAX - parts.len()),
                at,
                format!("`{}` is false", parts.join("` and `")),
            ),
            None => (Distance::Blocked, Reverse(0), at, otherwise.to_owned()),
        }
    };
    match find {
        Find::Rule(_) | Find::Transition(_) if !walker.can_go_on() => None,
        Find::Rule(first) => {
            let cases =
                game.rules.iter().filter(|rule| context.archive.rule(rule.id) == Find::Rule(first));
            let attempts = cases
                .flat_map(|rule| actors(game, walker, rule).into_iter().map(move |it| (rule, it)));
            attempts.map(|(rule, actor)| of_rule(walker, rule, actor, at)).min()
        }
        Find::Transition(id) => {
            let minds =
                state.minds().iter().filter(|it| (it.diagram, it.state) == (id.diagram, id.state));
            let guard = game.diagrams[id.diagram].states[id.state].transitions[id.transition]
                .guard
                .as_ref();
            let otherwise = "its condition holds, but an earlier line is taken, its wait or chance is against it, or what it does is impossible";
            minds
                .filter(|it| game.can_act(&state.world, it.npc))
                .map(|it| by_guard(guard, it.npc, otherwise))
                .min()
        }
        Find::Mission(index) => {
            Some(by_guard(Some(&game.manifest.missions[index].done), game.hero, ""))
        }
        Find::Ending(index) => {
            let (ending, outcome) = (&context.archive.endings[index], game.outcome(state));
            let fits = outcome != Outcome::Playing && ending.outcome.is_none_or(|it| it == outcome);
            fits.then(|| {
                by_guard(
                    ending.guard.as_ref(),
                    game.hero,
                    "it fits, but an earlier ending does too",
                )
            })
        }
        Find::Win | Find::FailedMission(_) => None,
    }
}

/// An automatic production is tried where the hero is, and wherever someone whom it names is.
fn actors(game: &Game, walker: &Walker<'_>, rule: &Rule) -> Vec<NodeId> {
    let state = &walker.state;
    let does = |diagram: usize, id: RuleId| {
        let transitions = game.diagrams[diagram].states.iter().flat_map(|it| &it.transitions);
        transitions.flat_map(|it| &it.actions).any(|action| action.rule == id)
    };
    let is_named = |npc: NodeId| {
        rule.pattern.nodes.iter().any(|it| it.test.name == Some(state.world[npc].name))
    };
    let npcs = state.minds().iter().filter(|it| {
        if rule.uses.automatic { is_named(it.npc) } else { does(it.diagram, rule.id) }
    });
    let hero = (rule.uses.hero || rule.uses.automatic).then_some(game.hero);
    hero.into_iter()
        .chain(npcs.map(|mind| mind.npc))
        .filter(|&it| game.can_act(&state.world, it))
        .collect()
}

fn of_rule(walker: &Walker<'_>, rule: &Rule, actor: NodeId, at: Sample) -> Nearness {
    let (game, world) = (walker.game, &walker.state.world);
    let player = if actor == game.hero { Player::Hero } else { Player::Npc };
    let progress = match rule.why_not(world, actor, &mut Effort::default()) {
        Ok(Some(WhyNot::Node(index) | WhyNot::Condition(index))) => index,
        _ => 0,
    };
    match verdict(game, world, rule, actor, player) {
        (Distance::None, _) if player == Player::Npc && !rule.uses.automatic => (
            Distance::Blocked,
            Reverse(0),
            at,
            format!("`{}` could do it, but the diagram does not choose to", world[actor].name),
        ),
        (Distance::None, reason) => (Distance::Blocked, Reverse(0), at, reason),
        (distance, reason) => (distance, Reverse(progress), at, reason),
    }
}

/// Of those that `and` joins.
fn failing_parts<'a>(guard: &'a Guard, scope: Scope<'_>) -> Vec<&'a str> {
    let Spanned { value: source, span } = &guard.0.source;
    let holds = |part: &str| {
        let part = Spanned { value: part.to_owned(), span: span.clone() };
        Some(Guard::compile(&part, None, &mut Problems::default())?.holds(scope))
    };
    let parts: Option<Vec<_>> =
        source.split(" and ").map(|part| Some((part, holds(part)?))).collect();
    match parts.filter(|_| !source.contains(" or ")) {
        _ if guard.holds(scope) => Vec::new(),
        Some(parts) => parts.into_iter().filter(|it| !it.1).map(|it| it.0.trim()).collect(),
        None => vec![source],
    }
}
