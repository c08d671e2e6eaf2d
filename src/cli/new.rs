//! `storygraph new`

use super::output::{self, Failure, Finished};
use crate::format::{Bundle, write_pack};
use std::path::PathBuf;

const FILES: [(&str, &str); 2] = [
    ("game.story", include_str!("../../examples/starter/game.story")),
    ("tests/win.txt", include_str!("../../examples/starter/tests/win.txt")),
];

#[derive(clap::Args)]
pub struct Args {
    /// A new or empty folder
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub fn run(args: &Args) -> Finished {
    let (mut bundle, shown) = (Bundle::default(), args.folder.display());
    FILES.into_iter().for_each(|(key, text)| _ = bundle.insert_text(key, text));
    write_pack(&bundle, &args.folder)
        .map_err(|error| Failure::bad_input(format!("cannot write a game to {shown}: {error}")))?;
    output::print(format!(
        "Wrote {}. Edit it, then:\n  storygraph play {shown} --tester    (takes your edits as you save them)\n  storygraph check {shown}\n  storygraph test {shown}",
        args.folder.join(FILES[0].0).display()
    ))
}
