//! A course's closed lists of names.

use crate::format::{Diagnostic, Item, Kind, Layer, Problems, SourceFile, Span};
use std::collections::BTreeSet;
use std::path::Path;

/// By [`Layer::ALL`]. A layer with no list is open.
#[derive(Default)]
pub struct NameLists([Option<BTreeSet<String>>; 4]);

impl NameLists {
    /// JSON with a list for each layer; or, for all layers, one JSON list or a name on each line.
    pub fn read(path: &Path, problems: &mut Problems) -> Option<NameLists> {
        let file = SourceFile::read(path, problems)?;
        let for_all = |names: BTreeSet<String>| NameLists(Layer::ALL.map(|_| Some(names.clone())));
        let lists = problems.unless_failing(|problems| {
            if !file.text.trim_start().starts_with(['{', '[', '/']) {
                let lines = file.text.lines().map(str::trim);
                let names = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
                return Some(for_all(names.map(str::to_owned).collect()));
            }
            let names = |list: &Item, problems: &mut Problems| {
                list.list()
                    .iter()
                    .filter_map(|it| Some(it.text(problems)?.trim().to_owned()))
                    .collect()
            };
            let root = Item::from_json(&file, problems)?;
            if matches!(root.kind, Kind::List(_)) {
                return Some(for_all(names(&root, problems)));
            }
            let fields = root.fields("a file of names", &Layer::ALL.map(Layer::key), problems)?;
            Some(NameLists(Layer::ALL.map(|layer| Some(names(fields.get(layer.key())?, problems)))))
        })?;
        if lists.0.iter().flatten().all(BTreeSet::is_empty) {
            let problem =
                Diagnostic::error("structure", &Span::new(&file, 0..0), "it lists no names");
            problems.add(problem.help(r#"write {"Locations": ["Inn"], "Items": ["Sword"], …}"#));
            return None;
        }
        Some(lists)
    }

    pub(super) fn of(&self, layer: Layer) -> Option<&BTreeSet<String>> {
        self.0[Layer::ALL.iter().position(|&it| it == layer)?].as_ref()
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.0.iter().flatten().any(|names| names.contains(name))
    }
}
