//! A quest as a game of its own: the world's game, with the quest's end as its only win.

use super::script::Script;
use super::texts::Texts;
use super::{NoQuest, wins};
use crate::format::{Bundle, Item, Kind, Layer, Layout, MANIFEST, Sym, Value};
use crate::game::Game;
use crate::world::Sheaf;
use serde_json::{Value as Json, json};

/// The game's own files, laid out as a pack's, with every win of theirs shut off.
pub fn groundwork(game: &Game, stem: &str) -> Bundle {
    let mut bundle =
        if game.bundle.is_pack() { game.bundle.clone() } else { game.bundle.arranged() };
    for key in std::mem::take(&mut bundle.layout.manifests) {
        bundle.files.remove(&key);
    }
    let Layout { rules, npc_rules, automatic, .. } = bundle.layout.clone();
    for key in rules.iter().chain(&npc_rules).chain(&automatic) {
        let shut = bundle.files.get(key).and_then(|file| wins::shut_off(file, stem));
        shut.map(|text| bundle.insert_text(key, text));
    }
    bundle
}

fn json_text(entries: &[Json]) -> String {
    format!("{:#}\n", json!(entries))
}

pub fn toml_text(table: &Json) -> Result<String, NoQuest> {
    toml::to_string_pretty(table).map_err(|error| NoQuest::Defect(error.to_string()))
}

/// Adds quests' productions and text to a bundle, in files called `name`.
pub fn add_files(
    bundle: &mut Bundle,
    name: &str,
    quests: &[(&Script<'_>, &Texts)],
) -> Result<(), NoQuest> {
    let choices: Vec<Json> = quests.iter().flat_map(|(script, _)| script.choices()).collect();
    let key = bundle.insert_text(&format!("rules/{name}.json"), json_text(&choices));
    bundle.layout.rules.push(key);
    let automatic: Vec<Json> = quests.iter().flat_map(|(script, _)| script.automatic()).collect();
    if !automatic.is_empty() {
        let key =
            bundle.insert_text(&format!("rules/{name}.automatic.json"), json_text(&automatic));
        bundle.layout.automatic.push(key);
    }
    let merged = |table: fn(&Texts) -> &serde_json::Map<String, Json>| {
        Json::Object(quests.iter().flat_map(|(_, texts)| table(texts).clone()).collect())
    };
    let text =
        json!({ "rule": merged(|texts| &texts.rules), "node": merged(|texts| &texts.nodes) });
    let text = toml_text(&text)?;
    // A game is told from one language's files alone, so each gets the quest's English.
    if bundle.layout.text.is_empty() {
        bundle.layout.text.insert("en".to_owned(), Vec::new());
    }
    for language in bundle.layout.text.keys().cloned().collect::<Vec<_>>() {
        let key = bundle.insert_text(&format!("text/{language}/{name}.toml"), text.as_str());
        bundle.layout.text.entry(language).or_default().push(key);
    }
    Ok(())
}

pub fn assemble(mut bundle: Bundle, script: &Script<'_>, texts: &Texts) -> Result<Bundle, NoQuest> {
    let game = &script.setting.game;
    add_marks(&mut bundle, script)?;
    add_files(&mut bundle, &script.mission(), &[(script, texts)])?;
    // Of two choices with one label the first runs, and the quest's must never be the one hidden.
    bundle.layout.rules.rotate_right(1);
    // The game's text names its missions, and its hero can still die in all the old ways.
    let inherited = |key| game.manifest.values(key).flat_map(Item::list);
    let is_loss = |ending: &&Item| match wins::field(ending, "outcome").map(|it| &it.kind) {
        Some(Kind::Text(outcome)) => !outcome.trim().eq_ignore_ascii_case("won"),
        _ => true,
    };
    let (mut missions, mut endings) = (vec![texts.mission.clone()], texts.endings.clone());
    missions.extend(inherited("mission").map(Item::to_json));
    endings.extend(inherited("ending").filter(is_loss).map(Item::to_json));
    let layout = &bundle.layout;
    let mut manifest = json!({
        "format": game.manifest.format.max(1),
        "title": texts.mission["title"],
        "hero": layout.hero,
        "world": layout.world,
        "rules": layout.rules,
        "npc_rules": layout.npc_rules,
        "automatic": layout.automatic,
        "partial_text": !game.bundle.is_pack() || !layout.loose.is_empty() || game.manifest.has_partial_text,
        "opening": texts.opening,
        "lead": texts.lead,
        "mission": missions,
        "ending": endings,
        "epilogue": texts.epilogues,
    });
    for key in ["free", "unavailable", "phrasebook"] {
        game.manifest.values(key).for_each(|item| manifest[key] = item.to_json());
    }
    let key = bundle.insert_text(MANIFEST, toml_text(&manifest)?);
    bundle.layout.manifests.push(key);
    Ok(bundle)
}

/// The world file is rewritten only if the quest has marks to put in it.
fn add_marks(bundle: &mut Bundle, script: &Script<'_>) -> Result<(), NoQuest> {
    let (mut world, marked) = (script.setting.game.world.clone(), script.marked());
    for &node in &marked {
        // Patterns ask for the attribute; guards can look only for the name of a node.
        world.set(node, Sym::new(&script.mark_name(node)), Value::TRUE);
        let mark = Sheaf {
            name: Sym::new(&script.mark_name(node)),
            attributes: Vec::new(),
            children: Default::default(),
        };
        world
            .create(&mark, node, Layer::Narration)
            .map_err(|full| NoQuest::Missing(format!("room: {full}")))?;
    }
    if !marked.is_empty() {
        bundle.insert_text(&bundle.layout.world.clone(), format!("{:#}\n", world.to_json()));
    }
    Ok(())
}
