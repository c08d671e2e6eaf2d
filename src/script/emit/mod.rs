//! A lowered story as the files of a pack: plain StoryGraph JSON, with TOML beside it.

mod guard;
mod manifest;
mod output;
mod phrases;
mod productions;
mod prose;
mod routine;
mod text;
mod world;

use super::cast::Cast;
use super::foreign::Foreign;
use super::lower::{List, Program, TICK, TURN};
use super::scope::Scope;
use super::syntax::Story;
use crate::format::Bundle;
use output::Output;
use std::collections::BTreeSet;

/// Adds a file under a name that the pack does not have yet, in any letter case.
fn add(bundle: &mut Bundle, stem: &str, ending: &str, file: Output) -> String {
    let keys = (1..).map(|number: usize| {
        if number == 1 { format!("{stem}.{ending}") } else { format!("{stem}-{number}.{ending}") }
    });
    let key = keys
        .into_iter()
        .find(|key| bundle.files.keys().all(|own| !own.eq_ignore_ascii_case(key)))
        .unwrap_or_default();
    let file = file.finish(&key);
    bundle.insert(key, file)
}

/// Adds the story to what the pack has in other files.
pub fn pack<'a>(
    story: &'a Story<'a>,
    foreign: &Foreign<'a>,
    cast: &'a Cast<'a>,
    program: &Program<'a>,
    bundle: &mut Bundle,
) {
    let has_clock = program
        .productions
        .iter()
        .any(|production| production.title == TICK && production.source.is_none());
    let has_story = has_clock || !cast.variables.is_empty() || !program.needs.story.is_empty();
    let has_phrasebook = foreign.has_logic || !foreign.world.is_empty();
    let scope = Scope::around(cast, cast.only(cast.hero), false);
    let routines = bundle.layout.npcs.is_empty().then_some(story.routines.as_slice());
    let guards = guard::Guards {
        scope: &scope,
        case: None,
        has_clock: program.needs.story.contains_key(TURN),
        routines,
    };

    let sheaves = world::Sheaves::new(cast, &program.needs);
    bundle.files.remove(&bundle.layout.world);
    bundle.layout.world = add(
        bundle,
        "world",
        "json",
        sheaves.world(foreign, story.title.unwrap_or("World"), has_clock),
    );
    bundle.layout.hero = cast[cast.hero].name.to_owned();
    for (list, stem) in [
        (List::Anyone, "rules/actions"),
        (List::Npcs, "rules/people"),
        (List::Automatic, "rules/automatic"),
    ] {
        let own = program.productions.iter().filter(|production| production.list == list);
        let key =
            productions::file(own, &sheaves, cast).map(|file| add(bundle, stem, "json", file));
        let layout = &mut bundle.layout;
        match list {
            List::Anyone => layout.rules.extend(key),
            List::Npcs => layout.npc_rules.extend(key),
            List::Automatic => layout.automatic.extend(key),
        }
    }

    let mut diagrams = routine::Diagrams { cast, program, foreign, guards }.all(&story.routines);
    diagrams.extend(has_clock.then(|| ("clock", routine::clock())));
    for (owner, file) in diagrams {
        let key =
            add(bundle, &format!("npcs/{}", owner.to_lowercase().replace('_', "-")), "toml", file);
        bundle.layout.npcs.push(key);
    }
    // As a folder is read, so that an exported pack is the same game.
    bundle.layout.npcs.sort();

    let original = story.language.unwrap_or("en");
    let own = story.translations.iter().filter(|translation| !translation.is_from_library);
    let mut others: BTreeSet<&str> = own.map(|translation| translation.language).collect();
    let untranslated: Vec<String> =
        bundle.layout.text.keys().filter(|code| !others.contains(code.as_str())).cloned().collect();
    others.extend(untranslated.iter().map(|code| cast.report.keep(code)));
    others.remove(original);
    for language in [original].into_iter().chain(others) {
        let is_original = language == original || untranslated.iter().any(|code| code == language);
        let phrases =
            phrases::Phrases::new(language, is_original, &story.translations, cast.report);
        let prose = prose::Prose { guards, phrases: &phrases };
        let mut texts = text::Texts { cast, prose, files: Vec::new() };
        texts.nodes(story, has_story, has_clock);
        texts.displays(&story.displays);
        texts.productions(&program.productions);
        texts.waiting(story, has_phrasebook);
        let frame = manifest::Frame { story, prose };
        if language == original {
            let key = add(
                bundle,
                if bundle.is_pack() { "story" } else { "game" },
                "toml",
                frame.manifest(&program.productions, has_phrasebook),
            );
            bundle.layout.manifests.push(key);
        } else {
            texts.files.push(frame.translation());
        }
        for file in texts.files {
            let key = add(bundle, &format!("text/{language}/story"), "toml", file);
            bundle.layout.text.entry(language.to_owned()).or_default().push(key);
        }
        phrases.report_stale();
    }
}
