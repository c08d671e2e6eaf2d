//! The passages of a turn, as they are gathered.

use super::lines::{one_paragraph, paragraphs};
use super::{Passage, Voice};
use rustc_hash::FxHashSet;
use smol_str::SmolStr;

#[derive(Default)]
pub struct Telling {
    pub passages: Vec<Passage>,
    pub has_background: bool,
}

impl Telling {
    pub fn add(&mut self, voice: Voice, prose: &str) {
        if prose.contains('\n') {
            paragraphs(prose).into_iter().for_each(|text| self.push(voice, text.into()));
        } else if !prose.is_empty() {
            self.push(voice, one_paragraph(prose));
        }
    }

    /// Whether the prose so far has nearly all that a journal entry would add.
    pub fn has_said(&self, entry: &str) -> bool {
        let prose =
            self.passages.iter().filter(|it| matches!(it.voice, Voice::Hero | Voice::World));
        let said: FxHashSet<String> = prose.flat_map(|it| stems(&it.text)).collect();
        let (count, repeated) = stems(entry).fold((0, 0), |(count, repeated), stem| {
            (count + 1, repeated + usize::from(said.contains(&stem)))
        });
        count > 0 && repeated * 3 >= count * 2
    }

    pub fn push(&mut self, voice: Voice, text: SmolStr) {
        const MOST_PASSAGES: usize = 200;
        let passage = Passage { voice, text };
        // Three sheep doing the same thing are told once.
        if !passage.text.is_empty()
            && self.passages.len() < MOST_PASSAGES
            && !self.passages.contains(&passage)
        {
            self.passages.push(passage);
        }
    }
}

/// The beginnings of the words that carry meaning, so that "locked" repeats "locks".
fn stems(text: &str) -> impl Iterator<Item = String> {
    const STEM: usize = 4;
    let words = text.split(|c: char| !c.is_alphanumeric());
    let long = words.filter(|word| word.chars().count() >= STEM);
    long.map(|word| word.chars().take(STEM).flat_map(char::to_lowercase).collect())
}
