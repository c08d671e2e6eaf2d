//! Bounds that keep a hostile file from exhausting time, memory or the stack.
//! Each is far above real use; `docs/limits.md` lists them.

pub const JSON_BYTES: usize = 16 << 20;
/// Counted, before parsing, as commas and opening brackets.
pub const JSON_VALUES: usize = 1_500_000;
pub const TOML_BYTES: usize = 2 << 20;
pub const GAME_BYTES: usize = 32 << 20;
pub const LOG_BYTES: u64 = 128 << 20;
pub const GAME_FILES: usize = 2_000;
/// Errors, and warnings, kept for one report.
pub const PROBLEMS: usize = 1_000;
pub const WARNINGS: usize = 20_000;

/// Levels of nodes within nodes, in a file or built up in play.
pub const NESTING: usize = 100;
pub const WORLD_NODES: usize = 250_000;
/// Nodes ever made in a game. A deleted one keeps its id, and so its memory.
pub const NODE_IDS: usize = 1_000_000;
pub const ATTRIBUTES: usize = 1_000;
pub const PRODUCTIONS: usize = 10_000;
pub const PATTERN_NODES: usize = 64;
pub const REFERENCE_STEPS: usize = 32;
pub const COUNT: usize = 10_000;

pub const EXPRESSION_BYTES: usize = 2_000;
pub const EXPRESSION_NESTING: usize = 50;
pub const JOINED_TEXT_BYTES: usize = 4_000;

pub const VARIANTS: usize = 100_000;
/// Search steps for one menu, or for one turn.
pub const STEPS: usize = 20_000_000;
/// Search steps for embedding all parents into their children.
pub const EMBEDDING_STEPS: usize = 2_000_000;
pub const FIRINGS: usize = 1_000;

/// All the `.story` files of a game together.
pub const STORY_BYTES: usize = 4 << 20;
pub const STORY_FILES: usize = 500;
/// Levels of indentation, of an expression, of placeholders, of nodes within nodes, and of a rule's ancestors.
pub const STORY_NESTING: usize = 24;
pub const STORY_EXPRESSION_BYTES: usize = 1_000;
pub const STORY_NAMES: usize = 5_000;
pub const STORY_NODES: usize = 25_000;
/// The productions that one rule may become.
pub const STORY_CASES: usize = 256;
/// For turning all rules into productions. A step is about one pattern node copied.
pub const STORY_STEPS: usize = 5_000_000;
