//! Tests of the real binary. They are modules of one program, so that they link once.

#![cfg(test)]

mod authoring;
mod flags;
mod json_lines;
mod packs;
mod polish;
#[cfg(unix)]
mod pty;
mod quests;
mod saving;
mod searching;
mod solving;
#[cfg(unix)]
mod terminal;
mod testers_kit;
