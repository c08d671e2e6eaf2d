//! Source files to one [`Story`]. Every line is parsed by itself, so one fault hides no other.

mod body;
mod effect;
mod expression;
mod frame;
mod misread;
mod outline;
mod reader;
mod routine;
mod rule;
mod talk;
mod token;
mod world;

pub use effect::layer_of_plural;
pub use expression::expression;
pub use reader::parse_whole;
pub use rule::title_of;

use super::report::Report;
use super::syntax::Story;
use outline::Line;
use reader::{Reader, Usage};

const DECLARATIONS: &[Usage] = &[
    ("game", ""),
    ("use", "use standard"),
    ("place", "place Study, locked: the study"),
    ("person", "person Butler in Hall, he, Might 12: Graves"),
    ("hero", "hero Sleuth in Hall"),
    ("thing", "thing Key in Kitchen, Value 2: a brass key"),
    ("fact", "fact Case in hero: Sir Edmund was killed at nine."),
    ("about", "about Butler"),
    ("kind", "kind food is thing, Calories 10"),
    ("var", "var Score = 0"),
    ("show", "show Money on hero: {self.Money: coin/coins}"),
    ("action", ""),
    ("rule", ""),
    ("event", ""),
    ("every", "every 3 turns"),
    ("at", "at turn 40"),
    ("talk", "talk Butler"),
    ("routine", "routine Wolf"),
    ("mission", "mission goat: The lost goat"),
    ("ending", "ending home, won: Home by dark"),
    ("epilogue", "epilogue when Robbed: The miller counts his sacks for years."),
    ("wait", "wait: Bide your time"),
    ("reword", ""),
    ("without", "without Drop, Give"),
    ("translate", "translate pl"),
];

/// `files` are texts, each with whether it is of the standard library.
pub fn story<'a>(files: impl Iterator<Item = (&'a str, bool)>, report: &Report<'a>) -> Story<'a> {
    let mut reader = Reader::new(report);
    for (source, is_library) in files {
        (reader.source, reader.is_library, reader.mission) = (source, is_library, None);
        for line in outline::lines(source, report).iter().take_while(|_| !report.is_full()) {
            report.enter(line.text);
            declaration(&mut reader, line);
        }
    }
    talk::guard_conversations(&mut reader.story, &reader.talk_conditions);
    reader.story
}

fn declaration<'a>(reader: &mut Reader<'_, 'a>, line: &Line<'a>) -> Option<()> {
    match token::peek_word(line.text) {
        "game" => reader.game(line),
        // The files were gathered before any was parsed.
        "use" => reader.forbid_block(line),
        "place" | "person" | "hero" | "thing" | "fact" | "about" => reader.node(line, DECLARATIONS),
        "kind" => reader.kind(line, DECLARATIONS),
        "var" => reader.variable(line, DECLARATIONS)?,
        "show" => reader.display(line, DECLARATIONS)?,
        "action" | "rule" | "event" => {
            reader.rule(line).map(|rule| reader.story.rules.push(rule))?
        }
        "reword" => reader.rule(line).map(|rule| reader.story.rewordings.push(rule))?,
        "every" | "at" => {
            reader.timed_rule(line, DECLARATIONS).map(|rule| reader.story.rules.push(rule))?
        }
        "talk" => reader.talk(line, DECLARATIONS)?,
        "routine" => reader.routine(line, DECLARATIONS)?,
        "mission" => reader.mission(line, DECLARATIONS),
        "ending" | "epilogue" => reader.closing(line, DECLARATIONS),
        "wait" => reader.wait(line, DECLARATIONS),
        "without" => {
            let titles =
                reader.parse(line.text, DECLARATIONS, |input| token::list(input, token::title))?;
            reader.story.omissions.extend(titles);
        }
        "translate" => reader.translation(line, DECLARATIONS)?,
        word if is_indented_elsewhere(word, line.text) => {
            let help = "indent it under the place, rule or other declaration that it belongs to";
            reader.report.fail("indentation", line.text, "this line belongs to nothing", help);
        }
        _ => reader.unknown_keyword(line.text, &[DECLARATIONS], "at the margin"),
    }
    Some(())
}

/// Prose, or a line of a block.
fn is_indented_elsewhere(word: &str, line: &str) -> bool {
    let is_among = |usages: &[Usage], word: &str| usages.iter().any(|(known, _)| *known == word);
    let is_prose = super::syntax::is_name(word) && !is_among(DECLARATIONS, &word.to_lowercase());
    is_prose
        || token::starts_text(line)
        || is_among(rule::CLAUSES, word)
        || is_among(effect::EFFECTS, word)
        || matches!(word, "if" | "else" | "ways" | "holds")
}
