//! What a rule is lowered to.

use super::case::Case;
use crate::script::scope::Scope;
use crate::script::syntax::{Rule, Statement};

/// Which of a pack's lists a production is in.
#[derive(Clone, Copy, PartialEq)]
pub enum List {
    Anyone,
    Npcs,
    Automatic,
}

pub struct Production<'a> {
    pub title: &'a str,
    pub case: Case<'a>,
    pub list: List,
    /// `None` for the compiler's own.
    pub source: Option<Source<'a>>,
}

#[derive(Clone)]
pub struct Source<'a> {
    pub rule: &'a Rule<'a>,
    pub scope: Scope<'a>,
    /// `label`, `seen`, `arrives` and `heard`, with those it inherits.
    pub texts: Vec<(&'a str, &'a [Statement<'a>])>,
    pub menu: Option<&'a str>,
    pub about: &'a [&'a str],
    /// It is only shown, with this reason, and cannot be chosen.
    pub reason: Option<&'a [Statement<'a>]>,
    /// An ancestor in a JSON file may give it a label.
    pub is_heros: bool,
}

impl<'a> Production<'a> {
    pub fn internal(title: &'a str, case: Case<'a>, list: List) -> Self {
        Production { title, case, list, source: None }
    }

    pub fn rule(&self) -> Option<&'a Rule<'a>> {
        self.source.as_ref().map(|source| source.rule)
    }

    pub fn is_unavailable(&self) -> bool {
        self.source.as_ref().is_some_and(|source| source.reason.is_some())
    }
}
