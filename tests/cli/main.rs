//! Tests of the real binary. They are modules of one program, so that they link once.

#![cfg(test)]

mod saving;
mod testers_kit;
