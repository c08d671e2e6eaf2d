//! Routines: the control diagrams of people.

use super::expression::expression;
use super::outline::Line;
use super::reader::{Reader, Usage};
use super::token::{self, Parsed, expected, keyword, list, peek_word, require, symbol, word};
use crate::format::limits;
use crate::script::syntax::{Routine, Transition};

const LINES: &[Usage] =
    &[("state", "state resting"), ("visits", "visits Kitchen for 4, Hall for 2")];
const TRANSITION: &str =
    "when here(hero), after 2, chance 0.5, do Bite, toward Forest, then resting";

impl<'a> Reader<'_, 'a> {
    pub fn routine(&mut self, line: &Line<'a>, usages: &[Usage]) -> Option<()> {
        let (owner, is_continued) = self.parse(line.text, usages, |input| {
            let (owner, is_continued) = (word(input)?, symbol(input, ","));
            is_continued.then(|| require(input, "`continued`")).transpose()?;
            Ok((owner, is_continued))
        })?;
        let mut routine = Routine { owner, shared: Vec::new(), states: Vec::new() };
        line.children.iter().for_each(|line| self.routine_line(line, &mut routine));
        if line.children.is_empty() {
            let help = "indent `state` blocks under it, or a `visits` line";
            return self.report.error("syntax", line.text, "this routine is empty", help);
        }
        if matches!(routine.states.as_slice(), [(ONLY_STATE, _), _, ..]) {
            routine.shared = routine.states.remove(0).1;
        }
        let begun = self.story.routines.iter_mut().rfind(|it| is_continued && it.owner == owner);
        if is_continued && begun.is_none() {
            let (message, help) = (
                format!("`{owner}` has no routine above this to continue"),
                "begin it in a file that is read earlier; `use` sets the order",
            );
            return self.report.error("unknown-name", owner, message, help);
        }
        let Routine { shared, states, .. } = &mut routine;
        shared.splice(..0, begun.iter().flat_map(|it| &it.shared).cloned());
        if shared.len() * states.len() > limits::STORY_NAMES {
            let message = "this routine is past the limit on its size";
            return self.report.error("limit", line.text, message, "share fewer lines");
        }
        states.iter_mut().for_each(|(_, own)| drop(own.splice(..0, shared.iter().cloned())));
        match begun {
            Some(begun) => begun.states.append(states),
            None => self.story.routines.push(routine),
        }
        Some(())
    }

    pub fn routine_line(&mut self, line: &Line<'a>, routine: &mut Routine<'a>) {
        match peek_word(line.text) {
            "state" => {
                let transitions = line.children.iter().filter_map(|line| self.transition(line));
                let transitions = transitions.collect();
                routine.states.extend(self.parse(line.text, LINES, word).zip(Some(transitions)));
            }
            "visits" => self.visits(line, routine),
            _ => match (self.transition(line), routine.states.as_mut_slice()) {
                (None, _) => {}
                (Some(transition), []) => routine.states.push((ONLY_STATE, vec![transition])),
                (Some(transition), [(ONLY_STATE, transitions)]) => transitions.push(transition),
                _ => {
                    let help = "indent it under a `state` line";
                    self.report.fail("indentation", line.text, "this line is in no state", help);
                }
            },
        }
    }

    /// A round of places, as two states for each: on the way there, and there.
    fn visits(&mut self, line: &Line<'a>, routine: &mut Routine<'a>) {
        self.forbid_block(line);
        let stop = |input: &mut &'a str| {
            let place = token::name(input)?;
            let stay = keyword(input, "for").then(|| token::count(input)).transpose()?;
            let _ = keyword(input, "turns") || keyword(input, "turn");
            Ok((place, stay))
        };
        let stops = self.parse(line.text, LINES, |input| list(input, stop)).unwrap_or_default();
        let state = |prefix: &str, index: usize| {
            let place = stops[index].0;
            let earlier = stops[..index].iter().rev().take(100).filter(|(own, _)| *own == place);
            self.report.keep(match earlier.count() {
                0 => format!("{prefix}_{place}"),
                earlier => format!("{prefix}_{place}_{}", earlier + 1),
            })
        };
        let blank = || Transition { at: line.text, ..Transition::default() };
        for (index, &(place, after)) in stops.iter().enumerate() {
            let (there, next) = (state("at", index), state("to", (index + 1) % stops.len()));
            let walk = Transition { toward: Some(place), ..blank() };
            let arrive = Transition { then: Some(there), ..blank() };
            routine.states.push((state("to", index), vec![walk, arrive]));
            routine.states.push((there, vec![Transition { after, then: Some(next), ..blank() }]));
        }
    }

    fn transition(&self, line: &Line<'a>) -> Option<Transition<'a>> {
        self.forbid_block(line);
        let mut transition = Transition { at: line.text, ..Transition::default() };
        self.parse_from(line.text, TRANSITION, |input| {
            list(input, |input| part(input, &mut transition))
        })?;
        Some(transition)
    }
}

/// That of a routine with no `state` line.
const ONLY_STATE: &str = "going_about";

fn part<'a>(input: &mut &'a str, transition: &mut Transition<'a>) -> Parsed<()> {
    if keyword(input, "when") {
        transition.when = Some(expression(input)?);
    } else if keyword(input, "after") {
        transition.after = Some(token::count(input)?);
        let _ = keyword(input, "turns") || keyword(input, "turn");
    } else if keyword(input, "chance") {
        let chance = token::number(input)?;
        transition.chance = Some(if symbol(input, "%") { chance / 100.0 } else { chance });
    } else if keyword(input, "do") {
        let (before, title) = (*input, token::title(input)?);
        // The comma before `with` is easily left out.
        match title.rsplit_once(" with ").filter(|(_, role)| role.contains('=')) {
            Some((title, _)) => {
                (transition.action, *input) = (Some(title), &before.trim_start()[title.len()..]);
                return part(input, transition);
            }
            None => transition.action = Some(title),
        }
    } else if keyword(input, "with") {
        let role = token::name(input)?;
        require(input, "`=`")?;
        transition.with.push((role, word(input)?));
    } else if keyword(input, "toward") || keyword(input, "towards") {
        transition.toward = Some(word(input)?);
    } else if keyword(input, "then") {
        transition.then = Some(word(input)?);
    } else if !keyword(input, "wait") {
        return expected(
            input,
            "`when`, `after`, `chance`, `do`, `with`, `toward`, `wait` or `then`",
        );
    }
    Ok(())
}
