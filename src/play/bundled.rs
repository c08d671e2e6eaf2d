//! The bundled games as `build.rs` compiled them. They lack the lines that they came from, which only authors need.

use crate::format::Bundle;
use std::path::Path;

struct Compiled {
    name: &'static str,
    /// As JSON.
    layout: &'static str,
    files: &'static [(&'static str, &'static str)],
}

static GAMES: &[Compiled] = include!(concat!(env!("OUT_DIR"), "/bundled.rs"));

pub fn precompiled(game: &Path) -> Option<Bundle> {
    let game = GAMES.iter().find(|known| game.as_os_str() == known.name)?;
    let mut bundle =
        Bundle { layout: serde_json::from_str(game.layout).ok()?, ..Bundle::default() };
    game.files.iter().for_each(|(key, text)| _ = bundle.insert_text(key, *text));
    Some(bundle)
}

#[cfg(test)]
mod tests {
    use crate::format::{Problems, bundled_games};
    use crate::log::record::json;
    use std::path::Path;

    #[test]
    fn each_is_what_compiling_it_now_gives() {
        for game in bundled_games().map(Path::new) {
            let compiled = crate::script::open(game, &mut Problems::default()).unwrap();
            assert!(json(&compiled) == json(&super::precompiled(game).unwrap()));
        }
    }
}
