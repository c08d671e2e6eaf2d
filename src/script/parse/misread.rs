//! Lines that are read as prose, and look as if they were meant as something else.

use super::effect::EFFECTS;
use super::reader::Reader;
use crate::format::closest;
use crate::script::syntax::is_name;

impl<'a> Reader<'_, 'a> {
    pub fn check_prose(&self, line: &'a str) {
        if let Some((at, help)) = comment_in(line).or_else(|| Some((line, meant_effect(line)?))) {
            let help = format!("{help}; if it is prose, end it with a full stop");
            self.report.warn("misread-line", at, "the player will read this as prose", help);
        }
    }
}

fn comment_in(line: &str) -> Option<(&str, String)> {
    let at = line.find(" # ").filter(|_| !line.ends_with('.'))?;
    Some((
        line[at..].trim_start(),
        "a comment cannot follow prose: give it a line of its own".to_owned(),
    ))
}

fn meant_effect(line: &str) -> Option<String> {
    let is_word = |word: &str| word.chars().all(|c| c.is_alphanumeric() || c == '_');
    let is_bare_name = |word: &str| is_name(word) && is_word(word);
    let flag = |name: &str, adjective: &str, truth: bool| {
        let mut letters = adjective.chars();
        let first: String = letters.next().into_iter().flat_map(char::to_uppercase).collect();
        format!("to set it, write `{name}.Is{first}{} = {truth}`", letters.as_str())
    };
    let words: Vec<&str> = line.split_whitespace().take(7).collect();
    Some(match words[..] {
        [name, "is", adjective] if is_bare_name(name) && is_word(adjective) => {
            flag(name, adjective, true)
        }
        [name, "is", "not", adjective] if is_bare_name(name) && is_word(adjective) => {
            flag(name, adjective, false)
        }
        [name, sign @ ("+" | "-"), amount] if is_name(name) && is_word(amount) => {
            format!("write `{name} {sign}= {amount}`")
        }
        [step] if let Some(name) = step.strip_suffix("++") => format!("write `{name} += 1`"),
        [step] if let Some(name) = step.strip_suffix("--").filter(|it| is_name(it)) => {
            format!("write `{name} -= 1`")
        }
        [verb, name] | [verb, "the", name] | [verb, name, "to" | "in", _]
            if is_bare_name(name) && words.iter().all(|word| is_word(word)) =>
        {
            let verbs = EFFECTS.iter().filter(|(keyword, _)| keyword.len() > 3);
            let meant = closest(&verb.to_lowercase(), verbs.clone().map(|(keyword, _)| *keyword))?;
            format!("an effect is written like `{}`", verbs.into_iter().find(|it| it.0 == meant)?.1)
        }
        _ => return None,
    })
}
