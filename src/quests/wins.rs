//! Shutting off a game's own wins.
//!
//! Each winning production is made to wait for the quest's end, by when the game is over. Removing it
//! would orphan its text and its children, and free whatever it overrides. The files are edited in
//! place, so that they keep their author's layout and comments.

use crate::format::story::{self, Entry, Instruction};
use crate::format::{Item, Kind, Problems, SourceFile};
use crate::world::IS_WINNER;
use serde_json::json;
use std::ops::Range;
use std::sync::Arc;

/// What to put in place of a range of the file.
type Edit = (Range<usize>, String);

/// The file's new text; `None` if nothing in it wins.
pub fn shut_off(file: &Arc<SourceFile>, stem: &str) -> Option<String> {
    may_win(&file.text).then_some(())?;
    // The game has loaded, so there is nothing new to report.
    let problems = &mut Problems::default();
    let mut edits = Vec::new();
    for item in Item::from_json(file, problems)?.list() {
        let entry = may_win(item.span.text()).then(|| story::entries(item, problems).pop());
        let Some(entry) = entry.flatten().filter(|entry| !entry.is_template()) else { continue };
        let condition = |winner: String| {
            json!({ "Count": format!("{winner}/Narration/{stem}_done"), "Min": 1 }).to_string()
        };
        // One unmet precondition is enough, however many nodes it makes winners.
        let condition = winner(&entry, item, stem, &mut edits).map(condition);
        edits.extend(condition.map(|condition| add_precondition(item, &condition)));
    }
    edits.sort_by_key(|(range, _)| std::cmp::Reverse(range.start));
    let mut text = (!edits.is_empty()).then(|| file.text.clone())?;
    edits.into_iter().for_each(|(range, new)| text.replace_range(range, &new));
    Some(text)
}

fn may_win(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    // An escape could spell either word.
    ["winning", "iswinner", "\\u00"].iter().any(|word| text.contains(word))
}

/// A reference to a node that the entry makes a winner. One that has no `Id` is given one.
fn winner(entry: &Entry, item: &Item, stem: &str, edits: &mut Vec<Edit>) -> Option<String> {
    entry.instructions.iter().find_map(|instruction| match &instruction.value {
        Instruction::Assign { attribute, .. } => {
            let attribute = attribute.value.text();
            let (node, key) = attribute.rsplit_once('.')?;
            (key.trim() == IS_WINNER).then(|| node.trim().to_owned())
        }
        Instruction::Winning => match &entry.locations.first()?.children[0].first()?.id {
            Some(id) => Some(id.value.to_string()),
            None => {
                let place = field(field(item, "LSide")?, "Locations")?.list().first()?;
                let character = field(place, "Characters")?.list().first()?;
                edits.push(set_field(character, "Id", &format!("\"{stem}_winner\"")));
                Some(format!("{stem}_winner"))
            }
        },
        _ => None,
    })
}

fn add_precondition(entry: &Item, condition: &str) -> Edit {
    let written = field(entry, "Preconditions").filter(|old| !matches!(old.kind, Kind::Null));
    let old = written.map_or(&[][..], Item::list).iter().map(|old| old.span.text());
    let all: Vec<&str> = old.chain([condition]).collect();
    set_field(entry, "Preconditions", &format!("[{}]", all.join(", ")))
}

/// Keys match in any letter case.
pub fn field<'i>(table: &'i Item, key: &str) -> Option<&'i Item> {
    let Kind::Table(entries) = &table.kind else { return None };
    entries.iter().find(|(known, _)| known.value.eq_ignore_ascii_case(key)).map(|(_, item)| item)
}

fn set_field(table: &Item, key: &str, value: &str) -> Edit {
    if let Some(Item { span, .. }) = field(table, key) {
        return (span.offset()..span.offset() + span.text().len(), value.to_owned());
    }
    let inside = table.span.offset() + "{".len();
    let is_empty = matches!(&table.kind, Kind::Table(entries) if entries.is_empty());
    (inside..inside, format!("\"{key}\": {value}{}", if is_empty { "" } else { "," }))
}
