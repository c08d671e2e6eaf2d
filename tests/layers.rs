//! Each folder of `src/` uses only those before it, and no two files import each other.

#![cfg(test)]

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

const LAYERS: [&str; 14] = [
    "format", "script", "world", "rules", "game", "narrate", "log", "search", "quests", "play",
    "lab", "ui", "cli", "testing",
];

/// The product's files by module path, less their tests.
fn modules(folder: &Path, found: &mut BTreeMap<Vec<String>, String>) {
    let paths: Vec<PathBuf> =
        std::fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    for path in paths.iter().filter(|path| {
        !path
            .file_stem()
            .unwrap()
            .to_string_lossy()
            .trim_end_matches("ing")
            .trim_end_matches('s')
            .eq("test")
    }) {
        if path.is_dir() {
            modules(path, found);
        } else if path.extension().is_some_and(|ending| ending == "rs") {
            let parts = path.with_extension("");
            let parts = parts.iter().skip(1).map(|part| part.to_string_lossy().into_owned());
            let text = std::fs::read_to_string(path).unwrap();
            let product = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let code = product.lines().filter(|line| !line.trim_start().starts_with("//"));
            found.insert(
                parts.filter(|part| part != "mod").collect(),
                code.collect::<Vec<_>>().join("\n"),
            );
        }
    }
}

/// The modules that a file names by a path from `crate` or `super`.
fn imports(
    own: &[String],
    text: &str,
    all: &BTreeMap<Vec<String>, String>,
) -> BTreeSet<Vec<String>> {
    let paths = text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == ':'));
    let resolve = |path: &str| {
        let mut module = own.to_vec();
        path.strip_prefix("crate::").or(path.strip_prefix("super::"))?;
        for part in path.split("::") {
            match part {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                _ => module.push(part.to_owned()),
            }
        }
        (1..=module.len())
            .rev()
            .map(|length| module[..length].to_vec())
            .find(|it| all.contains_key(it))
    };
    paths.filter_map(resolve).filter(|module| module != own).collect()
}

#[test]
fn imports_go_one_way() {
    let (mut all, mut faults) = (BTreeMap::new(), Vec::new());
    modules(Path::new("src"), &mut all);
    let graph: BTreeMap<_, _> =
        all.iter().map(|(own, text)| (own, imports(own, text, &all))).collect();
    let layer = |module: &[String]| LAYERS.iter().position(|layer| *layer == module[0]);
    assert!(graph.values().flatten().count() > 500);
    for (&own, used) in graph.iter().filter(|(own, _)| layer(own).is_some()) {
        for other in used {
            if layer(other) > layer(own) {
                faults.push(format!("{} uses {}", own.join("/"), other.join("/")));
            } else if own < other && graph[other].contains(own) {
                faults.push(format!("{} and {} import each other", own.join("/"), other.join("/")));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
