//! What must hold of Royal Envoy in every moment of its walkthroughs, and of detours from them.

mod society;

use crate::format::{DEFAULT_GAME, Language, Pack, Problems, mix};
use crate::game::{Game, MissionStatus, Outcome, State};
use crate::lab::walkthrough::{own_seed, play};
use crate::narrate::{Choice, ChoiceKind, Narrator, Passage, View};
use crate::play::{LogTo, Session};
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::{Arc, LazyLock};

static GAME: LazyLock<Arc<Game>> = LazyLock::new(|| {
    let mut problems = Problems::default();
    crate::script::open(Path::new(DEFAULT_GAME), &mut problems)
        .and_then(|bundle| Game::load(bundle, &mut problems))
        .unwrap_or_else(|| panic!("{problems}"))
});

static NARRATOR: LazyLock<Arc<Narrator>> = LazyLock::new(|| {
    Arc::new(Narrator::load(&GAME, Language::default(), &mut Problems::default()).unwrap())
});

fn start(seed: u64) -> Session {
    Session::start(&GAME, NARRATOR.clone(), Language::default(), seed, LogTo::Nowhere).unwrap()
}

/// What was told of a turn, and the screen after it.
struct Moment {
    story: Arc<[Passage]>,
    view: View,
}

struct Walkthrough {
    name: String,
    moments: Vec<Moment>,
    state: State,
    choices: usize,
    faults: Vec<String>,
}

impl Walkthrough {
    fn play(name: String, session: &mut Session, text: &str) -> Walkthrough {
        let mut moments = Vec::new();
        let played = play(session, text, &mut |now| {
            moments.push(Moment { story: now.passages(now.turn()), view: now.view().clone() });
        });
        let faults = Vec::from_iter(played.err().map(|fault| format!("{name}: {fault:?}")));
        Walkthrough {
            name,
            moments,
            state: session.state().clone(),
            choices: session.turn(),
            faults,
        }
    }

    fn view(&self) -> &View {
        &self.moments.last().unwrap().view
    }

    fn status(&self, mission: &str) -> Option<MissionStatus> {
        let mission = GAME.manifest.missions.iter().find(|known| known.name == mission)?;
        Some(mission.status(GAME.scope(&self.state)))
    }
}

/// Each walkthrough; and its game carried on at random, into the states that nobody thought of.
static PLAYED: LazyLock<(Vec<Walkthrough>, Vec<Walkthrough>)> = LazyLock::new(|| {
    let problems = &mut Problems::default();
    let (mut walkthroughs, mut detours, mut draw) = (Vec::new(), Vec::new(), 0);
    for (path, bytes) in Pack::open(Path::new(DEFAULT_GAME), problems).unwrap().tests() {
        let name = Path::new(&path).file_stem().unwrap().to_string_lossy().into_owned();
        let text = String::from_utf8(bytes.unwrap()).unwrap();
        let session = &mut start(own_seed(&text).unwrap_or(1));
        walkthroughs.push(Walkthrough::play(name.clone(), session, &text));
        for _ in 0..12 {
            draw = mix(draw + 1);
            let Some(index) = draw.checked_rem(session.view().choices.len() as u64) else { break };
            detours.push(Walkthrough::play(
                format!("a detour from {name}"),
                session,
                &(index + 1).to_string(),
            ));
        }
    }
    (walkthroughs, detours)
});
static WALKTHROUGHS: LazyLock<&[Walkthrough]> = LazyLock::new(|| &PLAYED.0);

fn all_games() -> impl Iterator<Item = &'static Walkthrough> {
    WALKTHROUGHS.iter().chain(&PLAYED.1)
}

fn outcome(walk: &Walkthrough) -> Outcome {
    GAME.outcome(&walk.state)
}

fn assert_none(found: impl IntoIterator<Item = String>) {
    let found: BTreeSet<String> = found.into_iter().collect();
    assert!(found.is_empty(), "{}", Vec::from_iter(found).join("\n"));
}

/// All the text of a screen and its story.
fn texts(moment: &Moment) -> Vec<&str> {
    let (view, scene, hero) = (&moment.view, &moment.view.scene, &moment.view.hero);
    let mut texts: Vec<&str> = vec![&scene.title, &scene.description, &view.journal.lead];
    for subject in
        [&scene.people, &scene.things, &scene.exits, &hero.belongings].into_iter().flatten()
    {
        texts.extend(
            [&subject.name, &subject.brief, &subject.description].map(|text| text.as_str()),
        );
    }
    for section in &view.journal.sections {
        texts.extend([&section.title, &section.lead].map(String::as_str));
        texts.extend(section.entries.iter().map(|entry| entry.text.as_str()));
    }
    texts.extend(hero.traits.iter().map(String::as_str));
    texts.extend(view.choices.iter().map(|choice| choice.label.as_str()));
    texts.extend(view.ending.iter().flat_map(|ending| &ending.paragraphs).map(String::as_str));
    texts.extend(moment.story.iter().map(|passage| passage.text.as_str()));
    texts
}

fn is_unfinished(text: &str) -> bool {
    let words: Vec<String> = text.split(' ').map(str::to_lowercase).collect();
    let has_wrong_article = words.windows(2).any(|pair| match (&*pair[0], &*pair[1]) {
        ("a" | "an" | "the", "a" | "an" | "the" | "some") => true,
        ("a", next) => next.starts_with(['a', 'e', 'i', 'o']) && !next.starts_with("one"),
        _ => false,
    });
    has_wrong_article || text.contains(['{', '}', '_', '[', '@']) || text.contains("  ")
}

#[test]
fn every_walkthrough_plays_as_written() {
    assert_none(all_games().flat_map(|walk| walk.faults.clone()));
}

#[test]
fn every_mission_has_two_routes_and_a_failure() {
    assert_eq!(GAME.manifest.missions.len(), 15);
    for mission in GAME.manifest.missions.iter().map(|mission| mission.name.text()) {
        let own = || WALKTHROUGHS.iter().filter(|walk| walk.name.starts_with(&*mission));
        let is_done = |walk: &&Walkthrough| walk.status(&mission) == Some(MissionStatus::Done);
        let has_failed = |walk: &Walkthrough| {
            walk.status(&mission) == Some(MissionStatus::Failed) || outcome(walk) == Outcome::Lost
        };
        assert!(own().filter(is_done).count() >= 2, "{mission} lacks a route");
        assert!(own().any(has_failed), "{mission} lacks a failure");
    }
}

#[test]
fn every_ending_is_reached() {
    let endings: Vec<_> =
        GAME.manifest.values("ending").flat_map(|it| it.list()).map(|it| it.to_json()).collect();
    let written: BTreeSet<_> = endings.iter().map(|end| end["title"].as_str().unwrap()).collect();
    let reached = WALKTHROUGHS.iter().filter_map(|walk| walk.view().ending.as_ref());
    assert_eq!(reached.map(|ending| ending.title.as_str()).collect::<BTreeSet<_>>(), written);
}

#[test]
fn a_win_takes_35_choices_and_a_mission_of_each_tier() {
    for walk in all_games().filter(|walk| outcome(walk) == Outcome::Won) {
        let missions = GAME.manifest.missions.iter();
        let tiers: BTreeSet<_> = missions
            .filter(|mission| mission.status(GAME.scope(&walk.state)) == MissionStatus::Done)
            .filter_map(|mission| mission.tier.map(|tier| tier.text()))
            .collect();
        assert!(walk.choices >= 35, "{} wins in {}", walk.name, walk.choices);
        assert_eq!(tiers.len(), 3, "{} wins with only {tiers:?}", walk.name);
    }
}

#[test]
fn the_median_menu_has_at_most_nine_choices() {
    let menus = WALKTHROUGHS.iter().flat_map(|walk| &walk.moments).map(|now| &now.view.choices);
    // All that can be said to one person is one row.
    let rows = |choices: &Vec<Choice>| {
        let shown = choices.iter().filter(|choice| choice.kind != ChoiceKind::Folded);
        let (talk, other): (Vec<_>, Vec<_>) = shown.partition(|choice| choice.talk.is_some());
        other.len() + BTreeSet::from_iter(talk.iter().map(|it| it.talk.unwrap().person)).len()
    };
    let mut sizes: Vec<usize> = menus.filter(|choices| !choices.is_empty()).map(rows).collect();
    sizes.sort_unstable();
    let median = sizes[sizes.len() / 2];
    assert!(median <= 9, "the median is {median}");
}

/// The narrator would tell such choices apart by number, or run the first of two productions.
#[test]
fn no_two_choices_want_one_label() {
    let choices = all_games().flat_map(|walk| &walk.moments).flat_map(|now| &now.view.choices);
    let clashing = choices.filter(|choice| {
        let is_numbered =
            ["(first)", "(second)", "(another)"].iter().any(|tag| choice.label.contains(tag));
        is_numbered || choice.moves.iter().any(|other| other.rule != choice.moves[0].rule)
    });
    assert_none(clashing.map(|choice| choice.label.to_string()));
}

#[test]
fn no_template_identifier_or_wrong_article_is_shown() {
    for text in ["{the Thing}", "Main_hero", "a egg", "the some poison"] {
        assert!(is_unfinished(text), "{text}");
    }
    let shown: BTreeSet<&str> =
        all_games().flat_map(|walk| &walk.moments).flat_map(texts).collect();
    assert_none(shown.into_iter().filter(|text| is_unfinished(text)).map(str::to_owned));
}

#[test]
fn the_journal_always_leaves_a_lead() {
    for walk in all_games() {
        for journal in walk.moments.iter().map(|moment| &moment.view.journal) {
            let open = journal.sections.iter().filter(|it| it.status == Some(MissionStatus::Open));
            let mut leads = open.map(|section| &section.lead).chain([&journal.lead]);
            assert!(leads.all(|lead| !lead.is_empty()), "{}: {journal:?}", walk.name);
        }
    }
}
