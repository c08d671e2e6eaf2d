//! The tester's sheets, as lines for either front end.

use super::desk::{Desk, Line, Order, Sheet, short};
use super::watched::Watched;
use super::why;
use crate::format::Layer;
use crate::game::{Agent, Game, State};
use crate::rules::{Effort, RuleError, Variant};
use crate::ui::theme::Role;
use crate::world::{NodeId, World};
use rustc_hash::FxHashMap;

/// Turns that the sheet of events looks back over.
const RECENT_TURNS: usize = 20;

impl Desk {
    /// Only the lines that have every word of `filter`, with those they stand under and over.
    pub(super) fn sheet(
        &self,
        session: &mut impl Watched,
        sheet: Sheet,
        filter: &str,
    ) -> Vec<Line> {
        let (actor, player) = (self.actor(session), self.player(session));
        let lines = match sheet {
            Sheet::Moves => self.moves(session).unwrap_or_else(|error| vec![fault(&error)]),
            Sheet::WhyNot => why::sheet(session.game(), &session.state().world, actor, player),
            Sheet::World => world(&session.state().world),
            Sheet::Npcs => npcs(session.game(), session.state()),
            Sheet::Events => events(session),
        };
        filtered(lines, filter)
    }

    fn moves(&self, session: &impl Watched) -> Result<Vec<Line>, RuleError> {
        let (rules, world, mut effort) =
            (&session.game().rules, &session.state().world, Effort::default());
        let variants =
            rules.applicable(world, self.actor(session), self.player(session), &mut effort)?;
        let (mut lines, mut last_rule) = (Vec::new(), None);
        let mut paths = FxHashMap::default();
        for (variant, number) in variants.iter().zip(1..) {
            if last_rule.replace(variant.rule) != Some(variant.rule) {
                let position = crate::lab::why::position(&rules[variant.rule]).unwrap_or_default();
                lines.push(Line::new(short(&rules[variant.rule]), Role::Heading).aside(position));
            }
            let blockers = rules.blockers(world, variant, &mut effort)?;
            let blockers: Vec<String> = blockers.into_iter().map(|id| short(&rules[id])).collect();
            let bindings = bindings(session.game(), world, variant);
            let line = Line { blockers: blockers.join(", "), ..Line::new(bindings, Role::Text) };
            let path =
                |&node: &NodeId| paths.entry(node).or_insert_with(|| world.path(node)).clone();
            let line =
                line.aside(variant.nodes.iter().map(path).collect::<Vec<_>>().join(",")).under();
            lines.push(Line { order: Some(Order::Play(number, variant.to_move())), ..line });
        }
        lines.extend(effort.passed_over.iter().map(fault));
        Ok(lines)
    }
}

pub(super) fn fault(error: &RuleError) -> Line {
    Line::new(format!("! {error}"), Role::Bad)
}

/// `From=Road Walker=Wolf To=Inn`; a role that is called as its node is just that name.
fn bindings(game: &Game, world: &World, variant: Variant<'_>) -> String {
    let roles = game.rules[variant.rule].pattern.nodes.iter().zip(variant.nodes);
    let bound = roles.map(|(role, &node)| match (role.id, world[node].name) {
        (Some(id), name) if id != name => format!("{id}={name}"),
        (_, name) => name.to_string(),
    });
    bound.collect::<Vec<_>>().join(" ")
}

fn world(world: &World) -> Vec<Line> {
    let mut lines = Vec::new();
    for (index, &place) in world.locations().iter().enumerate() {
        add_node(world, place, 0, &index.to_string(), &mut lines);
    }
    lines
}

fn add_node(world: &World, id: NodeId, depth: usize, path: &str, lines: &mut Vec<Line>) {
    let node = &world[id];
    let role = match node.layer {
        Layer::Locations => Role::Exit,
        Layer::Characters => Role::Person,
        Layer::Items => Role::Thing,
        Layer::Narration => Role::Journal,
    };
    let mut text = node.name.to_string();
    text.extend(node.attributes().iter().map(|(key, value)| format!(" {key}={}", value.to_json())));
    let exits: Vec<String> =
        world.neighbours(id).iter().map(|&to| format!("{} ({})", world[to].name, to.0)).collect();
    text.extend((!exits.is_empty()).then(|| format!(" → {}", exits.join(", "))));
    let order = (node.layer == Layer::Characters).then_some(Order::ActAs(id));
    lines.push(Line { depth, order, ..Line::new(text, role).aside(path) });
    for layer in Layer::HELD {
        for (index, &child) in node.children(layer).iter().enumerate() {
            add_node(world, child, depth + 1, &format!("{path}/{}/{index}", layer.key()), lines);
        }
    }
}

fn npcs(game: &Game, state: &State) -> Vec<Line> {
    let world = &state.world;
    let line = |npc: NodeId, path: String| {
        let standing = match game.mind_of(state, npc) {
            _ if !game.can_act(world, npc) => "dead, takes no turns".to_owned(),
            None => "no diagram".to_owned(),
            Some(mind) => {
                let diagram = &game.diagrams[mind.diagram];
                let name = diagram.states[mind.state].name;
                format!("{name} since turn {} (diagram {})", mind.since, diagram.name)
            }
        };
        let role = if game.mind_of(state, npc).is_some() { Role::Person } else { Role::Text };
        let text =
            format!("{} in {}: {standing}", world[npc].name, world[world.location_of(npc)].name);
        Line { order: Some(Order::ActAs(npc)), ..Line::new(text, role).aside(path) }
    };
    let mut lines = Vec::new();
    for &place in world.locations() {
        let present = world[place].children(Layer::Characters).iter().enumerate();
        let npcs = present.filter(|&(_, &npc)| npc != game.hero);
        lines
            .extend(npcs.map(|(index, &npc)| line(npc, format!("{}/Characters/{index}", place.0))));
    }
    lines.sort_by_key(|line| line.role != Role::Person);
    lines
}

/// The errors passed over, then the latest turns, newest first.
fn events(session: &mut impl Watched) -> Vec<Line> {
    let mut lines: Vec<Line> = session.passed_over().iter().map(fault).collect();
    for number in (0..=session.turn()).rev().take(RECENT_TURNS) {
        lines.extend(turn(session, number));
    }
    lines
}

pub(super) fn turn(session: &impl Watched, number: usize) -> Vec<Line> {
    // Nodes keep their names for good, so the present world can name those of any earlier turn.
    let (game, world) = (session.game(), &session.state().world);
    let heading = if number == 0 { "Opening".to_owned() } else { format!("Turn {number}") };
    let mut lines = vec![Line::new(heading, Role::Heading)];
    let Some(turn) = session.record(number) else { return lines };
    for event in &turn.events {
        let (by, role) = match event.by {
            Agent::Hero => (world[game.hero].name.text(), Role::Chosen),
            Agent::Npc(npc) => (world[npc].name.text(), Role::Text),
            Agent::Automatic => ("automatic".into(), Role::Offstage),
        };
        let text = format!("{by}: {}", short(&game.rules[event.action.rule]));
        lines.push(
            Line::new(text, role).aside(bindings(game, world, event.action.variant())).under(),
        );
    }
    for change in &turn.minds {
        let state = game.diagrams[change.diagram].states[change.state].name;
        lines.push(
            Line::new(format!("{} enters state {state}", world[change.npc].name), Role::Person)
                .under(),
        );
    }
    let corrections = turn.corrections.iter();
    lines
        .extend(corrections.map(|it| Line::new(format!("! {}", it.difference), Role::Bad).under()));
    lines.extend((lines.len() == 1).then(|| Line::new("nothing happened", Role::Muted).under()));
    lines
}

fn filtered(lines: Vec<Line>, filter: &str) -> Vec<Line> {
    let plain = |text: &str| text.to_lowercase().replace('’', "'");
    let filter = plain(filter);
    let words: Vec<&str> = filter.split_whitespace().collect();
    // By depth: each line that the present one stands under, and the words found so far on the way down.
    let mut above: Vec<(usize, Vec<bool>)> = Vec::new();
    let mut is_kept = vec![false; lines.len()];
    for (index, line) in lines.iter().enumerate() {
        above.truncate(line.depth);
        let mark = if line.blockers.is_empty() { "" } else { "blocked" };
        let own = plain(&format!("{} {} {mark}", line.text, line.aside));
        let is_inherited = |word: usize| above.last().is_some_and(|(_, found)| found[word]);
        let found: Vec<bool> = words
            .iter()
            .enumerate()
            .map(|(at, word)| is_inherited(at) || own.contains(word))
            .collect();
        let is_match = !found.contains(&false);
        above.push((index, found));
        if is_match {
            above.iter().for_each(|&(index, _)| is_kept[index] = true);
        }
    }
    lines.into_iter().zip(is_kept).filter_map(|(line, is_kept)| is_kept.then_some(line)).collect()
}
