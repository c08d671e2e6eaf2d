//! A log's first line: how the game began, and its whole source.

use super::LogError;
use super::record::{Checksum, Record, json};
use crate::format::{Bundle, Language, Problems, fnv1a, limits, mix};
use crate::game::Game;
use crate::narrate::Narrator;
use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use std::path::Path;
use std::sync::Arc;

/// The newest. A log has the format of the pack in it, so one of format 1 is still written for every game that can be.
pub const FORMAT: u64 = 2;
const SIGNATURE: &str = "storygraph";
/// The source comes last, so that all the rest can be read without it.
pub const SOURCE_KEY: &str = ",\"source\":";
/// Escaping can double a source's size.
pub const HEADER_BYTES: usize = 2 * limits::GAME_BYTES;
const HEADER_QUOTES: usize = 100 * limits::GAME_FILES;

/// The header less the source.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Head {
    log: String,
    format: u64,
    pub title: String,
    pub seed: u64,
    pub language: Language,
    pub started: DateTime<Utc>,
    pub opening: Record,
    digest: Checksum,
}

/// A game's source as a header holds it. Made once, it serves any number of logs.
#[derive(Debug)]
pub struct Source {
    json: String,
    digest: u64,
    format: u64,
}

impl Source {
    pub fn new(game: &Game) -> Source {
        let bundle = &game.bundle;
        let format = game.manifest.format.clamp(1 + u64::from(bundle.needs_format_2()), FORMAT);
        Source { json: json(bundle), digest: digest(bundle), format }
    }

    pub fn header(&self, title: String, seed: u64, language: Language, opening: Record) -> String {
        let mut line = json(&Head {
            log: SIGNATURE.to_owned(),
            format: self.format,
            title,
            seed,
            language,
            started: opening.time,
            opening,
            digest: Checksum(mix(self.digest ^ seed)),
        });
        line.pop();
        format!("{line}{SOURCE_KEY}{}}}\n", self.json)
    }
}

impl Head {
    pub fn parse(path: &Path, line: &[u8]) -> Result<Head, LogError> {
        #[derive(Deserialize)]
        struct Version {
            log: Option<String>,
            format: Option<u64>,
        }
        if line.len() > HEADER_BYTES {
            let cause = format!("its header is past the limit of {} MiB", HEADER_BYTES >> 20);
            return Err(LogError::not_a_log(path, cause));
        }
        // A later format may change everything else.
        match parse(path, line)? {
            Version { log, .. } if log.as_deref() != Some(SIGNATURE) => {
                Err(LogError::not_a_log(path, "its first line is not a log's header"))
            }
            Version { format: Some(1..=FORMAT), .. } => parse(path, line),
            Version { format: Some(format), .. } if format > FORMAT => {
                Err(LogError::Newer { path: path.to_owned(), format })
            }
            _ => Err(LogError::not_a_log(path, "its header has no known `format`")),
        }
    }

    pub fn was_written_with(&self, bundle: &Bundle) -> bool {
        self.digest.0 == mix(digest(bundle) ^ self.seed)
    }
}

pub fn parse_source(path: &Path, line: &[u8]) -> Result<Bundle, LogError> {
    #[derive(Deserialize)]
    struct Rest {
        format: u64,
        source: Bundle,
    }
    // Counted before they are built: millions of tiny strings take seconds and gigabytes.
    let quotes = memchr::memchr_iter(b'"', line).filter(|&at| !line[..at].ends_with(b"\\"));
    if quotes.take(HEADER_QUOTES).count() == HEADER_QUOTES {
        return Err(LogError::not_a_log(path, "its source is past the limit on a game's files"));
    }
    let Rest { format, source } = parse(path, line)?;
    Ok(if format == 1 { source.in_format_1() } else { source })
}

fn parse<'a, T: Deserialize<'a>>(path: &Path, line: &'a [u8]) -> Result<T, LogError> {
    serde_json::from_slice(line).map_err(|error| {
        LogError::not_a_log(path, format!("its first line is not a whole header ({error})"))
    })
}

pub fn digest(bundle: &Bundle) -> u64 {
    let add = |sum: u64, text: &String| mix(sum ^ fnv1a(text));
    let add_list =
        |sum: u64, list: &Vec<String>| list.iter().fold(mix(sum ^ list.len() as u64), add);
    let layout = &bundle.layout;
    let sum = [&layout.hero, &layout.world].into_iter().fold(0, add);
    let lists =
        [&layout.rules, &layout.npc_rules, &layout.automatic, &layout.npcs, &layout.manifests];
    let sum = lists.into_iter().fold(sum, add_list);
    let sum = layout.text.iter().fold(sum, |sum, (code, list)| add_list(add(sum, code), list));
    bundle.files.iter().fold(sum, |sum, (key, file)| add(add(sum, key), &file.text))
}

/// The narrator for a header's game and language.
pub fn load_narrator(game: &Arc<Game>, language: Language) -> Result<Narrator, LogError> {
    let mut problems = Problems::default();
    Narrator::load(game, language, &mut problems).ok_or(LogError::Source(problems))
}
