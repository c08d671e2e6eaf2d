//! Compiles the stories of the bundled games, so that starting one does not have to.
//!
//! `script` needs only `format`, so this program is built from the same two folders as the library.

#![allow(dead_code, unused_imports)]

#[path = "src/format/mod.rs"]
mod format;
#[path = "src/script/mod.rs"]
mod script;

use std::error::Error;
use std::fmt::Write as _;
use std::path::Path;

fn main() -> Result<(), Box<dyn Error>> {
    // Embedded folders are not tracked by the compiler, so a new file in one would go unnoticed.
    for folder in ["content", "saves", "themes"] {
        println!("cargo::rerun-if-changed={folder}");
    }
    let mut table = String::new();
    for folder in std::fs::read_dir("content")? {
        let (folder, mut problems) = (folder?, format::Problems::default());
        // A game with problems is left to be compiled when it is opened, which reports them.
        let bundle = script::open(&folder.path(), &mut problems);
        if let Some(bundle) = bundle.filter(|_| problems.iter().next().is_none()) {
            let (name, layout) = (folder.file_name(), serde_json::to_string(&bundle.layout)?);
            let files = Vec::from_iter(bundle.files.iter().map(|(key, file)| (key, &file.text)));
            writeln!(
                table,
                "Compiled {{ name: {name:?}, layout: {layout:?}, files: &{files:?} }},"
            )?;
        }
    }
    let out = Path::new(&std::env::var_os("OUT_DIR").ok_or("no OUT_DIR")?).join("bundled.rs");
    Ok(std::fs::write(out, format!("&[{table}]"))?)
}
