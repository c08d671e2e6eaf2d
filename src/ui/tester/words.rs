//! The tester's commands for the plain front end.

use super::desk::{Desk, Line, Order, Reply, Sheet, export, run, short};
use super::sheets;
use crate::format::{Layer, did_you_mean, printable_line};
use crate::play::{Session, Timeline};
use crate::world::NodeId;

#[derive(Clone, Copy)]
enum Word {
    Show(Sheet),
    Force,
    As,
    Run,
    Export,
}

/// Each word, its spelling, what may follow it, and its help.
const WORDS: &[(Word, &str, &str, &str)] = &[
    (
        Word::Show(Sheet::Moves),
        "moves",
        "WORDS",
        "list every variant with its bindings, blocked ones too",
    ),
    (Word::Force, "force", "N", "play the variant that moves lists as [N]"),
    (Word::Show(Sheet::WhyNot), "why", "WORDS", "say why a production is not on offer"),
    (
        Word::Show(Sheet::World),
        "world",
        "WORDS",
        "show the whole world, or the nodes with these words",
    ),
    (Word::Show(Sheet::Npcs), "npcs", "WORDS", "show each NPC's state"),
    (Word::Show(Sheet::Events), "events", "WORDS", "show everyone's latest moves, and rule errors"),
    (
        Word::As,
        "as",
        "NAME",
        "point moves, force and why at a character, by name or path; alone, at the hero",
    ),
    (Word::Run, "run", "N", "let N turns pass"),
    (Word::Export, "export", "FILE", "save the world as a StoryGraph file"),
];

pub fn help() -> impl Iterator<Item = String> {
    WORDS.iter().map(|(_, spelling, rest, help)| format!("{spelling} {rest}: {help}."))
}

pub fn greeting() -> String {
    let spellings: Vec<&str> = WORDS.iter().map(|&(_, spelling, ..)| spelling).collect();
    format!("A tester may also type: {}.", spellings.join(", "))
}

/// For a transcript: everyone's moves in a turn.
pub fn moves_of(timeline: &mut Timeline, turn: usize) -> Vec<String> {
    // An earlier world lacks the nodes that this turn's moves name.
    timeline.seek(turn);
    sheets::turn(timeline, turn).iter().map(written).collect()
}

/// For a transcript: the whole world and every NPC's state, as of the turn shown.
pub fn standing(timeline: &mut Timeline) -> Vec<String> {
    let mut lines = Vec::new();
    for (sheet, heading) in [(Sheet::World, "The world"), (Sheet::Npcs, "NPCs")] {
        lines.push(format!("{heading} at turn {}", timeline.turn()));
        let own = Desk::default().sheet(timeline, sheet, "");
        lines.extend(own.into_iter().map(|line| written(&line.under())));
    }
    lines
}

impl Desk {
    /// The lines that answer a typed one. `None` if it is no tester's command.
    pub fn answer(&mut self, session: &mut Session, typed: &str) -> Option<Vec<String>> {
        let (first, rest) =
            typed.trim().split_once(char::is_whitespace).unwrap_or((typed.trim(), ""));
        let &(word, ..) =
            WORDS.iter().find(|(_, spelling, ..)| spelling.eq_ignore_ascii_case(first))?;
        let (rest, before) = (rest.trim(), session.turn());
        let reply = match word {
            Word::Show(sheet) => return Some(self.show(session, sheet, rest)),
            Word::Force => self.force(session, rest),
            Word::As => {
                character(session, rest).and_then(|actor| self.obey(session, &Order::ActAs(actor)))
            }
            Word::Run => run(session, rest),
            Word::Export => export(session, rest),
        };
        let mut lines = vec![reply.unwrap_or_else(|refusal| refusal)];
        if session.turn() > before {
            lines.extend(sheets::turn(session, session.turn()).iter().map(written));
        }
        Some(lines)
    }

    /// The rule errors that play has passed over since this was last asked.
    pub fn new_errors(&mut self, session: &mut Session) -> Vec<String> {
        let all = session.passed_over();
        let told = std::mem::replace(&mut self.errors_told, all.len());
        all.iter().skip(told).map(|error| written(&sheets::fault(error))).collect()
    }

    fn show(&self, session: &mut Session, sheet: Sheet, filter: &str) -> Vec<String> {
        // "why not" is what one says.
        let filter =
            filter.strip_prefix("not ").filter(|_| sheet == Sheet::WhyNot).unwrap_or(filter);
        let mut lines = self.sheet(session, sheet, filter);
        if sheet == Sheet::WhyNot
            && let Some(rule) = session.game().rules.find(filter)
        {
            let title = short(&session.game().rules[rule]).to_owned();
            let all = self.sheet(session, sheet, "");
            lines = all
                .chunks(2)
                .filter(|verdict| verdict[0].text == title)
                .flatten()
                .cloned()
                .collect();
        }
        let whose = matches!(sheet, Sheet::Moves | Sheet::WhyNot)
            .then(|| format!("For {}:", self.whereabouts(session)));
        let none = lines.is_empty().then(|| {
            if filter.is_empty() { "There is nothing to list." } else { "No line has those words." }
                .to_owned()
        });
        whose.into_iter().chain(lines.iter().map(written)).chain(none).collect()
    }

    fn force(&mut self, session: &mut Session, typed: &str) -> Reply {
        let wanted: Option<usize> = typed.trim_matches(['[', ']']).parse().ok();
        let mut orders =
            self.sheet(session, Sheet::Moves, "").into_iter().filter_map(|line| line.order);
        let order =
            orders.find(|order| matches!(order, Order::Play(number, _) if Some(*number) == wanted));
        self.obey(session, &order.ok_or("Give one of the numbers that moves lists in brackets.")?)
    }
}

fn written(line: &Line) -> String {
    let number = match line.order {
        Some(Order::Play(number, _)) => format!("[{number}] "),
        _ => String::new(),
    };
    let aside = if line.aside.is_empty() { String::new() } else { format!("  ({})", line.aside) };
    printable_line(&format!(
        "{}{number}{}{}{aside}",
        "  ".repeat(line.depth),
        line.text,
        line.warning()
    ))
}

fn character(session: &Session, typed: &str) -> Result<NodeId, String> {
    let world = &session.state().world;
    let characters = || world.all_nodes().filter(|&node| world[node].layer == Layer::Characters);
    let is_meant = |&node: &NodeId| {
        world[node].name.text().eq_ignore_ascii_case(&typed.replace(' ', "_"))
            || world[node].name == typed
    };
    match characters().filter(is_meant).take(12).collect::<Vec<_>>().as_slice() {
        &[only] => Ok(only),
        [] if typed.is_empty() || typed.eq_ignore_ascii_case("hero") => Ok(session.game().hero),
        [] if typed.starts_with(|c: char| c.is_ascii_digit()) => {
            let node = world.node_at(typed)?;
            let is_character = world[node].layer == Layer::Characters;
            is_character.then_some(node).ok_or(format!("{typed} is not a character."))
        }
        [] => {
            let names = characters().map(|node| world[node].name.text());
            Err(format!("No character is called {typed}; {}", did_you_mean(typed, names)))
        }
        several => {
            let paths: Vec<String> = several.iter().map(|&node| world.path(node)).collect();
            Err(format!("Several are called {typed}; give a path: {}", paths.join(", ")))
        }
    }
}
