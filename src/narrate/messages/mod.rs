//! The words of the player's interface, from the Fluent files beside this one.
//!
//! An id starts with its file's name. A file is parsed when first asked for, so a game pays only for
//! its own language and front end.

#[cfg(test)]
mod tests;

use crate::format::Language;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use smol_str::SmolStr;
use std::sync::OnceLock;

macro_rules! files {
    ($($name:literal),*) => {
        [$(($name, [
            include_str!(concat!("en/", $name, ".ftl")),
            include_str!(concat!("pl/", $name, ".ftl")),
        ])),*]
    };
}

/// Each name, with its text by [`Language`].
const FILES: [(&str, [&str; 2]); 7] =
    files!["story", "stock", "plain", "screen", "play", "help", "saving"];

type Bundle = FluentBundle<FluentResource>;

/// A message in a language: `say!(language, "story-wait")` is a `&'static str`, kept where it is used,
/// and `say!(language, "play-steps", count = 3)` a `String`. `count` alone is `count = count`.
macro_rules! say {
    ($language:expr, $id:literal) => {{
        static SAID: $crate::narrate::messages::Said = $crate::narrate::messages::Said::new();
        SAID.get($language, $id)
    }};
    ($language:expr, $id:literal, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::narrate::messages::format($language, $id, &[$(
            (stringify!($name), &$crate::narrate::say!(@value $name $($value)?))
        ),+])
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}

/// A message for a constant table, in which the language is not yet known.
macro_rules! words {
    ($id:literal) => {
        $crate::narrate::Words::Message(|language| $crate::narrate::say!(language, $id))
    };
}

pub(crate) use {say, words};

#[derive(Clone, Copy)]
pub enum Words {
    /// The same in every language.
    Fixed(&'static str),
    Message(fn(Language) -> &'static str),
}

impl Words {
    pub fn said(self, language: Language) -> &'static str {
        match self {
            Words::Fixed(words) => words,
            Words::Message(say) => say(language),
        }
    }
}

/// A message without arguments, in the languages that it has been asked for in.
pub struct Said([OnceLock<String>; 2]);

impl Said {
    pub const fn new() -> Said {
        Said([OnceLock::new(), OnceLock::new()])
    }

    #[inline]
    pub fn get(&self, language: Language, id: &str) -> &str {
        self.0[language as usize].get_or_init(|| format(language, id, &[]))
    }
}

/// What fills a message's placeholder. Only a `usize` selects a plural.
pub trait Argument {
    fn value(&self) -> FluentValue<'_>;
}

impl Argument for usize {
    fn value(&self) -> FluentValue<'_> {
        self.into()
    }
}

macro_rules! as_text {
    ($($text:ty),*) => {$(
        impl Argument for $text {
            fn value(&self) -> FluentValue<'_> {
                FluentValue::from(&self[..])
            }
        }
    )*};
}

as_text!(str, String, SmolStr);

impl<T: Argument + ?Sized> Argument for &T {
    fn value(&self) -> FluentValue<'_> {
        T::value(self)
    }
}

fn parse(language: Language, text: &str) -> Bundle {
    let mut bundle = Bundle::new_concurrent(Vec::from_iter(language.code().parse().ok()));
    // A terminal would print the marks that isolate a placeholder's direction.
    bundle.set_use_isolating(false);
    let resource = FluentResource::try_new(text.to_owned()).unwrap_or_else(|(sound, _)| sound);
    bundle.add_resource_overriding(resource);
    bundle
}

fn bundle(language: Language, id: &str) -> Option<&'static Bundle> {
    static PARSED: [[OnceLock<Bundle>; 2]; FILES.len()] =
        [const { [OnceLock::new(), OnceLock::new()] }; FILES.len()];
    let file = FILES.iter().position(|(name, _)| id.starts_with(name))?;
    let text = FILES[file].1[language as usize];
    Some(PARSED[file][language as usize].get_or_init(|| parse(language, text)))
}

/// The tests see to it that every message is there, with its arguments. Failing that, its id shows.
pub fn format(language: Language, id: &str, arguments: &[(&str, &dyn Argument)]) -> String {
    let said = bundle(language, id).and_then(|bundle| {
        let pattern = bundle.get_message(id)?.value()?;
        let arguments: FluentArgs<'_> =
            arguments.iter().map(|&(name, argument)| (name, argument.value())).collect();
        Some(bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned())
    });
    said.unwrap_or_else(|| id.to_owned())
}
